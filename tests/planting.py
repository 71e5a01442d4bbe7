"""Plant slips by editing a formula's text or a given, with no help from the search, and see what it makes of them.

Run this file to measure the figures that docs/exams.md gives.
"""

import math
import random
import re
from collections import Counter
from pathlib import Path
from unittest.mock import patch

from workings.course.solved_course import context_of
from workings.engine.sheet import Sheet
from workings.engine.units import Quantity
from workings.errors import SpecError
from workings.papers.plan import planned
from workings.slips.search import Search
from workings.slips.written import read_written
from workings.solving.question import solve_question
from workings.spec.course import load

SPECS = Path(__file__).parents[1] / "specs"
UNCONVERTED = {"kN": "N", "kW": "W", "N*m": "N*mm", "N m": "N mm", "N·m": "N·mm", "GPa": "MPa", "m": "mm", "mA": "A"}
STRESSES = ("sigma_t", "sigma_c", "tau")
# Each keeps the formula's dimensions, which the engine checks.
EDITS = [
    ("factor", r"(?<=/)(2|4|16|32)\b(?![.^])", lambda found: "1"),
    ("factor", r"(?<![\w.^/])(60|2|4|16)(?=\*)", lambda found: f"{found[0]}*{1 / int(found[0]):.8f}"),
    ("factor", r"(?<=[*/])(fos|n|K)\b(?![\^(])", lambda found: "1"),
    ("radius", r"(?<![\w.])[dD]\b(?! =)", lambda found: f"(2*{found[0]})"),
    ("radius", r"(?<![\w.])[dD]\b(?! =)", lambda found: f"({found[0]}/2)"),
    ("power", r"\b([dD])\^([234])", lambda found: f"({found[1]}^{int(found[2]) - 1}*(1 mm))"),
    ("sign", r" - ", lambda found: " + "),
    ("sign", r" \+ ", lambda found: " - "),
    ("angle", r"\b(sin|cos|tan)\((\w+)\)", lambda found: f"{found[1]}({found[2]}*57.29578)"),
    *(("wrong-value", rf"\b{a}\b(?! =)", lambda _, b=b: b) for a in STRESSES for b in STRESSES if a != b),
]


def problems(only_on_papers):
    for course in load(SPECS):
        context = context_of(course)
        on_papers = {one.id for paper in course.papers.values() for one in planned(paper, course).questions}
        for question in course.questions:
            if question.is_problem and (question.id in on_papers or not only_on_papers):
                plain = question.as_variant({})
                try:
                    yield solve_question(plain, context), context
                except SpecError:
                    # It needs the size that its teacher adopted.
                    continue


def rewriting(change):
    """Pass the text of each `let` and `solve` through `change`."""

    def wrapped(verb):
        return lambda sheet, text, *more, **named: verb(sheet, change(text), *more, **named)

    return patch.multiple(Sheet, let=wrapped(Sheet.let), solve=wrapped(Sheet.solve))


def choosing_wrongly(wrong_name):
    govern = Sheet.govern

    def flipped(sheet, name, way, *more, **named):
        return govern(sheet, name, {"min": "max", "max": "min"}[way] if name == wrong_name else way, *more, **named)

    return patch.object(Sheet, "govern", flipped)


def plantings(solved, context):
    """Each is a kind, what was done, the question, and a patch to solve it under."""
    question, texts = solved.question, []
    with rewriting(lambda text: texts.append(text) or text):
        solve_question(question, context)
    for text in dict.fromkeys(texts):
        for kind, pattern, change in EDITS:
            edited = re.sub(pattern, change, text, count=0 if kind in ("radius", "wrong-value") else 1)
            if edited != text:
                yield kind, edited, question, rewriting(lambda one, a=text, b=edited: b if one == a else one)
    for name, typed in question.given.items():
        number, _, unit = str(typed).partition(" ")
        if unit in UNCONVERTED:
            edited = f"{number} {UNCONVERTED[unit]}"
            yield "power-of-ten", f"{name}: {edited}", question.as_variant({name: edited}), rewriting(str)
    for step in solved.solution.steps:
        if getattr(step, "label", "") and step.governs:
            yield "wrong-choice", step.name, question, choosing_wrongly(step.name)


def as_calculated(solved, name):
    result = solved.solution.results.get(name)
    value = result and (result.calculated or result.value)
    return value if isinstance(value, Quantity) and value.number else None


def measure(per_problem, seed=1, only_on_papers=False, figures=4):
    """Counts of what was tried and found, and the slips that were missed."""
    chance, counts, missed = random.Random(seed), Counter(), []
    for right, context in problems(only_on_papers):
        searches = {}

        def kinds(name, number, unit, right=right, searches=searches):
            search = searches[name] = searches.get(name) or Search(right, [name])
            answer = read_written(name, f"{number:.{figures - 1}e} {unit.text}", right.solution)
            return None if search.is_right(answer) else [slip.kind for slip in search.explaining([answer])]

        names = [name for name in reversed(right.answers) if as_calculated(right, name)]
        ways, planted = list(plantings(right, context)), 0
        chance.shuffle(ways)
        for kind, what, question, edit in ways:
            if planted == per_problem:
                break
            try:
                with edit:
                    wrong = solve_question(question, context)
            except SpecError:
                continue
            pairs = ((name, as_calculated(wrong, name), as_calculated(right, name)) for name in names)
            changed = [(n, a) for n, a, b in pairs if a and abs(a.to(b.unit).number / b.number - 1) > 0.02]
            if changed:
                name, value = changed[0]
                found = kinds(name, value.number, value.unit) or []
                planted += 1
                counts.update(["planted", f"planted {kind}"])
                if kind in found[:2]:
                    counts.update(["found", f"found {kind}"])
                else:
                    missed.append((right.id, kind, what, name, str(value), found))
        for name in list(searches)[:1]:
            value = as_calculated(right, name)
            for _ in range(40):
                found = kinds(name, value.number * math.exp(chance.uniform(-1, 1) * math.log(3)), value.unit)
                counts.update([] if found is None else ["random", "explained"] if found else ["random"])
    return counts, missed


if __name__ == "__main__":
    for written_figures in (4, 3):
        tally, misses = measure(per_problem=8, figures=written_figures)
        print(f"To {written_figures} figures:", dict(sorted(tally.items())), *misses, sep="\n")
