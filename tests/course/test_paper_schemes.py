"""The scheme of valuation of a paper, a set and a class."""

import json
import zipfile

import pytest

import workings
from small_course import edit, write_course
from support import pdf_pages, pdf_text, run

THEORY = """\
question: What is nipping?
marks: 2
scheme: {Meaning: 1.5, Purpose: 0.5}
answer: Leaves of **unequal camber** leave a gap, so that all reach the **same stress**.
"""


@pytest.fixture
def course(tmp_path):
    return write_course(tmp_path / "small", {"basics/d-nipping.yaml": THEORY})


def packed(pdf):
    return "".join(pdf_text(pdf).split())


def efficiency(course, *options):
    """Of the double riveted lap joint, by hand from the drawn thickness and pitch."""
    report = json.loads(run("solve", course / "papers/test.yaml", "--json", "--id", "b-joint", *options).stdout)
    t, p = (report["questions"][0]["values"][name]["value"] for name in "tp")
    return f"η={100 * min((p - 20) * t * 80, 2 * 314.16 * 60) / (p * t * 80):.4g}%"


def test_a_scheme_has_items_values_and_totals_and_comes_last(course, tmp_path):
    edit(course / "papers/test.yaml", "[a-creep]", "[a-creep, {id: d-nipping, marks: 2}]")
    files = workings.build(course / "papers/test.yaml", tmp_path, jobs=1)
    assert [file.name for file in files] == ["test.pdf", "test-key.pdf", "test-scheme.pdf"]
    text = packed(files[2])
    for words in ("schemeofvaluation", "Creepisslowstrain", "Total1½", "unequalcamber;samestress", "η=66.67%"):
        assert words in text
    assert text.count("Total4") == 2


def test_a_paper_named_like_a_scheme_keeps_its_file_and_place(course, tmp_path):
    (course / "papers/test-scheme.yaml").write_text("title: Another\nbody: [a-creep]")
    files = workings.build(course, tmp_path, jobs=1)
    assert [file.stem for file in files if file.parent.name == "papers"] == [
        *("test", "test-key", "test-scheme", "test-scheme-key"),
        *("test-scheme-2", "test-scheme-scheme"),
    ]
    assert "Another" in packed(tmp_path / "small/papers/test-scheme.pdf")


def test_each_set_has_its_own_scheme_in_pdf_and_word(course, tmp_path):
    paper = course / "papers/test.yaml"
    assert run("paper", paper, "--sets", 2, "-o", tmp_path, "--jobs", 1).exit_code == 0
    for name in "AB":
        assert efficiency(course, "--set", name) in packed(tmp_path / f"test-{name}-scheme.pdf")
    assert run("export", "docx", paper, "--scheme", "--set", "B", "-o", tmp_path / "s.docx").exit_code == 0
    word = zipfile.ZipFile(tmp_path / "s.docx").read("word/document.xml").decode()
    assert "Expected value" in word
    assert "Set B" in word
    assert "is for a paper" in run("export", "docx", course, "--scheme", "-o", tmp_path / "s.docx").stderr


def test_a_class_has_the_method_once_and_a_sheet_of_values_for_each_student(course, tmp_path):
    (tmp_path / "class.csv").write_text("Roll,Name\n1,Asha\n2,Bala\n3,Chitra\n")
    out = tmp_path / "out"
    result = run("paper", course / "papers/test.yaml", "--roster", tmp_path / "class.csv", "-o", out, "--jobs", 1)
    assert (result.exit_code, "warning" in result.stderr) == (0, False)
    common, *sheets = pdf_pages(out / "test-scheme.pdf")
    assert len(sheets) == 3
    assert "Creep is slow strain" in common
    assert "%" not in common.partition("Formula")[2]
    for roll, name in enumerate(("Asha", "Bala", "Chitra"), 1):
        sheet = packed(out / f"students/{roll}-{name}-scheme.pdf")
        assert name in sheet
        assert efficiency(course, "--roll", roll) in sheet
        assert "Creepisslowstrain" not in sheet
