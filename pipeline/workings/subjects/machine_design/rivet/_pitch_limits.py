"""The limits that the boiler rules set on the pitch of a continuous joint."""

from __future__ import annotations

from workings.authoring.plugin import Row, Sheet, SpecError, table

from . import _joint


def pitch_constants(sheet: Sheet) -> dict[int, Row]:
    """The table's rows that cover this kind of joint, by rivets per pitch."""
    rows = table("pitch-constant").sizes("rivets_per_pitch")
    return {int(rivets): row for rivets, row in rows if row[pitch_column(sheet)] is not None}


def pitch_column(sheet: Sheet) -> str:
    return sheet.choice("joint").replace("-", "_")


def maximum_pitch(sheet: Sheet, rivets: int) -> None:
    """`p_max`, with so many rivets in one pitch."""
    constant = "pitch_factor" if "pitch_factor" in sheet else "C"
    if constant == "C":
        constants, joint = pitch_constants(sheet), _joint.JOINT.options[sheet.choice("joint")]
        if rivets not in constants:
            raise SpecError(
                f"the table of maximum pitches covers a {joint} with up to {max(constants)} rivets in a pitch, "
                f"but this one has {rivets}. Use fewer rows, or give the constant as `pitch_factor`.",
                about="rows",
            )
        why = f"for {rivets} rivet{'s' if rivets > 1 else ''} per pitch in a {joint}"
        sheet.look_up(table("pitch-constant"), constants[rivets], {"C": pitch_column(sheet)}, why, again=True)
    sheet.let(f"p_max = {constant}*t + pitch_constant", again=True)


def minimum_pitch(sheet: Sheet) -> None:
    if _joint.is_alternate(sheet) and "p_min" not in sheet:
        sheet.note("The inner rivets are only `p/2` apart, so the minimum pitch is doubled.")
    sheet.let(f"p_min = {'2*' if _joint.is_alternate(sheet) else ''}min_pitch*d", again=True)


def check_not_wide(sheet: Sheet, advice: str, *, trial: bool = False) -> bool:
    return _joint.check_limit(sheet, "p <= p_max", "too wide for a leak-proof joint", advice, trial=trial)


def check_not_close(sheet: Sheet, advice: str, *, trial: bool = False) -> bool:
    return _joint.check_limit(sheet, "p >= p_min", "too close to form the heads", advice, trial=trial)
