"""A data-book table."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from workings.engine.units import Quantity, Unit
from workings.errors import SpecError, did_you_mean, listed

Cell = float | str | tuple[float, ...] | None
Row = Mapping[str, Cell]


@dataclass(frozen=True)
class DataTable:
    name: str
    title: str
    status: str
    note: str
    columns: Mapping[str, Unit]
    rows: tuple[Row, ...]
    # What follows "From" in the working, such as IS 4218.
    citation: str = ""
    # The source and one short caution, for the booklet. The `status` and `note` are for the teacher.
    footnote: str = ""
    # What a row is called, with columns in braces: M{d}.
    designation: str = ""
    # The column that sizes come from, if it is there and of the right kind.
    size_column: str = ""
    # The subject's table in whose place a course has put this one.
    replaces: str = ""
    # A question's own table is printed with it, and not among the data-book tables.
    in_question: bool = False
    # How the page says a cell that is a key: (key, words).
    words: tuple[tuple[str, str], ...] = ()

    def called(self, row: Row) -> str:
        cells = {column: f"{cell:g}" if isinstance(cell, float) else cell for column, cell in row.items()}
        return self.designation.format_map(cells)

    def require_column(self, column: str) -> None:
        if column not in self.columns:
            raise missing_column(column, self.columns, self.name, self.replaces)

    def value(self, row: Row, column: str) -> Quantity | str:
        self.require_column(column)
        cell = row[column]
        if cell is None or isinstance(cell, tuple):
            first = next(iter(row.values()))
            shown = f"{first:g}" if isinstance(first, float) else first
            raise SpecError(f"the table `{self.name}` has no figure for `{column}` in the row of {shown}. Give it.")
        return cell if isinstance(cell, str) else Quantity(cell, self.columns[column])

    def sizes(self, column: str) -> list[tuple[float, Row]]:
        """The numbers in a column, least first, each with its row."""
        self.require_column(column)
        found = [(cell, row) for row in self.rows if isinstance(cell := row[column], float)]
        return sorted(found, key=lambda pair: pair[0])

    def row_with(self, column: str, cell: Cell) -> Row | None:
        return next((row for row in self.rows if row[column] == cell), None)

    def row_for(self, column: str, cell: Cell) -> Row:
        row = self.row_with(column, cell)
        if row is None:
            raise SpecError(f"the table `{self.name}` has no row whose `{column}` is `{cell}`. Add one.")
        return row


def missing_column(column: str, known: Collection[str], table: str, replaces: str) -> SpecError:
    hint = did_you_mean(column, known) or f" It has {listed(known)}."
    if replaces:
        return SpecError(
            f"the table `{table}`, which course.yaml puts in place of `{replaces}`, has no column `{column}`. "
            f"Add it, or give that heading to the column that holds it. It has {listed(known)}."
        )
    return SpecError(f"the table `{table}` has no column `{column}`.{hint}")


def number_in(row: Row, column: str) -> float:
    cell = row[column]
    if not isinstance(cell, float):
        raise SpecError(f"the table has no number for `{column}` in the row that fits. Give the value instead.")
    return cell
