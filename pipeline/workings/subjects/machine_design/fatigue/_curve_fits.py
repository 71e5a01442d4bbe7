"""The theoretical stress concentration factor, from the data book's curve fits."""

from __future__ import annotations

from workings.authoring.plugin import Sheet, SpecError, number_in, table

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
}
SYMBOLS = {"h_over_r": "u", "fit_from": "u_min", "fit_to": "u_max"}
_LOADS = {"P": "tension", "M": "bending", "T": "torsion"}


def plate_with_hole(sheet: Sheet) -> None:
    fit = table("kt-plate-hole")
    sheet.let("x = d/b")
    sheet.look_up(fit, fit.rows[0], {f"c_{power}": f"c{power}" for power in range(4)})
    sheet.let("K_t = c_0 + c_1*x + c_2*x^2 + c_3*x^3")


def shoulder(sheet: Sheet, load: str) -> None:
    if absent := [name for name in ("D", "r") if name not in sheet]:
        raise SpecError(f"{sheet.missing(absent[0]).message} Or give `K_t`.")
    sheet.let("h = (D - d)/2")
    ratio = sheet.let("h_over_r = h/r")
    sheet.let("y = 2*h/D")
    fit = table("kt-shoulder")
    rows = [row for row in fit.rows if row["load"] == _LOADS[load]]
    ranges = [(number_in(row, "h_over_r_min"), number_in(row, "h_over_r_max")) for row in rows]
    row = next((row for row, (low, high) in zip(rows, ranges, strict=True) if low <= ratio <= high), None)
    if row is None:
        raise SpecError(
            f"the step is {ratio:g} times the fillet radius, but the curve fit for {_LOADS[load]} covers only "
            f"{ranges[0][0]:g} to {ranges[-1][1]:g}. Give `K_t`, or change `r`.",
            about="r",
        )
    take = {"fit_from": "h_over_r_min", "fit_to": "h_over_r_max"}
    sheet.look_up(fit, row, take, f"take the fit for {_LOADS[load]} whose range holds `h_over_r`")
    for index in range(1, 5):
        cell = row[f"C{index}"]
        assert isinstance(cell, tuple)
        terms = (f"{number:g}{part}" for number, part in zip(cell, ("", "*sqrt(h_over_r)", "*h_over_r"), strict=True))
        sheet.let(f"C_{index} = {bar_stresses.summed(terms)}")
    if sheet.let("K_t = C_1 + C_2*y + C_3*y^2 + C_4*y^3") < 1:
        raise SpecError("the curve fit gives a factor below 1 for so deep a step. Give `K_t`.", about="D")
