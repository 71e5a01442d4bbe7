import json
import re
import shutil
import subprocess
import sys
from pathlib import Path
from threading import Event, Timer

import pytest
import yaml

from support import COURSE, ROOT, run, solve_text
from workings.authoring import watching
from workings.library.finder import built_in_names, procedure


def test_init_makes_a_sound_course_with_a_working_makefile(tmp_path):
    folder = tmp_path / "my course é"
    assert run("init", folder).exit_code == 0
    result = run("check", folder, "--variants", 5)
    assert (result.exit_code, result.stderr) == (0, "")
    if make := shutil.which("make"):
        made = subprocess.run([make, "-C", folder, "check"], capture_output=True, text=True)
        assert "3 questions, no faults" in made.stdout


def test_init_copies_a_shipped_course(tmp_path):
    run("init", tmp_path, "--from", "machine-design")
    names = [file.relative_to(COURSE) for file in COURSE.rglob("*.yaml")]
    assert names and all((tmp_path / name).read_bytes() == (COURSE / name).read_bytes() for name in names)
    assert (tmp_path / "Makefile").is_file()
    assert "Did you mean `machine-design`" in run("init", tmp_path / "b", "--from", "machine-desing").stderr


@pytest.mark.parametrize("name", ["Makefile", "course.yml"])
def test_init_overwrites_nothing(tmp_path, name):
    (tmp_path / name).write_text("mine")
    assert "nothing is overwritten" in run("init", tmp_path).stderr
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [(name, "mine")]


def test_list_shows_all_three_kinds_and_a_courses_own_tables(tmp_path, monkeypatch):
    run("init", tmp_path)
    monkeypatch.chdir(tmp_path / "joints")
    names = re.findall(r"^  (\S+)", run("list").stdout, re.MULTILINE)
    assert {*built_in_names(), "threads-coarse", "bar-stock", "key-types"} <= set(names)
    assert "key-types" not in run("list", "tables").stdout


@pytest.mark.parametrize("name", built_in_names())
def test_new_solves_as_it_is_and_with_its_comments_taken_up(name):
    text = run("new", name).stdout
    solved = solve_text(text)
    assert solved.answers and not solved.warnings
    assert all(re.search(rf"^  (# )?{key}:", text, re.MULTILINE) for key in procedure(name).offered)
    worded = re.sub(r"# question: >\n(#   .*\n)+|# find:.*", lambda part: re.sub("(?m)^# ", "", part[0]), text)
    assert solve_text(worded).question.question and solve_text(worded).answers == solved.answers


TYPES = {"string": str, "number": int | float, "integer": int, "boolean": bool, "array": list, "object": dict}


def accepts(rule, value, root):
    """The part of JSON Schema that decides whether a spec is accepted."""

    def inner(part, item=value):
        return part if isinstance(part, bool) else accepts(part, item, root)

    def of_key(key):
        patterns = [part for pattern, part in rule.get("patternProperties", {}).items() if re.search(pattern, key)]
        return rule.get("properties", {}).get(key, patterns[0] if patterns else rule.get("additionalProperties", True))

    kinds = rule.get("type", [])
    kinds = [kinds] if isinstance(kinds, str) else kinds
    table, items = value if isinstance(value, dict) else {}, value if isinstance(value, list) else []
    return (
        (not kinds or any(isinstance(value, TYPES.get(kind, type(None))) for kind in kinds))
        and value in rule.get("enum", [rule.get("const", value)])
        and (not isinstance(value, str) or re.search(rule.get("pattern", ""), value) is not None)
        and ("$ref" not in rule or inner(root["$defs"][rule["$ref"].split("/")[-1]]))
        and ("if" not in rule or inner(rule.get("then" if inner(rule["if"]) else "else", True)))
        and not inner(rule.get("not", False))
        and all(map(inner, rule.get("allOf", [])))
        and any(map(inner, rule.get("anyOf", [True])))
        and (not isinstance(value, dict) or set(rule.get("required", [])) <= set(table))
        and all(inner(of_key(str(key)), item) for key, item in table.items())
        and all(inner(rule.get("items", True), item) for item in items)
    )


def test_the_schema_accepts_every_shipped_spec_and_knows_each_procedures_inputs(monkeypatch):
    # Within a course, the schema knows that course's methods too.
    monkeypatch.chdir(ROOT / "specs/strength-of-materials")
    schema = json.loads(run("schema").stdout)

    def is_accepted(text):
        return accepts(schema, json.loads(json.dumps(yaml.load(text, yaml.CSafeLoader), default=str)), schema)

    files = [*(ROOT / "specs").rglob("*.yaml"), *(ROOT / "templates" / "init").rglob("*.yaml")]
    assert [file for file in files if not is_accepted(file.read_text(encoding="utf-8"))] == []
    assert is_accepted("use: rivet.strength\ngiven: {σ_t: 1 MPa, joint: Double Strap}")
    assert not is_accepted("use: rivet.strength\ngiven: {joint: lapp}")
    for wrong in [
        "use: rivet.strenght",
        "use: rivet.strength\ngiven: {M: 1}",
        "steps: [lett: a]",
        "title: T\nautor: A",
    ]:
        assert not is_accepted(wrong), wrong
    assert "double-strap" in schema["$defs"]["rivet.strength"]["properties"]["joint"]["anyOf"][0]["enum"]


def test_watch_builds_again_and_survives_errors(tmp_path, monkeypatch):
    spec, stop = tmp_path / "q.yaml", Event()
    spec.write_text("marks: 2")
    real_saves = watching.saves

    def two_saves(path, out):
        for index, _ in enumerate(real_saves(path, out, stop)):
            yield
            spec.write_text("question: Why?\nanswer: So.")
            if index:
                raise KeyboardInterrupt

    monkeypatch.setattr(watching, "saves", two_saves)
    give_up = Timer(60, stop.set)
    give_up.start()
    result = run("watch", spec, "-o", tmp_path / "output", "--jobs", 1)
    give_up.cancel()
    assert result.exit_code == 0 and "q.yaml:1: a question needs" in result.stderr
    assert (tmp_path / "output" / "q.pdf").is_file()


@pytest.mark.parametrize(
    ("file", "out", "matters"),
    [
        ("one/q.yaml", "output", True),
        ("one/a.pdf", "output", True),
        ("tables/a.csv", "output", True),
        ("output", "output", False),
        ("output/c/booklet.pdf", "output", False),
        ("one/.q.yaml.swp", "output", False),
        (".git/index", "output", False),
        ("q.pdf", ".", False),
        ("q.yaml", ".", True),
    ],
)
def test_watch_ignores_what_a_build_writes(file, out, matters):
    root = Path("/course")
    assert watching.matters(root / file, root, root / out) == matters


def test_a_plug_in_is_loaded_only_when_used(tmp_path, monkeypatch):
    info = tmp_path / "faulty-1.0.dist-info"
    info.mkdir()
    (info / "METADATA").write_text("Name: faulty\nVersion: 1.0\n")
    (info / "entry_points.txt").write_text("[workings.procedures]\nbad.one = faulty:P\nkey.design = faulty:P\n")
    (tmp_path / "faulty.py").write_text("P = 1")
    monkeypatch.syspath_prepend(tmp_path)
    assert run("new", "key.design").exit_code == 0 and "faulty" not in sys.modules
    assert "is not a Procedure named `bad.one`" in run("new", "bad.one").stderr
    assert "bad.one" in run("list", "procedures").stdout
