"""A helical compression spring for a load and a deflection."""

from __future__ import annotations

from workings.authoring.plugin import FORCE, LENGTH, NOT_NEGATIVE, Number, Procedure, Sheet, SpecError, Wording

from ..shared import materials
from . import _helix, _lengths

_FACTORS_IN_D = {"wahl": "((4*D - d)/(4*D - 4*d) + 0.615*d/D)*", "shear": "(1 + 0.5*d/D)*", "none": ""}
# Below about this index Wahl's factor grows so fast that a thicker wire is no stronger.
_LEAST_INDEX = 1.5


def design(sheet: Sheet) -> None:
    materials.permissible_stresses(sheet, "tau")
    if _helix.one_given(sheet, "the size of the coil", "C", "D") == "C":
        _wire_for_index(sheet)
    else:
        _wire_for_diameter(sheet)
    asked = _full_deflection(sheet)
    sheet.heading("Active coils and rate")
    sheet.solve(f"{asked} = {_helix.deflection(sheet)}", "n")
    sheet.adopt("n")
    _helix.rate(sheet)
    sheet.heading("Total coils and solid length")
    _lengths.find_solid_length(sheet)
    if sheet["n_t"] <= 1:
        raise SpecError(
            "one coil is enough for this deflection, and a single plain coil has no pitch. "
            "Use a smaller index, or squared `ends`.",
            about="delta",
        )
    sheet.heading("Free length")
    _lengths.find_free_length(sheet, asked)
    sheet.heading("Pitch of the coils")
    sheet.let("p = L_f/(n_t - 1)")
    _checks(sheet)
    sheet.figure("helical-spring")
    sheet.summary("d", "D", "D_o", "n", "n_t", "L_s", "L_f", "p")


def _wire_for_index(sheet: Sheet) -> None:
    sheet.heading("Stress factor")
    _helix.stress_factor(sheet)
    _helix.remark_on_index(sheet)
    sheet.heading("Diameter of the wire")
    sheet.solve(f"tau = {_helix.stress(sheet)}", "d")
    _helix.adopt_wire(sheet)
    sheet.heading("Diameters of the coil")
    sheet.let("D = C*d")
    sheet.let("D_o = D + d")


def _wire_for_diameter(sheet: Sheet) -> None:
    sheet.heading("Diameter of the wire")
    factor = _FACTORS_IN_D[sheet.choice("factor")]
    stress, thickest = f"{factor}(8*W*D/(pi*d^3))", sheet.compute(f"D/{_LEAST_INDEX}")
    if sheet.compute(stress, d=thickest).number > sheet["tau"]:
        raise SpecError(
            f"no wire that can be wound to a mean diameter of {sheet.quantity('D')} will carry "
            f"{sheet.quantity('W')} at {sheet.quantity('tau')}. Use a larger `D`, or check the load.",
            about="D",
        )
    if factor:
        sheet.note("The stress factor depends on `D/d`, so it is written in terms of `d`, which is found by trial.")
    sheet.solve(f"tau = {stress}", "d", "mm", between=(0, thickest.number))
    _helix.adopt_wire(sheet)
    sheet.heading("Index, stress factor and outside diameter")
    _helix.index(sheet)
    _helix.remark_on_index(sheet)
    _helix.stress_factor(sheet)
    sheet.let("D_o = D + d")


def _full_deflection(sheet: Sheet) -> str:
    """The name of the deflection that is asked for at `W`."""
    if not sheet.differs("W_min", 0):
        return "delta"
    if sheet["W_min"] >= sheet["W"]:
        raise SpecError(
            f"the least load `W_min` = {sheet.quantity('W_min')} must be less than the full load "
            f"`W` = {sheet.quantity('W')}. Check which is which.",
            about="W_min",
        )
    sheet.describe("delta", "Travel between the loads")
    sheet.describe("W", "Greatest load")
    sheet.heading("Deflection at full load")
    sheet.note("The spring moves `delta` as the load rises from `W_min` to `W`, and deflects in proportion to load.")
    sheet.let("delta_max = delta*W/(W - W_min)")
    return "delta_max"


def _checks(sheet: Sheet) -> None:
    sheet.heading("Stress in the chosen wire")
    sheet.let(f"tau_actual = {_helix.stress(sheet)}")
    sheet.check("tau_actual <= tau", if_not="The wire is too thin.")
    sheet.heading("Buckling")
    sheet.let("slenderness = L_f/D")
    if sheet["L_f"] > 4 * sheet["D"]:
        sheet.note("The spring is longer than `4*D`, so it needs a guide: a rod inside it or a tube round it.")
    else:
        sheet.note("The spring is no longer than `4*D`, so it needs no guide.")


def _wording(sheet: Sheet) -> Wording:
    coil = "an index of {{ C }}" if "C" in sheet.givens else "a mean coil diameter of {{ D }}"
    duty = "is to deflect by {{ delta }} under a load of {{ W }}"
    if "delta_max" in sheet:
        duty = "is to close by {{ delta }} as its load rises from {{ W_min }} to {{ W }}"
    return Wording(f"A helical compression spring with {coil} {duty}.", "Design the spring.")


PROCEDURE = Procedure(
    name="spring.design",
    title="Helical compression spring",
    method="The wire is sized for the shear stress, and the active coils for the deflection. The free length is the "
    "solid length, the deflection and a clearance; it is worked again if whole coils would use up that clearance.",
    source="Khurmi and Gupta, chapter 23",
    inputs=[
        _helix.LOAD,
        Number("W_min", "Least load", FORCE, valid=NOT_NEGATIVE, help="`delta` is then the travel from it to `W`."),
        Number("delta", "Deflection", LENGTH, required=True),
        _helix.INDEX,
        _helix.MEAN_DIAMETER,
        *materials.inputs("tau"),
        _helix.RIGIDITY,
        *_lengths.INPUTS,
        *_helix.OPTIONS,
    ],
    retired=materials.RETIRED,
    results={
        **_helix.RESULTS,
        **_lengths.RESULTS,
        "delta_max": "Deflection at full load",
        "p": "Pitch",
        "tau_actual": "Stress in the wire",
        "slenderness": "Slenderness",
    },
    main=("d", "D", "n", "n_t", "L_f", "p"),
    run=design,
    wording=_wording,
    example="{W: 800 N, delta: 32 mm, C: 6, tau: 450 MPa, G: 80 GPa}",
    symbols={**_helix.SYMBOLS, **_lengths.SYMBOLS, "slenderness": "lambda"},
)
