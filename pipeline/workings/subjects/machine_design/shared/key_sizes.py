"""The width and thickness of a sunk key."""

from __future__ import annotations

from workings.authoring.plugin import LENGTH, Choice, Input, Number, Sheet, SpecError, number_in, table

from . import phrases
from .enlarging import proportion, say_for_now

_SECTIONS = {
    "rectangular": "rectangular",
    "square": "square",
    "iso": "ISO parallel key",
    "khurmi": "Khurmi and Gupta's table",
}
_CHOSEN = {
    "rectangular": " Use a rectangular key of the usual proportions.",
    "square": " Use a square key.",
    "iso": " Use an ISO parallel key.",
    "khurmi": " Take the key's section from Khurmi and Gupta's table.",
}
RESULTS = {"w": "Key width", "t": "Key thickness"}


def inputs(default_section: str) -> tuple[Input, ...]:
    return (
        Number("w", "Key width", LENGTH),
        Number("t", "Key thickness", LENGTH),
        Choice("section", "Key section", _SECTIONS, default_section, help="Settles `w` and `t`, if not given."),
    )


def choose(sheet: Sheet) -> None:
    absent = [name for name in ("w", "t") if name not in sheet]
    if absent:
        sheet.heading("Section of the key")
        section = sheet.choice("section")
        if section in ("iso", "khurmi"):
            _look_up(sheet, f"keys-{section}", absent)
        elif section == "square":
            _square(sheet)
        elif stock := _stock_section(sheet, {"w": sheet["d"] / 4, "t": sheet["d"] / 6}):
            sheet.note("Take the usual proportions of a rectangular key, and raise them to a standard section.")
            _raise_to(sheet, stock, w="d/4", t="d/6")
        else:
            sheet.note("Take the usual proportions of a rectangular key.")
            proportion(sheet, "w = d/4")
            proportion(sheet, "t = d/6")
    for name in ("w", "t"):
        if sheet[name] >= sheet["d"]:
            raise SpecError(
                f"a key with `{name}` = {sheet.quantity(name)} cannot be sunk in a shaft of {sheet.quantity('d')}. "
                "A key is usually about d/4 wide and d/6 thick.",
                about=name,
            )


def _stock_section(sheet: Sheet, needed: dict[str, float]) -> dict[str, float] | None:
    """Under `sizes: standard`, the smallest standard key of these sizes, unless the problem settles the rounding."""
    is_settled = "round_to" in sheet or sheet.differs("round_to", 1) or sheet.is_fixed("w") or sheet.is_fixed("t")
    if is_settled or not sheet.conventions.standard_sizes:
        return None
    sections = ({size: number_in(row, size) for size in ("w", "t")} for row in table("keys-iso").rows)
    return next((one for one in sections if all(one[size] >= needed[size] for size in needed)), None)


def _raise_to(sheet: Sheet, stock: dict[str, float], **formulas: str) -> None:
    for size, formula in formulas.items():
        sheet.let(f"{size} = {formula}")
        sheet.adopt(size, at_least=stock[size])


def _square(sheet: Sheet) -> None:
    if stock := _stock_section(sheet, {"w": sheet["d"] / 4}):
        sheet.note("Take the usual proportions of a square key, and raise them to a standard width.")
        _raise_to(sheet, dict.fromkeys(("w", "t"), stock["w"]), w="d/4", t="d/4")
        return
    first, second = ("t", "w") if sheet.is_fixed("t") and not sheet.is_fixed("w") else ("w", "t")
    sheet.note("A square key has `w = t`." if first in sheet else "Take the usual proportions of a square key.")
    proportion(sheet, f"{first} = d/4")
    if sheet.is_fixed(first) and not sheet.is_fixed(second):
        # Rounding the second side would leave the key out of square.
        sheet.let(f"{second} = {first}")
    else:
        proportion(sheet, f"{second} = d/4")


def described(sheet: Sheet, **more: str) -> str:
    """What a self-worded question says of the section. `more` adds other sizes."""
    chosen = _CHOSEN[sheet.choice("section")] if "section" in phrases.stated(sheet) else ""
    return chosen + phrases.sentence(sheet, "The key is", {"w": "{{ w }} wide", "t": "{{ t }} thick"} | more)


def _look_up(sheet: Sheet, name: str, wanted: list[str]) -> None:
    keys = table(name)
    row = next((row for limit, row in keys.sizes("shaft_up_to") if sheet["d"] <= limit), None)
    least = keys.sizes("shaft_over")[0][0] if "shaft_over" in keys.columns else 0
    if row is None or sheet["d"] < least:
        most = keys.sizes("shaft_up_to")[-1][0]
        raise SpecError(
            f'the table "{keys.title}" covers shafts from {least:g} to {most:g} mm, but `d` is {sheet.quantity("d")}. '
            "Give `w` and `t`, or use `section: rectangular`.",
            about="d",
        )
    sheet.look_up(keys, row, {size: size for size in wanted}, "for a shaft of {{ d }}")
    for size in wanted:
        if size in sheet.adoptions:
            say_for_now(sheet, size)
