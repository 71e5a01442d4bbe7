"""Random problems of several lines. What the page prints, read back, is true, and the answers are the right ones."""

import math
import random
import re
import statistics

import numpy as np
import pytest

from latex_calculator import keyed_in
from support import number, solve_text
from workings.page.parts import Equation, Prose
from workings.page.questions import entry
from workings.prose.blocks import Grid, plain_text

UNIT = re.compile(r"(?:\\ |\\,)\\mathrm\{(?!rad).*$")
SETTINGS = ["", "units: typed\n"]


def parts_of(solved):
    return [part for stage in entry(solved).stages for part in stage.parts]


def assert_chains_true(solved, at_least):
    """In a = b = c, every piece that is only numbers comes to the last one."""
    read = 0
    for equation in (part for part in parts_of(solved) if isinstance(part, Equation) and part.left):
        pieces = [UNIT.sub("", piece) for row in equation.rows for piece in row.maths.latex.split(" = ")]
        numeric = [piece for piece in pieces if not re.search(r"(?<![\\a-z])[a-zA-Z]|Sigma", piece)]
        for piece in numeric[:-1]:
            assert keyed_in(piece) == pytest.approx(keyed_in(numeric[-1]), rel=5.1e-4, abs=1e-9), piece
            read += 1
    assert read >= at_least


def numbered_equations(solved):
    rows = [row for part in parts_of(solved) if isinstance(part, Equation) for row in part.rows]
    return [row.maths.latex.removeprefix(r"\Rightarrow\ ") for row in rows if "…" in plain_text(row.after)]


def gap(equation, **values):
    left, right = (keyed_in(side, **values) for side in equation.split(" = "))
    return left - right


def coefficients(equation, names):
    origin = dict.fromkeys(names, 0)
    constant = gap(equation, **origin)
    return np.array([*(gap(equation, **origin | {name: 1}) - constant for name in names), -constant])


def grid_rows(solved):
    grid = [part.block for part in parts_of(solved) if isinstance(part, Prose) and isinstance(part.block, Grid)][-1]
    return [[keyed_in(cell[0].latex) for cell in row] for row in grid.rows]


@pytest.mark.parametrize("seed", range(30))
def test_elimination(seed):
    chance = random.Random(seed)
    names, places = "xyz"[: chance.choice([2, 3])], chance.choice([0, 0, 1, 3])
    rows = np.array([[round(chance.uniform(-9, 9), places) or 1 for _ in range(len(names) + 1)] for _ in names])
    lefts = [" + ".join(f"({a})*{name}" for a, name in zip(row, names, strict=False)) for row in rows]
    equations = [f"{left} = {row[-1]}" for left, row in zip(lefts, rows, strict=True)]
    solved = solve_text(f"steps: [{{solve: {equations}}}]")
    right = np.linalg.solve(rows[:, :-1], rows[:, -1])
    assert [number(solved, name) for name in names] == pytest.approx(right, rel=5.1e-4, abs=1e-12)
    assert_chains_true(solved, 1)
    printed = [coefficients(equation, names) for equation in numbered_equations(solved)]
    assert np.array(printed[: len(names)]) == pytest.approx(rows * np.sign(printed[: len(names)] / rows)[:, :1])
    sentences = [plain_text(part.block.parts) for part in parts_of(solved) if isinstance(part, Prose)]
    ways = [way[1] for sentence in sentences if (way := re.fullmatch("Eliminating ., (.*) gives:", sentence))]
    assert ways
    for way, result in zip(ways, printed[len(names) :], strict=False):
        arithmetic = re.sub(r"\((\d)\)", r"rows[\1 - 1]", way).replace("×", "*").replace("−", "-")
        assert eval(arithmetic, {"rows": printed}) == pytest.approx(result, rel=5.1e-4, abs=1e-9), way


@pytest.mark.parametrize("seed", range(8))
def test_substitution(seed):
    chance = random.Random(seed)
    power, speed, mu, angle = (round(chance.uniform(*span), 2) for span in [(1, 90), (2, 30), (0.05, 0.5), (90, 220)])
    given = f"{{P: {power} kW, v: {speed} m/s, mu: {mu}, theta: {angle} deg}}"
    solved = solve_text(f"{SETTINGS[seed % 2]}given: {given}\nsteps:\n- solve: [P = (T - S)*v, T/S = exp(mu*theta)]")
    ratio = math.exp(mu * math.radians(angle))
    slack = 1000 * power / speed / (ratio - 1)
    assert (number(solved, "T"), number(solved, "S")) == pytest.approx((ratio * slack, slack), rel=5.1e-4)
    assert_chains_true(solved, 2)


@pytest.mark.parametrize("seed", range(12))
def test_trials(seed):
    chance = random.Random(seed)
    a, b = round(chance.uniform(1, 90), 1), round(chance.uniform(2, 9), 2) * 10 ** chance.randrange(5)
    equation = chance.choice(["x^3 = a*x + b", "b/x^3 + a/x^2 = 7", "x*ln(x) = b + a", "exp(x/a) = b - x"])
    solved = solve_text(f"given: {{a: {a}, b: {b:g}}}\nsteps: [{{solve: {equation}}}]")
    last = [part for part in parts_of(solved) if isinstance(part, Equation)][-2]
    sides = [*([last.left.latex] if last.left else []), *last.rows[0].maths.latex.split(" = ")]
    trials = grid_rows(solved)
    for _, x, *printed in trials:
        assert [keyed_in(side, x=x) for side in sides][: len(printed)] == pytest.approx(printed, rel=5.1e-4)
    low, high = (row[2] - sum(row[3:]) for row in trials[:2])
    assert low * high < 0
    assert trials[0][1] < trials[2][1] == number(solved, "x") < trials[1][1]


@pytest.mark.parametrize("seed", range(10))
def test_lists(seed):
    chance = random.Random(seed)
    count = chance.choice([2, 3, 5, 12])
    loads, arms = ([round(chance.uniform(1, 9), 3) for _ in range(count)] for _ in range(2))
    given = f"{{P: [{', '.join(f'{p} kN' for p in loads)}], x: [{', '.join(f'{x} m' for x in arms)}]}}"
    lets = ["M = P*x", "c = sum(P*x)/sum(P)", "s = sqrt(mean((x - mean(x))^2))", "n = ceil(max(x)/min(x) + 0.5)"]
    solved = solve_text(f"{SETTINGS[seed % 2]}given: {given}\nsteps: {[{'let': let} for let in lets]}")
    assert_chains_true(solved, 5)
    for _, load, arm, moment in grid_rows(solved):
        assert load * arm == pytest.approx(moment, rel=5.1e-4)
    assert number(solved, "c") == pytest.approx(1000 * np.average(arms, weights=loads), rel=5.1e-4)
    assert number(solved, "s") == pytest.approx(1000 * statistics.pstdev(arms), rel=5.1e-4)


@pytest.mark.parametrize("seed", range(10))
def test_interpolation(seed):
    chance = random.Random(seed)
    xs, ys = (sorted(chance.sample(range(-20, 60), 3)) for _ in range(2))
    cells = [[round(chance.uniform(100, 900), 1) for _ in ys] for _ in xs]
    x, y = round(chance.uniform(xs[0], xs[-1]), 2), round(chance.uniform(ys[0], ys[-1]), 2)
    rows = [[a, b, cells[i][j]] for i, a in enumerate(xs) for j, b in enumerate(ys)]
    chance.shuffle(rows)
    solved = solve_text(
        f"tables: {{t: {{columns: [x, y, z], rows: {rows}}}}}\n"
        f"steps: [{{look-up: t, interpolate: {{x: {x}, y: {y}}}, take: {{z: z}}}}]"
    )
    assert_chains_true(solved, 3)
    assert number(solved, "z") == pytest.approx(np.interp(x, xs, [np.interp(y, ys, row) for row in cells]), rel=6e-4)
