"""Keep what a procedure says of marks beside the steps that it has written."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping

from workings.engine.steps import Text, Valuation
from workings.engine.valuation import renamed_key, weights_by_key
from workings.errors import SpecError
from workings.library.declaration import Procedure
from workings.solving.problem_sheet import ProblemSheet


def valuation(chosen: Procedure, sheet: ProblemSheet) -> Valuation:
    for key, weight in chosen.weights.items():
        if not (isinstance(weight, int | float) and 0 <= weight < math.inf):
            raise SpecError(f"`{chosen.name}` gives `{key}` the weight `{weight}`. Make it a number, 0 or more.")
    others = chosen.also_accept(sheet) if chosen.also_accept else {}
    weights = weights_by_key(sheet.steps, chosen.weights) if chosen.weights else {}
    return Valuation(weights, sheet.also_accept | {name: sheet.text(words) for name, words in others.items()})


def renamed_valuation(inner: Valuation, new_names: Mapping[str, str], reworded: Callable[[Text], Text]) -> Valuation:
    return Valuation(
        {renamed_key(key, new_names): weight for key, weight in inner.weights.items()},
        {new_names.get(name, name): reworded(words) for name, words in inner.also_accept.items()},
    )
