"""How a procedure declares its inputs and results, once, for errors, assumptions, docs and the schema."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property

from workings.engine import units
from workings.engine.ledger import Default
from workings.engine.sheet import Sheet
from workings.engine.unit_reader import read_unit
from workings.engine.units import Quantity, Unit, Value

LENGTH = units.MM
AREA = read_unit("mm^2")
SECOND_MOMENT = read_unit("mm^4")
FORCE = units.NEWTON
STIFFNESS = read_unit("N/mm")
STRESS = units.STRESS
MOMENT = units.MOMENT
POWER = units.WATT
SPEED = units.RPM
ANGLE = units.DEGREE
DENSITY = read_unit("kg/m^3")
RATIO = units.ONE
PERCENTAGE = units.PERCENT


@dataclass(frozen=True)
class Range:
    """Valid values, in the input's own unit."""

    low: float = -math.inf
    high: float = math.inf
    low_allowed: bool = True
    high_allowed: bool = True
    whole: bool = False

    def __contains__(self, number: float) -> bool:
        above = number >= self.low if self.low_allowed else number > self.low
        below = number <= self.high if self.high_allowed else number < self.high
        return above and below and (not self.whole or number == int(number))

    def described(self, unit: Unit) -> str:
        ends = {"at least" if self.low_allowed else "more than": self.low}
        ends["at most" if self.high_allowed else "less than"] = self.high
        limits = [f"{words} {Quantity(end, unit)}" for words, end in ends.items() if math.isfinite(end)]
        return ", ".join(filter(None, ["a whole number" if self.whole else "", " and ".join(limits)]))


ANY = Range()
POSITIVE = Range(0, low_allowed=False)
NOT_NEGATIVE = Range(0)
EFFICIENCY = Range(0, 100, low_allowed=False)


def count(low: int = 1, high: int = 500) -> Range:
    return Range(low, high, whole=True)


@dataclass(frozen=True)
class Declared:
    """`meaning` stands beside the value in the Given block, so it is short; `help` adds to it in the docs.

    A `quiet` default is one that the working shows anyway (a rounding step) or that changes nothing (a factor of 1).
    """

    name: str
    meaning: str
    _: KW_ONLY
    help: str = ""
    required: bool = False
    quiet: bool = False
    # Off for an optional size, whose name in an earlier step most likely means something else.
    inherited: bool = True
    symbol: str | None = None
    # Inputs from which this one is otherwise found, and others that it has in it once found. A step that has either
    # this one or those does not inherit the other.
    instead_of: tuple[str, ...] = ()
    includes: tuple[str, ...] = ()

    @property
    def default_value(self) -> Value | None:
        return None


@dataclass(frozen=True)
class Number(Declared):
    """`bare` lets the unit be left out, as in coordinates. `words` are choices allowed in place of a number.

    A `fixed` one is a constant of a rule, as the 6 of d = 6√t. Formulas show its number, given or not, and no symbol.
    """

    unit: Unit = RATIO
    default: float | str | None = None
    valid: Range = POSITIVE
    bare: bool = False
    words: tuple[str, ...] = ()
    fixed: bool = False
    # If any, the only numbers allowed.
    among: tuple[float, ...] = ()
    # A size that the figure shows, and that the working may have no need of.
    is_only_drawn: bool = False
    # A second kind of quantity that it may be, as a density may be a weight per volume. The procedure converts it.
    other_unit: Unit | None = None

    def unit_for(self, value: Quantity) -> Unit:
        other = self.other_unit
        return other if other is not None and value.unit.dimension == other.dimension else self.unit

    @property
    def default_value(self) -> Value | None:
        return (
            self.default if self.default is None or isinstance(self.default, str) else Quantity(self.default, self.unit)
        )


@dataclass(frozen=True)
class Choice(Declared):
    """`options` maps each value to the words that the page uses for it."""

    options: Mapping[str, str] = field(default_factory=dict)
    default: str | None = None

    @property
    def default_value(self) -> Value | None:
        return self.default


@dataclass(frozen=True)
class Switch(Declared):
    default: bool = False

    @property
    def default_value(self) -> Value | None:
        return self.default


@dataclass(frozen=True)
class Word(Declared):
    """Free text, such as a material or a thread size."""


@dataclass(frozen=True)
class AnyValue(Declared):
    """Whatever is typed: a quantity, a word, or a list or table of them."""

    is_in_a_formula: bool = False


@dataclass(frozen=True)
class Record(Declared):
    """Named fields, as an item of a list. The procedure supplies a missing field's default."""

    fields: tuple[Input, ...] = ()


@dataclass(frozen=True)
class ListOf(Declared):
    item: Input = field(default_factory=lambda: Number("", ""))
    least: int = 1
    most: int = 500
    default: tuple[Value, ...] | None = None
    is_coordinates: bool = field(default=False, kw_only=True)

    @property
    def default_value(self) -> Value | None:
        return self.default


Input = Number | Choice | Switch | Word | AnyValue | Record | ListOf


def coordinates(name: str, meaning: str, size: int = 2, **options: str) -> ListOf:
    """A point [x, y], or a line [x1, y1, x2, y2]: bare numbers are in mm."""
    item = Number(name, "Coordinate", LENGTH, valid=ANY, bare=True)
    return ListOf(name, meaning, item, least=size, most=size, is_coordinates=True, help=options.get("help", ""))


@dataclass(frozen=True)
class Wording:
    """A question in the procedure's own words, with `{{ name }}` placeholders.

    Each given that is in neither part, nor in `covers`, nor in the question's figure, is listed between the two.
    """

    situation: str
    task: str
    covers: tuple[str, ...] = ()


@dataclass(frozen=True)
class Formula:
    """A general formula for the chapter's formula page, under its textbook name.

    `text` is in formula syntax, or is LaTeX between `$`; several are parted by `;`. `where` says when it holds, or
    what its constants are. Symbols take their meanings from the procedure, and from `symbols` for any that it lacks.
    """

    name: str
    text: str
    where: str = ""
    symbols: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Routine:
    """Steps that a method can `include`, with the inputs and results that they bring.

    `main` names the results to box, where only the finished steps can tell what they are.
    """

    run: Callable[[Sheet], object]
    inputs: Sequence[Input] = ()
    results: Mapping[str, str] = field(default_factory=dict)
    symbols: Mapping[str, str] = field(default_factory=dict)
    main: Callable[[Sheet], Sequence[str]] | None = None


@dataclass(frozen=True)
class Procedure:
    """`results` gives each result's meaning. Those of `main` that a problem finds are its boxed answers.

    `example` is the `given` of a runnable spec, as YAML. `wording`, and `main` if it is a function, are
    called with the finished sheet. `source` is the book or standard that the method follows.

    Those of `retired` that are not among `inputs` are offered nowhere. A stored spec may give one, and is warned.
    """

    name: str
    title: str
    method: str
    inputs: Sequence[Input]
    results: Mapping[str, str]
    main: tuple[str, ...] | Callable[[Sheet], tuple[str, ...]]
    run: Callable[[Sheet], None]
    wording: Callable[[Sheet], Wording]
    example: str
    symbols: Mapping[str, str] = field(default_factory=dict)
    formulas: Sequence[Formula] = ()
    source: str = field(default="", kw_only=True)
    retired: Sequence[Input] = field(default=(), kw_only=True)
    # For marks and the scheme of valuation: see "Marks" in docs/exams.md.
    weights: Mapping[str, float] = field(default_factory=dict, kw_only=True)
    also_accept: Callable[[Sheet], Mapping[str, str]] | None = field(default=None, kw_only=True)
    # The example's answers, as under a question's `expect`.
    expect: Mapping[str, str] = field(default_factory=dict)
    # A course's method, or a problem's own steps.
    is_the_courses: bool = False

    @property
    def is_open(self) -> bool:
        """A problem's own steps take whatever is given."""
        return not self.name

    @cached_property
    def offered(self) -> dict[str, Input]:
        """Of two inputs with one name the later wins, so a procedure can restate one from a shared group."""
        return {declared.name: declared for declared in self.inputs}

    @cached_property
    def by_name(self) -> dict[str, Input]:
        """Every input that is accepted."""
        return self.offered | {one.name: one for one in self.retired if one.name not in self.offered}

    @cached_property
    def defaults(self) -> dict[str, Default]:
        values = {name: declared.default_value for name, declared in self.by_name.items()}
        return {name: Default(v, printed=not self.by_name[name].quiet) for name, v in values.items() if v is not None}

    @cached_property
    def meanings(self) -> dict[str, str]:
        """Meanings by name, and the words for each choice as `name:option`."""
        inputs = self.by_name.values()
        choices = [(d.name, d.item if isinstance(d, ListOf) else d) for d in inputs]
        options = {
            f"{name}:{k}": words for name, d in choices if isinstance(d, Choice) for k, words in d.options.items()
        }
        return {**self.results, **{one.name: one.meaning for one in inputs if one.meaning}, **options}

    @cached_property
    def printed_symbols(self) -> dict[str, str]:
        declared = {d.name: d.symbol for d in self.by_name.values() if d.symbol is not None}
        return {**declared, **self.symbols, **dict.fromkeys(self.constants, "")}

    @cached_property
    def constants(self) -> tuple[str, ...]:
        return tuple(name for name, one in self.by_name.items() if isinstance(one, Number) and one.fixed)
