import pytest

import workings
from support import assert_calculator_true, number, page, refusal, solve_text

LOADS = "P: [3 kN, 4 kN, 5 kN], x: [0, 2 m, 3 m], a: 1 m"


def spec(given, *lets):
    return f"given: {{{given}}}\nsteps: {[{'let': let} for let in lets]}"


@pytest.mark.parametrize(
    ("given", "formula", "answer"),
    [
        ("a: 3 m, b: -3000 mm", "atan2(a, b)", "135°"),
        ("a: -3 m, b: -3 m", "atan2(a, b)", "-135°"),
        ("a: -3 m, b: 0 m", "atan2(a, b)", "-90°"),
        ("a: 0.3, b: 0.1", "floor(a/b)", "3"),
        ("a: 2 m, b: 300 mm", "ceil(a/b)", "7"),
        ("a: 1", "cosh(a) - sinh(a)", "0.3679"),
        ("a: 2 m, P: 3 N", "if(a > 3 m, P*a, 0)", "0 N·mm"),
        ("a: 2", "if(1 < a < 2 or a = 5, 1, if(a >= 2 and a != 3, 20, 30))", "20"),
        ("a: 0", "if(a = 0, 1, 1/a)", "1"),
        ("floor: 3, sum: 4, mean: 5, tanh: 1", "floor + sum + mean(mean, tanh)", "10"),
        (LOADS, "sum(P*x)/sum(P)", "1917 mm"),
        (LOADS, "max(P*(a - x))", "3 × 10⁶ N·mm"),
        (LOADS, "sum(if(x > a, P, 0))", "9000 N"),
        (LOADS, "mean(max(x, a))", "2000 mm"),
    ],
)
def test_values(given, formula, answer):
    solved = solve_text(spec(given, f"y = {formula}"))
    assert str(solved.solution.results["y"].value) == answer
    assert_calculator_true(solved)


@pytest.mark.parametrize(
    ("given", "formula", "message"),
    [
        ("a: [1, 2], b: [1, 2, 3]", "a*b", "`a` has 2 and `b` has 3"),
        ("a: [1, 2], b: [1, 2, 3]", "sum(a*b)", "`a` has 2 and `b` has 3"),
        ("a: [1 m, 2 N]", "2*a", "has both"),
        ("a: 1", "sum(a)", "two or more values, or a list"),
        ("a: 1", "if(a, 1, 2)", "if() takes a comparison and two values"),
        ("a: 1 m, P: 1 N", "if(a > 0, a, P)", "cannot choose between"),
        ("a: 2.5 mm", "ceil(a)", "`adopt` it"),
        ("a: 0", "atan2(a, a)", "has no value"),
        (f"a: {[1] * 101}", "sum(a)", "limit of"),
        (f"a: {[1] * 50}", "sum(a*sum(a*sum(a)))", "limit of"),
    ],
)
def test_refusals(given, formula, message):
    assert message in refusal(spec(given, f"y = {formula}"))


def test_a_branch_shows_sides_that_can_be_told_apart():
    text = page(solve_text(spec("a: 100.002, b: 50.002", "y = if(a < 2*b, a + 1, 0)")))
    assert "Since a = 100.002 < 2b = 2 × 50.002 = 100.004: y = a + 1" in text


def test_formulas_over_the_same_lists_share_a_table():
    text = page(solve_text(spec(LOADS, "e = x - a", "M = P*e")))
    assert text.count("No. x (mm)") == 1
    assert "1 0 3000 -1000 -3 × 10⁶ 2 2000 4000 1000 4 × 10⁶" in text


def test_a_rule_of_thumb_takes_a_list_in_its_own_units():
    rule = "empirical: {d: cm}, unit: mm"
    lets = f"[{{let: 't = if(d > 5, 2*d, 9)', {rule}}}, {{let: s = sum(sqrt(d)), {rule}}}]"
    solved = solve_text("given: {d: [40 mm, 90 mm]}\nsteps: " + lets)
    assert [item.number for item in solved.solution.results["t"].value] == [9, 18]
    assert number(solved, "s") == 5


@pytest.mark.parametrize("assume", [{"F_2": "1 kN"}, {"F": "[6 kN, 1 kN, 10 kN]"}])
def test_a_students_element_is_followed_through(tmp_path, assume):
    (tmp_path / "q.yaml").write_text("id: q\nmarks: 4\n" + spec(LOADS, "F = 2*P", "W = sum(F)"))
    [answer] = workings.solve(tmp_path / "q.yaml", assume=assume)
    assert answer.values["W"].value == 17000
    [table] = [step for step in answer.steps if step.kind == "list"]
    assert table.lines == ("2*3000", "2*4000", "2*5000")
    assert table.marks > 0
