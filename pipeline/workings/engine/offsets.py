"""Supply the brackets that `t + 273 - T_0` leaves out, so that each 273 stands with its temperature."""

from __future__ import annotations

from workings.engine import tree
from workings.engine.like_terms import Scope
from workings.engine.tree import Node, Number, Sum, Symbol
from workings.engine.units import Quantity

# The scale to which each is added, and the scale from which it is taken.
_SCALES = dict.fromkeys((273, 273.15, 273.16, 273.2), ("degC", "K"))
_SCALES |= dict.fromkeys((460, 459.67, 459.7), ("degF", "degR"))


def bracketed(formula: Node, scope: Scope) -> Node:
    return tree.rebuilt(formula, lambda node: _paired(node, scope) if type(node) is Sum else node)


def _paired(total: Sum, scope: Scope) -> Node:
    terms = dict(enumerate(total.terms))
    converted: set[str] = set()
    for place, (sign, term) in enumerate(total.terms):
        if not (isinstance(term, Number) and term.value in _SCALES and len(terms) > 2):
            continue
        added_to, taken_from = _SCALES[term.value]
        # The nearest that fits, and of two as near, the one before it.
        for other in sorted(terms, key=lambda index: abs(index - place)):
            own_sign, point = terms[other]
            scale = added_to if own_sign == sign else taken_from
            if _scale_of(point, scope) == scale:
                terms[other] = own_sign, Sum(((1, point), (sign * own_sign, term)))
                del terms[place]
                converted.add(scale)
                break
    # In t_1 + 273 - t_2, with both in °C, one 273 is missing or one is too many.
    if any(_scale_of(term, scope) in converted for _, term in terms.values()):
        return total
    return Sum(tuple(terms.values()))


def _scale_of(node: Node, scope: Scope) -> str:
    if type(node) is not Symbol:
        return ""
    value = scope(node.name)
    if not isinstance(value, Quantity):
        return value.text
    return "" if value.named(node.name).sense == "rise" else value.unit.text
