"""Fillet welds at the root of a cantilever, in direct shear and bending."""

from __future__ import annotations

from dataclasses import dataclass, replace

from workings.authoring.plugin import FORCE, LENGTH, NOT_NEGATIVE, Choice, Number, Procedure, Sheet, Wording

from ..shared import materials, sizing
from . import _weld


@dataclass(frozen=True)
class Shape:
    """The formulas are those of the welds as lines: their length, and their section modulus."""

    words: str
    sizes: tuple[str, ...]
    length: str
    modulus: str
    situation: str


_SHAPES = {
    "circle": Shape(
        "circular fillet",
        ("d",),
        "pi*d",
        "pi*d^2/4",
        "A round bar of {{ d }} diameter is joined to a wall by a fillet weld%s all round it.",
    ),
    "two-vertical": Shape(
        "two vertical fillets",
        ("h",),
        "2*h",
        "h^2/3",
        "A bracket {{ h }} deep is joined to a wall by a vertical fillet weld%s down each side.",
    ),
    "two-horizontal": Shape(
        "two horizontal fillets",
        ("b", "h"),
        "2*b",
        "b*h",
        "A bar {{ b }} wide and {{ h }} deep is joined to a wall by fillet welds%s along its top and bottom edges.",
    ),
    "rectangle": Shape(
        "fillet round a rectangle",
        ("b", "h"),
        "2*(b + h)",
        "b*h + h^2/3",
        "A bar {{ b }} wide and {{ h }} deep is joined to a wall by a fillet weld%s all round it.",
    ),
}
_GREATEST_SHEAR = "sqrt((sigma_b/2)^2 + tau_1^2)"


def bending(sheet: Sheet) -> None:
    shape = _SHAPES[sheet.choice("shape")]
    sheet.require(*shape.sizes)
    unknown = _weld.unknown_of(sheet, "tau", "P", "s")
    if "sigma_b" in sheet:
        sheet.restate("sigma_b", "sigma_b_safe")
    sheet.describe("sigma_b", "Bending stress")
    sheet.heading("The weld as a line")
    sheet.note("The throat is thin, so its area is `throat*L` and its section modulus is `throat*Z_line`.")
    sheet.let(f"L = {shape.length}")
    sheet.let(f"Z_line = {shape.modulus}")
    if unknown == "s":
        _leg(sheet)
    else:
        _weld.throat_of_leg(sheet)
        if unknown == "P":
            _safe_load(sheet)
        _stresses(sheet, finds_shear=unknown == "tau")
        _weld.check_against_strength(sheet, "tau")
    sheet.heading("Greatest normal stress")
    sheet.let(f"sigma_max = sigma_b/2 + {'tau_actual' if unknown == 's' else 'tau'}")
    for stress, safe in (("sigma_b", "sigma_b_safe"), ("sigma_max", "sigma_t")):
        if safe in sheet.givens:
            sheet.check(f"{stress} <= {safe}", caution=True, if_not="The method sizes the weld for shear alone.")
    sheet.figure("bent-weld")


def _leg(sheet: Sheet) -> None:
    sheet.heading("Forces on unit length of weld")
    sheet.note(
        "The throat is not yet known, so work with stress × throat. The load shears the whole weld evenly, "
        "and its moment `P*e` pulls hardest at the top."
    )
    sheet.let("f_1 = P/L")
    sheet.let("f_b = P*e/Z_line")
    sheet.note("One is a shear and the other a pull, so combine them by the maximum shear stress theory.")
    sheet.let("f_max = sqrt((f_b/2)^2 + f_1^2)")
    _weld.leg_for_force(sheet)
    sheet.heading("Stresses on the adopted size")
    sheet.let(f"tau_1 = f_1/({_weld.THROAT})")
    sheet.let(f"sigma_b = f_b/({_weld.THROAT})")
    sheet.let(f"tau_actual = {_GREATEST_SHEAR}")
    sheet.check("tau_actual <= tau")


def _safe_load(sheet: Sheet) -> None:
    sheet.heading("Safe load")
    sheet.note(
        "The direct shear stress is `P/(throat*L)` and the bending stress is `P*e/(throat*Z_line)`. "
        f"Put them into `tau = {_GREATEST_SHEAR}`, and take `P` outside the root."
    )
    sheet.let("P = tau*throat/sqrt((e/(2*Z_line))^2 + (1/L)^2)")


def _stresses(sheet: Sheet, *, finds_shear: bool) -> None:
    sheet.heading("Direct shear stress")
    sheet.note("The load shears the whole weld evenly.")
    sheet.let("tau_1 = P/(throat*L)")
    sheet.heading("Bending stress")
    sheet.note("The moment `P*e` pulls hardest at the top of the weld.")
    sheet.let("sigma_b = P*e/(throat*Z_line)")
    if finds_shear:
        sheet.heading("Greatest shear stress")
        sheet.let(f"tau = {_GREATEST_SHEAR}")


def _main(sheet: Sheet) -> tuple[str, ...]:
    return (*_weld.found(sheet, "s", "P", "tau"), *(["sigma_max"] if {"P", "s"} <= sheet.givens else []))


def _wording(sheet: Sheet) -> Wording:
    load = " of {{ P }}" if "P" in sheet.givens else ""
    situation = _SHAPES[sheet.choice("shape")].situation % _weld.size_in_words(sheet)
    task = _weld.task(sheet, "load")
    if "sigma_max" in _main(sheet):
        task = "Find the greatest shear stress and the greatest normal stress in the weld."
    return Wording(f"{situation} A downward load{load} acts on it {{{{ e }}}} from the wall.", task, covers=("shape",))


PROCEDURE = Procedure(
    name="weld.bending",
    title="Fillet welds in bending",
    method="The welds are taken as lines. Direct shear and bending are combined by the maximum shear stress theory, "
    "and one of `P`, `s` and `tau` is found. The stresses reported are those on the final leg.",
    source="Khurmi and Gupta, chapter 10",
    inputs=[
        Choice("shape", "Weld", {name: shape.words for name, shape in _SHAPES.items()}, required=True),
        Number("d", "Bar diameter", LENGTH, help="For `circle`."),
        Number("b", "Width", LENGTH, help="For `two-horizontal` and `rectangle`."),
        Number("h", "Depth", LENGTH, help="For all shapes but `circle`."),
        Number("P", "Load", FORCE),
        Number("e", "Arm of the load", LENGTH, valid=NOT_NEGATIVE, required=True, help="From the welds' plane."),
        _weld.LEG,
        *materials.inputs("sigma_t", "tau", "sigma_b"),
        replace(materials.SIGMA_B, help="Shown as `sigma_b_safe`, since `sigma_b` is the stress found."),
        sizing.ROUND_TO,
    ],
    retired=materials.RETIRED,
    results={
        **_weld.RESULTS,
        **_weld.AS_LINES,
        "P": "Safe load",
        "Z_line": "Section modulus of the lines",
        "f_b": "Bending force on unit length",
        "tau_1": "Direct shear stress",
        "sigma_b": "Bending stress",
        "sigma_b_safe": "Safe bending stress",
        "sigma_max": "Greatest normal stress",
    },
    main=_main,
    run=bending,
    wording=_wording,
    example="{shape: rectangle, b: 60 mm, h: 100 mm, P: 20 kN, e: 250 mm, tau: 70 MPa}",
    symbols={**_weld.SYMBOLS, "Z_line": "Z_w"},
)
