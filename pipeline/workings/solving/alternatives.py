"""What a method says that an examiner should also accept."""

from __future__ import annotations

from workings.engine import names
from workings.engine.steps import Text
from workings.errors import SpecError, did_you_mean, located
from workings.prose.reader import read_line
from workings.solving.conditions import Condition
from workings.solving.problem_sheet import ProblemSheet
from workings.spec.method_model import Method


def also_accepted(method: Method, sheet: ProblemSheet) -> dict[str, Text]:
    """For each result that was found, the first of its alternatives that suits the problem."""
    accepted = {}
    for typed, alternatives in method.also_accept.items():
        name, place = names.spelt(typed), method.where.at("also_accept", typed)
        with located(place):
            _require_known(name, method, sheet)
            if name not in sheet or name in sheet.givens:
                continue
            words = next((one.say for one in alternatives if not one.when or Condition(sheet).holds(one.when)), None)
            if words:
                accepted[name] = sheet.text(Text(words.strip(), has_formulas=True, place=place))
                # A fault in the words is found with the rest, and not only when a scheme is printed.
                read_line(accepted[name], sheet.symbols, sheet.meanings)
    return accepted


def _require_known(name: str, method: Method, sheet: ProblemSheet) -> None:
    """A result may belong to a branch that this problem does not take."""
    known = {*sheet.results, *sheet.meanings}
    if name not in known and name not in method.words_in_steps:
        raise SpecError(f"`{name}` is under `also_accept`, but is no result of this method.{did_you_mean(name, known)}")
