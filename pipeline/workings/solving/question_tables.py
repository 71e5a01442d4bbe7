"""The tables that a question or a method carries with it."""

from __future__ import annotations

from dataclasses import replace

from workings.engine.datatable import DataTable
from workings.errors import SpecError, located
from workings.solving.solved import Context
from workings.spec.method_model import Method
from workings.spec.models import Question, Settings
from workings.spec.table_reader import from_model


def own_tables(question: Question, context: Context, warnings: list[SpecError]) -> dict[str, DataTable]:
    tables = {}
    for name, spec in question.tables.items():
        where = question.where.within("tables", name)
        with located(where.at()):
            table = from_model(name, spec, where, context.settings, warnings)
        # A lone table with no title needs no name on the page.
        citation = "the given table" if len(question.tables) == 1 and not spec.title else ""
        tables[name] = replace(table, citation=citation, in_question=True)
    return tables


def method_tables(method: Method, context: Context | None) -> dict[str, DataTable]:
    """They print with the booklet's other tables, and not with each question."""
    settings, tables = context.settings if context else Settings(title=""), {}
    for name, spec in method.tables.items():
        with located(method.where.at("tables", name)):
            tables[name] = from_model(name, spec, method.where.within("tables", name), settings, [])
    return tables
