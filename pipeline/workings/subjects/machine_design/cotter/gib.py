"""A gib and cotter joint for square rods."""

from __future__ import annotations

from workings.authoring.plugin import FORCE, Number, Procedure, Sheet, Wording

from ..shared import enlarging, materials, sizing
from ..shared.enlarging import Stress

_SIZES = {
    "x": "Side of the rods",
    "t": "Gib and cotter thickness",
    "B": "Width of gib and cotter",
    "b_1": "Gib width",
    "b": "Cotter width",
    "t_1": "Strap thickness",
    "l_1": "Rod end beyond the slot",
    "l_2": "Strap end beyond the slot",
}
_STRESSES = {
    "sigma_t_solid": "Tension in the solid rod",
    "tau_cotter": "Shear in gib and cotter",
    "sigma_t_strap": "Tension in the strap",
    "sigma_c_strap": "Crushing of the strap",
    "tau_rod": "Shear in the rod end",
    "tau_strap": "Shear in the strap ends",
    "sigma_c_rod": "Crushing of the rod",
    "sigma_t_rod": "Tension across the rod's slot",
}


def gib(sheet: Sheet) -> None:
    needed = () if _SIZES.keys() <= sheet.givens else ("sigma_t", "tau")
    materials.permissible_stresses(sheet, *needed, wanted=["sigma_t", "tau", "sigma_c"])
    sheet.heading("Side of the square rods")
    enlarging.note_given(sheet, _SIZES)
    enlarging.by_strength(sheet, "x", Stress("sigma_t_solid", "P/x^2", "sigma_t", "P = x^2*sigma_t"))
    sheet.heading("Thickness of the gib and cotter")
    enlarging.proportion(sheet, "t = x/4")
    enlarging.require_larger(sheet, "x", "t")
    sheet.heading("Widths of the gib and cotter")
    sheet.note("The two are in double shear together, and the gib takes a little over half of their width.")
    enlarging.by_strength(sheet, "B", Stress("tau_cotter", "P/(2*B*t)", "tau", "P = 2*B*t*tau"))
    enlarging.proportion(sheet, "b_1 = 0.55*B")
    enlarging.proportion(sheet, "b = 0.45*B")
    if sheet.is_fixed("b_1") or sheet.is_fixed("b"):
        sheet.check("P/(2*(b_1 + b)*t) <= tau" if "tau" in sheet else "b_1 + b >= B")
    elif sheet["b_1"] + sheet["b"] > sheet["B"]:
        sheet.note("Both are rounded up, so together they are a little wider than `B`.")
    _strap(sheet)
    sheet.heading("End of the rod")
    sheet.note("The cotter tends to shear out the end of the rod, along two planes.")
    enlarging.by_strength(sheet, "l_1", Stress("tau_rod", "P/(2*l_1*x)", "tau", "P = 2*l_1*x*tau"))
    sheet.heading("Ends of the strap")
    sheet.note("Each of the two arms is in double shear beyond the gib.")
    enlarging.by_strength(sheet, "l_2", Stress("tau_strap", "P/(4*l_2*t_1)", "tau", "P = 4*l_2*t_1*tau"))
    _rod_at_slot(sheet)
    sheet.figure("gib-joint")
    sheet.summary(*_SIZES)


def _strap(sheet: Sheet) -> None:
    sheet.heading("Thickness of the strap")
    sheet.note("The strap is as wide as the rod. Its two arms must not tear across the slot, or crush against the gib.")
    tension = Stress("sigma_t_strap", "P/(2*(x - t)*t_1)", "sigma_t", "P/(2*(x - t)*sigma_t)")
    crushing = Stress("sigma_c_strap", "P/(2*t_1*t)", "sigma_c", "P/(2*t*sigma_c)")
    if "sigma_c" in sheet:
        enlarging.larger_of(sheet, "t_1", tension=tension, crushing=crushing)
    else:
        enlarging.by_strength(sheet, "t_1", tension)
        crushing.check(sheet)


def _rod_at_slot(sheet: Sheet) -> None:
    sheet.heading("Stresses in the rod at its slot")
    Stress("sigma_c_rod", "P/(x*t)", "sigma_c").check(
        sheet, caution="The usual method leaves this crushing out. A larger rod end would relieve it."
    )
    Stress("sigma_t_rod", "P/(x*(x - t))", "sigma_t").check(
        sheet,
        caution="The usual method sizes the rod on its full section. Enlarging its end would make up for the slot.",
    )


def _wording(sheet: Sheet) -> Wording:
    task = "Design a gib and cotter joint to connect them."
    if _SIZES.keys() <= sheet.givens:
        task = "Find the stresses in the gib and cotter joint that connects them."
    return Wording("Two square rods carry an axial pull of {{ P }}.", task)


PROCEDURE = Procedure(
    name="cotter.gib",
    title="Gib and cotter joint",
    method="The square rods are sized for tension, the gib and cotter for double shear, the strap for tension and "
    "crushing, and the ends for shear. The stresses in the rod at its slot are cautions.",
    source="Khurmi and Gupta, chapter 12",
    inputs=[
        Number("P", "Axial load", FORCE, required=True),
        *materials.inputs("sigma_t", "tau", "sigma_c"),
        *enlarging.size_inputs(_SIZES),
        sizing.ROUND_TO,
    ],
    retired=materials.RETIRED,
    results={
        **_SIZES,
        "t_1_tension": "Strap thickness for tension",
        "t_1_crushing": "Strap thickness for crushing",
        **_STRESSES,
    },
    main=lambda sheet: tuple(_STRESSES if _SIZES.keys() <= sheet.givens else _SIZES),
    run=gib,
    wording=_wording,
    example="{P: 40 kN, sigma_t: 25 MPa, tau: 20 MPa, sigma_c: 100 MPa}",
)
