"""The factor of safety of a fluctuating stress, by Soderberg, Goodman and Gerber, and against yielding."""

from __future__ import annotations

from workings.authoring.plugin import ANY, STRESS, Number, Procedure, Sheet, SpecError, Wording, joined

from ..shared import bar_stresses
from . import _criteria
from ._criteria import CRITERIA, STRENGTHS, Cycle

_FACTORS = (*(f"fos_{name}" for name in CRITERIA), "fos_yield")


def safety(sheet: Sheet) -> None:
    if not (sheet["sigma_max"] or sheet["sigma_min"]):
        raise SpecError("both stresses are zero. Give `sigma_max` or `sigma_min` a value.", about="sigma_max")
    bar_stresses.look_up_strengths(sheet)
    sheet.heading("Mean and variable stresses")
    cycle = _criteria.split(sheet, "sigma")
    criteria = _usable(sheet, cycle)
    limit = _criteria.endurance_limits(sheet, {"S_e_part": "K_load"})["S_e_part"]
    for name in criteria:
        sheet.heading(CRITERIA[name])
        if name == criteria[0] and len(criteria) > 1 and not cycle.mean:
            sheet.note("With no tensile mean stress, every criterion comes down to the endurance limit alone.")
        equation = _criteria.equation(sheet, name, cycle, STRENGTHS[name], limit)
        sheet.solve(equation, "fos", call_it=f"fos_{name}")
        bar_stresses.warn_below_one(sheet, f"fos_{name}")
    if "S_yt" in sheet:
        _yielding(sheet, criteria)
    sheet.diagram("fatigue-diagram", endurance=limit)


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
    sheet.heading("Yielding in the first cycle")
    sheet.let(f"fos_yield = S_yt/{_criteria.peak(sheet, 'sigma')}")
    bar_stresses.warn_below_one(sheet, "fos_yield")
    higher = [CRITERIA[name] for name in criteria if sheet[f"fos_{name}"] > sheet["fos_yield"]]
    if len(higher) == len(criteria):
        sheet.note("Yielding governs: the part would yield before it failed by fatigue.")
    elif higher:
        sheet.note(f"This is below the factor from {joined(higher)}, so there yielding governs.")
    else:
        sheet.note("No fatigue factor is higher than this, so yielding does not govern.")


def _wording(sheet: Sheet) -> Wording:
    ways = [f"by {words}" for name, words in CRITERIA.items() if f"fos_{name}" in sheet]
    if "fos_yield" in sheet:
        ways.append("against yielding")
    situation = "The stress in a machine part fluctuates between {{ sigma_min }} and {{ sigma_max }}."
    return Wording(situation, f"Find the factor of safety {joined(ways)}.")


PROCEDURE = Procedure(
    name="fatigue.safety",
    title="Factor of safety under a fluctuating stress",
    method="The cycle is split into a mean and a variable stress. It finds the factor of safety by each criterion that "
    "the strengths allow: Soderberg's from `S_yt`, and Goodman's and Gerber's from `S_ut`. A compressive mean counts "
    "as zero. With `S_yt` it also finds the factor against yielding, and says when that governs.",
    source="Khurmi and Gupta, chapter 6",
    inputs=[
        Number("sigma_max", "Greatest stress", STRESS, valid=ANY, required=True, help="Tension is positive."),
        Number("sigma_min", "Least stress", STRESS, valid=ANY, required=True),
        *_criteria.INPUTS,
    ],
    results={
        "sigma_m": "Mean stress",
        "sigma_v": "Variable stress",
        "S_e": "Endurance limit",
        "S_e_part": "Endurance limit of the part",
        **{f"fos_{name}": f"Factor of safety, {name.capitalize()}" for name in CRITERIA},
        "fos_yield": "Factor of safety, yielding",
    },
    main=_FACTORS,
    run=safety,
    wording=_wording,
    example="{sigma_max: 160 MPa, sigma_min: 40 MPa, S_yt: 400 MPa, S_ut: 600 MPa, K_f: 1.4, K_sur: 0.85}",
    symbols={"S_e_part": "S_e'", **dict(zip(_FACTORS, ("FoS_S", "FoS_Go", "FoS_Ge", "FoS_y"), strict=True))},
)
