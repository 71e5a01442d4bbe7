"""The load at which a compression spring buckles."""

from __future__ import annotations

from workings.authoring.plugin import LENGTH, Choice, Input, Number, Range, Sheet, SpecError, table

INPUTS: tuple[Input, ...] = (
    Number("L_f", "Free length", LENGTH, help="With `n` and `G`, gives the buckling load."),
    Choice("support", "End supports", {"hinged": "hinged", "built-in": "built-in"}, "hinged"),
    Number("K_B", "Buckling factor", valid=Range(0, 1, low_allowed=False), help="From the table, unless given."),
)
RESULTS = {
    "slenderness": "Slenderness ratio",
    "K_B": "Buckling factor",
    "K_B1": "Buckling factor",
    "K_B2": "Buckling factor",
    "W_cr": "Buckling load",
}
GUIDE = "Guide the spring on a rod or in a tube."
SYMBOLS = {"slenderness": "lambda"}


def critical_load(sheet: Sheet) -> None:
    sheet.heading("Buckling load")
    if "K_B" not in sheet:
        _factor(sheet)
    sheet.let("W_cr = k*K_B*L_f")
    sheet.check("W <= W_cr", caution=True, verdict=("it does not buckle", "it buckles"), if_not=GUIDE)


def _factor(sheet: Sheet) -> None:
    factors, column = table("buckling"), sheet.choice("support").replace("-", "_")
    rows, ratio = factors.sizes("L_f_over_D"), sheet.let("slenderness = L_f/D")
    if not rows[0][0] <= ratio <= rows[-1][0]:
        raise SpecError(
            f"the free length is {ratio:g} times the mean diameter, but the table of buckling factors runs from "
            f"{rows[0][0]:g} to {rows[-1][0]:g}. Give `K_B`, or check `L_f`.",
            about="L_f",
        )
    low, low_row = [entry for entry in rows if entry[0] <= ratio][-1]
    if low == ratio:
        sheet.look_up(factors, low_row, {"K_B": column}, "for {{ support }} ends")
        return
    high, high_row = next(entry for entry in rows if entry[0] > ratio)
    sheet.look_up(factors, low_row, {"K_B1": column}, f"for {{{{ support }}}} ends and `slenderness = {low:g}`")
    sheet.look_up(factors, high_row, {"K_B2": column}, f"for `slenderness = {high:g}`")
    sheet.let(f"K_B = K_B1 - (K_B1 - K_B2)*(slenderness - {low:g})/({high:g} - {low:g})")
