"""Gears by plain arithmetic, in N, mm, m/s, rpm and kW, to compare the procedures with."""

from math import atan, ceil, cos, hypot, pi, radians, sin, sqrt, tan

import numpy as np

from workings.library.finder import table

MODULES = [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50]
SYSTEMS = {
    "20-full": (20, 0.154, 0.912, 0.111, 18),
    "20-stub": (20, 0.175, 0.841, 0.115, 14),
    "14.5-full": (14.5, 0.124, 0.684, 0.107, 32),
}
CUTS = {"ordinary": (3, 1), "careful": (4.5, 1), "accurate": (6, 1), "fine": (15, 1), "precision": (5.6, 0.5)}


def up(value):
    return ceil(value - 1e-9)


def read(name, x, y, at):
    rows = table(name).rows
    return float(np.interp(at, [row[x] for row in rows], [row[y] for row in rows]))


def torque(given):
    return given["power"] * 6e7 / (2 * pi * given["speed"]) * given.get("service_factor", 1)


def pair(kind, given, m, z_p, z_g, size=up):
    """All that follows from a module and its teeth, which need not be whole."""
    bhandari, get = given.get("method") == "bhandari", given.get
    phi, y0, y1, k, _ = SYSTEMS[get("system", "20-full")]
    phi, psi = radians(phi), radians(get("psi", 25)) if kind == "helical" else 0
    d = m * z_p / (cos(psi) if bhandari else 1)
    b, taper, spread = get("b_over_m", 10) * m, 1, 1 / cos(psi) ** 2
    teeth = [z / cos(psi) ** 3 for z in (z_p, z_g)]
    if kind == "bevel":
        gamma, cone = atan(z_p / z_g), m * hypot(z_p, z_g) / 2
        teeth, spread = [z_p / cos(gamma), z_g / sin(gamma)], (0.75 if bhandari else 1) / cos(gamma)
        if "b_over_m" not in given:
            b = min(cone / 3, b) if bhandari else cone / 3
    b = get("b") or size(b)
    if kind == "bevel":
        taper = 1 - b / cone
    factors = [read("lewis-y", "z", "Y", z) if bhandari else pi * (y0 - y1 / z) for z in teeth]
    sigma = get("sigma_p", get("S_ut", 420) / 3)
    product, factor = min((s * y, y) for s, y in zip((sigma, get("sigma_g", sigma)), factors, strict=True))
    v, fos = pi * d * given["speed"] / 60000, get("fos", 1.5 if bhandari else 1)
    usual = "ordinary" if kind == "spur" else "precision" if bhandari and kind == "helical" else "accurate"
    constant, index = CUTS[get("cut", usual)]
    c_v = get("C_v", constant / (constant + v**index))
    found = {"m": m, "z_p": z_p, "z_g": z_g, "d_p": d, "b": b, "S_b": product * b * m * taper, "fos": fos}
    flexibility = 1 / get("E_p", 2e5) + 1 / get("E_g", get("E_p", 2e5))
    per_stress = sin(atan(tan(phi) * cos(psi))) * flexibility / 1.4
    per_factor = d * b * 2 * teeth[1] / sum(teeth) * spread
    if "BHN" in given:
        hardness = given["BHN"]
        found["S_w"] = per_factor * (hardness**2 * 0.16e-4 if bhandari else (2.8 * hardness - 70) ** 2 * per_stress)
    if "power" in given:
        p_t = 2 * torque(given) / d
    else:
        p_t = c_v * (min(found["S_b"], found.get("S_w", 1e99)) if bhandari else found["S_b"]) / fos
        found["power"] = p_t * v / get("service_factor", 1)
    load = p_t / c_v
    found |= {"P_t": p_t, "fos_bending": found["S_b"] / load}
    if "e" in given or not bhandari:
        deforming = b * k * get("e", read("tooth-errors", "v", "e", v)) / flexibility * cos(psi) ** 2 + p_t
        load = found["P_d"] = p_t + 21 * v * deforming * cos(psi) / (21 * v + sqrt(deforming))
    needed = fos * load / per_factor
    found["BHN_needed"] = 250 * sqrt(needed) if bhandari else (sqrt(needed / per_stress) + 70) / 2.8
    if "BHN" in given:
        found["fos_wear"] = found["S_w"] / load
    if "sigma_e" in given:
        found["S_en"] = given["sigma_e"] * b * m * factor * taper
    if kind == "helical":
        found["P_a"] = p_t * tan(psi)
    return found


def teeth_for(kind, given, m):
    trial = given.get("d_trial", 2 * given.get("x", 0) / (1 + given["ratio"]))
    if not trial:
        return given.get("z_p", SYSTEMS[given.get("system", "20-full")][4])
    is_normal = kind == "helical" and given.get("method") == "bhandari"
    return trial / m * (cos(radians(given.get("psi", 25))) if is_normal else 1)


def calculated_module(kind, given):
    def is_weak(m):
        z_p = teeth_for(kind, given, m)
        z_g = up(given["ratio"] * z_p) if isinstance(z_p, int) else given["ratio"] * z_p
        found = pair(kind, given, m, z_p, z_g, size=float)
        return found["fos_bending"] < found["fos"]

    low = 0.1
    while is_weak(low * 1.05):
        low *= 1.05
    high = low * 1.05
    for _ in range(16):
        middle = (low + high) / 2
        low, high = (middle, high) if is_weak(middle) else (low, middle)
    return high


def gears(kind, given, m, size=up):
    z_p = up(teeth_for(kind, given, m))
    return pair(kind, given, m, z_p, up(given["ratio"] * z_p), size)


def worm(given, size=up):
    get, speed = given.get, given["speed"]
    z_p = get("z_p") or next(z for z in range(1, 40) if z + up(given["ratio"] * z) >= 40)
    z_g, q = up(given["ratio"] * z_p), get("q", 10)
    for m in [given["m"]] if "m" in given else [m for m in MODULES if m >= 2 * get("x", 0) / (q + z_g)]:
        b, v = size(0.73 * q * m), pi * m * z_p * speed / 60000
        beam = get("sigma_g", 84) * 6 / (6 + v) * b * m * pi * (0.154 - 0.912 / z_g)
        wear = m * z_g * b * get("K", 0.415)
        p_t = 1000 * given["power"] * get("service_factor", 1) / v if "power" in given else min(beam, wear)
        if "x" in given or p_t <= min(beam, wear):
            break
    lead, phi = atan(z_p / q), radians(20)
    rubbing = pi * q * m * speed / 1000 / cos(lead)
    mu = get("mu", 0.275 / rubbing**0.25 if rubbing <= 180 else 0.025 + rubbing / 18000)
    eta = (cos(phi) - mu * tan(lead)) / (cos(phi) + mu / tan(lead))
    cooling = get("C_h", 378) * get("A", pi / 4 * m**2 * (q**2 + z_g**2) / 1e6)
    found = {"m": m, "z_p": z_p, "z_g": z_g, "b": b, "S_b": beam, "S_w": wear, "P_t": p_t, "eta": eta}
    return found | {"power": p_t * v / get("service_factor", 1), "rise": p_t * v * (1 - eta) / cooling}
