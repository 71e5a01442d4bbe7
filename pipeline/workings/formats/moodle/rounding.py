"""An examiner can allow for another choice of size, but Moodle cannot. So a question says how its sizes are chosen."""

from __future__ import annotations

from workings.engine import numbers
from workings.engine.names import lowered
from workings.engine.numbers import Direction
from workings.engine.steps import Adopt, Solution, Text
from workings.notation.symbols import quantity_latex, symbol_latex
from workings.prose.blocks import Inline, Inlines, Maths, Words
from workings.prose.reader import read_line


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
    meaning = lowered(solution.meanings.get(name, ""))
    return read_line(Text(meaning)) or (Maths(symbol_latex(name, solution.symbols)),)


def _rule(step: Adopt, is_answer: bool) -> Inlines:
    if step.table:
        return (Words("From the table “"), *read_line(Text(step.table.title)), Words("”"))
    size, calculated = step.value.number, step.calculated.to(step.value.unit).number
    if size == calculated:
        return ()
    way: Direction = "up" if size > calculated else "down"
    if step.multiple and numbers.to_multiple(calculated, step.multiple.number, way) == size:
        if step.multiple.number == 1:
            return (Words(f"Round {way} to a whole {step.value.unit.readable or 'number'}"),)
        return (Words(f"Round {way} to a multiple of "), Maths(quantity_latex(step.multiple)))
    return () if is_answer else (Words("Take as "), Maths(quantity_latex(step.value)))
