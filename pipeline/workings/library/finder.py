"""Procedures, drawings and tables by name, from any subject. Each is loaded when it is first used.

A built-in name wins, so that installing a package changes no answer.
"""

from __future__ import annotations

import ast
import re
import tokenize
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, partial
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING, TypeVar

import yaml

from workings.engine.datatable import DataTable
from workings.errors import SpecError, did_you_mean
from workings.library import subjects
from workings.library.declaration import Procedure, Routine
from workings.library.older_plug_ins import with_declarations
from workings.library.subjects import Item, Kind, Subject, standard

if TYPE_CHECKING:
    from importlib.metadata import EntryPoint

T = TypeVar("T")
_MEND = "Mend or uninstall the package that adds it."


@cache
def _index(kind: Kind, among: tuple[Subject, ...]) -> dict[str, Item]:
    found: dict[str, Item] = {}
    for item in (item for subject in among for item in subject.items if item.kind == kind):
        found.setdefault(item.name, item)
    return found


def _everything(kind: Kind) -> dict[str, Item]:
    return _index(kind, (*subjects.built_in(), *subjects.installed().subjects))


def find(kind: Kind, name: str) -> Item | None:
    return _index(kind, subjects.built_in()).get(name) or _everything(kind).get(name)


def _unknown(kind: Kind, name: str, hint: str) -> SpecError:
    advice = " ".join(subjects.installed().faults) or hint.strip() or "`workings list` shows them all."
    return SpecError(f"there is no {kind} `{name}`. {advice}")


def _required(kind: Kind, name: str) -> Item:
    if item := find(kind, name):
        return item
    raise _unknown(kind, name, did_you_mean(name, _everything(kind)))


def _loaded(what: str, load: Callable[[], T]) -> T:
    try:
        return load()
    except Exception as error:
        raise SpecError(f"the {what} cannot be loaded: {error}. {_MEND}") from error


def _module(item: Item) -> ModuleType:
    if item.subject in subjects.built_in():
        return import_module(item.module)
    _require_own_names(item.subject.items)
    return _loaded(f"{item.kind} `{item.name}` ({item.module})", lambda: import_module(item.module))


def _require_own_names(items: Iterable[Item]) -> None:
    """A procedure must never be handed another subject's table or drawing in place of its own."""
    for item in items:
        first = find(item.kind, item.name)
        if item.kind != "procedure" and first and first != item:
            raise SpecError(
                f"`{item.subject.package}` adds a {item.kind} `{item.name}`, but `{first.subject.package}` "
                f"has one of that name. Rename {item.file}."
            )


def built_in_names() -> list[str]:
    return list(_index("procedure", subjects.built_in()))


def procedure_names() -> list[str]:
    return list(dict.fromkeys([*_everything("procedure"), *subjects.installed().procedures]))


def procedure(name: str) -> Procedure:
    key = standard(name)
    if item := find("procedure", key):
        return _from_file(item)
    if point := subjects.installed().procedures.get(key):
        return _from_entry_point(point)
    family = [known for known in procedure_names() if known.partition(".")[0] == key]
    hint = f"Choose from {', '.join(family)}." if family else did_you_mean(key, procedure_names())
    raise _unknown("procedure", name, hint)


def _python_procedure(item: Item) -> Procedure:
    return _named(item.name, getattr(_module(item), "PROCEDURE", None), f"{item.module}:PROCEDURE")


@cache
def _from_file(item: Item) -> Procedure:
    if item.file.suffix == ".py":
        return _python_procedure(item)
    # A method's steps are worked by a later stage, which itself uses this one.
    found: Procedure = import_module("workings.solving.methods").from_file(item)
    return found


def routine(item: Item, wanted: Sequence[str]) -> Routine:
    """A routine in Python has `routine(*names)`, which is called with the names under a step's `of`."""
    if item.file.suffix != ".py":
        whole = _from_file(item)
        return Routine(whole.run, whole.inputs, whole.results, whole.symbols)
    make = _module(item).routine
    found: Routine = _loaded(f"routine `{item.name}`", lambda: make(*wanted))
    return found


@cache
def _from_entry_point(point: EntryPoint) -> Procedure:
    found = _loaded(f"procedure `{point.name}` ({point.value})", point.load)
    return with_declarations(_named(standard(point.name), found, point.value))


def _named(name: str, found: object, where: str) -> Procedure:
    if not isinstance(found, Procedure) or found.name != name:
        raise SpecError(f"`{where}` is not a Procedure named `{name}`. {_MEND}")
    return found


def drawing_names() -> list[str]:
    return list(_everything("drawing"))


def require_drawing(name: str) -> None:
    _required("drawing", name)


def drawing(name: str) -> ModuleType:
    """The module has `draw(data)`, and `SAMPLE` if it is drawn from values. Loading it loads matplotlib."""
    item = _required("drawing", name)
    module = _module(item)
    if not callable(getattr(module, "draw", None)):
        raise SpecError(f"the drawing `{name}` ({item.module}) has no function `draw(data)`. {_MEND}")
    return module


@cache
def caption(name: str) -> str:
    """The first line of a drawing's docstring, read without running the drawing. Failing that, its name."""
    with tokenize.open(_required("drawing", name).file) as file:
        tokens = tokenize.generate_tokens(file.readline)
        first = _loaded(
            f"drawing `{name}`", lambda: next(one for one in tokens if one.type not in (tokenize.COMMENT, tokenize.NL))
        )
    words: str = ast.literal_eval(first.string) if first.type == tokenize.STRING else ""
    return words.strip().partition("\n")[0] or f"{name.replace('-', ' ').capitalize()}."


def table_names() -> list[str]:
    return sorted(_everything("table"))


# Procedures call `table` with no sheet, so the course being solved is told this way.
_replacements: ContextVar[Mapping[str, DataTable | SpecError] | None] = ContextVar("replacements", default=None)


@contextmanager
def tables_replaced(replacements: Mapping[str, DataTable | SpecError]) -> Iterator[None]:
    token = _replacements.set(replacements)
    try:
        yield
    finally:
        _replacements.reset(token)


def table(name: str) -> DataTable:
    """A subject's table, or the one that the course has put in its place."""
    ours = (_replacements.get() or {}).get(name)
    if isinstance(ours, SpecError):
        raise ours
    return ours or subjects_table(name)


def subjects_table(name: str) -> DataTable:
    return _table(_required("table", name))


@cache
def _table(item: Item) -> DataTable:
    # Tables are read as specs are, by a later stage.
    found: DataTable = import_module("workings.spec.table_reader").from_subject(item.name, item.file)
    return found


def is_numbered_name(word: str) -> bool:
    """Whether some table says that this is a name, such as a grade of steel, though it begins like a number."""
    if not re.search(r"[A-Za-z] ?\d|\d-[A-Za-z]", word):
        return False
    return any(pattern.fullmatch(word) for pattern in _name_patterns(tuple(_everything("table").values())))


@cache
def _name_patterns(tables: tuple[Item, ...]) -> list[re.Pattern[str]]:
    """Reading a table's cells needs these, so they are taken from the files alone."""
    patterns = []
    for item in tables:
        if b"numbered_names" in (text := item.file.read_bytes()):
            read = partial(_name_pattern, text)
            patterns.append(_loaded(f"`numbered_names` of the table `{item.name}`", read))
    return patterns


def _name_pattern(text: bytes) -> re.Pattern[str]:
    return re.compile(yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader)).get("numbered_names", ""))
