"""A group of fillet welds under an eccentric load in its plane."""

from __future__ import annotations

from contextlib import nullcontext

from workings.authoring.plugin import STIFFNESS, Formula, ListOf, Procedure, Sheet, Wording, coordinates, joined

from ..shared import materials, offset_load, sizing
from . import _lines, _weld

_SHEARS = offset_load.Shears("f_1", "f_2", "f_max", "P*e*r/J_line", STIFFNESS.text)


def eccentric(sheet: Sheet) -> None:
    unknown = _weld.unknown_of(sheet, "tau", "s")
    lines, letters = _lines.read(sheet), tuple(_lines.named_ends(sheet).values())
    sheet.figure("weld-group", states=["lines", *offset_load.STATED], letters=letters)
    _lines.centroid(sheet, lines)
    turns = offset_load.eccentricity(sheet)
    with nullcontext() if turns else sheet.unless_asked():
        _lines.polar_moment(sheet, lines)
    sheet.heading("Primary shear, per unit length of weld")
    sheet.let("f_1 = P/L")
    if turns:
        sheet.diagram("weld-group", letters=letters)
        _worst_end(sheet, _forces(sheet))
    else:
        sheet.note("The load has no moment about G, so there is no secondary shear.")
        sheet.let("f_max = f_1")
    if unknown == "s":
        _weld.leg_for_force(sheet)
        _weld.check_leg(sheet, f"f_max/({_weld.THROAT})")
    else:
        sheet.heading("Maximum shear stress")
        sheet.let(f"throat = {_weld.THROAT}")
        sheet.let("tau = f_max/throat")
        _weld.compare_with_strength(sheet, "tau")


def _forces(sheet: Sheet) -> dict[str, offset_load.Place]:
    """The table of forces. Returns the ends that carry most."""
    sheet.heading("Secondary shear and resultants")
    sheet.note(
        f"The {sheet.choice('turning')} moment `P*e` gives a secondary shear `f_2 = {_SHEARS.formula}`, perpendicular "
        "to the radius `r` from G. In the table, `dx` and `dy` are measured from G, and `f` is the resultant."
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
    sheet.heading("Maximum resultant")
    which = f"Ends {joined(worst)} are" if len(worst) > 1 else f"End {name} is"
    offset_load.work_worst(sheet, place, _SHEARS, f"{which} critical. At {name}")


def _wording(sheet: Sheet) -> Wording:
    return Wording(
        f"A bracket is joined to a plate by fillet welds{_weld.size_in_words(sheet)}. It carries a load of "
        "{{ P }} in the plane of the welds, as the figure shows.",
        _weld.task(sheet, "load"),
    )


PROCEDURE = Procedure(
    name="weld.eccentric",
    title="Eccentrically loaded welded joint",
    method="The welds are taken as lines. The load gives a uniform primary shear, and its moment a secondary shear in "
    "proportion to the distance from the centroid. Their maximum resultant gives `s` from `tau`, or `tau` from `s`. "
    "Where `tau` is found, a strength gives `fos`.",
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
        "J_line": "Polar moment of inertia per unit throat",
        "f_2": "Secondary shear force per unit length",
    },
    main=lambda sheet: _weld.found(sheet, "s", "tau"),
    run=eccentric,
    wording=_wording,
    example="{lines: [[0, 0, 60, 0], [0, 0, 0, 120], [0, 120, 60, 120]], P: 20 kN, at: [200, 120], tau: 80 MPa}",
    symbols={**_weld.SYMBOLS, **offset_load.SYMBOLS, "J_line": "J_w"},
    expect={"J_line": "666000 mm^3", "s": "8.335 mm say 9 mm"},
    weights={"x_G": 0.5, "y_G": 0.5, "e": 0.5, "J_line": 2, "f_1": 1, "r": 0.5, "f_2": 1, "theta": 0.5, "f_max": 1}
    | {"throat": 0.5, "s": 1, "tau": 1, "fos": 1},
    also_accept=_weld.next_size,
    formulas=(
        _weld.THROAT_FORMULA,
        Formula(
            "Polar moment of inertia of welds",
            r"$J_w = \sum (l^3/12 + l\,c^2)$",
            "the mid-point of each weld being `c` from G",
        ),
        Formula("Primary and secondary shear", f"f_1 = P/L; f_2 = {_SHEARS.formula}"),
        Formula("Resultant shear", "f_max = sqrt(f_1^2 + f_2^2 + 2*f_1*f_2*cos(theta)); tau_actual = f_max/throat"),
    ),
)
