"""The checks of a coupling's parts, and the revision of a size that fails one."""

from __future__ import annotations

from contextlib import AbstractContextManager, nullcontext

from workings.authoring.plugin import Sheet

from ..shared.enlarging import Stress, settle


def if_limited(sheet: Sheet, *stresses: Stress) -> AbstractContextManager[None]:
    """In a design, a stress with no permissible value decides nothing, so it prints only if it is asked for."""
    is_idle = "tau" in sheet and not any(stress.limit in sheet for stress in stresses)
    return sheet.unless_asked() if is_idle else nullcontext()


def fails(sheet: Sheet, stress: Stress) -> bool:
    return stress.limit in sheet and not sheet.holds(f"{stress.formula} <= {stress.limit}")


def check(sheet: Sheet, size: str, stress: Stress, heading: str, note: str = "") -> None:
    """A step that checks one stress. Under `revise`, it enlarges `size` if the stress is too high."""
    with if_limited(sheet, stress):
        sheet.heading(heading)
        if note:
            sheet.note(note)
        if not (sheet.conventions.revise and fails(sheet, stress)):
            stress.check(sheet)
            return
    settle(sheet, size, stress)
