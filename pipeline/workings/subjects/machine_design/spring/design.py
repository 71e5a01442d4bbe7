"""A helical compression spring for a load and a deflection."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import LENGTH, Formula, Number, Procedure, Sheet, SpecError, Wording

from ..shared import materials
from . import _buckling, _duty, _helix, _lengths

# The stress factor and the mean diameter in terms of the wire, by the size of the coil that is given.
_FACTORS_IN_D = {
    "D": {"wahl": "((4*D - d)/(4*D - 4*d) + 0.615*d/D)*", "shear": "(1 + 0.5*d/D)*", "none": ""},
    "D_o": {
        "wahl": "((4*D_o - 5*d)/(4*D_o - 8*d) + 0.615*d/(D_o - d))*",
        "shear": "(1 + 0.5*d/(D_o - d))*",
        "none": "",
    },
}
_MEAN = {"D": "D", "D_o": "(D_o - d)"}
_COILS = {"C": "an index of {{ C }}", "D": "a mean coil diameter of {{ D }}", "D_o": "an outside diameter of {{ D_o }}"}
# Below about this index Wahl's factor grows so fast that a thicker wire is no stronger.
_LEAST_INDEX = 1.5


def design(sheet: Sheet) -> None:
    _helix.name_the_wire(sheet)
    materials.permissible_stresses(sheet, "tau")
    coil = _helix.one_given(sheet, "the size of the coil", *_COILS)
    _duty.load_and_deflection(sheet)
    if coil == "C":
        _wire_for_index(sheet)
    else:
        _wire_for_diameter(sheet, coil)
    with sheet.unless_asked():
        sheet.heading("Induced shear stress")
        sheet.let(f"tau_actual = {_helix.stress(sheet)}")
        sheet.check("tau_actual <= tau", if_not="The wire is too thin.")
    asked = _coils(sheet)
    closes_by = _free_length(sheet, asked)
    if "L_f" in sheet.givens:
        sheet.heading("Pitch")
    sheet.let("p = L_f/(n_t - 1)")
    with sheet.unless_asked():
        sheet.let("slenderness = L_f/D")
    with sheet.unless_asked():
        sheet.heading("Buckling")
        sheet.check("L_f <= 4*D", caution=True, verdict=("no guide is needed", "it may buckle"), if_not=_buckling.GUIDE)
    sheet.figure("helical-spring", closes_by=closes_by, by_outside=coil == "D_o")


def _wire_for_index(sheet: Sheet) -> None:
    sheet.heading(_helix.factor_name(sheet))
    _helix.stress_factor(sheet)
    _helix.remark_on_index(sheet)
    sheet.heading("Size of the wire and the coil")
    sheet.solve(f"tau = {_helix.stress(sheet)}", "d")
    _helix.adopt_wire(sheet)
    sheet.let("D = C*d")
    sheet.let("D_o = D + d")


def _wire_for_diameter(sheet: Sheet, coil: str) -> None:
    sheet.heading("Size of the wire")
    factor, mean = _FACTORS_IN_D[coil][sheet.choice("factor")], _MEAN[coil]
    stress = f"{factor}(2.4*W*{mean}/d^3)" if _helix.is_square(sheet) else f"{factor}(8*W*{mean}/(pi*d^3))"
    thickest = sheet.compute(f"D/{_LEAST_INDEX}" if coil == "D" else f"D_o/{_LEAST_INDEX + 1}")
    if sheet.compute(stress, d=thickest).number > sheet["tau"]:
        raise SpecError(
            f"no wire that can be wound to a diameter of {sheet.quantity(coil)} will carry "
            f"{sheet.quantity('W')} at {sheet.quantity('tau')}. Use a larger `{coil}`, or check the load.",
            about=coil,
        )
    if factor:
        sheet.note(f"{_helix.factor_name(sheet)} is written in terms of `d`, by putting `C = {mean}/d`.")
    sheet.solve(f"tau = {stress}", "d", "mm", between=(0, thickest.number))
    _helix.adopt_wire(sheet)
    sheet.heading("Size of the coil")
    sheet.let("D_o = D + d" if coil == "D" else "D = D_o - d")
    _helix.require_bore(sheet, about=coil)
    _helix.index(sheet)
    _helix.remark_on_index(sheet)
    with sheet.unless_asked():
        _helix.stress_factor(sheet)


def _coils(sheet: Sheet) -> str:
    """Return the name of the deflection that is asked for at `W`."""
    asked = "delta"
    sheet.heading("Number of coils")
    if sheet.differs("W_min", 0):
        asked = "delta_max"
        if "delta_0" in sheet:
            sheet.let("delta_max = delta_0 + delta")
        elif "rate" in sheet:
            sheet.let("delta_max = W/rate")
        else:
            sheet.note("The deflection is proportional to the load.")
            sheet.let(f"delta_max = delta*W/{_helix.load_range(sheet)}")
    sheet.solve(f"{asked} = {_helix.deflection(sheet)}", "n")
    sheet.adopt("n")
    _lengths.find_solid_length(sheet)
    if sheet["n_t"] <= 1:
        raise SpecError(
            "one coil is enough for this deflection, and a single plain coil has no pitch. "
            "Use a smaller index, or squared `ends`.",
            about="delta",
        )
    return asked


def _free_length(sheet: Sheet, asked: str) -> str:
    """Return the name of the deflection that the free length allows for; nothing, if the page has just W/k."""
    sheet.heading("Check of the free length" if "L_f" in sheet else "Free length and pitch")
    with sheet.unless_asked():
        _helix.stiffness(sheet)
    if "L_f" in sheet:
        sheet.let("delta_actual = W/k")
        _lengths.check_room(sheet, "delta_actual")
        return "delta_actual"
    formula, deflection = _lengths.free_length(sheet, asked)
    sheet.let(f"L_f = {formula}")
    return deflection


def _wording(sheet: Sheet) -> Wording:
    coil = next(words for name, words in _COILS.items() if name in sheet.givens)
    wire = " of square wire" if _helix.is_square(sheet) else ""
    return Wording(
        f"A helical compression spring{wire} is to have {coil}. {_duty.described(sheet)}",
        "Design the spring.",
        covers=("section",),
    )


PROCEDURE = Procedure(
    name="spring.design",
    title="Helical compression spring",
    method="The load and the deflection are given, or follow from a stiffness, a valve's pressure or a buffer's "
    "energy. The wire is sized for the shear stress, and the active coils for the deflection. The free length is the "
    "solid length, the deflection and the clash allowance. The deflection in it is the one specified, or the actual "
    "one where whole coils would take up over two thirds of the allowance.",
    source="Khurmi and Gupta, chapter 23",
    inputs=[
        *_duty.INPUTS,
        _helix.INDEX,
        _helix.MEAN_DIAMETER,
        replace(_helix.OUTSIDE_DIAMETER, inherited=False),
        *materials.inputs("tau"),
        _helix.RIGIDITY,
        Number("L_f", "Free length", LENGTH, inherited=False, help="Found, unless given: then it is checked."),
        *_lengths.INPUTS,
        *_helix.OPTIONS,
        _helix.SECTION,
    ],
    retired=materials.RETIRED,
    results={
        **_duty.RESULTS,
        **_helix.RESULTS,
        **_lengths.RESULTS,
        "delta_max": "Maximum deflection",
        "p": "Pitch",
        "tau_actual": "Induced shear stress",
        "slenderness": _buckling.RESULTS["slenderness"],
    },
    main=("d", "D", "n", "n_t", "L_f", "p"),
    run=design,
    wording=_wording,
    example="{W: 800 N, delta: 32 mm, C: 6, tau: 450 MPa, G: 80 GPa}",
    expect={"d": "5.833 mm say 5.893 mm", "n": "10.91 say 11", "L_f": "113.4 mm"},
    symbols={**_helix.SYMBOLS, **_lengths.SYMBOLS, **_buckling.SYMBOLS},
    weights={"U": 1, "W_min": 1, "W": 1, "delta": 0.5, "K": 1, "d": 2.5, "D": 0.5, "n": 2}
    | {"n_t": 0.5, "L_f": 1.5, "check:L_s": 1, "p": 1},
    also_accept=_helix.other_wires,
    formulas=(
        *_helix.FORMULAS,
        *_lengths.FORMULAS,
        Formula("Square wire", "tau = 2.4*K*W*C/d^2; delta = 5.568*W*C^3*n/(G*d)", "`d` is its side"),
    ),
)
