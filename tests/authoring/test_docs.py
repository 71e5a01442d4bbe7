"""The docs' examples run, and the references miss nothing."""

import dataclasses
import json
import os
import re
import runpy
import shlex
from pathlib import Path

import pytest

import workings
from support import COURSE, ROOT, pdf_text, run, solve_text
from workings.authoring import plugin
from workings.cli import COMMANDS, main
from workings.formats.report import QuestionRecord, StepRecord, ValueRecord
from workings.papers.plan import planned
from workings.spec import models
from workings.spec.course import load
from workings.spec.document import load_text
from workings.spec.method_model import Method, MethodInput
from workings.spec.paper import Node, Paper, Pick, Section
from workings.spec.quantities import read_quantity
from workings.spec.step_model import OwnStep
from workings.spec.validation import validated


def page(name):
    return (ROOT / "docs" / f"{name}.md").read_text(encoding="utf-8")


def blocks(name):
    """Each fenced block: the prose before it, its language and its text."""
    return re.findall(r"(.*?)```(\w+)\n(.*?)```", page(name), re.DOTALL)


def shell(line):
    words, _, target = line.partition(" > ")
    program, *arguments = shlex.split(words)
    if program == "cd":
        os.chdir(*arguments)
        return "", 0
    result = run(*arguments)
    if target:
        Path(target).write_text(result.stdout, encoding="utf-8")
    return result.output, result.exit_code


def follow(name, capsys):
    """Do what a page says. A command may fail only where the page goes on to show its fault."""
    said, status = "", 0
    for prose, language, text in blocks(name):
        for file, old, new in re.findall(r"In `(\S+)`, change `(.+?)` to `(.+?)`", prose):
            Path(file).write_text(Path(file).read_text().replace(old, new))
        if language == "text":
            assert all(line in said for line in text.splitlines()), said
            status = 0
        assert status == 0, said
        if saved := re.search(r"Save this as `(\S+)`:\s*$", prose):
            Path(saved[1]).parent.mkdir(parents=True, exist_ok=True)
            Path(saved[1]).write_text(text, encoding="utf-8")
        elif language == "sh":
            results = [shell(line) for line in text.splitlines()]
            said, status = "".join(output for output, _ in results), max(code for _, code in results)
        elif language == "python":
            exec(text, {})
            said = capsys.readouterr().out
    assert status == 0, said


@pytest.fixture
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


def test_the_tutorial(empty_folder, capsys):
    follow("tutorial", capsys)
    key = pdf_text("output/my-course/papers/mid-term-key.pdf")
    assert "17.84" in key and "Key width" in key
    assert "17.84" in pdf_text("output/my-course/papers/mid-term-scheme.pdf")


def test_the_page_on_methods(empty_folder, capsys):
    follow("methods", capsys)
    report = workings.solve("demo")
    assert [one.error or one.warnings for one in report if one.error or one.warnings] == []
    assert {"clevis-pin", "strut", "pin-and-plate", "safe-load"} <= {one.id for one in report}


def test_the_command_line_page(empty_folder, capsys):
    follow("command-line", capsys)
    assert json.loads(Path("demo/schema.json").read_text())["$defs"]
    for name in COMMANDS:
        options = [one.opts for one in main.get_command(None, name).params if one.param_type_name == "option"]
        assert f"| `{name}" in page("command-line")
        assert [opts for opts in options if not any(option in page("command-line") for option in opts)] == []


def is_part(part, whole):
    if isinstance(part, dict):
        return all(key in whole and is_part(item, whole[key]) for key, item in part.items())
    return all(any(is_part(item, one) for one in whole) for item in part) if isinstance(part, list) else part == whole


def test_the_python_page(empty_folder, capsys):
    run("init", "demo")
    follow("python", capsys)
    shown = {language: text for _, language, text in blocks("python")}
    assert is_part(json.loads(shown["json"]), workings.solve("demo").to_json())
    fields = [
        field.name for record in (QuestionRecord, ValueRecord, StepRecord) for field in dataclasses.fields(record)
    ]
    assert [name for name in fields if f"`{name}`" not in page("python")] == []

    assert [name for name in plugin.__all__ if f"`{name}`" not in page("python")] == []


def test_the_spec_page():
    *questions, paper, table = [text for _, _, text in blocks("specs")]
    assert [solve_text(text).warnings for text in questions] == [()] * 5
    assert planned(validated(Paper, *load_text(paper, "p.yaml")), load(COURSE)[0]).full_marks == 14
    assert len(validated(models.OwnTable, *load_text(table, "t.yaml")).rows) == 2
    values = re.findall("`(.+?)`", page("specs").split("| Kind | Read rightly |")[1].split("\n\n")[0])
    assert len(values) > 20 and all(read_quantity(text).number for text in values)


def test_the_spec_page_has_every_key():
    kinds = (
        models.Question,
        OwnStep,
        Node,
        Pick,
        Section,
        Paper,
        models.OwnTable,
        models.Settings,
        Method,
        MethodInput,
    )
    pages = "".join(map(page, ["specs", "methods", "exams"]))
    keys = {field.alias or name for kind in kinds for name, field in kind.model_fields.items()}
    assert [key for key in keys - {"cites"} if not re.search(f"`{key}[`:]", pages)] == []


def test_the_procedures_page_is_current():
    reference = runpy.run_path(str(ROOT / "scripts" / "write_reference.py"))["reference"]()
    written = {file.name: file.read_text(encoding="utf-8") for file in (ROOT / "docs/procedures").iterdir()}
    is_current = written == reference
    assert is_current, "run: python scripts/write_reference.py"
