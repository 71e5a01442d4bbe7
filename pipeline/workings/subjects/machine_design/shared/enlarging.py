"""Sizes by proportion or by strength; and where a check fails, enlarging the size. `standard` is as in `sizing`."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from contextlib import nullcontext
from dataclasses import dataclass

from workings.authoring.plugin import LENGTH, Direction, Number, Sheet, SpecError

from . import sizing

# In mm: enough to reach the next size, whatever its step.
_JUST_OVER = 0.001


@dataclass(frozen=True)
class Stress:
    """An induced stress `name` = `formula`, to be kept within the permissible stress `limit`.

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

    def find(self, sheet: Sheet, size: str) -> None:
        """Work out the size that this stress needs."""
        if "=" in self.needed:
            sheet.solve(self.needed, size, again=True)
        else:
            sheet.let(f"{size} = {self.needed}", again=True)

    def excess(self, sheet: Sheet) -> float:
        """The stress as a share of its limit."""
        return sheet.compute(self.formula).number / sheet[self.limit] if self.limit in sheet else 0


def size_inputs(sizes: Mapping[str, str]) -> list[Number]:
    """Inputs for a design's sizes, from {name: meaning}."""
    return [
        Number(size, meaning, LENGTH, help="Found, unless given.", inherited=False) for size, meaning in sizes.items()
    ]


def say_for_now(
    sheet: Sheet, size: str, *, at_least: float | None = None, why: str | None = None, standard: str | None = None
) -> None:
    """Round up a size that is still to be checked. The teacher may adopt less: only a check can call that unsafe."""
    way: Direction = "nearest" if size in sheet.adoptions else "up"
    sizing.say(sheet, size, way, standard=standard, at_least=at_least, why=why)


def proportion(sheet: Sheet, formula: str, *, at_least: float | None = None, standard: str | None = None) -> None:
    """A size by rule of thumb, unless it is given."""
    size = formula.partition("=")[0].strip()
    if size not in sheet.givens:
        sheet.let(formula)
    say_for_now(sheet, size, at_least=at_least, standard=standard)


def by_strength(sheet: Sheet, size: str, stress: Stress, *, standard: str | None = None) -> None:
    """Find a size from a stress or, if the size is given, check that stress."""
    if size in sheet.givens:
        stress.check(sheet)
    else:
        stress.find(sheet, size)
        _say_enough(sheet, size, [stress], standard)


def larger_of(sheet: Sheet, size: str, *, standard: str | None = None, **stresses: Stress) -> None:
    """As `by_strength`, for a size that must meet several stresses, each named by its way of failing."""
    if size in sheet.givens:
        for stress in stresses.values():
            stress.check(sheet)
        return
    for way, stress in stresses.items():
        stress.find(sheet, f"{size}_{way}")
    sheet.govern(size, "max", {f"{size}_{way}": way for way in stresses})
    sizing.say(sheet, size, standard=standard)


def require_larger(sheet: Sheet, outer: str, inner: str) -> None:
    """Refuse a chosen size that leaves no metal round the part inside it."""
    if sheet[outer] <= sheet[inner]:
        raise SpecError(
            f"`{outer}` is {sheet.quantity(outer)}, but it must be more than `{inner}`, which is "
            f"{sheet.quantity(inner)}. Choose a larger size, or leave it to be found.",
            about=outer,
        )


def settle(
    sheet: Sheet, size: str, *stresses: Stress, sized_by: Collection[Stress] = (), standard: str | None = None
) -> None:
    """Check the stresses that test a size, and enlarge it until all pass.

    A size that the teacher or a student has fixed stays as it is, and is reported if it is unsafe. The stresses under
    `sized_by` have just given the size, so they print only if they are asked for or fail, as do all after enlarging.
    """
    is_free = not sheet.is_fixed(size)
    failed = []
    for stress in stresses:
        with sheet.unless_asked() if stress in sized_by and size not in sheet.givens else nullcontext():
            if not stress.check(sheet, trial=is_free):
                failed.append(stress)
    if not (failed and is_free):
        return
    _enlarge(sheet, size, failed, standard)
    for stress in stresses:
        with sheet.unless_asked():
            stress.check(sheet)


def _enlarge(sheet: Sheet, size: str, failed: Sequence[Stress], standard: str | None) -> None:
    """The worst stress goes first, as the size that it needs usually serves the others too."""
    for index, stress in enumerate(sorted(failed, key=lambda stress: -stress.excess(sheet))):
        if index and stress.excess(sheet) <= 1:
            continue
        sheet.note(f"Increase `{size}`, so that `{stress.name} = {stress.limit}`.")
        stress.find(sheet, size)
    _say_enough(sheet, size, failed, standard)


def _say_enough(sheet: Sheet, size: str, stresses: Sequence[Stress], standard: str | None) -> None:
    """The printed figures can hide a need that lies just above a whole size, which matters in a thin ring."""
    sizing.say(sheet, size, standard=standard)
    if not (sheet.is_fixed(size) or all(sheet.holds(f"{stress.formula} <= {stress.limit}") for stress in stresses)):
        why = "as that size is just too small"
        sizing.say(sheet, size, standard=standard, at_least=sheet[size] + _JUST_OVER, why=why)
