"""A question in the procedure's own words, for a spec that has none."""

from __future__ import annotations

from collections.abc import Mapping

from workings.engine.sheet import PLACEHOLDER, Sheet
from workings.engine.steps import Figure
from workings.engine.units import Value
from workings.errors import joined
from workings.procedures.declaration import Procedure


def worded(chosen: Procedure, sheet: Sheet, givens: Mapping[str, Value]) -> str:
    wording = chosen.wording(sheet)
    stated = {*wording.covers, *PLACEHOLDER.findall(wording.situation + wording.task)}
    stated |= {name for step in sheet.steps if isinstance(step, Figure) for name in step.stated}
    rest = [f"{_lowered(chosen.by_name[name].meaning)} {{{{ {name} }}}}" for name in givens if name not in stated]
    data = f" Take these: {'; '.join(rest)}." if len(rest) > 3 else f" Take {joined(_as_clauses(rest))}." * bool(rest)
    return f"{wording.situation}{data} {wording.task}"


def _as_clauses(phrases: list[str]) -> list[str]:
    return [f"the {phrase.replace(' {{', ' as {{').replace(' of as', ' of')}" for phrase in phrases]


def _lowered(meaning: str) -> str:
    is_name = meaning.split()[0].endswith("'s") or meaning[1:2].isupper()
    return meaning if is_name else meaning[0].lower() + meaning[1:]


def worded_from_steps(givens: Mapping[str, Value], answers: tuple[str, ...]) -> str:
    data = joined(f"`{name}` = {{{{ {name} }}}}" for name in givens)
    wanted = joined(f"`{name}`" for name in answers) or "the result"
    return f"Given {data}, find {wanted}." if data else f"Find {wanted}."
