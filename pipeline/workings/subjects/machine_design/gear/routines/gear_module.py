"""The teeth and the module of a pair `of` spur, helical or bevel gears. The module is found unless it is given."""

from __future__ import annotations

from functools import partial

from workings.authoring.plugin import Routine, Sheet, SpecError, table

from .. import _lewis, _module, _pair, _strength, _trials
from .._pair import Pair


def routine(kind: str) -> Routine:
    inputs = [*_pair.INPUTS, *([] if kind == "bevel" else [_pair.CENTRES]), *_lewis.INPUTS]
    results, symbols = _pair.RESULTS | _module.RESULTS, _pair.SYMBOLS | _module.SYMBOLS
    return Routine(lambda sheet: _teeth_and_module(Pair(sheet, kind)), inputs, results, symbols)


def _teeth_and_module(pair: Pair) -> None:
    sheet = pair.sheet
    if "b" in sheet and "b_over_m" in sheet:
        raise SpecError("`b` and `b_over_m` each settle the face width. Give only one.", about="b_over_m")
    _pair.start(pair)
    _lewis.static_stresses(pair)
    if "z_p" in sheet:
        _lewis.weaker_member(pair)
    if "m" not in sheet:
        is_for_strength = not ("z_p" in sheet and "d_trial" in sheet)
        _module.calculated_module(pair)
        _standard_module(pair, may_revise=is_for_strength and sheet.conventions.revise and not sheet.is_fixed("m"))
    _final_teeth(pair)


def _final_teeth(pair: Pair) -> None:
    if "z_p" not in pair.sheet:
        pair.sheet.heading("Numbers of teeth")
        _pair.teeth_from_module(pair)
        _lewis.weaker_member(pair)


def _rest_of_the_design(kind: str, sheet: Sheet) -> None:
    _final_teeth(Pair(sheet, kind))
    _strength.strength_and_load(Pair(sheet, kind))
    _strength.in_service(Pair(sheet, kind))


def _standard_module(pair: Pair, *, may_revise: bool) -> None:
    sheet, least = pair.sheet, None
    if may_revise:
        trials = _trials.tried(sheet, _trials.standard_modules(sheet["m"]), partial(_rest_of_the_design, pair.kind))
        if len(trials) > 1 and _trials.passes(trials[-1]):
            sheet.note("The next standard module fails the checks that follow, so larger ones are tried in turn.")
            _trials.tabulate(sheet, trials, ("b", "S_b", "P_eff", "P_d", "S_w", "S_en"))
            least = trials[-1]["m"]
    sheet.adopt("m", table=table("modules"), at_least=least)
