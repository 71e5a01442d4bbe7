"""A question in the procedure's own words, for a spec that has none."""

from __future__ import annotations

from collections.abc import Mapping

from workings.engine.sheet import PLACEHOLDER, Sheet
from workings.engine.steps import Figure
from workings.engine.units import Quantity, Value
from workings.errors import joined
from workings.library.declaration import Procedure

_MOST_IN_A_SENTENCE = 4


def worded(chosen: Procedure, sheet: Sheet, givens: Mapping[str, Value]) -> str:
    wording = chosen.wording(sheet)
    stated = {*wording.covers, *PLACEHOLDER.findall(wording.situation + wording.task)}
    stated |= {name for step in sheet.steps if isinstance(step, Figure) for name in step.stated}
    rest = {name: lowered(chosen.by_name[name].meaning) for name in givens if name not in stated}
    if len(rest) > _MOST_IN_A_SENTENCE or any("," in meaning for meaning in rest.values()):
        symbols = {n: f" `{n}` =" for n in rest if isinstance(givens[n], Quantity) and sheet.symbols.get(n) != ""}
        symbols = {name: symbol for name, symbol in symbols.items() if name in sheet.givens}
        items = (f"{words}{symbols.get(name, '')} {_slot(name)}" for name, words in rest.items())
        data = f" Data: {'; '.join(items)}."
    else:
        clauses = (
            f"{'the ' * (not _is_name(words))}{words}{' as' * (not words.endswith(' of'))} {_slot(name)}"
            for name, words in rest.items()
        )
        data = f" Take {joined(clauses)}." * bool(rest)
    return f"{wording.situation}{data} {wording.task}"


def _slot(name: str) -> str:
    return f"{{{{ {name} }}}}"


def _is_name(meaning: str) -> bool:
    """As in Young's modulus."""
    return meaning.split()[0].endswith(("'s", "’s"))


def lowered(meaning: str) -> str:
    return meaning if _is_name(meaning) or meaning[1:2].isupper() else meaning[0].lower() + meaning[1:]


def worded_from_steps(givens: Mapping[str, Value], answers: tuple[str, ...]) -> str:
    data = joined(f"`{name}` = {{{{ {name} }}}}" for name in givens)
    wanted = joined(f"`{name}`" for name in answers) or "the result"
    return f"Given {data}, find {wanted}." if data else f"Find {wanted}."
