"""A knuckle joint: eye, fork and pin."""

from __future__ import annotations

from workings.authoring.plugin import FORCE, Choice, Formula, Number, Procedure, Range, Sheet, Wording

from ..shared import enlarging, materials, phrases, sizing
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
    "sigma_t_rod": "Tensile stress in rod",
    "tau_pin": "Shear stress in pin",
    "sigma_bending": "Bending stress in the pin",
    "sigma_c_eye": "Crushing stress in eye",
    "sigma_c_fork": "Crushing stress in fork",
    "sigma_t_eye": "Tensile stress in eye",
    "tau_eye": "Shear stress in eye",
    "sigma_t_fork": "Tensile stress in fork",
    "tau_fork": "Shear stress in fork",
}
_ROD = Stress("sigma_t_rod", "P/(pi/4*D^2)", "sigma_t", "P = pi/4*D^2*sigma_t")
_MOMENT = "M = P/2*(b/4 + a/3)"
_PIN_SHEAR = Stress("tau_pin", "2*P/(pi*d^2)", "tau", "sqrt(2*P/(pi*tau))")
_PIN_BENDING = Stress("sigma_bending", "32*M/(pi*d^3)", "sigma_b", "cbrt(32*M/(pi*sigma_b))")
_THICKNESSES = {"eye": "b", "fork": "2*a"}


def design(sheet: Sheet) -> None:
    for_bending = sheet.choice("method") == "bending"
    needed = [] if _SIZES.keys() <= sheet.givens else ["sigma_t", *(["tau"] if for_bending else [])]
    materials.permissible_stresses(sheet, *needed, wanted=["sigma_t", "tau", "sigma_c"])
    sheet.heading("Diameter of the rods")
    enlarging.by_strength(sheet, "D", _ROD, standard="bars")
    with sheet.section("Enlarged rod ends, fork and eye, by proportion"):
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
        sheet.heading("Diameter of the pin")
        sheet.note("The pin is in double shear, and bends as a beam supported by the fork.")
        _bending_moment(sheet)
        enlarging.larger_of(sheet, "d", standard="bars", shear=_PIN_SHEAR, bending=_PIN_BENDING)
        sheet.heading("Crushing of the eye and the fork against the pin")
    else:
        sheet.heading("Pin, in double shear and crushing")
        if "d" not in sheet:
            _as_the_rod(sheet)
    crushing = [
        Stress(f"sigma_c_{part}", f"P/({thickness}*d)", "sigma_c", f"P/({thickness}*sigma_c)")
        for part, thickness in _THICKNESSES.items()
    ]
    enlarging.settle(sheet, "d", _PIN_SHEAR, *crushing, sized_by=[_PIN_SHEAR] if is_sized else [], standard="bars")
    if is_sized:
        sheet.keep(_PIN_BENDING.name, sheet.compute(_PIN_BENDING.formula))
    else:
        sheet.heading("Bending of the pin")
        sheet.note("A loose pin bends as a beam supported by the fork.")
        _bending_moment(sheet)
        _PIN_BENDING.check(sheet, caution=None if for_bending else "The pin must be a close fit, or be made larger.")


def _as_the_rod(sheet: Sheet) -> None:
    sheet.let("d = D")
    is_a_bar_already = sheet.conventions.standard_sizes and not (sheet.is_fixed("D") or sheet.is_fixed("d"))
    if not is_a_bar_already:
        enlarging.say_for_now(sheet, "d", standard="bars")


def _bending_moment(sheet: Sheet) -> None:
    sheet.let(_MOMENT)
    if "sigma_b" not in sheet and "sigma_t" in sheet:
        sheet.let("sigma_b = sigma_t")


def _eyes(sheet: Sheet) -> None:
    with sheet.section("Outside diameters of the eye and the pin head"):
        enlarging.proportion(sheet, "d_0 = 2*d")
        enlarging.proportion(sheet, "d_1 = 1.5*d")
    for outer in ("d_0", "d_1"):
        enlarging.require_larger(sheet, outer, "d")
    sheet.heading("Eye and fork, in tension and shear")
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
        task = "Find the stresses induced in the knuckle joint that connects them."
    return Wording("Two round rods carry a tensile load of {{ P }}." + phrases.design_data(sheet), task, ("method",))


PROCEDURE = Procedure(
    name="knuckle.design",
    title="Knuckle joint",
    method="The rods are sized for tension, and the eye and fork in proportion. The pin is sized for shear and "
    "bending, or with `method: proportions` matches the rod. A size that fails a check is enlarged.",
    source="Bhandari, chapter 4; for `proportions`, Khurmi and Gupta, chapter 12",
    inputs=[
        Number("P", "Axial load", FORCE, required=True),
        Choice(
            "method",
            "Method",
            {"bending": "allow for bending of the pin", "proportions": "usual proportions"},
            "bending",
        ),
        *materials.inputs("sigma_t", "tau", "sigma_c", "sigma_b"),
        Number("enlarged_ratio", "Enlarged end to rod", default=1.1, valid=Range(1, 3), fixed=True),
        Number("eye_ratio", "Eye thickness to rod", default=1.25, valid=Range(0.25, 5), fixed=True),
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
    expect={"D": "28.36 mm say 29 mm", "d": "37.64 mm say 38 mm", "d_0": "76 mm"},
    weights={
        **dict.fromkeys(("D", "M", "d_bending"), 1),
        **dict.fromkeys(("sigma_t", "a", "b", "d_shear", "d", "d_0"), 0.5),
        "check:*": 3,
    },
    formulas=(
        Formula("Usual proportions", "D_1 = 1.1*D; a = 0.75*D; b = 1.25*D; d_0 = 2*d; d_1 = 1.5*d"),
        Formula("Rod in tension; pin in double shear", f"{_ROD.needed}; P = 2*(pi/4)*d^2*tau"),
        Formula("Bending of the knuckle pin", f"{_MOMENT}; sigma_b = {_PIN_BENDING.formula}"),
        Formula(
            "Eye: tension; shear; crushing",
            "P = b*(d_0 - d)*sigma_t; P = b*(d_0 - d)*tau; P = b*d*sigma_c",
            "for the fork, put `2*a` for `b`",
        ),
    ),
)
