"""Sixty students' papers, keys and scheme, against sixty pdfTeX runs of one such key."""

import statistics
import subprocess
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks.timing import WORKINGS, Row, copy_of_course, seconds, tex_pass
from workings.course.solved_course import sound_courses
from workings.output.course_documents import Editions
from workings.output.typesetting import drawn
from workings.spec.course import load

STUDENTS, _TURNS = 60, 3
PAPER = """\
title: Class test
sections:
  - marks: 6
    questions: [butt-20mm-efficiency, shaft-45c8, weld-double-parallel, spring-1200n, key-for-a-gear]
"""


def measure(folder: Path) -> Iterator[Row]:
    course, roster = copy_of_course(folder), folder / "class.csv"
    paper = course / "papers/class.yaml"
    paper.write_text(PAPER)
    roster.write_text("Roll,Name\n" + "".join(f"{n:03},Student {n}\n" for n in range(STUDENTS)))
    key, whole_class, singly = _one_key(paper, folder / "tex"), [], 0.0
    # The two take turns, so that a machine whose speed drifts slows both alike.
    for turn in range(_TURNS):
        command = [WORKINGS, "paper", paper, "--roster", roster, "-o", folder / f"class-{turn}"]
        whole_class.append(seconds(partial(subprocess.run, command, check=True, capture_output=True)))
        singly += seconds(lambda: [tex_pass(key) for _ in range(STUDENTS // _TURNS)])
    yield Row("60 students' papers, keys and scheme", statistics.median(whole_class), singly, "60 pdfTeX runs", 0.23)


def _one_key(paper: Path, folder: Path) -> Path:
    """The source of the paper's key, with its figures beside it."""
    [review] = sound_courses(load(paper))
    key = next(one for one in Editions(review).papers() if one.name.endswith("-key"))
    (folder / "figures").mkdir(parents=True)
    for name, figure in key.figures.items():
        (folder / "figures" / name).write_bytes(drawn(figure))
    (folder / "key.tex").write_text(key.source, encoding="utf-8")
    return folder / "key.tex"
