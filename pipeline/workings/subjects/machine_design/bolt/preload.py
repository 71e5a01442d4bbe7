"""Tightened bolts under an outside load, as on a cylinder's cover."""

from __future__ import annotations

from workings.authoring.plugin import (
    FORCE,
    LENGTH,
    NOT_NEGATIVE,
    STRESS,
    Choice,
    Number,
    Procedure,
    Quantity,
    Range,
    Row,
    Sheet,
    SpecError,
    Wording,
    count,
    number_in,
    table,
)

from ..shared import materials, threads
from . import _sizing

_NEWTONS_PER_MM = {"fluid-tight": 2840, "ordinary": 1420}
_GASKETS = {
    "metal-to-metal": "none, metal to metal",
    "hard-copper": "hard copper",
    "soft-copper": "soft copper",
    "soft-packing": "soft packing",
    "soft-packing-studs": "soft packing, with studs",
}
_TRIALS_SHOWN = 3


def preload(sheet: Sheet) -> None:
    _sizing.safe_stress(sheet, "sigma_t")
    share = _outside_load(sheet)
    if "size" in sheet.givens:
        sheet.heading("Diameters of the bolt")
        threads.look_up_size(sheet)
        _total_load(sheet, share)
        sheet.heading("Stress in the bolt")
        _sizing.stress_on_core(sheet, "P_bolt", "sigma_t")
    elif _rule(sheet):
        _size_by_trial(sheet, share)
        _total_load(sheet, share)
        sheet.heading("Check on the core")
        sheet.note("The area needed must not exceed that of the core.")
        sheet.let("A_c = P_bolt/sigma_t")
        sheet.check("A_c <= pi/4*d_c^2")
    else:
        _total_load(sheet, share)
        _sizing.finish(sheet, "P_bolt", "sigma_t")
    sheet.figure("bolted-cover" if "pressure" in sheet else "bolted-joint")


def _rule(sheet: Sheet) -> int | None:
    """The initial tension for each mm of diameter, unless it is given as a force."""
    tightness = sheet.value("preload")
    return _NEWTONS_PER_MM[tightness] if isinstance(tightness, str) else None


def _joint(sheet: Sheet) -> str:
    return "a fluid-tight" if sheet.choice("preload") == "fluid-tight" else "an ordinary"


def _outside_load(sheet: Sheet) -> str:
    """Return the term that the outside load adds to a bolt's tension, if it adds any."""
    if "pressure" in sheet or ("D" in sheet and "P" not in sheet):
        if "P" in sheet:
            raise SpecError("the load is given both as `P` and as a `pressure`. Leave one out.", about="P")
        sheet.require("pressure", "D")
        sheet.heading("Load on the cover")
        sheet.let("P = pi/4*D^2*pressure")
    if not sheet.differs("P", 0):
        sheet.keep("P_2", Quantity(0, FORCE))
        return ""
    sheet.heading("Outside load on each bolt")
    sheet.let("P_2 = P" if sheet["n"] == 1 else "P_2 = P/n")
    sheet.note("The bolt takes a share `K` of this. Any remainder only relieves the clamped parts.")
    if "K" not in sheet:
        if "gasket" not in sheet:
            raise SpecError("the share of the outside load that reaches a bolt is missing. Give `K`, or the `gasket`.")
        gaskets = table("gaskets")
        row = gaskets.row_for("gasket", sheet.choice("gasket"))
        sheet.look_up(gaskets, row, {"K": "K_high"}, "at the top of this joint's range, to be safe")
    return {0.0: "", 1.0: " + P_2"}.get(sheet["K"], " + K*P_2")


def _total_load(sheet: Sheet, share: str) -> None:
    sheet.heading("Total load on the bolt")
    if rule := _rule(sheet):
        sheet.note(f"In {_joint(sheet)} joint, the initial tension is about {rule} N for each mm of diameter.")
        sheet.let(f"P_1 = {rule}*d", "N", empirical={"d": "mm"})
    else:
        sheet.let("P_1 = preload")
    if not sheet.let(f"P_bolt = P_1{share}"):
        raise SpecError("the bolt has no load at all. Give a `preload`, or an outside load.", about="preload")


def _size_by_trial(sheet: Sheet, share: str) -> None:
    series = threads.threads(sheet)
    sheet.heading("Size of the bolt, by trial")
    sheet.note(
        f"The initial tension, `{_rule(sheet)}*d`, grows with the bolt. So try each size in turn, "
        "until the safe load on its core, `pi*d_c^2*sigma_t/4`, reaches its own load."
    )
    trials = []
    for d, row in series.sizes("d"):
        core, load, strength = _trial(sheet, row, share)
        holds = load.number <= strength.number
        trials.append((f"M{d:g}", core, load, strength, "holds" if holds else "too weak"))
        if holds:
            break
    else:
        raise SpecError(
            f"no bolt up to M{d:g} holds its load at a safe stress of {sheet.quantity('sigma_t')}: that size carries "
            f"{load} but is safe for {strength}. Use more bolts, a stronger steel or a smaller `preload`.",
            about="sigma_t",
        )
    shown = trials[-_TRIALS_SHOWN:]
    load_heading = f"Load `{_rule(sheet)}*d{share}` (N)"
    sheet.table(["Size", "`d_c` (mm)", load_heading, "Safe load on the core (N)", "Verdict"], shown, [len(shown) - 1])
    threads.take_thread(sheet, series, row)
    if {"d", "d_c"} & sheet.adoptions.keys():
        threads.size_for_core(sheet)
    else:
        threads.name_size(sheet)
        if "d" in sheet.overrides:
            threads.core_of_chosen(sheet)


def _trial(sheet: Sheet, row: Row, share: str) -> tuple[Quantity, Quantity, Quantity]:
    """A size's core, its load, and the load for which it is safe."""
    d, core = (Quantity(number_in(row, column), LENGTH) for column in ("d", "core"))
    if "core_ratio" in sheet:
        core = sheet.compute("core_ratio*d", d=d)
    tension = Quantity(d.number * _NEWTONS_PER_MM[sheet.choice("preload")], FORCE)
    return core, sheet.compute(f"P_1{share}", P_1=tension), sheet.compute("pi/4*d_c^2*sigma_t", d_c=core)


def _wording(sheet: Sheet) -> Wording:
    bolts = f"{sheet['n']:g} bolts" if sheet.differs("n", 1) else "one bolt"
    situation = f"Two parts are clamped by {bolts}, with no outside load."
    if "pressure" in sheet:
        situation = f"The cover of a cylinder of {{{{ D }}}} bore is held by {bolts} against {{{{ pressure }}}}."
    elif sheet.differs("P", 0):
        situation = f"Two parts, clamped by {bolts}, are pulled apart by {{{{ P }}}}."
    if _rule(sheet):
        situation += f" The bolts are tightened as for {_joint(sheet)} joint."
    elif "preload" in sheet.givens:
        situation += " Each bolt is tightened to {{ preload }}."
    return Wording(situation, _sizing.task(sheet, "each bolt"), covers=("n", "P", "preload"))


PROCEDURE = Procedure(
    name="bolt.preload",
    title="Tightened bolts under an outside load",
    method="A bolt carries its initial tension and the share `K` of its outside load. Where the initial tension is in "
    "proportion to the diameter, the size is the smallest that holds its own load. With `size`, it finds the stress.",
    source="Khurmi and Gupta, chapter 11",
    inputs=[
        Number("P", "Outside load", FORCE, 0, NOT_NEGATIVE, quiet=True),
        Number("pressure", "Pressure", STRESS, symbol="p", help="Acts on the bore `D`, in place of `P`."),
        Number("D", "Bore of the cylinder", LENGTH),
        Number("n", "Number of bolts", default=1, valid=count()),
        Number(
            "preload",
            "Tightening",
            FORCE,
            "fluid-tight",
            NOT_NEGATIVE,
            words=tuple(_NEWTONS_PER_MM),
            symbol="P_i",
            help="A force; or 2840 N (fluid-tight) or 1420 N (ordinary) for each mm of `d`.",
        ),
        Number("K", "Bolt's share of the load", valid=Range(0, 1)),
        Choice("gasket", "Gasket", _GASKETS, help="Settles `K`, if that is not given."),
        *materials.inputs("sigma_t"),
        *threads.INPUTS,
    ],
    retired=_sizing.RETIRED,
    results={
        "P_1": "Initial tension",
        "P_2": "Outside load on one bolt",
        "P_bolt": "Total load on one bolt",
        **_sizing.RESULTS,
    },
    main=lambda sheet: _sizing.answers(sheet, "P_bolt"),
    run=preload,
    wording=_wording,
    example="{D: 250 mm, pressure: 1.2 MPa, n: 8, gasket: hard-copper, sigma_t: 180 MPa}",
)
