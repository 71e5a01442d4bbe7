"""The rivets round a boiler's circumferential joint: their number, rows and pitch, by each of three ways."""

from __future__ import annotations

import math

from workings.authoring.plugin import Quantity, Sheet, SpecError, to_multiple

from . import _hole, _joint, _pitch_limits

_MORE_RIVETS = "Use more rivets, at a closer pitch."
_FEWER_IN_A_ROW = "Use more rows, or larger rivets."
_MOST_ENLARGEMENTS = 3


def from_rows(sheet: Sheet) -> None:
    _number_of_rivets(sheet)
    sheet.heading("Pitch of the rivets")
    sheet.note("Each row lies along the mean circumference of the shell.")
    _share_among_rows(sheet)
    may_enlarge = _joint.may_revise(sheet, "d", "n", "n_row", "p")
    if not may_enlarge:
        _joint.require_plate_between_holes(sheet, _FEWER_IN_A_ROW)
    fitting = math.floor(sheet.compute("pi*(D + t)/p").number)
    if sheet.is_fixed("p") and fitting > sheet["n_row"]:
        sheet.note(f"At this closer pitch a row holds {fitting} rivets, which is more than it needs.")
    _limits(sheet)
    for _ in range(_MOST_ENLARGEMENTS if may_enlarge else 0):
        if sheet.holds("p >= p_min"):
            break
        _pitch_limits.check_not_close(sheet, "", trial=True)
        _larger_rivets(sheet)
    _pitch_limits.check_not_close(sheet, _FEWER_IN_A_ROW)
    may_add = _joint.may_revise(sheet, "n_row", "p") and sheet["p_min"] < sheet["p_max"]
    if not _pitch_limits.check_not_wide(sheet, _MORE_RIVETS, trial=may_add) and may_add:
        sheet.note("So use more rivets than are needed for strength.")
        sheet.let("n_row = pi*(D + t)/p_max", again=True)
        _space_evenly(sheet)
        with sheet.unless_asked():
            _pitch_limits.check_not_close(sheet, _FEWER_IN_A_ROW)


def from_efficiency(sheet: Sheet) -> None:
    _number_of_rivets(sheet)
    sheet.heading("Pitch of the rivets")
    sheet.note("The tearing efficiency is `eta_c = (p - d)/p`, so")
    sheet.let("p = d/(1 - eta_c)")
    closest = sheet.compute("min_pitch*d").number
    if _joint.may_revise(sheet, "p") and to_multiple(sheet["p"], sheet["round_to"], "up") < closest:
        _joint.round_pitch(sheet, at_least=closest, why="raised to the minimum pitch")
    else:
        _joint.round_pitch(sheet)
    _joint.require_plate_between_holes(sheet)
    if sheet["p"] > math.pi * sheet["D"]:
        raise SpecError(f"a pitch of {sheet.quantity('p')} is longer than the joint. Lower `eta_c`.", about="eta_c")
    sheet.heading("Number of rows")
    sheet.note("Each row lies along the mean circumference of the shell.")
    sheet.let("n_row = pi*(D + t)/p")
    _joint.whole_number(sheet, "n_row", "down")
    _rows_to_hold(sheet, "eta_c", "Lower `eta_c`, or give a larger `d`.")
    _limits(sheet)
    _add_rows_for_pitch(sheet)
    _pitch_limits.check_not_wide(sheet, _MORE_RIVETS)
    _pitch_limits.check_not_close(sheet, "Design for a higher efficiency.")


def from_count(sheet: Sheet) -> None:
    """The rows are found, or checked, only if the rivets' load and permissible stress are known."""
    sheet.heading("Pitch of the rivets")
    sheet.note("The row lies along the mean circumference of the shell.")
    sheet.let("p = pi*(D + t)/n_row")
    _joint.require_plate_between_holes(sheet, "Use fewer rivets in a row.", about="n_row")
    if "tau" in sheet and "pressure" in sheet:
        _number_of_rivets(sheet)
        if "rows" in sheet:
            sheet.check("rows*n_row >= n", if_not="Use more rows.")
        else:
            _rows_to_hold(sheet, "n_row", "Use more rivets in a row, or a larger `d`.")
    if "rows" in sheet:
        _limits(sheet)
        _pitch_limits.check_not_wide(sheet, _MORE_RIVETS)
        _pitch_limits.check_not_close(sheet, "Use fewer rivets in a row.")


def _number_of_rivets(sheet: Sheet) -> None:
    sheet.heading("Number of rivets")
    sheet.note(
        "The rivets, in single shear, resist the load on the end plate: `n*(pi/4)*d^2*tau = (pi/4)*D^2*pressure`."
    )
    _count(sheet)


def _count(sheet: Sheet) -> None:
    sheet.let("n = D^2*pressure/(d^2*tau)", again=True)
    _joint.whole_number(sheet, "n")


def _share_among_rows(sheet: Sheet) -> None:
    sheet.let("n_row = n/rows" if sheet["rows"] > 1 else "n_row = n", again=True)
    _space_evenly(sheet)


def _space_evenly(sheet: Sheet) -> None:
    _joint.whole_number(sheet, "n_row")
    sheet.let("p = pi*(D + t)/n_row", again=True)
    _joint.round_pitch(sheet, "down", why="rounded down")


def _larger_rivets(sheet: Sheet) -> None:
    """The pitch grows as the square of the diameter, and its minimum only as the diameter."""
    sheet.note("So use fewer and larger rivets. The diameter at which `p = min_pitch*d` is")
    last = sheet["d"]
    sheet.let(f"d = min_pitch*D^2*pressure/(pi*(D + t)*{'rows*' if sheet['rows'] > 1 else ''}tau)", again=True)
    _hole.adopt(sheet, at_least=last + 0.1)
    _count(sheet)
    _share_among_rows(sheet)
    _pitch_limits.minimum_pitch(sheet)


def _rows_to_hold(sheet: Sheet, about: str, advice: str) -> None:
    sheet.let("rows = n/n_row")
    rows, most = _joint.whole_number(sheet, "rows"), max(_pitch_limits.pitch_constants(sheet))
    if rows > most and "pitch_factor" not in sheet and not sheet.is_fixed("rows"):
        raise SpecError(
            f"the rivets would need {rows} rows, but the table of maximum pitches stops at {most}. {advice}",
            about=about,
        )


def _limits(sheet: Sheet) -> None:
    sheet.heading("Limits of the pitch")
    _pitch_limits.minimum_pitch(sheet)
    _pitch_limits.maximum_pitch(sheet, int(sheet["rows"]))


def _add_rows_for_pitch(sheet: Sheet) -> None:
    """More rows allow a wider pitch."""
    if "pitch_factor" in sheet or sheet.is_fixed("rows"):
        return
    most, calculated = max(_pitch_limits.pitch_constants(sheet)), sheet.results["rows"].calculated
    while not sheet.holds("p <= p_max") and sheet["rows"] < most:
        _pitch_limits.check_not_wide(sheet, "", trial=True)
        sheet.state("rows", Quantity(sheet["rows"] + 1), "More rows allow a wider pitch, so try", again=True)
        sheet.amend("rows", sheet.quantity("rows"), calculated)
        _pitch_limits.maximum_pitch(sheet, int(sheet["rows"]))
    if not (sheet.holds("p <= p_max") or sheet.is_fixed("p")):
        raise SpecError(
            f"that efficiency needs a pitch of {sheet.quantity('p')}, which is more than the boiler rules allow even "
            f"with {most} rows. Lower `eta_c`.",
            about="eta_c",
        )
