"""The `options` and `correct` of a multiple-choice question."""

from __future__ import annotations

from collections.abc import Sequence
from string import ascii_uppercase
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator

from workings.errors import quoted

MOST_OPTIONS = 8


def _in_range(count: int) -> int:
    if not 2 <= count <= MOST_OPTIONS:
        raise ValueError(f"a question has 2 to {MOST_OPTIONS} options, not {count}")
    return count


def _count_or_list(raw: Any) -> Any:
    if isinstance(raw, int | str) and str(raw).strip().isdecimal():
        return _in_range(int(raw))
    if not isinstance(raw, list | tuple):
        raise ValueError("write how many options a problem has, as in `options: 4`, or list a theory question's own")
    if not all(isinstance(one, str) and one.strip() for one in raw):
        raise ValueError("each option is a line of text. Put one that has a colon, or is empty, in quotes")
    _in_range(len(raw))
    if repeated := next((one for index, one in enumerate(raw) if one in raw[:index]), None):
        raise ValueError(f"the option {quoted(repeated)} is listed twice. Change one")
    return tuple(raw)


OptionCount = Annotated[int, AfterValidator(_in_range)]
Options = Annotated[int | tuple[str, ...], BeforeValidator(_count_or_list)]


def place_of_correct(options: Sequence[str], correct: str) -> int:
    """It is named by its words or, failing that, by its letter or its number in the list as written."""
    words, named = [" ".join(one.split()) for one in options], " ".join(correct.split())
    letters, counts = list(ascii_uppercase[: len(words)]), [str(index + 1) for index in range(len(words))]
    for known, wanted in (
        (words, named),
        ([one.lower() for one in words], named.lower()),
        (letters, named.strip("().").upper()),
        # Among options that are numbers, a number is more likely a mistyped one than a place.
        ([] if any(one[0].isdigit() for one in words) else counts, named),
    ):
        if wanted in known:
            return known.index(wanted)
    raise ValueError(f"`correct` is {quoted(correct)}, which is not among the `options`. Copy one, or give its letter")


def require_sound_options(
    options: int | tuple[str, ...] | None, correct: str | None, kinds: Sequence[str], has_words: bool
) -> None:
    """`kinds` are those of `use`, `steps`, `answer` and `parts` that the question has."""
    is_problem = "use" in kinds or "steps" in kinds
    if options and "parts" in kinds:
        raise ValueError("`options` belongs to one of the parts. Move it there")
    if not isinstance(options, tuple):
        if options and not is_problem:
            raise ValueError("a theory question lists its own `options`, and names the `correct` one")
        if correct:
            raise ValueError("`correct` names one of a theory question's `options`. List them, or take it out")
    elif is_problem:
        raise ValueError("a problem's options are made from its working. Write how many, as in `options: 4`")
    elif not has_words:
        raise ValueError("`options` need their `question`")
    elif not correct:
        raise ValueError("`options` need `correct`, which names the right one")
    else:
        place_of_correct(options, correct)
