"""A paper's scheme of valuation; or a class's, which gives the method once and each student's values apart."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from workings.page.cues import data_used, terms
from workings.page.paper_rows import Asked, Or, Rubric
from workings.page.parts import PrintedQuestion
from workings.page.scheme import Scheme, SchemeItem, scheme
from workings.page.script import Script
from workings.prose.blocks import Inlines
from workings.solving.solved import SolvedQuestion

_METHOD = (
    "A right formula with a wrong value earns half the item's marks, less any quarter. Count a slip once: later "
    "items that follow rightly from it earn in full. Accept values within 2 % in any unit, a size as calculated or the "
    "next on the safe side, and any reasonable assumption that is stated. Where too many are answered, count the best."
)
_NOTES = {
    "whole": _METHOD,
    "common": f"Each student's expected values and marks are on a sheet of their own, after these pages. {_METHOD}",
    "sheet": "The formulas and the points of theory answers that are not here are in the class's scheme.",
}


@dataclass(frozen=True)
class Valued:
    """`cues` follow the items, with what an examiner would otherwise look up in the key."""

    title: str
    scheme: Scheme
    cues: tuple[Inlines, ...] = ()
    kind: Literal["question"] = "question"

    @property
    def cue_title(self) -> str:
        return "Data" if self.scheme.is_problem else "Look for"


@dataclass(frozen=True)
class Valuation:
    script: Script
    rows: tuple[Rubric | Or | Valued, ...]
    part: Literal["whole", "common", "sheet"] = "whole"

    @property
    def note(self) -> str:
        return _NOTES[self.part]

    @property
    def questions(self) -> list[Valued]:
        return [row for row in self.rows if isinstance(row, Valued)]


def valuation(script: Script, solved: Mapping[str, SolvedQuestion]) -> Valuation:
    rows = (_valued(row.entry, solved[row.entry.id]) if isinstance(row, Asked) else row for row in script.rows)
    return Valuation(script, tuple(rows))


def _valued(entry: PrintedQuestion, solved: SolvedQuestion) -> Valued:
    found = scheme(solved, entry.label, entry.marks)
    cues = [cue for part in solved.leaves for cue in data_used(part, found)]
    if solved.question.scheme:
        cues = terms(entry, found)
    items = [replace(item, also_accept=_not_shown(item)) for item in found.items]
    return _with_items(Valued(entry.title, found, tuple(dict.fromkeys(cues))), items)


def _not_shown(item: SchemeItem) -> tuple[Inlines, ...]:
    """A size as calculated stands in its value, as in "39.07 mm, say 40 mm", and the note accepts it."""
    calculated = {line[:1] for line in item.values}
    return tuple(line for line in item.also_accept if line not in calculated)


def for_class(students: Sequence[Valuation]) -> list[Valuation]:
    """The scheme that all share, which has nobody's values, and then a sheet for each student."""
    first, shared = students[0], dict[str, Valued]()
    for row in (row for one in students for row in one.questions):
        if row.scheme.id not in shared:
            shared[row.scheme.id] = _with_items(
                row, [replace(one, values=(), also_accept=()) for one in row.scheme.items]
            )
        first_seen = shared[row.scheme.id]
        shared[row.scheme.id] = replace(first_seen, cues=tuple(cue for cue in first_seen.cues if cue in row.cues))
    rows = [shared[row.scheme.id] if isinstance(row, Valued) else row for row in first.rows]
    if len({tuple(row.scheme.id for row in one.questions) for one in students}) > 1:
        # Drawn questions have no one number, so they go by their titles.
        rows = [replace(row, scheme=replace(row.scheme, label="")) for row in shared.values()]
    common = Valuation(replace(first.script, roll="", student=""), tuple(rows), "common")
    return [common, *(_sheet(one, shared) for one in students)]


def _sheet(student: Valuation, shared: Mapping[str, Valued]) -> Valuation:
    rows: list[Rubric | Or | Valued] = []
    for row in student.rows:
        if not isinstance(row, Valued):
            rows.append(row)
            continue
        usual, own = shared[row.scheme.id].scheme.items, row.scheme.items
        known = {formula for item in usual for formula in item.formulas}
        items = [replace(one, formulas=tuple(f for f in one.formulas if f not in known)) for one in own]
        cues = tuple(cue for cue in row.cues if cue not in shared[row.scheme.id].cues)
        rows.append(replace(_with_items(row, [] if own == usual else items), cues=cues))
    return Valuation(student.script, tuple(rows), "sheet")


def _with_items(row: Valued, items: Sequence[SchemeItem]) -> Valued:
    return replace(row, scheme=replace(row.scheme, items=tuple(items)))
