"""The records of a page as JSON, and back. Reading makes only the plain records listed here, so it can run no code."""

from __future__ import annotations

import json
import re
from collections.abc import Callable
from dataclasses import fields
from functools import lru_cache
from typing import Any

from workings.engine.steps import Figure
from workings.page import parts
from workings.page.appendices.data_tables import PrintedTable
from workings.page.appendices.errata import Correction
from workings.page.appendices.formulas import Formula, Formulas
from workings.page.figure_files import DrawnFigure, figure_stem
from workings.page.galleys import Galley
from workings.prose import blocks

_KINDS: tuple[Any, ...] = (
    *(blocks.Words, blocks.Maths, blocks.Styled, blocks.LineBreak),
    *(blocks.Paragraph, blocks.Display, blocks.Items, blocks.Grid),
    *(parts.Row, parts.Equation, parts.Prose, parts.Drawing, parts.Stage, parts.Datum, parts.PrintedQuestion),
    *(Formula, Formulas, PrintedTable, Correction, Galley),
)
_FIELDS = {kind: [one.name for one in fields(kind)] for kind in _KINDS}
_MAKERS: dict[str, Callable[..., object]] = {kind.__name__: kind for kind in _KINDS}
# The same few words and symbols make up most of a book.
_MAKERS |= {kind.__name__: lru_cache(maxsize=None)(kind) for kind in (blocks.Words, blocks.Maths)}
_STEM = re.compile(r"[\w.-]+-[0-9a-f]{16}")


def encoded(value: object) -> bytes | None:
    """None if it holds an image, whose file may change, or anything else that is not listed."""
    try:
        return json.dumps(value, default=_as_json, separators=(",", ":")).encode()
    except TypeError:
        return None


def _as_json(record: object) -> dict[str, list[object]]:
    if isinstance(record, Figure) and not record.is_image:
        return {"Figure": [record.name, record.in_question, record.in_place, figure_stem(record)]}
    if type(record) not in _FIELDS:
        raise TypeError(record)
    return {type(record).__name__: [getattr(record, name) for name in _FIELDS[type(record)]]}


def decoded(data: bytes) -> tuple[object, list[DrawnFigure]]:
    """The value, or None if it cannot be read, and the figures in it."""
    figures: list[DrawnFigure] = []

    def record(found: dict[str, list[Any]]) -> object:
        [(kind, values)] = found.items()
        if kind != "Figure":
            return _MAKERS[kind](*_as_tuple(values))
        name, in_question, in_place, stem = values
        if not _STEM.fullmatch(stem):
            raise ValueError(stem)
        figures.append(DrawnFigure(name, in_question=in_question, in_place=in_place, stem=stem))
        return figures[-1]

    try:
        value = json.loads(data, object_hook=record)
        return _as_tuple(value) if isinstance(value, list) else value, figures
    except (ValueError, TypeError, KeyError, RecursionError):
        return None, []


def _as_tuple(values: list[Any]) -> tuple[Any, ...]:
    return tuple([_as_tuple(one) if type(one) is list else one for one in values])
