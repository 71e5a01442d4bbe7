"""The lozenge, or diamond, joint: a splice that loses only one hole from the bar's strength."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import Number, Procedure, Quantity, Sheet, SpecError, Wording, joined

from ..shared import materials, sizing
from . import _hole, _joint, _splice
from ._joint import Stresses

_MOST_RIVETS = 120
_SIZES = ("d", "d_rivet", "n", "t_1", "p", "p_b", "m")


def lozenge(sheet: Sheet) -> None:
    materials.permissible_stresses(sheet, "sigma_t", "tau", wanted=["sigma_c"])
    _hole.from_thickness(sheet)
    _splice.require_plate_beside_holes(sheet, 1)
    sheet.heading("Greatest pull")
    sheet.note("The first row has one rivet, so the bar loses only one hole there.")
    sheet.let("P = (b - d)*t*sigma_t")
    _splice.rivet_value(sheet)
    layout = _layout(sheet)
    _splice.require_plate_beside_holes(sheet, max(layout))
    sheet.heading("Thickness of the straps")
    sizing.size(sheet, "t_1 = strap_ratio*t")
    sheet.note("The straps carry the whole pull at the innermost row. The usual method does not check this.")
    sheet.let(f"sigma_t_strap = P/(2*(b - {_splice.times(layout[-1], 'd')})*t_1)")
    sheet.check("sigma_t_strap <= sigma_t", caution=True, if_not="Thicker straps would be wise.")
    _splice.spacing(sheet, layout, only_caution=True)
    _splice.strength(sheet, layout)
    _joint.efficiency(sheet, Stresses(), "b")
    sheet.figure("riveted-tie", lozenge=True)
    _joint.summary(sheet, *_SIZES)


def _layout(sheet: Sheet) -> list[int]:
    sheet.heading("Number of rivets")
    sheet.let("n = P/R")
    left = _joint.whole_number(sheet, "n")
    if left > _MOST_RIVETS:
        raise SpecError(
            f"the joint would need {left} rivets on each side, and a lozenge is laid out with at most {_MOST_RIVETS}. "
            "Check the bar's size, the stresses and their units.",
            about="b",
        )
    layout: list[int] = []
    while left:
        layout.append(min(len(layout) + 1, left))
        left -= layout[-1]
    if len(layout) > 1:
        sheet.note(f"On each side of the butt, set them in rows of {joined(map(str, layout))}, outermost first.")
    sheet.keep("layout", tuple(Quantity(rivets) for rivets in layout))
    return layout


def _wording(_: Sheet) -> Wording:
    return Wording(
        "Two lengths of a flat tie, {{ b }} wide and {{ t }} thick, are to be spliced by a lozenge joint with two "
        "straps.",
        "Design the joint, and find its efficiency.",
        covers=("joint",),
    )


PROCEDURE = Procedure(
    name="rivet.lozenge",
    title="Lozenge joint",
    method="The rivets must carry the strength of the bar with one hole in it. They stand in rows of 1, 2, 3 and so "
    "on, the last taking what is left. Strength and efficiency are as for `rivet.tie`; tearing of the straps is a "
    "caution.",
    source="Khurmi and Gupta, chapter 9",
    inputs=[
        replace(_splice.WIDTH, required=True),
        replace(_joint.THICKNESS, meaning="Thickness of the bar"),
        _joint.only("double-strap"),
        *_splice.INPUTS,
        _hole.UNWIN,
        Number("strap_ratio", "Strap to bar thickness", default=0.625, symbol="k_t"),
    ],
    retired=(*materials.RETIRED, _joint.PATTERN),
    results={
        **_splice.RESULTS,
        "P": "Greatest pull",
        "n": "Rivets on each side",
        "layout": "Rivets in each row",
        "t_1": "Strap thickness",
        "sigma_t_strap": "Tensile stress in the straps",
    },
    main=(*_SIZES, "strength", "eta"),
    run=lozenge,
    wording=_wording,
    example="{b: 240 mm, t: 14 mm, sigma_t: 90 MPa, tau: 65 MPa, sigma_c: 170 MPa}",
    symbols=_joint.SYMBOLS,
)
