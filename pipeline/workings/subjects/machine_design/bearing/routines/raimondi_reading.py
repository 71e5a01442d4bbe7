"""Read Raimondi and Boyd's table at the `S` or the `epsilon` found above, and chart the reading."""

from __future__ import annotations

from workings.authoring.plugin import DataTable, Quantity, Routine, Sheet, SpecError, joined, number_in, plain, table

_COLUMNS = ("S", "epsilon", "CFV", "FV")
# A bearing this near to a tabled l/d is read as that one.
_NEAR = 0.02


def routine() -> Routine:
    return Routine(_read)


def _read(sheet: Sheet) -> None:
    variables = table("raimondi-boyd")
    ratios = sorted({ratio for ratio, _ in variables.sizes("l_over_d")}, reverse=True)
    ratio = _tabled_ratio(sheet, ratios)
    rows = [row for row in variables.rows if row["l_over_d"] == ratio]
    known = "S" if "S" in sheet else "epsilon"
    _require_within(sheet, known, [number_in(row, known) for row in rows])
    sheet.heading("Dimensionless variables")
    sheet.note("`CFV` is the coefficient of friction variable, and `FV` is the flow variable.")
    take = {name: name for name in _COLUMNS if name != known}
    sheet.interpolate(variables, {known: known}, take, f"for `l/d` = {plain(ratio)}", rows=rows)
    sheet.diagram(
        "sommerfeld-chart",
        ratios=tuple(map(Quantity, ratios)),
        curves=tuple(_curve(variables, one) for one in ratios),
        ratio_read=ratio,
        entered_by=known,
    )


def _tabled_ratio(sheet: Sheet, ratios: list[float]) -> float:
    """A length that was made to a tabled ratio keeps to that ratio's rows, however it was rounded."""
    actual = sheet["l"] / sheet["d"]
    calculated = sheet.results["l"].calculated
    unrounded = calculated.working.number / sheet["d"] if calculated and not sheet.is_fixed("l") else actual
    for ratio in ratios:
        if min(abs(actual / ratio - 1), abs(unrounded / ratio - 1)) <= _NEAR + 1e-9:
            return ratio
    raise SpecError(
        f"l/d is {actual:.3g}, but Raimondi and Boyd's table has only {joined(map(plain, ratios))}. "
        "Give one of those as `l_over_d`, or use `method: mckee`.",
        about="l" if "l" in sheet.givens else "l_over_d",
    )


def _require_within(sheet: Sheet, name: str, tabled: list[float]) -> None:
    if min(tabled) <= sheet[name] <= max(tabled):
        return
    if name == "S":
        what, about = "the Sommerfeld number", "Z"
        fix = (
            "Use a thicker oil or a larger bearing."
            if sheet[name] < min(tabled)
            else "Use a thinner oil or more clearance."
        )
    else:
        what, about = "the eccentricity ratio", "h_0" if "h_0" in sheet.givens else name
        fix = f"Check `{about}`."
    raise SpecError(
        f"{what} is {plain(sheet[name])}, but Raimondi and Boyd's table runs from {plain(min(tabled))} to "
        f"{plain(max(tabled))}. {fix}",
        about=about,
    )


def _curve(variables: DataTable, ratio: float) -> tuple[Quantity, ...]:
    """S, ε and CFV of each row in turn."""
    rows = [row for _, row in variables.sizes("S") if row["l_over_d"] == ratio]
    return tuple(Quantity(number_in(row, column)) for row in rows for column in _COLUMNS[:3])
