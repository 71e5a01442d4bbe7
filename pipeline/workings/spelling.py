"""Tell a misspelling of a name from another name. A hint that names another thing leads to a wrong answer."""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import islice

_LONGEST = 80
_MOST_KNOWN = 2000
# One letter apart from others of their kind, and never a slip for them.
_GREEK = frozenset(["beta", "zeta", "eta", "theta", "phi", "psi", "chi", "rho", "tau"])


def meant(typed: str, known: Iterable[str]) -> str | None:
    """The one known name that `typed` misspells. Of two that are equally near, neither can be trusted."""
    found: dict[int, list[str]] = {}
    for name in dict.fromkeys(islice(known, _MOST_KNOWN)):
        slips = _slips(typed[:_LONGEST], name)
        if slips is not None:
            found.setdefault(slips, []).append(name)
    nearest = found[min(found)] if found else []
    if len(nearest) > 1:
        nearest = [name for name in nearest if name.islower() == typed.islower()]
    return nearest[0] if len(nearest) == 1 else None


def _slips(typed: str, name: str) -> int | None:
    """How many slips of the finger lie between them, if every part of one can stand for that part of the other."""
    typed_parts, parts = _parts(typed), _parts(name)
    if "".join(typed_parts) == "".join(parts):
        return 0
    if len(typed_parts) != len(parts):
        return _joined_slips(typed_parts, parts)
    total = 0
    for typed_part, part in zip(typed_parts, parts, strict=True):
        slips = _slips_in_part(typed_part, part)
        if slips is None:
            return None
        total += slips
    return total


def _joined_slips(typed_parts: list[str], parts: list[str]) -> int | None:
    """Words run together or split. Subscripts and numbers are too short to be told from slips."""
    if any(len(part) <= 2 or part.isdigit() for part in (*typed_parts, *parts)):
        return None
    return _slips_in_part("".join(typed_parts), "".join(parts))


def _parts(name: str) -> list[str]:
    return re.findall(r"\d+|[^\W\d_]+", name.lower())


def _slips_in_part(typed: str, part: str) -> int | None:
    if typed == part:
        return 0
    if typed.isdigit() or part.isdigit() or (typed in _GREEK and part in _GREEK):
        return None
    if sorted(typed) == sorted(part) and _distance(typed, part) == 1:
        return 1
    # Each letter of a subscript or a short symbol has a meaning.
    if len(typed) <= 2 or len(part) <= 1 or (typed[0] != part[0] and typed != part[1:]):
        return None
    # Among words of three letters, a changed letter makes another word, unless a Greek name is being spelt by ear.
    if len(typed) == len(part) == 3 and part not in _GREEK:
        return None
    allowed = 1 if max(len(typed), len(part)) <= 5 else 2
    if abs(len(typed) - len(part)) > allowed:
        return None
    slips = _distance(typed, part)
    return slips if slips <= allowed else None


def _distance(first: str, second: str) -> int:
    """Letters added, dropped, changed or swapped."""
    rows = [list(range(len(second) + 1))]
    for i, one in enumerate(first, 1):
        row = [i]
        for j, other in enumerate(second, 1):
            cost = min(rows[-1][j] + 1, row[-1] + 1, rows[-1][j - 1] + (one != other))
            if i > 1 and j > 1 and one == second[j - 2] and other == first[i - 2]:
                cost = min(cost, rows[-2][j - 2] + 1)
            row.append(cost)
        rows.append(row)
    return rows[-1][-1]
