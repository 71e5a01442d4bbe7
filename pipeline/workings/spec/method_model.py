"""A method: a procedure written in YAML."""

from __future__ import annotations

import re
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from workings.engine import names
from workings.spec.base_model import Located, Model
from workings.spec.fields import Filled, Formula, Names, as_list
from workings.spec.models import OwnTable
from workings.spec.step_model import Steps


def _method_name(typed: str) -> str:
    name = typed.strip().lower().replace("_", "-")
    if not re.fullmatch(r"[a-z0-9][a-z0-9.-]{0,80}", name):
        raise ValueError("a method's name is letters, digits and hyphens, with its family first, as in `pin.in-shear`")
    return name


def _with_words(choices: Any) -> Any:
    return {str(choice): str(choice) for choice in choices} if isinstance(choices, list) else choices


class MethodInput(Model):
    """It is required, unless it has a default, is optional, or is under `one_of`."""

    meaning: str | None = Field(default=None, description="A few words, shown beside the value.")
    help: str = Field(default="", description="More words, for `workings new` and the reference.")
    unit: str | None = Field(default=None, description='Any unit of its kind; "" for a plain number.')
    default: str | None = Field(default=None, description="Printed as an assumption when it is used.")
    quiet: bool = Field(default=False, description="The default changes nothing, and is not printed.")
    choices: Annotated[dict[str, str], BeforeValidator(_with_words)] = Field(
        default_factory=dict, description="A list of words, or `word: how the page says it`."
    )
    range: str | tuple[str | None, str | None] | None = Field(
        default=None, description="`1 to 10`, `above 0`, `at least 1`, `below 90`, `whole`, or several with commas."
    )
    optional: bool = False
    fixed: bool = Field(default=False, description="A constant of a rule: formulas show its number, not a symbol.")
    drawn: bool = Field(default=False, description="The figure shows it, even where the working has no need of it.")
    symbol: str | None = Field(default=None, description="How it prints.")
    is_list: bool = Field(default=False, alias="list", description="It takes a list of such values.")
    is_text: bool = Field(default=False, alias="text", description="It is a word, such as a material.")
    inherited: bool = Field(default=True, description="A `use` step may take it from a value of its name above.")

    @model_validator(mode="before")
    @classmethod
    def _from_meaning(cls, value: Any) -> Any:
        return {} if value is None else {"meaning": value} if isinstance(value, str) else value


class Sentence(Model):
    """Words that are said only `when` a condition holds."""

    say: Filled
    when: Formula | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_text(cls, value: Any) -> Any:
        return {"say": value} if isinstance(value, str) else value


def _as_sentences(value: Any) -> Any:
    return [value] if isinstance(value, str | dict) else value


class GeneralFormula(Model):
    """For the chapter's formula page."""

    name: Filled
    text: Filled = Field(description="In formula syntax, or LaTeX between `$`; several are parted by `;`.")
    where: str = Field(default="", description="When it holds, or what its constants are.")
    symbols: dict[str, str] = Field(default_factory=dict, description="The meanings of symbols that the method lacks.")


class Method(Located):
    """A procedure written with the verbs of own steps."""

    method: Annotated[str, AfterValidator(_method_name)] = Field(description="The name by which a problem uses it.")
    title: str | None = None
    summary: str = Field(default="", description="How it works, in a sentence or two.")
    cites: str = Field(default="", alias="cites", description="The book or standard that it follows.")
    question: Annotated[tuple[Sentence, ...], BeforeValidator(as_list)] = Field(
        default=(), description="Its own wording, for a problem that has none."
    )
    inputs: dict[str, MethodInput] = Field(default_factory=dict)
    range: str | None = Field(default=None, description="The range of each number that states none.")
    one_of: Names = Field(default=(), description="Exactly one of these inputs is left out, and found.")
    tables: dict[str, OwnTable] = Field(default_factory=dict, description="The method's own data.")
    steps: Annotated[Steps, Field(min_length=1)]
    results: dict[str, str] = Field(default_factory=dict, description="What each result stands for.")
    meanings: dict[str, str] = Field(default_factory=dict, description="The same as `results`.")
    find: Names = Field(default=(), description="The results to box, of those that a problem finds.")
    symbols: dict[str, str] = Field(default_factory=dict, description="How names print.")
    weights: dict[str, float] = Field(default_factory=dict, description="How an examiner shares the marks.")
    also_accept: dict[str, Annotated[tuple[Sentence, ...], BeforeValidator(_as_sentences)]] = Field(
        default_factory=dict, description="For the scheme of valuation: what else is right, by the result's name."
    )
    formulas: tuple[GeneralFormula, ...] = ()
    example: dict[str, Any] = Field(default_factory=dict, description="The givens of a sample problem.")
    expect: dict[str, str] = Field(default_factory=dict, description="The example's answers.")

    @property
    def words_in_steps(self) -> set[str]:
        return set(map(names.spelt, re.findall(r"\w+", repr(self.steps))))
