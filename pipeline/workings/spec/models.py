"""The typed models of questions and courses."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from workings.engine import items
from workings.errors import SpecError, listed
from workings.spec.base_model import Located
from workings.spec.fields import (
    Filled,
    Formula,
    Labels,
    Marks,
    Names,
    Precision,
    Texts,
    as_list,
    lowered,
    plain_id,
    tidy_range,
)
from workings.spec.options import Options, require_sound_options
from workings.spec.step_model import Steps

Units = Annotated[Literal["working", "typed"], BeforeValidator(lowered)]
_INHERITED = ("precision", "units", "sizes", "revise", "outcome", "level")
Sizes = Annotated[Literal["rounded", "standard"], BeforeValidator(lowered)]


_Cell = str | tuple[str, ...] | None


class OwnTable(Located):
    """A file in a course's or a subject's `tables` folder."""

    title: str | None = None
    note: str = ""
    status: str = Field(default="", description="How far the figures have been checked. `workings list` shows it.")
    citation: str = Field(default="", description='What follows "From" in the working, such as IS 4218.')
    footnote: str = Field(default="", description="The source and one short caution, for the booklet.")
    designation: str = Field(default="", description="What a row is called, with columns in braces: M{d}.")
    words: dict[str, str] = Field(default_factory=dict, description="How the page says a cell that is a key.")
    sizes: str = Field(default="", description="The column that `adopt` takes a size from, unless it names one.")
    numbered_names: str = Field(default="", description="In a subject's table, a pattern of names such as 30C8.")
    columns: Annotated[tuple[str, ...], Field(min_length=1, description="Headings, with units as in `d (mm)`.")]
    rows: Annotated[tuple[Annotated[tuple[_Cell, ...], BeforeValidator(as_list)], ...], Field(min_length=1)]


class Question(Located):
    """A problem, solved by a procedure or its own steps, or a theory question with its answer."""

    id: Annotated[str, AfterValidator(plain_id)] = Field(default="", description="By default the file's name.")
    title: str | None = Field(default=None, description="A few words for the contents and bookmarks.")
    question: str | None = Field(default=None, description="Markdown, with {{ name }} for a given.")
    marks: Marks | None = None
    asked: Texts = Field(default=(), description="Past papers, as YEAR [SESSION] [QUESTION].")
    outcome: str | None = None
    programme_outcome: Labels | None = None
    level: str | None = None
    figure: Texts = Field(
        default=(), description="Built-in diagrams or images: with a theory answer, or a problem's question."
    )
    question_figure: Texts = Field(default=(), description="Diagrams or images that go with the question.")
    answer: str | None = Field(default=None, description="A theory answer, in Markdown.")
    scheme: dict[str, Marks] = Field(default_factory=dict, description="The marks for each point of the answer.")
    options: Options | None = Field(
        default=None, description="Multiple choice: how many options a problem has, or a theory question's own."
    )
    correct: Filled | None = Field(default=None, description="The right one of those options, or its letter.")
    use: Filled | None = Field(default=None, description="The procedure that solves the problem.")
    steps: Steps = ()
    tables: dict[str, OwnTable] = Field(default_factory=dict, description="The question's own data, printed with it.")
    parts: Annotated[tuple[Question, ...], Field(max_length=26)] = Field(default=(), description="(a), (b) and so on.")
    after: str | None = Field(default=None, description="An earlier part, whose results this one takes.")
    seek: Filled | None = Field(default=None, description="An input that is left out, and found from `such_that`.")
    such_that: Formula | None = Field(default=None, description="What the sought input must bring about.")
    between: tuple[str, str] | None = Field(default=None, description="The range in which the sought input lies.")
    given: dict[str, Any] = Field(default_factory=dict)
    find: Names = Field(default=(), description="The results to box.")
    adopt: dict[str, str] = Field(default_factory=dict, description="Sizes chosen in place of a rounding.")
    expect: dict[str, str] = Field(default_factory=dict, description="Answers that the build must reproduce.")
    published: dict[str, str] = Field(default_factory=dict, description="A printed key's answers, for the errata.")
    erratum: str | None = Field(default=None, description="Why the published answer differs, in a sentence.")
    vary: dict[str, Annotated[Any, BeforeValidator(tidy_range)]] = Field(
        default_factory=dict, description="The values that each given may take in a variant."
    )
    require: Annotated[tuple[Formula, ...], BeforeValidator(as_list)] = ()
    step_marks: dict[str, Marks] = Field(default_factory=dict)
    symbols: dict[str, str] = Field(default_factory=dict, description="How names print.")
    meanings: dict[str, str] = Field(default_factory=dict, description="What names stand for, in a few words.")
    precision: Precision | None = Field(default=None, description="Significant figures in results.")
    units: Units | None = Field(default=None, description="As in course.yaml.")
    sizes: Sizes | None = Field(default=None, description="As in course.yaml.")
    revise: bool | None = Field(default=None, description="As in course.yaml.")

    @property
    def is_problem(self) -> bool:
        return self.use is not None or bool(self.steps) or any(part.is_problem for part in self.parts)

    @property
    def varies(self) -> bool:
        return bool(self.vary) or any(part.varies for part in self.parts)

    @property
    def all_givens(self) -> dict[str, Any]:
        """Its parts' too, each after its part's place, as in `0.sigma_c`."""
        inner = {f"{i}.{key}": raw for i, part in enumerate(self.parts) for key, raw in part.all_givens.items()}
        return self.given | inner

    def as_variant(self, drawn: Mapping[str, Any]) -> Question:
        """With other values for some of `all_givens`, and without what belongs to the written numbers."""
        parts = tuple(
            part.as_variant({key.removeprefix(f"{i}."): raw for key, raw in drawn.items() if key.startswith(f"{i}.")})
            for i, part in enumerate(self.parts)
        )
        given = {key: drawn.get(key, raw) for key, raw in self.given.items()}
        for key, raw in drawn.items():
            name, path = items.split(key)
            if path and name in given:
                given[name] = items.with_part(given[name], path, raw)
        unwritten: dict[str, object] = {"expect": {}, "published": {}, "erratum": None, "adopt": {}}
        return self.model_copy(update={"given": given, "parts": parts, **unwritten})

    def lettered_parts(self, depth: int = 0) -> dict[str, Question]:
        """By a, b, c, and below that by i, ii, iii. Each has its place in the file, and the question's settings."""
        if self.parts and depth >= 2:
            message = "this passes the limit of 2 in the depth of parts: (a), then (i). Make it a question of its own."
            raise SpecError(message, self.where.at("parts"))
        found = {}
        for index, part in enumerate(self.parts):
            letter = _roman(index + 1) if depth else chr(ord("a") + index)
            inherited = {key: getattr(self, key) for key in _INHERITED if getattr(part, key) is None}
            own = {"id": f"{self.id}({letter})", "source": self.where.within("parts", index)}
            found[letter] = part.model_copy(update=inherited | own)
        return found

    @property
    def is_unanswered(self) -> bool:
        """Givens that the words never show, or results to find, mean a problem whose `use` was forgotten."""
        is_meant_to_solve = self.find or self.expect or (self.given and "{{" not in (self.question or ""))
        return bool(self.question) and not (
            self.is_problem or self.answer or self.parts or self.options or is_meant_to_solve
        )

    @model_validator(mode="after")
    def _is_one_kind(self) -> Question:
        kinds = [key for key in ("use", "steps", "answer", "parts") if getattr(self, key)]
        require_sound_options(self.options, self.correct, kinds, bool(self.question))
        if len(kinds) != 1 and not self.is_unanswered and not (self.options and not kinds):
            found = f", not {listed(kinds)} together" if kinds else ""
            raise ValueError(f"a question needs one of `use` (a procedure), `steps`, `answer` or `parts`{found}")
        if self.erratum and not self.published:
            raise ValueError("an `erratum` says why `published` differs, so it needs `published`")
        if self.answer and not self.question:
            raise ValueError("an `answer` needs its `question`")
        if bool(self.seek) != bool(self.such_that) or (self.between and not self.seek):
            raise ValueError("`seek` names the input to find, and needs `such_that`, as in `sigma_max = 130 MPa`")
        for key in ("find", "adopt", "step_marks", "scheme", "seek", "published") if self.parts else ():
            if getattr(self, key):
                raise ValueError(f"`{key}` belongs to one of the parts. Move it there")
        if self.seek and not self.is_problem:
            raise ValueError("`seek` belongs to a problem")
        others = ("scheme",) if self.is_problem else ("find", "adopt", "expect", "published", "require", "step_marks")
        for key in others:
            if getattr(self, key):
                raise ValueError(f"`{key}` belongs to {'a theory question' if self.is_problem else 'a problem'}")
        return self


def _roman(number: int) -> str:
    return "x" * (number // 10) + ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")[number % 10]


class Settings(Located):
    """course.yaml."""

    title: str
    institution: str | None = None
    branch: str | None = None
    subject_code: str | None = None
    semester: str | None = None
    authors: Texts = ()
    logo: str | None = None
    preface: str | None = Field(default=None, description="Markdown, for the foot of the cover.")
    chapters: dict[str, str | None] = Field(default_factory=dict, description="Folders in order, with their titles.")
    defaults: dict[str, dict[str, Any]] = Field(default_factory=dict, description="Inputs by family or procedure.")
    tables: dict[str, Filled] = Field(default_factory=dict, description="The course's table for each built-in one.")
    precision: Precision = 4
    decimal_comma: bool = False
    units: Units = Field(default="working", description="`typed` works own steps and methods in the units typed.")
    sizes: Sizes = Field(default="rounded", description="`standard` takes a size that a designer would order.")
    revise: bool = Field(default=False, description="Revise a design that fails its own check.")

    @model_validator(mode="before")
    @classmethod
    def _chapters_as_table(cls, data: Any) -> Any:
        """A list may hold folder names, `folder: title` pairs, or `{id, title}` tables."""
        if not (isinstance(data, dict) and isinstance(data.get("chapters"), list)):
            return data
        chapters: dict[Any, Any] = {}
        for entry in data["chapters"]:
            if not isinstance(entry, dict):
                chapters[str(entry)] = None
            elif folder := next((entry[key] for key in ("id", "folder", "name") if key in entry), None):
                chapters[str(folder)] = entry.get("title")
            else:
                chapters |= entry
        return {**data, "chapters": chapters}
