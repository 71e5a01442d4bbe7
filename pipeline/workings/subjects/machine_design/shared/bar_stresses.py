"""What the stress, failure and fatigue procedures share: a round bar's stresses, and formulas built from terms."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from contextlib import AbstractContextManager, nullcontext

from workings.authoring import plugin
from workings.authoring.plugin import STRESS, Number, Quantity, Sheet, SpecError, joined

from . import materials

NO_STRESS = Quantity(0, STRESS)
# P is the axial load here, so power needs another symbol.
POWER = Number("power", "Power", plugin.POWER, symbol="H")
_ROUND_BAR = {"P": "4*{}/(pi*d^2)", "V": "4*{}/(pi*d^2)", "M": "32*{}/(pi*d^3)", "T": "16*{}/(pi*d^3)"}
_LOAD_WORDS = {
    "P": "an axial load of {{ P }}",
    "V": "a shear force of {{ V }}",
    "M": "a bending moment of {{ M }}",
    "T": "a torque of {{ T }}",
    "T_rated": "a torque of {{ T }}",
    "power": "the torque of {{ power }} at {{ speed }}",
}


def round_bar_stress(loads: Mapping[str, str], kinds: str) -> str:
    """The stress from those `kinds` of load (P, V, M, T) that are present. `loads` has each one's formula."""
    return summed(_ROUND_BAR[kind].format(loads[kind]) for kind in kinds if kind in loads)


def summed(terms: Iterable[str]) -> str:
    """A sum that leaves out its empty terms."""
    return " + ".join(filter(None, terms)).replace("+ -", "- ")


def magnitude(sheet: Sheet, name: str) -> str:
    return f"abs({name})" if sheet[name] < 0 else name


def factor(sheet: Sheet, name: str) -> str:
    """`name*`, to go before a term, or nothing where the factor is 1."""
    return f"{name}*" if sheet.differs(name, 1) else ""


def let_stress(sheet: Sheet, name: str, formula: str, why_none: str) -> None:
    """Work a stress out, or say why it is zero if its formula has no terms left."""
    if formula:
        sheet.let(f"{name} = {formula}")
    else:
        sheet.state(name, NO_STRESS, why_none)


def unless_asked_if(sheet: Sheet, is_recheck: bool) -> AbstractContextManager[None]:
    """Steps that are the answer in one mode, and only check a size just found in another."""
    return sheet.unless_asked() if is_recheck else nullcontext()


def find(sheet: Sheet, equation: str, unknown: str, unit: str | None = None) -> None:
    """Work an equation out if its unknown stands alone on the left, and otherwise solve it."""
    if equation.startswith(f"{unknown} ="):
        sheet.let(equation, unit)
    else:
        sheet.solve(equation, unknown, unit)


def unknown_among(sheet: Sheet, load: str, stress: str, size: str) -> str:
    """Which of the three to find. With load and size given, a permissible stress from a strength is a limit."""
    was_given = stress in sheet
    materials.permissible_stresses(sheet, wanted=[stress])
    if not was_given and all(name in sheet for name in (load, stress, size)):
        return f"{stress}_actual"
    return sheet.one_missing(load, stress, size)


def look_up_strengths(sheet: Sheet) -> None:
    """Take the strengths of `material` from the tables, under a heading of their own."""
    with sheet.section("Strength of the material"):
        materials.look_up_material(sheet)
    if "S_yt" in sheet and "S_ut" in sheet and sheet["S_yt"] > sheet["S_ut"]:
        raise SpecError("the yield strength `S_yt` cannot exceed the ultimate `S_ut`. Swap them.", about="S_yt")


def require_brittle(sheet: Sheet) -> None:
    """A part with no yield strength is taken as brittle, which a steel of the tables is not."""
    if materials.is_steel_of_the_table(sheet):
        raise SpecError("the table has no yield strength for this steel. Give `S_yt`.", about="material")


def loads_in_words(sheet: Sheet) -> str:
    return joined(words for name, words in _LOAD_WORDS.items() if name in sheet.givens)
