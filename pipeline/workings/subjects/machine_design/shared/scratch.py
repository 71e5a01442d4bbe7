"""Trial working that is never printed."""

from __future__ import annotations

from workings.authoring.plugin import Sheet


def scratch_copy(sheet: Sheet) -> Sheet:
    """A sheet with the same values and adopted sizes, whose lines go nowhere."""
    copy = Sheet(sheet.precision, sheet.adoptions, conventions=sheet.conventions)
    copy.results, copy.givens = dict(sheet.results), set(sheet.givens)
    copy.defaults, copy.meanings = dict(sheet.defaults), dict(sheet.meanings)
    return copy
