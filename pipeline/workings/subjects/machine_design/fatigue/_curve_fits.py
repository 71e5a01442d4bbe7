"""The theoretical stress concentration factor: a chart drawn from the data book's curve fit, and its reading."""

from __future__ import annotations

import math

from workings.authoring.plugin import Quantity, Row, Sheet, SpecError, Value, number_in, table

from ..shared import bar_stresses

RESULTS = {
    "x": "Hole to plate width",
    **{f"c_{power}": "Coefficient of the fit" for power in range(4)},
    "h": "Height of the step",
    "y": "Step to larger radius",
    "h_over_r": "Step to fillet radius",
    "fit_from": "Start of the fit's range",
    "fit_to": "End of the fit's range",
    **{f"C_{index}": "Coefficient of the fit" for index in range(1, 5)},
    "K_t_fit": "Value of the curve fit",
}
SYMBOLS = {"h_over_r": "u", "fit_from": "u_min", "fit_to": "u_max"}
_LOADS = {"P": "tension", "M": "bending", "T": "torsion"}
# The ratios D/d of the curves that may stand beside the problem's own. Above 1.5 they run together.
_STEPS = (1.02, 1.05, 1.1, 1.2, 1.5)
_POINTS = 60

Chart = dict[str, Value]


def plate_with_hole(sheet: Sheet) -> Chart:
    """Find `K_t`, and return what its chart is drawn from."""
    fit = table("kt-plate-hole")
    with sheet.unless_asked():
        sheet.let("x = d/b")
        sheet.look_up(fit, fit.rows[0], {f"c_{power}": f"c{power}" for power in range(4)})
        sheet.give_way("K_t_fit")
        sheet.let("K_t_fit = c_0 + c_1*x + c_2*x^2 + c_3*x^3")
    _read(sheet, across="d/b")
    widest = max(0.6, math.ceil(10 * sheet["x"] + 0.2) / 10)
    ratios = [widest * step / _POINTS for step in range(_POINTS + 1)]
    curve = [(x, sum(sheet[f"c_{power}"] * x**power for power in range(4))) for x in ratios]
    return {"curves": (_as_value(curve),), "reading": Quantity(sheet["x"]), "across": "d/b", "under": "tension"}


def shoulder(sheet: Sheet, load: str) -> Chart:
    """Find `K_t`, and return what its chart is drawn from."""
    if absent := [name for name in ("D", "r") if name not in sheet]:
        raise SpecError(f"{sheet.missing(absent[0]).message} Or give `K_t`.")
    rows = [row for row in table("kt-shoulder").rows if row["load"] == _LOADS[load]]
    with sheet.unless_asked():
        _work_the_fit(sheet, rows, load)
    _read(sheet, step="D/d", across="r/d")
    own, reading = sheet["D"] / sheet["d"], sheet["r"] / sheet["d"]
    lower = [step for step in _STEPS if step - 1 < (own - 1) / 3.5]
    higher = [step for step in _STEPS if step - 1 > (own - 1) * 3.5]
    widest = 0.3 if reading < 0.28 else 1.25 * reading
    curves = {step: _shoulder_curve(rows, step, widest) for step in (*lower[-1:], own, *higher[:1])}
    curves = {step: curve for step, curve in curves.items() if step == own or len(curve) > _POINTS / 4}
    return {
        "curves": tuple(map(_as_value, curves.values())),
        "steps": tuple(map(Quantity, curves)),
        "reading": Quantity(reading),
        "across": "r/d",
        "under": _LOADS[load],
    }


def _read(sheet: Sheet, **ratios: str) -> None:
    at = " and ".join(f"`{ratio}` = {{{{ {name} }}}}" for name, ratio in ratios.items())
    values = {name: sheet.compute(ratio) for name, ratio in ratios.items()}
    sheet.state("K_t", sheet.quantity("K_t_fit"), sheet.text(f"From the chart, for {at},", **values))


def _work_the_fit(sheet: Sheet, rows: list[Row], load: str) -> None:
    sheet.let("h = (D - d)/2")
    ratio = sheet.let("h_over_r = h/r")
    sheet.let("y = 2*h/D")
    row = _row_for(rows, ratio)
    if row is None:
        low, high = _covered(rows)
        raise SpecError(
            f"the step is {ratio:g} times the fillet radius, but the chart for {_LOADS[load]} covers only "
            f"{low:g} to {high:g}. Give `K_t`, or change `r`.",
            about="r",
        )
    take = {"fit_from": "h_over_r_min", "fit_to": "h_over_r_max"}
    sheet.look_up(table("kt-shoulder"), row, take, f"for {_LOADS[load]}")
    for index, cell in enumerate(_coefficients(row), 1):
        terms = (f"{number:g}{part}" for number, part in zip(cell, ("", "*sqrt(h_over_r)", "*h_over_r"), strict=True))
        sheet.let(f"C_{index} = {bar_stresses.summed(terms)}")
    sheet.give_way("K_t_fit")
    if sheet.let("K_t_fit = C_1 + C_2*y + C_3*y^2 + C_4*y^3") < 1:
        raise SpecError("the curve fit gives a factor below 1 for so deep a step. Give `K_t`.", about="D")


def _covered(rows: list[Row]) -> tuple[float, float]:
    return number_in(rows[0], "h_over_r_min"), number_in(rows[-1], "h_over_r_max")


def _row_for(rows: list[Row], ratio: float) -> Row | None:
    return next((row for row in rows if _covered([row])[0] <= ratio <= _covered([row])[1]), None)


def _coefficients(row: Row) -> list[tuple[float, ...]]:
    return [cell for index in range(1, 5) if isinstance(cell := row[f"C{index}"], tuple)]


def _shoulder_curve(rows: list[Row], step: float, widest: float) -> list[tuple[float, float]]:
    """Points (r/d, K_t) for D/d = `step`, as far as the fit holds. They lie closer where the curve is steep."""
    height, (low, high) = (step - 1) / 2, _covered(rows)
    start, end = height / high, min(height / low, widest)
    points = []
    for index in range(_POINTS + 1) if start < end else ():
        radius = start * (end / start) ** (index / _POINTS)
        ratio = min(max(height / radius, low), high)
        if row := _row_for(rows, ratio):
            terms = (a + b * math.sqrt(ratio) + c * ratio for a, b, c in _coefficients(row))
            points.append((radius, sum(term * (1 - 1 / step) ** power for power, term in enumerate(terms))))
    return points


def _as_value(curve: list[tuple[float, float]]) -> Value:
    return tuple((Quantity(x), Quantity(y)) for x, y in curve)
