"""YAML to plain data with the line of every value. Scalars stay text, so `010` and `no` mean what they say."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from workings.errors import Place, SpecError
from workings.spec.decoding import read_text

MOST_NESTING = 40
MOST_VALUES = 200_000

Key = str | int
Raw = Any
_NULLS = ("", "~", "null", "Null", "NULL")


@dataclass(frozen=True)
class Source:
    """Where a part of a file, and each value in it, was written."""

    file: str = ""
    lines: dict[tuple[Key, ...], int] = field(default_factory=dict, compare=False, repr=False)
    path: tuple[Key, ...] = ()

    def at(self, *keys: Key) -> Place:
        """The line of a value, or of the nearest thing around it."""
        path = (*self.path, *keys)
        while path and path not in self.lines:
            path = path[:-1]
        return Place(self.file, self.lines.get(path, 1))

    def has(self, *keys: Key) -> bool:
        return (*self.path, *keys) in self.lines

    def alias(self, typed: str, key: str) -> None:
        """Let the lines under a key be found by its standard spelling too."""
        start, depth = (*self.path, typed), len(self.path) + 1
        for path, line in list(self.lines.items()):
            if path[:depth] == start:
                self.lines[(*self.path, key, *path[depth:])] = line

    def within(self, *keys: Key) -> Source:
        return Source(self.file, self.lines, (*self.path, *keys))


def load_file(path: Path) -> tuple[Raw, Source]:
    return load_text(read_text(path), str(path))


def load_text(text: str, file: str) -> tuple[Raw, Source]:
    source = Source(file)
    try:
        events = yaml.parse(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        return _Composer(events, source, text.split("\n")).stream(), source
    except yaml.YAMLError as error:
        raise _explained(error, text, file) from None


class _Composer:
    def __init__(self, events: Iterator[Any], source: Source, lines: list[str]) -> None:
        self.events = events
        self.source = source
        self.lines = lines
        self.anchors: dict[str, tuple[Raw, int, int]] = {}
        self.count = 0
        self.deepest = 0

    def fault(self, event: Any, message: str) -> SpecError:
        return SpecError(message, Place(self.source.file, event.start_mark.line + 1))

    def stream(self) -> Raw:
        data = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                value = self.node(event, ())
                if data is not None and value is not None:
                    raise self.fault(event, "a `---` starts a second document. Make a list, each question after `- `.")
                data = value if data is None else data
        return data

    def node(self, event: Any, path: tuple[Key, ...]) -> Raw:
        block_text = getattr(event, "style", None) in ("|", ">")
        self.source.lines[path] = event.start_mark.line + 1 + block_text
        before, outer_deepest = self.count, self.deepest
        self.deepest = len(path)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.fault(event, f"`*{event.anchor}` names no anchor. If it is text, put it in quotes.")
            value, size, depth = self.anchors[event.anchor]
            self.grow(event, size, len(path) + depth)
        else:
            self.grow(event, 1, len(path))
            value = self.content(event, path)
            if event.anchor:
                self.anchors[event.anchor] = (value, self.count - before, self.deepest - len(path))
        self.deepest = max(self.deepest, outer_deepest)
        return value

    def grow(self, event: Any, size: int, depth: int) -> None:
        self.count += size
        self.deepest = max(self.deepest, depth)
        if depth > MOST_NESTING:
            raise self.fault(event, f"this passes the limit of {MOST_NESTING} levels of nesting. Check its brackets.")
        if self.count > MOST_VALUES:
            raise self.fault(event, f"the file passes the limit of {MOST_VALUES:,} values, aliases expanded. Split it.")

    def content(self, event: Any, path: tuple[Key, ...]) -> Raw:
        if event.tag and not re.fullmatch(r"tag:yaml.org,2002:(str|int|float|bool|map|seq)", event.tag):
            raise self.fault(event, "a value that starts with `!` is a YAML tag. If it is text, put it in quotes.")
        if isinstance(event, yaml.ScalarEvent):
            return None if not event.style and event.value in _NULLS else event.value
        if isinstance(event, yaml.MappingStartEvent):
            return self.mapping(event, path)
        items: list[Raw] = []
        while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
            items.append(self.node(item, (*path, len(items))))
        return items

    def mapping(self, start: Any, path: tuple[Key, ...]) -> dict[str, Raw]:
        found: dict[str, Raw] = {}
        merged: dict[str, Raw] = {}
        while type(event := next(self.events)).__name__ != "MappingEndEvent":
            if type(event).__name__ != "ScalarEvent":
                raise self.fault(event, _PLACEHOLDER_FIRST)
            key = event.value.strip()
            if key in found:
                raise self.fault(event, f"`{key}` is written twice. Keep the one you mean.")
            value = self.node(next(self.events), (*path, key))
            if not isinstance(value, str):
                self.source.lines[(*path, key)] = event.start_mark.line + 1
            if (
                start.flow_style
                and value is None
                and ":" not in self.lines[event.end_mark.line][event.end_mark.column :][:2]
            ):
                raise self.fault(event, f"inside {{ }} a comma ends the value, which leaves `{key}` alone. {_QUOTE}")
            if key != "<<":
                found[key] = value
                continue
            for other in reversed(value if isinstance(value, list) else [value]):
                merged |= other if isinstance(other, dict) else {}
        return merged | found


_QUOTE = "Put the whole value in quotes."
_PLACEHOLDER_FIRST = "text that starts with `{{` or `[` must be in quotes, or follow `>` on a line of its own."


def _explained(error: yaml.YAMLError, text: str, file: str) -> SpecError:
    """Say what YAML tripped on, in a teacher's terms."""
    lines = text.split("\n")
    if isinstance(error, yaml.reader.ReaderError):
        bad = re.search("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]", text)
        number = text.count("\n", 0, bad.start()) + 1 if bad else 1
        return SpecError("this line holds an invisible control character. Type it again.", Place(file, number))
    problem = str(getattr(error, "problem", ""))
    unclosed = "end of stream" in problem or "expected ','" in problem or "expected ':'" in problem
    mark = getattr(error, "context_mark", None) if unclosed else None
    mark = mark or getattr(error, "problem_mark", None)
    number = min(mark.line if mark else 0, len(text.rstrip("\n").split("\n")) - 1)
    line = lines[number]
    if "\t" in line:
        advice = "YAML cannot be indented with a tab. Use spaces."
    elif "mapping values" in problem:
        advice = f"a colon and space inside text starts a new key. {_QUOTE} If it is a key, line it up with the others."
    elif "escape" in problem:
        advice = "inside double quotes a backslash is special. Use single quotes, or `|` and a new line."
    elif "expected ':'" in problem:
        advice = (
            "this line has no `key: value`. Put a space after the colon, or indent it if it continues the line above."
        )
    elif unclosed:
        advice = f"a bracket or quote is not closed, or the text holds one of `{{ }} [ ] , :`. {_QUOTE}"
    else:
        advice = "YAML cannot read this line. Line it up with the others; if it is text, put it in quotes."
    return SpecError(f"`{line.strip()[:80]}`: {advice}", Place(file, number + 1))
