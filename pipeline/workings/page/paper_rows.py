"""The tree of a paper as rows, from the top of its first page to the foot of its last."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Literal

from workings.course.marks import marks_in_words
from workings.engine.steps import Text
from workings.page.parts import PrintedQuestion
from workings.page.questions import entry
from workings.papers.plan import Plan
from workings.papers.tree import Branch, Leaf, Tree
from workings.prose.blocks import Inlines, Words
from workings.prose.reader import read_line
from workings.solving.solved import SolvedQuestion

_COUNTS = "one two three four five six seven eight nine ten eleven twelve".split()


@dataclass(frozen=True)
class Rubric:
    """A heading across the page, or an instruction to the student. `label` is the whole number that it stands by."""

    kind: Literal["heading", "instruction"]
    words: Inlines
    mark_line: str = ""
    numbers: tuple[str, ...] = ()
    label: str = ""


@dataclass(frozen=True)
class Or:
    kind: Literal["or"] = "or"


@dataclass(frozen=True)
class Asked:
    """`numbers` has a piece for each level, which is empty where a row above has shown it."""

    entry: PrintedQuestion
    numbers: tuple[str, ...]
    kind: Literal["question"] = "question"


PaperRow = Rubric | Or | Asked


def paper_rows(plan: Plan, solved: Mapping[str, SolvedQuestion]) -> tuple[PaperRow, ...]:
    return tuple(_Rows(plan, solved).of(plan.root, 0))


class _Rows:
    def __init__(self, plan: Plan, solved: Mapping[str, SolvedQuestion]) -> None:
        self.paper, self.solved = plan.paper, solved
        # The number of each question in parts that is open, until a row shows it.
        self.waiting: list[str] = []

    def of(self, tree: Tree, index: int) -> Iterator[PaperRow]:
        if isinstance(tree, Branch) and tree.is_section:
            yield from self.section(tree, self.paper.sections[index].title)
            return
        marks = mark_line(tree) if isinstance(tree, Branch) and _shows_total(tree) else ""
        is_whole = isinstance(tree, Branch) and tree.kind == "parts"
        if tree.heading:
            # Inside a question, a heading is one more line of it.
            kind: Literal["heading", "instruction"] = "instruction" if self.waiting else "heading"
            yield self.rubric(kind, (Words(tree.heading),), "" if tree.instruction else marks, tree)
        if is_whole:
            self.waiting.append(tree.number.levels[-1])
        if tree.instruction or (marks and not tree.heading):
            words = read_line(Text(tree.instruction or "", place=tree.where.at("instruction")))
            yield self.rubric("instruction", words, marks, tree)
        if isinstance(tree, Leaf):
            yield Asked(self.entry(tree), (*self.shown(), tree.number.levels[-1]))
            return
        for place, node in enumerate(tree.nodes):
            if place and tree.kind == "either":
                yield Or()
            yield from self.of(node, place)
        if is_whole:
            self.waiting.pop()

    def section(self, section: Branch, title: str | None) -> Iterator[PaperRow]:
        """Its number stands by its rubric, and alternatives show their letter once."""
        words = f"{title}. {section_rubric(section)}" if title else section_rubric(section)
        yield Rubric("instruction", (Words(words),), mark_line(section), section.number.levels, section.number.printed)
        for place in section.nodes:
            for index, leaf in enumerate(place.leaves):
                if index:
                    yield Or()
                yield Asked(self.entry(leaf), ("", "" if index else "".join(leaf.number.levels[1:])))

    def rubric(self, kind: Literal["heading", "instruction"], words: Inlines, marks: str, tree: Tree) -> Rubric:
        is_numbered = kind == "instruction" and isinstance(tree, Branch) and tree.kind == "parts"
        return Rubric(kind, words, marks, self.shown(), tree.number.printed if is_numbered else "")

    def shown(self) -> tuple[str, ...]:
        numbers, self.waiting = tuple(self.waiting), ["" for _ in self.waiting]
        return numbers

    def entry(self, leaf: Leaf) -> PrintedQuestion:
        label = leaf.number.printed
        found = entry(self.solved[leaf.question.id], label, leaf.marks)
        count = len(found.question_drawings)
        drawings = tuple(
            replace(
                one,
                caption=(
                    Words(f"Fig. {label}, {index} of {count}" if count > 1 else f"Fig. {label}"),
                    *((Words(": "), *one.caption) if one.caption else ()),
                ),
                number="",
            )
            for index, one in enumerate(found.question_drawings, 1)
        )
        level, outcome, programme = (leaf.tags[tag] for tag in ("level", "outcome", "programme_outcome"))
        return replace(found, question_drawings=drawings, level=level, outcome=outcome, programme_outcome=programme)


def _shows_total(branch: Branch) -> bool:
    """Where there is a choice, or a line to carry the total of several like questions."""
    has_line = bool(branch.heading or branch.instruction)
    return bool(branch.any) or (has_line and branch.stated_marks is not None and branch.to_answer > 1)


def mark_line(branch: Branch) -> str:
    """As in 2 × 5 = 10."""
    each, total = {node.marks for node in branch.choices}, marks_in_words(branch.marks)
    if len(each) == 1 and branch.to_answer > 1:
        return f"{marks_in_words(each.pop())} × {branch.to_answer} = {total}"
    return total


def section_rubric(section: Branch) -> str:
    count, sizes = section.to_answer, [len(place.leaves) for place in section.nodes]
    if len(sizes) == 1:
        return "Answer one of these." if sizes[0] > 1 else "Answer this question."
    if count < len(sizes):
        return f"Answer any {_COUNTS[count - 1] if count <= len(_COUNTS) else count}."
    return "Answer one of each pair." if set(sizes) == {2} else "Answer all."
