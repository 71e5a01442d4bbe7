"""A yes or no among the givens of own steps, said in words."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace

from workings.engine.names import lowered
from workings.engine.steps import Text
from workings.engine.units import Value
from workings.errors import joined
from workings.solving.solved import SolvedQuestion

_DATUM = re.compile(r"`(\S+)` = \{\{ \1 \}\}")
_IS_ON = {"yes": True, "true": True, "no": False, "false": False}


def with_switches_in_words(solved: SolvedQuestion) -> Text:
    """ "Given W = 2 kN (oiled), find F", in place of "oiled = yes"."""
    statement = solved.statement
    data, _, task = statement.source.partition(", find ")
    if solved.question.question or not (task and data.startswith("Given `")):
        return statement
    numbers, switches = [], []
    for datum in _DATUM.finditer(data):
        name = datum[1]
        if words := switch_words(name, statement.values.get(name), solved.solution.meanings):
            switches.append(words)
        else:
            numbers.append(datum[0])
    if not switches:
        return statement
    said = f"({'; '.join(switches)})"
    source = f"Given {joined(numbers)} {said}, find {task}" if numbers else f"Find {task.removesuffix('.')} {said}."
    return replace(statement, source=source)


def switch_words(name: str, value: Value | None, meanings: Mapping[str, str]) -> str:
    """Empty for any value but a yes or a no."""
    is_on = _IS_ON.get(str(value).lower()) if isinstance(value, bool | str) else None
    return "" if is_on is None else _phrase(lowered(meanings.get(name) or name.replace("_", " ")), is_on)


def _phrase(words: str, is_on: bool) -> str:
    """ "Not" goes before a participle, as in "ends not ground" or "leaves not nipped"."""
    words = re.sub(r"^is ", "", words)
    if words.startswith(("has ", "with ")):
        return f"{'with' if is_on else 'without'} {words.partition(' ')[2]}"
    if is_on:
        return words
    *subject, last = words.split()
    return " ".join([*subject, "not", last]) if last.endswith(("ed", "ground")) else f"not {words}"
