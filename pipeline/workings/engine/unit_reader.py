"""Read a unit as it is typed: N-m, KN/mm2, kgf/cm², J/kg K."""

from __future__ import annotations

import itertools
import re
from functools import lru_cache
from typing import Any

from workings.engine import unit_names, units
from workings.engine.units import Dimension, Unit
from workings.errors import SpecError, did_you_mean, listed

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_REWRITES: list[tuple[re.Pattern[str], Any]] = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in [
        (r"[‐‑‒–—−]", "-"),
        (r"[µμ]", "u"),
        (r"[ΩΩ]", "ohm"),
        (r"[º˚]", "°"),
        (r"\*\*", "^"),
        (r"\br\.? ?p\.? ?([ms])\b\.?", r"rp\1"),
        (r"\br(?= ?/ ?(min|s))", "rev"),
        (r"\b(k|h)\. ?(w|n|p)\b\.?", r"\1\2"),
        (r"\bp\. ?s\. ?i\b\.?", "psi"),
        (r"\b([kMG]) (Pa)\b", r"\1\2"),
        (r"\b(kilo|mega|giga|milli|centi)[ -]", r"\1"),
        (r"\bmetric (hp|horse ?power)", "PS"),
        (r"\bhorse[ -]power", "hp"),
        (r"\b(kg|lb|t)(?:onnes?)?[ .-]?(?:f|force|wt)\b", r"\1f"),
        (r"(°|\bdeg(rees?)?\.?) ?K\b", " K"),
        (r"(°|\bdeg(rees?)?\.?) ?F(ahrenheit)?\b|℉", " degF"),
        (r"(°|\bdeg(rees?)?\.?) ?R(ankine)?\b", " degR"),
        (r"\b(mm|cm|in)(?:ch(?:es)?)?\.? ?(?:of )?(?:Hg|mercury)\b", r"\1Hg"),
        (r"\b(mm|cm|m|in)(?:ch(?:es)?)?\.? ?(?:of )?(?:water(?: column| gauge)?|H[2₂]O|w\.?[cg]\b\.?)", r"\1WC"),
        (r"\bk\.?m?\.?p\.?h\b\.?", "km/h"),
        (r"\bm\.p\.h\b\.?", "mph"),
        (r"^c ?/ ?s(ec)?\b", "Hz"),
        (r"\b(?-i:ATs?)\b|\bamp(ere)?[ -]turns?\b", "A"),
        (r"\btons? of refrigeration\b", "TR"),
        (r"\bkmps\b", "km/s"),
        (r"\b(?-i:mps)\b", "m/s"),
        (r"\bfp([sm])\b", lambda found: "ft/s" if found[1] in "sS" else "ft/min"),
        (r"\blp([smh])\b", lambda found: "L/" + {"s": "s", "m": "min", "h": "h"}[found[1].lower()]),
        (r"\bcumecs?\b", "m^3/s"),
        (r"\b(cusecs?|cfs)\b", "ft^3/s"),
        (r"\bcfm\b", "ft^3/min"),
        (r"\bgpm\b", "gallon/min"),
        (r"\bc\.?c\b\.?", "cm^3"),
        (r"\bpcf\b", "lb/ft^3"),
        (r"\bpsia\b", "psi"),
        (r"\blbm\b", "lb"),
        (r"\b(?-i:BTU|btu)s?\b", "Btu"),
        (r"\b(?-i:K)cal\b", "kcal"),
        (r"\b(?-i:mPa)[ .·⋅*-]?s\b", "cP"),
        (r"(°|\bdeg(rees?)?\.?) ?C(elsius|entigrade)?\b|℃", " degC"),
        (r"\bper ?cent\b", "%"),
        (r"\bper\b", "/"),
        (r"\b(?:sq\.?|square\b) ?([a-z]+)", r"\1^2"),
        (r"\b(?:cu\.|cu\b|cubic\b) ?([a-z]+)", r"\1^3"),
        (r"(?<=[a-z]) ([2-4])$", r"^\1"),
        (r"\b(kg|lb)(?= ?/ ?([cm]m|in)\^?2)", r"\1f"),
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
_LONGEST = 100
_REFUSED = {
    "ton": "a `ton` has three sizes. Write `tonne` (1000 kg), or give it in kN.",
    "o": "the letter `o` is not a unit. Type a zero as 0, and degrees as `deg` or °.",
}


def with_carets(text: str) -> str:
    """10⁻³ as 10^-3."""
    return re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+", lambda run: "^" + run[0].translate(_SUPERSCRIPTS), text)


@lru_cache(maxsize=1024)
def read_unit(text: str, wanted: Dimension | None = None) -> Unit:
    """Return the closest reading of `text`; a wanted dimension settles doubts such as `nm` and `kg`."""
    if text.strip() in ("", "1", "-"):
        return units.ONE
    if text.strip() == "r/s":
        return units.TURNS_A_SECOND
    parts = _parts(text)
    choices = []
    for name, _, _ in parts:
        if refusal := _REFUSED.get(name.lower().removesuffix("s")):
            raise SpecError(refusal)
        choices.append(unit_names.readings(name))
        if not choices[-1]:
            hint = did_you_mean(name, unit_names.known_names()) or " Write it as in mm, kN, N/mm^2 or N*m."
            if not name.isascii():
                hint = " Type it again in plain letters, as in N/mm^2: the file's encoding or font may have changed it."
            raise SpecError(f"`{name}` is not a unit that Workings knows.{hint}")
    found = []
    for choice in itertools.product(*choices):
        pairs = zip(choice, parts, strict=True)
        unit = units.product(factor for (_, factors), part in pairs for factor in _raised(factors, *part[1:]))
        found.append((wanted is not None and unit.dimension != wanted, sum(cost for cost, _ in choice), unit))
    best = min(reading[:2] for reading in found)
    tied = [reading[2] for reading in found if reading[:2] == best]
    if len(tied) > 1:
        raise SpecError(f"the unit `{text}` could be {listed((u.text for u in tied), 'or')}. Write the one you mean.")
    return tied[0]


def _raised(factors: tuple[Unit, ...], side: int, power: float) -> list[tuple[Unit, float]]:
    """In units run together, as in Nmm², the power belongs to the last."""
    return [*((unit, side) for unit in factors[:-1]), (factors[-1], side * power)]


def _parts(text: str) -> list[tuple[str, int, float]]:
    """Each name, its side of the slash, and its power. All that follows a slash is below it (J/kg K), until a `*`."""
    tidy = with_carets(text.strip()) if len(text) <= _LONGEST else ""
    for pattern, replacement in _REWRITES:
        tidy = pattern.sub(replacement, tidy)
    parts: list[tuple[str, int, float]] = []
    outer, sign, position = [1], 1, 0
    while match := _PART.match(tidy, position):
        position = match.end()
        if match["name"]:
            power = float(match["power"] or match["bare_power"] or 1)
            parts.append((match["name"], sign * outer[-1], int(power) if power.is_integer() else power))
        elif match["sign"] == "(":
            outer.append(sign * outer[-1])
            sign = 1
        elif match["sign"] == ")" and len(outer) > 1:
            outer.pop()
        elif match["sign"]:
            sign = -1 if match["sign"] == "/" else 1
    whole = not tidy[position:].strip() and len(outer) == 1 and not tidy.rstrip().endswith(("/", "*"))
    if not whole or not 0 < len(parts) <= _MOST_FACTORS or any(power == 0 for _, _, power in parts):
        raise SpecError(f"`{text}` cannot be read as a unit. Write it as in mm, kN, N/mm^2 or N*m.")
    return parts
