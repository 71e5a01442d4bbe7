"""A method's question, from those of its sentences that suit the problem."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass

from workings.engine import items, names
from workings.engine.sheet import PLACEHOLDER, Sheet
from workings.errors import SpecError, did_you_mean, located
from workings.library.declaration import Wording
from workings.solving import wording
from workings.solving.conditions import Condition
from workings.spec.method_model import Method

_ASKS = re.compile(r"(Find|Design|Determine|Calculate|Compute|Select|Check|Draw|Estimate|What|How|Is|Will)\b")


@dataclass(frozen=True)
class MethodWording:
    method: Method
    title: str
    answers: Callable[[Sheet], tuple[str, ...]]

    def __call__(self, sheet: Sheet) -> Wording:
        sentences, covered = [], list[str]()
        for index, part in enumerate(self.method.question):
            with located(self.method.where.at("question", index)):
                if part.when is None or Condition(sheet).holds(part.when):
                    each = re.split(r"(?<=[.?]) +(?=[A-Z])", " ".join(part.say.split()))
                    sentences += [one for one in each if self._is_all_given(one, sheet)]
                    covered += re.findall(r"(\w+)\s*=", part.when or "")
        situation = [one for one in sentences if not _ASKS.match(one)] or [f"{self.title.rstrip('.')}."]
        found = [name for name in self.answers(sheet) if name in sheet and name not in sheet.givens]
        task = [one for one in sentences if _ASKS.match(one)] or [wording.task(found, sheet.meanings)]
        choices = tuple(name for name in covered if isinstance(sheet.peek(name), str | bool))
        return Wording(" ".join(situation), " ".join(task), choices)

    def _is_all_given(self, sentence: str, sheet: Sheet) -> bool:
        used = [items.name_in(slot) for slot in PLACEHOLDER.findall(sentence)]
        known = {*sheet.meanings, *map(names.spelt, self.method.inputs)}
        for name in used:
            if name not in known:
                raise SpecError(f"`{{{{ {name} }}}}` is no input of this method.{did_you_mean(name, known)}")
        return all(sheet.is_stated(name) for name in used)
