"""A gib and cotter joint for square rods."""

from __future__ import annotations

from workings.authoring.plugin import FORCE, Formula, Number, Procedure, Sheet, Wording

from ..shared import enlarging, materials, phrases, sizing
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
    "sigma_t_solid": "Tensile stress in solid rod",
    "tau_cotter": "Shear stress in gib and cotter",
    "sigma_t_strap": "Tensile stress in strap",
    "sigma_c_strap": "Crushing stress in strap",
    "tau_rod": "Shear stress in rod end",
    "tau_strap": "Shear stress in strap ends",
    "sigma_c_rod": "Crushing stress in the rod",
    "sigma_t_rod": "Tensile stress at the rod's slot",
}


def gib(sheet: Sheet) -> None:
    needed = () if _SIZES.keys() <= sheet.givens else ("sigma_t", "tau")
    materials.permissible_stresses(sheet, *needed, wanted=["sigma_t", "tau", "sigma_c"])
    sheet.heading("Side of the square rods")
    enlarging.by_strength(sheet, "x", Stress("sigma_t_solid", "P/x^2", "sigma_t", "P = x^2*sigma_t"), standard="bars")
    sheet.heading("Gib and cotter, in double shear")
    enlarging.proportion(sheet, "t = x/4")
    enlarging.require_larger(sheet, "x", "t")
    enlarging.by_strength(sheet, "B", Stress("tau_cotter", "P/(2*B*t)", "tau", "P = 2*B*t*tau"))
    enlarging.proportion(sheet, "b_1 = 0.55*B")
    enlarging.proportion(sheet, "b = 0.45*B")
    if sheet.is_fixed("b_1") or sheet.is_fixed("b"):
        sheet.check("P/(2*(b_1 + b)*t) <= tau" if "tau" in sheet else "b_1 + b >= B")
    _strap(sheet)
    sheet.heading("Rod end, in double shear")
    enlarging.by_strength(sheet, "l_1", Stress("tau_rod", "P/(2*l_1*x)", "tau", "P = 2*l_1*x*tau"))
    sheet.heading("The two strap ends, each in double shear")
    enlarging.by_strength(sheet, "l_2", Stress("tau_strap", "P/(4*l_2*t_1)", "tau", "P = 4*l_2*t_1*tau"))
    _rod_at_slot(sheet)
    sheet.figure("gib-joint", is_enlarged="h" in sheet)
    sheet.summary(*_SIZES, "h")


def _strap(sheet: Sheet) -> None:
    sheet.heading("Thickness of the strap")
    sheet.note("The strap is as wide as the rod. It may fail in tension across the slot, or in crushing.")
    tension = Stress("sigma_t_strap", "P/(2*(x - t)*t_1)", "sigma_t", "P/(2*(x - t)*sigma_t)")
    crushing = Stress("sigma_c_strap", "P/(2*t_1*t)", "sigma_c", "P/(2*t*sigma_c)")
    if "sigma_c" in sheet:
        enlarging.larger_of(sheet, "t_1", tension=tension, crushing=crushing)
    else:
        enlarging.by_strength(sheet, "t_1", tension)
        crushing.check(sheet)


def _rod_at_slot(sheet: Sheet) -> None:
    """The usual method ignores the slot. A deeper end makes up for it, and alters no other size."""
    sheet.heading("Stresses in the rod at its slot")
    stresses = _at_slot("x")
    if not sheet.conventions.revise or _SIZES.keys() <= sheet.givens:
        stresses["crushing"].check(sheet, caution="The rod end should be enlarged.")
        stresses["tension"].check(sheet, caution="The slot weakens the rod.")
        return
    failed = [way for way, stress in stresses.items() if not stress.check(sheet, trial=True)]
    if not failed:
        return
    sheet.heading("Enlarged rod end")
    sheet.note("Keep the width `x`, and increase the depth of the rod end to `h`.")
    enlarged = _at_slot("h")
    if len(failed) == 1:
        enlarging.by_strength(sheet, "h", enlarged[failed[0]])
    else:
        enlarging.larger_of(sheet, "h", crushing=enlarged["crushing"], tension=enlarged["tension"])
    for stress in enlarged.values():
        with sheet.unless_asked():
            stress.check(sheet)


def _at_slot(depth: str) -> dict[str, Stress]:
    return {
        "crushing": Stress("sigma_c_rod", f"P/({depth}*t)", "sigma_c", "P/(t*sigma_c)"),
        "tension": Stress("sigma_t_rod", f"P/({depth}*(x - t))", "sigma_t", "P/((x - t)*sigma_t)"),
    }


def _wording(sheet: Sheet) -> Wording:
    task = "Design a gib and cotter joint to connect them."
    if _SIZES.keys() <= sheet.givens:
        task = "Find the stresses induced in the gib and cotter joint that connects them."
    side = " of side {{ x }}" if sheet.is_stated("x") else ""
    return Wording(f"Two square rods{side} carry a tensile load of {{{{ P }}}}.{phrases.design_data(sheet)}", task)


PROCEDURE = Procedure(
    name="cotter.gib",
    title="Gib and cotter joint",
    method="The square rods are sized for tension, the gib and cotter for double shear, the strap for tension and "
    "crushing, and the ends for shear. The stresses in the rod at its slot are cautions; with `revise: true`, "
    "the rod end is made deeper to carry them.",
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
        "h": "Depth of enlarged rod end",
        "h_crushing": "Depth for crushing",
        "h_tension": "Depth for tension",
        **_STRESSES,
    },
    main=lambda sheet: tuple(_STRESSES if _SIZES.keys() <= sheet.givens else [*_SIZES, "h"]),
    run=gib,
    wording=_wording,
    example="{P: 35 kN, x: 50 mm, sigma_t: 20 MPa, tau: 15 MPa, sigma_c: 60 MPa}",
    expect={"t": "13 mm", "B": "89.74 mm say 90 mm", "t_1": "23.65 mm say 24 mm"},
    symbols={"tau_cotter": "tau_gib"},
    weights={
        **dict.fromkeys(("x", "B", "t_1", "l_1", "l_2", "h"), 1),
        **dict.fromkeys(("sigma_t", "t", "b_1", "b", "t_1_*"), 0.5),
        "check:*": 1,
    },
    formulas=(
        Formula("Rod in tension", "P = x^2*sigma_t"),
        Formula("Gib and cotter", "P = 2*B*t*tau; t = x/4; b_1 = 0.55*B; b = 0.45*B"),
        Formula("Strap: tension; crushing", "P = 2*(x - t)*t_1*sigma_t; P = 2*t_1*t*sigma_c"),
        Formula("Shear of rod end; of strap ends", "P = 2*l_1*x*tau; P = 4*l_2*t_1*tau"),
    ),
)
