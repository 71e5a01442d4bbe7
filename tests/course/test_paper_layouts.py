"""A paper's `body`: its numbers, its marks, its faults, and how each format sets it."""

import json
import shutil
import zipfile

import pytest

from small_course import edit, write_course
from support import ROOT, pdf_text, run
from workings.authoring.schema import schema
from workings.errors import SpecError
from workings.papers.draws import Draw
from workings.papers.plan import planned
from workings.spec.course import load

BANK = "".join(f"- {{id: {name}, marks: 4, question: Say {name}., answer: So.}}\n" for name in "abcdefgh")
MODULES = """\
title: Winter examination
full_marks: 12
fields: {Paper code: ME52}
boxes: {USN: 10}
numbering: [Q.1, a., (i)]
columns: {level: BL, programme outcome: POs}
outcomes: {CO1: Explain creep.}
body:
  - heading: Module 1
    either:
      - parts: [{id: a-creep, marks: 3}, {id: b-joint, marks: 7, level: K4, programme_outcome: [PO1, PO3]}]
      - {id: c-shaft, marks: 10}
  - {instruction: Attempt any one., any: 1, marks: 2, parts: [pictured, unanswered]}
"""
MORE = """\
- {id: pictured, question: Name the parts., question_figure: riveted-joint, answer: Plates.}
- {id: unanswered, question: What is a gib?}
"""


@pytest.fixture
def course(tmp_path):
    return write_course(tmp_path / "small", {"bank/all.yaml": BANK, "basics/more.yaml": MORE})


def paper(course, text):
    (course / "papers/test.yaml").write_text(text)
    return course / "papers/test.yaml"


def plan_of(course, body, more=""):
    [loaded] = load(paper(course, f"title: T\n{more}\nbody: {body}"))
    return planned(loaded.papers["test"], loaded, Draw(1))


def words(pdf):
    return " ".join(pdf_text(pdf).split())


@pytest.mark.parametrize(
    ("body", "labels", "full_marks"),
    [
        ("[a, {questions: [b, c]}, {parts: [d]}]", "1, 2, 3, 4(a)", 16),
        ("[{either: [a, b]}, c]", "1, 2, 3", 8),
        ("[{either: [a, b, c], number: same}, d]", "1, 1 OR, 1 OR 2, 2", 8),
        ("[{parts: [a, {parts: [b, {either: [c, d]}]}]}]", "1(a), 1(b)(i), 1(b)(ii), 1(b)(iii)", 12),
        (
            "[{parts: [{number: same, either: [{id: a, marks: 8}, {questions: [b, c]}]}, d]}]",
            "1(a), 1(a) OR, 1(b) OR, 1(c)",
            12,
        ),
        (
            "[{number: same, either: [{parts: [{number: same, either: [a, b]}]}, {parts: [c]}]}]",
            "1(a), 1(a) OR, 1(a) OR 2",
            4,
        ),
        ("[{any: 2, either: [a, b, c]}]", "1, 2, 3", 8),
        ("[{any: 1, questions: [{questions: [a, b]}, {questions: [c, d]}]}]", "1, 2, 3, 4", 8),
        ("[{any: 3, questions: [{questions: [a, b]}, {questions: [c, d]}]}]", "1, 2, 3, 4", 12),
        ("[{any: 2, marks: 3, questions: [a, {draw: 2, from: bank}]}]", "1, 2, 3", 6),
        ("[{any: 2, draw: 3, from: bank}]", "1, 2, 3", 8),
        ("[{either: [{draw: 2, from: bank}]}]", "1, 2", 4),
        ("[{either: [{draw: 2, from: bank}, {draw: 2, from: bank}]}]", "1, 2, 3, 4", 8),
    ],
)
def test_labels_and_what_can_be_attempted(course, body, labels, full_marks):
    plan = plan_of(course, body)
    assert ", ".join(leaf.number.label for leaf in plan.leaves) == labels
    assert plan.full_marks == full_marks
    assert len({one.id for one in plan.questions}) == len(plan.questions)


@pytest.mark.parametrize(
    ("body", "more", "marks"),
    [
        ("[{marks: 7, parts: [a, {id: b, marks: 3}]}]", "", [7, 3]),
        ("[{marks: 13, either: [a, {parts: [b, c]}]}]", "", [13, 6.5, 6.5]),
        ("[{marks: 13, either: [a, {parts: [{id: b, marks: 5}, c]}]}]", "", [13, 5, 8]),
        ("[{marks: 7, questions: [{parts: [a-creep, b-joint]}]}]", "", [2, 5]),
        ("[{marks: 10, questions: [{any: 2, parts: [a, b, c]}]}]", "", [5, 5, 5]),
        ("[{marks: 7, questions: [{parts: [a, b]}]}]", "full_marks: 7", [3.5, 3.5]),
        ("[{marks: 7, questions: [{parts: [a, b]}]}]", "full_marks: 14", [7, 7]),
    ],
)
def test_marks_come_down_from_the_nodes_above(course, body, more, marks):
    assert [leaf.marks for leaf in plan_of(course, body, more).leaves] == marks


@pytest.mark.parametrize(
    ("numbering", "printed"),
    [
        ("[Q.1, a., (i)]", "Q.4 b(ii)"),
        ("[I, (A), 1)]", "IV(B) 2)"),
        ("[Q.No.01]", "Q.No.04(b)(ii)"),
        ("[1, 1.1, 1.1.1]", "4.2.2"),
    ],
)
def test_numbering_changes_what_prints_but_not_the_label(course, numbering, printed):
    last = plan_of(course, "[a, b, c, {parts: [d, {parts: [e, f]}]}]", f"numbering: {numbering}").leaves[-1]
    assert (last.number.printed, last.number.label) == (printed, "4(b)(ii)")


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        ("marks: 10}", "marks: 9}", 10, "these carry 10 and 9"),
        ("full_marks: 12", "full_marks: 14", 2, "can attempt 12 (10 + 2)"),
        ("any: 1", "any: 3", 13, "more than the 2"),
        ("id: c-shaft", "id: c-shat", 12, "Did you mean `c-shaft`"),
        ("id: c-shaft", "id: a-creep", 12, "twice"),
        ("marks: 2, parts", "parts", 13, "`pictured` has no marks"),
        ("heading: Module 1", "headng: Module 1", 9, "Did you mean `heading`"),
        ("heading: Module 1", "id: a", 9, "`id` and `either` together"),
        ("      - {id: c-shaft, marks: 10}\n", "", 9, "two or more"),
        ("any: 1", "number: same", 13, "beside `either`"),
        ("id: c-shaft", "draw: 1", 12, "`draw` and `from` go together"),
        ("Attempt any one.", "$\\foo$", 13, "foo"),
        ("a., (i)]", "b.]", 5, "no sample of numbering"),
        ("USN: 10", "USN: 0", 4, "1 to 20 boxes"),
        ("level: BL", "bloom: BL", 6, "no column `bloom`"),
        ("full_marks: 12", "sections: [{questions: [a]}]", 1, "not both"),
        ("[pictured, unanswered]", "[{parts: [{parts: [{parts: [a]}]}]}]", 13, "at most 4 levels"),
    ],
)
def test_a_mistake_is_refused_at_its_line(course, old, new, line, message):
    edit(paper(course, MODULES), old, new)
    result = run("check", course)
    assert result.exit_code == 1
    assert f"test.yaml:{line}:" in result.stderr
    assert message in result.stderr


def test_parts_that_cannot_share_their_marks_are_refused(course):
    with pytest.raises(SpecError, match="cannot share equally"):
        plan_of(course, "[{marks: 10, questions: [{parts: [a, b, c]}]}]")
    with pytest.raises(SpecError, match="carries 10 marks, but its parts come to 8"):
        plan_of(course, "[{marks: 10, questions: [{parts: [{id: a, marks: 3}, {id: b, marks: 5}]}]}]")


def test_each_format_sets_the_layout(course, tmp_path):
    path = paper(course, MODULES)
    result = run("build", path, "-o", tmp_path, "--jobs", 1)
    assert (result.exit_code, result.stderr) == (0, "")
    assert run("export", "html", path, "-o", tmp_path / "site").exit_code == 0
    assert run("export", "docx", path, "-o", tmp_path / "t.docx").exit_code == 0
    pdf, html = words(tmp_path / "test.pdf"), (tmp_path / "site/index.html").read_text(encoding="utf-8")
    word = zipfile.ZipFile(tmp_path / "t.docx").read("word/document.xml").decode()
    shown = [
        "USN",
        "ME52",
        "Module 1",
        "Q.2",
        "OR",
        "K4",
        "PO1, PO3",
        "Attempt any one.",
        "Fig. Q.3 a",
        "Explain creep.",
    ]
    for text in (pdf, html, word):
        assert [one for one in shown if one not in text] == []
        assert "Answer all" not in text
        assert "Roll no" not in text
    assert "BL POs Marks" in pdf
    assert "no answer yet" in words(tmp_path / "test-key.pdf")
    assert "no answer yet" not in pdf


def test_a_questions_own_parts_go_on_from_its_number(course, tmp_path):
    parts = "[{question: Say why., marks: 1, answer: So.}, {question: Say how., marks: 3, answer: Thus.}]"
    (course / "bank/in-parts.yaml").write_text(f"question: A pin shears.\nparts: {parts}")
    path = paper(course, "title: T\nbody: [{parts: [a, {number: same, either: [b, in-parts]}]}]")
    whole = json.loads(run("solve", path, "--json").stdout)["questions"][-1]
    assert [part["label"] for part in whole["parts"]] == ["1(b)(i) OR", "1(b)(ii) OR"]
    assert run("build", path, "-o", tmp_path, "--jobs", 1).exit_code == 0
    assert "(ii) Say how. [3]" in words(tmp_path / "test.pdf")
    assert "(ii) Thus." in words(tmp_path / "test-scheme.pdf")


def test_the_schema_has_a_body_of_nodes_within_nodes():
    parts, node = schema()["$defs"], {"$ref": "#/$defs/Node"}
    assert parts["Paper"]["properties"]["body"]["items"] == node
    assert [parts["Node"]["properties"][key]["items"] for key in ("parts", "questions", "either")] == [node] * 3
    assert "string" in parts["Node"]["type"]


def test_a_fresh_paper_never_has_the_written_numbers(course, tmp_path):
    edit(course / "basics/c-shaft.yaml", "200 to 4000 N*m step 10", "[0.95 kN*m, 950 N*m, 730 N*m]")
    for seed in range(6):
        path = paper(course, f"title: T\nfresh: true\nseed: {seed}\nbody: [c-shaft]")
        [solved] = json.loads(run("solve", path, "--json").stdout)["questions"]
        assert solved["values"]["T"]["value"] == 730_000
    run("build", path, "-o", tmp_path, "--jobs", 1)
    run("export", "html", path, "-o", tmp_path / "site")
    assert "730" in words(tmp_path / "test.pdf")
    assert "730" in (tmp_path / "site/index.html").read_text(encoding="utf-8")
    edit(course / "basics/c-shaft.yaml", ", 730 N*m", "")
    assert "the paper is `fresh`" in run("check", course).stderr


def test_an_own_template_that_knows_only_sections_gives_way_and_says_so(course, tmp_path):
    shutil.copytree(ROOT / "tests/release1/templates", course / "templates")
    result = run("build", paper(course, MODULES), "-o", tmp_path, "--jobs", 1)
    assert result.exit_code == 0
    assert "test.yaml:8: warning: the course's own `paper.tex.j2` lays out `sections`" in result.stderr
    assert "own `heading.tex.j2` does not print this paper's `fields` and `boxes`" in result.stderr
    assert "Module 1 Q.1" in words(tmp_path / "test.pdf")
