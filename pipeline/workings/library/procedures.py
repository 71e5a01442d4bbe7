"""The design procedures. `rivet.boiler-longitudinal` is `PROCEDURE` in `rivet/boiler_longitudinal.py`."""

from __future__ import annotations

from functools import cache
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from workings.errors import SpecError, did_you_mean
from workings.library.declaration import Procedure

if TYPE_CHECKING:
    from importlib.metadata import EntryPoint

ENTRY_POINTS = "workings.procedures"


@cache
def _modules() -> dict[str, str]:
    return {
        f"{file.parent.name}.{file.stem.replace('_', '-')}": f"workings.procedures.{file.parent.name}.{file.stem}"
        for file in sorted((Path(__file__).parent.parent / "procedures").glob("*/[a-z]*.py"))
    }


def _plug_ins() -> dict[str, EntryPoint]:
    """Those of other packages, none of which is imported until it is used. A built-in name wins."""
    from importlib.metadata import entry_points

    found = {_standard(point.name): point for point in entry_points(group=ENTRY_POINTS)}
    return {name: found[name] for name in sorted(found) if name not in _modules()}


def _standard(name: str) -> str:
    return name.strip().lower().replace("_", "-")


def built_in_names() -> list[str]:
    return list(_modules())


def procedure_names() -> list[str]:
    return [*_modules(), *_plug_ins()]


def procedure(name: str) -> Procedure:
    key = _standard(name)
    if key in _modules():
        found: Procedure = import_module(_modules()[key]).PROCEDURE
        return found
    if point := _plug_ins().get(key):
        return _loaded(point)
    family = [known for known in procedure_names() if known.partition(".")[0] == key]
    hint = f" Choose from {', '.join(family)}." if family else did_you_mean(key, procedure_names())
    raise SpecError(f"there is no procedure `{name}`.{hint or ' `workings list` shows them all.'}")


@cache
def _loaded(point: EntryPoint) -> Procedure:
    advice = "Mend or uninstall the package that adds it."
    try:
        found = point.load()
    except Exception as error:
        raise SpecError(f"the procedure `{point.name}` ({point.value}) cannot be loaded: {error}. {advice}") from error
    if not isinstance(found, Procedure) or found.name != _standard(point.name):
        raise SpecError(f"`{point.value}` is not a Procedure named `{_standard(point.name)}`. {advice}")
    return found
