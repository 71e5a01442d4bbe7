"""What YAML refuses, or reads otherwise than a teacher means, put in a teacher's terms."""

from __future__ import annotations

import itertools
import re
from collections.abc import Sequence
from typing import Any

import yaml

from workings.errors import quoted

MOST_NESTING = 40
TOO_DEEP = f"this passes the limit of {MOST_NESTING} levels of nesting. Check its brackets."
QUOTE = "Put the whole value in quotes."
PLACEHOLDER_FIRST = "text that starts with `{{` or `[` must be in quotes, or follow `>` on a line of its own."

_SENTENCES = ("question", "answer", "note", "preface", "instructions")
_UNSPACED = re.compile(r"\s*(?:- )?([^\s:=]{1,40})\s*(?::(?=\S)|=)\s*(.+)")
# Between double quotes, YAML reads the \t of \tau as a tab, and says nothing.
_LOST_COMMAND = re.compile(
    r"(?<!\\)\\(alpha|approx|angle|arc\w+|b(?:eta|ar|egin|inom|oxed|oldsymbol|m)|e(?:ta|psilon|nd|xp|quiv|ll)|frac"
    r"|n(?:u|eq?|abla)|r(?:ho|ight\w*)|t(?:au|heta|imes|ext\w*|anh?|o|frac|herefore|ilde)|v(?:ar\w+|ec)"
    r"|P[hs]?i|Lambda)(?![A-Za-z])"
)
_BACKSLASH = "inside double quotes a backslash is special. Use single quotes, or `|` and a new line."


def as_key_and_value(line: str) -> str | None:
    """Advice for `t = 12 mm` and `t:12 mm`."""
    match = _UNSPACED.fullmatch(line)
    return match and f"Write {quoted(f'{match[1]}: {match[2].strip()}')}, with a colon and then a space."


def key_fault(key: str) -> str | None:
    if re.match(r"[–—−•]|-[^\W\d]", key):
        return f"{quoted(key)}: an entry of a list starts with a plain hyphen and a space, `- `."
    return None


def lone_key_fault(key: str) -> str:
    if advice := as_key_and_value(key):
        return f"{quoted(key)} has no value. {advice}"
    return f"inside {{ }} a comma ends the value, which leaves {quoted(key)} alone. {QUOTE}"


def escape_fault(typed: str) -> str | None:
    command = _LOST_COMMAND.search(typed)
    return command and f"`{command[0]}` would be lost: {_BACKSLASH}"


def cut_short(key: str, value: str, after: str) -> tuple[bool, str] | None:
    """Whether a ` #` surely cuts this text short, and what to say, if it may."""
    rest = re.fullmatch(r"\s+(#.*)", after)
    if rest is None or key not in (*_SENTENCES, "title"):
        return None
    is_spaced, is_finished = rest[1][1:2].strip() == "", value.endswith((".", "?", "!"))
    if is_spaced and (is_finished or key == "title"):
        return None
    message = f"` #` starts a comment, so the text stops before {quoted(rest[1])}. If that is part of it, use quotes."
    return not (is_spaced or is_finished), message


def split_value(events: Sequence[Any]) -> tuple[bool, str] | None:
    """Whether a comma surely splits one value of a [list] in two, and what to say, if it may."""
    if not all(isinstance(event, yaml.ScalarEvent) for event in events):
        return None
    pairs = [
        (a.value, b.value, b.start_mark.index == a.end_mark.index + 1)
        for a, b in itertools.pairwise(events)
        if not (a.style or b.style)
    ]
    is_spaced = not all(touching for _, _, touching in pairs)
    for left, right, touching in pairs:
        if left.count("(") > left.count(")") and ")" in right:
            return True, f"inside [ ] a comma ends the value, which cuts {quoted(left)} short. {QUOTE}"
        if touching and re.fullmatch(r"[-+]?\d+", left) and right[:1].isdigit():
            is_sure = is_spaced or re.fullmatch(r"0|[1-9]\d*|\d+\.\d+", right) is None
            if is_sure or (len(events) == 2 and re.fullmatch(r"[1-9],\d{3}", f"{left},{right}")):
                return is_sure, (
                    f"inside [ ] a comma ends the value, so {quoted(f'{left},{right}')} is two values. "
                    "For one, use no comma, or quotes. For two, put a space after the comma."
                )
    return None


def explained(error: yaml.YAMLError, text: str) -> tuple[int, str]:
    """The line that YAML tripped on, counted from 1, and why."""
    lines = text.rstrip("\n").split("\n")
    if isinstance(error, yaml.reader.ReaderError):
        bad = re.search("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]", text)
        number = text.count("\n", 0, bad.start()) if bad else 0
        return number + 1, "this line holds an invisible control character. Type it again."
    problem = str(getattr(error, "problem", ""))
    began = any(words in problem for words in ("end of stream", "expected ','", "expected ':'"))
    mark = (getattr(error, "context_mark", None) if began else None) or getattr(error, "problem_mark", None)
    number = min(mark.line if mark else 0, len(lines) - 1)
    if "nesting" in problem:
        return number + 1, TOO_DEEP
    above = next((index for index in range(number - 1, -1, -1) if lines[index].strip()), number)
    if "mapping values" in problem and ": " not in lines[above] and as_key_and_value(lines[above]):
        number = above
    return number + 1, f"{quoted(lines[number].strip())}: {_advice(problem, lines[number], began)}"


def _advice(problem: str, line: str, began: bool) -> str:
    value = line.partition(": ")[2].strip()
    if "\t" in line[: len(line) - len(line.lstrip())] or "tab character" in problem:
        return "YAML cannot be indented with a tab. Use spaces."
    if ": " not in line and (advice := as_key_and_value(line)):
        return f"this is not a `key: value` line. {advice}"
    if "escape" in problem or "hexdecimal" in problem:
        return _BACKSLASH
    if value.startswith(("“", "‘")):
        return "curly quotes do not protect a value. Use straight quotes."
    if "mapping values" in problem and (": " in value or value.endswith(":")):
        return f"a colon and space inside text starts a new key. {QUOTE}"
    if "mapping values" in problem:
        return "the indentation is wrong. Line this key up with the others; if it is text, put it all in quotes."
    if "expected ':'" in problem:
        return "this line has no `key: value`. Add the colon, or indent it if it continues the line above."
    if value.startswith(("{{", "[")) and not began:
        return PLACEHOLDER_FIRST
    if began:
        return f"a bracket or quote is not closed, or the text holds one of `{{ }} [ ] , :`. {QUOTE}"
    if value[:1] in tuple("\"'%@`*&>|-?"):
        return f"YAML gives a meaning to the {value[0]} that starts this value. {QUOTE}"
    return "the indentation is wrong. Line this up with the lines that it belongs to; if it is text, use quotes."
