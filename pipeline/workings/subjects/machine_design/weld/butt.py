"""A butt weld in tension, between flat plates or as the seam of a shell."""

from __future__ import annotations

from workings.authoring.plugin import (
    EFFICIENCY,
    FORCE,
    LENGTH,
    PERCENTAGE,
    STRESS,
    Choice,
    Number,
    Procedure,
    Sheet,
    SpecError,
    Wording,
)

from ..shared import materials
from . import _weld

_TITLES = {
    "P": "Safe load",
    "sigma_t": "Stress in the weld",
    "t": "Thickness of the plate",
    "l": "Length of the weld",
    "pressure": "Safe pressure",
}
# For each seam, the factor in the thin-shell formula and the reason for it.
_SEAMS = {
    "girth": (
        "4",
        "The pressure on the end of the shell, `pi*D^2*pressure/4`, pulls the girth seam apart. "
        "The seam is `pi*D` long, so its throat area is `pi*D*t`.",
    ),
    "longitudinal": (
        "2",
        "On unit length of the shell, the pressure acts on a projected area `D` and two walls, each of area `t`, "
        "resist it. So a longitudinal seam carries the hoop stress.",
    ),
}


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
    sheet.note("The throat of a butt weld is the thickness of the plate. The bulge on top of it is not counted.")
    sheet.solve(f"P = sigma_t*t*l{_efficiency(sheet)}", unknown)
    _weld.check_against_strength(sheet, "sigma_t")
    sheet.figure("butt-weld")


def _shell(sheet: Sheet) -> None:
    unknown = _weld.unknown_of(sheet, "sigma_t", "pressure", "t")
    sheet.heading(_TITLES[unknown])
    factor, reason = _SEAMS[sheet.choice("seam")]
    sheet.note(f"{reason} Equate the load to the strength of the weld.")
    sheet.solve(f"pressure = {factor}*sigma_t*t{_efficiency(sheet)}/D", unknown)
    if 2 * sheet["t"] >= sheet["D"]:
        raise SpecError(
            f"a wall of {sheet.quantity('t')} is no thin shell at a diameter of {sheet.quantity('D')}. "
            "Check the units of `D`, `t` and `pressure`.",
            about="D",
        )
    _weld.check_against_strength(sheet, "sigma_t")
    if sheet.choice("seam") == "girth":
        sheet.note(
            "This is for the girth seam alone. The hoop stress in the plate is twice as great, and needs its own check."
        )
    if not sheet.holds("t <= D/10"):
        sheet.check("t <= D/10", caution=True, if_not="The shell is thick, so this thin-shell answer is only rough.")
    sheet.figure("welded-shell")


def _main(sheet: Sheet) -> tuple[str, ...]:
    return _weld.found(sheet, *_TITLES)


def _wording(sheet: Sheet) -> Wording:
    def told(name: str, words: str) -> str:
        return words if name in sheet.givens else ""

    unknown = next(name for name in _main(sheet) if name in sheet and name not in sheet.givens)
    task = f"Find the {_TITLES[unknown].lower()}."
    if "D" in sheet:
        holding = told("pressure", " It holds a pressure of {{ pressure }}.")
        return Wording(
            f"A cylindrical shell of {{{{ D }}}} inside diameter{told('t', ', made of plate {{ t }} thick,')} "
            f"has a butt-welded {sheet.choice('seam')} seam.{holding}",
            task,
            covers=("seam",),
        )
    return Wording(
        f"Two plates{told('t', ', each {{ t }} thick,')} are joined by a butt weld{told('l', ' {{ l }} long')}, "
        f"and are pulled apart{told('P', ' by a load of {{ P }}')}.",
        task,
    )


PROCEDURE = Procedure(
    name="weld.butt",
    title="Butt weld",
    method="The throat is the plate's thickness, and one of `P`, `sigma_t`, `t` and `l` is found. For a shell of "
    "diameter `D`, one of `pressure`, `t` and `sigma_t` is found from the load on the girth or longitudinal seam.",
    source="Khurmi and Gupta, chapter 10",
    inputs=[
        Number("P", "Tensile load", FORCE),
        Number("t", "Plate thickness", LENGTH),
        Number("l", "Length of the weld", LENGTH),
        Number("eta", "Efficiency of the joint", PERCENTAGE, 100, EFFICIENCY),
        Number("D", "Inside diameter of the shell", LENGTH),
        Number("pressure", "Internal pressure", STRESS, symbol="p_i"),
        Choice("seam", "Seam", {"girth": "girth", "longitudinal": "longitudinal"}, "girth"),
        *materials.inputs("sigma_t"),
    ],
    retired=materials.RETIRED,
    results=_TITLES,
    main=_main,
    run=butt,
    wording=_wording,
    example="{t: 10 mm, l: 150 mm, sigma_t: 90 MPa, eta: 85 %}",
)
