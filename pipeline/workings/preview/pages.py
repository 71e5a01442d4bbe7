"""The preview's pages, from the courses as they were last saved."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path
from threading import Condition
from urllib.parse import quote, urlencode

from markupsafe import Markup

from workings.course.variants import variant
from workings.errors import Place, SpecError, gathered, no_traceback
from workings.formats.gallery import Gallery
from workings.formats.html.prose import Html
from workings.formats.html.site import styling
from workings.formats.templates import Templates, filled
from workings.page.book import labels
from workings.page.questions import entry
from workings.papers.draws import Draw
from workings.preview.live_course import LiveCourse, updated
from workings.solving.solved import SolvedQuestion
from workings.spec.course import load
from workings.spec.layout import SPEC_SUFFIXES

_MOST_SEEDS_TRIED = 30
_MOST_FIGURES_KEPT = 2000


@dataclass(frozen=True)
class Link:
    address: str
    label: str
    title: str
    has_fault: bool


class Preview:
    """The watcher and the server's threads share it. `changes` guards it, and wakes the pages that wait for a save."""

    def __init__(self, path: Path) -> None:
        self.path, self.changes, self.version = path, Condition(), 0
        self.courses: dict[str, LiveCourse] = {}
        self.load_faults: list[SpecError] = []
        # The course and the question that changed last.
        self.latest: tuple[str, str] | None = None
        self.gallery = Gallery("svg", ())
        self.html: dict[str, Html] = {}
        self.articles: dict[tuple[str, str], Markup] = {}
        self.environment = Templates().environment("preview")

    def refresh(self, saved: Collection[Path] = ()) -> None:
        files_changed = any(file.suffix.lower() not in SPEC_SUFFIXES for file in saved)
        with self.changes:
            self.load_faults = []
            with gathered(self.load_faults), no_traceback(Place(str(self.path))):
                self.courses = {
                    one.name: updated(one, self.courses.get(one.name), files_changed=files_changed)
                    for one in load(self.path)
                }
                changed = [(name, one) for name, live in self.courses.items() for one in live.changed]
                self.latest = changed[0] if changed and self.latest not in changed else self.latest
            if files_changed or len(self.gallery.images) > _MOST_FIGURES_KEPT:
                self.gallery, self.html = Gallery("svg", ()), {}
            self.version += 1
            self.changes.notify_all()

    def version_after(self, seen: int, seconds: float) -> int:
        with self.changes:
            self.changes.wait_for(lambda: self.version != seen, seconds)
            return self.version

    def find(self, question: str, course: str | None) -> tuple[str, str] | None:
        names = (name for name, live in self.courses.items() if question in live.questions and course in (None, name))
        return next(((name, question) for name in names), None)

    def address(self, course: str, question: str, **query: object) -> str:
        """Two courses may use one id, and the first of them has the plain address."""
        if self.find(question, None) != (course, question):
            query["course"] = course
        return f"/q/{quote(question, safe='')}" + (f"?{urlencode(query)}" if query else "")

    def another_seed(self, shown: tuple[str, str], seed: int) -> int:
        """The next seed that gives other numbers."""
        live = self.courses[shown[0]]
        question = live.questions[shown[1]].question
        with gathered([]):
            numbers = (variant(question, live.context, Draw(seed)).question if seed else question).all_givens
            for other in range(seed + 1, seed + _MOST_SEEDS_TRIED):
                if variant(question, live.context, Draw(other)).question.all_givens != numbers:
                    return other
        return seed + 1

    def page(self, shown: tuple[str, str] | None, seed: int = 0, *, follows: bool = False) -> str:
        """`follows` is for the first page, which shows whichever question changed last."""
        faults = [*self.load_faults, *(fault for live in self.courses.values() for fault in live.faults)]
        warnings = [warning for live in self.courses.values() for warning in live.course.warnings]
        values: dict[str, object] = {"article": None, "follows": follows, "seed": seed, "elsewhere": None}
        if shown and self.find(shown[1], shown[0]):
            values |= self._question(shown, seed, faults, warnings)
        if self.latest and self.latest != shown and self.find(self.latest[1], self.latest[0]):
            values["elsewhere"] = self._link(self.courses[self.latest[0]], self.latest[1], "")
        titles = [live.course.settings.title for live in self.courses.values()]
        values |= {
            "title": titles[0] if len(titles) == 1 else "Workings",
            "version": self.version,
            "faults": list({str(one): one for fault in faults for one in fault.faults}.values()),
            "warnings": warnings,
            "contents": self._contents(),
        }
        return filled(self.environment, "page.html.j2", values)

    def _question(
        self, shown: tuple[str, str], seed: int, faults: list[SpecError], warnings: list[SpecError]
    ) -> dict[str, object]:
        live = self.courses[shown[0]]
        one, before = live.questions[shown[1]], len(faults)
        solved = one.good
        with gathered(faults, one.question.where.at()), no_traceback():
            if solved and seed and not one.fault:
                solved = variant(one.question, live.context, Draw(seed))
            if solved:
                warnings += [] if one.fault else solved.warnings
                self.articles[shown] = self._article(live, solved)
        return {
            "article": self.articles.get(shown),
            "is_stale": bool(one.fault or one.is_unread or self.load_faults) or len(faults) > before,
            "address": self.address(*shown),
            "another": self.address(*shown, another=seed) if one.question.varies else None,
            "place": one.question.where.at(),
        }

    def _article(self, live: LiveCourse, solved: SolvedQuestion) -> Markup:
        printed = entry(solved, labels(live.course).get(solved.id, ""))
        return Markup(self._html(live).filled("entry.html.j2", entry=printed, anchor="question", key=True))

    def _html(self, live: LiveCourse) -> Html:
        if live.course.name not in self.html:
            self.html[live.course.name] = Html(Templates(live.course.folder), self.gallery)
        return self.html[live.course.name]

    def _contents(self) -> list[tuple[str, list[Link]]]:
        chapters = []
        for live in self.courses.values():
            numbers = labels(live.course)
            opening = f"{live.course.settings.title}: " if len(self.courses) > 1 else ""
            for chapter in live.course.chapters:
                own = {question.id for question in chapter.questions}
                links = [self._link(live, name, label) for name, label in numbers.items() if name in own]
                chapters.append((opening + chapter.title, links))
        return chapters

    def _link(self, live: LiveCourse, name: str, label: str) -> Link:
        one = live.questions[name]
        return Link(self.address(live.course.name, name), label, one.question.title or name, bool(one.fault))

    def asset(self, name: str) -> bytes | None:
        """Only these names are served: nothing is looked up on the disk by what a request says."""
        if name in ("preview.js", "preview.css"):
            return filled(self.environment, name, {}).encode()
        if name.startswith("figures/"):
            image = self.gallery.images.get(name.removeprefix("figures/"))
            return image.data if image else None
        only = next(iter(self.courses.values())) if len(self.courses) == 1 else None
        with gathered([]):
            return styling(self._html(only) if only else Html(Templates(), self.gallery)).get(name)
        return None
