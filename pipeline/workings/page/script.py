"""A question paper as one set or student gets it, with every answer."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from workings.course.marks import marks_in_words
from workings.engine.steps import Text
from workings.page.parts import PrintedQuestion
from workings.page.questions import entry
from workings.papers.plan import Part, Plan
from workings.prose.blocks import Inlines
from workings.prose.reader import read_line
from workings.solving.solved import SolvedQuestion

_COUNTS = "one two three four five six seven eight nine ten eleven twelve".split()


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
    title: str
    duration: str | None
    date: str | None
    full_marks: float
    instructions: tuple[Inlines, ...]
    columns: tuple[str, ...]
    sections: tuple[ScriptSection, ...]
    marks_by_outcome: Mapping[str, float]
    marks_by_level: Mapping[str, float]
    set_name: str = ""
    roll: str = ""
    student: str = ""

    @property
    def entries(self) -> list[PrintedQuestion]:
        return [one for section in self.sections for place in section.places for one in place.entries]


def script(
    plan: Plan, solved: Mapping[str, SolvedQuestion], set_name: str = "", roll: str = "", student: str = ""
) -> Script:
    paper = plan.paper
    outcomes, levels = (totals if any(totals) else {} for totals in map(plan.marks_by, ("outcome", "level")))
    return Script(
        paper.title,
        paper.duration,
        paper.date,
        plan.full_marks,
        tuple(
            read_line(Text(line, place=paper.where.at("instructions", i))) for i, line in enumerate(paper.instructions)
        ),
        paper.columns,
        tuple(_section(part, solved) for part in plan.parts),
        outcomes,
        levels,
        set_name,
        roll,
        student,
    )


def _section(part: Part, solved: Mapping[str, SolvedQuestion]) -> ScriptSection:
    count, offered = part.to_answer, len(part.slots)
    rubric = (
        f"Answer any {_COUNTS[count - 1] if count <= len(_COUNTS) else count}." if count < offered else "Answer all."
    )
    if count == offered and all(len(slot.questions) == 2 for slot in part.slots):
        rubric = "Answer one of each pair."
    if offered == 1:
        rubric = "Answer one of these." if len(part.slots[0].questions) > 1 else "Answer this question."
    each, total = {slot.marks for slot in part.slots}, marks_in_words(part.full_marks)
    mark_line = f"{marks_in_words(each.pop())} × {count} = {total}" if len(each) == 1 and count > 1 else total
    places = tuple(
        Letter(
            slot.label.removeprefix(str(part.number)),
            tuple(entry(solved[question.id], label, slot.marks) for label, question in slot.labelled),
        )
        for slot in part.slots
    )
    return ScriptSection(part.number, part.title, rubric, mark_line, places)
