"""The coils and lengths of a compression spring. `of` ends the names of one spring of a pair."""

from __future__ import annotations

from workings.authoring.plugin import LENGTH, NOT_NEGATIVE, Input, Number, Range, Sheet

INPUTS: tuple[Input, ...] = (
    Number("clash", "Clash allowance", default=0.15, valid=Range(0, 1), symbol="a", help="A share of the deflection."),
    Number("gap", "Gap between loaded coils", LENGTH, valid=NOT_NEGATIVE, symbol="g", help="Replaces `clash`."),
)
RESULTS = {
    "n": "Active coils",
    "n_t": "Total coils",
    "L_s": "Solid length",
    "L_f": "Free length",
    "k": "Spring rate",
    "delta_actual": "Real deflection",
}
SYMBOLS = {"delta_actual": "delta'"}

_INACTIVE = {
    "squared-ground": (" + 2", "Squared and ground ends add one inactive coil at each end."),
    "squared": (" + 2", "Squared ends add one inactive coil at each end."),
    "plain-ground": (" + 0.5", "Grinding plain ends makes half a coil inactive."),
    "plain": ("", "With plain ends every coil is active."),
}


def total_coils(sheet: Sheet, of: str = "") -> str:
    return f"n{of}{_INACTIVE[str(sheet.peek('ends'))][0]}"


def is_ground(sheet: Sheet) -> bool:
    return str(sheet.peek("ends")).endswith("ground")


def solid_length(sheet: Sheet, of: str = "") -> str:
    return f"n_t{of}*d{of}" if is_ground(sheet) else f"(n_t{of} + 1)*d{of}"


def find_solid_length(sheet: Sheet, of: str = "") -> None:
    unground = "" if is_ground(sheet) else " Ends that are not ground add one thickness of wire to the length."
    sheet.note(_INACTIVE[sheet.choice("ends")][1] + unground)
    sheet.let(f"n_t{of} = {total_coils(sheet, of)}")
    sheet.let(f"L_s{of} = {solid_length(sheet, of)}")


def with_clash(sheet: Sheet, deflection: str, share: str = "clash") -> str:
    """A deflection with its allowance against the coils' clashing."""
    return f"(1 + {share})*{deflection}" if sheet.differs("clash", 0) else deflection


def has_room(sheet: Sheet, room: str, needed: str, if_not: str) -> bool:
    """A trial with no allowance for rounding: the free length jumps at this limit, so a near miss must count."""
    is_near_miss = sheet.holds(f"{room} < {needed}") and sheet.holds(f"{room} >= {needed}")
    sign = ">" if is_near_miss else ">="
    return sheet.check(f"{room} {sign} {needed}", trial=True, if_not=if_not)


def find_free_length(sheet: Sheet, asked: str, of: str = "") -> None:
    """`asked` names the deflection asked for at full load. With whole coils the real one, W/k, is larger."""
    solid, real = f"L_s{of}", "delta_actual"
    if "gap" in sheet:
        gaps = f" + (n_t{of} - 1)*gap" if sheet.differs("gap", 0) else ""
        sheet.note(f"At full load {'a gap `gap` is left between each pair of coils' if gaps else 'the coils touch'}.")
        sheet.let(f"L_f = {solid}{gaps} + W{of}/k{of}")
        return
    spare = sheet.differs("clash", 0)
    if spare:
        sheet.note("A share `clash` of the deflection is added, so that the coils do not clash at full load.")
    sheet.let(f"L_f = {solid} + {with_clash(sheet, asked)}")
    sheet.note(f"With whole coils the spring really deflects by `{real}`.")
    sheet.let(f"{real} = W{of}/k{of}")
    margin = ", with a third of the allowance to spare" if spare else ""
    sheet.note(f"It can close by `{with_clash(sheet, asked)}` before it is solid. That must cover `{real}`{margin}.")
    again = "The free length is worked again from the real deflection."
    if not has_room(sheet, with_clash(sheet, asked), with_clash(sheet, real, "clash/3"), again):
        sheet.let(f"L_f = {solid} + {with_clash(sheet, real)}", again=True)
