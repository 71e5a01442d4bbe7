"""Solve the questions that a command asks for, each on its own, so that one fault hides no other answer."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from workings.course.diagnosis import Diagnosis, diagnosed
from workings.course.sets import Sets
from workings.course.solved_course import checked, context_of
from workings.course.variants import variant
from workings.engine import names
from workings.engine.units import Quantity
from workings.errors import Place, SpecError, did_you_mean, located, no_traceback
from workings.papers.draws import Draw, asked_draw
from workings.papers.numbering import relettered
from workings.papers.plan import planned
from workings.slips.options import with_options
from workings.solving.course_faults import course_faults
from workings.solving.solved import SolvedQuestion
from workings.spec.course import Broken, Course, load
from workings.spec.models import Question
from workings.spec.quantities import read_quantity


@dataclass(frozen=True)
class Selection:
    id: str | None = None
    seed: int | None = None
    # A set's letter or a roll number.
    who: str | None = None
    assume: Mapping[str, Quantity] | None = None
    # A student's answers as written, by result.
    answer: Mapping[str, str] | None = None


@dataclass(frozen=True)
class ChosenQuestion:
    """`right` is the true solution, where `solved` follows a student's values."""

    solved: SolvedQuestion
    label: str = ""
    marks: float | None = None
    right: SolvedQuestion | None = None
    diagnosis: Diagnosis | None = None


def students_values(typed: Mapping[str, str]) -> dict[str, Quantity]:
    """A list, `n=[3 mm, 4 mm]`, stands for its elements, `n_1` and `n_2`."""
    values: dict[str, Quantity] = {}
    for name, text in ((names.spelt(name.strip()), text.strip()) for name, text in typed.items()):
        if text.startswith("[") and text.endswith("]"):
            values |= {f"{name}_{i + 1}": read_quantity(item) for i, item in enumerate(text[1:-1].split(","))}
        else:
            values[name] = read_quantity(text)
    return values


def selected(path: Path, selection: Selection) -> list[ChosenQuestion | Broken]:
    try:
        courses = load(path)
        found = [one for course in courses for one in _of_course(course, selection)]
    except SpecError as error:
        return [Broken(path.stem, error)]
    if selection.id is not None and not any(
        one.id == selection.id if isinstance(one, Broken) else True for one in found
    ):
        ids = [entry.id for course in courses for entry in course.entries]
        where = "on this paper" if selection.id in ids else "here"
        message = (
            f"there is no question `{selection.id}` {where}.{did_you_mean(selection.id, set(ids) - {selection.id})}"
        )
        found.append(Broken(selection.id, SpecError(message, Place(str(path)))))
    return found


def _of_course(course: Course, selection: Selection) -> Iterator[ChosenQuestion | Broken]:
    context = context_of(course)
    for fault in (*course.file_faults, *course_faults(context)):
        yield Broken(Path(fault.place.file).stem if fault.place else course.name, fault)
    paper = course.papers.get(course.chosen_paper or "")
    draw = asked_draw(paper, selection.seed, selection.who)
    if paper and draw:
        draw = Sets(course, context_of(course), paper).distinct(draw)
    entries: list[tuple[Question | Broken, str, float | None]] = [(entry, "", None) for entry in course.entries]
    leaves = planned(paper, course, draw).leaves if paper else []
    if leaves:
        entries = [(leaf.question, leaf.number.label, leaf.marks) for leaf in leaves]
    depths = {leaf.question.id: len(leaf.number.levels) for leaf in leaves}
    entries = [entry for entry in entries if selection.id in (None, entry[0].id)]
    problems = sum(isinstance(entry, Question) and entry.is_problem for entry, _, _ in entries)
    if selection.answer and selection.assume:
        raise SpecError("--answer finds a slip, and --assume follows a value. Use one of them.")
    if (selection.assume or selection.answer) and problems > 1:
        raise SpecError(
            f"{'--assume reworks' if selection.assume else '--answer explains'} one problem. Pick it with --id.",
            entries[0][0].where.at() if isinstance(entries[0][0], Question) else None,
        )
    for entry, label, marks in entries:
        if isinstance(entry, Broken):
            yield entry
            continue
        try:
            right = variant(entry, context, draw) if draw and entry.varies else checked(entry, context)
            right = with_options(right, entry, draw or Draw(paper.seed if paper else 0))
            depth = depths.get(entry.id, 1)
            if selection.answer and (entry.is_problem or not problems):
                with located(entry.where.at()), no_traceback():
                    diagnosis = diagnosed(right, selection.answer, marks)
                yield ChosenQuestion(relettered(right, depth), label, marks, diagnosis=diagnosis)
            elif selection.assume and entry.is_problem:
                followed = variant(entry, context, draw, selection.assume)
                yield ChosenQuestion(relettered(followed, depth), label, marks, right)
            else:
                yield ChosenQuestion(relettered(right, depth), label, marks)
        except SpecError as error:
            yield Broken(entry.id, error)
