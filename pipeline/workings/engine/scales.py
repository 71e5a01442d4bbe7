"""The four scales of temperature, and what a name says about a temperature."""

from __future__ import annotations

import re
from typing import Literal

# A point lies on a scale and a rise is the difference of two. A likely point is taken as a rise where only that fits.
# "per cent" marks a plain number that a formula's own 100 made a percentage.
Sense = Literal["", "point", "likely point", "rise", "per cent"]
Move = tuple[Literal["+", "-", "*", "/"], float]

SCALES = ("K", "degC", "degF", "degR")
ABSOLUTE = {"K": "K", "degC": "K", "degF": "degR", "degR": "degR"}
# Textbooks add 273. The exact figure is used where a value or a formula shows that its author does.
ICE, EXACT_ICE = 273.0, 273.15
_COLDEST_USUAL = 150
_RISE = re.compile(
    r"^d_?([Tt]|theta)(?![a-z]{2})|(?i:delta|rise|drop|fall|diff|lmtd|change|increase|decrease|excess|superheat|"
    r"subcool|range|approach|swing|loss|gain|margin)"
)
_POINT = re.compile(r"[Tt](_\w+|\d+|[a-z]|max|min|sat|amb|out|inf)?$|(?i:temp)")


def named_sense(name: str) -> Sense:
    """A lone `t` is as often a rise, as in the thermal stress α t E."""
    name = name.rpartition(":")[2]
    if _RISE.search(name):
        return "rise"
    return "point" if _POINT.match(name) and name != "t" else ""


def guessed_sense(name: str, number: float | None, scale: str) -> Sense:
    """For a value that no formula gave. 20 K is seldom a point."""
    named = named_sense(name)
    if named == "rise":
        return named
    if ABSOLUTE[scale] == scale and number is not None and number < _COLDEST_USUAL:
        return "likely point" if named else "rise"
    return named or "likely point"


def is_exact(number: float, scale: str) -> bool:
    """Whether an absolute temperature was made by adding 273.15, as 293.15 K was."""
    return ABSOLUTE[scale] == scale and round(number % 1, 6) == (0.15 if scale == "K" else 0.67)


def moves(source: str, target: str, ice: float) -> list[Move]:
    """The arithmetic that takes a point from one scale to another."""
    rankine = 460.0 if ice == ICE else 459.67
    direct: dict[tuple[str, str], list[Move]] = {
        ("degC", "K"): [("+", ice)],
        ("K", "degC"): [("-", ice)],
        ("degC", "degF"): [("*", 1.8), ("+", 32)],
        ("degF", "degC"): [("-", 32), ("/", 1.8)],
        ("degF", "degR"): [("+", rankine)],
        ("degR", "degF"): [("-", rankine)],
        ("K", "degR"): [("*", 1.8)],
        ("degR", "K"): [("/", 1.8)],
    }
    if source == target:
        return []
    if (source, target) in direct:
        return direct[source, target]
    between = "degC" if "K" in (source, target) else "degF"
    return direct[source, between] + direct[between, target]


def moved(number: float, source: str, target: str, ice: float) -> float:
    for sign, amount in moves(source, target, ice):
        number = {"+": number + amount, "-": number - amount, "*": number * amount, "/": number / amount}[sign]
    return number
