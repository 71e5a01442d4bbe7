import pytest

import workings
from support import run

PROBLEM = """given: {need: 13 mm}
steps:
  - {look-up: bars, where: d >= need, take: {d_bar: d, grade_bar: grade}}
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
        ("bars.csv", CSV),
        ("bars.CSV", CSV.replace("\n", "\r\n").encode("utf-8-sig")),
        ("bars.csv", CSV.replace(",", "\t").encode("utf-16")),
        ("bars.csv", "sep=;\n" + CSV.replace(",", ";").replace(".", ",")),
        ("bars.csv", "Bars in stock,\n,\n" + CSV.replace("\n", ",,\n") + ",\n"),
        ("bars.csv", '"Bars, as stocked"\n\n' + CSV.replace("\n", ",x\n")),
        ("bars.csv", 'grade , d [cm]\n"A",1.2\nB,"1,65"\nC,-\n'),
        ("bars.csv", "Bars\nAs stocked in June\n" + CSV),
        ("bars.csv", f"```csv\n{CSV}```\n"),
        ("bars.csv", "grade,d\nA,12 mm\nB,1.65 cm\n"),
        ("bars.yaml", "title: Bars\ncolumns: [grade, d_mm]\nrows:\n  - [A, 012]\n  - [no, ~]\n  - [B, 16.5]"),
    ],
)
def test_a_table_as_it_is_really_saved(tmp_path, name, data):
    record = solved(tmp_path, name, data)["q"]
    assert record.values["grade_bar"].value == "B"
    assert record.values["A"].value == pytest.approx(16.5**2, rel=5e-4)
    assert workings.solve(tmp_path)["q"] == record


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (CSV.replace("16.5", "16,5"), "bars.csv:3: this row has 3 cells for 2 columns"),
        (CSV.replace("16.5", "l6.5"), "bars.csv:3: `l6.5` cannot be read"),
        (CSV.replace("16.5", "16.5 N"), "bars.csv:3: `16.5 N` is not a length"),
        (CSV.replace("(mm)", "(mmm)"), "bars.csv:1: `mmm` is not a unit"),
        (CSV.replace("grade", "d"), "bars.csv:1: the column `d` is there twice"),
        (CSV.replace("grade", "$\\input x$"), "cannot be a name"),
        ("$\\input x$\n" + CSV, "mathematical commands"),
        (CSV.replace("B", "क"), "bars.csv:3: the PDF fonts"),
        (CSV + "Total,1228.5", "bars.csv:5: a row of totals"),
        ("12\n16\n", "headings"),
        ("d (mm)\n", "rows below it"),
    ],
)
def test_a_fault_in_a_table_has_its_line(tmp_path, data, words):
    solved(tmp_path, "bars.csv", data)
    assert words in run("check", tmp_path).stderr
