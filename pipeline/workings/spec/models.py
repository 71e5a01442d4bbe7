"""The typed models of questions and courses."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, field_validator, model_validator
from pydantic.json_schema import SkipJsonSchema

from workings.errors import listed
from workings.spec.document import Source
from workings.spec.fields import (
    Filled,
    Formula,
    Marks,
    Precision,
    Texts,
    as_list,
    as_names,
    lowered,
    plain_id,
    tidy_range,
    within_names,
    within_steps,
)

FORMAT = 1
VERBS = ("let", "solve", "adopt", "check", "note", "use", "assume", "look-up", "plot", "figure")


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


class OwnStep(Model):
    title: str | None = Field(default=None, description="Starts a new numbered step.")
    marks: Marks | None = None
    let: Formula | None = Field(default=None, description="name = formula")
    solve: Formula | None = Field(default=None, description="An equation with one unknown.")
    adopt: Filled | None = Field(default=None, description="A result to round to a size.")
    check: Formula | None = Field(default=None, description="A comparison, printed with its verdict.")
    note: str | None = Field(default=None, description="Prose. Beside another verb, it comes first, as the reason.")
    use: Filled | None = Field(default=None, description="A procedure, which takes its inputs from the values so far.")
    assume: Formula | None = Field(default=None, description="name = value")
    look_up: Filled | None = Field(default=None, alias="look-up", description="A table.")
    plot: Formula | None = Field(default=None, description="name = formula, drawn over a range.")
    figure: Filled | None = Field(default=None, description="A built-in drawing, or an image beside the spec.")
    unit: str | None = Field(default=None, description="The unit in which to show the result.")
    empirical: dict[str, str] | None = Field(default=None, description="The units in which a rule of thumb is true.")
    between: tuple[str, str] | None = Field(default=None, description="The range in which the root lies.")
    table: str | None = Field(default=None, alias="from", description="The table of sizes to adopt from.")
    column: str | None = None
    round: Annotated[Literal["up", "down", "nearest"], BeforeValidator(lowered)] | None = None
    to: str | None = Field(default=None, description="The step to round to.")
    given: dict[str, Any] = Field(default_factory=dict)
    suffix: str | None = Field(default=None, alias="as", description="Added to the names of the procedure's results.")
    where: Formula | dict[str, str] | None = None
    take: dict[str, str] = Field(default_factory=dict, description="name: column")
    over: Formula | None = Field(default=None, description="x from 0 to L")

    @property
    def verb(self) -> str:
        return self._verbs()[0]

    def _verbs(self) -> list[str]:
        verbs = [verb for verb in VERBS if getattr(self, verb.replace("-", "_")) is not None]
        return [verb for verb in verbs if verb != "note"] or verbs or ["title"] * (self.title is not None)

    @model_validator(mode="after")
    def _has_one_verb(self) -> OwnStep:
        verbs = self._verbs()
        if len(verbs) != 1:
            found = (
                f"has {listed(verbs)}; start each with its own `- `" if verbs else f"needs one of {listed(VERBS, 'or')}"
            )
            raise ValueError(f"a step does one thing, but this one {found}")
        for name, owners in _OPTIONS.items():
            if name in self.model_fields_set and self.verb not in owners:
                key = OwnStep.model_fields[name].alias or name
                raise ValueError(f"`{key}` goes with {listed(owners, 'or')}, not with `{self.verb}`")
        return self


_OPTIONS = {"unit": ("let", "solve", "plot"), "empirical": ("let", "solve"), "between": ("solve",), "over": ("plot",)}
_OPTIONS |= dict.fromkeys(("table", "column", "round", "to"), ("adopt",))
_OPTIONS |= dict.fromkeys(("where", "take"), ("look-up",)) | {"given": ("use", "figure"), "suffix": ("use",)}


class Question(Located):
    """A problem, solved by a procedure or its own steps, or a theory question with its answer."""

    id: Annotated[str, AfterValidator(plain_id)] = Field(default="", description="By default the file's name.")
    title: str | None = Field(default=None, description="A few words for the contents and bookmarks.")
    question: str | None = Field(default=None, description="Markdown, with {{ name }} for a given.")
    marks: Marks | None = None
    asked: Texts = Field(default=(), description="Past papers, as YEAR [SESSION] [QUESTION].")
    outcome: str | None = None
    level: str | None = None
    figure: Texts = Field(
        default=(), description="Built-in diagrams or images: with a theory answer, or a problem's question."
    )
    question_figure: Texts = Field(default=(), description="Diagrams or images that go with the question.")
    answer: str | None = Field(default=None, description="A theory answer, in Markdown.")
    scheme: dict[str, Marks] = Field(default_factory=dict, description="The marks for each point of the answer.")
    use: Filled | None = Field(default=None, description="The procedure that solves the problem.")
    steps: Annotated[tuple[OwnStep, ...], BeforeValidator(within_steps)] = ()
    given: dict[str, Any] = Field(default_factory=dict)
    find: Annotated[tuple[str, ...], BeforeValidator(as_names)] = Field(default=(), description="The results to box.")
    adopt: dict[str, str] = Field(default_factory=dict, description="Sizes chosen in place of a rounding.")
    expect: dict[str, str] = Field(default_factory=dict, description="Answers that the build must reproduce.")
    published: dict[str, str] = Field(default_factory=dict, description="A printed key's answers, for the errata.")
    vary: dict[str, Annotated[Any, BeforeValidator(tidy_range)]] = Field(
        default_factory=dict, description="The values that each given may take in a variant."
    )
    require: Annotated[tuple[Formula, ...], BeforeValidator(as_list)] = ()
    step_marks: dict[str, Marks] = Field(default_factory=dict)
    symbols: dict[str, str] = Field(default_factory=dict, description="How names print.")
    meanings: dict[str, str] = Field(default_factory=dict, description="What names stand for, in a few words.")
    precision: Precision | None = Field(default=None, description="Significant figures in results.")

    @property
    def is_problem(self) -> bool:
        return self.use is not None or bool(self.steps)

    @model_validator(mode="after")
    def _is_one_kind(self) -> Question:
        kinds = [key for key in ("use", "steps", "answer") if getattr(self, key)]
        if len(kinds) != 1:
            found = f", not {listed(kinds)} together" if kinds else ""
            raise ValueError(f"a question needs one of `use` (a procedure), `steps` or `answer`{found}")
        if self.answer and not self.question:
            raise ValueError("an `answer` needs its `question`")
        others = ("scheme",) if self.is_problem else ("find", "adopt", "expect", "published", "require", "step_marks")
        for key in others:
            if getattr(self, key):
                raise ValueError(f"`{key}` belongs to {'a theory question' if self.is_problem else 'a problem'}")
        return self


class OwnTable(Located):
    """A file in a course's `tables` folder."""

    title: str | None = None
    note: str = ""
    status: str = ""
    columns: Annotated[tuple[str, ...], Field(min_length=1, description="Headings, with units as in `d (mm)`.")]
    rows: Annotated[tuple[Annotated[tuple[str | None, ...], BeforeValidator(as_list)], ...], Field(min_length=1)]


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
    precision: Precision = 4
    decimal_comma: bool = False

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
