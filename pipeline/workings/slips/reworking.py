"""Work one recorded line again, with the values that a slip has led to."""

from __future__ import annotations

from dataclasses import dataclass, field

from workings.engine import numbers, sizes, standard_sizes, tree, units
from workings.engine.arithmetic import COMPARE, evaluate
from workings.engine.steps import Adopt, Check, LookUp
from workings.engine.tree import Node
from workings.engine.units import Quantity, Value
from workings.errors import SpecError
from workings.slips.candidates import BORROWED
from workings.slips.roots import roots_near
from workings.slips.slip import Slip
from workings.slips.sums import Arithmetic
from workings.slips.working import LEAST, MOST, PERHAPS, Known, Line
from workings.solving.solved import SolvedQuestion


class Unsure(Exception):
    """The records do not say how this line would go with other values."""


@dataclass
class Script:
    """A student's working so far: the values that are not the right ones."""

    slip: Slip
    figures: int | None = None
    wrong: dict[Known, Value] = field(default_factory=dict)
    freed: set[str] = field(default_factory=set)
    # It goes on by the right working's route, whatever a trial shows, and rounds a teacher's size to a whole number.
    keeps_to_route: bool = False

    def value(self, known: Known) -> Value:
        return self.wrong.get(known, known.value)

    def number(self, known: Known) -> float:
        value = self.value(known)
        if not isinstance(value, Quantity):
            raise Unsure
        return value.working.number


def as_quantity(value: Value) -> Quantity | None:
    return value if isinstance(value, Quantity) else None


def figures_of(solved: SolvedQuestion) -> int:
    context = solved.context
    return solved.question.precision or (context.settings.precision if context else numbers.PRECISION)


def reworked(line: Line, script: Script, is_slipped: bool) -> list[Value]:
    step = line.step
    if PERHAPS in line.uses and script.keeps_to_route:
        return [known.value for known in line.finds]
    if isinstance(step, Adopt) and PERHAPS not in line.uses:
        return [_size(step, line, script, is_slipped)]
    if isinstance(step, LookUp):
        return _along_the_row(step, line, script)
    if not line.arithmetic:
        raise Unsure
    if isinstance(step, Check):
        row = line.arithmetic[0]
        holds = COMPARE[step.operator](evaluate(row.tree, numbers_for(row, line, script)), 0)
        if holds != step.passed and not (script.keeps_to_route and step.trial):
            raise Unsure
        return []
    trees = script.slip.trees if is_slipped else [row.tree for row in line.arithmetic]
    if line.is_equation:
        return _roots(trees[0], line, script)
    right = line.finds[0].value
    rights = right if isinstance(right, tuple) else (right,)
    values = tuple(
        _as_written(evaluate(node, numbers_for(row, line, script)), one, line, script)
        for node, row, one in zip(trees, line.arithmetic, rights, strict=True)
    )
    return [values if isinstance(right, tuple) else values[0]]


def _roots(gaps: Node, line: Line, script: Script) -> list[Value]:
    start = {one.name: one.value.number for one in line.finds if isinstance(one.value, Quantity)}
    roots = roots_near(tree.children(gaps), numbers_for(line.arithmetic[0], line, script), start)
    found = [_as_written(roots[one.name], one.value, line, script) for one in line.finds]
    return list(found)


def _as_written(number: float, right: Value, line: Line, script: Script) -> Quantity:
    assert isinstance(right, Quantity)
    if abs(number - right.number) <= 1e-9 * abs(number):
        return right
    return Quantity(numbers.rounded(number, script.figures or figures_of(line.leaf)), right.unit)


def numbers_for(row: Arithmetic, line: Line, script: Script) -> dict[str, float]:
    """Each value in the unit in which the right one went into the line."""
    if any(line.uses.get(name) in script.wrong for name in row.hidden):
        raise Unsure
    put = dict(row.numbers)

    def in_place_of(name: str, known: Known) -> float:
        right, value = as_quantity(line.uses[name].value), as_quantity(script.value(known))
        if right is None or value is None:
            raise Unsure
        return value.to(right.unit).number * (row.numbers[name] / right.number if right.number else 1)

    put |= {name: in_place_of(name, line.uses[name]) for name in row.numbers if line.uses[name] in script.wrong}
    if line is script.slip.line:
        put |= {
            name + BORROWED: in_place_of(name, other) for name, other in script.slip.borrowed.items() if name in put
        }
    return put


def _size(step: Adopt, line: Line, script: Script, is_slipped: bool) -> Value:
    calculated = script.value(line.uses[step.name])
    if not isinstance(calculated, Quantity):
        raise Unsure
    if step.by_teacher and not (is_slipped or script.keeps_to_route):
        # The teacher's size goes with the right value, and the rule that it replaced is not on record.
        script.freed.add(step.name)
        raise Unsure
    least, most = (
        script.number(line.uses[side]) if side in line.uses else limit
        for side, limit in zip((LEAST, MOST), step.limits, strict=True)
    )
    to: float | Quantity = step.multiple or 1
    table = step.table
    if _is_standard(step, line):
        to, table = standard_sizes.rule(calculated, step.way, table, least, most)
    way = step.way if not is_slipped else "down" if step.way == "up" else "up"
    try:
        rule = sizes.Rule(to, way, table, _column(step) if table else None, least, most)
        return sizes.by_rule(step.name, calculated, rule).value
    except SpecError:
        # Beyond the table, a student has only the calculated value to go on with.
        return calculated


def _is_standard(step: Adopt, line: Line) -> bool:
    context = line.leaf.context
    if not (context and context.conventions(line.leaf.question).standard_sizes) or "round_to" in line.at_hand:
        return False
    is_length = step.calculated.unit.dimension == units.MM.dimension
    return (
        is_length
        and not step.table
        and standard_sizes.rule(step.calculated, step.way, None, *step.limits)[0] == step.multiple
    )


def _column(step: Adopt) -> str | None:
    table, size = step.table, step.value
    columns = [name for name, unit in table.columns.items() if unit == size.unit] if table else []
    return next((name for name in columns if table and table.row_with(name, size.number)), None)


def _along_the_row(step: LookUp, line: Line, script: Script) -> list[Value]:
    """The other columns in the row of a size just adopted."""
    size, *others = line.uses.values()
    chosen, value = size.line and size.line.step, as_quantity(script.value(size))
    if others or value is None or not isinstance(chosen, Adopt) or chosen.table is not step.table:
        raise Unsure
    column = _column(chosen)
    right, row = (column and step.table.row_with(column, one.number) for one in (chosen.value, value))
    if not right or not row:
        raise Unsure
    found: list[Value] = []
    for _, taken in step.values:
        own = [name for name, cell in right.items() if cell is not None and step.table.value(right, name) == taken]
        if len(own) != 1:
            raise Unsure
        found.append(step.table.value(row, own[0]))
    return found
