import pytest

import workings
from support import run
from workings.engine.sheet import Sheet

DOUBLING = "given: {a: 1500 mm}\nsteps: [let: b = 2*a]\n"
FAULTY = {
    "course.yaml": "title: Course\nautor: Someone\nlogo: crest.png\n",
    "one/list.yaml": "- id: colon\n  question: Define: creep\n  answer: Strain.\n"
    "- id: sound\n  question: Why?\n  answer: So.\n"
    "- id: twice\n  question: Why?\n  question: How?\n  answer: So.\n"
    "- id: words\n  question: Find {{ x }}.\n  answer: $\\simga$\n",
    "one/units.yaml": "use: key.design\ngiven:\n  d: 40\n  tau: 5 N\n",
    "two/again.yaml": "id: sound\nquestion: Why?\nanswer: So.\n",
    "two/image.yaml": "question: Why?\nanswer: So.\nfigure:\n  - a.png\n  - key-typs\n",
    "two/drawn.yaml": "given: {a: 1 mm}\nsteps:\n  - let: b = a\n  - figure: sunk-key\n",
    "two/varied.yaml": DOUBLING + "vary: {a: [1 mm, 2]}\n",
    "two/notepad.yaml.txt": "",
    "venv/pyvenv.cfg": "",
    "venv/other.yaml": "not: a question",
    "papers/test.yaml": "title: Test\ninstructions: $\\foo$\nsections:\n  - {marks: 2, questions: [sond]}\n",
}


def check(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return run("check", folder)


def test_every_fault_is_reported_at_once(tmp_path):
    result = check(tmp_path, FAULTY)
    said = dict(line.removeprefix(f"{tmp_path}/").split(": ", 1) for line in result.stderr.splitlines())
    expected = {
        "course.yaml:2": "Did you mean `authors`",
        "course.yaml:3": "`crest.png` is missing",
        "one/list.yaml:2": "quotes",
        "one/list.yaml:9": "twice",
        "one/list.yaml:12": "not a given",
        "one/list.yaml:13": "Did you mean `\\sigma`",
        "one/units.yaml:3": "no unit",
        "one/units.yaml:4": "must be a stress",
        "two/again.yaml:1": "used twice",
        "two/image.yaml:4": "`a.png` is missing",
        "two/image.yaml:5": "Did you mean `key-types`",
        "two/drawn.yaml:4": "has no value yet",
        "two/varied.yaml:3": "cannot vary to `2`",
        "two/notepad.yaml.txt:1": "warning: this file is passed over",
        "papers/test.yaml:2": "`\\foo`",
        "papers/test.yaml:4": "Did you mean `sound`",
    }
    assert said.keys() == expected.keys()
    assert [place for place, words in expected.items() if words not in said[place]] == []
    assert result.exit_code == 1 and "15 faults" in result.stdout


@pytest.mark.parametrize(
    ("question", "more", "warning"),
    [
        ("Double the rod.", "", "q.yaml:2: warning: the question does not state `a` (1500 mm)"),
        ("Double 11500 mm.", "", "does not state `a`"),
        ("Double 1500 cm.", "", "does not state `a`"),
        ("Double {{ a }}.", "", None),
        ("Double 1,500 mm.", "", None),
        ("Double a rod of 1.5 m.", "", None),
        ("Double $1500\\,\\text{mm}$.", "", None),
        ("Double 1500 mm.", "vary: {a: [1 m, 2 m]}", "`a` varies"),
        ("Double {{ a }}.", "vary: {a: [1 m, 2 m]}", None),
    ],
)
def test_a_given_that_the_question_does_not_state(tmp_path, question, more, warning):
    result = check(tmp_path, {"course.yaml": "title: T", "q.yaml": f"question: {question}\n{DOUBLING}{more}"})
    assert result.exit_code == 0
    assert warning in result.stderr if warning else result.stderr == ""


def test_the_question_figure_states_its_dimensions(tmp_path):
    spec = "question: Size the rivets for {{ P }}.\nuse: rivet.eccentric\n"
    spec += "given: {points: [[0, 0], [0, 100]], P: 25 kN, e: 100 mm, tau: 60 MPa}"
    said = check(tmp_path, {"course.yaml": "title: T", "q.yaml": spec}).stderr
    assert "`tau`" in said and said.count("warning") == 1


def test_an_unforeseen_fault_stops_only_its_own_question(tmp_path, monkeypatch):
    monkeypatch.delenv("WORKINGS_TRACEBACK", raising=False)
    monkeypatch.setattr(Sheet, "let", lambda *_, **__: 1 / 0)
    check(tmp_path, {"course.yaml": "title: T", "a.yaml": DOUBLING, "b.yaml": "question: Why?\nanswer: So."})
    report = workings.solve(tmp_path)
    assert "a.yaml:2: Workings cannot work with these values" in report["a"].error and report["b"].error is None
