"""Faults in what a teacher wrote, and where they are."""

from __future__ import annotations

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass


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


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """Return " Did you mean `x`?" for the closest known word, or nothing."""
    by_lower_case = {name.lower(): name for name in sorted(known)}
    close = difflib.get_close_matches(word.lower(), by_lower_case, n=1, cutoff=0.65)
    return f" Did you mean `{by_lower_case[close[0]]}`?" if close else ""


def listed(words: Iterable[str], last: str = "and") -> str:
    """Join names for a message: `a`, `b` and `c`."""
    return joined((f"`{word}`" for word in words), last)


def joined(words: Iterable[str], last: str = "and") -> str:
    items = list(words)
    return f"{', '.join(items[:-1])} {last} {items[-1]}" if len(items) > 1 else "".join(items)
