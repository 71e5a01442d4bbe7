"""A group of fillet welds under an offset load in its plane."""

from __future__ import annotations

from workings.authoring.plugin import STIFFNESS, ListOf, Procedure, Sheet, Wording, coordinates, joined

from ..shared import materials, offset_load, sizing
from . import _lines, _weld

_SHEARS = offset_load.Shears("f_1", "f_2", "f_max", "P*e*r/J_line", STIFFNESS.text)


def eccentric(sheet: Sheet) -> None:
    unknown = _weld.unknown_of(sheet, "tau", "s")
    lines, letters = _lines.read(sheet), tuple(_lines.named_ends(sheet).values())
    sheet.figure("weld-group", states=["lines", *offset_load.STATED], letters=letters)
    _lines.centroid(sheet, lines)
    turns = offset_load.eccentricity(sheet)
    _lines.polar_moment(sheet, lines)
    sheet.heading("Primary shear")
    sheet.note("Work with the force on unit length of weld. Moved to G, the load is shared evenly along the welds.")
    sheet.let("f_1 = P/L")
    if turns:
        _worst_end(sheet, _forces(sheet))
    else:
        sheet.note("The load has no moment about G, so no point carries more than this.")
        sheet.let("f_max = f_1")
    if unknown == "s":
        _weld.leg_for_force(sheet)
        _weld.check_leg(sheet, f"f_max/({_weld.THROAT})")
    else:
        _weld.throat_of_leg(sheet)
        sheet.heading("Greatest shear stress")
        sheet.let("tau = f_max/throat")
        _weld.check_against_strength(sheet, "tau")
    sheet.figure("weld-group", letters=letters)


def _forces(sheet: Sheet) -> dict[str, offset_load.Place]:
    """The table of forces. Returns the ends that carry most."""
    sheet.heading("Secondary shear and resultants")
    sheet.note(
        f"The {sheet.choice('turning')} moment `P*e` loads each point at right angles to its radius `r` from G, with "
        f"`f_2 = {_SHEARS.formula}`. The vector sum `f` of `f_1` and `f_2`, which are `theta` apart, is "
        "greatest at an end of a weld. `dx` and `dy` are measured from G."
    )
    places = {name: offset_load.locate(sheet, *end) for end, name in _lines.named_ends(sheet).items()}
    shears = {name: offset_load.shears_at(sheet, place, _SHEARS) for name, place in places.items()}
    rows = [(name, at.dx.number, at.dy.number, at.r.number, *shears[name]) for name, at in places.items()]
    worst = offset_load.greatest([total for _, _, total in shears.values()])
    headings = ["End", "`dx` (mm)", "`dy` (mm)", "`r` (mm)", "`f_2` (N/mm)", "`theta` (°)", "`f` (N/mm)"]
    sheet.table(headings, rows, worst)
    return {name: place for index, (name, place) in enumerate(places.items()) if index in worst}


def _worst_end(sheet: Sheet, worst: dict[str, offset_load.Place]) -> None:
    name, place = next(iter(worst.items()))
    sheet.heading("The most heavily loaded end")
    which = f"Ends {joined(worst)} carry" if len(worst) > 1 else f"End {name} carries"
    offset_load.work_worst(sheet, place, _SHEARS, f"{which} most. At {name}")


def _wording(sheet: Sheet) -> Wording:
    return Wording(
        f"A bracket is joined to a plate by fillet welds{_weld.size_in_words(sheet)}. It carries a load of "
        "{{ P }} in the plane of the welds, as the figure shows.",
        _weld.task(sheet, "load"),
    )


PROCEDURE = Procedure(
    name="weld.eccentric",
    title="Eccentrically loaded welded joint",
    method="The welds are taken as lines. The load gives an even primary shear, and its moment a secondary shear in "
    "proportion to the distance from the centroid. Their greatest vector sum gives `s` from `tau`, or `tau` from `s`.",
    source="Khurmi and Gupta, chapter 10",
    inputs=[
        ListOf(
            "lines",
            "Ends of the welds",
            coordinates("lines", "Weld", 4),
            required=True,
            help="Each is [x1, y1, x2, y2].",
        ),
        *offset_load.INPUTS,
        _weld.LEG,
        *materials.inputs("tau"),
        sizing.ROUND_TO,
    ],
    retired=materials.RETIRED,
    results={
        **_weld.RESULTS,
        **_weld.AS_LINES,
        **offset_load.RESULTS,
        "J_line": "Polar moment of the lines",
        "f_2": "Secondary force on unit length",
    },
    main=lambda sheet: _weld.found(sheet, "s", "tau"),
    run=eccentric,
    wording=_wording,
    example="{lines: [[0, 0, 60, 0], [0, 0, 0, 120], [0, 120, 60, 120]], P: 20 kN, at: [200, 120], tau: 80 MPa}",
    symbols={**_weld.SYMBOLS, **offset_load.SYMBOLS, "J_line": "J_w"},
)
