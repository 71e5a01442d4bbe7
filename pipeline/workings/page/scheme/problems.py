"""A problem's working, as the few items that an examiner looks for."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from workings.course.marks import shared, step_marks
from workings.engine import tree
from workings.engine.steps import (
    Adopt,
    Check,
    Figure,
    Heading,
    Let,
    LookUp,
    Override,
    Solve,
    State,
    Table,
    Text,
    names_found,
)
from workings.engine.units import Value
from workings.notation.formulas import OPERATORS
from workings.notation.symbols import quantity_latex
from workings.notation.values import in_words, is_numeric, value_latex
from workings.page.equations import Equations
from workings.page.scheme.also_accept import also_accepted
from workings.page.scheme.items import SchemeItem, drawing_title, joined
from workings.prose.blocks import Inlines, Maths, Words
from workings.solving.solved import SolvedQuestion

FEWEST_ITEMS, MOST_ITEMS = 3, 7


def problem_items(solved: SolvedQuestion, total: float | None) -> list[SchemeItem]:
    return _Problem(solved, total).items()


class _Problem:
    def __init__(self, solved: SolvedQuestion, total: float | None) -> None:
        self.solved, self.solution, self.steps = solved, solved.solution, solved.solution.steps
        self.marks = step_marks(solved, total)
        self.equations = Equations(solved.solution)
        self.headings: list[int | None] = []
        self.last_finder: dict[str, int] = {}
        for index, step in enumerate(self.steps):
            above = self.headings[-1] if self.headings else None
            self.headings.append(index if isinstance(step, Heading) else above)
            self.last_finder |= dict.fromkeys(names_found(step), index)

    def items(self) -> list[SchemeItem]:
        groups = self.groups()
        items = [self.item(group, groups) for group in groups]
        while 0 < len(items) < FEWEST_ITEMS:
            in_parts = [index for index, item in enumerate(items) if item.formulas and item.values and item.marks >= 1]
            if not in_parts:
                break
            index = max(in_parts, key=lambda i: items[i].marks)
            items[index : index + 1] = _in_parts(items[index], FEWEST_ITEMS - len(items) + 1)
        return items

    def groups(self) -> list[list[int]]:
        """The steps that earn marks: by heading, and then parted or put together to make a scheme's length."""
        groups: list[list[int]] = []
        for index in (index for index, marks in enumerate(self.marks) if marks):
            if groups and self.belong_together(groups[-1][-1], index):
                groups[-1].append(index)
            else:
                groups.append([index])
        while len(groups) < FEWEST_ITEMS and (cuts := self.cuts(groups)):
            place, at = max(cuts, key=lambda cut: min(map(self.worth, _cut(groups[cut[0]], cut[1]))))
            groups[place : place + 1] = _cut(groups[place], at)
        while len(groups) > MOST_ITEMS:
            place = min(range(len(groups) - 1), key=lambda i: self.cost_of_joining(groups[i], groups[i + 1]))
            groups[place : place + 2] = [groups[place] + groups[place + 1]]
        return groups

    def belong_together(self, first: int, second: int) -> bool:
        figures = [isinstance(self.steps[index], Figure) for index in (first, second)]
        if any(figures):
            return all(figures)
        heading = self.headings[first]
        return self.same_result(first, second) or (heading is not None and heading == self.headings[second])

    def same_result(self, first: int, second: int) -> bool:
        return not set(names_found(self.steps[first])).isdisjoint(names_found(self.steps[second]))

    def cuts(self, groups: Sequence[list[int]]) -> list[tuple[int, int]]:
        return [
            (place, at)
            for place, group in enumerate(groups)
            for at in range(1, len(group))
            if not self.same_result(group[at - 1], group[at])
        ]

    def worth(self, group: Iterable[int]) -> float:
        return sum(self.marks[index] for index in group)

    def cost_of_joining(self, first: list[int], second: list[int]) -> tuple[bool, float]:
        """A sketch is marked apart from arithmetic. Otherwise the lightest neighbours go together."""
        has_figure = any(isinstance(self.steps[index], Figure) for index in first + second)
        return has_figure, self.worth(first + second)

    def item(self, group: list[int], groups: Sequence[list[int]]) -> SchemeItem:
        # A boxed answer whose own line earns nothing is still to be seen, beside the work nearest to it.
        unmarked = {self.last_finder[name] for name in self.solved.answers if name in self.last_finder}
        shown = sorted({*group, *(index for index in unmarked if self.home_of(index, groups) == group)})
        places = {name: self.as_rounded(name, index) for index in shown for name in names_found(self.steps[index])}
        names = [name for name, index in places.items() if index == self.last_finder[name]]
        values, working = list[Inlines](), set(group)
        for name, index in places.items():
            # A line's formula must give a value that is shown, though the design goes on to revise it.
            own = [at for at in group if name in names_found(self.steps[at])]
            first = self.result(name, self.as_rounded(name, own[0])) if own else None
            if first and self.as_rounded(name, own[0]) != index and first != self.result(name, index):
                values += [first, (Words("revised, "), *self.result(name, index))]
                working |= {self.line_that_finds(name, index)}
            else:
                values.append(self.result(name, index))
        if group == self.home_of(len(self.steps) - 1, groups):
            lineless = [name for name in self.solved.answers if name not in self.last_finder]
            values += [self.named(name, self.solution.results[name].value) for name in lineless]
        values += [self.columns(step) for index in group if isinstance(step := self.steps[index], Table) and not places]
        values += [self.verdict(step) for index in group if isinstance(step := self.steps[index], Check)]
        return SchemeItem(
            title=joined(self.title(index, group, groups) for index in group),
            marks=self.worth(group),
            formulas=tuple(dict.fromkeys(formula for index in sorted(working) if (formula := self.formula(index)))),
            values=tuple(values),
            also_accept=tuple(dict.fromkeys(line for name in names for line in also_accepted(name, self.solution))),
            steps=tuple(group),
        )

    def home_of(self, index: int, groups: Sequence[list[int]]) -> list[int]:
        def distance(other: int) -> tuple[bool, bool, bool, bool, int]:
            apart = self.headings[other] != self.headings[index]
            is_figure = isinstance(self.steps[other], Figure)
            return is_figure, not self.same_result(index, other), apart, other > index, abs(other - index)

        return min(groups, key=lambda group: min(map(distance, group)))

    def title(self, index: int, group: list[int], groups: Sequence[list[int]]) -> Inlines:
        step, heading = self.steps[index], self.headings[index]
        if isinstance(step, Figure):
            return drawing_title(step)
        others = (i for other in groups if other != group for i in other if not isinstance(self.steps[i], Figure))
        above = None if heading is None else self.steps[heading]
        titled = self.equations.words(above.title) if isinstance(above, Heading) else ()
        if titled and all(self.headings[i] != heading for i in others):
            return titled
        if found := names_found(step):
            meaning = self.solution.meanings.get(found[0])
            return (
                self.equations.words(Text(meaning))
                if meaning
                else (Words("Value of "), self.equations.symbol(found[0]))
            )
        if isinstance(step, Check | Table):
            return (Words("Check" if isinstance(step, Check) else "Table of working"),)
        return titled or (Words("Working"),)

    def formula(self, index: int) -> Maths | None:
        step = self.steps[index]
        if isinstance(step, Let) and not isinstance(step.formula, tree.Number):
            return self.equations.maths(tree.Relation(tree.Symbol(step.name), "=", step.formula), inline=True)
        if isinstance(step, Solve):
            return self.equations.maths(step.equation, inline=True)
        if isinstance(step, Check):
            left, right = (self.equations.maths(side.formula, inline=True).latex for side in (step.left, step.right))
            return Maths(f"{left} {OPERATORS[step.operator]} {right}")
        return None

    def line_that_finds(self, name: str, index: int) -> int:
        """The place of the formula whose result this step rounds, or else this step's own."""
        lines = (at for at in range(index, -1, -1) if isinstance(self.steps[at], Let | Solve))
        return next((at for at in lines if name in names_found(self.steps[at])), index)

    def as_rounded(self, name: str, index: int) -> int:
        """The place of the step that rounds what this one finds, if any does before it is found again."""
        for later in range(index + 1, self.last_finder[name] + 1):
            if name in names_found(self.steps[later]):
                if not isinstance(self.steps[later], Adopt | Override):
                    break
                index = later
        return index

    def result(self, name: str, index: int) -> Inlines:
        step = self.steps[index]
        if isinstance(step, Adopt) and step.value != step.calculated:
            called = f" ({step.called})" if step.called else ""
            size = (
                Words(", take " if step.is_raised or called else ", say "),
                Maths(quantity_latex(step.value)),
                Words(called),
            )
            return (*self.named(name, step.calculated), *size)
        if isinstance(step, LookUp):
            return self.named(name, dict(step.values)[name])
        if isinstance(step, Let | Solve | Adopt | State | Override):
            return self.named(name, step.value)
        return self.named(name, self.solution.results[name].value)

    def columns(self, step: Table) -> Inlines:
        return (Words("A table of: "), *joined(self.equations.words(heading) for heading in step.headings))

    def named(self, name: str, value: Value) -> Inlines:
        meanings = self.solution.meanings
        if is_numeric(value) and self.solution.symbols.get(name) != "":
            return (Maths(f"{self.equations.symbol(name).latex} = {value_latex(value)}"),)
        meaning = self.equations.words(Text(meanings.get(name) or name.replace("_", " ")))
        return (*meaning, Words(f": {in_words(name, value, meanings)}"))

    def verdict(self, step: Check) -> Inlines:
        words = self.equations.words(step.own_verdict) or (Words(step.verdict),)
        right = replace(step.right, formula=tree.Number(0), substituted=None)
        compared = quantity_latex(step.left.value) + self.equations.comparison(replace(step, right=right))
        return (Maths(compared), Words(": "), *words)


def _cut(group: list[int], at: int) -> list[list[int]]:
    return [group[:at], group[at:]]


def _in_parts(item: SchemeItem, most: int) -> list[SchemeItem]:
    """A short problem is marked for its formula, its substitution and its answer."""
    in_three = most >= 3 and item.marks >= 1.5
    halves = shared(round(2 * item.marks), [2, 1.5, 1.5] if in_three else [1, 1])
    formula = replace(item, title=(*item.title, Words(": formula")), values=(), also_accept=())
    substitution = SchemeItem((Words("Substitution, in consistent units"),), 0, steps=item.steps)
    words = "Answer, with its unit" if in_three else "Substitution and answer"
    answer = replace(item, title=(Words(words),), formulas=())
    parts = [formula, substitution, answer] if in_three else [formula, answer]
    return [replace(part, marks=share / 2) for part, share in zip(parts, halves, strict=True)]
