"""One step of a problem's own working, or of a method."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, model_validator

from workings.errors import listed
from workings.spec.base_model import Model
from workings.spec.fields import Filled, Formula, Marks, as_list, lowered, within_steps

VERBS = ("let", "solve", "adopt", "check", "note", "use", "assume", "look-up", "plot", "figure", "sketch")


class OwnStep(Model):
    title: str | None = Field(default=None, description="Starts a new numbered step.")
    marks: Marks | None = None
    let: Formula | None = Field(default=None, description="name = formula")
    solve: Formula | tuple[Formula, ...] | None = Field(
        default=None, description="An equation with one unknown, or a list of simultaneous equations."
    )
    adopt: Filled | None = Field(default=None, description="A result to round to a size.")
    check: Formula | None = Field(default=None, description="A comparison, printed with its verdict.")
    note: str | None = Field(default=None, description="Prose. Beside another verb, it comes first, as the reason.")
    use: Filled | None = Field(default=None, description="A procedure, which takes its inputs from the values so far.")
    assume: Formula | None = Field(default=None, description="name = value")
    look_up: Filled | None = Field(default=None, alias="look-up", description="A table.")
    plot: Formula | None = Field(default=None, description="name = formula, drawn over a range.")
    figure: Filled | None = Field(default=None, description="A built-in drawing, or an image beside the spec.")
    sketch: Annotated[tuple[Any, ...], BeforeValidator(as_list)] | None = Field(
        default=None, description="Shapes, drawn with the final values."
    )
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
    interpolate: dict[str, Formula] = Field(default_factory=dict, description="column: value, for one or two columns.")
    row: Annotated[Literal["first", "last"], BeforeValidator(lowered)] | None = Field(
        default=None, description="Which of the rows that fit to take. By default, the first."
    )
    take: dict[str, str] = Field(default_factory=dict, description="name: column")
    over: Formula | None = Field(default=None, description="x from 0 to L")
    verdict: tuple[Filled, Filled] | None = Field(
        default=None, description="[if true, if false], for a check that is no matter of safety."
    )
    caption: str | None = Field(default=None, description="The words under a sketch or plot.")
    in_question: bool = Field(default=False, description="The drawing goes with the question, and labels only givens.")

    @property
    def verb(self) -> str:
        return self._verbs()[0]

    def _verbs(self) -> list[str]:
        verbs = [verb for verb in VERBS if getattr(self, verb.replace("-", "_")) is not None]
        if len(verbs) > 1 and "note" in verbs:
            verbs.remove("note")
        return ["title"] if not verbs and self.title is not None else verbs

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


Steps = Annotated[tuple[OwnStep, ...], BeforeValidator(within_steps)]

# The verbs that take each option.
_OPTIONS = {
    "unit": ("let", "solve", "plot"),
    "empirical": ("let", "solve", "check"),
    "between": ("solve",),
    "over": ("plot",),
    "table": ("adopt",),
    "column": ("adopt",),
    "round": ("adopt",),
    "to": ("adopt",),
    "where": ("look-up",),
    "interpolate": ("look-up",),
    "row": ("look-up",),
    "take": ("look-up",),
    "given": ("use", "figure"),
    "suffix": ("use",),
    "verdict": ("check",),
    "caption": ("sketch", "plot"),
    "in_question": ("sketch", "figure"),
}
