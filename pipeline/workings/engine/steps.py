"""The immutable records of a solution. Renderers see only these."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from workings.engine.datatable import DataTable
from workings.engine.numbers import Direction
from workings.engine.tree import Node, Operator, Relation
from workings.engine.units import Quantity, Unit, Value
from workings.errors import Place


@dataclass(frozen=True)
class Text:
    """Markdown, with the values of its `{{ name }}` placeholders.

    In text that a procedure wrote, backticks hold formulas, which print in the sheet's own symbols.
    """

    source: str
    values: Mapping[str, Value] = field(default_factory=dict)
    has_formulas: bool = False
    place: Place | None = None


@dataclass(frozen=True)
class Omissible:
    """Neighbouring steps with one `aside`, other than 0, print only if they are asked for, needed or failing."""

    aside: int = field(default=0, kw_only=True, repr=False)


@dataclass(frozen=True)
class Given:
    """A value as it was typed, and as it is used."""

    name: str
    typed: Value
    value: Value
    # Its line, if it is a formula of other givens.
    worked: Let | None = None


@dataclass(frozen=True)
class Assume(Omissible):
    name: str
    value: Value
    reason: Text | None = None
    # A fixed number that a formula shows, as the 6 of d = 6√t.
    in_formula: bool = False


@dataclass(frozen=True)
class Heading(Omissible):
    title: Text


@dataclass(frozen=True)
class Note(Omissible):
    """`table` is one from which the words take their constants."""

    text: Text
    table: DataTable | None = None


@dataclass(frozen=True)
class Let(Omissible):
    """`substituted` gives `value`. `governs` is the winning argument of a min or max."""

    name: str
    formula: Node
    substituted: Node
    value: Quantity
    empirical: tuple[tuple[str, Unit], ...] = ()
    governs: Node | None = None


@dataclass(frozen=True)
class Govern(Let):
    """The minimum or maximum of named results; `label` says in words which one it is."""

    label: str = ""


@dataclass(frozen=True)
class Tabulated(Omissible):
    """A formula over the lists in `columns`, worked once for each of their elements."""

    name: str
    formula: Node
    columns: tuple[tuple[str, tuple[Quantity, ...]], ...]
    rows: tuple[Let, ...]

    @property
    def value(self) -> tuple[Quantity, ...]:
        return tuple(row.value for row in self.rows)

    @property
    def element_names(self) -> list[str]:
        """A student's value for the second element of `n` goes by the name `n_2`."""
        return [f"{self.name}_{index + 1}" for index in range(len(self.rows))]


@dataclass(frozen=True)
class Solve(Omissible):
    """An equation solved for `name`.

    A rearranged one has `formula` and `substituted`. A quadratic has `numeric`, `quadratic` and `substituted`.
    One solved by trial has `numeric`, and is a StagedSolve.
    """

    name: str
    equation: Relation
    value: Quantity
    formula: Node | None = None
    substituted: Node | None = None
    numeric: Relation | None = None
    quadratic: Relation | None = None


@dataclass(frozen=True)
class Adopt(Omissible):
    """A calculated value replaced by a size. `unsafe` says why a teacher's choice is on the wrong side."""

    name: str
    calculated: Quantity
    value: Quantity
    table: DataTable | None = None
    reason: Text | None = None
    by_teacher: bool = False
    unsafe: Text | None = None
    # The multiple to which the value was rounded, where no table gave the size.
    multiple: Quantity | None = None
    # What the table calls this size, such as M27.
    called: str = ""
    # The least and the most that any size may be, in working units.
    limits: tuple[float | None, float | None] = field(default=(None, None), kw_only=True, repr=False)
    way: Direction = field(default="up", kw_only=True, repr=False)

    @property
    def is_raised(self) -> bool:
        """Whether a minimum settles the size, which is then no mere rounding of the calculated value."""
        return (self.limits[0] or 0) > self.calculated.number


@dataclass(frozen=True)
class Override(Omissible):
    """A student's value, taken as final in place of the one just found."""

    name: str
    found: Value
    value: Value


@dataclass(frozen=True)
class LookUp(Omissible):
    table: DataTable
    values: tuple[tuple[str, Quantity | str], ...]
    reason: Text | None = None
    # The page quotes only those of the values that it uses.
    if_used: bool = False


@dataclass(frozen=True)
class State(Omissible):
    """A result that needs no arithmetic: one read from a table of working, or named in words."""

    name: str
    value: Quantity | str
    reason: Text | None = None


@dataclass(frozen=True)
class Side:
    """One side of a check. A lone name or number has no `substituted`."""

    formula: Node
    substituted: Node | None
    value: Quantity


@dataclass(frozen=True)
class Check(Omissible):
    """`close` means that it passes only by the allowance for carried rounding. A failed caution is no failure."""

    left: Side
    operator: Operator
    right: Side
    passed: bool
    close: bool = False
    caution: bool = False
    remark: Text | None = None
    # A trial that fails is put right by the steps after it.
    trial: bool = False
    # The verdict of a check that is no matter of safety, such as "self-locking".
    own_verdict: Text | None = None
    # The condition of a branch.
    decides: bool = False
    # No matter of safety, but a sound design meets it.
    is_limit: bool = False

    @property
    def is_failure(self) -> bool:
        return not (self.passed or self.caution or self.trial or self.own_verdict)

    @property
    def is_failed_caution(self) -> bool:
        return self.caution and not (self.passed or self.trial)

    @property
    def verdict(self) -> str:
        if self.own_verdict:
            return self.own_verdict.source
        return "safe" if self.passed else "caution" if self.caution else "not safe"


@dataclass(frozen=True)
class Table(Omissible):
    """A table of working. A number in a cell is in the unit that its heading states."""

    headings: tuple[Text, ...]
    rows: tuple[tuple[Text | Quantity | float, ...], ...]
    marked_rows: tuple[int, ...] = ()
    # The results that a design's closing table lists.
    summarises: tuple[str, ...] = ()


@dataclass(frozen=True)
class Figure(Omissible):
    """A drawing by name, or an image file, with the values to draw it from.

    A question's figure labels only the names in `stated`.
    """

    name: str
    values: Mapping[str, Value] = field(default_factory=dict)
    symbols: Mapping[str, str] = field(default_factory=dict)
    in_question: bool = False
    stated: tuple[str, ...] = ()
    is_image: bool = False
    # The teacher's own, which is no part of the picture.
    caption: Text | None = field(default=None, repr=False)
    # A diagram that is a result stays where the working reaches it. Any other drawing leads the solution.
    in_place: bool = field(default=False, repr=False)


Step = (
    Given
    | Assume
    | Heading
    | Note
    | Let
    | Tabulated
    | Solve
    | Adopt
    | Override
    | LookUp
    | State
    | Check
    | Table
    | Figure
)


@dataclass(frozen=True)
class Result:
    """A name's final value and, if a size was adopted, the value calculated before it."""

    value: Value
    calculated: Quantity | None = None

    @property
    def as_said(self) -> list[Value]:
        """What stands either side of "say"; the value alone, where rounding changed nothing."""
        return (
            [self.value] if self.calculated is None or self.calculated == self.value else [self.calculated, self.value]
        )


@dataclass(frozen=True)
class Valuation:
    """What one procedure says of its steps to an examiner: their weights, and other values that are right."""

    weights: Mapping[str, float]
    also_accept: Mapping[str, Text]


@dataclass(frozen=True)
class Solution:
    steps: tuple[Step, ...] = ()
    results: Mapping[str, Result] = field(default_factory=dict)
    symbols: Mapping[str, str] = field(default_factory=dict)
    meanings: Mapping[str, str] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()
    valuations: tuple[Valuation, ...] = field(default=(), kw_only=True)

    @property
    def is_safe(self) -> bool:
        return not any(
            (isinstance(step, Check) and step.is_failure) or (isinstance(step, Adopt) and step.unsafe)
            for step in self.steps
        )


def names_found(step: Step) -> tuple[str, ...]:
    """The results to which a step gives a value."""
    if isinstance(step, Let | Tabulated | Solve | Adopt | State | Override):
        return (step.name,)
    return tuple(name for name, _ in step.values) if isinstance(step, LookUp) else ()
