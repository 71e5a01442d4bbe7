"""Check a size; where it fails, enlarge it and check again."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from workings.engine.sheet import Sheet
from workings.procedures import common


@dataclass(frozen=True)
class Stress:
    """A stress `name` = `formula`, to be kept within the safe stress `limit`.

    `needed` is the size at which it just reaches the limit: a formula, or an equation to be solved for the size.
    """

    name: str
    formula: str
    limit: str
    needed: str = ""

    def check(self, sheet: Sheet, *, trial: bool = False, caution: str | None = None) -> bool:
        """Find the stress, and compare it if its limit is known. `caution` is what to say of one that may stand."""
        sheet.let(f"{self.name} = {self.formula}", again=self.name not in sheet.givens)
        if self.limit not in sheet:
            return True
        return sheet.check(f"{self.name} <= {self.limit}", trial=trial, caution=bool(caution), if_not=caution)

    def excess(self, sheet: Sheet) -> float:
        """The stress as a share of its limit."""
        return sheet.compute(self.formula).number / sheet[self.limit] if self.limit in sheet else 0


def settle(sheet: Sheet, size: str, *stresses: Stress) -> bool:
    """Check the stresses that test a size, and enlarge it until all pass. Return whether it was enlarged.

    A size that the teacher or a student has fixed stays as it is, and is reported if it is unsafe.
    """
    is_free = not sheet.is_fixed(size)
    failed = [stress for stress in stresses if not stress.check(sheet, trial=is_free)]
    if not (failed and is_free):
        return False
    _enlarge(sheet, size, failed)
    sheet.note(f"Check again with `{size}` = {{{{ {size} }}}}.")
    for stress in stresses:
        stress.check(sheet)
    return True


def _enlarge(sheet: Sheet, size: str, failed: Sequence[Stress]) -> None:
    """The worst stress goes first, as the size that it needs usually serves the others too."""
    for index, stress in enumerate(sorted(failed, key=lambda stress: -stress.excess(sheet))):
        if index and stress.excess(sheet) <= 1:
            continue
        sheet.note(f"Enlarge `{size}` until `{stress.name}` comes down to `{stress.limit}`.")
        if "=" in stress.needed:
            sheet.solve(stress.needed, size, again=True)
        else:
            sheet.let(f"{size} = {stress.needed}", again=True)
    common.say(sheet, size)
