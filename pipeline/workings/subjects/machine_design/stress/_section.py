"""The section of an eccentrically loaded member, and the formulas for its stresses."""

from __future__ import annotations

from dataclasses import dataclass

from workings.authoring.plugin import Sheet, SpecError, listed, plain

_KINDS = {"round": ("d",), "rectangle": ("b", "h", "h_over_b"), "any": ("A", "I", "y_t", "y_c")}
_OF_I = ("t", "b_over_t", "h_over_t")


@dataclass(frozen=True)
class Section:
    """Formulas for the direct stress, and for the bending stress on the tension and the compression side."""

    direct: str
    stretched: str
    compressed: str


ROUND = Section("4*P/(pi*d^2)", "32*M/(pi*d^3)", "32*M/(pi*d^3)")
RECTANGLE = Section("P/(b*h)", "6*M/(b*h^2)", "6*M/(b*h^2)")
IN_PROPORTION = Section("P/(h_over_b*b^2)", "6*M/(h_over_b^2*b^3)", "6*M/(h_over_b^2*b^3)")
ANY_SHAPE = Section("P/A", "M*y_t/I", "M*y_c/I")
I_SECTION = Section("P/A", "M/Z", "M/Z")


def read(sheet: Sheet) -> tuple[Section, str | None]:
    """The section that the givens describe, and its size that is still to be found, if any."""
    named = sheet.choice("section") if "section" in sheet else ""
    if named == "I" or (not named and sheet.givens.intersection(_OF_I)):
        return _read_i_section(sheet)
    if named:
        _refuse_others(sheet, _KINDS[named], f"`section: {named}`")
    present = {kind: given for kind, names in _KINDS.items() if (given := [n for n in names if n in sheet.givens])}
    if len(present) > 1:
        firsts = [names[0] for names in present.values()]
        raise SpecError(
            f"{listed(firsts)} belong to different sections. Give `d`; or `b` and `h`; or `A`, `I`, `y_t` and `y_c`.",
            about=firsts[-1],
        )
    if "any" in present:
        sheet.require(*_KINDS["any"])
        if not sheet.holds("I <= A*y_t*y_c"):
            sheet.warn("no real section has `I` greater than A × y_t × y_c. Check them, and their units.")
        return ANY_SHAPE, None
    if named == "rectangle" and not present:
        raise SpecError("a rectangle needs `b`, `h` or `h_over_b`. Give one of them.", about="section")
    if "rectangle" not in present:
        return ROUND, None if "d" in sheet else "d"
    if present["rectangle"] == ["h_over_b"]:
        return IN_PROPORTION, "b"
    if len(present["rectangle"]) == 1:
        return RECTANGLE, "h" if "b" in sheet else "b"
    if len(present["rectangle"]) == 3 and not sheet.holds("h = h_over_b*b"):
        raise SpecError("`h_over_b` does not agree with `b` and `h`. Leave one of the three out.", about="h_over_b")
    return RECTANGLE, None


def _refuse_others(sheet: Sheet, own: tuple[str, ...], section: str) -> None:
    for name in (*_OF_I, *(name for names in _KINDS.values() for name in names)):
        if name in sheet.givens and name not in own:
            raise SpecError(f"`{name}` is no size of {section}. Take it out.", about=name)


def _read_i_section(sheet: Sheet) -> tuple[Section, str | None]:
    _refuse_others(sheet, (*_OF_I, "b", "h"), "an I-section")
    sheet.describe("b", "Flange width")
    for side, minimum in (("b", 1), ("h", 2)):
        ratio = f"{side}_over_t"
        if side not in sheet:
            sheet.require(ratio)
        elif ratio in sheet or "t" not in sheet:
            raise SpecError(f"give either `{ratio}`, or `{side}` with `t`. Take `{side}` out.", about=side)
        elif sheet[side] <= minimum * sheet["t"]:
            raise SpecError(f"in an I-section `{side}` must be more than {minimum} × `t`. Check them.", about=side)
    if "t" in sheet:
        return I_SECTION, None
    b, h = (plain(sheet[name]) for name in _OF_I[1:])
    web, inside = (plain(sheet.compute(formula).number) for formula in ("h_over_t - 2", "b_over_t - 1"))
    area = plain(sheet.compute(f"2*{b} + {web}").number)
    inertia = plain(sheet.compute(f"({b}*{h}^3 - {inside}*{web}^3)/12").number)
    modulus = plain(sheet.compute(f"2*{inertia}/{h}").number)
    sheet.heading("Properties of the section")
    sheet.note(
        f"With `b = {b}*t` and `h = {h}*t`: `A = 2*b*t + (h - 2*t)*t` = `{area}*t^2`; "
        f"`I = (b*h^3 - (b - t)*(h - 2*t)^3)/12` = `{inertia}*t^4`; and `Z = 2*I/h` = `{modulus}*t^3`."
    )
    return Section(f"P/({area}*t^2)", *[f"M/({modulus}*t^3)"] * 2), "t"


def properties(sheet: Sheet) -> None:
    """An I-section's area and modulus, which the other sections' formulas have written in."""
    if "t" in sheet:
        sheet.heading("Area and section modulus")
        sheet.let("A = 2*b*t + (h - 2*t)*t")
        sheet.let("I = (b*h^3 - (b - t)*(h - 2*t)^3)/12")
        sheet.let("Z = 2*I/h")


def complete(sheet: Sheet, section: Section) -> Section:
    """Find the sides that follow from their proportions."""
    if "t" in sheet:
        with sheet.section("Width and depth"):
            for side in "bh":
                if side not in sheet:
                    sheet.let(f"{side} = {side}_over_t*t")
        return I_SECTION
    if "h_over_b" not in sheet:
        return section
    if "h" not in sheet:
        sheet.heading("Depth of the section")
        sheet.let("h = h_over_b*b")
    elif "b" not in sheet:
        sheet.heading("Width of the section")
        sheet.let("b = h/h_over_b")
    return RECTANGLE
