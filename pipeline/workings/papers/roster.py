"""A class list, as a college keeps it and a spreadsheet saves it."""

from __future__ import annotations

import csv
import io
import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from workings.errors import MOST_FAULTS, Place, SpecError, quoted, raise_all
from workings.papers.roster_headings import Block, Heading, heading_in, stacked
from workings.papers.roster_rows import Entry, Kind, kinds_of
from workings.spec import workbooks
from workings.spec.decoding import JOINERS, STRAY_JOINER, read_text

_SEPARATORS = ",;\t|"
_LONGEST_CELL = 120
_FIGURES_IN_A_SPREADSHEET = 15

# Each row that is not blank, with the line on which it starts.
Rows = list[tuple[int, list[str]]]


@dataclass(frozen=True)
class Student:
    roll: str
    name: str
    place: Place | None = field(default=None, compare=False)


@dataclass(frozen=True)
class _Section:
    """A heading, and the rows down to the next."""

    lines: tuple[int, ...]
    heading: Heading
    rows: Rows = field(default_factory=list)


def tidied(cell: str) -> str:
    letters = STRAY_JOINER.sub("", unicodedata.normalize("NFC", cell))
    visible = "".join(one for one in letters if unicodedata.category(one) != "Cf" or one in JOINERS)
    return " ".join(visible.split())


def roll_number(cell: str) -> str:
    """Without the wrapping by which a spreadsheet keeps leading zeros: ="007" or '007."""
    return re.sub(r'^="(.*)"$|^\'(.*?)\'?$', lambda match: match[1] or match[2] or "", tidied(cell))


def read_roster(path: Path, doubts: list[SpecError] | None = None, notes: list[str] | None = None) -> list[Student]:
    """`notes` gets each row that is passed over, and how many students were read. A row in doubt goes to `doubts`."""
    suffix, doubts = path.suffix.lower(), [] if doubts is None else doubts
    if suffix in workbooks.OTHER_WORKBOOK_SUFFIXES:
        raise SpecError(f"a `{suffix}` workbook cannot be read. {workbooks.SAVE_AS_XLSX}", Place(str(path)))
    reader = _Reader(str(path), suffix not in workbooks.WORKBOOK_SUFFIXES, doubts, [] if notes is None else notes)
    if reader.is_text:
        reader.read_sheet(_text_rows(read_text(path, doubts), path))
    else:
        sheets = workbooks.read_workbook(path)
        for sheet in sheets:
            reader.read_sheet(list(sheet.rows.items()), sheet.name if len(sheets) > 1 else "")
    return reader.finish()


def _text_rows(text: str, path: Path) -> Rows:
    """By the separator that brings out a heading."""
    found: Rows = []
    for separator in _SEPARATORS:
        reader, rows, line = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True), [], 1
        try:
            for row in reader:
                rows.append((line, row))
                line = reader.line_num + 1
        except csv.Error:
            raise SpecError("this row cannot be read. Check its quotes.", Place(str(path), line)) from None
        rows = [(line, row) for line, row in rows if any(map(tidied, row))]
        sections = _sections(rows)
        if any(section.heading.is_usual for section in sections):
            return rows
        if sections and not found:
            found = rows
    return found


def _sections(rows: Rows) -> list[_Section]:
    sections: list[_Section] = []
    for index, (line, row) in enumerate(rows):
        if sections and line in sections[-1].lines:
            continue
        section = _section_at(rows, index)
        # REG001 beside "Student 1" is no heading.
        if section and sections and row != sections[-1].heading.cells and _has_a_numbered_roll(section.heading):
            section = None
        if section:
            sections.append(section)
        elif sections:
            sections[-1].rows.append((line, row))
    # Above the list, "Name:" and "Staff No." may belong to the teacher.
    usual = next((section for section in sections if section.heading.is_usual), None)
    while usual and sections[0] is not usual and sections[0].heading.blocks != usual.heading.blocks:
        sections.pop(0)
    return sections


def _has_a_numbered_roll(heading: Heading) -> bool:
    return bool(re.search(r"\d", re.sub(r"\(.*\)", "", heading.cells[heading.blocks[0].roll])))


def _section_at(rows: Rows, index: int) -> _Section | None:
    def is_filled(column: int) -> bool:
        return any("".join(cells[column : column + 1]).strip() for _, cells in rows[index + 1 :])

    line, row = rows[index]
    alone = heading_in(row, is_filled)
    next_line, below = rows[index + 1] if index + 1 < len(rows) else (line, [])
    both = heading_in(stacked(row, below), is_filled) if below and not heading_in(below) else None
    # "Name" may stand over "First" and "Last".
    says_more = both and (not alone or len(both.blocks[0].name) > len(alone.blocks[0].name))
    if both and says_more and not _has_a_numbered_roll(both):
        return _Section((line, next_line), both)
    return _Section((line,), alone) if alone else None


@dataclass
class _Reader:
    file: str
    is_text: bool
    doubts: list[SpecError]
    notes: list[str]
    sheet: str = ""
    first: _Section | None = None
    faults: list[SpecError] = field(default_factory=list)
    # By roll number: the student, and the list and sheet that had them.
    students: dict[str, tuple[Student, object, str]] = field(default_factory=dict)

    def read_sheet(self, rows: Rows, name: str = "") -> None:
        self.sheet, sections = name, _sections(rows)
        if not sections:
            self.notes.append(f"{self.file}: passed over the sheet `{name}`, which has no roll numbers and names.")
            return
        self.first, before = self.first or sections[0], len(self.students)
        accounted = set(sections[0].lines)
        for section in sections:
            for block in section.heading.blocks:
                accounted |= set(self._read_block(section, block))
            self._look_for_a_list_with_no_heading(section)
        for line, row in rows:
            if line not in accounted:
                self._note(line, f"passed over {_shown(row)}.")
        if name:
            self.notes.append(f"{self.file}: the sheet `{name}` adds {_count(len(self.students) - before)}.")

    def finish(self) -> list[Student]:
        if self.first is None:
            message = "no row has a heading for the roll number and one for the name."
            raise SpecError(f"{message} Head the two columns `Roll No.` and `Name`.", Place(self.file))
        raise_all(self.faults[:MOST_FAULTS])
        if not self.students:
            place = Place(self.file, self.first.lines[0])
            raise SpecError("there is no student under the headings. Add one a row.", place)
        heading = self.first.heading
        column = quoted(heading.cells[heading.blocks[0].roll])
        self.notes.append(f"{self.file}: read {_count(len(self.students))}, by the column {column}.")
        return [student for student, _, _ in self.students.values()]

    def _read_block(self, section: _Section, block: Block) -> Iterator[int]:
        """Yield each line that needs no further word."""
        width, blocks = len(section.heading.cells), section.heading.blocks
        entries = [_entry(line, row + [""] * (width - len(row)), block) for line, row in section.rows]
        for entry, kind in zip(entries, kinds_of(entries), strict=True):
            shown = _shown([entry.roll, entry.name])
            if kind is Kind.OTHER:
                if len(blocks) > 1 and (entry.roll or entry.name):
                    self._note(entry.line, f"passed over {shown}.")
                    yield entry.line
                continue
            yield entry.line
            if kind is Kind.ODD_OTHER:
                self._doubt(entry.line, f"passed over {shown}. If it is a student, give a roll number and a name.")
                continue
            try:
                _require_sound(entry, block, width if self.is_text else len(entry.cells))
                self._add(entry, (self.sheet, section.lines, block))
            except SpecError as error:
                self.faults.append(self._at(entry.line, error.message))
            if kind is Kind.ODD_STUDENT:
                self._doubt(entry.line, f"{shown} gets a paper, though the roll number is unlike the others. Check it.")
            if re.search(r"\?\?", entry.name):
                self._doubt(entry.line, f"the name {quoted(entry.name)} was lost in saving. Save the list as .xlsx.")

    def _add(self, entry: Entry, source: object) -> None:
        student = Student(entry.roll, entry.name, Place(self.file, entry.line))
        first, first_source, sheet = self.students.setdefault(entry.roll.casefold(), (student, source, self.sheet))
        if first is student or first.place is None:
            return
        where = f"line {first.place.line}" + (f" of the sheet `{sheet}`" if sheet != self.sheet else "")
        if first_source == source or first.name.casefold() != student.name.casefold():
            raise SpecError(f"the roll number `{student.roll}` is repeated from {where}. Correct one.")
        self._note(entry.line, f"passed over {_shown([entry.roll, entry.name])}, who is also on {where}.")

    def _look_for_a_list_with_no_heading(self, section: _Section) -> None:
        headings = section.heading.cells
        last = max(column for column, heading in enumerate(headings) if heading.strip())
        for line, row in section.rows:
            beyond = [cell for cell in row[last + 1 :] if cell.strip()]
            if len(beyond) > 1 and re.search(r"\d", beyond[0]) and any(cell[:2].isalpha() for cell in beyond[1:]):
                self._doubt(line, f"{_shown(beyond)} has no heading above it. If these are students, add headings.")
                return

    def _at(self, line: int, message: str) -> SpecError:
        return SpecError(f"on the sheet `{self.sheet}`, {message}" if self.sheet else message, Place(self.file, line))

    def _note(self, line: int, message: str) -> None:
        self.notes.append(str(self._at(line, message)))

    def _doubt(self, line: int, message: str) -> None:
        self.doubts.append(self._at(line, message))


def _entry(line: int, cells: list[str], block: Block) -> Entry:
    name = ""
    for part in (tidied(cells[column]) for column in block.name):
        # Beside a surname, the name may be whole already.
        is_repeated = " " in name and len(block.name) == 2 and f" {part} ".casefold() in f" {name} ".casefold()
        name = name if is_repeated else f"{name} {part}".strip()
    serial = None if block.serial is None else tidied(cells[block.serial])
    return Entry(line, roll_number(cells[block.roll]), name, serial, cells)


def _shown(cells: Sequence[str]) -> str:
    return quoted(", ".join(filter(None, map(tidied, cells))))


def _count(students: int) -> str:
    return "1 student" if students == 1 else f"{students} students"


def _require_sound(entry: Entry, block: Block, width: int) -> None:
    roll, name, stored = entry.roll, entry.name, entry.cells[block.roll]
    for cell in (stored, *(entry.cells[column] for column in block.name)):
        if isinstance(cell, workbooks.Spoilt):
            raise SpecError(cell)
        if re.fullmatch(r"#(#+|N/A|REF!|VALUE!|NAME\?)", cell.strip()):
            raise SpecError(f"the spreadsheet saved `{cell}` in place of a value. Correct it there, and save again.")
    if any(cell.strip() for cell in entry.cells[width:]):
        raise SpecError("this row has more cells than there are headings. If a name holds a comma, put it in quotes.")
    if not roll:
        raise SpecError(f"`{name}` has no roll number. Add it, or take the row out.")
    if not name:
        raise SpecError(f"`{roll}` has no name beside it. Add it, or take the row out.")
    if re.fullmatch(r"\d([.,]\d+E\+?|E\+)\d+", roll, re.IGNORECASE) or (
        isinstance(stored, workbooks.Number) and len(roll) > _FIGURES_IN_A_SPREADSHEET
    ):
        raise SpecError(f"the spreadsheet has shortened the roll number to `{roll}`. Format its column as text.")
    if isinstance(stored, workbooks.Date):
        raise SpecError(f"the spreadsheet has made a date, `{roll}`, of the roll number. Format its column as text.")
    if max(len(roll), len(name)) > _LONGEST_CELL:
        raise SpecError(f"a cell here is over {_LONGEST_CELL} characters long. Check the row for an unclosed quote.")
    if any("\n" in entry.cells[column].strip() for column in block.name) and re.search(r"\d\w*[,;|]", name):
        raise SpecError("this name runs on into the rows below. Check the row for an unclosed quote.")
