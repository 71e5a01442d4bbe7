"""A bar under fluctuating loads: the one relation that gives its size, its factor of safety or its load."""

from __future__ import annotations

from contextlib import nullcontext

from workings.authoring.plugin import Sheet, SpecError, joined, lowered

from ..shared import bar_stresses, failure_theories, sizing
from . import _criteria, _loads
from ._criteria import CRITERIA, STRENGTHS, Cycle
from ._loads import KINDS

THEORIES = {name: failure_theories.THEORIES[name].quantity for name in ("tresca", "rankine")}
_UNITS = {"d": "mm", "t": "mm", "P_max": "N", "M_max": "N*mm", "T_max": "N*mm"}


def one_load(sheet: Sheet, load: str, cycle: Cycle, limit: str, unknown: str) -> None:
    kind, criterion = KINDS[load], sheet.choice("criterion")
    tensile = STRENGTHS[criterion]
    has_own_strength = load == "T" and tensile == "S_yt" and "S_sy" in sheet
    if cycle.mean and tensile not in sheet and not has_own_strength:
        raise SpecError(f"{CRITERIA[criterion]} needs `{tensile}`. Give it, or choose another `criterion`.")
    section, provided = kind.section, "b*t" if "b" in sheet else kind.of_round_bar
    is_sized, is_checked = unknown in ("d", "t"), unknown.startswith("fos")
    if is_checked:
        _induced_stresses(sheet, load)
        cycle = Cycle(*(part.replace(f"{load}_", f"{kind.stress}_") for part in (cycle.mean, cycle.variable)))
    elif not is_sized:
        sheet.heading(sheet.meanings[section])
        sheet.let(f"{section} = {provided}")
    sheet.heading(f"{sheet.meanings[section if is_sized else unknown]}, by {CRITERIA[criterion]}")
    strength = "S_sy" if has_own_strength else _loads.strength(sheet, load, tensile) if tensile in sheet else ""
    if not is_checked:
        sheet.note(f"Each stress is the {kind.words.split()[-1]} divided by `{section}`.")
    equation = _criteria.equation(sheet, criterion, cycle, strength, limit, "" if is_checked else section)
    if is_sized:
        sheet.solve(equation, section, "mm^2" if load == "P" else "mm^3")
        sheet.heading(sheet.meanings[unknown])
        _find(sheet, f"{section} = {provided}", unknown)
        if sheet.is_fixed(unknown):
            sheet.check(f"{provided} >= {section}")
    else:
        # With the section on the left, the load comes out as one plain fraction.
        _find(sheet, equation.replace(f"1/fos = 1/{section}*", f"{section}/fos = "), unknown)
    has_yielded = False
    if "S_yt" in sheet or (load == "T" and "S_sy" in sheet):
        # Soderberg's line allows for yielding, except under a compressive mean or a high endurance limit.
        with sheet.unless_asked() if criterion == "soderberg" else nullcontext():
            has_yielded = yielding(sheet, [load], unknown)
    if unknown == f"{load}_max":
        with sheet.unless_asked():
            sheet.heading(f"Minimum, mean and variable {kind.words}")
            sheet.let(f"{load}_min = load_ratio*{load}_max")
            _criteria.split(sheet, load, signed=load == "P")
    if not is_checked:
        _induced_stresses(sheet, load)
    if limit and strength:
        _draw_design_point(sheet, load, limit, strength, as_made=is_checked or has_yielded or sheet.is_fixed(unknown))
    else:
        sheet.figure("load-cycles")


def _find(sheet: Sheet, equation: str, unknown: str, *, again: bool = False) -> None:
    if unknown == "fos_actual":
        sheet.solve(equation, "fos", call_it=unknown, again=again)
    else:
        sheet.solve(equation, unknown, _UNITS.get(unknown), again=again)
    if unknown in ("d", "t"):
        sizing.say(sheet, unknown, standard="bars" if unknown == "d" else "plates")


def _stress(sheet: Sheet, loads: dict[str, str], theory: str = "tresca") -> str:
    return f"{loads['P']}/(b*t)" if "b" in sheet else failure_theories.in_round_bar(theory, loads)


def _induced_stresses(sheet: Sheet, load: str) -> None:
    stem = KINDS[load].stress
    with sheet.unless_asked():
        sheet.heading("Mean and variable stresses")
        if sheet[f"{load}_m"] < 0:
            sheet.with_sense("sigma_m")
        for part in "mv":
            name = f"{load}_{part}"
            if sheet[name]:
                stress = f"{name}/(b*t)" if "b" in sheet else bar_stresses.round_bar_stress({load: name}, load)
                sheet.let(f"{stem}_{part} = {stress}")
            else:
                sheet.keep(f"{stem}_{part}", bar_stresses.NO_STRESS)


def _draw_design_point(sheet: Sheet, load: str, limit: str, strength: str, *, as_made: bool) -> None:
    """The point is that of the section which the criterion needs, unless something else has settled the size."""
    stem, section = KINDS[load].stress, KINDS[load].section
    mean, variable = (sheet[f"{stem}_{part}"] if as_made else sheet[f"{load}_{part}"] / sheet[section] for part in "mv")
    sheet.figure(
        "safe-stress-line",
        endurance=limit,
        strength=strength,
        stem=stem,
        mean=float(mean),
        variable=float(variable),
        is_brittle=_criteria.is_brittle(sheet),
    )


def several_loads(sheet: Sheet, cycles: dict[str, Cycle], limits: dict[str, str], unknown: str) -> None:
    if "criterion" in sheet.givens and sheet.choice("criterion") != "soderberg":
        raise SpecError("several loads combine only by Soderberg's line. Leave out `criterion`.", about="criterion")
    sheet.require("S_yt")
    sheet.heading("Equivalent static loads, by Soderberg's line")
    steady = {}
    for load, cycle in cycles.items():
        varying = cycle.variable and f"{cycle.variable}*{_loads.strength(sheet, load, 'S_yt')}/{limits[load]}"
        if formula := bar_stresses.summed([cycle.mean, varying]):
            sheet.let(f"{load}_e = {formula}")
            steady[load] = f"{load}_e"
    normal, shear = bar_stresses.round_bar_stress(steady, "PM"), bar_stresses.round_bar_stress(steady, "T")
    theory = sheet.choice("theory") if shear else "tresca"
    sheet.heading(sheet.meanings[unknown] + (f", by the {THEORIES[theory]} theory" if shear else ""))
    stresses = {name: formula for name, formula in (("sigma_ne", normal), ("tau_es", shear)) if formula}
    equivalent = failure_theories.equivalent(theory, "sigma_ne" if normal else "", "tau_es" if shear else "")
    sheet.note(
        f"Put {joined(f'`{name} = {formula}`' for name, formula in stresses.items())} in `{equivalent} = S_yt/fos`."
    )
    _find(sheet, f"S_yt/fos = {_stress(sheet, steady, theory)}", unknown)
    with sheet.unless_asked():
        yielding(sheet, list(cycles), unknown)
    with sheet.unless_asked():
        sheet.heading("Equivalent stresses")
        for name, formula in stresses.items():
            sheet.let(f"{name} = {formula}")
        if unknown == "d":
            sheet.check(f"{equivalent} <= S_yt/fos")
    sheet.figure("load-cycles")


def _peak(sheet: Sheet, load: str) -> str:
    if f"{load}_min" in sheet:
        return _criteria.peak(sheet, load)
    return _loads.times(max(1, -sheet["load_ratio"]), f"{load}_max")


def yielding(sheet: Sheet, loads: list[str], unknown: str) -> bool:
    """Keep the maximum nominal stress within the yield strength. Return whether that decided the unknown."""
    peaks = {load: _peak(sheet, load) for load in loads}
    if loads == ["T"]:
        peak, strength = bar_stresses.round_bar_stress(peaks, "T"), "S_sy" if "S_sy" in sheet else "0.5*S_yt"
    else:
        peak, strength = _stress(sheet, peaks), "S_yt"
    check = f"{peak} <= {strength}/{unknown if unknown == 'fos_actual' else 'fos'}"
    sheet.heading("Check against yielding" if unknown in sheet else f"{sheet.meanings[unknown]}, against yielding")
    if "T" in loads and len(loads) > 1:
        sheet.note("The maximum loads are combined by the maximum shear stress theory.")
    if unknown in sheet:
        is_free = not sheet.is_fixed(unknown)
        remedy = f"Yielding therefore decides the {lowered(sheet.meanings[unknown])}." if is_free else None
        if sheet.check(check, trial=is_free, if_not=remedy) or not is_free:
            return False
    _find(sheet, f"{strength}/fos = {peak}", unknown, again=True)
    if sheet.is_fixed(unknown):
        sheet.check(check)
    return True
