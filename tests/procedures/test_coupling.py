import random

import pytest

from support import assert_clear, calculated, number, refusal, run, solve_text, solve_with

DUTY = "T: 900 N*m, tau: 40 MPa"
CLAMPED = "n: 6, mu: 0.3, sigma_t: 80 MPa"


@pytest.mark.parametrize(
    ("use", "given", "words"),
    [
        ("muff", "tau: 40 MPa", "torque is missing"),
        ("muff", "T: 900 N*m", "`tau`"),
        ("muff", f"{DUTY}, k: 0.9", "break into the bore"),
        ("clamp", f"{DUTY}, n: 6, mu: 0.3", "`sigma_t`"),
        ("clamp", f"{DUTY}, mu: 0.3, sigma_t: 80 MPa", "`n`"),
        ("flange", "T: 900 N*m, d: 50 mm", "`tau`"),
        ("flange", f"{DUTY}, D_1: 105 mm", "cut into the hub"),
        ("flange", f"{DUTY}, D_1: 195 mm", "break out of the flange"),
        ("flange", f"{DUTY}, n: 24, size: M24", "run into each other"),
    ],
)
def test_an_impossible_coupling_is_refused(use, given, words):
    assert words in refusal(f"use: coupling.{use}\ngiven: {{{given}}}")


@pytest.mark.parametrize(
    ("use", "given", "adopt"),
    [
        ("muff", "tau_iron: 2 MPa", ""),
        ("muff", "sigma_c: 60 MPa", ""),
        ("clamp", CLAMPED, "d_bolt: 10 mm"),
        ("clamp", f"{CLAMPED}, size: M10", ""),
        ("flange", "sigma_c: 80 MPa", "L: 75 mm"),
        ("flange", "sigma_c: 120 MPa", "d_bolt: 8 mm"),
        ("flange", "size: M8", ""),
    ],
)
def test_a_weak_part_makes_the_coupling_unsafe(use, given, adopt):
    assert not solve_with(f"coupling.{use}", f"{DUTY}, {given}", f"adopt: {{{adopt}}}").solution.is_safe


@pytest.mark.parametrize(("outside", "words"), [(45, "cannot go round"), (55, "cut right through")])
def test_a_sleeve_adopted_too_thin_is_refused(outside, words):
    assert words in refusal(f"use: coupling.muff\ngiven: {{{DUTY}}}\nadopt: {{D: {outside} mm}}")


@pytest.mark.parametrize(
    ("use", "adopt"), [("muff", "D: 110 mm, L: 170 mm"), ("flange", "D: 95 mm, t_p: 12 mm, w: 16 mm, t: 10 mm")]
)
def test_a_size_below_its_usual_proportion_is_safe_if_the_checks_pass(use, adopt):
    assert solve_with(f"coupling.{use}", f"{DUTY}, tau_iron: 14 MPa", f"adopt: {{{adopt}}}").solution.is_safe


def test_a_coupling_takes_no_size_from_an_earlier_belt_or_coupling():
    solved = solve_text(
        "given: {power: 20 kW, speed: 240 rpm, tau: 40 MPa}\nsteps:\n"
        "- {use: belt.flat, given: {d_1: 500 mm, d_2: 800 mm, x: 3 m, mu: 0.3}}\n"
        "- {use: coupling.muff, as: muff}\n- {use: coupling.flange, as: flange}"
    )
    assert [number(solved, name) for name in ("L_muff", "D_muff", "L_flange", "D_flange")] == [175, 113, 75, 100]


@pytest.mark.parametrize(("d", "bolts"), [(40, 3), (41, 4), (100, 4), (101, 6)])
def test_the_number_of_bolts_follows_the_shaft(d, bolts):
    assert number(solve_with("coupling.flange", f"T: 400 N*m, tau: 40 MPa, d: {d} mm"), "n") == bolts


def test_the_number_of_bolts_can_be_adopted():
    solved = solve_with("coupling.flange", DUTY, "adopt: {n: 6}")
    assert calculated(solved, "d_bolt") == pytest.approx(7.979, rel=1e-3)
    assert solved.solution.is_safe


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize(("use", "more"), [("muff", "section: square"), ("clamp", CLAMPED), ("flange", "k: 0")])
def test_every_design_passes_its_own_checks_and_is_clearly_drawn(use, more, seed):
    draw = random.Random(seed)
    torque, tau = 5 * 3**seed, draw.randint(35, 45)
    crushing = tau * (4 if use == "clamp" else 2)
    given = f"T: {torque} N*m, tau: {tau} MPa, sigma_c: {crushing} MPa, tau_iron: 14 MPa, {more}"
    solved = solve_with(f"coupling.{use}", given)
    assert solved.solution.is_safe
    assert number(solved, "sigma_c_key") <= crushing * 1.002
    assert_clear(*solved.figures)


def test_the_bolt_found_for_a_clamp_gives_back_a_stress_in_proportion_to_its_core():
    design = solve_with("coupling.clamp", f"{DUTY}, {CLAMPED}")
    size = design.solution.results["size"].value
    stress = number(solve_with("coupling.clamp", f"{DUTY}, n: 6, mu: 0.3, size: {size}"), "sigma_t")
    assert stress == pytest.approx(80 * (calculated(design, "d_c") / number(design, "d_c")) ** 2, rel=2e-3)


def test_other_units_give_the_same_bolts():
    other = solve_with("coupling.flange", "T: 0.9 kN*m, tau: 0.04 GPa")
    assert calculated(other, "d_bolt") == calculated(solve_with("coupling.flange", DUTY), "d_bolt")


REVISED = "revise: true"
PAPER = "power: 40 kW, speed: 350 rpm, tau: 40 MPa, tau_iron: 15 MPa"


@pytest.mark.parametrize(
    ("given", "more", "sizes"),
    [
        ("sigma_c: 80 MPa", "", {"w": 16, "t": 16, "L": 193}),
        ("sigma_c: 80 MPa, section: iso", "", {"t": 10, "l": 100, "L": 200}),
        ("sigma_c: 45 MPa", "", {"t": 16, "l": 111, "L": 222}),
        ("sigma_c: 45 MPa", "sizes: standard", {"t": 16, "l": 125, "L": 250}),
        ("tau_k: 21 MPa", "", {"t": 10, "l": 119}),
        ("sigma_c: 80 MPa", "adopt: {L: 150 mm}", {"t": 16, "L": 150}),
        ("tau_k: 30 MPa", "adopt: {L: 150 mm}", {"w": 18, "L": 150}),
    ],
)
def test_a_weak_key_in_a_muff_is_revised(given, more, sizes):
    solved = solve_with("coupling.muff", f"{PAPER}, {given}", f"{REVISED}\n{more}")
    assert {name: number(solved, name) for name in sizes} == sizes
    assert solved.solution.is_safe


def test_a_key_whose_sizes_are_all_fixed_stays_unsafe():
    given = f"{PAPER}, sigma_c: 80 MPa, w: 16 mm, t: 10 mm"
    assert not solve_with("coupling.muff", given, f"{REVISED}\nadopt: {{L: 190 mm}}").solution.is_safe


def test_bolts_that_crush_in_a_fixed_flange_are_enlarged():
    solved = solve_with("coupling.flange", f"{DUTY}, sigma_c: 80 MPa", f"{REVISED}\nadopt: {{t_f: 3 mm}}")
    assert (number(solved, "d_bolt"), solved.solution.is_safe) == (14, True)


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize(
    ("use", "more"),
    [
        ("muff", "k: 0"),
        ("clamp", CLAMPED),
        ("flange", "k: 0"),
        ("flange", "kind: marine, n: 8"),
        ("bushed-pin", "p_b: 0.8 MPa, sigma_b: 70 MPa"),
        ("bushed-pin", "p_b: 0.8 MPa, method: square"),
    ],
)
def test_a_revised_design_is_safe_whatever_its_materials(use, more, seed):
    draw = random.Random(seed)
    given = f"T: {40 * 3**seed} N*m, tau: {draw.randint(35, 60)} MPa, sigma_c: {draw.randint(40, 110)} MPa, {more}"
    given += "" if "marine" in more else f", tau_iron: {draw.choice([2, 4, 14])} MPa"
    solved = solve_with(f"coupling.{use}", given, f"{REVISED}\nsizes: {draw.choice(['standard', 'rounded'])}")
    assert solved.solution.is_safe
    assert not solved.warnings
    assert_clear(*solved.figures)


@pytest.mark.parametrize("method", ["lined", "square"])
def test_the_pin_found_is_the_smallest_that_is_safe(method):
    given = f"{DUTY}, p_b: 1 MPa, sigma_b: 60 MPa, method: {method}"
    pin = number(solve_with("coupling.bushed-pin", given), "d_1")
    verdicts = [solve_with("coupling.bushed-pin", f"{given}, d_1: {d} mm").solution.is_safe for d in (pin - 1, pin)]
    assert verdicts == [False, True]


def test_the_shaft_found_for_twist_twists_by_that_angle():
    d = calculated(solve_with("coupling.muff", "T: 900 N*m, theta: 1 deg, G: 80 GPa, k: 0.5"), "d")
    twisted = solve_with("shaft.rigidity", f"T: 900 N*m, d: {d} mm, k: 0.5, l: {20 * d} mm, G: 80 GPa")
    assert number(twisted, "theta") == pytest.approx(1, rel=3e-3)


@pytest.mark.parametrize(
    ("use", "given", "words"),
    [
        ("flange", "kind: marine", "`n`"),
        ("flange", "kind: marine, n: 8, circle_ratio: 1.1", "cut into the shaft"),
        ("muff", "theta: 1 deg", "`G`"),
        ("bushed-pin", "n: 6", "`p_b`"),
        ("bushed-pin", "p_b: 1 MPa, d_1: 20 mm, d_2: 18 mm", "cannot go round a pin"),
        ("bushed-pin", "p_b: 1 MPa, tau_bolt: 0.01 MPa", "overstressed"),
    ],
)
def test_missing_or_impossible_data_of_the_other_kinds_are_refused(use, given, words):
    assert words in refusal(f"use: coupling.{use}\ngiven: {{{DUTY}, {given}}}")


@pytest.mark.parametrize(("sigma_b", "is_cut_short"), [(70, False), (15, True)])
def test_no_trial_pin_is_passed_over_in_silence(tmp_path, sigma_b, is_cut_short):
    given = f"power: 37.5 kW, speed: 960 rpm, n: 6, tau: 40 MPa, sigma_c: 80 MPa, p_b: 0.8 MPa, sigma_b: {sigma_b} MPa"
    (tmp_path / "spec.yaml").write_text(f"use: coupling.bushed-pin\ngiven: {{{given}, round_to: 2 mm}}")
    page = " ".join(run("solve", tmp_path / "spec.yaml").output.split())
    assert ("also fail, and are not listed" in page) == is_cut_short
    assert is_cut_short or "not safe 12 " in page
