"""Solve what a path holds, with the numbers that an export asks for."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from workings.course.sittings import sitting
from workings.course.solved_course import SolvedCourse, context_of, sound_courses
from workings.course.variants import variant
from workings.errors import Place, SpecError
from workings.formats.gallery import is_pdf
from workings.formats.moodle.quiz import Category, Version
from workings.formats.templates import Templates
from workings.page.book import Masthead, book, masthead
from workings.page.edition import Edition, paper_as_book
from workings.page.parts import PrintedQuestion
from workings.page.questions import entry
from workings.page.script import script
from workings.papers.draws import Draw, asked_draw
from workings.slips.options import with_options
from workings.spec.course import load

# A bank's variants take seeds from a run of this many, so that two banks share none.
_SEEDS_A_BANK = 10_000
_MOST_REPEATS = 40


@dataclass(frozen=True)
class Numbers:
    """Which variant. With none of these, the numbers are as they were written."""

    seed: int | None = None
    set_name: str = ""
    roll: str = ""


def editions(path: Path, numbers: Numbers, warnings: list[SpecError]) -> list[Edition]:
    reviews = sound_courses(load(path))
    warnings += [warning for review in reviews for warning in review.warnings]
    return [_edition(review, numbers, warnings) for review in reviews]


def _edition(review: SolvedCourse, numbers: Numbers, warnings: list[SpecError]) -> Edition:
    course, who = review.course, numbers.set_name or numbers.roll
    head = _showable(masthead(course), warnings)
    if course.chosen_paper is None:
        if who:
            raise SpecError(
                "--set and --roll are for a paper. Name its file, or use --seed.", Place(str(course.folder))
            )
        solved = {
            name: variant(one.question, review.context, Draw(numbers.seed))
            if numbers.seed is not None and one.question.varies
            else one
            for name, one in review.solved.items()
        }
        if numbers.seed is not None:
            solved = {name: with_options(one, one.question, Draw(numbers.seed)) for name, one in solved.items()}
        return Edition(course, solved, replace(book(course, solved), masthead=head))
    paper = course.papers[course.chosen_paper]
    sat = sitting(review, paper, asked_draw(paper, numbers.seed, who))
    written = script(sat.plan, sat.solved, numbers.set_name, numbers.roll)
    return Edition(course, sat.solved, paper_as_book(course.chosen_paper, written, head), written)


def _showable(head: Masthead, warnings: list[SpecError]) -> Masthead:
    if not (head.logo and is_pdf(head.logo)):
        return head
    message = "the logo is left out, as only the printed pages can show a PDF. Save it as a PNG or JPEG."
    warnings.append(SpecError(message, head.settings.where.at("logo")))
    return replace(head, logo=None)


def categories(edition: Edition, count: int | None, seed: int | None, warnings: list[SpecError]) -> Iterator[Category]:
    """A category for each chapter. `count` and `seed` ask for variants of the questions that have a `vary`."""
    course, title = edition.course, edition.book.masthead.settings.title
    for chapter in edition.book.chapters:
        versions = []
        for one in chapter.entries:
            solved = edition.solved[one.id]
            is_varied = solved.question.varies and (count or seed is not None)
            versions += (
                _variants(edition, one, count or 1, seed or 0, warnings) if is_varied else [Version(solved, one)]
            )
        path = (title,) if course.is_lone_file and chapter.title == title else (title, chapter.title)
        yield Category(path, tuple(versions), Templates(course.folder))


def _variants(
    edition: Edition, written: PrintedQuestion, count: int, bank: int, warnings: list[SpecError]
) -> list[Version]:
    """All different, if `vary` has that many to give."""
    question, context = edition.solved[written.id].question, context_of(edition.course)
    found: dict[str, Version] = {}
    repeats = 0
    for seed in range(bank * _SEEDS_A_BANK + 1, (bank + 1) * _SEEDS_A_BANK):
        solved = with_options(variant(question, context, Draw(seed)), question, Draw(seed))
        givens = repr(solved.question.all_givens)
        repeats = repeats + 1 if givens in found else 0
        if givens not in found:
            found[givens] = Version(solved, entry(solved, written.label, written.marks), seed)
        if len(found) == count or repeats == _MOST_REPEATS:
            break
    if len(found) < count:
        message = f"`{question.id}` gave only {len(found)} different variants, not {count}. Widen its `vary` for more."
        warnings.append(SpecError(message, question.where.at("vary")))
    return list(found.values())
