"""Tightened bolts under an external load, as on a cylinder's cover."""

from __future__ import annotations

from contextlib import nullcontext

from workings.authoring.plugin import Formula, Procedure, Quantity, Sheet, SpecError, Wording

from ..shared import materials, threads
from . import _fatigue, _sizing, _tightening
from ._trials import Trial, smallest_size


def preload(sheet: Sheet) -> None:
    _tightening.require_no_rivals(sheet)
    if _fatigue.is_asked(sheet):
        _fatigue.work(sheet)
    elif _needs_no_stress(sheet):
        _loads_alone(sheet)
        return
    else:
        _steady(sheet)
    _tightening.separation(sheet)
    sheet.figure("bolted-cover" if "pressure" in sheet else "bolted-joint")


def _needs_no_stress(sheet: Sheet) -> bool:
    """With nothing said of the bolt's size or strength, only the loads can be meant."""
    about_the_bolt = {"size", "sigma_t", "fos", "S_yt", "S_ut"} & sheet.givens
    is_known = "preload_ratio" in sheet or isinstance(sheet.peek("preload"), Quantity)
    return is_known and _tightening.knows_share(sheet) and not about_the_bolt


def _loads_alone(sheet: Sheet) -> None:
    _tightening.external_load(sheet)
    with nullcontext() if sheet["P_2"] else sheet.unless_asked():
        _tightening.resultant_load(sheet)
    _tightening.separation(sheet)
    if not (sheet["P_2"] or "P_separation" in sheet):
        raise SpecError("with `K` = 1 the parts are never relieved, so the joint does not open. Check `K`.", about="K")
    sheet.figure("joint-diagram" if 0 < sheet["K"] < 1 and sheet["P_1"] else "bolted-joint")


def _steady(sheet: Sheet) -> None:
    _sizing.permissible_stress(sheet, "sigma_t")
    _tightening.external_load(sheet)
    if "size" in sheet.givens:
        sheet.heading("Diameters of the bolt")
        threads.look_up_size(sheet)
        _tightening.resultant_load(sheet)
        sheet.heading("Stress in the bolt")
        _sizing.stress_on_core(sheet, "P_bolt", "sigma_t")
    elif _tightening.rule(sheet):
        _size_by_trial(sheet)
        _tightening.resultant_load(sheet)
        with sheet.unless_asked():
            sheet.heading("Check on the core area")
            sheet.let("A_c = P_bolt/sigma_t")
            sheet.check("A_c <= pi/4*d_c^2")
    else:
        _tightening.resultant_load(sheet)
        _sizing.finish(sheet, "P_bolt", "sigma_t")


def _size_by_trial(sheet: Sheet) -> None:
    share = _tightening.share(sheet)

    def attempt(d: Quantity, core: Quantity) -> Trial:
        initial = _tightening.tension_by_rule(sheet, d)
        load, strength = sheet.compute(f"P_1{share}", P_1=initial), sheet.compute("pi/4*d_c^2*sigma_t", d_c=core)
        return _tightening.judged(sheet, (load, strength), load.number <= strength.number, initial)

    sheet.heading("Size of the bolt")
    sheet.note("The initial tension depends on `d`, so the size is found by trial.")
    headings = [f"Load `{_tightening.rule(sheet)}*d{share}` (N)", "Strength `(pi/4)*d_c^2*sigma_t` (N)"]
    smallest_size(sheet, headings, attempt, "Use more bolts, a stronger steel or a smaller `preload`.", "sigma_t")


def _answers(sheet: Sheet) -> tuple[str, ...]:
    if "P_m" in sheet:
        return _fatigue.answers(sheet)
    if "d_c" not in sheet:
        return ("P_bolt", "P_separation") if sheet["P_2"] else ("P_separation",)
    return _sizing.answers(sheet, "P_bolt")


def _wording(sheet: Sheet) -> Wording:
    bolts = f"{sheet['n']:g} bolts" if sheet.differs("n", 1) else "a bolt"
    each = "each bolt" if sheet.differs("n", 1) else "the bolt"
    minimum = "{{ P_min }}" if "P_min" in sheet.givens else "zero"
    situation = f"Two parts are clamped by {bolts}."
    if "pressure" in sheet:
        situation = (
            f"The cover of a cylinder of {{{{ D }}}} bore is held by {bolts} against a pressure of {{{{ pressure }}}}."
        )
        if "P_m" in sheet:
            situation += f" The load on the cover varies from {minimum} to its maximum."
    elif "P_m" in sheet:
        maximum = "{{ P_max }}" if "P_max" in sheet else "{{ P }}"
        situation = f"Two parts, clamped by {bolts}, carry an external load that varies from {minimum} to {maximum}."
    elif sheet.differs("P", 0):
        situation = f"Two parts, clamped by {bolts}, carry an external tensile load of {{{{ P }}}}."
    if _tightening.rule(sheet):
        situation += f" The initial tension is that for {_tightening.joint(sheet)} joint."
    elif "preload_ratio" in sheet:
        load = "maximum external load" if "P_m" in sheet else "external load"
        situation += f" The initial tension in {each} is {{{{ preload_ratio }}}} times its {load}."
    else:
        situation += f" The initial tension in {each} is {{{{ preload }}}}."
    if sheet.is_stated("stiffness_ratio"):
        situation += " The stiffness of the clamped parts is {{ stiffness_ratio }} times that of the bolt."
    return Wording(situation, _task(sheet, each), covers=("n", "P", "preload"))


def _task(sheet: Sheet, each: str) -> str:
    if "P_m" in sheet:
        return _fatigue.task(sheet)
    if "d_c" in sheet:
        return _sizing.task(sheet, each)
    asked = {"P_bolt": f"the resultant load on {each}", "P_separation": "the load per bolt at which the joint opens"}
    return f"Find {' and '.join(asked[name] for name in _answers(sheet) if name in sheet)}."


PROCEDURE = Procedure(
    name="bolt.preload",
    title="Tightened bolts under an external load",
    method="A bolt carries its initial tension and the share `K` of its external load. Where the initial tension is in "
    "proportion to the diameter, the size is the smallest that carries its own load. With `size`, it finds the stress. "
    "The load at which the joint opens needs no stress. With `S_e`, `P_min`, `P_max` or `criterion` the load "
    "fluctuates, and one of `size` and `fos` is found.",
    source="Khurmi and Gupta, chapter 11",
    inputs=[*_tightening.INPUTS, *materials.inputs("sigma_t"), *threads.INPUTS, *_fatigue.INPUTS],
    retired=_sizing.RETIRED,
    results={
        "P_1": "Initial tension",
        "P_2": "External load on a bolt",
        "P_bolt": "Resultant load on a bolt",
        "P_separation": "Load per bolt to open the joint",
        **_sizing.RESULTS,
        **_fatigue.RESULTS,
    },
    main=_answers,
    run=preload,
    wording=_wording,
    example="{D: 250 mm, pressure: 1.2 MPa, n: 8, gasket: hard-copper, sigma_t: 180 MPa}",
    expect={"P_2": "7363 N", "P_bolt": "88882 N", "size": "M30"},
    weights={
        **_sizing.WEIGHTS,
        **_fatigue.WEIGHTS,
        **{
            "d": 0,
            "fos": 2,
            "P": 1,
            "P_2": 0.5,
            "K": 0.5,
            "P_1": 1,
            "P_bolt": 1.5,
            "table:d": 2.5,
            "P_separation": 1.5,
        },
    },
    also_accept=_sizing.also_accept,
    symbols={**_sizing.SYMBOLS, **_fatigue.SYMBOLS, "P_separation": r"$P_{\mathrm{sep}}$"},
    formulas=(
        threads.CORE_FORMULA,
        Formula(
            "Initial tension", "P_1 = 2840*d", "in N, with `d` in mm; half of this unless the joint is fluid-tight"
        ),
        Formula(
            "Resultant load on a bolt",
            "P_bolt = P_1 + K*P_2; K = k_b/(k_b + k_c)",
            symbols={"k_b": "Stiffness of the bolt", "k_c": "Stiffness of the clamped parts"},
        ),
        Formula("Separation of the joint", "P_separation = P_1/(1 - K)"),
        _fatigue.FORMULA,
    ),
)
