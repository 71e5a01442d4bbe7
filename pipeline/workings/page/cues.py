"""What an examiner needs beside a scheme's items, so as to mark without the key."""

from __future__ import annotations

import re

from workings.engine.steps import Assume, Given, LookUp
from workings.engine.units import Quantity
from workings.notation.symbols import quantity_latex, symbol_latex
from workings.page.parts import PrintedQuestion, Prose
from workings.page.scheme import Scheme
from workings.prose.blocks import Block, Display, Grid, Inlines, Items, Maths, Paragraph, Styled, Words, plain_text
from workings.solving.solved import SolvedQuestion

_MOST_TERMS = 14
# In characters: an entry of a list that is a term in itself.
_SHORT_ENTRY = 90


def data_used(solved: SolvedQuestion, scheme: Scheme) -> list[Inlines]:
    """The givens, and the constants and data-book values in the formulas, with which to follow a slip through."""
    steps = solved.solution.steps
    given = {step.name: step.typed for step in steps if isinstance(step, Given)}
    taken = [*given.items()]
    taken += [(step.name, step.value) for step in steps if isinstance(step, Assume)]
    taken += [pair for step in steps if isinstance(step, LookUp) for pair in step.values]
    formulas = " ".join(formula.latex for item in scheme.items for formula in item.formulas)
    shown = {part for item in scheme.items for line in item.values for part in line}
    found: list[Inlines] = []
    for name, value in taken:
        symbol = symbol_latex(name, solved.solution.symbols)
        is_used = re.search(rf"(?<![A-Za-z_\\])(?<!_{{){re.escape(symbol)}(?![A-Za-z_])", formulas)
        has_symbol = solved.solution.symbols.get(name) != ""
        if has_symbol and (is_used or name in given) and isinstance(value, Quantity):
            line = Maths(f"{symbol} = {quantity_latex(value)}")
            if line not in shown:
                found.append((line,))
    return found


def terms(entry: PrintedQuestion, scheme: Scheme) -> list[Inlines]:
    """The terms and formulas of a theory answer, whose points may only name what is wanted."""
    blocks = [part.block for stage in entry.stages for part in stage.parts if isinstance(part, Prose)]
    points = " ".join(plain_text(item.title) for item in scheme.items).lower()
    found = [term for block in blocks for term in _terms(block) if plain_text(term).lower() not in points]
    # A lone bold word is an emphasis, not a list of terms.
    if len(found) == 1 and isinstance(found[0][0], Words):
        return []
    return list(dict.fromkeys(found))[:_MOST_TERMS]


def _terms(block: Block) -> list[Inlines]:
    """Terms in bold, formulas, and the names of a table's rows."""
    match block:
        case Display(maths):
            return [] if r"\begin" in maths.latex else [(maths,)]
        case Items(items):
            return [term for item in items for inner in item for term in _terms(inner) or _if_short(inner)]
        case Grid(rows=rows):
            return [row[0] for row in rows if row and row[0]] + [
                term for row in rows for cell in row[1:] for term in _formulas(cell)
            ]
        case Paragraph(parts):
            terms = [part.parts for part in parts if isinstance(part, Styled) and part.style == "strong"]
            return [_unstopped(term) for term in terms if term] + _formulas(parts)


def _if_short(block: Block) -> list[Inlines]:
    if isinstance(block, Paragraph) and 0 < len(plain_text(block.parts)) <= _SHORT_ENTRY:
        return [_unstopped(block.parts)]
    return []


def _formulas(parts: Inlines) -> list[Inlines]:
    return [(part,) for part in parts if isinstance(part, Maths) and "=" in part.latex]


def _unstopped(term: Inlines) -> Inlines:
    return (*term[:-1], Words(last.text.rstrip(".:"))) if isinstance(last := term[-1], Words) else term
