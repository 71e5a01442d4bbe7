"""Turn documents into PDFs, on workers and through the cache."""

from __future__ import annotations

import json
import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import Executor, Future, ProcessPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, ParamSpec, TypeVar

from workings.engine.steps import Figure
from workings.errors import Place, SpecError, raise_all
from workings.printing import fingerprints, tex, typesetting
from workings.printing.cache import Cache
from workings.printing.files import digest
from workings.printing.tex import Remark
from workings.render.latex.documents import Document

P = ParamSpec("P")
R = TypeVar("R")
# Called with how many tasks are done, and how many there are.
Progress = Callable[[int, int], None]


class InPlace(Executor):
    """Does each task at once, in this process."""

    def submit(self, fn: Callable[P, R], /, *args: P.args, **kwargs: P.kwargs) -> Future[R]:
        future = Future[R]()
        try:
            future.set_result(fn(*args, **kwargs))
        except SpecError as error:
            future.set_exception(error)
        return future


@contextmanager
def workers(jobs: int | None, executor: Executor | None = None) -> Iterator[Executor]:
    """A caller's own executor is used as it is, and left open."""
    jobs = jobs or min(os.cpu_count() or 1, 8)
    if executor is not None or jobs == 1:
        yield executor or InPlace()
        return
    with ProcessPoolExecutor(jobs) as pool:
        yield pool


@dataclass
class Printed:
    pdfs: dict[str, bytes] = field(default_factory=dict)
    figures: dict[str, bytes] = field(default_factory=dict)
    warnings: list[SpecError] = field(default_factory=list)


class Press:
    def __init__(self, cache: Cache, executor: Executor, progress: Progress | None = None) -> None:
        self.cache, self.executor, self.progress = cache, executor, progress
        self.engine = tex.find_engine()
        self.engine_key = fingerprints.of_engine(self.engine)
        self.drawing_key = fingerprints.of_drawing_code()
        self.used: set[str] = set()
        self.tasks: list[Future[Any]] = []

    def key(self, kind: str, *parts: str | bytes) -> str:
        key = f"{kind}-{digest(*parts)}"
        self.used.add(key)
        return key

    def submit(self, task: Callable[P, R], *args: P.args, **kwargs: P.kwargs) -> Future[R]:
        future = self.executor.submit(task, *args, **kwargs)
        self.tasks.append(future)
        return future

    def result(self, future: Future[R]) -> R:
        found = future.result()
        if self.progress:
            self.progress(sum(task.done() for task in self.tasks), len(self.tasks))
        return found

    def print(self, documents: Sequence[Document]) -> Printed:
        printed = Printed(figures=self.figures(documents))
        keys = {
            one.name: self.key("pdf", self.engine_key, one.source, *(printed.figures[n] for n in one.figures))
            for one in documents
        }
        running = {}
        for one in sorted(documents, key=lambda document: -len(document.source)):
            saved = self.cache.get(self.key("references", self.engine_key, one.name))
            if (pdf := self.cache.get(keys[one.name])) is not None:
                printed.pdfs[one.name] = pdf
            else:
                figures = {name: printed.figures[name] for name in one.figures}
                running[one.name] = self.submit(
                    typesetting.typeset, self.engine, one.source, figures, (saved and json.loads(saved)) or None
                )
        faults = []
        for one in (one for one in documents if one.name in running):
            done = self.result(running[one.name])
            if done.error:
                faults.append(_failure(one, done.error))
                continue
            printed.pdfs[one.name] = done.pdf
            printed.warnings += [_overfull(one, remark) for remark in done.overfull]
            self.cache.put(self.key("references", self.engine_key, one.name), json.dumps(done.references).encode())
            # One with a warning is set again next time, so that the warning is given again.
            if not done.overfull:
                self.cache.put(keys[one.name], done.pdf)
        raise_all(faults)
        return printed

    def figures(self, documents: Sequence[Document]) -> dict[str, bytes]:
        wanted: Mapping[str, tuple[Figure, Document]] = {
            n: (f, one) for one in documents for n, f in one.figures.items()
        }
        found, running = {}, {}
        for name, (figure, _) in wanted.items():
            data = (
                Path(figure.name).read_bytes()
                if figure.is_image
                else self.cache.get(self.key("figure", self.drawing_key, name))
            )
            if data is None:
                running[name] = self.submit(typesetting.drawn, figure)
            else:
                found[name] = data
        faults = []
        for name, future in running.items():
            try:
                found[name] = self.result(future)
            except SpecError as error:
                document = wanted[name][1]
                line = document.source.count("\n", 0, document.source.index(name)) + 1
                faults.append(SpecError(error.message, _blamed(document, line)[1]))
            else:
                self.cache.put(self.key("figure", self.drawing_key, name), found[name])
        raise_all(faults)
        return found


def _blamed(document: Document, line: int) -> tuple[str, Place | None]:
    question = document.question_at(line)
    if question in document.places and question:
        return f"the question `{question}`", document.places[question]
    return f"`{document.name}.pdf`", document.places.get("")


def _failure(document: Document, error: Remark) -> SpecError:
    subject, place = _blamed(document, error.line)
    return SpecError(f"TeX cannot set {subject}: {error.message}. Check its maths, images and templates.", place)


def _overfull(document: Document, remark: Remark) -> SpecError:
    subject, place = _blamed(document, remark.line)
    return SpecError(
        f"a line of {subject} is overfull: it runs {remark.message} into the margin. Shorten or split it.", place
    )
