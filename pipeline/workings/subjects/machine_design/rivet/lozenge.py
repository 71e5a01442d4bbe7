"""The lozenge, or diamond, joint: a splice that loses only one hole from the bar's strength."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import Number, Procedure, Quantity, Sheet, SpecError, Wording, joined

from ..shared import materials, sizing
from . import _hole, _joint, _spacing, _splice
from ._joint import Stresses

_MOST_RIVETS = 120
_SIZES = ("d", "d_rivet", "n", "t_1", "p", "p_b", "m")


def lozenge(sheet: Sheet) -> None:
    member = _splice.name_member(sheet)
    materials.permissible_stresses(sheet, "sigma_t", "tau", wanted=["sigma_c"])
    _hole.from_thickness(sheet)
    _splice.require_plate_beside_holes(sheet, 1)
    sheet.heading("Maximum load")
    sheet.note(f"The outer row has one rivet, so only one hole weakens the {member} there.")
    sheet.let("P = (b - d)*t*sigma_t")
    _splice.rivet_value(sheet)
    layout = _layout(sheet)
    _splice.require_plate_beside_holes(sheet, max(layout))
    if not _is_lap(sheet):
        _straps(sheet, layout[-1])
    _spacing.set_out(sheet, layout, may_be_crowded=not sheet.conventions.revise)
    _splice.strength(sheet, layout)
    _joint.efficiency(sheet, Stresses(), "b")
    sheet.figure("riveted-tie", lozenge=True)
    _joint.summary(sheet, *_SIZES)


def _is_lap(sheet: Sheet) -> bool:
    return sheet.choice("joint") == "lap"


def _layout(sheet: Sheet) -> list[int]:
    sheet.heading("Number of rivets")
    sheet.let("n = P/R")
    rivets = _joint.whole_number(sheet, "n")
    if rivets > _MOST_RIVETS:
        raise SpecError(
            f"the joint would need {rivets} rivets, and a lozenge is laid out with at most {_MOST_RIVETS}. "
            "Check the sizes, the stresses and their units.",
            about="b",
        )
    layout = _from_both_ends(rivets) if _is_lap(sheet) else _from_one_end(rivets)
    if _is_lap(sheet):
        sheet.describe("n", "Number of rivets")
    if len(layout) > 1:
        side = "" if _is_lap(sheet) else " on each side of the butt, outermost first"
        sheet.note(f"Arrange them in rows of {joined(map(str, layout))}{side}.")
    sheet.keep("layout", tuple(map(Quantity, layout)))
    return layout


def _from_one_end(left: int) -> list[int]:
    layout: list[int] = []
    while left:
        layout.append(min(len(layout) + 1, left))
        left -= layout[-1]
    return layout


def _from_both_ends(left: int) -> list[int]:
    end: list[int] = []
    while left >= 2 * (len(end) + 1):
        end.append(len(end) + 1)
        left -= 2 * end[-1]
    return [*end, *([left] if left else []), *reversed(end)]


def _straps(sheet: Sheet, holes: int) -> None:
    sheet.heading("Thickness of the straps")
    sizing.size(sheet, "t_1 = strap_ratio*t", standard="plates")
    net_width, may_thicken = f"(b - {_splice.times(holes, 'd')})", _joint.may_revise(sheet, "t_1", "strap_ratio")
    with sheet.unless_asked():
        sheet.note("The two straps carry the whole load at the innermost row.")
        sheet.let(f"sigma_t_strap = P/(2*{net_width}*t_1)")
        advice = None if may_thicken else "Use thicker straps."
        passed = sheet.check("sigma_t_strap <= sigma_t", caution=not may_thicken, trial=may_thicken, if_not=advice)
    if may_thicken and not passed:
        sheet.note("So design the straps for tearing at that row.")
        sheet.let(f"t_1 = P/(2*{net_width}*sigma_t)", again=True)
        sizing.say(sheet, "t_1", standard="plates")
        with sheet.unless_asked():
            sheet.let(f"sigma_t_strap = P/(2*{net_width}*t_1)", again=True)


def _wording(sheet: Sheet) -> Wording:
    joint = "a lap joint with diamond riveting" if _is_lap(sheet) else "a lozenge joint with two straps"
    return Wording(
        f"Two lengths of a flat {sheet.choice('member')}, {{{{ b }}}} wide and {{{{ t }}}} thick, are to be "
        f"connected by {joint}.",
        "Design the joint, and find its efficiency.",
        covers=("joint", "member"),
    )


PROCEDURE = Procedure(
    name="rivet.lozenge",
    title="Lozenge joint",
    method="The rivets must carry the strength of the bar with one hole in it. They stand in rows of 1, 2, 3 and so "
    "on, the last taking what is left. In a lap joint they do so from both ends, and a middle row takes the rest. "
    "Strength and efficiency are as for `rivet.tie`. Tearing of the straps is a caution; under `revise` they are "
    "thickened.",
    source="Khurmi and Gupta, chapter 9",
    inputs=[
        replace(_splice.WIDTH, required=True),
        _splice.THICKNESS,
        _joint.only("double-strap", "lap"),
        *_splice.INPUTS,
        _hole.UNWIN,
        Number("strap_ratio", "Strap thickness ratio", default=0.625, fixed=True),
    ],
    retired=(*materials.RETIRED, _joint.PATTERN),
    results={
        **_splice.RESULTS,
        "P": "Maximum load",
        "n": "Rivets on each side",
        "layout": "Rivets in each row",
        "t_1": "Strap thickness",
        "sigma_t_strap": "Tensile stress in the straps",
    },
    main=(*_SIZES, "strength", "eta"),
    run=lozenge,
    wording=_wording,
    example="{b: 240 mm, t: 14 mm, sigma_t: 90 MPa, tau: 65 MPa, sigma_c: 170 MPa}",
    expect={"d": "22.45 mm say 23.5 mm", "P": "272790 N", "n": "5.16 say 6", "eta": "90.21 %"},
    weights={**_splice.WEIGHTS, "P": 1, "R_*": 1.5, "n": 1, "t_1": 0.5},
    symbols=_splice.SYMBOLS,
    formulas=(_hole.UNWIN_FORMULA, *_splice.FORMULAS),
)
