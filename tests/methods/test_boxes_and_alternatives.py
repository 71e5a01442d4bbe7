"""What a method boxes when it includes another, and what it tells an examiner to accept."""

import pytest

import workings
from support import solve_with
from workings.course.solved_course import checked, context_of
from workings.page.scheme import scheme
from workings.prose.blocks import plain_text
from workings.spec.course import load

AREA = "{let: r = d/2}, {let: A = pi*r^2}"


@pytest.mark.parametrize(
    ("inner", "outer", "boxed"),
    [
        (f"steps: [{AREA}]", "{include: area}, {let: V = A*d}", ("V",)),
        (f"steps: [{AREA}]", "{include: area}", ("A",)),
        (f"steps: [{AREA}]", "{include: area}, {box: [r]}", ("r",)),
        (f"steps: [{AREA}, {{box: [r]}}]", "{include: area}, {let: V = A*d}", ("r", "V")),
        (f"steps: [{AREA}, {{box: [r]}}]", "{include: area}", ("r",)),
        (f"find: [r], steps: [{AREA}]", "{include: area}, {let: V = A*d}", ("r", "V")),
        ("steps: [{let: r = d/2}, {adopt: r}, {let: A = pi*r^2}]", "{include: area}, {let: V = A*d}", ("r", "V")),
    ],
)
@pytest.mark.parametrize("is_a_method", [True, False])
def test_included_steps_box_only_what_they_say(solve, inner, outer, boxed, is_a_method):
    work = "use: outer" if is_a_method else f"steps: [{outer}]"
    text = f"""
- {{method: area, inputs: {{d: {{unit: mm}}}}, {inner}}}
- {{method: outer, steps: [{outer}]}}
- {{id: q, given: {{d: 15 mm}}, {work}}}
"""
    assert solve(text)["q"].answers == boxed


def accepted(solved):
    return [plain_text(line) for item in scheme(solved, marks=8).items for line in item.also_accept]


def bar(tmp_path, also, question="use: bar, given: {P: 8 kN}"):
    (tmp_path / "spec.yaml").write_text(f"""\
- method: bar
  inputs: {{P: {{unit: N}}, sigma: {{unit: MPa, default: 80}}, A: {{unit: mm^2, optional: true}}}}
  steps: [{{let: A = P/sigma}}, {{let: a = sqrt(A)}}, {{when: P > 1 MN, let: spare = 2*A}}]
  also_accept: {also}
- {{id: q, marks: 4, {question}}}
""")
    [course] = load(tmp_path / "spec.yaml")
    return checked(course.questions[0], context_of(course))


def test_the_first_alternative_that_suits_is_said(tmp_path):
    also = "{A: [{when: given(sigma), say: No other}, 'An area for other than {{ sigma }}'], spare: Never found}"
    [line] = accepted(bar(tmp_path, also))
    assert line.startswith("An area for other than 80")
    assert accepted(bar(tmp_path, also, "use: bar, given: {P: 8 kN, sigma: 50 MPa}")) == ["No other"]
    assert accepted(bar(tmp_path, also, "use: bar, given: {P: 8 kN, A: 90 mm^2}")) == []


@pytest.mark.parametrize("step", ["{include: bar}", "{use: bar}", "{use: bar, as: x}"])
def test_an_alternative_follows_its_method_into_own_steps(tmp_path, step):
    assert accepted(bar(tmp_path, "{a: A stock bar}", f"given: {{P: 8 kN}}, steps: [{step}]")) == ["A stock bar"]


@pytest.mark.parametrize(
    ("also", "words"),
    [("{side: A stock bar}", "no result of this method"), ("{a: 'Up to {{ most }}'}", "most")],
)
def test_a_fault_in_an_alternative_is_reported_at_its_line(tmp_path, also, words):
    with pytest.raises(workings.SpecError, match=rf"spec.yaml:4: .*{words}"):
        bar(tmp_path, also)


def test_a_larger_screw_is_accepted_only_where_the_size_was_to_be_found():
    given = "W: 40 kN, mu: 0.13, sigma_c: 80 MPa, tau: 45 MPa"
    assert any("larger standard screw" in line for line in accepted(solve_with("screw.power", given)))
    assert not accepted(solve_with("screw.power", f"{given}, d: 40 mm"))
