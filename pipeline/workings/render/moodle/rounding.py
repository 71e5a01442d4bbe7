"""An examiner can allow for another choice of size, but Moodle cannot. So a question says how its sizes are chosen."""

from __future__ import annotations

from workings.engine import numbers
from workings.engine.numbers import Direction
from workings.engine.steps import Adopt, Solution, Text
from workings.engine.units import Quantity
from workings.notation.symbols import quantity_latex, symbol_latex
from workings.prose.reader import read_line
from workings.prose.records import Inline, Inlines, Maths, Words

_USUAL_STEPS = (1, 5, 2, 10, 0.5, 25, 50, 100, 0.25, 0.1, 0.05, 0.01)


def rounding_rules(solution: Solution, answers: tuple[str, ...]) -> list[Inlines]:
    """A line for each rule, naming the sizes that follow it."""
    sizes: dict[Inlines, dict[str, None]] = {}
    for step in {step.name: step for step in solution.steps if isinstance(step, Adopt)}.values():
        if rule := _rule(step, step.name in answers):
            sizes.setdefault(rule, {})[step.name] = None
    lines = []
    for rule, names in sizes.items():
        line: list[Inline] = [*rule]
        for index, name in enumerate(names):
            line += [Words("; " if index else ": "), *_called(name, solution)]
        lines.append((*line, Words(".")))
    return lines


def _called(name: str, solution: Solution) -> Inlines:
    meaning = solution.meanings.get(name, "")
    meaning = meaning[0].lower() + meaning[1:] if meaning[1:2].islower() else meaning
    return read_line(Text(meaning)) or (Maths(symbol_latex(name, solution.symbols)),)


def _rule(step: Adopt, is_answer: bool) -> Inlines:
    """The record holds no step of rounding, so this finds a usual one that gives the key's size."""
    if step.table:
        return (Words("From the table “"), *read_line(Text(step.table.title)), Words("”"))
    size, calculated = step.value.number, step.calculated.to(step.value.unit).number
    if size == calculated:
        return ()
    way: Direction = "up" if size > calculated else "down"
    for multiple in _USUAL_STEPS:
        if numbers.to_multiple(calculated, multiple, way) == size:
            if multiple == 1:
                return (Words(f"Round {way} to a whole {step.value.unit.readable or 'number'}"),)
            return (Words(f"Round {way} to a multiple of "), Maths(quantity_latex(Quantity(multiple, step.value.unit))))
    return () if is_answer else (Words("Take as "), Maths(quantity_latex(step.value)))
