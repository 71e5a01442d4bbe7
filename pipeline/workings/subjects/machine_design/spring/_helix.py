"""What all helical springs share: the index, the stress, the wire and the stiffness.

`of` ends the names of one spring of a pair, as "_1" does in d_1.
"""

from __future__ import annotations

from workings.authoring.plugin import (
    FORCE,
    LENGTH,
    MOMENT,
    STRESS,
    Choice,
    Formula,
    Input,
    Number,
    Range,
    Sheet,
    SpecError,
    listed,
    table,
)

from ..shared import sizing

LOAD = Number("W", "Axial load", FORCE, required=True)
INDEX = Number("C", "Spring index", valid=Range(1, low_allowed=False), help="D/d, usually 4 to 12.")
MEAN_DIAMETER = Number("D", "Mean coil diameter", LENGTH)
OUTSIDE_DIAMETER = Number("D_o", "Outside diameter", LENGTH)
ENERGY = Number("U", "Energy stored", MOMENT, inherited=False)
RIGIDITY = Number("G", "Modulus of rigidity", STRESS, required=True)
COILS = Range(0, 500, low_allowed=False)
_ENDS = {"squared-ground": "squared and ground", "squared": "squared", "plain-ground": "ground", "plain": "plain"}
FACTOR = Choice("factor", "Stress factor", {"wahl": "Wahl's", "shear": "direct shear only", "none": "none"}, "wahl")
WIRE = Choice("wire", "Wire sizes", {"swg": "Standard Wire Gauge", "whole-mm": "whole millimetres"}, "swg", quiet=True)
ENDS = Choice("ends", "Ends", _ENDS, "squared-ground")
SECTION = Choice(
    "section",
    "Wire section",
    {"round": "round", "square": "square"},
    "round",
    quiet=True,
    inherited=False,
    help="`d` is the side of a square wire.",
)
OPTIONS: tuple[Input, ...] = (FACTOR, WIRE, ENDS, sizing.ROUND_TO)
RESULTS = {
    "C": "Spring index",
    "K": "Stress factor",
    "d": "Wire diameter",
    "gauge": "Gauge number",
    "D": "Mean coil diameter",
    "D_o": "Outside diameter",
}
SYMBOLS = {"gauge": "SWG", "tau_actual": "tau_induced"}
FORMULAS = (
    Formula("Spring index", "C = D/d"),
    Formula("Wahl's factor", "K = (4*C - 1)/(4*C - 4) + 0.615/C"),
    Formula("Shear stress in the wire", "tau = 8*K*W*C/(pi*d^2)", symbols={"tau": "Shear stress"}),
    Formula("Deflection", "delta = 8*W*C^3*n/(G*d)"),
    Formula("Stiffness", "k = W/delta; k = G*d/(8*C^3*n)"),
    Formula("Energy stored", "U = W*delta/2"),
)

FACTORS = {"wahl": "(4*{C} - 1)/(4*{C} - 4) + 0.615/{C}", "shear": "1 + 0.5/{C}"}
_REASONS = {
    "shear": "The curvature of the wire is neglected.",
    "none": "Direct shear and the curvature of the wire are neglected.",
}


def one_given(sheet: Sheet, what: str, *names: str) -> str:
    """The one name, of several that each settle `what`, that the spec gives."""
    given = [name for name in names if name in sheet]
    if not given:
        raise SpecError(f"{what} is missing. Give {listed(names, 'or')}.")
    if len(given) > 1:
        raise SpecError(f"{listed(given)} each settle {what}. Give only one of them.", about=given[-1])
    return given[0]


def require_bore(sheet: Sheet, of: str = "", about: str | None = None) -> None:
    if sheet[f"D{of}"] <= sheet[f"d{of}"]:
        raise SpecError(
            f"wire of {sheet.quantity(f'd{of}')} cannot be wound to a mean diameter of {sheet.quantity(f'D{of}')}: "
            "the coil would have no bore. The mean diameter is usually 4 to 12 times the wire's.",
            about=about or f"D{of}",
        )


def index(sheet: Sheet, of: str = "") -> None:
    require_bore(sheet, of)
    if sheet.let(f"C{of} = D{of}/d{of}") <= 1:
        raise SpecError("the coil has almost no bore. Make its diameter 4 to 12 times the wire's.", about=f"D{of}")


def stress_factor(sheet: Sheet, of: str = "", *, explain: bool = True) -> None:
    factor = sheet.choice("factor")
    if explain and factor in _REASONS:
        sheet.note(_REASONS[factor])
    if factor in FACTORS:
        sheet.let(f"K{of} = {FACTORS[factor].format(C=f'C{of}')}")
    else:
        sheet.keep(f"K{of}", sheet.compute("1"))


def factor_name(sheet: Sheet) -> str:
    """What the stress factor is called, in a heading."""
    return "Wahl's factor" if sheet.peek("factor") == "wahl" else "Stress factor"


def is_square(sheet: Sheet) -> bool:
    return sheet.peek("section") == "square"


def name_the_wire(sheet: Sheet) -> None:
    if is_square(sheet):
        sheet.describe("d", "Side of the wire")


def _own(sheet: Sheet, name: str, of: str) -> str:
    """Two springs that are designed together share one index and one stress factor."""
    return name + of if name + of in sheet else name


def stress(sheet: Sheet, load: str = "W", of: str = "") -> str:
    """The formula for the maximum shear stress in the wire."""
    factor = f"{_own(sheet, 'K', of)}*" if sheet.choice("factor") != "none" else ""
    product = f"{factor}{load}*{_own(sheet, 'C', of)}"
    return f"2.4*{product}/d{of}^2" if is_square(sheet) else f"8*{product}/(pi*d{of}^2)"


def _flexibility(sheet: Sheet) -> str:
    return "5.568" if is_square(sheet) else "8"


def deflection(sheet: Sheet, of: str = "", *, load: str = "W", coils: bool = True) -> str:
    """Of the whole spring, or with no `coils`, of one turn."""
    turns = f"*n{of}" if coils else ""
    return f"{_flexibility(sheet)}*{load}{of}*{_own(sheet, 'C', of)}^3{turns}/(G*d{of})"


def stiffness(sheet: Sheet, of: str = "", *, again: bool = False) -> None:
    sheet.let(f"k{of} = G*d{of}/({_flexibility(sheet)}*{_own(sheet, 'C', of)}^3*n{of})", again=again)


def load_range(sheet: Sheet) -> str:
    """The rise of load that causes `delta`."""
    if not sheet.differs("W_min", 0):
        return "W"
    if "W" in sheet and sheet["W_min"] >= sheet["W"]:
        raise SpecError(
            f"the minimum load `W_min` = {sheet.quantity('W_min')} must be less than the full load "
            f"`W` = {sheet.quantity('W')}. Check which is which.",
            about="W_min",
        )
    return "(W - W_min)"


def adopt_wire(sheet: Sheet, of: str = "") -> None:
    """`wire` names the sizes in which the wire is made, so `sizes: standard` has nothing to add."""
    if sheet.choice("wire") == "swg":
        sheet.adopt(f"d{of}", table=table("swg"), column="d", also={f"gauge{of}": "gauge"})
    else:
        sheet.adopt(f"d{of}", to=sheet.quantity("round_to"))


def other_wires(sheet: Sheet) -> dict[str, str]:
    """Unless the question names the sizes, a student's data book may list others."""
    found = [name for name in ("d", "d_1", "d_2") if name in sheet and not sheet.is_fixed(name)]
    words = "The next size in any standard table of wires, with the results that follow"
    return {} if "wire" in sheet.givens else dict.fromkeys(found[:1], words)


def remark_on_index(sheet: Sheet) -> None:
    if sheet["C"] < 4:
        sheet.note("A spring with an index below 4 is difficult to coil.")
    elif sheet["C"] > 12:
        sheet.note("A spring with an index above 12 buckles and tangles easily.")
