"""The kinds of value in a spec: how each may be typed, and its limits."""

from __future__ import annotations

import re
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field

from workings.engine.parser import LONGEST_FORMULA

MOST_STEPS = 500
MOST_IN_A_GROUP = 500


def as_list(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


def _in_halves(marks: float) -> float:
    if not 0 <= marks <= 1000 or marks * 2 != int(marks * 2):
        raise ValueError("marks go in halves, such as 2 or 2.5")
    return marks


def _with_halves(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    return re.sub(r" ?(½|\b1/2)", ".5", re.sub(r"(?i) ?marks?$", "", value.strip())).replace(",", ".")


def as_names(value: Any) -> Any:
    return [name for name in re.split(r",|\band\b", value) if name.strip()] if isinstance(value, str) else value


def _as_one_line(value: Any) -> Any:
    is_list = isinstance(value, list) and all(isinstance(item, str) for item in value)
    return ", ".join(value) if is_list else value


def lowered(value: Any) -> Any:
    return value.strip().lower() if isinstance(value, str) else value


def plain_id(text: str) -> str:
    if len(text) > 100 or not text.isprintable() or re.search(r"[/\\]|^\.", text):
        raise ValueError("an id is a short name with no slash in it, such as `lap-joint-1`")
    return text.strip()


def _within_length(formula: str) -> str:
    if len(formula) > LONGEST_FORMULA:
        raise ValueError(f"it passes the limit of {LONGEST_FORMULA:,} characters in a formula; split it into steps")
    return formula


def within_names(table: Any) -> Any:
    if isinstance(table, dict) and len(table) > MOST_IN_A_GROUP:
        raise ValueError(f"it passes the limit of {MOST_IN_A_GROUP} in a group; split the question")
    return table


def tidy_range(value: Any) -> Any:
    return " ".join(value.split()) if isinstance(value, str) else value


def within_steps(steps: Any) -> Any:
    if isinstance(steps, list) and len(steps) > MOST_STEPS:
        raise ValueError(f"it passes the limit of {MOST_STEPS} steps in a question; split the question")
    return steps


Marks = Annotated[float, BeforeValidator(_with_halves), AfterValidator(_in_halves)]
Filled = Annotated[str, Field(min_length=1)]
Formula = Annotated[Filled, AfterValidator(_within_length)]
Labels = Annotated[str, BeforeValidator(_as_one_line)]
Names = Annotated[tuple[str, ...], BeforeValidator(as_names)]
Texts = Annotated[tuple[str, ...], BeforeValidator(as_list)]
Precision = Annotated[int, Field(ge=2, le=10)]
