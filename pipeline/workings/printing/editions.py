"""The documents that a course, a paper or a lone file makes."""

from __future__ import annotations

from workings.errors import Place
from workings.exam.papers import planned
from workings.exam.review import Review
from workings.render.book import book, masthead
from workings.render.latex.documents import Document, Latex
from workings.render.script import script
from workings.render.templates import Templates

_BOOKS = ("booklet", "questions", "answer-key")


def places_of(review: Review) -> dict[str, Place]:
    """Where each question was written. What belongs to none is put down to the course's own file."""
    course = review.course
    first = course.questions[0].where.at() if course.is_lone_file else course.settings.where.at()
    return {"": first, **{" ".join(question.id.split()): question.where.at() for question in course.questions}}


def documents(review: Review) -> list[Document]:
    course, places = review.course, places_of(review)
    latex, head = Latex(Templates(course.folder)), masthead(course)
    found = []
    if course.chosen_paper is None:
        whole = book(course, review.solved)
        if course.is_lone_file:
            return [latex.document(course.name, "single.tex.j2", places, book=whole, masthead=head)]
        found += [latex.document(name, f"{name}.tex.j2", places, book=whole, masthead=head) for name in _BOOKS]
    for name, paper in course.papers.items():
        scripts, path = (
            [script(planned(paper, course), review.solved)],
            name if course.chosen_paper else f"papers/{name}",
        )
        found.append(latex.document(path, "paper.tex.j2", places, scripts=scripts, masthead=head))
        found.append(latex.document(f"{path}-key", "paper-key.tex.j2", places, scripts=scripts, masthead=head))
    return found
