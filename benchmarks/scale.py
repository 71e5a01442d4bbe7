"""A third of the course, against ten times that with other numbers."""

import itertools
from collections.abc import Iterator
from pathlib import Path

import yaml

from benchmarks.timing import COURSE, Row, make, seconds
from workings.course.solved_course import context_of
from workings.course.variants import variant
from workings.papers.draws import Draw
from workings.spec.course import Course, load
from workings.spec.models import Question

TIMES = 10
# Ten times the whole course would alone take longer than all the other benchmarks.
_EVERY = 3
_MOST_SEEDS = 40


def _copies(question: Question, course: Course, count: int) -> list[Question]:
    """The question as written, then with other numbers each time, for as long as it has any."""
    found, context = {repr(question.all_givens): question}, context_of(course)
    for seed in range(1, _MOST_SEEDS) if question.varies else ():
        if len(found) < count:
            other = variant(question, context, Draw(seed)).question
            found.setdefault(repr(other.all_givens), other)
    return list(itertools.islice(itertools.cycle(found.values()), count))


def _write_course(course: Course, folder: Path, times: int) -> Path:
    """With the course's settings, methods and tables, and each of its chapters so many times."""
    for file in (file for file in course.folder.rglob("*") if file.is_file()):
        if file.relative_to(course.folder).parts[0] in ("methods", "tables"):
            _write(folder / file.relative_to(course.folder), file.read_text(encoding="utf-8"))
    settings = course.settings.model_dump(mode="json", exclude_unset=True, exclude={"chapters"})
    _write(folder / "course.yaml", yaml.safe_dump(settings))
    for chapter in course.chapters:
        copies = [_copies(question, course, times) for question in chapter.questions[::_EVERY]]
        for index, questions in enumerate(zip(*copies, strict=True)):
            specs = [
                one.model_dump(mode="json", by_alias=True, exclude_unset=True) | {"id": f"{one.id}-{index}"}
                for one in questions
            ]
            _write(folder / f"{index}-{chapter.id}/questions.yaml", yaml.safe_dump(specs, sort_keys=False))
    return folder


def _write(file: Path, text: str) -> None:
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(text, encoding="utf-8")


def measure(folder: Path) -> Iterator[Row]:
    [course] = load(COURSE)
    small, large = _write_course(course, folder / "small", 1), _write_course(course, folder / "large", TIMES)
    memory: list[float] = []
    before = seconds(lambda: make(small, folder / "before"))
    taken = seconds(lambda: memory.append(make(large, folder / "out")))
    once = (before + seconds(lambda: make(small, folder / "after"))) / 2
    yield Row("A course ten times the size", taken, once, "A third of that course", 11)
    yield Row("Its largest process", memory[0], 1, "The limit", 1, "GB")
