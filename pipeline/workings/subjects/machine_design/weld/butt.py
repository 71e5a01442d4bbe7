"""A butt weld in tension, between flat plates or as a joint of a shell."""

from __future__ import annotations

from workings.authoring.plugin import (
    EFFICIENCY,
    FORCE,
    LENGTH,
    PERCENTAGE,
    STRESS,
    Choice,
    Formula,
    Number,
    Procedure,
    Sheet,
    SpecError,
    Wording,
)

from ..shared import materials, sizing
from . import _weld

_TITLES = {
    "P": "Safe load",
    "sigma_t": "Tensile stress in the weld",
    "t": "Thickness of the plate",
    "l": "Length of the weld",
    "pressure": "Safe pressure",
}
_JOINTS = {"girth": "circumferential", "longitudinal": "longitudinal"}
# For each joint, the factor in the thin-shell formula and the reason for it.
_SEAMS = {
    "girth": ("4", "The load on the end, `pi*D^2*pressure/4`, is resisted by the throat area `pi*D*t`."),
    "longitudinal": ("2", "A longitudinal joint carries the hoop stress."),
}
_HOOP = "sigma_h = pressure*D/(2*t)"


def butt(sheet: Sheet) -> None:
    if "D" in sheet:
        _shell(sheet)
    elif "pressure" in sheet:
        raise SpecError("a `pressure` needs the shell's diameter. Add `D` under `given`.", about="pressure")
    else:
        _flat_plates(sheet)


def _efficiency(sheet: Sheet) -> str:
    return "*eta" if sheet["eta"] != 1 else ""


def _flat_plates(sheet: Sheet) -> None:
    unknown = _weld.unknown_of(sheet, "sigma_t", "P", "t", "l")
    sheet.heading(_TITLES[unknown])
    sheet.note("The throat of a butt weld is equal to the thickness of the plate.")
    sheet.solve(f"P = sigma_t*t*l{_efficiency(sheet)}", unknown)
    _say(sheet, unknown)
    _weld.compare_with_strength(sheet, "sigma_t")
    sheet.figure("butt-weld")


def _say(sheet: Sheet, name: str) -> None:
    """A butt joint's sizes are rounded only under `sizes: standard`."""
    if sheet.conventions.standard_sizes and name in ("t", "l"):
        sizing.say(sheet, name, standard="plates" if name == "t" else None)


def _shell(sheet: Sheet) -> None:
    unknown = _weld.unknown_of(sheet, "sigma_t", "pressure", "t")
    sheet.heading(_TITLES[unknown])
    factor, reason = _SEAMS[sheet.choice("seam")]
    sheet.note(reason)
    sheet.solve(f"pressure = {factor}*sigma_t*t{_efficiency(sheet)}/D", unknown)
    if 2 * sheet["t"] >= sheet["D"]:
        raise SpecError(
            f"a wall of {sheet.quantity('t')} is no thin shell at a diameter of {sheet.quantity('D')}. "
            "Check the units of `D`, `t` and `pressure`.",
            about="D",
        )
    _say(sheet, unknown)
    _weld.compare_with_strength(sheet, "sigma_t")
    if sheet.choice("seam") == "girth":
        _hoop_stress(sheet, unknown)
    if not sheet.holds("t <= D/10"):
        advice = "The thin-shell formula is only approximate here."
        sheet.check("t <= D/10", caution=True, verdict=("a thin shell", "a thick shell"), if_not=advice)
    sheet.figure("welded-shell")


def _hoop_stress(sheet: Sheet, unknown: str) -> None:
    """The plate beside a circumferential joint carries twice the stress that the joint was sized for."""
    sheet.heading("Hoop stress in the plate")
    sheet.give_way("sigma_h")
    sheet.let(_HOOP)
    limit = "sigma_t"
    if unknown == "sigma_t":
        strength = materials.strength_against(sheet, "sigma_t")
        if not (strength and "fos" in sheet.givens):
            return
        limit = f"{strength}/fos"
    may_thicken = sheet.conventions.revise and unknown == "t" and not sheet.is_fixed("t")
    if not may_thicken:
        most = sheet.compute(f"2*({limit})*t/D", STRESS.text)
        advice = sheet.text("The plate itself is safe only up to a pressure of {{ most }}.", most=most)
        sheet.check(f"sigma_h <= {limit}", caution=True, if_not=advice)
    elif not sheet.check("sigma_h <= sigma_t", trial=True):
        sheet.heading("Thickness for the hoop stress")
        sheet.let("t = pressure*D/(2*sigma_t)", again=True)
        _say(sheet, "t")
        with sheet.unless_asked():
            sheet.let(_HOOP, again=True)


def _main(sheet: Sheet) -> tuple[str, ...]:
    return _weld.found(sheet, *_TITLES)


def _wording(sheet: Sheet) -> Wording:
    def told(name: str, words: str) -> str:
        return words if name in sheet.givens else ""

    unknown = next(name for name in _main(sheet) if name in sheet and name not in sheet.givens)
    task = f"Find the {_TITLES[unknown].lower()}{_weld.and_factor_of_safety(sheet)}"
    if "D" in sheet:
        holding = told("pressure", " It is under an internal pressure of {{ pressure }}.")
        return Wording(
            f"A cylindrical shell of {{{{ D }}}} inside diameter{told('t', ', made of plate {{ t }} thick,')} "
            f"has a butt-welded {_JOINTS[sheet.choice('seam')]} joint.{holding}",
            task,
            covers=("seam",),
        )
    return Wording(
        f"Two plates{told('t', ', each {{ t }} thick,')} are joined by a butt weld{told('l', ' {{ l }} long')}, "
        f"and carry a tensile load{told('P', ' of {{ P }}')}.",
        task,
    )


PROCEDURE = Procedure(
    name="weld.butt",
    title="Butt weld",
    method="The throat is the plate's thickness, and one of `P`, `sigma_t`, `t` and `l` is found. For a shell of "
    "diameter `D`, one of `pressure`, `t` and `sigma_t` is found from the load on the circumferential "
    "(`girth`) or longitudinal joint. With the first, too high a hoop stress in the plate is a caution; under "
    "`revise`, it thickens a plate that is being found. Sizes are rounded only under `sizes: standard`. Where "
    "`sigma_t` is found, a strength gives `fos`.",
    source="Khurmi and Gupta, chapter 10",
    inputs=[
        Number("P", "Tensile load", FORCE),
        Number("t", "Plate thickness", LENGTH),
        Number("l", "Length of weld", LENGTH),
        Number("eta", "Joint efficiency", PERCENTAGE, 100, EFFICIENCY),
        Number("D", "Inside diameter", LENGTH),
        Number("pressure", "Internal pressure", STRESS, symbol="p_i"),
        Choice("seam", "Joint", _JOINTS, "girth"),
        *materials.inputs("sigma_t"),
    ],
    retired=materials.RETIRED,
    results={**_TITLES, "sigma_h": "Hoop stress", "fos": "Factor of safety"},
    main=_main,
    run=butt,
    wording=_wording,
    example="{t: 10 mm, l: 150 mm, sigma_t: 90 MPa, eta: 85 %}",
    expect={"P": "114750 N"},
    weights={**dict.fromkeys(_TITLES, 3), "sigma_h": 1.5, "check:sigma_h": 0.5, "fos": 1},
    formulas=(
        Formula("Butt weld in tension", "P = sigma_t*t*l*eta", symbols={"P": "Load"}),
        Formula("Circumferential joint of a shell", "pressure = 4*sigma_t*t*eta/D"),
        Formula("Longitudinal joint of a shell", "pressure = 2*sigma_t*t*eta/D"),
    ),
)
