"""A lap joint: its two kinds of fillet, the limits that its plate sets, and the joint in words."""

from __future__ import annotations

from dataclasses import dataclass

from workings.authoring.plugin import Sheet, SpecError, Wording, count

from . import _weld


@dataclass(frozen=True)
class Kind:
    """A kind of weld: the names of its count, its stress and its fatigue factor, and its row in the table."""

    count: str
    stress: str
    factor: str
    row: str
    action: str


END = Kind("transverse", "sigma_t", "K_end", "transverse fillet, toe", "tension")
SIDE = Kind("parallel", "tau", "K_side", "parallel fillet, end", "shear")
_NUMBERS = ("one", "two", "three", "four", "five", "six", "seven", "eight")
WELD_COUNT = count(0, len(_NUMBERS))
_LOAD = " The plate carries a tensile load of {{ P }}."
_IN_WORDS = {"static": "a static load", "fatigue": "a fatigue load", "both": "a static load, and for a fatigue load"}


def kinds_of(sheet: Sheet) -> list[Kind]:
    """The kinds of weld in the joint. `l` is the length of the last."""
    kinds = [kind for kind in (END, SIDE) if sheet.differs(kind.count, 0)]
    if not kinds:
        raise SpecError("the joint has no weld. Make `parallel` or `transverse` at least 1.", about="parallel")
    return kinds


def finds_leg(sheet: Sheet) -> bool:
    """Whether the load and the length are both given, and nothing settles the leg."""
    return "P_applied" in sheet and not {"s", "t"} & sheet.givens


def finds_stress(sheet: Sheet) -> bool:
    """Whether the stress in the joint's one kind of weld is the unknown."""
    return any(_weld.is_induced(sheet, kind.stress) for kind in (END, SIDE))


def check_plate(sheet: Sheet, kinds: list[Kind]) -> None:
    """What the method takes for granted, printed only where it is untrue."""
    cautions = {}
    if "t" in sheet:
        cautions["s <= t"] = "The size of a fillet weld should not exceed the thickness of the plate."
    if "b" in sheet and END in kinds:
        for length in ("l", "l_fatigue") if kinds == [END] else ("l_1",):
            if length in sheet:
                cautions[f"{length} <= b"] = "The weld is longer than the plate is wide. Add parallel welds."
    if all(name in sheet for name in ("b", "t", "sigma_t")) and not _weld.is_induced(sheet, "sigma_t"):
        load = "P_fatigue" if "l" in sheet.givens and sheet.choice("loading") == "fatigue" else "P"
        load = "P_applied" if "P_applied" in sheet else load
        cautions[f"{load} <= b*t*sigma_t"] = "The plate itself is overstressed, and should be wider or thicker."
    untrue = {comparison: remark for comparison, remark in cautions.items() if not sheet.holds(comparison)}
    if untrue:
        sheet.heading("Check on the plate")
    for comparison, remark in untrue.items():
        sheet.check(comparison, caution=True, if_not=remark)


def wording(sheet: Sheet) -> Wording:
    kinds, given = kinds_of(sheet), sheet.givens
    sizes = " and ".join(words for name, words in (("b", "{{ b }} wide"), ("t", "{{ t }} thick")) if name in given)
    welds = " and ".join(
        f"{_NUMBERS[int(sheet[kind.count]) - 1]} {kind.count} fillet weld{'s' if sheet[kind.count] > 1 else ''}"
        for kind in kinds
    )
    situation = f"A plate{f' {sizes}' if sizes else ''} is lapped on another and joined to it by {welds}"
    situation += f"{_weld.size_in_words(sheet)}."
    which, under = f"each {kinds[-1].count} weld", _IN_WORDS[sheet.choice("loading")]
    if "l" in given:
        situation += f" The length of {which} is {{{{ l }}}}."
        task = f"Find the {'size' if finds_leg(sheet) else 'strength'} of the welds for {under}."
        if "P_applied" in given:
            situation += _LOAD
            if finds_stress(sheet):
                task = f"Find the stress induced in the welds{_weld.and_factor_of_safety(sheet)}"
            elif not finds_leg(sheet):
                task += " Is the joint safe?"
    else:
        situation += _LOAD if "P" in given else " The joint is to be as strong as the plate."
        task = f"Find the length of {which} for {under}."
    return Wording(situation, task, covers=("parallel", "transverse", "loading"))
