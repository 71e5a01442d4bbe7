"""Other values that are right, beside the one in the key."""

from __future__ import annotations

from workings.engine import numbers, tree
from workings.engine.steps import Adopt, Check, Solution, names_found
from workings.engine.units import MM, Quantity
from workings.notation.symbols import quantity_latex, symbol_latex
from workings.prose.blocks import Inline, Inlines, Maths, Words
from workings.prose.reader import read_line

# A size that is larger than needed by more than this is another design, not another rounding.
_MOST_EXCESS = 1.15
# In mm. Under this, a size goes to the next even number, and from it to the next five.
_FIVES_FROM = 20


def also_accepted(name: str, solution: Solution) -> list[Inlines]:
    """Other roundings of a size, and then whatever its procedure adds."""
    lines: list[Inlines] = []
    last = next((step for step in reversed(solution.steps) if name in names_found(step)), None)
    if isinstance(last, Adopt) and (others := [one for one in _other_sizes(last) if _is_allowed(one, last, solution)]):
        line: list[Inline] = [Maths(f"{symbol_latex(name, solution.symbols)} = {quantity_latex(others[0])}")]
        for other in others[1:]:
            line += [Words(" or "), Maths(quantity_latex(other))]
        lines.append(tuple(line))
    for valuation in solution.valuations:
        if name in valuation.also_accept:
            lines.append(read_line(valuation.also_accept[name], solution.symbols, solution.meanings))
    return lines


def _is_allowed(size: Quantity, step: Adopt, solution: Solution) -> bool:
    """Whether it keeps within the limits of its rounding, and of each later check on the size itself."""
    lows, highs = ([] if limit is None else [limit] for limit in step.limits)
    for check in solution.steps[solution.steps.index(step) :]:
        if isinstance(check, Check) and check.passed:
            is_less = check.operator in ("<", "<=")
            if check.left.formula == tree.Symbol(step.name):
                (highs if is_less else lows).append(check.right.value.working.number)
            elif check.right.formula == tree.Symbol(step.name):
                (lows if is_less else highs).append(check.left.value.working.number)
    number = size.working.number
    return all(low <= number for low in lows) and all(number <= high for high in highs)


def _other_sizes(step: Adopt) -> list[Quantity]:
    """The calculated value, and the next whole or round size on the safe side of it."""
    unit = step.value.unit
    calculated, size = step.calculated.to(unit).number, step.value.number
    if step.called or (not unit.text and size == int(size)):
        return []  # There is no such thing as 88.3 rivets, or a bolt between two threads.
    sizes = [calculated]
    if unit == MM and calculated > 1 and not step.unsafe:
        if size < calculated:
            sizes.append(numbers.to_multiple(calculated, 1, "down"))
        elif size > calculated:
            sizes.append(numbers.to_multiple(calculated, 1, "up"))
            if not step.table:
                sizes.append(numbers.to_multiple(calculated, 2 if calculated < _FIVES_FROM else 5, "up"))
    fitting = {one for one in sizes if one == calculated or one <= calculated * _MOST_EXCESS} - {size}
    return [Quantity(one, unit) for one in sorted(fitting)]
