"""The value of a substituted line: what a calculator gives for it."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Mapping

from workings.engine.numbers import denoised
from workings.engine.text import formula_text
from workings.engine.tree import TRIGONOMETRIC, Call, Node, Number, Pi, Power, Product, Sum, Symbol
from workings.errors import SpecError

_NOISE = 1e-14
_LARGEST = 1e100
COMPARE: dict[str, Callable[[float, float], bool]] = {
    **{"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge},
    **{"=": operator.eq, "!=": operator.ne},
}


def _bearing(rise: float, run: float) -> float:
    if rise == run == 0:
        raise ValueError
    # Adding zero turns -0 into 0, so that due west is 180°, never -180°.
    return math.atan2(rise + 0.0, run)


_FUNCTIONS: dict[str, Callable[..., float]] = {
    **{name: getattr(math, name) for name in ("sqrt", "cbrt", "exp", "log10", "sin", "cos", "asin", "acos", "atan")},
    **{"abs": abs, "min": min, "max": max, "ln": math.log, "atan2": _bearing},
    **{"sinh": math.sinh, "cosh": math.cosh, "tanh": math.tanh},
    # 0.3/0.1 is 3 on a calculator, but a hair less as floats.
    **{"floor": lambda x: float(math.floor(denoised(x))), "ceil": lambda x: float(math.ceil(denoised(x)))},
}


def evaluate(node: Node, unknown: float | Mapping[str, float] = math.nan) -> float:
    """Work out a tree of numbers. Any symbol left in it is the unknown of an equation, or one of several."""
    try:
        value = _value(node, unknown)
    except ZeroDivisionError:
        raise SpecError(f"`{formula_text(node)}` divides by zero. Check the values that go into it.") from None
    except OverflowError:
        value = math.inf
    if not abs(value) < _LARGEST:
        raise SpecError(f"`{formula_text(node)}` is too large to work out. Check its powers.")
    return value


def _value(node: Node, unknown: float | Mapping[str, float]) -> float:
    match node:
        case Number(value):
            return float(value)
        case Product(factors):
            result = 1.0
            for sign, factor in factors:
                result = result * _value(factor, unknown) if sign > 0 else result / _value(factor, unknown)
            return result
        case Sum(terms):
            return _total([sign * _value(term, unknown) for sign, term in terms])
        case Pi():
            return math.pi
        case Symbol(name):
            return unknown if isinstance(unknown, int | float) else unknown[name]
        case Power(base, exponent):
            raised = _value(base, unknown) ** _value(exponent, unknown)
            if isinstance(raised, complex):
                raise SpecError(f"`{formula_text(node)}` takes a root of a negative number. Check the values in it.")
            return float(raised)
        case Call("if", (condition, if_true, if_false)):
            return _value(if_true if _value(condition, unknown) else if_false, unknown)
        case Call("and" | "or" as connective, parts):
            return float((all if connective == "and" else any)(_value(part, unknown) for part in parts))
        case Call(sign, (left, right)) if sign in COMPARE:
            return float(COMPARE[sign](denoised(_value(left, unknown)), denoised(_value(right, unknown))))
        case Call():
            return _called(node, [_value(argument, unknown) for argument in node.arguments])
    raise TypeError(f"{node} has not been substituted")


def _total(terms: list[float]) -> float:
    """Add, and drop the digits that are only noise left by terms that cancel."""
    total, largest = sum(terms), max(map(abs, terms))
    if not math.isfinite(total):
        raise OverflowError
    if abs(total) >= largest / 10:
        return total
    return round(total, 13 - math.floor(math.log10(largest)))


def _called(call: Call, arguments: list[float]) -> float:
    try:
        if call.function in TRIGONOMETRIC:
            return _trigonometric(call.function, math.radians(arguments[0]) if call.in_degrees else arguments[0])
        result = _FUNCTIONS[call.function](*arguments)
    except ValueError:
        raise SpecError(
            f"`{formula_text(call)}` has no value: {call.function} cannot take {arguments[0]:.4g}. "
            "Check the values that go into it."
        ) from None
    return math.degrees(result) if call.in_degrees else result


def _trigonometric(function: str, angle: float) -> float:
    sine, cosine = math.sin(angle), math.cos(angle)
    sine = 0.0 if abs(sine) < _NOISE * min(abs(angle), 1) else sine
    cosine = 0.0 if abs(cosine) < _NOISE else cosine
    return sine if function == "sin" else cosine if function == "cos" else sine / cosine
