"""Key a printed line into a calculator, as a student would. This shares no code with the product."""

import math
import re

TOKEN = re.compile(r"\\mathrm\{\w+\}|\\[a-zA-Z]+|\d+(?:\.\d+)?|\S")
DECORATION = re.compile(r"\\(?:left|right|biggl|biggr|allowbreak)(?![a-z])|\\ ")
TRIGONOMETRY = {r"\sin": (math.sin, math.asin), r"\cos": (math.cos, math.acos), r"\tan": (math.tan, math.atan)}
FLOOR, CEILING = (r"\lfloor", r"\rfloor"), (r"\lceil", r"\rceil")


def keyed_in(latex, **memory):
    """`memory` holds the value of each letter."""
    text = DECORATION.sub(" ", re.sub(r"(?<=\d)\\,(?=\d{3})", "", latex)).replace(r"\,", " ")
    tokens = [key for token in TOKEN.findall(text) for key in _recalled(token, memory)][::-1]
    value = _sum(tokens)
    assert not tokens, latex
    return value


def _recalled(token, memory):
    return ["(", *TOKEN.findall(f"{memory[token]:.15f}"), ")"] if token in memory else [token]


def _take(tokens, *wanted):
    """Consume these tokens if they come next."""
    if tuple(tokens[::-1][: len(wanted)]) != wanted:
        return False
    del tokens[-len(wanted) :]
    return True


def _sum(tokens):
    value = -_product(tokens) if _take(tokens, "-") else _product(tokens)
    while tokens and tokens[-1] in "+-":
        value = value + _product(tokens) if tokens.pop() == "+" else value - _product(tokens)
    return value


def _product(tokens):
    value = _power(tokens)
    while tokens and tokens[-1] in (r"\times", "/", r"\pi", "(", r"\ln"):
        if _take(tokens, "/"):
            value /= _power(tokens)
        else:
            _take(tokens, r"\times")
            value *= _power(tokens)
    return value


def _power(tokens):
    value = _atom(tokens)
    if _take(tokens, "^", "{", r"\circ", "}"):
        return value
    return value ** _within(tokens, "{", "}") if _take(tokens, "^") else value


def _within(tokens, opening, closing):
    assert tokens.pop() == opening
    value = _sum(tokens)
    _take(tokens, r"\mathrm{rad}")
    assert tokens.pop() == closing
    return value


def _atom(tokens):
    if _take(tokens, "{", "}", "^", "{", "3", "}", "\\", "!", r"\surd"):
        return math.cbrt(_atom(tokens))
    if _take(tokens, r"\surd"):
        return math.sqrt(_atom(tokens))
    if tokens[-1] in "({":
        return _within(tokens, *("()" if tokens[-1] == "(" else "{}"))
    if tokens[-1] == r"\lvert":
        return abs(_within(tokens, r"\lvert", r"\rvert"))
    if tokens[-1] == r"\lfloor":
        return math.floor(float(f"{_within(tokens, *FLOOR):.12g}"))
    if tokens[-1] == r"\lceil":
        return math.ceil(float(f"{_within(tokens, *CEILING):.12g}"))
    token = tokens.pop()
    if token in (r"\sinh", r"\cosh", r"\tanh"):
        return getattr(math, token[1:])(_atom(tokens))
    if token in (r"\frac", r"\dfrac"):
        return _within(tokens, "{", "}") / _within(tokens, "{", "}")
    if token == r"\sqrt":
        return (math.cbrt if _take(tokens, "[", "3", "]") else math.sqrt)(_within(tokens, "{", "}"))
    if token in TRIGONOMETRY:
        return _trigonometry(tokens, *TRIGONOMETRY[token])
    if token in (r"\min", r"\max"):
        values, braced = [], _take(tokens, "{")
        while tokens.pop() != ")":
            values.append(_sum(tokens))
        assert not braced or _take(tokens, "}")
        return min(values) if token == r"\min" else max(values)
    if token in (r"\ln", r"\exp", r"\log"):
        assert token != r"\log" or _take(tokens, "_", "{", "10", "}")
        return {r"\ln": math.log, r"\exp": math.exp, r"\log": math.log10}[token](_atom(tokens))
    return {r"\pi": math.pi, r"\mathrm{e}": math.e}.get(token) or float(token)


def _trigonometry(tokens, function, inverse):
    """The calculator is in degree mode, and an angle must say whether it is in degrees or radians."""
    if _take(tokens, "^", "{", "-", "1", "}"):
        return math.degrees(inverse(_atom(tokens)))
    power = _within(tokens, "{", "}") if _take(tokens, "^") else 1
    before = tokens[:]
    angle = _power(tokens)
    keys = before[len(tokens) :]
    if r"\mathrm{rad}" in keys[:3]:
        return function(angle) ** power
    assert r"\circ" in keys
    return function(math.radians(angle)) ** power
