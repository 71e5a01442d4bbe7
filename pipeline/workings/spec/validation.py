"""Plain data to a model, with each fault at its line and in a teacher's words."""

from __future__ import annotations

import re
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from workings.errors import MOST_FAULTS, SpecError, SpecErrors, did_you_mean, listed, quoted, raise_all
from workings.spec import models, paper
from workings.spec.base_model import FORMAT, Located
from workings.spec.document import Key, Raw, Source
from workings.spec.method_model import GeneralFormula, Method, MethodInput
from workings.spec.step_model import VERBS, OwnStep
from workings.spec.yaml_traps import as_key_and_value

M = TypeVar("M", bound=Located)

_INNER: dict[str, type[BaseModel]] = {
    "then": OwnStep,
    "else": OwnStep,
    "parts": models.Question,
    "steps": OwnStep,
    "sections": paper.Section,
    "questions": paper.Pick,
    "body": paper.Node,
    "either": paper.Node,
}
# Tables whose keys are the author's own, and whose values are of the format.
_BY_NAME: dict[str, type[BaseModel]] = {"cases": OwnStep, "inputs": MethodInput}
_OWNERS = _INNER | _BY_NAME | {"tables": models.OwnTable, "formulas": GeneralFormula}
_WANTED = {
    "string_type": "text. If it holds a colon or starts with a bracket, put it in quotes",
    "dict_type": "a table of `name: value` lines",
    "model_type": "a table of `name: value` lines",
    "tuple_type": "a list, each entry after `- `",
    "string_too_short": "filled in, or taken out",
    "too_short": "a list of at least one entry",
    "int_parsing": "a whole number",
    "int_type": "a whole number",
    "float_parsing": "a number",
    "float_type": "a number",
    "bool_parsing": "`true` or `false`",
    "bool_type": "`true` or `false`",
}


def validated(model: type[M], data: Raw, source: Source) -> M:
    raise_all(source.faults[:MOST_FAULTS])
    if not isinstance(data, dict):
        found = "nothing" if data is None else "a list" if isinstance(data, list) else f"the text {quoted(data)}"
        raise SpecError(f"expected `key: value` lines, but found {found}. {_colon_advice(data, source)}", source.at())
    data = _tidied(data, source)
    _require_known_format(data, source)
    if model is Method and "source" in data:
        data["cites"] = data.pop("source")
    if "source" in data:
        raise SpecError(
            "`source` is not a key here. Use `asked` for past papers, or a `#` comment.", source.at("source")
        )
    try:
        return model.model_validate({**data, "source": source})
    except ValidationError as error:
        details = error.errors(include_url=False)[:MOST_FAULTS]
    # An entry that fails also leaves its list too short, which is no second fault.
    details = [detail for detail in details if detail["type"] != "too_short" or not detail["input"]] or details
    raise SpecErrors(_fault(model, detail, source) for detail in details)


def _colon_advice(value: Raw, source: Source) -> str:
    lines = source.findings.text[source.at().line - 1 :][:1]
    is_alone = isinstance(value, str) and lines and ": " not in lines[0]
    return as_key_and_value(lines[0] if is_alone else str(value)) or "Put a colon and a space after each name."


def _require_known_format(data: dict[str, Raw], source: Source) -> None:
    stated = str(data.get("format") or FORMAT)
    if stated != str(FORMAT):
        raise SpecError(
            f"this file is in format {stated}, but this version of Workings reads format {FORMAT}. Upgrade Workings.",
            source.at("format"),
        )


def standard_key(typed: str) -> str:
    return re.sub(r"^look_?up$", "look-up", re.sub(r"[\s-]+", "_", typed.lower()))


def _tidied(data: Raw, source: Source) -> Raw:
    """Keys of the format in any letter case. One left empty counts as absent."""
    if isinstance(data, list):
        return [_tidied(item, source.within(index)) for index, item in enumerate(data)]
    if not isinstance(data, dict):
        return data
    tidy: dict[str, Raw] = {}
    for typed, value in data.items():
        key = standard_key(typed)
        if key in tidy:
            raise SpecError(f"`{key}` is written twice. Keep the one you mean.", source.at(typed))
        if key != typed:
            source.alias(typed, key)
        if key in _BY_NAME and isinstance(value, dict):
            tidy[key] = {name: _tidied(item, source.within(key, name)) for name, item in value.items()}
        elif value is not None:
            tidy[key] = _tidied(value, source.within(key)) if key in _INNER else value
    return tidy


def _fault(model: type[BaseModel], detail: Any, source: Source) -> SpecError:
    # pydantic puts the name of each type that it tried into the path.
    path: tuple[Key, ...] = tuple(key for key in detail["loc"] if "[" not in str(key) or source.has(*detail["loc"]))
    keys = [key for key in path if isinstance(key, str)]
    kind, value = detail["type"], detail["input"]
    name = quoted(keys[-1]) if keys else "this"
    typed = f" ({quoted(value)})" if isinstance(value, str) and value else ""
    if kind == "extra_forbidden":
        owner = next((_OWNERS[key] for key in reversed(keys[:-1]) if key in _OWNERS), model)
        message = _unknown_key(keys[-1] if keys else "", value, paper.Node if "body" in keys[:-1] else owner)
    elif kind == "missing":
        message = f"{name} is missing. Add it." if isinstance(path[-1], str) else f"{name} needs another value."
    elif kind == "value_error":
        problem = detail["ctx"]["error"]
        message = f"{name}{typed}: {problem}." if path and isinstance(path[-1], str) else f"{problem}."
    elif kind == "model_type" and keys[-1:] in (["steps"], ["then"], ["else"]) and isinstance(value, str):
        message = f"the step {quoted(value)} needs its verb, a colon and a space, as in `let: A = b*t`."
    elif kind in ("dict_type", "model_type") and isinstance(value, str):
        message = f"{name}{typed} must be {_WANTED[kind]}. {_colon_advice(value, source.within(*path))}"
    elif kind in _WANTED:
        message = f"{name}{typed} must be {_WANTED[kind]}."
    else:
        message = f"{name}{typed} {re.sub(r'^(Input|Tuple) ', '', detail['msg']).replace(' after validation', '')}."
    return SpecError(message, source.at(*path))


def _unknown_key(key: str, value: Raw, owner: type[BaseModel]) -> str:
    known = [field.alias or name for name, field in owner.model_fields.items() if name != "source"]
    known = ["source" if one == "cites" else one for one in known]
    if owner is models.Question and key in ("sections", "body"):
        return f"`{key}` belongs to a paper. Move this file to the course's `papers` folder."
    if owner is models.Question and key in VERBS:
        return f"`{key}` is a step. Put it under `steps`, indented, after `- `."
    hint = did_you_mean(key, known)
    if not hint and owner is models.Question and isinstance(value, str) and value[:1].isdigit():
        hint = " If it is a given, indent it under `given`."
    return f"{quoted(key)} is not a key here.{hint or f' The keys here are {listed(known)}. Check its indentation.'}"
