import math
import random

import pytest

import workings
from support import assert_calculator_true, assert_clear, calculated, number, refusal, run, solve_text, solve_with
from workings.engine.steps import Check
from workings.library.finder import table

SCREW = "d: 40 mm, p: 7 mm, mu: 0.14"
NUT = "sigma_t_nut: 50 MPa, sigma_c_nut: 45 MPa, tau_nut: 30 MPa"
JACK = f"W: 50 kN, mu: 0.13, p_b: 15 MPa, {NUT}"
HALF_ANGLES = {"square": 0, "trapezoidal": 15, "acme": 14.5}


def near(value, rel=3e-3):
    return pytest.approx(value, rel=rel)


def thread_torque(load, d, p, mu, starts=1, half_angle=0):
    """From the forces on the incline, with no angles. A negative `starts` lowers the load."""
    mean, mu = d - p / 2, mu / math.cos(math.radians(half_angle))
    return load * mean / 2 * (starts * p + math.pi * mu * mean) / (math.pi * mean - mu * starts * p)


def core_stresses(load, d, p, mu):
    direct = 4 * load / (math.pi * (d - p) ** 2)
    shear = math.hypot(direct / 2, 16 * thread_torque(load, d, p, mu) / (math.pi * (d - p) ** 3))
    return direct / 2 + shear, shear


def smallest(series, load, mu, compression, shear):
    for row in table(f"threads-square-{series}").rows:
        principal, greatest = core_stresses(load, row["d"], row["pitch"], mu)
        if principal <= 1.002 * compression and greatest <= 1.002 * shear:
            return row["d"], row["pitch"]
    return None


@pytest.mark.parametrize("seed", range(12))
def test_the_torque_is_right_and_gives_back_its_load(seed):
    draw = random.Random(seed)
    load, d, p, starts = draw.randrange(2000, 90000, 500), draw.randint(24, 90), draw.randint(3, 9), draw.randint(1, 3)
    mu, thread, collar = (
        draw.randint(8, 20) / 100,
        draw.choice(list(HALF_ANGLES)),
        draw.choice(["wear", "pressure", ""]),
    )
    given = f"d: {d} mm, p: {p} mm, starts: {starts}, mu: {mu}, thread: {thread}"
    given += f", D_o: 90 mm, D_i: 30 mm, mu_c: 0.1, collar: {collar}" if collar else ""
    at_collar = 0.1 * load * {"wear": 30, "pressure": 32.5, "": 0}[collar]
    torque = thread_torque(load, d, p, mu, starts, HALF_ANGLES[thread]) + at_collar
    lowering = thread_torque(load, d, p, mu, -starts, HALF_ANGLES[thread])
    solved = solve_with("screw.power", f"W: {load} N, {given}, arm: 400 mm, hands: 2, speed: 40 rpm")
    assert number(solved, "T") == near(torque)
    assert number(solved, "T_lower") == pytest.approx(lowering + at_collar, abs=1e-3 * torque)
    assert number(solved, "eta") == near(load * starts * p / (2 * math.pi * torque))
    assert solved.solution.results["locking"].value == ("self-locking" if lowering > 0 else "overhauling")
    assert not solved.warnings
    assert_calculator_true(solved)
    for reverse in (
        f"T: {number(solved, 'T')} N*mm",
        f"F: {number(solved, 'F')} N, arm: 400 mm, hands: 2",
        f"power: {number(solved, 'power')} W, v: {40 * starts * p} mm/min",
    ):
        back = solve_with("screw.power", f"{reverse}, {given}")
        assert number(back, "W") == near(load)
        assert not back.warnings
    lever = solve_with("screw.power", f"W: {load} N, {given}, F: {number(solved, 'F')} N, hands: 2")
    assert number(lever, "arm") == near(400)


@pytest.mark.parametrize("seed", range(8))
def test_a_design_takes_the_smallest_safe_screw_and_passes_when_checked(seed):
    draw = random.Random(seed)
    load, series, shear = draw.randrange(3000, 200000, 500), draw.choice(["normal", "fine"]), draw.randint(35, 70)
    given = f"W: {load} N, mu: 0.15, series: {series}"
    solved = solve_with("screw.power", f"{given}, sigma_c: 85 MPa, tau: {shear} MPa, p_b: 12 MPa")
    d, p = smallest(series, load, 0.15, 85, shear)
    assert (number(solved, "d"), number(solved, "p")) == (d, p)
    assert solved.solution.is_safe and not solved.warnings
    assert_clear(*solved.figures)
    back = solve_with("screw.power", f"{given}, d: {d} mm, h: {calculated(solved, 'n') * p} mm, S_yt: 300 MPa")
    assert number(back, "p_b") == near(12)
    assert number(back, "fos") == near(150 / core_stresses(load, d, p, 0.15)[1])


@pytest.mark.parametrize("seed", range(8))
def test_a_jack_agrees_with_a_plain_calculation(seed):
    draw = random.Random(seed)
    load, lift = draw.randrange(10000, 200000, 1000), draw.randrange(100, 400, 50)
    solved = solve_with(
        "screw.jack", f"W: {load} N, lift: {lift} mm, mu: 0.14, p_b: 16 MPa, S_yt: 320 MPa, fos: 4, E: 200 GPa, {NUT}"
    )
    d, p = smallest("normal", load, 0.14, 80, 40)
    core = d - p
    h = p * math.ceil(4 * load / (math.pi * 16 * (d**2 - core**2)))
    nut, head = math.ceil(math.sqrt(4 * load / (math.pi * 50) + d**2)), math.ceil(1.75 * d)
    torque = thread_torque(load, d, p, 0.14) + 0.14 * load * (head + math.ceil(head / 4)) / 4
    euler = math.pi**2 * 200e3 / (8 * (lift + h / 2) / core) ** 2
    critical = euler if euler < 160 else 320 - 320**2 / (4 * euler)
    assert [number(solved, name) for name in ("d", "h", "D_1", "D_3")] == [d, h, nut, head]
    assert calculated(solved, "t_1") == near(load / (math.pi * nut * 30))
    assert calculated(solved, "l") == near(torque / 300)
    assert calculated(solved, "d_handle") == near(math.cbrt(32 * torque / (math.pi * 80)))
    assert number(solved, "P_cr") == near(critical * math.pi / 4 * core**2)
    assert_calculator_true(solved)
    assert_clear(*solved.figures)


def test_a_jack_that_buckles_is_enlarged_only_under_revise():
    spec = f"use: screw.jack\ngiven: {{{JACK}, lift: 900 mm, S_yt: 300 MPa, fos: 3, E: 207 GPa}}"
    slender, revised = solve_text(spec), solve_text(spec, revise=True)
    assert number(slender, "P_cr") == near(math.pi**3 * 207e3 * 30**4 / (64 * 1866**2))
    assert not slender.solution.is_safe
    assert number(revised, "d") == 44
    assert revised.solution.is_safe


def test_a_jack_that_overhauls_carries_a_caution():
    solved = solve_with("screw.jack", f"{JACK}, lift: 200 mm, S_yt: 300 MPa, fos: 3, starts: 3")
    cautions = [step for step in solved.solution.steps if isinstance(step, Check) and step.caution]
    assert [step.passed for step in cautions] == [False]


def test_threads_that_would_shear_get_a_taller_nut_under_revise():
    spec = f"use: screw.power\ngiven: {{W: 40 kN, {SCREW}, p_b: 25 MPa, tau_nut: 12 MPa}}"
    assert not solve_text(spec).solution.is_safe
    revised = solve_text(spec, revise=True)
    assert number(revised, "n") == math.ceil(2 * 40e3 / (math.pi * 40 * 7 * 12))
    assert revised.solution.is_safe


def test_a_given_jack_finds_its_factor_of_safety_and_gives_the_handle_the_same():
    solved = solve_with("screw.jack", f"{JACK}, lift: 200 mm, d: 40 mm, S_yt: 300 MPa")
    assert number(solved, "sigma_b") == near(2 * core_stresses(50e3, 40, 7, 0.13)[1])


@pytest.mark.parametrize(
    ("use", "given", "words"),
    [
        ("power", f"{SCREW}, arm: 1 m", "the load is missing"),
        ("power", f"{SCREW}, p_b: 12 MPa", "the load is missing"),
        ("power", f"W: 5 kN, T: 40 N*m, {SCREW}", "each settle the other"),
        ("power", f"T: 40 N*m, F: 100 N, arm: 1 m, {SCREW}", "also given"),
        ("power", f"W: 5 kN, {SCREW}, d_m: 36 mm", "Give only one"),
        ("power", "W: 5 kN, d_m: 36 mm, mu: 0.1", "`p`"),
        ("power", "W: 5 kN, d: 41 mm, mu: 0.1", "nearest is 40 mm"),
        ("power", "W: 5 kN, d: 10 mm, p: 10 mm, mu: 0.1", "no core"),
        ("power", "W: 5 kN, d: 10 mm, p: 30 mm, mu: 0.1", "no core"),
        ("power", "W: 5 kN, mu: 0.1", "size of the screw is missing"),
        ("power", "W: 5000 kN, mu: 0.1, sigma_c: 80 MPa", "no screw of the normal series"),
        ("power", f"W: 5 kN, {SCREW}, D_o: 40 mm, D_i: 50 mm", "less than `D_o`"),
        ("power", f"W: 5 kN, {SCREW}, D_o: 40 mm", "`D_i`"),
        ("power", f"W: 5 kN, {SCREW}, D_c: 40 mm, D_o: 50 mm", "not both"),
        ("power", f"W: 5 kN, {SCREW}, speed: 30 rpm, v: 1 m/min", "Give only one"),
        ("power", f"W: 5 kN, {SCREW}, h: 40 mm, n: 6", "Give only one"),
        ("power", f"W: 5 kN, {SCREW}, starts: 200", "so steep"),
        ("power", f"W: -5 kN, {SCREW}", "more than 0"),
        ("jack", f"{JACK}, lift: 200 mm, sigma_c: 90 MPa, tau: 45 MPa", "permissible bending stress"),
        ("jack", f"{JACK}, lift: 200 mm, sigma_c: 90 MPa, sigma_b: 90 MPa, E: 200 GPa", "yield strength"),
        ("jack", f"W: 50 kN, mu: 0.13, {NUT}, lift: 200 mm, S_yt: 300 MPa, fos: 3", "`p_b`"),
    ],
)
def test_impossible_data_are_refused(use, given, words):
    assert words in refusal(f"use: screw.{use}\ngiven: {{{given}}}")


def altered_jack(tmp_path, old, new, more=""):
    method = run("new", "screw.jack", "--method").output
    assert old in method
    problem = f"id: q\nuse: screw.jack\ngiven: {{{JACK}, lift: 250 mm, S_yt: 300 MPa, fos: 3, E: 207 GPa}}\n{more}"
    (tmp_path / "course.yaml").write_text("title: Screws")
    (tmp_path / "jack.yaml").write_text(method.replace(old, new))
    (tmp_path / "problem.yaml").write_text(problem)
    return workings.solve(tmp_path / "problem.yaml")["q"]


def test_the_trials_follow_a_teachers_formula(tmp_path):
    values = altered_jack(tmp_path, "let: T_1 = W*", "let: T_1 = 3*W*").values

    def shear(row):
        core = row["d"] - row["pitch"]
        twist = 16 * 3 * thread_torque(50e3, row["d"], row["pitch"], 0.13) / (math.pi * core**3)
        return math.hypot(2 * 50e3 / (math.pi * core**2), twist)

    assert values["d"].value == next(row["d"] for row in table("threads-square-normal").rows if shear(row) <= 50) > 36


def test_the_trials_follow_a_teachers_check(tmp_path):
    values = altered_jack(tmp_path, "check: P_cr >= W", "check: P_cr >= 5*W", "revise: true").values
    assert values["P_cr"].value >= 250e3


def test_a_fault_in_a_teachers_formula_is_not_taken_for_an_unsafe_screw(tmp_path):
    error = str(altered_jack(tmp_path, "alpha)*d_m/2", "alpha)*d_mean/2").error)
    assert "jack.yaml" in error and "`d_mean`" in error and error.count("met this") == 1


@pytest.mark.parametrize(("load", "cautions"), [(50, 0), (400, 1)])
def test_a_very_long_handle_draws_a_caution(load, cautions):
    solved = solve_with(
        "screw.jack", f"W: {load} kN, mu: 0.13, p_b: 15 MPa, {NUT}, lift: 250 mm, S_yt: 300 MPa, fos: 3"
    )
    failed = [step for step in solved.solution.steps if isinstance(step, Check) and step.is_failed_caution]
    assert ["handle" in step.remark.source for step in failed] == [True] * cautions


@pytest.mark.parametrize(("collar", "collar_torque"), [("", 0), (", D_c: 60 mm, mu_c: 0.1", 3)])
def test_efficiency_and_self_locking_need_no_load(collar, collar_torque):
    solved = solve_with("screw.power", SCREW + collar)
    assert solved.answers == ("eta", "locking")
    assert number(solved, "eta") == near(7 / (2 * math.pi * (thread_torque(1, 40, 7, 0.14) + collar_torque)))
    assert_calculator_true(solved)
    assert_clear(*solved.figures)


@pytest.mark.parametrize(
    ("limits", "load"),
    [
        ("sigma_c: 80 MPa", 80 / core_stresses(1, 40, 7, 0.14)[0]),
        ("sigma_c: 80 MPa, tau: 60 MPa, arm: 1 m", 80 / core_stresses(1, 40, 7, 0.14)[0]),
        ("S_yt: 300 MPa, fos: 3, D_c: 60 mm", 50 / core_stresses(1, 40, 7, 0.14)[1]),
        ("sigma_c: 80 MPa, tau: 40 MPa, p_b: 10 MPa, h: 56 mm", 8 * 10 * math.pi * 36.5 * 3.5),
        ("p_b: 10 MPa, n: 8", 8 * 10 * math.pi * 36.5 * 3.5),
        ("tau: 40 MPa, n: 2", 2 * math.pi * 33 * 3.5 * 40),
        ("sigma_c: 80 MPa, tau_nut: 10 MPa, h: 42 mm", 6 * math.pi * 40 * 3.5 * 10),
    ],
)
def test_the_safe_load_brings_the_weakest_part_to_its_limit(limits, load):
    solved = solve_with("screw.power", f"{SCREW}, {limits}")
    assert number(solved, "W") == near(load)
    assert {"W", "T"} <= set(solved.answers)
    assert not solved.warnings
    assert_calculator_true(solved)
