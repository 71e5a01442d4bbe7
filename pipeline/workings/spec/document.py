"""YAML to plain data with the line of every value. Scalars stay text, so `010` and `no` mean what they say."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from workings.errors import MOST_FAULTS, Place, SpecError, quoted, raise_all
from workings.spec import yaml_traps as traps
from workings.spec.decoding import MOST_BYTES, plain_characters, plain_layout, read_text
from workings.spec.source import Findings, Key, KeyPath, Source, owner

__all__ = ["Key", "Raw", "Source", "load_file", "load_leniently", "load_text"]

MOST_VALUES = 200_000
LONGEST_TEXT = 50_000

Raw = Any
_NULLS = ("", "~", "null", "Null", "NULL")
_CURLY_QUOTED = re.compile("[“”„]([^“”]*)[”“]|[‘’]([^‘’]*)’")


def load_file(path: Path) -> tuple[Raw, Source]:
    return _sound(*load_leniently(path))


def load_text(text: str, file: str) -> tuple[Raw, Source]:
    return _sound(*_loaded(text, file))


def load_leniently(path: Path) -> tuple[Raw, Source]:
    """A fault within one question is left in its `Source.faults`, so that the others can still be read."""
    doubts: list[SpecError] = []
    data, source = _loaded(read_text(path, doubts), str(path))
    source.findings.doubts.setdefault(None, []).extend(doubts)
    return data, source


def _sound(data: Raw, source: Source) -> tuple[Raw, Source]:
    raise_all(fault for faults in source.findings.faults.values() for fault in faults)
    return data, source


def _loaded(text: str, file: str) -> tuple[Raw, Source]:
    text = plain_layout(plain_characters(text))
    lines = text.split("\n")
    composer = _Composer(Source(file, findings=Findings(lines)))
    try:
        return composer.document(text), composer.source
    except yaml.YAMLError as error:
        number, message = traps.explained(error, text)
    starts = [index for index, line in enumerate(lines) if re.match(r"-( |$)", line)]
    if len(starts) > 1 and not any(re.match(r"\s*[^\s#-]", line) for line in lines[: starts[0]]):
        composer = _Composer(Source(file, findings=Findings(lines)))
        data = [
            composer.entry(index, *ends) for index, ends in enumerate(zip(starts, [*starts[1:], None], strict=True))
        ]
        if composer.source.findings.faults:
            return data, composer.source
    raise SpecError(message, Place(file, number))


class _Composer:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.events: Iterator[Any] = iter(())
        self.anchors: dict[str, tuple[Raw, int, int, int]] = {}
        self.first_line = 0
        self.count = 0
        self.characters = 0
        self.faults = 0
        self.deepest = 0

    def start(self, text: str, first_line: int = 0) -> None:
        self.events = yaml.parse(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        self.first_line = first_line

    def place(self, event: Any) -> Place:
        return Place(self.source.file, self.first_line + event.start_mark.line + 1)

    def report(self, event: Any, path: KeyPath, message: str | None, is_sure: bool = True) -> None:
        if message and is_sure:
            self.fault(owner(path), SpecError(message, self.place(event)))
        elif message:
            self.source.findings.doubts.setdefault(owner(path), []).append(SpecError(message, self.place(event)))

    def fault(self, question: Key | None, error: SpecError) -> None:
        self.source.findings.faults.setdefault(question, []).append(error)
        self.faults += 1
        if self.faults > 4 * MOST_FAULTS:
            _sound(None, self.source)

    def after(self, event: Any) -> str:
        """What follows on the same line."""
        text, line = self.source.findings.text, self.first_line + event.end_mark.line
        return text[line][event.end_mark.column : event.end_mark.column + 200] if line < len(text) else ""

    def document(self, text: str) -> Raw:
        self.start(text)
        data = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent) and getattr(event, "value", None) != "":
                if data is not None:
                    message = "a `---` starts a second document. Make a list, each question after `- `."
                    raise SpecError(message, self.place(event))
                data = self.node(event, ())
        return data

    def entry(self, index: int, start: int, end: int | None) -> Raw:
        """One question of a list, read apart from the others."""
        text = "\n".join(self.source.findings.text[start:end]) + "\n"
        self.start(text, start)
        try:
            next(event for event in self.events if isinstance(event, yaml.SequenceStartEvent))
            value = self.node(next(self.events), (index,))
            list(self.events)
        except yaml.YAMLError as error:
            number, message = traps.explained(error, text)
            self.fault(index, SpecError(message, Place(self.source.file, start + number)))
            stated = re.search(r"^(?:- |  )id: *([\w.-]+)", text, re.MULTILINE)
            return {"id": stated[1]} if stated else {}
        return value

    def node(self, event: Any, path: KeyPath) -> Raw:
        self.source.lines[path] = self.place(event).line + (getattr(event, "style", None) in ("|", ">"))
        count, characters, outer_deepest = self.count, self.characters, self.deepest
        self.deepest = len(path)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                self.report(event, path, f"`*{event.anchor}` names no anchor. If it is text, put it in quotes.")
            value, size, length, depth = self.anchors.get(event.anchor or "", (None, 1, 0, 0))
            self.grow(event, size, length, len(path) + depth)
        else:
            self.grow(event, 1, len(getattr(event, "value", "")), len(path))
            value = self.content(event, path)
            if event.anchor:
                sizes = (self.count - count, self.characters - characters, self.deepest - len(path))
                self.anchors[event.anchor] = (value, *sizes)
        self.deepest = max(self.deepest, outer_deepest)
        return value

    def grow(self, event: Any, size: int, length: int, depth: int) -> None:
        self.count += size
        self.characters += length
        self.deepest = max(self.deepest, depth)
        if depth > traps.MOST_NESTING:
            raise SpecError(traps.TOO_DEEP, self.place(event))
        if self.count > MOST_VALUES:
            message = f"the file passes the limit of {MOST_VALUES:,} values, aliases expanded. Split it."
            raise SpecError(message, self.place(event))
        if self.characters > MOST_BYTES:
            raise SpecError("the file passes the size limit of 2 MB, aliases expanded. Split it.", self.place(event))

    def content(self, event: Any, path: KeyPath) -> Raw:
        if event.tag and not re.fullmatch(r"tag:yaml.org,2002:(str|int|float|bool|map|seq)", event.tag):
            self.report(event, path, "a value that starts with `!` is a YAML tag. If it is text, put it in quotes.")
        if isinstance(event, yaml.ScalarEvent):
            return self.scalar(event, path)
        if isinstance(event, yaml.MappingStartEvent):
            return self.mapping(event, path)
        events: list[Any] = []
        items: list[Raw] = []
        while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
            items.append(self.node(item, (*path, len(items))))
            events.append(item)
        if event.flow_style and (split := traps.split_value(events)):
            self.report(event, path, split[1], split[0])
        return items

    def scalar(self, event: Any, path: KeyPath) -> str | None:
        value: str = event.value
        if len(value) > LONGEST_TEXT:
            self.report(event, path, f"this passes the limit of {LONGEST_TEXT:,} characters in a text. Split it.")
        if event.style == '"' and not value.isalnum():
            typed = self.source.findings.text[self.place(event).line - 1 : self.first_line + event.end_mark.line + 1]
            if len(typed) == 1:
                typed = [typed[0][event.start_mark.column : event.end_mark.column]]
            self.report(event, path, traps.escape_fault(" ".join(typed)))
        if event.style:
            return value
        key = next((key.lower() for key in reversed(path) if isinstance(key, str)), "")
        if value and (cut := traps.cut_short(key, value, self.after(event))):
            self.report(event, path, cut[1], cut[0])
        if curly := _CURLY_QUOTED.fullmatch(value):
            return curly[1] or curly[2] or ""
        return None if value in _NULLS else value

    def mapping(self, start: Any, path: KeyPath) -> dict[str, Raw]:
        found: dict[str, Raw] = {}
        merged: dict[str, Raw] = {}
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                self.report(event, path, traps.PLACEHOLDER_FIRST)
                self.node(event, (*path, ""))
                self.node(next(self.events), (*path, ""))
                continue
            key = event.value.strip()
            twice = f"{quoted(key)} is written twice. Keep the one you mean, or start each entry of a list with `- `."
            self.report(event, path, traps.key_fault(key) or (twice if key in found else None))
            value = self.node(next(self.events), (*path, key))
            if not isinstance(value, str):
                self.source.lines[(*path, key)] = self.place(event).line
            if start.flow_style and value is None and not self.after(event).lstrip().startswith(":"):
                is_placeholder = path[-1:] == ("",)
                self.report(event, path, None if is_placeholder else traps.lone_key_fault(key))
            elif key != "<<":
                found[key] = value
            else:
                for other in reversed(value if isinstance(value, list) else [value]):
                    if not isinstance(other, dict):
                        self.report(event, path, "`<<` takes the alias of a table, as in `<<: *steel`.")
                    merged |= other if isinstance(other, dict) else {}
        return merged | found
