"""Turn documents into PDFs, on workers and through the cache."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

from workings.engine.steps import Figure
from workings.errors import Place, SpecError, raise_all
from workings.formats.latex.documents import Document
from workings.output import fingerprints, tex, typesetting
from workings.output.cache import Cache
from workings.output.files import digest
from workings.output.other_scripts import fitted
from workings.output.tex import Remark
from workings.output.typesetting import Typeset
from workings.page.figure_files import figure_file
from workings.spec.images import upright_bytes

R = TypeVar("R")
# Called with how many tasks are done, and how many there are.
Progress = Callable[[int, int], None]


@dataclass
class Printed:
    documents: list[tuple[Document, Typeset]] = field(default_factory=list)
    figures: dict[str, bytes] = field(default_factory=dict)
    warnings: list[SpecError] = field(default_factory=list)


class Press:
    def __init__(self, cache: Cache, executor: Executor, progress: Progress | None = None) -> None:
        self.cache, self.executor, self.progress = cache, executor, progress
        self.engine = tex.find_engine()
        self.engine_key = fingerprints.of_engine(self.engine)
        self.drawing_key = fingerprints.of_drawing_code()
        self.figures: dict[str, bytes] = {}
        self.drawing: dict[str, Future[bytes]] = {}
        self.tasks: list[Future[Any]] = []
        # By a document's name. One that has any goes to XeLaTeX.
        self.fonts: dict[str, dict[str, bytes]] = {}
        self.faults: list[SpecError] = []
        self.waiting: list[Document] = []
        self.started: list[tuple[Document, str, Typeset | Future[Typeset]]] = []

    def start_drawing(self, figures: Iterable[Figure]) -> None:
        """Workers can draw while the documents that need the figures are still being written."""
        for figure in figures:
            name = figure_file(figure, "pdf")
            if name in self.figures or name in self.drawing:
                continue
            data = upright_bytes(Path(figure.name)) if figure.is_image else self._cached(name)
            if data is None:
                self.drawing[name] = self._submit(typesetting.drawn, figure)
            else:
                self.figures[name] = data

    def take(self, documents: Iterable[Document]) -> None:
        """Each goes to TeX as soon as its figures are seen to be ready."""
        for document in self._fitted(documents):
            self.start_drawing(document.figures.values())
            self.waiting.append(document)
            while self.waiting and self._has_its_figures(self.waiting[0]):
                ready = self.waiting.pop(0)
                self.started.append((ready, *self._start(ready)))

    def _has_its_figures(self, document: Document) -> bool:
        return all(self.drawing[name].done() for name in document.figures.keys() & self.drawing.keys())

    def start_the_rest(self) -> None:
        """The longest first, so that the workers finish together."""
        for document in sorted(self.waiting, key=lambda one: -len(one.source)):
            self.started.append((document, *self._start(document)))
        self.waiting = []

    def finish(self) -> Printed:
        raise_all(self.faults)
        self.start_the_rest()
        printed, faults = Printed(), []
        for document, key, work in self.started:
            done = work if isinstance(work, Typeset) else self._finish(document, key, work)
            faults += [_failure(document, done.error, self._engine_for(document))] if done.error else []
            printed.documents.append((document, done))
            printed.figures |= {name: self.figures[name] for name in document.figures} | self.fonts[document.name]
            printed.warnings += [_overfull(document, remark) for remark in done.overfull]
        raise_all(faults)
        return printed

    def _fitted(self, documents: Iterable[Document]) -> Iterator[Document]:
        for document in documents:
            try:
                ready = fitted(document)
            except SpecError as error:
                self.faults.append(error)
                continue
            self.fonts[document.name] = {name: file.read_bytes() for name, file in ready.fonts.items()}
            yield ready.document

    def _engine_for(self, document: Document) -> Path:
        return (tex.find_xetex() if self.fonts[document.name] else None) or self.engine

    def _cached(self, name: str) -> bytes | None:
        return self.cache.get(figure_key(self.drawing_key, name))

    def _references_key(self, document: Document) -> str:
        return f"references-{digest(self.engine_key, document.name)}"

    def _submit(self, task: Callable[..., R], *arguments: Any) -> Future[R]:
        self.tasks.append(self.executor.submit(task, *arguments))
        self._report()
        return self.tasks[-1]

    def _report(self) -> None:
        if self.progress:
            self.progress(sum(task.done() for task in self.tasks), len(self.tasks))

    def _figures_of(self, document: Document) -> dict[str, bytes]:
        faults = []
        for name in [name for name in document.figures if name in self.drawing]:
            try:
                self.figures[name] = self.drawing.pop(name).result()
            except SpecError as error:
                line = document.source.count("\n", 0, document.source.index(name)) + 1
                faults.append(SpecError(error.message, _blamed(document, line)[1]))
            else:
                self.cache.put(figure_key(self.drawing_key, name), self.figures[name])
                self._report()
        raise_all(faults)
        return {name: self.figures[name] for name in document.figures}

    def _start(self, document: Document) -> tuple[str, Typeset | Future[Typeset]]:
        fonts, engine = self.fonts[document.name], self._engine_for(document)
        figures = self._figures_of(document) | fonts
        engine_key = fingerprints.of_engine(engine) if fonts else self.engine_key
        key = f"pdf-{digest(engine_key, document.source, *figures.values())}"
        references = json.loads(self.cache.get(self._references_key(document)) or "null")
        if (pdf := self.cache.get(key)) is not None:
            return key, Typeset(pdf)
        return key, self._submit(typesetting.typeset, engine, document.source, figures, references, bool(fonts))

    def _finish(self, document: Document, key: str, work: Future[Typeset]) -> Typeset:
        done = work.result()
        self._report()
        if done.references:
            self.cache.put(self._references_key(document), json.dumps(done.references).encode())
        # The cache keeps a PDF and no more, so one with warnings or parts is set afresh each time.
        if not (done.error or done.overfull or done.scripts):
            self.cache.put(key, done.pdf)
        return done


def figure_key(drawing_code: str, name: str) -> str:
    return f"figure-{digest(drawing_code, name)}"


def _blamed(document: Document, line: int) -> tuple[str, Place | None]:
    question = document.question_at(line)
    if question and question in document.places:
        return f"the question `{question}`", document.places[question]
    return f"`{document.name}.pdf`", document.places.get("")


def _failure(document: Document, error: Remark, engine: Path) -> SpecError:
    if error.is_its_own:
        variable = "WORKINGS_TEX" if engine == tex.find_engine() else "WORKINGS_XETEX"
        return SpecError(
            f"TeX itself has failed, and the specs are not at fault: {error.message}. The program is `{engine}`. See "
            f"that the temporary folder has room; then install it again, or name another in {variable}."
        )
    subject, place = _blamed(document, error.line)
    return SpecError(f"TeX cannot set {subject}: {error.message}. Check its maths, images and templates.", place)


def _overfull(document: Document, remark: Remark) -> SpecError:
    subject, place = _blamed(document, remark.line)
    message = f"a line of {subject} is overfull: it runs {remark.message} into the margin. Shorten or split it."
    return SpecError(message, place)
