"""The notched plates and shafts: their sizes, their nominal stress and their words."""

from __future__ import annotations

import math
from dataclasses import dataclass

from workings.authoring.plugin import Sheet, SpecError

from ..shared import bar_stresses


@dataclass(frozen=True)
class Shape:
    """`net_width` is a plate's, and is empty for a shaft. `meanings` are those of the sizes that this shape has."""

    words: str
    notch: str
    drawing: str
    meanings: dict[str, str]
    net_width: str = ""

    @property
    def size(self) -> str:
        """The size that a permissible stress can find."""
        return "t" if self.net_width else "d"

    def nominal_stress(self, load: str) -> str:
        return f"P/({self.net_width}*t)" if self.net_width else bar_stresses.round_bar_stress({load: load}, load)


SHAPES = {
    "plate-hole": Shape("plate with a hole", "hole", "plate-with-hole", {"d": "Hole diameter"}, "(b - d)"),
    "plate-fillet": Shape("stepped plate", "fillet", "notched-plate", {"b": "Larger width", "d": "Smaller width"}, "d"),
    "plate-notch": Shape("notched plate", "notch", "notched-plate", {"r": "Notch radius"}, "(b - 2*r)"),
    "shoulder": Shape("stepped shaft", "fillet", "shaft-shoulder", {"d": "Smaller diameter"}),
    "groove": Shape(
        "grooved shaft",
        "groove",
        "shaft-groove",
        {"D": "Shaft diameter", "d": "Diameter at the groove", "r": "Groove radius"},
    ),
}


def require_sound(sheet: Sheet) -> None:
    """Refuse sizes that do not make the shape."""
    shape = sheet.choice("shape")
    if shape == "plate-hole":
        sheet.require("b", "d")
        if sheet["d"] >= sheet["b"]:
            raise SpecError("the hole is as wide as the plate, or wider. Make `d` less than `b`.", about="d")
    elif shape == "plate-fillet":
        sheet.require("d")
        if "b" in sheet and sheet["d"] >= sheet["b"]:
            raise SpecError("the plate narrows from `b` to `d`. Make `d` less than `b`.", about="d")
    elif shape == "plate-notch":
        sheet.require("b", "r")
        if 2 * sheet["r"] >= sheet["b"]:
            raise SpecError("the two notches cut through the plate. Make `r` less than half of `b`.", about="r")
    elif "d" in sheet and "D" in sheet and sheet["d"] >= sheet["D"]:
        raise SpecError(f"`D` must exceed `d`, which is {sheet.quantity('d')}, to make a {shape}.", about="D")


def diameter_at_groove(sheet: Sheet) -> None:
    if "D" not in sheet or "r" not in sheet:
        return
    if 2 * sheet["r"] >= sheet["D"]:
        raise SpecError("the groove cuts through the shaft. Make `r` less than half of `D`.", about="r")
    if "d" not in sheet:
        sheet.heading("Diameter at the groove")
        sheet.let("d = D - 2*r")
    elif sheet["d"] > sheet["D"] - 2 * sheet["r"] and not math.isclose(sheet["d"], sheet["D"] - 2 * sheet["r"]):
        sheet.warn("the groove is shallower than its radius `r`. Check `d`, or leave it out to take `D - 2*r`.")


def in_words(sheet: Sheet) -> str:
    """The part and those of its sizes that are given, as the subject of a sentence."""

    def given(**phrases: str) -> str:
        return "".join(words for name, words in phrases.items() if name in sheet.givens)

    thick = given(t=" and {{ t }} thick")
    fillet = given(r=" with a fillet of {{ r }} radius")
    return {
        "plate-hole": f"A plate {{{{ b }}}} wide{thick} has a central hole of {{{{ d }}}} diameter.",
        "plate-fillet": f"A plate{given(t=' {{ t }} thick')} is stepped down{given(b=' from {{ b }}')} to a width of "
        f"{{{{ d }}}}{fillet}.",
        "plate-notch": f"A plate {{{{ b }}}} wide{thick} has a semicircular notch of {{{{ r }}}} radius in each edge.",
        "shoulder": f"A shaft is stepped down{given(D=' from {{ D }} diameter', d=' to {{ d }} diameter')}{fillet}.",
        "groove": f"A shaft{given(D=' of {{ D }} diameter')} has a groove"
        f"{given(r=' of {{ r }} radius', d=', at which its diameter is {{ d }}')}.",
    }[sheet.choice("shape")]
