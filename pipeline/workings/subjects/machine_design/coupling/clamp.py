"""A clamp, or split-muff, coupling."""

from __future__ import annotations

from workings.authoring.plugin import Formula, Number, Procedure, Range, Sheet, Wording, count

from ..shared import materials, phrases, threads
from . import _parts

_GRIP = "T = pi^2/16*mu*d_c^2*sigma_t*n*d"


def clamp(sheet: Sheet) -> None:
    _parts.shaft(sheet, "sigma_t")
    _parts.sleeve_and_keys(sheet)
    _bolts(sheet)
    sheet.figure("clamp-coupling")
    sheet.summary(*_parts.SLEEVE_SIZES, "size")


def _bolts(sheet: Sheet) -> None:
    if "size" not in sheet:
        materials.permissible_stresses(sheet, "sigma_t")
    sheet.heading("Clamping bolts")
    sheet.note("Half of the bolts clamp each shaft, and friction transmits the whole torque.")
    if "size" not in sheet:
        sheet.solve(_GRIP, "d_c")
        threads.size_for_core(sheet, "d_bolt")
        return
    threads.look_up_size(sheet, "d_bolt")
    if "sigma_t" in sheet:
        sheet.solve(_GRIP, "sigma_t", call_it="sigma_t_bolt")
        sheet.check("sigma_t_bolt <= sigma_t")
    else:
        sheet.solve(_GRIP, "sigma_t")
        sheet.describe("sigma_t", sheet.meanings["sigma_t_bolt"])
        materials.factor_of_safety(sheet, "sigma_t")


def _main(sheet: Sheet) -> tuple[str, ...]:
    stress = "sigma_t_bolt" if "sigma_t_bolt" in sheet else "sigma_t"
    return (*_parts.SLEEVE_SIZES, stress if "size" in sheet.givens else "size", "fos")


def _question(sheet: Sheet) -> Wording:
    size = " of size {{ size }}" if "size" in phrases.stated(sheet) else ""
    details = phrases.sentence(sheet, "Its halves are held by", {"n": "{{ n }} bolts" + size})
    details += phrases.sentence(sheet, "The coefficient of friction on the shafts is", {"mu": "{{ mu }}"})
    return _parts.question(sheet, "cast-iron clamp", details)


PROCEDURE = Procedure(
    name="coupling.clamp",
    title="Clamp coupling",
    method="The shaft, sleeve and keys are those of a muff coupling. The bolts are sized so that friction alone "
    "carries the torque. With `size` given, it finds the stress in them.",
    source="Khurmi and Gupta, chapter 13",
    inputs=[
        *_parts.INPUTS,
        *materials.inputs("sigma_t"),
        Number("n", "Number of bolts", valid=count(2, 24), required=True, help="In the whole coupling."),
        Number("mu", "Coefficient of friction", valid=Range(0, 1, low_allowed=False), required=True),
        *threads.INPUTS,
    ],
    retired=materials.RETIRED,
    results={
        **_parts.SLEEVE_RESULTS,
        "d_c": "Core diameter",
        "d_bolt": "Bolt diameter",
        "size": "Bolt size",
        "sigma_t_bolt": "Induced tensile stress in bolts",
    },
    main=_main,
    run=clamp,
    wording=_question,
    example="{power: 18 kW, speed: 200 rpm, tau: 40 MPa, sigma_c: 100 MPa, tau_iron: 14 MPa, sigma_t: 80 MPa, n: 8, "
    "mu: 0.3}",
    expect={"d": "47.83 mm say 50 mm", "sigma_c_key": "87.31 MPa", "d_c": "12.05 mm say 13.546 mm", "size": "M16"},
    weights=_parts.WEIGHTS | {"tau_muff": 0.5, "d_c": 2, "sigma_t_bolt": 2, "sigma_t": 2, "fos": 1},
    also_accept=_parts.other_keys,
    symbols=_parts.SYMBOLS | {"d_bolt": "d_b", "core_ratio": "k_b"},
    formulas=(*_parts.FORMULAS, _parts.SLEEVE_FORMULA, Formula("Bolts of a clamp coupling", _GRIP)),
)
