"""The section of an eccentrically loaded member, and the formulas for its stresses."""

from __future__ import annotations

from dataclasses import dataclass

from workings.authoring.plugin import Sheet, SpecError, listed

_KINDS = {"round": ("d",), "rectangle": ("b", "h", "h_over_b"), "any": ("A", "I", "y_t", "y_c")}


@dataclass(frozen=True)
class Section:
    """Formulas for the direct stress, and for the bending stress on the stretched and the compressed side."""

    direct: str
    stretched: str
    compressed: str


ROUND = Section("4*P/(pi*d^2)", "32*M/(pi*d^3)", "32*M/(pi*d^3)")
RECTANGLE = Section("P/(b*h)", "6*M/(b*h^2)", "6*M/(b*h^2)")
IN_PROPORTION = Section("P/(h_over_b*b^2)", "6*M/(h_over_b^2*b^3)", "6*M/(h_over_b^2*b^3)")
ANY_SHAPE = Section("P/A", "M*y_t/I", "M*y_c/I")


def read(sheet: Sheet) -> tuple[Section, str | None]:
    """The section that the givens describe, and its size that is still to be found, if any."""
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
    if "rectangle" not in present:
        return ROUND, None if "d" in sheet else "d"
    if present["rectangle"] == ["h_over_b"]:
        return IN_PROPORTION, "b"
    if len(present["rectangle"]) == 1:
        return RECTANGLE, "h" if "b" in sheet else "b"
    if len(present["rectangle"]) == 3 and not sheet.holds("h = h_over_b*b"):
        raise SpecError("`h_over_b` does not agree with `b` and `h`. Leave one of the three out.", about="h_over_b")
    return RECTANGLE, None


def complete(sheet: Sheet, section: Section) -> Section:
    """Find the side of a rectangle that follows from its proportion."""
    if "h_over_b" not in sheet:
        return section
    if "h" not in sheet:
        sheet.heading("Depth of the section")
        sheet.let("h = h_over_b*b")
    elif "b" not in sheet:
        sheet.heading("Width of the section")
        sheet.let("b = h/h_over_b")
    return RECTANGLE
