"""A declared input in words, for sample specs, the schema and the reference."""

from __future__ import annotations

import re

from workings.engine import numbers
from workings.engine.units import Quantity, Value
from workings.errors import joined
from workings.library.declaration import AnyValue, Choice, Input, ListOf, Number, Procedure, Record, Switch
from workings.spec.document import Raw, load_text


def example_givens(chosen: Procedure) -> dict[str, Raw]:
    givens: dict[str, Raw] = load_text(chosen.example, f"the example of {chosen.name}")[0]
    return givens


def typed(value: Value | Raw, in_brackets: bool = False) -> str:
    """A value as it would stand in a spec."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Quantity):
        return f"{numbers.plain(value.number)} {value.unit.text}".strip()
    if isinstance(value, dict):
        return "{" + ", ".join(f"{name}: {typed(item, True)}" for name, item in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(typed(item, True) for item in value) + "]"
    is_plain = re.fullmatch(r"-?[\w.][\w .*/^%+°-]*" if in_brackets else r"-?[\w.][\w .*/^%+°,()-]*", value)
    return str(value) if is_plain else "'" + value.replace("'", "''") + "'"


def default(declared: Input) -> str:
    value = declared.default_value
    return "" if value is None else typed(value)


def unit(declared: Input) -> str:
    if isinstance(declared, ListOf):
        return unit(declared.item)
    return declared.unit.text if isinstance(declared, Number) else ""


def allowed(declared: Input) -> str:
    """The values that an input may take, with backticks round those typed as they stand."""
    match declared:
        case Number() if declared.among:
            return joined((f"`{typed(Quantity(one, declared.unit))}`" for one in declared.among), "or")
        case Number():
            words = [f"`{word}`" for word in declared.words]
            return ", or ".join([declared.valid.described(declared.unit) or "any number", *words])
        case Choice():
            return joined((f"`{option}`" for option in declared.options), "or")
        case Switch():
            return "`true` or `false`"
        case ListOf():
            size = declared.least if declared.least == declared.most else f"{declared.least} to {declared.most}"
            return f"a list of {size}, each {allowed(declared.item)}"
        case Record():
            return f"a table with keys from {joined(f'`{field.name}`' for field in declared.fields)}"
    return "any value" if isinstance(declared, AnyValue) else "text"


def meaning(declared: Input) -> str:
    return f"{declared.meaning}. {declared.help}" if declared.help else declared.meaning


def fields_of(declared: Input) -> tuple[Input, ...]:
    """The keys of each entry, for a list of tables."""
    if isinstance(declared, ListOf):
        return fields_of(declared.item)
    return declared.fields if isinstance(declared, Record) else ()
