"""One step of a problem's own working, or of a method."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, model_validator

from workings.errors import listed
from workings.spec.base_model import Model
from workings.spec.fields import Filled, Formula, Marks, Names, Precision, as_list, lowered, within_steps
from workings.spec.source import KeyPath

VERBS = (
    *("let", "solve", "adopt", "check", "note", "use", "assume", "look-up", "plot", "figure", "sketch"),
    *("if", "choose", "state", "include", "refuse", "box"),
)
_FIELDS = {"look-up": "look_up", "if": "condition"}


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
    condition: Formula | None = Field(default=None, alias="if", description="Shown with its numbers; then `then`.")
    when: Formula | None = Field(default=None, description="The step, or `then`, is taken only if this holds, unshown.")
    then: Branch = Field(default=(), description="The steps under `if` or `when`, or a block that is `unless_asked`.")
    otherwise: Branch = Field(default=(), alias="else")
    choose: Filled | None = Field(default=None, description="An input, whose value picks one of the `cases`.")
    cases: dict[str, Branch] = Field(default_factory=dict, description="value: steps")
    state: Filled | None = Field(default=None, description="name = a result in words")
    include: Filled | None = Field(default=None, description="A routine or method, worked with this one's own names.")
    of: Names = Field(default=(), description="What the routine is to find.")
    refuse: Filled | None = Field(default=None, description="Why these data are impossible, and the fix.")
    box: Names | None = Field(default=None, description="Results for the Answer box, if they have been found.")
    about: str | None = Field(default=None, description="The given at whose line the refusal is reported.")
    conclusion: str | None = Field(default=None, description="Prose that follows the step's line.")
    unless_asked: bool = Field(default=False, description="Printed only if it is asked for, is needed, or fails.")
    unknown: str | None = Field(default=None, alias="for", description="The name to solve for.")
    again: bool = Field(default=False, description="The name was found before, and is revised.")
    precision: Precision | None = Field(default=None, description="Significant figures in this result.")
    governs: Names = Field(default=(), description="A word for each value of a min or max, such as tearing.")
    outcome: str | None = Field(default=None, description="A name for the word of the one that governs.")
    meaning: Filled | None = Field(default=None, description="What the result stands for in this problem")
    sense: tuple[Filled, Filled] | None = Field(default=None, description="[if positive, if negative]")
    standard: str | None = Field(default=None, description="The table of sizes to use under `sizes: standard`.")
    at_least: str | None = None
    at_most: str | None = None
    caution: bool = Field(default=False, description="If it fails, the design stands, with a caution.")
    trial: bool = Field(default=False, description="If it fails, later steps put it right.")
    if_not: str | None = Field(default=None, description="What to say if the check fails.")
    in_place: bool = Field(default=False, description="The drawing is a result, and prints where it stands.")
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
        verbs = [verb for verb in VERBS if getattr(self, _FIELDS.get(verb, verb)) is not None]
        # A block that is only `unless_asked` is a `when` that always holds.
        if (self.when or self.unless_asked) and self.then and "if" not in verbs:
            verbs.append("when")
        if len(verbs) > 1 and "note" in verbs:
            verbs.remove("note")
        return ["title"] if not verbs and self.title is not None else verbs

    @model_validator(mode="after")
    def _has_one_verb(self) -> OwnStep:
        verbs = self._verbs()
        if self.then and verbs in ([], ["title"]):
            raise ValueError("`then` needs `if`, `when` or `unless_asked: true` beside it")
        if len(verbs) != 1:
            found = (
                f"has {listed(verbs)}; start each with its own `- `" if verbs else f"needs one of {listed(VERBS, 'or')}"
            )
            raise ValueError(f"a step does one thing, but this one {found}")
        for name, owners in _OPTIONS.items():
            if name in self.model_fields_set and self.verb not in owners:
                key = OwnStep.model_fields[name].alias or name
                raise ValueError(f"`{key}` goes with {listed(owners, 'or')}, not with `{self.verb}`")
        if self.verb == "if" and not (self.then or self.otherwise):
            raise ValueError("`if` needs its steps under `then`")
        if self.verb == "when" and self.otherwise and not self.when:
            raise ValueError("`else` needs a condition. Add `if` or `when`")
        if self.verb == "choose" and not self.cases:
            raise ValueError("`choose` needs `cases`, with the steps for each value")
        return self


Steps = Annotated[tuple[OwnStep, ...], BeforeValidator(within_steps)]
Branch = Annotated[Steps, BeforeValidator(as_list)]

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
    "take": ("look-up", "adopt"),
    "then": ("if", "when"),
    "otherwise": ("if", "when", "choose"),
    "cases": ("choose",),
    "of": ("include",),
    "about": ("refuse",),
    "unknown": ("solve",),
    "again": ("let", "solve", "state"),
    "precision": ("let", "solve"),
    "meaning": ("let", "solve"),
    "sense": ("let", "solve"),
    "governs": ("let",),
    "outcome": ("let",),
    "standard": ("adopt",),
    "at_least": ("adopt",),
    "at_most": ("adopt",),
    "caution": ("check",),
    "trial": ("check",),
    "if_not": ("check",),
    "in_place": ("figure", "sketch"),
    "given": ("use", "figure"),
    "suffix": ("use",),
    "verdict": ("check", "if"),
    "caption": ("sketch", "plot"),
    "in_question": ("sketch", "figure"),
}


def all_steps(steps: Sequence[OwnStep], within: KeyPath = ()) -> Iterator[tuple[OwnStep, KeyPath]]:
    """Each step in reading order, those of every branch too, with the keys that lead to it."""
    for index, step in enumerate(steps):
        keys = (*within, index)
        yield step, keys
        yield from all_steps(step.then, (*keys, "then"))
        for value, branch in step.cases.items():
            yield from all_steps(branch, (*keys, "cases", value))
        yield from all_steps(step.otherwise, (*keys, "else"))
