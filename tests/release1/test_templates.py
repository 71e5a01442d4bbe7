"""A course may hold its own copy of any of release 1's templates, or of all of them."""

import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from zipfile import ZipFile

import pytest
from jinja2 import FileSystemLoader

import workings
from support import pdf_text, run
from workings.output import typesetting

HERE = Path(__file__).parent
FROZEN = HERE / "templates"
LATEX, HTML, WORD = (
    sorted(f"{kind}/{file.name}" for file in (FROZEN / kind).iterdir()) for kind in ("latex", "html", "word")
)
PREAMBLE, PARTS = "latex/preamble.tex.j2", "latex/parts.tex.j2"
TYPESET = {
    "all": LATEX + HTML + WORD,
    "preamble": [PREAMBLE],
    "parts": [PARTS],
    "papers": ["latex/paper.tex.j2", "latex/paper-key.tex.j2", "latex/heading.tex.j2"],
    "all but preamble and parts": [name for name in LATEX if name not in (PREAMBLE, PARTS)],
}
# The page that lists several courses belongs to none of them.
NOT_A_COURSES_OWN = {"html/courses.html.j2"}


def course_with(folder, names):
    course = shutil.copytree(HERE / "tiny", folder / "tiny")
    for name in names:
        (course / "templates" / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(FROZEN / name, course / "templates" / name)
    return course


def built(course):
    """The course's PDFs by name, and that of one file alone."""
    with ThreadPoolExecutor(1) as executor:
        files = workings.build(course, course.parent / "out", executor=executor)
        files += workings.build(course / "basics" / "questions.yaml", course.parent / "single", executor=executor)
    return {file.relative_to(course.parent).as_posix(): file for file in files}


@pytest.fixture
def loaded(monkeypatch, tmp_path):
    """The course's own templates that were read, since a copy that is passed over would prove nothing."""
    names, get_source, own = set(), FileSystemLoader.get_source, tmp_path / "tiny" / "templates"

    def noting(*arguments):
        source = get_source(*arguments)
        if Path(source[1]).is_relative_to(own):
            names.add(Path(source[1]).relative_to(own).as_posix())
        return source

    monkeypatch.setattr(FileSystemLoader, "get_source", noting)
    return names


@pytest.mark.filterwarnings("ignore:.*not safe")
@pytest.mark.parametrize("case", TYPESET)
def test_the_course_is_typeset(case, tmp_path):
    files = built(course_with(tmp_path, TYPESET[case]))
    for name in ("out/tiny/booklet", "out/tiny/answer-key", "out/tiny/papers/test-key", "single/questions"):
        text = pdf_text(files[f"{name}.pdf"])
        assert all(words in text for words in ("What is creep?", "steady", "The shaft is solid", "48.66")), name
    for name in ("out/tiny/questions", "out/tiny/papers/test"):
        text = pdf_text(files[f"{name}.pdf"])
        assert "What is creep?" in text and "Find its diameter" in text and "48.66" not in text, name


@pytest.mark.filterwarnings("ignore:.*not safe")
@pytest.mark.parametrize("name", LATEX)
def test_one_latex_template_is_filled_beside_todays_others(name, tmp_path, loaded, monkeypatch):
    monkeypatch.setattr(typesetting, "typeset", lambda *_, **__: typesetting.Typeset(b"%PDF"))
    monkeypatch.setattr(typesetting, "drawn", lambda *_, **__: b"%PDF")
    built(course_with(tmp_path, [name]))
    assert loaded == {name}
    assert "48.66" in (tmp_path / "out/tiny/tex/booklet.tex").read_text(encoding="utf-8")


def exported(kind, path, out, *options):
    done = run("export", kind, path, "-o", out, *options)
    assert done.exit_code == 0, done.output
    files = out.glob("*.html") if out.is_dir() else [out]
    return b"".join(file.read_bytes() for file in files)


@pytest.mark.parametrize("names", [HTML, *([name] for name in HTML)], ids=["all", *HTML])
def test_the_course_is_exported(names, tmp_path, loaded):
    course = course_with(tmp_path, names)
    if any("moodle" in name for name in names):
        assert b"48.66" in exported("moodle", course, tmp_path / "bank.xml")
    if any("moodle" not in name for name in names):
        assert b"48.66" in exported("html", course, tmp_path / "site")
        assert b"48.66" in exported("html", course / "papers" / "test.yaml", tmp_path / "paper", "--key")
    assert loaded == set(names) - NOT_A_COURSES_OWN


def test_the_course_goes_to_word(tmp_path):
    course = course_with(tmp_path, TYPESET["all"])
    exported("docx", course / "papers" / "test.yaml", tmp_path / "key.docx", "--key")
    with ZipFile(tmp_path / "key.docx") as document:
        assert b"48.66" in document.read("word/document.xml")
