"""The two kinds of fillet in a lap joint, and the joint in words."""

from __future__ import annotations

from dataclasses import dataclass

from workings.engine.sheet import Sheet
from workings.errors import SpecError
from workings.procedures import common
from workings.procedures.declaration import Wording, count
from workings.procedures.weld import _weld


@dataclass(frozen=True)
class Kind:
    """A kind of weld: the names of its count, its stress and its fatigue factor, and its row in the table."""

    count: str
    stress: str
    factor: str
    row: str
    place: str
    action: str


END = Kind(
    "transverse", "sigma_t", "K_end", "transverse fillet, toe", "end", "lies across the load and works in tension"
)
SIDE = Kind("parallel", "tau", "K_side", "parallel fillet, end", "side", "lies along the load and works in shear")
_NUMBERS = ("one", "two", "three", "four", "five", "six", "seven", "eight")
WELD_COUNT = count(0, len(_NUMBERS))
_IN_WORDS = {"static": "a static load", "fatigue": "a fatigue load", "both": "a static load, and for a fatigue load"}


def kinds_of(sheet: Sheet) -> list[Kind]:
    """The kinds of weld in the joint. `l` is the length of the last."""
    kinds = [kind for kind in (END, SIDE) if common.differs(sheet, kind.count, 0)]
    if not kinds:
        raise SpecError("the joint has no weld. Make `parallel` or `transverse` at least 1.", about="parallel")
    return kinds


def wording(sheet: Sheet) -> Wording:
    kinds, given = kinds_of(sheet), sheet.givens
    sizes = " and ".join(words for name, words in (("b", "{{ b }} wide"), ("t", "{{ t }} thick")) if name in given)
    welds = " and ".join(
        f"{_NUMBERS[int(sheet[kind.count]) - 1]} {kind.count} fillet weld{'s' * (sheet[kind.count] > 1)}"
        for kind in kinds
    )
    situation = f"A plate{f' {sizes}' * bool(sizes)} is lapped on another and joined to it by {welds}"
    situation += f"{_weld.size_in_words(sheet)}."
    which, under = f"each {kinds[-1].count} weld", _IN_WORDS[sheet.choice("loading")]
    if "l" in given:
        situation += f" The length of {which} is {{{{ l }}}}."
        task = f"Find the strength of the welds for {under}."
    else:
        situation += (
            " The plate carries a pull of {{ P }}." if "P" in given else " The joint is to be as strong as the plate."
        )
        task = f"Find the length of {which} for {under}."
    return Wording(situation, task, covers=("parallel", "transverse", "loading"))
