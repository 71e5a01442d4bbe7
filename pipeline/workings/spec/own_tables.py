"""A course's own tables: YAML, CSV or Excel files in its `tables` folder."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path

from workings.engine.datatable import DataTable
from workings.engine.steps import Text
from workings.errors import Place, SpecError, located
from workings.library.finder import subjects_table, table_names
from workings.spec.layout import SPEC_SUFFIXES, inside
from workings.spec.models import Settings
from workings.spec.replacements import with_replacements
from workings.spec.table_files import Row, csv_rows, workbook_rows
from workings.spec.table_headings import with_plain_headings
from workings.spec.table_reader import from_rows, from_yaml, split_heading
from workings.spec.workbooks import OTHER_WORKBOOK_SUFFIXES, SAVE_AS_XLSX, WORKBOOK_SUFFIXES

_TEXT_SUFFIXES = (*SPEC_SUFFIXES, ".csv")
_FOOTNOTE = re.compile(r"(source|notes?|ref(erence)?)\.? ?[:–-] ?\S|\* ?\w+ \w", re.IGNORECASE)


def own_tables(
    course_folder: Path, files: Iterable[Path], settings: Settings, faults: list[SpecError], warnings: list[SpecError]
) -> dict[str, DataTable | SpecError]:
    """Each is named after its file. One that cannot be read stands as its fault, so its users add no other."""
    tables: dict[str, DataTable | SpecError] = {}
    for file in _table_files(list(files)):
        place, suffix = Place(str(file)), file.suffix.lower()
        try:
            with located(place):
                if file.stem in tables:
                    raise SpecError(f"two tables are named `{file.stem}`. Rename one.")
                path = inside(course_folder, file, place)
                if suffix in SPEC_SUFFIXES:
                    tables[file.stem] = from_yaml(path.stem, path, settings, warnings)
                else:
                    tables[file.stem] = _from_spreadsheet(path, settings, warnings)
        except SpecError as error:
            # A workbook may be the teacher's rough work. It stops only a question that looks something up in it.
            (faults if suffix in _TEXT_SUFFIXES else warnings).append(error)
            if suffix not in _TEXT_SUFFIXES and file.stem in table_names():
                continue
            tables[file.stem] = error
        if file.stem not in settings.tables and _resembles_a_subjects(file.stem, tables[file.stem]):
            message = (
                f"this replaces the built-in `{file.stem}` in a problem's own steps only. For procedures to read it "
                f"too, put `tables: {{{file.stem}: {file.stem}}}` in course.yaml."
            )
            warnings.append(SpecError(message, place))
    return with_replacements(tables, settings, faults)


def _resembles_a_subjects(name: str, ours: DataTable | SpecError) -> bool:
    """A shared name alone may be chance, since subjects gain tables that a stored course never knew of."""
    if isinstance(ours, SpecError) or name not in table_names():
        return False
    return not ours.columns.keys().isdisjoint(subjects_table(name).columns)


def _table_files(files: list[Path]) -> list[Path]:
    """A workbook gives way to the CSV or YAML file that was saved from it."""
    chosen = [file for file in files if file.suffix.lower() in _TEXT_SUFFIXES]
    for suffixes in (WORKBOOK_SUFFIXES, OTHER_WORKBOOK_SUFFIXES):
        taken = {file.stem for file in chosen}
        chosen += [file for file in files if file.suffix.lower() in suffixes and file.stem not in taken]
    return chosen


def _from_spreadsheet(file: Path, settings: Settings, warnings: list[SpecError]) -> DataTable:
    if file.suffix.lower() in OTHER_WORKBOOK_SUFFIXES:
        raise SpecError(f"a `{file.suffix}` workbook cannot be read. {SAVE_AS_XLSX}")
    rows = workbook_rows(file, warnings) if file.suffix.lower() in WORKBOOK_SUFFIXES else csv_rows(file, warnings)
    titles = []
    while len(rows) > 2 and len(rows[0].cells) == 1 and (len(rows[-1].cells) > 1 or _is_heading(rows[1])):
        titles.append(rows.pop(0))
    while len(rows) > 2 and len(rows[-1].cells) == 1 and _FOOTNOTE.match(rows[-1].cells[0]):
        rows.pop()
    if rows and re.fullmatch(r"(grand )?totals?:?|sum:?", rows[-1].cells[0].lower()):
        raise SpecError("a row of totals would be looked up like any other. Take it out.", rows[-1].place)
    if len(rows) < 2:
        raise SpecError("a table needs a row of headings, such as `size,d (mm)`, and rows below it.")
    title = Text(titles[0].cells[0] if titles else file.stem, place=(titles or rows)[0].place)
    return from_rows(file.stem, title, Text(""), with_plain_headings(rows), settings, warnings)


def _is_heading(row: Row) -> bool:
    return split_heading(row.cells[0])[1] is not None
