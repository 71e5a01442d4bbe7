"""The data-book tables that the solutions use."""

from __future__ import annotations

from dataclasses import dataclass

from workings.engine.datatable import DataTable
from workings.engine.long_steps import Interpolated
from workings.engine.steps import Adopt, LookUp, Note, Step, Text
from workings.page import tables
from workings.prose.blocks import Block, Inlines
from workings.prose.reader import read_line
from workings.solving.solved import SolvedQuestion


@dataclass(frozen=True)
class PrintedTable:
    title: Inlines
    source: Inlines
    body: Block


def tables_used(solved: SolvedQuestion) -> list[DataTable]:
    used = (step.table for step in _printed_steps(solved) if isinstance(step, Adopt | LookUp | Interpolated | Note))
    return list({table.name: table for table in used if table and not table.in_question}.values())


def _printed_steps(solved: SolvedQuestion) -> list[Step]:
    hidden = solved.unprinted
    return [step for index, step in enumerate(solved.solution.steps) if index not in hidden]


def printed_table(table: DataTable) -> PrintedTable:
    source = read_line(Text(table.footnote or table.note))
    body = tables.in_a_line(table) if len(table.columns) == 1 else tables.grid(table)
    return PrintedTable(read_line(Text(table.title)), source, body)
