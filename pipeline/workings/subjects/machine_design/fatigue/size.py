"""The size of a bar or plate that endures fluctuating loads."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import (
    ANY,
    FORCE,
    LENGTH,
    MOMENT,
    Choice,
    Number,
    Procedure,
    Range,
    Sheet,
    SpecError,
    Wording,
    joined,
    lowered,
)

from ..shared import bar_stresses, failure_theories, materials, sizing
from . import _criteria, _loads
from ._criteria import CRITERIA, STRENGTHS, Cycle
from ._loads import KINDS

_THEORIES = {name: failure_theories.THEORIES[name].quantity for name in ("tresca", "rankine")}


def size(sheet: Sheet) -> None:
    loads = _loads.present(sheet)
    if "b" in sheet and loads != ["P"]:
        raise SpecError("a plate is sized for axial load only. Leave out `b` to size a round bar.", about="b")
    bar_stresses.look_up_strengths(sheet)
    cycles = _loads.cycles(sheet, loads)
    limits = _loads.endurance_limits(sheet, cycles)
    if len(loads) > 1:
        _several_loads(sheet, cycles, limits)
    elif cycles[loads[0]] != Cycle("", ""):
        _one_load(sheet, loads[0], cycles[loads[0]], limits.get(loads[0], ""))
    else:
        sheet.require("S_yt")
        _yielding(sheet, loads)
        sheet.figure("load-cycles")


def _size_name(sheet: Sheet) -> str:
    return "t" if "b" in sheet else "d"


def _stress(sheet: Sheet, loads: dict[str, str], theory: str = "tresca") -> str:
    return f"{loads['P']}/(b*t)" if "b" in sheet else failure_theories.in_round_bar(theory, loads)


def _one_load(sheet: Sheet, load: str, cycle: Cycle, limit: str) -> None:
    kind, criterion = KINDS[load], sheet.choice("criterion")
    tensile = STRENGTHS[criterion]
    if cycle.mean and tensile not in sheet:
        raise SpecError(f"{CRITERIA[criterion]} needs `{tensile}`. Give it, or choose another `criterion`.")
    sheet.heading(f"Section needed, by {CRITERIA[criterion]}")
    strength = _loads.strength(sheet, load, tensile) if tensile in sheet else ""
    sheet.note(
        f"Each stress is the {kind.words} divided by the {lowered(sheet.meanings[kind.section])} `{kind.section}`."
    )
    equation = _criteria.equation(sheet, criterion, cycle, strength, limit, kind.section)
    sheet.solve(equation, kind.section, "mm^2" if load == "P" else "mm^3")
    sheet.heading("Thickness of the plate" if "b" in sheet else "Diameter of the bar")
    provided = "b*t" if "b" in sheet else kind.of_round_bar
    sheet.solve(f"{kind.section} = {provided}", _size_name(sheet), "mm")
    sizing.say(sheet, _size_name(sheet))
    if sheet.is_fixed(_size_name(sheet)):
        sheet.check(f"{provided} >= {kind.section}")
    if "S_yt" in sheet:
        _yielding(sheet, [load])
    _working_point(sheet, load, limit)


def _working_point(sheet: Sheet, load: str, limit: str) -> None:
    def stress(part: str) -> str:
        name = f"{load}_{part}"
        return f"{name}/(b*t)" if "b" in sheet else bar_stresses.round_bar_stress({load: name}, load)

    sheet.heading("Working point at the adopted size" if limit else "Stress at the adopted size")
    stem = "tau" if load == "T" else "sigma"
    for part in "mv":
        if sheet[f"{load}_{part}"]:
            sheet.let(f"{stem}_{part} = {stress(part)}")
        else:
            sheet.keep(f"{stem}_{part}", bar_stresses.NO_STRESS)
    if limit:
        ends = {f"{stem}_{end}": sheet.compute(stress(end)) for end in ("max", "min")}
        sheet.diagram("fatigue-diagram", endurance=limit, load=load, **ends)
    else:
        sheet.figure("load-cycles")


def _several_loads(sheet: Sheet, cycles: dict[str, Cycle], limits: dict[str, str]) -> None:
    if "criterion" in sheet.givens and sheet.choice("criterion") != "soderberg":
        raise SpecError("several loads combine only by Soderberg's line. Leave out `criterion`.", about="criterion")
    sheet.require("S_yt")
    sheet.heading("Equivalent steady loads")
    sheet.note("By Soderberg's line, each fluctuating load is replaced by a steady one with the same factor of safety.")
    steady = {}
    for load, cycle in cycles.items():
        varying = cycle.variable and f"{cycle.variable}*{_loads.strength(sheet, load, 'S_yt')}/{limits[load]}"
        if formula := bar_stresses.summed([cycle.mean, varying]):
            sheet.let(f"{load}_e = {formula}")
            steady[load] = f"{load}_e"
    normal, shear = bar_stresses.round_bar_stress(steady, "PM"), bar_stresses.round_bar_stress(steady, "T")
    theory = sheet.choice("theory") if shear else "tresca"
    sheet.heading(f"Diameter by the {_THEORIES[theory]} theory" if shear else "Diameter of the bar")
    stresses = {name: formula for name, formula in (("sigma_ne", normal), ("tau_es", shear)) if formula}
    equivalent = failure_theories.equivalent(theory, "sigma_ne" if normal else "", "tau_es" if shear else "")
    sheet.note(
        f"These loads give {joined(f'`{name} = {formula}`' for name, formula in stresses.items())}, "
        f"and the bar is just safe when `{equivalent} = S_yt/fos`."
    )
    sheet.solve(f"S_yt/fos = {_stress(sheet, steady, theory)}", "d", "mm")
    sizing.say(sheet, "d")
    _yielding(sheet, list(cycles))
    sheet.heading("Equivalent stresses at the adopted size")
    for name, formula in stresses.items():
        sheet.let(f"{name} = {formula}")
    sheet.check(f"{equivalent} <= S_yt/fos")
    sheet.figure("load-cycles")


def _yielding(sheet: Sheet, loads: list[str]) -> None:
    """Hold the peak nominal stress to the yield strength, enlarging the size if it is free."""
    name, peaks = _size_name(sheet), {load: _criteria.peak(sheet, load) for load in loads}
    sheet.heading("Yielding under the peak load")
    if loads == ["T"]:
        peak, safe = bar_stresses.round_bar_stress(peaks, "T"), "0.5*S_yt/fos"
        sheet.note("The peak shear stress must stay within half the yield strength over the factor of safety.")
    else:
        peak, safe = _stress(sheet, peaks), "S_yt/fos"
        by_tresca = ", by the maximum shear stress theory," if "T" in loads else ""
        sheet.note(f"The peak stress{by_tresca} must stay within the yield strength over the factor of safety.")
    if name in sheet:
        is_free = not sheet.is_fixed(name)
        remedy = "The size must be enlarged." if is_free else None
        if sheet.check(f"{peak} <= {safe}", trial=is_free, if_not=remedy) or not is_free:
            return
    sheet.solve(f"{safe} = {peak}", name, "mm", again=True)
    sizing.say(sheet, name)
    sheet.check(f"{peak} <= {safe}")


def _in_words(sheet: Sheet, load: str) -> str:
    words, low, high = KINDS[load].words, f"{{{{ {load}_min }}}}", f"{{{{ {load}_max }}}}"
    if sheet[f"{load}_min"] == sheet[f"{load}_max"]:
        return f"a steady {words} of {high}"
    return f"{'an' if load == 'P' else 'a'} {words} that varies from {low} to {high}"


def _wording(sheet: Sheet) -> Wording:
    loads = joined(_in_words(sheet, load) for load in KINDS if f"{load}_max" in sheet)
    part, found = ("A plate {{ b }} wide", "thickness") if "b" in sheet else ("A round bar", "diameter")
    method = CRITERIA[sheet.choice("criterion") if "criterion" in sheet else "soderberg"]
    if "tau_es" in sheet:
        method += f" and the {_THEORIES[sheet.choice('theory')]} theory"
    covers = ("criterion", "theory", *(f"{load}_min" for load in KINDS))
    return Wording(f"{part} carries {loads}.", f"Find its {found} by {method}.", covers)


PROCEDURE = Procedure(
    name="fatigue.size",
    title="Size for fluctuating loads",
    method="One load is sized by `criterion`, with the endurance limit for its kind; in torsion the strengths are 0.5 "
    "`S_yt` and 0.8 `S_ut`. Several loads become Soderberg's equivalent steady loads, which `theory` combines. A "
    "compressive mean load counts as zero. Where `S_yt` is known, the size is enlarged if the peak load would take the "
    "stress past `S_yt` over `fos`. A given `K_load` acts in bending; where only one load varies, it takes the "
    "place of the default `K_axial` or `K_torsion`.",
    source="Khurmi and Gupta, chapter 6",
    inputs=[
        *(
            Number(f"{load}_{end}", f"{words} {kind.words}", FORCE if load == "P" else MOMENT, valid=ANY)
            for load, kind in KINDS.items()
            for end, words in (("max", "Greatest"), ("min", "Least"))
        ),
        Number("b", "Plate width", LENGTH, help="For a plate under axial load. Without it the bar is round."),
        *_criteria.INPUTS,
        Number("K_axial", "Load factor, axial", default=0.8, valid=_criteria.REDUCTION, symbol="K_a"),
        Number("K_torsion", "Load factor, torsion", default=0.55, valid=_criteria.REDUCTION, symbol="K_s"),
        Number("K_fs", "Notch factor in torsion", default=1, valid=Range(1), quiet=True),
        replace(materials.FOS, required=True),
        Choice("criterion", "Criterion", CRITERIA, "soderberg"),
        Choice("theory", "Theory of failure", _THEORIES, "tresca", help="For a torque with other loads."),
        sizing.ROUND_TO,
    ],
    results={
        **{
            f"{load}_{part}": f"{words} {kind.words}"
            for load, kind in KINDS.items()
            for part, words in (("m", "Mean"), ("v", "Variable"), ("e", "Equivalent"))
        },
        "S_e": "Endurance limit",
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
    main=("d", "t"),
    run=size,
    wording=_wording,
    example="{P_max: 150 kN, P_min: -50 kN, S_yt: 420 MPa, S_ut: 620 MPa, K_f: 1.5, K_sur: 0.85, fos: 2}",
    symbols={"S_e_axial": "S_ea'", "S_e_bending": "S_e'", "S_e_torsion": "S_es'"}
    | {f"{load}_e": f"{load}_eq" for load in KINDS},
)
