"""Faults in what a course sets for all its problems, whether or not any problem meets them."""

from __future__ import annotations

from workings.errors import MOST_FAULTS, SpecError, did_you_mean, gathered
from workings.solving.calling import course_defaults
from workings.solving.methods import procedure, procedure_names
from workings.solving.solved import Context
from workings.spec.inputs import match_name, unknown_input


def course_faults(context: Context) -> list[SpecError]:
    faults: list[SpecError] = []
    for name, method in context.methods.items():
        if not isinstance(method, SpecError):
            with gathered(faults, method.where.at()):
                procedure(name, context)
    return list({str(fault): fault for fault in (*faults, *_in_defaults(context))}.values())


def _in_defaults(context: Context) -> list[SpecError]:
    """A default that no procedure would take is a slip, not something to pass over."""
    settings, faults = context.settings, list[SpecError]()
    for owner, defaults in list(settings.defaults.items())[: 4 * MOST_FAULTS]:
        place, every = settings.where.at("defaults", owner), procedure_names(context)
        named = [name for name in every if owner in (name, name.partition(".")[0])]
        if not named:
            known = {part for name in every for part in (name, name.partition(".")[0])}
            faults.append(
                SpecError(f"`{owner}` is not a procedure or a family of them.{did_you_mean(owner, known)}", place)
            )
            continue
        with gathered(faults, place):
            owners = [procedure(name, context) for name in named]
            inputs = {name: declared for one in owners for name, declared in one.by_name.items()}
            for typed in defaults:
                if match_name(typed, inputs) is None:
                    message = unknown_input(typed, inputs, f"`{owner}`").message
                    faults.append(SpecError(message, settings.where.at("defaults", owner, typed)))
            for one in owners:
                with gathered(faults):
                    course_defaults(one, settings)
    return faults
