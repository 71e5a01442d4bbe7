"""The design of two concentric springs with one index, stress, deflection and solid length."""

from __future__ import annotations

from workings.authoring.plugin import Sheet, SpecError, denoised, table

from ..shared import materials
from . import _helix, _lengths

SPRINGS = {"_1": "outer", "_2": "inner"}
_CLEARANCE = "((D_1 - d_1) - (D_2 + d_2))/2"
_ENOUGH_CLEARANCE = "clearance >= (d_1 - d_2)/2"
_MOST_REVISIONS = 3


def design(sheet: Sheet) -> str:
    """Return the name of the deflection that the free length allows for."""
    sheet.require("delta")
    if given := [size for size in ("D_1", "D_2") if size in sheet]:
        raise SpecError(
            f"`delta` asks for a design, in which the index `C` settles `{given[0]}`. "
            f"Leave out `{given[0]}`; or, to analyse a pair, leave out `delta`.",
            about=given[0],
        )
    sheet.require("C")
    materials.permissible_stresses(sheet, "tau")
    _share_for_equal_stress(sheet)
    sheet.heading(_helix.factor_name(sheet))
    _helix.stress_factor(sheet)
    for of, which in SPRINGS.items():
        sheet.heading(f"Wire and coil of the {which} spring")
        _wire(sheet, of, f"W{of}")
    for revisions_left in range(_MOST_REVISIONS, -1, -1):
        _clearance(sheet)
        _coils(sheet)
        overstressed = _stresses(sheet, may_revise=revisions_left > 0)
        if not overstressed:
            break
        for of in overstressed:
            sheet.heading(f"Thicker wire for the {SPRINGS[of]} spring")
            _wire(sheet, of, f"W_actual{of}")
    return _free_length(sheet)


def _share_for_equal_stress(sheet: Sheet) -> None:
    if sheet["C"] <= 2:
        raise SpecError("with an index of 2 or less there is no room for an inner spring. Use 4 to 12.", about="C")
    sheet.heading("Load on each spring")
    sheet.note("For equal stresses, `W_1/W_2 = ratio^2`. For a radial clearance of `(d_1 - d_2)/2`,")
    sheet.let("ratio = C/(C - 2)")
    sheet.let("W_2 = W/(1 + ratio^2)")
    sheet.let("W_1 = W - W_2")


def _wire(sheet: Sheet, of: str, load: str) -> None:
    if f"d{of}" not in sheet.givens:
        sheet.solve(f"tau = {_helix.stress(sheet, load, of)}", f"d{of}", again=True)
        _helix.adopt_wire(sheet, of)
    sheet.let(f"D{of} = C*d{of}", again=True)


def _may_thicken(sheet: Sheet, of: str, needed: str) -> bool:
    """Whether the design is to be revised, and a wire of the size needed is to be had."""
    if not sheet.conventions.revise or sheet.is_fixed(f"d{of}") or sheet.is_fixed(f"D{of}"):
        return False
    return sheet.choice("wire") != "swg" or sheet.compute(needed).number <= table("swg").sizes("d")[-1][0]


def check_no_fouling(sheet: Sheet) -> None:
    sheet.let(f"clearance = {_CLEARANCE}", again=True)
    sheet.check(
        "clearance > 0",
        caution=True,
        verdict=("the springs clear each other", "the springs foul"),
        if_not="The outer spring needs a larger coil.",
    )


def _clearance(sheet: Sheet) -> None:
    """Rounding the two wires apart can leave less clearance than the design set out to give."""
    sheet.heading("Radial clearance")
    if sheet["d_1"] <= sheet["d_2"] and not _may_thicken(sheet, "_1", "ratio*d_2"):
        check_no_fouling(sheet)
        return
    verdict = ("sufficient", "not sufficient")
    sheet.let(f"clearance = {_CLEARANCE}", again=True)
    if not sheet.holds(_ENOUGH_CLEARANCE) and _may_thicken(sheet, "_1", "ratio*d_2"):
        sheet.check(_ENOUGH_CLEARANCE, trial=True, verdict=verdict, if_not="Use a thicker outer wire.")
        sheet.let("d_1 = C*d_2/(C - 2)", again=True)
        _helix.adopt_wire(sheet, "_1")
        sheet.let("D_1 = C*d_1", again=True)
        sheet.let(f"clearance = {_CLEARANCE}", again=True)
    foul = "The springs foul. " if sheet["clearance"] <= 0 else ""
    sheet.check(_ENOUGH_CLEARANCE, caution=True, verdict=verdict, if_not=f"{foul}Use a thicker outer wire.")


def _coils(sheet: Sheet) -> None:
    sheet.heading("Coils of the outer spring")
    if "n_1" not in sheet.givens:
        sheet.solve(f"delta = {_helix.deflection(sheet, '_1')}", "n_1", again=True)
        sheet.adopt("n_1")
    _lengths.find_solid_length(sheet, "_1", again=True)
    with sheet.section("Coils of the inner spring"):
        if "n_2" not in sheet.givens:
            _inner_coils(sheet)
    with sheet.unless_asked():
        _lengths.find_solid_length(sheet, "_2", explain=False, again=True)
    with sheet.unless_asked():
        sheet.heading("Stiffness")
        for of in SPRINGS:
            _helix.stiffness(sheet, of, again=True)


def _inner_coils(sheet: Sheet) -> None:
    sheet.note("For the same solid length,")
    in_active_coils = _lengths.solid_length(sheet, "_2").replace("n_t_2", f"({_lengths.total_coils(sheet, '_2')})")
    if sheet.compute(in_active_coils, n_2=sheet.compute("0")).number >= sheet["L_s_1"]:
        raise SpecError("the inner wire is so thick that its ends alone fill the solid length. Adopt a thinner `d_2`.")
    sheet.solve(f"L_s_1 = {in_active_coils}", "n_2", again=True)
    sheet.adopt("n_2")


def _stresses(sheet: Sheet, *, may_revise: bool) -> list[str]:
    """Check the pair as rounded, and return the springs whose wire is to be made thicker."""
    overstressed = []
    for of, which in SPRINGS.items():
        with sheet.unless_asked():
            sheet.heading(f"Induced stress in the {which} spring")
            sheet.note("The springs share the load in proportion to their actual stiffness.")
            sheet.let(f"W_actual{of} = W*k{of}/(k_1 + k_2)", again=True)
            sheet.let(f"tau{of} = {_helix.stress(sheet, f'W_actual{of}', of)}", again=True)
            if may_revise and _may_thicken(sheet, of, f"d{of}*sqrt(tau{of}/tau)"):
                if not sheet.check(f"tau{of} <= tau", trial=True):
                    overstressed.append(of)
            else:
                is_designed = f"d{of}" not in sheet.givens
                sheet.check(f"tau{of} <= tau", caution=is_designed, if_not=f"Use a thicker {which} wire.")
    return overstressed


def _free_length(sheet: Sheet) -> str:
    """That of the outer spring, unless the pair would then all but close solid."""
    sheet.heading("Free length")
    formula, deflection = _lengths.free_length(sheet, "delta", "_1")
    longer = "_2" if sheet["L_s_2"] > sheet["L_s_1"] else "_1"
    with sheet.unless_asked():
        sheet.note(f"Use the actual deflection of the pair, and the solid length of the {SPRINGS[longer]} spring.")
        sheet.let("delta_pair = W/(k_1 + k_2)")
    least = f"L_s{longer} + {_lengths.with_clash(sheet, 'delta_pair', _least_share(sheet))}"
    with sheet.unless_asked():
        sheet.let(f"L_least = {least}")
    if sheet.holds(f"{formula} < L_least"):
        full = f"L_s{longer} + {_lengths.with_clash(sheet, 'delta_pair')}"
        formula, deflection = full if sheet.conventions.revise else least, "delta_pair"
    sheet.let(f"L_f = {formula}")
    return deflection


def _least_share(sheet: Sheet) -> str:
    """A third of the clash allowance, as a plain number where it is a short one."""
    share = denoised(sheet["clash"] / 3)
    return f"{share:g}" if share == round(share, 3) else "clash/3"
