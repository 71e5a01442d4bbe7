"""Simultaneous equations, trials and rearrangements."""

import pytest

from support import assert_calculator_true, number, page, refusal, solve_text
from workings.engine.sheet import Sheet
from workings.engine.text import formula_text
from workings.spec.quantities import read_quantity

LAME = "r: 200 mm, R: 300 mm, p: 80 MPa", "[p = b/r^2 - a, 0 = b/R^2 - a]"


def spec(given, solve, more=""):
    return f"given: {{{given}}}\nsteps:\n- solve: {solve}\n  {more}"


@pytest.mark.parametrize(
    ("given", "equations", "more", "answers"),
    [
        (*LAME, "", {"a": "64 N/mm²", "b": "5.76 × 10⁶ N"}),
        (*LAME, "unit: kN", {"a": "64 N/mm²", "b": "5760 kN"}),
        ("W: 9 kN, a: 2 m, L: 6 m", "[A + B = W, B*L = W*a]", "", {"A": "6000 N", "B": "3000 N"}),
        ("H: -30 N, V: -40 N", "[R*cos(t) = H, R*sin(t) = V]", "", {"R": "50 N", "t": "233.13°"}),
        ("A: 21 mm^2, s: 4 mm", "[x*y = A, x - y = s]", "", {"x": "7 mm", "y": "3 mm"}),
        ("s: 10", "[x*y = 21, x + y = s]", "between: [5, 10]", {"x": "7", "y": "3"}),
        ("r: 5 mm, k: 7 mm^2", "[x^2 + y^2 = r^2, x^2 - y^2 = k]", "", {"x": "4 mm", "y": "3 mm"}),
        ("d: 20 deg", "[a + b = 90, a - b = d]", "", {"a": "55°", "b": "35°"}),
        ("s: 1", "[3*x + 7*y = s, 6*x - 11*y = 2]", "", {"x": "0.3333", "y": "0"}),
        ("s: 2", "[x + y = s, x + 1.0001*y = 2.0003]", "", {"x": "-1", "y": "3"}),
        ("s: 3", "[a + b = s, b + c = 5, c + d = 7, d + 2*a = 6]", "", {"a": "1", "b": "2", "c": "3", "d": "4"}),
        ("s: 6", "[x*y = 2, y*z = s, x*z = 3]", "", {"x": "1", "y": "2", "z": "3"}),
        ("N: 900 rpm", "[A + B = N, A = 2*B]", "", {"A": "600 rpm", "B": "300 rpm"}),
        ("d: 2 cm", "[a + b = d + 10, a = 2*b]", "empirical: {d: mm}\n  unit: mm", {"a": "20 mm", "b": "10 mm"}),
        ("P: [2 N, 4 N], L: 4 m, x: [1 m, 3 m]", "[A + B = sum(P), B*L = sum(P*x)]", "", {"A": "2.5 N", "B": "3.5 N"}),
    ],
)
def test_unknowns_and_their_units(given, equations, more, answers):
    solved = solve_text(spec(given, equations, more))
    assert {name: str(solved.solution.results[name].value) for name in answers} == answers
    assert_calculator_true(solved)


@pytest.mark.parametrize(
    ("equations", "message"),
    [
        ("[x + y = s, 2*x + 2*y = 2*s]", "follows from the others, so many values"),
        ("[x + y = s, x + y = 1]", "contradict each other"),
        ("[x*y = s, 2*x*y = 2*s]", "follows from the others or contradicts them"),
        ("[x*y = 21, x + y = s]", "more than one solution (x = 3, y = 7; x = 7, y = 3)"),
        ("[x*y = 99, x + y = s]", "no values of `x` and `y` were found"),
        ("[x + y + z = s, x = y]", "2 equations cannot find the 3 unknowns"),
        ("[x = s, 2*x = 3]", "have only `x` to find"),
        ("[x + y = 1, s = 10]", "equation 2 has none of the unknowns"),
        ("[x + y = 1 mm, x - y = 1 N]", "cannot"),
        (str([f"x_{i} = {i}" for i in range(13)]), "limit of 12 simultaneous equations"),
    ],
)
def test_equations_with_no_one_solution(equations, message):
    assert message in refusal(spec("s: 10", equations))


@pytest.mark.parametrize(
    ("given", "equations", "answers"),
    [
        ("W: 9 kN, a: 2 m, L: 6 m", "[A + B = W, B*L = W*a]", {"A": "6 kN", "B": "3 kN"}),
        ("W: 900 lb, a: 4 ft, L: 12 ft", "[A + B = W, B*L = W*a]", {"A": "600 lb", "B": "300 lb"}),
        ("P: 200 kN, A: 500 mm^2, E: 200 GPa, F: 100 GPa", "[P = s*A + 2*t*A, s/E = t/F]", {"s": "200 N/mm²"}),
        ("P: 6 kW, N: 300 rpm, r: 200 mm", "[P = 2*pi*N*(T - S)*r/60, T = 3*S]", {"S": "0.4775 kN"}),
    ],
)
def test_unknowns_in_typed_units(given, equations, answers):
    solved = solve_text(spec(given, equations), units="typed")
    assert {name: str(solved.solution.results[name].value) for name in answers} == answers
    assert_calculator_true(solved)


def test_the_working_reads_as_by_hand():
    text = page(solve_text(spec("s: 13", "[2*x + 3*y = s, 5*x - 2*y = 4]")))
    assert "2x + 3y = 13 … (1) 5x - 2y = 4 … (2) Eliminating y, (1) × 2 + (2) × 3 gives: 19x = 38" in text
    assert "Substituting in (1): y = (13 - 2 × 2)/3 = 3" in text


def test_the_answers_keep_the_order_of_their_names():
    solved = solve_text(spec("s: 2", "[I_1 + 7*I_2 = 9, I_1 - 3*I_2 = s]"))
    assert solved.answers == ("I_1", "I_2")


def test_a_students_first_unknown_is_followed_into_the_second():
    sheet = Sheet(overrides={"x": read_quantity("5")})
    assert sheet.solve_together(["2*x + 3*y = 13", "5*x - 2*y = 4"]) == {"x": 5, "y": 1}


def test_a_polynomial_is_written_out_before_its_trials():
    solved = solve_text(spec("a: 2, b: 5", "x^2 = a + b/x"))
    assert number(solved, "x") == 2.095  # Newton's own example: 2.0945515.
    assert "x³ - 2x - 5 = 0 By trial: Trial x LHS 1 2 -1 2 2.1 0.061" in page(solved)


@pytest.mark.parametrize(
    ("equation", "formula"),
    [
        ("-a*x = -b", "b/a"),
        ("a*(-x) = -b", "b/a"),
        ("-a*x - b = c", "-(c + b)/a"),
        ("x/(-2) = a - b", "2*(b - a)"),
        ("c - (-3) - x = a", "c + 3 - a"),
        ("exp(-x/a) = b", "-a*ln(b)"),
        ("a*x + c = b*x + 1", "(c - 1)/(b - a)"),
        ("c - a*(x - b) = 0", "c/a + b"),
    ],
)
def test_a_rearrangement_has_no_double_negative(equation, formula):
    solved = solve_text(spec("a: 2, b: 5, c: 7", equation))
    assert formula_text(solved.solution.steps[-1].formula) == formula


@pytest.mark.parametrize(
    ("given", "equation", "root"),
    [
        ("a: 2 m, P: 30 N, k: 0.01 N/mm", "if(x < a, k*x, 2*k*x - k*a) = P", 2500),
        ("C: [60, 60], t: [1, 2]", "sum(C/(1 + x)^t) = 100", 0.1307),
        ("y: 0.5", "tanh(x) = y", 0.5493),
    ],
)
def test_the_unknown_may_stand_inside_a_function(given, equation, root):
    assert number(solve_text(spec(given, equation)), "x") == root
