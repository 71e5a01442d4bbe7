"""Import these from `finder` and `table_reader`."""

from workings.library.finder import table, table_names
from workings.library.table_reader import split_heading

__all__ = ["split_heading", "table", "table_names"]
