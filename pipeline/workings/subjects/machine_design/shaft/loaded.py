"""A shaft on two bearings with gears and pulleys: its reactions, its bending moments and its size."""

from __future__ import annotations

from workings.authoring.plugin import LENGTH, Formula, Number, Procedure, Sheet, SpecError, Wording

from ..shared import drive, materials
from . import _loads, _permissible, _pulleys, strength
from ._beam import Beam


def loaded(sheet: Sheet) -> None:
    letters = _loads.lettered(sheet)
    if "span" not in sheet and not (len(letters) == 1 and sheet["x_C"]):
        raise SpecError(f"{sheet.missing('span').message} Only one load, overhanging by its `x`, needs none.")
    sheet.figure("loaded-shaft", states=["span", "loads"], letters=tuple(letters))
    twisted = _torque_and_forces(sheet, letters)
    planes = _loads.resolved(sheet, letters)
    if "span" in sheet:
        beam = Beam(sheet, letters, planes)
        beam.solve()
        if beam.moments:
            sheet.diagram("bending-moments", sections=beam.diagram())
    else:
        _overhang(sheet, [force.name for forces in planes.values() for force in forces])
    strength.size_or_check(sheet, twisted)


def _torque_and_forces(sheet: Sheet, letters: list[str]) -> bool:
    """Belts of known tension come first, as they may give the torque. Return whether there is one."""
    wheels = [at for at in letters if f"P_{at}" not in sheet]
    pulleys = [at for at in wheels if _loads.is_pulley(sheet, at)]
    tensioned = [at for at in pulleys if not _pulleys.needs_torque(sheet, at)]
    drive.torque(sheet, required=bool(wheels) and not any(f"D_{at}" in sheet for at in tensioned))
    for at in tensioned:
        _pulleys.belt_load(sheet, at, explain=False)
    _pulleys.torque(sheet, tensioned)
    for index, at in enumerate(at for at in pulleys if at not in tensioned):
        _pulleys.belt_load(sheet, at, explain=index == 0)
    for at in wheels:
        if _loads.is_gear(sheet, at):
            _loads.gear_forces(sheet, at)
    return "T" in sheet


def _overhang(sheet: Sheet, components: list[str]) -> None:
    if not components:
        raise SpecError("the overhanging load is zero. Give its force, or use `shaft.strength`.", about="loads")
    sheet.heading("Maximum bending moment")
    sheet.note("The overhang is a cantilever, so the moment is maximum at the bearing.")
    if len(components) > 1:
        sheet.let(f"R_C = sqrt({components[0]}^2 + {components[1]}^2)", meaning="Resultant load at C")
    factors = ("R_C" if len(components) > 1 else components[0], "x_C")
    sheet.let(f"M = {'*'.join(name if sheet[name] > 0 else f'abs({name})' for name in factors)}")


def _question(sheet: Sheet) -> Wording:
    situation = strength.situation(sheet, "is loaded as shown")
    first = (
        "Find the loads on the bearings A and B, draw the bending moment diagrams, and find"
        if "span" in sheet
        else "Find"
    )
    return Wording(
        situation + _permissible.described(sheet),
        f"{first} the maximum bending moment. " + strength.task(sheet).replace("Find", "Then find", 1),
    )


PROCEDURE = Procedure(
    name="shaft.loaded",
    title="Shaft with gears and pulleys",
    method="The bearings A and B are at 0 and `span`, and the loads, lettered from C, may overhang. A pulley's two "
    "tensions act the same way. They, and a gear's forces, come from the whole torque; a pulley whose tensions are "
    "known gives a torque that is missing. Reactions and bending moments are found in the vertical and horizontal "
    "planes, and the maximum resultant moment is carried into `shaft.strength`. With no `span`, one load overhangs "
    "its bearing by `x`.",
    source="Khurmi and Gupta, chapter 14",
    inputs=[Number("span", "Span", LENGTH, symbol="L", help="Between the bearings."), _loads.LOADS, *strength.INPUTS],
    retired=materials.RETIRED,
    results={
        "R_A": "Load on bearing A",
        "R_B": "Load on bearing B",
        "M": "Maximum bending moment",
        **strength.RESULTS,
    },
    main=lambda sheet: ("R_A", "R_B", "M", *strength.main(sheet)),
    run=loaded,
    wording=_question,
    example="{span: 900 mm, power: 12 kW, speed: 300 rpm, tau: 45 MPa, loads: "
    "[{x: 250 mm, diameter: 500 mm, mu: 0.3, weight: 400 N}, {x: 650 mm, P: 3 kN, angle: 90 deg}]}",
    expect={"d": "45.36 mm say 50 mm"},
    symbols=strength.SYMBOLS,
    weights={
        **strength.WEIGHTS,
        **dict.fromkeys(("n_*", "T_1_*", "P_*", "F_t_*", "F_r_*", "V_*", "H_*"), 0.5),
        **{"T_2_*": 1.5, "R_*": 2, "M_*": 2, "M": 1},
    },
    formulas=(
        *strength.FORMULAS,
        Formula(
            "Belt on a pulley",
            "T_1/T_2 = exp(mu*theta); T = (T_1 - T_2)*D/2",
            symbols={
                "T_1": "Tight-side tension",
                "T_2": "Slack-side tension",
                "mu": "Coefficient of friction",
                "theta": "Angle of wrap",
                "D": "Pulley or pitch diameter",
            },
        ),
        Formula(
            "Forces on a spur gear",
            "F_t = 2*T/D; F_r = F_t*tan(phi)",
            symbols={
                "F_t": "Tangential force",
                "F_r": "Radial force",
                "phi": "Pressure angle",
                "D": "Pulley or pitch diameter",
            },
        ),
        Formula(
            "Resultant bending moment",
            "M = sqrt(M_V^2 + M_H^2)",
            symbols={"M": "Bending moment", "M_V": "Vertical bending moment", "M_H": "Horizontal bending moment"},
        ),
    ),
)
