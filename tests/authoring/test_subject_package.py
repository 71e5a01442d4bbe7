"""The package of docs/python.md, built as a wheel from that page's own files and used from another process."""

import os
import re
import shutil
import subprocess
import sys

import pytest

from small_course import edit
from support import ROOT, pdf_text

PROBLEM = "use: pin.shear\ngiven: {P: 30 kN, tau: 60 MPa}\n"


@pytest.fixture(scope="module")
def unpacked_wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("guide")
    guide = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    for name, text in re.findall(r"Save this as `(pins/\S+)`:\s*```\w+\n(.*?)```", guide, re.DOTALL):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel"], cwd=folder / "pins", check=True)
    shutil.unpack_archive(next((folder / "pins/dist").glob("*.whl")), folder / "site", "zip")
    return folder / "site"


@pytest.fixture
def pin(unpacked_wheel, tmp_path):
    """The installed family's folder. A problem waits in `work`."""
    shutil.copytree(unpacked_wheel, tmp_path / "site")
    (tmp_path / "work").mkdir()
    (tmp_path / "work/q.yaml").write_text(PROBLEM)
    return tmp_path / "site/pins/pin"


@pytest.fixture
def workings(tmp_path):
    def run(*arguments, status=0):
        done = subprocess.run(
            [sys.executable, "-c", "from workings.cli import main; main()", *arguments],
            cwd=tmp_path / "work",
            env=os.environ | {"PYTHONPATH": str(tmp_path / "site"), "PYTHONDONTWRITEBYTECODE": "1"},
            capture_output=True,
            text=True,
        )
        assert done.returncode == status, done.stdout + done.stderr
        return done.stdout + done.stderr

    return run


def test_its_procedure_drawing_and_table_reach_a_pdf_and_an_edit_to_each_is_seen(pin, workings, tmp_path):
    (tmp_path / "work/pin.yaml").write_text(workings("new", "pin.shear"), encoding="utf-8")
    pdf = tmp_path / "work/output/pin.pdf"
    workings("build", "pin.yaml", "--jobs", "1")
    # sqrt(2*30000/(pi*60)) = 17.84 mm, and the next pin in the table is 20 mm.
    assert all(words in pdf_text(pdf) for words in ("17.84", "20 mm", "80 mm", "The pin."))
    before = pdf.read_bytes()
    edit(pin / "drawings/plain_pin.py", "within=(60, 25)", "within=(90, 40)")
    workings("build", "pin.yaml", "--jobs", "1")
    assert pdf.read_bytes() != before
    edit(pin / "tables/pin-sizes.yaml", "20", "18")
    edit(pin / "shear.py", "The pin is in double shear.", "Two sections share the load.")
    workings("build", "pin.yaml", "--jobs", "1")
    assert all(words in pdf_text(pdf) for words in ("72 mm", "Two sections share"))


def test_a_file_is_all_that_adding_takes(pin, workings):
    (pin / "in_tension.yaml").write_text(
        "method: pin.in-tension\ntitle: Pin in tension\ninputs:\n  d: {meaning: Diameter, unit: mm}\n"
        "steps:\n  - let: A = pi/4*d^2\n"
    )
    listing = " ".join(workings("list").split())
    assert all(entry in listing for entry in ("pin.in-tension Pin in tension", "plain-pin The pin.", "an example"))


def test_check_finds_a_misspelt_drawing(pin, workings):
    edit(pin / "shear.py", '"plain-pin"', '"plian-pin"')
    assert "q.yaml:1: there is no drawing `plian-pin`. Did you mean `plain-pin`?" in workings(
        "check", "q.yaml", status=1
    )


def test_a_name_that_is_taken_is_refused(pin, workings):
    (pin / "tables/pin-sizes.yaml").rename(pin / "tables/steels.yaml")
    assert "`pins` adds a table `steels`" in workings("check", "q.yaml", status=1)


def test_a_fault_in_its_table_is_reported_at_the_tables_line_and_stops_nothing_else(pin, workings):
    edit(pin / "tables/pin-sizes.yaml", "20", "20 kN")
    assert "pin-sizes.yaml:4: " in workings("check", "q.yaml", status=1)
    assert "threads-coarse" in workings("list", "tables")


def test_a_package_that_is_registered_but_missing_is_named(pin, workings):
    shutil.rmtree(pin.parent)
    assert "`pins` is registered, but there is no package" in workings("check", "q.yaml", status=1)


def test_its_method_reads_a_courses_table_only_where_the_course_says_so(pin, workings, tmp_path):
    (pin / "stock.yaml").write_text(
        "method: pin.stock\ntitle: Pin\ninputs:\n  x: {meaning: Least size, unit: mm}\n"
        "steps:\n  - let: d = x\n  - {adopt: d, from: pin-sizes}\n"
    )
    work = tmp_path / "work"
    (work / "tables").mkdir()
    (work / "tables/pin-sizes.csv").write_text("d (mm)\n19\n")
    (work / "q.yaml").write_text("use: pin.stock\ngiven: {x: 17 mm}\n")
    for setting, size in (("{}", "20 mm"), ("{pin-sizes: pin-sizes}", "19 mm")):
        (work / "course.yaml").write_text(f"title: T\ntables: {setting}\n")
        assert size in workings("solve", "q.yaml")
