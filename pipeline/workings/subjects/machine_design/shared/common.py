"""The rules that all procedures share: rounding to a size, safe stresses and torque."""

from __future__ import annotations

import re
from collections.abc import Iterable

from workings.authoring.plugin import (
    LENGTH,
    MOMENT,
    POWER,
    SPEED,
    STRESS,
    Direction,
    Input,
    Number,
    Range,
    Sheet,
    SpecError,
    Word,
    did_you_mean,
    table,
)

ROUND_TO = Number("round_to", "Sizes in steps of", LENGTH, 1, quiet=True, symbol="", help="Sizes go up to a multiple.")

SIGMA_T = Number("sigma_t", "Safe tensile stress", STRESS)
TAU = Number("tau", "Safe shear stress", STRESS)
SIGMA_C = Number("sigma_c", "Safe crushing stress", STRESS)
SIGMA_B = Number("sigma_b", "Safe bending stress", STRESS, help="`sigma_t`, unless given.")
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
    Number("shear_ratio", "Shear to tensile stress", default=0.5, symbol="k_s", help="Used with `S_yt`."),
    Number("crushing_ratio", "Crushing to tensile stress", default=1, symbol="k_c", help="Used with `S_yt`."),
)
SAFE_STRESSES: tuple[Input, ...] = (SIGMA_T, TAU, SIGMA_C, SIGMA_B, *STRENGTHS)

TORQUE: tuple[Input, ...] = (
    Number("T", "Torque", MOMENT),
    Number("power", "Power", POWER, symbol="P"),
    Number("speed", "Speed", SPEED, symbol="N"),
    Number("service_factor", "Service factor", default=1, quiet=True, symbol="K_s", help="`T` includes it."),
)

_ULTIMATES = {"sigma_t": "S_ut", "tau": "S_su", "sigma_c": "S_uc"}
_RATIOS = {"tau": "shear_ratio", "sigma_c": "crushing_ratio"}
_STRENGTH_NAMES = ("S_yt", "S_yc", "S_ut", "S_su", "S_uc")


def say(
    sheet: Sheet,
    name: str,
    way: Direction = "up",
    *,
    at_least: float | None = None,
    at_most: float | None = None,
    why: str | None = None,
) -> float:
    """Round a length to a multiple of `round_to`."""
    return sheet.adopt(name, to=sheet.quantity("round_to"), way=way, at_least=at_least, at_most=at_most, why=why)


def size(sheet: Sheet, formula: str, *, empirical: bool = False) -> float:
    """Work out a length and round it up, unless it was given. An empirical formula is true in mm."""
    name = formula.partition("=")[0].strip()
    if name not in sheet.givens:
        sheet.let(formula, "mm", empirical={} if empirical else None)
    return say(sheet, name)


def differs(sheet: Sheet, name: str, neutral: float) -> bool:
    """Whether a factor matters, so that a formula can leave out one that is 1, or a term that is 0."""
    value = sheet.peek(name)
    return value is not None and getattr(value, "number", None) != neutral


def look_up_material(sheet: Sheet) -> None:
    """Take the strengths of `material` from the tables, unless any strength is given."""
    if "material" not in sheet or any(name in sheet for name in _STRENGTH_NAMES):
        return
    typed = sheet.choice("material")
    grades = [(data, row) for data in (table("steels"), table("cast-irons")) for row in data.rows]
    for data, row in grades:
        if _squeezed(str(row["grade"])) == _squeezed(typed):
            take = {column: column for column in ("S_yt", "S_ut") if row.get(column) is not None}
            sheet.look_up(data, row, take, "for {{ material }}")
            return
    hint = did_you_mean(typed, (str(row["grade"]) for _, row in grades))
    raise SpecError(f"the tables have no material `{typed}`.{hint} Otherwise give `S_yt` or `S_ut`.", about="material")


def _squeezed(grade: str) -> str:
    return re.sub(r"[\s_-]|steel|(grey)?\s*cast\s*iron", "", grade.lower())


def safe_stresses(sheet: Sheet, *needed: str, wanted: Iterable[str] = ()) -> None:
    """Find the safe stresses that are not given. Those only `wanted` may stay unknown."""
    absent = [name for name in (*needed, *wanted) if name not in sheet]
    if not absent:
        return
    start = len(sheet.steps)
    sheet.heading("Safe stresses")
    if "fos" in sheet:
        look_up_material(sheet)
    for name in absent:
        _derive(sheet, name)
    if len(sheet.steps) == start + 1:
        sheet.steps.pop()
    for name in needed:
        if name not in sheet:
            raise SpecError(f"{sheet.missing(name).message} {_other_way(sheet, name)}")


def _other_way(sheet: Sheet, name: str) -> str:
    """What more is needed to find a safe stress from a strength."""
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
    elif "fos" in sheet and "S_yt" in sheet:
        if name == "sigma_t":
            sheet.let("sigma_t = S_yt/fos")
        else:
            _derive(sheet, "sigma_t")
            sheet.let(f"{name} = {_RATIOS[name]}*S_yt/fos")
    elif "fos" in sheet and _ULTIMATES[name] in sheet:
        sheet.let(f"{name} = {_ULTIMATES[name]}/fos")


def torque(sheet: Sheet, *, required: bool = True) -> bool:
    """Find `T`, with the service factor in it. Return whether the problem has a torque."""
    factor = "service_factor*" if differs(sheet, "service_factor", 1) else ""
    if "T" in sheet:
        if "power" in sheet and "speed" in sheet:
            _require_agreement(sheet)
        if factor:
            sheet.restate("T", "T_rated")
            sheet.meanings["T_rated"] = "Rated torque"
            sheet.heading("Design torque")
            sheet.let("T = service_factor*T_rated")
    elif "power" in sheet:
        sheet.require("speed")
        sheet.heading("Design torque" if factor else "Torque transmitted")
        sheet.let(f"T = {factor}60*power/(2*pi*speed)")
    elif required:
        raise SpecError("the torque is missing. Give `T`, or `power` and `speed`.")
    return "T" in sheet


def _require_agreement(sheet: Sheet) -> None:
    from_power = sheet.compute("60*power/(2*pi*speed)")
    if abs(from_power.number / sheet["T"] - 1) > 0.005:
        raise SpecError(
            f"`T` is {sheet.quantity('T')}, but `power` and `speed` give {from_power}. Leave out `T` or `power`.",
            about="T",
        )
