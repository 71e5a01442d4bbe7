"""Plain data to a model, with each fault at its line and in a teacher's words."""

from __future__ import annotations

import re
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from workings.errors import SpecError, SpecErrors, did_you_mean, listed
from workings.spec import models
from workings.spec.document import Key, Raw, Source

M = TypeVar("M", bound=models.Located)

_INNER: dict[str, type[BaseModel]] = {"steps": models.OwnStep, "sections": models.Section, "questions": models.Pick}
_WANTED = {
    "string_type": "text. If it holds a colon or starts with a bracket, put it in quotes",
    "dict_type": "a table of `name: value` lines",
    "model_type": "a table of `name: value` lines",
    "tuple_type": "a list, each entry after `- `",
    "int_parsing": "a whole number",
    "int_type": "a whole number",
    "float_parsing": "a number",
    "float_type": "a number",
    "bool_parsing": "`true` or `false`",
    "bool_type": "`true` or `false`",
}


def validated(model: type[M], data: Raw, source: Source) -> M:
    if not isinstance(data, dict):
        found = "nothing" if data is None else "a list" if isinstance(data, list) else f"the text `{data[:40]}`"
        raise SpecError(f"expected `key: value` lines, but found {found}. Put a space after each colon.", source.at())
    _require_known_format(data, source)
    if "source" in data:
        raise SpecError(
            "`source` is not a key here. Use `asked` for past papers, or a `#` comment.", source.at("source")
        )
    try:
        return model.model_validate({**_tidied(data, source), "source": source})
    except ValidationError as error:
        raise SpecErrors(_fault(model, detail, source) for detail in error.errors()) from None


def _require_known_format(data: dict[str, Raw], source: Source) -> None:
    stated = str(data.get("format") or models.FORMAT)
    if stated != str(models.FORMAT):
        raise SpecError(
            f"this file is in format {stated}, but this version of Workings reads format {models.FORMAT}. "
            "Upgrade Workings.",
            source.at("format"),
        )


def _tidied(data: Raw, source: Source) -> Raw:
    """Keys of the format in any letter case. One left empty counts as absent."""
    if isinstance(data, list):
        return [_tidied(item, source.within(index)) for index, item in enumerate(data)]
    if not isinstance(data, dict):
        return data
    tidy: dict[str, Raw] = {}
    for typed, value in data.items():
        key = re.sub(r"^look_?up$", "look-up", re.sub(r"[\s-]+", "_", typed.lower()))
        if key in tidy:
            raise SpecError(f"`{key}` is written twice. Keep the one you mean.", source.at(typed))
        if key != typed:
            source.alias(typed, key)
        if value is not None:
            tidy[key] = _tidied(value, source.within(key)) if key in _INNER else value
    return tidy


def _fault(model: type[BaseModel], detail: Any, source: Source) -> SpecError:
    path: tuple[Key, ...] = detail["loc"]
    while path and not source.has(*path) and detail["type"] != "missing":
        path = path[:-1]
    keys = [key for key in path if isinstance(key, str)]
    name = f"`{keys[-1]}`" if keys else "this"
    typed = f" (`{detail['input'][:40]}`)" if isinstance(detail["input"], str) else ""
    if detail["type"] == "extra_forbidden":
        owner = next((_INNER[key] for key in reversed(keys[:-1]) if key in _INNER), model)
        known = [field.alias or key for key, field in owner.model_fields.items() if key != "source"]
        hint = did_you_mean(keys[-1], known) or f" The keys here are {listed(known)}. If it is a given, indent it."
        message = f"{name} is not a key here.{hint}"
    elif detail["type"] == "missing":
        message = f"{name} is missing. Add it."
    elif detail["type"] == "value_error":
        problem = detail["ctx"]["error"]
        message = f"{name}{typed}: {problem}." if path and isinstance(path[-1], str) else f"{problem}."
    elif detail["type"] in _WANTED:
        message = f"{name}{typed} must be {_WANTED[detail['type']]}."
    else:
        message = f"{name}{typed} {re.sub(r'^(Input|Tuple) ', '', detail['msg']).replace(' after validation', '')}."
    return SpecError(message, source.at(*path))
