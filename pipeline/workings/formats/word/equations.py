"""Maths in the LaTeX from which pandoc makes equations that both Word and LibreOffice show well."""

from __future__ import annotations

import re

from workings.formats.portable_maths import DEGREES, portable
from workings.prose.blocks import Maths
from workings.prose.plain import plain_maths

_TOKEN = re.compile(
    r"\\text\w*\{[^{}]*\}|\\(?:left|right|middle)(?![a-z])\s*(?:\\[A-Za-z]+|\\?.)|\\[A-Za-z]+|\\?.", re.DOTALL
)
_OPENS, _CLOSES = re.compile(r"\{|\\(left|begin)(?![a-z])"), re.compile(r"\}|\\(right|end)(?![a-z])")
_SIZED = re.compile(r"\\[Bb]igg?[lr]?(?![a-z])\s*")
_PAIRS = {"(": ")", "[": "]", r"\{": r"\}", "|": "|", r"\lvert": r"\rvert", r"\lVert": r"\rVert"}
_LONE = {sign: rf"\text{{{sign}}}" for sign in "()[]|"} | dict.fromkeys((r"\lvert", r"\rvert"), r"\text{|}")
_LONE["'"] = r"\text{′}"
_UPRIGHT = re.compile(r"\\mathrm\{((?:[A-Za-z0-9/()]|\{\\cdot\}|\^\{-?[\d.]+\}|\^(?=\d))+)\}")
_NUMBER = r"-?\d[\d.]*(?:\\,\d[\d.]*)*(?: \\times 10\^\{-?\d+\})?"
_QUANTITY = re.compile(rf"{_NUMBER}(?:\\ {_UPRIGHT.pattern}|{DEGREES})?")
_SIGN = r"(?:[=<>+*/]|\\(?:[lg]eq?|neq?|approx|equiv|propto|times|cdot|div|to|[Rr]ightarrow|implies)(?![a-z]))"
_NOTHING = "\\\\text{\u200b}"
# Each is something that pandoc cannot read, or that LibreOffice shows as an error or as another sign.
_REWRITES = [
    (re.compile(pattern), replacement)
    for pattern, replacement in [
        (r"\\begin\{aligned\}", r"\\begin{array}{rll}"),
        (r"\\end\{aligned\}", r"\\end{array}"),
        (r"\{\}\^\{3\}\\!\\surd", r"\\text{∛}"),
        (r"\\surd(?![a-z])", r"\\text{√}"),
        (r"\\(min|max)(?![a-z_]|\\limits)", r"\\text{\1}\\,"),
        (r"(?<!\\)\\[&#]", r"\\text{\g<0>}"),
        (DEGREES, r"\\text{°}"),
        (r"\{\}(?=[\^_])", _NOTHING),
        (rf"(^|(?<!\\)&|\\\\)\s*(?={_SIGN}|&)", rf"\g<0>{_NOTHING}"),
        (rf"{_SIGN}\s*$", rf"\g<0>{_NOTHING}"),
    ]
]


def as_words(maths: Maths) -> str | None:
    """A bare quantity, such as 20 mm, is easier to edit as text."""
    return maths.plain.replace(" ", "\u00a0").replace("-", "−") if _QUANTITY.fullmatch(maths.latex) else None


def equation_lines(maths: Maths, longest: int) -> list[str]:
    """LibreOffice cuts off an equation that is too wide, so one of over `longest` characters becomes several."""
    latex = _SIZED.sub("", portable(maths.latex).strip().removeprefix("{} "))
    lines: list[list[tuple[int, str]]] = [[]]
    for term in _terms(latex):
        line = lines[-1]
        line.append(term)
        if len(line) > 1 and sum(_width(text) for _, text in line) > longest:
            late = range(len(line) - 1, (len(line) - 1) // 2, -1)
            cut = min(late, key=lambda index: line[index][0])
            lines[-1:] = [line[:cut], line[cut:]]
    return [_rewritten("".join(text for _, text in line).strip()) for line in lines]


def _terms(latex: str) -> list[tuple[int, str]]:
    """The pieces between which a line may break, each with how bad a break before it would be."""
    terms, depth, brackets, last = [(0, "")], 0, 0, "="
    for match in _TOKEN.finditer(latex):
        token = match[0]
        is_sign = re.fullmatch(rf"{_SIGN}|-", token) and not re.fullmatch(rf"{_SIGN}|[-(^_]", last)
        if depth == 0 and ((is_sign and not latex.startswith(" 10^", match.end())) or last in (",", r"\qquad")):
            terms.append((3 * brackets + (token != "=") + (token == r"\times"), ""))
        terms[-1] = (terms[-1][0], terms[-1][1] + token)
        depth += bool(_OPENS.match(token)) - bool(_CLOSES.match(token))
        brackets += (token == "(") - (token == ")")
        last = last if token.isspace() else token
    return terms


def _width(latex: str) -> float:
    return (len(plain_maths(latex)) + 1) * (0.7 if r"\frac" in latex else 1)


def _rewritten(latex: str) -> str:
    latex = _paired(_UPRIGHT.sub(_as_text, latex))
    for pattern, replacement in _REWRITES:
        latex = pattern.sub(replacement, latex)
    return latex


def _as_text(upright: re.Match[str]) -> str:
    """LibreOffice slants every letter that is not text."""
    return "{" + re.sub(r"[A-Za-z/()·][\w/()·]*", r"\\text{\g<0>}", upright[1].replace(r"{\cdot}", "·")) + "}"


def _paired(latex: str) -> str:
    """Make each pair of brackets one object, or the power in (a + b)² would belong to the last bracket alone."""
    tokens = _TOKEN.findall(latex)
    groups: list[list[int]] = [[]]
    options: set[int] = set()
    for index, token in enumerate(tokens):
        opened = groups[-1]
        if _OPENS.match(token):
            groups.append([])
        elif _CLOSES.match(token):
            groups.pop()
        elif token in ("&", "\\\\") or token.startswith(r"\middle"):
            opened.clear()
        elif opened and _PAIRS[tokens[opened[-1]]] == token:
            start = opened.pop()
            if token == "]" and tokens[start - 1] in (r"\sqrt", "\\\\"):
                options |= {start, index}
            else:
                tokens[start], tokens[index] = r"\left" + tokens[start], r"\right" + token
        elif token in _PAIRS:
            opened.append(index)
    return "".join(token if index in options else _LONE.get(token, token) for index, token in enumerate(tokens))
