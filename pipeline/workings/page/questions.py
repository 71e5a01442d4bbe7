"""Lay a solved question out as an PrintedQuestion."""

from __future__ import annotations

import re
from dataclasses import replace

from workings.course import marks as marking
from workings.engine import steps
from workings.engine.datatable import DataTable
from workings.engine.ledger import in_working_units
from workings.engine.steps import Figure, Step, Text
from workings.engine.tree import Symbol
from workings.engine.units import Quantity, Value
from workings.library.drawings import caption
from workings.notation.symbols import number_latex
from workings.notation.values import as_decimal, in_words, is_numeric, value_latex
from workings.page.equations import Equations
from workings.page.parts import Datum, Drawing, Equation, Part, PrintedQuestion, Prose, Stage
from workings.prose.blocks import Grid, Inline, Inlines, Items, Maths, Paragraph, Words, plain_text
from workings.prose.reader import read_line, read_prose
from workings.solving.solved import SolvedQuestion

_LONGEST_TITLE = 70


def entry(solved: SolvedQuestion, label: str = "", marks: float | None = None) -> PrintedQuestion:
    """`marks` are a paper's, which win over the question's own."""
    question, solution = solved.question, solved.solution
    marks = question.marks if marks is None else marks
    statement = read_prose(solved.statement, solution.symbols, solution.meanings)
    opening = next((plain_text(block.parts) for block in statement if isinstance(block, Paragraph)), question.id)
    laid_out = PrintedQuestion(
        id=question.id,
        label=label,
        title=question.title or _shortened(opening),
        statement=statement,
        question_drawings=tuple(Drawing(figure) for figure in solved.question_figures),
        marks=marks,
        asked=question.asked,
        outcome=question.outcome,
        level=question.level,
        is_problem=question.is_problem,
        stages=(),
    )
    return _with_solution(laid_out, solved) if solved.answer is None else _with_answer(laid_out, solved, solved.answer)


def _shortened(text: str) -> str:
    first = re.split(r"(?<=[.?]) (?=[A-Z])", text)[0]
    return first if len(first) <= _LONGEST_TITLE else first[:_LONGEST_TITLE].rsplit(" ", 1)[0].rstrip(",;:") + "…"


def _drawing(figure: Figure, marks: float = 0) -> Drawing:
    uncaptioned = figure.is_image or figure.name == "plot"
    return Drawing(figure, () if uncaptioned else read_line(Text(caption(figure.name))), marks)


def _with_answer(laid_out: PrintedQuestion, solved: SolvedQuestion, answer: Text) -> PrintedQuestion:
    shares = marking.theory_marks(solved, laid_out.marks)
    parts: list[Part] = []
    for index, block in enumerate(read_prose(answer)):
        own = shares.blocks[index] if shares.blocks else ()
        parts.append(Prose(block, item_marks=own) if isinstance(block, Items) else Prose(block, sum(own)))
    parts += [
        _drawing(figure, shares.figures[i] if shares.figures else 0) for i, figure in enumerate(solved.answer_figures)
    ]
    scheme = tuple((read_line(Text(point)), marks) for point, marks in shares.scheme)
    return replace(laid_out, stages=(Stage(None, (), tuple(parts)),), scheme=scheme)


def _with_solution(laid_out: PrintedQuestion, solved: SolvedQuestion) -> PrintedQuestion:
    solution, writer = solved.solution, _Writer(solved)
    for step, marks in zip(solution.steps, marking.step_marks(solved, laid_out.marks), strict=True):
        writer.add(step, marks)
    return replace(
        laid_out,
        stages=writer.stages(),
        given=tuple(datum for step in solution.steps if isinstance(step, steps.Given) for datum in writer.given(step)),
        assumed=tuple(writer.assumption(step) for step in solution.steps if isinstance(step, steps.Assume)),
        answers=tuple(writer.datum(name, solution.results[name].value) for name in solved.answers),
        is_safe=solution.is_safe,
    )


class _Writer:
    def __init__(self, solved: SolvedQuestion) -> None:
        self.solution = solved.solution
        self.answers = solved.answers
        self.equations = Equations(solved.solution)
        self.words = self.equations.words
        self.groups: list[tuple[Inlines, list[Part], list[str]]] = [((), [], [])]
        # The name whose value ends the last equation, so that "say" or a check can run on from it.
        self.just_found: str | None = None
        self.just_adopted_from: DataTable | None = None

    def stages(self) -> tuple[Stage, ...]:
        numbers = iter(range(1, len(self.groups) + 1))
        return tuple(
            Stage(next(numbers) if title else None, title, tuple(parts), tuple(finds))
            for title, parts, finds in self.groups
            if parts
        )

    def datum(self, name: str, value: Value, converted: Value | None = None) -> Datum:
        meaning = self.words(Text(self.solution.meanings[name])) if name in self.solution.meanings else ()
        if not is_numeric(value):
            words = (Words(in_words(name, value, self.solution.meanings)),)
            return Datum(name, meaning, words if meaning else (Words(f"{name.replace('_', ' ')}: "), *words))
        values = [value_latex(value)]
        values += [value_latex(converted)] if converted and _numbers_differ(value, converted) else as_decimal(value)
        is_named = not meaning or (isinstance(value, Quantity) and self.solution.symbols.get(name) != "")
        return Datum(name, meaning, (Maths(" = ".join([self.equations.symbol(name).latex] * is_named + values)),))

    def given(self, step: steps.Given) -> list[Datum]:
        """A list of records, such as loads, has a line for each."""
        whole = self.datum(step.name, step.typed, step.value)
        if not (isinstance(step.value, tuple) and any(isinstance(item, dict) for item in step.value)):
            return [whole]
        return [
            Datum(step.name, (*whole.meaning, Words(f" ({index + 1})")), (Maths(value_latex(item)),))
            for index, item in enumerate(step.value)
        ]

    def assumption(self, step: steps.Assume) -> Datum:
        found = self.datum(step.name, step.value, in_working_units(step.value))
        return replace(found, value=(*found.value, Words(", "), *self.words(step.reason))) if step.reason else found

    def add(self, step: Step, marks: float) -> None:
        if isinstance(step, steps.Given | steps.Assume) or (isinstance(step, Figure) and step.in_question):
            if not marks:
                return
            step = steps.Note(Text("The data and assumptions are as stated above."))
        if isinstance(step, steps.Heading):
            self.groups.append((self.words(step.title), [], []))
            self.just_found = None
            return
        if isinstance(step, steps.Table) and step.summarises:
            # Where the box of answers holds every size, it is the closing table.
            if set(step.summarises) <= set(self.answers) and not marks:
                return
            self.groups.append(((Words("Dimensions"),), [], []))
        before = self.run_on(step)
        parts = self.parts(step, before)
        # Marks stand beside the last line of arithmetic, which keeps those of the line that it ran on from.
        index = max((i for i, part in enumerate(parts) if isinstance(part, Equation)), default=len(parts) - 1)
        if marks:
            parts[index] = replace(parts[index], marks=parts[index].marks + marks)
        self.groups[-1][1].extend(parts)
        self.just_adopted_from = step.table if isinstance(step, steps.Adopt) else None
        self.groups[-1][2].extend(steps.names_found(step))
        self.just_found = step.name if isinstance(step, steps.Let | steps.Solve) else None

    def run_on(self, step: Step) -> Equation | None:
        """Take back the last equation, if this step only adds to its end."""
        subject = step.name if isinstance(step, steps.Adopt | steps.Override) else None
        if isinstance(step, steps.Check) and isinstance(step.left.formula, Symbol):
            subject = step.left.formula.name
        parts = self.groups[-1][1]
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
                remark = [Prose(Paragraph(self.words(step.remark)))] if step.remark else []
                return [self.equations.check(step, before), *remark]
            case steps.State():
                value = self.named(step.name, step.value)
                return [
                    Prose(Paragraph((*self.words(step.reason), *(Words(" "),) * bool(step.reason), *value, Words("."))))
                ]
            case steps.LookUp():
                return [Prose(Paragraph(self.look_up(step)))]
            case steps.Table():
                return [Prose(self.grid(step))]
            case steps.Note(text):
                blocks = read_prose(text, self.solution.symbols, self.solution.meanings)
                return [Prose(block) for block in blocks or [Paragraph(())]]
            case Figure():
                return [_drawing(step)]
        raise TypeError(step)

    def named(self, name: str, value: Quantity | str) -> Inlines:
        if isinstance(value, Quantity):
            return (Maths(f"{self.equations.symbol(name).latex} = {value_latex(value)}"),)
        meaning = self.solution.meanings.get(name, name.replace("_", " "))
        return (Words(f"{meaning[0].lower()}{meaning[1:]} {in_words(name, value, self.solution.meanings)}"),)

    def look_up(self, step: steps.LookUp) -> Inlines:
        parts: list[Inline] = [Words("From the table “"), *self.words(Text(step.table.title)), Words("”")]
        if step.table is self.just_adopted_from:
            parts = [Words("From the same row")]
        parts += [Words(", "), *self.words(step.reason)] * bool(step.reason)
        for index, (name, value) in enumerate(step.values):
            parts += [Words(", " if index else ": "), *self.named(name, value)]
        return (*parts, Words("."))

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
            ("left", "center", "right") if step.summarises else alignments or ("left",) * len(step.headings),
            step.marked_rows,
        )


def _numbers_differ(typed: Value, used: Value) -> bool:
    """MPa and N/mm² are the same number, so that conversion needs no showing."""
    if isinstance(typed, Quantity) and isinstance(used, Quantity):
        return typed.number != used.number
    if isinstance(typed, tuple) and isinstance(used, tuple):
        return any(map(_numbers_differ, typed, used))
    return isinstance(typed, dict) and isinstance(used, dict) and any(_numbers_differ(typed[k], used[k]) for k in typed)
