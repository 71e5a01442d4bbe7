"""Find `A`, `R_o`, `R` and `R_n` for a curved beam whose section is made up of rectangles."""

from __future__ import annotations

from workings.authoring.plugin import LENGTH, ListOf, Number, Quantity, Routine, Sheet

_MOST, _FIGURES = 6, 7
_STRIP = ListOf("strips", "Strip", Number("strips", "Width or depth", LENGTH, bare=True), 2, 2, is_coordinates=True)
_STRIPS = ListOf(
    "strips",
    "Rectangles (width, depth)",
    _STRIP,
    most=_MOST,
    symbol="",
    help="Each is `[b, h]`, from the inside outwards. The two webs of a box are one strip.",
)
_MEANINGS = {"b": "Width", "h": "Depth", "R": "Outer radius", "A": "Area"}


def routine() -> Routine:
    numbered = {
        f"{name}_{n}": f"{words} of rectangle {n}" for name, words in _MEANINGS.items() for n in range(1, _MOST + 1)
    }
    return Routine(_properties, [_STRIPS], numbered)


def _properties(sheet: Sheet) -> None:
    sheet.require("strips")
    strips = sheet.rows("strips")
    radii = ["R_i", *(f"R_{n}" for n in range(1, len(strips))), "R_o"]
    spans = [(n, radii[n - 1], radii[n]) for n in range(1, len(radii))]
    sheet.note("The rectangles are numbered from the inside.")
    with sheet.figures(_FIGURES):
        for (n, inner, outer), (width, depth) in zip(spans, strips, strict=True):
            sheet.keep(f"b_{n}", Quantity(width, LENGTH))
            sheet.keep(f"h_{n}", Quantity(depth, LENGTH))
            sheet.let(f"{outer} = {inner} + h_{n}")
        for n, _, _ in spans:
            sheet.let(f"A_{n} = b_{n}*h_{n}")
        sheet.let("A = " + " + ".join(f"A_{n}" for n, _, _ in spans))
        moments = " + ".join(f"A_{n}*({inner} + h_{n}/2)" for n, inner, _ in spans)
        sheet.let(f"R = ({moments})/A")
        sheet.heading("Neutral axis")
        logarithms = " + ".join(f"b_{n}*ln({outer}/{inner})" for n, inner, outer in spans)
        sheet.let(f"R_n = A/({logarithms})")
