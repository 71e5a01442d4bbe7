"""The ways in which one part of a formula goes wrong."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

from workings.engine import numbers, tree
from workings.engine.text import formula_text
from workings.engine.tree import Call, Node, Number, Pi, Power, Product, Sum, Symbol
from workings.engine.units import NO_DIMENSION
from workings.slips import likeness
from workings.slips.slip import COMMON, OCCASIONAL, RARE, USUAL, Change
from workings.slips.sums import Conversion, Fixed
from workings.slips.working import Known

# The constants of the formulas for bending, torsion and the moments of area.
_CONFUSED = {16: (32,), 32: (16, 64), 64: (32,), 6: (12,), 12: (6,), 4: (8,), 8: (4,)}
_POWERS = {2: "squared", 3: "cubed", 4: "raised to the fourth power", 5: "raised to the fifth power"}
_ROOTS = {2: "square root", 3: "cube root", 4: "fourth root"}
_OTHER_CHOICE = {
    "min": ("max", COMMON, "The larger value was taken for the smaller {}"),
    "max": ("min", COMMON, "The smaller value was taken for the larger {}"),
    "ln": ("log10", USUAL, "The common logarithm was used for the natural {}"),
    "log10": ("ln", USUAL, "The natural logarithm was used for the common {}"),
}
_LONGEST_QUOTED = 30


def times(node: Node, factor: float) -> Node:
    return Product(((1, node), (1, Fixed(factor))))


def changes(node: Node, uses: Mapping[str, Known]) -> Iterator[Change]:
    """Each is the whole of `node`, with one thing wrong in it."""
    match node:
        case Product():
            yield from _of_product(node, uses)
        case Sum():
            yield from _of_sum(node)
            yield from _of_every_term(node, uses)
        case Power():
            yield from _of_power(node)
        case Call():
            yield from _of_call(node)
    for index, child in enumerate(tree.children(node)):
        is_constant_power = isinstance(node, Power) and index == 1 and not tree.names_in(child)
        for change in () if is_constant_power else changes(child, uses):
            yield replace(change, node=_with_child(node, index, change.node))


def _with_child(node: Node, index: int, child: Node) -> Node:
    match node:
        case Sum(parts) | Product(parts):
            changed = (*parts[:index], (parts[index][0], child), *parts[index + 1 :])
            return Sum(changed) if isinstance(node, Sum) else Product(changed)
        case Power(base, exponent):
            return Power(base, child) if index else Power(child, exponent)
        case Call(_, arguments):
            return replace(node, arguments=(*arguments[:index], child, *arguments[index + 1 :]))
    return node


def _quoted(node: Node, otherwise: str) -> str:
    text = formula_text(node)
    if type(node) is Number:
        return f"The {text}"
    is_written = not any(
        isinstance(part, Conversion | Fixed) or getattr(part, "in_degrees", 0) for part in tree.walk(node)
    )
    return f"`{text}`" if is_written and len(text) <= _LONGEST_QUOTED else otherwise


def _of_product(node: Product, uses: Mapping[str, Known]) -> Iterator[Change]:
    for index, (_, factor) in enumerate(node.factors):
        without = _with_child(node, index, Number(1))
        inverted = _with_child(node, index, Power(factor, Number(-1)))
        match factor:
            case Conversion(value) if math.isclose(value, math.pi / 180):
                yield Change("angle", COMMON, "Degrees were used as radians {}", without)
            case Conversion(value) if math.isclose(value, 180 / math.pi):
                yield Change("angle", COMMON, "Radians were taken for degrees {}", without)
            case Conversion(value):
                is_ten = value > 0 and numbers.power_of_ten(value) is not None
                words = f"The units were not converted {{}}: the factor {numbers.readable(value)} was left out"
                yield Change("power-of-ten" if is_ten else "factor", USUAL, words, without)
            case Fixed() | Number(1 | 0):
                pass
            case Number(value):
                yield from _of_constant(node, index, value)
            case Pi():
                yield Change("factor", OCCASIONAL, "`pi` was left out {}", without)
            case Symbol(name) if name in uses:
                unit, called = likeness.unit_of(uses[name]), likeness.called(name, uses[name])
                is_ratio = unit is not None and unit.dimension == NO_DIMENSION
                yield Change("factor", COMMON if is_ratio else RARE, f"{called} was left out {{}}", without)
                if is_ratio:
                    words = f"{called} is on the wrong side of the fraction {{}}"
                    yield Change("factor", OCCASIONAL, words, inverted)
                yield Change(
                    "power", RARE, f"`{name}` was squared {{}}", _with_child(node, index, Power(factor, Number(2)))
                )
            case Sum() | Call() if _is_ratio(factor):
                yield Change("factor", OCCASIONAL, f"{_quoted(factor, 'A factor')} was left out {{}}", without)


def _is_ratio(node: Node) -> bool:
    """As (1 - k^4) and cos(theta) are."""
    if isinstance(node, Call):
        return node.function in tree.TRIGONOMETRIC
    return Number(1) in tree.children(node)


def _of_constant(node: Product, index: int, value: float) -> Iterator[Change]:
    without, shown = _with_child(node, index, Number(1)), numbers.readable(value)
    if value == 180:
        pis = [place for place, (_, factor) in enumerate(node.factors) if factor == Pi()]
        if pis:
            yield Change(
                "angle", COMMON, "Degrees and radians were mixed up {}", _with_child(without, pis[0], Number(1))
            )
    is_ten = value >= 10 and numbers.power_of_ten(value) is not None
    weight = COMMON if value == 60 or is_ten else USUAL if value == 2 or value % 1 else OCCASIONAL
    yield Change("power-of-ten" if is_ten else "factor", weight, f"The {shown} was left out {{}}", without)
    for other in _CONFUSED.get(int(value), ()) if value % 1 == 0 else ():
        weight = USUAL if value >= 16 else RARE
        yield Change("factor", weight, f"{other} was used for {shown} {{}}", _with_child(node, index, Number(other)))


def _of_sum(node: Sum) -> Iterator[Change]:
    for index, (sign, term) in enumerate(node.terms):
        before, after, quoted = node.terms[:index], node.terms[index + 1 :], _quoted(term, "A term")
        if index or sign < 0:
            wrong = "added, not subtracted," if sign < 0 else "subtracted, not added,"
            flipped = Sum((*before, (-sign, term), *after))
            yield Change("sign", USUAL if sign < 0 else OCCASIONAL, f"{quoted} was {wrong} {{}}", flipped)
        if len(node.terms) > 1:
            weight = OCCASIONAL if index else RARE
            yield Change("factor", weight, f"{quoted} was left out {{}}", Sum((*before, *after)))


def _of_every_term(node: Sum, uses: Mapping[str, Known]) -> Iterator[Change]:
    """Terms of one pattern, as in a sum of squares, go wrong together."""
    if len(node.terms) < 2:
        return
    for alike in zip(*(changes(term, uses) for _, term in node.terms), strict=False):
        if all(one.kind == "power" and one.weight == USUAL for one in alike):
            terms = tuple((sign, one.node) for (sign, _), one in zip(node.terms, alike, strict=True))
            yield Change("power", USUAL, "Each term of the sum was taken to too low a power {}", Sum(terms))


def _of_power(node: Power) -> Iterator[Change]:
    match node.exponent:
        case Number(power) if power in (2, 3, 4) and type(node.base) is not Number:
            base = _quoted(node.base, "A value")
            right = _POWERS[int(power)]
            yield Change("power", USUAL if power == 2 else RARE, f"{base} was not {right} {{}}", node.base)
            for other in (other for other in _POWERS if other != power and other <= power + 1):
                words = f"{base} was {_POWERS[other]}, not {right}, {{}}"
                yield Change("power", USUAL if other == power - 1 else RARE, words, Power(node.base, Number(other)))
        case Product(((1, Number(1)), (-1, Number(degree)))) if degree in _ROOTS:
            yield from _of_root(node.base, int(degree))
        case Number(power) if power in (0.5, 0.25):
            yield from _of_root(node.base, round(1 / power))


def _of_root(inside: Node, degree: int) -> Iterator[Change]:
    yield Change("power", USUAL if degree == 2 else OCCASIONAL, f"The {_ROOTS[degree]} was not taken {{}}", inside)
    for other in _ROOTS.keys() - {degree}:
        weight = USUAL if other < degree else OCCASIONAL if other == 3 else RARE
        words = f"A {_ROOTS[other]} was taken for the {_ROOTS[degree]} {{}}"
        yield Change("power", weight, words, Power(inside, Number(1 / other)))


def _of_call(node: Call) -> Iterator[Change]:
    function = node.function
    if function in ("sqrt", "cbrt"):
        yield from _of_root(node.arguments[0], 2 if function == "sqrt" else 3)
    elif function in _OTHER_CHOICE:
        other, weight, words = _OTHER_CHOICE[function]
        yield Change("wrong-choice", weight, words, replace(node, function=other))
        for one in node.arguments if len(node.arguments) > 2 else ():
            words = f"{_quoted(one, 'Another value')} was taken {{}}, though it does not govern"
            yield Change("wrong-choice", OCCASIONAL, words, one)
    elif function in (*tree.TRIGONOMETRIC, *tree.INVERSE_TRIGONOMETRIC, "atan2"):
        wrong, right = ("radians", "degrees") if node.in_degrees else ("degrees", "radians")
        words = f"The calculator was set to {wrong}, not {right}, {{}}"
        yield Change("angle", COMMON, words, replace(node, in_degrees=not node.in_degrees))
        for other in {"sin": ("cos",), "cos": ("sin",), "tan": ("sin",)}.get(function, ()):
            yield Change("angle", USUAL, f"{other} was used for {function} {{}}", replace(node, function=other))
