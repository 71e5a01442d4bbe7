"""What a drawing is drawn from: a sheet's values, or sample ones that it labels with symbols alone."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from workings.engine import numbers, units
from workings.engine.ledger import NamedValues
from workings.engine.units import Quantity, Value
from workings.errors import SpecError
from workings.notation.symbols import Symbols, number_latex, quantity_latex, symbol_latex, with_diameter_sign

Sample = float | str | bool | Quantity | list["Sample"] | Mapping[str, "Sample"]


def _as_value(sample: Sample) -> Value:
    if isinstance(sample, list):
        return tuple(map(_as_value, sample))
    if isinstance(sample, Mapping):
        return {name: _as_value(item) for name, item in sample.items()}
    return sample if isinstance(sample, str | bool | Quantity) else Quantity(sample)


@dataclass
class Data(NamedValues):
    values: Mapping[str, Value]
    symbols: Symbols = field(default_factory=dict)
    # The names whose numbers may be printed; None allows all.
    stated: frozenset[str] | None = None
    in_question: bool = False
    left_out_mm: bool = False

    @staticmethod
    def sample(values: Mapping[str, Sample]) -> Data:
        """For a diagram: sizes to draw with, none of which is printed."""
        return Data({name: _as_value(value) for name, value in values.items()}, stated=frozenset())

    @property
    def is_symbolic(self) -> bool:
        return self.stated is not None and not self.in_question

    def __contains__(self, name: str) -> bool:
        return name in self.values

    def __getitem__(self, name: str) -> float:
        """A number in working units."""
        value = self.value(name)
        if not isinstance(value, Quantity):
            raise SpecError(f"this figure needs `{name}` to be a number.")
        return value.working.number

    def value(self, name: str) -> Value:
        if name not in self.values:
            raise SpecError(f"this figure is drawn from `{name}`, which has no value yet. Give or find it first.")
        return self.values[name]

    def get(self, name: str, default: float) -> float:
        return self[name] if name in self.values else default

    def choice(self, name: str, default: str = "") -> str:
        return str(self.values.get(name, default))

    def switch(self, name: str, default: bool = False) -> bool:
        return self.values.get(name, default) is True

    def shows(self, name: str) -> bool:
        """Whether the name's number may be printed: a question's figure shows only what is given."""
        return name in self.values and (self.stated is None or name in self.stated)

    def symbol(self, name: str) -> str:
        return f"${symbol_latex(name, self.symbols)}$"

    def label(self, name: str) -> str:
        """`d = 25`, or the symbol alone where the number is not to be shown."""
        value = self.values.get(name)
        if not (self.shows(name) and isinstance(value, Quantity)):
            return self.symbol(name)
        return f"${symbol_latex(name, self.symbols)} = {self._amount(value)}$"

    def diameter(self, name: str) -> str:
        """As `label`, with the sign of a diameter: `d = Ø25`, or `Ød`."""
        return with_diameter_sign(self.label(name))

    def amount(self, number: float, unit: units.Unit = units.MM) -> str:
        """A number with no symbol, such as the gap between two given points."""
        return f"${self._amount(Quantity(numbers.rounded(number, 5), unit))}$"

    def _amount(self, value: Quantity) -> str:
        if value.unit.dimension != units.MM.dimension:
            return quantity_latex(value)
        self.left_out_mm = True
        return number_latex(value.working.number)
