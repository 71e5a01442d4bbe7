"""The working of a pair whose teeth and module are settled."""

from __future__ import annotations

from . import _buckingham, _lewis
from ._pair import Pair


def strength_and_load(pair: Pair) -> None:
    """Check the pair in bending under its torque, or find the torque that it can carry."""
    sheet = pair.sheet
    _lewis.dimensions(pair)
    _lewis.velocity(pair)
    _lewis.beam_strength(pair)
    if "T" in sheet:
        _lewis.load_from_torque(sheet)
    elif "C_v" in sheet:
        if pair.is_bhandari and _buckingham.knows_hardness(pair) and _buckingham.can_wear_be_found(pair):
            _buckingham.wear_strength(pair)
        _lewis.torque_from_strength(pair)


def in_service(pair: Pair) -> None:
    """The dynamic load, and the teeth's resistance to it in wear and in fatigue."""
    sheet = pair.sheet
    is_rated_on_wear = "S_w" in sheet
    with sheet.unless_asked():
        load = _buckingham.dynamic_load(pair) if "P_t" in sheet else None
    if _buckingham.can_wear_be_found(pair):
        if _buckingham.knows_hardness(pair):
            _wear(pair, load, is_rated_on_wear=is_rated_on_wear)
        if load:
            with sheet.unless_asked():
                _buckingham.hardness_needed(pair, load)
    if "sigma_e" in sheet:
        _buckingham.check_endurance(pair, load)


def _wear(pair: Pair, load: str | None, *, is_rated_on_wear: bool) -> None:
    sheet = pair.sheet
    if not is_rated_on_wear:
        _buckingham.wear_strength(pair)
    if load is None:
        return
    if is_rated_on_wear and load == "P_eff":
        with sheet.unless_asked():
            sheet.heading("Check in wear")
            _buckingham.check_wear(sheet, load)
    else:
        _buckingham.check_wear(sheet, load)
