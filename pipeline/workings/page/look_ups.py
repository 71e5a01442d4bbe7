"""What is taken from a table, as a sentence: "From IS 4218, take M27 (core diameter 23.319 mm)"."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from workings.engine.datatable import DataTable
from workings.engine.steps import Adopt, LookUp, Text
from workings.engine.units import Quantity
from workings.notation.values import in_words, value_latex
from workings.page.equations import Equations, in_series
from workings.prose.blocks import Inlines, Maths, Words


def look_up(step: LookUp, equations: Equations) -> Inlines:
    reason = (*equations.words(step.reason), Words(", ")) if step.reason else ()
    taken = in_series([named(name, value, equations) for name, value in step.values])
    return (*opening(step.table, equations), *reason, Words("take "), *taken, Words("."))


def changes_nothing(step: Adopt, same_row: Sequence[LookUp]) -> bool:
    """Whether the value was in the table already, and the table has no more to say of it."""
    return step.value == step.calculated and not (step.called or step.reason or same_row)


def size_from_table(step: Adopt, table: DataTable, same_row: Sequence[LookUp], equations: Equations) -> Inlines:
    """`same_row` are the look-ups that read on along the row of the size."""
    if changes_nothing(step, same_row):
        return (*opening(table, equations), *named(step.name, step.value, equations), Words(" is a standard size."))
    others = [pair for one in same_row for pair in one.values]
    if step.called:
        taken: Inlines = (Words(step.called),)
        others = list(_not_in(step.called, [(step.name, step.value), *others]))
    else:
        taken = named(step.name, step.value, equations)
    details = in_series([_described(name, value, equations) for name, value in others], last=", ")
    brackets = (Words(" ("), *details, Words(")")) if details else ()
    reason = (Words(", "), *equations.words(step.reason)) if step.reason else ()
    return (*opening(table, equations), Words("take "), *taken, *brackets, *reason, Words("."))


def named(name: str, value: Quantity | str, equations: Equations) -> Inlines:
    if isinstance(value, Quantity):
        return (Maths(f"{equations.symbol(name).latex} = {value_latex(value)}"),)
    meaning = equations.meaning(name) or (Words(name.replace("_", " ")),)
    return (*meaning, Words(f" {in_words(name, value, equations.solution.meanings)}"))


def in_a_sentence(name: str, word: str, equations: Equations) -> Inlines:
    """A result in words that no reason leads up to."""
    meaning = equations.meaning(name) or (Words(name.replace("_", " ")),)
    return (Words("The "), *meaning, Words(f" is {in_words(name, word, equations.solution.meanings)}."))


def _described(name: str, value: Quantity | str, equations: Equations) -> Inlines:
    meaning = equations.meaning(name)
    if not (meaning and isinstance(value, Quantity)):
        return named(name, value, equations)
    if name in equations.names_substituted:
        return (*meaning, Words(" "), *named(name, value, equations))
    return (*meaning, Words(" "), Maths(value_latex(value)))


def _not_in(called: str, values: Iterable[tuple[str, Quantity | str]]) -> Iterable[tuple[str, Quantity | str]]:
    """M27 says already that the diameter is 27 mm."""
    said = re.findall(r"\d[\d./]*", called)
    return (
        pair for pair in values if (f"{pair[1].number:g}" if isinstance(pair[1], Quantity) else pair[1]) not in said
    )


def opening(table: DataTable, equations: Equations) -> Inlines:
    if table.citation:
        return (Words("From "), *equations.words(Text(table.citation)), Words(", "))
    return (Words("From the table “"), *equations.words(Text(table.title)), Words("”, "))
