"""Solving one problem and making its LaTeX, warm, against two other tools on the same five formulas."""

import statistics
from collections.abc import Iterator
from math import pi
from pathlib import Path

import efficalc
from efficalc.calculation_runner import CalculationRunner
from handcalcs.decorator import handcalc

from benchmarks.timing import COURSE, Row, median_seconds
from workings.course.solved_course import context_of
from workings.formats.latex.documents import Latex
from workings.formats.templates import Templates
from workings.page.questions import entry
from workings.solving.question import solve_question
from workings.spec.course import load


@handcalc(override="long")
def by_handcalcs(p, d, t, n, k_d, sigma_t, tau, sigma_c):
    P_t = (p - d) * t * sigma_t
    P_s = n * k_d * pi / 4 * d**2 * tau
    P_c = n * d * t * sigma_c
    P_solid = p * t * sigma_t
    eta = min(P_t, P_s, P_c) / P_solid
    return eta  # noqa: RET504 (handcalcs prints assignments only)


def _efficalc_sheet() -> None:
    given = {"p": 100, "d": 25, "t": 20, "n": 2, "k_d": 2, r"\sigma_t": 120, r"\tau": 100, r"\sigma_c": 150}
    p, d, t, n, k_d, sigma_t, tau, sigma_c = (efficalc.Input(name, value) for name, value in given.items())
    tearing = efficalc.Calculation("P_t", efficalc.brackets(p - d) * t * sigma_t, "N")
    shearing = efficalc.Calculation("P_s", n * k_d * efficalc.PI / 4 * d**2 * tau, "N")
    crushing = efficalc.Calculation("P_c", n * d * t * sigma_c, "N")
    solid = efficalc.Calculation("P_{solid}", p * t * sigma_t, "N")
    efficalc.Calculation(r"\eta", efficalc.minimum(tearing, shearing, crushing) / solid)


def by_efficalc() -> list[str]:
    return [str(item) for item in CalculationRunner(_efficalc_sheet).calculate_all_items()]


def measure(_: Path) -> Iterator[Row]:
    [course] = load(COURSE)
    question = next(one for one in course.questions if one.id == "butt-20mm-efficiency")
    context, latex = context_of(course), Latex(Templates())

    def by_workings() -> str:
        return latex.filled("single.tex.j2", book={"entries": [entry(solve_question(question, context))]})

    tools = [by_workings, lambda: by_handcalcs(100, 25, 20, 2, 2, 120, 100, 150)[0], by_efficalc]
    for tool, answer in zip(tools, ("62.5", "0.625", "0.625"), strict=True):
        if answer not in str(tool()):
            raise SystemExit(f"a tool did not reach {answer}")
    # The tools take turns, so that a machine whose speed drifts slows them all alike.
    rounds = [[median_seconds(tool, 5) for tool in tools] for _ in range(20)]
    ours, handcalcs, other = (1000 * statistics.median(times) for times in zip(*rounds, strict=True))
    yield Row("Solve one problem, and make its LaTeX", ours, handcalcs, "handcalcs", 1 / 30, "ms")
    yield Row("The same", ours, other, "efficalc", None, "ms")
