"""A given helical spring: its stress or its safe load, its deflection, and how it buckles and surges."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import (
    DENSITY,
    LENGTH,
    NOT_NEGATIVE,
    Number,
    Procedure,
    Sheet,
    SpecError,
    Wording,
    joined,
)

from ..shared import materials
from . import _buckling, _helix, _lengths

_ASKED = {
    "W": "the load that it can carry",
    "tau": "the greatest shear stress in the wire",
    "tau_actual": "the greatest shear stress in the wire",
    "delta_coil": "the deflection of each active coil",
    "delta": "the deflection",
    "k": "the rate",
    "U": "the energy stored",
    "W_safe": "the safe load when it is off the axis",
    "W_cr": "the buckling load",
    "f_n": "the surge frequency",
}


def analysis(sheet: Sheet) -> None:
    if "W" in sheet:
        sheet.one_missing("W", "tau")
    materials.permissible_stresses(sheet, wanted=["tau"])
    _coil(sheet)
    _load_or_stress(sheet)
    if "G" in sheet:
        _deflection(sheet)
    if "n" in sheet:
        _solid_length(sheet)
    if "e" in sheet:
        _offset_load(sheet)
    if "k" in sheet and "L_f" in sheet:
        _buckling.critical_load(sheet)
    if "k" in sheet and "density" in sheet:
        _surge(sheet)
    sheet.figure("helical-spring")


def _coil(sheet: Sheet) -> None:
    given = _helix.one_given(sheet, "the size of the coil", "D", "D_o", "C")
    sheet.heading("Mean diameter and stress factor" if given == "C" else "Spring index and stress factor")
    if given != "D":
        sheet.let("D = C*d" if given == "C" else "D = D_o - d")
        _helix.require_bore(sheet, about=given)
    if given != "C":
        _helix.index(sheet)
    _helix.stress_factor(sheet)
    sheet.keep("D_o", sheet.compute("D + d"))


def _load_or_stress(sheet: Sheet) -> None:
    stress = _helix.stress(sheet)
    if "W" in sheet and "tau" in sheet:
        sheet.heading("Greatest shear stress")
        sheet.let(f"tau_actual = {stress}")
        sheet.check("tau_actual <= tau")
    elif sheet.one_missing("W", "tau") == "tau":
        sheet.describe("tau", "Greatest shear stress")
        sheet.heading("Greatest shear stress")
        sheet.let(f"tau = {stress}")
    else:
        sheet.heading("Load that the spring can carry")
        sheet.solve(f"tau = {stress}", "W")


def _deflection(sheet: Sheet) -> None:
    if "n" not in sheet:
        sheet.heading("Deflection of each active coil")
        sheet.let("delta_coil = 8*W*C^3/(G*d)")
        return
    sheet.heading("Deflection, rate and energy stored")
    sheet.let(f"delta = {_helix.deflection(sheet)}")
    sheet.let("k = W/delta")
    sheet.let("U = W*delta/2")


def _solid_length(sheet: Sheet) -> None:
    if "L_f" in sheet and sheet["L_f"] <= sheet["n"] * sheet["d"]:
        raise SpecError(
            f"{sheet.quantity('n')} coils of {sheet.quantity('d')} wire do not fit in a free length of "
            f"{sheet.quantity('L_f')}. Check `L_f` and `n`.",
            about="L_f",
        )
    can_close = "L_f" in sheet and "delta" in sheet
    if can_close or "ends" in sheet:
        sheet.heading("Solid length")
        _lengths.find_solid_length(sheet)
    else:
        sheet.keep("n_t", sheet.compute(_lengths.total_coils(sheet)))
        sheet.keep("L_s", sheet.compute(_lengths.solid_length(sheet)))
    if can_close:
        sheet.check("L_s + delta <= L_f", caution=True, if_not="The coils close solid before the load is reached.")


def _offset_load(sheet: Sheet) -> None:
    sheet.heading("Safe load off the axis")
    if sheet.differs("e", 0):
        sheet.note("The wire on the far side is twisted by an arm of `D/2 + e`, so less load gives the same stress.")
        sheet.let("W_safe = W*D/(2*e + D)")
    else:
        sheet.note("The load is on the axis, so nothing is lost.")
        sheet.let("W_safe = W")


def _surge(sheet: Sheet) -> None:
    sheet.heading("Surge frequency")
    sheet.note("Both ends are taken to be held between plates. Only the active coils vibrate.")
    sheet.note("Their wire has the section `pi*d^2/4` and the length `pi*D*n`, which give its volume and mass.")
    sheet.let("V = pi^2*d^2*D*n/4")
    sheet.let("m = density*V", "kg")
    sheet.note("For a frequency in hertz, the rate is turned from N/mm into N/m.")
    sheet.let("f_n = (1/2)*sqrt(k/m)", "Hz")


def _wording(sheet: Sheet) -> Wording:
    coils = {"D": "a mean diameter of {{ D }}", "D_o": "an outside diameter of {{ D_o }}", "C": "an index of {{ C }}"}
    sizes = [words for name, words in coils.items() if name in sheet.givens]
    if "n" in sheet:
        sizes.append("{{ n }} active coils")
    load = " It carries an axial load of {{ W }}." if "W" in sheet.givens else ""
    asked = joined(words for name, words in _ASKED.items() if name in _main(sheet) and name not in sheet.givens)
    return Wording(f"A helical spring of {{{{ d }}}} wire has {joined(sizes)}.{load}", f"Find {asked}.")


def _main(sheet: Sheet) -> tuple[str, ...]:
    finds_stress = "W" in sheet.givens and "tau_actual" not in sheet
    return tuple(name for name in _ASKED if name in sheet and (name != "tau" or finds_stress))


PROCEDURE = Procedure(
    name="spring.analysis",
    title="Stress and deflection of a helical spring",
    method="One of `W` and `tau` is found. With `n` and `G` come the deflection, the rate and the energy; with `e`, "
    "the safe offset load; with `L_f`, the buckling load; and with `density`, the surge frequency.",
    source="Khurmi and Gupta, chapter 23",
    inputs=[
        Number("d", "Wire diameter", LENGTH, required=True),
        _helix.MEAN_DIAMETER,
        Number("D_o", "Outside diameter", LENGTH),
        _helix.INDEX,
        replace(_helix.LOAD, required=False),
        *materials.inputs("tau"),
        Number("n", "Active coils", valid=_helix.COILS),
        replace(_helix.RIGIDITY, required=False),
        Number("e", "Offset of the load", LENGTH, valid=NOT_NEGATIVE),
        *_buckling.INPUTS,
        Number("density", "Density of the wire", DENSITY, symbol="rho"),
        _helix.FACTOR,
        _helix.ENDS,
    ],
    retired=(*materials.RETIRED, *_helix.OPTIONS),
    results={
        **{name: _helix.RESULTS[name] for name in ("C", "K", "D", "D_o")},
        "W": "Axial load",
        "tau": "Greatest shear stress",
        "tau_actual": "Greatest shear stress",
        "delta_coil": "Deflection of each coil",
        "delta": "Deflection",
        "U": "Energy stored",
        **{name: _lengths.RESULTS[name] for name in ("k", "n_t", "L_s")},
        "W_safe": "Safe offset load",
        **_buckling.RESULTS,
        "V": "Volume of the active coils",
        "m": "Mass of the active coils",
        "f_n": "Surge frequency",
    },
    main=_main,
    run=analysis,
    wording=_wording,
    example="{d: 8 mm, D: 56 mm, W: 900 N, n: 10, G: 80 GPa}",
    symbols=_buckling.SYMBOLS,
)
