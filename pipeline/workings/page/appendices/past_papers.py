"""The index by past paper, and the questions asked most often."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from workings.page.parts import PrintedQuestion

_TAG = re.compile(r"(?P<paper>.*?\d{4}(?:[-–/]\d{2,4})?(?: +[^\d\s]\S*)*?)(?: +(?P<question>Q?\.? ?\d.*))?")


@dataclass(frozen=True)
class PastPaper:
    name: str
    questions: tuple[tuple[str, PrintedQuestion], ...]


def _in_number_order(text: str) -> str:
    return re.sub(r"\d+", lambda run: run[0].zfill(6), text.lower()) or "~"


def by_past_paper(entries: Sequence[PrintedQuestion]) -> tuple[PastPaper, ...]:
    """The latest paper first."""
    papers: dict[str, list[tuple[str, PrintedQuestion]]] = {}
    for entry in entries:
        for tag in entry.asked:
            match = _TAG.fullmatch(tag.strip())
            paper, question = (match["paper"], match["question"] or "") if match else (tag, "")
            papers.setdefault(paper, []).append((question, entry))
    return tuple(
        PastPaper(name, tuple(sorted(papers[name], key=lambda pair: _in_number_order(pair[0]))))
        for name in sorted(papers, key=lambda name: (re.findall(r"\d{4}", name), name), reverse=True)
    )


def most_asked(entries: Sequence[PrintedQuestion]) -> tuple[PrintedQuestion, ...]:
    return tuple(sorted((entry for entry in entries if len(entry.asked) > 1), key=lambda entry: -len(entry.asked)))
