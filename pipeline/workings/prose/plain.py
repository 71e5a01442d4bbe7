"""A readable stand-in for maths, for the terminal, bookmarks and search."""

from __future__ import annotations

import re
from functools import lru_cache

from workings.engine import numbers
from workings.prose.characters import MATHS_SIGNS

_SIGNS = {command: sign for sign, command in reversed(MATHS_SIGNS.items()) if command[1:].isalpha()}
_SIGNS |= {r"\leq": "≤", r"\geq": "≥", r"\neq": "≠", r"\to": "→", r"\lvert": "|", r"\rvert": "|", r"\\": "; "}
_SIGNS |= {r"\dots": "…", r"\ldots": "…", r"\cdots": "…", "'": "′", "&": "", r"\!": ""}
_SIGNS |= {r"\lfloor": "⌊", r"\rfloor": "⌋", r"\lceil": "⌈", r"\rceil": "⌉"}
_SIGNS |= dict.fromkeys((r"\quad", r"\qquad", r"\,", r"\;", r"\:", "\\ "), " ")
_SILENT = re.compile(
    r"\\(?:left|right|[Bb]igg?[lr]?|math\w+|text\w*|operatorname|displaystyle|allowbreak|boxed)(?![a-z])"
    r"|\\(?:begin|end)\{\w+\}"
)
_TOKEN = re.compile(r"\\[A-Za-z]+(?: (?=[_^}')]|\\,|$))?|\\.|.", re.DOTALL)
_ONE_PIECE = re.compile(r"[\w.,′°]+|\d{1,3}( \d{3})+(\.\d+)?|\([^()]*\)")


@lru_cache(maxsize=8192)
def plain_maths(latex: str) -> str:
    tokens = _TOKEN.findall(_SILENT.sub("", latex).replace(r"{}^{3}\!\surd", "∛"))[::-1]
    text = ""
    while tokens:
        text += _group(tokens)
    return " ".join(text.split())


def _group(tokens: list[str]) -> str:
    text = ""
    while tokens and tokens[-1] != "}":
        text += _piece(tokens)
    del tokens[-1:]
    return text


def _piece(tokens: list[str]) -> str:
    token = tokens.pop() if tokens else ""
    command = token.rstrip() if len(token) > 2 else token
    if command == "{":
        return _group(tokens)
    if command in (r"\frac", r"\dfrac", r"\tfrac"):
        fraction = f"{_bracketed(_piece(tokens))}/{_bracketed(_piece(tokens))}"
        # π/4 d² would read as π/(4 d²).
        return f"({fraction})" if tokens and tokens[-1] == r"\," else fraction
    if command == r"\sqrt":
        is_cube = tokens[-3:] == ["]", "3", "["]
        del tokens[len(tokens) - 3 * is_cube :]
        return ("∛" if is_cube else "√") + _bracketed(_piece(tokens))
    if command == "^":
        raised = _piece(tokens).strip()
        if re.fullmatch(r"-?\d+", raised):
            return numbers.superscript(raised)
        return "°" if raised == "∘" else f"^{_bracketed(raised)}"
    return _SIGNS.get(command, command.removeprefix("\\"))


def _bracketed(text: str) -> str:
    text = text.strip()
    return text if _ONE_PIECE.fullmatch(text) and not re.match(r"[\d.]+[^\W\d²³]", text) else f"({text})"
