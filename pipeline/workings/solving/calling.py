"""Set a sheet up for a procedure: its givens, its defaults and the course's."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

from workings.engine import constants, tree, units
from workings.engine.ledger import Default, in_working_units
from workings.engine.sheet import Attempt, Sheet
from workings.engine.steps import Check, Given, Let
from workings.engine.units import Quantity, Value
from workings.errors import SpecError, listed, located, raise_all
from workings.library.declaration import AnyValue, Choice, Input, ListOf, Number, Procedure
from workings.solving.problem_sheet import FarEnough, ProblemSheet
from workings.solving.valuing import valuation
from workings.spec.inputs import as_used, match_name, read_input
from workings.spec.models import Settings
from workings.spec.quantities import Reading


def run(chosen: Procedure, sheet: ProblemSheet, givens: Mapping[str, Value], worked: Mapping[str, Let]) -> None:
    """`worked` has the line of each given that is a formula of others."""
    settings = sheet.job.context.settings
    if not chosen.is_open:
        sheet.job.used[chosen.name] = chosen
    sheet.meanings = chosen.meanings | sheet.meanings
    sheet.symbols = chosen.printed_symbols | sheet.symbols
    sheet.defaults = dict(chosen.defaults)
    sheet.reworked = partial(_reworked, sheet, givens)
    for name, typed in givens.items():
        give(sheet, chosen.by_name.get(name), name, typed)
        if name in worked and isinstance(given := sheet.steps[-1], Given):
            sheet.steps[-1] = replace(given, worked=worked[name])
    sheet.job.warnings += _retired_defaults(chosen, settings)
    for name, value in course_defaults(chosen, settings).items():
        if name in sheet.defaults:
            sheet.defaults[name] = Default(value)
        elif name not in givens:
            sheet.assume(name, value)
            sheet.givens.add(name)
    raise_all(_missing(chosen, sheet, name) for name, d in chosen.by_name.items() if d.required and name not in sheet)
    chosen.run(sheet)
    for index, make_step in sheet.waiting:
        sheet.steps[index] = make_step()
    # A constant to which the question gives a symbol keeps it.
    fixed = {name: sheet.peek(name) for name in chosen.constants if not sheet.symbols[name]}
    if numbers := {name: value.working.number for name, value in fixed.items() if isinstance(value, Quantity)}:
        sheet.steps = constants.written_in(sheet.steps, numbers)
    sheet.valuations.append(valuation(chosen, sheet))


def _reworked(
    sheet: ProblemSheet, givens: Mapping[str, Value], more: Mapping[str, Value], until: Sequence[str]
) -> Attempt:
    """A student's value or a planted slip holds in the trial only if the working has come to it already."""
    context = sheet.job.context
    if context.planted and context.planted.name not in sheet:
        context = replace(context, planted=None)
    job = replace(sheet.job, context=context, warnings=[], methods=[], steps_worked=0, used={})
    adoptions = {name: size for name, size in sheet.adoptions.items() if name not in more}
    trial = job.sheet(sheet.chosen, adoptions, {name: one for name, one in sheet.overrides.items() if name in sheet})
    trial.until, fault = until, None
    try:
        with suppress(FarEnough):
            run(sheet.chosen, trial, {**givens, **more}, {})
    except SpecError as error:
        fault = error
    checks = [step for step in trial.steps if isinstance(step, Check) and step.is_failure and not step.decides]
    failed = {name for check in checks for name in tree.names_in(check.left.formula, check.right.formula)}
    found = {name: result.value for name, result in trial.results.items()}
    return Attempt(found, frozenset(failed), None if all(name in found for name in until) else fault)


def give(sheet: ProblemSheet, declared: Input | None, name: str, typed: Value) -> None:
    if declared is None or isinstance(declared, AnyValue) or _stays_as_typed(sheet, declared):
        sheet.give(name, typed)
    elif sheet.chosen.is_the_courses and not sheet.conventions.typed_units:
        sheet.give(name, typed, in_working_units(as_used(declared, typed)))
    else:
        sheet.give(name, typed, as_used(declared, typed))


def _stays_as_typed(sheet: Sheet, declared: Input) -> bool:
    """A formula is written for rpm or for rad/s, and for °C or for K, so those follow the declaration."""
    item = declared.item if isinstance(declared, ListOf) else declared
    if not sheet.conventions.typed_units or not isinstance(item, Number):
        return sheet.conventions.typed_units
    return item.unit.dimension not in (units.NO_DIMENSION, units.RPM.dimension, units.dimension(heat=1))


def unit_of_result(sheet: Sheet, declared: Number) -> str | None:
    """The unit in which an input comes out, when it is found and not given."""
    if _stays_as_typed(sheet, declared):
        return None
    return declared.unit.text if declared.unit == units.PERCENT else units.working_unit(declared.unit).text


def _missing(chosen: Procedure, sheet: Sheet, name: str) -> SpecError:
    declared, error = chosen.by_name[name], sheet.missing(name)
    return (
        SpecError(f"{error.message} It is {listed(declared.options, 'or')}.") if isinstance(declared, Choice) else error
    )


def main_results(chosen: Procedure, sheet: Sheet) -> list[str]:
    names = chosen.main(sheet) if callable(chosen.main) else chosen.main
    return [name for name in names if name in sheet and name not in sheet.givens]


def not_used(name: str, owner: str) -> str:
    return f"`{owner}` makes no use of `{name}`. Check that it is the input you mean, or take it out."


def _retired_defaults(chosen: Procedure, settings: Settings) -> list[SpecError]:
    """A family's default is left alone, as it may be meant for another of the family."""
    typed = {key: match_name(key, chosen.by_name) for key in settings.defaults.get(chosen.name, {})}
    return [
        SpecError(not_used(name, chosen.name), settings.where.at("defaults", chosen.name, key))
        for key, name in typed.items()
        if name and name not in chosen.offered
    ]


def course_defaults(chosen: Procedure, settings: Settings) -> dict[str, Value]:
    found = {}
    for owner in (chosen.name.partition(".")[0], chosen.name):
        for typed, raw in settings.defaults.get(owner, {}).items():
            if name := match_name(typed, chosen.by_name):
                with located(settings.where.at("defaults", owner, typed)):
                    declared = chosen.by_name[name]
                    found[name] = as_used(declared, read_input(declared, raw, Reading(settings.decimal_comma)))
    return found
