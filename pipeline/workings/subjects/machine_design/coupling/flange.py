"""A protected flange coupling."""

from __future__ import annotations

import math

from workings.authoring.plugin import LENGTH, STRESS, Number, Procedure, Quantity, Sheet, SpecError, Wording, count

from ..shared import materials, phrases, threads
from ..shared.enlarging import Stress, proportion, settle
from . import _parts

# The largest shaft in mm, the number of bolts, and the words for those shafts.
_BOLT_COUNTS = ((40, 3, "up to 40 mm"), (100, 4, "over 40 mm and up to 100 mm"), (math.inf, 6, "over 100 mm"))
_FLANGE_SIZES = {
    "t_f": ("Flange thickness", "0.5*d"),
    "D_1": ("Bolt circle diameter", "3*d"),
    "D_2": ("Flange diameter", "4*d"),
    "t_p": ("Rim thickness", "0.25*d"),
}
_SIZES = ("d", "d_i", "D", "L", "w", "t", *_FLANGE_SIZES, "n", "size")


def flange(sheet: Sheet) -> None:
    _parts.shaft(sheet)
    _hub_and_key(sheet)
    sheet.heading("Size of the flange")
    for name, (_, rule) in _FLANGE_SIZES.items():
        proportion(sheet, f"{name} = {rule}")
    sheet.heading("Shear stress in the flange")
    sheet.note("The flange tends to shear off round the hub.")
    Stress("tau_flange", "2*T/(pi*D^2*t_f)", "tau_iron").check(sheet)
    _bolts(sheet)
    sheet.heading("Crushing of the bolts")
    Stress("sigma_c_bolt", "2*T/(n*d_bolt*t_f*D_1)", "sigma_c").check(sheet)
    sheet.figure("flange-coupling")
    sheet.summary(*_SIZES)


def _hub_and_key(sheet: Sheet) -> None:
    sheet.heading("Size of the hub")
    sheet.note("The hub and flange take the usual proportions for cast iron, and are then checked.")
    proportion(sheet, "D = 2*d")
    proportion(sheet, "L = 1.5*d")
    _parts.check_as_hollow_shaft(sheet, "tau_hub", "hub")
    _parts.key_section(sheet)
    sheet.heading("Stresses in the key")
    sheet.note("The key is as long as the hub.")
    settle(sheet, "L", *_parts.key_stresses("L"))


def _bolts(sheet: Sheet) -> None:
    safe = "tau_bolt" if "tau_bolt" in sheet else "tau"
    if "size" not in sheet:
        materials.permissible_stresses(sheet, safe)
    sheet.heading("Bolts")
    if "n" not in sheet:
        number, shafts = next((number, words) for limit, number, words in _BOLT_COUNTS if sheet["d"] <= limit)
        sheet.state("n", Quantity(number), f"For shafts {shafts}, the usual number of bolts is")
        if "n" in sheet.adoptions:
            sheet.adopt("n", way="nearest")
    own = "" if safe == "tau_bolt" or safe not in sheet else " They take the same safe stress as the shaft."
    sheet.note(f"The bolts fit their holes, and carry the torque in shear at the bolt circle.{own}")
    if "size" in sheet:
        threads.look_up_size(sheet, "d_bolt", core=False)
        Stress("tau_shank", "8*T/(pi*n*d_bolt^2*D_1)", safe).check(sheet)
    else:
        sheet.solve(f"T = n*(pi/4)*d_bolt^2*{safe}*(D_1/2)", "d_bolt")
        threads.size_for_diameter(sheet, "d_bolt")
    _require_room_for_bolts(sheet)


def _require_room_for_bolts(sheet: Sheet) -> None:
    hole, circle, number = sheet["d_bolt"], sheet["D_1"], sheet["n"]
    if number < 2 or number % 1:
        raise SpecError("`n`, the number of bolts, must be a whole number and at least 2.", about="n")
    if circle - hole <= sheet["D"]:
        fault, fix = "cut into the hub", "D_1"
    elif circle + hole >= sheet["D_2"]:
        fault, fix = "break out of the flange", "D_2"
    elif circle * math.sin(math.pi / number) <= hole:
        fault, fix = "run into each other", "D_1"
    else:
        return
    raise SpecError(
        f"{number:g} holes of {hole:g} mm on a bolt circle of {circle:g} mm would {fault}. Use a larger `{fix}`.",
        about=fix,
    )


def _question(sheet: Sheet) -> Wording:
    details = phrases.sentence(sheet, "It has", {"n": "{{ n }} bolts"})
    bolts = {"size": "are {{ size }}", "D_1": "lie on a circle of {{ D_1 }} diameter"}
    details += phrases.sentence(sheet, "The bolts", bolts)
    return _parts.question(sheet, "flange", details, tau_bolt="{{ tau_bolt }} in shear of the bolts")


PROCEDURE = Procedure(
    name="coupling.flange",
    title="Flange coupling",
    method="The shaft is sized for torsion, unless `d` is given. The hub and flange are in proportion to it, and the "
    "hub is lengthened if the key needs it. The bolts are sized for shear. The hub, key and flange are checked, and "
    "the bolts for crushing. `adopt:` sets any of the sizes.",
    source="Khurmi and Gupta, chapter 13",
    inputs=[
        *_parts.INPUTS,
        Number("D_1", "Bolt circle diameter", LENGTH, help="`3*d`, unless given."),
        Number("n", "Number of bolts", valid=count(2, 24), help="3, 4 or 6 by the shaft's size, unless given."),
        Number("tau_bolt", "Safe shear in the bolts", STRESS, symbol="tau_b", help="`tau`, unless given."),
        threads.SERIES,
        threads.SIZE,
    ],
    retired=materials.RETIRED,
    results={
        **_parts.RESULTS,
        "D": "Hub diameter",
        "L": "Hub length",
        "tau_hub": "Shear stress in the hub",
        **{name: meaning for name, (meaning, _) in _FLANGE_SIZES.items()},
        "tau_flange": "Shear stress in the flange",
        "n": "Number of bolts",
        "d_bolt": "Bolt diameter",
        "size": "Bolt size",
        "tau_shank": "Shear stress in the bolts",
        "sigma_c_bolt": "Crushing stress in the bolts",
    },
    main=_SIZES,
    run=flange,
    wording=_question,
    example="{power: 30 kW, speed: 480 rpm, tau: 40 MPa, sigma_c: 110 MPa, tau_iron: 10 MPa}",
    symbols={"d_bolt": "d_b"},
)
