"""Set a sheet up for a procedure: its givens, its defaults and the course's."""

from __future__ import annotations

from collections.abc import Mapping

from workings.engine import constants
from workings.engine.ledger import Default
from workings.engine.sheet import Sheet
from workings.engine.units import Quantity, Value
from workings.errors import MOST_FAULTS, SpecError, did_you_mean, gathered, listed, located, raise_all
from workings.library.declaration import Choice, Procedure
from workings.library.finder import procedure, procedure_names
from workings.solving.valuing import valuation
from workings.spec.document import Raw, Source
from workings.spec.inputs import as_used, match_name, read_input, unknown_input
from workings.spec.models import Settings
from workings.spec.quantities import Reading


def read_givens(
    chosen: Procedure, raw: Mapping[str, Raw], source: Source, settings: Settings, warnings: list[SpecError]
) -> dict[str, Value]:
    """Each given as typed, under its standard name. Every fault among them is reported at once."""
    givens: dict[str, Value] = {}
    faults: list[SpecError] = []
    for typed, value in raw.items():
        reading = Reading(settings.decimal_comma, names=raw)
        with gathered(faults, source.at(typed)):
            name = match_name(typed, chosen.by_name)
            if name is None:
                raise unknown_input(typed, chosen.by_name, f"`{chosen.name}`")
            if name in givens:
                raise SpecError(f"`{name}` is given twice. Keep the one you mean.")
            if name != typed:
                source.alias(typed, name)
            givens[name] = read_input(chosen.by_name[name], value, reading)
        if len(faults) == MOST_FAULTS:
            break
        warnings += [SpecError(warning, source.at(typed)) for warning in reading.warnings]
    raise_all(faults)
    return givens


def run(chosen: Procedure, sheet: Sheet, givens: Mapping[str, Value], settings: Settings) -> None:
    sheet.meanings = chosen.meanings | sheet.meanings
    sheet.symbols = chosen.printed_symbols | sheet.symbols
    sheet.defaults = dict(chosen.defaults)
    for name, typed in givens.items():
        sheet.give(name, typed, as_used(chosen.by_name[name], typed))
    for name, value in _course_defaults(chosen, settings).items():
        if name in sheet.defaults:
            sheet.defaults[name] = Default(value)
        elif name not in givens:
            sheet.assume(name, value)
            sheet.givens.add(name)
    raise_all(_missing(chosen, sheet, name) for name, d in chosen.by_name.items() if d.required and name not in sheet)
    chosen.run(sheet)
    # A constant to which the question gives a symbol keeps it.
    fixed = {name: sheet.peek(name) for name in chosen.constants if not sheet.symbols[name]}
    if numbers := {name: value.working.number for name, value in fixed.items() if isinstance(value, Quantity)}:
        sheet.steps = constants.written_in(sheet.steps, numbers)
    sheet.valuations.append(valuation(chosen, sheet))


def _missing(chosen: Procedure, sheet: Sheet, name: str) -> SpecError:
    declared, error = chosen.by_name[name], sheet.missing(name)
    return (
        SpecError(f"{error.message} It is {listed(declared.options, 'or')}.") if isinstance(declared, Choice) else error
    )


def main_results(chosen: Procedure, sheet: Sheet) -> list[str]:
    names = chosen.main(sheet) if callable(chosen.main) else chosen.main
    return [name for name in names if name in sheet and name not in sheet.givens]


def _course_defaults(chosen: Procedure, settings: Settings) -> dict[str, Value]:
    found = {}
    for owner in (chosen.name.partition(".")[0], chosen.name):
        for typed, raw in settings.defaults.get(owner, {}).items():
            if name := match_name(typed, chosen.by_name):
                with located(settings.where.at("defaults", owner, typed)):
                    declared = chosen.by_name[name]
                    found[name] = as_used(declared, read_input(declared, raw, Reading(settings.decimal_comma)))
    return found


def faults_in_defaults(settings: Settings) -> list[SpecError]:
    """A default that no procedure would take is a slip, not something to pass over."""
    faults: list[SpecError] = []
    for owner, defaults in list(settings.defaults.items())[: 4 * MOST_FAULTS]:
        owners = []
        with gathered(faults, settings.where.at("defaults", owner)):
            owners = [procedure(name) for name in procedure_names() if owner in (name, name.partition(".")[0])]
        if not owners:
            known = {part for name in procedure_names() for part in (name, name.partition(".")[0])}
            message = f"`{owner}` is not a procedure or a family of them.{did_you_mean(owner, known)}"
            faults.append(SpecError(message, settings.where.at("defaults", owner)))
            continue
        inputs = list(dict.fromkeys(name for one in owners for name in one.by_name))
        for typed in defaults:
            if match_name(typed, inputs) is None:
                message = unknown_input(typed, inputs, f"`{owner}`").message
                faults.append(SpecError(message, settings.where.at("defaults", owner, typed)))
        for one in owners:
            with gathered(faults):
                _course_defaults(one, settings)
    return list({str(fault): fault for fault in faults}.values())
