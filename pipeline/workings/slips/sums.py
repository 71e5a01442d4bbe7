"""A line's arithmetic with its names put back, so that it can be worked with other numbers."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from workings.engine import functions, tree
from workings.engine.arithmetic import evaluate
from workings.engine.tree import Call, Listed, Node, Number, Power, Product, Sum, Symbol


@dataclass(frozen=True)
class Conversion(Number):
    """A factor that the formula lacks, and that the units need."""


@dataclass(frozen=True)
class Fixed(Number):
    """The value of a part that has no shape in common with its formula, or a value of a list."""


@dataclass
class Arithmetic:
    """`numbers` are those that went in for the names. Those in `hidden` went into a Fixed part."""

    tree: Node = field(default_factory=lambda: Number(0))
    numbers: dict[str, float] = field(default_factory=dict)
    hidden: set[str] = field(default_factory=set)

    @staticmethod
    def of(formula: Node, substituted: Node) -> Arithmetic:
        made = Arithmetic()
        made.tree = made._named(formula, substituted)
        return made

    def _named(self, formula: Node, line: Node) -> Node:
        if isinstance(formula, Call) and tree.is_reduction(formula):
            return self._written_out(formula, line)
        own = formula.factors if isinstance(formula, Product) else ((1, formula),)
        if isinstance(line, Product) and _signs(line.factors[: len(own)]) == _signs(own):
            pairs = zip(own, line.factors, strict=False)
            factors = [(sign, self._named(part, filled)) for (sign, part), (_, filled) in pairs]
            factors += [(sign, Conversion(evaluate(part))) for sign, part in line.factors[len(own) :]]
            return Product(tuple(factors))
        match formula, line:
            case Symbol(name), Number(number) if self.numbers.setdefault(name, number) == number:
                return Symbol(name)
            case Symbol(), Symbol():
                return line
            case Sum(terms), Sum(filled) if _signs(terms) == _signs(filled):
                pairs = zip(terms, filled, strict=True)
                return Sum(tuple((sign, self._named(term, other)) for (sign, term), (_, other) in pairs))
            case Power(), Power():
                return Power(self._named(formula.base, line.base), self._named(formula.exponent, line.exponent))
            case Call(), Call() if _is_same_call(formula, line):
                return replace(line, arguments=tuple(map(self._named, formula.arguments, line.arguments)))
        if not tree.names_in(formula):
            return line
        self.hidden.update(tree.names_in(formula))
        return line if tree.names_in(line) else Fixed(evaluate(line))

    def _written_out(self, call: Call, line: Node) -> Node:
        """The values of a list have no names of their own."""
        self.hidden.update(part.name for part in tree.walk(call) if isinstance(part, Listed))
        terms = functions.written_out(call)
        own = {part.value for part in tree.walk(call) if isinstance(part, Number)}
        return tree.replaced(
            self._named(terms, line),
            lambda part: Fixed(part.value) if type(part) is Number and part.value not in own else None,
        )


def _signs(parts: tuple[tuple[int, Node], ...]) -> list[int]:
    return [sign for sign, _ in parts]


def _is_same_call(formula: Call, line: Call) -> bool:
    return formula.function == line.function and len(formula.arguments) == len(line.arguments)
