"""A shaft that must not twist or sag too much: its diameter, or its twist and deflection."""

from __future__ import annotations

from workings.authoring.plugin import (
    ANGLE,
    FORCE,
    LENGTH,
    STRESS,
    Formula,
    Number,
    Procedure,
    Sheet,
    SpecError,
    Wording,
    joined,
)

from ..shared import drive, materials, phrases, shaft_sizes, shaft_stresses

_POLAR = "J = pi/32*d^4"
_INERTIA = "I = pi/64*d^4"


def rigidity(sheet: Sheet) -> None:
    twisted, bent = _loading(sheet)
    movements = [name for name, occurs in (("theta", twisted), ("delta", bent)) if occurs]
    limits = [name for name in movements if name in sheet]
    for name in limits or movements:
        sheet.one_missing("d", name)
    if twisted:
        materials.permissible_stresses(sheet, wanted=["tau"])
        drive.torque(sheet)
    if limits:
        _diameter(sheet, limits)
    if twisted and "theta" not in sheet:
        sheet.heading("Angle of twist")
        sheet.let(_POLAR + shaft_sizes.hollow_factor(sheet))
        sheet.let("theta = T*l/(G*J)", "deg")
    if bent and "delta" not in sheet:
        sheet.heading("Deflection at mid-span")
        sheet.let(_INERTIA + shaft_sizes.hollow_factor(sheet))
        sheet.let("delta = W*l^3/(48*E*I)")
    if twisted:
        shaft_stresses.find(sheet, "tau", "T")
        materials.factor_of_safety(sheet, *(["tau"] if "tau_actual" not in sheet else []))
    with sheet.unless_asked():
        shaft_sizes.bore(sheet)
    if twisted:
        sheet.figure("shaft-twist", limits=tuple(limits))
    if bent:
        sheet.figure("shaft-deflection", limits=tuple(limits))


def _loading(sheet: Sheet) -> tuple[bool, bool]:
    """Whether the problem is one of twist, of deflection, or of both."""
    has_torque = "T" in sheet or "power" in sheet
    if not (has_torque or "W" in sheet):
        raise SpecError("the shaft has no load. Give `T` (or `power` and `speed`) for twist, or `W` for deflection.")
    twisted = "theta" in sheet or (has_torque and ("G" in sheet or "W" not in sheet))
    bent = "delta" in sheet or ("W" in sheet and ("E" in sheet or not twisted))
    if twisted:
        sheet.require("G")
    if bent:
        sheet.require("W", "E")
    return twisted, bent


def _diameter(sheet: Sheet, limits: list[str]) -> None:
    both, hollow = len(limits) > 1, shaft_sizes.hollow_factor(sheet)
    if "theta" in limits:
        sheet.heading("Diameter for twist")
        sheet.note("In the torsion equation, `theta` is in radians.")
        sheet.solve("T/J = G*theta/l", "J")
        sheet.solve(_POLAR + hollow, "d", "mm", call_it="d_twist" if both else None)
    if "delta" in limits:
        sheet.heading("Diameter for deflection")
        sheet.note("The shaft is a simply supported beam with a load at mid-span.")
        sheet.solve("delta = W*l^3/(48*E*I)", "I")
        sheet.solve(_INERTIA + hollow, "d", "mm", call_it="d_deflection" if both else None)
    if both:
        sheet.heading("Diameter of the shaft")
        sheet.govern("d", "max", {"d_twist": "twist", "d_deflection": "deflection"})
    shaft_sizes.adopt_diameter(sheet)
    if "T" in sheet and "tau" in sheet and not sheet.is_fixed("d"):
        _enlarge_for_strength(sheet)


def _enlarge_for_strength(sheet: Sheet) -> None:
    capacity = shaft_stresses.resisting(sheet, "tau")
    if not sheet.holds(f"T <= {capacity}"):
        sheet.heading("Diameter for strength")
        sheet.check(f"T <= {capacity}", trial=True)
        sheet.note("The shaft is rigid enough but not strong enough, so design it for strength.")
        sheet.solve(f"T = {capacity}", "d", "mm", again=True)
        shaft_sizes.adopt_diameter(sheet)


def _main(sheet: Sheet) -> tuple[str, ...]:
    shear = [shaft_stresses.found_name(sheet, "tau")] if "J" in sheet else []
    return ("d", *(["d_i"] if "d" not in sheet.givens else []), "theta", "delta", *shear, "fos")


def _question(sheet: Sheet) -> Wording:
    twisted, bent = "J" in sheet, "I" in sheet
    actions = [f"transmits {phrases.duty(sheet)}{' over a length of {{ l }}' if not bent else ''}"] if twisted else []
    if bent:
        actions.append("carries {{ W }} midway between bearings {{ l }} apart")
    limits = {"theta": "twist by more than {{ theta }}", "delta": "deflect by more than {{ delta }}"}
    moduli = {"G": "the modulus of rigidity as {{ G }}", "E": "Young's modulus as {{ E }}"}
    situation = f"A {phrases.shaft(sheet)} {joined(actions)}."
    if stated := phrases.phrases(sheet, limits):
        situation += f" It must not {' or '.join(stated)}."
    situation += phrases.sentence(sheet, "Take", moduli) + phrases.design_data(sheet)
    asked = {
        "d": "its outside and inside diameters" if shaft_sizes.is_hollow(sheet) else "a suitable diameter",
        "theta": "the angle of twist",
        "delta": "the deflection under the load",
    }
    wanted = [words for name, words in asked.items() if name in sheet and name not in sheet.givens]
    if twisted:
        wanted.append("the maximum shear stress induced")
    if materials.is_fos_found(sheet):
        wanted.append("the factor of safety")
    return Wording(situation, f"Find {joined(wanted)}.")


PROCEDURE = Procedure(
    name="shaft.rigidity",
    title="Shaft for rigidity",
    method="With a torque and `G`, one of `d` and `theta` is found from the torsion equation, and then the shear "
    "stress. With `W` at mid-span and `E`, one of `d` and `delta` is found. With both limits, the larger diameter "
    "is taken. With a permissible `tau`, a shaft that is stiff enough but too weak is enlarged.",
    source="Khurmi and Gupta, chapter 14",
    inputs=[
        Number("l", "Length", LENGTH, required=True, help="The length that twists, or the span."),
        *drive.TORQUE,
        Number("G", "Modulus of rigidity", STRESS),
        Number("theta", "Angle of twist", ANGLE, help="Over the whole length `l`."),
        Number("W", "Load at mid-span", FORCE),
        Number("E", "Young's modulus", STRESS),
        Number("delta", "Deflection", LENGTH),
        *shaft_sizes.INPUTS,
        *materials.inputs("tau"),
    ],
    retired=materials.RETIRED,
    results={
        "T": "Torque",
        "J": "Polar moment of inertia",
        "I": "Moment of inertia",
        "d_twist": "Diameter for twist",
        "d_deflection": "Diameter for deflection",
        **shaft_sizes.RESULTS,
        "theta": "Angle of twist",
        "delta": "Deflection",
        **{name: shaft_stresses.RESULTS[name] for name in ("tau", "tau_actual")},
    },
    main=_main,
    run=rigidity,
    wording=_question,
    example="{power: 30 kW, speed: 400 rpm, l: 2 m, G: 80 GPa, theta: 0.5 deg}",
    expect={"d": "67.61 mm say 70 mm"},
    symbols={"d_twist": "d_theta", "d_deflection": "d_delta"},
    weights={
        **dict.fromkeys(("T", "tau", "tau_actual", "fos"), 1),
        **dict.fromkeys(("J", "I", "d", "d_twist", "d_deflection", "theta", "delta"), 1.5),
        **dict.fromkeys(("d_i", "check:*"), 0.5),
    },
    formulas=(
        drive.TORQUE_FORMULA,
        Formula("Torsional rigidity", "T/J = G*theta/l; J = pi/32*d^4*(1 - k^4)", "with `theta` in radians"),
        Formula("Lateral rigidity", "delta = W*l^3/(48*E*I); I = pi/64*d^4*(1 - k^4)", "for a load at mid-span"),
    ),
)
