"""Steps that are worked, but printed only where they are asked for, needed or failing."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import fields, is_dataclass, replace
from functools import cache
from itertools import groupby

from workings.engine.datatable import DataTable
from workings.engine.steps import (
    Adopt,
    Assume,
    Check,
    Figure,
    Let,
    LookUp,
    Override,
    Side,
    Step,
    Table,
    Text,
    names_found,
)
from workings.engine.tree import Measured, Number, Symbol
from workings.engine.units import Quantity

_FORMULA = re.compile("`([^`]+)`")
_NAME = re.compile(r"[A-Za-z]\w*")


def unprinted(steps: Sequence[Step], asked: Collection[str]) -> frozenset[int]:
    """The places of the steps that the page leaves out. An aside is printed whole or not at all."""
    if not any(_aside(step) for step in steps):
        return frozenset()
    hidden: set[int] = set()
    wanted, used_on_page, used_aside = set(asked), set[str](), set[str]()
    runs = [(aside, list(run)) for aside, run in groupby(range(len(steps)), key=lambda index: _aside(steps[index]))]
    for aside, run in reversed(runs):
        own = [steps[index] for index in run]
        each_uses = [names_used(step) for step in own]
        used = set[str]().union(*each_uses)
        if aside and not any(_must_be_seen(step) or wanted.intersection(names_found(step)) for step in own):
            hidden.update(index for index in run if not isinstance(steps[index], Assume))
            used_aside |= used
            continue
        used_on_page |= used
        for step, uses in zip(reversed(own), reversed(each_uses), strict=True):
            wanted = wanted.difference(names_found(step)).union(uses)
    idle = used_aside - used_on_page - set(asked)
    hidden.update(index for index, step in enumerate(steps) if isinstance(step, Assume) and step.name in idle)
    return frozenset(hidden)


def as_quoted(step: Step, printed: Sequence[Step], asked: Collection[str]) -> Step:
    """A look-up made `if_used`, without the values that the page has no use for. If it uses none, all stay."""
    if not (isinstance(step, LookUp) and step.if_used):
        return step
    used = set(asked).union(*map(names_used, printed))
    return replace(step, values=tuple(pair for pair in step.values if pair[0] in used) or step.values)


def _aside(step: Step) -> int:
    return getattr(step, "aside", 0)


def _must_be_seen(step: Step) -> bool:
    """A failure, or a value that the teacher or a student chose. The condition of a branch is no failure."""
    if isinstance(step, Check):
        return not (step.passed or step.decides)
    return isinstance(step, Override) or (isinstance(step, Adopt) and step.by_teacher)


def names_used(step: Step) -> set[str]:
    """The earlier values that a step shows or builds on."""
    if isinstance(step, Adopt | Override):
        return {step.name}
    if isinstance(step, Figure) or (isinstance(step, Table) and step.summarises):
        return set()
    names = _names_within(step)
    # A formula may build on the earlier value of its own name. An equation's unknown has none.
    return names if isinstance(step, Let) else names.difference(names_found(step))


def _names_within(step: Step) -> set[str]:
    names: set[str] = set()
    waiting: list[object] = [step]
    while waiting:
        part = waiting.pop()
        if isinstance(part, tuple):
            waiting += part
        elif isinstance(part, Symbol):
            names.add(part.name)
        elif isinstance(part, Text):
            names.update(part.values)
            for formula in _FORMULA.findall(part.source) if part.has_formulas else ():
                names.update(_NAME.findall(formula))
        else:
            kind: type = type(part)
            for name in _inner_fields(kind):
                waiting.append(getattr(part, name))
    return names


@cache
def _inner_fields(kind: type) -> tuple[str, ...]:
    """Those of a record that may hold names."""
    if not is_dataclass(kind) or issubclass(kind, Quantity | DataTable | Number | Measured):
        return ()
    names = [one.name for one in fields(kind) if one.type not in ("str", "bool", "int", "float", "Quantity")]
    # A line with its numbers put in has no name that its formula lacks.
    return tuple(name for name in names if not (name == "substituted" and issubclass(kind, Let | Side)))
