"""What the page says of verdicts, signs, roots, sizes, switches and symbols."""

import pytest

from support import page, solve_text, solve_with
from workings.page.appendices.meanings import condensed
from workings.page.questions import entry
from workings.prose.blocks import Words, plain_text

SPRING = "d: 4 mm, D: 28 mm, n: 16, L_f: 160 mm, W: 300 N, G: 80 GPa"


def own(steps, more="", given="a: 2 mm, b: 3 mm"):
    return solve_text(f"given: {{{given}}}\nsteps: [{steps}]\n{more}")


def verdicts(solved):
    return [plain_text(datum.value) for datum in entry(solved).answers if datum.name == "check"]


@pytest.mark.parametrize(
    ("question", "check", "expected"),
    [
        ("Find x, and check it.", "{check: x <= 3*b}", ["safe"]),
        ("Find x.", "{check: x <= 3*b}", []),
        ("Find x, and check it.", "{check: x <= b}", []),
        ("Will the rod pass?", "{check: x <= b, verdict: [it passes, it jams]}", ["it jams"]),
    ],
)
def test_the_box_gives_the_result_of_a_check_that_was_asked_for(question, check, expected):
    assert verdicts(own(f"{{let: x = 2*a}}, {check}", f"question: {question}")) == expected


def test_a_procedures_verdict_is_boxed_in_its_own_words():
    [said] = verdicts(solve_with("spring.analysis", SPRING, "question: Check that it does not close solid."))
    assert "the coils do not touch" in said


def test_a_check_that_revises_the_size_says_so():
    given = "P: 48 kN, sigma_t: 65 MPa, tau: 50 MPa, sigma_c: 130 MPa"
    solved = solve_text(f"use: cotter.sleeve\ngiven: {{{given}}}\nquestion: Check the sleeve.", revise=True)
    assert verdicts(solved) == ["the first size fails, and is revised"]


@pytest.mark.parametrize(
    ("check", "printed"), [("a > b", "2 mm < b"), ("b < a", "3 mm > a"), ("a > 2 mm", "2 mm ≤ 2 mm")]
)
def test_a_failed_strict_test_has_a_strict_sign_unless_its_sides_are_equal(check, printed):
    assert printed in page(own(f"{{let: x = a + b}}, {{check: {check}}}"))


@pytest.mark.parametrize(
    ("step", "words"),
    [
        ("solve: x^2 + a*x = b", "= 1 (taking the positive root)"),
        ("solve: x^2 + a*x = b, between: [-9, 0]", "= -3 (taking the negative root)"),
        ("solve: x^2 + b = 2*a*x, between: [2, 9]", "= 3 (taking the larger root)"),
        ("solve: x^2 + b = 2*a*x, between: [0, 2]", "= 1 (taking the smaller root)"),
        ("solve: x^2 + 4 = 2*a*x", "= 2 (the roots are equal)"),
    ],
)
def test_a_quadratic_says_which_root_it_takes(step, words):
    assert words in page(own(f"{{{step}}}", given="a: 2, b: 3"))


def test_a_size_from_a_table_is_taken_and_not_said():
    given = "W: 500 N, delta: 25 mm, C: 8, tau: 350 MPa, G: 84 GPa, wire: swg"
    text = page(solve_with("spring.design", given, "published: {d: 5.385 mm}"))
    assert "5.87 mm, taken as 5.893 mm (SWG 4)" in text


@pytest.mark.parametrize(("typed", "words"), [("yes", "(oiled)"), ("no", "(not oiled)")])
def test_a_switch_of_own_steps_is_put_in_words(typed, words):
    solved = own("{when: oiled = yes, let: x = a}, {let: y = 2*a}", given=f"a: 2 mm, oiled: {typed}")
    assert f"Given a = 2 mm {words}, find" in plain_text(entry(solved).statement[0].parts).replace("\xa0", " ")
    assert plain_text(entry(solved).given[-1].value) == words.strip("()")


@pytest.mark.parametrize(
    ("meanings", "expected"),
    [
        (["tensile load", "load", "axial load"], ["load"]),
        (["length of the weld", "weld length"], ["length of the weld"]),
        (["pin diameter", "power", "rod diameter"], ["pin or rod diameter", "power"]),
        (["angle of twist", "angle of wrap"], ["angle of twist", "angle of wrap"]),
    ],
)
def test_a_symbols_meanings_are_not_repeated(meanings, expected):
    assert [plain_text(one) for one in condensed([(Words(one),) for one in meanings])] == expected
