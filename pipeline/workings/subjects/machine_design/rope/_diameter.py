"""The diameter that a wire rope needs, with all its other particulars written in terms of it."""

from __future__ import annotations

from workings.authoring.plugin import LENGTH, Quantity, Sheet, SpecError, joined, number_in, plain, table

from ..shared import sizing

UNITS = {"d_w": "mm", "A": "mm^2", "W_B": "N", "w": "N"}


def units_in(formula: str) -> dict[str, str]:
    """The table's weight is for a metre of rope."""
    return {"depth": "m"} if "depth" in formula else {}


def _figure(column: str) -> float:
    ropes = table("wire-ropes")
    ropes.require_column(column)
    return number_in(ropes.rows[0], column)


def proportions(sheet: Sheet) -> dict[str, str]:
    """The formula in `d` for each particular that is not given."""
    area = f"{plain(_figure('area'))}*d^2"
    rules = {
        "d_w": f"{plain(_figure('wire'))}*d",
        "A": area,
        "W_B": f"S_ut*{area}" if "S_ut" in sheet else f"{plain(_figure('breaking'))}*d^2",
    }
    if sheet.differs("depth", 0):
        rules["w"] = f"{plain(_figure('weight'))}*d^2*depth"
    return {name: formula for name, formula in rules.items() if name not in sheet.givens}


def cite_table(sheet: Sheet) -> None:
    ropes = table("wire-ropes")
    sheet.look_up(ropes, ropes.rows[0], {"construction": "rope"})


def load_per_rope(sheet: Sheet) -> str:
    return "W/ropes" if sheet.differs("ropes", 1) else "W"


def find_diameter(sheet: Sheet) -> None:
    for name in ("W_B", "d_w", "A", "w"):
        if name in sheet:
            raise SpecError(f"`{name}` belongs to one rope. Give its diameter `d`, or leave `{name}` out.", about=name)
    if "fos" not in sheet and "design_factor" not in sheet:
        raise SpecError("the rope is missing. Give its diameter `d`, or else `fos` or `design_factor` to find it.")
    rules, has_both = proportions(sheet), "fos" in sheet and "design_factor" in sheet
    sheet.heading("Diameter of the rope")
    cite_table(sheet)
    sheet.note(f"With `d` in mm, {joined([f'`{name} = {rule}`' for name, rule in rules.items()])}.")
    if "design_factor" in sheet:
        sheet.note("The breaking load must equal the design load.")
        equation = f"{rules['W_B']} = design_factor*{load_per_rope(sheet)}"
        sheet.solve(equation, "d", "mm", call_it="d_load" if has_both else "d", empirical={})
    if "fos" in sheet:
        _for_all_loads(sheet, rules, "d_safety" if has_both else "d")
    if has_both:
        sheet.govern("d", "max", {"d_load": "design load", "d_safety": "factor of safety"})
    sizing.say(sheet, "d")


def _for_all_loads(sheet: Sheet, rules: dict[str, str], name: str) -> None:
    between = _range_of_the_root(sheet)
    if between is None:
        sheet.note("The sheave is in proportion to the rope, so the bending stress `E_r*d_w/D` does not depend on `d`.")
        # The diameter turns on a difference, so its terms carry a figure more.
        with sheet.figures(5):
            sheet.let(f"sigma_b = {plain(_figure('wire'))}*E_r/D_over_d")
    surge, loads = "", "W_d + W_b"
    if sheet.differs("a", 0):
        sheet.note("Acceleration multiplies the direct load by")
        with sheet.figures(5):
            sheet.let("K_a = 1 + a/g")
        surge, loads = "K_a*", "K_a*W_d + W_b"
    load = load_per_rope(sheet)
    direct = f"{surge}({load} + {rules['w']})" if "w" in rules else f"{surge}{load}"
    stress = f"(E_r*{rules['d_w']}/D)" if between else "sigma_b"
    equation = f"{rules['W_B']}/fos = {direct} + {stress}*{rules['A']}"
    if between:
        sheet.note(f"Write `W_B/fos = {loads}` in terms of `d`.")
        sheet.solve(equation, "d", "mm", call_it=name, between=between, empirical=units_in(equation))
        return
    sheet.note(f"In terms of `d`, `W_B/fos = {loads}` becomes `{equation}`.")
    per_square = {one: rule.replace("*d^2", "") for one, rule in rules.items()}
    weight = f" - {surge}{per_square['w']}" if "w" in rules else ""
    formula = f"{name} = sqrt({surge}({load})/({per_square['W_B']}/fos{weight} - {per_square['A']}*sigma_b))"
    sheet.let(formula, "mm", empirical=units_in(formula))


def _range_of_the_root(sheet: Sheet) -> tuple[Quantity, Quantity] | None:
    """Refuse a duty that no rope meets. On a given sheave, a rope can be too thick as well as too thin."""
    surge = sheet.compute("1 + a/g").number if sheet.differs("a", 0) else 1
    breaking = sheet["S_ut"] * _figure("area") if "S_ut" in sheet else _figure("breaking")
    depth = sheet.compute("depth", "m").number
    # What each mm² of d² has to spare after its own weight, and what bending takes of it, times D/d.
    spare = breaking / sheet["fos"] - surge * _figure("weight") * depth
    bending = sheet["E_r"] * _figure("wire") * _figure("area")
    if "D" in sheet:
        strongest = 2 * spare * sheet["D"] / (3 * bending)
        if spare > 0 and spare * strongest**2 / 3 > surge * sheet["W"] / sheet["ropes"]:
            return Quantity(0, LENGTH), Quantity(strongest, LENGTH)
    elif spare > 1.01 * bending / sheet["D_over_d"]:
        return None
    if spare <= 0:
        cause, cure = "its own weight takes", "Check `depth`, or use a lower `fos`."
    else:
        cause = "its own weight and bending take" if depth else "bending round the sheave takes"
        cure = "Use a larger sheave or a lower `fos`."
    message = f"no rope reaches this factor of safety, since {cause} too much of its strength. {cure}"
    raise SpecError(message, about="fos")
