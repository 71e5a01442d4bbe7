"""The JSON schema of a sketch's shapes."""

from __future__ import annotations

from typing import Any

from workings.spec.shapes import KINDS, MOST_SHAPES, OPTIONS, STYLES, SUPPORTS

_DIRECTIONS = ["up", "down", "left", "right"]
_EXAMPLES = {"type": list(SUPPORTS), "style": list(STYLES), "side": ["above", "below", "left", "right"]}
_EXAMPLES |= {"direction": [*_DIRECTIONS, "clockwise", "anticlockwise"]}


def shapes_schema() -> dict[str, Any]:
    """It offers the standard spellings. The reader takes others too, so it forbids none."""
    keys: dict[str, dict[str, Any]] = {}
    for option in OPTIONS:
        owners = [name for name, kind in KINDS.items() if option in kind.options.split()]
        keys[option] = {"description": f"An option of: {', '.join(owners)}." if owners else "Where the shape is."}
        keys[option] |= {"examples": _EXAMPLES[option]} if option in _EXAMPLES else {}
    for name, kind in KINDS.items():
        keys[name] = {"description": f"As in {{{name}: {kind.example}}}. Its options: {kind.options}."}
    return {
        "description": "Shapes, drawn with the final values.",
        "type": ["array", "object", "null"],
        "maxItems": MOST_SHAPES,
        "items": {"type": "object", "minProperties": 1, "properties": keys},
    }
