"""A question paper as one set or student gets it, with every answer."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from workings.engine.steps import Text
from workings.page.paper_rows import Asked, Or, PaperRow, mark_line, paper_rows, section_rubric
from workings.page.parts import PrintedQuestion
from workings.papers.plan import Plan
from workings.papers.tree import Branch
from workings.prose.blocks import Inlines
from workings.prose.reader import read_line
from workings.solving.solved import SolvedQuestion
from workings.spec.paper import TAGS

_HEADINGS = {"level": "Level", "outcome": "Outcome", "programme_outcome": "PO", "marks": "Marks"}
# In mm: a character of a question's number, and the gap after the number.
_CHARACTER, _GAP = 2.1, 3.2


@dataclass(frozen=True)
class Letter:
    """A lettered place in a section. Several entries are alternatives."""

    letter: str
    entries: tuple[PrintedQuestion, ...]


@dataclass(frozen=True)
class ScriptSection:
    number: int
    title: str | None
    rubric: str
    mark_line: str
    places: tuple[Letter, ...]


@dataclass(frozen=True)
class Script:
    plan: Plan
    title: str
    duration: str | None
    date: str | None
    full_marks: float
    fields: Mapping[str, str | None]
    boxes: Mapping[str, int]
    instructions: tuple[Inlines, ...]
    rows: tuple[PaperRow, ...]
    outcomes: tuple[tuple[str, Inlines], ...]
    set_name: str = ""
    roll: str = ""
    student: str = ""

    @property
    def entries(self) -> list[PrintedQuestion]:
        return [row.entry for row in self.rows if isinstance(row, Asked)]

    @property
    def has_body(self) -> bool:
        return bool(self.plan.paper.body)

    @property
    def has_usual_numbers(self) -> bool:
        return not (self.has_body or self.plan.paper.numbering)

    @property
    def asks_for_name(self) -> bool:
        return not (self.has_body or self.boxes)

    @property
    def columns(self) -> tuple[str, ...]:
        return tuple(key for key in self.plan.paper.columns if key in TAGS)

    @property
    def column_headings(self) -> list[str]:
        """The last is that of the marks. A paper with no `columns` has none."""
        stated = self.plan.paper.columns
        return [stated.get(key) or _HEADINGS[key] for key in (*self.columns, "marks")] if stated else []

    @property
    def number_widths(self) -> list[float]:
        """In mm, for each level."""
        numbers = [row.numbers for row in self.rows if not isinstance(row, Or)]
        return [
            round(_GAP + _CHARACTER * max(len(pieces[level]) for pieces in numbers if len(pieces) > level), 1)
            for level in range(max(map(len, numbers)))
        ]

    @property
    def marks_by_outcome(self) -> Mapping[str, float]:
        return self.plan.marks_by("outcome")

    @property
    def marks_by_level(self) -> Mapping[str, float]:
        return self.plan.marks_by("level")

    @property
    def totals(self) -> list[tuple[str, Mapping[str, float]]]:
        """The tables that end a key."""
        tables = [(tag, self.plan.marks_by(tag)) for tag in ("outcome", "programme_outcome", "level")]
        return [(tag.replace("_", " ").capitalize(), marks) for tag, marks in tables if marks]

    @property
    def sections(self) -> list[ScriptSection]:
        """A paper of `sections` in two levels, for a course's own templates that take it so."""
        entries = {one.id: one for one in self.entries}
        branches = [node for node in self.plan.root.nodes if isinstance(node, Branch)]
        found = []
        for number, (section, branch) in enumerate(zip(self.plan.paper.sections, branches, strict=False), 1):
            places = tuple(
                Letter("".join(leaves[0].number.levels[1:]), tuple(entries[leaf.question.id] for leaf in leaves))
                for leaves in (place.leaves for place in branch.nodes)
            )
            found.append(ScriptSection(number, section.title, section_rubric(branch), mark_line(branch), places))
        return found


def script(
    plan: Plan, solved: Mapping[str, SolvedQuestion], set_name: str = "", roll: str = "", student: str = ""
) -> Script:
    paper, where = plan.paper, plan.paper.where
    instructions = [Text(line, place=where.at("instructions", i)) for i, line in enumerate(paper.instructions)]
    # An outcome that is written as one line has no label.
    outcomes = [
        (name if words else "", Text(words or name, place=where.at("outcomes", name)))
        for name, words in paper.outcomes.items()
    ]
    return Script(
        plan,
        paper.title,
        paper.duration,
        paper.date,
        plan.full_marks,
        paper.fields,
        paper.boxes,
        tuple(map(read_line, instructions)),
        paper_rows(plan, solved),
        tuple((name, read_line(words)) for name, words in outcomes),
        set_name,
        roll,
        student,
    )
