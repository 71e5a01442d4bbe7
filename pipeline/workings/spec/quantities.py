"""Read a number with its unit, as textbooks and exam papers print them."""

from __future__ import annotations

import math
import re
import unicodedata
from dataclasses import dataclass, field

from workings.engine import numbers
from workings.engine.unit_reader import read_unit
from workings.engine.units import Dimension, Quantity
from workings.errors import SpecError

_DASHES = str.maketrans(dict.fromkeys("−–‐‑‒", "-") | dict.fromkeys("\u200b\u200c\u200d\u2060\ufeff\u00ad", ""))
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_TEN = r"10\s*(?:\^|\*\*)\s*[({]?\s*(?P<%s>[-+]?\d+)\s*[)}]?"
_NUMBER = re.compile(
    rf"""(?P<sign>[-+]?)\s*
    (?: {_TEN % "lone_power"}
      | (?:(?P<whole>\d+)[ -])?(?P<above>\d+)\s*/\s*(?P<below>\d+)(?![\d.])
      | (?P<digits>\d{{1,3}}(?:\ \d{{2}})*(?:\ \d{{3}})+(?:[.,]\d+)?(?!\d) | \d+(?:[.,]\d+)*\.?(?!\d) | \.\d+)
        (?: [eE](?P<exponent>[-+]?\d+) | \s*[x×X*·⋅]\s*{_TEN % "power"} )?
    )\s*(?P<unit>.*)""",
    re.VERBOSE | re.ASCII | re.DOTALL,
)
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(,\d{3})+|[1-9]\d?(,\d{2})+,\d{3}")


@dataclass
class Reading:
    """How a course writes its numbers, and the doubts met in reading them."""

    decimal_comma: bool = False
    warnings: list[str] = field(default_factory=list)


def looks_like_number(text: str) -> bool:
    return re.match(r"[-+]?\s*\.?\d", _tidied(text)) is not None


def read_quantity(text: str, wanted: Dimension | None = None, reading: Reading | None = None) -> Quantity:
    match = _NUMBER.fullmatch(_tidied(text))
    if not match or re.match(r"[\d.,:+^]|[-x×*]\s*\d|to\b", match["unit"]):
        raise SpecError(f"`{text}` cannot be read as one number with its unit. Write it as in `12.5 mm` or `3e6 N*mm`.")
    if match["lone_power"]:
        digits, power = "1", match["lone_power"]
    elif match["above"]:
        if not int(match["below"]):
            raise SpecError(f"`{text}` divides by zero.")
        share = float(match["whole"] or 0) + float(match["above"]) / float(match["below"])
        ends = share == round(share, 6)
        digits, power = f"{share if ends else numbers.rounded(share, numbers.CONVERSION_FIGURES):.12f}", "0"
    else:
        digits, power = _with_point(match["digits"], text, reading or Reading()), match["exponent"] or match["power"]
    number = float(f"{match['sign']}{digits}e{(power or '0')[:6]}") + 0.0
    if not math.isfinite(number) or (number and not 1e-40 < abs(number) < 1e40):
        raise SpecError(
            f"`{text}` is too {'small' if abs(number) < 1 else 'large'} to work with. Check its power of ten."
        )
    return Quantity(number, read_unit(match["unit"], wanted))


def _tidied(text: str) -> str:
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+", lambda run: "^" + run[0].translate(_RAISED), text.translate(_DASHES))
    text = re.sub(r"(?<=\d)(?=[½¼¾⅓⅔⅛⅜⅝⅞])", " ", text.replace("º", "°").replace("˚", "°").replace("″", '"'))
    return " ".join(unicodedata.normalize("NFKC", text).replace("⁄", "/").split())


def _with_point(digits: str, text: str, reading: Reading) -> str:
    """The digits with no separators but a decimal point."""
    digits = digits.rstrip(".")
    if " " in digits:
        return digits.replace(" ", "").replace(",", ".")
    if reading.decimal_comma:
        digits = digits.translate(str.maketrans(",.", ".,"))
    whole, point, fraction = digits.partition(".")
    if _THOUSANDS.fullmatch(whole) and not re.search("[.,]", fraction):
        plain = whole.replace(",", "") + point + fraction
        if not point and whole.count(",") == 1 and not whole.endswith("0"):
            other = whole.replace(",", ".")
            reading.warnings.append(f"`{text}` is read as {plain}, not {other}. Leave out the separator to be sure.")
        return plain
    if digits.count(",") + digits.count(".") > 1:
        raise SpecError(f"the commas and points in `{text}` make no number. Write it as in 12500.5.")
    return digits.replace(",", ".")
