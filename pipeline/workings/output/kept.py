"""Questions and papers as the last build laid them out, for as long as all that goes into them stays the same.

What gave a fault or a warning is never kept, so every message is made afresh, with its line as it now is.
"""

from __future__ import annotations

import re
from collections.abc import Sequence

from workings.course.solved_course import questions_for
from workings.formats.latex.documents import Document
from workings.formats.templates import Templates
from workings.output import fingerprints, records
from workings.output.cache import Cache
from workings.output.files import digest
from workings.output.press import figure_key
from workings.page.book import labels
from workings.page.figure_files import figure_file
from workings.page.galleys import Galley
from workings.shipped_files import PACKAGE
from workings.solving.solved import SolvedQuestion
from workings.spec.base_model import Located
from workings.spec.course import Course

# A kept figure has its file, but not the values that it was drawn from.
_LOOKS_INTO_A_FIGURE = re.compile(r"\.figure\b(?! *\| *file\b|\.is_image\b)")


class Kept:
    """`galleys` are by id, `papers` by name, and `figures` are the files of both."""

    def __init__(self, course: Course, cache: Cache, tools: str) -> None:
        self.cache = cache
        self.galleys: dict[str, Galley] = {}
        self.papers: dict[str, list[Document]] = {}
        self.figures: dict[str, bytes] = {}
        self._galley_keys: dict[str, str] = {}
        self._paper_keys: dict[str, str] = {}
        if not (course.is_lone_file or course.chosen_paper or course.faults):
            self._find_keys(course, tools)
            self._read()

    def _find_keys(self, course: Course, tools: str) -> None:
        templates = Templates(course.folder).own_sources()
        if any(_LOOKS_INTO_A_FIGURE.search(source) for source in templates.values()):
            return
        methods = [_written(one) for one in course.methods.values() if isinstance(one, Located)]
        shared = digest(tools, _written(course.settings), repr(course.tables), *methods)
        written, label = {one.id: _written(one) for one in course.questions}, labels(course)
        for question in course.questions:
            if not question.where.doubts:
                self._galley_keys[question.id] = f"galley-{digest(shared, written[question.id], label[question.id])}"
        outline = repr([(one.id, one.title) for one in course.chapters])
        around = digest(shared, outline, repr(templates), *course.papers)
        for name, paper in course.papers.items():
            questions = [f"{chapter.id} {written[one.id]}" for chapter, one in questions_for(paper, course)]
            self._paper_keys[name] = f"paper-{digest(around, name, _written(paper), *questions)}"

    def _read(self) -> None:
        drawing_code = fingerprints.of_drawing_code()
        for name, key in self._galley_keys.items():
            if isinstance(galley := self._entry(key, drawing_code), Galley):
                self.galleys[name] = galley
        for name, key in self._paper_keys.items():
            if isinstance(documents := self._entry(key, drawing_code), tuple):
                self.papers[name] = [
                    Document(title, source, {figure_file(one, "pdf"): one for one in figures})
                    for title, source, figures in documents
                ]

    def _entry(self, key: str, drawing_code: str) -> object:
        """None unless its figures are there too."""
        value, figures = records.decoded(self.cache.get(key) or b"null")
        for name in {figure_file(one, "pdf") for one in figures} - self.figures.keys():
            data = self.cache.get(figure_key(drawing_code, name))
            if data is None:
                return None
            self.figures[name] = data
        return value

    def keep_galley(self, solved: SolvedQuestion, galley: Galley) -> None:
        if _stands_alone(solved):
            self._keep(self._galley_keys.get(solved.id), galley)

    def keep_paper(self, name: str, solved: Sequence[SolvedQuestion], documents: Sequence[Document]) -> None:
        if all(map(_stands_alone, solved)):
            plain = [(one.name, one.source, list(one.figures.values())) for one in documents]
            self._keep(self._paper_keys.get(name), plain)

    def _keep(self, key: str | None, value: object) -> None:
        if key and (data := records.encoded(value)):
            self.cache.put(key, data)


def _written(spec: Located) -> str:
    return spec.model_dump_json(exclude_unset=True)


def _stands_alone(solved: SolvedQuestion) -> bool:
    """It gave no warning, and read no file that the keys leave out: an image, or another package's code."""
    is_ours = all(one.run.__module__.partition(".")[0] == PACKAGE.name for one in solved.procedures)
    return is_ours and not solved.warnings and not any(figure.is_image for figure in solved.figures)
