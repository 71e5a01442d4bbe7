"""The Sheet: the verbs with which procedures and own steps write a solution."""

from __future__ import annotations

from workings.engine.sheet_checks import CheckingSheet
from workings.engine.sheet_choices import ChoosingSheet
from workings.engine.sheet_words import PLACEHOLDER, Words

__all__ = ["PLACEHOLDER", "Sheet", "Words"]


class Sheet(CheckingSheet, ChoosingSheet):
    """Each verb records a step. Those that find a number return it, in working units, as printed."""
