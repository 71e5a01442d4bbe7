"""Read all of a question's words once, so that a fault in them is found without TeX."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping

from workings.engine import names
from workings.engine.sheet import PLACEHOLDER
from workings.engine.steps import Check, Figure, Given, Heading, Note, Text
from workings.errors import SpecError, did_you_mean, gathered, located, quoted, raise_all
from workings.library.declaration import Procedure
from workings.notation.values import in_words
from workings.prose.characters import text_latex
from workings.prose.maths import checked_maths
from workings.prose.reader import read_prose
from workings.solving.solved import SolvedQuestion
from workings.spec.method_model import Method
from workings.spec.source import Source
from workings.spec.step_model import all_steps

_MATHS_OR_CODE = re.compile(r"\$\$[^$]+\$\$|\$(?!\s)[^$]+(?<!\s)\$(?!\d)|`[^`]+`")
_LIKE_A_PLACEHOLDER = re.compile(r"\{\{[^{}\n]{0,40}\}{0,2}|(?<![\w}])\{ ?(\w{1,40}) ?\}\}?")
# A dollar sign that goes with a sum of money or a unit: $5, $ 1,200, $/kg, 5 $ per m^2.
_MONEY = re.compile(r"\$(?=/)|\$(?= ?(?:\d[\d,.]*+|\{\{[^{}]*\}\})(?![a-z]?[\^_]| *[\\^=])(?![^$\n]*\\[a-z]))")
_MONEY_AFTER = re.compile(r"(?<=[\d}]) ?\$(?= (?:per|an?|for|each)\b)")
_LIKE_MATHS = re.compile(r"\$[^$\n]{0,80}[\\^][^$\n]{0,80}\$?")


def proof(solved: SolvedQuestion) -> list[SpecError]:
    """Raise every fault in the words, and return the doubts."""
    question, solution, where = solved.question, solved.solution, solved.question.where
    texts = [solved.statement, *([solved.answer] if solved.answer else [])]
    texts += [
        step.title if isinstance(step, Heading) else step.text
        for step in solution.steps
        if isinstance(step, Heading | Note)
    ]
    texts += [step.own_verdict for step in solution.steps if isinstance(step, Check) and step.own_verdict]
    texts += [step.caption for step in solution.steps if isinstance(step, Figure) and step.caption]
    texts += [Text(question.erratum, place=where.at("erratum"))] if question.erratum else []
    texts += [Text(point, place=where.at("scheme", point)) for point in question.scheme]
    texts += [Text(meaning, place=where.at("meanings", name)) for name, meaning in question.meanings.items()]
    faults, doubts = list[SpecError](), list[SpecError]()
    for text in (text for text in texts if text.place):
        with gathered(faults):
            proof_text(text, where, solved)
            doubts += _doubts(text, where)
    for key in ("title", "outcome", "level", "asked"):
        with gathered(faults, where.at(key)):
            text_latex("".join(getattr(question, key) or ""))
    for step in solution.steps:
        if isinstance(step, Given) and isinstance(step.typed, str):
            with gathered(faults, where.at("given", step.name)):
                text_latex(in_words(step.name, step.typed, {}))
    raise_all(faults)
    return doubts + list(_unused_names(solved))


def proof_text(text: Text, where: Source, solved: SolvedQuestion | None = None) -> None:
    try:
        read_prose(text, *((solved.solution.symbols, solved.solution.meanings) if solved else ()))
    except SpecError as error:
        error.place = error.place and where.line_with(error.about, error.place)
        raise


def _doubts(text: Text, where: Source) -> Iterator[SpecError]:
    """What prints as it was typed, but was most likely meant to be filled in or set as maths."""
    if not re.search("[{$]", text.source):
        return
    words = _MATHS_OR_CODE.sub("", text.source.replace(r"\$", ""))
    words = PLACEHOLDER.sub("", _MONEY_AFTER.sub("", _MONEY.sub("", words)))
    braces = next((m for m in _LIKE_A_PLACEHOLDER.finditer(words) if m[1] is None or m[1] in text.values), None)
    for match, advice in [
        (braces, "To insert a given, write its name alone in double braces, as in `{{ t }}`."),
        (_LIKE_MATHS.search(words), "Maths goes between two `$`, with no space just inside them."),
    ]:
        if match and text.place:
            message = f"{quoted(match[0])} will print just as it is typed. {advice}"
            yield SpecError(message, where.line_with(match[0][:20], text.place))


def _unused_names(solved: SolvedQuestion) -> Iterator[SpecError]:
    question, known = solved.question, set(solved.solution.results)
    known |= {
        word
        for step, _ in all_steps(question.steps)
        if step.plot
        for word in re.findall(r"\w+", names.spelt(step.plot))
    }
    for key in ("symbols", "meanings") if question.is_problem else ():
        for name in getattr(question, key):
            if names.spelt(name) not in known and (hint := did_you_mean(name, known)):
                yield SpecError(f"`{name}` is not a name in this problem.{hint}", question.where.at(key, name))


def proof_words(method: Procedure, where: Source) -> None:
    """What a method prints of itself, apart from its steps."""
    faults: list[SpecError] = []
    worded = [(("title",), method.title), *((("results", name), words) for name, words in method.results.items())]
    worded += [(("inputs", one.name), one.meaning) for one in method.inputs]
    for keys, words in worded:
        with gathered(faults):
            proof_text(Text(words, place=where.at(*keys)), where)
    raise_all(faults)
    proof_symbols({one.name: one.symbol for one in method.inputs if one.symbol}, where, "inputs")


def misspelt_weights(method: Method) -> Iterator[SpecError]:
    """Such a weight would just earn nothing. What a routine, a table or a `use` step finds is not written here."""
    steps = [step for step, _ in all_steps(method.steps)]
    if not method.weights or any(step.include or step.use or step.look_up for step in steps):
        return
    written = " ".join(
        f"{step.let or step.solve or step.assume or step.state or ''} {step.outcome or ''}" for step in steps
    )
    known = set(map(names.spelt, (*method.inputs, *method.results, *re.findall(r"\w+", written))))
    for key in method.weights:
        if names.is_name(key) and key not in known:
            message = f"no step finds `{key}`, so its weight earns nothing.{did_you_mean(key, known)}"
            yield SpecError(message, method.where.at("weights", key))


def proof_symbols(symbols: Mapping[str, str], where: Source, key: str = "symbols") -> None:
    for name, symbol in symbols.items():
        with located(where.at(key, name)):
            if len(symbol) > 2 and symbol[0] == symbol[-1] == "$":
                if checked_maths(symbol[1:-1]) != symbol[1:-1] or symbol.endswith("\\$$"):
                    raise SpecError(f"write the symbol `{symbol}` with LaTeX commands only, such as `$\\bar{{x}}$`.")
            elif not names.is_name(names.spelt(re.sub("['′]", "", symbol))):
                raise SpecError(
                    f"`{symbol}` cannot be a symbol. Write a name such as `n'` or `sigma_1`, or maths in `$…$`."
                )
