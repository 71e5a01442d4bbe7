"""A question in the procedure's own words, for a spec that has none."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from workings.engine.items import left_out, paths_of
from workings.engine.names import is_a_name, lowered
from workings.engine.sheet import PLACEHOLDER, Sheet
from workings.engine.steps import Figure
from workings.engine.units import Quantity, Value
from workings.errors import joined
from workings.library.declaration import Procedure, Wording
from workings.solving.problem_sheet import ProblemSheet

_MOST_IN_A_SENTENCE = 4


def worded(chosen: Procedure, sheet: ProblemSheet, givens: Mapping[str, Value]) -> str:
    return _with_data(chosen.wording(sheet), sheet, givens)


def _with_data(wording: Wording, sheet: ProblemSheet, givens: Mapping[str, Value]) -> str:
    slots = PLACEHOLDER.findall(wording.situation + wording.task)
    stated = {*wording.covers, *slots}
    stated |= {n for n, value in givens.items() if (paths := paths_of(n, slots)) and not any(left_out(value, paths))}
    stated |= {name for step in sheet.steps if isinstance(step, Figure) for name in step.stated}
    rest = {name: lowered(_meaning(name, sheet)) for name in givens if name not in stated}
    if len(rest) > _MOST_IN_A_SENTENCE or any("," in meaning for meaning in rest.values()):
        symbols = {n: f" `{n}` =" for n in rest if isinstance(givens[n], Quantity) and sheet.symbols.get(n) != ""}
        symbols = {name: symbol for name, symbol in symbols.items() if name in sheet.givens}
        items = (f"{words}{symbols.get(name, '')} {_slot(name)}" for name, words in rest.items())
        data = f" Data: {'; '.join(items)}."
    else:
        clauses = (
            f"{_with_article(words)}{'' if words.endswith(' of') else ' as'} {_slot(name)}"
            for name, words in rest.items()
        )
        data = f" Take {joined(clauses)}." if rest else ""
    return f"{wording.situation}{data} {wording.task}"


def _meaning(name: str, sheet: ProblemSheet) -> str:
    declared = sheet.chosen.by_name.get(name)
    return declared.meaning if declared and declared.meaning else sheet.meanings.get(name) or f"value of `{name}`"


def _slot(name: str) -> str:
    return f"{{{{ {name} }}}}"


def of_own_steps(sheet: Sheet) -> Wording:
    """Own steps have no words for their situation, so `worded` lists the givens in its place."""
    return Wording("", "")


def from_symbols(givens: Mapping[str, Value], answers: Sequence[str], condition: str = "") -> str:
    data = joined(f"`{name}` = {_slot(name)}" for name in givens)
    wanted = (joined(f"`{name}`" for name in answers) or "the result") + condition
    return f"Given {data}, find {wanted}." if data else f"Find {wanted}."


def task(answers: Sequence[str], meanings: Mapping[str, str], condition: str = "") -> str:
    wanted = joined(_with_article(meanings[name]) if name in meanings else f"`{name}`" for name in answers)
    return f"Find {wanted or 'the result'}{condition}."


def _with_article(meaning: str) -> str:
    return meaning if is_a_name(meaning) else f"the {lowered(meaning)}"


def backwards(chosen: Procedure, sheet: ProblemSheet, givens: Mapping[str, Value], sought: str, such_that: str) -> str:
    """A procedure's own words would state the sought value, and ask for another."""
    condition = f" for which `{such_that}`"
    if chosen.is_open:
        return from_symbols(givens, [sought], condition)
    return _with_data(Wording(f"{chosen.title.rstrip('.')}.", task([sought], sheet.meanings, condition)), sheet, givens)


def of_part(sheet: ProblemSheet, givens: Mapping[str, Value], answers: Sequence[str]) -> str:
    return _with_data(Wording("", task(answers, sheet.meanings)), sheet, givens).strip()
