"""Choices and switches that Given and Assume can leave out, because the page says them elsewhere."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence

from workings.engine.steps import Assume, Given
from workings.notation.values import in_words
from workings.page.parts import Prose, Stage
from workings.prose.blocks import Paragraph, plain_text

_DENIAL = re.compile(r"\b(?:not|no|without|unless|if)\b", re.IGNORECASE)


def sentences_of(stages: Sequence[Stage]) -> Iterator[str]:
    for stage in stages:
        yield plain_text(stage.title)
        for part in stage.parts:
            if isinstance(part, Prose) and isinstance(part.block, Paragraph):
                yield from _sentences(plain_text(part.block.parts))


def is_said(step: Given | Assume, meanings: Mapping[str, str], question: str, working: Sequence[str]) -> bool:
    """`working` holds the sentences of the solution."""
    if isinstance(step, Assume) and step.reason:
        return False
    subject = [word for word in re.findall(r"\w+", meanings.get(step.name, step.name.replace("_", " "))) if word[3:]]
    if step.value is True and subject:
        asserted = (one for one in (*_sentences(question), *working) if not _DENIAL.search(one))
        return any(all(_has(sentence, word) for word in subject) for sentence in asserted)
    if not isinstance(step.value, str):
        return False
    words = in_words(step.name, step.value, meanings)
    if _has(question, words):
        return True
    rivals = [other for key, other in meanings.items() if key.startswith(f"{step.name}:") and not _has(words, other)]
    if any(_has(sentence, rival) for sentence in working for rival in rivals):
        return False
    # One common word, such as "normal", may be about something else, unless the sentence names its subject too.
    is_distinct = not (words.isalpha() and words.islower())
    naming = (one for one in working if _has(one, words) and not _DENIAL.search(one))
    return any(is_distinct or any(_has(sentence, word) for word in subject) for sentence in naming)


def _sentences(text: str) -> list[str]:
    return re.split(r"(?<=[.?]) (?=[A-Z])", text)


def _has(text: str, words: str) -> bool:
    text, words = text.replace("’", "'"), words.replace("’", "'")
    return len(words) > 2 and re.search(rf"(?<![\w-]){re.escape(words)}\b", text, re.IGNORECASE) is not None
