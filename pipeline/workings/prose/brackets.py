"""Whether a value that fills a placeholder needs brackets, to mean in its place what it means alone."""

from __future__ import annotations

import re

from workings.engine.units import Quantity, Value
from workings.notation.symbols import typed_number_latex

_SPACE = r"(?:\s|~|\\[,;:! ])*"
_POWER = re.compile(rf"{_SPACE}(?:\^(?!\s*\{{?\s*\\circ)|[²³⁴⁻])")
_OWN_BRACES = re.compile(r"(?:^|[^A-Za-z}^_\]])\{\s*$")
_SIGN = re.compile(rf"(?:[-+*/×·÷−±]|\\(?:times|cdot|div|pm|mp|ast)){_SPACE}$")
_DIVISION = re.compile(rf"(?:[/÷]|\\div){_SPACE}$")
# A number, a letter, a closed bracket or a command, which the value multiplies or is the argument of.
_FACTOR = re.compile(r"(?:(?P<command>\\[A-Za-z]+)|\\text\w*\{[^{}]*\}(?P<words>)|[^\W_]|[)\]}])(?:\s|\\[,!])*$")
_LEADING = re.compile(
    r"\\([lg]eq?|neq?|approx|equiv|sim|ll|gg|to|in|[A-Za-z]*arrow|implies|iff|q?quad|[a-z]*style|l?[vV]ert|langle|lfloor|lceil|colon)"
)
_SIGN_IN_WORDS = re.compile(r"[+×·÷−]\s*$")
# How far back a sign or command can start.
_REACH = 60


def in_maths(value: Value, before: str, after: str) -> bool:
    """`before` and `after` are the LaTeX on either side."""
    if not isinstance(value, Quantity):
        return False
    before, number = before[-_REACH:], typed_number_latex(value)
    if _OWN_BRACES.search(before):
        after = after.lstrip().removeprefix("}")
    if _POWER.match(after):
        return not _is_one_piece(value)
    if _DIVISION.search(before) and re.search(r"/|:|\\times|\\text", number):
        return True
    if _SIGN.search(before):
        return value.number < 0
    factor = _FACTOR.search(before)
    follows_factor = factor is not None and factor["words"] is None and not _LEADING.fullmatch(factor["command"] or "")
    return follows_factor and (value.number < 0 or "/" in number)


def in_words(value: Value, before: str, after: str) -> bool:
    if not isinstance(value, Quantity):
        return False
    if after.startswith(("²", "³", "⁴", "^")):
        return not _is_one_piece(value)
    return value.number < 0 and _SIGN_IN_WORDS.search(before[-_REACH:]) is not None


def _is_one_piece(value: Quantity) -> bool:
    return not value.unit.text and re.fullmatch(r"(?:[\d.]|\\,)+", typed_number_latex(value)) is not None
