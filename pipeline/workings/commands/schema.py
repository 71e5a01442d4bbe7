"""workings schema"""

from __future__ import annotations

import json

import click


@click.command("schema")
def command() -> None:
    """Print a JSON Schema, for completion in an editor."""
    from workings.authoring.course_here import context_here
    from workings.authoring.schema import schema

    click.echo(json.dumps(schema(context_here()), indent=1))
