"""Torque, bending and axial load, combined into equivalent moments."""

from __future__ import annotations

from workings.authoring.plugin import Sheet

from ..shared import shaft_sizes


def is_bent(sheet: Sheet) -> bool:
    return sheet.differs("M", 0) or sheet.differs("F", 0)


def axial_share(sheet: Sheet, times: str = "") -> str:
    """The formula for the moment that stresses the shaft as the axial load does, but for its factor of d."""
    return f"alpha*{_unsigned(sheet, 'F')}{times}{'*(1 + k^2)' if shaft_sizes.is_hollow(sheet) else ''}/8"


def _unsigned(sheet: Sheet, name: str) -> str:
    return name if sheet[name] > 0 else f"abs({name})"


def bending_formula(sheet: Sheet) -> str:
    """The formula for M′, the bending moment with its shock factor and the axial load's share."""
    terms = []
    if sheet.differs("M", 0):
        terms.append(("K_m*" if sheet.differs("K_m", 1) else "") + _unsigned(sheet, "M"))
    if sheet.differs("F", 0):
        terms.append("F_bending*d" if "F_bending" in sheet else axial_share(sheet, "*d"))
    return " + ".join(terms)


def twisting_formula(sheet: Sheet) -> str:
    return "K_t*T" if sheet.differs("K_t", 1) else "T"


def equivalent_torque(sheet: Sheet, bending: str) -> str:
    if "T" not in sheet:
        return bending
    return f"sqrt(({bending})^2 + ({twisting_formula(sheet)})^2)" if bending else twisting_formula(sheet)


def bending_at_known_size(sheet: Sheet) -> str:
    if not sheet.differs("F", 0):
        return bending_formula(sheet)
    sheet.heading("Bending moment with the axial load")
    if "F_bending" not in sheet:
        sheet.note("The axial stress adds to the bending stress.")
    sheet.let(f"M_combined = {bending_formula(sheet)}")
    return "M_combined"


def find_equivalents(sheet: Sheet, *, for_shear: bool, for_normal: bool) -> str:
    """Find T_e and M_e, showing those that are needed. Return the name under which later lines use T_e."""
    bending = bending_at_known_size(sheet)
    torque = equivalent_torque(sheet, bending)
    if torque == "T" and "T" not in sheet.givens:
        # The step before has just found it.
        sheet.keep("T_e", sheet.quantity("T"))
    elif torque == "T" and not sheet.is_fixed("T_e"):
        with sheet.unless_asked():
            sheet.heading("Equivalent twisting moment")
            sheet.note("The shaft carries no bending moment.")
            sheet.let("T_e = T")
    elif for_shear or "T" in sheet:
        sheet.heading("Equivalent twisting moment")
        if not (bending and "T" in sheet):
            sheet.note("The shaft carries no torque." if bending else "The shaft carries no bending moment.")
        sheet.let(f"T_e = {torque}")
        torque = "T_e"
    else:
        sheet.keep("T_e", sheet.compute(torque))
    if for_normal and bending:
        sheet.heading("Equivalent bending moment")
        if "T" not in sheet:
            sheet.note("The shaft carries no torque.")
        sheet.let(f"M_e = ({bending} + T_e)/2" if "T" in sheet else f"M_e = {bending}")
    else:
        sheet.keep("M_e", sheet.compute(f"({bending or 0} + T_e)/2"))
    return torque
