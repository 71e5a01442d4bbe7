import os
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import pytest

from exports.samples import SHAFT, course, export, files_in, refusal, write

OUTPUTS = [("html", "site"), ("moodle", "bank.xml"), ("docx", "notes.docx")]


@pytest.fixture(params=OUTPUTS, ids=lambda output: output[0])
def output(request):
    if request.param[0] == "docx":
        pytest.importorskip("pypandoc")
    return request.param


def test_the_same_specs_give_the_same_bytes_anywhere(tmp_path):
    here, there = course(tmp_path / "here" / "c"), course(tmp_path / "there" / "c")
    program = "from workings.cli import main\n"
    for kind, name in OUTPUTS if find_spec("pypandoc") else OUTPUTS[:2]:
        export(kind, here, tmp_path / "a" / name, "--seed", 3)
        arguments = ["export", kind, str(there), "-o", str(tmp_path / "b" / name), "--seed", "3"]
        program += f"main({arguments}, standalone_mode=False)\n"
    environment = {**os.environ, "PYTHONHASHSEED": "7", "TZ": "Asia/Kolkata"}
    subprocess.run([sys.executable, "-c", program], check=True, env=environment)
    assert files_in(tmp_path / "a") == files_in(tmp_path / "b") != {}


def test_a_failed_export_leaves_the_last_good_one(tmp_path, output):
    kind, name = output
    spec = write(tmp_path / "q.yaml", SHAFT)
    export(kind, spec, tmp_path / "out" / name)
    good = files_in(tmp_path / "out")
    write(spec, SHAFT.replace("42 MPa", "42 mm").replace("{adopt: d,", "{adopt: nothing,"))
    assert refusal(kind, spec, tmp_path / "out" / name).startswith(f"{spec}:")
    assert files_in(tmp_path / "out") == good


def test_a_spec_is_never_overwritten(tmp_path, output):
    spec = write(tmp_path / "q.yaml", SHAFT)
    assert "Give -o" in refusal(output[0], spec, spec)
    assert spec.read_text() == SHAFT


def test_a_file_in_the_way_is_reported(tmp_path, output):
    spec = write(tmp_path / "q.yaml", SHAFT)
    assert "cannot write" in refusal(output[0], spec, spec / output[1])


def test_a_set_needs_a_paper(tmp_path):
    assert "are for a paper" in refusal("html", write(tmp_path / "q.yaml", SHAFT), tmp_path / "site", "--set", "A")


def test_a_site_is_staged_with_the_rights_of_its_own_folder(tmp_path, monkeypatch):
    rights, move = set(), Path.replace

    def watched(file, target):
        rights.add(file.parent.stat().st_mode)
        return move(file, target)

    monkeypatch.setattr(Path, "replace", watched)
    site = export("html", write(tmp_path / "q.yaml", SHAFT), tmp_path / "site")
    assert rights == {site.stat().st_mode}
    assert not list(site.glob("*.partial"))
