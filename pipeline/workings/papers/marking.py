"""Give each question on a paper its marks, and see that they add up."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from workings.errors import SpecError, gathered, joined, raise_all
from workings.papers.tree import Branch, Leaf, Tree, own_marks
from workings.spec.paper import Paper


def with_marks(root: Branch, paper: Paper) -> Branch:
    """`marks` above a question in parts are its total, unless `full_marks` shows them to be for each part."""
    try:
        return _Marker(paper, for_each_part=False).root(root)
    except SpecError:
        if paper.full_marks is not None:
            with gathered([]):
                return _Marker(paper, for_each_part=True).root(root)
        raise


class _Marker:
    def __init__(self, paper: Paper, for_each_part: bool) -> None:
        self.paper, self.for_each_part = paper, for_each_part
        self.faults: list[SpecError] = []
        self.holder = "this section" if paper.sections else "the node above it"

    def root(self, root: Branch) -> Branch:
        found = replace(root, nodes=tuple(self.marked(node, None) for node in root.nodes))
        raise_all(self.faults)
        raise_all(_faults_of_choice(found))
        if self.paper.full_marks not in (None, found.marks):
            sums = " + ".join(f"{node.marks:g}" for node in found.nodes)
            working = f" ({sums})" if len(found.nodes) > 1 else ""
            raise SpecError(
                f"`full_marks` is {self.paper.full_marks:g}, but a student can attempt {found.marks:g}{working}. "
                "Change it, or the questions' `marks` or `any`.",
                self.paper.where.at("full_marks"),
            )
        return found

    def marked(self, tree: Tree, marks: float | None, is_alternative: bool = False) -> Tree:
        """`marks` are those that the node above gives to each of its nodes."""
        each = marks if tree.stated_marks is None else tree.stated_marks
        if isinstance(tree, Leaf):
            own = own_marks(tree.question) if each is None else each
            if own is None:
                message = f"`{tree.question.id}` has no marks. Give it, or {self.holder}, `marks`."
                self.faults.append(SpecError(message, tree.where.at()))
            return replace(tree, marks=own or 0)
        is_whole = tree.kind == "parts" or (tree.kind == "questions" and is_alternative)
        if is_whole and marks is not None and tree.stated_marks is None and not self.for_each_part:
            return self.shared(tree, marks)
        return replace(tree, nodes=tuple(self.marked(node, each, tree.kind == "either") for node in tree.nodes))

    def shared(self, whole: Branch, total: float) -> Branch:
        """Parts with no marks from the paper keep their own if these make up the total, or else share what is left."""
        stated = {i: self.marked(node, None) for i, node in enumerate(whole.nodes) if _states_marks(node)}
        free = [node for index, node in enumerate(whole.nodes) if index not in stated]
        left = total - sum(node.marks for node in stated.values())
        share: float | None = total / whole.any if whole.any else left / max(sum(map(_count, free)), 1)
        has_own = all(own_marks(leaf.question) is not None for node in free for leaf in node.leaves)
        if has_own and not whole.any and sum(self.marked(node, None).marks for node in free) == left:
            share = None
        elif free and share is not None and (share <= 0 or share % 0.5):
            message = f"this question carries {total:g} marks, which its parts cannot share equally. Give each `marks`."
            self.faults.append(SpecError(message, whole.where.at()))
            return whole
        found = replace(
            whole, nodes=tuple(stated.get(i) or self.marked(node, share) for i, node in enumerate(whole.nodes))
        )
        if found.marks != total:
            message = f"this question carries {total:g} marks, but its parts come to {found.marks:g}. Make them agree."
            self.faults.append(SpecError(message, whole.where.at()))
        return found


def _states_marks(tree: Tree) -> bool:
    return tree.stated_marks is not None or (isinstance(tree, Branch) and any(map(_states_marks, tree.nodes)))


def _count(tree: Tree) -> int:
    """How many shares a node takes."""
    return tree.to_answer if isinstance(tree, Branch) and tree.kind != "parts" else 1


def _faults_of_choice(tree: Tree) -> Iterator[SpecError]:
    if isinstance(tree, Leaf):
        return
    inner = [fault for node in tree.nodes for fault in _faults_of_choice(node)]
    yield from inner
    if tree.any and tree.any > len(tree.choices):
        yield SpecError(
            f"`any: {tree.any}` asks for more than the {len(tree.choices)} questions here. Add some, or lower it.",
            tree.where.at("any"),
        )
    if tree.kind == "either" and not inner and len({node.marks for node in tree.nodes}) > 1:
        yield SpecError(
            f"alternatives must carry equal marks, but these carry {joined(f'{one.marks:g}' for one in tree.nodes)}. "
            "Give this choice, or its questions, `marks` that agree.",
            tree.where.at("either"),
        )
