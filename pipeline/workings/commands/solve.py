"""workings solve"""

from __future__ import annotations

import json
from pathlib import Path

import click

from workings.commands.messages import PATH, warn
from workings.errors import SpecError, raise_all


@click.command("solve")
@click.argument("path", type=PATH)
@click.option("--id", "question_id", help="Only this question.")
@click.option("--json", "as_json", is_flag=True, help="Print JSON, for programs.")
@click.option("--seed", type=int, help="The variant with this seed, in place of the written numbers.")
@click.option("--set", "set_name", help="For a paper: the variant in this set.")
@click.option("--roll", help="For a paper: the variant of the student with this roll number.")
@click.option("--assume", multiple=True, metavar="NAME=VALUE", help="Take a student's value, and rework what follows.")
@click.option("--answer", multiple=True, metavar="NAME=VALUE", help="Find the slip behind a student's answer.")
def command(
    path: Path,
    question_id: str | None,
    as_json: bool,
    seed: int | None,
    set_name: str | None,
    roll: str | None,
    assume: tuple[str, ...],
    answer: tuple[str, ...],
) -> None:
    """Print the working."""
    from workings.course.diagnosis import named_answers
    from workings.course.selection import ChosenQuestion, Selection, selected, students_values
    from workings.formats import terminal
    from workings.formats.diagnosis import diagnosis_text
    from workings.formats.report import report
    from workings.page.questions import entry

    if set_name and roll:
        raise click.UsageError("Use --set or --roll, not both.")
    for text in assume:
        if "=" not in text:
            raise SpecError(f"`--assume {text}` needs a name and a value, as in `--assume t=53.6mm`.")
    values = students_values(dict(text.split("=", 1) for text in assume))
    who = set_name.strip().upper() if set_name else roll and roll.strip()
    outcomes = selected(path, Selection(question_id, seed, who, values, named_answers(answer)))
    worked = [one for one in outcomes if isinstance(one, ChosenQuestion)]
    if as_json:
        click.echo(json.dumps(report(outcomes).to_json(), indent=1))
    for one in () if as_json else worked:
        click.echo(terminal.entry_text(entry(one.solved, one.label, one.marks)) + "\n")
        if one.right:
            click.echo(terminal.side_by_side(one.solved.solution, one.right.solution) + "\n")
        if one.diagnosis:
            click.echo(diagnosis_text(one.diagnosis) + "\n")
    warn(warning for one in worked for warning in one.solved.warnings)
    raise_all(one.error for one in outcomes if not isinstance(one, ChosenQuestion))
