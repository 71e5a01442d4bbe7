"""A part of a list or record, named as in `duty[2].F_r`. Items are counted from 1."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from workings.engine import names
from workings.engine.units import Value
from workings.errors import SpecError, did_you_mean, listed

Path = tuple[str | int, ...]

_KEY = re.compile(r"\[(-?\d{1,9})\]|\.(\w+)")
_WITH_KEYS = re.compile(rf"(\w+)((?:{_KEY.pattern})+)")


def split(typed: str) -> tuple[str, Path]:
    """The name as it was typed, and the keys that follow it."""
    match = _WITH_KEYS.fullmatch(typed)
    if match is None:
        return typed, ()
    return match[1], tuple(int(place) if place else names.spelt(key) for place, key in _KEY.findall(match[2]))


def name_in(typed: str) -> str:
    return names.spelt(split(typed)[0])


def written(name: str, path: Path) -> str:
    return name + "".join(f"[{key}]" if isinstance(key, int) else f".{key}" for key in path)


def picked(whole: Any, typed: str) -> Any:
    """The part of `whole` that `typed` names. It may be a value, or YAML that has not been read yet."""
    name, path = split(typed)
    for depth, key in enumerate(path):
        whole = whole[_key_in(whole, key, written(name, path[:depth]))]
    return whole


def with_part(whole: Any, path: Path, part: Any) -> Any:
    """A copy of some YAML, with another value at `path`."""
    if not path:
        return part
    key, copy = _key_in(whole, path[0], ""), whole.copy()
    copy[key] = with_part(whole[key], path[1:], part)
    return copy


def _key_in(whole: Any, key: str | int, name: str) -> Any:
    is_list = isinstance(whole, list | tuple)
    if isinstance(key, int):
        if not is_list:
            raise SpecError(f"`{name}` is not a list, so it has no item `[{key}]`.")
        if not 1 <= key <= len(whole):
            raise SpecError(f"`{name}` has no item `[{key}]`. Its items are counted from 1 to {len(whole)}.")
        return key - 1
    if not isinstance(whole, Mapping):
        advice = f" Say which item, as in `{name}[1].{key}`." if is_list else ""
        raise SpecError(f"`{name}` has no field `{key}`.{advice}")
    fields = {names.spelt(one): one for one in whole}
    if key not in fields:
        raise SpecError(f"`{name}` has no field `{key}`.{did_you_mean(key, fields) or f' It has {listed(fields)}.'}")
    return fields[key]


def paths_of(name: str, typed: Iterable[str]) -> list[Path]:
    return [split(one)[1] for one in typed if name_in(one) == name]


def is_within(path: Path, outer: Iterable[Path]) -> bool:
    return any(path[: len(one)] == one for one in outer)


def left_out(value: Value, quoted: Sequence[Path], path: Path = ()) -> Iterator[tuple[Path, Value]]:
    """The single values within `value` that none of the `quoted` paths takes in."""
    if is_within(path, quoted):
        return
    if isinstance(value, tuple | dict):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value, 1):
            yield from left_out(item, quoted, (*path, key))
    else:
        yield path, value
