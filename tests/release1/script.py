"""A program as written for release 1. It prints, as JSON, what it gets from the public functions and flags.

Run it in an empty folder, with `plug_in` on PYTHONPATH. expected.json is what it printed with commit 367fed6.
It leaves out what is free to change: a built-in procedure's words and steps, and marks that no teacher set.
"""

import csv
import json
import shutil
import warnings
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from click.testing import CliRunner

import workings
from workings.cli import main

HERE = Path(__file__).parent
PAPER = "course/papers/test.yaml"
VARIED = {"lap": "t d p", "shaft": "power speed", "key": "T", "every-verb": "P", "own-tables": "F"}
STEP_FIELDS = "kind name value calculated unit formula substituted equation governs passed verdict table values text"


def command(line, status=0):
    done = CliRunner().invoke(main, line.split())
    assert done.exit_code == status, (line, done.output, done.exception)
    return done


def printed(line, status=0):
    return json.loads(command(f"solve {line} --json", status).stdout)


def values(question, names):
    return {name: [(one := question.values[name]).value, one.calculated, one.unit] for name in names}


def answers(report):
    assert not any(question.error for question in report), [question.error for question in report]
    return {question.id: values(question, question.answers) for question in report}


def steps(question):
    fields = [{name: getattr(step, name) for name in STEP_FIELDS.split()} for step in question.steps]
    for step in (step for step in fields if step["values"]):
        step["values"] = {name: [one.value, one.unit] for name, one in step["values"].items()}
    return [{name: value for name, value in step.items() if value is not None} for step in fields]


def drawn(question):
    """The label, marks, varied givens and answers of one question of the JSON."""
    names = [name for name in VARIED.get(question["id"], "").split() if name in question["values"]]
    numbers = {name: question["values"][name]["value"] for name in names + question.get("answers", [])}
    return {"id": question["id"], "label": question.get("label"), "marks": question["marks"], "values": numbers}


def files(folder):
    found = (path for path in Path(folder).rglob("*") if path.suffix in (".pdf", ".csv") and path.is_file())
    names = (path.relative_to(folder).as_posix() for path in found)
    return {name: True for name in sorted(names) if not name.startswith(".") and "tex/" not in name}


def records():
    report = workings.solve("course")
    lap, verbs = report["lap"], report["every-verb"]
    student = workings.solve(Path("course"), id="shaft", assume={"T": "500 N*m"})[0]
    return {
        "format": report.format,
        "questions": [[question.id, question.use, question.marks] for question in report.questions],
        "answers": answers(report),
        "words": lap.question,
        "marks add up": {one.id: sum(step.marks or 0 for step in one.steps) for one in report if one.answers},
        "step_marks": {step.name: step.marks for step in lap.steps if step.name in ("P_t", "eta")},
        "marks of steps": [step.marks for step in verbs.steps if step.kind in ("let", "solve")][:2],
        "student": [values(student, ["T", "d"]), student.right_values["d"].value],
        "warned at": [warning.split(": ")[0] for warning in report["beam"].warnings],
    }


def own_steps():
    report = workings.solve("course/own/steps.yaml")
    before_the_key = steps(report["every-verb"])[:15]
    return {"every-verb": before_the_key, "own-tables": steps(report["own-tables"]), "beam": steps(report["beam"])}


def examples():
    return answers(workings.solve(HERE / "examples.yaml"))


def seeds():
    found = {seed: [drawn(one) for one in printed(f"course --seed {seed}")["questions"]] for seed in (1, 42)}
    return {
        **{f"--seed {seed}": [one for one in found[seed] if one["id"] in VARIED] for seed in found},
        "seed=3": answers(workings.solve("course", id="lap", seed=3)),
    }


def papers():
    options = ("", "--seed 2", "--set A", "--set b", "--set B --seed 2", "--roll 007", "--roll 21/ME/07")
    return {option: [drawn(one) for one in printed(f"{PAPER} {option}")["questions"]] for option in options}


def json_names():
    whole = printed("course --id own-tables --assume D_tube=50mm")
    assert whole == json.loads(
        json.dumps(workings.solve("course", id="own-tables", assume={"D_tube": "50mm"}).to_json())
    )
    for step in whole["questions"][0]["steps"]:
        step.pop("marks", None)
    return whole


def plug_in():
    shutil.copy(HERE / "plug_in" / "problems.yaml", "pins.yaml")
    report = workings.solve("pins.yaml")
    Path("new.yaml").write_text(command("new stored.pin").stdout, encoding="utf-8")
    Path("strong.yaml").write_text("use: stored.pin\ngiven:\n  P: 1 kN\n  tau: 2 GPa\n", encoding="utf-8")
    text = " ".join(command("solve pins.yaml --id edits").stdout.split())
    return {
        "answers": answers(report),
        "new": answers(workings.solve("new.yaml")),
        "values": {question.id: values(question, question.values) for question in report},
        "steps": {question.id: steps(question) for question in report},
        "marks add up": [sum(step.marks or 0 for step in question.steps) for question in report],
        "warnings": report["edits"].warnings,
        "refusal": workings.solve("strong.yaml")[0].error,
        "printed": {words: words in text for words in ("Load with its margin W = 12 000 N", "Rated load", "q = ")},
        "known": ["stored.pin" in command(line).stdout for line in ("list procedures", "schema")],
        "built": [path.as_posix() for path in workings.build("pins.yaml", "pins", jobs=1)],
    }


def faults():
    Path("slip.yaml").write_text("marks: 5\nuse: key.desing\n", encoding="utf-8")
    try:
        workings.build("slip.yaml")
    except workings.SpecError as error:
        fault, whole = error.faults[0], str(error)
    command("solve course --no-such-flag", 2)
    return {
        "place": [str(fault.place.file), fault.place.line],
        "says": ["key.desing" in fault.message, whole.startswith("slip.yaml:2: ")],
        "stderr": command("check slip.yaml", 1).stderr.startswith("slip.yaml:2: "),
        "json": printed("slip.yaml", 1)["questions"][0]["error"].startswith("slip.yaml:2: "),
    }


def outputs():
    with ThreadPoolExecutor(1) as executor, warnings.catch_warnings(record=True) as warned:
        warnings.simplefilter("always")
        built = workings.build("course", out="out", executor=executor)
    command("paper course/papers/quiz.yaml --sets 2 --seed 5 -o sets --jobs 1")
    command("paper course/papers/quiz.yaml --roster course/class.csv -o class --jobs 1")
    command("check course --variants 2")
    command("export moodle course/own/steps.yaml -o bank.xml --variants 2")
    command("export html course/papers/quiz.yaml -o site --set B --key")
    command("export docx course/papers/quiz.yaml -o quiz.docx --roll 007 --seed 1")
    for line in ("init demo", "list tables", "list diagrams", "watch --help"):
        command(line)
    sheets = [Path(folder, "answers.csv").read_text(encoding="utf-8-sig") for folder in ("sets", "class")]
    return {
        "built": {path.as_posix(): path.is_file() for path in built},
        "warned": any("not safe" in str(warning.message) for warning in warned),
        "sets": files("sets"),
        "class": files("class"),
        "answers.csv": [list(csv.DictReader(sheet.splitlines())) for sheet in sheets],
        "exported": [Path(name).is_file() for name in ("bank.xml", "site/index.html", "quiz.docx")],
    }


if __name__ == "__main__":
    shutil.copytree(HERE / "course", "course")
    parts = (records, own_steps, examples, seeds, papers, json_names, plug_in, faults, outputs)
    print(json.dumps({part.__name__: part() for part in parts}))
