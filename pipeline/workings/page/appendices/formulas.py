"""A chapter's one page of general formulas."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from workings.engine import parser, tree
from workings.engine.constants import with_numbers
from workings.engine.lines import bound
from workings.engine.names import lowered
from workings.engine.steps import Heading, Let, Solve, Tabulated, Text
from workings.engine.tree import Node, Relation, Symbol
from workings.engine.units import Quantity
from workings.errors import SpecError
from workings.library import declaration
from workings.library.declaration import Procedure
from workings.notation.formulas import OPERATORS, formula_latex
from workings.notation.symbols import symbol_latex
from workings.page.appendices.meanings import condensed
from workings.page.parts import PrintedQuestion
from workings.prose.blocks import Inlines, Maths
from workings.prose.maths import checked_maths
from workings.prose.reader import read_line
from workings.solving.solved import SolvedQuestion

# In ems: what fits in one of the page's two columns.
_WIDEST = 27.0
# Formulas gathered from the working fill a page only up to this many in all.
_PAGEFUL = 24
# Problems in own steps are a chapter's subject, and not odd cases, from this share of its problems.
_OWN_SHARE = 1 / 3


@dataclass(frozen=True)
class Formula:
    """`legend` pairs each symbol with its meaning."""

    name: Inlines
    maths: Maths
    where: Inlines = ()
    legend: tuple[tuple[Maths, Inlines], ...] = ()


@dataclass(frozen=True)
class Topic:
    """`entry` is the first problem on the topic."""

    entry: PrintedQuestion
    formulas: tuple[Formula, ...]
    title: str = ""


@dataclass(frozen=True)
class Formulas:
    """One question's. `declared` are under each procedure's title. Failing those, `worked` are `from_working`."""

    declared: tuple[tuple[str, tuple[Formula, ...]], ...]
    worked: tuple[tuple[Formula, bool], ...]


def formula_sheet(questions: Sequence[tuple[PrintedQuestion, Formulas]]) -> tuple[Topic, ...]:
    """What the chapter's procedures declare, each formula once; and for the other problems, what they use most."""
    topics, seen, undeclared = [], set[Maths](), []
    problems = [(entry, own) for entry, own in questions if entry.is_problem]
    for entry, own in problems:
        for title, formulas in own.declared:
            if new := tuple(one for one in formulas if one.maths not in seen):
                topics.append(Topic(entry, new, title))
            seen.update(one.maths for one in formulas)
        if not any(formulas for _, formulas in own.declared):
            undeclared.append((entry, own))
    if topics and sum(not own.declared for _, own in undeclared) < _OWN_SHARE * len(problems):
        undeclared = [(entry, own) for entry, own in undeclared if own.declared]
    return (*topics, *_gathered(undeclared, seen))


def legend(topics: Sequence[Topic]) -> list[tuple[Maths, list[Inlines]]]:
    """Each symbol on a page, Latin before Greek, with all that it means there."""
    meanings: dict[Maths, dict[Inlines, None]] = {}
    for symbol, meaning in (pair for topic in topics for formula in topic.formulas for pair in formula.legend):
        meanings.setdefault(symbol, {})[meaning] = None
    return [
        (symbol, condensed(list(meanings[symbol]))) for symbol in sorted(meanings, key=lambda one: one.plain.lower())
    ]


def declared(formula: declaration.Formula, chosen: Procedure) -> Formula:
    symbols, meanings = chosen.printed_symbols, {**chosen.meanings, **formula.symbols}
    defaults = {name: chosen.by_name[name].default_value for name in chosen.constants}
    constants = {name: value.working.number for name, value in defaults.items() if isinstance(value, Quantity)}
    lines, nodes = [], list[Node](map(Symbol, formula.symbols))
    try:
        for text in [formula.text] if formula.text.startswith("$") else formula.text.split(";"):
            if text.startswith("$"):
                lines.append(checked_maths(text.strip("$")))
                continue
            sides, operators = parser.parse_chain(text.strip())
            # A lone `e` here may be an eccentricity that the procedure does not declare.
            names = {"e", *meanings.keys() & tree.names_in(*sides)}
            sides = with_numbers(tuple(bound(side, names) for side in sides), constants)
            signs = ["", *(f" {OPERATORS[operator]} " for operator in operators)]
            pairs = zip(signs, sides, strict=True)
            lines.append("".join(sign + formula_latex(side, symbols, widest=_WIDEST) for sign, side in pairs))
            nodes += sides
        name, where = (read_line(Text(words, has_formulas=True), symbols) for words in (formula.name, formula.where))
    except SpecError as error:
        raise SpecError(f"the formula “{formula.name}” of `{chosen.name}` cannot be set: {error.message}") from None
    return Formula(name, Maths(r",\allowbreak\quad ".join(lines)), where, _legend(nodes, symbols, meanings))


def _legend(
    nodes: Sequence[Node], symbols: Mapping[str, str], meanings: Mapping[str, str]
) -> tuple[tuple[Maths, Inlines], ...]:
    known = [name for name in tree.names_in(*nodes) if meanings.get(name)]
    return tuple((Maths(symbol_latex(name, symbols)), read_line(Text(lowered(meanings[name])))) for name in known)


def _gathered(problems: Sequence[tuple[PrintedQuestion, Formulas]], seen: set[Maths]) -> Iterator[Topic]:
    """Each formula stands under the first problem to use it, since that problem says when it holds."""
    found = [(entry, own.worked) for entry, own in problems]
    weights = Counter[Maths]()
    for _, formulas in found:
        weights.update({one.maths: 1 + is_answer for one, is_answer in formulas if one.maths not in seen})
    kept = {maths for maths, _ in weights.most_common(max(_PAGEFUL - len(seen), 0))}
    for entry, formulas in found:
        if new := {one.maths: one for one, _ in formulas if one.maths in kept}:
            kept -= new.keys()
            yield Topic(entry, tuple(new.values()), entry.title)


def from_working(solved: SolvedQuestion) -> Iterator[tuple[Formula, bool]]:
    """The formulas of a solution, and whether each finds one of its answers."""
    solution, heading = solved.solution, Text("")
    for index, step in enumerate(solution.steps):
        if isinstance(step, Heading):
            heading = step.title
        elif isinstance(step, Let | Tabulated | Solve) and index not in solved.unprinted and _is_worth_learning(step):
            relation = step.equation if isinstance(step, Solve) else Relation(Symbol(step.name), "=", step.formula)
            # An equation is named for what it gives as it stands, and not for what this problem found from it.
            meaning = solution.meanings.get(relation.left.name) if isinstance(relation.left, Symbol) else None
            name = read_line(Text(meaning) if meaning else heading, solution.symbols, solution.meanings)
            maths = Maths(formula_latex(relation, solution.symbols, widest=_WIDEST))
            symbols = _legend([relation.left, relation.right], solution.symbols, solution.meanings)
            yield Formula(name, maths, legend=symbols), step.name in solved.answers


def _is_worth_learning(step: Let | Tabulated | Solve) -> bool:
    """Not a copy, a choice, or arithmetic on numbers alone."""
    if isinstance(step, Solve):
        return True
    is_choice = isinstance(step, Let) and step.governs is not None
    return bool(tree.children(step.formula) and tree.names_in(step.formula)) and not is_choice
