"""The three kinds of fluctuating load on a bar, each with its own endurance limit and strengths."""

from __future__ import annotations

from dataclasses import dataclass

from workings.authoring.plugin import Choice, Sheet, SpecError, joined

from ..shared import bar_stresses, endurance
from . import _criteria
from ._criteria import Cycle


@dataclass(frozen=True)
class Kind:
    words: str
    limit: str
    load_factor: str
    notch_factor: str
    section: str
    of_round_bar: str
    stress: str = "sigma"


KINDS = {
    "P": Kind("axial load", "S_e_axial", "K_axial", "K_f", "A", "pi/4*d^2"),
    "M": Kind("bending moment", "S_e_bending", "K_load", "K_f", "Z", "pi/32*d^3"),
    "T": Kind("torque", "S_e_torsion", "K_torsion", "K_fs", "Z_p", "pi/16*d^3", "tau"),
}
NAMED = {"axial": "P", "bending": "M", "torsion": "T"}
LOAD = Choice("load", "Kind of load", {name: name for name in NAMED}, "axial", inherited=False)
_IN_SHEAR = {"S_yt": ("S_ys", 0.5), "S_ut": ("S_us", 0.8)}


def require_as_named(sheet: Sheet, loads: list[str]) -> None:
    if sheet.is_stated("load") and loads != [NAMED[sheet.choice("load")]]:
        given = joined(KINDS[load].words for load in loads)
        raise SpecError(f"`load` is {sheet.choice('load')}, but the {given} is given. Leave out `load`.", about="load")


def present(sheet: Sheet) -> list[str]:
    """The loads that are given."""
    loads = []
    for load in KINDS:
        ends = (f"{load}_max", f"{load}_min")
        if any(end in sheet for end in ends):
            if ends[0] in sheet and ends[1] not in sheet and "load_ratio" in sheet:
                sheet.heading(f"Minimum {KINDS[load].words}")
                sheet.let(f"{load}_min = load_ratio*{load}_max")
            sheet.require(*ends)
            if any(sheet.differs(end, 0) for end in ends):
                loads.append(load)
    return loads


def cycles(sheet: Sheet, loads: list[str]) -> dict[str, Cycle]:
    found = {}
    for load in loads:
        sheet.heading(f"Mean and variable {KINDS[load].words}")
        _criteria.split(sheet, load, signed=load == "P")
        found[load] = _criteria.counted(sheet, load, KINDS[load].notch_factor)
    return found


def cycle_in_ratio(sheet: Sheet, load: str) -> Cycle:
    """The cycle in terms of its maximum, which is to be found."""
    kind, ratio = KINDS[load], sheet["load_ratio"]
    mean = (1 + ratio) / 2 if load == "P" else abs(1 + ratio) / 2
    shares = {"min": ratio, "m": mean, "v": (1 - ratio) / 2}
    terms = {part: times(share, f"{load}_max") for part, share in shares.items()}
    sheet.heading(f"Mean and variable {kind.words}")
    sheet.note(
        f"With `{load}_min = {terms['min']}`, the mean is `{load}_m = {terms['m']}` "
        f"and the variable part is `{load}_v = {terms['v']}`."
    )
    if mean < 0:
        sheet.note(_criteria.COMPRESSIVE_MEAN)
    if ratio < 1:
        _criteria.warn_of_missed_notch(sheet, kind.notch_factor)
    variable = bar_stresses.factor(sheet, kind.notch_factor) + terms["v"]
    return Cycle(terms["m"] if mean > 0 else "", variable if ratio < 1 else "")


def times(share: float, name: str) -> str:
    return {0.0: "0", 1.0: name, -1.0: f"-{name}"}.get(share, f"{share:.6g}*{name}")


def endurance_limits(sheet: Sheet, loads: dict[str, Cycle]) -> dict[str, str]:
    """The name of the limit under each load that varies."""
    varying = {load: KINDS[load] for load, cycle in loads.items() if cycle.variable}
    if not varying:
        return {}
    factors = {kind.limit: kind.load_factor for kind in varying.values()}
    if "K_load" in sheet.givens and "K_load" not in factors.values():
        # It takes the place of a lone load's own factor; both together would count it twice.
        if len(factors) == 1 and sheet.givens.isdisjoint(factors.values()):
            factors = dict.fromkeys(factors, "K_load")
        else:
            sheet.warn("`K_load` is not used here, as `K_axial` and `K_torsion` are the load factors.")
    names = endurance.limits(sheet, factors)
    return {load: names[kind.limit] for load, kind in varying.items()}


def strength(sheet: Sheet, load: str, tensile: str) -> str:
    """The name of the strength that stands for `tensile` under this load."""
    if load != "T":
        return tensile
    name, share = _IN_SHEAR[tensile]
    sheet.let(f"{name} = {share}*{tensile}")
    return name
