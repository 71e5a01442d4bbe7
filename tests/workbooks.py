"""Workbooks, for the tests of tables and class lists."""

import io

import openpyxl


def workbook(rows, dress=None, **other_sheets):
    """The bytes of an .xlsx file. `dress` may format the first sheet."""
    book, file = openpyxl.Workbook(), io.BytesIO()
    for name, own in {"": rows, **other_sheets}.items():
        sheet = book.create_sheet(name) if name else book.active
        for row in own:
            sheet.append(row)
    if dress:
        dress(book.active)
    book.save(file)
    return file.getvalue()
