"""The points, angles and labels of a sketch, from the formulas that were typed for them."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from workings.engine import names, numbers, parser, tree, units
from workings.engine.items import name_in, picked, split, written
from workings.engine.sheet import PLACEHOLDER, Sheet
from workings.engine.steps import Given
from workings.engine.units import Quantity, Unit, Value
from workings.errors import SpecError, did_you_mean, quoted
from workings.notation.formulas import formula_latex
from workings.notation.symbols import symbol_latex
from workings.notation.values import in_words, is_numeric, value_latex
from workings.prose.characters import text_latex
from workings.prose.maths import checked_maths
from workings.solving.unrounded import unrounded
from workings.spec.document import Raw
from workings.spec.shapes import squeezed

Point = tuple[float, float]

DIRECTIONS = {"right": 0, "up": 90, "above": 90, "top": 90, "left": 180, "down": 270, "below": 270, "bottom": 270}
_LONGEST_LABEL = 200


@dataclass
class SketchValues:
    """A question's sketch prints the values of givens only, and notes in `stated` which it printed."""

    sheet: Sheet
    in_question: bool
    named_points: dict[str, Point] = field(default_factory=dict)
    stated: list[str] = field(default_factory=list)
    # The unit of the coordinates, as the first of them to have one was typed.
    unit: Unit | None = None
    # While a shape is repeated for each element of its lists, their values this time.
    elements: dict[str, Quantity] = field(default_factory=dict)
    # The names that the shape in hand has taken its place from, and those of each named point.
    used: set[str] = field(default_factory=set)
    used_by_point: dict[str, set[str]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        given = (step for step in self.sheet.steps if isinstance(step, Given))
        self.typed = {step.name: step.typed for step in given if step.name in self.sheet.givens}

    def quantity(self, formula: str) -> Quantity:
        return unrounded(self.sheet, formula, self.elements)

    def names_in(self, formula: str) -> list[str]:
        return [name for name in tree.names_in(parser.parse_expression(formula)) if self.sheet.peek(name) is not None]

    def as_typed(self, name: str) -> Value:
        return self.elements.get(name) or self.typed.get(name) or self.sheet.value(name)

    def length(self, raw: Raw) -> float:
        """In mm, or the like unit of whatever the sketch's axes measure."""
        if not isinstance(raw, str):
            raise SpecError("a coordinate or size is one formula, as in `L/2`. Check the brackets.")
        value = self.quantity(raw)
        self.used.update(self.names_in(raw))
        if value.unit.dimension == units.NO_DIMENSION and not value.unit.is_angle:
            return value.number * (self.unit.size if self.unit and self.sheet.conventions.typed_units else 1)
        if value.unit.is_angle or (self.unit and self.unit.dimension != value.unit.dimension):
            wanted = units.described(self.unit or units.MM)
            raise SpecError(f"{quoted(raw)} is {units.described(value.unit)}, but a coordinate here is {wanted}.")
        self.unit = self.unit or self.shown(raw, value).unit
        return value.number * value.unit.size

    def shown(self, formula: str, value: Quantity) -> Quantity:
        """In the unit in which the formula's first value of that kind was typed."""
        for name in self.names_in(formula):
            typed = self.as_typed(name)
            if isinstance(typed, Quantity) and typed.unit.text and typed.unit.dimension == value.unit.dimension:
                return value.to(typed.unit) if typed.unit.is_angle == value.unit.is_angle else value
        return value

    def point(self, raw: Raw) -> Point:
        """`[x, y]`, the name of a point, or a distance along the x axis."""
        if isinstance(raw, str) and raw in self.named_points:
            self.used |= self.used_by_point[raw]
            return self.named_points[raw]
        if isinstance(raw, str) and re.fullmatch("[A-Z]", raw) and self.sheet.peek(raw) is None:
            raise SpecError(f"`{raw}` is no value or point so far. Name it first: `{{joint: [0, 0], name: {raw}}}`.")
        if isinstance(raw, dict) and set(raw) == {"x", "y"}:
            raw = [raw["x"], raw["y"]]
        if not isinstance(raw, list):
            return self.length(raw), 0
        if len(raw) != 2:
            raise SpecError(f"a point has two coordinates, as in `[L, 0]`, but this one has {len(raw)}.")
        return self.length(raw[0]), self.length(raw[1])

    def name_point(self, name: str, point: Point) -> None:
        self.named_points[name], self.used_by_point[name] = point, set(self.used)

    def angle(self, typed: str) -> float:
        """In degrees, anticlockwise from the right."""
        word = re.sub("wards?$", "", squeezed(typed))
        if word in DIRECTIONS:
            return DIRECTIONS[word]
        if typed.isalpha() and len(typed) > 2 and self.sheet.peek(names.spelt(typed)) is None:
            hint = did_you_mean(typed, DIRECTIONS) or " Write `up`, `down`, `left`, `right` or an angle."
            raise SpecError(f"{quoted(typed)} is not a direction.{hint}")
        value = self.quantity(typed)
        self.used.update(self.names_in(typed))
        if value.unit.dimension != units.NO_DIMENSION:
            raise SpecError(f"{quoted(typed)} is {units.described(value.unit)}, not an angle, such as `30 deg`.")
        is_in_radians = tree.Pi() in tree.walk(parser.parse_expression(typed))
        return value.to(units.DEGREE).number if value.unit.is_angle or is_in_radians else value.number

    def may_show(self, used: list[str] | set[str]) -> bool:
        return not self.in_question or set(used) <= self.sheet.givens

    def measured(self, value: Quantity) -> str:
        """The label of a dimension or angle that has none of its own."""
        if not self.may_show(self.used):
            return ""
        self.stated += sorted(self.used)
        return self._maths(value_latex(Quantity(numbers.rounded(value.number, self.sheet.precision + 1), value.unit)))

    def as_length(self, size: float) -> Quantity:
        """In the largest of the units that the shape's place was typed in, of which it is at least a tenth."""
        usual = self.unit or units.ONE
        typed = (self.as_typed(name) for name in sorted(self.used))
        found = [one.unit for one in typed if isinstance(one, Quantity) and one.unit.dimension == usual.dimension]
        found.sort(key=lambda unit: -unit.size)
        unit = next((unit for unit in found if size >= unit.size / 10), found[-1] if found else usual)
        unit = unit if self.unit else units.ONE
        return Quantity(size / unit.size, unit)

    def label(self, text: str) -> tuple[str, Quantity | None]:
        """The words to draw, and the value that they stand for, if any."""
        if len(text) > _LONGEST_LABEL:
            raise SpecError(f"a label passes the limit of {_LONGEST_LABEL} characters. Shorten it.")
        name = names.spelt(text)
        if names.is_name(name) and self.sheet.peek(name) is not None:
            return self._named(name)
        if names.is_name(name) and (re.fullmatch(r"[A-Za-z]\d*|.*_.*", name) or name in names.GREEK):
            return self._maths(symbol_latex(name, {name: text} | self.sheet.symbols)), None
        if formula := self._formula(text):
            value = self.shown(text, self.quantity(text))
            if not self.may_show(tree.names_in(formula)):
                return self._maths(formula_latex(formula, self.sheet.symbols, inline=True)), value
            self.stated += tree.names_in(formula)
            rounded = Quantity(numbers.rounded(value.number, self.sheet.precision), value.unit)
            return self._maths(value_latex(rounded)), value
        return self.words(text), None

    def _named(self, name: str) -> tuple[str, Quantity | None]:
        value, symbol = self.as_typed(name), symbol_latex(name, self.sheet.symbols)
        number = value if isinstance(value, Quantity) else None
        if not self.may_show([name]):
            return self._maths(symbol), number
        self.stated.append(name)
        if not is_numeric(value):
            return self.words(in_words(name, value, self.sheet.meanings).replace("$", "")), None
        return self._maths(value_latex(value) if name in self.elements else f"{symbol} = {value_latex(value)}"), number

    def _formula(self, text: str) -> tree.Node | None:
        try:
            formula = parser.parse_expression(text)
        except SpecError:
            return None
        used = tree.names_in(formula)
        return formula if used and all(self.sheet.peek(name) is not None for name in used) else None

    def words(self, text: str) -> str:
        """Plain words, with maths between dollar signs and values between double braces."""
        parts = text.split("$")
        if len(parts) % 2 == 0:
            raise SpecError(f"the label {quoted(text)} has a `$` with no partner. Maths goes between two.")
        for index, part in enumerate(parts):
            if index % 2:
                parts[index] = self._maths(checked_maths(PLACEHOLDER.sub(lambda slot: self._filled(slot[1]), part)))
            else:
                text_latex(part)
                parts[index] = PLACEHOLDER.sub(lambda slot: self._maths(self._filled(slot[1])), part)
        return "".join(parts)

    def _filled(self, typed: str) -> str:
        name, path = name_in(typed), split(typed)[1]
        value = picked(self.as_typed(name), typed)
        if not self.may_show([name]):
            return symbol_latex(name, self.sheet.symbols)
        self.stated.append(written(name, path))
        return value_latex(value)

    @staticmethod
    def _maths(latex: str) -> str:
        return "$" + latex.replace(r"\tfrac", r"\frac").strip() + "$"
