"""Sixty students' papers and keys, against sixty pdfTeX runs of one such key."""

import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from benchmarks.timing import Row, copy_of_specs, seconds, tex_pass

STUDENTS = 60
PAPER = """\
title: Class test
sections:
  - marks: 6
    questions: [butt-20mm-efficiency, shaft-45c8, weld-double-parallel, spring-1200n, key-for-a-gear]
"""


def measure(folder: Path) -> Iterator[Row]:
    course = copy_of_specs(folder) / "machine-design"
    (course / "papers/class.yaml").write_text(PAPER)
    (folder / "class.csv").write_text("Roll,Name\n" + "".join(f"{n:03},Student {n}\n" for n in range(STUDENTS)))

    def workings(*arguments: str | Path) -> None:
        subprocess.run([Path(sys.executable).with_name("workings"), *arguments], check=True, stdout=subprocess.DEVNULL)

    workings("build", course, "-o", folder / "out")
    key = folder / "out/machine-design/tex/papers-class-key.tex"
    singly = seconds(lambda: [tex_pass(key) for _ in range(STUDENTS)])
    paper = ["paper", course / "papers/class.yaml", "--roster", folder / "class.csv", "-o", folder / "class"]
    yield Row("60 students' papers and keys", seconds(lambda: workings(*paper)), singly, "60 runs", 0.5)
