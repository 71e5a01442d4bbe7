"""Lines that start "a)" or "(i)" are a list to a teacher, though not to Markdown."""

from __future__ import annotations

import re
from dataclasses import dataclass
from string import ascii_lowercase

_ROMAN = "i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx".split()
_COUNTS = {"a": list(ascii_lowercase), "i": _ROMAN, "1": [str(number) for number in range(1, 100)]}
_COUNTS |= {first.upper(): [mark.upper() for mark in _COUNTS[first]] for first in "ai"}
_MARKED = re.compile(r"( *)(\((?:[A-Za-z]{1,5}|\d\d?)\)|[A-Za-z]{1,5}\)|[a-z]{1,5}\.)[ \t\u00a0]+(?=\S)")


def label(style: str, number: int) -> str:
    """A style is a list's first label, such as `(a)` or `1.`."""
    first = style.strip("().")
    return style.replace(first, str(number) if first == "1" else _COUNTS[first][number - 1])


@dataclass
class _Run:
    """Lines that count on from one another, inside the item of `parent`."""

    style: str
    lines: list[int]
    parent: _Run | None

    @property
    def next_label(self) -> str | None:
        has_more = len(self.lines) < len(_COUNTS[self.style.strip("().")])
        return label(self.style, len(self.lines) + 1) if has_more else None

    @property
    def depth(self) -> int:
        return 0 if self.parent is None else self.parent.depth + int(len(self.parent.lines) > 1)


def as_markdown(source: str) -> tuple[str, dict[int, tuple[str, int]]]:
    """The text with bullets for those labels, and the style and number of each such line. A lone label is no list."""
    lines = source.split("\n")
    items = {
        line: (run, number) for run in _runs(lines) if len(run.lines) > 1 for number, line in enumerate(run.lines, 1)
    }
    written: list[str] = []
    numbering: dict[int, tuple[str, int]] = {}
    margin, inside, is_last = 0, 0, False
    for index, line in enumerate(lines):
        indent = len(line) - len(line.lstrip(" "))
        if index in items:
            run, number = items[index]
            if number == 1 and run.depth == 0:
                margin = indent
            numbering[len(written)] = run.style, number
            written.append(" " * (margin + 2 * run.depth) + "+ " + _MARKED.sub("", line, count=1))
            inside, is_last = margin + 2 * run.depth + 2, _ends_list(run, index)
        elif inside and line.strip() and not is_last:
            written.append(" " * max(inside - indent, 0) + line)
        elif inside and indent <= margin and line[indent : indent + 1].isupper() and lines[index - 1].endswith("."):
            # A sentence after the last item, such as "Take E = 200 GPa.", is about them all.
            written += ["", line]
            inside = 0
        else:
            written.append(line)
    return "\n".join(written), numbering


def _ends_list(run: _Run, line: int) -> bool:
    return line >= run.lines[-1] and (run.parent is None or _ends_list(run.parent, line))


def _runs(lines: list[str]) -> list[_Run]:
    runs: list[_Run] = []
    latest: _Run | None = None
    in_display = False
    for index, line in enumerate(lines):
        marked = None if in_display else _MARKED.match(line)
        in_display ^= line.count("$$") % 2 == 1
        if marked is None:
            continue
        open_runs, run = [], latest
        while run is not None:
            open_runs.append(run)
            run = run.parent
        if continued := next((run for run in open_runs if run.next_label == marked[2]), None):
            continued.lines.append(index)
            latest = continued
        elif marked[2].strip("().") in _COUNTS:
            restarted = next((run for run in open_runs if run.style == marked[2]), None)
            parent = restarted.parent if restarted else latest
            latest = _Run(marked[2], [index], parent if parent and not _has_ended(parent, lines[:index]) else None)
            runs.append(latest)
    return runs


def _has_ended(run: _Run, lines: list[str]) -> bool:
    """Whether a paragraph of its own has come since the run's last item."""
    return re.search(r"\n\s*\n\S", "\n".join(lines[run.lines[-1] :])) is not None and not _MARKED.match(lines[-1])
