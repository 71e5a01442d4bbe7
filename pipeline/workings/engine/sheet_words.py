"""The verbs of a Sheet that work nothing out: words, tables and figures."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace

from workings.engine.datatable import DataTable
from workings.engine.items import split
from workings.engine.steps import (
    Figure,
    Heading,
    Note,
    Omissible,
    Table,
    Text,
)
from workings.engine.units import Quantity, Value
from workings.engine.worked_ledger import WorkedLedger

Words = str | Text
PLACEHOLDER = re.compile(r"\{\{\s*+([^{}\s]*+)\s*+\}\}")


class WordedSheet(WorkedLedger):
    def text(self, words: Words, **extra: Value) -> Text:
        """Fix the placeholders in `words` at their present values, or at those of `extra`."""
        text = Text(words, extra, has_formulas=True) if isinstance(words, str) else words
        quoted = (split(slot)[0] for slot in PLACEHOLDER.findall(text.source))
        names = [name for name in quoted if name in self or name in self.defaults]
        return replace(text, values={**{name: self.value(name) for name in names}, **text.values}) if names else text

    def _optional(self, words: Words | None) -> Text | None:
        return self.text(words) if words else None

    def heading(self, title: Words) -> None:
        self.steps.append(Heading(self.text(title)))

    @contextmanager
    def section(self, title: Words) -> Iterator[None]:
        """A heading that vanishes if nothing is written under it."""
        self.heading(title)
        heading = self.steps[-1]
        yield
        if self.steps[-1] is heading:
            self.steps.pop()

    def note(self, words: Words, *, table: DataTable | None = None) -> None:
        """A `table` from which the words take their constants is printed with the booklet's others."""
        self.steps.append(Note(self.text(words), table))

    @contextmanager
    def unless_asked(self) -> Iterator[None]:
        """The steps within print only if one of them is asked for, is needed by a printed line, or fails."""
        start = len(self.steps)
        yield
        self.steps[start:] = [
            replace(step, aside=step.aside or start + 1) if isinstance(step, Omissible) else step
            for step in self.steps[start:]
        ]

    def with_sense(self, *names: str, words: tuple[str, str] = ("tensile", "compressive")) -> None:
        """Show these results by their size, and the first word if positive or the second if negative."""
        for name in names:
            self.meanings[f"{name}:+"], self.meanings[f"{name}:-"] = words

    def assume(self, name: str, value: Value, why: Words | None = None) -> None:
        self.record_assumption(name, value, self._optional(why))

    def table(
        self, headings: Iterable[Words], rows: Iterable[Iterable[Words | Quantity | float]], marked: Iterable[int] = ()
    ) -> None:
        """A table of working. `marked` rows, counted from 0, are set off as those that govern."""
        cells = tuple(tuple(self.text(cell) if isinstance(cell, str) else cell for cell in row) for row in rows)
        self.steps.append(Table(tuple(map(self.text, headings)), cells, tuple(marked)))

    def summary(self, *names: str) -> None:
        """A design's dimensions, of which the page lists those that were found but are not boxed."""
        names = tuple(name for name in names if name in self)
        rows = tuple(
            (
                self.text(self.meanings.get(name, name)),
                self.text("" if isinstance(self.value(name), str) else f"`{name}`"),
                self.text(f"{{{{ {name} }}}}"),
            )
            for name in names
        )
        self.steps.append(Table(tuple(map(Text, ("Dimension", "Symbol", "Size"))), rows, summarises=names))

    def figure(self, drawing: str, *, states: Iterable[str] | None = None, **extra: Value | float) -> None:
        """Draw from the values so far, and `extra`. The drawing prints ahead of the working.

        With `states`, the figure goes with the question, and labels just those of the names that were given.
        """
        self.steps.append(self._drawn(drawing, states, extra))

    def diagram(self, drawing: str, **extra: Value | float) -> None:
        """A figure that is itself a result, such as a bending moment diagram. It prints where it stands."""
        self.steps.append(replace(self._drawn(drawing, None, extra), in_place=True))

    def _drawn(self, drawing: str, states: Iterable[str] | None, extra: Mapping[str, Value | float]) -> Figure:
        values = {name: default.value for name, default in self.defaults.items()}
        values |= {name: result.value for name, result in self.results.items()}
        values |= {name: Quantity(v) if type(v) in (int, float) else v for name, v in extra.items()}  # type: ignore[misc,arg-type]
        stated = tuple(name for name in states or () if name in self.givens)
        return Figure(drawing, values, dict(self.symbols), states is not None, stated)
