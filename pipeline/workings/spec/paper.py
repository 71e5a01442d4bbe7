"""The typed model of a paper."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, model_validator

from workings.spec.base_model import Located, Model
from workings.spec.fields import Marks, Texts, as_list, lowered


class Pick(Model):
    """One place on a paper: a question, a choice between questions, or questions drawn from a chapter."""

    id: str | None = None
    either: tuple[str, ...] = ()
    draw: Annotated[int, Field(ge=1)] | None = None
    chapter: str | None = Field(default=None, alias="from")
    marks: Marks | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_id(cls, value: Any) -> Any:
        return {"id": value} if isinstance(value, str) else value

    @model_validator(mode="after")
    def _is_one_kind(self) -> Pick:
        if [bool(self.id), len(self.either) > 1, bool(self.draw and self.chapter)].count(True) != 1:
            raise ValueError("write a question's id, `{either: [id, id]}` or `{draw: 2, from: CHAPTER}`")
        return self


class Section(Model):
    title: str | None = None
    any: Annotated[int, Field(ge=1)] | None = Field(default=None, description="How many to answer. By default, all.")
    marks: Marks | None = Field(default=None, description="For each question. These win over a question's own.")
    questions: Annotated[tuple[Pick, ...], BeforeValidator(as_list), Field(min_length=1)]


class Paper(Located):
    title: str
    duration: str | None = None
    date: str | None = None
    instructions: Texts = ()
    columns: Annotated[
        tuple[Annotated[Literal["outcome", "level"], BeforeValidator(lowered)], ...], BeforeValidator(as_list)
    ] = ()
    seed: int = Field(default=0, description="Settles `draw` and the variants, unless --seed is given.")
    sections: Annotated[tuple[Section, ...], Field(min_length=1)]
