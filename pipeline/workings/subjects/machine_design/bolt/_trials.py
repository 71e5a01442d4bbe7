"""The smallest bolt that passes, where the load itself depends on the size."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from workings.authoring.plugin import LENGTH, Quantity, Sheet, SpecError, number_in

from ..shared import threads

_SHOWN = 2


@dataclass(frozen=True)
class Trial:
    """One size's row in the table of trials. `fault` is the verdict on a size that fails."""

    cells: Sequence[Quantity]
    passes: bool
    fault: str = "not safe"


def smallest_size(
    sheet: Sheet, headings: Sequence[str], attempt: Callable[[Quantity, Quantity], Trial], fix: str, about: str
) -> None:
    """`attempt` takes a nominal diameter and its core. `fix` is the advice, at the given `about`, if no size passes."""
    rows: list[list[str | Quantity]] = []
    for d, row in threads.threads(sheet).sizes("d"):
        nominal, core = (Quantity(number_in(row, column), LENGTH) for column in ("d", "core"))
        if "core_ratio" in sheet:
            core = sheet.compute("core_ratio*d", d=nominal)
        trial = attempt(nominal, core)
        rows.append([f"M{d:g}", core, *trial.cells, "safe" if trial.passes else trial.fault])
        if trial.passes:
            shown = rows[-_SHOWN:]
            sheet.table(["Size", "`d_c` (mm)", *headings, "Verdict"], shown, [len(shown) - 1])
            threads.size_from_trials(sheet, row)
            return
    raise SpecError(f"no bolt up to {rows[-1][0]} is safe. {fix}", about=about)
