"""Where each value of a file was written."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from workings.errors import Place, SpecError

Key = str | int
KeyPath = tuple[Key, ...]


@dataclass
class Findings:
    """What reading a file turned up. Faults and doubts are kept by question, or under None for the whole file."""

    text: Sequence[str] = ()
    spellings: dict[KeyPath, str] = field(default_factory=dict)
    faults: dict[Key | None, list[SpecError]] = field(default_factory=dict)
    doubts: dict[Key | None, list[SpecError]] = field(default_factory=dict)


def owner(path: KeyPath) -> Key | None:
    return path[0] if path and isinstance(path[0], int) else None


@dataclass(frozen=True)
class Source:
    """A part of a file."""

    file: str = ""
    lines: dict[KeyPath, int] = field(default_factory=dict, compare=False, repr=False)
    path: KeyPath = ()
    findings: Findings = field(default_factory=Findings, compare=False, repr=False)

    def at(self, *keys: Key) -> Place:
        """The line of a value, or of the nearest thing around it."""
        path = self._as_typed(keys)
        while path and path not in self.lines:
            path = path[:-1]
        return Place(self.file, self.lines.get(path, 1))

    def has(self, *keys: Key) -> bool:
        return self._as_typed(keys) in self.lines

    def within(self, *keys: Key) -> Source:
        return replace(self, path=(*self.path, *keys))

    def alias(self, typed: str, key: str) -> None:
        """Let the lines under a key be found by its standard spelling too."""
        self.findings.spellings[(*self._as_typed(()), key)] = typed

    def _as_typed(self, keys: KeyPath) -> KeyPath:
        if not self.findings.spellings:
            return self.path + keys
        path: KeyPath = ()
        for key in (*self.path, *keys):
            path = (*path, self.findings.spellings.get((*path, key), key))
        return path

    def line_with(self, fragment: str | None, start: Place) -> Place:
        """The first line from `start` that holds the fragment. YAML joins the lines of a text, which loses count."""
        if fragment and start.file == self.file:
            for number, line in enumerate(self.findings.text[start.line - 1 : start.line + 200], start.line):
                if fragment in line:
                    return Place(self.file, number)
        return start

    @property
    def faults(self) -> list[SpecError]:
        return self.findings.faults.get(owner(self.path), [])

    @property
    def doubts(self) -> list[SpecError]:
        return [doubt for key in dict.fromkeys((None, owner(self.path))) for doubt in self.findings.doubts.get(key, [])]
