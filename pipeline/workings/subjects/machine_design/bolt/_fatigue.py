"""A tightened bolt under a fluctuating external load: its size, or its factor of safety."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import FORCE, NOT_NEGATIVE, Choice, Formula, Input, Number, Quantity, Sheet, SpecError

from ..shared import bar_stresses, endurance, materials, threads
from . import _sizing, _tightening
from ._trials import Trial, smallest_size

_CRITERIA = {
    "soderberg": "Soderberg's line",
    "goodman": "Goodman's line",
    "goodman-preload": "Goodman's line, with constant preload",
}
_OWN: tuple[Input, ...] = (
    Number("P_max", "Maximum external load", FORCE, help="`P`, unless given."),
    Number("P_min", "Minimum external load", FORCE, 0, NOT_NEGATIVE, quiet=True),
    Choice("criterion", "Criterion", _CRITERIA, "soderberg", help="For a fluctuating load."),
)
# None is inherited, since a value of the same name in an earlier step must not turn a steady load into a varying one.
INPUTS = tuple(replace(one, inherited=False) for one in (*_OWN, *endurance.INPUTS) if one is not materials.S_UT)
RESULTS = {
    **endurance.RESULTS,
    **endurance.PART,
    "P_2_min": "Minimum external load on a bolt",
    "P_bolt_min": "Minimum load on a bolt",
    "P_m": "Mean load",
    "P_v": "Variable load",
    "sigma_m": "Mean stress",
    "sigma_v": "Variable stress",
    "sigma_1": "Stress due to the initial tension",
    "sigma_max": "Maximum stress",
    "fos_actual": "Factor of safety obtained",
}
SYMBOLS = {
    **endurance.SYMBOLS,
    "P_2_min": r"$P_{2,\min}$",
    "P_bolt_min": r"$P_{\mathrm{bolt},\min}$",
    "fos_actual": r"$\mathrm{FoS}'$",
}
WEIGHTS = {"S_e_part": 0.5, "P_m": 1, "P_v": 1, "sigma_m": 0.5, "sigma_v": 0.5, "fos_actual": 1.5}
FORMULA = Formula("Bolt in fatigue (Soderberg)", "1/fos = P_m/(A_c*S_yt) + K_f*P_v/(A_c*S_e)")


def is_asked(sheet: Sheet) -> bool:
    """A course's default for `criterion` or `S_e` says nothing of this load."""
    return any(sheet.is_stated(name) for name in ("S_e", "P_min", "P_max", "criterion"))


def work(sheet: Sheet) -> None:
    _require_data(sheet)
    _tightening.external_load(sheet)
    _minimum_load(sheet)
    if "size" in sheet.givens:
        sheet.heading("Diameters of the bolt")
        threads.look_up_size(sheet)
    endurance.notch_factor(sheet)
    limit = endurance.limit(sheet)
    if "size" in sheet.givens:
        _loads(sheet)
        _factor_of_safety(sheet, limit)
    elif _tightening.rule(sheet):
        _size_by_trial(sheet, limit)
        _loads(sheet)
        with sheet.unless_asked():
            sheet.heading("Check on the core area")
            sheet.let(f"A_c = {_area(sheet, limit)}")
            sheet.check("A_c <= pi/4*d_c^2")
    else:
        _loads(sheet)
        sheet.heading("Size of the bolt")
        sheet.note(f"{_line(sheet)} `{_equation(sheet, limit)}`, where each stress is its load divided by `A_c`.")
        sheet.let(f"A_c = {_area(sheet, limit)}")
        _sizing.size_for_area(sheet)
    _yielding(sheet)


def _strength(sheet: Sheet) -> str:
    return "S_yt" if sheet.choice("criterion") == "soderberg" else "S_ut"


def _keeps_preload(sheet: Sheet) -> bool:
    return sheet.choice("criterion") == "goodman-preload"


def _require_data(sheet: Sheet) -> None:
    if "size" not in sheet and "fos" not in sheet:
        raise SpecError("one of `size` and `fos` is found, but both are missing. Give one of them.")
    if "K_t" in sheet and "q" not in sheet and "K_f" not in sheet:
        raise SpecError("`K_t` acts on a bolt only through `K_f`. Give `q` too, or `K_f` in its place.", about="K_t")
    with sheet.section("Strengths"):
        materials.look_up_material(sheet)
    if (strength := _strength(sheet)) not in sheet:
        line = _CRITERIA[sheet.choice("criterion")]
        raise SpecError(f"`{strength}` is needed for {line}. Give it, or another `criterion`.", about="criterion")


def _minimum_load(sheet: Sheet) -> None:
    if not sheet["P_2"]:
        raise SpecError("a fluctuating load needs its maximum. Give `P_max`, `P` or a `pressure`.", about="P_max")
    if sheet["P_min"] > sheet["P_max" if "P_max" in sheet else "P"]:
        raise SpecError("`P_min` is more than the maximum external load. Check both.", about="P_min")
    if sheet["P_min"]:
        sheet.let(f"P_2_min = {_tightening.per_bolt(sheet, 'P_min')}")
    else:
        sheet.keep("P_2_min", Quantity(0, FORCE))
    if _keeps_preload(sheet) and not sheet["K"]:
        raise SpecError("with `K` = 0 the bolt's load does not vary. Check `K`, or use another `criterion`.", about="K")


def _loads(sheet: Sheet) -> None:
    sheet.describe("P_bolt", "Maximum load on a bolt")
    _tightening.resultant_load(sheet, "Mean and variable loads on the bolt")
    minimum = _tightening.initial(sheet)
    if sheet["P_2_min"]:
        sheet.let(f"P_bolt_min = {minimum}{_tightening.share(sheet, 'P_2_min')}")
        minimum = "P_bolt_min"
    else:
        sheet.note(f"The external load falls to zero, so the load on the bolt varies from `{minimum}` to `P_bolt`.")
        sheet.keep("P_bolt_min", sheet.quantity("P_1"))
    sheet.let(f"P_m = (P_bolt + {minimum})/2")
    sheet.let(f"P_v = (P_bolt - {minimum})/2")


def _line(sheet: Sheet) -> str:
    if _keeps_preload(sheet):
        return "Only the external load can increase. So, from Goodman's line,"
    return f"From {_CRITERIA[sheet.choice('criterion')]},"


def _damage(sheet: Sheet, limit: str, stem: str) -> str:
    """The criterion's terms that the factor of safety multiplies, in loads (`P`) or stresses (`sigma`)."""
    initial = _tightening.initial(sheet) if stem == "P" else "sigma_1"
    mean = f"({stem}_m - {initial})" if _keeps_preload(sheet) else f"{stem}_m"
    return f"{mean}/{_strength(sheet)} + {bar_stresses.factor(sheet, 'K_f')}{stem}_v/{limit}"


def _equation(sheet: Sheet, limit: str, fos: str = "fos") -> str:
    reserve = "(1 - sigma_1/S_ut)" if _keeps_preload(sheet) else "1"
    return f"{reserve}/{fos} = {_damage(sheet, limit, 'sigma')}"


def _area(sheet: Sheet, limit: str) -> str:
    for_preload = f"{_tightening.initial(sheet)}/S_ut + " if _keeps_preload(sheet) else ""
    return f"{for_preload}fos*({_damage(sheet, limit, 'P')})"


def _factor_of_safety(sheet: Sheet, limit: str) -> None:
    sheet.heading("Stresses in the core")
    sheet.let("A_c = pi/4*d_c^2")
    sheet.let("sigma_m = P_m/A_c")
    sheet.let("sigma_v = P_v/A_c")
    if _keeps_preload(sheet) and sheet.let(f"sigma_1 = {_tightening.initial(sheet)}/A_c") >= sheet["S_ut"]:
        raise SpecError(
            "the initial tension alone would break this bolt. Reduce it, or use a larger one.", about="size"
        )
    sheet.heading("Factor of safety")
    sheet.note(_line(sheet))
    name = "fos_actual" if "fos" in sheet else "fos"
    sheet.solve(_equation(sheet, limit, name), name)
    if name == "fos":
        materials.warn_below_one(sheet, name)
    else:
        sheet.check("fos_actual >= fos")


def _size_by_trial(sheet: Sheet, limit: str) -> None:
    high, low = (f"(P_1{_tightening.share(sheet, load)})" for load in ("P_2", "P_2_min"))
    area = _area(sheet, limit)

    def attempt(d: Quantity, core: Quantity) -> Trial:
        initial = _tightening.tension_by_rule(sheet, d)
        mean, variable = (sheet.compute(f"({high} {sign} {low})/2", P_1=initial) for sign in "+-")
        needed = sheet.compute(area, P_1=initial, P_m=mean, P_v=variable)
        provided = sheet.compute("pi/4*d_c^2", d_c=core)
        return _tightening.judged(sheet, (mean, variable, needed, provided), needed.number <= provided.number, initial)

    sheet.heading("Size of the bolt")
    sheet.note(
        f"{_line(sheet)} the core area required is `A_c = {area}`. "
        f"The initial tension, `{_tightening.rule(sheet)}*d`, depends on the size, which is therefore found by trial."
    )
    headings = ["`P_m` (N)", "`P_v` (N)", "`A_c` (mm²)", "Core area (mm²)"]
    smallest_size(sheet, headings, attempt, "Use more bolts, a stronger steel or a smaller `preload`.", "fos")


def _yielding(sheet: Sheet) -> None:
    """Soderberg's line rules out yielding, but Goodman's does not."""
    if _strength(sheet) == "S_ut" and "S_yt" in sheet:
        with sheet.unless_asked():
            sheet.heading("Check for yielding")
            sheet.let("sigma_max = P_bolt/(pi/4*d_c^2)")
            sheet.check("sigma_max <= S_yt", caution=True, if_not="The bolt would yield and lose its initial tension.")


def answers(sheet: Sheet) -> tuple[str, ...]:
    if "size" not in sheet.givens:
        return ("d_c", "size")
    return ("fos_actual",) if "fos_actual" in sheet else ("fos",)


def task(sheet: Sheet) -> str:
    if "size" not in sheet.givens:
        return "Select a standard size of bolt for infinite life."
    is_safe = " Is it safe?" if "fos_actual" in sheet else ""
    return f"The bolt size is {{{{ size }}}}. Find the factor of safety in fatigue.{is_safe}"
