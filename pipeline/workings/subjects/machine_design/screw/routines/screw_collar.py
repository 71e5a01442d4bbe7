"""Find the friction radius `R` of a thrust collar, whose outer and inner diameters are named under `of`."""

from __future__ import annotations

from workings.authoring.plugin import Choice, Routine, Sheet, SpecError

_COLLAR = Choice(
    "collar", "Collar friction", options={"wear": "uniform wear", "pressure": "uniform pressure"}, default="wear"
)


def routine(outer: str = "D_o", inner: str = "D_i") -> Routine:
    def radius(sheet: Sheet) -> None:
        sheet.require(outer, inner)
        if sheet[inner] >= sheet[outer]:
            raise SpecError(f"the collar would have no face. `{inner}` must be less than `{outer}`.", about=inner)
        if sheet.choice("collar") == "wear":
            sheet.let(f"R = ({outer} + {inner})/4")
        else:
            sheet.let(f"R = ({outer}^3 - {inner}^3)/(3*({outer}^2 - {inner}^2))")

    return Routine(radius, [_COLLAR], {"R": "Friction radius of the collar"})
