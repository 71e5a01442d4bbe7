"""What the site's search looks through. It is a script, since a page opened from a file may fetch nothing."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator

from workings.engine.names import GREEK
from workings.page.parts import Drawing, PrintedQuestion, Prose
from workings.prose.blocks import Block, Display, Grid, Items, Paragraph, plain_text


def search_index(found: Iterable[tuple[PrintedQuestion, str, str]]) -> str:
    """For each entry, its chapter's title and its address."""
    records = [
        {
            "label": entry.label,
            "title": entry.title,
            "chapter": chapter,
            "address": address,
            "question": " ".join(_texts(entry.statement)),
            "rest": _other_words(entry),
        }
        for entry, chapter, address in found
    ]
    return f"window.searchIndex = {json.dumps(records, indent=0)};\n"


def _other_words(entry: PrintedQuestion) -> str:
    texts = [entry.id, *entry.asked, entry.outcome or "", entry.level or ""]
    texts += [plain_text(datum.meaning) for datum in (*entry.given, *entry.assumed, *entry.answers)]
    texts += [plain_text(datum.value) for datum in entry.given]
    for stage in entry.stages:
        texts += [plain_text(stage.title), *_texts(part.block for part in stage.parts if isinstance(part, Prose))]
        texts += [plain_text(part.caption) for part in stage.parts if isinstance(part, Drawing)]
    text = " ".join(texts)
    # Few keyboards have a σ.
    spelt = [name for name, letter in GREEK.items() if letter in text]
    return " ".join(dict.fromkeys([*re.split(r"\s+", text), *spelt]))


def _texts(blocks: Iterable[Block]) -> Iterator[str]:
    for block in blocks:
        match block:
            case Paragraph(parts):
                yield plain_text(parts)
            case Display(maths):
                yield maths.plain
            case Items(items):
                yield from _texts(inner for item in items for inner in item)
            case Grid(headings, rows):
                yield from (plain_text(cell) for row in (headings, *rows) for cell in row)
