"""`make` with no cache, with nothing changed and after one edit, against F: one pdfTeX pass over the booklet."""

import re
import shutil
from collections.abc import Iterator
from pathlib import Path

from benchmarks.timing import Row, copy_of_specs, make, median_seconds, tex_pass


def measure(folder: Path) -> Iterator[Row]:
    specs, out = copy_of_specs(folder), folder / "out"
    # This problem is on a paper too, so the edit sets five documents again, not three.
    problems = specs / "machine-design/riveted-joints/problems.yaml"
    text = re.sub(r"  (expect|published): .*\n( {4,}.*\n)*", "", problems.read_text(encoding="utf-8"), count=2)
    problems.write_text(text, encoding="utf-8")
    clean = median_seconds(lambda: make(specs, out), 3, lambda: shutil.rmtree(out, ignore_errors=True))

    booklet = shutil.copytree(out / "machine-design/tex", folder / "tex") / "booklet.tex"
    tex_pass(booklet)
    one_pass = median_seconds(lambda: tex_pass(booklet), 5)
    yield Row("`make`, nothing changed", median_seconds(lambda: make(specs, out), 5), one_pass, "F", 0.4)

    edits = (text.replace("t: 20 mm", f"t: {size} mm", 1) for size in range(15, 20))
    edited = median_seconds(lambda: make(specs, out), 5, lambda: problems.write_text(next(edits), encoding="utf-8"))
    yield Row("`make`, one number changed", edited, one_pass, "F", 3)
    yield Row("`make`, no cache", clean, one_pass, "F", 7)
