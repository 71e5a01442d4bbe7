"""What every model of a spec has."""

from __future__ import annotations

from typing import Any

from pydantic import BaseModel, ConfigDict, Field, field_validator
from pydantic.json_schema import SkipJsonSchema

from workings.spec.document import Source
from workings.spec.fields import within_names

FORMAT = 1


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    _limited = field_validator("*", mode="before")(within_names)


class Located(Model):
    """A model that stands for a whole question or file."""

    format: int = Field(default=FORMAT, description="The version of the spec format.")
    source: SkipJsonSchema[Any] = Field(default_factory=Source, exclude=True, repr=False)

    @property
    def where(self) -> Source:
        found: Source = self.source
        return found
