"""What the fatigue procedures share: a cycle's two parts, and the three criteria."""

from __future__ import annotations

from dataclasses import dataclass, replace

from workings.authoring.plugin import (
    ANY,
    LENGTH,
    NOT_NEGATIVE,
    STRESS,
    Formula,
    Input,
    Number,
    Quantity,
    Sheet,
    SpecError,
)

from ..shared import bar_stresses, endurance, materials

CRITERIA = {"soderberg": "Soderberg's line", "goodman": "Goodman's line", "gerber": "Gerber's parabola"}
STRENGTHS = {"soderberg": "S_yt", "goodman": "S_ut", "gerber": "S_ut"}
INPUTS: tuple[Input, ...] = (
    materials.MATERIAL,
    materials.S_YT,
    *endurance.INPUTS,
    # A limit that a teacher's own step has worked out has these in it already.
    replace(endurance.S_E, includes=("K_rel", "reliability", "finish")),
    replace(
        endurance.K_T,
        help="With `q`, it gives `K_f`. Without, the part is brittle, and it multiplies Goodman's mean stress.",
    ),
)
STRESSES: tuple[Input, ...] = (
    Number("sigma_max", "Maximum stress", STRESS, valid=ANY, help="Tension is positive."),
    Number("sigma_min", "Minimum stress", STRESS, valid=ANY),
    Number("sigma_m", "Mean stress", STRESS, valid=ANY, inherited=False, help="0, if `sigma_v` is given alone."),
    Number("sigma_v", "Variable stress", STRESS, valid=NOT_NEGATIVE, inherited=False, help="In place of the extremes."),
)
DIAMETER = Number("d", "Diameter", LENGTH, inherited=False)
_MEANINGS = {**endurance.PART, "sigma_max": "Maximum stress", "sigma_min": "Minimum stress"}
CYCLE_FORMULA = Formula(
    "Mean and variable stresses",
    "sigma_m = (sigma_max + sigma_min)/2; sigma_v = (sigma_max - sigma_min)/2",
    symbols=_MEANINGS,
)
FORMULAS = (
    CYCLE_FORMULA,
    endurance.LIMIT_FORMULA,
    endurance.NOTCH_FORMULA,
    Formula(CRITERIA["soderberg"], "1/fos = sigma_m/S_yt + K_f*sigma_v/S_e_part", symbols=_MEANINGS),
    Formula(CRITERIA["goodman"], "1/fos = sigma_m/S_ut + K_f*sigma_v/S_e_part", symbols=_MEANINGS),
    Formula(CRITERIA["gerber"], "(fos*sigma_m/S_ut)^2 + fos*K_f*sigma_v/S_e_part = 1", symbols=_MEANINGS),
)
COMPRESSIVE_MEAN = "A compressive mean stress does not open fatigue cracks, so it is taken as zero."
WEIGHTS = {"S_e": 0.5, "K_sur": 0.5, "K_sz": 0.25, "K_rel": 0.25, "K_f": 0.75}


@dataclass(frozen=True)
class Cycle:
    """Formulas for the mean, and for the variable part with its notch factor; empty where one does not count."""

    mean: str
    variable: str


def stress_cycle(sheet: Sheet, *, signed: bool = True) -> Cycle:
    """The cycle of a stress that is given by its extremes, or by its mean and variable parts."""
    parts = [name for name in ("sigma_m", "sigma_v") if name in sheet]
    if parts and ("sigma_max" in sheet or "sigma_min" in sheet):
        raise SpecError("give `sigma_max` and `sigma_min`, or `sigma_m` and `sigma_v`, but not both.", about=parts[0])
    if parts:
        sheet.require("sigma_v")
        sheet.keep("sigma_m", bar_stresses.NO_STRESS)
        if not (sheet["sigma_m"] or sheet["sigma_v"]):
            raise SpecError("both stresses are zero. Give `sigma_v` a value.", about="sigma_v")
        if sheet["sigma_m"] < 0 and not signed:
            raise SpecError("a mean shear stress has no sign. Give its size.", about="sigma_m")
        with sheet.section("Mean stress"):
            return counted(sheet, "sigma")
    if "sigma_max" not in sheet and "sigma_min" not in sheet:
        raise SpecError("the stress is missing. Give `sigma_max` and `sigma_min`, or `sigma_m` and `sigma_v`.")
    if not (sheet["sigma_max"] or sheet["sigma_min"]):
        raise SpecError("both stresses are zero. Give `sigma_max` or `sigma_min` a value.", about="sigma_max")
    sheet.heading("Mean and variable stresses")
    split(sheet, "sigma", signed=signed)
    return counted(sheet, "sigma")


def split(sheet: Sheet, stem: str, *, signed: bool = True) -> None:
    """Find the mean and variable parts of `stem`_max and `stem`_min."""
    high, low, mean, variable = (f"{stem}_{part}" for part in ("max", "min", "m", "v"))
    sheet.require(high, low)
    if sheet[low] > sheet[high]:
        raise SpecError(f"`{low}` is greater than `{high}`. Swap them, or check their signs.", about=low)
    nothing, total = Quantity(0, sheet.quantity(high).unit), sheet[high] + sheet[low]
    if total < 0 and not signed:
        sheet.note("Only the magnitude of the mean matters.")
    elif total < 0:
        sheet.with_sense(mean)
    if total:
        sheet.let(f"{mean} = {'abs' if total < 0 and not signed else ''}({high} + {low})/2")
    else:
        sheet.state(mean, nothing, "The cycle is completely reversed, so")
    if sheet[high] > sheet[low]:
        sheet.let(f"{variable} = ({high} - {low})/2")
    else:
        sheet.state(variable, nothing, "It is steady, so")


def counted(sheet: Sheet, stem: str, notch_factor: str = "K_f") -> Cycle:
    """Those of the mean and variable parts, already known, that count. A mean below zero does not."""
    mean, variable = f"{stem}_m", f"{stem}_v"
    if sheet[variable]:
        warn_of_missed_notch(sheet, notch_factor)
    if sheet[mean] < 0:
        sheet.note(COMPRESSIVE_MEAN)
    return Cycle(
        mean if sheet[mean] > 0 else "",
        bar_stresses.factor(sheet, notch_factor) + variable if sheet[variable] > 0 else "",
    )


def warn_of_missed_notch(sheet: Sheet, notch_factor: str) -> None:
    """A notch that is described by the wrong factor would be left out of the variable stress, which is unsafe."""
    if notch_factor in sheet or sheet.differs(notch_factor, 1):
        return
    if others := [name for name in ("K_f", "K_t") if name in sheet.givens and sheet[name] > 1]:
        kind = "shear stress" if notch_factor == "K_fs" else "stress"
        fix = f"Give `{notch_factor}` for that, or 1 if it has none."
        if notch_factor == "K_f":
            fix += " With the notch sensitivity `q`, `K_t` gives `K_f`."
        sheet.warn(f"`{others[0]}` does not act on the variable {kind}. {fix}")


def peak(sheet: Sheet, stem: str) -> str:
    """The numerically greater end of a cycle."""
    return bar_stresses.magnitude(sheet, max(f"{stem}_max", f"{stem}_min", key=lambda name: abs(sheet[name])))


def is_brittle(sheet: Sheet) -> bool:
    """Whether `K_t` acts on the mean stress. With `q`, it only gives `K_f`."""
    return sheet.differs("K_t", 1) and ("q" not in sheet or "K_f" in sheet.givens)


def _notch_on_mean(sheet: Sheet) -> str:
    """`K_t` is for a brittle part, but an earlier step can hand it to a ductile one."""
    if not is_brittle(sheet):
        return ""
    sheet.note("The part is taken as brittle, so `K_t` acts on the mean stress as well.")
    if "S_yt" in sheet:
        sheet.warn(
            "`K_t` multiplies the mean stress, as for a brittle part, but this one has a yield strength. "
            "If it is ductile, give `K_t: 1` here and let `K_f` stand for the notch."
        )
    return "K_t*"


def equation(sheet: Sheet, criterion: str, cycle: Cycle, strength: str, limit: str, per: str = "") -> str:
    """A criterion's equation in `fos`. A cycle of loads, not stresses, is divided by the section property `per`."""
    under = f"({per}*{{}})" if per else "{}"
    notch = _notch_on_mean(sheet) if criterion == "goodman" and cycle.mean else ""
    if criterion == "gerber" and cycle.mean and cycle.variable:
        return f"(fos*{cycle.mean}/{under.format(strength)})^2 + fos*{cycle.variable}/{under.format(limit)} = 1"
    terms = bar_stresses.summed(
        [cycle.mean and f"{notch}{cycle.mean}/{strength}", cycle.variable and f"{cycle.variable}/{limit}"]
    )
    return f"1/fos = 1/{per}*({terms})" if per else f"1/fos = {terms}"
