"""Simultaneous equations: by elimination or substitution where a student could, and otherwise numerically."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial

from workings.engine import linear, lines, numbers, roots, tree, units, usual_units
from workings.engine.arithmetic import evaluate
from workings.engine.elimination import LinearSystem
from workings.engine.equations import Limits, bounds
from workings.engine.findings import Finding, Point, Route, at, shown_once, true_route
from workings.engine.long_steps import StagedSolve, Working
from workings.engine.newton import Search
from workings.engine.pairs import pair
from workings.engine.steps import Text
from workings.engine.substitution import substituted_alike, substituted_unchecked
from workings.engine.tree import Node, Number, Product, Relation
from workings.engine.units import Quantity, Unit
from workings.engine.unknown_units import units_of
from workings.engine.worked_ledger import WorkedLedger
from workings.errors import SpecError, joined, listed

MOST_EQUATIONS = 12
_MOST_BY_ELIMINATION = 3
_SMALL = 0.01
_DEPENDENT = "one of the equations follows from the others"

Forms = Sequence[tuple[Relation, Relation]]


def unknowns_of(equations: Sequence[Relation], known: Iterable[str]) -> list[str]:
    """In reading order, except that I_1, I_2 and I_3 keep their own."""
    names = tree.names_in(*(side for one in equations for side in (one.left, one.right)))
    unknowns = [name for name in names if name not in set(known)]
    is_series = len({name.rstrip("0123456789") for name in unknowns}) == 1
    return sorted(unknowns, key=lambda name: (len(name), name)) if is_series else unknowns


def solve(
    sheet: WorkedLedger,
    equations: Sequence[Relation],
    unknowns: Sequence[str],
    unit: Unit | None,
    empirical: Mapping[str, Unit] | None,
    limits: Limits | None,
    again: bool,
) -> None:
    """Each unknown is recorded before the next is worked, so that a student's value for it is followed through."""
    _require_square(equations, unknowns)
    if empirical is None:
        unit_of, numeric = _substituted(equations, unknowns, sheet.quantity, unit)
    else:
        unit_of, numeric = _substituted_plainly(equations, unknowns, sheet.quantity, unit, empirical)
    roots.require_short(*numeric)
    between = bounds(limits, unknowns[0], unit_of[unknowns[0]])
    for one in equations if empirical is None else ():
        sheet.review((one.left, one.right), unknowns=unit_of)
    route = _route(list(zip(equations, numeric, strict=True)), unit_of, between, sheet.precision)
    point: dict[str, float] = {}
    for equation, finding in zip(equations, route.findings, strict=True):
        name, line = finding.name, at(finding.line, point)
        value = sheet.kept_quantity(name, Quantity(numbers.rounded(evaluate(line), route.carried), unit_of[name]))
        shown = None if isinstance(line, Number) else line
        step = StagedSolve(
            name,
            equation,
            value,
            None,
            shown,
            working=finding.working,
            system=tuple(equations),
            numeric_system=tuple(numeric),
        )
        sheet.record(step, {name: value}, again)
        point[name] = sheet.overrides.get(name, value).to(value.unit).number


def _require_square(equations: Sequence[Relation], unknowns: Sequence[str]) -> None:
    count = len(equations)
    if not count:
        raise SpecError("there is no equation to solve. Write one, as in `P = A*tau`.")
    if count > MOST_EQUATIONS:
        raise SpecError(f"this passes the limit of {MOST_EQUATIONS} simultaneous equations. Solve some of them first.")
    if len(unknowns) > count:
        raise SpecError(
            f"{count} equations cannot find the {len(unknowns)} unknowns {listed(unknowns)}. "
            "Add an equation, or give a value."
        )
    if len(unknowns) < count:
        which = f"only {listed(unknowns)} to find" if unknowns else "no unknown"
        raise SpecError(f"these {count} equations have {which}. Keep one equation for each unknown.")
    for index, one in enumerate(equations):
        if set(unknowns).isdisjoint(tree.names_in(one.left, one.right)):
            raise SpecError(f"equation {index + 1} has none of the unknowns {listed(unknowns)}. Correct it.")


def _substituted(
    equations: Sequence[Relation], unknowns: Sequence[str], values: lines.Values, unit: Unit | None
) -> tuple[dict[str, Unit], list[Relation]]:
    unit_of = units_of(unknowns, equations, values)
    if unit is not None:
        if any(usual_units.has_pounds(own) and own.dimension[2] == 0 for own in unit_of.values()):
            unit = usual_units.with_pounds(unit, as_force=True)
        fitting = [name for name, own in unit_of.items() if own.dimension == unit.dimension]
        fitting = [name for name in fitting if unit_of[name].is_angle == unit.is_angle] or fitting
        if not fitting:
            kinds = joined(f"`{name}` is {units.described(own)}" for name, own in unit_of.items())
            raise SpecError(f"no unknown can be shown in {unit.text or 'no unit'}: {kinds}. Correct the `unit`.")
        unit_of |= dict.fromkeys(fitting, unit)
    sides = [substituted_alike((one.left, one.right), lambda x: unit_of.get(x) or values(x))[0] for one in equations]
    return unit_of, [_without_common_factor(left, right) for left, right in sides]


def _without_common_factor(left: Node, right: Node) -> Relation:
    """Where both sides were converted alike, neither need be."""
    if isinstance(left, Product) and isinstance(right, Product) and left.factors[-1] == right.factors[-1]:
        last = left.factors[-1][1]
        if isinstance(last, Number) and last.value >= 1000 and numbers.power_of_ten(last.value):
            left, right = (Product(s.factors[:-1]) if len(s.factors) > 2 else s.factors[0][1] for s in (left, right))
    return Relation(left, "=", right)


def _substituted_plainly(
    equations: Sequence[Relation],
    unknowns: Sequence[str],
    values: lines.Values,
    unit: Unit | None,
    empirical: Mapping[str, Unit],
) -> tuple[dict[str, Unit], list[Relation]]:
    unit_of = {name: own for name in unknowns if (own := empirical.get(name, unit)) is not None}
    if missing := [name for name in unknowns if name not in unit_of]:
        raise SpecError(f'`empirical` needs the unit of {listed(missing)} too. For a plain number write `""`.')
    names = [name for one in equations for name in tree.names_in(one.left, one.right) if name not in unknowns]
    others = {name: wanted for name, wanted in empirical.items() if name not in unknowns}
    put = partial(substituted_unchecked, values=lines.empirical_values(names, values, others, units.ONE))
    return unit_of, [Relation(put(one.left), "=", put(one.right)) for one in equations]


def _route(forms: Forms, unit_of: Mapping[str, Unit], between: roots.Bounds | None, figures: int) -> Route:
    unknowns = list(unit_of)
    rows = [row for _, numeric in forms if (row := _standard(numeric, unknowns))]
    if len(rows) == len(forms):
        return _linear_route(LinearSystem(forms, unknowns, rows), between, figures)
    search = Search([numeric for _, numeric in forms], unit_of)
    if search.is_dependent():
        raise SpecError(f"{_DEPENDENT} or contradicts them, so they do not fix {listed(unknowns)}. Replace it.")
    way = pair(forms, unit_of) if len(forms) == 2 else None
    exact = _chosen(way.solutions(), unknowns, between) if way else None
    if way and exact and (route := true_route(partial(way.findings, exact, figures), exact, figures)):
        # The last trial must be of the root as it prints.
        return replace(route, findings=way.findings(exact, route.carried, route.shown) or route.findings)
    exact = exact or _chosen([search.solutions()], unknowns, between)
    if exact is None:
        raise _unsatisfied(unknowns, between)
    stated = tuple(line for index, one in enumerate(forms) for line in shown_once(one, index + 1))
    return _all_at_once(stated, "numerically", {name: exact[name] for name in unknowns}, figures)


def _standard(equation: Relation, unknowns: Sequence[str]) -> linear.Coefficients | None:
    """With the unknowns on the left, and with their own signs if they all stood on the right."""
    row = linear.coefficients(equation, unknowns)
    if row and row[-1] == 0 and 0 < max(map(abs, row)) < _SMALL:
        # Equal strains, σ₁/E₁ = σ₂/E₂, are written with the ratio of the moduli.
        least = min(abs(value) for value in row if value)
        row = [value / least for value in row]
    if row and (max(row[:-1]) <= 0 or not tree.names_in(equation.left)) and min(row[:-1]) < 0:
        return [0.0 - value for value in row]
    return row


def _linear_route(system: LinearSystem, between: roots.Bounds | None, figures: int) -> Route:
    names, found = listed(system.unknowns), linear.solution(system.rows)
    if found is None and linear.is_consistent(system.rows):
        raise SpecError(f"{_DEPENDENT}, so many values of {names} satisfy them. Replace it with an independent one.")
    if found is None:
        raise SpecError(f"the equations contradict each other, so no values of {names} satisfy them. Check each one.")
    exact = _chosen([[dict(zip(system.unknowns, found, strict=True))]], system.unknowns, between)
    if exact is None:
        raise _unsatisfied(system.unknowns, between)
    route = system.by_elimination(exact, figures) if len(found) <= _MOST_BY_ELIMINATION else None
    return route or _all_at_once(system.stated(system.figures_needed(exact, figures)), "together", exact, figures)


def _all_at_once(stated: Working, how: str, exact: Point, figures: int) -> Route:
    which = "(1) and (2)" if len(exact) == 2 else f"(1) to ({len(exact)})"
    working = (*stated, Text(f"Solving {which} {how}:"))
    findings = [Finding(name, () if i else working, Number(value)) for i, (name, value) in enumerate(exact.items())]
    return Route(findings, figures, figures)


def _chosen(ranges: Iterable[list[Point]], unknowns: Sequence[str], between: roots.Bounds | None) -> Point | None:
    """The one solution with no negative value, or else the only one. `between` bounds the first unknown."""
    first, others = unknowns[0], list[Point]()
    for points in ranges:
        points = [point for point in points if between is None or between[0] < point[first] <= between[1]]
        others += points
        positive = [point for point in points if min(point.values()) >= 0]
        if positive := [point for point in positive if max(point.values()) > 0]:
            others = [point for point in positive if min(point.values()) > 0] or positive
            break
    if len(others) > 1:
        shown = "; ".join(
            ", ".join(f"{name} = {numbers.plain(numbers.rounded(point[name]))}" for name in unknowns)
            for point in sorted(others, key=lambda point: point[first])[:3]
        )
        raise SpecError(
            f"the equations have more than one solution ({shown}). Choose one with `between: [low, high]`, "
            f"which bounds `{first}`."
        )
    return others[0] if others else None


def _unsatisfied(unknowns: Sequence[str], between: roots.Bounds | None) -> SpecError:
    within = f", with `{unknowns[0]}` in the range of `between`" if between else ""
    return SpecError(
        f"no values of {listed(unknowns)} were found that satisfy the equations{within}. Check them and their values."
    )
