"""A class list, as a spreadsheet really saves it."""

from __future__ import annotations

import csv
import io
import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from workings.errors import Place, SpecError, located, raise_all
from workings.prose.characters import text_latex
from workings.spec.decoding import read_text

_SEPARATORS = ",;\t|"
_NUMBER = r"(no|nos|num|number|id)?"
# Likeliest first. A serial number is never taken for a roll number.
_ROLL_HEADINGS = (
    rf"(class|college|university|univ|exam|student|board)?roll{_NUMBER}|rno",
    rf"(student|university)?(reg|regd|regn|register|registration|enrol|enroll|enrolment|enrollment){_NUMBER}|usn|prn",
    rf"(admission|adm|seat|examseat|hallticket|ht|index){_NUMBER}|(student|candidate)(no|number|id)|id(no|number)?",
)
_NAME_HEADING = r"(student|candidate|pupil)?s?(full)?names?(of(the)?(student|candidate|pupil)s?)?|student|candidate"
_NAME_PARTS = (r"(first|given|fore)name", r"middlename", r"(last|family|sur)name")
_LONGEST_CELL = 120

Rows = list[tuple[int, list[str]]]


@dataclass(frozen=True)
class Student:
    roll: str
    name: str


@dataclass(frozen=True)
class _Columns:
    row: int
    roll: int
    name: tuple[int, ...]


def tidied(cell: str) -> str:
    visible = "".join(letter for letter in unicodedata.normalize("NFC", cell) if unicodedata.category(letter) != "Cf")
    return " ".join(visible.split())


def roll_number(cell: str) -> str:
    """Without the wrapping by which a spreadsheet keeps leading zeros: ="007" or '007."""
    return re.sub(r'^="(.*)"$|^\'(.*?)\'?$', lambda match: match[1] or match[2] or "", tidied(cell))


def read_roster(path: Path, doubts: list[SpecError] | None = None) -> list[Student]:
    if path.suffix.lower() in (".xlsx", ".xls", ".ods"):
        raise SpecError("this is a workbook. In the spreadsheet program, save it as CSV.", Place(str(path)))
    text = read_text(path, doubts)
    for separator in _SEPARATORS:
        rows = _rows(text, separator, path)
        if columns := _columns(rows):
            return _students(rows, columns, str(path))
    raise SpecError(
        "no row has a heading for the roll number and one for the name. Head the two columns `Roll No.` and `Name`.",
        Place(str(path)),
    )


def _rows(text: str, separator: str, path: Path) -> Rows:
    """Each row with the line on which it starts."""
    reader, rows, line = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True), [], 1
    try:
        for row in reader:
            rows.append((line, row))
            line = reader.line_num + 1
    except csv.Error:
        raise SpecError("this row cannot be read. Check its quotes.", Place(str(path), line)) from None
    return rows


def _columns(rows: Rows) -> _Columns | None:
    for index, (_, row) in enumerate(rows):
        headings = [re.sub(r"\(.*?\)|[^a-z]", "", unicodedata.normalize("NFKC", cell).lower()) for cell in row]
        rolls = [column for pattern in _ROLL_HEADINGS for column in _matching(pattern, headings)]
        parts = [column for pattern in _NAME_PARTS for column in _matching(pattern, headings)[:1]]
        names = _matching(_NAME_HEADING, headings)[:1] or parts
        if rolls and names:
            return _Columns(index, rolls[0], tuple(names))
    return None


def _matching(pattern: str, headings: list[str]) -> list[int]:
    return [column for column, heading in enumerate(headings) if re.fullmatch(pattern, heading)]


def _students(rows: Rows, columns: _Columns, file: str) -> list[Student]:
    header = rows[columns.row][1]
    students, faults, lines = [], [], dict[str, int]()
    for line, row in rows[columns.row + 1 :]:
        cells = row + [""] * (len(header) - len(row))
        student = Student(roll_number(cells[columns.roll]), tidied(" ".join(cells[column] for column in columns.name)))
        if not (student.roll or student.name) or row == header:
            continue
        try:
            with located(Place(file, line)):
                _require_sound(student, cells, len(header))
                if (first := lines.setdefault(student.roll.casefold(), line)) != line:
                    raise SpecError(f"the roll number `{student.roll}` is repeated from line {first}. Correct one.")
        except SpecError as error:
            faults.append(error)
        students.append(student)
    raise_all(faults)
    if not students:
        raise SpecError("there is no student under the headings. Add one a row.", Place(file, rows[columns.row][0]))
    return students


def _require_sound(student: Student, cells: list[str], width: int) -> None:
    if any(cell.strip() for cell in cells[width:]):
        raise SpecError("this row has more cells than there are headings. If a name holds a comma, put it in quotes.")
    if not student.roll:
        raise SpecError(f"`{student.name}` has no roll number. Add it, or take the row out.")
    if not student.name:
        raise SpecError(f"`{student.roll}` has no name beside it. Add it, or take the row out.")
    if re.fullmatch(r"\d[.,]\d+E\+\d+", student.roll, re.IGNORECASE):
        raise SpecError(
            f"the spreadsheet has shortened the roll number to `{student.roll}`. Format its column as text."
        )
    if max(len(student.roll), len(student.name)) > _LONGEST_CELL:
        raise SpecError(f"a cell here is over {_LONGEST_CELL} characters long. Check the row for an unclosed quote.")
    text_latex(student.roll + student.name)
