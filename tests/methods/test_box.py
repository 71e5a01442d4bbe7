import pytest

from support import refusal, solve_text
from workings.course.solved_course import sound_courses
from workings.spec.course import load

STEPS = """
given: {a: 2 mm, b: 3 mm}
meanings: {spare: A result of another mode}
steps:
  - let: c = a + b
  - let: d = a*b
  - let: e = c + a
"""


def test_it_takes_the_place_of_the_last_result():
    assert list(solve_text(STEPS + "  - box: [d, c, a, spare]").answers) == ["d", "c"]


def test_one_that_is_not_reached_changes_nothing():
    assert list(solve_text(STEPS + "  - {when: a > b, box: [c]}").answers) == ["e"]


def test_a_misspelt_name_is_refused_at_its_line():
    assert refusal(STEPS + "  - box: cc").startswith("spec.yaml:8: `cc` has no value")


@pytest.mark.parametrize(("a", "answers"), [(1, ("e",)), (3, ("e", "c"))])
def test_it_adds_to_a_methods_find(tmp_path, a, answers):
    (tmp_path / "spec.yaml").write_text(f"""
- method: own.sum
  inputs: {{a: {{meaning: Length, unit: mm}}}}
  find: [e]
  steps: [{{let: c = 2*a}}, {{let: d = 3*a}}, {{let: e = c + d}}, {{when: a > 2 mm, box: [c]}}]
- {{id: one, use: own.sum, given: {{a: {a} mm}}}}
""")
    [review] = sound_courses(load(tmp_path / "spec.yaml"))
    assert review.solved["one"].answers == answers


@pytest.mark.parametrize(
    ("condition", "holds"),
    [
        ("given(a) or given(c) and a > b", True),
        ("(given(a) or given(c)) and a > b", False),
        ("not (given(c) or given(d))", True),
        ("not(given(a) and (a > b or (known(e))))", False),
        ("(a + b) > (b - a) and ((a + b)/2 < b)", True),
    ],
)
def test_brackets_group_a_condition(condition, holds):
    assert (solve_text(STEPS + f"  - when: {condition}\n    box: [c]").answers == ("c",)) == holds


def test_an_unpaired_bracket_is_named():
    assert "do not pair up" in refusal(STEPS + "  - when: (given(a) or given(b)\n    box: [c]")
