"""The three kinds of fluctuating load on a bar, each with its own endurance limit and strengths."""

from __future__ import annotations

from dataclasses import dataclass

from workings.authoring.plugin import Sheet, SpecError, lowered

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


KINDS = {
    "P": Kind("axial load", "S_e_axial", "K_axial", "K_f", "A", "pi/4*d^2"),
    "M": Kind("bending moment", "S_e_bending", "K_load", "K_f", "Z", "pi/32*d^3"),
    "T": Kind("torque", "S_e_torsion", "K_torsion", "K_fs", "Z_p", "pi/16*d^3"),
}
_IN_SHEAR = {"S_yt": ("S_ys", 0.5), "S_ut": ("S_us", 0.8)}


def present(sheet: Sheet) -> list[str]:
    loads = []
    for load in KINDS:
        ends = (f"{load}_max", f"{load}_min")
        if any(end in sheet for end in ends):
            sheet.require(*ends)
            if any(sheet.differs(end, 0) for end in ends):
                loads.append(load)
    if not loads:
        raise SpecError("the bar has no load. Give `P_max` and `P_min`, `M_max` and `M_min`, or `T_max` and `T_min`.")
    return loads


def cycles(sheet: Sheet, loads: list[str]) -> dict[str, Cycle]:
    found = {}
    for load in loads:
        sheet.heading(f"Mean and variable {KINDS[load].words}")
        found[load] = _criteria.split(sheet, load, KINDS[load].notch_factor, signed=load == "P")
    return found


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
    names = _criteria.endurance_limits(sheet, factors)
    return {load: names[kind.limit] for load, kind in varying.items()}


def strength(sheet: Sheet, load: str, tensile: str) -> str:
    """The name of the strength that stands for `tensile` under this load."""
    if load != "T":
        return tensile
    name, share = _IN_SHEAR[tensile]
    sheet.note(f"The {lowered(sheet.meanings[name])} is taken as {share} of that in tension.")
    sheet.let(f"{name} = {share}*{tensile}")
    return name
