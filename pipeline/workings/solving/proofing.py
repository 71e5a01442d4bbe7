"""Read all of a question's words once, so that a fault in them is found without TeX."""

from __future__ import annotations

import re

from workings.engine import names
from workings.engine.steps import Given, Heading, Note, Text
from workings.errors import SpecError, located
from workings.notation.values import in_words
from workings.prose.characters import text_latex
from workings.prose.maths import checked_maths
from workings.prose.reader import read_prose
from workings.solving.solved import Solved
from workings.spec.models import Question


def proof(solved: Solved) -> None:
    question, solution, where = solved.question, solved.solution, solved.question.where
    texts = [solved.statement, *([solved.answer] if solved.answer else [])]
    texts += [
        step.title if isinstance(step, Heading) else step.text
        for step in solution.steps
        if isinstance(step, Heading | Note)
    ]
    texts += [Text(point, place=where.at("scheme", point)) for point in question.scheme]
    texts += [Text(meaning, place=where.at("meanings", name)) for name, meaning in question.meanings.items()]
    for text in texts:
        if text.place:
            read_prose(text, solution.symbols, solution.meanings)
    for key in ("title", "outcome", "level", "asked"):
        with located(where.at(key)):
            text_latex("".join(getattr(question, key) or ""))
    for step in solution.steps:
        if isinstance(step, Given) and isinstance(step.typed, str):
            with located(where.at("given", step.name)):
                text_latex(in_words(step.name, step.typed, {}))


def proof_symbols(question: Question) -> None:
    for name, symbol in question.symbols.items():
        with located(question.where.at("symbols", name)):
            if len(symbol) > 2 and symbol[0] == symbol[-1] == "$":
                if checked_maths(symbol[1:-1]) != symbol[1:-1]:
                    raise SpecError(f"write the symbol `{symbol}` with LaTeX commands only, such as `$\\bar{{x}}$`.")
            elif not names.is_name(names.spelt(re.sub("['′]", "", symbol))):
                raise SpecError(
                    f"`{symbol}` cannot be a symbol. Write a name such as `n'` or `sigma_1`, or maths in `$…$`."
                )
