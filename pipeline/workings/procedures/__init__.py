"""The design procedures. `rivet.boiler-longitudinal` is `PROCEDURE` in `rivet/boiler_longitudinal.py`."""

from __future__ import annotations

from functools import cache
from importlib import import_module
from pathlib import Path

from workings.errors import SpecError, did_you_mean
from workings.procedures.declaration import Procedure


@cache
def _modules() -> dict[str, str]:
    return {
        f"{file.parent.name}.{file.stem.replace('_', '-')}": f"{__name__}.{file.parent.name}.{file.stem}"
        for file in sorted(Path(__file__).parent.glob("*/[a-z]*.py"))
    }


def procedure_names() -> list[str]:
    return list(_modules())


def procedure(name: str) -> Procedure:
    key = name.strip().lower().replace("_", "-")
    if key not in _modules():
        hint = did_you_mean(key, procedure_names()) or " `workings list` shows them all."
        raise SpecError(f"there is no procedure `{name}`.{hint}")
    found: Procedure = import_module(_modules()[key]).PROCEDURE
    return found
