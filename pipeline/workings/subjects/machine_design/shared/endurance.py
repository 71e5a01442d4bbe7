"""The endurance limit of a part: the factors that reduce a specimen's limit, and the effect of a notch."""

from __future__ import annotations

import math
from collections.abc import Mapping

from workings.authoring.plugin import (
    EFFICIENCY,
    PERCENTAGE,
    STRESS,
    Choice,
    Formula,
    Input,
    Number,
    Quantity,
    Range,
    Sheet,
    SpecError,
    joined,
    number_in,
    table,
)

from . import bar_stresses, materials

REDUCTION = Range(0, 1.5, low_allowed=False)
FINISHES = {name: name for name in ("ground", "machined", "cold-drawn", "hot-rolled", "forged")}
S_E = Number("S_e", "Endurance limit", STRESS, help="Of a polished specimen in bending. Half of `S_ut`, unless given.")
K_F = Number("K_f", "Fatigue stress concentration factor", default=1, valid=Range(1), quiet=True)
K_T = Number(
    "K_t",
    "Theoretical stress concentration factor",
    default=1,
    valid=Range(1),
    quiet=True,
    help="Gives `K_f`, with `q`.",
)
Q = Number("q", "Notch sensitivity", valid=Range(0, 1))
INPUTS: tuple[Input, ...] = (
    materials.S_UT,
    S_E,
    Number(
        "endurance_ratio", "Endurance limit to ultimate strength", default=0.5, valid=Range(0, 1, False), fixed=True
    ),
    K_F,
    K_T,
    Q,
    Number("K_sur", "Surface finish factor", default=1, valid=REDUCTION, quiet=True),
    Choice("finish", "Surface finish", FINISHES, help="Gives `K_sur`, with `S_ut`."),
    Number("K_sz", "Size factor", default=1, valid=REDUCTION, quiet=True, words=("table",), help="`table` needs `d`."),
    Number("K_load", "Load factor", default=1, valid=REDUCTION, quiet=True),
    Number("K_rel", "Reliability factor", default=1, valid=REDUCTION, quiet=True),
    Number("reliability", "Reliability", PERCENTAGE, valid=EFFICIENCY, symbol="R", help="Gives `K_rel`."),
)
RESULTS = {
    "S_e": "Endurance limit",
    "a_sur": "Surface finish constant",
    "b_sur": "Surface finish exponent",
    "K_sur": "Surface finish factor",
    "K_sz": "Size factor",
    "K_rel": "Reliability factor",
    "K_f": K_F.meaning,
}
SYMBOLS = {"S_e_part": "S_e'", "a_sur": "a_s", "b_sur": "b_s"}
PART = {"S_e_part": "Corrected endurance limit"}
LIMIT_FORMULA = Formula(
    "Corrected endurance limit", "S_e_part = K_load*K_sur*K_sz*K_rel*S_e", "`S_e = 0.5*S_ut` for steel", PART
)
NOTCH_FORMULA = Formula("Fatigue stress concentration factor", "K_f = 1 + q*(K_t - 1)")


def notch_factor(sheet: Sheet, name: str = "K_f") -> None:
    """Find the fatigue stress concentration factor from `K_t` and `q`, under its own heading, unless it is given."""
    if "q" not in sheet or name in sheet:
        return
    if "K_t" not in sheet:
        raise SpecError(f"the notch sensitivity `q` needs `K_t`. Give that, or give `{name}` in its place.", about="q")
    sheet.heading(K_F.meaning)
    sheet.let(f"{name} = 1 + q*(K_t - 1)")


def limit(sheet: Sheet, *, diameter: str = "d") -> str:
    """Find the part's limit, and return its name: `S_e_part`, or `S_e` where no factor reduces it."""
    return limits(sheet, {"S_e_part": "K_load"}, diameter=diameter)["S_e_part"]


def limits(sheet: Sheet, load_factors: Mapping[str, str], *, diameter: str = "d") -> dict[str, str]:
    """As `limit`, for several kinds of load, given as {the limit's name: its load factor}."""
    found = {}
    with sheet.section(f"Endurance limit{'s' if len(load_factors) > 1 else ''}"):
        specimen_limit(sheet)
        factors(sheet, diameter=diameter)
        for name, load_factor in load_factors.items():
            product = reduction(sheet, load_factor)
            if product:
                sheet.let(f"{name} = {product}S_e")
            found[name] = name if product else "S_e"
    return found


def specimen_limit(sheet: Sheet) -> None:
    if "S_e" not in sheet:
        if "S_ut" not in sheet:
            raise SpecError("the endurance limit is missing. Give `S_e`, or `S_ut` to estimate it from.")
        sheet.let("S_e = endurance_ratio*S_ut")
    if "S_ut" in sheet and sheet["S_e"] > sheet["S_ut"]:
        raise SpecError("the endurance limit `S_e` cannot exceed the ultimate `S_ut`. Check both.", about="S_e")


def factors(sheet: Sheet, *, diameter: str = "d") -> None:
    """Take from the tables those of `K_sur`, `K_sz` and `K_rel` that the problem describes but does not give."""
    if "finish" in sheet and "K_sur" not in sheet:
        _surface_factor(sheet)
    if sheet.peek("K_sz") == "table":
        _size_factor(sheet, diameter)
    if "reliability" in sheet and "K_rel" not in sheet:
        _reliability_factor(sheet)


def reduction(sheet: Sheet, load_factor: str = "K_load") -> str:
    """The factors that are not 1, each with its `*`, to go before `S_e`. Call `factors` first."""
    return "".join(bar_stresses.factor(sheet, name) for name in (load_factor, "K_sur", "K_sz", "K_rel"))


def _surface_factor(sheet: Sheet) -> None:
    if "S_ut" not in sheet:
        raise SpecError("the factor for a `finish` depends on `S_ut`. Give that, or give `K_sur`.", about="finish")
    constants, finish = table("surface-factors"), sheet.choice("finish")
    row = next((row for row in constants.rows if row["finish"] == finish), None)
    if row is None:
        raise SpecError(f"the table of surface factors has no row for `{finish}`. Give `K_sur`.", about="finish")
    sheet.look_up(constants, row, {"a_sur": "a_s", "b_sur": "b_s"}, f"for a {finish} surface")
    if sheet.let("K_sur = a_sur*S_ut^b_sur", "", empirical={"S_ut": "MPa"}) > 1:
        sheet.state("K_sur", Quantity(1), "The factor cannot exceed that of a polished specimen, so", again=True)


def _size_factor(sheet: Sheet, diameter: str) -> None:
    if diameter not in sheet:
        raise SpecError(
            "`K_sz: table` needs the diameter to be given. Give `K_sz` as a number: 0.85 suits 7.5 to 50 mm.",
            about="K_sz",
        )
    sizes = table("size-factors")
    fitting = (row for row in sizes.rows if row["up_to"] is None or sheet[diameter] <= number_in(row, "up_to"))
    row = next(fitting, None)
    if row is None:
        raise SpecError("the diameter is beyond the table of size factors. Give `K_sz` as a number.", about="K_sz")
    sheet.withdraw("K_sz")
    sheet.describe("K_sz:table", "tabulated")
    sheet.look_up(sizes, row, {"K_sz": "K_sz"}, f"for a diameter of {{{{ {diameter} }}}}", again=True)


def _reliability_factor(sheet: Sheet) -> None:
    known, percent = table("reliability-factors"), 100 * sheet["reliability"]
    row = next((row for row in known.rows if math.isclose(number_in(row, "reliability"), percent)), None)
    if row is None:
        listing = joined(f"{number_in(row, 'reliability'):g}" for row in known.rows)
        raise SpecError(
            f"the table has factors for a reliability of {listing} % only. Give one of those, or give `K_rel`.",
            about="reliability",
        )
    sheet.look_up(known, row, {"K_rel": "K_rel"}, "for a reliability of {{ reliability }}")
