"""A `use` step: run a procedure on the values so far, and bring its working onto the sheet."""

from __future__ import annotations

import re
from collections.abc import Container, Mapping
from dataclasses import fields, is_dataclass, replace
from typing import Any

from workings.engine import names, typed_units
from workings.engine.sheet import Sheet
from workings.engine.steps import Figure, Given, LookUp, Text, names_found
from workings.engine.units import Coordinates, Quantity, Value
from workings.errors import SpecError, listed, located
from workings.library.declaration import AnyValue, Input, ListOf, Number, Procedure, Record
from workings.notation.values import in_words, is_numeric
from workings.solving import calling
from workings.solving.givens import read_givens
from workings.solving.problem_sheet import ProblemSheet
from workings.solving.valuing import renamed_valuation
from workings.spec.document import Raw, Source
from workings.spec.inputs import checked_number, match_name, read_input
from workings.spec.quantities import Reading
from workings.spec.step_model import OwnStep


def use(sheet: ProblemSheet, step: OwnStep, source: Source) -> list[str]:
    """Return the procedure's main results, under their names on `sheet`."""
    chosen = sheet.job.procedure(step.use or "")
    suffix = f"_{names.spelt(step.suffix)}" if step.suffix else ""
    if suffix and not names.is_name(f"x{suffix}"):
        raise SpecError(f"`as: {step.suffix}` cannot end a name. Use letters and digits only.", source.at("as"))
    inherited, own = _inputs(sheet, chosen, step.given, source.within("given"))
    inner = sheet.job.sheet(chosen, _meant_for(sheet.adoptions, suffix), _meant_for(sheet.overrides, suffix))
    calling.run(chosen, inner, inherited | own, {})

    kept = {name for name in inherited if name in inner.givens}
    new_names = {name: name + suffix for name in inner.results if name not in kept}
    for new in sheet.giving_way.intersection(new_names.values()):
        sheet.giving_way.remove(new)
        del sheet.results[new]
    incidental = {new_names[name] for name in inner.incidental - inner.givens if name in new_names}
    outranked = {new for new in incidental if new in sheet}
    if clashes := [new for new in _found_again(sheet, inner, chosen, new_names) if new not in outranked]:
        raise SpecError(
            f"`{chosen.name}` finds {listed(clashes)} a second time. "
            "Add `as: NAME` to this step, which puts `_NAME` after each of its results."
        )
    if step.title is None:
        sheet.heading(chosen.title)
    if data := {name: value for name, value in own.items() if not isinstance(value, bool)}:
        sheet.note(_renamed(_listing("Given here: ", data, inner), new_names))
    sheet.steps += [_renamed(one, new_names) for one in inner.steps if not isinstance(one, Given)]
    sheet.warnings += inner.warnings
    sheet.valuations += [
        renamed_valuation(one, new_names, lambda text: _renamed(text, new_names)) for one in inner.valuations
    ]
    _adopt_results(sheet, inner, new_names, suffix)
    sheet.giving_way |= incidental - outranked
    return [new_names[name] for name in calling.main_results(chosen, inner) if new_names[name] not in outranked]


def _found_again(sheet: Sheet, inner: Sheet, chosen: Procedure, new_names: Mapping[str, str]) -> list[str]:
    """Results that the sheet has already. A value that only the working uses may come again, if it is the same."""
    worked = {name for step in inner.steps for name in names_found(step)}
    return [
        new
        for name, new in new_names.items()
        if new in sheet
        and name not in inner.givens
        and (name in chosen.results or (name in worked and inner.value(name) != sheet.value(new)))
    ]


def _adopt_results(sheet: Sheet, inner: Sheet, new_names: Mapping[str, str], suffix: str) -> None:
    for name, symbol in inner.symbols.items():
        sheet.symbols.setdefault(
            new_names.get(name, name), names.with_subscript(symbol, suffix if name in new_names else "")
        )
    for name, meaning in inner.meanings.items():
        base, colon, option = name.partition(":")
        if base in inner.results:
            sheet.meanings.setdefault(new_names.get(base, base) + colon + option, meaning)
    for name, new in new_names.items():
        sheet.results.setdefault(new, inner.results[name])


def _meant_for(chosen: Mapping[str, Quantity], suffix: str) -> dict[str, Quantity]:
    return {name.removesuffix(suffix): value for name, value in chosen.items() if name.endswith(suffix)}


def _inputs(
    sheet: ProblemSheet, chosen: Procedure, given: Mapping[str, Raw], source: Source
) -> tuple[dict[str, Value], dict[str, Value]]:
    """Inputs taken from above, and the step's own. One set to a name takes its value; a null is withheld."""
    named = {
        typed: names.spelt(raw)
        for typed, raw in given.items()
        if isinstance(raw, str) and sheet.peek(names.spelt(raw)) is not None
    }
    literal = {typed: raw for typed, raw in given.items() if typed not in named and raw is not None}
    above = {name: result.value for name, result in sheet.results.items()}
    own = read_givens(chosen, literal, source, sheet.job, above).values
    for typed, other in named.items():
        name = match_name(typed, chosen.by_name)
        if name is None:
            read_givens(chosen, {typed: given[typed]}, source, sheet.job)
        else:
            with located(source.at(typed)):
                own[name] = _as_input(chosen.by_name[name], sheet.value(other))
    barred = {match_name(typed, chosen.by_name) for typed in given} | withheld(sheet, chosen, own) | sheet.giving_way
    return inherited(sheet, chosen, barred), own


def inherited(sheet: Sheet, chosen: Procedure, barred: Container[str | None]) -> dict[str, Value]:
    """The procedure's inputs that the sheet has values for."""
    return {
        name: _as_input(declared, sheet.value(name))
        for name, declared in chosen.by_name.items()
        if declared.inherited and name in sheet and name not in barred and _is_same_kind(declared, sheet.value(name))
    }


def withheld(sheet: Sheet, chosen: Procedure, own: Mapping[str, Value]) -> set[str]:
    """Values above that would contradict the step's own, or be counted twice."""
    barred: set[str] = set()
    for name, declared in chosen.by_name.items():
        if any(other in own for other in declared.instead_of):
            barred.add(name)
        elif name in sheet and name not in sheet.givens:
            barred |= {*declared.instead_of, *declared.includes}
        elif name in own:
            barred |= set(declared.instead_of)
    return barred


def _is_same_kind(declared: Input, value: Value) -> bool:
    """`P` above may be a power, where the procedure's `P` is a load."""
    if isinstance(declared, AnyValue):
        return True
    if isinstance(declared, Number) and isinstance(value, Quantity):
        kind = declared.unit.dimension
        return typed_units.as_kind(value, kind).unit.dimension == kind or (declared.bare and not value.unit.text)
    return not isinstance(value, Quantity) and (not isinstance(declared, Number) or value in declared.words)


def _as_input(declared: Input, value: Value) -> Value:
    if isinstance(declared, AnyValue):
        return value
    if isinstance(declared, Number) and isinstance(value, Quantity):
        return checked_number(declared, typed_units.as_kind(value, declared.unit.dimension), str(value))
    if isinstance(declared, ListOf) and isinstance(value, tuple) and declared.least <= len(value) <= declared.most:
        items = tuple(_as_input(declared.item, item) for item in value)
        return Coordinates(items) if declared.is_coordinates else items
    if isinstance(declared, Record) and isinstance(value, dict):
        return read_input(declared, {key: in_words(key, item, {}) for key, item in value.items()}, Reading())
    return read_input(declared, in_words("", value, {}), Reading())


def _listing(opening: str, values: Mapping[str, Value], inner: Sheet) -> Text:
    parts = [
        f"`{name}` = {{{{ {name} }}}}"
        if is_numeric(value) and inner.symbols.get(name) != ""
        else f"{names.lowered(inner.meanings[name])}, {{{{ {name} }}}}"
        for name, value in values.items()
    ]
    return Text(f"{opening}{'; '.join(parts)}.", values, has_formulas=True)


def _renamed(part: Any, new_names: Mapping[str, str]) -> Any:
    """A step, or any part of one, with the procedure's names changed to those on the outer sheet."""
    if isinstance(part, Figure) or all(old == new for old, new in new_names.items()):
        return part
    if isinstance(part, Text):

        def renamed_formula(formula: re.Match[str]) -> str:
            return re.sub(r"[A-Za-z]\w*", lambda name: new_names.get(name[0], name[0]), formula[0])

        return replace(part, source=re.sub("`[^`]+`", renamed_formula, part.source))
    if isinstance(part, LookUp):
        values = tuple((new_names.get(name, name), value) for name, value in part.values)
        return replace(part, values=values, reason=_renamed(part.reason, new_names))
    if isinstance(part, tuple):
        return tuple(new_names.get(i, i) if isinstance(i, str) else _renamed(i, new_names) for i in part)
    if not is_dataclass(part) or isinstance(part, type | Quantity) or hasattr(part, "columns"):
        return part
    changes = {field.name: _renamed(getattr(part, field.name), new_names) for field in fields(part)}
    if "name" in changes:
        changes["name"] = new_names.get(changes["name"], changes["name"])
    return replace(part, **changes)
