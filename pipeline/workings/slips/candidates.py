"""Every slip that a student might make on some lines."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from workings.engine import numbers, tree, units
from workings.engine.steps import Adopt, Govern
from workings.engine.tree import Call, Node, Power, Product, Symbol
from workings.engine.units import Quantity
from workings.slips import likeness
from workings.slips.changes import changes, times
from workings.slips.slip import COMMON, OCCASIONAL, RARE, USUAL, Change, Kind, Slip
from workings.slips.sums import Conversion
from workings.slips.working import Known, Line

# A kind, a weight, words, and how many times too large the value is taken.
Scaling = tuple[Kind, float, str, float]
BORROWED = ":other"


def candidates(lines: Sequence[Line]) -> list[Slip]:
    """The likeliest first; and of those alike, the earliest."""
    finding = [line for line in lines if line.finds]
    first_uses: dict[Known, Line] = {}
    counts = Counter(known for line in finding for known in line.uses.values())
    for line in finding:
        for known in line.uses.values():
            first_uses.setdefault(known, line)
    found = [slip for line in finding for slip in _on_line(line)]
    for known, line in first_uses.items():
        is_worked_with = line.arithmetic or (known.line is None and not isinstance(line.step, Adopt))
        if isinstance(known.value, Quantity) and is_worked_with:
            found += _throughout(known, line, is_once=counts[known] == 1 and bool(line.arithmetic))
    return sorted(found, key=lambda slip: -slip.weight)


def _on_line(line: Line) -> Iterator[Slip]:
    if isinstance(line.step, Adopt) and line.step.way != "nearest":
        wrong, right = ("down", "up") if line.step.way == "up" else ("up", "down")
        yield Slip("wrong-choice", OCCASIONAL, f"`{line.step.name}` was rounded {wrong}, not {right}", line)
    if not line.arithmetic:
        return
    rows = [list(_of_row(row.tree, line)) for row in line.arithmetic]
    # Rows of a list that take different branches have no slip in common.
    for alike in zip(*rows, strict=False):
        first = alike[0]
        if all(one.words == first.words for one in alike):
            yield Slip(first.kind, first.weight, first.words, line, tuple(one.node for one in alike))
    for name, known in line.uses.items() if not isinstance(line.step, Govern) else ():
        trees = tuple(tree.renamed(row.tree, {name: name + BORROWED}) for row in line.arithmetic)
        for weight, words, other in _mistaken(name, known, line):
            yield Slip("wrong-value", weight, f"{words} {{}}", line, trees, {name: other})


def _mistaken(name: str, known: Known, line: Line) -> Iterator[tuple[float, str, Known]]:
    for other in dict.fromkeys(line.at_hand.values()):
        if weight := likeness.confusion(known, other):
            right = likeness.within_sentence(likeness.called(name, known))
            yield weight, f"{likeness.called(other.name, other)} was used for {right}", other


def _of_row(node: Node, line: Line) -> Iterator[Change]:
    if line.is_equation:
        # Its two sides are no terms that a student could drop.
        yield from (one for one in changes(node, line.uses) if all(map(_has_both_sides, tree.children(one.node))))
    else:
        yield from changes(node, line.uses)
    if isinstance(line.step, Govern):
        return
    for name, known in line.uses.items():
        scalings = list(_as_radius(name, known))
        if known.line or len(line.arithmetic) > 1:
            scalings += _in_other_units(name, known, line.arithmetic[0].numbers.get(name))
        for kind, weight, words, factor in scalings:
            yield Change(kind, weight, words, _scaled(node, name, factor))
    for found in line.finds:
        for kind, weight, words, factor in _of_result(found, node):
            wrong = _scaled(node, found.name, 1 / factor) if line.is_equation else times(node, factor)
            yield Change(kind, weight, words, wrong)
    if not line.is_equation and tree.children(node):
        yield Change("factor", USUAL * 0.9, "A factor of 2 is missing {}", _under_root(node, 0.5))
        yield Change("factor", USUAL * 0.9, "There is a factor of 2 too many {}", _under_root(node, 2))


def _has_both_sides(gap: Node) -> bool:
    return isinstance(gap, tree.Sum) and [sign for sign, _ in gap.terms] == [1, -1]


def _scaled(node: Node, name: str, factor: float) -> Node:
    return tree.replaced(node, lambda part: times(part, factor) if part == Symbol(name) else None)


def _under_root(node: Node, factor: float) -> Node:
    """A factor goes wrong in the equation, before its root is taken."""
    match node:
        case Call("sqrt" | "cbrt", (inside,)):
            return replace(node, arguments=(times(inside, factor),))
        case Power(base, Product() as exponent) if not tree.names_in(exponent):
            return Power(times(base, factor), exponent)
    return times(node, factor)


def _as_radius(name: str, known: Known) -> Iterator[Scaling]:
    if shape := likeness.roundness(known):
        other = "radius" if shape == "diameter" else "diameter"
        right, wrong = (2, 0.5) if shape == "diameter" else (0.5, 2)
        yield "radius", USUAL * 1.1, f"The {shape} `{name}` was used as a {other} {{}}", right
        yield "radius", USUAL * 1.1, f"The {other} was used for the {shape} `{name}` {{}}", wrong


def _in_other_units(name: str, known: Known, number: float | None) -> Iterator[Scaling]:
    """`number` went into the line. With typed units, that may be the value in another unit than its own."""
    own = unit = likeness.unit_of(known)
    if own is None or unit is None:
        return
    if isinstance(value := known.value, Quantity) and number:
        unit = next((one for one in likeness.other_units(own) if math.isclose(value.to(one).number, number)), own)
    for other in likeness.other_units(unit):
        words = f"`{name}` was put in {other.readable}, not {unit.readable}, {{}}"
        yield "power-of-ten", COMMON if other == own else RARE * 2.5, words, unit.size / other.size


def _of_result(found: Known, node: Node) -> Iterator[Scaling]:
    unit = likeness.unit_of(found)
    if unit is None or not tree.children(node):
        return
    is_converted = any(isinstance(part, Conversion) for part in tree.children(node))
    for place, other in enumerate(likeness.other_units(unit)):
        weight = COMMON * 1.25 if is_converted and place == 0 else OCCASIONAL if place == 0 else RARE
        yield "power-of-ten", weight, f"{other.readable} was used as {unit.readable} {{}}", unit.size / other.size
    for power in (1, -1, 2, -2, 3, -3, 6, -6):
        size = f"{numbers.readable(10 ** abs(power))} times too {'large' if power > 0 else 'small'}"
        weight = RARE * 2 if abs(power) in (1, 3) else RARE
        yield "power-of-ten", weight, f"A power of ten slipped, so that `{found.name}` is {size}", 10.0**power
    if likeness.roundness(found) == "diameter":
        yield "radius", USUAL, f"The radius was given as the diameter `{found.name}`", 0.5
        yield "radius", OCCASIONAL, f"The diameter `{found.name}` was taken for a radius, and doubled", 2
    elif likeness.roundness(found):
        yield "radius", USUAL, f"The diameter was given as the radius `{found.name}`", 2


def _throughout(known: Known, line: Line, *, is_once: bool) -> Iterator[Slip]:
    """A value misread once, and so in every line. If only one line has it, that line's own slips cover most."""
    scalings = list(_of_datum(known)) if known.line is None else []
    if not is_once:
        scalings += [
            (kind, weight, words.replace("{}", "throughout"), by)
            for kind, weight, words, by in _as_radius(known.name, known)
        ]
    value = known.value
    if not is_once and known.line is None and isinstance(value, Quantity) and value.number:
        for weight, words, other in _mistaken(known.name, known, line):
            if other.line is None and isinstance(other.value, Quantity):
                scalings.append(
                    ("wrong-value", weight, f"{words} throughout", other.value.to(value.unit).number / value.number)
                )
        if value.unit == units.ONE:
            words = f"{likeness.called(known.name, known)} was left out throughout"
            scalings.append(("factor", COMMON, words, 1 / value.number))
    for kind, weight, words, factor in scalings:
        yield Slip(kind, weight, words, line, misread=known, times=factor)


def _of_datum(known: Known) -> Iterator[Scaling]:
    value, typed, name = known.value, known.typed, known.name
    if not isinstance(value, Quantity) or not value.number:
        return
    used = value.working
    if isinstance(typed, Quantity) and not math.isclose(typed.number, used.number):
        factor = typed.number / used.number
        kind: Kind = "power-of-ten" if factor > 0 and numbers.power_of_ten(factor) is not None else "factor"
        words = f"{typed.unit.readable} was used as {used.unit.readable or 'a plain number'} for `{name}` {{}}"
        yield "angle" if used.unit.is_angle else kind, COMMON, words, factor
    for other in likeness.other_units(used.unit):
        words = f"`{name}` was put in {other.readable}, not {used.unit.readable}, {{}}"
        yield "power-of-ten", RARE * 2, words, used.unit.size / other.size
    for factor, size in ((10, "large"), (0.1, "small")) if used.unit.text else ():
        yield "power-of-ten", RARE * 1.5, f"`{name}` was taken 10 times too {size} {{}}", factor
    if value.number < 0:
        yield "sign", USUAL, f"The minus sign of `{name}` was dropped {{}}", -1
