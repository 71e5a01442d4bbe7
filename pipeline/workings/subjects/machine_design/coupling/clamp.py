"""A clamp, or split-muff, coupling."""

from __future__ import annotations

from workings.authoring.plugin import Number, Procedure, Range, Sheet, Wording, count

from ..shared import materials, phrases, threads
from . import _parts

_GRIP = "T = pi^2/16*mu*d_c^2*sigma_t*n*d"


def clamp(sheet: Sheet) -> None:
    _parts.shaft(sheet, "sigma_t")
    _parts.sleeve(sheet)
    _parts.keys_in_sleeve(sheet)
    _bolts(sheet)
    sheet.figure("clamp-coupling")
    sheet.summary(*_parts.SLEEVE_SIZES, "size")


def _bolts(sheet: Sheet) -> None:
    if "size" not in sheet:
        materials.permissible_stresses(sheet, "sigma_t")
    sheet.heading("Clamping bolts")
    sheet.note(
        "Half of the bolts clamp each shaft, with a force `F = (n/2)*(pi/4)*d_c^2*sigma_t`. The friction round the "
        "shaft is `pi*mu*F`, and at the radius `d/2` it must carry the whole torque."
    )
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


def _main(sheet: Sheet) -> tuple[str, ...]:
    stress = "sigma_t_bolt" if "sigma_t_bolt" in sheet else "sigma_t"
    return (*_parts.SLEEVE_SIZES, stress if "size" in sheet.givens else "size")


def _question(sheet: Sheet) -> Wording:
    size = " of size {{ size }}" if "size" in phrases.stated(sheet) else ""
    details = phrases.sentence(sheet, "Its halves are held by", {"n": "{{ n }} bolts" + size})
    details += phrases.sentence(sheet, "The coefficient of friction on the shafts is", {"mu": "{{ mu }}"})
    return _parts.question(sheet, "clamp", details)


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
        "d_c": "Core diameter of a bolt",
        "d_bolt": "Bolt diameter",
        "size": "Bolt size",
        "sigma_t_bolt": "Tensile stress in the bolts",
    },
    main=_main,
    run=clamp,
    wording=_question,
    example="{power: 18 kW, speed: 200 rpm, tau: 40 MPa, sigma_t: 80 MPa, n: 8, mu: 0.3}",
    symbols={"d_bolt": "d_b", "core_ratio": "k_b"},
)
