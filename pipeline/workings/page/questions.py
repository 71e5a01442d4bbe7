"""Lay a solved question out as a PrintedQuestion."""

from __future__ import annotations

import re
from dataclasses import replace

from workings.course import marks as marking
from workings.engine.asides import as_quoted
from workings.engine.names import spelt
from workings.engine.steps import Assume, Check, Given, Text
from workings.page import lettered, tables
from workings.page.data import Data
from workings.page.equations import Equations
from workings.page.figures import drawing, leading_figures, numbered
from workings.page.options import as_multiple_choice
from workings.page.parts import Drawing, Part, PrintedQuestion, Prose, Stage
from workings.page.published import difference
from workings.page.said import is_said, sentences_of
from workings.page.switches import with_switches_in_words
from workings.page.verdicts import verdicts
from workings.page.working import Working
from workings.prose.blocks import Items, Paragraph, plain_text
from workings.prose.reader import read_line, read_prose
from workings.solving.solved import SolvedQuestion

_LONGEST_TITLE = 70


def entry(solved: SolvedQuestion, label: str = "", marks: float | None = None) -> PrintedQuestion:
    """`marks` are a paper's, which win over the question's own."""
    question, solution = solved.question, solved.solution
    marks = question.marks if marks is None else marks
    statement = read_prose(with_switches_in_words(solved), solution.symbols, solution.meanings)
    opening = next((plain_text(block.parts) for block in statement if isinstance(block, Paragraph)), question.id)
    laid_out = PrintedQuestion(
        id=question.id,
        label=label,
        title=question.title or _shortened(opening),
        statement=(*statement, *tables.with_question(solved.tables)),
        question_drawings=tuple(drawing(one) if one.caption else Drawing(one) for one in solved.question_figures),
        marks=marks,
        asked=question.asked,
        outcome=question.outcome,
        level=question.level,
        is_problem=question.is_problem,
        stages=(),
    )
    if solved.parts:
        return numbered(_with_parts(laid_out, solved))
    if solved.options:
        return numbered(as_multiple_choice(_answered(replace(laid_out, marks=None), solved), solved, marks))
    return numbered(_answered(laid_out, solved))


def _answered(laid_out: PrintedQuestion, solved: SolvedQuestion) -> PrintedQuestion:
    return _with_solution(laid_out, solved) if solved.answer is None else _with_answer(laid_out, solved, solved.answer)


def _shortened(text: str) -> str:
    first = re.split(r"(?<=[.?]) (?=[A-Z])", text)[0]
    return first if len(first) <= _LONGEST_TITLE else first[:_LONGEST_TITLE].rsplit(" ", 1)[0].rstrip(",;:") + "…"


def _with_parts(laid_out: PrintedQuestion, solved: SolvedQuestion) -> PrintedQuestion:
    own = {name for name in solved.solution.results if "." not in name}
    data, givens = Data(Equations(solved.solution)), solved.solution.steps[: len(own)]
    whole = replace(
        laid_out, given=tuple(one for step in givens if isinstance(step, Given) for one in data.given(step))
    )
    pairs = zip(solved.parts, marking.part_marks(solved, laid_out.marks), strict=True)
    parts = [entry(part, f"({part.letter})", marks) for part, marks in pairs]
    shared = [solved.statement.values.keys() - set(map(spelt, part.question.given)) for part in solved.parts]
    return lettered.with_parts(whole, parts, shared)


def _with_answer(laid_out: PrintedQuestion, solved: SolvedQuestion, answer: Text) -> PrintedQuestion:
    shares = marking.theory_marks(solved, laid_out.marks)
    parts: list[Part] = []
    for index, block in enumerate(read_prose(answer)):
        own = shares.blocks[index] if shares.blocks else ()
        parts.append(Prose(block, item_marks=own) if isinstance(block, Items) else Prose(block, sum(own)))
    for index, figure in enumerate(solved.answer_figures):
        # The first figure leads, so that it is on the page with the text that explains it.
        one = drawing(figure, shares.figures[index] if shares.figures else 0, leads=index == 0)
        parts.insert(0 if one.leads else len(parts), one)
    scheme = tuple((read_line(Text(point)), marks) for point, marks in shares.scheme)
    return replace(laid_out, stages=(Stage(None, (), tuple(parts)),), scheme=scheme)


def _with_solution(laid_out: PrintedQuestion, solved: SolvedQuestion) -> PrintedQuestion:
    solution, equations = solved.solution, Equations(solved.solution)
    data = Data(equations)
    shares = enumerate(zip(solution.steps, marking.step_marks(solved, laid_out.marks), strict=True))
    marked = [(step, marks) for index, (step, marks) in shares if marks or index not in solved.unprinted]
    printed = [step for step, _ in marked]
    marked = [(as_quoted(step, printed, solved.answers), marks) for step, marks in marked]
    stated = {*solved.answers, *(step.name for step in printed if isinstance(step, Given))}
    # Where the question has a figure, the student has seen the part already.
    figures = {} if laid_out.question_drawings else leading_figures(printed)
    leading = tuple(drawing(figure, marked[index][1], leads=True) for index, figure in figures.items())
    stages = Working(equations, stated).stages([one for index, one in enumerate(marked) if index not in figures])
    question = " ".join(plain_text(block.parts) for block in laid_out.statement if isinstance(block, Paragraph))
    # A multiple-choice question states the assumptions itself, for a student who cannot see the working.
    working = [] if solved.options else list(sentences_of(stages))
    data_steps = [
        step
        for step in printed
        if isinstance(step, Given | Assume) and not is_said(step, solution.meanings, question, working)
    ]
    answers = [data.answer(name) for name in solved.answers]
    return replace(
        laid_out,
        stages=(Stage(None, (), leading), *stages) if leading else stages,
        given=tuple(datum for step in data_steps if isinstance(step, Given) for datum in data.given(step)),
        assumed=tuple(datum for step in data_steps if isinstance(step, Assume) for datum in data.assumption(step)),
        answers=(*answers, *verdicts(solved, printed, answers)),
        cautions=tuple(data.caution(step) for step in printed if isinstance(step, Check) and step.is_failed_caution),
        is_safe=solution.is_safe,
        difference=difference(solved, stages, equations),
    )
