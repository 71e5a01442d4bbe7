"""Read a unit as it is typed: N-m, KN/mm2, kgf/cm², J/kg K."""

from __future__ import annotations

import itertools
import re
from functools import lru_cache

from workings.engine import unit_names, units
from workings.engine.units import Dimension, Unit
from workings.errors import SpecError, did_you_mean, listed

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_REWRITES = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in [
        (r"[‐‑‒–—−]", "-"),
        (r"[µμ]", "u"),
        (r"[º˚]", "°"),
        (r"\*\*", "^"),
        (r"\br\.? ?p\.? ?([ms])\b\.?", r"rp\1"),
        (r"\b(k|h)\. ?(w|n|p)\b\.?", r"\1\2"),
        (r"(°|\bdeg(rees?)?\.?) ?C(elsius)?\b|℃", "degC"),
        (r"\bper ?cent\b", "%"),
        (r"\bper\b", "/"),
        (r"\b(?:sq\.?|square\b) ?([a-z]+)", r"\1^2"),
        (r"\b(?:cu\.|cu\b|cubic\b) ?([a-z]+)", r"\1^3"),
        (r"\bkg(?= ?/ ?[cm]m\^?[2²])", "kgf"),
        (r"^1? ?/", "/"),
        (r"\.$", ""),
    ]
]
_PART = re.compile(
    r"""\s*(?: (?P<name>[^\W\d_]+|[%°"]) (?:\s*\^\s*[({]?(?P<power>-?\d(?:\.\d+)?)(?:(?<=[({]\d)[)}]|(?<=[({]-\d)[)}])?
                                          |(?P<bare_power>-?\d))?
             | (?P<sign>[/*()]) | [-.·⋅•∙×] )""",
    re.VERBOSE,
)
_MOST_FACTORS = 6


@lru_cache(maxsize=1024)
def read_unit(text: str, wanted: Dimension | None = None) -> Unit:
    """Return the closest reading of `text`; a wanted dimension settles doubts such as `nm` and `kg`."""
    if text.strip() in ("", "1", "-"):
        return units.ONE
    parts = _parts(text)
    choices = []
    for name, _ in parts:
        choices.append(unit_names.readings(name))
        if not choices[-1]:
            hint = did_you_mean(name, unit_names.known_names()) or " Write it as in mm, kN, N/mm^2 or N*m."
            raise SpecError(f"`{name}` is not a unit that Workings knows.{hint}")
    found = []
    for choice in itertools.product(*choices):
        pairs = zip(choice, parts, strict=True)
        unit = units.product((one, own * power) for (_, factors), (_, power) in pairs for one, own in factors)
        found.append((wanted is not None and unit.dimension != wanted, sum(cost for cost, _ in choice), unit))
    best = min(reading[:2] for reading in found)
    tied = [reading[2] for reading in found if reading[:2] == best]
    if len(tied) > 1:
        raise SpecError(f"the unit `{text}` could be {listed((u.text for u in tied), 'or')}. Write the one you mean.")
    return tied[0]


def _parts(text: str) -> list[tuple[str, float]]:
    """Each name with its power. All that follows a slash is below it (J/kg K), until a `*`."""
    tidy = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda run: "^" + run[0].translate(_SUPERSCRIPTS), text.strip())
    for pattern, replacement in _REWRITES:
        tidy = pattern.sub(replacement, tidy)
    parts: list[tuple[str, float]] = []
    outer, sign, position = [1], 1, 0
    while match := _PART.match(tidy, position):
        position = match.end()
        if match["name"]:
            power = float(match["power"] or match["bare_power"] or 1) * sign * outer[-1]
            parts.append((match["name"], int(power) if power.is_integer() else power))
        elif match["sign"] == "(":
            outer.append(sign * outer[-1])
            sign = 1
        elif match["sign"] == ")" and len(outer) > 1:
            outer.pop()
        elif match["sign"]:
            sign = -1 if match["sign"] == "/" else 1
    whole = not tidy[position:].strip() and len(outer) == 1 and not tidy.rstrip().endswith(("/", "*"))
    if not whole or not 0 < len(parts) <= _MOST_FACTORS or any(power == 0 for _, power in parts):
        raise SpecError(f"`{text}` cannot be read as a unit. Write it as in mm, kN, N/mm^2 or N*m.")
    return parts
