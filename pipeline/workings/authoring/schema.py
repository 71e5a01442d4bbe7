"""A JSON Schema of spec files, with which an editor completes keys and each procedure's inputs."""

from __future__ import annotations

from typing import Any

from pydantic.json_schema import models_json_schema

from workings.authoring import describing
from workings.authoring.sketch_schema import shapes_schema
from workings.errors import SpecError
from workings.library.declaration import Choice, Input, ListOf, Number, Procedure, Record, Switch
from workings.library.finder import drawing_names, table_names
from workings.solving.methods import procedure, procedure_names
from workings.solving.solved import Context
from workings.spec.method_model import Method
from workings.spec.models import OwnTable, Question, Settings
from workings.spec.paper import TAGS, Paper

Schema = dict[str, Any]

# Workings reads every scalar as text, but an editor takes `5` for a number and `no` for a switch.
_SCALAR = ["string", "number", "boolean", "null"]


def schema(context: Context | None = None) -> Schema:
    """With a course's `context`, it knows that course's methods too."""
    models = [(model, "validation") for model in (Question, Paper, Settings, OwnTable, Method)]
    parts = {name: _loosened(part) for name, part in models_json_schema(models)[1]["$defs"].items()}  # type: ignore[arg-type]
    broken = {name for name, one in context.methods.items() if isinstance(one, SpecError)} if context else set()
    names = [name for name in procedure_names(context) if name not in broken]
    parts |= {name: _givens(procedure(name, context)) for name in names}
    parts["Use"] = {
        "properties": {"use": {"enum": names, "enumDescriptions": [procedure(name, context).title for name in names]}},
        "allOf": [
            {
                "if": {"properties": {"use": {"const": name}}, "required": ["use"]},
                "then": {"properties": {"given": _part(name)}},
            }
            for name in names
        ],
    }
    for name in ("Question", "OwnStep"):
        parts[name]["allOf"] = [_part("Use")]
        parts[name]["properties"]["figure"]["examples"] = drawing_names()
    parts["OwnStep"]["properties"]["sketch"] = shapes_schema()
    for key in ("look-up", "from"):
        parts["OwnStep"]["properties"][key]["examples"] = table_names()
    for name in ("Pick", "Node"):
        parts[name]["type"] = ["object", "string", "number"]
    for key in ("columns", "outcomes", "fields"):
        parts["Paper"]["properties"][key]["type"] = ["object", "array", *_SCALAR]
    parts["Paper"]["properties"]["columns"]["propertyNames"] = {"examples": [*TAGS, "marks"]}
    for key in ("parts", "questions", "either"):
        parts["Node"]["properties"][key]["type"] = ["object", "array", *_SCALAR]
    method = parts["Method"]["properties"]
    method["source"] = method.pop("cites")
    method["question"]["type"] = ["array", "object", *_SCALAR]
    for name in ("MethodInput", "Sentence"):
        parts[name]["type"] = ["object", *_SCALAR]
    parts["MethodInput"]["properties"]["choices"]["type"] = ["object", "array", "null"]
    for key in ("then", "else"):
        parts["OwnStep"]["properties"][key]["type"] = ["array", "object", "null"]
    parts["Entry"] = {"if": {"required": ["method"]}, "then": _part("Method"), "else": _part("Question")}
    settings = parts["Settings"]["properties"]
    settings["chapters"]["type"] = ["object", "array", "null"]
    settings["defaults"]["properties"] = {name: _part(name) for name in names}
    kind = _part("Entry")
    for name, keys in [("Settings", None), ("OwnTable", ["rows"]), ("Paper", ["sections", "body"])]:
        asks = {
            "anyOf": [{"required": [key]} for key in keys or ("use", "steps", "answer", "question", "given", "parts")]
        }
        kind = {"if": asks if keys else {"required": ["title"], "not": asks}, "then": _part(name), "else": kind}
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "A Workings spec: questions, a paper, a table or course.yaml",
        "if": {"type": "array"},
        "then": {"items": _part("Entry")},
        "else": kind,
        "$defs": parts,
    }


def _part(name: str) -> Schema:
    return {"$ref": f"#/$defs/{name}"}


def _loosened(part: Schema) -> Schema:
    """As the reader is: a key may be left empty, and one value may stand for a list of one."""
    found = {key: value for key, value in part.items() if key not in ("title", "default")}
    if "anyOf" in found:
        options = [_loosened(option) for option in found.pop("anyOf") if option != {"type": "null"}]
        return found | (options[0] if len(options) == 1 else {"anyOf": options})
    for key in ("items", "additionalProperties"):
        if isinstance(found.get(key), dict):
            found[key] = _loosened(found[key])
    if "properties" in found:
        found["properties"] = {name: _loosened(inner) for name, inner in found["properties"].items()}
    found.pop("prefixItems", None)
    kinds = {"string": _SCALAR, "array": ["array", *_SCALAR], "number": ["number", "string", "null"]}
    if "type" in found:
        found["type"] = kinds.get(found["type"], [found["type"], "null"])
    return found


def _givens(chosen: Procedure) -> Schema:
    """A retired input is valid, but an editor does not suggest it."""
    offered = _table_of(list(chosen.offered.values()))
    for name in sorted(chosen.by_name.keys() - chosen.offered.keys()):
        offered["patternProperties"][f"^{name}$"] = {"deprecated": True}
    return offered


def _table_of(inputs: list[Input]) -> Schema:
    return {
        "type": ["object", "null"],
        "properties": {declared.name: _described(declared) for declared in inputs},
        # σ_t is as good as sigma_t.
        "patternProperties": {"[^ -~]": {}},
        "additionalProperties": False,
    }


def _described(declared: Input) -> Schema:
    unit, default = describing.unit(declared), describing.default(declared)
    facts = [describing.meaning(declared).rstrip("."), (f"A unit such as {unit}" if unit else "")]
    facts += [f"It is {describing.allowed(declared)}", (f"By default, {default}" if default else "")]
    return {"description": ". ".join(filter(None, facts)) + ".", **_values(declared)}


def _any_spelling(option: str) -> str:
    """`Double Strap` is as good as `double-strap`."""
    return "[-_ ]?".join(f"[{letter.lower()}{letter.upper()}]" for letter in option if letter.isalnum())


def _values(declared: Input) -> Schema:
    match declared:
        case Choice():
            spellings = "|".join(map(_any_spelling, declared.options))
            return {"anyOf": [{"enum": list(declared.options)}, {"type": _SCALAR, "pattern": f"^({spellings})$"}]}
        case Switch():
            return {"type": ["boolean", "string", "null"]}
        case Record():
            return _table_of(list(declared.fields))
        case ListOf():
            return {"type": ["array", "object", *_SCALAR], "items": _values(declared.item), "maxItems": declared.most}
        case Number() if declared.words:
            return {"type": _SCALAR, "examples": list(declared.words)}
    return {"type": _SCALAR}
