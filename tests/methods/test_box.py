from support import refusal, solve_text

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
