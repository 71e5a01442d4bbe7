"""A round base, such as a pillar crane's, that its load tends to tilt."""

from __future__ import annotations

from workings.authoring.plugin import FORCE, LENGTH, Choice, Number, Procedure, Sheet, SpecError, Wording, count

from ..shared import materials, threads
from . import _sizing


def circular_base(sheet: Sheet) -> None:
    _require_possible(sheet)
    sheet.figure("circular-base", states=["P", "e", "a", "b", "n"])
    _sizing.safe_stress(sheet, "sigma_t")
    sheet.heading("Distances from the tilting edge")
    sheet.note("The base tends to tilt about the tangent to its rim on the side of the load.")
    sheet.let("L = e - a")
    if sheet.choice("position") == "between" and sheet["n"] == 2:
        _pair_abreast(sheet)
    else:
        _ring(sheet)
    _sizing.finish(sheet, "F_max", "sigma_t")
    sheet.figure("circular-base")


def _pair_abreast(sheet: Sheet) -> None:
    """The formula for a ring would understate the tension in these two."""
    sheet.note("The plane of the load passes between the two bolts, so both are as far from the edge as the centre is.")
    sheet.let("l_max = a")
    sheet.heading("Tension in each bolt")
    sheet.note("The two share the moment about the edge equally.")
    sheet.let("F_max = P*L/(n*l_max)")


def _ring(sheet: Sheet) -> None:
    if sheet.choice("position") == "between":
        sheet.note("The plane of the load passes midway between the two farthest bolts.")
        sheet.let("alpha = 180*deg/n", "deg")
        sheet.let("l_max = a + b*cos(alpha)")
    else:
        sheet.note("At worst, one bolt lies directly opposite the load.")
        sheet.let("l_max = a + b")
    sheet.heading("Greatest tension in a bolt")
    sheet.note(
        "Each bolt's tension is in proportion to its distance from the edge. For three or more equally spaced bolts, "
        "the squares of these distances add up to `n*(2*a^2 + b^2)/2`."
        + (" With only two, the same formula errs on the safe side." if sheet["n"] == 2 else "")
    )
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
        "The round base of a pillar, of radius {{ a }}, is held down by {{ n }} bolts equally spaced on a radius of "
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
        Number("e", "Load from the centre", LENGTH, required=True),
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
        "L": "Load from tilting edge",
        "alpha": "Half the angle between bolts",
        "l_max": "Distance of the farthest bolt",
        "F_max": "Greatest tension in a bolt",
        **_sizing.RESULTS,
    },
    main=lambda sheet: _sizing.answers(sheet, "F_max"),
    run=circular_base,
    wording=_wording,
    example="{P: 20 kN, e: 900 mm, n: 6, a: 300 mm, b: 250 mm, sigma_t: 80 MPa}",
)
