import os
import shutil
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from pypdf import PdfWriter

import workings
from small_course import edit, write_course
from support import pdf_text, run
from workings.output import tex
from workings.output.typesetting import typeset


def pdfs(folder):
    return {file.relative_to(folder): file.read_bytes() for file in folder.rglob("*.pdf")}


@pytest.fixture(scope="module")
def first_build(tmp_path_factory):
    folder = tmp_path_factory.mktemp("kept")
    with ThreadPoolExecutor(2) as pool:
        workings.build(write_course(folder / "small"), folder / "out", executor=pool)
    return folder


@pytest.fixture
def here(first_build, tmp_path):
    return shutil.copytree(first_build, tmp_path / "with späce")


def start_build(here, **environment):
    command = [
        sys.executable,
        "-c",
        "from workings.cli import main; main()",
        "build",
        here / "small",
        "-o",
        here / "out",
    ]
    return subprocess.Popen([*command, "--jobs", "2"], env=os.environ | environment, stdout=subprocess.DEVNULL)


@pytest.mark.parametrize("fault", [{"basics/c-shaft.yaml": "use: nothing"}, {"templates/paper.tex.j2": "\\oops"}])
def test_a_failed_build_leaves_the_last_good_pdfs(here, fault):
    before = pdfs(here / "out")
    write_course(here / "small", {"basics/a-creep.yaml": "question: New\nanswer: New\n", **fault})
    assert run("build", here / "small", "-o", here / "out").exit_code == 1
    assert pdfs(here / "out") == before


def test_a_killed_build_leaves_the_last_good_pdfs_and_the_next_recovers(here, tmp_path):
    before = pdfs(here / "out")
    edit(here / "small/basics/a-creep.yaml", "slow strain", "gradual strain")
    (tmp_path / "tex").write_text(f'#!/bin/sh\ntouch "{tmp_path}/started"\nsleep 5\n')
    (tmp_path / "tex").chmod(0o755)
    build = start_build(here, WORKINGS_TEX=str(tmp_path / "tex"))
    while build.poll() is None and not (tmp_path / "started").exists():
        time.sleep(0.02)
    build.kill()
    assert build.wait() == -signal.SIGKILL
    assert pdfs(here / "out") == before
    workings.build(here / "small", here / "out")
    assert "gradual strain" in pdf_text(here / "out/small/booklet.pdf")


def test_a_damaged_cache_and_damaged_output_are_made_good(here):
    before = pdfs(here / "out")
    for file in (here / "out/.workings-cache").rglob("*"):
        if file.is_file():
            file.write_bytes(file.read_bytes()[:-9])
    (here / "out/small/booklet.pdf").write_bytes(b"%PDF")
    workings.build(here / "small", here / "out")
    assert pdfs(here / "out") == before


def test_two_builds_at_once_give_the_same_files_as_one(here):
    before = pdfs(here / "out")
    shutil.rmtree(here / "out")
    assert [build.wait() for build in [start_build(here), start_build(here)]] == [0, 0]
    assert pdfs(here / "out") == before


def test_only_files_that_it_wrote_and_nobody_changed_are_deleted(here):
    papers = here / "out/small/papers"
    (papers / "mine.pdf").write_text("mine")
    (papers / "test-key.pdf").write_text("with my notes on it")
    (here / "small/papers/test.yaml").unlink()
    workings.build(here / "small", here / "out")
    assert sorted(file.name for file in papers.iterdir()) == ["mine.pdf", "test-key.pdf"]


def test_an_input_is_never_overwritten(tmp_path):
    (tmp_path / "part.yaml").write_text("question: Q\nanswer: A\nfigure: part.pdf\n")
    writer = PdfWriter()
    writer.add_blank_page(50, 50)
    writer.write(tmp_path / "part.pdf")
    before = (tmp_path / "part.pdf").read_bytes()
    assert "would be overwritten" in run("build", tmp_path / "part.yaml", "-o", tmp_path).stderr
    assert (tmp_path / "part.pdf").read_bytes() == before


def tex_error(folder, body):
    (folder / "work").mkdir(exist_ok=True)
    source = folder / "work/document.tex"
    source.write_text(f"\\documentclass{{article}}\\usepackage{{lmodern}}\\begin{{document}}x{body}\\end{{document}}")
    return tex.run_tex(tex.find_engine(), source).error


def test_tex_runs_no_program_and_touches_no_file_outside_its_folder(tmp_path):
    (tmp_path / "private.tex").write_text("private")
    assert tex_error(tmp_path, "\\immediate\\write18{touch made}") is None
    assert tex_error(tmp_path, "\\input{../private}")
    assert tex_error(tmp_path, f"\\input{{{tmp_path}/private}}")
    assert tex_error(tmp_path, "\\immediate\\openout5=../made.tex")
    assert not list(tmp_path.rglob("made*"))


def test_tex_is_stopped_at_its_time_limit(tmp_path, monkeypatch):
    monkeypatch.setattr(tex, "SECONDS_ALLOWED", 1)
    assert "time limit" in tex_error(tmp_path, "\\def\\again{\\again}\\again").message


SOUND = "\\documentclass{article}\\usepackage{lmodern}\\begin{document}x\\end{document}"


@pytest.fixture
def embedded():
    return tex._embedded() or pytest.skip("the embedded TeX does not run here")


@pytest.mark.skipif(os.name == "nt", reason="links need special rights")
def test_the_embedded_tex_runs_from_a_folder_of_any_name(tmp_path, monkeypatch, embedded):
    root = tmp_path / "José; Mech, 2026 {$a}!" / "TinyTeX"
    program = root / embedded.relative_to(embedded.parents[2])
    program.parent.mkdir(parents=True)
    shutil.copy(embedded, program)
    for tree in ("texmf-dist", "texmf-var"):
        (root / tree).symlink_to(embedded.parents[2] / tree)
    usual = typeset(embedded, SOUND, {}, None).pdf
    monkeypatch.setattr(tex, "_embedded", lambda: program)
    assert typeset(program, SOUND, {}, None).pdf == usual != b""


def test_the_users_own_tex_settings_change_nothing(tmp_path, monkeypatch, embedded):
    usual = typeset(embedded, SOUND, {}, None).pdf
    (tmp_path / "texmf/tex/latex").mkdir(parents=True)
    (tmp_path / "texmf/tex/latex/article.cls").write_text("\\broken")
    for name in ("HOME", "TEXMFCNF", "TEXMF_OUTPUT_DIRECTORY", "TEXFORMATS", "TEXMFDIST", "TEXINPUTS_pdflatex"):
        monkeypatch.setenv(name, str(tmp_path))
    assert typeset(embedded, SOUND, {}, None).pdf == usual != b""


@pytest.mark.skipif(os.name == "nt", reason="the stand-in for TeX is a shell script")
@pytest.mark.parametrize(
    ("script", "words"),
    [
        ("echo 'I cannot find the format file'; exit 1", "cannot find the format file"),
        ("kill -9 $$", "signal 9"),
        ("echo '! LaTeX Error: File geometry.sty not found.' > document.log; exit 1", "geometry.sty not found"),
    ],
)
def test_a_broken_tex_is_one_fault_and_no_specs(tmp_path, monkeypatch, script, words):
    (tmp_path / "tex").write_text(f"#!/bin/sh\n{script}\n")
    (tmp_path / "tex").chmod(0o755)
    (tmp_path / "q.yaml").write_text("question: Q\nanswer: A\n")
    monkeypatch.setenv("WORKINGS_TEX", str(tmp_path / "tex"))
    said = run("build", tmp_path / "q.yaml", "-o", tmp_path / "out", "--jobs", 1).stderr
    assert said.startswith("TeX itself has failed") and words in said and "q.yaml" not in said


def test_a_missing_engine_says_what_to_do(here, monkeypatch):
    monkeypatch.setenv("WORKINGS_TEX", "no-such-tex")
    assert "WORKINGS_TEX names `no-such-tex`" in run("build", here / "small", "-o", here / "out").stderr
