"""A commented spec for a procedure, which solves as it is."""

from __future__ import annotations

import textwrap
from pathlib import Path

from workings.authoring import describing
from workings.engine.sheet import PLACEHOLDER
from workings.errors import SpecError
from workings.library import finder
from workings.library.declaration import Input, Number, Procedure
from workings.library.subjects import standard
from workings.solving.question import solve_question
from workings.solving.solved import Context, SolvedQuestion
from workings.spec.document import Raw
from workings.spec.models import Question, Settings

_WIDTH = 100
_COMMENT_COLUMN = 32


def method_text(name: str) -> str:
    """A subject's method, or a routine that one includes, as it is written."""
    item = finder.find("procedure", standard(name)) or finder.find("routine", standard(name))
    if item and item.file.suffix == ".yaml":
        opening = (
            "# Save this in a course's `methods` folder. It then takes the place of the one that came with Workings.\n"
        )
        return opening + item.file.read_text(encoding="utf-8")
    if item is None:
        finder.procedure(name)
    raise SpecError(
        f"`{name}` is written in Python, so there is no method to print. A course's own method of that name still "
        "takes its place: start from another, or from the page on writing a method."
    )


def sample_spec(chosen: Procedure, context: Context | None = None) -> str:
    givens = describing.example_givens(chosen)
    if not givens:
        return _blank_spec(chosen)
    question = Question(use=chosen.name, given=givens)
    solved = solve_question(question, context or Context(Settings(title=chosen.title), Path()))
    others = [declared for name, declared in chosen.offered.items() if name not in givens]
    lines = [
        *_comment(f"{chosen.title}. {chosen.method}"),
        *(_comment(f"It follows {chosen.source.rstrip('.')}.") if chosen.source else []),
        "",
        "# With no `question`, Workings words one from the givens. For your own words, take away the `# `.",
        "# question: >",
        *_comment(_own_words(solved), "#   "),
        "marks: 5",
        f"use: {chosen.name}",
        "given:",
        *(line for name, raw in givens.items() for line in _given(chosen.by_name[name], raw)),
        *(["  # Other inputs. A value shown is the default."] if others else []),
        *(line for one in others for line in _remarked(f"  # {one.name}: {describing.default(one)}", one)),
        "",
        "# The results to box, from those below.",
        f"# find: [{', '.join(solved.answers)}]",
        *(f"#   {name}: {meaning}" for name, meaning in chosen.results.items()),
    ]
    return "\n".join(line.rstrip() for line in lines) + "\n"


def _blank_spec(chosen: Procedure) -> str:
    """A method with no `example` has no values to offer."""
    lines = [*_comment(f"{chosen.title}. {chosen.method}"), "# Fill in the values.", f"use: {chosen.name}", "given:"]
    for name, one in chosen.by_name.items():
        lines += _remarked(f"  {name}:" if one.required else f"  # {name}: {describing.default(one)}", one)
    return "\n".join(line.rstrip() for line in lines) + "\n"


def _own_words(solved: SolvedQuestion) -> str:
    """The procedure's wording, with each placeholder kept on one line."""
    words = solved.statement.source.replace("`", "")
    return PLACEHOLDER.sub(lambda slot: f"{{{{\0{slot[1]}\0}}}}", words)


def _comment(text: str, start: str = "# ") -> list[str]:
    lines = textwrap.wrap(text, _WIDTH, initial_indent=start, subsequent_indent=start, break_on_hyphens=False)
    return [line.replace("\0", " ") for line in lines]


def _given(declared: Input, raw: Raw) -> list[str]:
    if isinstance(raw, list) and any(isinstance(item, dict) for item in raw):
        return [*_remarked(f"  {declared.name}:", declared), *(f"    - {describing.typed(item)}" for item in raw)]
    return _remarked(f"  {declared.name}: {describing.typed(raw)}", declared)


def _remarked(line: str, declared: Input) -> list[str]:
    unit = describing.unit(declared)
    is_plain = isinstance(declared, Number) and not declared.words
    kind = unit if is_plain else describing.allowed(declared).replace("`", "")
    remark = f"{declared.meaning} ({kind})" if kind else declared.meaning
    remark += f". {declared.help}" if declared.help else ""
    first, *rest = textwrap.wrap(remark or declared.name, _WIDTH + 20 - _COMMENT_COLUMN, break_on_hyphens=False)
    return [f"{line:<{_COMMENT_COLUMN - 1}} # {first}", *(f"{'':<{_COMMENT_COLUMN}}# {more}" for more in rest)]
