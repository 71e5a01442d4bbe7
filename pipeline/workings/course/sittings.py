"""A paper as each set, or each student, gets it."""

from __future__ import annotations

import csv
import io
import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from workings.course.sets import LETTERS, Sets
from workings.course.solved_course import SolvedCourse
from workings.engine import numbers
from workings.engine.units import Quantity
from workings.errors import SpecError, joined
from workings.notation.values import in_words
from workings.papers.draws import Draw, asked_draw
from workings.papers.numbering import relettered
from workings.papers.plan import Plan, planned
from workings.papers.roster import Student
from workings.slips.options import with_options
from workings.solving.solved import SolvedQuestion
from workings.spec.paper import Paper

_LONGEST_FILE_NAME = 60


@dataclass(frozen=True)
class Sitting:
    """`who` is a set's letter or, with `student`, a roll number."""

    plan: Plan
    solved: dict[str, SolvedQuestion]
    who: str = ""
    student: str = ""


def sitting(review: SolvedCourse, paper: Paper, draw: Draw | None, student: str = "") -> Sitting:
    """With no draw, the paper has the numbers as they were written."""
    return _sitting(review, paper, draw and Sets(review.course, review.context, paper).distinct(draw), student)


def _sitting(review: SolvedCourse, paper: Paper, draw: Draw | None, student: str = "") -> Sitting:
    plan = planned(paper, review.course, draw)
    solved = {
        question.id: review.variant(question, draw) if draw and question.varies else review.as_written(question.id)
        for question in plan.questions
    }
    solved = {one.id: with_options(solved[one.id], one, draw or Draw(paper.seed)) for one in plan.questions}
    solved = {leaf.question.id: relettered(solved[leaf.question.id], len(leaf.number.levels)) for leaf in plan.leaves}
    return Sitting(plan, solved, draw.who if draw else "", student)


def for_sets(review: SolvedCourse, paper: Paper, count: int, seed: int | None) -> Iterator[Sitting]:
    sets = Sets(review.course, review.context, paper)
    for letter in LETTERS[:count]:
        draw = asked_draw(paper, seed, letter)
        yield _sitting(review, paper, draw and sets.distinct(draw))


def repeated_sets(sittings: Sequence[Sitting], paper: Paper) -> list[SpecError]:
    """A warning, where the paper has too few variants for its sets."""
    letters: dict[str, list[str]] = {}
    for one in sittings:
        content = repr([(name, solved.question.all_givens) for name, solved in one.solved.items()])
        letters.setdefault(content, []).append(one.who)
    same = [f"sets {joined(group)} are identical" for group in letters.values() if len(group) > 1]
    if not same:
        return []
    message = f"{'; '.join(same)}. The paper has too few variants for all to differ. Add a `vary`, or widen one."
    return [SpecError(message, paper.where.at())]


def for_students(
    review: SolvedCourse, paper: Paper, students: Sequence[Student], seed: int | None
) -> Iterator[Sitting]:
    return (sitting(review, paper, asked_draw(paper, seed, one.roll), one.name) for one in students)


def file_names(sittings: Sequence[Sitting]) -> list[str]:
    """Plain ASCII, and different even where the file system ignores letter case or a name ends like a key's."""
    names, taken = [], set[str]()
    for one in sittings:
        letters = unicodedata.normalize("NFKD", f"{one.who} {one.student}").encode("ascii", "ignore").decode()
        stem = name = re.sub(r"[^A-Za-z0-9]+", "-", letters).strip("-")[:_LONGEST_FILE_NAME] or "student"
        count = 1
        while name.lower() in taken or name.lower().endswith(("-key", "-scheme")):
            count += 1
            name = f"{stem}-{count}"
        taken.add(name.lower())
        names.append(name)
    return names


def answers_csv(sittings: Sequence[Sitting]) -> bytes:
    file = io.StringIO()
    writer = csv.writer(file)
    writer.writerow(["roll", "name", "question", "result", "value", "unit"])
    for one in sittings:
        for solved in one.solved.values():
            for leaf in solved.leaves:
                for letter in (option.letter for option in leaf.options if option.is_correct):
                    name = leaf.id.removeprefix(solved.id).replace("(", "").replace(")", ".") + "option"
                    writer.writerow([*map(_as_text, (one.who, one.student, solved.id, name)), letter, ""])
            for name in solved.answers:
                value = solved.solution.results[name].value
                if isinstance(value, Quantity):
                    cells = [f"{numbers.exact(value.number).normalize():f}", value.unit.text]
                else:
                    cells = [_as_text(in_words(name, value, {})), ""]
                writer.writerow([*map(_as_text, (one.who, one.student, solved.id, name)), *cells])
    text = file.getvalue()
    # Without its mark, Excel reads UTF-8 as an old code page.
    return text.encode("ascii" if text.isascii() else "utf-8-sig")


def _as_text(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    return f"'{cell}" if cell.lstrip()[:1] in tuple("=+-@") else cell
