"""A method's inputs, as a procedure declares them."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from workings.engine import units
from workings.engine.unit_reader import read_unit
from workings.engine.units import Quantity, Unit
from workings.errors import SpecError, gathered, listed, quoted, raise_all
from workings.library.declaration import ANY, AnyValue, Choice, Input, ListOf, Number, Range, Switch, Word
from workings.spec.inputs import read_input, valid_name
from workings.spec.method_model import Method, MethodInput
from workings.spec.quantities import Reading, looks_like_number, read_quantity

_NAMED_RANGES = {"any": "", "positive": "above 0", "not negative": "at least 0"}
_LIMIT = re.compile(r"(at least|at most|above|more than|below|less than|>=|<=|>|<)\s*(.+)")


def declared_inputs(method: Method, *, in_working_units: bool) -> list[Input]:
    inputs: dict[str, Input] = {}
    faults: list[SpecError] = []
    one_of = [valid_name(name) for name in method.one_of]
    for typed, stated in method.inputs.items():
        with gathered(faults, method.where.at("inputs", typed)):
            name = valid_name(typed)
            if name in inputs:
                raise SpecError(f"`{name}` is an input twice. Keep the one you mean.")
            if name in one_of and stated.default is not None:
                raise SpecError(f"`{name}` is under `one_of`, so it cannot have a default. Take one of them out.")
            inputs[name] = _declared(name, stated, method, name in one_of, in_working_units)
    raise_all(faults)
    return list(inputs.values())


def _declared(name: str, stated: MethodInput, method: Method, may_be_found: bool, in_working_units: bool) -> Input:
    common: dict[str, Any] = {
        "help": stated.help,
        "required": not (stated.optional or may_be_found or stated.default is not None),
        "quiet": stated.quiet,
        "symbol": stated.symbol,
        "inherited": stated.inherited,
    }
    one = _one_value(name, stated.meaning or "", stated, method, in_working_units)
    if stated.is_list:
        if stated.default is not None:
            raise SpecError(f"`{name}` is a list, so it cannot have a default. Make it `optional: true`.")
        return ListOf(name, one.meaning, one, **common)
    return replace(one, **common)


def _one_value(name: str, meaning: str, stated: MethodInput, method: Method, in_working_units: bool) -> Input:
    default = stated.default
    if stated.choices and not all(map(looks_like_number, stated.choices)):
        choice = Choice(name, meaning, stated.choices)
        return choice if default is None else replace(choice, default=str(read_input(choice, default, Reading())))
    if (default or "").lower() in ("true", "false", "yes", "no"):
        return Switch(name, meaning, read_input(Switch(name, meaning), default, Reading()) is True)
    if default is not None and not looks_like_number(default):
        raise SpecError(
            f"the default of `{name}`, {quoted(default)}, is no number. List the words under `choices`; or, for a "
            f"formula, make it `optional: true` and add the step `let: {name} = ...`, which a given passes over."
        )
    if stated.is_text:
        return Word(name, meaning)
    valid = method.range if stated.range is None else stated.range
    if stated.unit is None and default is None and valid is None and not stated.choices:
        return AnyValue(name, meaning)
    return _number(name, meaning, stated, valid, in_working_units)


def _number(
    name: str, meaning: str, stated: MethodInput, valid: str | tuple[str | None, ...] | None, in_working_units: bool
) -> Number:
    sample = stated.default or next(iter(stated.choices), "1")
    stated_unit = read_quantity(sample).unit if stated.unit is None else read_unit(stated.unit)
    keeps_unit = not in_working_units or stated_unit == units.PERCENT
    unit = stated_unit if keeps_unit else units.working_unit(stated_unit)

    def size(text: str) -> float:
        return _in_unit(text, stated_unit).to(unit).number

    number = Number(
        name,
        meaning,
        unit,
        valid=_range(valid, size),
        among=tuple(map(size, stated.choices)),
        fixed=stated.fixed,
        is_only_drawn=stated.drawn,
    )
    if stated.default is None:
        return number
    if size(stated.default) not in number.valid or (number.among and size(stated.default) not in number.among):
        raise SpecError(f"the default of `{name}` is not among its own values. Correct one of them.")
    return replace(number, default=size(stated.default))


def _in_unit(text: str, unit: Unit) -> Quantity:
    """A bare number beside a unit is in that unit."""
    value = read_quantity(text, unit.dimension)
    if not value.unit.text:
        return Quantity(value.number, unit)
    if value.unit.dimension != unit.dimension:
        raise SpecError(f"{quoted(text)} is not {units.described(unit)}, as this input is. Check its unit.")
    return value


def _range(stated: str | tuple[str | None, ...] | None, size: Callable[[str], float]) -> Range:
    if isinstance(stated, tuple):
        stated = ", ".join(f"{words} {end}" for words, end in zip(("at least", "at most"), stated, strict=True) if end)
    valid = ANY
    for typed in re.split(r", | and ", stated or ""):
        part = _NAMED_RANGES.get(typed.strip().lower(), typed.strip())
        low, to, high = part.partition(" to ")
        limit = _LIMIT.fullmatch(part)
        if part in ("whole", "whole number"):
            valid = replace(valid, whole=True)
        elif to:
            valid = replace(valid, low=size(low), high=size(high))
        elif limit and limit[1] in ("at least", "above", "more than", ">=", ">"):
            valid = replace(valid, low=size(limit[2]), low_allowed=limit[1] in ("at least", ">="))
        elif limit:
            valid = replace(valid, high=size(limit[2]), high_allowed=limit[1] in ("at most", "<="))
        elif part:
            forms = listed(["1 to 10", "above 0", "at least 1", "below 90", "at most 1", "whole", "any"], "or")
            raise SpecError(f"the range {quoted(typed)} cannot be read. Write it as {forms}.")
    if valid.low > valid.high:
        raise SpecError(f"the range {quoted(stated)} is empty. Put the smaller end first.")
    return valid
