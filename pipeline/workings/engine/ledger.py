"""What a sheet knows: its givens, defaults and results, and the steps that led to them."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, replace

from workings.engine import numbers, typed_units, units, usual_units
from workings.engine.conventions import Conventions
from workings.engine.names import lowered
from workings.engine.steps import Adopt, Assume, Given, Override, Result, Solution, Step, Text, Valuation
from workings.engine.units import Quantity, Value
from workings.errors import SpecError, did_you_mean, listed


@dataclass(frozen=True)
class Default:
    """A value that is printed as an assumption if, and when, the working first uses it."""

    value: Value
    printed: bool = True


class NamedValues(ABC):
    """Values by name, read as lists."""

    @abstractmethod
    def value(self, name: str) -> Value: ...

    def items(self, name: str) -> tuple[Value, ...]:
        value = self.value(name)
        return value if isinstance(value, tuple) else (value,)

    def numbers(self, name: str) -> list[float]:
        return numbers_in(self.value(name))

    def rows(self, name: str) -> list[list[float]]:
        """A list of lists of numbers, such as points."""
        return [numbers_in(row) for row in self.items(name)]


class Ledger(NamedValues):
    def __init__(
        self,
        precision: int = numbers.PRECISION,
        adoptions: Mapping[str, Quantity] | None = None,
        overrides: Mapping[str, Quantity] | None = None,
        conventions: Conventions | None = None,
    ) -> None:
        self.precision = precision
        self.conventions = conventions or Conventions()
        self.adoptions = dict(adoptions or {})
        self.overrides = dict(overrides or {})
        self.steps: list[Step] = []
        self.results: dict[str, Result] = {}
        self.givens: set[str] = set()
        self.defaults: dict[str, Default] = {}
        self.symbols: dict[str, str] = {}
        self.meanings: dict[str, str] = {}
        self.warnings: list[str] = []
        self.valuations: list[Valuation] = []
        self.names_read: set[str] = set()
        self.incidental: set[str] = set()

    def __contains__(self, name: str) -> bool:
        """Whether the name is given, found or already assumed. A default not yet used does not count."""
        return name in self.results

    def __getitem__(self, name: str) -> float:
        return self.quantity(name).number

    def value(self, name: str) -> Value:
        self.names_read.add(name)
        if name not in self.results:
            if name not in self.defaults:
                raise self.missing(name)
            default = self.defaults[name]
            if not default.printed:
                return default.value
            self.record_assumption(name, default.value)
        return self.results[name].value

    def peek(self, name: str) -> Value | None:
        """A value or its default, without printing the default as an assumption."""
        if name in self.results:
            return self.results[name].value
        return self.defaults[name].value if name in self.defaults else None

    def quantity(self, name: str) -> Quantity:
        """A number with its working unit; a percentage comes as a fraction."""
        value = self.value(name)
        if isinstance(value, tuple) and all(isinstance(item, Quantity) for item in value):
            raise SpecError(f"`{name}` is a list, but one value is needed here. Take its sum, mean, min or max.")
        if not isinstance(value, Quantity):
            raise SpecError(f"`{name}` is not a number, so it cannot go into a formula.", about=name)
        return self.in_use(value)

    def in_use(self, value: Quantity) -> Quantity:
        """A value in the unit in which this sheet would substitute it."""
        if self.conventions.typed_units:
            return typed_units.for_formulas(value)
        return replace(value, keeps_unit=False).working if value.keeps_unit else value.working

    def read_like(self, found: Value, value: Quantity) -> Quantity:
        """A teacher's or student's value, with its pounds read as those of the value found."""
        if not (isinstance(found, Quantity) and self.conventions.typed_units):
            return value
        return replace(value, unit=usual_units.of_kind(value.unit, found.unit.dimension), keeps_unit=True)

    def kept(self, name: str, value: Value) -> Value:
        """A value as this sheet holds it."""
        if isinstance(value, tuple):
            return tuple(self.kept(name, item) for item in value)
        return self.kept_quantity(name, value) if isinstance(value, Quantity) else value

    def kept_quantity(self, name: str, value: Quantity) -> Quantity:
        return (typed_units.as_typed(value) if self.conventions.typed_units else value).named(name)

    def choice(self, name: str) -> str:
        return str(self.value(name))

    def switch(self, name: str) -> bool:
        return self.value(name) is True

    def differs(self, name: str, neutral: float) -> bool:
        """Whether a factor matters, so that a formula can leave out one that is 1, or a term that is 0."""
        value = self.peek(name)
        return value is not None and getattr(value, "number", None) != neutral

    def stated(self) -> dict[str, Value]:
        """What the question itself gives, as it was typed. That leaves out a course's defaults."""
        return {step.name: step.typed for step in self.steps if isinstance(step, Given)}

    def describe(self, name: str, meaning: str) -> None:
        """Give a name its meaning in this problem, in place of any that was declared."""
        self.meanings[name] = meaning

    def give_way(self, *incidental: str) -> None:
        """These results are by the way: in a problem's own steps, another value of the same name is no clash."""
        self.incidental.update(incidental)

    def write_as(self, name: str, symbol: str) -> None:
        """Give a name its symbol in this problem, unless it has one already."""
        self.symbols.setdefault(name, symbol)

    def warn(self, message: str) -> None:
        """Tell the teacher of a doubt. It does not print on the page."""
        if message not in self.warnings:
            self.warnings.append(message)

    def fix_size(self, name: str, size: Quantity) -> None:
        """Take a size as adopted by the teacher, because it follows from one that was."""
        self.adoptions[name] = size

    def is_fixed(self, name: str) -> bool:
        """Whether a size is the teacher's or a student's, and so must not be enlarged."""
        return name in self.givens or name in self.adoptions or name in self.overrides

    def is_stated(self, name: str) -> bool:
        """Whether the problem itself gives the value."""
        return name in self.stated()

    def take_warnings(self) -> list[str]:
        taken, self.warnings = self.warnings, []
        return taken

    def missing(self, name: str) -> SpecError:
        if name in self.meanings:
            meaning = lowered(self.meanings[name])
            named = f"`{name}`" if meaning == name else f"`{name}` ({meaning})"
            return SpecError(f"{named} is missing. Add it under `given`.", about=name)
        hint = did_you_mean(name, self.results) or " Add it under `given`, or find it in an earlier step."
        return SpecError(f"`{name}` has no value yet.{hint}")

    def require(self, *names: str) -> None:
        for name in names:
            if self.peek(name) is None:
                raise self.missing(name)

    def one_missing(self, *names: str) -> str:
        """The one name, of these, that the spec leaves out to be found."""
        absent = [name for name in names if name not in self]
        if not absent:
            every = "both" if len(names) == 2 else "all"
            raise SpecError(f"{listed(names)} are {every} given, so nothing is left to find. Leave one out.")
        if len(absent) > 1:
            raise SpecError(f"only one of {listed(names)} can be found, but {listed(absent)} are missing. Give more.")
        return absent[0]

    def give(self, name: str, typed: Value, value: Value | None = None) -> None:
        if value is None:
            value = typed if self.conventions.typed_units else in_working_units(typed)
        value = self.kept(name, value)
        self.steps.append(Given(name, typed, value))
        self.results[name] = Result(value)
        self.givens.add(name)

    def restate(self, name: str, new_name: str) -> None:
        """Show a given under another name, so that a result can take its own (a torque before its service factor)."""
        self.steps = [
            replace(step, name=new_name) if isinstance(step, Given | Assume) and step.name == name else step
            for step in self.steps
        ]
        self.results[new_name] = self.results.pop(name)
        self.givens = self.givens - {name} | {new_name}

    def withdraw(self, name: str) -> None:
        """Take a given off the page, so that its parts can be given under names of their own."""
        self.steps = [step for step in self.steps if not (isinstance(step, Given) and step.name == name)]

    def amend(self, name: str, value: Value, calculated: Quantity | None = None) -> None:
        """Change what is reported for a name, with no line on the page, as when "m 20" is read as M20."""
        self.results[name] = Result(value, calculated)

    def keep(self, name: str, value: Value) -> None:
        """Report a result that the page has no need to show, such as T_e where it is just T."""
        self.results.setdefault(name, Result(value))

    def record_assumption(self, name: str, value: Value, reason: Text | None = None) -> None:
        self.record(Assume(name, self.kept(name, value), reason), {name: value})

    def record(self, step: Step, found: Mapping[str, Value], again: bool = False) -> None:
        for name in found:
            if name in self.results and not again:
                how = "given" if name in self.givens else "already found"
                raise SpecError(f"`{name}` is {how}, so it cannot be found again. Use a new name, or `as` on a `use`.")
        self.steps.append(step)
        for name, value in found.items():
            self.results[name] = Result(self.kept(name, value))
            if name in self.overrides:
                self._override(name, value)

    def _override(self, name: str, found: Value) -> None:
        value = self.read_like(found, self.overrides[name])
        if not isinstance(found, Quantity) or value.unit.dimension != found.unit.dimension:
            kind = units.described(found.unit) if isinstance(found, Quantity) else "not a number"
            raise SpecError(f"`{name}` is {kind}, so it cannot be assumed to be {value}. Check its unit.")
        value = _in_place_of(found.named(name), value)
        self.steps.append(Override(name, found, value))
        self.results[name] = Result(value)

    def record_adoption(self, step: Adopt) -> None:
        self.steps.append(step)
        self.results[step.name] = Result(
            self.kept(step.name, _in_place_of(step.calculated, step.value)), step.calculated
        )

    def solution(self) -> Solution:
        return Solution(
            tuple(self.steps),
            self.results,
            self.symbols,
            self.meanings,
            tuple(self.warnings),
            valuations=tuple(self.valuations),
        )


def _in_place_of(found: Quantity, value: Quantity) -> Quantity:
    """Later formulas were written for the scale of the value found, and for its turns or radians."""
    if found.unit.is_temperature:
        return replace(value, sense=found.sense, ice=found.ice).to(found.unit)
    if found.sense == "per cent" and value.unit in (units.ONE, units.PERCENT):
        return Quantity(value.number, sense=found.sense)
    is_rate = found.unit.dimension == units.RPM.dimension
    return value.to(found.unit) if is_rate and value.working.unit != found.working.unit else value


def in_working_units(value: Value) -> Value:
    if isinstance(value, Quantity):
        return value if value.unit == units.PERCENT else value.working
    if isinstance(value, tuple):
        return type(value)(map(in_working_units, value))
    return {name: in_working_units(item) for name, item in value.items()} if isinstance(value, dict) else value


def numbers_in(value: Value) -> list[float]:
    if isinstance(value, tuple):
        return [number for item in value for number in numbers_in(item)]
    return [value.working.number] if isinstance(value, Quantity) else []
