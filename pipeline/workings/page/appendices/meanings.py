"""All that one symbol means on a formula page, said briefly."""

from __future__ import annotations

import re
from collections.abc import Sequence

from workings.errors import joined
from workings.prose.blocks import Inlines, Words, plain_text

_SMALL_WORDS = frozenset({"a", "an", "the", "of"})


def condensed(meanings: Sequence[Inlines]) -> list[Inlines]:
    """ "Load" covers "axial load", and "pin diameter" joins "rod diameter" as "pin or rod diameter"."""
    by_words: dict[frozenset[str], Inlines] = {}
    for meaning in meanings:
        by_words.setdefault(frozenset(plain_text(meaning).lower().split()) - _SMALL_WORDS, meaning)
    general = [meaning for words, meaning in by_words.items() if not any(other < words for other in by_words)]
    by_noun: dict[str | Inlines, list[Inlines]] = {}
    for meaning in general:
        by_noun.setdefault(_noun(meaning) or meaning, []).append(meaning)
    return [alike[0] if len(alike) == 1 else _sharing_a_noun(alike) for alike in by_noun.values()]


def _noun(meaning: Inlines) -> str:
    """The second of two plain words."""
    pair = re.fullmatch(r"[\w’-]+ (\w+)", plain_text(meaning))
    return pair[1] if pair and all(isinstance(part, Words) for part in meaning) else ""


def _sharing_a_noun(alike: Sequence[Inlines]) -> Inlines:
    *others, last = map(plain_text, alike)
    return (Words(joined([*(one.split()[0] for one in others), last], "or")),)
