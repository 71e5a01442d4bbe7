"""A lap joint with parallel and transverse fillet welds, under a static or a fatigue load."""

from __future__ import annotations

from workings.authoring.plugin import (
    FORCE,
    LENGTH,
    NOT_NEGATIVE,
    Choice,
    Formula,
    Number,
    Procedure,
    Sheet,
    SpecError,
    table,
)

from ..shared import materials, sizing
from . import _lap, _weld
from ._lap import END, Kind

# What each loading adds to the names of its results.
STATIC, FATIGUE = "", "_fatigue"
_LOADINGS = {"static": (STATIC,), "fatigue": (FATIGUE,), "both": (STATIC, FATIGUE)}


def fillet(sheet: Sheet) -> None:
    kinds, loadings = _lap.kinds_of(sheet), _LOADINGS[sheet.choice("loading")]
    is_compared = len(loadings) == 2 and "l" not in sheet
    sheet.describe("l", "Length for static loading" if is_compared else f"Length of {_each(sheet, kinds[-1])}")
    if _is_stress_unknown(sheet, kinds):
        _induced_stress(sheet, kinds[0])
    else:
        _load_and_stresses(sheet, kinds)
        _design(sheet, kinds, loadings)
    _lap.check_plate(sheet, kinds)
    sheet.figure("fillet-welds")


def _design(sheet: Sheet, kinds: list[Kind], loadings: tuple[str, ...]) -> None:
    if _lap.finds_leg(sheet):
        _effective_lengths(sheet, kinds)
        _leg_for_load(sheet, kinds, loadings[-1])
    else:
        _leg_from_plate(sheet)
        _effective_lengths(sheet, kinds)
    for loading in loadings:
        if loading == FATIGUE and not _lap.finds_leg(sheet):
            _fatigue_stresses(sheet, kinds)
        if len(kinds) == 2:
            sheet.heading(_titled(sheet, f"Load carried by the {_welds(sheet, END)}", loading))
            sheet.let(f"P_1{loading} = {_strength(sheet, END, 'l_1', loading)}")
        (_safe_load if "l" in sheet.givens else _length)(sheet, kinds, loading)
    if "P" not in sheet:
        sheet.keep("P", sheet.compute(_joint_strength(sheet, kinds, STATIC)))


def _is_stress_unknown(sheet: Sheet, kinds: list[Kind]) -> bool:
    is_sized = "l" in sheet and ("s" in sheet or "t" in sheet)
    is_plain = len(kinds) == 1 and sheet.peek("loading") == "static"
    return is_sized and is_plain and "P" in sheet and kinds[0].stress not in sheet and "fos" not in sheet


def _induced_stress(sheet: Sheet, kind: Kind) -> None:
    _weld.unknown_of(sheet, kind.stress, "P")
    sheet.restate("P", "P_applied")
    sheet.write_as("P_applied", "P")
    _leg_from_plate(sheet)
    _effective_lengths(sheet, [kind])
    sheet.heading("Induced stress")
    sheet.note(f"A {kind.count} weld is in {kind.action}.")
    sheet.solve(f"P_applied = {_strength(sheet, kind, 'l_e', STATIC)}", kind.stress)
    _weld.compare_with_strength(sheet, kind.stress)


def _load_and_stresses(sheet: Sheet, kinds: list[Kind]) -> None:
    stresses = [kind.stress for kind in kinds]
    if "l" in sheet:
        sheet.describe("P", "Safe static load")
        if "P" in sheet:
            sheet.restate("P", "P_applied")
            sheet.write_as("P_applied", "P_a")
    if "l" in sheet or "P" in sheet:
        materials.permissible_stresses(sheet, *stresses)
        return
    if "b" not in sheet or "t" not in sheet:
        raise SpecError("the load is missing. Give `P`; or the plate's `b` and `t`; or `l`, to find the load.")
    materials.permissible_stresses(sheet, *dict.fromkeys(["sigma_t", *stresses]))
    sheet.heading("Load on the joint")
    sheet.note("The joint is made as strong as the plate.")
    sheet.let("P = b*t*sigma_t")


def _welds(sheet: Sheet, kind: Kind) -> str:
    return f"{kind.count} weld{'s' if sheet[kind.count] > 1 else ''}"


def _each(sheet: Sheet, kind: Kind) -> str:
    return f"{'each' if sheet[kind.count] > 1 else 'the'} {kind.count} weld"


def _titled(sheet: Sheet, title: str, loading: str) -> str:
    if sheet.choice("loading") == "static":
        return title
    return f"{title}: {'fatigue' if loading else 'static'} loading"


def _strength(sheet: Sheet, kind: Kind, length: str, loading: str, throat: str = _weld.THROAT) -> str:
    welds = int(sheet[kind.count])
    return f"{f'{welds}*' if welds > 1 else ''}{throat}*{length}*{kind.stress}{loading}"


def _joint_strength(sheet: Sheet, kinds: list[Kind], loading: str, throat: str = _weld.THROAT) -> str:
    lengths = zip(kinds, ["l_1", "l_e"][-len(kinds) :], strict=True)
    return " + ".join(_strength(sheet, kind, length, loading, throat) for kind, length in lengths)


def _leg_for_load(sheet: Sheet, kinds: list[Kind], loading: str) -> None:
    if loading == FATIGUE:
        _fatigue_stresses(sheet, kinds)
    sheet.heading(_titled(sheet, "Size of the weld", loading))
    sheet.note("Equating the load to the strength of the welds, whose throat thickness is `throat`,")
    sheet.solve(f"P_applied = {_joint_strength(sheet, kinds, loading, 'throat')}", "throat")
    _weld.leg_for_throat(sheet)


def _leg_from_plate(sheet: Sheet) -> None:
    if "s" not in sheet:
        if "t" not in sheet:
            raise SpecError("the size of the weld is missing. Give its leg `s`, or the plate's thickness `t`.")
        sheet.heading("Size of the weld")
        sheet.note("It is taken equal to the plate thickness.")
        sheet.let("s = t")
    _weld.keep_throat(sheet)


def _effective_lengths(sheet: Sheet, kinds: list[Kind]) -> None:
    lengths = {"l_e": "l"} if "l" in sheet else {}
    if len(kinds) == 2 and "l_1" not in sheet:
        if "b" not in sheet:
            raise SpecError("the transverse weld's length is missing. Give the plate's width `b`, or the length `l_1`.")
        lengths = {"l_1": "b", **lengths}
    if not lengths:
        return
    sheet.heading("Effective lengths" if len(lengths) > 1 else "Effective length")
    has_allowance = sheet["run_allowance"] > 0
    sheet.note(
        "Deduct the allowance for starting and stopping the run."
        if has_allowance
        else "No allowance is made for starting and stopping the run."
    )
    for effective, laid in lengths.items():
        if sheet[laid] <= sheet["run_allowance"]:
            raise SpecError(
                f"`{laid}` = {sheet.quantity(laid)} leaves no weld once the run allowance of "
                f"{sheet.quantity('run_allowance')} is taken off. Make it longer, or give a smaller `run_allowance`.",
                about=laid,
            )
        sheet.let(f"{effective} = {laid}{' - run_allowance' if has_allowance else ''}")


def _fatigue_stresses(sheet: Sheet, kinds: list[Kind]) -> None:
    sheet.heading(f"Permissible {'stresses' if len(kinds) > 1 else 'stress'} for fatigue loading")
    factors = table("weld-factors")
    for kind in kinds:
        row = factors.row_for("weld", kind.row)
        weld, _, spot = kind.row.partition(", ")
        sheet.look_up(factors, row, {kind.factor: "K_f"}, f"at the {spot} of a {weld}")
        sheet.let(f"{kind.stress}{FATIGUE} = {kind.stress}/{kind.factor}")


def _length(sheet: Sheet, kinds: list[Kind], loading: str) -> None:
    kind, load = kinds[-1], "P"
    sheet.heading(_titled(sheet, f"Length of {_each(sheet, kind)}", loading))
    has_allowance = sheet["run_allowance"] > 0
    if loading == _LOADINGS[sheet.choice("loading")][0]:
        added = " Add `run_allowance` to its effective length, for starting and stopping." if has_allowance else ""
        sheet.note(f"The weld is in {kind.action}.{added}")
    if len(kinds) == 2:
        _require_load_for_side_welds(sheet, f"P_1{loading}")
        load = f"P_2{loading}"
        sheet.let(f"{load} = P - P_1{loading}")
    effective = f"l_e{loading}" if has_allowance else f"l{loading}"
    sheet.solve(f"{load} = {_strength(sheet, kind, effective, loading)}", effective)
    if has_allowance:
        sheet.let(f"l{loading} = {effective} + run_allowance")
    _say_length(sheet, kind, f"l{loading}")


def _say_length(sheet: Sheet, kind: Kind, name: str) -> None:
    """A standard length must not overhang a plate that the weld would fit."""
    if sheet.conventions.standard_sizes and kind is END and "b" in sheet and sheet[name] <= sheet["b"]:
        sizing.say(sheet, name, at_least=sheet[name], at_most=sheet["b"])
    else:
        sizing.say(sheet, name)


def _require_load_for_side_welds(sheet: Sheet, carried: str) -> None:
    if sheet[carried] >= sheet["P"]:
        fix = "`loading: fatigue`" if sheet.choice("loading") == "both" else "`parallel: 0`"
        raise SpecError(
            f"the {_welds(sheet, END)} alone can carry {sheet.quantity(carried)}, and the load is only "
            f"{sheet.quantity('P')}, so no parallel weld is needed. Give {fix}, or a smaller leg `s`.",
            about="transverse",
        )


def _safe_load(sheet: Sheet, kinds: list[Kind], loading: str) -> None:
    kind, is_combined = kinds[-1], len(kinds) == 2
    sheet.heading(_titled(sheet, f"Load carried by the {_welds(sheet, kind)}", loading))
    sheet.let(f"{'P_2' if is_combined else 'P'}{loading} = {_strength(sheet, kind, 'l_e', loading)}")
    if is_combined:
        sheet.heading(_titled(sheet, "Safe load on the joint", loading))
        sheet.let(f"P{loading} = P_1{loading} + P_2{loading}")
    if "P_applied" in sheet:
        sheet.check(f"P_applied <= P{loading}", if_not="Increase the length or the size of the welds.")


def _main(sheet: Sheet) -> tuple[str, ...]:
    if _lap.finds_leg(sheet):
        return ("s",)
    if _lap.finds_stress(sheet):
        return _weld.found(sheet, "tau", "sigma_t")
    return tuple(("P" if "l" in sheet.givens else "l") + loading for loading in _LOADINGS[sheet.choice("loading")])


PROCEDURE = Procedure(
    name="weld.fillet",
    title="Parallel and transverse fillet welds",
    method="Parallel welds work at `tau` and transverse welds at `sigma_t`, on a throat of 0.707 times the leg. It "
    "finds the length `l` of each parallel weld (or transverse weld, if there are no others), with the run allowance. "
    "Given `l`, it finds the safe load, and checks any `P` against it; given `l` and `P` but neither `s` nor `t`, it "
    "finds the leg. With all of these and no stress, it finds the static stress in welds of one kind, and `fos` from "
    "a strength. Fatigue divides the stresses by the welds' stress concentration factors.",
    source="Khurmi and Gupta, chapter 10",
    inputs=[
        Number("parallel", "Parallel welds", default=2, valid=_lap.WELD_COUNT, symbol=""),
        Number("transverse", "Transverse welds", default=0, valid=_lap.WELD_COUNT, symbol=""),
        Number("b", "Plate width", LENGTH, is_only_drawn=True),
        Number("t", "Plate thickness", LENGTH),
        Number("s", _weld.LEG.meaning, LENGTH, help="`t`, unless given."),
        Number("P", "Load on the joint", FORCE, help="The plate's strength, unless `P` or `l` is given."),
        Number("l", "Length of each weld", LENGTH, help="With the run allowance."),
        Number("l_1", "Effective transverse length", LENGTH, help="`b` less the run allowance, unless given."),
        Number("run_allowance", "Allowance per run", LENGTH, 12.5, NOT_NEGATIVE, symbol="a"),
        Choice(
            "loading", "Loading", {"static": "static", "fatigue": "fatigue", "both": "static and fatigue"}, "static"
        ),
        *materials.inputs("sigma_t", "tau"),
        sizing.ROUND_TO,
    ],
    retired=materials.RETIRED,
    results={
        "throat": _weld.RESULTS["throat"],
        "s": _weld.LEG.meaning,
        "l": "Length of each weld",
        "P": "Load on the joint",
        "P_applied": "Applied load",
        "P_1": "Load on transverse welds",
        "P_2": "Load on parallel welds",
        "l_e": "Effective length of each weld",
        "K_end": "Stress concentration factor, transverse weld",
        "K_side": "Stress concentration factor, parallel weld",
        "sigma_t_fatigue": "Permissible tensile stress in fatigue",
        "tau_fatigue": "Permissible shear stress in fatigue",
        "P_1_fatigue": "Fatigue load on transverse welds",
        "P_2_fatigue": "Fatigue load on parallel welds",
        "l_e_fatigue": "Effective length in fatigue",
        "l_fatigue": "Length for fatigue loading",
        "P_fatigue": "Safe fatigue load",
        "fos": "Factor of safety",
    },
    main=_main,
    run=fillet,
    wording=_lap.wording,
    example="{transverse: 1, b: 90 mm, t: 10 mm, sigma_t: 80 MPa, tau: 60 MPa}",
    expect={"P_1": "43834 N", "l": "45.7 mm say 46 mm"},
    weights={
        **dict.fromkeys(("P", "P_fatigue", "P_1", "P_1_fatigue", "l", "l_fatigue", "tau", "sigma_t", "fos"), 1),
        **dict.fromkeys(("s", "l_1", "P_2", "P_2_fatigue", "sigma_t_fatigue", "tau_fatigue"), 0.5),
        **dict.fromkeys(("throat", "l_e", "l_e_fatigue"), 1.5),
    },
    also_accept=_weld.next_size,
    formulas=(
        _weld.THROAT_FORMULA,
        Formula("Single transverse fillet", f"P_1 = {_weld.THROAT}*l_1*sigma_t"),
        Formula("Double parallel fillet", f"P_2 = 2*{_weld.THROAT}*l_e*tau"),
        Formula("Combined joint", "P = P_1 + P_2", symbols={"P": "Load"}),
        Formula("Length of a run", "l = l_e + run_allowance", "`run_allowance` is usually 12.5 mm"),
        Formula("Stresses for fatigue loading", "sigma_t_fatigue = sigma_t/1.5; tau_fatigue = tau/2.7"),
    ),
    symbols={
        "throat": _weld.SYMBOLS["throat"],
        "K_end": "K_f_t",
        "K_side": "K_f_p",
        **{f"{name}{FATIGUE}": f"{name}_f" for name in ("sigma_t", "tau", "P", "P_1", "P_2", "l", "l_e")},
    },
)
