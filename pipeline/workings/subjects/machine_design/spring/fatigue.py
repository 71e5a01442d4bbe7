"""A helical spring under a fluctuating load: its factor of safety, or its wire."""

from __future__ import annotations

from workings.authoring.plugin import (
    FORCE,
    LENGTH,
    NOT_NEGATIVE,
    STRESS,
    Formula,
    Number,
    Procedure,
    Sheet,
    SpecError,
    Wording,
)

from ..shared import materials, sizing
from . import _helix

_SHARES_OF_S_UT = {"S_sy": 0.45, "S_se": 0.22}
_FAILURE_LINE = "1/fos = (tau_m - tau_a)/S_sy + 2*tau_a/S_se"
_SAFETY = "S_sy*S_se/((tau_m - tau_a)*S_se + 2*tau_a*S_sy)"


def fatigue(sheet: Sheet) -> None:
    finds_wire = sheet.one_missing("d", "fos") == "d"
    if _helix.one_given(sheet, "the size of the coil", "C", "D") == "D" and finds_wire:
        raise SpecError("to find the wire for a factor of safety, give the index `C` in place of `D`.", about="D")
    _strengths(sheet)
    _loads(sheet)
    _factors(sheet)
    if finds_wire:
        _wire(sheet)
        with sheet.unless_asked():
            sheet.heading("Check of the wire")
            _stresses(sheet)
            sheet.let(f"fos_actual = {_SAFETY}")
            sheet.check("fos_actual >= fos")
    else:
        sheet.heading("Mean and alternating stresses")
        _stresses(sheet)
        sheet.heading("Factor of safety")
        sheet.note(f"By the modified Soderberg line, `{_FAILURE_LINE}`.")
        sheet.let(f"fos = {_SAFETY}")
        with sheet.unless_asked():
            sheet.check("fos >= 1")
    sheet.keep("D", sheet.compute("C*d"))
    sheet.figure("spring-fatigue-diagram")


def _stresses(sheet: Sheet) -> None:
    sheet.let("tau_m = 8*K_s*W_m*C/(pi*d^2)")
    sheet.let("tau_a = 8*K*W_a*C/(pi*d^2)")


def _strengths(sheet: Sheet) -> None:
    if absent := [name for name in _SHARES_OF_S_UT if name not in sheet]:
        sheet.heading("Strengths in shear")
        materials.look_up_material(sheet, despite="S_sy")
        if "S_ut" not in sheet:
            raise SpecError(f"{sheet.missing(absent[0]).message} Or give `S_ut`.")
        sheet.note("For spring steel wire,")
    for name in absent:
        sheet.let(f"{name} = {_SHARES_OF_S_UT[name]}*S_ut")
    if sheet["S_se"] >= 2 * sheet["S_sy"]:
        raise SpecError(
            f"the endurance limit `S_se` = {sheet.quantity('S_se')} is far above the yield strength "
            f"`S_sy` = {sheet.quantity('S_sy')}, so there is no failure line. Check which is which.",
            about="S_se",
        )


def _loads(sheet: Sheet) -> None:
    if sheet["W_min"] > sheet["W_max"]:
        raise SpecError(
            f"`W_min` = {sheet.quantity('W_min')} is more than `W_max` = {sheet.quantity('W_max')}. Swap them.",
            about="W_min",
        )
    sheet.heading("Mean and alternating loads")
    from_zero = not sheet.differs("W_min", 0)
    sheet.let("W_m = W_max/2" if from_zero else "W_m = (W_max + W_min)/2")
    sheet.let("W_a = W_max/2" if from_zero else "W_a = (W_max - W_min)/2")


def _factors(sheet: Sheet) -> None:
    sheet.heading("Stress factors")
    sheet.note("`K_s` applies to the mean stress, and Wahl's factor `K` to the alternating stress.")
    if "C" not in sheet:
        _helix.index(sheet)
    sheet.let(f"K_s = {_helix.FACTORS['shear'].format(C='C')}")
    sheet.let(f"K = {_helix.FACTORS['wahl'].format(C='C')}")


def _wire(sheet: Sheet) -> None:
    sheet.heading("Equivalent steady load")
    sheet.note(
        f"By the modified Soderberg line, `{_FAILURE_LINE}`. Substituting `tau_m = 8*K_s*W_m*C/(pi*d^2)` and "
        "`tau_a = 8*K*W_a*C/(pi*d^2)` gives `S_sy/fos = 8*W_e*C/(pi*d^2)`, where"
    )
    sheet.let("W_e = K_s*W_m - K*W_a + 2*K*W_a*S_sy/S_se")
    sheet.heading("Diameter of the wire")
    sheet.solve("S_sy/fos = 8*W_e*C/(pi*d^2)", "d")
    _helix.adopt_wire(sheet)
    sheet.let("D = C*d")


def _wording(sheet: Sheet) -> Wording:
    coil = "an index of {{ C }}" if "C" in sheet.givens else "a mean coil diameter of {{ D }}"
    wire = " of {{ d }} wire" if "d" in sheet.givens else ""
    return Wording(
        f"A helical compression spring{wire} has {coil}. Its load varies from {{{{ W_min }}}} to {{{{ W_max }}}}.",
        "Find its factor of safety." if wire else "Find the diameter of the wire for a factor of safety of {{ fos }}.",
    )


PROCEDURE = Procedure(
    name="spring.fatigue",
    title="Helical spring under a fluctuating load",
    method="The mean stress takes the direct shear factor, and the alternating stress Wahl's. The failure line runs "
    "from (S_se/2, S_se/2) to (S_sy, 0). With `d` it finds `fos`; with `fos` and `C` it finds `d`.",
    source="Bhandari, chapter 10",
    inputs=[
        Number("W_max", "Maximum load", FORCE, required=True),
        Number("W_min", "Minimum load", FORCE, valid=NOT_NEGATIVE, required=True),
        Number("d", "Wire diameter", LENGTH),
        _helix.MEAN_DIAMETER,
        _helix.INDEX,
        materials.FOS,
        Number("S_sy", "Yield strength in shear", STRESS, help="0.45 `S_ut`, unless given."),
        Number("S_se", "Endurance limit in shear", STRESS, help="From zero to a peak; 0.22 `S_ut`, unless given."),
        materials.S_UT,
        materials.MATERIAL,
        _helix.WIRE,
        sizing.ROUND_TO,
    ],
    retired=_helix.OPTIONS,
    results={
        "S_sy": "Yield strength in shear",
        "S_se": "Endurance limit in shear",
        "W_m": "Mean load",
        "W_a": "Alternating load",
        "W_e": "Equivalent steady load",
        **{name: _helix.RESULTS[name] for name in ("C", "d", "gauge", "D")},
        "K_s": "Shear stress factor",
        "K": "Wahl's factor",
        "tau_m": "Mean stress",
        "tau_a": "Alternating stress",
        "fos": "Factor of safety",
        "fos_actual": "Actual factor of safety",
    },
    main=lambda sheet: ("tau_m", "tau_a", "fos") if "d" in sheet.givens else ("d", "D"),
    run=fatigue,
    wording=_wording,
    example="{W_max: 600 N, W_min: 250 N, d: 6 mm, D: 36 mm, S_ut: 1400 MPa}",
    expect={"fos": "1.305"},
    symbols={**_helix.SYMBOLS, "fos_actual": "FoS'"},
    weights={"S_s*": 0.5, "W_m": 0.5, "W_a": 0.5, "K_s": 0.5, "K": 0.5, "tau_m": 1, "tau_a": 1, "fos": 2}
    | {"W_e": 2, "d": 2, "D": 0.5, "figure:spring-fatigue-diagram": 0},
    also_accept=_helix.other_wires,
    formulas=(
        Formula("Shear stress factor", "K_s = 1 + 0.5/C"),
        Formula("Fluctuating load", "tau_m = 8*K_s*W_m*C/(pi*d^2); tau_a = 8*K*W_a*C/(pi*d^2)"),
        Formula("Modified Soderberg line", _FAILURE_LINE),
    ),
)
