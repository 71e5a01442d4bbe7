"""A socket and spigot cotter joint."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import FORCE, Choice, Number, Procedure, Sheet, SpecError, Wording

from ..shared import enlarging, materials, sizing
from ..shared.enlarging import Stress
from . import _cotter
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
    enlarging.note_given(sheet, _SIZES)
    enlarging.by_strength(sheet, "d", stresses.ROD)
    _spigot(sheet)
    sheet.heading("Outside diameter of the socket")
    sheet.note("The socket, too, is weakest in tension across the slot.")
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


def _spigot(sheet: Sheet) -> None:
    if _by_proportions(sheet) and "t" not in sheet:
        sheet.heading("Thickness of the cotter")
        enlarging.proportion(sheet, "t = 0.31*d")
    sheet.heading("Diameter of the spigot")
    if "d_2" not in sheet:
        if "t" in sheet:
            sheet.note("The spigot is weakest in tension across the slot.")
            stresses.SPIGOT_TENSION.find(sheet, "d_2")
        else:
            sheet.note(
                "The spigot may tear across the slot, on the area `pi*d_2^2/4 - d_2*t`, or crush against the cotter, "
                "on the area `d_2*t`. Put `t = d_2/4` in each."
            )
            sheet.solve("P = (pi/4 - 1/4)*d_2_tension^2*sigma_t")
            sheet.solve("P = d_2_crushing^2/4*sigma_c")
            sheet.govern("d_2", "max", {"d_2_tension": "tension", "d_2_crushing": "crushing"})
        sizing.say(sheet, "d_2")
    if "t" not in sheet:
        sheet.heading("Thickness of the cotter")
        enlarging.proportion(sheet, "t = d_2/4")
    if sheet.holds("t >= pi/4*d_2"):
        if sheet.is_fixed("d_2"):
            raise SpecError(
                f"a slot {sheet.quantity('t')} wide leaves nothing of a spigot of {sheet.quantity('d_2')}. "
                "Make `d_2` about four times `t`.",
                about="d_2",
            )
        sheet.note("This slot would leave nothing of the spigot, so `d_2` is found again from tension.")
        enlarging.by_strength(sheet, "d_2", stresses.SPIGOT_TENSION)
    sheet.heading("Checks on the spigot at the slot")
    enlarging.settle(sheet, "d_2", stresses.SPIGOT_TENSION, stresses.SPIGOT_CRUSHING)


def _collars_and_ends(sheet: Sheet) -> None:
    sheet.heading("Diameter of the spigot collar")
    sheet.note("Under a push, the collar bears on the face of the socket.")
    _size(sheet, "d_3 = 1.5*d", stresses.COLLAR_CRUSHING)
    sheet.heading("Thickness of the spigot collar")
    sheet.note("The same push tends to shear the collar off the spigot.")
    _size(sheet, "t_1 = collar_ratio*d", stresses.COLLAR_SHEAR)
    sheet.heading("End of the spigot")
    sheet.note("The cotter tends to shear out the end, along two planes.")
    _size(sheet, "a = 0.75*d", stresses.SPIGOT_SHEAR)
    sheet.heading("Diameter of the socket collar")
    sheet.note("The cotter bears on this collar at both sides of the spigot.")
    _size(sheet, "d_4 = 2.4*d", stresses.SOCKET_CRUSHING)
    sheet.heading("End of the socket")
    sheet.note("The socket collar is in double shear beyond the slot.")
    _size(sheet, "c = 0.75*d", stresses.SOCKET_SHEAR)


def _size(sheet: Sheet, rule: str, stress: Stress) -> None:
    """Take a size from its rule or its stress, as the method has it, and check it."""
    name = rule.partition(" =")[0]
    least = sheet["d_1"] if name == "d_4" else None
    if name not in sheet:
        if _by_proportions(sheet):
            sheet.let(rule)
        else:
            stress.find(sheet, name)
        why = "at least `d_1`" if least and sheet[name] < least else None
        enlarging.say_for_now(sheet, name, at_least=least, why=why)
    if name in ("d_3", "d_4"):
        if sheet[name] <= sheet["d_2"] and not sheet.is_fixed(name):
            sheet.note("That is no larger than the spigot, so the collar is sized for crushing instead.")
            sheet.require(stress.limit)
            enlarging.by_strength(sheet, name, stress)
        enlarging.require_larger(sheet, name, "d_2")
    if least and name in sheet.givens:
        sheet.check("d_4 >= d_1")
    enlarging.settle(sheet, name, stress)


def _wording(sheet: Sheet) -> Wording:
    method = "Start from the usual proportions." if _by_proportions(sheet) else "Find each size from its strength."
    task = f"Design a socket and spigot cotter joint to connect them. {method}"
    if _SIZES.keys() <= sheet.givens:
        task = "Find the stresses in the socket and spigot cotter joint that connects them."
    return Wording("Two round rods carry an axial load of {{ P }}, which may pull or push.", task, covers=("method",))


PROCEDURE = Procedure(
    name="cotter.design",
    title="Socket and spigot cotter joint",
    method="The rods, spigot and socket are sized for tension. The collars and ends follow the usual proportions, "
    "enlarged wherever a check fails, or with `method: strength` come straight from their stresses. "
    "A size that is given is only checked.",
    source="Khurmi and Gupta, chapter 12",
    inputs=[
        Number("P", "Axial load", FORCE, required=True),
        Choice(
            "method",
            "Method",
            {"proportions": "usual proportions, checked", "strength": "each size from strength"},
            "proportions",
        ),
        *materials.inputs("sigma_t", "tau", "sigma_c", "sigma_b"),
        replace(_CRUSHING_RATIO, default=2),
        *_cotter.INPUTS,
        Number("collar_ratio", "Collar thickness to rod", default=0.45, symbol="k_1"),
        *enlarging.size_inputs(_SIZES),
        sizing.ROUND_TO,
    ],
    results={
        **_SIZES,
        "d_2_tension": "Spigot diameter for tension",
        "d_2_crushing": "Spigot diameter for crushing",
        **stresses.MEANINGS,
        **_cotter.RESULTS,
    },
    main=lambda sheet: (
        (*stresses.MEANINGS, "tau_actual", "sigma_bending") if _SIZES.keys() <= sheet.givens else (*_SIZES,)
    ),
    run=design,
    wording=_wording,
    example="{P: 40 kN, S_yt: 380 MPa, fos: 5}",
)
