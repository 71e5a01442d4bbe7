"""One question's scheme of valuation: what an examiner looks for in a script, and the marks for each."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from workings.course.marks import labelled_leaves
from workings.page.options import correct_option
from workings.page.scheme.items import Scheme, SchemeItem
from workings.page.scheme.problems import problem_items
from workings.page.scheme.theory import theory_items
from workings.prose.blocks import Words
from workings.solving.solved import SolvedQuestion

__all__ = ["Scheme", "SchemeItem", "scheme"]


def scheme(solved: SolvedQuestion, label: str = "", marks: float | None = None) -> Scheme:
    """`marks` are a paper's, which win over the question's own."""
    total = solved.question.marks if marks is None else marks
    is_problem = solved.question.is_problem
    items = [
        replace(item, title=(Words(f"{letters} "), *item.title)) if letters else item
        for leaf, letters, own in labelled_leaves(solved, "", total)
        for item in _items(leaf, own)
    ]
    if total is None and items:
        total = sum(item.marks for item in items)
    return Scheme(solved.id, label, is_problem, tuple(items), total)


def _items(solved: SolvedQuestion, marks: float | None) -> Sequence[SchemeItem]:
    if solved.options:
        return [SchemeItem((Words("Correct option"),), marks, values=(correct_option(solved),))] if marks else []
    return problem_items(solved, marks) if solved.question.is_problem else theory_items(solved, marks)
