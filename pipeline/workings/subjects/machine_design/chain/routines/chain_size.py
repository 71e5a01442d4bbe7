"""Take the pitch and breaking load of the `chain` given or, with no pitch either, choose a chain by trial."""

from __future__ import annotations

from workings.authoring.plugin import Quantity, Routine, Row, Sheet, SpecError, listed, table

_HEADINGS = ("Chain", "`p` (mm)", "`W_B` (N)", "`v` (m/s)", "`P_t` (N)", "Factor of safety")


def _take(sheet: Sheet, row: Row, why: str) -> None:
    wanted = {name: name for name in ("chain", "p", "W_B") if name not in sheet}
    if wanted:
        sheet.look_up(table("chains"), row, wanted, why)


def _plain(name: object) -> str:
    return str(name).replace(" ", "").upper().lstrip("0")


def _named(sheet: Sheet) -> None:
    chains, typed = table("chains"), sheet.choice("chain")
    row = next((row for row in chains.rows if _plain(row["chain"]) == _plain(typed)), None)
    if row is None:
        if "p" in sheet:
            return
        known = listed([str(row["chain"]) for row in chains.rows], "or")
        raise SpecError(f"the table has no chain `{typed}`. Give {known}, or else `p` and `W_B`.", about="chain")
    if "p" in sheet and abs(sheet["p"] / _cell(row, "p").working.number - 1) > 0.005:
        raise SpecError(f"chain {typed} has a pitch of {_cell(row, 'p')}. Leave out `p` or `chain`.", about="p")
    with sheet.section("Size of the chain"):
        _take(sheet, row, "for chain {{ chain }}")


def _cell(row: Row, column: str) -> Quantity:
    value = table("chains").value(row, column)
    if isinstance(value, str):
        raise SpecError(f"the table of chains has the word `{value}` under `{column}`. Put a number there.")
    return value.working


def _by_trial(sheet: Sheet) -> None:
    if "W_B" in sheet:
        raise SpecError("`W_B` belongs to one chain. Give its pitch `p` too, or leave `W_B` out.", about="W_B")
    if "fos" not in sheet or "power" not in sheet:
        raise SpecError("the chain is missing. Give `chain` or its pitch `p`; or `power` and `fos`, to choose one.")
    needed = "fos_needed" if "fos_needed" in sheet else "fos"
    trials: list[list[str | Quantity]] = []
    for _, row in table("chains").sizes("p"):
        pitch, breaking = _cell(row, "p"), _cell(row, "W_B")
        speed = sheet.compute("z_1*p*speed/60", "m/s", p=pitch)
        tension = sheet.compute("power/v", "N", v=speed)
        safety = sheet.compute("strands*W_B/P_t", W_B=breaking, P_t=tension)
        trials.append([str(row["chain"]), pitch, breaking, speed, tension, safety])
        if safety.number >= sheet[needed]:
            sheet.heading("Selection of the chain")
            sheet.note(
                "For each chain find `v = z_1*p*speed/60` and `P_t = power/v`, until the factor of safety "
                f"`strands*W_B/P_t` reaches {{{{ {needed} }}}}."
            )
            sheet.table(_HEADINGS, trials, [len(trials) - 1])
            _take(sheet, row, "")
            return
    raise SpecError(
        f"the largest chain in the table, {trials[-1][0]}, has a factor of safety of only {trials[-1][-1]}. "
        "Use more `strands` or more teeth `z_1`, or give `p` and `W_B` of a larger chain.",
        about="power",
    )


def _size(sheet: Sheet) -> None:
    if "chain" in sheet:
        _named(sheet)
    elif "p" not in sheet:
        _by_trial(sheet)


def routine() -> Routine:
    return Routine(_size, [])
