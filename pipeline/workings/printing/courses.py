"""Build what a path holds. When nothing has changed, this finds so without loading the rest of the package."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from workings.printing import fingerprints
from workings.printing.cache import Cache
from workings.printing.files import digest
from workings.printing.receipts import Built, last_receipt, publish, still_holds
from workings.printing.tex import find_engine
from workings.spec.layout import course_folders

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from workings.exam.review import Review

Progress = Callable[[int, int], None]


def build_path(
    path: Path, out: Path, jobs: int | None = None, executor: Executor | None = None, progress: Progress | None = None
) -> Built:
    folders = course_folders(path)
    tools = digest(fingerprints.of_product(), fingerprints.of_engine(find_engine())) if folders else ""
    built, stale = dict[Path, Built](), dict[Path, str]()
    for folder in folders:
        name = folder.resolve().name
        sources = digest(tools, str(folder), fingerprints.of_folder(folder, [out.resolve()]))
        receipt = last_receipt(Cache(out, name))
        if still_holds(receipt, sources, out / name):
            built[folder] = receipt.built(out / name)
        else:
            stale[folder] = sources
    if stale or not folders:
        built |= _build(stale or {path: ""}, out, jobs, executor, progress)
    each = [built[folder] for folder in folders or [path]]
    return Built([file for one in each for file in one.files], [warning for one in each for warning in one.warnings])


def _build(
    sources: dict[Path, str], out: Path, jobs: int | None, executor: Executor | None, progress: Progress | None
) -> dict[Path, Built]:
    from workings.errors import raise_all
    from workings.exam.review import reviewed
    from workings.printing.workers import workers
    from workings.spec.course import load

    reviews = {path: reviewed(load(path)[0]) for path in sources}
    raise_all(fault for review in reviews.values() for fault in review.faults)
    with workers(jobs, executor) as pool:
        return {path: _print(review, sources[path], out, pool, progress) for path, review in reviews.items()}


def _print(review: Review, sources: str, out: Path, pool: Executor, progress: Progress | None) -> Built:
    from workings.printing.editions import Editions
    from workings.printing.press import Press

    course = review.course
    is_one_file = course.is_lone_file or course.chosen_paper is not None
    cache = Cache(out, f"{course.chosen_paper or course.name}.pdf" if is_one_file else course.name)
    with cache.locked():
        press, editions = Press(cache, pool, progress), Editions(review)
        if course.chosen_paper is None:
            press.start_drawing(figure for solved in review.solved.values() for figure in solved.figures)
        printed = press.print(editions.all())
        documents = sorted(printed.documents, key=lambda pair: (pair[0].name.count("/"), pair[0].name))
        outputs = {f"{document.name}.pdf": done.pdf for document, done in documents}
        if not is_one_file:
            outputs |= {f"tex/{one.name.replace('/', '-')}.tex": one.source.encode() for one, _ in documents}
            outputs |= {f"tex/figures/{name}": data for name, data in printed.figures.items()}
        folder = out if is_one_file else out / course.name
        return publish(cache, folder, outputs, review.warnings + printed.warnings, editions.files_read(), sources)
