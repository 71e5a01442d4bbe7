"""Any value of a sheet, in plain words and as LaTeX maths."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from workings.engine import sexagesimal
from workings.engine.ledger import numbers_in
from workings.engine.units import Coordinates, Quantity, Unit, Value
from workings.notation.symbols import symbol_latex, typed_number_latex, unit_latex, with_unit


def in_words(name: str, value: Value, meanings: Mapping[str, str]) -> str:
    """A value for plain text, with a choice in the words that its procedure gives it."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return meanings.get(f"{name}:{value}", value)
    if isinstance(value, dict):
        return ", ".join(f"{key} = {in_words(key, item, meanings)}" for key, item in value.items())
    if isinstance(value, tuple):
        nested = isinstance(value[0], tuple | dict) if value else False
        return ", ".join(f"({in_words(name, i, meanings)})" if nested else in_words(name, i, meanings) for i in value)
    return str(value)


def is_numeric(value: Value) -> bool:
    return isinstance(value, Quantity | dict) or (isinstance(value, tuple) and any(map(is_numeric, value)))


def value_latex(value: Value) -> str:
    """A number, list or record. A list in one unit names it once."""
    if angle := sexagesimal.text_of(value):
        return angle.replace("°", r"^{\circ}\,").replace("′", r"'\,").replace("″", "''").removesuffix(r"\,")
    if isinstance(value, Quantity):
        return with_unit(typed_number_latex(value), value.unit)
    comma = r",\allowbreak\ "
    if isinstance(value, dict):
        return comma.join(f"{symbol_latex(key, {})} = {value_latex(item)}" for key, item in value.items())
    if not isinstance(value, tuple):
        return rf"\text{{{in_words('', value, {})}}}"
    shared = _units(value)
    if (
        any(map(sexagesimal.text_of, value))
        or len(shared) != 1
        or len(numbers_in(value)) == 0
        or isinstance(value[0], dict)
    ):
        return comma.join(f"({value_latex(i)})" if isinstance(i, tuple | dict) else value_latex(i) for i in value)
    unit = unit_latex(shared.pop())
    items = [_bare(item) for item in value]
    if isinstance(value, Coordinates):
        items = [_bare(value)]
    elif len(items) > 1:
        # After a word, TeX would space a minus sign as a subtraction.
        last = f"{{-}}{items[-1][1:]}" if items[-1].startswith("-") else items[-1]
        items[-2:] = [rf"{items[-2]}\text{{ and }}\allowbreak {last}"]
    return comma.join(items) + (rf"\ {unit}" if unit else "")


def as_decimal(value: Value) -> list[str]:
    """The number that lines of working use, for a value that was typed as a fraction or a ratio."""
    if isinstance(value, Quantity) and value.typed and "^" not in value.typed.text:
        return [value_latex(replace(value, typed=None))]
    return []


def _units(value: Value) -> set[Unit]:
    if isinstance(value, tuple):
        return {unit for item in value for unit in _units(item)}
    return {value.unit} if isinstance(value, Quantity) else set()


def _bare(value: Value) -> str:
    if isinstance(value, Coordinates) and len(value) == 4:
        return rf"{_bare(value[:2])}\text{{ to }}{_bare(value[2:])}"
    if isinstance(value, tuple):
        return "(" + r",\ ".join(map(_bare, value)) + ")"
    return typed_number_latex(value) if isinstance(value, Quantity) else value_latex(value)
