"""A paper, its key and answers.csv change together or not at all."""

import errno
import os
from pathlib import Path

import pytest

from support import run
from workings.errors import SpecError
from workings.output.files import _beside, sweep, write_together

COURSE = {
    "course.yaml": "title: Trial",
    "bars/rod.yaml": "marks: 2\ngiven: {P: 10 kN, A: 50 mm^2}\nvary: {P: 10 to 90 kN}\nsteps: [{let: sigma = P/A}]",
    "papers/quiz.yaml": "title: Quiz\nsections: [{questions: [rod]}]",
}


def contents(folder):
    files = (file for file in folder.rglob("*") if file.is_file() and ".workings-cache" not in file.parts)
    return {file.name: file.read_bytes() for file in files}


def refuse(monkeypatch, method, error, is_held):
    real = getattr(Path, method)

    def failing(path, *arguments):
        if is_held(path, *arguments):
            raise error
        return real(path, *arguments)

    monkeypatch.setattr(Path, method, failing)


@pytest.mark.parametrize(
    ("command", "held"), [(["build"], "quiz.pdf"), (["paper", "--sets", 2], "answers.csv")], ids=["build", "paper"]
)
def test_a_file_held_by_a_viewer_leaves_every_file_as_it_was(tmp_path, monkeypatch, command, held):
    for name, text in COURSE.items():
        (tmp_path / "course" / name).parent.mkdir(exist_ok=True)
        (tmp_path / "course" / name).write_text(text)
    arguments = [*command, tmp_path / "course/papers/quiz.yaml", "-o", tmp_path / "out", "--jobs", 1]
    assert run(*arguments).exit_code == 0
    before = contents(tmp_path / "out")
    (tmp_path / "course/bars/rod.yaml").write_text(COURSE["bars/rod.yaml"].replace("50", "40"))
    with monkeypatch.context() as patch:
        refuse(patch, "replace", PermissionError(errno.EACCES, "Access is denied"), lambda _, to: to.name == held)
        assert f"{held}: Access is denied. If it is open in a viewer" in run(*arguments).stderr
    assert contents(tmp_path / "out") == before
    assert run(*arguments).exit_code == 0
    assert all(data != before[name] for name, data in contents(tmp_path / "out").items())


@pytest.fixture
def change(tmp_path):
    for name in ("paper", "key", "old"):
        (tmp_path / name).write_bytes(b"1")
    yield lambda: write_together(
        {tmp_path / name: name.encode() for name in ("new", "paper", "key")}, [tmp_path / "old"]
    )
    assert contents(tmp_path) == dict.fromkeys(("paper", "key", "old"), b"1")


def test_a_full_disk_is_not_an_open_viewer(change, monkeypatch):
    refuse(monkeypatch, "write_bytes", OSError(errno.ENOSPC, os.strerror(errno.ENOSPC)), lambda _, data: data == b"key")
    with pytest.raises(SpecError, match="The disk is full") as caught:
        change()
    assert "viewer" not in caught.value.message


def test_an_old_file_that_cannot_go_keeps_the_new_ones_out(change, monkeypatch):
    refuse(monkeypatch, "unlink", PermissionError(errno.EACCES, "In use"), lambda path: path.name == "old")
    with pytest.raises(SpecError, match="No file was changed"):
        change()


def test_an_interruption_puts_the_old_files_back(change, monkeypatch):
    refuse(monkeypatch, "replace", KeyboardInterrupt(), lambda _, to: to.name == "key")
    with pytest.raises(KeyboardInterrupt):
        change()


def test_only_a_killed_runs_own_leavings_are_swept(tmp_path):
    ours, theirs = _beside(tmp_path / "paper"), _beside(tmp_path / "other")
    ours.touch()
    theirs.touch()
    sweep([tmp_path / "paper"])
    assert list(tmp_path.iterdir()) == [theirs]
