"""workings list"""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

import click

from workings.errors import SpecError

if TYPE_CHECKING:
    from workings.engine.datatable import DataTable

Entries = Iterator[tuple[str, str]]


def _procedures() -> Entries:
    from workings.authoring.course_here import context_here
    from workings.solving.methods import procedure, procedure_names

    context = context_here()
    for name in procedure_names(context):
        try:
            yield name, procedure(name, context).title + (" (this course's own)" if name in context.methods else "")
        except SpecError as error:
            yield name, error.message


def _table_or_fault(name: str) -> DataTable | SpecError:
    from workings.library.finder import table

    try:
        return table(name)
    except SpecError as error:
        return error


def _tables() -> Entries:
    from workings.authoring.course_here import context_here
    from workings.library.finder import table_names

    tables = {name: _table_or_fault(name) for name in table_names()} | dict(context_here().tables)
    for name, data in tables.items():
        if isinstance(data, SpecError):
            yield name, str(data)
            continue
        columns = (f"{column} ({unit.text})" if unit.text else column for column, unit in data.columns.items())
        audit = [f"Status: {data.status.rstrip('.')}." if data.status else "", _plain(data.note)]
        if data.replaces == name:
            audit.insert(0, f"This course uses its `{data.name}`.")
        yield name, f"{_plain(data.title)}: {', '.join(columns)}. {' '.join(audit)}".strip()


def _diagrams() -> Entries:
    from workings.library.finder import caption, drawing_names

    return ((name, _plain(caption(name))) for name in sorted(drawing_names()) if name != "plot")


def _plain(markdown: str) -> str:
    from workings.engine.steps import Text
    from workings.prose.blocks import plain_text
    from workings.prose.reader import read_line

    return plain_text(read_line(Text(markdown)))


_KINDS = {
    "procedures": ("Procedures, for `use`. `workings new NAME` prints a spec with every input.", _procedures),
    "tables": ("Tables, for `look-up` and `from`, with their columns and how far each is confirmed.", _tables),
    "diagrams": ("Diagrams, for `figure`.", _diagrams),
}


@click.command("list")
@click.argument("kind", type=click.Choice(list(_KINDS)), required=False)
def command(kind: str | None) -> None:
    """Show the procedures, tables and diagrams."""
    sections = []
    for heading, entries in [_KINDS[kind]] if kind else _KINDS.values():
        found = dict(entries())
        width = max(map(len, found))
        sections.append("\n".join([heading, *(f"  {name:<{width}}  {words}" for name, words in found.items())]))
    click.echo("\n\n".join(sections))
