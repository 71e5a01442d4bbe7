"""The names by which a procedure weights its steps for marks."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from fnmatch import fnmatchcase

from workings.engine import tree
from workings.engine.steps import Check, Figure, Step, Table, names_found


def step_keys(steps: Sequence[Step]) -> list[tuple[str, ...]]:
    """What each step answers to: the results that it finds, or `check:NAME`, `table:NAME` or `figure:NAME`.

    A check is known by the first name in it, and a table by the next result that is found.
    """
    keys: list[tuple[str, ...]] = []
    next_found = ""
    for step in reversed(steps):
        if isinstance(step, Check):
            names = tree.names_in(step.left.formula, step.right.formula)
            keys.append((f"check:{names[0] if names else ''}",))
        elif isinstance(step, Figure):
            keys.append(() if step.in_question else (f"figure:{step.name}",))
        elif found := names_found(step):
            keys.append(found)
            next_found = found[0]
        else:
            keys.append((f"table:{next_found}",) if isinstance(step, Table) and not step.summarises else ())
    return keys[::-1]


def weights_by_key(steps: Sequence[Step], declared: Mapping[str, float]) -> dict[str, float]:
    """A weight for each key of these steps. A pattern's weight is shared by the keys that only it matches.

    A figure that is not named is left out, and so keeps the usual share of a sketch.
    """
    keys = list(dict.fromkeys(key for own in step_keys(steps) for key in own))
    weights = {key: float(declared[key]) for key in keys if key in declared}
    for pattern, weight in declared.items():
        if "*" in pattern or "?" in pattern:
            matched = [key for key in keys if key not in weights and _matches(key, pattern)]
            weights |= {key: weight / len(matched) for key in matched}
    return {key: weights.get(key, 0) for key in keys if key in weights or not key.startswith("figure:")}


def _matches(key: str, pattern: str) -> bool:
    return (":" in key) == (":" in pattern) and fnmatchcase(key, pattern)


def renamed_key(key: str, new_names: Mapping[str, str]) -> str:
    kind, colon, name = key.rpartition(":")
    return key if kind == "figure" else kind + colon + new_names.get(name, name)
