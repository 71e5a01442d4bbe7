"""Records of steps whose working takes more than a formula and its substitution."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from workings.engine.datatable import DataTable
from workings.engine.steps import Check, Let, Side, Solve, Text
from workings.engine.tree import Node, Relation
from workings.engine.units import Quantity


@dataclass(frozen=True, kw_only=True)
class StagedLet(Let):
    """A formula with an `if`, a sum or a whole part in it.

    The `comparisons` leave `branch` of the formula. `collapsed` is the line with its sums added up. Where they are
    too long to stand in the line, they come first, as `totals`.
    """

    comparisons: tuple[Check, ...]
    branch: Node
    totals: tuple[Side, ...]
    collapsed: Node


@dataclass(frozen=True)
class Shown:
    """An equation on the way to a root, with the number by which later lines refer to it."""

    relation: Relation
    number: int | None = None


@dataclass(frozen=True)
class Trials:
    """Each row is a value tried for `name`, and what the two sides of `equation` then come to."""

    name: str
    equation: Relation
    rows: tuple[tuple[Quantity, float, float], ...]


Working = tuple[Text | Shown | Trials, ...]


@dataclass(frozen=True, kw_only=True)
class StagedSolve(Solve):
    """A root found by trial, or one unknown of the simultaneous equations in `system`. `working` leads up to it."""

    working: Working
    system: tuple[Relation, ...] = ()
    numeric_system: tuple[Relation, ...] = field(default=(), repr=False)


@dataclass(frozen=True)
class Between:
    """One interpolation of two: along the rows in which a column has the value `held`."""

    column: str
    held: Quantity
    line: Node
    value: Quantity


@dataclass(frozen=True, kw_only=True)
class Interpolated(Let):
    """A value between the rows of a table, at the value in `at` of each of one or two columns.

    Of several values read at one place, only the first has the `excerpt` that shows those rows.
    """

    table: DataTable
    at: Mapping[str, Quantity]
    # The formulas that gave `at`.
    sources: tuple[Node, ...]
    excerpt: DataTable | None
    first: tuple[Between, ...]
    reason: Text | None
