"""The units that the unknowns of simultaneous equations must have, for the dimensions of every term to agree."""

from __future__ import annotations

from collections.abc import Sequence

from workings.engine import functions, lines, tree, units
from workings.engine.arithmetic import evaluate
from workings.engine.substitution import substituted, unit_among
from workings.engine.tree import Call, Measured, Node, Number, Power, Product, Relation, Sum, Symbol
from workings.engine.units import Quantity, Unit

# The unknowns and the known parts of a term, each with its power.
Powers = dict[Node, float]

_ANGLE = Measured(Quantity(1, units.DEGREE))


def units_of(unknowns: Sequence[str], equations: Sequence[Relation], values: lines.Values) -> dict[str, Unit]:
    """Each unknown is like some product of known values, and has that product's unit. Else it is a plain number."""
    terms = _Terms(unknowns, values)
    for equation in equations:
        terms.alike([equation.left, equation.right])
    waiting, like = terms.ratios, dict[Node, Powers]()
    while waiting := [ratio for ratio in waiting if terms.unknowns_in(ratio)]:
        ratio = min(waiting, key=lambda one: (len(terms.unknowns_in(one)), _ANGLE not in one, terms.is_bare(one)))
        unknown = terms.unknowns_in(ratio)[0]
        waiting = [_times(other, ratio, -other.get(unknown, 0) / ratio[unknown]) for other in waiting]
        like = {x: _times(other, ratio, -other.get(unknown, 0) / ratio[unknown]) for x, other in like.items()}
        like[unknown] = _times({unknown: 1}, ratio, -1 / ratio[unknown])
    found = {name: terms.unit(like.get(Symbol(name), {})) for name in unknowns}
    sides = [side for one in equations for side in (one.left, one.right)]
    names = (part for side in sides for part in tree.walk(side) if isinstance(part, Symbol))
    typed = [values(part.name).unit for part in names if terms.is_known_name(part)]
    has_large_stress = any(unit.text in ("MPa", "GPa", "N/mm^2") for unit in typed)
    # In typed units, one term alone may give MN or kPa, where the equations as a whole suggest N or N/mm².
    for name, unit in found.items():
        if has_large_stress and unit.dimension == units.STRESS.dimension and unit not in typed:
            found[name] = units.STRESS
        elif len(like.get(Symbol(name), ())) > 1 and not unit.is_temperature:
            found[name] = unit_among(unit, sides, lambda other: found.get(other) or values(other), name)
    return found


def _times(first: Powers, second: Powers, power: float) -> Powers:
    product = {part: first.get(part, 0) + power * second.get(part, 0) for part in first | second}
    return {part: own for part, own in product.items() if abs(own) > 1e-9}


class _Terms:
    def __init__(self, unknowns: Sequence[str], values: lines.Values) -> None:
        self.unknowns, self.values = set(unknowns), values
        # Each of these must come to a plain number.
        self.ratios: list[Powers] = []

    def unknowns_in(self, powers: Powers) -> list[Node]:
        return [part for part in powers if isinstance(part, Symbol) and part.name in self.unknowns]

    def is_bare(self, powers: Powers) -> bool:
        """Whether only numbers, such as the 90 of 90 − θ, would give the unknown its unit."""
        return all(isinstance(part, Number) or part in self.unknowns_in(powers) for part in powers)

    def unit(self, powers: Powers) -> Unit:
        factors = [
            (1 if power > 0 else -1, part if abs(power) == 1 else Power(part, Number(abs(power))))
            for part, power in sorted(powers.items(), key=lambda pair: pair[1] < 0)
            if part not in self.unknowns_in(powers)
        ]
        if len(factors) == 1 and factors[0][0] > 0:
            return substituted(factors[0][1], self.values)[1]
        return substituted(Product(((1, Number(1)), *factors)), self.values)[1]

    def alike(self, nodes: Sequence[Node]) -> Powers:
        found = [self.powers(node) for node in nodes if not self.is_zero(node)] or [{}]
        best = min(found, key=lambda one: (len(self.unknowns_in(one)), self.is_bare(one)))
        self.ratios += [_times(one, best, -1) for one in found]
        return best

    def is_known_name(self, node: Node) -> bool:
        """Of one value, and not of a list."""
        return type(node) is Symbol and node.name not in self.unknowns

    def is_zero(self, node: Node) -> bool:
        """A bare 0, typed or given, suits any unit."""
        if isinstance(node, Symbol) and self.is_known_name(node):
            return self.values(node.name) == Quantity(0)
        return node == Number(0)

    def powers(self, node: Node) -> Powers:
        if isinstance(node, Product):
            total: Powers = {}
            for sign, factor in node.factors:
                total = _times(total, self.powers(factor), sign)
            return total
        if self.unknowns.isdisjoint(tree.names_in(node)) or isinstance(node, Symbol):
            return {node: 1}
        match node:
            case Power(base, exponent) if self.unknowns.isdisjoint(tree.names_in(exponent)):
                return _times({}, self.powers(base), evaluate(substituted(exponent, self.values)[0]))
            case Call() if tree.is_reduction(node):
                return self.powers(functions.written_out(node))
            case Call("sqrt" | "cbrt" as root, (argument,)):
                return _times({}, self.powers(argument), 1 / 2 if root == "sqrt" else 1 / 3)
            case Sum() | Call("min" | "max" | "abs"):
                return self.alike(tree.children(node))
            case Call("if", (condition, *branches)):
                self.powers(condition)
                return self.alike(branches)
            case Call(function, arguments) if function in tree.COMPARISONS or function == "atan2":
                self.alike(arguments)
            case Call(function, (argument,)) if function in tree.TRIGONOMETRIC:
                self.ratios.append(_times(self.powers(argument), {_ANGLE: 1}, -1))
            case _:
                plain = [self.powers(part) for part in tree.children(node)]
                self.ratios += plain
        gives_angle = isinstance(node, Call) and node.function in (*tree.INVERSE_TRIGONOMETRIC, "atan2")
        return {_ANGLE: 1} if gives_angle else {}
