"""Make sets A, B, C… differ. A set's numbers never depend on how many sets are printed."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import zip_longest
from string import ascii_uppercase

from workings.course.variants import variant
from workings.errors import SpecError
from workings.papers.draws import Draw
from workings.papers.plan import planned
from workings.solving.solved import Context
from workings.spec.course import Course
from workings.spec.models import Question
from workings.spec.paper import Paper

LETTERS = tuple(ascii_uppercase)
# Enough to find the last unused paper of 26, all but once in 100,000 times.
_SPARE_DRAWS = 300


class Sets:
    """Those of one paper."""

    def __init__(self, course: Course, context: Context, paper: Paper) -> None:
        self.course, self.context, self.paper = course, context, paper
        self._settled: dict[Draw, Draw] = {}
        self._questions: dict[Draw, list[Question]] = {}
        self._givens: dict[tuple[Draw, str], str] = {}

    def distinct(self, draw: Draw) -> Draw:
        """A set keeps its own draw unless that repeats an earlier set whole. Any other draw stays as it is."""
        letter = draw.who.upper()
        if letter not in LETTERS or draw.spare:
            return draw
        return replace(self._settle(replace(draw, who=letter)), who=draw.who)

    def _settle(self, own: Draw) -> Draw:
        if own not in self._settled:
            earlier = [self._settle(replace(own, who=letter)) for letter in LETTERS[: LETTERS.index(own.who)]]
            clashes = any(self._are_alike(own, other) for other in earlier)
            self._settled[own] = self._spare(own, earlier) if clashes else own
        return self._settled[own]

    def _spare(self, own: Draw, earlier: list[Draw]) -> Draw:
        """A paper that no later set draws for itself; failing that, the one that is wanted last."""
        later = [replace(own, who=letter) for letter in LETTERS[len(earlier) + 1 :]]
        best, wanted_at = own, -1
        for number in range(1, _SPARE_DRAWS + 1):
            spare = replace(own, who="", spare=number)
            if any(self._are_alike(spare, other) for other in earlier):
                continue
            at = next((index for index, other in enumerate(later) if self._are_alike(spare, other)), None)
            if at is None:
                return spare
            if at > wanted_at:
                best, wanted_at = spare, at
        return best

    def _are_alike(self, one: Draw, other: Draw) -> bool:
        return all(left == right for left, right in zip_longest(self._content(one), self._content(other)))

    def _content(self, draw: Draw) -> Iterator[tuple[str, str]]:
        """A question at a time, since the first that varies usually tells two sets apart."""
        if draw not in self._questions:
            self._questions[draw] = planned(self.paper, self.course, draw).questions
        for question in self._questions[draw]:
            if question.varies and (draw, question.id) not in self._givens:
                try:
                    self._givens[draw, question.id] = repr(variant(question, self.context, draw).question.all_givens)
                except SpecError:
                    # The fault is reported where the question is solved for its set.
                    self._givens[draw, question.id] = repr(draw)
            yield question.id, self._givens.get((draw, question.id), "")
