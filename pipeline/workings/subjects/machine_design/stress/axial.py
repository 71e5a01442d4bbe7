"""A round or flat bar in tension: its load, stress or size, and its extension."""

from __future__ import annotations

from workings.authoring.plugin import FORCE, LENGTH, STRESS, Number, Procedure, Sheet, SpecError, Wording, joined

from ..shared import bar_stresses, materials, sizing

_SIZES = {"d": "diameter", "t": "thickness", "b": "width"}


def axial(sheet: Sheet) -> None:
    size = _size_name(sheet)
    area = "pi/4*d^2" if size == "d" else "b*t"
    unknown = bar_stresses.unknown_among(sheet, "P", "sigma_t", size)
    if unknown == size:
        sheet.heading(f"{_SIZES[size].capitalize()} of the bar")
        sheet.note("The load is spread evenly over the section, which works at the safe stress.")
        sheet.solve(f"P = {area}*sigma_t", size, "mm")
        sizing.say(sheet, size)
    sheet.heading("Stress in the adopted section" if unknown == size else "Area of the section")
    sheet.let(f"A = {area}")
    if unknown == "P":
        sheet.heading("Safe load")
        sheet.let("P = A*sigma_t")
    elif unknown == "sigma_t":
        sheet.heading("Tensile stress")
        sheet.describe("sigma_t", "Tensile stress")
        sheet.let("sigma_t = P/A")
    else:
        sheet.let("sigma_t_actual = P/A")
        sheet.check("sigma_t_actual <= sigma_t")
    if "E" in sheet:
        _stretch(sheet)
    sheet.figure("axial-bar")


def _size_name(sheet: Sheet) -> str:
    if "b" not in sheet and "t" not in sheet:
        return "d"
    if "d" in sheet:
        raise SpecError("the bar is either round or flat. Give `d`, or `b` and `t`, but not both.", about="d")
    return "t" if "b" in sheet else "b"


def _stretch(sheet: Sheet) -> None:
    sheet.heading("Strain and extension" if "l" in sheet else "Strain")
    sheet.note("By Hooke's law, the strain is the stress divided by the modulus of elasticity.")
    if sheet.let(f"epsilon = {'sigma_t_actual' if 'sigma_t_actual' in sheet else 'sigma_t'}/E") >= 1:
        raise SpecError("`E` is no more than the stress in the bar. Check its unit: steel has 200 GPa.", about="E")
    if "l" in sheet:
        sheet.let("delta = epsilon*l")


def _main(sheet: Sheet) -> tuple[str, ...]:
    found = [name for name in ("P", *_SIZES) if name in sheet and name not in sheet.givens]
    stress = "sigma_t_actual" if "sigma_t_actual" in sheet else "sigma_t"
    return (*(found or [stress]), "delta" if "delta" in sheet else "epsilon")


def _wording(sheet: Sheet) -> Wording:
    sizes = {"d": "{{ d }} in diameter", "b": "{{ b }} wide", "t": "{{ t }} thick", "l": "{{ l }} long"}
    stated = joined(words for name, words in sizes.items() if name in sheet.givens)
    bar = f"A {'round' if 'd' in sheet else 'flat'} bar{f', {stated},' if stated else ''}"
    asked = {name: f"a suitable {words}" for name, words in _SIZES.items()} | {"P": "the safe load"}
    first, stretch = _main(sheet)
    more = {"delta": ", and the extension", "epsilon": ", and the strain"}[stretch] if stretch in sheet else ""
    duty = "carries a pull of {{ P }}" if "P" in sheet.givens else "works in tension"
    return Wording(f"{bar} {duty}.", f"Find {asked.get(first, 'the stress')}{more}.")


PROCEDURE = Procedure(
    name="stress.axial",
    title="Bar in tension",
    method="The load is the area times the stress, which gives whichever of the load, the stress and the size is left "
    "out. With `E` it finds the strain of the actual section, and with `l` too, the extension.",
    source="Khurmi and Gupta, chapter 4",
    inputs=[
        Number("P", "Tensile load", FORCE),
        Number("d", "Diameter", LENGTH, help="Of a round bar."),
        Number("b", "Width", LENGTH, help="Of a flat bar."),
        Number("t", "Thickness", LENGTH, help="Of a flat bar."),
        Number("l", "Length", LENGTH),
        Number("E", "Modulus of elasticity", STRESS),
        *materials.inputs("sigma_t"),
        sizing.ROUND_TO,
    ],
    retired=materials.RETIRED,
    results={
        "P": "Tensile load",
        "d": "Diameter",
        "b": "Width",
        "t": "Thickness",
        "A": "Area of the section",
        "sigma_t": "Tensile stress",
        "sigma_t_actual": "Stress in the bar",
        "epsilon": "Strain",
        "delta": "Extension",
    },
    main=_main,
    run=axial,
    wording=_wording,
    example="{P: 40 kN, sigma_t: 90 MPa, l: 1.2 m, E: 200 GPa}",
    symbols={"sigma_t_actual": "sigma"},
)
