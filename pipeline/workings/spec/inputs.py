"""What a spec gives, read against a procedure's declared inputs or, in own steps, freely."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping

from workings.engine import names, units
from workings.engine.units import Quantity, Value
from workings.errors import SpecError, did_you_mean, listed
from workings.procedures.declaration import Choice, Input, ListOf, Number, Record, Switch, Word
from workings.spec.document import Raw
from workings.spec.quantities import Reading, looks_like_number, read_quantity

_YES, _NO = ("true", "yes", "on", "y"), ("false", "no", "off", "n")


def match_name(typed: str, known: Iterable[str]) -> str | None:
    """The known name that was meant. Case counts in a symbol (d and D), but not in a word."""
    name, known = re.sub(r"[\s-]+", "_", names.spelt(typed.strip())), list(known)
    if name in known:
        return name
    alike = [other for other in known if other.replace("_", "") == name.replace("_", "")]
    if not alike and len(name.split("_")[0]) > 2:
        alike = [other for other in known if other.lower() == name.lower()]
    return alike[0] if len(alike) == 1 else None


def unknown_input(typed: str, known: Iterable[str], owner: str) -> SpecError:
    known = list(known)
    hint = did_you_mean(names.spelt(typed), known) or f" Its inputs are {listed(known)}."
    return SpecError(f"`{typed}` is not an input of {owner}.{hint}")


def read_input(declared: Input, raw: Raw, reading: Reading) -> Value:
    """The value as typed, once it is known to be valid."""
    if raw is None:
        raise SpecError(f"`{declared.name}` has no value. Give it one, or take the line out.")
    if isinstance(declared, ListOf):
        return _list(declared, raw, reading)
    if isinstance(declared, Record):
        return _record(declared, raw, reading)
    if not isinstance(raw, str):
        raise SpecError(f"`{declared.name}` takes one value, not a list or table.")
    match declared:
        case Word():
            return raw.strip()
        case Switch() if raw.strip().lower() in _YES + _NO:
            return raw.strip().lower() in _YES
        case Switch():
            raise SpecError(f"`{declared.name}` is `{raw}`, but must be `true` or `false`.")
        case Choice():
            return _choice(declared.name, raw, declared.options)
    if declared.words and not looks_like_number(raw):
        return _choice(declared.name, raw, declared.words)
    return checked_number(declared, read_quantity(raw, declared.unit.dimension, reading), raw)


def _choice(name: str, raw: str, options: Iterable[str]) -> str:
    def squeezed(text: str) -> str:
        return re.sub(r"[\W_]", "", text.lower())

    for option in options:
        if squeezed(option) == squeezed(raw):
            return option
    raise SpecError(f"`{name}` cannot be `{raw}`.{did_you_mean(raw, options)} It is {listed(options, 'or')}.")


def checked_number(declared: Number, value: Quantity, typed: str) -> Quantity:
    unit, name = declared.unit, declared.name
    if unit.text not in ("", "%") and not value.unit.text:
        if not (declared.bare or value.number == 0):
            raise SpecError(f"`{name}: {typed}` has no unit. Write it as in `{typed} {_usual(unit)}`.")
        value = Quantity(value.number, unit)
    if value.unit.dimension != unit.dimension or value.unit.is_angle != unit.is_angle:
        raise SpecError(
            f"`{name}: {typed}` is {units.described(value.unit)}, but `{name}` must be {units.described(unit)}"
            + (f", such as {_usual(unit)}." if unit.text not in ("", "%") else ".")
        )
    if value.to(unit).number not in declared.valid:
        percent = f" For a percentage write `{typed} %`." if unit == units.PERCENT and not value.unit.text else ""
        raise SpecError(f"`{name}: {typed}` is out of range: it must be {declared.valid.described(unit)}.{percent}")
    return value


def _usual(unit: units.Unit) -> str:
    return {"N/mm^2": "MPa", "N*mm": "N*m", "W": "kW"}.get(unit.text, unit.text)


def _list(declared: ListOf, raw: Raw, reading: Reading) -> Value:
    items = raw if isinstance(raw, list) else [raw]
    if len(items) > declared.most != declared.least:
        raise SpecError(f"`{declared.name}` has {len(items)} entries, past the limit of {declared.most} in a group.")
    if not declared.least <= len(items) <= declared.most:
        amount = declared.least if declared.least == declared.most else f"at least {declared.least}"
        raise SpecError(f"`{declared.name}` needs {amount} values in square brackets here, not {len(items)}.")
    return tuple(read_input(declared.item, item, reading) for item in items)


def _record(declared: Record, raw: Raw, reading: Reading) -> Value:
    fields = {field.name: field for field in declared.fields}
    if not isinstance(raw, dict):
        raise SpecError(f"each entry of `{declared.name}` is a table in {{ }}, with keys from {listed(fields)}.")
    found: dict[str, Value] = {}
    for typed, item in raw.items():
        name = match_name(typed, fields)
        if name is None:
            raise unknown_input(typed, fields, f"`{declared.name}`")
        found[name] = read_input(fields[name], item, reading)
    for field in fields.values():
        if field.required and field.name not in found:
            raise SpecError(f"an entry of `{declared.name}` has no `{field.name}` ({field.meaning.lower()}). Add it.")
    return found


def as_used(declared: Input, value: Value) -> Value:
    """A valid value in its input's own units."""
    if isinstance(declared, Number) and isinstance(value, Quantity):
        return value.to(declared.unit)
    if isinstance(declared, ListOf) and isinstance(value, tuple):
        return tuple(as_used(declared.item, item) for item in value)
    if isinstance(declared, Record) and isinstance(value, Mapping):
        return {field.name: as_used(field, value[field.name]) for field in declared.fields if field.name in value}
    return value


def read_free(name: str, raw: Raw, reading: Reading) -> Value:
    """A given of own steps: a quantity if it starts like a number, and otherwise a word."""
    if isinstance(raw, list):
        return tuple(read_free(name, item, reading) for item in raw)
    if isinstance(raw, dict):
        return {names.spelt(key): read_free(key, item, reading) for key, item in raw.items()}
    if raw is None:
        raise SpecError(f"`{name}` has no value. Give it one, or take the line out.")
    is_grade = re.fullmatch(r"\d+ ?C ?\d+", raw.strip()) is not None
    return read_quantity(raw, None, reading) if looks_like_number(raw) and not is_grade else str(raw).strip()
