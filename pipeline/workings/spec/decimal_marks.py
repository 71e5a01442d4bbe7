"""Whether a table's `12.500` and `12,500` are twelve and a half or twelve thousand: its other cells tell."""

from __future__ import annotations

import re
from collections.abc import Sequence

from workings.errors import Place, SpecError
from workings.spec.workbooks import Number

Cells = Sequence[tuple[Place, str]]

_DIGITS = re.compile(r"[-+−]?\s*(\d+(?:[., \u00a0\u202f]\d+)*)")
_EITHER = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_NAMES = {",": "commas", ".": "points"}


def has_decimal_comma(column: Cells, table: Cells, by_course: bool, is_foreign: bool, doubts: list[SpecError]) -> bool:
    """The column's own cells decide, then the table's, then the course. Semicolons make a file `is_foreign`."""
    unsure = next(((place, cell) for place, cell in column if _EITHER.fullmatch(_digits(cell))), None)
    if unsure is None:
        return by_course
    usual = "," if by_course else "."
    shown = _marks_shown(column) or _marks_shown(table)
    mark = next(iter(shown)) if len(shown) == 1 else usual
    if len(shown) > 1:
        reason = f"the table has both decimal commas (`{shown[',']}`) and points (`{shown['.']}`)"
    elif mark != usual:
        reason = f"the table has decimal {_NAMES[mark]} (`{shown[mark]}`), unlike the course"
    elif is_foreign and not shown and not by_course:
        reason = "a file with semicolons often has decimal commas, but this one shows none"
    else:
        return by_course
    place, cell = unsure
    read_as = re.sub(r"[.,]", lambda found: "." if found[0] == mark else "", _digits(cell))
    fix = "Write thousands with no separator, and see that `decimal_comma` in course.yaml is right."
    doubts.append(SpecError(f"{reason}. `{cell}` is read as {float(read_as):g}, and its like so too. {fix}", place))
    return mark == ","


def _digits(cell: str) -> str:
    found = None if isinstance(cell, Number) else _DIGITS.match(cell)
    return found[1] if found else ""


def _marks_shown(cells: Cells) -> dict[str, str]:
    """Each decimal mark that some cell leaves in no doubt, with that cell."""
    shown: dict[str, str] = {}
    for _, cell in cells:
        digits = _digits(cell)
        marks = re.findall(r"[.,]", digits)
        if marks and not _EITHER.fullmatch(digits):
            # A mark that comes twice parts thousands.
            mark = marks[-1] if marks.count(marks[-1]) == 1 else ",.".replace(marks[-1], "")
            shown.setdefault(mark, cell)
    return shown
