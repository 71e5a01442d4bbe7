"""Temperatures in a formula: which are points and which rises, and the scale in which the points go in.

A formula is tried with the zero of its scale moved. One that does not notice holds only differences. One whose result
moves by as much gives a point, as a mean does. Any other needs absolute temperatures, or holds a rise in disguise.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from workings.engine import offsets, scales, temperature_forms, tree, units
from workings.engine.arithmetic import evaluate
from workings.engine.like_terms import Part
from workings.engine.scales import Sense
from workings.engine.terms import Substitution
from workings.engine.text import formula_text
from workings.engine.tree import Listed, Measured, Node, Number, Product, Sum, Symbol
from workings.engine.units import Quantity, Unit
from workings.errors import SpecError

_NUDGE = 7.0
_TRIAL_ROOTS = (311.7, 47.3, 1511.3, 0.37, -13.1)


@dataclass(frozen=True)
class Placed:
    """The parts of some formulas. If they come to a point on a scale, `scale` is that scale."""

    parts: list[Part]
    scale: Unit | None = None
    sense: Sense = ""
    ice: float = scales.ICE


@dataclass(frozen=True)
class _Leaf:
    line: Node
    unit: Unit
    sense: Sense


def shifted(line: Node, source: Unit, target: Unit, ice: float) -> Node:
    for sign, amount in scales.moves(source.text, target.text, ice):
        if sign in "+-":
            terms = line.terms if type(line) is Sum else ((1, line),)
            line = Sum((*terms, (1 if sign == "+" else -1, Number(amount))))
        else:
            line = Product(((1, Number(amount)), (1, line)) if sign == "*" else ((1, line), (-1, Number(amount))))
    return line


def placed(work: Substitution, name: str, wanted: Unit | None, scale: Unit | None = None) -> Placed:
    """Substitute `work.formulas`: one that gives `name`, or the sides of a relation."""
    try:
        return _Placing(work, name, wanted, scale).placed()
    except SpecError:
        formulas = tuple(offsets.bracketed(formula, work.scope) for formula in work.formulas)
        if formulas == tuple(work.formulas):
            raise
    work.formulas, work.special = formulas, None
    return _Placing(work, name, wanted, scale).placed()


@dataclass
class _Placing:
    work: Substitution
    name: str
    wanted: Unit | None
    preferred: Unit | None
    ice: float = scales.ICE
    leaves: dict[Node, _Leaf] = field(default_factory=dict)
    others: dict[str, Unit] = field(default_factory=dict)

    def placed(self) -> Placed:
        for formula in self.work.formulas:
            self.gather(formula)
        points = {node: leaf for node, leaf in self.leaves.items() if leaf.sense != "rise"}
        needs_absolute = temperature_forms.needs_absolute(self.work.formulas, points.keys(), self.others, self.name)
        if not points:
            return self.without_points(self.parts({}, None), needs_absolute)
        first = self.tried(points)
        if needs_absolute and first is None:
            return self.absolute(points)
        named = scales.named_sense(self.name)
        sure = {node: leaf for node, leaf in points.items() if leaf.sense == "point"}
        if first and not (named == "point" and first.sense == "rise") and not (named == "rise" and first.scale):
            return first
        is_mixed = len({leaf.unit for leaf in points.values()}) > 1
        gives_temperature = _is_temperature(self.parts({}, None)[0])
        second = self.tried(sure) if sure != points and (gives_temperature or is_mixed) else None
        if second and (second.scale or (named != "point" and not first)):
            return second
        return first or self.as_they_stand(points, is_mixed, gives_temperature)

    def gather(self, node: Node) -> None:
        if isinstance(node, Listed):
            for item in node.items:
                self.note(Measured(item), item, node.name)
        elif isinstance(node, Symbol | Measured):
            self.note(node, self.work.value(node), node.name if isinstance(node, Symbol) else "")
        elif not self.own_conversion(node):
            for child in tree.children(node):
                self.gather(child)

    def note(self, node: Node, value: Quantity | Unit, name: str) -> None:
        unit = value if isinstance(value, Unit) else value.unit
        if not unit.is_temperature:
            self.others[name] = unit
        elif isinstance(value, Unit):
            self.leaves[node] = _Leaf(node, unit, scales.guessed_sense(name, None, unit.text))
        else:
            value = value.named(name)
            self.leaves[node] = _Leaf(Number(value.number), unit, value.sense)
            self.ice = max(self.ice, value.ice)

    def own_conversion(self, node: Node) -> bool:
        """Take `t + 273` or `1.8*C + 32` as one point, in the scale that it leads to."""
        found = temperature_forms.conversion(node, self.wanted if node in self.work.formulas else None)
        if found is None:
            return False
        inner = replace(self.work, formulas=(found.core,), special=None)
        try:
            core = placed(inner, "", None, found.source)
        except SpecError:
            return False
        [(line, measure)] = core.parts
        if not _is_temperature(core.parts[0]) or not found.suits(core.scale, measure.natural_unit):
            return False
        line = inner.converted((line, measure), core.scale or found.source)
        self.ice = max(self.ice, found.ice, core.ice)
        line = shifted(line, core.scale or found.source, found.source, self.ice)
        sense: Sense = "point" if found.shifts or core.scale else "rise"
        self.leaves[node] = _Leaf(found.around(line), found.target, sense)
        return True

    def parts(self, points: dict[Node, _Leaf], scale: Unit | None, nudge: float = 0) -> list[Part]:
        """With `points` in `scale`, and every other temperature as it stands."""

        def special(node: Node) -> Part | None:
            leaf = self.leaves.get(node)
            if leaf is None:
                return None
            if node not in points or scale is None:
                return leaf.line, self.work.system.measure(leaf.unit)
            line = shifted(leaf.line, leaf.unit, scale, self.ice)
            return Sum(((1, line), (1, Number(nudge)))) if nudge else line, self.work.system.measure(scale)

        self.work.special, self.work.factors_added = special, 0
        return [self.work.part(formula) for formula in self.work.formulas]

    def weight(self, points: dict[Node, _Leaf], scale: Unit) -> float | None:
        """0 if the zero of the scale does not matter, 1 if the result moves with it, and otherwise None."""
        before, after = self.parts(points, scale), self.parts(points, scale, _NUDGE)
        for root in _TRIAL_ROOTS:
            try:
                old, new = ([evaluate(line, root) * m.scale * 60**m.sixties for line, m in p] for p in (before, after))
            except SpecError:
                continue
            if all(math.isclose(a, b, rel_tol=1e-9, abs_tol=1e-30) for a, b in zip(old, new, strict=True)):
                return 0
            moved = [b - a for a, b in zip(old, new, strict=True)]
            if _is_temperature(before[0]) and all(math.isclose(m, _NUDGE * scale.scale, rel_tol=2e-3) for m in moved):
                return 1
            return 0 if len(moved) > 1 and math.isclose(moved[0], moved[1], rel_tol=1e-6) else None
        return None

    def tried(self, points: dict[Node, _Leaf]) -> Placed | None:
        """The reading in which just these are points, if any one scale will do for it."""
        if not points:
            return Placed(self.parts({}, None), None, "rise", self.ice)
        present = [leaf.unit for leaf in points.values()]
        scale = next(unit for unit in (self.preferred, self.wanted, *present) if unit and unit in present)
        weight = self.weight(points, scale)
        if weight is None:
            return None
        if weight == 0:
            return Placed(self.parts(points, scale), None, "rise", self.ice)
        is_sure = any(leaf.sense == "point" for leaf in points.values()) or scales.named_sense(self.name) == "point"
        return Placed(self.parts(points, scale), scale, "point" if is_sure else "likely point", self.ice)

    def absolute(self, points: dict[Node, _Leaf]) -> Placed:
        is_rankine = all(scales.ABSOLUTE[leaf.unit.text] == "degR" for leaf in points.values())
        scale = units.RANKINE if is_rankine else units.KELVIN
        relative = {node: leaf for node, leaf in points.items() if leaf.unit.text in ("degC", "degF")}
        kept = {leaf.unit for leaf in relative.values()}
        # Beside an absolute temperature, a difference such as t_1 - t_2 can stay in °C.
        if len(kept) == 1 and relative != points and self.weight(relative, *kept) == 0:
            points = {node: leaf for node, leaf in points.items() if node not in relative}
        parts = self.parts(points, scale)
        if not _is_temperature(parts[0]):
            return Placed(parts, ice=self.ice)
        if scales.named_sense(self.name) == "rise" or temperature_forms.is_difference(self.work.formulas, points):
            return Placed(parts, None, "rise", self.ice)
        return Placed(parts, scale, "point", self.ice)

    def as_they_stand(self, points: dict[Node, _Leaf], is_mixed: bool, gives_temperature: bool) -> Placed:
        relative = [node for node, leaf in points.items() if leaf.unit.text in ("degC", "degF")]
        is_sum = gives_temperature and not temperature_forms.in_products(self.work.formulas, points.keys())
        if is_mixed and is_sum:
            raise SpecError(
                "temperatures on different scales are added. If one is a rise, name it `dT`, as in `T_1 + dT`; "
                "if one is converted here, put that in brackets, as in `(t + 273)`."
            )
        expands = temperature_forms.has_coefficient(self.others)
        if not relative or (is_mixed and not expands):
            return self.absolute(points)
        for node in [] if expands else temperature_forms.in_products(self.work.formulas, relative):
            self.work.doubts.append(
                f"`{formula_text(node)}` is in {points[node].unit.readable}, and goes into the formula as it is. If it "
                f"is an absolute temperature, give it in K or add 273; if it is a rise, name it `dT`."
            )
        if not gives_temperature or is_mixed or scales.named_sense(self.name) == "rise":
            return Placed(self.parts({}, None), None, "rise", self.ice)
        return Placed(self.parts({}, None), points[relative[0]].unit, "likely point", self.ice)

    def without_points(self, parts: list[Part], is_absolute: bool) -> Placed:
        """Q/(m c) is a rise, but p V/(m R) is a point."""
        named = scales.named_sense(self.name)
        if not _is_temperature(parts[0]) or len(parts) > 1:
            return Placed(parts)
        if is_absolute and named != "rise" and not self.leaves:
            is_rankine = math.isclose(parts[0][1].scale, units.RANKINE.scale)
            return Placed(parts, units.RANKINE if is_rankine else units.KELVIN, "point")
        is_relative = self.wanted in (units.CELSIUS, units.FAHRENHEIT)
        if named == "point" and is_relative and not temperature_forms.has_coefficient(self.others):
            self.work.doubts.append(
                f"`{self.name}` is taken as a rise in temperature. If it is one, name it `dT`; "
                "if it is an absolute temperature, find it in K and take 273 from that."
            )
        return Placed(parts, None, "rise")


def _is_temperature(part: Part) -> bool:
    return part[1].dimension == units.KELVIN.dimension


def has_heat(values: Sequence[Quantity | Unit]) -> bool:
    return any((value if isinstance(value, Unit) else value.unit).dimension[3] for value in values)
