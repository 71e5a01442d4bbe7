"""The working of a finite life: the S–N line, the stress that is read on it, and Miner's sum."""

from __future__ import annotations

import math

from workings.authoring.plugin import (
    Quantity,
    Sheet,
    SpecError,
    Value,
    listed,
)

from ..shared import bar_stresses, endurance, sizing
from . import _criteria

LIMIT = "S_e_corrected"
_STRESSES = tuple(one.name for one in _criteria.STRESSES)
# The exponent magnifies any rounding in the line's two ends about tenfold.
_FIGURES = 5
_INFINITE = "infinite"


def life(sheet: Sheet) -> None:
    loading = _loading(sheet)
    bar_stresses.look_up_strengths(sheet)
    if is_torsion(sheet):
        _write_as_shear(sheet)
    endurance.notch_factor(sheet)
    _corrected_limit(sheet)
    ultimate = "S_us" if is_torsion(sheet) else "S_ut"
    if loading or "N" in sheet:
        with sheet.unless_asked():
            _line(sheet, ultimate)
    if loading == "blocks":
        _cumulative_damage(sheet, ultimate)
    elif "N" in sheet:
        _strength_for_life(sheet, ultimate)
        if loading == "sigma_m":
            _variable_stress(sheet, ultimate)
        elif loading:
            _diameter(sheet, loading)
    elif loading:
        if loading != "S_f":
            _equivalent_stress(sheet, loading, ultimate)
        sheet.heading("Life")
        _life_at(sheet, "S_f", "N", ultimate, loading)
    sheet.figure("s-n-line", ultimate=ultimate)


def is_torsion(sheet: Sheet) -> bool:
    return sheet.peek("load") == "torsion" or "T" in sheet


def _loading(sheet: Sheet) -> str:
    """The given that says how the part is loaded, if there is one."""
    ways = [name for name in _STRESSES if name in sheet][:1]
    ways += [name for name in ("M", "T", "S_f", "blocks") if name in sheet]
    if len(ways) > 1:
        raise SpecError(f"{listed(ways)} each settle the stress. Give only one of them.", about=ways[1])
    loading = ways[0] if ways else ""
    if loading == "M" and sheet.peek("load") == "torsion":
        raise SpecError("`M` is a bending moment. For torsion, give the torque `T`.", about="M")
    if loading == "T" and sheet.is_stated("load") and sheet.choice("load") != "torsion":
        raise SpecError("`T` is a torque. For bending, give the moment `M`.", about="T")
    if loading in ("M", "T"):
        sheet.one_missing("N", "d")
    elif loading == "sigma_m" and "N" in sheet:
        sheet.one_missing("N", "sigma_v")
    elif loading and "N" in sheet:
        raise SpecError(f"`{loading}` settles the life, so `N` cannot be given too. Leave out one.", about="N")
    return loading


def _write_as_shear(sheet: Sheet) -> None:
    for one in _criteria.STRESSES:
        sheet.write_as(one.name, one.name.replace("sigma", "tau"))
        sheet.describe(one.name, one.meaning.replace("stress", "shear stress"))


def _corrected_limit(sheet: Sheet) -> None:
    if is_torsion(sheet) and "K_load" not in sheet and not sheet.differs("K_load", 1):
        sheet.assume("K_load", Quantity(0.55), "for torsion")
    _criteria.warn_of_missed_notch(sheet, "K_f")
    is_notched = sheet.differs("K_f", 1)
    sheet.write_as(LIMIT, "S_en'" if is_notched else "S_e'")
    sheet.heading("Corrected endurance limit")
    endurance.specimen_limit(sheet)
    endurance.factors(sheet)
    with sheet.figures(_FIGURES):
        sheet.let(f"{LIMIT} = {endurance.reduction(sheet)}S_e{'/K_f' if is_notched else ''}")


def _line(sheet: Sheet, ultimate: str) -> None:
    sheet.require("S_ut")
    sheet.heading("S–N line")
    if is_torsion(sheet):
        sheet.let("S_us = 0.8*S_ut")
    if sheet[LIMIT] >= 0.9 * sheet[ultimate]:
        raise SpecError("the endurance limit must be below the strength at 1000 cycles. Check `S_e`.", about="S_e")
    sheet.note(f"It runs from `0.9*{ultimate}` at $10^3$ cycles to `{LIMIT}` at $10^6$ cycles.")
    with sheet.figures(_FIGURES):
        sheet.let(f"m = 3/log10(0.9*{ultimate}/{LIMIT})")


def _relation(stress: str, cycles: str, ultimate: str) -> str:
    return f"{cycles} = 1000*(0.9*{ultimate}/{stress})^m"


def _life_at(sheet: Sheet, stress: str, cycles: str, ultimate: str, about: str) -> None:
    if sheet[stress] > 0.9 * sheet[ultimate] * (1 + 1e-9):
        raise SpecError(
            f"a reversed stress of {sheet.quantity(stress)} is above 0.9 of the ultimate strength, so the life is "
            "under 1000 cycles, where the S–N line does not hold. Check the stress and the strength.",
            about=about,
        )
    if sheet[stress] > sheet[LIMIT]:
        sheet.let(_relation(stress, cycles, ultimate))
    else:
        sheet.compare(f"{stress} <= {LIMIT}", "the life is infinite")
        sheet.keep(cycles, _INFINITE)


def _strength_for_life(sheet: Sheet, ultimate: str) -> None:
    sheet.heading("Fatigue strength")
    if sheet["N"] >= 1e6:
        sheet.note("From $10^6$ cycles on, the fatigue strength is the endurance limit.")
        sheet.let(f"S_f = {LIMIT}")
    else:
        sheet.solve(_relation("S_f", "N", ultimate), "S_f", "N/mm^2")


def _reversed_stress(load: str) -> str:
    return bar_stresses.round_bar_stress({load: load}, load)


def _diameter(sheet: Sheet, load: str) -> None:
    sheet.heading("Diameter")
    sheet.solve(f"S_f{'/fos' if sheet.differs('fos', 1) else ''} = {_reversed_stress(load)}", "d", "mm")
    sizing.say(sheet, "d", standard="bars")
    with sheet.unless_asked():
        sheet.let(f"sigma_v = {_reversed_stress(load)}")
        sheet.check(f"{bar_stresses.factor(sheet, 'fos')}sigma_v <= S_f")


def _equivalent_stress(sheet: Sheet, loading: str, ultimate: str) -> None:
    """The completely reversed stress that does the same damage, by Goodman's line."""
    with sheet.figures(_FIGURES):
        if loading in ("M", "T"):
            sheet.heading("Variable stress")
            sheet.let(f"sigma_v = {_reversed_stress(loading)}")
            has_mean = False
        else:
            has_mean = bool(_criteria.stress_cycle(sheet, signed=not is_torsion(sheet)).mean)
        if not has_mean:
            with sheet.section("Fatigue strength required"):
                sheet.let(f"S_f = {bar_stresses.factor(sheet, 'fos')}sigma_v")
            return
        share = _share_left_by_mean(sheet, ultimate, loading)
        sheet.heading("Fatigue strength required, by Goodman's line")
        sheet.let(f"S_f = sigma_v/({share})")


def _share_left_by_mean(sheet: Sheet, ultimate: str, about: str) -> str:
    """The variable stress over the fatigue strength, on Goodman's line."""
    if sheet["sigma_m"] * sheet["fos"] >= sheet[ultimate]:
        raise SpecError("the mean stress alone, times `fos`, reaches the ultimate strength. Check it.", about=about)
    return f"{'1/fos' if sheet.differs('fos', 1) else '1'} - sigma_m/{ultimate}"


def _variable_stress(sheet: Sheet, ultimate: str) -> None:
    """The variable stress that may be added to a mean stress, for a given life."""
    if sheet["sigma_m"] < 0 and is_torsion(sheet):
        raise SpecError("a mean shear stress has no sign. Give its size.", about="sigma_m")
    sheet.heading("Variable stress, by Goodman's line")
    if sheet["sigma_m"] > 0:
        sheet.let(f"sigma_v = S_f*({_share_left_by_mean(sheet, ultimate, 'sigma_m')})")
        return
    if sheet["sigma_m"] < 0:
        sheet.note(_criteria.COMPRESSIVE_MEAN)
    sheet.let(f"sigma_v = S_f{'/fos' if sheet.differs('fos', 1) else ''}")


def stress_blocks(sheet: Sheet) -> list[dict[str, Value]]:
    return [block for block in sheet.items("blocks") if isinstance(block, dict)]


def _cumulative_damage(sheet: Sheet, ultimate: str) -> None:
    blocks = stress_blocks(sheet)
    sheet.withdraw("blocks")
    for index, block in enumerate(blocks, 1):
        for field, name, meaning in (
            ("sigma_v", "sigma_v", "Stress"),
            ("share", "alpha", "Proportion of cycles at stress"),
        ):
            sheet.give(f"{name}_{index}", block[field])
            sheet.describe(f"{name}_{index}", f"{meaning} {index}")
        sheet.write_as(f"sigma_v_{index}", f"{'tau' if is_torsion(sheet) else 'sigma'}_{index}")
    places = range(1, len(blocks) + 1)
    total = sum(sheet[f"alpha_{index}"] for index in places)
    if not math.isclose(total, 1, abs_tol=0.002):
        raise SpecError(f"the shares of the blocks add up to {100 * total:g} %. Make that 100 %.", about="blocks")
    sheet.heading("Life at each stress")
    for index in places:
        stress = f"sigma_v_{index}"
        if sheet.differs("fos", 1):
            sheet.write_as(f"S_f_{index}", f"S_f{index}")
            sheet.let(f"S_f_{index} = fos*{stress}", meaning=f"Fatigue strength required at stress {index}")
            stress = f"S_f_{index}"
        sheet.describe(f"N_{index}", f"Life at stress {index}, in cycles")
        _life_at(sheet, stress, f"N_{index}", ultimate, "blocks")
    sheet.heading("Life, by Miner's equation")
    if damage := [f"alpha_{index}/N_{index}" for index in places if sheet.value(f"N_{index}") != _INFINITE]:
        sheet.solve(f"1/N = {' + '.join(damage)}", "N")
    else:
        sheet.note("No stress does any damage, so the life is infinite.")
        sheet.keep("N", _INFINITE)
