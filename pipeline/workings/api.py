"""The public Python functions. Each imports what it needs when it is called, so `import workings` is quick."""

from __future__ import annotations

import os
import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from workings.formats.report import Report


def solve(
    path: str | os.PathLike[str],
    *,
    id: str | None = None,
    seed: int | None = None,
    assume: Mapping[str, str] | None = None,
    answer: Mapping[str, str] | str | None = None,
) -> Report:
    """Solve a file, a course or a folder of courses. A question with a fault has it in its record's `error`.

    `answer` is a student's, as `{"d": "12.45 mm"}` or `"d=12.45 mm"`. The record then has the `slips` that explain it.
    """
    from workings.course.diagnosis import named_answers
    from workings.course.selection import Selection, selected, students_values
    from workings.formats.report import report

    answers = named_answers([answer]) if isinstance(answer, str) else answer
    return report(selected(Path(path), Selection(id, seed, None, students_values(assume or {}), answers)))


def build(
    path: str | os.PathLike[str],
    out: str | os.PathLike[str] = "output",
    *,
    jobs: int | None = None,
    executor: Executor | None = None,
) -> list[Path]:
    """Write the PDFs and return their paths. Raises SpecError, and leaves the old PDFs, if anything is at fault."""
    from workings.output.courses import build_path

    built = build_path(Path(path), Path(out), jobs, executor)
    for warning in built.warnings:
        warnings.warn(str(warning), stacklevel=2)
    return built.files
