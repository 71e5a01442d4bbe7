"""Build what a path holds."""

from __future__ import annotations

from concurrent.futures import Executor
from dataclasses import dataclass, field
from pathlib import Path

from workings.errors import SpecError, raise_all
from workings.exam.review import reviewed
from workings.printing.cache import CACHE_FOLDER, Cache
from workings.printing.editions import documents
from workings.printing.files import write_atomically
from workings.printing.press import Press, Progress, workers
from workings.spec.course import load


@dataclass
class Built:
    files: list[Path] = field(default_factory=list)
    warnings: list[SpecError] = field(default_factory=list)


def build_path(
    path: Path, out: Path, jobs: int | None = None, executor: Executor | None = None, progress: Progress | None = None
) -> Built:
    reviews = [reviewed(course) for course in load(path)]
    raise_all(fault for review in reviews for fault in review.faults)
    built = Built()
    with workers(jobs, executor) as pool:
        for review in reviews:
            course = review.course
            is_one_file = course.is_lone_file or course.chosen_paper is not None
            folder, made = out if is_one_file else out / course.name, documents(review)
            printed = Press(Cache(out / CACHE_FOLDER / course.name), pool, progress).print(made)
            built.warnings += review.warnings + printed.warnings
            for one in made:
                built.files.append(folder / f"{one.name}.pdf")
                write_atomically(built.files[-1], printed.pdfs[one.name])
                if not is_one_file:
                    write_atomically(folder / "tex" / f"{one.name.replace('/', '-')}.tex", one.source.encode())
            for name, data in {} if is_one_file else printed.figures.items():
                write_atomically(folder / "tex" / "figures" / name, data)
    return built
