"""A riveted joint in a flat tie: its design for a known load, or its strength from known sizes."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import replace

from workings.authoring.plugin import (
    FORCE,
    LENGTH,
    ListOf,
    Number,
    Procedure,
    Quantity,
    Sheet,
    SpecError,
    Wording,
    count,
    joined,
    table,
)

from ..shared import materials, sizing
from . import _hole, _joint, _spacing, _splice
from ._joint import Stresses
from ._splice import Row

_SIZES = ("d", "d_rivet", "b", "t", "p", "p_b", "m")


def tie(sheet: Sheet) -> None:
    _splice.name_member(sheet)
    layout = _layout(sheet)
    if not _has_all_sizes(sheet):
        sheet.require("P")
    materials.permissible_stresses(sheet, "sigma_t", "tau", wanted=["sigma_c"])
    if "d_rivet" in sheet:
        _hole_for_rivet(sheet)
    if _has_all_sizes(sheet):
        _resistances(sheet, layout)
    else:
        _design(sheet, layout)
    if "P" in sheet:
        # Where the rivets were designed too, every size was found from this load.
        with nullcontext() if sheet.givens & {"d", "d_rivet"} else sheet.unless_asked():
            sheet.check("strength >= P")
    _joint.efficiency(sheet, Stresses(), "b")
    sheet.figure("riveted-tie", sizes_only=_has_all_sizes(sheet))
    _joint.summary(sheet, *_SIZES)


def _has_all_sizes(sheet: Sheet) -> bool:
    return {"b", "t"} <= sheet.givens and not sheet.givens.isdisjoint(("d", "d_rivet"))


def _layout(sheet: Sheet) -> list[int]:
    return [int(rivets) for rivets in sheet.numbers("layout")]


def _hole_for_rivet(sheet: Sheet) -> None:
    if "d" not in sheet:
        holes = table("boiler-holes" if sheet.choice("holes") == "boiler" else "structural-holes")
        row = holes.row_with("rivet", sheet["d_rivet"])
        if row is None:
            raise SpecError(
                f"the table has no rivet of {sheet.quantity('d_rivet')}. Give its hole `d`.", about="d_rivet"
            )
        sheet.heading("Diameter of the holes")
        sheet.look_up(holes, row, {"d": "hole"}, "for a rivet of {{ d_rivet }}")
    if sheet["d_rivet"] > sheet["d"]:
        raise SpecError(
            f"a rivet of {sheet.quantity('d_rivet')} will not enter a hole of {sheet.quantity('d')}. "
            "`d` is the hole, and `d_rivet` the rivet.",
            about="d_rivet",
        )


def _count(sheet: Sheet, layout: Sequence[int]) -> None:
    side = "" if sheet.choice("joint") == "lap" else " on one side of the butt"
    sheet.state("n", Quantity(sum(layout)), f"{_joint.shear_in_words(sheet)} The number of rivets{side} is")


def _resistances(sheet: Sheet, layout: Sequence[int]) -> None:
    _splice.require_plate_beside_holes(sheet, max(layout))
    sheet.heading("Shearing resistance of the rivets")
    own = "The rivet diameter is used for shearing and crushing, and the hole diameter for tearing."
    sheet.note(own if "d_rivet" in sheet.givens else _hole.FILLS_HOLE)
    _count(sheet, layout)
    sheet.let(f"P_s = n*{_splice.shear_of_one(sheet)}")
    if "sigma_c" in sheet:
        sheet.heading("Crushing resistance of the rivets")
        sheet.let(f"P_c = n*{_splice.shank(sheet)}*t*sigma_c")
    with sheet.unless_asked():
        _splice.rivet_value(sheet, says_shear=False)
    sheet.heading(f"Tearing resistance of the {sheet.choice('member')}")
    rows = _splice.tearing_at_rows(sheet, layout, alone="P_t")
    weakest = rows[min(rows, key=lambda name: sheet[name])]
    if len(rows) > 1:
        sheet.govern("P_t", "min", rows)
    sheet.heading("Strength of the joint")
    modes = {"P_t": weakest, "P_s": "shearing", "P_c": "crushing"}
    sheet.govern("strength", "min", {name: modes[name] for name in modes if name in sheet}, outcome="failure")


def _design(sheet: Sheet, layout: Sequence[int]) -> None:
    missing = sheet.one_missing("b", "t")
    _rivets(sheet, layout)
    _size_of_bar(sheet, layout, missing)
    _spacing.set_out(sheet, layout)
    _splice.rivet_value(sheet, says_shear=False)
    _splice.strength(sheet, layout)


def _rivets(sheet: Sheet, layout: Sequence[int]) -> None:
    sheet.heading("Rivets" if "d" in sheet else "Diameter of the rivets")
    _count(sheet, layout)
    if "d" in sheet:
        return
    sheet.note("They share the load equally, and fill their holes.")
    shear = f"P = n*{_splice.shear_of_one(sheet)}"
    if "t" in sheet and "sigma_c" in sheet:
        sheet.solve(shear, "d", call_it="d_shear")
        sheet.solve("P = n*d*t*sigma_c", "d", call_it="d_crushing")
        sheet.govern("d", "max", {"d_shear": "shearing", "d_crushing": "crushing"})
    else:
        sheet.solve(shear, "d")
    _hole.adopt(sheet)


def _size_of_bar(sheet: Sheet, layout: Sequence[int], missing: str) -> None:
    def for_tearing(row: Row) -> str:
        load, parts = (_splice.times(sum(layout) - row.before, "P"), f"{sum(layout)}*") if row.before else ("P", "")
        formula = {
            "b": f"{load}/({parts}t*sigma_t) + {row.lost_width}",
            "t": f"{load}/({parts}(b - {row.lost_width})*sigma_t)",
        }
        name = row.name(sheet, missing, size)
        sheet.let(f"{name} = {formula[missing]}")
        return name

    if missing == "t":
        _splice.require_plate_beside_holes(sheet, max(layout))
    size, rows = "Width" if missing == "b" else "Thickness", _splice.rows_of(sheet, layout)
    sheet.heading(f"{size} of the {sheet.choice('member')}")
    if any(row.may_govern and row.before for row in rows):
        sheet.note("Consider tearing at each row. The load there is `P` minus the load taken by the earlier rows.")
    else:
        sheet.note("Consider tearing at the outer row, which carries the whole load.")
    if len(rows) > len(layout):
        sheet.note("The other plate meets the rows in reverse order; a prime marks its values.")
    needs = _splice.for_each_row(sheet, rows, for_tearing)
    if missing == "t" and "sigma_c" in sheet:
        sheet.note("For crushing of the rivets,")
        sheet.solve(f"P = n*{_splice.shank(sheet)}*t*sigma_c", "t", call_it="t_crushing")
        needs["t_crushing"] = "crushing"
    sheet.govern(missing, "max", needs)
    if missing == "t":
        sizing.say(sheet, "t", standard="plates")
    else:
        _adopt_width(sheet, layout)


def _adopt_width(sheet: Sheet, layout: Sequence[int]) -> None:
    least = sheet.compute(_spacing.minimum_width(layout)).number
    if _joint.may_revise(sheet, "b"):
        least = max(least, _spacing.width_with_margins(sheet, layout))
    why = "widened, to make room for the rivets and their margins" if least > sheet["b"] else None
    sizing.say(sheet, "b", at_least=least, why=why)
    _splice.require_plate_beside_holes(sheet, max(layout))


def _answers(sheet: Sheet) -> tuple[str, ...]:
    if _has_all_sizes(sheet):
        return ("P_t", "P_s", "P_c", "strength", "eta")
    return (*_SIZES, "eta")


def _wording(sheet: Sheet) -> Wording:
    layout, joint, member = _layout(sheet), sheet.choice("joint"), sheet.choice("member")
    sizes = [words for name, words in (("b", "{{ b }} wide"), ("t", "{{ t }} thick")) if name in sheet.givens]
    duty = "carries a tensile load of {{ P }} through" if "P" in sheet else "is joined to another by"
    side = "" if joint == "lap" else " on each side of the butt"
    rows = f"rows of {joined(map(str, layout))}, outermost first" if len(layout) > 1 else f"one row of {layout[0]}"
    if _has_all_sizes(sheet):
        task = "Find the strength and the efficiency of the joint." + (" Is it safe?" if "P" in sheet else "")
    else:
        wanted = "thickness" if "b" in sheet.givens else "width"
        task = f"Find the {wanted} of the {member}, design the joint, and find its efficiency."
    return Wording(
        f"A flat {member} {joined(sizes)} {duty} a {_joint.JOINT.options[joint]}. The rivets{side} are in {rows}.",
        task,
        covers=("joint", "layout", "member"),
    )


PROCEDURE = Procedure(
    name="rivet.tie",
    title="Riveted joint in a flat tie",
    method="The rivets share the load equally, which gives their size. Tearing at every row, and crushing, give "
    "whichever of `b` and `t` is left out. The strength is the minimum of the rows and of all the rivets together. "
    "With `b`, `t` and `d` given, it finds the three resistances, and `P` is optional. A side margin under `m` is a "
    "caution; under `revise` the pitch is closed, or the width increased, to keep it.",
    source="Khurmi and Gupta, chapter 9",
    inputs=[
        Number("P", "Tensile load", FORCE, help="Needed unless `b`, `t` and `d` are given."),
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
        replace(_splice.THICKNESS, required=False),
        *_splice.INPUTS,
        Number(
            "d_rivet", "Rivet diameter", LENGTH, inherited=False, help="If given, it is used in shear and crushing."
        ),
    ],
    retired=(*materials.RETIRED, _joint.PATTERN),
    results={
        **_splice.RESULTS,
        **_joint.RESISTANCES,
        "d_shear": "Diameter for shearing",
        "d_crushing": "Diameter for crushing",
        "b": "Width of the plate",
        "t": "Thickness of the plate",
        "t_crushing": "Thickness for crushing",
    },
    main=_answers,
    run=tie,
    wording=_wording,
    example="{joint: double-strap, layout: [1, 2, 3], P: 200 kN, t: 12 mm, sigma_t: 90 MPa, tau: 70 MPa, "
    "sigma_c: 150 MPa}",
    expect={"d": "18.52 mm say 19.5 mm", "b": "204.7 mm say 205 mm", "p": "68.33 mm say 68 mm", "eta": "90.49 %"},
    weights={
        **_splice.WEIGHTS,
        **{"d_*": 1, "b_*": 1.5, "t_*": 1.5, "b": 0.5, "t": 0.5, "P_t": 1.5, "P_s": 1.5, "P_c": 1.5},
    },
    symbols={**_splice.SYMBOLS, "d_shear": "d_s", "d_crushing": "d_c", "t_crushing": "t_c"},
    formulas=_splice.FORMULAS,
)
