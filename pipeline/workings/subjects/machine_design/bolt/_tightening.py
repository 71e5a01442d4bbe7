"""The loads in a tightened joint: the initial tension, the bolt's share of the external load, and separation."""

from __future__ import annotations

from collections.abc import Sequence

from workings.authoring.plugin import (
    FORCE,
    LENGTH,
    NOT_NEGATIVE,
    STRESS,
    Choice,
    Input,
    Number,
    Quantity,
    Range,
    Sheet,
    SpecError,
    count,
    table,
)

from ._trials import Trial

_NEWTONS_PER_MM = {"fluid-tight": 2840, "ordinary": 1420}
_GASKETS = {
    "metal-to-metal": "none, metal to metal",
    "hard-copper": "hard copper",
    "soft-copper": "soft copper",
    "soft-packing": "soft packing",
    "soft-packing-studs": "soft packing, with studs",
}
INPUTS: tuple[Input, ...] = (
    Number("P", "External load", FORCE, 0, NOT_NEGATIVE, quiet=True),
    Number("pressure", "Pressure", STRESS, symbol="p", help="Acts on the bore `D`, in place of `P`."),
    Number("D", "Bore of the cylinder", LENGTH),
    Number("n", "Number of bolts", default=1, valid=count(), quiet=True),
    Number(
        "preload",
        "Initial tension",
        FORCE,
        "fluid-tight",
        NOT_NEGATIVE,
        words=tuple(_NEWTONS_PER_MM),
        symbol="P_1",
        help="A force; or 2840 N (fluid-tight) or 1420 N (ordinary) for each mm of `d`.",
    ),
    Number(
        "preload_ratio",
        "Preload ratio",
        fixed=True,
        inherited=False,
        help="Initial tension over a bolt's external load, in place of `preload`.",
    ),
    Number("K", "Stiffness factor", valid=Range(0, 1), help="The bolt's share of the external load."),
    Number(
        "stiffness_ratio",
        "Stiffness ratio",
        valid=NOT_NEGATIVE,
        symbol="$k_c/k_b$",
        inherited=False,
        help="Of the clamped parts to the bolt, in place of `K`.",
    ),
    Choice("gasket", "Gasket", _GASKETS, help="Settles `K`, if neither that nor `stiffness_ratio` is given."),
)


def rule(sheet: Sheet) -> int | None:
    """The initial tension for each mm of diameter, unless it is given as a force or a ratio."""
    if "preload_ratio" in sheet:
        return None
    tightness = sheet.value("preload")
    return _NEWTONS_PER_MM[tightness] if isinstance(tightness, str) else None


def initial(sheet: Sheet) -> str:
    """The name of the initial tension in formulas. One that is given prints as `P_1` already."""
    is_given = "preload_ratio" not in sheet and not rule(sheet)
    return "preload" if is_given and "P_1" not in sheet.overrides else "P_1"


def joint(sheet: Sheet) -> str:
    return "a fluid-tight" if sheet.choice("preload") == "fluid-tight" else "an ordinary"


def require_no_rivals(sheet: Sheet) -> None:
    for first, second in (("preload", "preload_ratio"), ("K", "stiffness_ratio"), ("P", "P_max")):
        if sheet.is_stated(first) and sheet.is_stated(second):
            raise SpecError(f"`{second}` takes the place of `{first}`. Leave one out.", about=second)


def external_load(sheet: Sheet) -> None:
    """Find `P_2`, the external load on one bolt, and `K`."""
    load = "P_max" if "P_max" in sheet else "P"
    on_cover = "pressure" in sheet or ("D" in sheet and load not in sheet)
    if not (on_cover or sheet.differs(load, 0)):
        sheet.keep("P_2", Quantity(0, FORCE))
        return
    sheet.heading("External load on each bolt" if sheet.differs("n", 1) else "External load on the bolt")
    if on_cover:
        if load in sheet:
            raise SpecError(f"the load is given both as `{load}` and as a `pressure`. Leave one out.", about=load)
        sheet.require("pressure", "D")
        sheet.let("P = pi/4*D^2*pressure")
    sheet.let(f"P_2 = {per_bolt(sheet, load)}")
    if not knows_share(sheet):
        raise SpecError(
            "the bolt's share of the external load is missing. Give `K`, or the `gasket`, or `stiffness_ratio`."
        )
    _stiffness_factor(sheet)


def per_bolt(sheet: Sheet, load: str) -> str:
    if sheet.differs("n", 1):
        return f"{load}/n"
    sheet.keep("n", Quantity(1))
    return load


def knows_share(sheet: Sheet) -> bool:
    return any(name in sheet for name in ("K", "stiffness_ratio", "gasket"))


def _stiffness_factor(sheet: Sheet) -> None:
    if "stiffness_ratio" in sheet and not sheet.is_stated("K"):
        sheet.note("The bolt and the clamped parts share the external load in the ratio of their stiffnesses.")
        sheet.let("K = 1/(1 + stiffness_ratio)", again=True)
    elif "K" not in sheet:
        gaskets = table("gaskets")
        row = gaskets.row_for("gasket", sheet.choice("gasket"))
        sheet.look_up(gaskets, row, {"K": "K_high"}, "using the higher value for this joint")


def share(sheet: Sheet, load: str = "P_2") -> str:
    """The term that an external load adds to a bolt's tension, if it adds any."""
    if not sheet[load]:
        return ""
    return {0.0: "", 1.0: f" + {load}"}.get(sheet["K"], f" + K*{load}")


def tension_by_rule(sheet: Sheet, d: Quantity) -> Quantity:
    return Quantity(d.number * _NEWTONS_PER_MM[sheet.choice("preload")], FORCE)


def resultant_load(sheet: Sheet, title: str = "Resultant load on the bolt") -> None:
    """Find `P_1` and `P_bolt`."""
    sheet.heading(title)
    _initial_tension(sheet)
    sheet.let(f"P_bolt = {initial(sheet)}{share(sheet)}")
    if not sheet["P_bolt"]:
        raise SpecError("the bolt has no load at all. Give a `preload`, or an external load.", about="preload")


def _initial_tension(sheet: Sheet) -> None:
    if newtons := rule(sheet):
        sheet.note(f"The initial tension for {joint(sheet)} joint is")
        sheet.let(f"P_1 = {newtons}*d", "N", empirical={"d": "mm"})
    elif "preload_ratio" in sheet:
        if not sheet["P_2"]:
            raise SpecError("`preload_ratio` needs an external load. Give `P`, or a `pressure`.", about="preload_ratio")
        sheet.let("P_1 = preload_ratio*P_2")
    else:
        with sheet.unless_asked():
            sheet.state("P_1", sheet.quantity("preload"), "The initial tension is")


def judged(sheet: Sheet, cells: Sequence[Quantity], is_strong: bool, tension: Quantity) -> Trial:
    """Under `revise`, a size is also passed over if its initial tension would let the joint open."""
    if is_strong and sheet.conventions.revise and sheet["P_2"] and not sheet.holds("(1 - K)*P_2 <= P_1", P_1=tension):
        return Trial(cells, False, "joint opens")
    return Trial(cells, is_strong)


def separation(sheet: Sheet) -> None:
    """The external load at which the parts lose contact. With `K` = 1 they never do."""
    if not knows_share(sheet):
        return
    with sheet.unless_asked(), sheet.section("Separation of the joint"):
        if not sheet["P_2"]:
            _stiffness_factor(sheet)
        if sheet["K"] == 1:
            return
        sheet.note("The joint opens when the compression left in the parts, `P_1 - (1 - K)*P_2`, falls to zero.")
        sheet.give_way("P_separation")
        sheet.let(f"P_separation = {initial(sheet)}/(1 - K)")
        if sheet["P_2"]:
            sheet.check(
                "P_2 <= P_separation",
                verdict=("the joint stays closed", "the joint opens"),
                caution=True,
                if_not="The bolt then carries the whole external load. Increase the initial tension.",
            )
