"""A bushed-pin flexible coupling."""

from __future__ import annotations

from workings.authoring.plugin import (
    LENGTH,
    NOT_NEGATIVE,
    STRESS,
    Choice,
    Formula,
    Number,
    Procedure,
    Sheet,
    Wording,
    count,
)

from ..shared import enlarging, materials, phrases
from . import _parts, _pins

_PIN_SIZES = {"d_1": "Pin diameter", "d_2": "Bush diameter", "l": "Bush length", "D_1": "Pitch circle diameter"}
_SIZES = ("d", "d_i", "D", "L", "w", "t", "t_f", *_PIN_SIZES)


def bushed_pin(sheet: Sheet) -> None:
    _parts.shaft(sheet, "sigma_b")
    _parts.hub_and_key(sheet)
    sheet.heading("Thickness of the flange")
    enlarging.proportion(sheet, "t_f = 0.5*d")
    _parts.check_flange(sheet)
    _pins.design(sheet)
    sheet.figure("bushed-pin-coupling")
    sheet.summary(*_SIZES)


def _question(sheet: Sheet) -> Wording:
    pins = {"n": "number {{ n }}", "d_1": "are {{ d_1 }} in diameter", "D_1": "lie on a circle of {{ D_1 }} diameter"}
    bushes = {
        "d_2": "are {{ d_2 }} in diameter",
        "l": "are {{ l }} long",
        "p_b": "have a permissible bearing pressure of {{ p_b }}",
    }
    details = phrases.sentence(sheet, "The pins", pins) + phrases.sentence(sheet, "The rubber bushes", bushes)
    if "method" in phrases.stated(sheet):
        is_lined = sheet.choice("method") == "lined"
        details += " Use brass-lined bushes." if is_lined else " Take the length of a bush equal to its diameter."
    details += phrases.sentence(sheet, "The gap between the flanges is", {"gap": "{{ gap }}"})
    return _parts.question(sheet, "bushed-pin flexible", details, tau_bolt="{{ tau_bolt }} in shear of the pins")


PROCEDURE = Procedure(
    name="coupling.bushed-pin",
    title="Bushed-pin flexible coupling",
    method="The shaft, hub, key and flange thickness are those of a flange coupling. The bushes are sized for bearing. "
    "The pins start from 0.5d/√n, and are enlarged until their maximum shear and principal stresses are permissible. "
    "A `lined` bush is 20 mm larger than its pin, and clears the hub by 6 mm. A `square` one is as long as it is "
    "wide, on a pitch circle of 3d. `adopt:` sets any of the sizes.",
    source="Khurmi and Gupta, chapter 13; Bhandari, chapter 9",
    inputs=[
        *_parts.INPUTS,
        *materials.inputs("sigma_b"),
        Number("tau_bolt", "Permissible shear stress, pins", STRESS, symbol="tau_b", help="`tau`, unless given."),
        Number("p_b", "Permissible bearing pressure", STRESS, required=True, help="Of the rubber: 0.5 to 1 MPa."),
        Number("n", "Number of pins", default=6, valid=count(2, 24)),
        Number("gap", "Gap between flanges", LENGTH, 5, NOT_NEGATIVE, symbol="c"),
        Choice(
            "method",
            "Bush",
            {"lined": "brass-lined rubber", "square": "as long as its diameter"},
            "lined",
            help="`lined` follows Khurmi and Gupta, and `square` Bhandari.",
        ),
        *enlarging.size_inputs(_PIN_SIZES),
    ],
    results={
        **_parts.HUB_RESULTS,
        **_PIN_SIZES,
        "p_bush": "Induced bearing pressure",
        "W": "Load on each pin",
        "tau_pin": "Direct shear stress in pin",
        "sigma_pin": "Bending stress in pin",
        "tau_max": "Maximum shear stress in pin",
        "sigma_max": "Maximum principal stress in pin",
    },
    main=_SIZES,
    run=bushed_pin,
    wording=_question,
    example="{power: 22 kW, speed: 720 rpm, tau: 40 MPa, sigma_c: 100 MPa, tau_iron: 14 MPa, sigma_b: 70 MPa, "
    "p_b: 0.8 MPa}",
    expect={"d": "33.37 mm say 35 mm", "d_1": "14 mm", "D_1": "116 mm", "l": "30.83 mm say 31 mm"},
    weights=dict.fromkeys(("T", "d", "d_shear", "d_twist", "l", "sigma_pin", "tau_max"), 1)
    | {"sigma_max": 0.5}
    | dict.fromkeys(("D", "tau_hub", "tau_key", "sigma_c_key", "tau_flange", "d_1", "D_1", "W", "tau_pin"), 0.5)
    | dict.fromkeys(("L", "w", "t_f", "d_2"), 0.25),
    also_accept=lambda sheet: (
        _parts.other_keys(sheet)
        | ({} if sheet.is_fixed("d_1") else {"d_1": "A larger pin, with the bush and the stresses that follow"})
    ),
    symbols=_parts.SYMBOLS | {"d_1": "d_p", "d_2": "d_o"},
    formulas=(
        *_parts.FORMULAS,
        _parts.FLANGE_FORMULA,
        Formula("Pin of a flexible coupling", "d_1 = 0.5*d/sqrt(n)", "enlarged for bending"),
        Formula("Bearing on the rubber bush", "W = p_b*d_2*l; T = n*W*(D_1/2)"),
        Formula("Stresses in the pin", "tau_pin = 4*W/(pi*d_1^2); sigma_pin = 32*W*(l/2 + gap)/(pi*d_1^3)"),
    ),
)
