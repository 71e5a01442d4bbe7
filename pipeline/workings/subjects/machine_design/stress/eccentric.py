"""Direct and bending stress together: the stresses in the extreme fibres, the size, or the safe load."""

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
    Choice,
    Formula,
    Number,
    Procedure,
    Quantity,
    Range,
    Sheet,
    SpecError,
    Wording,
    joined,
)

from ..shared import bar_stresses, materials, sizing
from . import _fibres, _section
from ._section import Section

_SIZES = {"d": "diameter", "t": "thickness", "b": "width", "h": "depth"}
_STOCK = {"d": "bars", "t": "plates"}


def eccentric(sheet: Sheet) -> None:
    section, size = _section.read(sheet)
    materials.permissible_stresses(sheet, wanted=["sigma_t"], if_used=["sigma_c"])
    finds_load = not size and "e" in sheet and "sigma_t" in sheet and sheet.givens.isdisjoint({"P", "M"})
    if size:
        _moment(sheet)
        _size(sheet, _loaded(sheet, section), size)
    section = _section.complete(sheet, section)
    if finds_load:
        _section.properties(sheet)
        _safe_load(sheet, section)
    with bar_stresses.unless_asked_if(sheet, bool(size) or finds_load):
        if not finds_load:
            _section.properties(sheet)
        if not size:
            _moment(sheet)
        _fibres.stresses(sheet, _loaded(sheet, section))
        sheet.diagram("stress-distribution")
        _fibres.check(sheet)
    _fibres.factor_of_safety(sheet)
    _draw(sheet)


def _draw(sheet: Sheet) -> None:
    is_clamp = sheet.choice("member") == "c-clamp"
    if is_clamp and not (sheet.differs("e", 0) and sheet.differs("P", 0) and sheet["P"] > 0):
        raise SpecError("a C-clamp's frame carries a tensile load `P` at a distance `e`. Give them.", about="member")
    sheet.figure("c-clamp" if is_clamp else "eccentric-member")


def _moment(sheet: Sheet) -> None:
    has_load = sheet.differs("P", 0)
    if not (has_load or sheet.differs("M", 0)):
        raise SpecError(
            "the member has no load. Give `P` with `e`, or `M`; or for the safe load, the sizes, `e` and `sigma_t`."
        )
    if "M" in sheet:
        if "e" in sheet and has_load and not sheet.holds("M = abs(P)*e"):
            raise SpecError("`M` is not `P` times `e`. Give either `e` or the whole moment `M`.", about="M")
    elif "e" not in sheet:
        raise SpecError("the load's offset is missing. Give `e`, or the bending moment `M`.")
    elif sheet["e"]:
        sheet.heading("Bending moment")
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


def _safe_load(sheet: Sheet, section: Section) -> None:
    stretched, compressed = (side.replace("M", "P*e") for side in (section.stretched, section.compressed))
    tension = f"{section.direct} + {stretched}" if sheet["e"] else section.direct
    compression, limit = f"{compressed} - {section.direct}", _fibres.compression_limit(sheet)
    sheet.heading("Safe load")
    sheet.describe("P", "Safe load")
    sheet.note("The direct and bending stresses add on the side nearer the load.")
    unit_load = Quantity(1, FORCE)
    if sheet.holds(f"({compression})/{limit} <= ({tension})/sigma_t", P=unit_load):
        sheet.solve(f"sigma_t = {tension}", "P", "N")
        return
    sheet.solve(f"sigma_t = {tension}", "P", "N", call_it="P_t")
    sheet.note("On the far side the stress is compressive.")
    sheet.solve(f"{limit} = {compression}", "P", "N", call_it="P_c")
    sheet.govern("P", "min", {"P_t": "tension", "P_c": "compression"})


def _size(sheet: Sheet, section: Section, size: str) -> None:
    tension = bar_stresses.summed([section.direct, section.stretched])
    compression = bar_stresses.summed([section.compressed, f"-{section.direct}" if section.direct else ""])
    # Bending outgrows the direct stress as a section shrinks, unless only its width does.
    has_tension = sheet.compute(tension, None, **{size: Quantity(1e-3, LENGTH)}).number > 0
    if has_tension or "sigma_c" not in sheet:
        materials.permissible_stresses(sheet, "sigma_t")
    limit = _fibres.compression_limit(sheet)
    sheet.heading(f"{_SIZES[size].capitalize()} of the section")
    if size == "b" and "h" not in sheet:
        sheet.note("The area is `b*h` and the section modulus is `b*h^2/6`, where `h = h_over_b*b`.")
    if has_tension:
        sheet.note("The maximum tensile stress is equated to the permissible stress.")
        sheet.solve(f"sigma_t = {tension}", size, "mm")
    else:
        sheet.note("The whole section is in compression, so the maximum compressive stress decides the size.")
        sheet.solve(f"{limit} = {compression}", size, "mm")
    sizing.say(sheet, size, standard=_STOCK.get(size))
    if has_tension and not sheet.is_fixed(size) and not sheet.holds(f"{compression} <= {limit}"):
        sheet.heading("Check in compression")
        if section.direct:
            sheet.note("The direct stress is subtracted from the bending stress, a compressive `P` being negative.")
        sheet.check(f"{compression} <= {limit}", trial=True, if_not="The section must be enlarged for compression.")
        sheet.solve(f"{limit} = {compression}", size, "mm", again=True)
        sizing.say(sheet, size, standard=_STOCK.get(size))


def _sizes_found(sheet: Sheet) -> tuple[str, ...]:
    is_sized = bool({"d", "t"} & sheet.givens) or len({"b", "h", "h_over_b"} & sheet.givens) > 1
    return tuple(name for name in _SIZES if name in sheet and name not in sheet.givens and not is_sized)


def _main(sheet: Sheet) -> tuple[str, ...]:
    if "P" in sheet and "P" not in sheet.givens:
        return ("P",)
    return _sizes_found(sheet) or ("sigma_max", "sigma_min", *({"fos"} - sheet.givens))


def _wording(sheet: Sheet) -> Wording:
    given = sheet.givens
    shape = "round" if "d" in sheet else "I-" if "t" in sheet else "rectangular" if "b" in sheet else ""
    member = "The frame of a C-clamp" if sheet.choice("member") == "c-clamp" else "A member"
    member += f" of {shape} section".replace("- ", "-") if shape else ""
    load = "a tensile load"
    if "P" in given:
        load = "a tensile load of {{ P }}" if sheet["P"] > 0 else "a load of {{ P }} (tension is positive)"
    if "e" in given and "P" in sheet:
        load += ", parallel to its axis and {{ e }} from it"
    else:
        load = (f"{load} along its axis, and " if "P" in given else "") + "a bending moment of {{ M }}"
    asked = {"P": "the safe load", "sigma_max": "the maximum and minimum stresses", "fos": "the factor of safety"}
    if "P" in given and sheet["P"] < 0:
        asked["sigma_max"] = "the stresses in the extreme fibres"
    asked |= {name: f"the {words}" for name, words in _SIZES.items()}
    wanted = joined(asked[name] for name in _main(sheet) if name in asked and name in sheet)
    plane = " The depth lies in the plane of bending." if "b" in sheet else ""
    return Wording(f"{member} carries {load}.{plane}", f"Find {wanted}.", ("section", "member"))


PROCEDURE = Procedure(
    name="stress.eccentric",
    title="Direct and bending stress",
    method="The direct and bending stresses are added in the two extreme fibres, tension being positive. A size that "
    "is left out makes the maximum tensile stress equal to `sigma_t`, and is enlarged if the compression would pass "
    "`sigma_c`. With the sizes, `e` and no load, it finds the safe tensile load. With a strength and no `fos`, it "
    "finds the factor of safety.",
    source="Khurmi and Gupta, chapter 5",
    inputs=[
        Number("P", "Axial load", FORCE, valid=ANY, help="Tension is positive. Leave it out for bending alone."),
        Number("e", "Eccentricity", LENGTH, valid=NOT_NEGATIVE),
        Number("M", "Bending moment", MOMENT, valid=ANY, help="In place of `e`. Its sign is ignored."),
        Choice(
            "section",
            "Section",
            {"round": "round", "rectangle": "rectangle", "I": "I-section"},
            help="Otherwise it follows from the sizes given.",
            inherited=False,
        ),
        Number("d", "Diameter", LENGTH, help="Of a round section."),
        Number("b", "Width", LENGTH, help="Of a rectangle, or of an I-section's flanges."),
        Number("h", "Depth", LENGTH, help="Of either, in the plane of bending."),
        Number("h_over_b", "Ratio of depth to width", fixed=True),
        Number("t", "Thickness", LENGTH, help="Of an I-section's web and flanges.", inherited=False),
        Number("b_over_t", "Ratio of width to thickness", valid=Range(1, low_allowed=False), fixed=True),
        Number(
            "h_over_t", "Ratio of depth to thickness", valid=Range(2, low_allowed=False), fixed=True, inherited=False
        ),
        Number("A", "Area", AREA, help="Of any other section."),
        Number("I", "Moment of inertia", SECOND_MOMENT),
        Number("y_t", "Distance to tension fibre", LENGTH, help="From the centroid."),
        Number("y_c", "Distance to compression fibre", LENGTH, help="From the centroid."),
        Choice(
            "member",
            "Member",
            {"bar": "bar", "c-clamp": "frame of a C-clamp"},
            "bar",
            help="What the figure shows.",
            quiet=True,
            inherited=False,
        ),
        *materials.inputs("sigma_t", "sigma_c"),
        replace(materials.SIGMA_C, meaning="Permissible compressive stress", help="`sigma_t`, if no other is known."),
        sizing.ROUND_TO,
    ],
    retired=materials.RETIRED,
    results={
        "M": "Bending moment",
        **{name: words.capitalize() for name, words in _SIZES.items()},
        "A": "Area",
        "I": "Moment of inertia",
        "Z": "Section modulus",
        "P": "Safe load",
        "P_t": "Safe load for tension",
        "P_c": "Safe load for compression",
        **_fibres.RESULTS,
    },
    main=_main,
    run=eccentric,
    wording=_wording,
    example="{P: 24 kN, e: 30 mm, b: 25 mm, h: 60 mm}",
    expect={"sigma_max": "64 MPa", "sigma_min": "-32 MPa"},
    weights={
        **_fibres.WEIGHTS,
        **{"sigma_t": 1, "M": 1, "A": 0.5, "I": 1, "Z": 0.5, "P": 3, "P_*": 3},
        **{"d": 3, "b": 2.5, "h": 0.8, "t": 8},
        "figure:eccentric-member": 0,
    },
    formulas=(
        Formula("Eccentric load", "sigma_max = P/A + P*e/Z; sigma_min = P/A - P*e/Z"),
        Formula("Section modulus", "Z = pi*d^3/32; Z = b*h^2/6", "for a round and a rectangular section"),
    ),
)
