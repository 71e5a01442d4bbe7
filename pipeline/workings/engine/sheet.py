"""The Sheet: the verbs with which procedures and own steps write a solution."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from workings.engine.sheet_checks import CheckingSheet
from workings.engine.sheet_choices import ChoosingSheet
from workings.engine.sheet_words import PLACEHOLDER, Words
from workings.engine.units import Value
from workings.errors import SpecError

__all__ = ["PLACEHOLDER", "Attempt", "Sheet", "Words"]


@dataclass(frozen=True)
class Attempt:
    """The results that a trial reached, the names in its failed checks, and the fault that cut it short, if any."""

    found: Mapping[str, Value]
    failed: frozenset[str]
    fault: SpecError | None


class Sheet(CheckingSheet, ChoosingSheet):
    """Each verb records a step. Those that find a number return it, in working units, as printed."""

    # Works the same problem afresh, with more givens, as far as some results and their checks.
    reworked: Callable[[Mapping[str, Value], Sequence[str]], Attempt]
