"""A socket and spigot cotter joint."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import FORCE, Choice, Formula, Number, Procedure, Sheet, Wording

from ..shared import enlarging, materials, phrases, sizing
from ..shared.enlarging import Stress
from . import _cotter, _slotted_end
from . import _stresses as stresses

_SIZES = {
    "d": "Rod diameter",
    "d_2": "Spigot diameter",
    "d_1": "Socket outside diameter",
    "d_3": "Spigot collar diameter",
    "t_1": "Spigot collar thickness",
    "a": "Spigot end beyond the slot",
    "d_4": "Socket collar diameter",
    "c": "Socket end beyond the slot",
    "t": "Cotter thickness",
    "b": "Cotter mean width",
    "l": "Cotter length",
}
_CRUSHING_RATIO = next(one for one in materials.STRENGTHS if isinstance(one, Number) and one.name == "crushing_ratio")


def design(sheet: Sheet) -> None:
    if _SIZES.keys() <= sheet.givens:
        materials.permissible_stresses(sheet, wanted=["sigma_t", "tau", "sigma_c"])
    elif _by_proportions(sheet):
        materials.permissible_stresses(sheet, "sigma_t", wanted=["tau", "sigma_c"])
    else:
        materials.permissible_stresses(sheet, "sigma_t", "tau", "sigma_c")
    _cotter.permissible_stresses(sheet)
    sheet.heading("Diameter of the rods")
    enlarging.by_strength(sheet, "d", stresses.ROD, standard="bars")
    _slotted_end.design(sheet, "spigot", by_proportions=_by_proportions(sheet))
    sheet.heading("Outside diameter of the socket")
    sheet.note("The socket may fail in tension across the slot.")
    if "d_1" in sheet:
        enlarging.require_larger(sheet, "d_1", "d_2")
    enlarging.by_strength(sheet, "d_1", stresses.SOCKET_TENSION)
    enlarging.require_larger(sheet, "d_1", "d_2")
    _collars_and_ends(sheet)
    _cotter.width(sheet, for_bending=_by_proportions(sheet))
    _cotter.length(sheet)
    sheet.figure("cotter-joint")
    sheet.summary(*_SIZES)


def _by_proportions(sheet: Sheet) -> bool:
    return sheet.choice("method") == "proportions"


def _collars_and_ends(sheet: Sheet) -> None:
    sheet.heading("Spigot collar, in crushing and shear")
    _size(sheet, "d_3 = 1.5*d", stresses.COLLAR_CRUSHING)
    _size(sheet, "t_1 = collar_ratio*d", stresses.COLLAR_SHEAR)
    sheet.heading("Spigot end, in double shear")
    _size(sheet, "a = 0.75*d", stresses.SPIGOT_SHEAR)
    sheet.heading("Socket collar, in crushing")
    _size(sheet, "d_4 = 2.4*d", stresses.SOCKET_CRUSHING)
    sheet.heading("Socket end, in double shear")
    _size(sheet, "c = 0.75*d", stresses.SOCKET_SHEAR)


def _size(sheet: Sheet, rule: str, stress: Stress) -> None:
    """Take a size from its rule or its stress, as the method has it, and check it."""
    name = rule.partition(" =")[0]
    least = sheet["d_1"] if name == "d_4" else None
    is_from_stress = not _by_proportions(sheet)
    if name not in sheet:
        if is_from_stress:
            stress.find(sheet, name)
        else:
            sheet.let(rule)
        why = "at least `d_1`" if least and sheet[name] < least else None
        enlarging.say_for_now(sheet, name, at_least=least, why=why)
    if name in ("d_3", "d_4"):
        if sheet[name] <= sheet["d_2"] and not sheet.is_fixed(name):
            sheet.note("The collar must be larger than the spigot, so it is designed for crushing.")
            sheet.require(stress.limit)
            enlarging.by_strength(sheet, name, stress)
            is_from_stress = True
        enlarging.require_larger(sheet, name, "d_2")
    if least and name in sheet.givens:
        sheet.check("d_4 >= d_1")
    enlarging.settle(sheet, name, stress, sized_by=[stress] if is_from_stress else [])


def _wording(sheet: Sheet) -> Wording:
    method = "Use the usual proportions." if _by_proportions(sheet) else "Find each dimension from strength."
    task = f"Design a socket and spigot cotter joint to connect them. {method}"
    if _SIZES.keys() <= sheet.givens:
        task = "Find the stresses induced in the socket and spigot cotter joint that connects them."
    situation = "Two round rods carry an axial load of {{ P }}, which may be tensile or compressive."
    return Wording(situation + phrases.design_data(sheet), task, covers=("method",))


PROCEDURE = Procedure(
    name="cotter.design",
    title="Socket and spigot cotter joint",
    method="The rods, spigot and socket are sized for tension. The collars and ends follow the usual proportions, "
    "enlarged wherever a check fails, or with `method: strength` come straight from their stresses. "
    "A size that is given is only checked.",
    source="Bhandari, chapter 4; for `strength`, Khurmi and Gupta, chapter 12",
    inputs=[
        Number("P", "Axial load", FORCE, required=True),
        Choice(
            "method",
            "Method",
            {"proportions": "usual proportions", "strength": "each dimension from strength"},
            "proportions",
        ),
        *materials.inputs("sigma_t", "tau", "sigma_c", "sigma_b"),
        replace(_CRUSHING_RATIO, default=2),
        *_cotter.INPUTS,
        Number("collar_ratio", "Collar thickness to rod", default=0.45, fixed=True),
        *enlarging.size_inputs(_SIZES),
        sizing.ROUND_TO,
    ],
    results={
        **_SIZES,
        **_slotted_end.RESULTS,
        **stresses.MEANINGS,
        **_cotter.RESULTS,
    },
    main=lambda sheet: (
        (*stresses.MEANINGS, "tau_actual", "sigma_bending") if _SIZES.keys() <= sheet.givens else (*_SIZES,)
    ),
    run=design,
    wording=_wording,
    example="{P: 40 kN, S_yt: 380 MPa, fos: 5}",
    expect={"d": "25.89 mm say 26 mm", "d_2": "32.24 mm say 33 mm", "b": "58.48 mm say 59 mm"},
    symbols=_cotter.SYMBOLS,
    weights={
        **dict.fromkeys(("d", "d_2", "d_1", "b", "d_4"), 1),
        **dict.fromkeys(("sigma_t", "t", "d_2_*", "d_3", "t_1", "a", "c", "b_shear", "b_bending", "M"), 0.5),
        "sigma_bending": 1,
        "check:*": 1.5,
    },
    formulas=(
        *stresses.FORMULAS,
        *_cotter.FORMULAS,
        Formula("Usual proportions", "t = 0.31*d; d_3 = 1.5*d; d_4 = 2.4*d; a = 0.75*d; c = a; l = 4*d"),
    ),
)
