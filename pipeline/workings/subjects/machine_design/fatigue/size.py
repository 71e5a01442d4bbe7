"""A bar or plate under fluctuating loads: its size, its factor of safety or its safe load."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import (
    ANY,
    FORCE,
    LENGTH,
    MOMENT,
    Choice,
    Formula,
    Number,
    Procedure,
    Range,
    Sheet,
    SpecError,
    Wording,
    joined,
    lowered,
)

from ..shared import bar_stresses, endurance, materials, sizing
from . import _bar, _criteria, _loads
from ._criteria import CRITERIA, Cycle
from ._loads import KINDS

_ANSWERS = ("d", "t", "fos", "fos_actual", *(f"{load}_max" for load in KINDS))
_K_FS = Number("K_fs", "Fatigue stress concentration factor in torsion", default=1, valid=Range(1), quiet=True)


def size(sheet: Sheet) -> None:
    given = _loads.present(sheet)
    unknown = _unknown(sheet, given)
    loads = given or [_loads.NAMED[sheet.choice("load")]]
    _loads.require_as_named(sheet, loads)
    if "b" in sheet and loads != ["P"]:
        raise SpecError("a plate is sized for axial load only. Leave out `b` to size a round bar.", about="b")
    bar_stresses.look_up_strengths(sheet)
    if "K_f" not in sheet:
        endurance.notch_factor(sheet, "K_fs" if loads == ["T"] else "K_f")
    cycles = _loads.cycles(sheet, loads) if given else {loads[0]: _loads.cycle_in_ratio(sheet, loads[0])}
    limits = _loads.endurance_limits(sheet, cycles)
    if len(loads) > 1:
        _bar.several_loads(sheet, cycles, limits, unknown)
    elif cycles[loads[0]] != Cycle("", ""):
        _bar.one_load(sheet, loads[0], cycles[loads[0]], limits.get(loads[0], ""), unknown)
    else:
        sheet.require("S_yt")
        _bar.yielding(sheet, loads, unknown)
        sheet.figure("load-cycles")
    if unknown == "fos":
        materials.warn_below_one(sheet, "fos")
    elif unknown == "fos_actual":
        sheet.check("fos_actual >= fos")


def _unknown(sheet: Sheet, loads: list[str]) -> str:
    """The size, the factor of safety or the maximum load: whichever is left out."""
    if "t" in sheet:
        sheet.require("b")
    if "b" in sheet and "d" in sheet:
        raise SpecError("`b` is a plate's width and `d` a round bar's diameter. Leave out one.", about="d")
    name = "t" if "b" in sheet else "d"
    if loads and name in sheet:
        return "fos_actual" if "fos" in sheet else "fos"
    if loads:
        sheet.require("fos")
        return name
    if name not in sheet or any(f"{load}_max" in sheet for load in KINDS):
        raise SpecError("the bar has no load. Give `P_max` and `P_min`, `M_max` and `M_min`, or `T_max` and `T_min`.")
    sheet.require("fos", "load_ratio")
    return f"{_loads.NAMED[sheet.choice('load')]}_max"


def _in_words(sheet: Sheet, load: str) -> str:
    words, low, high = KINDS[load].words, f"{{{{ {load}_min }}}}", f"{{{{ {load}_max }}}}"
    if f"{load}_min" not in sheet.givens:
        return f"a fluctuating {words} whose maximum is {high}"
    if sheet[f"{load}_min"] == sheet[f"{load}_max"]:
        return f"a steady {words} of {high}"
    return f"{'an' if load == 'P' else 'a'} {words} that varies from {low} to {high}"


def _wording(sheet: Sheet) -> Wording:
    found = next(name for name in _ANSWERS if name in sheet and name not in sheet.givens)
    if "b" in sheet:
        part = "A plate {{ b }} wide" + ("" if found == "t" else " and {{ t }} thick")
    else:
        part = "A round bar" + ("" if found == "d" else " of {{ d }} diameter")
    if found.endswith("_max"):
        loads = f"a fluctuating {KINDS[found[0]].words}, whose minimum is {{{{ load_ratio }}}} times its maximum"
    else:
        loads = joined(_in_words(sheet, load) for load in KINDS if f"{load}_max" in sheet)
    method = CRITERIA[sheet.choice("criterion") if "criterion" in sheet else "soderberg"]
    if "tau_es" in sheet:
        method += f" and the {_bar.THEORIES[sheet.choice('theory')]} theory"
    covers = ("criterion", "theory", "load", *(f"{load}_min" for load in KINDS))
    return Wording(f"{part} carries {loads}.", f"Find the {lowered(sheet.meanings[found])} by {method}.", covers)


PROCEDURE = Procedure(
    name="fatigue.size",
    title="Size, factor of safety or load of a bar under fluctuating loads",
    method="It finds the size; with the size given, the factor of safety; and with both, and `load_ratio`, the maximum "
    "load. One load goes by `criterion`, with the endurance limit for its kind; in torsion the strengths are 0.5 "
    "`S_yt` and 0.8 `S_ut`. Several loads become Soderberg's equivalent static loads, which `theory` combines. A "
    "compressive mean load counts as zero. Where `S_yt` is known, the maximum stress is also kept within `S_yt` over "
    "`fos`. A given `K_load` acts in bending; where only one load varies, it takes the place of the default `K_axial` "
    "or `K_torsion`. Under torsion alone, `K_t` and `q` give `K_fs`.",
    source="Khurmi and Gupta, chapter 6",
    inputs=[
        *(
            Number(f"{load}_{end}", f"{words} {kind.words}", FORCE if load == "P" else MOMENT, valid=ANY)
            for load, kind in KINDS.items()
            for end, words in (("max", "Maximum"), ("min", "Minimum"))
        ),
        replace(_loads.LOAD, help="The load to find, where none is given."),
        Number("load_ratio", "Ratio of minimum to maximum load", valid=Range(high=1), fixed=True, inherited=False),
        _criteria.DIAMETER,
        Number("b", "Plate width", LENGTH, help="For a plate under axial load. Without it the bar is round."),
        Number("t", "Plate thickness", LENGTH, inherited=False),
        *_criteria.INPUTS,
        replace(materials.S_SY, inherited=False, help="For torsion alone. Half of `S_yt`, unless given."),
        Number("K_axial", "Load factor, axial", default=0.8, valid=endurance.REDUCTION, symbol="K_a"),
        Number("K_torsion", "Load factor, torsion", default=0.55, valid=endurance.REDUCTION, symbol="K_s"),
        _K_FS,
        materials.FOS,
        Choice("criterion", "Criterion", CRITERIA, "soderberg"),
        Choice("theory", "Theory of failure", _bar.THEORIES, "tresca", help="For a torque with other loads."),
        sizing.ROUND_TO,
    ],
    results={
        **{
            f"{load}_{part}": f"{words} {kind.words}"
            for load, kind in KINDS.items()
            for part, words in (("m", "Mean"), ("v", "Variable"), ("e", "Equivalent"))
        },
        **endurance.RESULTS,
        "K_fs": _K_FS.meaning,
        "fos_actual": "Actual factor of safety",
        "S_e_axial": "Endurance limit, axial",
        "S_e_bending": "Endurance limit, bending",
        "S_e_torsion": "Endurance limit, torsion",
        "S_ys": "Yield strength in shear",
        "S_us": "Ultimate strength in shear",
        "A": "Area",
        "Z": "Section modulus",
        "Z_p": "Polar section modulus",
        "d": "Diameter",
        "t": "Plate thickness",
        "sigma_m": "Mean stress",
        "sigma_v": "Variable stress",
        "tau_m": "Mean shear stress",
        "tau_v": "Variable shear stress",
        "sigma_ne": "Equivalent normal stress",
        "tau_es": "Equivalent shear stress",
    },
    main=_ANSWERS,
    run=size,
    wording=_wording,
    example="{P_max: 150 kN, P_min: -50 kN, S_yt: 420 MPa, S_ut: 620 MPa, K_f: 1.5, K_sur: 0.85, fos: 2}",
    expect={"d": "45.99 mm"},
    weights={f"{load}_{part}": weight for load in KINDS for part, weight in (("m", 0.5), ("v", 0.5), ("e", 1.5))}
    | _criteria.WEIGHTS
    | dict.fromkeys(("S_e_axial", "S_e_bending", "S_e_torsion", "K_fs", "check:*"), 1)
    | dict.fromkeys(("sigma_m", "sigma_v", "tau_m", "tau_v"), 0.5)
    | {"A": 2.5, "Z": 2.5, "Z_p": 2.5, "t": 1, "d": 2, "fos": 2.5, "fos_actual": 2.5}
    | {f"{load}_max": 6 for load in KINDS},
    symbols=endurance.SYMBOLS
    | {"S_e_axial": "S_ea'", "S_e_bending": "S_e'", "S_e_torsion": "S_es'", "S_ys": "S_sy", "S_us": "S_su"}
    | {"fos_actual": "FoS_a"}
    | {f"{load}_e": f"{load}_eq" for load in KINDS},
    formulas=(
        *_criteria.FORMULAS,
        Formula("Strengths in shear", "S_ys = 0.5*S_yt; S_us = 0.8*S_ut"),
        Formula(
            "Endurance limits, axial and torsion",
            "S_e_axial = 0.8*S_e_bending; S_e_torsion = 0.55*S_e_bending",
            "for steel",
            {"S_e_bending": endurance.PART["S_e_part"]},
        ),
        Formula("Equivalent normal stress", "sigma_ne = sigma_m + K_f*sigma_v*S_yt/S_e_part", symbols=endurance.PART),
        Formula("Equivalent shear stress", "tau_es = tau_m + K_fs*tau_v*S_ys/S_e_torsion"),
        Formula(
            "Combined variable stresses", "sqrt(sigma_ne^2 + 4*tau_es^2) = S_yt/fos", "maximum shear stress theory"
        ),
    ),
)
