"""The Given, Assume and Answer blocks of a problem, and what is said with its answer."""

from __future__ import annotations

from dataclasses import dataclass, replace

from workings.engine import steps
from workings.engine.ledger import in_working_units
from workings.engine.steps import Check, Side, Text
from workings.engine.tree import Number, Symbol
from workings.engine.units import Quantity, Value
from workings.notation.values import as_decimal, in_words, is_numeric, value_latex
from workings.page.equations import Equations
from workings.page.parts import Datum
from workings.page.switches import switch_words
from workings.prose.blocks import Inlines, Maths, Words

_FAULTS = {"<": "is not less than", "<=": "is more than", ">": "is not more than", ">=": "is less than"}
_FAULTS |= {"=": "differs from", "!=": "equals"}


@dataclass(frozen=True)
class Data:
    equations: Equations

    def datum(self, name: str, value: Value, converted: Value | None = None) -> Datum:
        solution = self.equations.solution
        meaning = self.equations.words(Text(solution.meanings[name])) if name in solution.meanings else ()
        if not is_numeric(value):
            words = (Words(in_words(name, value, solution.meanings)),)
            return Datum(name, meaning, words if meaning else (Words(f"{name.replace('_', ' ')}: "), *words))
        values = [value_latex(value)]
        if converted and _numbers_differ(value, converted):
            values.append(value_latex(converted))
        else:
            values += as_decimal(value)
        is_named = isinstance(value, Quantity) or name in self.equations.names_substituted
        if not meaning or (is_named and solution.symbols.get(name) != ""):
            values.insert(0, self.equations.symbol(name).latex)
        return Datum(name, meaning, (Maths(" = ".join(values)),))

    def given(self, step: steps.Given) -> list[Datum]:
        """A list of records, such as loads, has an item for each. A switch is no datum: the working shows it."""
        if isinstance(step.value, bool):
            return []
        if step.name not in self.equations.solution.meanings and (words := switch_words(step.name, step.value, {})):
            return [Datum(step.name, (), (Words(words),))]
        whole = self.datum(step.name, step.typed, step.value)
        if step.worked:
            lines = dict.fromkeys(
                self.equations.maths(one, inline=True).latex
                for one in (step.worked.formula, step.worked.substituted)
                if not isinstance(one, Number)
            )
            shown = [self.equations.symbol(step.name).latex, *lines, value_latex(step.value)]
            return [replace(whole, value=(Maths(" = ".join(shown)),))]
        if not (isinstance(step.value, tuple) and any(isinstance(item, dict) for item in step.value)):
            return [whole]
        return [
            Datum(step.name, (*whole.meaning, Words(f" ({index + 1})")), (Maths(value_latex(item)),))
            for index, item in enumerate(step.value)
        ]

    def assumption(self, step: steps.Assume) -> list[Datum]:
        """A switch that is off assumes nothing."""
        if step.in_formula or (step.value is False and not step.reason):
            return []
        found = self.datum(
            step.name, step.value, None if getattr(step.value, "keeps_unit", False) else in_working_units(step.value)
        )
        if step.value is True:
            found = self.statement(step.name)
        if step.reason:
            found = replace(found, value=(*found.value, Words(", "), *self.equations.words(step.reason)))
        return [found]

    def statement(self, name: str) -> Datum:
        """A switch that is on is said in its own words: "Leaves nipped", with no "yes"."""
        meaning = self.equations.solution.meanings.get(name) or name.replace("_", " ").capitalize()
        return Datum(name, (), self.equations.words(Text(meaning)))

    def answer(self, name: str) -> Datum:
        value = self.equations.solution.results[name].value
        if isinstance(value, Quantity) and (sense := self.equations.sense(name, value)):
            datum = self.datum(name, Quantity(abs(value.number), value.unit))
            return replace(datum, value=(*datum.value, *sense))
        return self.datum(name, value)

    def caution(self, step: Check) -> Inlines:
        """A failed check as a sentence, with what its procedure says of it."""
        left, right = self._side(step.left), self._side(step.right)
        remark = (Words(" "), *self.equations.words(step.remark)) if step.remark else ()
        return (*left, Words(f" {_FAULTS[step.operator]} "), *right, Words("."), *remark)

    def _side(self, side: Side) -> Inlines:
        maths = Maths(self.equations.side(side, worked=False))
        meaning = self.equations.meaning(side.formula.name) if isinstance(side.formula, Symbol) else ()
        return (Words("the "), *meaning, Words(" "), maths) if meaning else (maths,)


def _numbers_differ(typed: Value, used: Value) -> bool:
    """MPa and N/mm² are the same number, so that conversion needs no showing."""
    if isinstance(typed, Quantity) and isinstance(used, Quantity):
        return typed.number != used.number
    if isinstance(typed, tuple) and isinstance(used, tuple):
        return any(map(_numbers_differ, typed, used))
    return isinstance(typed, dict) and isinstance(used, dict) and any(_numbers_differ(typed[k], used[k]) for k in typed)
