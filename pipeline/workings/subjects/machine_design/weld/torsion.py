"""Fillet welds under a torque: round a shaft, or along both sides of a plate."""

from __future__ import annotations

from dataclasses import dataclass

from workings.authoring.plugin import LENGTH, Choice, Formula, Number, Procedure, Sheet, Wording

from ..shared import drive, materials, sizing
from . import _weld


@dataclass(frozen=True)
class Shape:
    """`stress` is the formula for the maximum shear stress, with a gap for the throat."""

    size: str
    stress: str
    reason: str
    situation: str


_SHAPES = {
    "circle": Shape(
        "d",
        "2*T/(pi*{}*d^2)",
        "The throat is a thin ring of thickness `throat` and area `pi*d*throat`, sheared at the radius `d/2`.",
        "A shaft of {{ d }} diameter is joined to a flat plate by a fillet weld%s all round it.",
    ),
    "long": Shape(
        "l",
        "3*T/({}*l^2)",
        "The two throats have a polar moment of inertia of `throat*l^3/6`. The shear stress is maximum at the ends, "
        "`l/2` from the centre.",
        "A plate {{ l }} long stands on a base, and is joined to it by a fillet weld%s along each side.",
    ),
}
_TITLES = {"T": "Safe torque", "tau": "Maximum shear stress", "s": "Size of the weld"}


def torsion(sheet: Sheet) -> None:
    shape = _SHAPES[sheet.choice("shape")]
    sheet.require(shape.size)
    drive.torque(sheet, required=False)
    unknown = _weld.unknown_of(sheet, "tau", "T", "s")
    if unknown != "s":
        _weld.throat_of_leg(sheet)
    sheet.heading(_TITLES[unknown])
    sheet.note(shape.reason)
    sheet.solve(f"tau = {shape.stress.format('throat')}", "throat" if unknown == "s" else unknown)
    if unknown == "s":
        _weld.leg_for_throat(sheet)
        _weld.check_leg(sheet, shape.stress.format(_weld.THROAT))
    elif unknown == "T":
        drive.power_transmitted(sheet)
    _weld.compare_with_strength(sheet, "tau")
    sheet.figure("twisted-weld")


def _main(sheet: Sheet) -> tuple[str, ...]:
    is_loaded = {"power", "T_rated"} & sheet.givens
    return _weld.found(sheet, "s", "tau", *(() if is_loaded else ("T", "power")))


def _wording(sheet: Sheet) -> Wording:
    situation = _SHAPES[sheet.choice("shape")].situation % _weld.size_in_words(sheet)
    if "power" in sheet.givens:
        situation += " The joint transmits {{ power }} at {{ speed }}."
    elif {"T", "T_rated"} & sheet.givens:
        situation += " A torque of {{ T }} acts in the plane of the weld."
    return Wording(situation, _weld.task(sheet, "torque"), covers=("shape",))


PROCEDURE = Procedure(
    name="weld.torsion",
    title="Fillet weld in torsion",
    method="One of `T`, `s` and `tau` is found, for a circular fillet round a shaft or for two long fillets beside "
    "a plate. Where the torque is found, a `speed` gives the power too. Where `tau` is found, a strength gives `fos`.",
    source="Khurmi and Gupta, chapter 10",
    inputs=[
        Choice("shape", "Weld", {"circle": "circular fillet", "long": "two long fillets"}, required=True),
        Number("d", "Shaft diameter", LENGTH, help="For `circle`."),
        Number("l", "Length of each weld", LENGTH, help="For `long`."),
        _weld.LEG,
        *drive.TORQUE,
        *materials.inputs("tau"),
        sizing.ROUND_TO,
    ],
    retired=materials.RETIRED,
    results=_weld.RESULTS,
    main=_main,
    run=torsion,
    wording=_wording,
    example="{shape: circle, d: 60 mm, T: 2 kN*m, tau: 75 MPa}",
    expect={"s": "6.67 mm say 7 mm"},
    weights={"T": 1.5, "power": 1, "tau": 2, "throat": 2, "s": 1.5, "fos": 1},
    also_accept=_weld.next_size,
    symbols=_weld.SYMBOLS,
    formulas=(
        _weld.THROAT_FORMULA,
        drive.TORQUE_FORMULA,
        Formula("Circular fillet in torsion", "tau_actual = 2*T/(pi*throat*d^2)"),
        Formula("Two long fillets in torsion", "tau_actual = 3*T/(throat*l^2)"),
    ),
)
