"""Each reverse mode against a plain calculation, and against its forward mode."""

import math
import random

import pytest

from support import assert_calculator_true, assert_clear, calculated, number, solve_with

LOADS = {"axial": ("P", "N"), "bending": ("M", "N*mm"), "torsion": ("T", "N*mm")}
CRITERIA = ("soderberg", "goodman", "gerber")


def section(load, d):
    return {"axial": math.pi / 4 * d**2, "bending": math.pi / 32 * d**3, "torsion": math.pi / 16 * d**3}[load]


def factor(criterion, mean, variable, limit, yielding, ultimate):
    a, b = variable / limit, max(mean, 0) / (yielding if criterion == "soderberg" else ultimate)
    return 2 / (a + math.sqrt(a * a + 4 * b * b)) if criterion == "gerber" else 1 / (a + b)


def sound(solved):
    assert_calculator_true(solved)
    assert_clear(*solved.figures)
    return solved


@pytest.mark.parametrize("seed", range(15))
def test_a_notchs_safe_load_gives_the_permissible_stress(seed):
    draw = random.Random(seed)
    scale = draw.choice([0.2, 1, 12])
    big, small, r, t = (round(scale * draw.uniform(*span), 2) for span in ((50, 70), (20, 45), (1, 12), (2, 20)))
    shape = ("plate-hole", "plate-fillet", "plate-notch", "shoulder", "groove")[seed % 5]
    load = "axial" if "plate" in shape else list(LOADS)[seed // 5]
    sizes, resisting = {
        "plate-hole": (f"b: {big} mm, d: {small} mm, t: {t} mm", (big - small) * t),
        "plate-fillet": (f"b: {big} mm, d: {small} mm, r: {r} mm, t: {t} mm", small * t),
        "plate-notch": (f"b: {big} mm, r: {r} mm, t: {t} mm", (big - 2 * r) * t),
        "shoulder": (f"D: {big} mm, d: {small} mm, r: {r} mm", section(load, small)),
        "groove": (f"D: {big} mm, r: {r} mm", section(load, big - 2 * r)),
    }[shape]
    part, (name, unit) = f"shape: {shape}, {sizes}, K_t: 1.8", LOADS[load]
    found = number(sound(solve_with("fatigue.notch", f"{part}, load: {load}, sigma_t: 90 MPa")), name)
    assert found == pytest.approx(resisting * 90 / 1.8, rel=2e-3)
    assert number(solve_with("fatigue.notch", f"{part}, {name}: {found} {unit}"), "sigma_max") == pytest.approx(
        90, 2e-3
    )


@pytest.mark.parametrize("seed", range(27))
def test_a_bars_load_its_factor_of_safety_and_its_size_agree(seed):
    draw, load, criterion = random.Random(seed), list(LOADS)[seed % 3], CRITERIA[seed // 3 % 3]
    d, ratio = draw.choice([6, 30, 140]), draw.choice([-3, -1, -0.4, 0, 0.25, 0.8, 1])
    (name, unit), is_shear = LOADS[load], load == "torsion"
    data = f"S_yt: 400 MPa, S_ut: 600 MPa, K_t: 1.5, q: 0.8, reliability: 99 %, criterion: {criterion}"
    mean = (1 + ratio) / 2 if load == "axial" else abs(1 + ratio) / 2
    limit = 300 * 0.814 * {"axial": 0.8, "bending": 1, "torsion": 0.55}[load]
    yielding, ultimate = (200, 480) if is_shear else (400, 600)
    stress = min(factor(criterion, mean, 1.4 * (1 - ratio) / 2, limit, yielding, ultimate), yielding / max(1, -ratio))

    solved = sound(solve_with("fatigue.size", f"d: {d} mm, load: {load}, load_ratio: {ratio}, fos: 2, {data}"))
    high = number(solved, f"{name}_max")
    assert high == pytest.approx(stress / 2 * section(load, d), rel=3e-3)
    loads = f"{name}_max: {high} {unit}, {name}_min: {ratio * high} {unit}, {data}"
    assert number(sound(solve_with("fatigue.size", f"d: {d} mm, {loads}")), "fos") == pytest.approx(2, rel=3e-3)
    sized = solve_with("fatigue.size", f"fos: 2, {loads}, round_to: 0.001 mm")
    assert calculated(sized, "d") == pytest.approx(d, rel=2e-3)


@pytest.mark.parametrize("theory", ["tresca", "rankine"])
def test_a_shaft_under_several_loads_has_the_factor_that_sized_it(theory):
    data = "M_max: 500 N*m, M_min: -200 N*m, T_max: 400 N*m, T_min: 100 N*m, S_yt: 420 MPa, S_e: 300 MPa"
    d = calculated(solve_with("fatigue.size", f"{data}, theory: {theory}, fos: 1.8"), "d")
    checked = solve_with("fatigue.size", f"{data}, theory: {theory}, d: {d} mm")
    assert number(checked, "fos") == pytest.approx(1.8, rel=2e-3)
    assert not solve_with("fatigue.size", f"{data}, theory: {theory}, d: {d} mm, fos: 2").solution.is_safe


@pytest.mark.parametrize("seed", range(9))
def test_the_strength_found_gives_the_factor_of_safety(seed):
    draw, criterion = random.Random(seed), CRITERIA[seed % 3]
    mean, variable = draw.choice([-40, 0, 60, 200]), draw.choice([15, 90, 210])
    data = (
        f"sigma_m: {mean} MPa, sigma_v: {variable} MPa, K_f: 1.3, K_sz: 0.85, endurance_ratio: 0.45, yield_ratio: 0.6"
    )
    strength = number(sound(solve_with("fatigue.safety", f"{data}, fos: 1.6")), f"S_ut_{criterion}")
    assert strength == pytest.approx(1.6 / factor(criterion, mean, 1.3 * variable, 0.45 * 0.85, 0.6, 1), rel=2e-3)
    checked = sound(solve_with("fatigue.safety", f"{data}, S_ut: {strength} MPa"))
    assert number(checked, f"fos_{criterion}") == pytest.approx(1.6, rel=2e-3)


@pytest.mark.parametrize("seed", range(12))
def test_life_strength_and_diameter_agree(seed):
    draw, load = random.Random(seed), ("bending", "torsion")[seed % 2]
    ultimate, cycles, fos = draw.choice([400, 700, 1200]), round(10 ** draw.uniform(3.05, 5.95)), draw.choice([1, 1.5])
    data, name = f"load: {load}, S_ut: {ultimate} MPa, finish: machined, K_f: 1.2", LOADS[load][0]
    limit = ultimate / 2 * 4.51 * ultimate**-0.265 / 1.2 * (0.55 if load == "torsion" else 1)
    static = ultimate * (0.8 if load == "torsion" else 1)
    strength = 0.9 * static * (limit / (0.9 * static)) ** (math.log10(cycles) / 3 - 1)

    sized = sound(solve_with("fatigue.life", f"{data}, N: {cycles}, fos: {fos}, {name}: 300 N*m"))
    assert number(sized, "S_f") == pytest.approx(strength, rel=1e-3)
    d = (300e3 * fos / strength / section(load, 1)) ** (1 / 3)
    assert calculated(sized, "d") == pytest.approx(d, rel=1e-3)
    for loading in (
        f"{name}: 300 N*m, d: {d} mm",
        f"sigma_m: 100 MPa, sigma_v: {strength * (1 / fos - 100 / static)} MPa",
        f"blocks: [{{sigma_v: {strength / fos} MPa, share: 100 %}}]",
    ):
        lived = sound(solve_with("fatigue.life", f"{data}, fos: {fos}, {loading}"))
        assert number(lived, "N") == pytest.approx(cycles, rel=2e-3)


def test_a_stress_below_the_limit_does_no_damage():
    blocks = "[{sigma_v: 250 MPa, share: 80 %}, {sigma_v: 400 MPa, share: 20 %}]"
    solved = sound(solve_with("fatigue.life", f"S_ut: 660 MPa, S_e: 280 MPa, blocks: {blocks}"))
    assert solved.solution.results["N_1"].value == "infinite"
    assert number(solved, "N") == pytest.approx(37780 / 0.2, rel=1e-3)


def test_beyond_a_million_cycles_the_strength_is_the_endurance_limit():
    assert number(sound(solve_with("fatigue.life", "S_ut: 600 MPa, N: 5e7")), "S_f") == 300
