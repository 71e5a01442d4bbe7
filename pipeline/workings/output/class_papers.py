"""Print a paper for a class: in sets, or one for each student."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from workings.course import sittings
from workings.course.sittings import Sitting
from workings.course.solved_course import sound_courses
from workings.errors import Place, SpecError
from workings.output.cache import Cache
from workings.output.course_documents import Editions
from workings.output.other_scripts import why_unprintable
from workings.output.press import Press, Printed, Progress
from workings.output.receipts import Built, publish
from workings.output.workers import workers
from workings.papers.draws import asked_draw
from workings.papers.roster import Student, read_roster
from workings.spec.course import load

_WHOLE_CLASS = {"": "-all", "-key": "-all-keys", "-scheme": "-scheme"}


@dataclass(frozen=True)
class Order:
    """With neither `sets` nor `roster`, one paper: that of the seed, or with no seed the written numbers."""

    sets: int | None = None
    roster: Path | None = None
    seed: int | None = None


def print_paper(
    path: Path, order: Order, out: Path | None, jobs: int | None = None, progress: Progress | None = None
) -> Built:
    course = load(path)[0]
    if course.chosen_paper is None:
        raise SpecError(
            "this is not a paper, which has `sections` or a `body`. Name a file in a course's `papers`.",
            Place(str(path)),
        )
    name, [review] = course.chosen_paper, sound_courses([course])
    paper = course.papers[name]
    drawn: Iterable[Sitting]
    warnings: list[SpecError] = []
    notes: list[str] = []
    students = read_roster(order.roster, warnings, notes) if order.roster else []
    if students:
        drawn = sittings.for_students(review, paper, students, order.seed)
    elif order.sets:
        drawn = sittings.for_sets(review, paper, order.sets, order.seed)
    else:
        drawn = [sittings.sitting(review, paper, asked_draw(paper, order.seed))]
    out = out or Path("output", course.name, "papers", name)
    cache = Cache(out, f"{name}.{'roster' if order.roster else 'sets' if order.sets else 'paper'}")
    with workers(jobs) as pool, cache.locked():
        press, editions, everyone = Press(cache, pool, progress), Editions(review), []
        for one in drawn:
            press.start_drawing(figure for solved in one.solved.values() for figure in solved.figures)
            everyone.append(one)
        if order.sets:
            warnings += sittings.repeated_sets(everyone, paper)
        press.take(editions.paper_and_key(name, _printable(everyone, students, warnings)))
        printed = press.finish()
        outputs = _outputs(name, printed, everyone) | {"answers.csv": sittings.answers_csv(everyone)}
        warnings += [warning for one in everyone for solved in one.solved.values() for warning in solved.warnings]
        inputs = [*editions.files_read(), *filter(None, [order.roster])]
        warnings += editions.warnings + printed.warnings
        return replace(publish(cache, out, outputs, warnings, inputs), notes=notes)


def _printable(everyone: list[Sitting], students: list[Student], warnings: list[SpecError]) -> list[Sitting]:
    """The roll number stands for a name that the fonts lack."""
    shown = list(everyone)
    for index, student in enumerate(students):
        roll = student.roll
        if why_unprintable(roll):
            roll = re.sub(r"\d", lambda digit: str(int(digit[0])), roll)
        if reason := why_unprintable(roll):
            raise SpecError(reason, student.place)
        if reason := why_unprintable(student.name):
            message = f"the paper of `{student.name}` bears the roll number in place of the name: {reason}"
            warnings.append(SpecError(message, student.place))
        shown[index] = replace(everyone[index], who=roll, student=roll if reason else student.name)
    return shown


def _outputs(name: str, printed: Printed, everyone: list[Sitting]) -> dict[str, bytes]:
    outputs = {}
    for document, done in sorted(printed.documents, key=lambda pair: pair[0].name):
        key = document.name.removeprefix(name)
        scripts = done.scripts or (done.pdf,)
        # A class's scheme starts with the pages that all its students share.
        is_class_scheme = key == "-scheme" and bool(everyone[0].student)
        if is_class_scheme:
            scripts = scripts[1:]
        if len(scripts) != len(everyone):
            raise SpecError(
                "the course's own paper template must end each paper with `\\EndScript`, as the usual one does."
            )
        if everyone[0].student:
            outputs[f"{name}{_WHOLE_CLASS[key]}.pdf"] = done.pdf
            stems = [f"students/{stem}" for stem in sittings.file_names(everyone)]
        else:
            stems = [f"{name}-{one.who}" if one.who else name for one in everyone]
        outputs |= {f"{stem}{key}.pdf": script for stem, script in zip(stems, scripts, strict=True)}
    return outputs
