"""The load at which a compression spring buckles."""

from __future__ import annotations

from workings.authoring.plugin import LENGTH, Choice, Input, Number, Range, Sheet, SpecError, table

INPUTS: tuple[Input, ...] = (
    Number("L_f", "Free length", LENGTH, help="With `n` and `G`, gives the buckling load."),
    Choice("support", "End supports", {"hinged": "hinged", "built-in": "built in"}, "hinged"),
    Number("K_B", "Buckling factor", valid=Range(0, 1, low_allowed=False), help="From the table, unless given."),
)
RESULTS = {
    "slenderness": "Slenderness",
    "K_B": "Buckling factor",
    "K_B1": "Factor in the row before",
    "K_B2": "Factor in the row after",
    "W_cr": "Buckling load",
}
SYMBOLS = {"slenderness": "lambda"}


def critical_load(sheet: Sheet) -> None:
    sheet.heading("Buckling load")
    if "K_B" not in sheet:
        _factor(sheet)
    sheet.let("W_cr = k*K_B*L_f")
    sheet.check("W <= W_cr", caution=True, if_not="The spring will buckle unless it works on a rod or in a tube.")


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
        sheet.look_up(factors, low_row, {"K_B": column}, "with the ends {{ support }}")
        return
    high, high_row = next(entry for entry in rows if entry[0] > ratio)
    sheet.look_up(factors, low_row, {"K_B1": column}, f"with the ends {{{{ support }}}}, at `slenderness = {low:g}`")
    sheet.look_up(factors, high_row, {"K_B2": column}, f"at `slenderness = {high:g}`")
    sheet.let(f"K_B = K_B1 - (K_B1 - K_B2)*(slenderness - {low:g})/({high:g} - {low:g})")
