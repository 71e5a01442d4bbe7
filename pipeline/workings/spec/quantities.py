"""Read a number with its unit, as textbooks and exam papers print them."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Container
from dataclasses import dataclass, field
from functools import lru_cache

from workings.engine import numbers, units
from workings.engine.sexagesimal import in_minutes_and_seconds
from workings.engine.unit_reader import read_unit, with_carets
from workings.engine.units import Dimension, Quantity, TypedForm
from workings.errors import SpecError, quoted
from workings.spec.decoding import plain_characters

_LONGEST = 200
_SIGNS = str.maketrans(dict.fromkeys("−–—‐‑‒", "-") | dict.fromkeys("º˚", "°") | dict.fromkeys("″”", '"'))
_TEN = r"10\s*(?:\^|\*\*)\s*[({]?\s*(?P<%s>[-+]?\d+)(?![\d.])\s*[)}]?"
_TIMES = r"\s*[x×X*·⋅∙]\s*"
_NUMBER = re.compile(
    rf"""(?P<sign>[-+]?)\s*
    (?: {_TEN % "lone_power"}
      | (?:(?P<whole>\d+)[ -])?(?P<above>\d+)\s*/\s*(?P<below>\d+)(?![\d.])
      | (?P<digits>\d{{1,3}}(?:\ \d{{2}})*(?:\ \d{{3}})+(?:[.,]\d+)?(?!\d) | \d+(?:[.,]\d+)*\.?(?!\d) | \.\d+)
        (?: [eE](?P<exponent>[-+]?\d+) | {_TIMES}{_TEN % "power"} )?
    )\s*(?P<unit>.*)""",
    re.VERBOSE | re.ASCII | re.DOTALL,
)
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(,\d{3})+|[1-9]\d?(,\d{2})+,\d{3}")
_LOST_POWER = re.compile(rf"([-+]?[\d.,]+){_TIMES}10 ?(-? ?\d\d?)(?![\d^.])(.*)")
_TIMES_PI = re.compile(r"([-+]?\d+(?:\.\d+)?) ?π((?:\s*[x×X*]\s*10\b|\s+[A-Za-z]).*)")
_RATIO = re.compile(r"(\d+(?:\.\d+)?) ?(?::| in ) ?(\d+(?:\.\d+)?)")
_SEXAGESIMAL = re.compile(
    r"""([-+]?) ?(\d{1,4}) ?(?:°|deg) ?(\d\d?(?:\.\d+)?) ?(?:['′’]|min)(?: ?(\d\d?(?:\.\d+)?) ?(?:"|['′’]{2}|sec|s))?"""
)
_DIAMETER = r"[Øø⌀∅φΦ]|\bdia(?:meter|m)?\b\.?"
# Words that say which size this is, and so change nothing.
_DESCRIPTION = re.compile(rf"^(?:{_DIAMETER}) ?| ?(?:\bin )?(?:{_DIAMETER})$| (?:thick|long|wide|deep)$", re.IGNORECASE)


@dataclass
class Reading:
    """How a course writes its numbers, and the doubts met in reading them. `names` could be mistaken for units."""

    decimal_comma: bool = False
    warnings: list[str] = field(default_factory=list)
    names: Container[str] = ()


def looks_like_number(text: str) -> bool:
    return re.match(r"[-+]?\s*\.?\d", _tidied(text[:_LONGEST])) is not None


def read_quantity(text: str, wanted: Dimension | None = None, reading: Reading | None = None) -> Quantity:
    if len(text) > _LONGEST:
        raise SpecError(f"{quoted(text)} is too long for a number and its unit. Write it as in `3e6 N*mm`.")
    if not (reading and reading.decimal_comma) and (plain := _plainly_typed(text, wanted)):
        return plain
    reading, tidy = reading or Reading(), _tidied(text)
    if (ratio := _RATIO.fullmatch(tidy)) and wanted in (None, units.NO_DIMENSION):
        share = _within_reach(_share(0, float(ratio[1]), float(ratio[2]), text), text)
        return Quantity(share, typed=TypedForm(share, tidy))
    if angle := _sexagesimal(tidy):
        return angle
    if times_pi := _TIMES_PI.fullmatch(tidy):
        value = read_quantity(times_pi[1] + times_pi[2], wanted, reading)
        return Quantity(numbers.rounded(value.number * math.pi, numbers.CONVERSION_FIGURES), value.unit)
    if lost := _LOST_POWER.fullmatch(tidy):
        meant = f"{lost[1]} x 10^{lost[2].replace(' ', '')}{lost[3]}"
        raise SpecError(f"`{text}` seems to have lost the superscript of its power of ten. Write `{meant}`.")
    match = _NUMBER.fullmatch(tidy)
    if not match or re.match(r"(?!1/\D)[\d.,:+^±=]|[-xX×*/·]\s*\d|(to|or|and|say)\b", match["unit"]):
        raise SpecError(f"`{text}` cannot be read as one number with its unit. Write it as in `12.5 mm` or `3e6 N*mm`.")
    _require_no_name(text, match["unit"], reading)
    try:
        unit = read_unit(match["unit"], wanted)
    except SpecError as error:
        raise SpecError(f"in `{text}`, {error.message}") from None
    number = _number(match, text, reading)
    return Quantity(number, unit, typed=_typed_form(match, number))


def _typed_form(match: re.Match[str], number: float) -> TypedForm | None:
    sign, power = "-" if number < 0 else "", match["lone_power"] or match["exponent"] or match["power"]
    if match["above"]:
        return TypedForm(number, sign + f"{match['whole'] or ''} {match['above']}/{match['below']}".strip())
    if not (power and number and int(power)):
        return None
    mantissa = f"{numbers.exact(abs(number)).scaleb(-int(power)).normalize():f}"
    times = "" if mantissa == "1" and not match["power"] else f"{mantissa} × "
    return TypedForm(number, f"{sign}{times}10^{int(power)}")


@lru_cache(maxsize=4096)
def _plainly_typed(text: str, wanted: Dimension | None) -> Quantity | None:
    """Most values are like `20 mm`, which leaves no doubt to look into."""
    match = re.fullmatch(r"([1-9][0-9]{0,8}(?:\.[0-9]{1,8})?)(?: (mm|N|kN|MPa|%))?", text)
    return match and Quantity(float(match[1]), read_unit(match[2] or "", wanted))


def _sexagesimal(text: str) -> Quantity | None:
    """An angle in degrees, minutes and seconds."""
    match = _SEXAGESIMAL.fullmatch(text)
    if match is None:
        return None
    degrees, minutes, seconds = (float(part or 0) for part in match.groups()[1:])
    if minutes >= 60 or seconds >= 60:
        raise SpecError(f"in `{text}`, minutes and seconds must be below 60. Correct it.")
    size = degrees + minutes / 60 + seconds / 3600
    return in_minutes_and_seconds(Quantity(-size if match[1] == "-" else size, units.DEGREE))


def _require_no_name(text: str, unit: str, reading: Reading) -> None:
    """`3t` is three times t, not three tonnes."""
    if unit in reading.names and len(unit) == 1 and unit not in "NmsWJKAV" + ("ghL" if f" {unit}" in text else ""):
        raise SpecError(f"in `{text}`, `{unit}` could be a name or a unit. Use a `let` step, or spell the unit out.")


def _number(match: re.Match[str], text: str, reading: Reading) -> float:
    if match["above"]:
        size = _share(float(match["whole"] or 0), float(match["above"]), float(match["below"]), text)
    else:
        digits = _with_point(match["digits"] or "1", text, reading)
        size = float(f"{digits}e{match['lone_power'] or match['exponent'] or match['power'] or 0}")
        size = size or min(float(digits), 1e-99)
    return _within_reach(size, text) * (-1 if match["sign"] == "-" else 1) + 0.0


def _within_reach(size: float, text: str) -> float:
    if size and not 1e-40 < size < 1e40:
        raise SpecError(f"`{text}` is too {'small' if size < 1 else 'large'} to work with. Check its power of ten.")
    return size


def _share(whole: float, above: float, below: float, text: str) -> float:
    if not below:
        raise SpecError(f"`{text}` divides by zero. Correct it.")
    if whole and above >= below:
        raise SpecError(f"`{text}` is no mixed number, such as `1 1/2`. Write it as a decimal.")
    share = whole + above / below
    return share if share == round(share, 6) else numbers.rounded(share, numbers.CONVERSION_FIGURES)


@lru_cache(maxsize=4096)
def _tidied(text: str) -> str:
    text = with_carets(plain_characters(text).translate(_SIGNS))
    text = unicodedata.normalize("NFKC", re.sub(r"(?<=\d)(?=[¼-¾⅐-⅞])", " ", text)).replace("⁄", "/")
    text = " ".join(re.sub(r"\d", lambda digit: str(int(digit[0])), text).split()).rstrip(";, ")
    # Older British books raise the decimal point: 12·5.
    text = re.sub(r"^([-+]?\d+)·(?!10[\d^*-]| ?10 ?\^)(?=\d)", r"\1.", _DESCRIPTION.sub("", text))
    return re.sub(r"^(\d+)\. (?=[A-Za-z])", r"\1 ", text)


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
