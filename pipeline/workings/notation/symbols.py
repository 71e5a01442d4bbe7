"""Symbols, numbers, units and quantities in LaTeX."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import lru_cache

from workings.engine import names, numbers, sexagesimal
from workings.engine.units import Quantity, Unit

Symbols = Mapping[str, str]

_GREEK = {name: rf"\{name} " for name in names.GREEK} | {"epsilon": r"\varepsilon "}
_UNIT_SIGNS = {"·": r"{\cdot}", "°": r"{}^{\circ}", "Ω": r"\Omega ", "µ": r"{\mu}", "%": r"\%"}


def symbol_latex(name: str, symbols: Symbols) -> str:
    return _lettered(symbols.get(name) or name)


@lru_cache(maxsize=4096)
def _lettered(symbol: str) -> str:
    if symbol.startswith("$"):
        return f"{{{symbol.strip('$')}}}"
    parts = names.lettering(symbol)
    text = _GREEK.get(parts.prefix, "") + _part(parts.base, longest_italic=1) + "'" * parts.primes
    if parts.subscripts:
        text = f"{text.strip()}_{{{','.join(_part(part, longest_italic=2).strip() for part in parts.subscripts)}}}"
    return text


def _part(text: str, longest_italic: int) -> str:
    """Letters that stand for something are italic; words are upright."""
    if text in _GREEK:
        return _GREEK[text]
    return text if text.isdigit() or (len(text) <= longest_italic and text != "eq") else rf"\mathrm{{{text}}}"


def is_word(name: str, symbols: Symbols) -> bool:
    """Whether a symbol is several letters long, so that a product needs a sign beside it."""
    return symbol_latex(name, symbols).startswith(r"\mathrm")


@lru_cache(maxsize=8192)
def number_latex(number: float) -> str:
    mantissa, exponent = numbers.digits(number)
    text = numbers.grouped(mantissa, r"\,")
    if not exponent:
        return text
    return f"10^{{{exponent}}}" if text == "1" else rf"{text} \times 10^{{{exponent}}}"


@lru_cache(maxsize=256)
def unit_latex(unit: Unit) -> str:
    text = unit.readable
    text = re.sub(r"\^(-?[\d.]+)", r"^{\1}", text)
    powers = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda run: f"^{{{run[0].translate(powers)}}}", text)
    return rf"\mathrm{{{''.join(_UNIT_SIGNS.get(letter, letter) for letter in text)}}}" if text else ""


@lru_cache(maxsize=8192)
def quantity_latex(quantity: Quantity) -> str:
    return with_unit(number_latex(quantity.number), quantity.unit)


def with_unit(number: str, unit: Unit) -> str:
    if unit.text == "deg":
        return number + (r"{}^{\circ}" if number.endswith("}") else r"^{\circ}")
    if not unit.text:
        return number
    if unit.text.startswith("1/"):
        return number + r"\ " + unit_latex(unit).replace("{1/", "{/", 1)
    return number + (r"\," if unit.text == "%" else r"\ ") + unit_latex(unit)


def typed_number_latex(quantity: Quantity) -> str:
    """A fraction, ratio or power of ten in the form that it was typed in."""
    if quantity.typed is None or quantity.typed.number != quantity.number or sexagesimal.text_of(quantity):
        return number_latex(quantity.number)
    text = re.sub(r"(\d) (\d+)/(\d+)", r"\1\\,\\tfrac{\2}{\3}", quantity.typed.text)
    text = re.sub(r"\^(-?\d+)", r"^{\1}", text)
    return text.replace("×", r"\times").replace(" in ", r"\text{ in }")


def with_diameter_sign(label: str) -> str:
    """A figure's label with Ø before its size, or before all of it where it has no size."""
    symbol, equals, size = label.rpartition(" = ")
    return f"{symbol}{equals}Ø{size}" if label else ""
