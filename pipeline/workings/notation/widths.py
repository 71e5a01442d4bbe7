"""How wide a line of LaTeX maths is when set, near enough to tell whether it fits."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache

_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|\S")
# In ems, from Latin Modern. An operator's width includes the space round it.
_WIDTHS = {
    **dict.fromkeys("0123456789/", 0.5),
    **dict.fromkeys(["+", "-", r"\times"], 1.22),
    **dict.fromkeys(["=", "<", ">", r"\le", r"\ge", r"\ne", r"\approx"], 1.34),
    **dict.fromkeys(["(", ")", "[", "]", "t", "l", "i", "j", r"\ ", r"\left", r"\right", r"\biggl", r"\biggr"], 0.38),
    **dict.fromkeys([".", "'", r"\lvert", r"\rvert", r"\cdot"], 0.28),
    **dict.fromkeys([r"\sin", r"\cos", r"\tan", r"\min", r"\max", r"\log", r"\exp"], 1.7),
    **dict.fromkeys([r"\mathrm", r"\text", r"\allowbreak"], 0.0),
    **dict.fromkeys([r"\sqrt", r"\quad", r"\ln"], 1.0),
    **dict.fromkeys("mMW", 0.92),
    r"\,": 0.17,
    r"\qquad": 2.0,
}
_LETTER, _CAPITAL, _SCRIPT, _BAR = 0.55, 0.76, 0.78, 0.25


@lru_cache(maxsize=8192)
def width(latex: str) -> float:
    """In ems."""
    return _group(iter(_TOKEN.findall(latex)))


def _group(tokens: Iterator[str]) -> float:
    total = 0.0
    for token in tokens:
        if token == "}":
            break
        total += _item(token, tokens)
    return total


def _item(token: str, tokens: Iterator[str]) -> float:
    if token == "{":
        return _group(tokens)
    if token in ("^", "_"):
        return _SCRIPT * _item(next(tokens, ""), tokens)
    if token in (r"\frac", r"\dfrac", r"\tfrac"):
        return max(_item(next(tokens, ""), tokens) for _ in range(2)) + _BAR
    return _WIDTHS.get(token, _CAPITAL if token.isupper() else _LETTER)
