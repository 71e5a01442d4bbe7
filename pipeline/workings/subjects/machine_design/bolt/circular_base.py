"""A round base, such as a pillar crane's, that its load tends to tilt."""

from __future__ import annotations

from workings.authoring.plugin import (
    FORCE,
    LENGTH,
    Choice,
    Formula,
    Number,
    Procedure,
    Sheet,
    SpecError,
    Wording,
    count,
)

from ..shared import materials, threads
from . import _sizing


def circular_base(sheet: Sheet) -> None:
    _require_possible(sheet)
    sheet.figure("circular-base", states=["P", "e", "a", "b", "n"])
    _sizing.permissible_stress(sheet, "sigma_t")
    sheet.heading("Distances from the tilting edge")
    sheet.note("The base tends to tilt about the tangent to its rim, from which the load acts at")
    sheet.let("L = e - a")
    if sheet.choice("position") == "between" and sheet["n"] == 2:
        _pair_abreast(sheet)
    else:
        _ring(sheet)
    _sizing.finish(sheet, "F_max", "sigma_t")


def _pair_abreast(sheet: Sheet) -> None:
    """The formula for a ring would understate the tension in these two."""
    sheet.note("The plane of the load passes between the two bolts, so both are as far from the edge as the centre is.")
    sheet.let("l_max = a")
    sheet.heading("Tensile load on each bolt")
    sheet.note("The two share the moment about the edge equally.")
    sheet.let("F_max = P*L/(n*l_max)")


def _ring(sheet: Sheet) -> None:
    if sheet.choice("position") == "between":
        sheet.note("The plane of the load passes midway between the two farthest bolts.")
        sheet.let("alpha = 180*deg/n", "deg")
        sheet.let("l_max = a + b*cos(alpha)")
    else:
        sheet.note("In the worst position, one bolt lies directly opposite the load.")
        sheet.let("l_max = a + b")
    sheet.heading("Maximum tensile load on a bolt")
    if sheet["n"] == 2:
        sheet.note("The formula is for three or more bolts. With two, it is conservative.")
    else:
        sheet.note("The load on a bolt is proportional to its distance from the tilting edge.")
    sheet.let("F_max = 2*P*L*l_max/(n*(2*a^2 + b^2))")


def _require_possible(sheet: Sheet) -> None:
    a, b, e = (sheet.quantity(name) for name in "abe")
    if b.number >= a.number:
        raise SpecError(
            f"bolts on a radius `b` of {b} do not lie within a base of radius `a` = {a}. Check that both are radii.",
            about="b",
        )
    if e.number <= a.number:
        raise SpecError(
            f"a load at `e` = {e} acts within the base of radius {a}, so it cannot tilt it or stretch the bolts. "
            "Measure `e` from the centre of the base.",
            about="e",
        )


def _wording(sheet: Sheet) -> Wording:
    between = sheet.choice("position") == "between"
    return Wording(
        "The circular base of a pillar, of radius {{ a }}, is held down by {{ n }} bolts equally spaced on a radius of "
        "{{ b }}. A load of {{ P }} hangs at {{ e }} from its axis, "
        + ("in a plane that passes midway between the two farthest bolts." if between else "in any direction."),
        _sizing.task(sheet),
        covers=("position",),
    )


PROCEDURE = Procedure(
    name="bolt.circular-base",
    title="Bolts in a circular base",
    method="The base tilts about the tangent to its rim, and each bolt's tension is in proportion to its distance "
    "from that line. The farthest bolt settles the size. With `size` given, it finds the stress.",
    source="Khurmi and Gupta, chapter 11",
    inputs=[
        Number("P", "Load", FORCE, required=True),
        Number("e", "Distance of load from centre", LENGTH, required=True),
        Number("n", "Number of bolts", valid=count(2), required=True),
        Number("a", "Radius of the base", LENGTH, required=True),
        Number("b", "Radius of the bolt circle", LENGTH, required=True),
        Choice(
            "position",
            "Plane of the load",
            {"worst": "through a bolt", "between": "between two bolts"},
            "worst",
        ),
        *materials.inputs("sigma_t"),
        *threads.INPUTS,
    ],
    retired=_sizing.RETIRED,
    results={
        "L": "Distance of load from tilting edge",
        "alpha": "Half the angle between bolts",
        "l_max": "Distance of the farthest bolt",
        "F_max": "Maximum load on a bolt",
        **_sizing.RESULTS,
    },
    main=lambda sheet: _sizing.answers(sheet, "F_max"),
    run=circular_base,
    wording=_wording,
    example="{P: 20 kN, e: 900 mm, n: 6, a: 300 mm, b: 250 mm, sigma_t: 80 MPa}",
    expect={"F_max": "9072 N", "size": "M16"},
    weights={**_sizing.WEIGHTS, "L": 0.5, "l_max": 0.5, "F_max": 3},
    also_accept=_sizing.also_accept,
    symbols=_sizing.SYMBOLS,
    formulas=(threads.CORE_FORMULA, Formula("Circular base", "F_max = 2*P*(e - a)*(a + b)/(n*(2*a^2 + b^2))")),
)
