"""Direct and bending stress together: the stresses in the outer fibres, or the size that keeps them safe."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import (
    ANY,
    AREA,
    FORCE,
    LENGTH,
    MOMENT,
    NOT_NEGATIVE,
    SECOND_MOMENT,
    Number,
    Procedure,
    Quantity,
    Sheet,
    SpecError,
    Wording,
)

from ..shared import bar_stresses, materials, sizing
from . import _section
from ._section import Section

_SIZES = {"d": "diameter", "b": "width", "h": "depth"}


def eccentric(sheet: Sheet) -> None:
    section, size = _section.read(sheet)
    _moment(sheet)
    materials.permissible_stresses(sheet, wanted=["sigma_t", "sigma_c"])
    if size:
        _size(sheet, _loaded(sheet, section), size)
    _stresses(sheet, _loaded(sheet, _section.complete(sheet, section)))
    _checks(sheet)
    sheet.figure("eccentric-stress")


def _moment(sheet: Sheet) -> None:
    has_load = sheet.differs("P", 0)
    if not (has_load or sheet.differs("M", 0)):
        raise SpecError("the member has no load. Give `P` with `e`, or `M`.")
    if "M" in sheet:
        if "e" in sheet and has_load and not sheet.holds("M = abs(P)*e"):
            raise SpecError("`M` is not `P` times `e`. Give either `e` or the whole moment `M`.", about="M")
    elif "e" not in sheet:
        raise SpecError("the load's offset is missing. Give `e`, or the bending moment `M`.")
    elif sheet["e"]:
        sheet.heading("Bending moment")
        sheet.note("The offset load is the same as a load along the axis together with a couple.")
        sheet.let(f"M = {bar_stresses.magnitude(sheet, 'P')}*e")
    else:
        sheet.keep("M", Quantity(0, MOMENT))


def _loaded(sheet: Sheet, section: Section) -> Section:
    """The section's formulas, without those of a load that is absent."""
    moment = bar_stresses.magnitude(sheet, "M")
    bending = [
        formula.replace("M", moment) if sheet["M"] else "" for formula in (section.stretched, section.compressed)
    ]
    return Section(section.direct if sheet.differs("P", 0) else "", *bending)


def _compression_limit(sheet: Sheet) -> str:
    return "sigma_c" if "sigma_c" in sheet else "sigma_t"


def _size(sheet: Sheet, section: Section, size: str) -> None:
    tension = bar_stresses.summed([section.direct, section.stretched])
    compression = bar_stresses.summed([section.compressed, f"-{section.direct}" if section.direct else ""])
    # Bending outgrows the direct stress as a section shrinks, unless only its width does.
    has_tension = sheet.compute(tension, None, **{size: Quantity(1e-3, LENGTH)}).number > 0
    if has_tension or "sigma_c" not in sheet:
        materials.permissible_stresses(sheet, "sigma_t")
    limit = _compression_limit(sheet)
    sheet.heading(f"{_SIZES[size].capitalize()} of the section")
    if size == "b" and "h" not in sheet:
        sheet.note("With `h = h_over_b*b`, the area is `h_over_b*b^2` and the section modulus is `h_over_b^2*b^3/6`.")
    if has_tension:
        sheet.note("The stress in the most stretched fibre is put equal to the safe tensile stress.")
        sheet.solve(f"sigma_t = {tension}", size, "mm")
    else:
        sheet.note("No fibre is in tension, so the most compressed fibre decides the size.")
        sheet.solve(f"{limit} = {compression}", size, "mm")
    sizing.say(sheet, size)
    if has_tension and not sheet.is_fixed(size) and not sheet.holds(f"{compression} <= {limit}"):
        sheet.heading("Compression on the other side")
        if section.direct:
            sheet.note("The compression there is the bending stress less the direct stress, a thrust being negative.")
        sheet.check(f"{compression} <= {limit}", trial=True, if_not="The section must be enlarged for compression.")
        sheet.solve(f"{limit} = {compression}", size, "mm", again=True)
        sizing.say(sheet, size)


def _stresses(sheet: Sheet, section: Section) -> None:
    sheet.heading("Direct stress")
    bar_stresses.let_stress(sheet, "sigma_0", section.direct, "There is no axial load, so")
    stretched, compressed = ("sigma_bending",) * 2 if section.stretched else ("", "")
    if section.stretched != section.compressed:
        sheet.heading("Bending stresses")
        stretched, compressed = "sigma_bt", "sigma_bc"
        sheet.let(f"sigma_bt = {section.stretched}")
        sheet.let(f"sigma_bc = {section.compressed}")
    elif section.stretched:
        sheet.heading("Bending stress")
        sheet.write_as("sigma_bending", "sigma_M" if "sigma_b" in sheet else "sigma_b")
        sheet.let(f"sigma_bending = {section.stretched}")
    direct = "sigma_0" if section.direct else ""
    sheet.heading("Resultant stresses")
    if stretched:
        sheet.note("Bending stretches one side and compresses the other. Tension is positive.")
    sides = (("sigma_max", "", stretched, section.stretched), ("sigma_min", "-", compressed, section.compressed))
    for name, sign, bending, in_full in sides:
        formula = bar_stresses.summed([direct, bending and sign + bending])
        if 0 < abs(sheet.compute(formula).number) < abs(sheet["sigma_0"]) / 4:
            sheet.note("On this side the two nearly cancel, so they are worked together to keep four figures.")
            formula = bar_stresses.summed([section.direct, sign + in_full])
        sheet.let(f"{name} = {formula}")


def _checks(sheet: Sheet) -> None:
    limit = _compression_limit(sheet)
    tension = sheet["sigma_max"] > 0 and "sigma_t" in sheet
    compression = sheet["sigma_min"] < 0 and limit in sheet
    if tension or compression:
        sheet.heading("Check")
    if tension:
        sheet.check("sigma_max <= sigma_t")
    if compression:
        if limit == "sigma_t":
            sheet.note("With no separate limit for compression, it is held to `sigma_t` too.")
        sheet.check(f"abs(sigma_min) <= {limit}")


def _sizes_found(sheet: Sheet) -> tuple[str, ...]:
    is_sized = "d" in sheet.givens or len({"b", "h", "h_over_b"} & sheet.givens) > 1
    return tuple(name for name in _SIZES if name in sheet and name not in sheet.givens and not is_sized)


def _wording(sheet: Sheet) -> Wording:
    given = sheet.givens
    shape = "A round bar" if "d" in sheet else "A rectangular bar" if "b" in sheet else "A member"
    load = "an axial load of {{ P }} (tension is positive)"
    if "P" in given and "e" in given:
        load = "a load of {{ P }} (tension is positive), parallel to its axis and {{ e }} from it"
    elif "M" in given:
        load = (f"{load} and " if "P" in given else "") + "a bending moment of {{ M }}"
    found = " and ".join(_SIZES[name] for name in _sizes_found(sheet))
    task = f"Find a suitable {found}." if found else "Find the greatest and least stresses."
    return Wording(f"{shape} carries {load}.{' It bends across its depth.' if 'b' in sheet else ''}", task)


PROCEDURE = Procedure(
    name="stress.eccentric",
    title="Direct and bending stress",
    method="The direct and bending stresses are added in the two outer fibres, tension being positive. A size that is "
    "left out makes the greatest tension equal to `sigma_t`, and is enlarged if the compression would pass `sigma_c`.",
    source="Khurmi and Gupta, chapter 5",
    inputs=[
        Number("P", "Axial load", FORCE, valid=ANY, help="Tension is positive. Leave it out for bending alone."),
        Number("e", "Eccentricity", LENGTH, valid=NOT_NEGATIVE),
        Number("M", "Bending moment", MOMENT, valid=ANY, help="In place of `e`. Its sign is ignored."),
        Number("d", "Diameter", LENGTH, help="Of a round section."),
        Number("b", "Width", LENGTH, help="Of a rectangle."),
        Number("h", "Depth", LENGTH, help="Of a rectangle, in the plane of bending."),
        Number("h_over_b", "Ratio of depth to width", symbol="k"),
        Number("A", "Area", AREA, help="Of any other section."),
        Number("I", "Second moment of area", SECOND_MOMENT),
        Number("y_t", "Distance to stretched fibre", LENGTH, help="From the centroid."),
        Number("y_c", "Distance to compressed fibre", LENGTH, help="From the centroid."),
        *materials.inputs("sigma_t", "sigma_c"),
        replace(materials.SIGMA_C, meaning="Safe compressive stress", help="`sigma_t`, if no other is known."),
        sizing.ROUND_TO,
    ],
    retired=materials.RETIRED,
    results={
        "M": "Bending moment",
        "d": "Diameter",
        "b": "Width",
        "h": "Depth",
        "sigma_0": "Direct stress",
        "sigma_bending": "Bending stress",
        "sigma_bt": "Tensile bending stress",
        "sigma_bc": "Compressive bending stress",
        "sigma_max": "Greatest stress",
        "sigma_min": "Least stress",
    },
    main=lambda sheet: _sizes_found(sheet) or ("sigma_max", "sigma_min"),
    run=eccentric,
    wording=_wording,
    example="{P: 24 kN, e: 30 mm, b: 25 mm, h: 60 mm}",
)
