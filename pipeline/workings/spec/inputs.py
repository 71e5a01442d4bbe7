"""What a spec gives, read against a procedure's declared inputs or, in own steps, freely."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache

from workings.engine import names, units
from workings.engine.names import lowered
from workings.engine.tree import RESERVED
from workings.engine.units import Coordinates, Quantity, Value
from workings.errors import SpecError, did_you_mean, joined, listed, quoted
from workings.library.declaration import AnyValue, Choice, Input, ListOf, Number, Record, Switch, Word
from workings.library.finder import is_numbered_name
from workings.spec.document import Raw
from workings.spec.fields import MOST_IN_A_GROUP
from workings.spec.models import Question
from workings.spec.quantities import Reading, looks_like_number, read_quantity
from workings.spec.validation import standard_key

_LONGEST_NAME = 60
_YES, _NO = ("true", "yes", "on", "y"), ("false", "no", "off", "n")


def match_name(typed: str, known: Iterable[str]) -> str | None:
    """The known name that was meant. Case counts in a symbol (d and D), but not in a word or a long subscript."""
    name, known = re.sub(r"[\s-]+", "_", names.spelt(typed.strip())), list(known)
    if name in known:
        return name
    for form in (_run_together, _caseless):
        wanted = form(name)
        if alike := [other for other in known if form(other) == wanted]:
            return alike[0] if len(alike) == 1 else None
    return None


@lru_cache(maxsize=4096)
def _run_together(name: str) -> str:
    return re.sub(r"[_.{}\\]", "", name)


def _caseless(name: str) -> str:
    plain = _run_together(name)
    return plain if len(plain) <= 2 else plain.lower() if len(name.split("_")[0]) > 2 else plain[0] + plain[1:].lower()


def unknown_input(typed: str, known: Mapping[str, Input], owner: str, *, lists_them: bool = True) -> SpecError:
    """Unless it is a misspelling, only the meanings can tell the teacher which input is wanted."""
    hint = did_you_mean(names.spelt(typed), known)
    if not hint and lists_them:
        each = (f"`{name}` ({lowered(one.meaning)})" if one.meaning else f"`{name}`" for name, one in known.items())
        hint = f" Its inputs are {joined(each)}."
    if typed.lower() in map(str.lower, known):
        hint += " Capital and small letters are different symbols."
    elif not names.spelt(typed).isascii() or "?" in typed:
        hint = f" If it was a Greek letter, the file's encoding has changed it: spell it out, as in `sigma_t`.{hint}"
    elif standard_key(typed) in Question.model_fields:
        hint = f" It is a key of the question: indent it no further than `given`.{hint}"
    return SpecError(f"{quoted(typed)} is not an input of {owner}.{hint}")


def valid_name(typed: str) -> str:
    """A name of the teacher's own."""
    name = names.spelt(typed)
    if not names.is_name(name) or name == "pi" or name in RESERVED or len(name) > _LONGEST_NAME:
        raise SpecError(f"{quoted(typed)} cannot be a name. Use letters and digits, with `_` before a subscript.")
    return name


def read_input(declared: Input, raw: Raw, reading: Reading) -> Value:
    """The value as typed, once it is known to be valid."""
    if raw is None:
        raise SpecError(f"`{declared.name}` has no value. Give it one, or take the line out.")
    if isinstance(raw, Quantity):
        return checked_number(declared, raw, str(raw)) if isinstance(declared, Number) else raw
    if isinstance(declared, AnyValue):
        value = read_free(declared.name, raw, reading)
        return value if declared.is_in_a_formula else _guessing_coordinates(value)
    if isinstance(declared, ListOf):
        return _list(declared, raw, reading)
    if isinstance(declared, Record):
        return _record(declared, raw, reading)
    if not isinstance(raw, str):
        raise SpecError(f"`{declared.name}` takes one value, not a list or table. Check the indentation below it.")
    word = raw.strip().rstrip(".,;")
    match declared:
        case Word():
            return word
        case Switch() if word.lower() in _YES + _NO:
            return word.lower() in _YES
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
    unit, name = declared.unit_for(value), declared.name
    if unit.text not in ("", "%") and not value.unit.text:
        if not (declared.bare or value.number == 0):
            raise SpecError(f"`{name}: {typed}` has no unit. Write it as in `{typed} {_usual(unit)}`.")
        value = Quantity(value.number, unit)
    if unit.is_angle and value.unit.text == "rev":
        value = Quantity(360 * value.number, units.DEGREE)
    if value.unit.dimension != unit.dimension or value.unit.is_angle != unit.is_angle:
        raise SpecError(
            f"`{name}: {typed}` is {units.described(value.unit)}, but `{name}` must be {units.described(unit)}"
            + (f", such as {_usual(unit)}." if unit.text not in ("", "%") else ".")
        )
    if value.named(name).to(unit).number not in declared.valid:
        percent = f" For a percentage write `{typed} %`." if unit == units.PERCENT and not value.unit.text else ""
        raise SpecError(f"`{name}: {typed}` is out of range: it must be {declared.valid.described(unit)}.{percent}")
    if declared.among and value.to(unit).number not in declared.among:
        allowed = joined((str(Quantity(number, unit)) for number in declared.among), "or")
        raise SpecError(f"`{name}` cannot be `{typed}`. It is {allowed}.")
    return value


def _usual(unit: units.Unit) -> str:
    return {"N/mm^2": "MPa", "N*mm": "N*m", "W": "kW"}.get(unit.text, unit.text)


def _list(declared: ListOf, raw: Raw, reading: Reading) -> Value:
    if isinstance(raw, str) and re.search(r"\d,\d", raw):
        raise SpecError(f"`{declared.name}` is a list, so {quoted(raw)} needs square brackets, as in `[80, 250]`.")
    items = raw if isinstance(raw, list) else raw.split(",") if isinstance(raw, str) else [raw]
    if len(items) > declared.most != declared.least:
        raise SpecError(f"`{declared.name}` has {len(items)} entries, past the limit of {declared.most} in a group.")
    if not declared.least <= len(items) <= declared.most:
        amount = declared.least if declared.least == declared.most else f"at least {declared.least}"
        raise SpecError(f"`{declared.name}` needs {amount} values in square brackets here, not {len(items)}.")
    values = tuple(_in_group(read_input(declared.item, item, reading)) for item in items)
    if isinstance(declared.item, Number) and declared.item.bare:
        _require_one_unit(declared.name, items, declared.item.unit)
    return Coordinates(values) if declared.is_coordinates else values


def _require_one_unit(name: str, items: list[str], usual: units.Unit) -> None:
    """In [1, 1.5 m] the 1 may be in metres too, where a bare number would be taken in mm."""
    typed = [read_quantity(item, usual.dimension) for item in items if looks_like_number(item)]
    bare = next((one for one in typed if one.number and not one.unit.text), None)
    other = next((one.unit for one in typed if one.unit.text and one.unit != usual), None)
    if bare and other:
        raise SpecError(f"in `{name}`, {bare} could be in {usual.text} or {other.text}. Give each number its unit.")


def _in_group(value: Value) -> Value:
    """A word in a list or table is set among numbers, as maths."""
    if isinstance(value, str) and not re.fullmatch(r"[A-Za-z0-9 .,:/()+-]*", value):
        raise SpecError(f"{quoted(value)} cannot go in a list. Use plain letters and digits there.")
    return value


def _record(declared: Record, raw: Raw, reading: Reading) -> Value:
    fields = {field.name: field for field in declared.fields}
    if not isinstance(raw, dict):
        raise SpecError(f"each entry of `{declared.name}` is a table in {{ }}, with keys from {listed(fields)}.")
    found: dict[str, Value] = {}
    for typed, item in raw.items():
        name = match_name(typed, fields)
        if name is None:
            raise unknown_input(typed, fields, f"`{declared.name}`")
        if name in found:
            raise SpecError(f"`{name}` is given twice in an entry of `{declared.name}`. Keep the one you mean.")
        found[name] = _in_group(read_input(fields[name], item, reading))
    for field in fields.values():
        if field.required and field.name not in found:
            raise SpecError(f"an entry of `{declared.name}` has no `{field.name}` ({field.meaning.lower()}). Add it.")
    return found


def as_used(declared: Input, value: Value) -> Value:
    """A valid value in its input's own units."""
    if isinstance(declared, Number) and isinstance(value, Quantity):
        return value.named(declared.name).to(declared.unit_for(value))
    if isinstance(declared, ListOf) and isinstance(value, tuple):
        return type(value)(as_used(declared.item, item) for item in value)
    if isinstance(declared, Record) and isinstance(value, Mapping):
        return {field.name: as_used(field, value[field.name]) for field in declared.fields if field.name in value}
    return value


def read_free(name: str, raw: Raw, reading: Reading) -> Value:
    """A given of own steps: a quantity if it starts like a number, and otherwise a word."""
    if raw is None or raw in ([], {}):
        raise SpecError(f"`{name}` has no value. Give it one, or take the line out.")
    if isinstance(raw, list | dict) and len(raw) > MOST_IN_A_GROUP:
        raise SpecError(f"`{name}` has {len(raw)} entries, past the limit of {MOST_IN_A_GROUP} in a group.")
    if isinstance(raw, list):
        return tuple(_in_group(read_free(name, item, reading)) for item in raw)
    if isinstance(raw, dict):
        return {valid_name(key): _in_group(read_free(key, item, reading)) for key, item in raw.items()}
    word = str(raw).strip()
    return read_quantity(word, None, reading) if looks_like_number(word) and not is_numbered_name(word) else word


def _guessing_coordinates(value: Value, is_inner: bool = False) -> Value:
    """A list that is only printed has no declaration to go by: two lengths are a point, and four in a list a line."""
    if isinstance(value, dict):
        return {key: _guessing_coordinates(item) for key, item in value.items()}
    if not isinstance(value, tuple):
        return value
    are_lengths = all(isinstance(item, Quantity) and item.unit.dimension == units.MM.dimension for item in value)
    if are_lengths and (len(value) == 2 or (is_inner and len(value) == 4)):
        return Coordinates(value)
    return tuple(_guessing_coordinates(item, is_inner=True) for item in value)
