"""A plane stress and its principal stresses."""

from __future__ import annotations

from workings.authoring.plugin import ANY, STRESS, Formula, Input, Number, Sheet, SpecError, joined

from . import bar_stresses

INPUTS: tuple[Input, ...] = (
    Number("sigma_x", "Normal stress along x", STRESS, valid=ANY, required=True, help="Tension is positive."),
    Number("sigma_y", "Normal stress along y", STRESS, 0, ANY, quiet=True),
    Number("tau_xy", "Shear stress", STRESS, 0, ANY, quiet=True, help="Positive along +y on the face towards +x."),
)
RESULTS = {"sigma_1": "Major principal stress", "sigma_2": "Minor principal stress"}
FORMULA = Formula(
    "Principal stresses",
    r"$\sigma_{1,2} = \dfrac{\sigma_x + \sigma_y}{2} \pm "
    r"\sqrt{\left(\dfrac{\sigma_x - \sigma_y}{2}\right)^2 + \tau_{xy}^2}$",
)


def is_sheared(sheet: Sheet) -> bool:
    return sheet.differs("tau_xy", 0)


def _normals(sheet: Sheet, sign: int) -> str:
    """σx ± σy in a form that can be multiplied or divided; nothing where it comes to zero."""
    x, y = sheet["sigma_x"], sheet["sigma_y"]
    if x + sign * y == 0:
        return ""
    terms = bar_stresses.summed(["sigma_x" if x else "", f"{'-' if sign < 0 else ''}sigma_y" if y else ""])
    return f"({terms})"


def difference(sheet: Sheet) -> str:
    return _normals(sheet, -1)


def centre(sheet: Sheet) -> str:
    """The centre of Mohr's circle."""
    total = _normals(sheet, 1)
    return total and f"{total}/2"


def radius(sheet: Sheet) -> str:
    """The radius of Mohr's circle."""
    if not difference(sheet):
        return bar_stresses.magnitude(sheet, "tau_xy") if is_sheared(sheet) else ""
    return f"sqrt(({difference(sheet)}/2)^2 + tau_xy^2)" if is_sheared(sheet) else "(sigma_1 - sigma_2)/2"


def principal_stresses(sheet: Sheet) -> None:
    x, y = sheet["sigma_x"], sheet["sigma_y"]
    if not (x or y or is_sheared(sheet) or sheet.differs("sigma_z", 0)):
        raise SpecError("every stress is zero. Give `sigma_x`, `sigma_y` or `tau_xy` a value.", about="sigma_x")
    sheet.heading("Principal stresses")
    sheet.with_sense(*RESULTS)
    if is_sheared(sheet):
        sheet.let(f"sigma_1 = {bar_stresses.summed([centre(sheet), radius(sheet)])}")
        sheet.let(f"sigma_2 = {bar_stresses.summed([centre(sheet), f'-{radius(sheet)}'])}")
        return
    sheet.note("The faces carry no shear, so their normal stresses are the principal stresses.")
    for name, axis in zip(RESULTS, "xy" if x >= y else "yx", strict=True):
        normal = f"sigma_{axis}"
        bar_stresses.let_stress(sheet, name, normal if sheet[normal] else "", f"No stress acts along {axis}, so")


def in_words(sheet: Sheet) -> str:
    names = [name for name in ("sigma_x", "sigma_y", "sigma_z", "tau_xy") if name in sheet.givens]
    stresses = joined(f"`{name}` = {{{{ {name} }}}}" for name in names)
    verb = "stresses at a point in a machine part are" if len(names) > 1 else "only stress at a point is"
    return f"The {verb} {stresses}, tension being positive."
