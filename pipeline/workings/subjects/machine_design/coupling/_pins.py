"""The pins and rubber bushes of a flexible coupling."""

from __future__ import annotations

from workings.authoring.plugin import Quantity, Sheet, SpecError

from ..shared import enlarging, sizing
from ..shared.enlarging import Stress
from . import _parts

# In mm: enough to reach the next size, whatever its step.
_JUST_OVER = 0.001
_MOST_TRIALS_SHOWN = 5
_PRESSURE = Stress("p_bush", "2*T/(n*D_1*d_2*l)", "p_b", "T = n*p_b*d_2*l*(D_1/2)")
_UNITS = {"d_1": "mm", "l": "mm", "W": "N"}
# All that the working of one pin reads, but for its diameter.
_DATA = ("T", "d", "D", "n", "p_b", "gap", "method", "round_to", "tau", "tau_bolt", "sigma_b", "d_2", "D_1", "l", "W")


def design(sheet: Sheet) -> None:
    is_lined = sheet.choice("method") == "lined"
    if not is_lined:
        _square_bush(sheet)
    _diameter(sheet)
    if is_lined:
        _lined_bush(sheet)
    _stresses(sheet)
    _check_room(sheet)


def _limits(sheet: Sheet) -> dict[str, str]:
    limits = {"tau_max": "tau_bolt" if "tau_bolt" in sheet else "tau", "sigma_max": "sigma_b"}
    return {stress: limit for stress, limit in limits.items() if limit in sheet}


def _diameter(sheet: Sheet) -> None:
    if "d_1" in sheet.givens:
        return
    sheet.heading("Diameter of the pins")
    sheet.let("d_1 = 0.5*d/sqrt(n)")
    trials = [] if sheet.is_fixed("d_1") else _trials(sheet)
    if len(trials) < 2:
        enlarging.say_for_now(sheet, "d_1")
        return
    sheet.note("This pin fails in bending and shear. Try larger pins, each worked as in the steps below.")
    names = ["d_1", "l", "W", *_limits(sheet)]
    shown = trials
    if len(trials) > _MOST_TRIALS_SHOWN:
        shown = [trials[0], *trials[-2:]]
        first, last = (trial.quantity("d_1") for trial in (trials[1], trials[-3]))
        sheet.note(f"The sizes from {first} to {last} also fail, and are not listed.")
    sheet.table(
        [*(f"`{name}` ({_UNITS.get(name, 'N/mm²')})" for name in names), "Verdict"],
        [[*map(trial.quantity, names), "safe" if trial is trials[-1] else "not safe"] for trial in shown],
        marked=[len(shown) - 1],
    )
    sheet.state("d_1", trials[-1].quantity("d_1"), "Take", again=True)


def _trials(sheet: Sheet) -> list[Sheet]:
    """The pin worked at each size in turn, up to the first that is safe. The bush, and so the load, grow with it."""
    trials = [_trial(sheet, sheet["d_1"])]
    while not all(trials[-1].holds(f"{stress} <= {limit}") for stress, limit in _limits(sheet).items()):
        if trials[-1]["d_1"] > 2 * sheet["d"]:
            raise SpecError(
                "even pins as large as the hub are overstressed. Check the permissible stresses and `p_b`, or use "
                "more pins.",
                about="p_b",
            )
        trials.append(_trial(sheet, trials[-1]["d_1"] + _JUST_OVER))
    return trials


def _trial(sheet: Sheet, at_least: float) -> Sheet:
    """The working for the next size of pin, on a sheet that is never printed."""
    trial = Sheet(sheet.precision, sheet.adoptions, conventions=sheet.conventions)
    trial.defaults = sheet.defaults
    for name in _DATA:
        if name in sheet:
            trial.give(name, sheet.value(name))
    trial.keep("d_1", Quantity(at_least, sheet.quantity("d_1").unit))
    sizing.say(trial, "d_1")
    if sheet.choice("method") == "lined":
        _lined_bush(trial)
    _stresses(trial)
    return trial


def _lined_bush(sheet: Sheet) -> None:
    sheet.heading("Rubber bush")
    sheet.note(
        "The pin, enlarged by 4 mm, carries brass 2 mm thick and rubber 6 mm thick. The bush clears the hub by 6 mm."
    )
    hub = "D" if _parts.is_hub_enlarged(sheet) else "2*d"
    for size, formula in (("d_2", "d_1 + 20 mm"), ("D_1", f"{hub} + d_2 + 12 mm")):
        enlarging.proportion(sheet, f"{size} = {formula}")
    sheet.heading("Length of the bush")
    sheet.note("The bushes transmit the torque at their permissible bearing pressure.")
    enlarging.by_strength(sheet, "l", _PRESSURE)
    sheet.let("W = p_b*d_2*l")


def _square_bush(sheet: Sheet) -> None:
    sheet.heading("Rubber bush")
    sheet.note("Take its length equal to its diameter, at the permissible bearing pressure.")
    enlarging.proportion(sheet, "D_1 = 3*d")
    first, second = ("d_2", "l") if sheet.is_fixed("d_2") and not sheet.is_fixed("l") else ("l", "d_2")
    needed = None
    if first not in sheet.givens:
        needed = _side_of_square(sheet, first)
    if second not in sheet.givens:
        sheet.let(f"{second} = {first}")
        if second in sheet.adoptions:
            enlarging.say_for_now(sheet, second)
        sheet.amend(second, sheet.value(second), needed)
    if sheet.is_fixed(first):
        _PRESSURE.check(sheet)
    sheet.let("W = 2*T/(n*D_1)")


def _side_of_square(sheet: Sheet, side: str) -> Quantity:
    """Return the size as calculated. Under `revise`, the pitch circle grows until the bushes clear the hub."""
    formula = f"{side} = sqrt(2*T/(n*D_1*p_b))"
    sheet.let(formula)
    needed = sheet.quantity(side)
    enlarging.say_for_now(sheet, side)
    if sheet.conventions.revise and not sheet.is_fixed("D_1") and sheet["D_1"] - sheet[side] < sheet["D"]:
        sheet.note("Bushes of this size would cut into the hub, so enlarge the pitch circle to clear it by 6 mm.")
        sheet.let(f"D_1 = D + {side} + 12 mm", again=True)
        sizing.say(sheet, "D_1")
        sheet.let(formula, again=True)
        needed = sheet.quantity(side)
        enlarging.say_for_now(sheet, side)
    return needed


def _stresses(sheet: Sheet) -> None:
    sheet.heading("Stresses in the pin")
    sheet.note("The pin is a cantilever, with `W` at the middle of the bush.")
    sheet.let("tau_pin = 4*W/(pi*d_1^2)")
    sheet.let("sigma_pin = 32*W*(l/2 + gap)/(pi*d_1^3)")
    limits = _limits(sheet)
    for stress, formula in (("tau_max", "sqrt((sigma_pin/2)^2 + tau_pin^2)"), ("sigma_max", "sigma_pin/2 + tau_max")):
        sheet.let(f"{stress} = {formula}")
        if stress in limits:
            sheet.check(f"{stress} <= {limits[stress]}")


def _check_room(sheet: Sheet) -> None:
    if sheet.is_fixed("D_1") and sheet["D_1"] <= sheet["D"]:
        raise SpecError(
            f"a pitch circle of {sheet.quantity('D_1')} lies within the hub, which is {sheet.quantity('D')} across. "
            "Give a larger `D_1`, or leave it to be found.",
            about="D_1",
        )
    if sheet["d_2"] <= sheet["d_1"]:
        raise SpecError(
            f"a bush of {sheet.quantity('d_2')} cannot go round a pin of {sheet.quantity('d_1')}. "
            "Give a larger `d_2`, or a lower `p_b`.",
            about="d_2" if sheet.is_fixed("d_2") else "p_b",
        )
    for room, fault in (("D_1 - D", "cut into the hub"), ("D_1*sin(180*deg/n)", "run into each other")):
        if not sheet.holds(f"d_2 <= {room}"):
            sheet.heading("Room for the bushes")
            verdict = ("they fit", f"the bushes {fault}")
            sheet.check(f"d_2 <= {room}", caution=True, verdict=verdict, if_not="Use a larger pitch circle.")
            return
