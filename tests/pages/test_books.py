"""Real PDFs, read back."""

import re
import shutil
import subprocess

import pytest
from pypdf import PdfReader

from small_course import write_course
from support import pdf_pages, pdf_text, run
from workings.output.tex import find_engine


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("books") / "a földer"
    result = run("build", write_course(folder / "small"), "-o", folder / "out")
    assert (result.exit_code, result.stderr) == (0, "")
    return folder / "out" / "small"


def squeezed(path):
    return pdf_text(path).replace(" ", "")


def test_the_booklet_has_cover_contents_heads_and_bookmarks(built):
    cover, contents, _, second, *_ = pdf_pages(built / "booklet.pdf")
    assert "Small course" in cover
    assert "Semester 5" in cover
    assert re.search(r"The basics 1 .*1\.1 What is creep\?[. ]+1 .*Problems ", contents)
    assert second.startswith("Small course The basics")
    outline = PdfReader(built / "booklet.pdf").outline
    assert [item.title for item in outline if not isinstance(item, list)][:2] == ["Contents", "1 The basics"]


def test_a_solution_shows_formula_substitution_and_result(built):
    text = squeezed(built / "booklet.pdf")
    assert "=(60−20)×10×80=32000N" in text
    assert "48.66mmFromthestandardshaftsizes,taked=50mm" in text
    assert "Transmissionshafts" in text


def test_the_back_of_the_booklet_comes_from_the_solutions(built):
    back = squeezed(built / "booklet.pdf").rpartition("Formulasheets")[2]
    assert "Customarysizes,fromasecondarysource" in squeezed(built / "booklet.pdf")
    assert "twice1.1Whatiscreep?" in squeezed(built / "booklet.pdf")
    assert "2019summer1(a)1.1" in squeezed(built / "booklet.pdf")
    assert "WireGauge" not in back
    assert "Errata" not in back


def test_the_students_edition_has_answers_but_no_working(built):
    text = squeezed(built / "questions.pdf")
    assert "Whatiscreep?" in text
    assert "66.67%" in text
    assert "slowstrain" not in text
    assert "32000" not in text


def test_the_key_lists_errata_but_not_rounding(built):
    errata = squeezed(built / "answer-key.pdf").partition("Astudentmayhavelearnt")[2]
    assert "differatstep1,“Tearingresistanceoftheplate”" in errata
    assert "48000N32000N" in errata
    assert "37700" not in errata
    assert "45mmisnotsafe" in errata


def test_the_paper_counts_only_what_can_be_attempted(built):
    paper, key = (squeezed(built / "papers" / name) for name in ("test.pdf", "test-key.pdf"))
    assert "Fullmarks:5½" in paper
    assert re.search(r"L3CO2\[4\].*OR.*L3CO2\[4\]", paper)
    assert "66.67" not in paper
    assert "OutcomeCO1CO2Marks1½8" in key


def test_the_sources_compile_alone(built, tmp_path):
    folder = shutil.copytree(built / "tex", tmp_path / "tex")
    subprocess.run([find_engine(), "-interaction=batchmode", "papers-test-key.tex"], cwd=folder, check=True)
    assert "48.66mm" in squeezed(folder / "papers-test-key.pdf")


def build_one(tmp_path, text):
    (tmp_path / "one.yaml").write_text(text, encoding="utf-8")
    return run("build", tmp_path / "one.yaml", "-o", tmp_path / "out", "--jobs", 1)


LONG = " + ".join(f"{index}*alpha_long*(b - {index}*alpha_long)" for index in range(1, 15))
WIDE = f"""\
- given: {{alpha_long: 1234.5 mm, b: 987654 mm}}
  steps:
    - let: x = sqrt(({LONG})/(1 + b/alpha_long))
    - let: a_very_long_name_indeed = max({LONG}, b^2, x^2)*exp(({LONG})/b^2)
    - check: {LONG} >= {LONG} - x^2
    - solve: y^3 + y*({LONG}) = b^3
- question: See https://example.org/{"long" * 40}
  answer: |
    $${" + ".join(["a_1^2"] * 60)}$$

    | {" | ".join(["Heading of some length"] * 5)} |
    |{"---|" * 5}
    | {" | ".join(["Words that have to be wrapped to fit. " * 3] * 5)} |
"""


def test_long_equations_and_tables_stay_inside_the_margins(tmp_path):
    result = build_one(tmp_path, WIDE)
    assert (result.exit_code, result.stderr) == (0, "")


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs a system TeX")
def test_a_system_tex_sets_the_same_words(tmp_path, monkeypatch, built):
    monkeypatch.setenv("WORKINGS_TEX", "pdflatex")
    result = run("build", built.parent.parent / "small/papers/test.yaml", "-o", tmp_path)
    assert (result.exit_code, result.stderr) == (0, "")
    assert squeezed(tmp_path / "test-key.pdf") == squeezed(built / "papers/test-key.pdf")


def test_an_overfull_line_is_reported_against_its_question(tmp_path):
    result = build_one(tmp_path, f"- {{question: A, answer: B}}\n- question: C\n  answer: ${'x' * 200}$\n")
    assert re.match(r".*one\.yaml:2: warning: a line of the question `one-2` is overfull", result.stderr)


def test_a_tex_failure_is_reported_against_its_question(tmp_path):
    (tmp_path / "templates").mkdir()
    broken = "<% import 'parts.tex.j2' as parts %><% for one in book.entries %><< parts.question(one) >>"
    (tmp_path / "templates/single.tex.j2").write_text(
        broken + "<% if loop.index == 2 %>\\oops<% endif %>\n<% endfor %>"
    )
    result = build_one(tmp_path, "- {question: A, answer: B}\n- {question: C, answer: D}\n- {question: E, answer: F}")
    assert result.exit_code == 1
    assert re.fullmatch(r".*one\.yaml:2: TeX cannot set the question `one-2`: Undefined control.*\n", result.stderr)
