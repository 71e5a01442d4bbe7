"""A sleeve and cotter joint."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import FORCE, Formula, Number, Procedure, Sheet, Wording

from ..shared import enlarging, materials, phrases, sizing
from ..shared.enlarging import Stress
from . import _slotted_end
from . import _stresses as stresses

_SIZES = {
    "d": "Rod diameter",
    "d_2": "Enlarged end diameter",
    "t": "Cotter thickness",
    "d_1": "Sleeve outside diameter",
    "b": "Cotter mean width",
    "a": "Rod end beyond the slot",
    "c": "Sleeve end beyond the slot",
}
_STRESSES = {
    "sigma_t_rod": "Tensile stress in rod",
    "sigma_t_spigot": "Tensile stress in rod end",
    "sigma_c_spigot": "Crushing stress in rod end",
    "sigma_t_sleeve": "Tensile stress in sleeve",
    "sigma_c_sleeve": "Crushing stress in the sleeve",
    "tau_actual": "Induced shear stress in cotter",
    "tau_spigot": "Shear stress in rod end",
    "tau_sleeve": "Shear stress in sleeve end",
}
_TENSION = replace(stresses.SOCKET_TENSION, name="sigma_t_sleeve")
_CRUSHING = Stress("sigma_c_sleeve", "P/((d_1 - d_2)*t)", "sigma_c", "d_2 + P/(t*sigma_c)")
_END_SHEAR = Stress("tau_sleeve", "P/(2*(d_1 - d_2)*c)", "tau", "P = 2*(d_1 - d_2)*c*tau")
_PERMISSIBLE = ("sigma_t", "tau", "sigma_c")


def design(sheet: Sheet) -> None:
    materials.permissible_stresses(sheet, *(() if _is_all_given(sheet) else _PERMISSIBLE), wanted=_PERMISSIBLE)
    sheet.heading("Diameter of the rods")
    enlarging.by_strength(sheet, "d", stresses.ROD, standard="bars")
    _slotted_end.design(sheet, "rod end", by_proportions=False)
    _sleeve(sheet)
    sheet.heading("Cotter, in double shear")
    enlarging.by_strength(sheet, "b", Stress("tau_actual", "P/(2*b*t)", "tau", "P = 2*b*t*tau"))
    sheet.heading("Rod end, in double shear")
    enlarging.by_strength(sheet, "a", stresses.SPIGOT_SHEAR)
    sheet.heading("Sleeve end, in double shear")
    enlarging.by_strength(sheet, "c", _END_SHEAR)
    if _is_all_given(sheet) and not any(name in sheet for name in _PERMISSIBLE):
        materials.factor_of_safety(sheet, *_STRESSES)
    sheet.figure("sleeve-joint")


def _is_all_given(sheet: Sheet) -> bool:
    return _SIZES.keys() <= sheet.givens


def _sleeve(sheet: Sheet) -> None:
    sheet.heading("Outside diameter of the sleeve")
    sheet.note("The sleeve may fail in tension across the slot, or in crushing against the cotter.")
    if "d_1" in sheet:
        enlarging.require_larger(sheet, "d_1", "d_2")
    enlarging.by_strength(sheet, "d_1", _TENSION)
    enlarging.require_larger(sheet, "d_1", "d_2")
    if sheet.conventions.revise and not sheet.is_fixed("d_1"):
        enlarging.settle(sheet, "d_1", _CRUSHING)
    else:
        _CRUSHING.check(sheet, caution="A thicker sleeve is needed.")


def _wording(sheet: Sheet) -> Wording:
    task = "Design a sleeve and cotter joint to connect them."
    if _is_all_given(sheet):
        factor = ", and its factor of safety" if materials.is_fos_found(sheet) else ""
        task = f"Find the stresses induced in the joint{factor}."
    joint = ", connected by a sleeve and cotter joint," if _is_all_given(sheet) else ""
    return Wording(f"Two round rods{joint} carry a tensile load of {{{{ P }}}}.{phrases.design_data(sheet)}", task)


PROCEDURE = Procedure(
    name="cotter.sleeve",
    title="Sleeve and cotter joint",
    method="The rods and sleeve are sized for tension, the enlarged rod ends for tension and crushing, and the cotters "
    "and ends for double shear. Crushing of the sleeve is a caution; with `revise: true`, the sleeve is thickened to "
    "carry it. A size that is given is only checked.",
    source="Khurmi and Gupta, chapter 12",
    inputs=[
        Number("P", "Axial load", FORCE, required=True),
        *materials.inputs(*_PERMISSIBLE),
        *enlarging.size_inputs(_SIZES),
        sizing.ROUND_TO,
    ],
    results={**_SIZES, **_slotted_end.RESULTS, **_STRESSES},
    main=lambda sheet: (*_STRESSES, "fos") if _is_all_given(sheet) else (*_SIZES,),
    run=design,
    wording=_wording,
    example="{P: 40 kN, d_1: 75 mm, sigma_t: 60 MPa, tau: 45 MPa, sigma_c: 120 MPa}",
    expect={
        "d": "29.13 mm say 30 mm",
        "d_2": "36.51 mm say 37 mm",
        "b": "44.44 mm say 45 mm",
        "c": "11.7 mm say 12 mm",
    },
    symbols={
        "sigma_t_spigot": "sigma_t_end",
        "sigma_c_spigot": "sigma_c_end",
        "tau_spigot": "tau_end",
        "tau_actual": "tau_induced",
    },
    weights={
        **dict.fromkeys(("d", "d_2_*", "b", "a", "c"), 1),
        **dict.fromkeys(("sigma_t", "d_2", "t", "check:*"), 0.5),
        "d_1": 1.5,
    },
    formulas=(Formula("Sleeve: shear of its end; crushing", f"{_END_SHEAR.needed}; P = (d_1 - d_2)*t*sigma_c"),),
)
