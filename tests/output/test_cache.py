"""A cache never serves a stale page, and a cached build is the clean build, byte for byte."""

import os
import re
import shutil
import subprocess
import sys

import pytest
from PIL import Image

import workings
from small_course import edit, write_course
from support import ROOT, pdf_text
from workings.output import press, typesetting
from workings.output.tex import find_engine

MORE = {
    "tables/sizes.csv": "d (mm)\n10\n20\n",
    "basics/d-own.yaml": "given: {a: 12 mm}\nfigure: part.png\nsteps: [let: d = a, {adopt: d, from: sizes}]\n",
}


def contents(folder):
    return {file.relative_to(folder): file.read_bytes() for file in folder.rglob("*") if file.is_file()}


@pytest.fixture(scope="module")
def first_build(tmp_path_factory):
    folder = tmp_path_factory.mktemp("cached")
    write_course(folder / "small", MORE)
    Image.new("L", (40, 30), 128).save(folder / "small/basics/part.png")
    workings.build(folder / "small", folder / "out")
    return folder


@pytest.fixture
def here(first_build, tmp_path):
    return shutil.copytree(first_build, tmp_path / "copy")


@pytest.fixture
def typeset(monkeypatch):
    """The sources that go to TeX."""
    sources, real = [], typesetting.typeset
    monkeypatch.setattr(typesetting, "typeset", lambda *given: sources.append(given[1]) or real(*given))
    return sources


def booklet(here):
    workings.build(here / "small", here / "out", jobs=1)
    return pdf_text(here / "out/small/booklet.pdf").replace(" ", "")


def test_with_nothing_changed_nothing_is_solved_or_set(first_build, monkeypatch):
    monkeypatch.setattr(press, "Press", None)
    assert len(workings.build(first_build / "small", first_build / "out")) == 6


def test_after_edits_a_cached_build_is_the_clean_build(here, tmp_path):
    edit(here / "small/basics/c-shaft.yaml", "950 N*m", "1950 N*m")
    edit(here / "small/basics/a-creep.yaml", "steady load.", "steady load. " + "It takes a long time. " * 200)
    (here / "small/basics/d-own.yaml").unlink()
    assert "taked=70mm" in booklet(here)
    workings.build(here / "small", tmp_path / "clean")
    assert contents(here / "out/small") == contents(tmp_path / "clean/small")


def test_an_edit_that_keeps_a_files_size_and_time_is_seen(here, typeset):
    table = here / "small/tables/sizes.csv"
    before = table.stat()
    edit(table, "20", "15")
    os.utime(table, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert re.search("take.=15mm", booklet(here))
    assert len(typeset) == 3, "the paper and its key do not hold this problem"


def test_a_course_default_is_seen(here):
    edit(here / "small/course.yaml", "semester: 5", "defaults: {shaft: {shaft_sizes: whole-mm}}")
    assert "48.66mm,say49mm" in booklet(here)


def test_a_template_is_seen(here, typeset):
    (here / "small/templates").mkdir()
    (here / "small/templates/booklet.tex.j2").write_text("My own << book.entries | length >> pages")
    assert "Myown4pages" in booklet(here)
    assert len(typeset) == 1


def test_an_image_is_seen(here):
    Image.new("L", (77, 30), 128).save(here / "small/basics/part.png")
    booklet(here)
    assert b"/Width 77" in (here / "out/small/questions.pdf").read_bytes()


def test_the_engine_is_seen(here, tmp_path, monkeypatch, typeset):
    (tmp_path / "tex").write_text(f'#!/bin/sh\nexec "{find_engine()}" "$@"\n')
    (tmp_path / "tex").chmod(0o755)
    monkeypatch.setenv("WORKINGS_TEX", str(tmp_path / "tex"))
    booklet(here)
    assert len(typeset) == 6


def test_the_code_of_a_procedure_or_drawing_and_a_built_in_table_are_seen(here, tmp_path):
    product = tmp_path / "product"
    for part in ("pipeline", "templates"):
        shutil.copytree(ROOT / part, product / part)
    package = product / "pipeline/workings"

    def key():
        script = f"import workings; workings.build({str(here / 'small')!r}, {str(here / 'out')!r})"
        subprocess.run([sys.executable, "-c", script], env=os.environ | {"PYTHONPATH": str(package.parent)}, check=True)
        return pdf_text(here / "out/small/papers/test-key.pdf"), contents(here / "out/small/tex/figures")

    _, figures = key()
    edit(
        package / "subjects/machine_design/rivet/strength.py", "Tearing resistance of the plate", "Rending of the sheet"
    )
    edit(
        package / "subjects/machine_design/shared/tables/shaft-sizes.yaml",
        "citation: the standard shaft sizes",
        "citation: Stock bars",
    )
    edit(package / "drawing/styles.py", "HATCH_GAP = 1.5", "HATCH_GAP = 2.25")
    text, redrawn = key()
    assert "Rending of the sheet" in text
    assert "Stock bars" in text
    assert any(redrawn[name] != figures[name] for name in figures if name in redrawn)


@pytest.mark.parametrize(("last", "passes", "printed"), [("End", 2, "End"), (r"Of \PreviousTotalPages", 3, "Of 3")])
def test_contents_that_add_a_page_cost_a_pass_only_if_the_count_is_printed(
    tmp_path, monkeypatch, last, passes, printed
):
    runs, real = [], typesetting.run_tex
    monkeypatch.setattr(typesetting, "run_tex", lambda *given, **more: runs.append(1) or real(*given, **more))
    source = (
        r"\documentclass{article}\usepackage{lmodern, hyperref, bookmark}\begin{document}"
        r"\pagenumbering{roman}\tableofcontents\clearpage\pagenumbering{arabic}"
        rf"\addtocontents{{toc}}{{A\protect\newpage B}}{last}\clearpage\end{{document}}"
    )
    (tmp_path / "made.pdf").write_bytes(typesetting.typeset(find_engine(), source, {}, None).pdf)
    assert len(runs) == passes
    assert printed in pdf_text(tmp_path / "made.pdf")
    assert "Temporary" not in pdf_text(tmp_path / "made.pdf")
