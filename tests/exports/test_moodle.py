import base64
import html
import io
import json
import math
import random
import re
from xml.etree.ElementTree import parse

import pytest
from PIL import Image

from exports.samples import FOREIGN, SHAFT, course, export, write
from support import run

GAP = re.compile(r"\{(\d*):(NUMERICAL|SHORTANSWER):(.*?)\}")


def bank(tmp_path, spec, *options):
    """The questions, without the categories."""
    path = write(tmp_path / "q.yaml", spec) if isinstance(spec, str) else spec
    quiz = parse(export("moodle", path, tmp_path / "bank.xml", *options)).getroot()
    return [question for question in quiz if question.get("type") != "category"]


def text(question, field="questiontext"):
    return question.findtext(f"{field}/text")


def words(markup):
    return html.unescape(re.sub("<[^>]*>", "", markup))


def ranges(question):
    """For each gap, its right answers as (value, tolerance)."""
    if question.get("type") == "numerical":
        return [[(float(a.findtext("text")), float(a.findtext("tolerance"))) for a in question.iter("answer")]]
    return [
        [tuple(map(float, answer.lstrip("=").split(":"))) for answer in answers.split("~")]
        for _, _, answers in GAP.findall(text(question))
    ]


def accepts(gap, response):
    return any(abs(response - value) <= tolerance for value, tolerance in gap)


def sized(value, step="1 mm", way="up"):
    return f"given: {{a: {value}}}\nsteps: [{{let: d = a*1}}, {{adopt: d, round: {way}, to: {step}}}]\nfind: [d]"


def test_each_chapter_is_a_category(tmp_path):
    quiz = parse(export("moodle", course(tmp_path / "c"), tmp_path / "bank.xml")).getroot()
    assert [one.findtext("category/text") or one.get("type") for one in quiz] == [
        *("Machines/Keys//pins", "essay", "essay"),
        *("Machines/Shafts", "cloze"),
    ]


def test_a_problem_is_a_cloze_with_the_keys_marks_and_units(tmp_path):
    (question,) = bank(tmp_path, SHAFT)
    assert re.findall(r"\{(\d):NUMERICAL:[^}]*\} (\S+)</p>", text(question)) == [("2", "N·m"), ("3", "mm")]
    assert question.findtext("defaultgrade") == "5"
    assert r"Round up to a multiple of \(5\ \mathrm{mm}\)" in text(question)
    assert "Step 2. Diameter" in text(question, "generalfeedback")
    assert r"\frac{60" in text(question, "generalfeedback")


def test_a_students_own_rounding_is_accepted(tmp_path):
    torque, diameter = ranges(bank(tmp_path, SHAFT)[0])
    exact = 60 * 20_000 / (2 * math.pi * 200)
    assert all(accepts(torque, one) for one in (exact, 955, 60 * 20_000 / (2 * 3.14 * 200), 9550 * 20 / 200))
    assert not any(accepts(torque, one) for one in (exact * 1.02, exact * 1000, 940))
    needed = (16 * exact * 1000 / (math.pi * 42)) ** (1 / 3)
    assert all(accepts(diameter, one) for one in (50, needed, round(needed, 1)))
    assert not any(accepts(diameter, one) for one in (45, 48, 51, 55))


@pytest.mark.parametrize(
    ("spec", "right", "wrong"),
    [
        (sized("47.3 mm"), [48, 47.3, 47.4], [47, 49]),
        (sized("67.8 mm", way="down"), [67, 67.8], [68, 66]),
        (sized("88.3", step="1"), [89], [88, 88.3, 90]),
        ("given: {a: 5 N}\nsteps: [{let: x = a - a}]", [0, 0.001], [0.1]),
        ("given: {a: 5 N}\nsteps: [{let: x = -a}]", [-5, -5.02], [5]),
        ("given: {a: 1.2345e-7}\nsteps: [{let: x = a*1}]", [1.23e-7], [0, 1.3e-7]),
        ("given: {a: 10440000 N}\nsteps: [{let: x = a*1}]", [10.4e6], [10.44, 10.2e6]),
    ],
)
def test_tolerances(tmp_path, spec, right, wrong):
    (question,) = bank(tmp_path, spec)
    (gap,) = ranges(question)
    assert [accepts(gap, one) for one in right + wrong] == [True] * len(right) + [False] * len(wrong)
    assert all(re.fullmatch(r"-?\d+(\.\d+)?", answer.findtext("text")) for answer in question.iter("answer"))


@pytest.mark.parametrize("marks", [0.5, 1, 2, 2.5, 7.5])
def test_marks_that_cannot_be_whole_weights_make_a_question_for_each_answer(tmp_path, marks):
    steps = "steps: [{let: x = 2*a}, {let: y = 3*a}, {let: z = 4*a}]"
    questions = bank(tmp_path, f"marks: {marks}\ngiven: {{a: 5 N}}\n{steps}\nfind: [x, y, z]")
    assert [ranges(one)[0][0][0] for one in questions] == [10, 15, 20]
    grades = [float(one.findtext("defaultgrade")) for one in questions]
    assert sum(grades) == pytest.approx(marks, abs=1e-9) and min(grades) > 0
    assert len({text(one, "name") for one in questions}) == 3


def test_a_papers_marks_win(tmp_path):
    questions = bank(tmp_path, course(tmp_path / "c") / "papers" / "test.yaml")
    assert [one.findtext("defaultgrade") for one in questions] == ["3", "3", "8"]
    assert sum(int(weight) for weight, _, _ in GAP.findall(text(questions[2]))) == 8


def test_what_the_key_assumes_is_in_the_question(tmp_path):
    (question,) = bank(tmp_path, "given: {W: 50 N}\nsteps: [{assume: mu = 0.3}, {let: F = mu*W}]")
    assert re.search(r"Assume.*\\mu\s*= 0.3", text(question), re.DOTALL)


def test_an_answer_in_a_word_is_a_short_answer(tmp_path):
    given = "{joint: lap, rows: 1, t: 6 mm, d: 20 mm, p: 70 mm, sigma_t: 120 MPa, tau: 90 MPa, sigma_c: 180 MPa}"
    (question,) = bank(tmp_path, f"use: rivet.strength\nmarks: 4\ngiven: {given}\nfind: [eta, failure]")
    assert min((70 - 20) * 6 * 120, math.pi / 4 * 20**2 * 90) > 20 * 6 * 180
    assert GAP.findall(text(question))[1][1:] == ("SHORTANSWER", "=crushing~=crush*")


def test_theory_is_an_essay_with_its_scheme_and_figure(tmp_path):
    keys, foreign, _ = bank(tmp_path, course(tmp_path / "c"))
    assert re.findall(r"(\w+) \[(.+)\]", words(text(keys, "graderinfo"))) == [("Purpose", "1½"), ("Sketch", "½")]
    assert re.findall(r"\[(.+?)\]", words(text(foreign, "graderinfo"))) == ["1½", "1½"]
    for field in ("generalfeedback", "graderinfo"):
        (file,) = keys.findall(f"{field}/file")
        assert f'src="@@PLUGINFILE@@/{file.get("name")}"' in text(keys, field)
        assert base64.b64decode(file.text).startswith(b"\x89PNG")
    assert keys.findall("questiontext/file") == []


def test_prose_is_never_a_gap_a_tag_or_maths(tmp_path):
    prose = FOREIGN + r", \\(x\\), $$, a_______b, @@PLUGINFILE@@/a.png"
    spec = re.sub("question: .*", lambda _: f"question: '{prose} ${{1:NM:=3}}$'".replace("$$", r"\$\$"), SHAFT)
    markup = text(bank(tmp_path, spec)[0])
    assert prose.replace("\\\\", "\\") in words(markup)
    statement = markup.split("</p>")[0]
    assert not re.search(r"\{\d*:\w+:|\{#|<b>|\\\(x|\$\$|__|@@", statement)
    assert len(GAP.findall(markup)) == 2


def test_variants_differ_are_keyed_to_their_own_numbers_and_can_be_replayed(tmp_path):
    questions = bank(tmp_path, SHAFT, "--variants", 6)
    givens = [tuple(map(int, re.findall(r"\\\((\d+)\\ ", text(one))[:2])) for one in questions]
    assert len(set(givens)) == 6
    for question, (power, speed) in zip(questions, givens, strict=True):
        assert ranges(question)[0][0][0] == pytest.approx(60_000 * power / (2 * math.pi * speed), rel=5e-4)
        assert question.findtext("tags/tag/text") == "shaft"
    other = bank(tmp_path, SHAFT, "--variants", 6, "--seed", 1)
    assert list(map(text, other)) != list(map(text, questions))
    seed = re.search(r"seed (\d+)", text(other[3], "name"))[1]
    values = json.loads(run("solve", tmp_path / "q.yaml", "--seed", seed, "--json").stdout)["questions"][0]["values"]
    assert ranges(other[3])[0][0][0] == values["T"]["value"]


def test_too_few_variants_are_reported(tmp_path):
    spec = write(tmp_path / "q.yaml", re.sub("vary: .*", "vary: {P: [10 kW, 12 kW]}", SHAFT))
    result = run("export", "moodle", spec, "-o", tmp_path / "bank.xml", "--variants", 5)
    assert "only 2 different variants, not 5" in result.stderr
    assert len(parse(tmp_path / "bank.xml").findall("question[@type='cloze']")) == 2


def test_no_tag_stands_between_braces(tmp_path):
    prose = r"Take {10, 12}, {**a**, $b$} and $\left\{ x \right.$ or $\{1\}$."
    (question,) = bank(tmp_path, f"question: '{prose}'\nanswer: '{prose}'")
    for field in ("questiontext", "generalfeedback"):
        assert "Take {10, 12}, {a, " in words(text(question, field))
        assert not re.search(r"\{[^}]*[<>]", text(question, field))


def scans(folder, count):
    """Questions whose images are noise, which no shrinking brings much under half a megabyte."""
    for number in range(count):
        Image.frombytes("L", (700, 700), random.Random(number).randbytes(700**2)).save(folder / f"{number}.png")
    return write(
        folder / "q.yaml",
        "".join(f"- {{id: q{n}, question: What?, question_figure: {n}.png, answer: So.}}\n" for n in range(count)),
    )


def test_a_folder_gets_files_that_each_upload_and_import_alone(tmp_path):
    spec, out = scans(tmp_path, 8), tmp_path / "bank"
    whole = run("export", "moodle", spec, "-o", tmp_path / "bank.xml")
    assert "accept only 2 MB" in whole.stderr and "give -o a folder" in whole.stderr
    split = run("export", "moodle", spec, "-o", out)
    files = sorted(out.glob("*.xml"))
    assert split.stdout.split() == list(map(str, files)) and not split.stderr
    assert len(files) > 1 and all(file.stat().st_size < 2_000_000 for file in files)
    quizzes = [parse(file).getroot() for file in files]
    assert all(quiz[0].get("type") == "category" for quiz in quizzes)
    assert [one.findtext("tags/tag/text") for quiz in quizzes for one in quiz[1:]] == [f"q{n}" for n in range(8)]


def test_a_smaller_bank_leaves_no_stale_file_and_spares_a_site_beside_it(tmp_path):
    out = export("html", write(tmp_path / "shaft.yaml", SHAFT), tmp_path / "out")
    export("moodle", scans(tmp_path, 8), out)
    export("moodle", tmp_path / "shaft.yaml", out)
    assert [file.name for file in out.glob("*.xml")] == ["moodle-01.xml"]
    assert (out / "index.html").is_file()


def test_a_photograph_is_shrunk_to_a_screens_size(tmp_path):
    Image.frombytes("L", (2400, 1200), random.Random(1).randbytes(2400 * 1200)).save(tmp_path / "a.jpg")
    (question,) = bank(tmp_path, "question: What?\nquestion_figure: a.jpg\nanswer: So.")
    assert Image.open(io.BytesIO(base64.b64decode(question.findtext("questiontext/file")))).size == (1200, 600)
