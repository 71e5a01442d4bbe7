"""Formula text to a tree. Nothing here is ever passed to `eval`."""

from __future__ import annotations

import math
import re
from functools import lru_cache
from typing import NoReturn

from workings.engine import names, tree
from workings.engine.tree import FUNCTIONS, Call, Measured, Node, Number, Operator, Pi, Power, Product, Relation, Sum
from workings.engine.tree import Symbol as Name
from workings.engine.unit_reader import read_unit, with_carets
from workings.engine.units import Quantity
from workings.errors import SpecError, did_you_mean, quoted

MOST_NESTING = 40
LONGEST_FORMULA = 2000

_SIGNS = str.maketrans(
    {"×": "*", "·": "*", "⋅": "*", "∗": "*", "÷": "/", "−": "-", "–": "-", "≤": "<=", "≥": ">=", "≠": "!="}
    | {"∙": "*", "∕": "/", "‐": "-", "‑": "-", "—": "-", "⩽": "<=", "⩾": ">=", "º": "°", "∆": "Δ"}
    | {"√": " sqrt", "∛": " cbrt", "[": "(", "]": ")", "π": " pi "}
)
_TOKEN = re.compile(
    r"\s*(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)|(?P<name>[^\W\d_]\w*)"
    r"|(?P<sign>\*\*|[<>=!]=|[-+*/^(),<>=]))"
)
# After a number, a unit is written without inner spaces; only length and time units follow a slash or star.
_UNIT = re.compile(
    r"\s*(%|°[CFR]?|[A-Za-z]+(?:\^[1-4])?(?:[/*](?:mm|cm|min|m|s)(?:\^[1-4])?(?![\w(]))?)(?![\w(])",
)
# 2d, 3 t and 2 pi are products with the star left out, never units.
_STAR_LEFT_OUT = re.compile(r"[A-Za-z](\^\d)?|\s*(pi|(?![NmsWJKAVghL])[A-Za-z](\^\d)?([/*].*)?)")
_COMMA_IN_NUMBER = re.compile(r"(?<![\w.^])[0-9]+,([0-9]+)")
_OPERATORS: dict[str, Operator] = {**tree.COMPARISONS, "==": "="}
_ANY_COUNT = ("min", "max", "sum", "mean")
_FORMS = {
    "if": (3, "a comparison and two values, as in if(x < a, P, 0)"),
    "atan2": (2, "two values, as in atan2(y, x)"),
}


class _Parser:
    def __init__(self, text: str) -> None:
        self.source = text
        if len(text) > LONGEST_FORMULA:
            self.fail(f"it passes the limit of {LONGEST_FORMULA:,} characters in a formula. Split it into steps.")
        self.text = with_carets(text).translate(_SIGNS).rstrip().rstrip(";")
        if (comma := _COMMA_IN_NUMBER.search(self.text)) and (len(comma[1]) == 3 or ", " in self.text):
            self.fail(f"`{comma[0]}` could be one number or two. Write one as 1500 or 1.5, and two with `, `.")
        self.end = 0
        self.depth = 0
        self.kind = self.token = ""
        self.advance()

    def fail(self, problem: str) -> NoReturn:
        raise SpecError(f"cannot read the formula {quoted(self.source)}: {problem}")

    def advance(self) -> str:
        passed = self.token
        match = _TOKEN.match(self.text, self.end)
        if match:
            self.kind = match.lastgroup or ""
            self.token, self.end = match[self.kind], match.end()
        elif self.end < len(self.text):
            stray = self.text[self.end :].lstrip()[0]
            if stray in "'′’":
                self.fail('a name cannot hold a prime. Call it `n_1`, say, and print it with `symbols: {n_1: "n\'"}`.')
            self.fail(f"`{stray}` has no meaning here. Use names, numbers, + - * / ^ and brackets.")
        else:
            self.kind = self.token = ""
        return passed

    def chain(self) -> tuple[list[Node], list[Operator]]:
        sides, operators = [self.sum()], []
        while self.token in _OPERATORS:
            operators.append(_OPERATORS[self.advance()])
            sides.append(self.sum())
        return sides, operators

    def condition(self) -> Node:
        """Comparisons, joined by `and` before `or`."""
        alternatives: list[list[Node]] = [[]]
        while True:
            sides, operators = self.chain()
            if not operators:
                self.fail(f"if() takes {_FORMS['if'][1]}.")
            alternatives[-1] += [Call(operator, (sides[i], sides[i + 1])) for i, operator in enumerate(operators)]
            if self.token not in tree.CONNECTIVES:
                return _connected("or", [_connected("and", parts) for parts in alternatives])
            if self.advance() == "or":
                alternatives.append([])

    def comparison(self) -> tuple[list[Node], list[Operator]]:
        sides, operators = self.chain()
        if self.token == ")":
            self.fail("a `)` has no `(` before it.")
        if self.token == ",":
            self.fail("a comma belongs only inside a function such as min() or max(). Write numbers as 10000 or 1.5.")
        if self.token:
            self.fail(f"an operator is missing before `{self.token}`. Write a product with `*`, as in 2*d.")
        return sides, operators

    def sum(self) -> Node:
        terms = [(self.sign(), self.product())]
        while self.token in ("+", "-"):
            terms.append((1 if self.advance() == "+" else -1, self.product()))
        if len(terms) > 1:
            return Sum(tuple(terms))
        return terms[0][1] if terms[0][0] > 0 else _negated(terms[0][1])

    def sign(self) -> int:
        sign = 1
        while self.token in ("+", "-"):
            sign *= 1 if self.advance() == "+" else -1
        return sign

    def product(self) -> Node:
        factors = [(1, self.power())]
        while self.token in ("*", "/"):
            factors.append((1 if self.advance() == "*" else -1, self.power()))
        return Product(tuple(factors)) if len(factors) > 1 else factors[0][1]

    def power(self) -> Node:
        self.depth += 1
        if self.depth > MOST_NESTING:
            self.fail(f"it passes the limit of {MOST_NESTING} levels of nesting. Split it into steps.")
        sign = self.sign()
        node = self.atom()
        if self.token in ("^", "**"):
            self.advance()
            node = Power(node, self.power())
        self.depth -= 1
        return node if sign > 0 else _negated(node)

    def atom(self) -> Node:
        if self.kind == "number":
            return self.number()
        if self.kind == "name":
            return self.named()
        if self.token != "(":
            self.fail(f"a name or number is missing {f'before `{self.token}`' if self.token else 'at the end'}.")
        self.advance()
        inside = self.sum()
        self.close()
        return inside

    def close(self) -> None:
        if self.kind in ("name", "number") or self.token == "(":
            self.fail(f"an operator is missing before `{self.token}`. Write a product with `*`, as in 2*d.")
        if self.advance() != ")":
            self.fail("a `(` is never closed.")

    def number(self) -> Node:
        value = float(self.token)
        if not math.isfinite(value) or (value == 0 and re.match(r"[0.]*[1-9]", self.token)):
            self.fail(f"{self.token} is too {'large' if value else 'small'}. Check its power of ten.")
        unit = _UNIT.match(self.text, self.end)
        if unit is None or unit[1] in tree.CONNECTIVES or _STAR_LEFT_OUT.fullmatch(unit[0]):
            self.advance()
            return Number(value)
        try:
            quantity = Quantity(value, read_unit(unit[1]))
        except SpecError:
            self.fail(f"an operator is missing before `{unit[1]}`. Write a product with `*`, as in 2*d.")
        self.end = unit.end()
        self.advance()
        return Measured(quantity)

    def named(self) -> Node:
        name = names.spelt(self.advance())
        if self.token != "(":
            if self.kind == "name" and self.token in ("x", "X"):
                self.fail("the letter x does not multiply. Write a product with `*`, as in 2*d.")
            if name in tree.RESERVED:
                self.fail(f"`{name}` is a function, so write {name}(...).")
            if not names.is_name(name):
                self.fail(f"`{name}` cannot be a name. Use letters and digits, with `_` before a subscript.")
            return Pi() if name == "pi" else Name(name)
        if name not in FUNCTIONS:
            hint = " Write `ln` or `log10`." if name == "log" else did_you_mean(name, FUNCTIONS)
            self.fail(f"`{name}` is not a function.{hint or f' For a product, write {name}*(...).'}")
        self.advance()
        arguments = [self.condition() if name == "if" else self.sum()]
        while self.token == ",":
            self.advance()
            arguments.append(self.sum())
        self.close()
        count, form = _FORMS.get(name, (1, "one value"))
        if name not in _ANY_COUNT and len(arguments) != count:
            self.fail(f"{name}() takes {form}.")
        return Call(name, tuple(arguments))


def _connected(connective: str, parts: list[Node]) -> Node:
    return Call(connective, tuple(parts)) if len(parts) > 1 else parts[0]


def _negated(node: Node) -> Node:
    return Number(-node.value) if isinstance(node, Number) and node.value > 0 else Sum(((-1, node),))


@lru_cache(maxsize=4096)
def parse_chain(text: str) -> tuple[tuple[Node, ...], tuple[Operator, ...]]:
    """The sides of `a <= b <= c`, and the operators between them. A lone expression has one side."""
    sides, operators = _Parser(text).comparison()
    return tuple(sides), tuple(operators)


def parse_expression(text: str) -> Node:
    sides, operators = parse_chain(text)
    if operators:
        raise SpecError(f"`{text}` should be a formula with no `{operators[0]}` in it.")
    return sides[0]


def parse_relations(text: str) -> tuple[Relation, ...]:
    sides, operators = parse_chain(text)
    if not operators:
        raise SpecError(f"`{text}` compares nothing. Write it as in `tau_max <= tau`.")
    return tuple(Relation(sides[i], operator, sides[i + 1]) for i, operator in enumerate(operators))


def parse_equation(text: str) -> Relation:
    sides, operators = parse_chain(text)
    if operators != ("=",):
        raise SpecError(f"`{text}` should have exactly one `=`, as in `A = b*t`.")
    return Relation(sides[0], "=", sides[1])


def parse_definition(text: str) -> tuple[str, Node]:
    equation = parse_equation(text)
    if not isinstance(equation.left, Name):
        raise SpecError(f"`{text}` needs one name before its `=`. To find an unknown inside it, use `solve`.")
    return equation.left.name, equation.right
