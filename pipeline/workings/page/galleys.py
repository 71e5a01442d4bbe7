"""All that the books need of one question, so that a build may keep it and not solve the question again."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from workings.course.marks import labelled_leaves
from workings.page.appendices.data_tables import PrintedTable, printed_table, tables_used
from workings.page.appendices.errata import Correction, correction
from workings.page.appendices.formulas import Formula, Formulas, declared, from_working
from workings.page.parts import PrintedQuestion
from workings.page.questions import entry
from workings.solving.solved import Context, SolvedQuestion


@dataclass(frozen=True)
class Galley:
    """A question laid out, with what it adds to the back of the book. `tables` are by name."""

    entry: PrintedQuestion
    formulas: Formulas
    tables: tuple[tuple[str, PrintedTable], ...]
    errata: tuple[Correction, ...]


@dataclass
class Compositor:
    """Makes the galleys of one course. Many questions share a procedure or a table, which is laid out once."""

    context: Context
    # By identity. Each holds its source too, so that no other object can come to have that identity.
    _declared: dict[int, tuple[object, tuple[Formula, ...]]] = field(default_factory=dict)
    _tables: dict[int, tuple[object, PrintedTable]] = field(default_factory=dict)

    def galley(self, solved: SolvedQuestion, label: str = "") -> Galley:
        printed = entry(solved, label)
        errata = tuple(
            correction(leaf, replace(printed, label=own), self.context)
            for leaf, own, _ in labelled_leaves(solved, label, None)
            if leaf.errata
        )
        return Galley(printed, self._formulas_of(solved), self._tables_of(solved), errata)

    def _formulas_of(self, solved: SolvedQuestion) -> Formulas:
        for chosen in solved.procedures:
            if id(chosen) not in self._declared:
                self._declared[id(chosen)] = chosen, tuple(declared(one, chosen) for one in chosen.formulas)
        by_procedure = tuple((chosen.title, self._declared[id(chosen)][1]) for chosen in solved.procedures)
        has_declared = any(formulas for _, formulas in by_procedure)
        return Formulas(by_procedure, () if has_declared else tuple(from_working(solved)))

    def _tables_of(self, solved: SolvedQuestion) -> tuple[tuple[str, PrintedTable], ...]:
        used = tables_used(solved)
        for table in used:
            if id(table) not in self._tables:
                self._tables[id(table)] = table, printed_table(table)
        return tuple((table.name, self._tables[id(table)][1]) for table in used)
