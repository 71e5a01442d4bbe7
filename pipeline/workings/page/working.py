"""The steps of a solution as numbered stages of equations, sentences, tables and diagrams."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace

from workings.engine import steps
from workings.engine.steps import Figure, Step, Text
from workings.engine.tree import Symbol
from workings.engine.units import Quantity
from workings.notation.symbols import number_latex
from workings.page import long_steps, look_ups
from workings.page.data import Data
from workings.page.equations import Equations, in_series, is_choice
from workings.page.figures import drawing
from workings.page.packing import packed
from workings.page.parts import Equation, Part, Prose, Stage
from workings.prose.blocks import Grid, Inlines, Items, Maths, Paragraph, Words
from workings.prose.reader import read_prose


@dataclass
class _Group:
    title: Inlines = ()
    parts: list[Part] = field(default_factory=list)
    finds: list[str] = field(default_factory=list)


class Working:
    """`stated` are the names that Given and the Answer box hold."""

    def __init__(self, equations: Equations, stated: Collection[str]) -> None:
        self.solution = equations.solution
        self.stated = stated
        self.equations = equations
        self.words = equations.words
        self.groups = [_Group()]
        # The name whose value ends the last equation, so that "say" or a check can run on from it.
        self.just_found: str | None = None
        # Whether the last part is a plain reason, from which the next sentence can run on.
        self.just_reasoned = False

    def stages(self, marked: Sequence[tuple[Step, float]]) -> tuple[Stage, ...]:
        waiting = list(reversed(marked))
        while waiting:
            step, marks = waiting.pop()
            sequels: list[Step] = []
            while waiting:
                following = waiting[-1][0]
                if _reads_on(step, following) or long_steps.shares_table([step, *sequels], following):
                    sequels.append(following)
                    marks += waiting.pop()[1]
                elif _is_within_a_table([step, *sequels], waiting):
                    self.add(*waiting.pop(), ())
                else:
                    break
            self.add(step, marks, sequels)
        numbers = iter(range(1, len(self.groups) + 1))
        return tuple(
            Stage(
                next(numbers) if group.title else None,
                group.title,
                packed(group.parts),
                tuple(group.finds),
            )
            for group in self.groups
            if group.parts
        )

    def add(self, step: Step, marks: float, sequels: Sequence[Step]) -> None:
        if isinstance(step, steps.Heading):
            self.groups.append(_Group(self.words(step.title)))
            self.just_found, self.just_reasoned = None, False
            return
        if isinstance(step, steps.Given | steps.Assume) or (isinstance(step, Figure) and step.in_question):
            parts: list[Part] = []
        elif isinstance(step, steps.Adopt) and step.table and not step.by_teacher:
            rest = [one for one in sequels if isinstance(one, steps.LookUp)]
            if step.name == self.just_found and look_ups.changes_nothing(step, rest):
                # The line above has the size already, and takes the marks.
                parts = [self.groups[-1].parts.pop()]
            else:
                parts = [_sentence(look_ups.size_from_table(step, step.table, rest, self.equations))]
        elif isinstance(step, long_steps.LONG_STEPS):
            parts = long_steps.parts(step, sequels, self.equations)
        elif isinstance(step, steps.Let) and is_choice(step):
            size = next((one for one in reversed(sequels) if isinstance(one, steps.Adopt)), None)
            parts = [_sentence(self.equations.choice(step, size))]
        else:
            parts = self.parts(step, self.run_on(step))
        if not (parts or marks):
            return
        parts = parts or [_sentence((Words("The data and sizes are as stated."),))]
        # Marks stand beside the last line of arithmetic, which keeps those of the line that it ran on from.
        index = max((i for i, part in enumerate(parts) if isinstance(part, Equation)), default=len(parts) - 1)
        if marks:
            parts[index] = replace(parts[index], marks=parts[index].marks + marks)
        if self.just_reasoned and isinstance(step, steps.Note | steps.State | steps.LookUp):
            parts = [*_one_paragraph(self.groups[-1].parts.pop(), parts[0]), *parts[1:]]
        self.just_reasoned = isinstance(step, steps.Note | steps.State) and not _is_teachers(step) and not marks
        self.groups[-1].parts += parts
        self.groups[-1].finds += [name for one in (step, *sequels) for name in steps.names_found(one)]
        self.just_found = step.name if isinstance(step, steps.Let | steps.Solve) else None

    def run_on(self, step: Step) -> Equation | None:
        """Take back the last equation, if this step only adds to its end."""
        subject = step.name if isinstance(step, steps.Adopt | steps.Override) else None
        if isinstance(step, steps.Check) and isinstance(step.left.formula, Symbol):
            subject = step.left.formula.name
        parts = self.groups[-1].parts
        if subject is None or subject != self.just_found or not isinstance(last := parts[-1], Equation):
            return None
        parts.pop()
        return last

    def parts(self, step: Step, before: Equation | None) -> list[Part]:
        match step:
            case steps.Let():
                return [self.equations.let(step)]
            case steps.Solve():
                return [*self.equations.solve(step)]
            case steps.Adopt():
                return [self.equations.adopt(step, before)]
            case steps.Override():
                return [self.equations.override(step, before)]
            case steps.Check():
                remark = [_sentence(self.words(step.remark))] if step.remark else []
                return [self.equations.check(step, before), *remark]
            case steps.State(name, str(word), None):
                return [_sentence(look_ups.in_a_sentence(name, word, self.equations))]
            case steps.State():
                reason = (*self.words(step.reason), Words(" ")) if step.reason else ()
                return [_sentence((*reason, *look_ups.named(step.name, step.value, self.equations), Words(".")))]
            case steps.LookUp():
                return [_sentence(look_ups.look_up(step, self.equations))]
            case steps.Table():
                return self.other_dimensions(step) if step.summarises else [Prose(self.grid(step))]
            case steps.Note(text):
                blocks = read_prose(text, self.solution.symbols, self.solution.meanings)
                return [Prose(block) for block in blocks or [Paragraph(())]]
            case Figure():
                if step.name == "plot":
                    self.hold_formulas()
                return [drawing(step)]
        raise TypeError(step)

    def hold_formulas(self) -> None:
        """A plot comes after a sentence with its formula, or after a sentence and a list of its pieces."""
        parts = self.groups[-1].parts
        for index in reversed(range(len(parts))):
            part = parts[index]
            if not isinstance(part, Prose):
                return
            parts[index] = replace(part, leads_on=True)
            if not isinstance(part.block, Items):
                return

    def other_dimensions(self, step: steps.Table) -> list[Part]:
        """The Answer box is a design's closing table, so only the sizes that it lacks are listed."""
        data = [Data(self.equations).answer(name) for name in step.summarises if name not in self.stated]
        sizes = [(*self.equations.meaning(datum.name), Words(" "), *datum.value) for datum in data]
        return [_sentence((Words("Other dimensions: "), *in_series(sizes, "; ", "; "), Words(".")))] if sizes else []

    def grid(self, step: steps.Table) -> Grid:
        def cell(value: Text | Quantity | float) -> Inlines:
            if isinstance(value, Text):
                return self.words(value)
            return (Maths(number_latex(value.number if isinstance(value, Quantity) else value)),)

        columns = list(zip(*step.rows, strict=True))
        alignments = tuple("left" if all(isinstance(v, Text) for v in column) else "right" for column in columns)
        return Grid(
            tuple(map(self.words, step.headings)),
            tuple(tuple(map(cell, row)) for row in step.rows),
            alignments or ("left",) * len(step.headings),
            step.marked_rows,
        )


def _sentence(words: Inlines) -> Prose:
    return Prose(Paragraph(words))


def _is_teachers(step: Step) -> bool:
    """A teacher's own paragraphs stay as they were written."""
    return isinstance(step, steps.Note) and not step.text.has_formulas


def _one_paragraph(first: Part, second: Part) -> list[Part]:
    match first, second:
        case Prose(Paragraph(before, False)), Prose(Paragraph(after, False), marks):
            return [Prose(Paragraph((*before, Words(" "), *after)), marks)]
    return [first, second]


def _reads_on(step: Step, following: Step) -> bool:
    """Whether `following` belongs in the sentence of `step`: it rounds a choice, or reads on along a row."""
    if isinstance(step, steps.Let) and isinstance(following, steps.Adopt):
        is_rounding = not (following.table or following.by_teacher)
        return is_choice(step) and following.name == step.name and is_rounding
    if not (isinstance(step, steps.Adopt) and step.table) or step.by_teacher:
        return False
    if isinstance(following, steps.LookUp):
        return following.table is step.table
    return isinstance(following, steps.State) and following.value == step.called


def _is_within_a_table(earlier: Sequence[Step], waiting: Sequence[tuple[Step, float]]) -> bool:
    """A conversion between two formulas over the same lists goes ahead of both, so that they share one table."""
    note = waiting[-1][0]
    if not isinstance(note, steps.Note) or _is_teachers(note) or len(waiting) < 2:
        return False
    return long_steps.shares_table(earlier, waiting[-2][0])
