import json
import math
import sys
import zipfile
from xml.etree.ElementTree import fromstring

import pytest

from exports.samples import FOREIGN, SHAFT, course, every_command, export, refusal, write
from support import run
from workings.formats.word.equations import equation_lines
from workings.prose.blocks import Maths

pytest.importorskip("pypandoc")

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"


def part(file, name="document"):
    with zipfile.ZipFile(file) as archive:
        return fromstring(archive.read(f"word/{name}.xml"))


def words(element):
    runs = (one.text or "" for one in element.iter() if one.tag in (f"{W}t", f"{M}t"))
    return " ".join("".join(runs).split())


def test_a_course_has_native_equations_tables_and_figures(tmp_path):
    file = export("docx", course(tmp_path / "c"), tmp_path / "c.docx")
    body = part(file)
    assert FOREIGN in words(body) and "<i> & 5% é" in words(body)
    assert f"{60 * 20_000 / (2 * math.pi * 200):.1f} N·m" in words(body)
    assert "60×20 000" in [words(above) for above in body.iter(f"{M}num")]
    assert [words(degree) for degree in body.iter(f"{M}deg")] == ["3", "3"]
    assert ["Saddle", "friction"] in [[words(cell) for cell in row.iter(f"{W}tc")] for row in body.iter(f"{W}tr")]
    assert "Purpose" not in words(body)
    with zipfile.ZipFile(file) as archive:
        assert [archive.read(name)[:4] for name in archive.namelist() if "media/" in name] == [b"\x89PNG"]
        assert b"footer1.xml" in archive.read("[Content_Types].xml")
    used = {one.get(f"{W}val") for one in body.iter() if one.tag in (f"{W}pStyle", f"{W}rStyle", f"{W}tblStyle")}
    assert used <= {style.get(f"{W}styleId") for style in part(file, "styles")}


def test_a_paper_has_no_answers_and_its_key_has_the_same_numbers(tmp_path):
    spec = course(tmp_path / "c") / "papers" / "test.yaml"
    paper = words(part(export("docx", spec, tmp_path / "p.docx", "--set", "B", "--seed", 4)))
    key = part(export("docx", spec, tmp_path / "k.docx", "--set", "B", "--seed", 4, "--key"))
    solved = run("solve", spec, "--set", "B", "--seed", 4, "--id", "shaft", "--json")
    values = json.loads(solved.stdout)["questions"][0]["values"]
    asked = f"carries {values['P']['value'] / 1000:g} kW at {values['N']['value']:g} rpm"
    for line in (asked, "Set B", "Full marks: 11", "CO3"):
        assert line in paper and line in words(key)
    assert all(line in paper for line in ("Answer neatly.", "OR", "[8]", "Roll no."))
    assert "Torque" not in paper and "friction" not in paper and "Purpose" in words(key)
    labels = [words(one) for one in key.iter(f"{W}r") if one.find(f".//{W}rStyle[@{W}val='Label']") is not None]
    assert sum(float(label.replace("½", ".5")) for label in labels if label and not label.isalpha()) == 3 + 3 + 8


def test_every_allowed_command_becomes_an_equation(tmp_path):
    lines = every_command()
    spec = write(tmp_path / "q.yaml", "".join(f"- {{question: Why, answer: '$${line}$$'}}\n" for line in lines))
    body = part(export("docx", spec, tmp_path / "q.docx"))
    assert len(list(body.iter(f"{M}oMath"))) == len(lines)
    assert "\\" not in words(body)


@pytest.mark.parametrize(
    ("latex", "written"),
    [
        ("(a + (b))^{2}", r"\left(a + \left(b\right)\right)^{2}"),
        (r"\sqrt[3]{\biggl(a\biggr)}", r"\sqrt[3]{\left(a\right)}"),
        (r"\frac{(a}{b)} \text{(c)}", r"\frac{\text{(}a}{b\text{)}} \text{(c)}"),
        (r"5\ \mathrm{N/mm^{2}}", r"5\ {\text{N/mm}^{2}}"),
    ],
)
def test_brackets_are_paired_and_units_are_text(latex, written):
    assert equation_lines(Maths(latex), 60) == [written]


def test_a_long_line_breaks_outside_brackets_and_numbers():
    line = r"(1111 + 2222)^{2} + (3333 + 4444)^{2} - 5.555 \times 10^{6}"
    assert equation_lines(Maths(line), 25) == [
        r"\left(1111 + 2222\right)^{2}",
        "\\text{\u200b}" + r"+ \left(3333 + 4444\right)^{2}",
        r"- 5.555 \times 10^{6}",
    ]


def test_without_pandoc_the_error_names_the_extra(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "pypandoc", None)
    assert "pypandoc-binary" in refusal("docx", write(tmp_path / "q.yaml", SHAFT), tmp_path / "q.docx")
    assert not (tmp_path / "q.docx").exists()


def test_equations_and_settings_follow_the_schema(tmp_path):
    maths = r"$a \text{ and } \textbf{b} \begin{pmatrix} 1 & 2 \end{pmatrix}$"
    file = export("docx", write(tmp_path / "q.yaml", f"question: '{maths}'\nanswer: So."), tmp_path / "q.docx")
    body = part(file)
    normal = [run for run in body.iter(f"{M}r") if run.find(f"{M}rPr/{M}nor") is not None]
    assert [(words(run), len(run.find(f"{M}rPr")), run.find(f"{W}rPr/{W}b") is not None) for run in normal] == [
        ("and", 1, False),
        ("b", 1, True),
    ]
    assert {tuple(one.tag for one in column) for column in body.iter(f"{M}mcPr")} == {(f"{M}count", f"{M}mcJc")}
    assert {text.get("{http://www.w3.org/XML/1998/namespace}space") for text in body.iter(f"{M}t")} == {"preserve"}
    settings = part(file, "settings")
    (mode,) = settings.findall(f"{W}compat/{W}compatSetting")
    assert (mode.get(f"{W}name"), mode.get(f"{W}val")) == ("compatibilityMode", "15")
    order = [one.tag for one in settings]
    assert order.index(f"{W}characterSpacingControl") < order.index(f"{W}compat") < order.index(f"{W}themeFontLang")


def test_a_lettered_list_is_words_own(tmp_path):
    spec = write(tmp_path / "q.yaml", "question: |\n  Define\n  (i) stress\n  (ii) strain\nanswer: So.")
    levels = part(export("docx", spec, tmp_path / "q.docx"), "numbering").findall(f".//{W}lvl[@{W}ilvl='0']")
    styles = [(one.find(f"{W}numFmt").get(f"{W}val"), one.find(f"{W}lvlText").get(f"{W}val")) for one in levels]
    assert ("lowerRoman", "(%1)") in styles
