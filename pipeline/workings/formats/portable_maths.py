"""Maths is recorded as pdfTeX wants it. Browsers, MathJax and pandoc know a plainer LaTeX, with words in Unicode."""

from __future__ import annotations

import re
from collections.abc import Callable
from contextlib import suppress
from functools import cache

from workings.engine.numbers import superscript
from workings.errors import SpecError
from workings.prose.characters import text_latex

DEGREES = r"(?:\{\})?\^(?:\{\\circ\s*\}|\\circ(?![a-z]))"
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.", re.DOTALL)
_WORD_COMMANDS = (r"\text", r"\textrm", r"\textbf", r"\textit")
_PLAINER = {r"\allowbreak": " ", r"\bm": r"\boldsymbol", r"\bar": r"\overline"}
_BARS = {r"\begin{vmatrix}": r"\left|\begin{matrix}", r"\end{vmatrix}": r"\end{matrix}\right|"}
# Readers disagree on how these are escaped among words, but all know them as maths.
_AS_MATHS = {sign: "\\" + sign for sign in "#$%&_{}"} | {"\\": r"\backslash ", "~": r"\sim ", "^": r"\hat{\ }"}
_LATIN_GREEK_AND_SIGNS = (range(0x21, 0x250), range(0x391, 0x3F6), range(0x1E00, 0x1F00), range(0x2010, 0x2301))


def portable(latex: str) -> str:
    return with_words(latex, _words_latex)


def with_words(latex: str, write: Callable[[str, str], str]) -> str:
    r"""`write` is given each `\text` or the like, and its words as the teacher typed them."""
    for environment, plainer in _BARS.items():
        latex = latex.replace(environment, plainer)
    tokens, written = iter(_TOKEN.findall(latex)), []
    for token in tokens:
        if token not in _WORD_COMMANDS:
            written.append(_PLAINER.get(token, token))
            continue
        argument, depth = "", 0
        for inner in tokens:
            argument += inner
            depth += (inner == "{") - (inner == "}")
            if depth == 0 and argument.strip():
                break
        written.append(write(token, _as_typed(argument.strip())))
    return "".join(written)


def _words_latex(command: str, words: str) -> str:
    runs = [run for run in re.split(r"([#$%&_{}\\~^])", words) if run]
    latex = "".join(_AS_MATHS.get(run) or f"{command}{{{run}}}" for run in runs)
    return f"{{{latex}}}" if len(runs) != 1 or runs[0] in _AS_MATHS else latex


@cache
def _characters() -> tuple[re.Pattern[str], dict[str, str]]:
    """`text_latex` run backwards."""
    typed = {"{": "", "}": "", "~": "\u00a0", r"\ ": " ", r"\,": "\u202f", r"\;": " ", r"\(": "", r"\)": ""}
    for character in (chr(code) for codes in _LATIN_GREEK_AND_SIGNS for code in codes):
        with suppress(SpecError):
            if (latex := text_latex(character)).startswith("\\"):
                typed.setdefault(latex, character)
    known = "|".join(map(re.escape, sorted(typed, key=len, reverse=True)))
    return re.compile(rf"\{{\}}\^\{{(-?\d+)\}}|{known}"), typed


def _as_typed(latex: str) -> str:
    if plain := re.fullmatch(r"\{([^{}\\~]*)\}", latex):
        return plain[1]
    pattern, typed = _characters()
    return pattern.sub(lambda match: superscript(match[1]) if match[1] else typed[match[0]], latex)
