"""Tell a class list's students from its totals, signatures and batch titles."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto

_TOTAL = re.compile(
    r"((grand|sub|class) ?)?(totals?|strength|count|average)\b|(no\.?|number) of\b|(कुल|योग|एकूण|மொத்தம்)(\W|$)", re.I
)
_LABEL = re.compile(
    r"""\b( totals? | average | mean | highest | lowest | max(imum)? | min(imum)? | strength
    | pass(ed)? | fail(ed)? | percentage | boys | girls | male | female | present | absent(ees)? | students | candidates
    | batch | section | sec | division | div | group | semester | sem | year | branch | dept | department | class
    | lateral | entry | regular | repeaters? | re-?admi\w+ | transfer(red)? | detained | page | date | place | note
    | sign | signatures? | seal | h\.?o\.?d | head | principal | director | dean | advis[eo]r | tutor | mentor
    | teacher | faculty | staff | lecturer | professor | prof | dr | co-?ordinator | in[- ]?charge | examiner
    | invigilator | controller | prepared | checked | verified | approved | printed | generated
    | continued | contd )\b""",
    re.I | re.X,
)
_REST_OF_HEADING = re.compile(r"|\(.*\)|(nos?|number|id)\.?|(of|as|in|with) .*|(the )?(name|student|candidate)s?", re.I)


class Kind(Enum):
    STUDENT = auto()
    # Taken for a student, though the roll number is unlike the others.
    ODD_STUDENT = auto()
    OTHER = auto()
    # Passed over, though it could be a student.
    ODD_OTHER = auto()


@dataclass(frozen=True)
class Entry:
    """A row, as one block of columns has it. `serial` is None where the list has no such column."""

    line: int
    roll: str
    name: str
    serial: str | None
    cells: Sequence[str]


def kinds_of(entries: Sequence[Entry]) -> list[Kind]:
    """`entries` are the rows under one heading that are not blank."""
    sure = _plain_students(entries)
    last = sure[-1] if sure else None
    lines, kinds = {one.line for one in entries}, list[Kind]()
    sure_lines, shapes = {one.line for one in sure}, {_shape(one.roll) for one in sure}
    gap = next((line for line in range(last.line, entries[-1].line) if line not in lines), None) if last else None
    for index, entry in enumerate(entries):
        is_first = index < 3 and all(kind is Kind.OTHER for kind in kinds)
        if _is_total(entry) or (is_first and _ends_heading(entry)):
            kinds.append(Kind.OTHER)
        elif entry.line in sure_lines or entry.roll.startswith("##"):
            kinds.append(Kind.STUDENT)
        else:
            is_below = last is not None and entry.line > last.line
            kinds.append(_kind(entry, shapes, is_below, is_apart=gap is not None and entry.line > gap))
    return kinds


def _plain_students(entries: Sequence[Entry]) -> list[Entry]:
    whole = [one for one in entries if one.roll and _has_letters(one.name) and not _is_total(one)]
    plain = [one for one in whole if not _is_label(one.roll)] or whole
    # A date beside "Principal" is no student.
    plain = [
        one for one in plain if _has_letters(_LABEL.sub("", one.name)) or _shape(one.roll) == _shape(plain[0].roll)
    ]
    numbered = [one for one in plain if _is_numbered(one.roll)]
    return numbered if numbered and (numbered[0] is plain[0] or len(numbered) >= len(plain) / 2) else plain


def _is_label(roll: str) -> bool:
    """Neither the roll number SEC-21 nor the user name `dean` is one."""
    is_one_word = not re.search(r"[ :]", roll)
    return bool(_LABEL.search(roll)) and not (is_one_word and (_is_numbered(roll) or roll.islower()))


def _kind(entry: Entry, shapes: set[str], is_below: bool, is_apart: bool) -> Kind:
    """Of a row that is not plainly a student's. One with a cell missing counts as a student's, and so is refused."""
    roll, name, has_serial = entry.roll, entry.name, bool(re.match(r"\d+\.?$", entry.serial or ""))
    if not re.search(r"[^\W_]", roll + name):
        return Kind.OTHER
    if roll and not _is_label(roll) and (_shape(roll) in shapes or not shapes):
        is_title = not (name or has_serial or _is_numbered(roll)) and " " in roll
        return Kind.OTHER if is_title else Kind.STUDENT
    if has_serial:
        return Kind.ODD_STUDENT
    if _LABEL.search(roll) or (name and not _has_letters(_LABEL.sub("", name))):
        return Kind.OTHER
    if _LABEL.search(name):
        return Kind.OTHER if is_below or not roll else Kind.ODD_STUDENT
    if not name:
        return Kind.STUDENT if re.fullmatch(r"[A-Za-z/-]*(\d[A-Za-z/-]*){5,}", roll) else Kind.ODD_OTHER
    is_words = roll.istitle() or bool(re.search(r"[ :]", roll))
    if (is_apart and (is_words or not roll)) or (is_below and is_words and (entry.serial is not None or " " in roll)):
        return Kind.ODD_OTHER
    return Kind.ODD_STUDENT


def _is_total(entry: Entry) -> bool:
    if _TOTAL.match(entry.roll) or _TOTAL.match(entry.serial or ""):
        return True
    return not re.search(r"[^\d\s]", entry.roll) and bool(re.fullmatch(r"(?i)(grand )?totals?( \w+)?\W*", entry.name))


def _ends_heading(entry: Entry) -> bool:
    """The heading's second line, or a row that numbers the columns: (1), (2), (3)."""
    if _REST_OF_HEADING.fullmatch(entry.roll) and _REST_OF_HEADING.fullmatch(entry.name):
        return True
    marks = [cell.strip(" ()[].-").lower() for cell in entry.cells if cell.strip()]
    series = ([str(number) for number in range(1, 200)], list("abcdefghijklmnop"), "i ii iii iv v vi vii viii".split())
    is_numbers = all(mark.isdigit() for mark in marks) and marks[0] == "1"
    return len(marks) > 1 and (is_numbers or any(marks == one[: len(marks)] for one in series))


def _is_numbered(roll: str) -> bool:
    return bool(re.search(r"[\d@]", roll))


def _has_letters(text: str) -> bool:
    return any(sign.isalpha() or sign == "?" for sign in text)


def _shape(roll: str) -> str:
    """21ME01 and 22ME301 are both 9A9."""
    return re.sub(r"\d+", "9", re.sub(r"[^\W\d]+", "A", roll))
