"""A 6 × 19 wire rope for a hoist: its diameter, loads and factors of safety."""

from __future__ import annotations

import math
from contextlib import nullcontext

from workings.authoring.plugin import (
    AREA,
    FORCE,
    LENGTH,
    NOT_NEGATIVE,
    STRESS,
    Formula,
    Number,
    Procedure,
    Quantity,
    Range,
    Sheet,
    SpecError,
    Wording,
    count,
    read_unit,
)

from ..shared import phrases, sizing
from ._diameter import UNITS, cite_table, find_diameter, load_per_rope, proportions, units_in

_ACCELERATION = read_unit("m/s^2")


def wire(sheet: Sheet) -> None:
    if "D" in sheet and "D_over_d" in sheet.givens:
        raise SpecError("`D` and `D_over_d` each settle the size of the sheave. Give only one.", about="D")
    if "W_B" in sheet and "S_ut" in sheet:
        raise SpecError("`W_B` and `S_ut` each settle the breaking load. Give only one.", about="S_ut")
    if "d" not in sheet:
        find_diameter(sheet)
    _rope(sheet)
    _loads(sheet)
    _factors_of_safety(sheet)
    sheet.figure("rope-hoist")


def _rope(sheet: Sheet) -> None:
    for name, limit in (("d_w", sheet["d"] / 3), ("A", math.pi / 4 * sheet["d"] ** 2)):
        if name in sheet and sheet[name] >= limit:
            raise SpecError(f"`{name}` is too large for a rope of {sheet.quantity('d')}. Check both.", about=name)
    rules = proportions(sheet)
    with sheet.section("Particulars of the rope"):
        if rules and "d" in sheet.givens:
            cite_table(sheet)
        for name, formula in rules.items():
            if name == "W_B" and "S_ut" in sheet:
                sheet.let("W_B = S_ut*A")
            else:
                sheet.let(f"{name} = {formula}", UNITS[name], empirical=units_in(formula))
    sheet.keep("w", Quantity(0, FORCE))


def _loads(sheet: Sheet) -> None:
    sheet.heading("Direct load")
    sheet.let(f"W_d = {load_per_rope(sheet)}" + (" + w" if sheet["w"] else ""))
    sheet.heading("Bending load")
    if "D" not in sheet:
        sheet.let("D = D_over_d*d")
    elif sheet["D"] < 5 * sheet["d"]:
        raise SpecError("no rope bends round a sheave of under 5 times its diameter. Use a larger `D`.", about="D")
    if "sigma_b" not in sheet:
        sheet.let("sigma_b = E_r*d_w/D")
    sheet.let("W_b = sigma_b*A")
    if sheet.differs("a", 0):
        sheet.heading("Load due to acceleration")
        sheet.let("W_a = W_d*a/g", "N")
    sheet.keep("W_a", Quantity(0, FORCE))


def _factors_of_safety(sheet: Sheet) -> None:
    with sheet.unless_asked() if sheet["W_a"] else nullcontext():
        sheet.heading("Factor of safety at uniform speed")
        sheet.let("fos_running = W_B/(W_d + W_b)")
    if sheet["W_a"]:
        sheet.heading("Factor of safety during acceleration")
        sheet.let("fos_accelerating = W_B/(W_d + W_a + W_b)")
    sheet.keep("fos_accelerating", sheet.quantity("fos_running"))
    governing = "fos_accelerating" if sheet["W_a"] else "fos_running"
    if "fos" in sheet:
        sheet.check(f"{governing} >= fos")
    elif sheet[governing] <= 1:
        sheet.check(f"{governing} > 1")
    with sheet.unless_asked():
        sheet.heading("Factor of safety at starting")
        sheet.note("With no slack, a sudden start doubles the direct load.")
        if sheet.let("fos_starting = W_B/(2*W_d + W_b)") <= 1:
            sheet.check("fos_starting > 1")
    if "design_factor" in sheet and "d" in sheet.givens:
        sheet.heading("Check on the design load")
        sheet.check(f"W_B >= design_factor*{load_per_rope(sheet)}")


def _answers(sheet: Sheet) -> tuple[str, ...]:
    accelerating = ("fos_accelerating",) if sheet["W_a"] else ()
    return ("d", "D", "fos_running", *accelerating, "fos_starting")


def _question(sheet: Sheet) -> Wording:
    situation = "A hoist with 6 × 19 wire rope lifts a load of {{ W }}."
    load = {"depth": "is raised through {{ depth }}", "a": "is accelerated at {{ a }}"}
    situation += phrases.sentence(sheet, "The load", load)
    situation += phrases.sentence(sheet, "The rope", {"d": "is {{ d }} in diameter"})
    task = "Find" if "d" in sheet.givens else "Select the diameter of the rope, and find"
    return Wording(situation, f"{task} its factors of safety.")


PROCEDURE = Procedure(
    name="rope.wire",
    title="Wire rope",
    method="The wire, area, weight and breaking load of a 6 × 19 rope follow from its diameter `d`. That is given, or "
    "is found so that the factor of safety during acceleration is `fos`, or so that the breaking load is "
    "`design_factor` times the load; with both, the larger is taken. The direct, bending and acceleration loads then "
    "give the factors of safety at uniform speed, during acceleration and at starting.",
    source="Khurmi and Gupta, chapter 20",
    inputs=[
        Number("W", "Load lifted", FORCE, required=True),
        Number("ropes", "Number of ropes", default=1, valid=count(1), quiet=True, symbol="n"),
        Number("depth", "Length of hanging rope", read_unit("m"), 0, NOT_NEGATIVE, quiet=True, symbol="H"),
        Number("a", "Acceleration", _ACCELERATION, 0, NOT_NEGATIVE, quiet=True),
        Number("g", "Acceleration due to gravity", _ACCELERATION, 9.81),
        Number("d", "Rope diameter", LENGTH, help="Leave it out to find it."),
        Number("fos", "Required factor of safety", valid=Range(1), help="On all the loads, during acceleration."),
        Number("design_factor", "Design factor", valid=Range(1), symbol="K_d", help="On the load lifted alone."),
        Number("D_over_d", "Ratio of sheave to rope diameter", default=45, valid=Range(5), fixed=True),
        Number("D", "Sheave diameter", LENGTH, help="In place of `D_over_d`."),
        Number("E_r", "Modulus of the rope", STRESS, 84_000),
        Number("S_ut", "Ultimate tensile strength", STRESS, help="Of the wires, in place of the tabled breaking load."),
        Number("W_B", "Breaking load", FORCE, help="By default, from the table."),
        Number("d_w", "Wire diameter", LENGTH, help="By default, from the table."),
        Number("A", "Area of the wires", AREA, help="By default, from the table."),
        Number("w", "Weight of the rope", FORCE, valid=NOT_NEGATIVE, help="Of one hanging rope, in place of `depth`."),
        sizing.ROUND_TO,
    ],
    results={
        "construction": "Construction",
        "K_a": "Acceleration factor",
        "d_load": "Diameter for the design load",
        "d_safety": "Diameter for the factor of safety",
        "W_d": "Direct load",
        "sigma_b": "Bending stress",
        "W_b": "Equivalent bending load",
        "W_a": "Load due to acceleration",
        "fos_running": "Factor of safety at uniform speed",
        "fos_accelerating": "Factor of safety during acceleration",
        "fos_starting": "Factor of safety at starting",
    },
    main=_answers,
    run=wire,
    wording=_question,
    example="{W: 25 kN, depth: 80 m, a: 1 m/s^2, fos: 6}",
    expect={"d": "23.18 mm say 24 mm", "fos_starting": "4.334"},
    weights={"d": 3, "W_B": 0.5, "w": 0.5, "W_d": 0.5, "sigma_b": 1, "W_b": 1, "W_a": 1, "fos_*": 3},
    symbols={"fos": "FoS", "fos_running": "FoS_run", "fos_accelerating": "FoS_acc", "fos_starting": "FoS_start"},
    formulas=(
        Formula("Bending of a wire rope", "sigma_b = E_r*d_w/D; W_b = sigma_b*A"),
        Formula("Direct and acceleration loads", "W_d = W + w; W_a = W_d*a/g", "for one rope"),
        Formula("Rope during acceleration", "fos = W_B/(W_d + W_a + W_b)", symbols={"fos": "Factor of safety"}),
        Formula("Rope at starting", "fos = W_B/(2*W_d + W_b)", "with no slack", {"fos": "Factor of safety"}),
    ),
)
