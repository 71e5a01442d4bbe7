"""What the shape of a formula says of its temperatures: its own conversions, and the laws that need kelvin."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass

from workings.engine import scales, tree, units
from workings.engine.arithmetic import evaluate
from workings.engine.tree import Call, Measured, Node, Number, Power, Product, Sum, Symbol
from workings.engine.units import Unit
from workings.errors import SpecError

_CORE = Symbol("temperature:")
_C, _F, _K, _R = units.CELSIUS, units.FAHRENHEIT, units.KELVIN, units.RANKINE
_PAIRS = [(_C, _K), (_K, _C), (_C, _F), (_F, _C), (_F, _R), (_R, _F), (_F, _K), (_K, _F), (_C, _R), (_R, _C)]
_OFFSETS = (273, 273.15, 273.16, 273.2, 460, 459.67, 459.7, 32)
_GAS_CONSTANT = re.compile(r"R(_\w+|[a-z0-9]{1,3})?$|k_?B$")
_PER_KELVIN = [units.dimension(0, 2, -2, -1), units.dimension(1, 1, 0, -1), units.dimension(1, 1, 0, -1, amount=-1)]


@dataclass(frozen=True)
class Conversion:
    """Arithmetic, `shell`, that takes `core` from one scale to another."""

    core: Node
    shell: Node
    source: Unit
    target: Unit
    shifts: bool
    ice: float = scales.ICE
    has_unit: bool = False

    def around(self, line: Node) -> Node:
        return tree.rebuilt(self.shell, lambda node: line if node == _CORE else node)

    def suits(self, scale: Unit | None, natural: Unit) -> bool:
        """`T + 273 K` is a rise of 273 K, unless T is in °C."""
        if not self.shifts:
            return scale in (None, self.source) and math.isclose((scale or natural).scale, self.source.scale)
        if scale is None:
            return not self.has_unit and not isinstance(self.core, Sum)
        return scale == self.source or not self.has_unit


def conversion(node: Node, wanted: Unit | None) -> Conversion | None:
    """A bare factor of 1.8 counts only where the result is asked for in the other size of degree."""
    if not isinstance(node, Sum | Product) or _is_constant(node):
        return None
    core, shell = _peeled(node)
    has_unit = any(isinstance(part, Measured) for part in tree.walk(shell))
    shell = tree.rebuilt(shell, lambda part: Number(part.quantity.number) if isinstance(part, Measured) else part)
    try:
        zero, one, two = (evaluate(shell, x) for x in (0, 1, 2))
    except SpecError:
        return None
    slope = one - zero
    if not math.isclose(two - one, slope):
        return None
    for source, target in _PAIRS:
        offset = scales.moved(0, source.text, target.text, scales.EXACT_ICE)
        if math.isclose(slope, source.scale / target.scale, rel_tol=1.1e-3) and math.isclose(
            zero, offset, rel_tol=2e-3
        ):
            is_exact = any(Number(exact) in tree.walk(shell) for exact in (273.15, 273.16, 459.67))
            return Conversion(core, shell, source, target, True, scales.EXACT_ICE if is_exact else scales.ICE, has_unit)
    if wanted and wanted.is_temperature and zero == 0:
        source = {_F: _C, _C: _F, _R: _K, _K: _R}[wanted]
        if math.isclose(slope, source.scale / wanted.scale, rel_tol=1.1e-3):
            return Conversion(core, shell, source, wanted, False)
    return None


def _is_constant(node: Node) -> bool:
    def is_offset(part: Measured) -> bool:
        return part.quantity.unit.is_temperature and part.quantity.number in _OFFSETS

    return not tree.names_in(node) and all(is_offset(p) for p in tree.walk(node) if isinstance(p, Measured))


def _peeled(node: Node) -> tuple[Node, Node]:
    """The part that holds the values, and the arithmetic of plain numbers around it."""
    if not isinstance(node, Sum | Product):
        return node, _CORE
    kind, parts = (Sum, node.terms) if isinstance(node, Sum) else (Product, node.factors)
    varying = [(sign, part) for sign, part in parts if not _is_constant(part)]
    constant = [(sign, part) for sign, part in parts if _is_constant(part)]
    if len(varying) == 1:
        core, shell = _peeled(varying[0][1])
        return core, kind(tuple((sign, part if _is_constant(part) else shell) for sign, part in parts))
    if kind is Product or not constant:
        return node, _CORE
    return Sum(tuple(varying)), Sum(((1, _CORE), *constant))


def has_coefficient(others: Mapping[str, Unit]) -> bool:
    """Beside a coefficient of expansion or resistance, a temperature in °C is a rise from some base."""
    return any(unit.dimension == units.dimension(heat=-1) for unit in others.values())


def needs_absolute(formulas: Sequence[Node], points: Collection[Node], others: Mapping[str, Unit], name: str) -> bool:
    """A gas law, radiation, or a ratio of temperatures."""
    if any(_GAS_CONSTANT.match(other) and unit.dimension in _PER_KELVIN for other, unit in others.items()):
        return True
    if any(unit.dimension[3] == -4 for unit in others.values()):
        return True
    if has_coefficient(others):
        return False
    named = [point for point in points if isinstance(point, Symbol) and _is_temperature_name(point.name)]
    # A log mean is most often of two differences.
    if any(_is_log_mean(node, points) for formula in formulas for node in tree.walk(formula)):
        return False
    for node in (node for formula in formulas for node in tree.walk(formula)):
        if isinstance(node, Power) and node.exponent == Number(4) and any(p in points for p, _ in _factors(node.base)):
            return True
        factors = list(_factors(node)) if isinstance(node, Product) else []
        if len(named) > 1 and any(part in named and sign < 0 for part, sign in factors):
            return True
        if any(part in named for part, _ in factors):
            below = [inner for part, sign in factors if sign < 0 for inner in tree.walk(part)]
            if any(part in named for part in below if len(named) > 1):
                return True
            is_scaled = node in formulas and scales.named_sense(name) == "point" and len(tree.names_in(node)) > 1
            if is_scaled or any(isinstance(part, Power) and _is_process(part) for part, _ in factors):
                return True
    return False


def _is_temperature_name(name: str) -> bool:
    return name == "t" or scales.named_sense(name) == "point"


def _is_log_mean(node: Node, points: Collection[Node]) -> bool:
    factors = list(_factors(node))
    logs = [part for part, sign in factors if sign < 0 and isinstance(part, Call) and part.function == "ln"]
    return any(part in points for log in logs for part in tree.walk(log)) and any(type(p) is Sum for p, _ in factors)


def _is_process(power: Power) -> bool:
    """As in T_1 r^(γ - 1)."""
    return not (isinstance(power.exponent, Number) and power.exponent.value == int(power.exponent.value))


def _factors(node: Node, sign: int = 1) -> Iterator[tuple[Node, int]]:
    if isinstance(node, Product):
        for own, factor in node.factors:
            yield from _factors(factor, sign * own)
    else:
        yield node, sign


def in_products(formulas: Sequence[Node], points: Collection[Node]) -> list[Node]:
    """Those of the points that are multiplied, raised or put into a function, alone or in a sum."""
    found: dict[Node, None] = {}
    for node in (node for formula in formulas for node in tree.walk(formula)):
        if isinstance(node, Product | Power) or (isinstance(node, Call) and node.function in ("sqrt", "cbrt")):
            found |= dict.fromkeys(part for child in tree.children(node) for part in _added(child) if part in points)
    return list(found)


def _added(node: Node) -> list[Node]:
    is_total = isinstance(node, Sum) and all(sign > 0 for sign, _ in node.terms)
    return [node, *tree.children(node)] if is_total else [node]


def is_difference(formulas: Sequence[Node], points: Collection[Node]) -> bool:
    """Whether it comes to nothing where its ratios are one, as T_1 r^0.4 - T_1 and T_1 (r^0.4 - 1) do."""

    def share(node: Node) -> float:
        match node:
            case _ if node in points:
                return 1
            case Sum(terms) if any(part in points for part in tree.walk(node)):
                return sum(sign * share(term) for sign, term in terms if any(p in points for p in tree.walk(term)))
            case Sum(((1, Power()), (-1, Number(1)))) | Sum(((1, Number(1)), (-1, Power()))):
                return 0
            case Product(factors):
                return math.prod(share(factor) for sign, factor in factors if sign > 0)
        return 1

    return len(formulas) == 1 and share(formulas[0]) == 0
