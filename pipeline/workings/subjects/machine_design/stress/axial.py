"""A round or flat bar in tension: its load, stress or size, and its extension."""

from __future__ import annotations

from workings.authoring.plugin import (
    FORCE,
    LENGTH,
    STRESS,
    Formula,
    Number,
    Procedure,
    Sheet,
    SpecError,
    Wording,
    joined,
)

from ..shared import bar_stresses, materials, phrases, sizing

_SIZES = {"d": "diameter", "t": "thickness", "b": "width"}
_STOCK = {"d": "bars", "t": "plates"}


def axial(sheet: Sheet) -> None:
    size = _size_name(sheet)
    area = "pi/4*d^2" if size == "d" else "b*t"
    unknown = _unknown(sheet, size)
    if unknown == size:
        _find(sheet, size, f"{_SIZES[size].capitalize()} of the bar", area)
        sizing.say(sheet, size, standard=_STOCK.get(size))
    if unknown == "P":
        sheet.heading("Area of the section")
        sheet.let(f"A = {area}")
        sheet.describe("P", "Safe load")
        _find(sheet, "P", "Safe load", "A")
    else:
        with bar_stresses.unless_asked_if(sheet, unknown == size):
            _induced_stress(sheet, area, is_recheck=unknown == size)
    if "E" in sheet:
        with bar_stresses.unless_asked_if(sheet, _is_limited(sheet) and unknown in (size, "P")):
            _extension(sheet)
    materials.factor_of_safety(sheet, "sigma_t")
    sheet.figure("axial-bar")


def _size_name(sheet: Sheet) -> str:
    if "b" not in sheet and "t" not in sheet:
        return "d"
    if "d" in sheet:
        raise SpecError("the bar is either round or flat. Give `d`, or `b` and `t`, but not both.", about="d")
    return "t" if "b" in sheet else "b"


def _is_limited(sheet: Sheet) -> bool:
    return "delta" in sheet.givens


def _unknown(sheet: Sheet, size: str) -> str:
    if not _is_limited(sheet):
        return bar_stresses.unknown_among(sheet, "P", "sigma_t", size)
    sheet.require("l", "E")
    if sheet["delta"] >= sheet["l"]:
        raise SpecError("the extension `delta` must be far less than the length `l`. Check their units.", about="delta")
    sheet.describe("delta", "Permissible extension")
    materials.permissible_stresses(sheet, wanted=["sigma_t"])
    return "delta_actual" if "P" in sheet and size in sheet else sheet.one_missing("P", size)


def _find(sheet: Sheet, unknown: str, heading: str, area: str) -> None:
    """The load or the size, from whichever of the stress and the extension are limited."""
    limits = {"strength": f"P = {area}*sigma_t"} if "sigma_t" in sheet else {}
    if _is_limited(sheet):
        limits["stiffness"] = "delta = 4*P*l/(pi*d^2*E)" if unknown == "d" else f"delta = P*l/({area}*E)"
    unit = "N" if unknown == "P" else "mm"
    if len(limits) == 1:
        sheet.heading(heading)
        bar_stresses.find(sheet, next(iter(limits.values())), unknown, unit)
        return
    for need, equation in limits.items():
        sheet.heading(f"{heading}, for {need}")
        sheet.solve(equation, unknown, unit, call_it=f"{unknown}_{need}")
    sheet.govern(unknown, "min" if unknown == "P" else "max", {f"{unknown}_{need}": need for need in limits})


def _induced_stress(sheet: Sheet, area: str, *, is_recheck: bool) -> None:
    sheet.heading("Induced stress")
    sheet.let(f"A = {area}")
    if "sigma_t" in sheet:
        sheet.let("sigma_t_actual = P/A")
        with bar_stresses.unless_asked_if(sheet, is_recheck):
            sheet.check("sigma_t_actual <= sigma_t")
    else:
        sheet.let("sigma_t = P/A", meaning="Induced tensile stress")


def _extension(sheet: Sheet) -> None:
    sheet.heading("Strain and extension" if "l" in sheet else "Strain")
    stress = "P/(A*E)" if _is_limited(sheet) and "P" not in sheet.givens else f"{_stress_name(sheet)}/E"
    if sheet.let(f"epsilon = {stress}") >= 1:
        raise SpecError("`E` is no more than the stress in the bar. Check its unit: steel has 200 GPa.", about="E")
    if _is_limited(sheet):
        sheet.let("delta_actual = epsilon*l")
        sheet.check("delta_actual <= delta", caution=True, verdict=("within the limit", "the extension is too large"))
    elif "l" in sheet:
        sheet.let("delta = epsilon*l")


def _stress_name(sheet: Sheet) -> str:
    return "sigma_t_actual" if "sigma_t_actual" in sheet else "sigma_t"


def _main(sheet: Sheet) -> tuple[str, ...]:
    found = [name for name in ("P", *_SIZES) if name in sheet and name not in sheet.givens]
    if _is_limited(sheet):
        names = found or [_stress_name(sheet), "delta_actual"]
    else:
        names = [*(found or [_stress_name(sheet)]), "delta" if "delta" in sheet else "epsilon"]
    return tuple(name for name in (*names, "fos") if name in sheet and name not in sheet.givens)


def _wording(sheet: Sheet) -> Wording:
    sizes = {"d": "{{ d }} in diameter", "b": "{{ b }} wide", "t": "{{ t }} thick", "l": "{{ l }} long"}
    stated = joined(phrases.phrases(sheet, sizes))
    bar = f"A {'round' if 'd' in sheet else 'flat'} bar{f', {stated},' if stated else ''}"
    duty = "carries a tensile load of {{ P }}" if "P" in sheet.givens else "is loaded in tension"
    limit = " Its extension is not to exceed {{ delta }}." if _is_limited(sheet) else ""
    asked = {name: f"a suitable {words}" for name, words in _SIZES.items()}
    asked |= {"P": "the safe load", "epsilon": "the strain", "fos": "the factor of safety"}
    asked |= dict.fromkeys(("delta", "delta_actual"), "the extension")
    wanted = joined(asked.get(name, "the induced stress") for name in _main(sheet))
    return Wording(f"{bar} {duty}.{limit}", f"Find {wanted}.")


_BY_NEED = [(name, need) for name in ("P", *_SIZES) for need in ("strength", "stiffness")]
PROCEDURE = Procedure(
    name="stress.axial",
    title="Bar in tension",
    method="The load is the area times the stress, which gives whichever of the load, the stress and the size is left "
    "out. With `E` it finds the strain of the actual section, and with `l` too, the extension. A limit `delta` also "
    "gives the size or the load, and the safer of the two values is taken. A stress that is found is compared with "
    "any strength, for the factor of safety.",
    source="Khurmi and Gupta, chapter 4",
    inputs=[
        Number("P", "Tensile load", FORCE),
        Number("d", "Diameter", LENGTH, help="Of a round bar."),
        Number("b", "Width", LENGTH, help="Of a flat bar."),
        Number("t", "Thickness", LENGTH, help="Of a flat bar."),
        Number("l", "Length", LENGTH),
        Number("E", "Modulus of elasticity", STRESS),
        Number("delta", "Extension", LENGTH, help="If given, it is the limit. It needs `l` and `E`.", inherited=False),
        *materials.inputs("sigma_t"),
        sizing.ROUND_TO,
    ],
    retired=materials.RETIRED,
    results={
        "P": "Tensile load",
        "d": "Diameter",
        "b": "Width",
        "t": "Thickness",
        **{f"{name}_{need}": f"{_SIZES.get(name, 'load').capitalize()} for {need}" for name, need in _BY_NEED},
        "A": "Area of the section",
        "sigma_t": "Induced tensile stress",
        "sigma_t_actual": "Induced stress",
        "epsilon": "Strain",
        "delta": "Extension",
        "delta_actual": "Extension",
        "fos": "Factor of safety",
    },
    main=_main,
    run=axial,
    wording=_wording,
    example="{P: 40 kN, sigma_t: 90 MPa, l: 1.2 m, E: 200 GPa}",
    expect={"d": "23.788 mm say 24 mm", "delta": "0.53052 mm"},
    weights={
        **dict.fromkeys(("P", *_SIZES), 2),
        **dict.fromkeys(("*_strength", "*_stiffness"), 5),
        **dict.fromkeys(("sigma_t", "sigma_t_actual", "delta", "delta_actual", "fos"), 1),
        **dict.fromkeys(("A", "epsilon"), 0.5),
    },
    symbols={
        "sigma_t_actual": "sigma",
        **{f"{name}_{need}": f"{name}_{1 if need == 'strength' else 2}" for name, need in _BY_NEED},
    },
    formulas=(
        Formula("Permissible stress", "sigma_t = S_yt/fos", "`S_ut` in place of `S_yt` for a brittle material"),
        Formula("Direct stress and strain", "sigma = P/A; epsilon = sigma/E", symbols={"sigma": "Induced stress"}),
        Formula("Extension of a bar", "delta = P*l/(A*E)"),
    ),
)
