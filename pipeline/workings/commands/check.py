"""workings check"""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

import click

from workings.commands.messages import PATH, default_path, warn
from workings.errors import SpecError, raise_all

if TYPE_CHECKING:
    from workings.course.solved_course import SolvedCourse


@click.command("check")
@click.argument("path", type=PATH, default=default_path)
@click.option("--variants", type=click.IntRange(min=1), metavar="N", help="Also try N variants of each problem.")
def command(path: Path, variants: int | None) -> None:
    """Report every fault at once, without TeX, and list the errata."""
    from workings.authoring.inspection import late_faults, unstated
    from workings.course.solved_course import solved_course
    from workings.output.other_scripts import faults_of_scripts
    from workings.spec.course import load

    faults: list[SpecError] = []
    for review in map(solved_course, load(path)):
        each, context = review.solved.values(), review.context
        warn([*review.warnings, *(warning for solved in each for warning in unstated(solved, context))])
        _list_errata(review)
        found = review.faults + [fault for solved in each for fault in late_faults(solved, context)]
        found += [] if review.faults else faults_of_scripts(review)
        found += _try_variants(review, variants) if variants else []
        count = len({str(one) for fault in found for one in fault.faults})
        click.echo(f"{review.course.name}: {_some(len(review.course.entries), 'question')}, {_some(count, 'fault')}.")
        faults += found
    raise_all(faults)


def _some(count: int, noun: str) -> str:
    return f"{count or 'no'} {noun}{'' if count == 1 else 's'}"


def _list_errata(review: SolvedCourse) -> None:
    from workings.solving.comparing import as_expect

    for solved in (leaf for whole in review.solved.values() for leaf in whole.leaves):
        for erratum in solved.errata:
            ours = as_expect(solved.solution.results[erratum.name])
            place = solved.question.where.at("published", erratum.name)
            click.echo(
                f"{place}: erratum in {solved.id}: `{erratum.name}` is published as {erratum.published}, but is {ours}."
            )


def _try_variants(review: SolvedCourse, count: int) -> list[SpecError]:
    from workings.course.trials import tried

    failures = []
    for solved in (one for one in review.solved.values() if one.question.varies):
        trials = tried(solved.question, review.context, count)
        click.echo(
            f"{trials.id}: {trials.tried} variants, {len(trials.different)} different, {len(trials.failures)} failed"
        )
        for name, (low, high) in trials.ranges.items():
            click.echo(f"  {name}: {low} to {high}")
        for reason, times in trials.rejections.most_common(3):
            click.echo(f"  drawn again {times} times: {reason}")
        failures += trials.failures
    return failures
