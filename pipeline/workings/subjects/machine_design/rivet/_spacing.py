"""Setting out the rivets of a splice across the width of a flat bar."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise

from workings.authoring.plugin import Sheet, SpecError, to_multiple

from ..shared import sizing
from . import _hole, _joint
from ._splice import times

# Of a snap head, in diameters.
_HEAD_WIDTH = 1.6
_WIDER = "Use a wider section, or fewer rivets in a row."


def minimum_width(layout: Sequence[int]) -> str:
    return times(max(layout), "min_pitch*d")


def width_with_margins(sheet: Sheet, layout: Sequence[int]) -> float:
    """What the longest row needs at the minimum pitch, with the margin that will be adopted at each side."""
    rough = _joint.rough_copy(sheet)
    _hole.margin(rough)
    pitch = to_multiple(sheet["min_pitch"] * sheet["d"], sheet["round_to"], "up")
    return (max(layout) - 1) * pitch + 2 * rough["m"]


def set_out(sheet: Sheet, layout: Sequence[int], *, may_be_crowded: bool = False) -> None:
    sheet.heading("Spacing of the rivets")
    _hole.margin(sheet)
    with sheet.unless_asked():
        room, fault = f"b >= {minimum_width(layout)}", "too narrow to form the heads"
        has_room = _joint.check_limit(sheet, room, fault, _WIDER, bars_variants=not may_be_crowded)
    _pitch(sheet, max(layout), has_room)
    if len(layout) > 1:
        _back_pitch(sheet, layout, has_room)


def _pitch(sheet: Sheet, longest: int, has_room: bool) -> None:
    gaps = longest - 1
    between_margins = (sheet["b"] - 2 * sheet["m"]) / gaps if gaps else math.inf
    fits = to_multiple(between_margins, sheet["round_to"], "down") >= sheet["min_pitch"] * sheet["d"] if gaps else False
    if _joint.may_revise(sheet, "p") and fits and between_margins < sheet["b"] / longest:
        sheet.note(f"Space the {longest} rivets of a row across the width, leaving the margin `m` at each side.")
        sheet.let(f"p = (b - 2*m)/{gaps}" if gaps > 1 else "p = b - 2*m")
    elif gaps:
        sheet.note(f"Space the {longest} rivets of a row equally across the width.")
        sheet.let(f"p = b/{longest}")
    else:
        sheet.let("p = b")
    _joint.round_pitch(sheet, "down")
    if has_room:
        with sheet.unless_asked():
            sheet.note("The side margin, from the outermost hole to the long edge, is")
            sheet.give_way("m_side")
            sheet.let(f"m_side = (b - {times(gaps, 'p')})/2" if gaps else "m_side = b/2")
            advice = f"Close the pitch to {math.floor(between_margins)} mm." if fits else _WIDER
            sheet.check("m_side >= m", verdict=("satisfactory", "too near the edge"), caution=True, if_not=advice)


def _back_pitch(sheet: Sheet, layout: Sequence[int], has_room: bool) -> None:
    # Each row is centred, so an odd row and an even one are staggered.
    stagger = min((a - b) % 2 * sheet["p"] / 2 for a, b in pairwise(layout))
    closest = sheet["min_pitch"] * sheet["d"]
    needed = math.sqrt(max(closest**2 - stagger**2, 0))
    sheet.let("p_b = back_pitch_ratio*p")
    if sheet["p_b"] < needed and _joint.may_revise(sheet, "p_b", "back_pitch_ratio"):
        sizing.say(sheet, "p_b", at_least=needed, why="raised, to keep the rivets `min_pitch*d` apart")
    else:
        sizing.say(sheet, "p_b")
    apart = math.hypot(sheet["p_b"], stagger)
    if has_room and apart <= sheet["d"]:
        raise SpecError(
            f"with a back pitch of {sheet.quantity('p_b')}, holes of {sheet.quantity('d')} in neighbouring rows "
            "overlap. Use a larger `back_pitch_ratio`.",
            about="back_pitch_ratio",
        )
    if apart < _HEAD_WIDTH * sheet["d"]:
        sheet.note("At this back pitch the heads would touch, so in practice the rows would be set wider apart.")
