"""The end of a rod that a cotter passes through, and the thickness of that cotter."""

from __future__ import annotations

from workings.authoring.plugin import Sheet, SpecError

from ..shared import enlarging, sizing
from ..shared.enlarging import Stress
from . import _stresses as stresses

RESULTS = {"d_2_tension": "Diameter for tension", "d_2_crushing": "Diameter for crushing"}


def design(sheet: Sheet, part: str, *, by_proportions: bool) -> None:
    """Find `d_2` and `t`. `part` is what this joint calls the end."""
    sheet.heading(f"Diameter of the {part}" + ("" if "t" in sheet else " and thickness of the cotter"))
    if by_proportions and "t" not in sheet:
        enlarging.proportion(sheet, "t = 0.31*d")
    sized_by: tuple[Stress, ...] = ()
    if "d_2" not in sheet:
        if "t" in sheet:
            sheet.note(f"The {part} may fail in tension across the slot, or in crushing against the cotter.")
            stresses.SPIGOT_TENSION.find(sheet, "d_2")
            sized_by = (stresses.SPIGOT_TENSION,)
        else:
            sheet.note(
                f"The {part} may fail in tension across the slot, on the area `pi*d_2^2/4 - d_2*t`, or in crushing, "
                "on the area `d_2*t`. Put `t = d_2/4` in each."
            )
            sheet.solve("P = (pi/4 - 1/4)*d_2_tension^2*sigma_t")
            sheet.solve("P = d_2_crushing^2/4*sigma_c")
            sheet.govern("d_2", "max", {"d_2_tension": "tension", "d_2_crushing": "crushing"})
            sized_by = (stresses.SPIGOT_TENSION, stresses.SPIGOT_CRUSHING)
        sizing.say(sheet, "d_2")
    if "t" not in sheet:
        enlarging.proportion(sheet, "t = d_2/4")
    if sheet.holds("t >= pi/4*d_2"):
        if sheet.is_fixed("d_2"):
            raise SpecError(
                f"a slot {sheet.quantity('t')} wide leaves nothing of a {part} of {sheet.quantity('d_2')}. "
                "Make `d_2` about four times `t`.",
                about="d_2",
            )
        sheet.note(f"The slot is too wide for this {part}, so `d_2` is found again from tension.")
        enlarging.by_strength(sheet, "d_2", stresses.SPIGOT_TENSION)
    enlarging.settle(sheet, "d_2", stresses.SPIGOT_TENSION, stresses.SPIGOT_CRUSHING, sized_by=sized_by)
