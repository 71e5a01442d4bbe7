"""The belt tensions on a shaft's pulleys, from the torque or from a tension that is given."""

from __future__ import annotations

from workings.authoring.plugin import ANGLE, Quantity, Sheet, SpecError

from ..shared import belt_friction


def needs_torque(sheet: Sheet, at: str) -> bool:
    """Any two of the tight side, the slack side and their ratio settle a belt. With fewer, the torque does."""
    has_ratio = f"n_{at}" in sheet or f"mu_{at}" in sheet
    return [f"T_1_{at}" in sheet.givens, f"T_2_{at}" in sheet.givens, has_ratio].count(True) < 2


def belt_load(sheet: Sheet, at: str, *, explain: bool) -> None:
    ratio, tight, slack = f"n_{at}", f"T_1_{at}", f"T_2_{at}"
    sheet.heading(f"Belt tensions at pulley {at}")
    if tight in sheet and slack in sheet:
        _require_agreement(sheet, at)
    elif not needs_torque(sheet, at):
        _ratio(sheet, at)
        sheet.let(f"{slack} = {tight}/{ratio}" if tight in sheet else f"{tight} = {ratio}*{slack}")
    elif tight in sheet or slack in sheet:
        sheet.solve(f"T = ({tight} - {slack})*D_{at}/2")
        if sheet[slack] <= 0:
            raise SpecError(f"`T_1` on pulley {at} is too small to transmit the torque. Raise it.", about="loads")
    else:
        if explain:
            sheet.note(f"Put `{tight} = {ratio}*{slack}` in `T = ({tight} - {slack})*D_{at}/2`.")
        _ratio(sheet, at)
        sheet.let(f"{slack} = 2*T/(D_{at}*({ratio} - 1))")
        sheet.let(f"{tight} = {ratio}*{slack}")
    sheet.let(f"P_{at} = {tight} + {slack}")


def _ratio(sheet: Sheet, at: str) -> None:
    if f"n_{at}" in sheet:
        if f"mu_{at}" in sheet:
            raise SpecError(f"pulley {at} has both `mu` and `ratio`. Give one or the other.", about="loads")
        return
    if f"theta_{at}" not in sheet:
        sheet.assume(f"theta_{at}", Quantity(180, ANGLE))
    belt_friction.tension_ratio(sheet, f"n_{at}", f"mu_{at}", f"theta_{at}")


def _require_agreement(sheet: Sheet, at: str) -> None:
    ratio = sheet[f"T_1_{at}"] / sheet[f"T_2_{at}"]
    if ratio <= 1:
        raise SpecError(f"on pulley {at}, `T_1` is the tight side, so it must be more than `T_2`.", about="loads")
    if f"n_{at}" in sheet and abs(sheet[f"n_{at}"] / ratio - 1) > 0.005:
        raise SpecError(
            f"the tensions on pulley {at} are not in its `ratio`. Leave out one of the three.", about="loads"
        )


def torque(sheet: Sheet, tensioned: list[str]) -> None:
    """Find a missing torque from the belts whose tensions are known. The largest is that of the driving belt."""
    formulas = {at: f"(T_1_{at} - T_2_{at})*D_{at}/2" for at in tensioned if f"D_{at}" in sheet}
    if not formulas:
        return
    at = max(formulas, key=lambda at: sheet.compute(formulas[at]).number)
    if "T" not in sheet:
        factor = "service_factor*" if sheet.differs("service_factor", 1) else ""
        sheet.heading("Design torque" if factor else "Torque transmitted")
        sheet.let(f"T = {factor}{formulas[at]}")
    elif (own := sheet.compute(formulas[at])).number > 1.02 * sheet["T"]:
        sheet.warn(
            f"the belt on pulley {at} gives a torque of {own}, but the shaft is designed for {sheet.quantity('T')}."
        )
