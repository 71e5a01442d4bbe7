"""A knuckle joint: eye, fork and pin."""

from __future__ import annotations

from workings.authoring.plugin import FORCE, Choice, Number, Procedure, Range, Sheet, Wording

from ..shared import enlarging, materials, sizing
from ..shared.enlarging import Stress

_SIZES = {
    "D": "Rod diameter",
    "D_1": "Enlarged rod diameter",
    "a": "Thickness of each fork eye",
    "b": "Thickness of the eye",
    "d": "Pin diameter",
    "d_0": "Eye outside diameter",
    "d_1": "Pin head diameter",
}
_STRESSES = {
    "sigma_t_rod": "Tension in the rod",
    "tau_pin": "Shear in the pin",
    "sigma_bending": "Bending stress in the pin",
    "sigma_c_eye": "Crushing of the eye",
    "sigma_c_fork": "Crushing of the fork",
    "sigma_t_eye": "Tension in the eye",
    "tau_eye": "Shear in the eye",
    "sigma_t_fork": "Tension in the fork",
    "tau_fork": "Shear in the fork",
}
_PIN_SHEAR = Stress("tau_pin", "2*P/(pi*d^2)", "tau", "sqrt(2*P/(pi*tau))")
_PIN_BENDING = Stress("sigma_bending", "32*M/(pi*d^3)", "sigma_b", "cbrt(32*M/(pi*sigma_b))")
_THICKNESSES = {"eye": "b", "fork": "2*a"}


def design(sheet: Sheet) -> None:
    for_bending = sheet.choice("method") == "bending"
    needed = [] if _SIZES.keys() <= sheet.givens else ["sigma_t", *(["tau"] if for_bending else [])]
    materials.permissible_stresses(sheet, *needed, wanted=["sigma_t", "tau", "sigma_c"])
    sheet.heading("Diameter of the rods")
    enlarging.note_given(sheet, _SIZES)
    enlarging.by_strength(sheet, "D", Stress("sigma_t_rod", "P/(pi/4*D^2)", "sigma_t", "P = pi/4*D^2*sigma_t"))
    sheet.heading("Proportions of the ends")
    sheet.note("The rod ends swell to `D_1`. Each eye of the fork is `a` thick, and the single eye `b` thick.")
    enlarged = "D_1 = enlarged_ratio*D" if sheet.differs("enlarged_ratio", 1) else "D_1 = D"
    enlarging.proportion(sheet, enlarged, at_least=sheet["D"])
    enlarging.proportion(sheet, "a = 0.75*D")
    enlarging.proportion(sheet, "b = eye_ratio*D")
    _pin(sheet, for_bending)
    _eyes(sheet)
    sheet.figure("knuckle-joint")
    sheet.summary(*_SIZES)


def _pin(sheet: Sheet, for_bending: bool) -> None:
    is_sized = for_bending and "d" not in sheet
    if is_sized:
        _bending_moment(sheet, "Bending moment on the pin")
        sheet.heading("Diameter of the pin")
        sheet.note("The pin must stand both double shear and bending.")
        enlarging.larger_of(sheet, "d", shear=_PIN_SHEAR, bending=_PIN_BENDING)
    elif "d" not in sheet:
        sheet.heading("Diameter of the pin")
        enlarging.proportion(sheet, "d = D")
    sheet.heading("Checks on the pin")
    sheet.note("The pin is in double shear, and bears on its projected area in the eye and in the fork.")
    crushing = [
        Stress(f"sigma_c_{part}", f"P/({thickness}*d)", "sigma_c", f"P/({thickness}*sigma_c)")
        for part, thickness in _THICKNESSES.items()
    ]
    enlarging.settle(sheet, "d", _PIN_SHEAR, *crushing)
    if is_sized:
        sheet.keep(_PIN_BENDING.name, sheet.compute(_PIN_BENDING.formula))
    else:
        _bending_moment(sheet, "Bending of the pin")
        remark = "The method assumes a tight pin, which cannot bend. A loose one must be larger."
        _PIN_BENDING.check(sheet, caution=None if for_bending else remark)


def _bending_moment(sheet: Sheet, title: str) -> None:
    sheet.heading(title)
    sheet.note("The pin is a beam, whose load is uniform in the single eye and triangular in the fork.")
    sheet.let("M = P/2*(b/4 + a/3)")
    if "sigma_b" not in sheet and "sigma_t" in sheet:
        sheet.note("Take the safe stress in bending as that in tension.")
        sheet.let("sigma_b = sigma_t")


def _eyes(sheet: Sheet) -> None:
    sheet.heading("Outside diameter of the eyes, and head of the pin")
    enlarging.proportion(sheet, "d_0 = 2*d")
    enlarging.proportion(sheet, "d_1 = 1.5*d")
    for outer in ("d_0", "d_1"):
        enlarging.require_larger(sheet, outer, "d")
    sheet.heading("Checks on the eye and the fork")
    sheet.note("Each may tear across the hole, or shear out beyond it. One area resists both.")
    stresses = [
        Stress(f"{limit}_{part}", f"P/({thickness}*(d_0 - d))", limit, f"d + P/({thickness}*{limit})")
        for part, thickness in _THICKNESSES.items()
        for limit in ("sigma_t", "tau")
    ]
    enlarging.settle(sheet, "d_0", *stresses)


def _wording(sheet: Sheet) -> Wording:
    pin = "Allow for bending of the pin." if sheet.choice("method") == "bending" else "Use the usual proportions."
    task = f"Design a knuckle joint to connect them. {pin}"
    if _SIZES.keys() <= sheet.givens:
        task = "Find the stresses in the knuckle joint that connects them."
    return Wording("Two round rods carry an axial pull of {{ P }}.", task, ("method",))


PROCEDURE = Procedure(
    name="knuckle.design",
    title="Knuckle joint",
    method="The rods are sized for tension, and the eye and fork in proportion. The pin is sized for shear and "
    "bending, or with `method: proportions` matches the rod. A size that fails a check is enlarged.",
    source="Khurmi and Gupta, chapter 12",
    inputs=[
        Number("P", "Axial load", FORCE, required=True),
        Choice("method", "Method", {"bending": "pin sized for bending", "proportions": "usual proportions"}, "bending"),
        *materials.inputs("sigma_t", "tau", "sigma_c", "sigma_b"),
        Number("enlarged_ratio", "Enlarged end to rod", default=1.1, valid=Range(1, 3), symbol="k_1"),
        Number("eye_ratio", "Eye thickness to rod", default=1.25, valid=Range(0.25, 5), symbol="k_2"),
        *enlarging.size_inputs(_SIZES),
        sizing.ROUND_TO,
    ],
    results={
        **_SIZES,
        "M": "Bending moment on the pin",
        "d_shear": "Pin diameter for shear",
        "d_bending": "Pin diameter for bending",
        **_STRESSES,
    },
    main=lambda sheet: tuple(_STRESSES if _SIZES.keys() <= sheet.givens else _SIZES),
    run=design,
    wording=_wording,
    example="{P: 60 kN, S_yt: 380 MPa, fos: 4}",
)
