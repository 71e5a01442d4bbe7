"""Set formula, substitution and result on one line, wherever they fit."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from workings.notation.widths import width
from workings.page.parts import Equation, Part, Row
from workings.prose.blocks import Maths, plain_text

# In ems: a line of working, the minimum kept left of its sign, and a letter of text.
_LINE, _LEFT, _LETTER = 36.5, 2.9, 0.5


def packed(parts: Iterable[Part]) -> tuple[Part, ...]:
    done: list[Part] = []
    for part in parts:
        if not isinstance(part, Equation):
            done.append(part)
            continue
        part = _in_fewest_rows(part)
        before = done[-1] if done else None
        if isinstance(before, Equation) and (both := _run_on(before, part)):
            done[-1] = both
        else:
            done.append(part)
    return tuple(done)


def _in_fewest_rows(equation: Equation) -> Equation:
    """Where two lines are needed, the formula has the first, and the numbers stay together on the second."""
    rows: list[Row] = []
    for row in reversed(equation.rows):
        joined = _joined(row, f" {rows[-1].sign.latex}", rows[-1]) if rows and rows[-1].sign else None
        if joined and _fits(equation.left, joined):
            rows[-1] = joined
        else:
            rows.append(row)
    return replace(equation, rows=tuple(reversed(rows)))


def _run_on(relation: Equation, solved: Equation) -> Equation | None:
    """An equation and the working that solves it, as one line."""
    first, second = relation.rows[0], solved.rows[0]
    is_pair = relation.leads_on and not solved.leads_on and len(relation.rows) == len(solved.rows) == 1
    if not (is_pair and solved.left and second.sign):
        return None
    row = _joined(first, rf",\quad\text{{so }}\ {solved.left.latex} {second.sign.latex}", second)
    if row is None or not _fits(relation.left, row):
        return None
    return Equation(relation.left, (row,), relation.marks + solved.marks)


def _joined(first: Row, between: str, second: Row) -> Row | None:
    if first.after or first.remark:
        return None
    return replace(second, sign=first.sign, maths=Maths(f"{first.maths.latex}{between} {second.maths.latex}"))


def _fits(left: Maths | None, row: Row) -> bool:
    """A remark is not counted: it moves to a line of its own if need be."""
    after = sum(width(one.latex) if isinstance(one, Maths) else _LETTER * len(plain_text((one,))) for one in row.after)
    return max(width(left.latex) if left else 0, _LEFT) + width(f"= {row.maths.latex}") + after <= _LINE
