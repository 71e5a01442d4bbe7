"""A formula tree in LaTeX. A fraction or root too wide for the page is set in line, where TeX can break it."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import lru_cache

from workings.engine import numbers, tree
from workings.engine.tree import Call, Measured, Node, Number, Pi, Power, Product, Relation, Sum, Symbol
from workings.engine.units import DEGREE, Quantity
from workings.notation.boxes import Box, bracketed, joined, leaf_box
from workings.notation.symbols import Symbols, is_word, number_latex, quantity_latex, symbol_latex

OPERATORS = {"=": "=", "!=": r"\ne", "<": "<", "<=": r"\le", ">": ">", ">=": r"\ge"}
# In ems: what fits on a line of working, after its indent and the column of marks.
WIDEST = 29.0

_NAMES = {"ln": r"\ln", "log10": r"\log_{10}", "min": r"\min", "max": r"\max"}
_NAMES |= {name: rf"\{name}" for name in (*tree.TRIGONOMETRIC, *tree.HYPERBOLIC)}
_NAMES |= {"atan2": r"\mathrm{atan2}", "mean": r"\mathrm{mean}", "sum": r"\Sigma "}
_NAMES |= {name: rf"\{name[1:]}^{{-1}}" for name in tree.INVERSE_TRIGONOMETRIC}
_FENCES = {"abs": (r"\lvert ", r"\rvert "), "floor": (r"\lfloor ", r"\rfloor "), "ceil": (r"\lceil ", r"\rceil ")}
_OPERATOR_WIDTH = 1.25


def formula_latex(node: Node | Relation, symbols: Symbols, *, inline: bool = False, widest: float = WIDEST) -> str:
    """`inline` sets fractions with a slash, for running text."""
    return formula_box(node, symbols, inline=inline, widest=widest).latex


def formula_box(node: Node | Relation, symbols: Symbols, *, inline: bool = False, widest: float = WIDEST) -> Box:
    if isinstance(node, Relation):
        left, right = (formula_box(side, symbols, inline=inline, widest=widest) for side in (node.left, node.right))
        return left + Box(f" {OPERATORS[node.operator]} ", 1.4) + right
    if not (names := tree.names_in(node)):
        return _Printer({}, inline, widest).box(node)
    return _symbolic_box(node, tuple((name, symbols[name]) for name in names if name in symbols), inline, widest)


@lru_cache(maxsize=4096)
def _symbolic_box(node: Node, symbols: tuple[tuple[str, str], ...], inline: bool, widest: float) -> Box:
    """A formula in symbols is the same in every problem and variant that uses it."""
    return _Printer(dict(symbols), inline, widest).box(node)


def _is_scientific(node: Node) -> bool:
    return isinstance(node, Number) and numbers.digits(node.value)[1] != 0


def _is_if(node: Node) -> bool:
    return isinstance(node, Call) and node.function == "if"


def _divides(node: Node) -> bool:
    return isinstance(node, Product) and any(sign < 0 for sign, _ in node.factors)


def _is_trigonometric_power(node: Node) -> bool:
    """Whether it is written as cos³ψ. A power of -1 written so would mean the inverse function."""
    match node:
        case Power(Call(function=function), Number(value)):
            return function in tree.TRIGONOMETRIC and value in range(2, 10)
    return False


def _with_degree_signs(angle: Node) -> Node | None:
    """2 × 50 as 2 × 50°, and 3 + 7 as 3° + 7°."""
    match angle:
        case Number(value) if not _is_scientific(angle):
            return Measured(Quantity(value, DEGREE))
        case Sum(terms):
            marked = [(sign, inner) for sign, term in terms if (inner := _with_degree_signs(term))]
            return Sum(tuple(marked)) if len(marked) == len(terms) else None
        case Product(factors):
            last = max(index for index, (sign, _) in enumerate(factors) if sign > 0)
            inner = _with_degree_signs(factors[last][1])
            return Product((*factors[:last], (1, inner), *factors[last + 1 :])) if inner else None
    return None


@dataclass(frozen=True)
class _Printer:
    symbols: Symbols = field(default_factory=dict)
    inline: bool = False
    widest: float = WIDEST

    def box(self, node: Node) -> Box:
        match node:
            case Number(value):
                return leaf_box(number_latex(value))
            case Symbol(name):
                return leaf_box(symbol_latex(name, self.symbols))
            case Pi():
                return Box(r"\pi ", 0.6)
            case Measured(quantity):
                return leaf_box(quantity_latex(quantity))
            case Sum(terms):
                return self.sum(terms)
            case Product(factors):
                return self.product(factors)
            case Power(Call() as base, Number(value)) if _is_trigonometric_power(node):
                raised = Box(f"{_NAMES[base.function]}^{{{value:g}}}", 3)
                return raised + self.angle(base, self.box(base.arguments[0]))
            case Power(base, exponent):
                return self.power(base, exponent)
            case Call():
                return self.call(node)

    def wrapped(self, node: Node, bracket: bool) -> Box:
        return bracketed(self.box(node)) if bracket else self.box(node)

    def sum(self, terms: tuple[tuple[int, Node], ...]) -> Box:
        line = Box("", 0)
        for index, (sign, term) in enumerate(terms):
            if index or sign < 0:
                line += Box((" + " if sign > 0 else " - ") if index else "-", _OPERATOR_WIDTH)
            signed = tree.is_negative(term) and not self.opens_with_fraction(term)
            line += self.wrapped(term, isinstance(term, Sum) or _is_if(term) or (signed and (index > 0 or sign < 0)))
        return line

    def opens_with_fraction(self, node: Node) -> bool:
        return _divides(node) and self.box(node).latex.startswith(r"\frac")

    def product(self, factors: tuple[tuple[int, Node], ...]) -> Box:
        """Each run of multipliers, with the divisors that follow it, is one fraction."""
        groups: list[tuple[list[Node], list[Node]]] = []
        for sign, factor in factors:
            if not groups or (sign > 0 and groups[-1][1]):
                groups.append(([], []))
            groups[-1][sign < 0].append(factor)
        line = Box("", 0)
        for index, (above, below) in enumerate(groups):
            box = self.fraction(above, below, index == 0) if below else self.run(above, index == 0)
            if index:
                juxtaposed = line.latex.endswith("}") and not below and self.is_symbolic(above[0])
                line += Box(r"\,", 0.2) if juxtaposed and not self.inline else Box(r" \times ", _OPERATOR_WIDTH)
            line += box
        return line

    def fraction(self, above: list[Node], below: list[Node], leads: bool) -> Box:
        if not self.inline:
            top, bottom = (self.level(part) for part in (above, below))
            width = max(top.width, bottom.width) + 0.3
            if width <= self.widest:
                # A fraction inside another keeps its full size.
                levels = [part.latex.replace(r"\frac", r"\dfrac") for part in (top, bottom)]
                return Box(rf"\frac{{{levels[0]}}}{{{levels[1]}}}", width, True)
        lone = len(below) == 1 and not self.is_compound(below[0])
        bottom = self.box(below[0]) if lone else bracketed(self.level(below))
        return self.run(above, leads) + Box("/", 0.5) + bottom

    def level(self, factors: list[Node]) -> Box:
        """A numerator or denominator, whose bar does the work of brackets."""
        return self.box(factors[0]) if len(factors) == 1 else self.run(factors, True)

    def is_compound(self, node: Node) -> bool:
        is_signed = tree.is_negative(node)
        return isinstance(node, Sum | Product | Measured) or is_signed or _is_scientific(node) or _is_if(node)

    def run(self, factors: list[Node], leads: bool) -> Box:
        line = Box("", 0)
        for index, factor in enumerate(factors):
            signed = tree.is_negative(factor) and (index > 0 or not leads)
            box = self.box(factor)
            slashed = _divides(factor) and not box.latex.startswith(r"\frac")
            if isinstance(factor, Sum) or signed or slashed or _is_if(factor):
                box = bracketed(box)
            if index:
                line += self.joint(factors[index - 1], factor, box)
            line += box
        return line

    def is_symbolic(self, node: Node) -> bool:
        """Whether it can follow another factor with no × between them."""
        match node:
            case Symbol(name):
                return not is_word(name, self.symbols)
            case Pi():
                return True
            case Power(base, _):
                return self.is_symbolic(base)
            case Product(factors):
                return not _divides(node) and self.is_symbolic(factors[0][1])
            case Sum() | Call():
                return bool(tree.names_in(node))
        return False

    def joint(self, before: Node, after: Node, box: Box) -> Box:
        last = before.factors[-1][1] if isinstance(before, Product) and not _divides(before) else before
        closed = isinstance(last, Measured | Call) or (isinstance(last, Symbol) and is_word(last.name, self.symbols))
        if closed or _is_trigonometric_power(last) or _is_scientific(last) or not self.is_symbolic(after):
            return Box(r" \times ", _OPERATOR_WIDTH)
        if isinstance(after, Pi) and not isinstance(last, Number | Symbol):
            return Box(r" \times ", _OPERATOR_WIDTH)
        tight = isinstance(last, Number | Pi) and not box.tall
        return Box("", 0) if tight else Box(r"\,", 0.2)

    def power(self, base: Node, exponent: Node) -> Box:
        plain = isinstance(base, Symbol | Pi) or (isinstance(base, Number) and not self.is_compound(base))
        below = self.wrapped(base, not plain)
        if below.latex.endswith("'"):
            below = Box(f"{{{below.latex}}}", below.width)
        above = _Printer(self.symbols, inline=True).box(exponent)
        if above.width > self.widest:
            return below + Box(r"\mathbin{\wedge}", 1.2) + bracketed(above)
        latex = f"{{{below.latex}}}" if "'" in below.latex and isinstance(base, Symbol) else below.latex
        return Box(f"{latex.rstrip()}^{{{above.latex}}}", below.width + 0.75 * above.width, below.tall)

    def call(self, node: Call) -> Box:
        function, argument = node.function, node.arguments[0]
        if function == "if":
            return self.cases(node)
        if function in tree.COMPARISONS or function in tree.CONNECTIVES:
            sign = f" {OPERATORS[function]} " if function in OPERATORS else rf"\text{{ {function} }}\allowbreak "
            return joined([self.box(part) for part in node.arguments], Box(sign, 1.8))
        if function == "exp":
            above = _Printer(self.symbols, inline=True).box(argument)
            if above.width > self.widest / 2:
                return Box(r"\exp", 1.8) + self.wrapped(argument, True)
            return Box(rf"\mathrm{{e}}^{{{above.latex}}}", 0.6 + 0.75 * above.width)
        inside = self.box(argument)
        if function in ("sqrt", "cbrt"):
            if inside.width > self.widest - 1:
                return Box((r"{}^{3}\!" if function == "cbrt" else "") + r"\surd", 1.2) + bracketed(inside)
            return Box(
                rf"\sqrt{'[3]' if function == 'cbrt' else ''}{{{inside.latex}}}", inside.width + 1.2, inside.tall
            )
        if function in _FENCES:
            return bracketed(inside, *_FENCES[function])
        name = Box(_NAMES[function], 0.8 if function == "sum" else 2.6)
        if function == "sum" and len(node.arguments) == 1 and isinstance(argument, Symbol | Power):
            return name + inside
        if function in tree.TRIGONOMETRIC:
            return name + self.angle(node, inside)
        for other in node.arguments[1:]:
            inside += Box(r",\allowbreak\ ", 0.7) + self.box(other)
        return name + bracketed(inside)

    def cases(self, node: Node) -> Box:
        """A value for each condition: one under another, or in a row where that would be too wide or too tall."""
        flat, pieces = _Printer(self.symbols, inline=True), []
        while isinstance(node, Call) and node.function == "if":
            condition, value, node = node.arguments
            pieces.append((flat.wrapped(value, _is_if(value)), Box(r"\text{if }", 1.2) + flat.box(condition)))
        pieces.append((flat.box(node), Box(r"\text{otherwise}", 4.5)))
        width = 2 + sum(max(box.width for box in column) for column in zip(*pieces, strict=True))
        if self.inline or width > self.widest:
            in_a_row = [value + Box(r"\ \allowbreak ", 0.4) + condition for value, condition in pieces]
            return joined(in_a_row, Box(r";\allowbreak\ ", 0.7))
        rows = r" \\ ".join(f"{value.latex} & {condition.latex}" for value, condition in pieces)
        return Box(rf"\begin{{cases}}{rows}\end{{cases}}", width, True)

    def angle(self, node: Call, inside: Box) -> Box:
        argument = node.arguments[0]
        lone = isinstance(argument, Symbol | Number) and not self.is_compound(argument)
        if node.in_degrees and (marked := _with_degree_signs(argument)):
            return Box(" ", 0.2) + self.wrapped(marked, not lone)
        if node.in_degrees:
            return Box(" ", 0.2) + (inside if lone else bracketed(inside)) + Box(r"^{\circ}", 0.5)
        if node.in_degrees is False:
            return bracketed(inside + Box(r"\ \mathrm{rad}", 1.9))
        return Box(" ", 0.2) + inside if lone else bracketed(inside)
