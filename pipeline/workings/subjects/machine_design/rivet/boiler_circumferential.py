"""The circumferential joint of a boiler: a lap joint."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import PERCENTAGE, Formula, Number, Procedure, Range, Sheet, SpecError, Wording, count

from ..shared import materials
from . import _hole, _joint, _ring, _seam, _shell

_SIZES = ("t", "d", "d_rivet", "rows", "n_row", "p", "p_b", "m", "overlap")


def circumferential(sheet: Sheet) -> None:
    _require_one_way_to_the_pitch(sheet)
    by_count = "n_row" in sheet
    if not by_count or "t" not in sheet:
        sheet.require("pressure")
    needed = [*(["sigma_t"] if "t" not in sheet else []), *([] if by_count else ["tau"])]
    materials.permissible_stresses(sheet, *needed, wanted=["tau"])
    _shell.thickness(sheet)
    _hole.from_thickness(sheet)
    if by_count:
        _ring.from_count(sheet)
    elif "rows" in sheet:
        _ring.from_rows(sheet)
    else:
        _ring.from_efficiency(sheet)
    if "sigma_c" in sheet and "rows" in sheet and "pressure" in sheet:
        with sheet.unless_asked():
            _crushing(sheet)
    sheet.heading("Efficiency of the joint")
    sheet.let("eta = (p - d)/p", "%")
    if "rows" in sheet:
        _seam.spacing(sheet)
        sheet.note("The overlap of the plates is")
        sheet.let("overlap = (rows - 1)*p_b + 2*m" if sheet["rows"] > 1 else "overlap = 2*m")
    sheet.figure("riveted-joint")
    _joint.summary(sheet, *_SIZES)


def _require_one_way_to_the_pitch(sheet: Sheet) -> None:
    others = [name for name in ("rows", "n_row") if name in sheet]
    if others and "eta_c" in sheet:
        earlier = " If `rows` comes from an earlier step, give this step `rows: null`." if others[0] == "rows" else ""
        raise SpecError(f"`{others[0]}` and `eta_c` each settle the pitch. Keep one.{earlier}", about="eta_c")
    if not others and "eta_c" not in sheet:
        raise SpecError(
            "nothing settles the pitch. Give `rows`, the joint's efficiency `eta_c`, or the rivets in a row, `n_row`."
        )


def _crushing(sheet: Sheet) -> None:
    sheet.heading("Crushing of the rivets")
    sheet.let(f"sigma_c_actual = pi*D^2*pressure/(4*{'rows*' if sheet['rows'] > 1 else ''}n_row*d*t)")
    sheet.check("sigma_c_actual <= sigma_c", caution=True, if_not="Use more rivets.")


def _wording(sheet: Sheet) -> Wording:
    shell = _shell.SITUATION if "pressure" in sheet else "A boiler shell has an inside diameter of {{ D }}."
    joint = _joint.joint_in_words(sheet) if "rows" in sheet.givens else "lap joint"
    if "n_row" in sheet.givens:
        joint += " with {{ n_row }} rivets in a row"
    elif "eta_c" in sheet.givens:
        joint += " with an efficiency of {{ eta_c }}"
    task = "Design the joint." if "rows" in sheet else "Find the pitch of the rivets and the efficiency of the joint."
    return Wording(f"{shell} Its circumferential joint is a {joint}.", task, covers=("joint", "rows"))


PROCEDURE = Procedure(
    name="rivet.boiler-circumferential",
    title="Circumferential joint of a boiler",
    method="The rivets of a lap joint carry the steam load on the end plate in single shear. Either `rows` gives the "
    "pitch, or the efficiency `eta_c` gives the pitch and then the rows. The pitch is checked against both limits; "
    "under `revise`, more or larger rivets bring it within them. A given `n_row` gives the pitch, unrounded, and the "
    "efficiency, and needs no stress.",
    source="Khurmi and Gupta, chapter 9",
    inputs=[
        *_shell.INPUTS,
        replace(_shell.PRESSURE, required=False, help="Needed unless `n_row` and `t` are given."),
        replace(_shell.ETA_ASSUMED, default=100, help="Of the longitudinal joint, which settles `t`."),
        _joint.only("lap"),
        replace(_joint.ROWS, required=False, help="Give this, `eta_c` or `n_row`."),
        Number("n_row", "Rivets per row", valid=count(3, 5000), inherited=False),
        Number("eta_c", "Required efficiency", PERCENTAGE, valid=Range(0, 100, False, False)),
        *_seam.INPUTS,
    ],
    retired=(*materials.RETIRED, _joint.DOUBLE_SHEAR),
    results={
        **_shell.RESULTS,
        **_seam.PITCHES,
        "n": "Number of rivets needed",
        "sigma_c_actual": "Induced crushing stress",
        "n_row": "Rivets per row",
        "rows": "Rows of rivets",
        "eta": "Efficiency of the joint",
        "overlap": "Overlap of the plates",
    },
    main=lambda sheet: tuple(name for name in (*_SIZES[:3], "n", *_SIZES[3:], "eta") if name not in sheet.givens),
    run=circumferential,
    wording=_wording,
    example="{D: 1.5 m, pressure: 2 MPa, eta_assumed: 80 %, rows: 2, sigma_t: 90 MPa, tau: 55 MPa}",
    expect={"t": "21.83 mm say 22 mm", "d": "28.14 mm say 28.5 mm", "n": "100.7 say 101", "p": "93.76 mm say 93 mm"},
    weights={
        **{"t": 1.5, "d": 1, "n": 2, "n_row": 0.5, "rows": 0.5, "p": 1.5, "p_max": 0.5},
        **{"eta": 1, "p_b": 0.5, "m": 0.5, "overlap": 0.5},
    },
    symbols={"n_row": "n_1", "overlap": "l"} | _joint.INDUCED,
    formulas=(
        _hole.UNWIN_FORMULA,
        *_seam.PITCH_FORMULAS,
        _shell.FORMULA,
        Formula("Number of rivets", "n = D^2*pressure/(d^2*tau)", symbols={"n": "Number of rivets"}),
        Formula("Rivets per row", "n_row = pi*(D + t)/p"),
        Formula("Tearing efficiency", "eta = (p - d)/p"),
    ),
)
