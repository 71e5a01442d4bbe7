import io
import zipfile

import pytest
from PIL import Image
from pypdf import PdfReader

from support import pdf_text, run
from workings.formats.latex.documents import Document
from workings.output import tex
from workings.output.other_scripts import fitted, why_unprintable
from workings.output.typesetting import typeset
from workings.prose.characters import is_printable, text_latex

needs_xetex = pytest.mark.skipif(bool(why_unprintable("कத")), reason="XeLaTeX or the Noto fonts are not installed")
# The eyelash ra of Marathi needs its zero-width joiner.
HINDI, TAMIL = "दर्\u200dया", "தண்டு"
COURSE = {
    "course.yaml": "title: Trial",
    "bars/rod.yaml": f"""# एक टिप्पणी
marks: 2
question: |
  A rod carries {{{{ P }}}}, and costs ₹40.
  {HINDI} **प्रतिबल** *भार*
  {TAMIL} **சாவி**
figure: rod.png
given: {{P: 10 kN, A: 50 mm^2}}
steps: [{{let: sigma = P/A}}]
""",
    "bars/key.yaml": "marks: 6\nuse: key.design\ngiven: {d: 50 mm, tau: 42 MPa, sigma_c: 70 MPa}",
    "papers/both.yaml": "title: Quiz\nsections: [{questions: [rod, key]}]",
    "papers/english.yaml": "title: Quiz\nsections: [{questions: [key]}]",
    "class.csv": "Roll,Name\n21ME01,आशा राव\n21ME02,Ravi",
}


@pytest.fixture
def course(tmp_path):
    for name, text in COURSE.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text, encoding="utf-8")
    Image.new("L", (77, 30), 128).save(tmp_path / "bars/rod.png")
    return tmp_path


def fonts(path):
    pages = PdfReader(path).pages
    return {
        font.get_object()["/BaseFont"].split("+")[-1] for one in pages for font in one["/Resources"]["/Font"].values()
    }


def has_font(path, name):
    return any(font.startswith(name) for font in fonts(path))


@needs_xetex
def test_a_bilingual_paper_is_set_in_noto_and_its_bytes_are_stable(course):
    for out in ("one", "two"):
        result = run("build", course / "papers/both.yaml", "-o", course / "output" / out, "--jobs", 1)
        assert (result.exit_code, result.stderr) == (0, "")
    for face in ("Devanagari-Regular", "Devanagari-Bold", "Tamil-Regular", "Tamil-Bold"):
        assert has_font(course / "output/one/both.pdf", f"NotoSerif{face}")
    assert b"/Width 77" in (course / "output/one/both.pdf").read_bytes()
    assert "A rod carries" in pdf_text(course / "output/one/both.pdf")
    for file in (course / "output/one").glob("*.pdf"):
        assert file.read_bytes() == (course / "output/two" / file.name).read_bytes()


@needs_xetex
def test_a_students_name_is_printed_in_its_own_script(course):
    result = run("paper", course / "papers/english.yaml", "--roster", course / "class.csv", "-o", course / "output")
    assert result.exit_code == 0 and "warning" not in result.stderr
    assert any("Devanagari" in font for font in fonts(course / "output/students/21ME01.pdf"))


@pytest.mark.parametrize(("variable", "words"), [("WORKINGS_XETEX", "XeLaTeX"), ("WORKINGS_FONTS", "Noto Sans Tamil")])
def test_without_them_prose_is_an_error_that_says_what_to_install(course, monkeypatch, variable, words):
    monkeypatch.setenv(variable, str(course / "absent"))
    for command in (["check"], ["build", "-o", course / "output", "--jobs", 1]):
        result = run(*command, course / "bars/rod.yaml")
        hindi, tamil = result.stderr.splitlines()[-2:]
        assert result.exit_code == 1
        assert "rod.yaml:5: Devanagari" in hindi and "rod.yaml:6: Tamil" in tamil
        assert words in tamil.split("Install")[1] and "texlive-xetex fonts-noto-core" in tamil


def test_without_them_other_papers_print_and_a_name_gives_way_to_the_roll_number(course, monkeypatch):
    monkeypatch.setenv("WORKINGS_XETEX", "absent")
    result = run("paper", course / "papers/english.yaml", "--roster", course / "class.csv", "-o", course / "output")
    assert "class.csv:2: warning: the paper of `आशा राव` bears the roll number" in result.stderr
    assert "21ME01" in pdf_text(course / "output/students/21ME01.pdf")


def test_the_other_formats_take_any_script_with_its_joiners(course, monkeypatch):
    monkeypatch.setenv("WORKINGS_XETEX", "absent")
    rod, out = course / "bars/rod.yaml", course / "output"
    rod.write_text(COURSE["bars/rod.yaml"].replace("**சாவி**", r"应力 $x_{\text{भार}}$"), encoding="utf-8")
    assert run("export", "html", rod, "-o", out / "site").exit_code == 0
    assert run("export", "moodle", rod, "-o", out / "bank.xml").exit_code == 0
    texts = [run("solve", rod).stdout, (out / "bank.xml").read_text(encoding="utf-8")]
    texts.append("".join(page.read_text(encoding="utf-8") for page in out.rglob("*.html")))
    assert all(word in text for text in texts for word in (HINDI, TAMIL, "应力"))
    assert "rod.yaml:6: the PDF fonts have no `应`" in run("check", rod).stderr
    pytest.importorskip("pypandoc")
    assert run("export", "docx", rod, "-o", out / "rod.docx").exit_code == 0
    assert HINDI in zipfile.ZipFile(out / "rod.docx").read("word/document.xml").decode()


def set_by_xetex(body):
    source = f"\\documentclass{{article}}\\usepackage[T1]{{fontenc}}\\usepackage{{lmodern}}\\begin{{document}}क {body}"
    ready = fitted(Document("trial", source + "\\end{document}"))
    files = {name: file.read_bytes() for name, file in ready.fonts.items()}
    return typeset(tex.find_xetex(), ready.document.source, files, None, True)


@needs_xetex
def test_every_latin_letter_and_sign_survives_beside_an_indian_script():
    signs = [sign for sign in map(chr, range(0x21, 0x2C00)) if is_printable(sign) and sign not in "₹∴∵"]
    latex = text_latex(" ".join(signs))
    done = set_by_xetex(f"\\tracinglostchars=3 {latex} \\sffamily\\bfseries {latex}")
    assert done.error is None
    assert "ß" in PdfReader(io.BytesIO(done.pdf)).pages[0].extract_text()


@needs_xetex
def test_xetex_runs_no_program_and_touches_no_file_outside_its_folder(tmp_path):
    private = tmp_path / "private.tex"
    private.write_text("private")
    assert set_by_xetex(f"\\immediate\\write18{{touch {tmp_path}/made}}").error is None
    assert set_by_xetex(f"\\input{{{private}}}").error
    assert set_by_xetex(f"\\immediate\\openout5={tmp_path}/made.tex ").error
    assert "is not allowed" in set_by_xetex(f"\\special{{pdf:fstream @file ({private})}}").error.message
    assert list(tmp_path.iterdir()) == [private]
