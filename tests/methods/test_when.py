import pytest

from support import solve_text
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
