"""A bolted bracket that its load tends to tilt about an edge."""

from __future__ import annotations

from collections import Counter

from workings.authoring.plugin import (
    AREA,
    FORCE,
    LENGTH,
    NOT_NEGATIVE,
    Choice,
    Formula,
    ListOf,
    Number,
    Procedure,
    Quantity,
    Sheet,
    SpecError,
    Wording,
    count,
)

from ..shared import materials, threads
from . import _sizing

# Beyond this many rows, their sum is too long for a line and is read from a table.
_MOST_TERMS = 5


def bracket(sheet: Sheet) -> None:
    rows = _rows(sheet)
    sheet.figure("bolted-bracket", states=["P", "e", "distances"])
    in_shear = sheet.choice("load") == "perpendicular"
    stress = _sizing.combined_stress(sheet) if in_shear else "sigma_t"
    _sizing.permissible_stress(sheet, stress)
    sheet.heading(f"Direct {'shear' if in_shear else 'tensile'} load on each bolt")
    sheet.write_as("F_direct", "F_s" if in_shear else "F_d")
    if "n" not in sheet:
        sheet.keep("n", Quantity(sum(rows.values())))
    sheet.let("F_direct = P/n")
    _tilting(sheet, rows)
    if in_shear:
        _sizing.combine(sheet, "F_tilt", "F_direct")
    else:
        sheet.heading("Total tensile load")
        sheet.let("F_eq = F_direct + F_tilt" if sheet["e"] else "F_eq = F_direct", meaning="Total tensile load")
    _sizing.finish(sheet, "F_eq", stress)


def _rows(sheet: Sheet) -> dict[float, int]:
    """How many bolts stand at each distance, nearest first."""
    distances = sheet.numbers("distances")
    if not any(distances):
        raise SpecError(
            "every bolt lies on the tilting edge, so none can resist the tilt. "
            "Measure `distances` from the edge about which the bracket would turn.",
            about="distances",
        )
    if "n" in sheet and sheet["n"] != len(distances):
        raise SpecError(
            f"`n` is {sheet['n']:g}, but `distances` lists {len(distances)}. "
            "Give one distance for every bolt, repeating it for bolts in the same row.",
            about="distances",
        )
    return dict(sorted(Counter(distances).items()))


def _tilting(sheet: Sheet, rows: dict[float, int]) -> None:
    sheet.heading("Tensile load due to tilting")
    sheet.note(
        "The load on a bolt is proportional to its distance `l` from the tilting edge, so the farthest bolts are the "
        "most heavily loaded."
    )
    lengths = {distance: Quantity(distance, LENGTH) for distance in rows}
    sheet.keep("l_max", lengths[max(rows)])
    if len(rows) <= _MOST_TERMS:
        terms = []
        for index, (distance, bolts) in enumerate(rows.items(), 1):
            sheet.keep(f"l_{index}", lengths[distance])
            if distance:
                terms.append(f"{f'{bolts}*' if bolts > 1 else ''}l_{index}^2")
        sheet.let(f"sum_l2 = {' + '.join(terms)}")
    else:
        squares = [sheet.compute(f"{bolts}*l^2", l=lengths[distance]) for distance, bolts in rows.items()]
        sheet.table(["`l` (mm)", "Bolts", "Bolts × `l^2` (mm²)"], zip(rows, rows.values(), squares, strict=True))
        sheet.state("sum_l2", Quantity(sum(square.number for square in squares), AREA), "The last column adds up to")
    sheet.let("F_tilt = P*e*l_max/sum_l2")


def _wording(sheet: Sheet) -> Wording:
    way = "perpendicular" if sheet.choice("load") == "perpendicular" else "parallel"
    return Wording(
        f"The bracket in the figure is held by the bolts shown. It carries a load of {{{{ P }}}}, {way} to their "
        "axes, at {{ e }} from its tilting edge.",
        _sizing.task(sheet),
        covers=("load", "n"),
    )


PROCEDURE = Procedure(
    name="bolt.bracket",
    title="Bolted bracket that tilts about an edge",
    method="The bolts share the load equally, and resist its moment with tensions in proportion to their distances "
    "from the tilting edge. The farthest bolt settles the size. With `size` given, it finds the stress.",
    source="Khurmi and Gupta, chapter 11",
    inputs=[
        Choice(
            "load",
            "Direction of the load",
            {"parallel": "parallel to the bolts", "perpendicular": "perpendicular to the bolts"},
            required=True,
        ),
        Number("P", "Load", FORCE, required=True),
        Number("e", "Eccentricity", LENGTH, valid=NOT_NEGATIVE, required=True, help="From the tilting edge."),
        ListOf(
            "distances",
            "Bolt distances",
            Number("distances", "Distance", LENGTH, valid=NOT_NEGATIVE, bare=True),
            required=True,
            help="From the tilting edge, one for each bolt.",
        ),
        Number("n", "Number of bolts", valid=count(), help="Counted from `distances`."),
        *materials.inputs("sigma_t", "tau"),
        *threads.INPUTS,
        _sizing.THEORY,
    ],
    retired=_sizing.RETIRED,
    results={
        "F_direct": "Direct load on a bolt",
        "l_max": "Distance of the farthest bolt",
        "sum_l2": "Sum of squared distances",
        "F_tilt": "Tensile load due to tilting",
        "F_eq": "Equivalent load",
        **_sizing.RESULTS,
    },
    main=lambda sheet: _sizing.answers(sheet, "F_eq"),
    run=bracket,
    wording=_wording,
    example="{load: perpendicular, P: 12 kN, e: 400 mm, distances: [50, 50, 375, 375], sigma_t: 84 MPa}",
    expect={"F_tilt": "6288 N", "F_eq": "7490 N", "size": "M14"},
    weights={**_sizing.WEIGHTS, "F_direct": 1, "sum_l2": 0.5, "F_tilt": 2, "F_eq": 1.5},
    also_accept=_sizing.also_accept,
    symbols={**_sizing.SYMBOLS, "sum_l2": r"$\Sigma l^2$", "F_tilt": "F_t"},
    formulas=(
        threads.CORE_FORMULA,
        *_sizing.COMBINED_FORMULAS,
        Formula("Bracket that tilts about an edge", "F_tilt = P*e*l_max/sum_l2"),
    ),
)
