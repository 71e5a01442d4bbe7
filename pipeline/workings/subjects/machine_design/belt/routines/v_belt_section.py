"""Take a V-belt's sizes for the `section` given, or choose one for the power where the belt is not described."""

from __future__ import annotations

from workings.authoring.plugin import Routine, Row, Sheet, SpecError, listed, table

_SIZES = {"w": "w", "h": "h", "d_min": "d_min"}


def _named(sheet: Sheet) -> Row:
    rows, typed = table("v-belts").rows, sheet.choice("section")
    for row in rows:
        if str(row["section"]).lower() == typed.lower():
            return row
    known = listed([str(row["section"]) for row in rows], "or")
    raise SpecError(
        f"the table has no V-belt of section `{typed}`. Give {known}, or else the area `A`.", about="section"
    )


def _covering(sheet: Sheet, power: str) -> Row:
    belts = table("v-belts")
    for _, row in belts.sizes("P_max"):
        most = belts.value(row, "P_max")
        if not isinstance(most, str) and sheet[power] <= most.working.number:
            return row
    raise SpecError(
        "the design power is beyond every section in the table. Check its unit, or give `section`.", about="power"
    )


def _section(sheet: Sheet) -> None:
    belts = table("v-belts")
    if "section" in sheet:
        with sheet.unless_asked():
            sheet.heading("Section of the belt")
            sheet.look_up(belts, _named(sheet), _SIZES, "for section {{ section }}")
    elif "power" in sheet and "A" not in sheet and "T_max" not in sheet:
        power = "power_design" if "power_design" in sheet else "power"
        sheet.heading("Section of the belt")
        sheet.look_up(belts, _covering(sheet, power), {"section": "section", **_SIZES}, f"for {{{{ {power} }}}}")


def routine() -> Routine:
    return Routine(_section, [])
