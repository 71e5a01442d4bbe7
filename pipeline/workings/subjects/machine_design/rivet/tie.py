"""A riveted joint in a flat tie that carries a known pull."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from workings.authoring.plugin import FORCE, ListOf, Number, Procedure, Sheet, Wording, count, joined

from ..shared import materials, sizing
from . import _hole, _joint, _splice
from ._joint import Stresses

_SIZES = ("d", "d_rivet", "b", "t", "p", "p_b", "m")


def tie(sheet: Sheet) -> None:
    missing = sheet.one_missing("b", "t")
    materials.permissible_stresses(sheet, "sigma_t", "tau", wanted=["sigma_c"])
    layout = _layout(sheet)
    _rivets(sheet, layout)
    _size_of_bar(sheet, layout, missing)
    _splice.spacing(sheet, layout)
    _splice.rivet_value(sheet)
    _splice.strength(sheet, layout)
    sheet.check("strength >= P")
    _joint.efficiency(sheet, Stresses(), "b")
    sheet.figure("riveted-tie")
    _joint.summary(sheet, *_SIZES)


def _layout(sheet: Sheet) -> list[int]:
    return [int(rivets) for rivets in sheet.numbers("layout")]


def _rivets(sheet: Sheet, layout: Sequence[int]) -> None:
    sheet.heading("Rivets" if "d" in sheet else "Diameter of the rivets")
    side = "" if sheet.choice("joint") == "lap" else " on one side of the butt"
    sheet.note(f"The rivets{side} share the load equally. {_joint.shear_in_words(sheet)}")
    sheet.let(f"n = {' + '.join(map(str, layout))}")
    if "d" in sheet:
        return
    shear = f"P = n*{_joint.shear_factor(sheet)}(pi/4)*d^2*tau"
    if "t" in sheet and "sigma_c" in sheet:
        sheet.solve(shear, "d", call_it="d_shear")
        sheet.note("Nor may they crush against the plate.")
        sheet.solve("P = n*d*t*sigma_c", "d", call_it="d_crushing")
        sheet.govern("d", "max", {"d_shear": "shearing", "d_crushing": "crushing"})
    else:
        sheet.solve(shear, "d")
    _hole.adopt(sheet)


def _size_of_bar(sheet: Sheet, layout: Sequence[int], missing: str) -> None:
    if missing == "t":
        _splice.require_plate_beside_holes(sheet, max(layout))
    size, rows = "Width" if missing == "b" else "Thickness", _splice.rows_of(sheet, layout)
    sheet.heading(f"{size} of the bar")
    reverse = " The other plate meets the rows in reverse; a prime marks its values." if len(rows) > len(layout) else ""
    shares = (
        " Number the rows from the outermost. Each carries `P` less the shares of the rivets before it."
        if len(layout) > 1
        else ""
    )
    sheet.note(f"The plate left between the holes must not tear.{shares}{reverse}")
    needs = {}
    for row in rows:
        load, parts = (_splice.times(sum(layout) - row.before, "P"), f"{sum(layout)}*") if row.before else ("P", "")
        formula = {
            "b": f"{load}/({parts}t*sigma_t) + {row.lost_width}",
            "t": f"{load}/({parts}(b - {row.lost_width})*sigma_t)",
        }
        name = row.name(sheet, missing, size)
        sheet.let(f"{name} = {formula[missing]}")
        needs[name] = f"tearing at {row.label}"
    if missing == "t" and "sigma_c" in sheet:
        sheet.note("Nor may the rivets crush against it.")
        sheet.solve("P = n*d*t*sigma_c", "t", call_it="t_crushing")
        needs["t_crushing"] = "crushing"
    sheet.govern(missing, "max", needs)
    if missing == "t":
        sizing.say(sheet, "t")
        return
    least = sheet.compute(_splice.least_width(layout)).number
    why = "widened, to make room for the longest row" if least > sheet["b"] else None
    sizing.say(sheet, "b", at_least=least, why=why)
    _splice.require_plate_beside_holes(sheet, max(layout))


def _wording(sheet: Sheet) -> Wording:
    layout, joint = _layout(sheet), sheet.choice("joint")
    known, wanted = ("{{ b }} wide", "thickness") if "b" in sheet.givens else ("{{ t }} thick", "width")
    side = "" if joint == "lap" else " on each side of the butt"
    rows = f"rows of {joined(map(str, layout))}, outermost first" if len(layout) > 1 else f"one row of {layout[0]}"
    return Wording(
        f"A flat tie {known} carries a pull of {{{{ P }}}} through a {_joint.JOINT.options[joint]}. "
        f"The rivets{side} stand in {rows}.",
        f"Find the {wanted} of the tie, design the joint, and find its efficiency.",
        covers=("joint", "layout"),
    )


PROCEDURE = Procedure(
    name="rivet.tie",
    title="Riveted joint in a flat tie",
    method="The rivets share the pull equally, which gives their size. Tearing at every row, and crushing, give "
    "whichever of `b` and `t` is left out. The strength is the least of the rows and of all the rivets together.",
    source="Khurmi and Gupta, chapter 9",
    inputs=[
        Number("P", "Pull", FORCE, required=True),
        _joint.JOINT,
        ListOf(
            "layout",
            "Rivets in each row",
            Number("layout", "Rivets in a row", valid=count(1, 20)),
            most=12,
            required=True,
            symbol="",
            help="Outermost row first.",
        ),
        _splice.WIDTH,
        replace(_joint.THICKNESS, meaning="Thickness of the bar", required=False),
        *_splice.INPUTS,
    ],
    retired=(*materials.RETIRED, _joint.PATTERN),
    results={
        **_splice.RESULTS,
        "d_shear": "Hole for shearing",
        "d_crushing": "Hole for crushing",
        "b": "Width of the bar",
        "t": "Thickness of the bar",
        "t_crushing": "Thickness for crushing",
    },
    main=(*_SIZES, "eta"),
    run=tie,
    wording=_wording,
    example="{joint: double-strap, layout: [1, 2], P: 120 kN, t: 14 mm, sigma_t: 90 MPa, tau: 70 MPa, "
    "sigma_c: 150 MPa}",
    symbols=_joint.SYMBOLS,
)
