import datetime

import pytest

import workings
from support import run
from workbooks import workbook
from workings.errors import SpecError
from workings.spec.course import load

PROBLEM = """given: {need: 13 mm}
steps:
  - {look-up: stock, where: d >= need, take: {d_bar: d, grade_bar: grade}}
  - let: A = d_bar^2
"""
CSV = "grade,d (mm)\nA,12\nB,16.5\nC,1 200\n"


def solved(folder, name, data):
    (folder / "tables").mkdir()
    (folder / "tables" / name).write_bytes(data if isinstance(data, bytes) else data.encode())
    (folder / "course.yaml").write_text("title: Course")
    (folder / "q.yaml").write_text(PROBLEM)
    return workings.solve(folder / "q.yaml")


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("stock.csv", CSV),
        ("stock.CSV", CSV.replace("\n", "\r\n").encode("utf-8-sig")),
        ("stock.csv", CSV.replace(",", "\t").encode("utf-16")),
        ("stock.csv", "sep=;\n" + CSV.replace(",", ";").replace(".", ",")),
        ("stock.csv", "Bars in stock,\n,\n" + CSV.replace("\n", ",,\n") + ",\n"),
        ("stock.csv", '"Bars, as stocked"\n\n' + CSV.replace("\n", ",x\n")),
        ("stock.csv", 'grade , d [cm]\n"A",1.2\nB,"1,65"\nC,-\n'),
        ("stock.csv", "Bars\nAs stocked in June\n" + CSV),
        ("stock.csv", f"```csv\n{CSV}```\n"),
        ("stock.csv", "grade,d\n,(cm)\nA,1.2\nB,1.65\n"),
        ("stock.xlsx", workbook([["Stock list"]], Bars=[["grade", "d"], ["-", "mm"], ["A", 12], ["B", 16.5]])),
        ("stock.csv", "Bar,Size\ngrade,t (mm),d (mm)\nA,1,12\nB,2,16.5\n"),
        ("stock.csv", "grade,Size (cm),\n,t,d\nA,1,1.2\nB,2,1.65\n"),
        ("stock.csv", "Quality,Diameter\ngrade,d (cm)\nA,1.2\nB,1.65\n"),
        ("stock.csv", "Bars\nQuality,Size,\ngrade,t,d\n,mm,m\nA,1,0.012\nB,2,0.0165\n"),
        ("stock.csv", "grade,k,d\n,(-),(cm)\nA,1,1.2\nB,2,1.65\n"),
        ("stock.csv", 'S.No,grade,"d, cm"\n1,A,1.2\n2,B,1.65\nSource: the store\n'),
        ("stock.csv", "grade,d (mm)\nSteel (A),-\nA,12\nB,16.5\n"),
        ("stock.xlsx", workbook([["grade", "Size (mm)"], [None, "t", "d"], ["A", 1, 12], ["B", 2, 16.5]])),
        ("stock.csv", "grade,d\nA,12 mm\nB,1.65 cm\n"),
        ("stock.yaml", "title: Bars\ncolumns: [grade, d_mm]\nrows:\n  - [A, 012]\n  - [no, ~]\n  - [B, 16.5]"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_table_as_it_is_really_saved(tmp_path, name, data):
    record = solved(tmp_path, name, data)["q"]
    assert record.values["grade_bar"].value == "B"
    assert record.values["A"].value == pytest.approx(16.5**2, rel=5e-4)
    assert workings.solve(tmp_path)["q"] == record


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (CSV.replace("16.5", "16,5"), "stock.csv:3: this row has 3 cells for 2 columns"),
        (CSV.replace("16.5", "l6.5"), "stock.csv:3: `l6.5` cannot be read"),
        (CSV.replace("16.5", "16.5 N"), "stock.csv:3: `16.5 N` is not a length"),
        (CSV.replace("(mm)", "(mmm)"), "stock.csv:1: `mmm` is not a unit"),
        (CSV.replace("grade", "d"), "stock.csv:1: the column `d` is there twice"),
        (CSV.replace("grade", "$\\input x$"), "cannot be a name"),
        ("$\\input x$\n" + CSV, "mathematical commands"),
        (CSV.replace("B", "☃"), "stock.csv:3: the PDF fonts"),
        (CSV + "Total,1228.5", "stock.csv:5: a row of totals"),
        ("12\n16\n", "headings"),
        ("d (mm)\n", "rows below it"),
    ],
)
def test_a_fault_in_a_table_has_its_line(tmp_path, data, words):
    solved(tmp_path, "stock.csv", data)
    assert words in run("check", tmp_path).stderr


def table(folder, data, name="stock.csv", settings=""):
    """The table's last column, and the course's warnings."""
    solved(folder, name, data)
    (folder / "course.yaml").write_text(f"title: Course\n{settings}")
    course = load(folder / "q.yaml")[0]
    return [list(row.values())[-1] for row in course.tables["stock"].rows], [str(one) for one in course.warnings]


@pytest.mark.parametrize(
    ("data", "settings", "values", "words"),
    [
        ("d;F (N)\n16,5;12.500\n18;900\n", "", [12500, 900], "stock.csv:2: the table has decimal commas (`16,5`)"),
        ("d;F (N)\n16;1,250\n18;0,75\n", "", [1.25, 0.75], "`1,250` is read as 1.25"),
        ("d\tF\n16\t12.500 N\n18\t1.200.000 N\n", "", [12500, 1200000], "is read as 12500"),
        ("d;F (N)\n16,5;12.500\n", "decimal_comma: true", [12500], None),
        ("d,F (N)\n16.5,1.250\n", "decimal_comma: true", [1.25], "decimal points"),
        ("d;F (N)\n16,5;12.500\n18;2.25\n", "", [12.5, 2.25], None),
        ("d;F (N)\n16,5;12.500\n18.5;2\n", "", [12.5, 2], "both"),
        ("d;F (N)\n16;12.500\n", "", [12.5], "semicolons"),
        ('d,F (N)\n16.5,"12,500"\n18,1.250\n', "", [12500, 1.25], None),
        ("size;F (N)\n1,5 x 2;12.500\nM8;0.5\n", "", [12.5, 0.5], None),
        ("Bars, as stocked\nd;F (N)\n16,5;1,5\n18,5;2\n", "", [1.5, 2], None),
        ("| d | F (N) |\n|---|---|\n| 16 | 1.5 |\n", "", [1.5], None),
    ],
)
def test_a_tables_own_cells_show_its_decimal_mark(tmp_path, data, settings, values, words):
    found, warnings = table(tmp_path, data, settings=settings)
    assert found == values
    assert [words in warning for warning in warnings] == ([True] if words else [])


def test_a_workbook_is_a_table_and_its_numbers_are_in_no_doubt(tmp_path):
    rows = [["Bars"], [], [None, "grade", "d (mm)"], [None, "A", 1.125], [None, "B", 16.5], [None, "C", "1,250"]]
    assert table(tmp_path, workbook(rows), "stock.xlsx", "decimal_comma: true") == ([1.125, 16.5, 1.25], [])
    assert workings.solve(tmp_path)["q"].values["grade_bar"].value == "B"


def test_a_workbooks_percentages_and_merged_cells_read_as_they_show(tmp_path):
    def dress(sheet):
        sheet["B2"].number_format = "0%"
        sheet.merge_cells("B2:B3")

    assert table(tmp_path, workbook([["d", "slip (%)"], [1, 0.07], [2]], dress), "stock.xlsx")[0] == [7, 7]


@pytest.mark.parametrize(
    ("name", "data", "words"),
    [
        ("stock.csv", "grade,d (mm)\nA,12,5\nB,16,5\n", "stock.csv:2: this row has 3 cells for 2 columns, and 1 more"),
        ("stock.csv", 'grade,d (mm)\n"A,12\nB,16\n', "stock.csv:2: a quote opens"),
        ("stock.csv", "t (mm) d (mm)\n1 12\n2 16\n", "not spaces"),
        ("stock.csv", "grade,d x 10^3 (m)\nA,12\n", "which way the power of ten"),
        ("stock.yaml", "columns: [d]\nrows: [[1]", "stock.yaml:2"),
        ("stock.xls", b"\xd0\xcf\x11\xe0", "save it as .xlsx"),
        ("stock.xlsx", CSV, "not a workbook"),
        ("stock.xlsx", workbook([["d"], [1]])[:900], "damaged"),
        ("stock.xlsx", workbook([["d"], [1], ["=A2*2"]]), "stock.xlsx:3: the formula in A3 has no stored result"),
        ("stock.xlsx", workbook([["d"], [1], ["#DIV/0!"]]), "A3 shows the error"),
        ("stock.xlsx", workbook([["d"], [1], [datetime.date(2026, 1, 2)]]), "stock.xlsx:3: the spreadsheet has made"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_unreadable_table_is_one_fault_however_many_use_it(tmp_path, name, data, words):
    solved(tmp_path, name, data)
    (tmp_path / "stock").mkdir()
    for question in ("one", "two"):
        (tmp_path / f"stock/{question}.yaml").write_text(PROBLEM)
    (tmp_path / "q.yaml").unlink()
    with pytest.raises(SpecError) as caught:
        workings.build(tmp_path, tmp_path / "output")
    assert [words in str(fault) for fault in caught.value.faults] == [True]
    assert run("check", tmp_path).stderr.count(f"{name}:") == 1


def test_a_workbook_that_nothing_uses_stops_nothing(tmp_path):
    solved(tmp_path, "stock.csv", CSV)
    (tmp_path / "tables/stock.xlsx").write_bytes(workbook([["grade", "d (mm)"], ["Z", 14]]))
    (tmp_path / "tables/rough.xlsx").write_bytes(workbook([[1, 2], [3, 4]]))
    assert workings.solve(tmp_path)["q"].values["grade_bar"].value == "B"
    assert run("check", tmp_path).exit_code == 0
