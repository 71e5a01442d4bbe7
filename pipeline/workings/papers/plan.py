"""A paper's spec becomes the questions that one set or student gets, with their marks and numbers."""

from __future__ import annotations

from dataclasses import dataclass

from workings.papers.choosing import chosen
from workings.papers.draws import Draw
from workings.papers.marking import with_marks
from workings.papers.numbering import numbered
from workings.papers.tree import Branch, Leaf
from workings.spec.course import Course
from workings.spec.models import Question
from workings.spec.paper import Paper


@dataclass(frozen=True)
class Plan:
    paper: Paper
    root: Branch

    @property
    def full_marks(self) -> float:
        return self.root.marks

    @property
    def leaves(self) -> list[Leaf]:
        return self.root.leaves

    @property
    def questions(self) -> list[Question]:
        return [leaf.question for leaf in self.leaves]

    def marks_by(self, tag: str) -> dict[str, float]:
        """Marks offered under each outcome or level, alternatives included. Empty where no question has one."""
        totals: dict[str, float] = {}
        for leaf in self.leaves:
            label = leaf.tags[tag] or ""
            totals[label] = totals.get(label, 0) + leaf.marks
        if not any(totals):
            return {}
        return dict(sorted(totals.items(), key=lambda item: (not item[0], len(item[0]), item[0])))


def planned(paper: Paper, course: Course, draw: Draw | None = None) -> Plan:
    root = with_marks(chosen(paper, course, draw or Draw(paper.seed)), paper)
    return Plan(paper, numbered(root, paper.numbering))
