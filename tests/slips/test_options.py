"""Multiple choice: every format gives the same options, and the same right letter."""

import csv
import io
import json
import shutil
import zipfile
from math import pi
from xml.etree import ElementTree

import pytest

import workings
from support import COURSE, ROOT, pdf_text, refusal, run, solve_text
from workings.course.sittings import answers_csv, for_sets
from workings.course.solved_course import sound_courses
from workings.page.scheme import scheme
from workings.prose.blocks import plain_text
from workings.spec.course import load

QUESTIONS = """
- id: rod
  question: A rod of {{ d }} diameter carries {{ P }}. Find its stress.
  marks: 2
  given: {P: 30 kN, d: 24 mm}
  steps: [let: A = pi/4*d^2, let: sigma = P/A]
  find: sigma
- id: brittle
  question: Which of these is brittle?
  marks: 1
  options: [Mild steel, Grey cast iron, Copper, None of these]
  correct: Grey cast iron
"""


@pytest.fixture
def course(tmp_path):
    for name, text in {
        "course.yaml": "title: Strength",
        "basics/all.yaml": QUESTIONS,
        "papers/quiz.yaml": "title: Quiz\nsections: [questions: [{id: rod, options: 4}, brittle]]",
    }.items():
        (tmp_path / "course" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "course" / name).write_text(text)
    return tmp_path / "course"


def records(*arguments):
    return json.loads(run("solve", *arguments, "--json").stdout)["questions"]


def right_words(record):
    [option] = [one for one in record["options"] if one["correct"]]
    assert option["letter"] == record["correct"]
    return option["text"]


def test_each_set_has_its_own_order_and_every_key_follows_it(course):
    [review] = sound_courses(load(course))
    sittings = list(for_sets(review, review.course.papers["quiz"], 6, None))
    rows = csv.reader(io.StringIO(answers_csv(sittings).decode()))
    letters = {(row[0], row[2]): row[4] for row in rows if row[3] == "option"}
    for one in sittings:
        rod, brittle = records(course / "papers/quiz.yaml", "--set", one.who)
        assert right_words(rod).startswith(f"{30000 / (pi / 4 * 24**2):.4g}"[:4])
        assert right_words(brittle) == "Grey cast iron"
        assert brittle["options"][3]["text"] == "None of these"
        assert len({option["text"] for option in rod["options"]}) == 4
        assert all(option["correct"] != ("slip" in option) for option in rod["options"])
        for record in (rod, brittle):
            assert letters[one.who, record["id"]] == record["correct"]
            [item] = scheme(one.solved[record["id"]]).items
            assert plain_text(item.values[0]).startswith(f"({record['correct']})")
            assert item.marks == record["marks"]
    assert all(len({letters[one.who, name] for one in sittings}) > 1 for name in ("rod", "brittle"))


def test_a_paper_leaves_the_courses_own_question_as_it_is(course):
    assert workings.solve(course)["rod"].options is None


def test_each_wrong_option_is_an_answer_that_a_slip_explains(course):
    quiz = course / "papers/quiz.yaml"
    for option in (one for one in workings.solve(quiz)["rod"].options if not one.correct):
        record = workings.solve(quiz, id="rod", answer={"sigma": option.text})["rod"]
        assert record.slips
        assert record.slips[0].marks == 0


def test_moodle_gets_a_multichoice_question_with_the_slips_as_feedback(course, tmp_path):
    file = tmp_path / "quiz.xml"
    assert run("export", "moodle", course / "papers/quiz.yaml", "-o", file).exit_code == 0
    questions = ElementTree.parse(file).findall("question[@type='multichoice']")
    for question, record in zip(questions, records(course / "papers/quiz.yaml"), strict=True):
        answers = question.findall("answer")
        assert [one.get("fraction") for one in answers] == ["100" if o["correct"] else "0" for o in record["options"]]
        assert "Copper" not in question.findtext("questiontext/text")
    assert all(one.findtext("feedback/text") for one in questions[0].findall("answer"))


def test_a_web_page_and_word_show_the_options(course, tmp_path):
    for kind in ("html", "docx"):
        assert run("export", kind, course, "-o", tmp_path / f"all.{kind}".removesuffix(".html")).exit_code == 0
    pages = "".join(file.read_text(encoding="utf-8") for file in (tmp_path / "all").rglob("*.html"))
    documents = [zipfile.ZipFile(file).read("word/document.xml").decode() for file in tmp_path.rglob("*.docx")]
    assert "Copper" in pages
    assert any("Copper" in one for one in documents)


def test_the_templates_of_release_1_print_the_options(course, tmp_path):
    shutil.copytree(ROOT / "tests/release1/templates/latex", course / "templates/latex")
    files = {file.name: file for file in workings.build(course / "papers/quiz.yaml", tmp_path / "out", jobs=1)}
    paper, key = pdf_text(files["quiz.pdf"]), pdf_text(files["quiz-key.pdf"])
    assert "(D) None of these" in paper
    assert "Correct" not in paper
    for record in records(course / "papers/quiz.yaml"):
        assert f"Correct option: ({record['correct']})" in key


def test_the_shipped_quiz_has_four_different_options_to_each_question():
    for record in records(COURSE / "papers/quiz.yaml", "--roll", "7"):
        assert len({option["text"] for option in record["options"]}) == 4


def test_options_that_name_each_other_keep_their_order():
    solved = solve_text("question: Which?\noptions: [Iron, Zinc, Tin, Both A and B]\ncorrect: D")
    assert [one.words.source for one in solved.options] == ["Iron", "Zinc", "Tin", "Both A and B"]
    assert solved.options[3].is_correct


@pytest.mark.parametrize(
    ("spec", "message"),
    [
        ("question: Which?\noptions: [a1, b1]", "need `correct`"),
        ("question: Which?\noptions: [a1, b1]\ncorrect: c1", "not among"),
        ("question: Which?\noptions: [a1, a1]\ncorrect: a1", "listed twice"),
        ("question: Which?\nanswer: This.\noptions: 4", "lists its own"),
        ("given: {a: 2}\nsteps: [let: b = 3*a]\noptions: 40", "2 to 8"),
        ("given: {a: 2}\nsteps: [let: b = 3*a]\noptions: [a1, b1]\ncorrect: a1", "made from its working"),
        ("given: {a: 2}\nsteps: [let: b = a]\noptions: 8", "Ask for fewer"),
    ],
)
def test_unsound_options_are_refused(spec, message):
    assert message in refusal(spec)
