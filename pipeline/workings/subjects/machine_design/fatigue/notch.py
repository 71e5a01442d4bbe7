"""Stress concentration at a hole in a plate or a shoulder on a shaft."""

from __future__ import annotations

from workings.authoring.plugin import (
    FORCE,
    LENGTH,
    MOMENT,
    Choice,
    Number,
    Procedure,
    Range,
    Sheet,
    SpecError,
    Wording,
    joined,
    listed,
)

from ..shared import bar_stresses, drive, materials, sizing
from . import _curve_fits


def notch(sheet: Sheet) -> None:
    load, is_plate = _load(sheet), _is_plate(sheet)
    size = _size_name(sheet)
    nominal = "P/((b - d)*t)" if is_plate else bar_stresses.round_bar_stress({load: load}, load)
    _require_sound_shape(sheet)
    limit = _limit(sheet, load, needed=size not in sheet)
    if "K_t" not in sheet:
        _concentration_factor(sheet, load)
    if size not in sheet:
        sheet.heading("Thickness of the plate" if is_plate else "Smaller diameter of the shaft")
        sheet.note("The peak stress, `K_t` times the nominal stress, is put equal to the safe stress.")
        sheet.solve(f"{limit} = K_t*{nominal}", size, "mm")
        sizing.say(sheet, size)
        _require_sound_shape(sheet)
    sheet.heading("Nominal stress")
    sheet.note(f"It is taken on the {'net section, through the hole' if is_plate else 'smaller diameter'}.")
    sheet.let(f"sigma_0 = {nominal}")
    sheet.heading(f"Peak stress, at the {'edge of the hole' if is_plate else 'fillet'}")
    sheet.let("sigma_max = K_t*sigma_0")
    if limit in sheet:
        sheet.check(f"sigma_max <= {limit}")
    if "q" in sheet:
        sheet.heading("Fatigue notch factor")
        sheet.let("K_f = 1 + q*(K_t - 1)")
    sheet.figure("plate-with-hole" if is_plate else "shaft-shoulder")


def _is_plate(sheet: Sheet) -> bool:
    return sheet.choice("shape") == "plate-hole"


def _size_name(sheet: Sheet) -> str:
    return "t" if _is_plate(sheet) else "d"


def _load(sheet: Sheet) -> str:
    drive.torque(sheet, required=False)
    loads = [name for name in "PMT" if name in sheet]
    if _is_plate(sheet):
        if others := [name for name in loads if name != "P"]:
            raise SpecError(
                f"a plate with a hole takes only the pull `P`. Leave out {listed(others)}.", about=others[0]
            )
        sheet.require("P")
    if not loads:
        raise SpecError("the shaft has no load. Give one of `P`, `M` and `T`.")
    if len(loads) > 1:
        raise SpecError(f"{listed(loads)} each have their own `K_t`. Give one load at a time.", about=loads[1])
    return loads[0]


def _require_sound_shape(sheet: Sheet) -> None:
    if _is_plate(sheet):
        sheet.require("b", "d")
        sheet.describe("d", "Diameter of the hole")
        if sheet["d"] >= sheet["b"]:
            raise SpecError("the hole is as wide as the plate, or wider. Make `d` less than `b`.", about="d")
        return
    sheet.describe("d", "Smaller diameter")
    if "d" in sheet and "D" in sheet and sheet["d"] >= sheet["D"]:
        raise SpecError(f"`D` must exceed `d`, which is {sheet.quantity('d')}, to make a shoulder.", about="D")


def _limit(sheet: Sheet, load: str, *, needed: bool) -> str:
    """The name of the safe stress, which is found if it can be."""
    name = _limit_in_torsion(sheet) if load == "T" else "sigma_t"
    if needed:
        materials.permissible_stresses(sheet, name)
    else:
        materials.permissible_stresses(sheet, wanted=[name])
    return name


def _limit_in_torsion(sheet: Sheet) -> str:
    """A given `sigma_t` stands for the safe shear stress. One from `S_yt` cannot: it would be twice too high."""
    sheet.write_as("sigma_0", "tau_0")
    sheet.write_as("sigma_max", "tau_max")
    sheet.describe("sigma_0", "Nominal shear stress")
    sheet.describe("sigma_max", "Peak shear stress")
    if "tau" in sheet:
        return "tau"
    if "sigma_t" in sheet:
        sheet.write_as("sigma_t", "tau")
        sheet.describe("sigma_t", "Safe shear stress")
        return "sigma_t"
    if "fos" in sheet:
        bar_stresses.look_up_strengths(sheet)
    materials.permissible_stresses(sheet, wanted=["tau"])
    if "tau" in sheet and "S_yt" in sheet:
        sheet.note("Torsion causes shear, so the peak stress is held to `tau`, and not to the tensile `sigma_t`.")
    if "tau" in sheet or "S_ut" not in sheet or "fos" not in sheet:
        return "tau"
    bar_stresses.require_brittle(sheet)
    materials.permissible_stresses(sheet, "sigma_t")
    sheet.note(
        "With no yield strength the shaft is taken as brittle. It breaks by its principal stress, which in torsion "
        "equals the shear stress, so that is held to `sigma_t`."
    )
    return "sigma_t"


def _concentration_factor(sheet: Sheet, load: str) -> None:
    if "d" not in sheet:
        raise SpecError("`K_t` depends on `d`, so both cannot be found. Give `K_t` to find `d`, or give `d`.")
    sheet.heading("Stress concentration factor")
    if _is_plate(sheet):
        _curve_fits.plate_with_hole(sheet)
    else:
        _curve_fits.shoulder(sheet, load)


def _wording(sheet: Sheet) -> Wording:
    size = _size_name(sheet)
    if _is_plate(sheet):
        thick = " and {{ t }} thick" if "t" in sheet.givens else ""
        part = "A plate {{ b }} wide" + thick + " has a central hole of {{ d }}"
        part += " diameter, and"
    else:
        sizes = {
            "D": " from {{ D }} diameter",
            "d": " to a diameter of {{ d }}",
            "r": " with a fillet of {{ r }} radius",
        }
        stated = "".join(words for name, words in sizes.items() if name in sheet.givens)
        part = f"At a shoulder, a shaft steps down{stated}. It" if stated else "A shouldered shaft"
    found = {"t": "the thickness of the plate", "d": "the smaller diameter"}[size]
    asked = [] if "K_t" in sheet.givens else ["the stress concentration factor"]
    if size not in sheet.givens:
        asked.append(found)
    asked.append("the peak stress")
    if "q" in sheet:
        asked.append("the fatigue notch factor")
    return Wording(f"{part} carries {bar_stresses.loads_in_words(sheet)}.", f"Find {joined(asked)}.", ("shape",))


PROCEDURE = Procedure(
    name="fatigue.notch",
    title="Stress concentration at a hole or a shoulder",
    method="The peak stress is `K_t` times the nominal stress on the smallest section. `K_t` is given, or comes from "
    "Peterson's curve fits. With a safe stress it finds the plate's thickness or, with `K_t` given, the shaft's "
    "smaller diameter. In torsion `sigma_0`, `sigma_max` and a given `sigma_t` are shear stresses. From a yield "
    "strength, the limit is the safe shear stress `tau`, which is `shear_ratio` times `S_yt` over `fos`.",
    source="Khurmi and Gupta, chapter 6",
    inputs=[
        Choice("shape", "Shape", {"plate-hole": "plate with a hole", "shoulder": "shouldered shaft"}, required=True),
        Number("b", "Plate width", LENGTH),
        Number("t", "Plate thickness", LENGTH),
        Number("D", "Larger diameter", LENGTH),
        Number("d", "Diameter", LENGTH, help="Of the hole, or of the shaft's smaller part."),
        Number("r", "Fillet radius", LENGTH),
        Number("P", "Axial load", FORCE),
        Number("M", "Bending moment", MOMENT),
        *drive.TORQUE,
        Number("K_t", "Stress concentration factor", valid=Range(1), help="Leave it out to use the curve fits."),
        Number("q", "Notch sensitivity", valid=Range(0, 1)),
        *materials.inputs("sigma_t", "tau"),
        sizing.ROUND_TO,
    ],
    retired=materials.RETIRED,
    results={
        **_curve_fits.RESULTS,
        "T": "Torque",
        "K_t": "Stress concentration factor",
        "t": "Plate thickness",
        "d": "Smaller diameter",
        "sigma_0": "Nominal stress",
        "sigma_max": "Peak stress",
        "K_f": "Fatigue notch factor",
    },
    main=lambda sheet: ("K_t", _size_name(sheet), "sigma_max", "K_f"),
    run=notch,
    wording=_wording,
    example="{shape: plate-hole, b: 80 mm, d: 20 mm, t: 10 mm, P: 24 kN, q: 0.8}",
    symbols=_curve_fits.SYMBOLS,
)
