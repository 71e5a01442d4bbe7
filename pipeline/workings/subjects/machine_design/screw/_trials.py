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
_LIMITS = {"sigma_max": "sigma_c", "tau_max": "tau"}


def smallest_safe(sheet: Sheet, threads: DataTable) -> Row:
    """Print the last few trials, and return the row of the first size that passes."""
    lines: list[list[str | Quantity]] = []
    for _, row in threads.sizes("d"):
        d, tabled = threads.value(row, "d"), threads.value(row, "pitch")
        assert isinstance(d, Quantity) and isinstance(tabled, Quantity)
        trial = _stressed(sheet, d.working, sheet.quantity("p") if "p" in sheet else tabled.working)
        if not trial:
            continue
        is_strong = all(sheet.holds(f"{name} <= {limit}", **trial) for name, limit in _LIMITS.items() if limit in sheet)
        verdict = "safe" if is_strong else "not safe"
        if _must_not_buckle(sheet):
            trial["P_cr"] = _buckling_load(sheet, trial)
            if is_strong and not sheet.holds("P_cr >= W", **trial):
                verdict = "buckles"
        shown = [name for name in _HEADINGS if name in trial]
        lines.append([*(trial[name] for name in shown), verdict])
        if verdict == "safe":
            lines = lines[-_SHOWN:]
            sheet.note("The screw is also twisted, so standard sizes are tried in turn, with the formulas that follow.")
            sheet.table([*(_HEADINGS[name] for name in shown), "Verdict"], lines, [len(lines) - 1])
            return row
    raise SpecError(
        f"no screw of the {sheet.choice('series')} series is safe under this load. "
        "Check the load and the stresses, or give `d` and `p`.",
        about="W",
    )


def _stressed(sheet: Sheet, d: Quantity, p: Quantity) -> dict[str, Quantity]:
    """Empty for a size that cannot be made or turned, or whose core is too small for the direct stress alone."""
    trial = {"d": d, "p": p}

    def find(name: str, formula: str) -> float:
        trial[name] = sheet.compute(formula, None, **trial)
        return trial[name].working.number

    if find("d_c", "d - p") <= (sheet["d_min"] * 0.998 if "d_min" in sheet else 0):
        return {}
    find("d_m", "d - p/2")
    if find("alpha", "atan(starts*p/(pi*d_m))") + sheet["phi"] >= 90:
        return {}
    find("T_1", "W*tan(phi + alpha)*d_m/2")
    find("sigma_0", "4*W/(pi*d_c^2)")
    find("tau_0", "16*T_1/(pi*d_c^3)")
    find("tau_max", "sqrt(sigma_0^2 + 4*tau_0^2)/2")
    find("sigma_max", "sigma_0/2 + tau_max")
    return trial


def _must_not_buckle(sheet: Sheet) -> bool:
    """A jack that would buckle is given a larger screw only where designs are revised."""
    return sheet.conventions.revise and all(name in sheet for name in ("lift", "E", "S_yc"))


def _buckling_load(sheet: Sheet, trial: dict[str, Quantity]) -> Quantity:
    values = dict(trial)

    def worked(formula: str) -> Quantity:
        return sheet.compute(formula, None, **values)

    if "n" in sheet.adoptions:
        values["n"] = sheet.adoptions["n"]
    elif "n" not in sheet and "h" not in sheet:
        values["n"] = worked("ceil(4*W/(pi*(d^2 - d_c^2)*p_b))")
    if "h" not in sheet:
        values["h"] = worked("n*p")
    values["slenderness"] = worked("2*(lift + h/2)/(d_c/4)")
    if sheet.holds("slenderness <= sqrt(2*pi^2*E/S_yc)", **values):
        return worked("pi/4*d_c^2*S_yc*(1 - S_yc*slenderness^2/(4*pi^2*E))")
    return worked("pi^2*E*(pi/4*d_c^2)/slenderness^2")
