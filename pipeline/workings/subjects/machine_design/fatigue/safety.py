"""The factor of safety of a fluctuating stress by Soderberg, Goodman and Gerber, or the strength that it needs."""

from __future__ import annotations

from contextlib import nullcontext
from dataclasses import replace

from workings.authoring.plugin import Number, Procedure, Range, Sheet, SpecError, Wording, joined

from ..shared import bar_stresses, endurance, materials
from . import _criteria
from ._criteria import CRITERIA, STRENGTHS, Cycle

_FACTORS = (*(f"fos_{name}" for name in CRITERIA), "fos_yield")
_NEEDED = tuple(f"S_ut_{name}" for name in CRITERIA)


def safety(sheet: Sheet) -> None:
    bar_stresses.look_up_strengths(sheet)
    endurance.notch_factor(sheet)
    cycle = _criteria.stress_cycle(sheet)
    if "fos" in sheet and not any(name in sheet for name in ("S_ut", "S_yt", "S_e")):
        _strength_needed(sheet, cycle)
        return
    if "yield_ratio" in sheet and "S_ut" in sheet and "S_yt" not in sheet:
        sheet.heading("Yield strength")
        sheet.let("S_yt = yield_ratio*S_ut")
    criteria = _usable(sheet, cycle)
    limit = endurance.limit(sheet)
    for name in criteria:
        with sheet.unless_asked():
            sheet.heading(CRITERIA[name])
            if name == criteria[0] and len(criteria) > 1 and not cycle.mean:
                sheet.note("With no tensile mean stress, all the criteria give the same factor of safety.")
            equation = _criteria.equation(sheet, name, cycle, STRENGTHS[name], limit)
            sheet.solve(equation, "fos", call_it=f"fos_{name}")
            materials.warn_below_one(sheet, f"fos_{name}")
    if "S_yt" in sheet:
        _yielding(sheet, criteria)
    sheet.figure("fatigue-diagram", endurance=limit, is_brittle=_criteria.is_brittle(sheet))


def _usable(sheet: Sheet, cycle: Cycle) -> list[str]:
    """The criteria that the strengths allow."""
    if not (cycle.mean or cycle.variable):
        if "S_yt" not in sheet:
            raise SpecError("a steady compression causes no fatigue. Give `S_yt` to check it against yielding.")
        return []
    criteria = [name for name in CRITERIA if STRENGTHS[name] in sheet]
    if cycle.mean and not criteria:
        raise SpecError(
            "the mean stress needs a strength. Give `S_yt` for Soderberg, or `S_ut` for Goodman and Gerber."
        )
    return criteria or list(CRITERIA)


def _yielding(sheet: Sheet, criteria: list[str]) -> None:
    if "sigma_max" in sheet:
        peak = _criteria.peak(sheet, "sigma")
    else:
        peak = f"({bar_stresses.magnitude(sheet, 'sigma_m')} + sigma_v)"
    factor = sheet.compute(f"S_yt/{peak}").number
    higher = [CRITERIA[name] for name in criteria if sheet[f"fos_{name}"] > factor]
    always_governs = len(higher) == len(criteria)
    with nullcontext() if higher or not criteria else sheet.unless_asked():
        sheet.heading("Yielding")
        sheet.let(f"fos_yield = S_yt/{peak}")
        materials.warn_below_one(sheet, "fos_yield")
        if always_governs:
            sheet.note("Yielding governs: the part would yield before it failed by fatigue.")
        elif higher:
            sheet.note(f"This is less than the factor by {joined(higher)}, in whose place it governs.")


def _strength_needed(sheet: Sheet, cycle: Cycle) -> None:
    if not (cycle.mean or cycle.variable):
        raise SpecError("a steady compression causes no fatigue, so no strength follows. Check it.")
    with sheet.section("Strengths in terms of `S_ut`"):
        endurance.factors(sheet)
        limit = f"{endurance.reduction(sheet)}endurance_ratio*S_ut"
        relations = [f"`{'S_e_part' if endurance.reduction(sheet) else 'S_e'} = {limit}`"]
        relations += ["`S_yt = yield_ratio*S_ut`"] if "yield_ratio" in sheet else []
        sheet.note(f"Take {joined(relations)}.")
    for name in CRITERIA:
        if name == "soderberg" and "yield_ratio" not in sheet:
            continue
        with sheet.unless_asked():
            sheet.heading(CRITERIA[name])
            strength = "(yield_ratio*S_ut)" if name == "soderberg" else "S_ut"
            equation = _criteria.equation(sheet, name, cycle, strength, f"({limit})")
            sheet.solve(equation, "S_ut", "N/mm^2", call_it=f"S_ut_{name}")
    sheet.figure("stress-cycle")


def _wording(sheet: Sheet) -> Wording:
    if "sigma_max" in sheet.givens:
        situation = "The stress in a machine part fluctuates between {{ sigma_min }} and {{ sigma_max }}."
    elif "sigma_m" in sheet.givens:
        situation = "A machine part has a mean stress of {{ sigma_m }} and a variable stress of {{ sigma_v }}."
    else:
        situation = "A machine part has a completely reversed stress of {{ sigma_v }}."
    if needed := [f"by {words}" for name, words in CRITERIA.items() if f"S_ut_{name}" in sheet]:
        return Wording(situation, f"Find the minimum ultimate tensile strength {joined(needed)}.")
    ways = [f"by {words}" for name, words in CRITERIA.items() if f"fos_{name}" in sheet]
    if "fos_yield" in sheet:
        ways.append("against yielding")
    return Wording(situation, f"Find the factor of safety {joined(ways)}.")


PROCEDURE = Procedure(
    name="fatigue.safety",
    title="Factor of safety under a fluctuating stress",
    method="The cycle is split into a mean and a variable stress. It finds the factor of safety by each criterion that "
    "the strengths allow: Soderberg's from `S_yt`, and Goodman's and Gerber's from `S_ut`. A compressive mean counts "
    "as zero. With `S_yt` it also finds the factor against yielding, and says when that governs. With `fos` and no "
    "strength, it finds the `S_ut` that each criterion needs. `find` keeps the page to the criteria asked for.",
    source="Khurmi and Gupta, chapter 6",
    inputs=[
        *_criteria.STRESSES,
        *_criteria.INPUTS,
        replace(_criteria.DIAMETER, help="For `K_sz: table`."),
        replace(materials.FOS, help="To find the strength, where none is given."),
        Number("yield_ratio", "Ratio of yield to ultimate strength", valid=Range(0, 1, low_allowed=False), fixed=True),
    ],
    results={
        "sigma_m": "Mean stress",
        "sigma_v": "Variable stress",
        **endurance.RESULTS,
        **endurance.PART,
        **{f"fos_{name}": f"Factor of safety, {name.capitalize()}" for name in CRITERIA},
        "fos_yield": "Factor of safety, yielding",
        **{f"S_ut_{name}": f"Ultimate strength, {name.capitalize()}" for name in CRITERIA},
    },
    main=(*_FACTORS, *_NEEDED),
    run=safety,
    wording=_wording,
    example="{sigma_max: 160 MPa, sigma_min: 40 MPa, S_yt: 400 MPa, S_ut: 600 MPa, K_f: 1.4, K_sur: 0.85}",
    expect={"fos_soderberg": "1.7259", "fos_goodman": "2.0158", "fos_yield": "2.5"},
    weights={"sigma_m": 0.5, "sigma_v": 0.5, **_criteria.WEIGHTS, "S_e_part": 1, "fos_yield": 0.75}
    | dict.fromkeys((*_FACTORS[:3], *_NEEDED), 1.5),
    symbols=endurance.SYMBOLS
    | dict(zip(_FACTORS, ("FoS_S", "FoS_Go", "FoS_Ge", "FoS_y"), strict=True))
    | dict.fromkeys(_NEEDED, "S_ut"),
    formulas=_criteria.FORMULAS,
)
