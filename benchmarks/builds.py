"""The preview and `make`, on the machine-design course, against F: one pdfTeX pass over its booklet."""

import re
import shutil
import statistics
from collections.abc import Iterator
from pathlib import Path

from benchmarks.preview import save_to_page
from benchmarks.timing import Row, copy_of_course, make, median_seconds, seconds, tex_pass

# It is on a paper too, so an edit sets six documents again, not three.
PROBLEM, FILE, THICKNESS = "butt-20mm-efficiency", "riveted-joints/problems.yaml", "t: 20 mm"


def measure(folder: Path) -> Iterator[Row]:
    course, out = copy_of_course(folder), folder / "out"
    before, start, rest = (course / FILE).read_text(encoding="utf-8").partition(f"- id: {PROBLEM}\n")
    # Its written answers would not hold for other numbers.
    rest = re.sub(r"  (expect|published): .*\n( {4,}.*\n)*", "", rest, count=2)

    def save(thickness: float) -> None:
        (course / FILE).write_text(before + start + rest.replace(THICKNESS, f"t: {thickness} mm", 1), encoding="utf-8")

    save(20)
    booklet, passes = folder / "tex/booklet.tex", []
    clean, edited = [], []
    # F is timed between the builds, so that a machine whose speed drifts slows both alike.
    for _ in range(3):
        shutil.rmtree(out, ignore_errors=True)
        clean.append(seconds(lambda: make(course, out)))
        if not booklet.exists():
            shutil.copytree(out / course.name / "tex", booklet.parent)
            tex_pass(booklet)
            tex_pass(booklet)
        passes.append(seconds(lambda: tex_pass(booklet)))
    for thickness in range(19, 14, -1):
        save(thickness)
        edited.append(seconds(lambda: make(course, out)))
        passes.append(seconds(lambda: tex_pass(booklet)))
    unchanged, one_pass = median_seconds(lambda: make(course, out), 5), statistics.median(passes)

    yield Row("Save to new page in the preview", save_to_page(course, PROBLEM, save), one_pass, "F", 0.15)
    yield Row("That course, nothing changed", unchanged, one_pass, "F", 0.15)
    yield Row("That course, one number changed", statistics.median(edited), one_pass, "F", 1.5)
    yield Row("That course, no cache", statistics.median(clean), one_pass, "F", 4.5)
