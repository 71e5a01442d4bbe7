"""Carry a slip forward through the recorded lines. Where they cannot say what follows, solve the problem again."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from workings.engine import numbers, sizes, standard_sizes, tree, units
from workings.engine.arithmetic import COMPARE, evaluate
from workings.engine.steps import Adopt, Check, LookUp, Result
from workings.engine.tree import Node
from workings.engine.units import Quantity, Value
from workings.errors import SpecError
from workings.slips.candidates import BORROWED
from workings.slips.roots import roots_near
from workings.slips.slip import Slip
from workings.slips.sums import Arithmetic
from workings.slips.working import Known, Line, Working
from workings.solving.planted import Planted, Stage
from workings.solving.question import solve_question

# Solving again takes some fifty times as long as replaying. This holds one search to about half a second.
_MOST_STEPS_SOLVED_AGAIN = 3000
_MOST_SEEKING_TRIALS, _SEEKING_FIGURES = 12, 10


class _Unsure(Exception):
    """The records do not say how this line would go with other values."""


@dataclass
class _Script:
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
            raise _Unsure
        return value.working.number


class Replay:
    def __init__(self, working: Working, names: Sequence[str]) -> None:
        self.working, self.targets = working, {name: working.results[name] for name in names}
        self.lines = self._leading_to(self.targets.values())
        needed = {*self.targets.values(), *(known for line in self.lines for known in line.uses.values())}
        self.seeking = next((pair for pair in working.sought.items() if pair[0] in needed), None)
        if self.seeking:
            self.lines = self._leading_to([*self.targets.values(), *self.seeking[1].uses.values()])
        self._solved_again: dict[object, dict[str, Result] | None] = {}
        self._steps_left = _MOST_STEPS_SOLVED_AGAIN

    def _leading_to(self, ends: Iterable[Known]) -> list[Line]:
        """With the comparisons on the way, which may send the working elsewhere."""
        wanted, found = set(ends), list[Line]()
        for line in reversed(self.working.lines):
            if wanted.intersection(line.finds) or (found and isinstance(line.step, Check)):
                found.append(line)
                wanted.update(line.uses.values())
        return found[::-1]

    def outcome(self, slip: Slip) -> dict[str, Result] | None:
        """What the slip makes of the targets. None if it changes none, or if no student could go on from it."""
        try:
            return self._followed(_Script(slip)) or self._followed(_Script(slip, keeps_to_route=True))
        except (SpecError, _Unsure, ArithmeticError, ValueError):
            return None

    def _followed(self, script: _Script) -> dict[str, Result] | None:
        if self.seeking:
            script.wrong[self.seeking[0]] = self._sought(script.slip, *self.seeking)
        stopped = self._run(script)
        if stopped is None and not any(_differs(script, known) for known in self.targets.values()):
            raise _Unsure
        results = {
            name: Result(script.value(known), _quantity(script.value(known.calculated)) if known.calculated else None)
            for name, known in self.targets.items()
        }
        if stopped is None:
            return results
        again = None if self.seeking or script.keeps_to_route else self._again(script, stopped)
        if again is None or any(name not in again for name in self.targets):
            return None
        later = {known for line in self.lines[stopped:] for known in line.finds}
        return {name: again[name] if known in later else results[name] for name, known in self.targets.items()}

    def _run(self, script: _Script) -> int | None:
        """Return the place of the line at which the replay had to stop, if it did."""
        slip = script.slip
        for place, line in enumerate(self.lines):
            if line is slip.line and slip.misread and isinstance(right := script.value(slip.misread), Quantity):
                script.wrong[slip.misread] = Quantity(numbers.denoised(right.number * slip.times), right.unit)
            is_slipped = line is slip.line and not slip.misread
            if not is_slipped and script.wrong.keys().isdisjoint(line.uses.values()):
                continue
            try:
                values = _worked(line, script, is_slipped)
            except _Unsure:
                return place
            script.wrong |= {
                known: value for known, value in zip(line.finds, values, strict=True) if value != known.value
            }
        return None

    def _sought(self, slip: Slip, sought: Known, condition: Line) -> Quantity:
        """The input that meets the condition in the slipped working, by secants on logarithms."""
        right, row = _quantity(sought.value), condition.arithmetic[0]
        if right is None or slip.misread is sought:
            raise _Unsure

        def gap(logarithm: float) -> float:
            tried = Quantity(right.number * math.exp(logarithm), right.unit)
            script = _Script(slip, _SEEKING_FIGURES, {sought: tried}, keeps_to_route=True)
            if self._run(script) is not None:
                raise _Unsure
            left, other = (evaluate(side, _numbers(row, condition, script)) for side in tree.children(row.tree))
            return math.log(left / other) if left * other > 0 else left - other

        old, new, at_old = 0.0, 0.1, gap(0)
        for _ in range(_MOST_SEEKING_TRIALS):
            at_new = gap(new)
            old, new, at_old = new, new - at_new * (new - old) / (at_new - at_old), at_new
            if abs(new - old) < 1e-5:
                return Quantity(numbers.rounded(right.number * math.exp(new), _figures(condition)), right.unit)
        raise _Unsure

    def _again(self, script: _Script, stopped: int) -> dict[str, Result] | None:
        """Slips that have come to the same values by this line share one solving."""
        slip, solved, rest = script.slip, self.working.solved, self.lines[stopped:]
        source = slip.misread or slip.line.finds[0]
        is_one_value = slip.misread or len(slip.line.finds) == 1
        if source not in script.wrong or solved.context is None or not is_one_value:
            return None
        used = {known for line in rest for known in line.uses.values()}
        key = (stopped, frozenset(pair for pair in script.wrong.items() if pair[0] in used))
        if key not in self._solved_again and self._steps_left > 0:
            self._steps_left -= len(solved.solution.steps)
            stage: Stage = "given" if source.line is None else "size" if source.calculated else "line"
            planted = Planted(stage, source.name, source.value, script.wrong[source], frozenset(script.freed))
            try:
                again = solve_question(solved.question, replace(solved.context, planted=planted))
                self._solved_again[key] = dict(again.solution.results)
            except SpecError:
                self._solved_again[key] = None
        return self._solved_again.get(key)


def _quantity(value: Value) -> Quantity | None:
    return value if isinstance(value, Quantity) else None


def _differs(script: _Script, known: Known) -> bool:
    return known in script.wrong or known.calculated in script.wrong


def _figures(line: Line) -> int:
    context = line.leaf.context
    return line.leaf.question.precision or (context.settings.precision if context else numbers.PRECISION)


def _worked(line: Line, script: _Script, is_slipped: bool) -> list[Value]:
    step = line.step
    if isinstance(step, Adopt):
        return [_size(step, line, script, is_slipped)]
    if isinstance(step, LookUp):
        return _along_the_row(step, line, script)
    if not line.arithmetic:
        raise _Unsure
    if isinstance(step, Check):
        row = line.arithmetic[0]
        holds = COMPARE[step.operator](evaluate(row.tree, _numbers(row, line, script)), 0)
        if holds != step.passed and not (script.keeps_to_route and step.trial):
            raise _Unsure
        return []
    trees = script.slip.trees if is_slipped else [row.tree for row in line.arithmetic]
    if line.is_equation:
        return _roots(trees[0], line, script)
    right = line.finds[0].value
    rights = right if isinstance(right, tuple) else (right,)
    values = tuple(
        _as_written(evaluate(node, _numbers(row, line, script)), one, line, script)
        for node, row, one in zip(trees, line.arithmetic, rights, strict=True)
    )
    return [values if isinstance(right, tuple) else values[0]]


def _roots(gaps: Node, line: Line, script: _Script) -> list[Value]:
    start = {one.name: one.value.number for one in line.finds if isinstance(one.value, Quantity)}
    roots = roots_near(tree.children(gaps), _numbers(line.arithmetic[0], line, script), start)
    found = [_as_written(roots[one.name], one.value, line, script) for one in line.finds]
    return list(found)


def _as_written(number: float, right: Value, line: Line, script: _Script) -> Quantity:
    assert isinstance(right, Quantity)
    if abs(number - right.number) <= 1e-9 * abs(number):
        return right
    return Quantity(numbers.rounded(number, script.figures or _figures(line)), right.unit)


def _numbers(row: Arithmetic, line: Line, script: _Script) -> dict[str, float]:
    """Each value in the unit in which the right one went into the line."""
    if any(line.uses.get(name) in script.wrong for name in row.hidden):
        raise _Unsure
    put = dict(row.numbers)

    def in_place_of(name: str, known: Known) -> float:
        right, value = _quantity(line.uses[name].value), _quantity(script.value(known))
        if right is None or value is None:
            raise _Unsure
        return value.to(right.unit).number * (row.numbers[name] / right.number if right.number else 1)

    put |= {name: in_place_of(name, line.uses[name]) for name in row.numbers if line.uses[name] in script.wrong}
    if line is script.slip.line:
        put |= {
            name + BORROWED: in_place_of(name, other) for name, other in script.slip.borrowed.items() if name in put
        }
    return put


def _size(step: Adopt, line: Line, script: _Script, is_slipped: bool) -> Value:
    calculated = script.value(line.uses[step.name])
    if not isinstance(calculated, Quantity):
        raise _Unsure
    if step.by_teacher and not (is_slipped or script.keeps_to_route):
        # The teacher's size goes with the right value, and the rule that it replaced is not on record.
        script.freed.add(step.name)
        raise _Unsure
    least, most = (
        script.number(line.uses[side]) if side in line.uses else limit
        for side, limit in zip((":least", ":most"), step.limits, strict=True)
    )
    to: float | Quantity = step.multiple or 1
    table = step.table
    if _is_standard(step, line):
        to, table = standard_sizes.rule(calculated, table, least, most)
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
    return is_length and not step.table and standard_sizes.rule(step.calculated, None, *step.limits)[0] == step.multiple


def _column(step: Adopt) -> str | None:
    table, size = step.table, step.value
    columns = [name for name, unit in table.columns.items() if unit == size.unit] if table else []
    return next((name for name in columns if table and table.row_with(name, size.number)), None)


def _along_the_row(step: LookUp, line: Line, script: _Script) -> list[Value]:
    """The other columns in the row of a size just adopted."""
    size, *others = line.uses.values()
    chosen, value = size.line and size.line.step, _quantity(script.value(size))
    if others or value is None or not isinstance(chosen, Adopt) or chosen.table is not step.table:
        raise _Unsure
    column = _column(chosen)
    right, row = (column and step.table.row_with(column, one.number) for one in (chosen.value, value))
    if not right or not row:
        raise _Unsure
    found: list[Value] = []
    for _, taken in step.values:
        own = [name for name, cell in right.items() if cell is not None and step.table.value(right, name) == taken]
        if len(own) != 1:
            raise _Unsure
        found.append(step.table.value(row, own[0]))
    return found
