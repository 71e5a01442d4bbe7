"""What a compression spring must do: its load and deflection, given outright or from a valve or a buffer."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import (
    FORCE,
    LENGTH,
    NOT_NEGATIVE,
    STIFFNESS,
    STRESS,
    Input,
    Number,
    Sheet,
    SpecError,
    count,
    listed,
    read_unit,
)

from ..shared import phrases
from . import _helix

# An earlier step's pressure or speed is seldom the spring's, so these are not inherited.
_OTHER_WAYS = (
    Number("rate", "Required stiffness", STIFFNESS, symbol="k_r", help="In place of `delta`."),
    Number("d_valve", "Valve diameter", LENGTH, symbol="d_v"),
    Number("pressure", "Blow-off pressure", STRESS, symbol="p_1", help="Gives `W_min`; `delta` is then the lift."),
    Number("pressure_max", "Pressure at full lift", STRESS, symbol="p_2", help="Gives `W`."),
    Number("delta_0", "Initial compression", LENGTH, help="Under `W_min`. Gives `W`."),
    replace(_helix.ENERGY, meaning="Energy absorbed", help="By all the springs of a buffer. Gives `W`."),
    Number("mass", "Moving mass", read_unit("kg"), symbol="m", help="With `v`, gives `U`."),
    Number("weight", "Moving weight", FORCE, symbol="W_b", help="In place of `mass`."),
    Number("v", "Velocity", read_unit("m/s")),
    Number("springs", "Number of springs", default=1, valid=count(), quiet=True, symbol="z", help="They share `U`."),
)
INPUTS: tuple[Input, ...] = (
    replace(_helix.LOAD, required=False),
    Number("W_min", "Minimum load", FORCE, valid=NOT_NEGATIVE, help="`delta` is then the travel from it to `W`."),
    Number("delta", "Deflection", LENGTH),
    *(replace(one, inherited=False) for one in _OTHER_WAYS),
)
RESULTS = {"W_min": "Minimum load", "W": "Axial load", "delta": "Deflection", "U": "Energy absorbed"}


def load_and_deflection(sheet: Sheet) -> None:
    """Any two of the load, the deflection, the stiffness, the initial compression and the energy settle the rest."""
    _valve(sheet)
    _kinetic_energy(sheet)
    rise = _helix.load_range(sheet)
    if rise != "W":
        sheet.describe("W", "Maximum load")
        sheet.describe("delta", "Valve lift" if "pressure" in sheet else "Working deflection")
    facts = [name for name in ("W", "delta", "rate", "delta_0", "U") if name in sheet]
    if len(facts) > 2:
        settling = ("W", "pressure_max", "delta", "rate", "delta_0", "U", "mass", "weight")
        stated = [name for name in settling if name in sheet.givens]
        raise SpecError(
            f"{listed(stated)} are all given, but two of them settle the load and the deflection. Leave one out.",
            about=stated[-1],
        )
    if facts == ["W", "delta"]:
        return
    if facts == ["rate", "U"]:
        sheet.heading("Load and deflection")
        squares = "W^2" if rise == "W" else "(W^2 - W_min^2)"
        sheet.solve(f"U = {_each(sheet)}{squares}/(2*rate)", "W")
        sheet.let(f"delta = {rise}/rate")
    elif len(facts) == 2 and facts[0] in ("W", "delta"):
        unknown = "delta" if facts[0] == "W" else "W"
        sheet.heading("Deflection" if unknown == "delta" else "Maximum load")
        _relate(sheet, facts[1], unknown)
    elif "W" in sheet or "delta" not in sheet:
        raise SpecError(f"{sheet.missing('delta').message} Or give the stiffness, `rate`, with `W`.", about="delta")
    else:
        others = "a valve's `pressure_max` or `delta_0`" if rise != "W" else "a buffer's `U`, or its `mass` and `v`"
        raise SpecError(f"{sheet.missing('W').message} Or give {others}.", about="W")


def _each(sheet: Sheet) -> str:
    return "springs*" if sheet.differs("springs", 1) else ""


def _relate(sheet: Sheet, through: str, unknown: str) -> None:
    if through == "rate":
        sheet.solve(f"rate = {_helix.load_range(sheet)}/delta", unknown)
    elif through == "delta_0":
        if not sheet.differs("W_min", 0):
            raise SpecError("`delta_0` needs its load. Give `W_min`, or `pressure` and `d_valve`.", about="delta_0")
        sheet.note("The load is proportional to the compression.")
        sheet.solve("W = W_min*(delta_0 + delta)/delta_0", unknown)
    else:
        has_preload = sheet.differs("W_min", 0)
        if has_preload and unknown == "W" and sheet.holds(f"U <= {_each(sheet)}W_min*delta"):
            raise SpecError("`W_min` alone absorbs this energy within `delta`. Reduce one of them.", about="W_min")
        sheet.note("The energy is absorbed as work done in compression.")
        sheet.solve(f"U = {_each(sheet)}{'(W + W_min)' if has_preload else 'W'}*delta/2", unknown)


def _valve(sheet: Sheet) -> None:
    if "pressure" in sheet and "pressure_max" in sheet and sheet["pressure_max"] <= sheet["pressure"]:
        raise SpecError("`pressure_max` must be more than `pressure`, at which the valve opens.", about="pressure_max")
    # The two loads may be close, and their difference sets the coils.
    with sheet.section("Load on the valve"), sheet.figures(5 if "pressure_max" in sheet else None):
        for load, pressure in (("W_min", "pressure"), ("W", "pressure_max")):
            if pressure in sheet:
                _helix.one_given(sheet, "the same load", load, pressure)
                sheet.require("d_valve")
                sheet.let(f"{load} = pi/4*d_valve^2*{pressure}")


def _kinetic_energy(sheet: Sheet) -> None:
    if not any(name in sheet for name in ("mass", "weight")):
        return
    body = _helix.one_given(sheet, "the energy", "U", "mass", "weight")
    sheet.require("v")
    sheet.heading("Kinetic energy")
    if body == "weight":
        sheet.let("mass = weight/(9.81 m/s^2)", "kg")
    sheet.let("U = mass*v^2/2", "N*mm")


def described(sheet: Sheet) -> str:
    """The duty, for a self-worded question."""
    given = phrases.stated(sheet)
    if {"pressure", "d_valve"} <= given:
        valve = "It loads a safety valve of {{ d_valve }} diameter, which blows off at {{ pressure }}."
        lift = "lifts by {{ delta }}" + (" at {{ pressure_max }}" if "pressure_max" in given else "")
        return valve + phrases.sentence(sheet, "The valve", {"delta": lift})
    if "U" in sheet:
        who = "A buffer of {{ springs }} such springs" if sheet.differs("springs", 1) else "It"
        body = "a mass of {{ mass }}" if "mass" in sheet.givens else "a body weighing {{ weight }}"
        task = "absorb {{ U }}" if "U" in sheet.givens else f"stop {body} moving at {{{{ v }}}}"
        return f"{who} is to {task}{' within a deflection of {{ delta }}' if 'delta' in given else ''}."
    load = "as its load rises from {{ W_min }} to {{ W }}" if "delta_max" in sheet else "under a load of {{ W }}"
    duty = {"delta": "deflect by {{ delta }}", "rate": "have a stiffness of {{ rate }}"}
    return f"It is to {' and '.join(phrases.phrases(sheet, duty)) or 'work'}{f' {load}' if 'W' in given else ''}."
