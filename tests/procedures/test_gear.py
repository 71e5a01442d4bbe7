import math
import random

import pytest

import plain_gears
from support import assert_calculator_true, assert_clear, calculated, number, refusal, solve_with

KINDS = ("spur", "helical", "bevel")
UNITS = {"power": "kW", "speed": "rpm", "psi": "deg"}
UNITS |= dict.fromkeys(("m", "b", "x", "d_trial", "e"), "mm")
UNITS |= dict.fromkeys(("sigma_p", "sigma_g", "sigma_e", "S_ut", "E_g", "K"), "MPa")
DUTY = "power: 10 kW, speed: 900 rpm"


def solved(kind, given, more=""):
    return solve_with(f"gear.{kind}", ", ".join(f"{k}: {v} {UNITS.get(k, '')}" for k, v in given.items()), more)


def assert_agrees(result, expected):
    assert {name: number(result, name) for name in expected} == pytest.approx(expected, rel=4e-3)
    assert_calculator_true(result)


def drawn(kind, seed):
    """A duty, with a few of the options."""
    draw = random.Random(f"{kind}{seed}")
    given = {"power": draw.randint(2, 40), "speed": draw.randrange(300, 1500, 20), "ratio": draw.randint(10, 50) / 10}
    if seed % 2:
        given |= {"method": "bhandari", "S_ut": draw.randrange(450, 900, 30)}
    else:
        given["system"] = draw.choice(list(plain_gears.SYSTEMS))
    options = {
        "sigma_g": draw.randrange(70, 130, 10),
        "service_factor": 1.25,
        "fos": 2,
        "cut": draw.choice(list(plain_gears.CUTS)),
        "BHN": draw.randrange(250, 450, 10),
        "e": 0.02,
        "E_g": 100_000,
        "sigma_e": 300,
    }
    options |= draw.choice([{"b_over_m": 5}, {"b": 30}, {"C_v": 0.5}])
    options |= {"psi": draw.randint(15, 40)} if kind == "helical" else {}
    given |= {name: value for name, value in options.items() if draw.random() < 0.45}
    diameter = round(4 * plain_gears.torque(given) ** (1 / 3))
    sizes = [{}, {"z_p": draw.randint(18, 30)}, {"d_trial": diameter}]
    sizes += [] if kind == "bevel" else [{"x": round(diameter * (1 + given["ratio"]) / 2)}]
    return given | sizes[seed // 2 % len(sizes)]


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("kind", KINDS)
def test_a_design_agrees_with_plain_arithmetic(kind, seed):
    given = drawn(kind, seed)
    design = solved(kind, given)
    needed = plain_gears.calculated_module(kind, given)
    assert calculated(design, "m") == pytest.approx(needed, rel=2e-3)
    module = min(m for m in plain_gears.MODULES if m >= 0.9995 * needed)
    assert_agrees(design, plain_gears.gears(kind, given, module))


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("kind", KINDS)
def test_a_rating_agrees_with_plain_arithmetic_and_gives_back_its_module(kind, seed):
    given = drawn(kind, seed) | {"b": 30}
    given = {name: value for name, value in given.items() if name not in ("power", "b_over_m")}
    expected = plain_gears.gears(kind, given, 5)
    assert_agrees(solved(kind, given | {"m": 5}), expected)
    given.pop("BHN", None)
    power = number(solved(kind, given | {"m": 5}), "power") / 1000
    assert calculated(solved(kind, given | {"power": power}), "m") == pytest.approx(5, rel=2e-3)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("kind", KINDS)
def test_a_revised_design_passes_its_own_checks(kind, seed):
    given = drawn(kind, seed) | {"BHN": 260, "e": 0.02, "sigma_e": 200}
    design = solved(kind, given, "revise: true\nsizes: standard")
    assert design.solution.is_safe
    assert min(number(design, "fos_wear"), number(design, "fos_bending")) >= 0.998 * number(design, "fos")
    assert_clear(*design.figures)


def test_a_module_is_revised_only_as_far_as_wear_needs_and_only_when_asked():
    given = {"power": 10, "speed": 900, "ratio": 3, "BHN": 250, "e": 0.03}
    enough = min(m for m in plain_gears.MODULES if plain_gears.gears("spur", given, m)["fos_wear"] >= 1)
    assert number(solved("spur", given, "revise: true"), "m") == enough == 8
    assert not solved("spur", given).solution.is_safe
    assert not solved("spur", given, "revise: true\nadopt: {m: 5 mm}").solution.is_safe


def test_a_narrow_helical_face_is_widened_when_revised():
    given = {"power": 10, "speed": 1000, "ratio": 3, "psi": 12}
    design = solved("helical", given, "revise: true")
    angle = math.radians(12)
    assert number(design, "b") == math.ceil(math.pi * number(design, "m") / math.tan(angle))


@pytest.mark.parametrize("seed", range(9))
def test_a_worm_agrees_with_plain_arithmetic(seed):
    draw = random.Random(seed)
    given = {"speed": draw.randrange(200, 1500, 20), "ratio": draw.randint(80, 600) / 10, "q": draw.choice([8, 10, 12])}
    power = {"power": draw.randint(1, 12), "service_factor": draw.choice([1, 1.5])}
    given |= [power, power | {"x": draw.randrange(150, 400, 10)}, {"m": draw.choice([4, 8, 12])}][seed % 3]
    result = solved("worm", given)
    assert_agrees(result, plain_gears.worm(given))
    assert result.solution.is_safe or "x" in given


def test_the_forces_on_a_worm_account_for_its_efficiency():
    result = solve_with("gear.forces", f"kind: worm, {DUTY}, z_p: 2, z_g: 40, q: 10, m: 8 mm, mu: 0.05")
    assert number(result, "P_a") / number(result, "P_t") * 2 / 10 == pytest.approx(number(result, "eta"), rel=2e-3)
    assert_clear(*result.figures)


def test_the_forces_on_a_bevel_pinion_make_up_the_normal_force():
    result = solve_with("gear.forces", "kind: bevel, T: 100 N*m, z_p: 30, z_g: 40, m: 4 mm, b: 30 mm")
    tangential = 100_000 / (60 - 15 * 0.6)
    across = tangential * math.tan(math.radians(20))
    assert_agrees(result, {"P_t": tangential, "P_r": 0.8 * across, "P_a": 0.6 * across})
    assert_clear(*result.figures)


@pytest.mark.parametrize(
    ("kind", "given", "words"),
    [
        ("spur", "speed: 900 rpm, ratio: 3", "both missing"),
        ("spur", "T: 90 N*m, ratio: 3", "needs the speed"),
        ("spur", f"{DUTY}, speed_2: 1800 rpm", "faster of the two"),
        ("spur", f"{DUTY}, z_p: 40, z_g: 20", "fewer teeth"),
        ("spur", f"{DUTY}, z_p: 20, z_g: 40, ratio: 3", "the teeth give"),
        ("spur", f"{DUTY}, ratio: 3, x: 40 mm", "no module is strong enough"),
        ("spur", f"{DUTY}, x: 300 mm", "needs the speed ratio"),
        ("spur", f"{DUTY}, ratio: 3, x: 300 mm, m: 5 mm, z_p: 20", "Leave one out"),
        ("spur", f"{DUTY}, ratio: 3, b: 50 mm, b_over_m: 12", "Give only one"),
        ("spur", f"{DUTY}, ratio: 3, phi: 25 deg", "pressure angle of 20"),
        ("spur", f"{DUTY}, ratio: 3, method: bhandari, system: 20-stub", "full-depth teeth alone"),
        ("spur", f"{DUTY}, ratio: 3, method: bhandari, z_p: 8", "starts at 10 teeth"),
        ("helical", f"{DUTY}, ratio: 3, psi: 80 deg", "at most 50"),
        ("bevel", DUTY, "need the speed ratio"),
        ("bevel", f"{DUTY}, ratio: 1, m: 4 mm, b: 90 mm", "reach the apex"),
        ("bevel", f"{DUTY}, ratio: 1, b_over_m: 14", "reach the apex"),
        ("worm", DUTY, "speed ratio is missing"),
        ("worm", "speed: 900 rpm, ratio: 20", "both missing"),
        ("worm", f"{DUTY}, ratio: 20, m: 8 mm, x: 200 mm", "Leave out"),
        ("worm", "power: 9000 kW, speed: 100 rpm, ratio: 20", "no standard module"),
        ("forces", "kind: spur, m: 4 mm", "size of the driver"),
        ("forces", "kind: spur, m: 4 mm, z_p: 20, d_p: 90 mm", "Leave one"),
        ("forces", "kind: helical, m: 4 mm, z_p: 20", "helix angle"),
        ("forces", f"kind: bevel, {DUTY}, m: 4 mm, z_p: 20, ratio: 2", "face width"),
        ("forces", "kind: worm, m: 4 mm, z_p: 2, z_g: 40", "two of"),
    ],
)
def test_impossible_gears_are_refused(kind, given, words):
    assert words in refusal(f"use: gear.{kind}\ngiven: {{{given}}}")
