"""Rounding and printing of numbers, free of float noise."""

from __future__ import annotations

import math
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal
from functools import lru_cache
from typing import Literal

Direction = Literal["up", "down", "nearest"]

PRECISION = 4
CONVERSION_FIGURES = 6
_WHOLE_DIGITS_BELOW = 10**6
_ROUNDINGS = {"up": ROUND_CEILING, "down": ROUND_FLOOR, "nearest": ROUND_HALF_UP}


def exact(number: float) -> Decimal:
    """The decimal that a float stands for: 1.1 * 100 is 110."""
    return Decimal(f"{number:.13g}")


def denoised(number: float) -> float:
    return float(f"{number:.13g}") + 0.0


def rounded(number: float, figures: int = PRECISION) -> float:
    """Round as results are printed: halves away from zero, whole digits kept below a million."""
    if number == 0:
        return 0.0
    value = exact(number)
    last_place = value.adjusted() - figures + 1
    if abs(value) < _WHOLE_DIGITS_BELOW:
        last_place = min(last_place, 0)
    return float(value.quantize(Decimal(1).scaleb(last_place), ROUND_HALF_UP))


def to_multiple(number: float, step: float, direction: Direction) -> float:
    count = exact(number / step).to_integral_value(_ROUNDINGS[direction])
    return float(count * exact(step)) + 0.0


def power_of_ten(number: float) -> int | None:
    exponent = round(math.log10(number))
    return exponent if math.isclose(number, 10.0**exponent, rel_tol=1e-12) else None


@lru_cache(maxsize=8192)
def digits(number: float) -> tuple[str, int]:
    """Split into the digits to print and a power of ten, which is a multiple of three or zero."""
    value = exact(number + 0.0).normalize()
    magnitude = value.adjusted()
    shorter_in_full = magnitude >= 6 and len(value.as_tuple().digits) >= magnitude
    if value == 0 or -3 <= magnitude < 6 or shorter_in_full:
        return f"{value:f}", 0
    exponent = 3 * (magnitude // 3)
    return f"{value.scaleb(-exponent):f}", exponent


def plain(number: float) -> str:
    """In formula syntax: 196350, 10.44e6."""
    mantissa, exponent = digits(number)
    return f"{mantissa}e{exponent}" if exponent else mantissa


def grouped(mantissa: str, separator: str) -> str:
    """Set five or more whole digits in threes."""
    whole, point, fraction = mantissa.partition(".")
    if len(whole.lstrip("-")) > 4:
        whole = f"{int(whole):,}".replace(",", separator)
    return whole + point + fraction


def superscript(text: str) -> str:
    return text.translate(str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"))


def readable(number: float) -> str:
    """For plain text: 196 350, 10.44 × 10⁶."""
    mantissa, exponent = digits(number)
    text = grouped(mantissa, " ")
    return f"{text} × 10{superscript(str(exponent))}" if exponent else text
