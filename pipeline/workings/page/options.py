"""A multiple-choice question, laid out in the parts that any template already sets."""

from __future__ import annotations

from dataclasses import replace

from workings.engine.steps import Text
from workings.notation.values import in_words, is_numeric, value_latex
from workings.page.equations import Equations, in_series
from workings.page.parts import Datum, PrintedQuestion, Prose, Stage
from workings.prose.blocks import Block, Inlines, Items, Maths, Paragraph, Styled, Words
from workings.prose.reader import read_line
from workings.solving.solved import Option, SolvedQuestion

# Capitals, so that an option is not taken for a part.
_STYLE = "(A)"


def as_multiple_choice(worked: PrintedQuestion, solved: SolvedQuestion, marks: float | None) -> PrintedQuestion:
    """`worked` is laid out with no marks, since all of them go to the letter."""
    options = Items(tuple((Paragraph(option_words(one, solved)),) for one in solved.options), 1, _STYLE)
    verdict = Paragraph((Styled("strong", (Words("Correct option: "),)), *correct_option(solved)))
    closing = [Prose(verdict, marks or 0)]
    if wrong := [one for one in solved.options if one.slip]:
        items = tuple((Paragraph((Words(f"({one.letter}) "), *feedback(one, solved))),) for one in wrong)
        closing += [Prose(Paragraph((Words("The other options come from these slips:"),))), Prose(Items(items))]
    stages, verdicts = tuple(one for one in worked.stages if one.parts), (Stage(None, (), tuple(closing)),)
    letter = next(one.letter for one in solved.options if one.is_correct)
    return replace(
        worked,
        marks=marks,
        statement=(*worked.statement, *_assumptions(worked), options),
        stages=stages + verdicts if worked.is_problem else verdicts + stages,
        answers=(Datum("option", (), (Words(f"Option ({letter})"),)), *worked.answers),
        scheme=(),
    )


def is_options(block: Block) -> bool:
    return isinstance(block, Items) and block.style == _STYLE


def _assumptions(worked: PrintedQuestion) -> list[Block]:
    """Only the working's own assumptions lead to the right option, so the question states them."""
    taken = [(*one.meaning, Words(": "), *one.value) if one.meaning else one.value for one in worked.assumed]
    return [Paragraph((Words("Assume the following. "), *in_series(taken, ". ", ". "), Words(".")))] if taken else []


def option_words(option: Option, solved: SolvedQuestion) -> Inlines:
    solution = solved.solution
    if option.words:
        return read_line(option.words, solution.symbols, solution.meanings)
    equations, is_alone = Equations(solution), len(solved.answers) == 1
    said: list[Inlines] = []
    for name, value in option.values.items():
        if is_numeric(value):
            symbol = "" if is_alone else f"{equations.symbol(name).latex} = "
            said.append((Maths(symbol + value_latex(value)),))
        else:
            said.append((Words(in_words(name, value, solution.meanings)),))
    return in_series(said, ", ", ", ")


def correct_option(solved: SolvedQuestion) -> Inlines:
    option = next(one for one in solved.options if one.is_correct)
    return (Words(f"({option.letter}) "), *option_words(option, solved))


def slip_words(slip: Text, solved: SolvedQuestion) -> Inlines:
    return read_line(slip, solved.solution.symbols, solved.solution.meanings)


def feedback(option: Option, solved: SolvedQuestion) -> Inlines:
    if option.slip:
        return (*slip_words(option.slip, solved), Words("."))
    return (Words("Correct."),) if option.is_correct else ()
