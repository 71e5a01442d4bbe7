"""Which columns of a class list hold the roll numbers and the names."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise, zip_longest

_NUMBER = r"(no|nos|num|number|id)?"
_SERIAL = rf"(s|sl|sr|si|ser|serial|row){_NUMBER}|no|nos|num|number"
# Likeliest first. A serial number is never taken for a roll number.
_USUAL_ROLLS = (
    rf"(class|college|university|univ|exam|student|board)?roll{_NUMBER}|rno",
    rf"(student|university)?(reg|regd|regn|register|registration|enrol|enroll|enrolment|enrollment){_NUMBER}|usn|prn",
    rf"(admission|adm|seat|examseat|hallticket|ht|index){_NUMBER}|(student|candidate)(no|number|id)|id(no|number)?",
)
_NOT_A_ROLL = (
    r"(?!.*(name|date|year|status|fee|type|mode|quota|categ|sign|mark|mobile|mob$|mobno|phone|phno|contact|cell|whatsapp"
    r"|aadha|room|bench|account|receipt|batch|group|team|section|sem|course|subject|paper|question|booklet|staff"
    r"|faculty|parent|father|mother|mail|pincode|paid|valid))"
)
_OTHER_ROLLS = (
    rf"{_NOT_A_ROLL}.*(roll|regist|regn|regd|prn|usn|hallticket|matric|seat|admission|admn).*",
    rf"(pin|uid|uin|urn|crn|srn|rrn|sid|gr|erp|sap|mis|scholar|token){_NUMBER}|(student|candidate)code",
    r".*(अनुक्रमांक|रोल|नामांकन|पंजीकरण|पंजीयन|हजेरी|नोंदणी|பதிவு).*",
    rf"(?!({_SERIAL})$){_NOT_A_ROLL}.+(no|number|id)",
    r"username|userid|login(id)?|sisloginid",
    r"(student|college|official|institute)?e?mail(address|id)?",
)
_WHO = r"(student|candidate|pupil|trainee|learner|scholar|participant|examinee)"
_USUAL_NAME = r"(student|candidate|pupil)?s?(full)?names?(of(the)?(student|candidate|pupil)s?)?|student|candidate"
_OTHER_NAMES = (
    rf"{_WHO}?s?(full|display|official|complete)?names?((as|in|with|and|surname|block|capital|start|begin).*)?",
    rf"(full)?names?of(the)?{_WHO}.*|{_WHO}s?((full)?name.*)?|(stud|std|stu|s)name",
    r"((छात्र|छात्रा|विद्यार्थी|परीक्षार्थी)का)?नाम|(विद्यार्थ्याचे)?(पूर्ण)?नाव|(மாணவர்|மாணவரின்)?பெயர்",
)
_NAME_PARTS = tuple(
    rf"{_WHO}?s?({part})"
    for part in (r"(first|given|fore)names?|(name)?first", r"middle(name)?", r"(name)?((last|family|sur)name|last)")
)


@dataclass(frozen=True)
class Block:
    """The columns of one list. A sheet may hold several side by side."""

    roll: int
    name: tuple[int, ...]
    serial: int | None = None


@dataclass(frozen=True)
class Heading:
    """It `is_usual` if its words leave no doubt that it is one."""

    cells: Sequence[str]
    blocks: tuple[Block, ...]
    is_usual: bool


def heading_in(cells: Sequence[str], is_filled: Callable[[int], bool] = lambda column: True) -> Heading | None:
    """`is_filled` says whether a column holds anything further down."""
    words = [_words(cell) for cell in cells]
    usual_rolls = [column for pattern in _USUAL_ROLLS for column in _matching(pattern, words)]
    others = [column for pattern in _OTHER_ROLLS for column in _matching(pattern, words)]
    rolls = list(dict.fromkeys(usual_rolls + [column for column in others if not re.search(r"\d|@", cells[column])]))
    names = _names(words) if rolls else []
    if not names:
        return None
    roll = next(filter(is_filled, rolls), rolls[0])
    alike = sorted(column for column in rolls if _stem(words[column]) == _stem(words[roll]))
    pairs = _side_by_side(alike, names)
    if not pairs and len({cells[name[0]].strip() for name in names}) == 1:
        pairs = _side_by_side(sorted(usual_rolls), names)
    pairs = pairs or [(roll, names[0])]
    serials = _matching(_SERIAL, words)
    serial_of = dict(zip(pairs, serials, strict=True)) if len(serials) == len(pairs) else {}
    is_usual = roll in usual_rolls and any(
        re.fullmatch(pattern, words[names[0][0]]) for pattern in (_USUAL_NAME, *_NAME_PARTS)
    )
    return Heading(cells, tuple(Block(*pair, serial_of.get(pair)) for pair in pairs), is_usual)


def stacked(upper: Sequence[str], lower: Sequence[str]) -> list[str]:
    """A heading on two rows, as one."""
    return [f"{above} {below}".strip() for above, below in zip_longest(upper, lower, fillvalue="")]


def _words(cell: str) -> str:
    """Its Latin letters outside brackets; or if it has none, its other letters."""
    bare = re.sub(r"\(.*?\)", "", unicodedata.normalize("NFKC", " ".join(cell[:200].split())).lower())
    return re.sub(r"[^a-z]", "", bare) or "".join(sign for sign in bare if unicodedata.category(sign)[0] in "LM")


def _stem(words: str) -> str:
    return re.sub(f"{_NUMBER}$", "", words)


def _matching(pattern: str, words: list[str]) -> list[int]:
    return [column for column, heading in enumerate(words) if heading and re.fullmatch(pattern, heading)]


def _names(words: list[str]) -> list[tuple[int, ...]]:
    """The columns that make up a name, for each time that they come."""
    first, middle, last = (_matching(pattern, words) for pattern in _NAME_PARTS)
    whole = _matching(_USUAL_NAME, words)
    if not (whole or first):
        whole = sorted({column for pattern in _OTHER_NAMES for column in _matching(pattern, words)})
    if whole and (first or not last):
        return [(column,) for column in whole]
    parts = [columns for columns in (whole or first, middle, last) if columns]
    return list(zip(*parts, strict=False))


def _side_by_side(rolls: list[int], names: list[tuple[int, ...]]) -> list[tuple[int, tuple[int, ...]]]:
    if len(rolls) != len(names) or len(rolls) < 2:
        return []
    pairs = list(zip(rolls, names, strict=True))
    are_apart = all(max(left[0], *left[1]) < min(right[0], *right[1]) for left, right in pairwise(pairs))
    return pairs if are_apart else []
