"""The typed model of a paper."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field, field_validator, model_validator

from workings.errors import listed, quoted
from workings.spec.base_model import Located, Model
from workings.spec.fields import Filled, Labels, Marks, Texts, as_list, lowered
from workings.spec.options import OptionCount

TAGS = ("level", "outcome", "programme_outcome")
# What counts in a sample of numbering: the 1 of `Q.1`, or the i of `(i)`.
COUNTER = re.compile(r"(?<!\d)0*1(?!\d)|(?<![A-Za-z])[aAiI](?![A-Za-z])")
DEEPEST_LEVEL = 4
_MOST_BOXES = 20

Count = Annotated[int, Field(ge=1)]


def _sample(text: str) -> str:
    if not COUNTER.search(text) or len(text) > 16:
        raise ValueError(
            f"{quoted(text)} is no sample of numbering. Write the first number of each level, "
            "with 1, a, A, i or I in it, as in `[Q.1, (a), (i)]`"
        )
    return text


def _row_of_boxes(count: int) -> int:
    if not 1 <= count <= _MOST_BOXES:
        raise ValueError(f"a row has 1 to {_MOST_BOXES} boxes, one for each character")
    return count


class Node(Model):
    """A question, or questions that go together: as the parts of one, as a group, or as alternatives."""

    id: Filled | None = None
    parts: Nodes | None = Field(default=None, description="One numbered question, whose nodes are a level down.")
    questions: Nodes | None = Field(default=None, description="A group, which takes no number.")
    either: Nodes | None = Field(default=None, description="Alternatives of equal marks, with OR between.")
    draw: Count | None = Field(default=None, description="How many questions to draw from a chapter.")
    chapter: str | None = Field(default=None, alias="from")
    number: Annotated[Literal["next", "same"], BeforeValidator(lowered)] | None = Field(
        default=None, description="With `same`, the alternatives share one number."
    )
    heading: str | None = None
    instruction: str | None = None
    marks: Marks | None = Field(default=None, description="Of a question, or of each node under this one.")
    any: Count | None = Field(default=None, description="How many of its nodes to answer. By default, all.")
    options: OptionCount | None = Field(default=None, description="Sets its problems as multiple choice.")
    level: str | None = None
    outcome: Labels | None = None
    programme_outcome: Labels | None = None

    @property
    def kinds(self) -> list[str]:
        return [key for key in ("id", "parts", "questions", "either", "draw") if getattr(self, key)]

    @property
    def nodes(self) -> tuple[Node, ...]:
        return self.parts or self.questions or self.either or ()

    def walk(self) -> Iterator[Node]:
        yield self
        for node in self.nodes:
            yield from node.walk()

    @model_validator(mode="before")
    @classmethod
    def _from_id(cls, value: Any) -> Any:
        if isinstance(value, list):
            raise ValueError("a list cannot stand here. Put it under `parts`, `questions` or `either`")
        return {"id": value} if isinstance(value, str) else value

    @model_validator(mode="after")
    def _is_one_kind(self) -> Node:
        if bool(self.draw) != bool(self.chapter):
            raise ValueError("`draw` and `from` go together, as in `{draw: 2, from: CHAPTER}`")
        if not self.kinds:
            raise ValueError("this needs one of `id`, `parts`, `questions`, `either` or `draw`. Check its indentation")
        if len(self.kinds) > 1:
            raise ValueError(f"this has {listed(self.kinds)} together. Start each with its own `- `")
        if self.either and len(self.either) == 1 and (self.either[0].draw or 1) == 1:
            raise ValueError("`either` needs two or more alternatives. Add one")
        if self.number and not self.either:
            raise ValueError("`number` says how alternatives are numbered. Put it beside `either`, or take it out")
        return self


Nodes = Annotated[tuple[Node, ...], BeforeValidator(as_list), Field(min_length=1)]


class Pick(Model):
    """One place on a paper: a question, a choice between questions, or questions drawn from a chapter."""

    id: str | None = None
    either: tuple[str, ...] = ()
    draw: Count | None = None
    chapter: str | None = Field(default=None, alias="from")
    marks: Marks | None = None
    options: OptionCount | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_id(cls, value: Any) -> Any:
        return {"id": value} if isinstance(value, str) else value

    @model_validator(mode="after")
    def _is_one_kind(self) -> Pick:
        if [bool(self.id), len(self.either) > 1, bool(self.draw and self.chapter)].count(True) != 1:
            raise ValueError("write a question's id, `{either: [id, id]}` or `{draw: 2, from: CHAPTER}`")
        return self

    @property
    def node(self) -> Node:
        return self._plain_node.model_copy(update={"options": self.options})

    @property
    def _plain_node(self) -> Node:
        if self.draw:
            return Node.model_construct(draw=self.draw, chapter=self.chapter, marks=self.marks)
        if self.id:
            return Node(id=self.id, marks=self.marks)
        return Node(either=tuple(Node.model_construct(id=one) for one in self.either), number="same", marks=self.marks)


class Section(Model):
    title: str | None = None
    any: Count | None = Field(default=None, description="How many to answer. By default, all.")
    marks: Marks | None = Field(default=None, description="For each question. These win over a question's own.")
    questions: Annotated[tuple[Pick, ...], BeforeValidator(as_list), Field(min_length=1)]

    @property
    def node(self) -> Node:
        return Node(parts=tuple(pick.node for pick in self.questions), marks=self.marks, any=self.any)


class Paper(Located):
    title: str
    duration: str | None = None
    date: str | None = None
    full_marks: Marks | None = Field(default=None, description="Checked against what can be attempted.")
    fields: dict[str, str | None] = Field(default_factory=dict, description="For the heading: `Paper code: ME52`.")
    boxes: dict[str, Annotated[int, AfterValidator(_row_of_boxes)]] = Field(
        default_factory=dict, description="Rows of boxes for a student to fill in: `USN: 10`."
    )
    instructions: Texts = ()
    numbering: Annotated[tuple[Annotated[str, AfterValidator(_sample)], ...], BeforeValidator(as_list)] = Field(
        default=(), max_length=DEEPEST_LEVEL, description="A sample for each level, such as [Q.1, (a), (i)]."
    )
    columns: dict[str, str | None] = Field(
        default_factory=dict, description="`level`, `outcome` or `programme_outcome`, each with its heading."
    )
    outcomes: dict[str, str | None] = Field(default_factory=dict, description="Listed at the foot: `CO1: Design…`.")
    fresh: bool = Field(default=False, description="Draws other numbers for every problem that has a `vary`.")
    seed: int = Field(default=0, description="Settles `draw` and the variants, unless --seed is given.")
    sections: tuple[Section, ...] = ()
    body: Annotated[tuple[Node, ...], BeforeValidator(as_list)] = ()

    @property
    def nodes(self) -> tuple[Node, ...]:
        """A section is one question in parts, whose alternatives share a letter."""
        return self.body or tuple(section.node for section in self.sections)

    @field_validator("columns", "outcomes", "fields", mode="before")
    @classmethod
    def _as_table(cls, value: Any) -> Any:
        """A list may hold names alone, or `name: text` pairs."""
        if isinstance(value, dict):
            return value
        table: dict[str, Any] = {}
        for entry in as_list(value):
            if not isinstance(entry, dict | str):
                return value
            table |= entry if isinstance(entry, dict) else {entry: None}
        return table

    @field_validator("columns")
    @classmethod
    def _known_columns(cls, columns: dict[str, str | None]) -> dict[str, str | None]:
        found = {}
        for typed, heading in columns.items():
            key = re.sub(r"[\s-]+", "_", typed.strip().lower())
            if key not in (*TAGS, "marks"):
                raise ValueError(f"there is no column {quoted(typed)}. Use {listed(TAGS, 'or')}")
            found[key] = heading
        return found

    @model_validator(mode="after")
    def _has_one_layout(self) -> Paper:
        if self.sections and self.body:
            raise ValueError("a paper has `sections` or a `body`, not both. Move the sections into the body")
        if not (self.sections or self.body):
            raise ValueError("a paper needs `sections` or a `body`, with at least one question. Add one")
        return self
