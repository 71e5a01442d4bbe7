"""Find the questions that a paper names, and draw the rest."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from workings.errors import SpecError, did_you_mean, raise_all
from workings.papers.draws import Draw
from workings.papers.tree import Branch, Leaf, Tree, own_marks
from workings.spec.course import Course
from workings.spec.models import Question
from workings.spec.paper import TAGS, Node, Paper
from workings.spec.source import Source


def chosen(paper: Paper, course: Course, draw: Draw) -> Branch:
    return _Chooser(paper, course, draw).root()


class _Chooser:
    def __init__(self, paper: Paper, course: Course, draw: Draw) -> None:
        self.paper, self.course, self.draw = paper, course, draw
        self.entries = {entry.id: entry for entry in course.entries}
        self.questions = {question.id: question for question in course.questions}
        self.used: set[str] = set()

    def root(self) -> Branch:
        where = self.paper.where.within("body" if self.paper.body else "sections")
        placed = [(node, where.within(index)) for index, node in enumerate(self.paper.nodes)]
        raise_all(fault for node, at in placed for fault in self.faults_in_ids(node, at))
        nodes = [tree for node, at in placed for tree in self.trees(node, at, None, {})]
        return Branch(kind="questions", nodes=tuple(nodes), where=where)

    def under(self, node: Node, where: Source) -> list[tuple[Node, Source]]:
        key = "questions" if node.parts and self.paper.sections else node.kinds[0]
        return [(inner, where.within(key, index)) for index, inner in enumerate(node.nodes)]

    def faults_in_ids(self, node: Node, where: Source) -> Iterator[SpecError]:
        if (name := node.id) is None:
            for inner, at in self.under(node, where):
                yield from self.faults_in_ids(inner, at)
            return
        if name not in self.entries:
            yield SpecError(f"the course has no question `{name}`.{did_you_mean(name, self.entries)}", where.at())
        elif not isinstance(self.entries[name], Question):
            yield SpecError(f"the question `{name}` has a fault of its own. Mend that first.", where.at())
        elif name in self.used:
            yield SpecError(f"`{name}` is on this paper twice. Take one out.", where.at())
        elif (node.any or 1) > 1:
            yield SpecError("`any` chooses among several questions. Move it beside their list.", where.at("any"))
        self.used.add(name)

    def trees(self, node: Node, where: Source, marks: float | None, tags: Mapping[str, Any]) -> list[Tree]:
        """One tree, but for a bare `draw`, which stands for as many nodes as it draws."""
        marks = marks if node.marks is None else node.marks
        tags = {**tags, **{key: getattr(node, key) for key in TAGS if getattr(node, key)}}
        tags |= {"options": node.options} if node.options else {}
        own: dict[str, Any] = {
            "where": where,
            "heading": node.heading,
            "instruction": node.instruction,
            "stated_marks": node.marks,
        }
        if node.id:
            return [replace(_leaf(self.questions[node.id], where, tags), **own)]
        if node.draw:
            drawn = [_leaf(question, where, tags) for question in self.drawn(node, marks, where)]
            if node.any or node.heading or node.instruction:
                return [Branch(kind="questions", nodes=tuple(drawn), any=node.any, **own)]
            return [replace(leaf, **own) for leaf in drawn]
        nodes: list[Tree] = []
        for inner, at in self.under(node, where):
            found = self.trees(inner, at, marks, tags)
            is_one_alternative = node.either and len(node.either) > 1 and len(found) > 1
            nodes += [Branch(kind="questions", nodes=tuple(found), where=at)] if is_one_alternative else found
        return [
            Branch(
                kind="parts" if node.parts else "either" if node.either else "questions",
                nodes=tuple(nodes),
                any=node.any,
                shares_number=node.number == "same",
                is_section=bool(node.parts and self.paper.sections),
                **own,
            )
        ]

    def drawn(self, node: Node, marks: float | None, where: Source) -> list[Question]:
        """Questions written for these marks are drawn, if there are enough of them."""
        chapters = {name: chapter for chapter in self.course.chapters for name in (chapter.title, chapter.id)}
        name, count = node.chapter or "", node.draw or 0
        if name not in chapters:
            raise SpecError(f"the course has no chapter `{name}`.{did_you_mean(name, chapters)}", where.at())
        pool = [question for question in chapters[name].questions if question.id not in self.used]
        if len(pool) < count:
            raise SpecError(
                f"`{name}` has only {len(pool)} questions left to draw, not {count}. Draw fewer.", where.at()
            )

        def rank(question: Question) -> tuple[float, int]:
            return abs((own_marks(question) or 0) - marks) if marks else 0, self.draw.index(2**60, "draw", question.id)

        found = sorted(pool, key=rank)[:count]
        self.used.update(question.id for question in found)
        return found


def _leaf(question: Question, where: Source, tags: Mapping[str, Any]) -> Leaf:
    if "options" in tags and not isinstance(question.options, tuple):
        if not question.is_problem:
            message = f"`{question.id}` is not a problem, so no options can be made for it. List its own `options`."
            raise SpecError(message, where.at())
        question = question.model_copy(update={"options": tags["options"]})
    return Leaf(question=question, where=where, tags={key: tags.get(key, getattr(question, key)) for key in TAGS})
