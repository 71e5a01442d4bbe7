"""Faults in what a teacher wrote, and where they are."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from workings.spelling import meant

# More than this from one question or file are one slip repeated, and each takes time to explain.
MOST_FAULTS = 50
_LONGEST_QUOTE = 80
# A message quotes the spec, and is one line with nothing in it that a terminal would act on.
_CONTROLS = dict.fromkeys([*range(32), *range(127, 160)], " ")


@dataclass(frozen=True, order=True)
class Place:
    file: str
    line: int = 1

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


class SpecError(Exception):
    """What is wrong and how to fix it.

    Code that knows no file names the input at fault in `about`; its caller turns that into a line.
    """

    def __init__(self, message: str, place: Place | None = None, about: str | None = None) -> None:
        message = message if len(message) < 4000 else f"{message[:300]} ... {message[-300:]}"
        message = message.translate(_CONTROLS)
        super().__init__(message, place, about)
        self.message = message
        self.place = place
        self.about = about

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if self.place else self.message

    @property
    def faults(self) -> tuple[SpecError, ...]:
        return (self,)


class SpecErrors(SpecError):
    """Several faults, reported together."""

    def __init__(self, faults: Iterable[SpecError]) -> None:
        self._faults = tuple({str(one): one for fault in faults for one in fault.faults}.values())
        super().__init__(self._faults[0].message, self._faults[0].place)
        self.args = (self._faults,)

    def __str__(self) -> str:
        return "\n".join(map(str, self._faults))

    @property
    def faults(self) -> tuple[SpecError, ...]:
        return self._faults


def raise_all(faults: Iterable[SpecError]) -> None:
    found = list(faults)
    if found:
        raise SpecErrors(found)


@contextmanager
def located(place: Place | None) -> Iterator[None]:
    """Give `place` to any fault inside that has none yet."""
    try:
        yield
    except SpecError as error:
        for fault in (error, *error.faults):
            fault.place = fault.place or place
        raise


@contextmanager
def gathered(faults: list[SpecError], place: Place | None = None) -> Iterator[None]:
    """Add any fault inside to `faults`, and go on."""
    try:
        with located(place):
            yield
    except SpecError as error:
        faults.append(error)


@contextmanager
def no_traceback(place: Place | None = None) -> Iterator[None]:
    """Values that no guard foresaw must not stop the other questions. WORKINGS_TRACEBACK=1 shows the cause."""
    try:
        yield
    except Exception as error:
        if isinstance(error, SpecError) or os.environ.get("WORKINGS_TRACEBACK"):
            raise
        cause = quoted(f"{type(error).__name__}: {error}")
        message = f"Workings cannot work with these values ({cause}). Check them; if they are right, report this fault."
        raise SpecError(message, place) from error


def quoted(text: object) -> str:
    """Offending text for a message, cut short."""
    line = " ".join(str(text)[: 4 * _LONGEST_QUOTE].split())
    return f"`{line if len(line) <= _LONGEST_QUOTE else line[: _LONGEST_QUOTE - 3] + '...'}`"


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """Return " Did you mean `x`?" if the word is a misspelling of a known one, or nothing."""
    name = meant(word, known)
    return f" Did you mean `{name}`?" if name else ""


def listed(words: Iterable[str], last: str = "and") -> str:
    """Join names for a message: `a`, `b` and `c`."""
    return joined((f"`{word}`" for word in words), last)


def joined(words: Iterable[str], last: str = "and") -> str:
    items = list(words)
    return f"{', '.join(items[:-1])} {last} {items[-1]}" if len(items) > 1 else "".join(items)
