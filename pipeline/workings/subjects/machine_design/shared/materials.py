"""Strengths of materials, and the permissible stresses that follow from them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from contextlib import nullcontext

from workings.authoring.plugin import (
    STRESS,
    Input,
    Number,
    Range,
    Sheet,
    SpecError,
    Word,
    did_you_mean,
    table,
)

SIGMA_T = Number("sigma_t", "Permissible tensile stress", STRESS)
TAU = Number("tau", "Permissible shear stress", STRESS)
SIGMA_C = Number("sigma_c", "Permissible crushing stress", STRESS)
SIGMA_B = Number("sigma_b", "Permissible bending stress", STRESS, help="`sigma_t`, unless given.")
FOS = Number("fos", "Factor of safety", valid=Range(1), symbol="FoS")
MATERIAL = Word("material", "Material", help="A steel or cast iron of the tables. Only a name, if a strength is given.")
S_YT = Number("S_yt", "Yield strength", STRESS)
S_UT = Number("S_ut", "Ultimate tensile strength", STRESS)
STRENGTHS: tuple[Input, ...] = (
    MATERIAL,
    S_YT,
    S_UT,
    Number("S_su", "Ultimate shear strength", STRESS),
    Number("S_uc", "Ultimate crushing strength", STRESS),
    FOS,
    Number("shear_ratio", "Shear to tensile stress", default=0.5, fixed=True, help="Used with `S_yt`."),
    Number("crushing_ratio", "Ratio of crushing to tensile stress", default=1, fixed=True, help="Used with `S_yt`."),
)
# What release 1 let every procedure take, whether or not it had a use for them.
RETIRED: tuple[Input, ...] = (SIGMA_T, TAU, SIGMA_C, SIGMA_B, *STRENGTHS)
S_SY = Number("S_sy", "Yield strength in shear", STRESS)
_STEELS = ("steels", "steels-more")
_ULTIMATES = {"sigma_t": "S_ut", "tau": "S_su", "sigma_c": "S_uc"}
_RATIOS = {"tau": "shear_ratio", "sigma_c": "crushing_ratio"}
_MODES = {"sigma_t": "tension", "tau": "shear", "sigma_c": "crushing", "sigma_b": "bending"}
_STRENGTH_NAMES = ("S_yt", "S_yc", "S_ut", "S_su", "S_uc", "S_sy")


def inputs(*stresses: str) -> tuple[Input, ...]:
    """These permissible stresses, and what `permissible_stresses` can find them from."""
    names = {*stresses, "material", "S_yt", "fos"}
    if "sigma_b" in names:
        names.add("sigma_t")
    names |= {basis[stress] for basis in (_ULTIMATES, _RATIOS) for stress in names & basis.keys()}
    return (*(one for one in RETIRED if one.name in names), *([S_SY] if "tau" in names else []))


def look_up_material(sheet: Sheet, *, despite: str = "") -> None:
    """Take the strengths of `material` from the tables, unless any strength is given but the one under `despite`."""
    if "material" not in sheet or any(name in sheet for name in _STRENGTH_NAMES if name != despite):
        return
    typed = sheet.choice("material")
    grades = [(data, row) for data in map(table, (*_STEELS, "cast-irons")) for row in data.rows]
    for data, row in grades:
        if _squeezed(str(row["grade"])) == _squeezed(typed):
            take = {column: column for column in ("S_yt", "S_ut") if row.get(column) is not None}
            sheet.look_up(data, row, take, "for {{ material }}", if_used=True)
            return
    hint = did_you_mean(typed, (str(row["grade"]) for _, row in grades))
    raise SpecError(f"the tables have no material `{typed}`.{hint} Otherwise give `S_yt` or `S_ut`.", about="material")


def is_steel_of_the_table(sheet: Sheet) -> bool:
    """Whether the strengths are those of a steel, and not the question's own or a cast iron's."""
    if "material" not in sheet or not sheet.givens.isdisjoint(_STRENGTH_NAMES):
        return False
    return _squeezed(sheet.choice("material")) in {
        _squeezed(str(row["grade"])) for name in _STEELS for row in table(name).rows
    }


def _squeezed(grade: str) -> str:
    return re.sub(r"[\s_-]|steel|(grey)?\s*cast\s*iron", "", grade.lower())


def permissible_stresses(sheet: Sheet, *needed: str, wanted: Iterable[str] = (), if_used: Iterable[str] = ()) -> None:
    """Find the permissible stresses that are not given. Those only `wanted` may stay unknown.

    So may those under `if_used`, which print only where the working uses them.
    """
    absent = [name for name in (*needed, *wanted) if name not in sheet]
    spare = [name for name in if_used if name not in sheet]
    if not (absent or spare):
        return
    title = "Permissible stress" if len(absent + spare) == 1 else "Permissible stresses"
    with nullcontext() if absent else sheet.unless_asked(), sheet.section(title):
        if "fos" in sheet:
            look_up_material(sheet)
        for name in absent:
            _derive(sheet, name)
        for name in spare:
            with sheet.unless_asked() if absent else nullcontext():
                _derive(sheet, name)
    for name in needed:
        if name not in sheet:
            raise SpecError(f"{sheet.missing(name).message} {_other_way(sheet, name)}")


def _other_way(sheet: Sheet, name: str) -> str:
    """What more is needed to find a permissible stress from a strength."""
    ultimate = _ULTIMATES.get(name, "S_ut")
    has_strength = any(strength in sheet for strength in _STRENGTH_NAMES)
    if "fos" in sheet:
        return f"Or give `S_yt` or `{ultimate}`{': no other strength settles it' if has_strength else ''}."
    if "S_yt" in sheet or ultimate in sheet or ("material" in sheet and not has_strength):
        return "Or give `fos`, to find it from the material's strength."
    return f"Or give `fos`, with `S_yt` or `{ultimate}`."


def _derive(sheet: Sheet, name: str) -> None:
    if name in sheet:
        return
    if name == "sigma_b":
        _derive(sheet, "sigma_t")
        if "sigma_t" in sheet:
            sheet.let("sigma_b = sigma_t")
    elif name == "tau" and "fos" in sheet and "S_sy" in sheet:
        sheet.let("tau = S_sy/fos")
    elif "fos" in sheet and "S_yt" in sheet:
        if name == "sigma_t":
            sheet.let("sigma_t = S_yt/fos")
        else:
            with sheet.unless_asked():
                _derive(sheet, "sigma_t")
            sheet.let(f"{name} = {_RATIOS[name]}*S_yt/fos")
    elif "fos" in sheet and _ULTIMATES[name] in sheet:
        sheet.let(f"{name} = {_ULTIMATES[name]}/fos")


def factor_of_safety(sheet: Sheet, *induced: str, times: str = "") -> bool:
    """Where stresses were found, and a strength but no `fos` is known, find it. Return whether it was found.

    A name that begins with `tau` is a shear stress, and one that begins with `sigma_c` a crushing stress.
    `times` is a factor on the strengths, as in "keyway_factor*".
    """
    found = [name for name in induced if name in sheet and name not in sheet.givens and sheet[name] > 0]
    if "fos" in sheet or not found:
        return False
    with sheet.section("Factor of safety"):
        look_up_if_tabled(sheet)
        ratios = {name: f"{times}{strength}/{name}" for name in found if (strength := strength_against(sheet, name))}
        if ratios:
            lowest_factor(sheet, {_mode(name): ratio for name, ratio in _worst_of_each_mode(sheet, ratios)})
    return "fos" in sheet


def is_fos_found(sheet: Sheet) -> bool:
    return "fos" in sheet and "fos" not in sheet.givens


def _worst_of_each_mode(sheet: Sheet, ratios: Mapping[str, str]) -> list[tuple[str, str]]:
    return [
        (name, ratio)
        for name, ratio in ratios.items()
        if sheet[name] == max(sheet[other] for other in ratios if _mode(other) == _mode(name))
    ]


def lowest_factor(sheet: Sheet, ratios: Mapping[str, str]) -> None:
    """Find `fos` as the minimum of these ratios, each named by its mode of failure."""
    sheet.describe("fos", FOS.meaning)
    sheet.write_as("fos", "FoS")
    sheet.give_way("fos", *(f"fos_{mode}" for mode in ratios))
    if len(ratios) == 1:
        sheet.let(f"fos = {next(iter(ratios.values()))}")
    else:
        for mode, ratio in ratios.items():
            sheet.write_as(f"fos_{mode}", f"FoS_{mode[0]}")
            sheet.let(f"fos_{mode} = {ratio}", meaning=f"Factor of safety in {mode}")
        sheet.govern("fos", "min", {f"fos_{mode}": mode for mode in ratios})
    # Only a caution: a failed check would have a seed draw other numbers for a spec that asks for the stresses alone.
    warn_below_one(sheet, "fos", caution=True)


def warn_below_one(sheet: Sheet, fos: str, *, caution: bool = False) -> None:
    if sheet[fos] < 1:
        meaning = "A factor of safety below 1 means that the part is expected to fail."
        sheet.check(f"{fos} >= 1", caution=caution, if_not=meaning)


def look_up_if_tabled(sheet: Sheet) -> None:
    """With no `fos` to apply it to, any other material is only a name."""
    grades = {_squeezed(str(row["grade"])) for name in (*_STEELS, "cast-irons") for row in table(name).rows}
    if "material" in sheet and _squeezed(sheet.choice("material")) in grades:
        look_up_material(sheet)


def _kind(induced: str) -> str:
    return next((stress for stress in _MODES if induced == stress or induced.startswith(f"{stress}_")), "sigma_t")


def _mode(induced: str) -> str:
    return _MODES[_kind(induced)]


def strength_against(sheet: Sheet, induced: str) -> str | None:
    """The permissible stress of this kind at a factor of safety of 1, as a formula."""
    stress = _kind(induced)
    if stress == "tau" and "S_sy" in sheet:
        return "S_sy"
    if "S_yt" in sheet:
        return f"{_RATIOS[stress]}*S_yt" if stress in _RATIOS else "S_yt"
    ultimate = _ULTIMATES.get(stress, "S_ut")
    return ultimate if ultimate in sheet else None
