"""The coils and lengths of a compression spring. `of` ends the names of one spring of a pair."""

from __future__ import annotations

from workings.authoring.plugin import LENGTH, NOT_NEGATIVE, Formula, Input, Number, Range, Sheet

INPUTS: tuple[Input, ...] = (
    Number("clash", "Clash allowance", default=0.15, valid=Range(0, 1), fixed=True, help="A share of the deflection."),
    Number("gap", "Gap between coils", LENGTH, valid=NOT_NEGATIVE, symbol="g", help="At full load. Replaces `clash`."),
)
RESULTS = {
    "n": "Active coils",
    "n_t": "Total coils",
    "L_s": "Solid length",
    "L_f": "Free length",
    "k": "Stiffness",
    "delta_actual": "Actual deflection",
}
SYMBOLS = {"delta_actual": "delta'"}
FORMULAS = (
    Formula("Total coils and solid length", "n_t = n + 2; L_s = n_t*d", "for squared and ground ends"),
    Formula("Free length and pitch", "L_f = L_s + delta + 0.15*delta; p = L_f/(n_t - 1)", symbols={"p": "Pitch"}),
)

_INACTIVE = {
    "squared-ground": (" + 2", "For squared and ground ends,"),
    "squared": (" + 2", "For squared ends,"),
    "plain-ground": (" + 0.5", "For plain ground ends,"),
    "plain": ("", "For plain ends,"),
}


def total_coils(sheet: Sheet, of: str = "") -> str:
    return f"n{of}{_INACTIVE[str(sheet.peek('ends'))][0]}"


def is_ground(sheet: Sheet) -> bool:
    return str(sheet.peek("ends")).endswith("ground")


def solid_length(sheet: Sheet, of: str = "") -> str:
    return f"n_t{of}*d{of}" if is_ground(sheet) else f"(n_t{of} + 1)*d{of}"


def find_solid_length(sheet: Sheet, of: str = "", *, explain: bool = True, again: bool = False) -> None:
    if explain:
        sheet.note(_INACTIVE[sheet.choice("ends")][1])
    sheet.let(f"n_t{of} = {total_coils(sheet, of)}", again=again)
    sheet.let(f"L_s{of} = {solid_length(sheet, of)}", again=again)


def with_clash(sheet: Sheet, deflection: str, share: str = "clash") -> str:
    """A deflection with its allowance against the coils' clashing."""
    return f"{deflection} + {share}*{deflection}" if sheet.differs("clash", 0) else deflection


def free_length(sheet: Sheet, asked: str, of: str = "") -> tuple[str, str]:
    """The formula for the free length, and the name of the deflection that it allows for.

    That is the deflection `asked` for, as in the textbooks, unless whole coils deflect so much more that under a
    third of the clash allowance would be left.
    """
    actual = f"W{of}/k{of}"
    with sheet.unless_asked():
        if "gap" not in sheet:
            sheet.note("With a whole number of coils, the spring deflects more than was specified.")
        sheet.give_way("delta_actual")
        sheet.let(f"delta_actual = {actual}", again=True)
    if "gap" in sheet:
        gaps = f" + (n_t{of} - 1)*gap" if sheet.differs("gap", 0) else ""
        return f"L_s{of} + {actual}{gaps}", ""
    is_short = sheet.holds(f"{with_clash(sheet, asked)} < {with_clash(sheet, 'delta_actual', 'clash/3')}")
    deflection = "delta_actual" if is_short else asked
    return f"L_s{of} + {with_clash(sheet, deflection)}", deflection


def check_room(sheet: Sheet, deflection: str) -> None:
    """Whether a given free length lets the spring reach its load."""
    sheet.check(
        f"L_s + {deflection} <= L_f",
        caution=True,
        verdict=("the coils do not touch", "the coils close solid"),
        if_not="The spring needs a greater free length.",
    )
