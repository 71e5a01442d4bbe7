"""The documents that a course, a paper or a lone file makes."""

from __future__ import annotations

import sys
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from workings.course.sittings import Sitting, sitting
from workings.course.solved_course import SolvedCourse
from workings.errors import SpecError
from workings.formats.latex.documents import Document, Latex
from workings.formats.templates import Templates
from workings.output.own_templates import paper_template, unshown
from workings.page.appendices.back import back_of
from workings.page.book import book, book_of, labels, masthead
from workings.page.galleys import Compositor
from workings.page.script import script
from workings.page.valuation import for_class, valuation
from workings.papers.draws import asked_draw
from workings.shipped_files import PACKAGE

if TYPE_CHECKING:
    from workings.output.kept import Kept

_BOOKS = ("booklet", "answer-key", "questions")


class Editions:
    def __init__(self, review: SolvedCourse, kept: Kept | None = None) -> None:
        course = review.course
        self.review, self.kept, self.masthead = review, kept, masthead(course)
        self.templates = Templates(course.folder)
        self.latex = Latex(self.templates)
        self.warnings: list[SpecError] = []
        # What belongs to no question is put down to the course's own file.
        home = course.questions[0].where.at() if course.is_lone_file else course.settings.where.at()
        self.places = {"": home, **{" ".join(one.id.split()): one.where.at() for one in course.questions}}

    def all(self) -> Iterator[Document]:
        yield from self.books()
        yield from self.papers()

    def books(self) -> Iterator[Document]:
        course = self.review.course
        if course.is_lone_file:
            yield self._document(course.name, "single", book=book(course, self.review.solved))
        elif course.chosen_paper is None:
            galleys, compositor = dict(self.kept.galleys) if self.kept else {}, Compositor(self.review.context)
            new = {
                name: compositor.galley(self.review.solved[name], label)
                for name, label in labels(course).items()
                if name not in galleys
            }
            galleys |= new
            whole = book_of(course, {name: galley.entry for name, galley in galleys.items()})
            back = back_of(whole, galleys)
            yield from (self._document(name, name, book=whole, back=back) for name in _BOOKS)
            if self.kept:
                for name, galley in new.items():
                    self.kept.keep_galley(self.review.solved[name], galley)

    def papers(self) -> Iterator[Document]:
        course = self.review.course
        for name, paper in course.papers.items():
            if self.kept and name in self.kept.papers:
                yield from (replace(one, places=self.places) for one in self.kept.papers[name])
                continue
            sat, warned = sitting(self.review, paper, asked_draw(paper, None)), len(self.warnings)
            documents = list(self.paper_and_key(name if course.chosen_paper else f"papers/{name}", [sat]))
            yield from documents
            if self.kept and len(self.warnings) == warned:
                self.kept.keep_paper(name, list(sat.solved.values()), documents)

    def paper_and_key(self, name: str, sittings: Sequence[Sitting]) -> Iterator[Document]:
        scripts = [
            script(one.plan, one.solved, *(("", one.who, one.student) if one.student else (one.who,)))
            for one in sittings
        ]
        paper = sittings[0].plan.paper
        key, asked = (paper_template(one, paper, self.templates, self.warnings) for one in ("paper-key", "paper"))
        self.warnings += unshown(paper, self.templates, asked)
        yield self._document(f"{name}-key", key, scripts=scripts)
        yield self._document(name, asked, scripts=scripts)
        valuations = [valuation(written, one.solved) for written, one in zip(scripts, sittings, strict=True)]
        if sittings[0].student:
            valuations = for_class(valuations)
        yield self._document(self._scheme_name(name), "paper-scheme", valuations=valuations)

    def _scheme_name(self, name: str) -> str:
        """A paper that is itself named NAME-scheme keeps its file."""
        found, count = f"{name}-scheme", 1
        while found.removeprefix("papers/") in self.review.course.papers:
            count += 1
            found = f"{name}-scheme-{count}"
        return found

    def _document(self, name: str, template: str, **values: object) -> Document:
        return self.latex.document(name, f"{template}.tex.j2", self.places, masthead=self.masthead, **values)

    def files_read(self) -> list[Path]:
        """Images, and the code of procedures from other packages."""
        figures = [figure for solved in self.review.solved.values() for figure in solved.figures]
        files = [Path(figure.name) for figure in (*figures, self.masthead.logo) if figure and figure.is_image]
        used = [one for solved in self.review.solved.values() for one in solved.procedures]
        packages = {one.run.__module__.partition(".")[0] for one in used} - {PACKAGE.name}
        modules = [module for name, module in list(sys.modules.items()) if name.partition(".")[0] in packages]
        return files + [Path(file) for module in modules if (file := getattr(module, "__file__", None))]
