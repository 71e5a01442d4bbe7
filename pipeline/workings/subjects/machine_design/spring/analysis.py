"""A given helical spring: its stress or its safe load, its deflection, and how it buckles and surges."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import (
    DENSITY,
    FORCE,
    LENGTH,
    NOT_NEGATIVE,
    Formula,
    Number,
    Procedure,
    Sheet,
    SpecError,
    Wording,
    joined,
    listed,
)

from ..shared import materials, phrases
from . import _buckling, _helix, _lengths

_ASKED = {
    "W": "the axial load",
    "tau": "the maximum shear stress in the wire",
    "tau_actual": "the maximum shear stress in the wire",
    "fos": "the factor of safety",
    "n": "the number of active coils",
    "delta_coil": "the deflection per active coil",
    "delta": "the deflection",
    "k": "the stiffness",
    "U": "the energy stored",
    "W_safe": "the safe eccentric load",
    "W_cr": "the buckling load",
    "f_n": "the natural frequency",
}


def analysis(sheet: Sheet) -> None:
    _helix.name_the_wire(sheet)
    _refuse_surplus(sheet)
    materials.permissible_stresses(sheet, wanted=["tau"])
    # A load that is found may be close to `W_min`, and their difference sets the coils.
    with sheet.figures(5 if "W" not in sheet and sheet.differs("W_min", 0) else None):
        _coil(sheet)
        if "W" not in sheet:
            _load_from_duty(sheet)
        _load_or_stress(sheet)
    if "delta" in sheet and "n" not in sheet:
        _active_coils(sheet)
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
    ends = sheet.choice("ends") if "ends" in sheet else "unstated"
    sheet.figure("helical-spring", ends=ends, closes_by=_full_deflection(sheet), by_outside="D_o" in sheet.givens)


def _refuse_surplus(sheet: Sheet) -> None:
    if "W" in sheet:
        sheet.one_missing("W", "tau")
    settling = [name for name in ("W", "U") if name in sheet]
    if "delta" in sheet and "n" in sheet:
        settling.append("delta")
    if len(settling) > 1:
        with_coils = " with `n`" if "delta" in settling else ""
        raise SpecError(f"{listed(settling)}{with_coils} each settle the load. Leave one out.", about=settling[-1])


def _coil(sheet: Sheet) -> None:
    given = _helix.one_given(sheet, "the size of the coil", "D", "D_o", "C")
    sheet.heading(_helix.factor_name(sheet))
    if given != "D":
        sheet.let("D = C*d" if given == "C" else "D = D_o - d")
        _helix.require_bore(sheet, about=given)
    if given != "C":
        _helix.index(sheet)
    _helix.stress_factor(sheet)
    sheet.keep("D_o", sheet.compute("D + d"))


def _load_from_duty(sheet: Sheet) -> None:
    """The energy or the deflection may settle the load."""
    if "U" in sheet and "delta" in sheet and not sheet.differs("W_min", 0):
        sheet.heading("Axial load")
        sheet.solve("U = W*delta/2", "W")
    elif "U" in sheet or ("delta" in sheet and "n" in sheet):
        sheet.require("n", "G")
        sheet.heading("Stiffness")
        _helix.stiffness(sheet)
        sheet.heading("Axial load")
        if "U" in sheet:
            sheet.note("The energy stored is `U = W*delta/2`, and `delta = W/k`.")
        sheet.solve("U = W^2/(2*k)" if "U" in sheet else f"k = {_helix.load_range(sheet)}/delta", "W")


def _load_or_stress(sheet: Sheet) -> None:
    stress = _helix.stress(sheet)
    if "W" in sheet and "tau" in sheet:
        sheet.heading("Induced shear stress")
        sheet.let(f"tau_actual = {stress}")
        sheet.check("tau_actual <= tau")
    elif sheet.one_missing("W", "tau") == "tau":
        sheet.describe("tau", "Maximum shear stress")
        sheet.heading("Maximum shear stress")
        sheet.let(f"tau = {stress}")
        materials.factor_of_safety(sheet, "tau")
    else:
        sheet.heading("Safe axial load")
        sheet.solve(f"tau = {stress}", "W")


def _active_coils(sheet: Sheet) -> None:
    sheet.require("G")
    sheet.heading("Number of active coils")
    sheet.solve(f"delta = {_helix.deflection(sheet, load=_helix.load_range(sheet))}", "n")
    sheet.adopt("n")


def _full_deflection(sheet: Sheet) -> str:
    """The name of the deflection at `W`. One that is given may start from `W_min`, or be for unrounded coils."""
    return "delta_max" if "delta_max" in sheet else "delta"


def _deflection(sheet: Sheet) -> None:
    if "n" not in sheet:
        with sheet.unless_asked():
            sheet.heading("Deflection per active coil")
            sheet.let(f"delta_coil = {_helix.deflection(sheet, coils=False)}")
        return
    name = "delta_max" if "delta" in sheet else "delta"
    with sheet.unless_asked():
        sheet.heading("Deflection" if name == "delta" else "Deflection at the maximum load")
        sheet.let(f"{name} = {'W/k' if 'k' in sheet else _helix.deflection(sheet)}")
    for result, heading, formula in (("k", "Stiffness", f"W/{name}"), ("U", "Energy stored", f"W*{name}/2")):
        if result not in sheet:
            with sheet.unless_asked():
                sheet.heading(heading)
                sheet.let(f"{result} = {formula}")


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
        _lengths.check_room(sheet, _full_deflection(sheet))


def _offset_load(sheet: Sheet) -> None:
    sheet.heading("Safe eccentric load")
    if sheet.differs("e", 0):
        sheet.note("The moment arm of the load increases from `D/2` to `D/2 + e`. For the same stress,")
        sheet.let("W_safe = W*D/(2*e + D)")
    else:
        sheet.note("The load is on the axis.")
        sheet.let("W_safe = W")


def _surge(sheet: Sheet) -> None:
    sheet.heading("Natural frequency")
    sheet.note("The active coils, of volume `V` and mass `m`, vibrate between two plates. Take `k` in N/m.")
    sheet.let("V = pi*d^2*D*n" if _helix.is_square(sheet) else "V = pi^2*d^2*D*n/4")
    sheet.let("m = density*V", "kg")
    sheet.let("f_n = (1/2)*sqrt(k/m)", "Hz")


def _wording(sheet: Sheet) -> Wording:
    coils = {"D": "a mean diameter of {{ D }}", "D_o": "an outside diameter of {{ D_o }}", "C": "an index of {{ C }}"}
    sizes = phrases.phrases(sheet, coils | {"n": "{{ n }} active coils"})
    start = " from an initial load of {{ W_min }}" if sheet.differs("W_min", 0) else ""
    duty = {
        "W": "carries an axial load of {{ W }}",
        "U": "absorbs {{ U }} of energy",
        "delta": "deflects by {{ delta }}" + start,
    }
    wire = "{{ d }} square wire" if _helix.is_square(sheet) else "{{ d }} wire"
    return Wording(
        f"A helical spring of {wire}{f' has {joined(sizes)}' if sizes else ' is loaded axially'}."
        + phrases.sentence(sheet, "It", duty),
        f"Find {joined(_ASKED[name] for name in _main(sheet) if name not in sheet.givens)}.",
        covers=("section",),
    )


def _main(sheet: Sheet) -> tuple[str, ...]:
    unasked = {"n", "fos"} & sheet.givens
    if sheet.meanings["tau"] == materials.TAU.meaning:
        unasked |= {"tau", "fos"}
    if "delta" in sheet.givens:
        unasked |= {"k", "U"}
    return tuple(name for name in _ASKED if name in sheet and name not in unasked)


PROCEDURE = Procedure(
    name="spring.analysis",
    title="Stress and deflection of a helical spring",
    method="One of `W` and `tau` is found; the energy `U`, or `delta` with `n`, may give the load. With `n` and `G` "
    "come the deflection, the stiffness and the energy, and a given `delta` finds `n`. With `e` comes the safe "
    "eccentric load; with `L_f`, the buckling load; and with `density`, the natural frequency of surge.",
    source="Khurmi and Gupta, chapter 23",
    inputs=[
        Number("d", "Wire diameter", LENGTH, required=True),
        _helix.MEAN_DIAMETER,
        _helix.OUTSIDE_DIAMETER,
        _helix.INDEX,
        replace(_helix.LOAD, required=False),
        _helix.ENERGY,
        Number("delta", "Deflection", LENGTH, inherited=False, help="From `W_min` to `W`."),
        Number("W_min", "Initial load", FORCE, valid=NOT_NEGATIVE, inherited=False, help="0, unless given."),
        *materials.inputs("tau"),
        Number("n", "Active coils", valid=_helix.COILS),
        replace(_helix.RIGIDITY, required=False),
        Number("e", "Eccentricity", LENGTH, valid=NOT_NEGATIVE),
        *_buckling.INPUTS,
        Number("density", "Density", DENSITY, symbol="rho"),
        _helix.FACTOR,
        _helix.ENDS,
        _helix.SECTION,
    ],
    retired=(*materials.RETIRED, *_helix.OPTIONS),
    results={
        **{name: _helix.RESULTS[name] for name in ("C", "K", "D", "D_o")},
        "W": "Axial load",
        "tau": "Maximum shear stress",
        "tau_actual": "Induced shear stress",
        "fos": "Factor of safety",
        "delta_coil": "Deflection per coil",
        "delta": "Deflection",
        "delta_max": "Maximum deflection",
        "U": "Energy stored",
        **{name: _lengths.RESULTS[name] for name in ("n", "k", "n_t", "L_s")},
        "W_safe": "Safe eccentric load",
        **_buckling.RESULTS,
        "V": "Volume of the active coils",
        "m": "Mass of the active coils",
        "f_n": "Natural frequency",
    },
    main=_main,
    run=analysis,
    wording=_wording,
    example="{d: 8 mm, D: 56 mm, W: 900 N, n: 10, G: 80 GPa}",
    expect={"tau": "304.1 MPa", "delta": "38.59 mm"},
    symbols={**_helix.SYMBOLS, **_buckling.SYMBOLS},
    weights={"C": 0.5, "K": 1, "W": 2, "tau": 2, "tau_actual": 2, "fos": 1, "n": 2, "delta": 1.5, "delta_coil": 1.5}
    | {"k": 1, "U": 1, "W_safe": 1, "L_s": 0.5, "K_B": 0.5, "W_cr": 1, "m": 1, "f_n": 1},
    formulas=(
        *_helix.FORMULAS,
        Formula("Eccentric load", "W_safe = W*D/(2*e + D)"),
        Formula("Buckling load", "W_cr = k*K_B*L_f"),
        Formula("Natural frequency", "f_n = (1/2)*sqrt(k/m)", "between two plates"),
    ),
)
