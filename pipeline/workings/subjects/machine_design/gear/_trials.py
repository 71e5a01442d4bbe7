"""Standard modules tried in turn, each on a scratch copy of the sheet."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from workings.authoring.plugin import LENGTH, Quantity, Sheet, SpecError, table

from ..shared.scratch import scratch_copy

Working = Callable[[Sheet], object]


def standard_modules(least: float = 0) -> list[float]:
    return [module for module, _ in table("modules").sizes("m") if module >= least]


def tried(sheet: Sheet, modules: Sequence[float], working: Working) -> list[Sheet]:
    """The sheets of the modules up to the first whose working passes its checks."""
    trials = []
    for module in modules:
        trial = scratch_copy(sheet)
        trial.amend("m", Quantity(module, LENGTH))
        try:
            working(trial)
        except SpecError:
            # A coarser module would leave fewer teeth still.
            break
        trials.append(trial)
        if passes(trial):
            break
    return trials


def passes(trial: Sheet) -> bool:
    return not any(warning.startswith("not safe") for warning in trial.warnings)


def tabulate(sheet: Sheet, trials: Sequence[Sheet], names: Sequence[str]) -> None:
    shown = [name for name in ("m", *names) if name in trials[0]]
    rows = [[*(trial.quantity(name) for name in shown), "safe" if passes(trial) else "not safe"] for trial in trials]
    sheet.table(
        [*(f"`{name}` ({trials[0].quantity(name).unit.text})" for name in shown), "Verdict"], rows, [len(trials) - 1]
    )
