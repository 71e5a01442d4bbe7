"""Number the questions of a paper: 1, (a), (i), or as its `numbering` shows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from workings.errors import SpecError
from workings.papers.tree import Branch, Leaf, Number, Tree
from workings.solving.solved import SolvedQuestion
from workings.spec.paper import COUNTER, DEEPEST_LEVEL

_USUAL = ("1.", "(a)", "(i)", "(A)")
_ROMAN = {"c": 100, "xc": 90, "l": 50, "xl": 40, "x": 10, "ix": 9, "v": 5, "iv": 4, "i": 1}


def numbered(root: Branch, samples: Sequence[str]) -> Branch:
    return _Counter((*samples, *_USUAL[len(samples) :])).branch(root, (), 0, 0)[0]


def relettered(solved: SolvedQuestion, depth: int) -> SolvedQuestion:
    """A question's own parts go on from the `depth` of its number: (a) under 4, but (i) under 4(b)."""
    if not solved.parts:
        return solved
    first = _USUAL[depth % len(_USUAL)].strip("().")
    parts = (
        replace(relettered(part, depth + 1), letter=_counted(first, count))
        for count, part in enumerate(solved.parts, 1)
    )
    return replace(solved, parts=tuple(parts))


def part_label(label: str, letter: str) -> str:
    """As in 4(b)(ii), or 4(b)(ii) OR."""
    number, word, turn = label.partition(" OR")
    return f"{number}({letter}){word}{turn}"


class _Counter:
    """`above` holds the counts of the levels above, `last` the last count at this one, and `turn` the ORs passed."""

    def __init__(self, samples: Sequence[str]) -> None:
        self.samples = samples
        self.labels: set[str] = set()

    def tree(self, tree: Tree, above: tuple[int, ...], last: int, turn: int) -> tuple[Tree, int]:
        if isinstance(tree, Branch) and tree.kind != "parts":
            return self.branch(tree, above, last, turn)
        counts = (*above, last + 1)
        if len(counts) > DEEPEST_LEVEL:
            message = f"a paper has at most {DEEPEST_LEVEL} levels of numbers. Use `questions` for one of the `parts`."
            raise SpecError(message, tree.where.at())
        if isinstance(tree, Leaf):
            return replace(tree, number=self.unique(counts, turn)), last + 1
        whole = replace(tree, number=self.number(counts, turn))
        if tree.is_section and len(tree.nodes) == 1:
            # A section's only question has the section's number, and no letter.
            return self.branch(whole, above, last, turn)
        return self.branch(whole, counts, 0, turn)[0], last + 1

    def branch(self, branch: Branch, above: tuple[int, ...], last: int, turn: int) -> tuple[Branch, int]:
        nodes, reached = [], last
        for index, node in enumerate(branch.nodes):
            start = (last, turn + index) if branch.shares_number else (reached, turn)
            found, end = self.tree(node, above, *start)
            nodes.append(found)
            reached = max(reached, end)
        return replace(branch, nodes=tuple(nodes)), reached

    def unique(self, counts: tuple[int, ...], turn: int) -> Number:
        while (number := self.number(counts, turn)).label in self.labels:
            turn += 1
        self.labels.add(number.label)
        return number

    def number(self, counts: tuple[int, ...], turn: int) -> Number:
        """Alternatives that share a number are told apart as 3(a), 3(a) OR, 3(a) OR 2."""
        ending = {0: "", 1: " OR"}.get(turn, f" OR {turn}")
        levels = tuple(_styled(self.samples[level], counts[: level + 1]) for level in range(len(counts)))
        return Number(_whole(_USUAL, counts) + ending, _whole(self.samples, counts) + ending, levels)


def _whole(samples: Sequence[str], counts: tuple[int, ...]) -> str:
    """As in 4(b)(ii) or Q.4 b."""
    text = ""
    for level in range(len(counts)):
        piece = _styled(samples[level], counts[: level + 1]).rstrip(".:")
        if len(COUNTER.findall(samples[level])) > level:
            text = piece
        else:
            text += piece if piece.startswith("(") else f" {piece}"
    return text


def _styled(sample: str, counts: tuple[int, ...]) -> str:
    """The sample's last counter is its own level's. Any before it, as in 1.1, are those of the levels above."""
    for match, count in zip(reversed(list(COUNTER.finditer(sample))), reversed(counts), strict=False):
        sample = sample[: match.start()] + _counted(match[0], count) + sample[match.end() :]
    return sample


def _counted(first: str, count: int) -> str:
    if first.isdigit():
        return str(count).zfill(len(first))
    rounds, letter = divmod(count - 1, 26)
    text = chr(ord("a") + letter) * (rounds + 1) if first in "aA" else _roman(count)
    return text.upper() if first.isupper() else text


def _roman(count: int) -> str:
    text = ""
    for letters, value in _ROMAN.items():
        times, count = divmod(count, value)
        text += letters * times
    return text
