"""The smallest screw of a series that is safe. Its torque depends on its size, so sizes are tried in turn."""

from __future__ import annotations

from workings.authoring.plugin import DataTable, Quantity, Row, Sheet, SpecError

_SHOWN = 3
_HEADINGS = {
    "d": "`d` (mm)",
    "p": "`p` (mm)",
    "d_c": "`d_c` (mm)",
    "T_1": "`T_1` (N·mm)",
    "sigma_max": "`sigma_max` (N/mm²)",
    "tau_max": "`tau_max` (N/mm²)",
    "P_cr": "`P_cr` (N)",
}
_STRESSES = ("sigma_max", "tau_max")


def smallest_safe(sheet: Sheet, threads: DataTable) -> Row:
    """Print the last few trials, and return the row of the first size that passes. Each is the method's own working."""
    wanted = ["d", "p", "d_c", "T_1", *_STRESSES, *(["P_cr"] if _must_not_buckle(sheet) else [])]
    lines: list[list[str | Quantity]] = []
    fault = None
    for _, row in threads.sizes("d"):
        d, tabled = threads.value(row, "d"), threads.value(row, "pitch")
        assert isinstance(d, Quantity) and isinstance(tabled, Quantity)
        p = sheet.quantity("p") if "p" in sheet else tabled.working
        if d.working.number - p.number <= (sheet["d_min"] * 0.998 if "d_min" in sheet else 0):
            continue
        trial = sheet.reworked({"d": d, "p": p}, wanted)
        if trial.fault:
            # A small screw may be too steep to turn, where a larger one is not.
            fault = trial.fault
            continue
        shown = {name: value for name in wanted if isinstance(value := trial.found.get(name), Quantity)}
        verdict = "buckles" if "P_cr" in trial.failed and "P_cr" in shown else "safe"
        if trial.failed.intersection(_STRESSES):
            verdict = "not safe"
        lines.append([*shown.values(), verdict])
        if verdict == "safe":
            lines = lines[-_SHOWN:]
            sheet.note("The screw is also twisted, so standard sizes are tried in turn, with the formulas that follow.")
            sheet.table([*(_HEADINGS[name] for name in shown), "Verdict"], lines, [len(lines) - 1])
            return row
    if fault and not lines:
        raise fault
    raise SpecError(
        f"no screw of the {sheet.choice('series')} series is safe under this load. "
        "Check the load and the stresses, or give `d` and `p`.",
        about="W",
    )


def _must_not_buckle(sheet: Sheet) -> bool:
    """A jack that would buckle is given a larger screw only where designs are revised."""
    return sheet.conventions.revise and all(name in sheet for name in ("lift", "E", "S_yc"))
