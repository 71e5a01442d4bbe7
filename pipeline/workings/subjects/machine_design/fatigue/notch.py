"""Stress concentration at a hole, fillet, notch or groove."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import (
    FORCE,
    LENGTH,
    MOMENT,
    Choice,
    Formula,
    Number,
    Procedure,
    Range,
    Sheet,
    SpecError,
    Wording,
    joined,
    listed,
    lowered,
    table,
)

from ..shared import bar_stresses, drive, endurance, materials, sizing
from . import _curve_fits, _loads, _shapes
from ._shapes import SHAPES, Shape


def notch(sheet: Sheet) -> None:
    shape = SHAPES[sheet.choice("shape")]
    for name, meaning in shape.meanings.items():
        sheet.describe(name, meaning)
    load = _load(sheet, shape)
    _shapes.require_sound(sheet)
    if shape.notch == "groove":
        _shapes.diameter_at_groove(sheet)
    if load not in sheet and shape.size not in sheet:
        raise SpecError(f"the part has no load. Give `{load}`, or give `{shape.size}` to find the safe load.")
    unknown = next((name for name in (load, shape.size) if name not in sheet), None)
    limit = _limit(sheet, load, needed=unknown == shape.size)
    if load not in sheet and limit not in sheet:
        raise SpecError(f"the part has no load. Give one, or give `{limit}` to find the safe load.")
    chart = _concentration_factor(sheet, load)
    if unknown:
        _find(sheet, shape, load, unknown, limit)
        with sheet.unless_asked():
            _stresses(sheet, shape, load)
        with sheet.unless_asked():
            sheet.check(f"sigma_max <= {limit}")
    else:
        _stresses(sheet, shape, load)
        if limit in sheet:
            sheet.check(f"sigma_max <= {limit}")
    endurance.notch_factor(sheet)
    if chart:
        sheet.figure("part-and-kt-chart", states=("b", "t", "D", "d", "r", load), **chart)
    else:
        sheet.figure(shape.drawing, sigma_max=sheet.quantity(limit if unknown == load else "sigma_max"))


def _load(sheet: Sheet, shape: Shape) -> str:
    """The name of the load, whether it is given or is to be found."""
    drive.torque(sheet, required=False)
    loads = [name for name in "PMT" if name in sheet]
    if len(loads) > 1 and not shape.net_width:
        raise SpecError(f"{listed(loads)} each have their own `K_t`. Give one load at a time.", about=loads[1])
    load = loads[-1] if loads else _loads.NAMED[sheet.choice("load")]
    if shape.net_width and load != "P":
        raise SpecError(
            "a plate takes only the tensile load `P`. Leave out any other.", about=load if loads else "load"
        )
    _loads.require_as_named(sheet, [load])
    return load


def _find(sheet: Sheet, shape: Shape, load: str, unknown: str, limit: str) -> None:
    sheet.heading(f"Safe {lowered(sheet.meanings[load])}" if unknown == load else sheet.meanings[unknown])
    sheet.note("Equate the maximum stress to the permissible stress.")
    unit = {"P": "N", "M": "N*mm", "T": "N*mm"}.get(unknown, "mm")
    sheet.solve(f"{limit} = K_t*{shape.nominal_stress(load)}", unknown, unit)
    if unknown == "T":
        drive.power_transmitted(sheet)
    elif unknown == "t":
        sizing.say(sheet, "t", standard="plates")
    elif unknown == "d":
        _say_diameter(sheet)
        _shapes.require_sound(sheet)


def _say_diameter(sheet: Sheet) -> None:
    """A standard size that would leave no step below `D` is passed over."""
    if sheet.conventions.standard_sizes and "D" in sheet and "round_to" not in sheet:
        bars = table("bars")
        if not any(sheet["d"] <= size < sheet["D"] for size, _ in bars.sizes(next(iter(bars.columns)))):
            sheet.adopt("d")
            return
    sizing.say(sheet, "d", standard="bars")


def _stresses(sheet: Sheet, shape: Shape, load: str) -> None:
    sheet.heading(f"Nominal stress on the {'net section' if shape.net_width else 'smaller diameter'}")
    sheet.let(f"sigma_0 = {shape.nominal_stress(load)}")
    sheet.heading(f"Maximum stress at the {shape.notch}")
    sheet.let("sigma_max = K_t*sigma_0")


def _limit(sheet: Sheet, load: str, *, needed: bool) -> str:
    """The name of the permissible stress, which is found if it can be."""
    name = _limit_in_torsion(sheet) if load == "T" else "sigma_t"
    if needed:
        materials.permissible_stresses(sheet, name)
    else:
        materials.permissible_stresses(sheet, wanted=[name])
    return name


def _limit_in_torsion(sheet: Sheet) -> str:
    """A given `sigma_t` stands for the permissible shear stress. One from `S_yt` cannot: it would be twice too high."""
    sheet.write_as("sigma_0", "tau_0")
    sheet.write_as("sigma_max", "tau_max")
    sheet.describe("sigma_0", "Nominal shear stress")
    sheet.describe("sigma_max", "Maximum shear stress")
    if "tau" in sheet:
        return "tau"
    if "sigma_t" in sheet:
        sheet.write_as("sigma_t", "tau")
        sheet.describe("sigma_t", "Permissible shear stress")
        return "sigma_t"
    if "fos" in sheet:
        bar_stresses.look_up_strengths(sheet)
    materials.permissible_stresses(sheet, wanted=["tau"])
    if "tau" in sheet and "S_yt" in sheet:
        sheet.note("In torsion the maximum stress is a shear stress, and is limited to `tau`.")
    if "tau" in sheet or "S_ut" not in sheet or "fos" not in sheet:
        return "tau"
    bar_stresses.require_brittle(sheet)
    materials.permissible_stresses(sheet, "sigma_t")
    sheet.note(
        "With no yield strength, the shaft is taken as brittle. In torsion the maximum principal stress equals the "
        "shear stress, which is therefore limited to `sigma_t`."
    )
    return "sigma_t"


def _concentration_factor(sheet: Sheet, load: str) -> _curve_fits.Chart | None:
    """Read `K_t` from its chart, unless it is given. The chart prints with the question."""
    if "K_t" in sheet:
        return None
    shape = sheet.choice("shape")
    if shape not in ("plate-hole", "shoulder"):
        raise SpecError(f"there is no chart for a {SHAPES[shape].words}. Give `K_t` from a data book.", about="shape")
    if "d" not in sheet:
        raise SpecError("`K_t` depends on `d`, so both cannot be found. Give `K_t` to find `d`, or give `d`.")
    sheet.heading("Stress concentration factor")
    return _curve_fits.plate_with_hole(sheet) if shape == "plate-hole" else _curve_fits.shoulder(sheet, load)


def _safe_loads(sheet: Sheet) -> list[str]:
    """The load, and its power, where the problem gives neither."""
    if sheet.givens.isdisjoint(("P", "M", "T", "T_rated", "power")):
        return [name for name in ("P", "M", "T", "power") if name in sheet]
    return []


def _answers(sheet: Sheet) -> tuple[str, ...]:
    if loads := _safe_loads(sheet):
        return "K_t", *loads, "K_f"
    size = SHAPES[sheet.choice("shape")].size
    follows_from_groove = sheet.choice("shape") == "groove" and {"D", "r"} <= sheet.givens
    return "K_t", *([] if follows_from_groove else [size]), "sigma_max", "K_f"


def _wording(sheet: Sheet) -> Wording:
    found = [name for name in _answers(sheet) if name in sheet and name not in sheet.givens]
    safe = _safe_loads(sheet)
    asked = [f"the {'safe ' if name in safe else ''}{lowered(sheet.meanings[name])}" for name in found]
    situation = _shapes.in_words(sheet)
    if not safe:
        situation += f" It carries {bar_stresses.loads_in_words(sheet)}."
    chart = ", using the chart" if "K_t" in found else ""
    return Wording(situation, f"Find {joined(asked)}{chart}.", ("shape", "load"))


def _other_readings(sheet: Sheet) -> dict[str, str]:
    return {} if "K_t" in sheet.givens else {"K_t": "A reading within 0.05 of this, with the values that follow"}


PROCEDURE = Procedure(
    name="fatigue.notch",
    title="Stress concentration at a hole, fillet, notch or groove",
    method="The maximum stress is `K_t` times the nominal stress on the smallest section. For a hole or a shoulder, "
    "`K_t` may be left out: it is then read from a chart of Peterson's curve fit, which prints with the question. With "
    "a permissible stress it finds the load, the plate's thickness or, with `K_t` given, the shaft's smaller diameter. "
    "In torsion `sigma_0`, `sigma_max` and a given `sigma_t` are shear stresses, and a yield strength gives `tau`.",
    source="Khurmi and Gupta, chapter 6",
    inputs=[
        Choice("shape", "Shape", {name: shape.words for name, shape in SHAPES.items()}, required=True),
        Number("b", "Plate width", LENGTH),
        Number("t", "Plate thickness", LENGTH),
        Number("D", "Larger diameter", LENGTH),
        Number(
            "d", "Diameter", LENGTH, help="Of the hole or the shaft's smaller part; or a stepped plate's smaller width."
        ),
        Number("r", "Fillet radius", LENGTH, is_only_drawn=True, help="Or that of a semicircular notch or groove."),
        Number("P", "Axial load", FORCE),
        Number("M", "Bending moment", MOMENT),
        *drive.TORQUE,
        replace(_loads.LOAD, help="The load to find, where none is given."),
        Number("K_t", "Stress concentration factor", valid=Range(1), help="Leave it out to use the chart."),
        endurance.Q,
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
        "sigma_max": "Maximum stress",
        "K_f": endurance.K_F.meaning,
    },
    main=_answers,
    run=notch,
    wording=_wording,
    example="{shape: plate-hole, b: 80 mm, d: 20 mm, t: 10 mm, P: 24 kN, q: 0.8}",
    expect={"K_t": "2.4203", "sigma_max": "96.81 MPa", "K_f": "2.1363"},
    weights={"K_t": 1.5, "sigma_0": 1.5, "sigma_max": 1.5, "K_f": 1, "sigma_t": 0.5, "tau": 0.5, "power": 2}
    | {"t": 3, "d": 2}
    | dict.fromkeys("PMT", 3.5),
    also_accept=_other_readings,
    symbols=_curve_fits.SYMBOLS,
    formulas=(
        Formula("Stress concentration", "sigma_max = K_t*sigma_0"),
        Formula(
            "Nominal stress, plate with a hole", "sigma_0 = P/((b - d)*t)", symbols={"d": "Diameter of hole or shaft"}
        ),
        Formula(
            "Nominal stresses, round shaft",
            "sigma_0 = 4*P/(pi*d^2); sigma_0 = 32*M/(pi*d^3); tau_0 = 16*T/(pi*d^3)",
            "on the smaller diameter",
            {"tau_0": "Nominal shear stress", "d": "Diameter of hole or shaft"},
        ),
        endurance.NOTCH_FORMULA,
    ),
)
