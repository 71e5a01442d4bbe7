"""A solved problem as a list of lines, each with the earlier values that it draws on."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from workings.engine import asides
from workings.engine.long_steps import Interpolated, StagedLet, StagedSolve
from workings.engine.sheet import Sheet
from workings.engine.steps import (
    Adopt,
    Assume,
    Check,
    Given,
    Let,
    LookUp,
    Result,
    Solve,
    State,
    Step,
    Tabulated,
    names_found,
)
from workings.engine.tree import Call, Node, Number, Relation, Sum
from workings.engine.units import MM, Quantity, Value
from workings.slips.sums import Arithmetic
from workings.solving.solved import SolvedQuestion
from workings.spec.inputs import match_name

# In `uses`, these stand for the limits of a size, and for a value that a line may or may not go by.
LEAST, MOST, PERHAPS = ":least", ":most", ":perhaps"


@dataclass(eq=False)
class Known:
    """One value of a name. A size has two: the one calculated, and the one adopted."""

    name: str
    value: Value
    meaning: str = ""
    # As the question states it, if it is a given.
    typed: Value | None = None
    line: Line | None = None
    calculated: Known | None = None


@dataclass(eq=False)
class Line:
    """`arithmetic` has a row for each element of a list, and none where the step does not say how it was worked."""

    step: Step
    leaf: SolvedQuestion
    # The place of the step in its own part's solution, and the part's letters, as in `b.`.
    place: int
    prefix: str
    uses: dict[str, Known] = field(default_factory=dict)
    finds: list[Known] = field(default_factory=list)
    arithmetic: list[Arithmetic] = field(default_factory=list)
    # All that a student had before them at this line.
    at_hand: Mapping[str, Known] = field(default_factory=dict)

    @property
    def is_equation(self) -> bool:
        """Its arithmetic then has, for each equation, the left side less the right."""
        return isinstance(self.step, Solve) and self.step.formula is None


def difference(left: Node, right: Node) -> Node:
    return Sum(((1, left), (-1, right)))


def _gaps(equations: Iterable[Relation]) -> Node:
    return Call("and", tuple(difference(one.left, one.right) for one in equations))


class Working:
    """The parts of a question follow one another, so that a slip in one is carried into the next."""

    def __init__(self, solved: SolvedQuestion) -> None:
        self.solved = solved
        self.lines: list[Line] = []
        # The final values, under the names that the solution's results have.
        self.results: dict[str, Known] = {}
        # Each input that a `seek` finds, with its condition.
        self.sought: dict[Known, Line] = {}
        self._known: dict[str, Known] = {}
        for prefix, leaf in _leaves(solved, ""):
            self._read(leaf, prefix)

    def _read(self, leaf: SolvedQuestion, prefix: str) -> None:
        earlier, self._known = self._known, {}
        steps, sought = leaf.solution.steps, match_name(leaf.question.seek or "", leaf.solution.results) or ""
        # The trials that find a sought input are no part of the working that it goes through.
        start = max((i for i, step in enumerate(steps) if sought in names_found(step)), default=-1)
        for place, step in enumerate(steps):
            if isinstance(step, Given | Assume):
                self._take(step, leaf, earlier)
            elif place == start:
                self.known(sought, leaf, may_be_another=False)
            elif place > start:
                self._add(step, leaf, place, prefix)
        if sought:
            self._seek(leaf, self._known[sought], start, prefix)
        for name, result in leaf.solution.results.items():
            known = self.known(name, leaf)
            if known.line is None and known.typed is None and isinstance(result.value, str):
                # Words such as a mode of failure may follow from anything.
                known.line = Line(State(name, result.value), leaf, len(steps) - 1, prefix, dict(self._known), [known])
                del known.line.uses[name]
                self.lines.append(known.line)
            self.results[prefix + name] = known
        self._known = earlier | self._known

    def _seek(self, leaf: SolvedQuestion, sought: Known, place: int, prefix: str) -> None:
        """In the condition, a size counts as calculated."""
        adopted, self._known = self._known, {name: one.calculated or one for name, one in self._known.items()}
        sheet = Sheet()
        sheet.results = {name: Result(one.calculated or one.value) for name, one in leaf.solution.results.items()}
        condition = sheet.comparisons(leaf.question.such_that or "")[0]
        self.sought[sought] = self.line(condition, leaf, place, prefix)
        self._known = adopted

    def _take(self, step: Given | Assume, leaf: SolvedQuestion, earlier: Mapping[str, Known]) -> None:
        same = earlier.get(step.name)
        if same and _is_same(same.value, step.value):
            self._known[step.name] = same
            return
        typed = step.typed if isinstance(step, Given) else step.value
        self._known[step.name] = Known(step.name, step.value, leaf.solution.meanings.get(step.name, ""), typed)

    def known(self, name: str, leaf: SolvedQuestion, number: float = 1, *, may_be_another: bool = True) -> Known:
        """A value with no step of its own is an earlier one under another name, or else a datum."""
        if name not in self._known:
            result = leaf.solution.results.get(name)
            value = result.value if result else Quantity(number)
            is_sized = may_be_another and isinstance(value, Quantity) and bool(value.unit.text)
            same = (one for one in reversed(self._known.values()) if is_sized and _is_same(one.value, value))
            self._known[name] = next(same, None) or Known(name, value, leaf.solution.meanings.get(name, ""))
        return self._known[name]

    def _add(self, step: Step, leaf: SolvedQuestion, place: int, prefix: str) -> None:
        for comparison in step.comparisons if isinstance(step, StagedLet) else ():
            self.lines.append(self.line(comparison, leaf, place, prefix))
        if not names_found(step) and not (isinstance(step, Check) and (step.trial or step.decides)):
            return
        system, last = getattr(step, "system", ()), self.lines[-1] if self.lines else None
        # Simultaneous equations have a step for each unknown, but are one line.
        if last and len(last.finds) < len(system) and getattr(last.step, "system", ()) == system:
            line = self.lines.pop()
        else:
            line = self.line(step, leaf, place, prefix)
        values = dict(step.values) if isinstance(step, LookUp) else {}
        for name in names_found(step):
            value = values[name] if values else getattr(step, "value")  # noqa: B009
            calculated = line.uses.get(name) if isinstance(step, Adopt) else None
            line.finds.append(Known(name, value, leaf.solution.meanings.get(name, ""), None, line, calculated))
            self._known[name] = line.finds[-1]
        self.lines.append(line)

    def line(self, step: Step, leaf: SolvedQuestion, place: int, prefix: str) -> Line:
        line = Line(step, leaf, place, prefix, arithmetic=_arithmetic(step), at_hand=dict(self._known))
        for row in line.arithmetic:
            line.uses |= {name: self.known(name, leaf, number) for name, number in row.numbers.items()}
            line.uses |= {name: self._known[name] for name in sorted(row.hidden) if name in self._known}
        if isinstance(step, Adopt):
            # A size with no calculated value ends a table of trials, which may go by anything before it.
            tried = dict(self._known) if step.table and step.name not in self._known else {}
            before = self.known(step.name, leaf, may_be_another=not tried)
            line.uses = {step.name: before.calculated or before, **self._limits(step)}
            line.uses |= {**tried, PERHAPS: before} if tried else {}
        elif not line.arithmetic:
            line.uses = {name: self._known[name] for name in sorted(asides.names_used(step)) if name in self._known}
            line.uses |= self._unspoken(step)
        if not line.uses and _reads_a_size(step):
            # A procedure may have chosen the row by trials that it does not print.
            last = next((one for one in reversed(self.lines) if one.arithmetic and one.finds), None)
            line.uses = {PERHAPS: last.finds[0]} if last else {}
        return line

    def _limits(self, step: Adopt) -> dict[str, Known]:
        """A size's limits are recorded as bare numbers, which are most often earlier results."""
        found = {}
        for side, limit in zip((LEAST, MOST), step.limits, strict=True):
            for one in self._known.values() if limit else ():
                if isinstance(one.value, Quantity) and one.value.working == Quantity(
                    limit or 0, step.value.working.unit
                ):
                    found[side] = one
        return found

    def _unspoken(self, step: Step) -> dict[str, Known]:
        """What is read from a table, or stated, may go by the size just chosen."""
        sizes = [line for line in self.lines if isinstance(line.step, Adopt) or _reads_a_size(line.step)]
        if isinstance(step, LookUp):
            sizes = [line for line in sizes if isinstance(line.step, Adopt) and line.step.table is step.table]
        return {one.name: one for one in sizes[-1].finds} if sizes and isinstance(step, LookUp | State) else {}


def _reads_a_size(step: Step) -> bool:
    values = [value for _, value in step.values] if isinstance(step, LookUp) else []
    return any(isinstance(one, Quantity) and one.unit.dimension == MM.dimension for one in values)


def _leaves(solved: SolvedQuestion, prefix: str) -> Iterator[tuple[str, SolvedQuestion]]:
    for part in solved.parts:
        yield from _leaves(part, f"{prefix}{part.letter}.")
    if not solved.parts:
        yield prefix, solved


def _is_same(one: Value, other: Value) -> bool:
    if isinstance(one, Quantity) and isinstance(other, Quantity):
        return one.working == other.working
    return one == other


def _arithmetic(step: Step) -> list[Arithmetic]:
    match step:
        case Interpolated():
            return []
        case StagedSolve(system=[_, *_]):
            return [Arithmetic.of(_gaps(step.system), _gaps(step.numeric_system))]
        case StagedLet():
            return [Arithmetic.of(step.branch, step.substituted)]
        case Let():
            return [Arithmetic.of(step.formula, step.substituted)]
        case Tabulated():
            return [Arithmetic.of(step.formula, row.substituted) for row in step.rows]
        case Solve(formula=formula, substituted=line) if formula and line:
            return [Arithmetic.of(formula, line)]
        case Solve(equation=equation, numeric=numeric) if numeric:
            return [Arithmetic.of(_gaps([equation]), _gaps([numeric]))]
        case Check(left, _, right):
            sides = [side.substituted or Number(side.value.number) for side in (left, right)]
            return [Arithmetic.of(difference(left.formula, right.formula), difference(*sides))]
    return []
