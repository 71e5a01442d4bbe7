"""workings new"""

from __future__ import annotations

import click


@click.command("new")
@click.argument("name", metavar="PROCEDURE")
@click.option("--method", "as_method", is_flag=True, help="Print the method itself, to alter in a course's `methods`.")
def command(name: str, as_method: bool) -> None:
    """Print a commented spec that solves as it is."""
    from workings.authoring.course_here import context_here
    from workings.authoring.samples import method_text, sample_spec
    from workings.solving.methods import procedure

    context = context_here()
    text = method_text(name) if as_method else sample_spec(procedure(name, context), context)
    # As bytes, so that `> file` is UTF-8 on Windows too.
    click.echo(text.encode(), nl=False)
