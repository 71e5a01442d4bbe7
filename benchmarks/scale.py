"""A course ten times the size, with no two problems alike."""

import itertools
import shutil
from collections.abc import Iterator
from pathlib import Path

import yaml

from benchmarks.timing import ROOT, Row, make, median_seconds, seconds
from workings.course.solved_course import context_of
from workings.course.variants import variant
from workings.papers.draws import Draw
from workings.spec.course import Course, load
from workings.spec.models import Question

TIMES = 10
_MOST_SEEDS = 500


def _copies(question: Question, course: Course) -> Iterator[dict[str, object]]:
    """The question as written, then with other numbers each time."""
    seen = []
    for seed in range(_MOST_SEEDS):
        other = variant(question, context_of(course), Draw(seed)).question if seed and question.vary else question
        if other.given not in seen or not question.vary:
            copy = other.model_dump(mode="json", by_alias=True, exclude_defaults=True)
            yield copy | {"id": question.id + (f"-{seed}" if seed else "")}
            seen.append(other.given)
    raise SystemExit(f"{question.id} has too few different variants")


def _write_large_course(course: Course, folder: Path) -> None:
    shutil.copytree(course.folder / "papers", folder / "papers")
    (folder / "course.yaml").write_text(f"title: {course.settings.title}\n")
    for chapter in course.chapters:
        copies = [itertools.islice(_copies(question, course), TIMES) for question in chapter.questions]
        for index, questions in enumerate(zip(*copies, strict=True)):
            file = folder / f"{index}-{chapter.id}/questions.yaml"
            file.parent.mkdir()
            file.write_text(yaml.safe_dump(list(questions), sort_keys=False), encoding="utf-8")


def measure(folder: Path) -> Iterator[Row]:
    small, out = ROOT / "specs/machine-design", folder / "out"
    _write_large_course(load(small)[0], folder / "large")
    once = median_seconds(lambda: make(small, out), 3, lambda: shutil.rmtree(out, ignore_errors=True))
    memory = []
    taken = seconds(lambda: memory.append(make(folder / "large", out)))
    yield Row("A course ten times the size", taken, once, "the course", 11)
    yield Row("Its largest process", memory[0], 1, "limit", 1, "GB")
