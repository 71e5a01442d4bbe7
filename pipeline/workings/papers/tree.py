"""The tree of a paper, once its questions are chosen."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal

from workings.spec.models import Question
from workings.spec.source import Source


def own_marks(question: Question) -> float | None:
    """As it states them, or else the sum of its parts'."""
    parts = [own_marks(part) for part in question.parts]
    if question.marks is None and parts and None not in parts:
        return sum(marks or 0 for marks in parts)
    return question.marks


@dataclass(frozen=True)
class Number:
    """`label` is always as in 4(b)(ii). `printed` is the same in the paper's own style, and `levels` its pieces."""

    label: str = ""
    printed: str = ""
    levels: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class _Placed:
    where: Source
    heading: str | None = None
    instruction: str | None = None
    # As the paper states them: of a question, or of each node under a branch.
    stated_marks: float | None = None
    number: Number = Number()


@dataclass(frozen=True, kw_only=True)
class Leaf(_Placed):
    question: Question
    # Its level and outcomes on this paper.
    tags: Mapping[str, str | None] = field(default_factory=dict)
    marks: float = 0

    @property
    def leaves(self) -> list[Leaf]:
        return [self]


@dataclass(frozen=True, kw_only=True)
class Branch(_Placed):
    kind: Literal["parts", "questions", "either"]
    nodes: tuple[Leaf | Branch, ...]
    any: int | None = None
    shares_number: bool = False
    is_section: bool = False

    @property
    def leaves(self) -> list[Leaf]:
        return [leaf for node in self.nodes for leaf in node.leaves]

    @property
    def choices(self) -> list[Leaf | Branch]:
        """What `any` counts: the nodes, or where that would leave no choice, the questions in their groups."""
        if self.kind == "either" or (self.any and self.any < len(self.nodes)):
            return list(self.nodes)
        return list(self._ungrouped())

    @property
    def to_answer(self) -> int:
        return self.any or (1 if self.kind == "either" else len(self.choices))

    @property
    def marks(self) -> float:
        """Only what a student can attempt counts."""
        return sum(sorted((node.marks for node in self.choices), reverse=True)[: self.to_answer])

    def _ungrouped(self) -> Iterator[Leaf | Branch]:
        for node in self.nodes:
            if isinstance(node, Branch) and node.kind == "questions" and not node.any:
                yield from node._ungrouped()
            else:
                yield node


Tree = Leaf | Branch
