import json
import math

import pytest

import workings
from small_course import edit, write_course
from support import run


@pytest.fixture
def course(tmp_path):
    return write_course(tmp_path / "small")


def values(record):
    return {name: one.value for name, one in record.values.items()}


def test_a_variant_is_on_its_grid_meets_its_requirement_and_is_solved_for_its_own_numbers(course):
    seen = set()
    for seed in range(25):
        record = workings.solve(course, id="b-joint", seed=seed)[0]
        t, p = values(record)["t"], values(record)["p"]
        assert t in range(8, 17)
        assert p in range(60, 91)
        assert f"{t:g} mm thick" in record.question
        strength = min((p - 20) * t * 80, 2 * math.pi * 100 * 60)
        assert values(record)["eta"] == pytest.approx(100 * strength / (p * t * 80), rel=1e-3)
        seen.add((t, p))
    assert len(seen) > 20


def test_a_draw_depends_only_on_the_seed_and_the_id(course):
    before = values(workings.solve(course, seed=7)["b-joint"])
    (course / "basics/a-creep.yaml").unlink()
    edit(
        course / "basics/b-joint.yaml",
        "t: 8 to 16 mm step 1, p: 50 to 90 mm step 1",
        "p: 50 to 90 mm, t: 8 mm to 16 mm",
    )
    assert values(workings.solve(course / "basics/b-joint.yaml", seed=7)[0]) == before


def test_expect_and_adopt_belong_to_the_written_numbers(course):
    edit(course / "basics/c-shaft.yaml", "published: {d: 45 mm}", "adopt: {d: 53 mm}\nexpect: {d: 48.66 mm say 53 mm}")
    assert values(workings.solve(course)["c-shaft"])["d"] == 53
    varied = workings.solve(course, seed=3)["c-shaft"]
    assert varied.error is None
    assert values(varied)["d"] % 5 == 0


def test_a_variant_that_fails_a_check_is_drawn_again(tmp_path):
    (tmp_path / "q.yaml").write_text("given: {a: 1}\nvary: {a: 1 to 20}\nsteps: [let: b = 2*a, check: b <= 6]")
    assert {values(workings.solve(tmp_path / "q.yaml", seed=seed)[0])["a"] for seed in range(30)} == {1, 2, 3}


def test_when_no_variant_works_the_error_names_the_condition_and_a_seed(course):
    edit(course / "basics/b-joint.yaml", "[p >= 3*d]", "[t > 8 mm, p >= 5*d]")
    result = run("check", course, "--variants", 2)
    assert result.exit_code == 1
    assert "b-joint.yaml:9: no variant" in result.stderr
    assert "`p >= 5*d` fails" in result.stderr
    assert "--id b-joint --seed 2" in result.stderr


def test_check_reports_each_answers_range(course):
    edit(course / "basics/c-shaft.yaml", "200 to 4000 N*m step 10", "[200 N*m, 4 kN*m]")
    assert "d: 30 mm to 80 mm" in run("check", course, "--variants", 20).stdout


@pytest.mark.parametrize(
    ("vary", "words"), [("q: 1 to 2", "not a given"), ("t: 9 to 8 mm", "smaller end"), ("t: 9", "range")]
)
def test_a_faulty_vary_is_refused(course, vary, words):
    edit(course / "basics/b-joint.yaml", "t: 8 to 16 mm step 1", vary)
    assert words in workings.solve(course)["b-joint"].error


def test_a_students_value_is_final_and_all_after_it_is_reworked(course):
    result = run("solve", course, "--id", "b-joint", "--assume", "P_t=36kN", "--json")
    [question] = json.loads(result.stdout)["questions"]
    assert (question["values"]["eta"]["value"], question["right_values"]["eta"]["value"]) == (75, 66.67)
    unrounded = workings.solve(course, id="c-shaft", assume={"d": "47.3 mm"})[0]
    assert values(unrounded)["d"] == 47.3
    assert "75 %" in (text := run("solve", course, "--id", "b-joint", "--assume", "P_t=36kN").stdout)
    assert "66.67 %" in text


@pytest.mark.parametrize(
    ("assumed", "words"), [("P_x=1kN", "not a result"), ("P_t=3mm", "a force"), ("P_t", "a value")]
)
def test_a_students_value_that_fits_nothing_is_refused(course, assumed, words):
    result = run("solve", course, "--id", "b-joint", "--assume", assumed)
    assert result.exit_code == 1
    assert words in result.stderr
