"""What both fatigue procedures share: a cycle's two parts, the endurance limit, and the three criteria."""

from __future__ import annotations

from dataclasses import dataclass

from workings.authoring.plugin import STRESS, Input, Number, Quantity, Range, Sheet, SpecError

from ..shared import bar_stresses, materials

CRITERIA = {"soderberg": "Soderberg's line", "goodman": "Goodman's line", "gerber": "Gerber's parabola"}
STRENGTHS = {"soderberg": "S_yt", "goodman": "S_ut", "gerber": "S_ut"}
REDUCTION = Range(0, 1.5, low_allowed=False)
INPUTS: tuple[Input, ...] = (
    materials.MATERIAL,
    materials.S_YT,
    materials.S_UT,
    Number("S_e", "Endurance limit", STRESS, help="Of a polished specimen in bending. Half of `S_ut`, unless given."),
    Number("K_f", "Fatigue notch factor", default=1, valid=Range(1), quiet=True),
    Number("K_sur", "Surface factor", default=1, valid=REDUCTION, quiet=True),
    Number("K_sz", "Size factor", default=1, valid=REDUCTION, quiet=True),
    Number("K_load", "Load factor", default=1, valid=REDUCTION, quiet=True),
    Number(
        "K_t",
        "Stress concentration factor",
        default=1,
        valid=Range(1),
        quiet=True,
        help="For a brittle part: it multiplies the mean stress in Goodman's line.",
    ),
)


@dataclass(frozen=True)
class Cycle:
    """Formulas for the mean, and for the variable part with its notch factor; empty where one does not count."""

    mean: str
    variable: str


def split(sheet: Sheet, stem: str, notch_factor: str = "K_f", *, signed: bool = True) -> Cycle:
    """Find the mean and variable parts of `stem`_max and `stem`_min. A signed mean below zero counts as zero."""
    high, low, mean, variable = (f"{stem}_{part}" for part in ("max", "min", "m", "v"))
    sheet.require(high, low)
    if sheet[low] > sheet[high]:
        raise SpecError(f"`{low}` is greater than `{high}`. Swap them, or check their signs.", about=low)
    nothing, total = Quantity(0, sheet.quantity(high).unit), sheet[high] + sheet[low]
    if total < 0 and not signed:
        sheet.note("The mean does the same harm in either direction, so its sign is dropped.")
    if total:
        sheet.let(f"{mean} = {'abs' if total < 0 and not signed else ''}({high} + {low})/2")
    else:
        sheet.state(mean, nothing, "The cycle is completely reversed, so")
    if sheet[high] > sheet[low]:
        sheet.let(f"{variable} = ({high} - {low})/2")
    else:
        sheet.state(variable, nothing, "The value is steady, so")
    if sheet[variable] and notch_factor not in sheet and not sheet.differs(notch_factor, 1):
        _warn_of_missed_notch(sheet, notch_factor)
    if sheet[mean] < 0:
        sheet.note("A compressive mean stress does not open fatigue cracks, so it is counted as zero.")
    return Cycle(
        mean if sheet[mean] > 0 else "",
        bar_stresses.factor(sheet, notch_factor) + variable if sheet[variable] > 0 else "",
    )


def _warn_of_missed_notch(sheet: Sheet, notch_factor: str) -> None:
    """A notch that is described by the wrong factor would be left out of the variable stress, which is unsafe."""
    if others := [name for name in ("K_f", "K_t") if name in sheet.givens and sheet[name] > 1]:
        kind = "shear stress" if notch_factor == "K_fs" else "stress"
        sheet.warn(
            f"`{others[0]}` does not act on the variable {kind}. Give `{notch_factor}` for that, or 1 if it has none."
        )


def peak(sheet: Sheet, stem: str) -> str:
    """The numerically greater end of a cycle."""
    return bar_stresses.magnitude(sheet, max(f"{stem}_max", f"{stem}_min", key=lambda name: abs(sheet[name])))


def endurance_limits(sheet: Sheet, load_factors: dict[str, str]) -> dict[str, str]:
    """Find the part's limits, given as {name: its load factor}. One that nothing reduces is returned as `S_e`."""
    factors = {
        name: "".join(bar_stresses.factor(sheet, factor) for factor in (load_factor, "K_sur", "K_sz"))
        for name, load_factor in load_factors.items()
    }
    if "S_e" not in sheet or any(factors.values()):
        sheet.heading(f"Endurance limit{'s' if len(factors) > 1 else ''}")
    if "S_e" not in sheet:
        if "S_ut" not in sheet:
            raise SpecError("the endurance limit is missing. Give `S_e`, or `S_ut` to estimate it from.")
        sheet.note("With no test figure, a specimen's endurance limit is taken as half the ultimate strength.")
        sheet.let("S_e = 0.5*S_ut")
    if "S_ut" in sheet and sheet["S_e"] > sheet["S_ut"]:
        raise SpecError("the endurance limit `S_e` cannot exceed the ultimate `S_ut`. Check both.", about="S_e")
    if any(factors.values()):
        sheet.note("The specimen's limit is corrected to suit the actual part and its load.")
    for name, product in factors.items():
        if product:
            sheet.let(f"{name} = {product}S_e")
    return {name: name if product else "S_e" for name, product in factors.items()}


def _notch_on_mean(sheet: Sheet) -> str:
    """`K_t` is for a brittle part, but an earlier step can hand it to a ductile one."""
    if notch := bar_stresses.factor(sheet, "K_t"):
        sheet.note("The notch is taken not to yield, as in a brittle part, so `K_t` acts on the mean stress as well.")
        if "S_yt" in sheet:
            sheet.warn(
                "`K_t` multiplies the mean stress, as for a brittle part, but this one has a yield strength. "
                "If it is ductile, give `K_t: 1` here and let `K_f` stand for the notch."
            )
    return notch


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
