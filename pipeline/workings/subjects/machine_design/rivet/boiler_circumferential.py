"""The circumferential seam of a boiler: a lap joint."""

from __future__ import annotations

import math
from dataclasses import replace

from workings.authoring.plugin import (
    PERCENTAGE,
    Number,
    Procedure,
    Quantity,
    Range,
    Sheet,
    SpecError,
    Wording,
    number_in,
)

from ..shared import materials, sizing
from . import _hole, _joint, _seam, _shell

_SIZES = ("t", "d", "d_rivet", "rows", "n_row", "p", "p_b", "m", "overlap")


def circumferential(sheet: Sheet) -> None:
    by_rows = "rows" in sheet
    if by_rows and "eta_c" in sheet:
        raise SpecError(
            "`rows` and `eta_c` each settle the pitch. Keep one. If `rows` comes from an earlier step, "
            "give this step `rows: null`.",
            about="eta_c",
        )
    if not by_rows and "eta_c" not in sheet:
        raise SpecError("nothing settles the pitch. Give `rows`, or the seam's efficiency `eta_c`.")
    materials.permissible_stresses(sheet, *(["sigma_t"] if "t" not in sheet else []), "tau")
    _shell.thickness(sheet)
    _hole.from_thickness(sheet)
    sheet.heading("Number of rivets")
    sheet.note("The rivets, in single shear, hold the load on the end plate: `n*(pi/4)*d^2*tau = (pi/4)*D^2*pressure`.")
    sheet.let("n = D^2*pressure/(d^2*tau)")
    _joint.whole_number(sheet, "n")
    if by_rows:
        _pitch_from_rows(sheet)
    else:
        _rows_from_efficiency(sheet)
    sheet.heading("Limits on the pitch")
    _seam.pitch_limits(sheet, int(sheet["rows"]))
    close = "Use more rows, or larger rivets." if by_rows else "Ask for a higher efficiency."
    _seam.check_pitch(sheet, "Use more rivets than strength alone needs, at a closer pitch.", close)
    if "sigma_c" in sheet:
        _crushing(sheet)
    sheet.heading("Efficiency of the seam")
    sheet.note(
        "The rivets were counted to carry the end load, so by custom this seam is rated on tearing alone: "
        "the share of the plate that is left between the holes."
    )
    sheet.let("eta = (p - d)/p", "%")
    _seam.spacing(sheet)
    sheet.heading("Overlap of the plates")
    sheet.let("overlap = (rows - 1)*p_b + 2*m" if sheet["rows"] > 1 else "overlap = 2*m")
    sheet.figure("boiler-seams")
    sheet.figure("riveted-joint")
    _joint.summary(sheet, *_SIZES)


def _pitch_from_rows(sheet: Sheet) -> None:
    sheet.heading("Pitch of the rivets")
    sheet.note("The rows share the rivets equally, and each runs round the shell's mean circumference.")
    sheet.let("n_row = n/rows" if sheet["rows"] > 1 else "n_row = n")
    _joint.whole_number(sheet, "n_row")
    sheet.let("p = pi*(D + t)/n_row")
    sizing.say(sheet, "p", "down", why="rounded down, so that they fit")
    _joint.require_plate_between_holes(sheet, "Use more rows or larger rivets.")
    fitting = math.floor(sheet.compute("pi*(D + t)/p").number)
    if sheet.is_fixed("p") and fitting > sheet["n_row"]:
        sheet.note(f"At this closer pitch a row holds {fitting} rivets, which is more than it needs.")


def _rows_from_efficiency(sheet: Sheet) -> None:
    sheet.heading("Pitch of the rivets")
    sheet.note("The plate between the holes must give the efficiency asked for: `eta_c = (p - d)/p`.")
    sheet.let("p = d/(1 - eta_c)")
    sizing.say(sheet, "p")
    _joint.require_plate_between_holes(sheet)
    if sheet["p"] > math.pi * sheet["D"]:
        raise SpecError(f"a pitch of {sheet.quantity('p')} is longer than the seam. Lower `eta_c`.", about="eta_c")
    sheet.heading("Number of rows")
    sheet.note("Each row runs round the shell's mean circumference.")
    sheet.let("n_row = pi*(D + t)/p")
    _joint.whole_number(sheet, "n_row", "down")
    holding = math.ceil(sheet["n"] / sheet["n_row"])
    rows = _fewest_rows_for_pitch(sheet, holding)
    sheet.let("rows = n/n_row")
    why = None
    if rows > holding and not sheet.is_fixed("rows"):
        limit = sheet.compute("C*t + pitch_constant", C=Quantity(_constant(sheet, rows - 1)))
        fewer = "one row" if rows == 2 else f"{rows - 1} rows"
        why = sheet.text(f"{fewer} would limit the pitch to {{{{ limit }}}}", limit=limit)
    _joint.whole_number(sheet, "rows", at_least=None if sheet.is_fixed("rows") else rows, why=why)


def _crushing(sheet: Sheet) -> None:
    sheet.heading("Crushing of the rivets")
    sheet.note("The load on the end plate bears on the projected area of all the rivets.")
    sheet.let(f"sigma_c_actual = pi*D^2*pressure/(4*{'rows*' if sheet['rows'] > 1 else ''}n_row*d*t)")
    sheet.check("sigma_c_actual <= sigma_c", caution=True, if_not="More rivets would be wise.")


def _constant(sheet: Sheet, rows: int) -> float:
    return number_in(_seam.pitch_constants(sheet)[rows], _seam.pitch_column(sheet))


def _fewest_rows_for_pitch(sheet: Sheet, holding: int) -> int:
    if "pitch_factor" in sheet or sheet.is_fixed("rows"):
        return holding
    most = max(_seam.pitch_constants(sheet))
    if holding > most:
        raise SpecError(
            f"the rivets would need {holding} rows, but the table of greatest pitches stops at {most}. "
            "Lower `eta_c`, or give a larger `d`.",
            about="eta_c",
        )
    for rows in range(holding, most + 1):
        if sheet.holds("p <= C*t + pitch_constant", C=Quantity(_constant(sheet, rows))):
            return rows
    if sheet.is_fixed("p"):
        return most
    raise SpecError(
        f"that efficiency needs a pitch of {sheet.quantity('p')}, which is more than the boiler rules allow even "
        f"with {most} rows. Lower `eta_c`.",
        about="eta_c",
    )


def _wording(sheet: Sheet) -> Wording:
    seam = _joint.joint_in_words(sheet) if "rows" in sheet.givens else "lap joint with an efficiency of {{ eta_c }}"
    return Wording(
        f"{_shell.SITUATION} Its circumferential seam is to be a {seam}.", "Design the seam.", covers=("joint", "rows")
    )


PROCEDURE = Procedure(
    name="rivet.boiler-circumferential",
    title="Circumferential seam of a boiler",
    method="The rivets of a lap seam carry the steam's load on the end plate in single shear. Either `rows` gives the "
    "pitch, or the efficiency `eta_c` gives the pitch and then the rows. The pitch is checked against both limits.",
    source="Khurmi and Gupta, chapter 9",
    inputs=[
        *_shell.INPUTS,
        replace(_shell.ETA_ASSUMED, default=100, help="Of the longitudinal seam, which settles `t`."),
        _joint.only("lap"),
        replace(_seam.ROWS, required=False, help="Give this or `eta_c`."),
        Number("eta_c", "Efficiency asked for", PERCENTAGE, valid=Range(0, 100, False, False)),
        *_seam.INPUTS,
    ],
    retired=(*materials.RETIRED, _joint.DOUBLE_SHEAR),
    results={
        **_shell.RESULTS,
        **_seam.PITCHES,
        "n": "Least number of rivets",
        "sigma_c_actual": "Crushing stress on the rivets",
        "n_row": "Rivets in each row",
        "rows": "Rows of rivets",
        "eta": "Efficiency of the seam",
        "overlap": "Overlap of the plates",
    },
    main=(*_SIZES[:3], "n", *_SIZES[3:], "eta"),
    run=circumferential,
    wording=_wording,
    example="{D: 1.5 m, pressure: 2 MPa, eta_assumed: 80 %, rows: 2, sigma_t: 90 MPa, tau: 55 MPa}",
    symbols={"n_row": "n_1", "overlap": "l"},
)
