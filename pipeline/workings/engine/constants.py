"""Write a rule's fixed numbers into its formulas: d = 6√t, where the procedure has `unwin*sqrt(t)`."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import fields, is_dataclass, replace
from typing import Any

from workings.engine import numbers
from workings.engine.asides import names_used
from workings.engine.datatable import DataTable
from workings.engine.steps import Assume, Figure, Step, Text
from workings.engine.tree import Number, Product, Sum, Symbol
from workings.engine.units import Quantity


def written_in(steps: Sequence[Step], constants: Mapping[str, float]) -> list[Step]:
    """A constant that some line shows needs no line under Assume."""
    if not constants:
        return list(steps)
    shown: set[str] = set()
    written = []
    for step in steps:
        own = {name: constants[name] for name in constants.keys() & names_used(step)}
        shown.update(own)
        written.append(with_numbers(step, own) if own else step)
    return [replace(one, in_formula=True) if isinstance(one, Assume) and one.name in shown else one for one in written]


def with_numbers(part: Any, constants: Mapping[str, float]) -> Any:
    """A step or a formula, or any part of one, with each constant's name replaced by its number."""
    if isinstance(part, Symbol):
        return Number(constants[part.name]) if part.name in constants else part
    if isinstance(part, Text):
        return replace(part, source=_in_words(part.source, constants)) if part.has_formulas else part
    if isinstance(part, tuple):
        return tuple(with_numbers(item, constants) for item in part)
    if not is_dataclass(part) or isinstance(part, type | Quantity | DataTable | Figure):
        return part
    part = replace(part, **{one.name: with_numbers(getattr(part, one.name), constants) for one in fields(part)})
    if isinstance(part, Product) and 1 in constants.values():
        return _without_ones(part)
    return _without_noughts(part) if isinstance(part, Sum) and 0 in constants.values() else part


def _in_words(source: str, constants: Mapping[str, float]) -> str:
    def number(name: re.Match[str]) -> str:
        return numbers.plain(constants[name[0]]) if name[0] in constants else name[0]

    return re.sub("`[^`]+`", lambda formula: re.sub(r"[A-Za-z]\w*", number, formula[0]), source)


def _without_ones(product: Product) -> Any:
    factors = tuple(factor for factor in product.factors if factor[1] != Number(1))
    if not factors or factors[0][0] < 0:
        return product
    return Product(factors) if len(factors) > 1 else factors[0][1]


def _without_noughts(total: Sum) -> Any:
    terms = tuple(term for term in total.terms if term[1] != Number(0))
    if not terms:
        return total
    return terms[0][1] if len(terms) == 1 and terms[0][0] > 0 else Sum(terms)
