"""Solve, set and publish the courses that have changed, all on one pool of workers."""

from __future__ import annotations

from collections.abc import Mapping
from concurrent.futures import Executor, ProcessPoolExecutor
from contextlib import ExitStack
from functools import cached_property
from pathlib import Path

from workings.course.solved_course import solved_course
from workings.errors import raise_all
from workings.output.cache import Cache
from workings.output.course_documents import Editions
from workings.output.kept import Kept
from workings.output.press import Press, Printed, Progress
from workings.output.receipts import Built, publish
from workings.output.workers import workers
from workings.solving.solved import SolvedQuestion
from workings.spec.course import Course, load


class _Run:
    """One course, paper or lone file on its way to PDFs."""

    def __init__(self, course: Course, out: Path, tools: str, pool: Executor, progress: Progress | None) -> None:
        self.is_one_file = course.is_lone_file or course.chosen_paper is not None
        self.folder = out if self.is_one_file else out / course.name
        self.cache = Cache(out, f"{course.chosen_paper or course.name}.pdf" if self.is_one_file else course.name)
        self.kept, self._pool, self._progress = Kept(course, self.cache, tools), pool, progress
        # Other processes can draw while this one solves. Drawing here would only hold up the news of a fault.
        draws_early = isinstance(pool, ProcessPoolExecutor) and not self.is_one_file
        self.review = solved_course(course, self.kept.galleys, self.kept.papers, self._draw if draws_early else None)

    @cached_property
    def press(self) -> Press:
        press = Press(self.cache, self._pool, self._progress)
        press.figures |= self.kept.figures
        return press

    @cached_property
    def editions(self) -> Editions:
        return Editions(self.review, self.kept)

    def _draw(self, solved: SolvedQuestion) -> None:
        self.press.start_drawing(figure for figure in solved.figures if not figure.is_image)

    def start_books(self) -> None:
        for solved in self.review.solved.values() if self.review.course.chosen_paper is None else ():
            self._draw(solved)
        self.press.take(self.editions.books())
        self.press.start_the_rest()

    def publish(self, printed: Printed, sources: str) -> Built:
        documents = sorted(printed.documents, key=lambda pair: (pair[0].name.count("/"), pair[0].name))
        outputs = {f"{document.name}.pdf": done.pdf for document, done in documents}
        if not self.is_one_file:
            outputs |= {f"tex/{one.name.replace('/', '-')}.tex": one.source.encode() for one, _ in documents}
            outputs |= {f"tex/figures/{name}": data for name, data in printed.figures.items()}
        warnings = self.review.warnings + self.editions.warnings + printed.warnings
        return publish(self.cache, self.folder, outputs, warnings, self.editions.files_read(), sources)


def print_courses(
    sources: Mapping[Path, str],
    tools: str,
    out: Path,
    jobs: int | None,
    executor: Executor | None,
    progress: Progress | None,
) -> dict[Path, Built]:
    """`sources` gives each path's fingerprint, and `tools` the product's. Nothing is published unless all is sound."""
    with workers(jobs, executor) as pool, ExitStack() as locks:
        runs = {path: _Run(load(path)[0], out, tools, pool, progress) for path in sources}
        raise_all(fault for run in runs.values() for fault in run.review.faults)
        # Every build takes its locks in one order, so that two cannot wait for each other.
        for run in sorted(runs.values(), key=lambda run: run.cache.folder):
            locks.enter_context(run.cache.locked())
        # The longest documents start first, and the rest are written while TeX sets those.
        largest_first = sorted(runs.values(), key=lambda run: -len(run.review.course.questions))
        for run in largest_first:
            run.start_books()
        for run in largest_first:
            run.press.take(run.editions.papers())
        for run in largest_first:
            run.press.start_the_rest()
        printed = {path: run.press.finish() for path, run in runs.items()}
        return {path: run.publish(printed[path], sources[path]) for path, run in runs.items()}
