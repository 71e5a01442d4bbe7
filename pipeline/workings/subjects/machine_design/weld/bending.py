"""Fillet welds at the root of a cantilever, in direct shear and bending."""

from __future__ import annotations

from contextlib import nullcontext
from dataclasses import dataclass, replace

from workings.authoring.plugin import FORCE, LENGTH, NOT_NEGATIVE, Choice, Formula, Number, Procedure, Sheet, Wording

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
_MAXIMUM_SHEAR = "sqrt((sigma_b/2)^2 + tau_1^2)"
# Each normal stress, and the given that limits it.
_LIMITS = {"sigma_b": "sigma_b_safe", "sigma_max": "sigma_t"}
_INDUCED = {"sigma_b": "Bending stress"}


def bending(sheet: Sheet) -> None:
    shape = _SHAPES[sheet.choice("shape")]
    sheet.require(*shape.sizes)
    unknown = _weld.unknown_of(sheet, "tau", "P", "s")
    if "sigma_b" in sheet:
        sheet.restate("sigma_b", "sigma_b_safe")
    sheet.describe("sigma_b", "Bending stress")
    sheet.heading("The weld treated as a line")
    sheet.note("For a throat thickness `throat`, the area is `throat*L` and the section modulus is `throat*Z_line`.")
    sheet.let(f"L = {shape.length}")
    sheet.let(f"Z_line = {shape.modulus}")
    limits = {stress: limit for stress, limit in _LIMITS.items() if limit in sheet.givens}
    is_revised = False
    if unknown == "s":
        _leg(sheet)
        if sheet.conventions.revise and not sheet.is_fixed("s"):
            is_revised = _enlarge_for_normal_stress(sheet, limits)
        _stresses_on_leg(sheet)
    else:
        sheet.let(f"throat = {_weld.THROAT}")
        if unknown == "P":
            _safe_load(sheet)
        _stresses(sheet, finds_shear=unknown == "tau")
    with nullcontext() if limits and not is_revised else sheet.unless_asked():
        sheet.heading("Maximum normal stress")
        sheet.let(f"sigma_max = sigma_b/2 + {'tau_actual' if unknown == 's' else 'tau'}")
        for stress, limit in limits.items():
            sheet.check(f"{stress} <= {limit}", caution=True, if_not="The normal stress calls for a larger weld.")
    _weld.compare_with_strength(sheet, "tau", "sigma_b")
    sheet.figure("bent-weld")


def _leg(sheet: Sheet) -> None:
    sheet.heading("Forces per unit length of weld")
    sheet.note("Direct shear and bending are combined by the maximum shear stress theory.")
    sheet.let("f_1 = P/L")
    sheet.let("f_b = P*e/Z_line")
    sheet.let("f_max = sqrt((f_b/2)^2 + f_1^2)")
    _weld.leg_for_force(sheet)


def _enlarge_for_normal_stress(sheet: Sheet, limits: dict[str, str]) -> bool:
    """Return whether the leg had to be enlarged."""
    first = sheet["s"]
    for stress, limit in limits.items():
        force = "f_b" if stress == "sigma_b" else "(f_b/2 + f_max)"
        comparison = f"{force}/({_weld.THROAT}) <= {limit}"
        if not sheet.holds(comparison):
            sheet.heading(f"Size for the {sheet.meanings[stress].lower()}")
            sheet.check(comparison, trial=True)
            sheet.let(f"throat = {force}/{limit}", again=True)
            sheet.let("s = throat/0.707", again=True)
            sizing.say(sheet, "s")
    return sheet["s"] > first


def _stresses_on_leg(sheet: Sheet) -> None:
    with sheet.unless_asked():
        sheet.heading("Induced stresses")
        sheet.let(f"tau_1 = f_1/({_weld.THROAT})")
        sheet.let(f"sigma_b = f_b/({_weld.THROAT})")
        sheet.let(f"tau_actual = {_MAXIMUM_SHEAR}")
    with sheet.unless_asked():
        sheet.check("tau_actual <= tau")


def _safe_load(sheet: Sheet) -> None:
    sheet.heading("Safe load")
    sheet.note(
        "Substituting the direct shear stress `tau_1 = P/(throat*L)` and the bending stress "
        f"`sigma_b = P*e/(throat*Z_line)` in `tau = {_MAXIMUM_SHEAR}`,"
    )
    sheet.let("P = tau*throat/sqrt((e/(2*Z_line))^2 + (1/L)^2)")


def _stresses(sheet: Sheet, *, finds_shear: bool) -> None:
    with sheet.unless_asked():
        sheet.heading("Direct shear stress and bending stress")
        sheet.let("tau_1 = P/(throat*L)")
        sheet.let("sigma_b = P*e/(throat*Z_line)")
    if finds_shear:
        sheet.heading("Maximum shear stress")
        sheet.let(f"tau = {_MAXIMUM_SHEAR}")


def _main(sheet: Sheet) -> tuple[str, ...]:
    return _weld.found(sheet, "s", "P", "tau", *(["sigma_max"] if {"P", "s"} <= sheet.givens else []))


def _wording(sheet: Sheet) -> Wording:
    load = " of {{ P }}" if "P" in sheet.givens else ""
    situation = _SHAPES[sheet.choice("shape")].situation % _weld.size_in_words(sheet)
    task = _weld.task(sheet, "load")
    if "sigma_max" in _main(sheet):
        task = f"Find the maximum shear and normal stresses in the weld{_weld.and_factor_of_safety(sheet)}"
    return Wording(f"{situation} A downward load{load} acts on it {{{{ e }}}} from the wall.", task, covers=("shape",))


PROCEDURE = Procedure(
    name="weld.bending",
    title="Fillet welds in bending",
    method="The welds are taken as lines. Direct shear and bending are combined by the maximum shear stress theory, "
    "and one of `P`, `s` and `tau` is found. The stresses reported are those on the final leg. Where `tau` is found, "
    "a strength gives `fos`. A normal stress above a given `sigma_t` or `sigma_b` is a caution; under `revise`, "
    "it enlarges a leg that is being found.",
    source="Khurmi and Gupta, chapter 10",
    inputs=[
        Choice("shape", "Weld", {name: shape.words for name, shape in _SHAPES.items()}, required=True),
        Number("d", "Bar diameter", LENGTH, help="For `circle`."),
        Number("b", "Width", LENGTH, help="For `two-horizontal` and `rectangle`."),
        Number("h", "Depth", LENGTH, help="For all shapes but `circle`."),
        Number("P", "Load", FORCE),
        Number("e", "Eccentricity", LENGTH, valid=NOT_NEGATIVE, required=True, help="From the welds' plane."),
        _weld.LEG,
        *materials.inputs("sigma_t", "tau", "sigma_b"),
        replace(materials.SIGMA_B, help="Shown as `sigma_b_safe`, since `sigma_b` is the induced stress."),
        sizing.ROUND_TO,
    ],
    retired=materials.RETIRED,
    results={
        **_weld.RESULTS,
        **_weld.AS_LINES,
        "P": "Safe load",
        "Z_line": "Section modulus per unit throat",
        "f_b": "Bending force per unit length",
        "tau_1": "Direct shear stress",
        "sigma_b": "Bending stress",
        "sigma_b_safe": "Permissible bending stress",
        "sigma_max": "Maximum normal stress",
    },
    main=_main,
    run=bending,
    wording=_wording,
    example="{shape: rectangle, b: 60 mm, h: 100 mm, P: 20 kN, e: 250 mm, tau: 70 MPa}",
    expect={"s": "5.56 mm say 6 mm"},
    weights={"L": 0.5, "Z_line": 1, "throat": 0.5, "s": 1, "P": 3, "fos": 1}
    | dict.fromkeys(("f_1", "f_b", "f_max", "tau_1", "sigma_b", "tau", "tau_actual", "sigma_max"), 1),
    also_accept=_weld.next_size,
    symbols={**_weld.SYMBOLS, "Z_line": "Z_w"},
    formulas=(
        _weld.THROAT_FORMULA,
        Formula("Direct shear and bending", "tau_1 = P/(throat*L); sigma_b = P*e/(throat*Z_line)", symbols=_INDUCED),
        Formula(
            "Maximum stresses", f"tau_actual = {_MAXIMUM_SHEAR}; sigma_max = sigma_b/2 + tau_actual", symbols=_INDUCED
        ),
        *(
            Formula(shape.words.capitalize(), f"L = {shape.length}; Z_line = {shape.modulus}")
            for shape in _SHAPES.values()
        ),
    ),
)
