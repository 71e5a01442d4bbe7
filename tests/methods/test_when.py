import pytest

from support import refusal, solve_text
from workings.formats.terminal import entry_text
from workings.page.questions import entry


@pytest.mark.parametrize(("condition", "is_printed"), [("a < b", True), ("a > b", False)])
def test_the_title_and_note_of_a_branch_go_with_its_steps(condition, is_printed):
    solved = solve_text(f"""
given: {{a: 2 mm, b: 3 mm}}
steps:
  - {{when: {condition}, title: Overlap, note: The parts meet., then: [{{let: c = b - a}}]}}
  - let: d = a*b
""")
    text = entry_text(entry(solved))
    assert ("Overlap" in text, "The parts meet." in text) == (is_printed, is_printed)


@pytest.mark.parametrize(("find", "is_printed"), [("[d, e]", True), ("[d]", False)])
def test_a_block_that_is_only_unless_asked_needs_no_condition(find, is_printed):
    solved = solve_text(f"""
given: {{a: 2 mm, b: 3 mm}}
find: {find}
steps:
  - {{unless_asked: true, title: Overlap, then: [{{let: c = b - a}}, {{let: e = 2*c}}]}}
  - {{title: Area, let: d = a*b}}
""")
    text = entry_text(entry(solved))
    assert ("Overlap" in text, "c = b - a" in text) == (is_printed, is_printed)
    assert solved.solution.results["e"].value.number == 2


@pytest.mark.parametrize(
    ("step", "fault"),
    [
        ("{then: [let: c = a]}", "`then` needs `if`, `when` or `unless_asked: true`"),
        ("{unless_asked: true, then: [let: c = a], else: [let: c = 2*a]}", "`else` needs a condition"),
    ],
)
def test_a_branch_with_no_condition_is_refused(step, fault):
    assert fault in refusal(f"given: {{a: 2 mm}}\nsteps: [{step}]")


@pytest.mark.parametrize("condition", ["a < b", "a > b"])
def test_a_branch_does_not_print_a_block_that_nobody_asked_for(condition):
    solved = solve_text(f"""
given: {{a: 2 mm, b: 3 mm}}
find: [d]
steps:
  - unless_asked: true
    title: Overlap
    then: [{{if: {condition}, verdict: [first, second], then: [let: c = b - a], else: [let: c = a + b]}}]
  - {{title: Area, let: d = a*b}}
""")
    assert "Overlap" not in entry_text(entry(solved))
