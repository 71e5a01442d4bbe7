import csv
import json

import pytest

from small_course import edit, write_course
from support import pdf_pages, pdf_text, run
from workings.papers.draws import Draw
from workings.papers.plan import planned
from workings.spec.course import load

ROSTER = "Roll No.,Name\n007,=SUM(A1) & 50% \\input{x}\n21/ME/02,José ../Rao\n21-ME-02,Jose Rao\n"


@pytest.fixture
def course(tmp_path):
    return write_course(tmp_path / "small")


def answers(folder):
    with (folder / "answers.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def solved_for(course, *options):
    questions = json.loads(run("solve", course / "papers/test.yaml", "--json", *options).stdout)["questions"]
    return {one["id"]: {name: value["value"] for name, value in one["values"].items()} for one in questions}


def test_each_set_has_its_own_numbers_in_paper_key_and_answers(course, tmp_path):
    result = run("paper", course / "papers/test.yaml", "--sets", 2, "--seed", 5, "-o", tmp_path / "out")
    assert (result.exit_code, result.stderr) == (0, "")
    torques = set()
    for name in "AB":
        right = solved_for(course, "--set", name.lower(), "--seed", 5)
        paper, key = (pdf_text(tmp_path / f"out/test-{name}{end}.pdf").replace(" ", "") for end in ("", "-key"))
        assert f"Set{name}" in paper
        assert f"carries{right['c-shaft']['T'] / 1000:g}N" in paper
        assert f"η={right['b-joint']['eta']:g}%" in key
        rows = [row for row in answers(tmp_path / "out") if row["roll"] == name]
        assert [float(row["value"]) for row in rows] == [right["b-joint"]["eta"], right["c-shaft"]["d"]]
        torques.add(right["c-shaft"]["T"])
    assert len(torques) == 2


def test_each_student_gets_a_named_paper_on_a_fresh_sheet(course, tmp_path):
    (tmp_path / "class.csv").write_text(ROSTER, encoding="utf-8")
    out = tmp_path / "out"
    result = run("paper", course / "papers/test.yaml", "--roster", tmp_path / "class.csv", "-o", out)
    assert (result.exit_code, "warning" in result.stderr) == (0, False)
    stems = ["007-SUM-A1-50-input-x", "21-ME-02-Jose-Rao", "21-ME-02-Jose-Rao-2"]
    assert {file.stem for file in (out / "students").iterdir()} == {
        stem + end for stem in stems for end in ("", "-key", "-scheme")
    }
    [first] = pdf_pages(out / "students" / f"{stems[0]}.pdf")
    assert "=SUM(A1) & 50% \\input{x}" in first
    assert "Rao" not in pdf_text(out / "students" / f"{stems[0]}-key.pdf")
    for name in ("test-all.pdf", "test-all-keys.pdf"):
        starts = [index for index, page in enumerate(pdf_pages(out / name)) if "Full marks" in page]
        assert [index % 2 for index in starts] == [0, 0, 0]
    rows = answers(out)
    assert list(rows[0]) == ["roll", "name", "question", "result", "value", "unit"]
    assert (rows[0]["roll"], rows[0]["name"][:5]) == ("007", "'=SUM")
    assert float(rows[2]["value"]) == solved_for(course, "--roll", "21/ME/02")["b-joint"]["eta"]


def plan_of(course, sections, draw=None):
    (course / "papers/test.yaml").write_text(f"title: T\nsections:\n{sections}")
    [loaded] = load(course)
    return planned(loaded.papers["test"], loaded, draw)


def test_full_marks_count_only_what_can_be_attempted(course):
    assert plan_of(course, "- {any: 2, questions: [a-creep, b-joint, c-shaft]}").full_marks == 10
    assert plan_of(course, "- {any: 2, marks: 2.5, questions: [a-creep, b-joint, c-shaft]}").full_marks == 5
    assert plan_of(course, "- questions: [a-creep, {either: [b-joint, c-shaft]}]").full_marks == 7


def test_draw_picks_by_seed_and_never_repeats_a_question(course):
    def drawn(sections, seed):
        return tuple(one.id for one in plan_of(course, sections, Draw(seed)).questions)

    by_marks = "- {marks: 5, questions: [{draw: 1, from: basics}]}"
    assert {drawn(by_marks, seed) for seed in range(12)} == {("b-joint",), ("c-shaft",)}
    assert sorted(drawn("- questions: [{draw: 2, from: basics}, b-joint]", 1)) == ["a-creep", "b-joint", "c-shaft"]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("[a-creep]", "[a-crep]", "Did you mean `a-creep`"),
        ("[a-creep]", "[a-creep, b-joint]", "twice"),
        ("marks: 1.5", "any: 2", "more than the 1"),
        ("[a-creep]", "[{draw: 3, from: basics}]", "only 1"),
    ],
)
def test_a_faulty_paper_is_refused_at_its_line(course, old, new, words):
    edit(course / "papers/test.yaml", old, new)
    result = run("check", course)
    assert result.exit_code == 1
    assert words in result.stderr
    assert "test.yaml:6" in result.stderr or "test.yaml:7" in result.stderr
