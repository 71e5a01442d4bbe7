"""A flange coupling: protected, with keyed cast-iron hubs, or marine, with flanges forged on the shafts."""

from __future__ import annotations

import math

from workings.authoring.plugin import (
    LENGTH,
    STRESS,
    Choice,
    Formula,
    Number,
    Procedure,
    Quantity,
    Range,
    Sheet,
    SpecError,
    Wording,
    count,
)

from ..shared import materials, phrases, threads
from ..shared.enlarging import Stress, proportion
from . import _checks, _parts

# The largest shaft in mm, the number of bolts, and the words for those shafts.
_BOLT_COUNTS = ((40, 3, "up to 40 mm"), (100, 4, "over 40 mm and up to 100 mm"), (math.inf, 6, "over 100 mm"))
_USUAL = ("t_f = 0.5*d", "D_1 = 3*d", "D_2 = 4*d", "t_p = 0.25*d")
_ROUND_A_LARGE_HUB = ("t_f = 0.5*d", "D_1 = D + d", "D_2 = D_1 + d", "t_p = 0.25*d")
_MARINE = ("t_f = d/3", "D_1 = circle_ratio*d", "D_2 = 2.2*d")
_SIZES = ("d", "d_i", "D", "L", "w", "t", "t_f", "D_1", "D_2", "t_p", "n", "size")
_CRUSHING = Stress("sigma_c_bolt", "2*T/(n*d_bolt*t_f*D_1)", "sigma_c", "2*T/(n*d_bolt*D_1*sigma_c)")


def _is_marine(sheet: Sheet) -> bool:
    return sheet.choice("kind") == "marine"


def flange(sheet: Sheet) -> None:
    _parts.shaft(sheet)
    if _is_marine(sheet):
        sheet.require("n")
        _proportions(sheet, _MARINE, "The flanges are forged with the shafts, so there is no hub or key.")
        root, limit = "d", "tau"
    else:
        _parts.hub_and_key(sheet)
        if _parts.is_hub_enlarged(sheet):
            _proportions(sheet, _ROUND_A_LARGE_HUB, "The bolts move out with the larger hub.")
        else:
            _proportions(sheet, _USUAL)
        root, limit = "D", "tau_iron"
    _parts.check_flange(sheet, root, limit)
    _bolts(sheet)
    checked_at = sheet["t_f"]
    _crushing_of_bolts(sheet)
    if sheet["t_f"] != checked_at:
        with sheet.unless_asked():
            sheet.let(f"tau_flange = 2*T/(pi*{root}^2*t_f)", again=True)
    _require_room_for_bolts(sheet, root)
    sheet.figure("marine-coupling" if _is_marine(sheet) else "flange-coupling")
    sheet.summary(*_SIZES)


def _proportions(sheet: Sheet, rules: tuple[str, ...], note: str = "") -> None:
    sheet.heading("Proportions of the flange")
    if note:
        sheet.note(note)
    for rule in rules:
        proportion(sheet, rule)


def _bolts(sheet: Sheet) -> None:
    limit = "tau_bolt" if "tau_bolt" in sheet else "tau"
    if "size" not in sheet:
        materials.permissible_stresses(sheet, limit)
    sheet.heading("Bolts")
    sheet.note("They transmit the torque in shear at the bolt circle.")
    if "n" not in sheet:
        number, shafts = next((number, words) for largest, number, words in _BOLT_COUNTS if sheet["d"] <= largest)
        sheet.state("n", Quantity(number), f"For shafts {shafts}, take")
        if "n" in sheet.adoptions:
            sheet.adopt("n", way="nearest")
    if sheet["n"] < 2 or sheet["n"] % 1:
        raise SpecError("`n`, the number of bolts, must be a whole number and at least 2.", about="n")
    if "size" in sheet:
        threads.look_up_size(sheet, "d_bolt", core=False)
        Stress("tau_shank", "8*T/(pi*n*d_bolt^2*D_1)", limit).check(sheet)
    else:
        sheet.solve(f"T = n*(pi/4)*d_bolt^2*{limit}*(D_1/2)", "d_bolt")
        threads.size_for_diameter(sheet, "d_bolt")


def _crushing_of_bolts(sheet: Sheet) -> None:
    """Under `revise`, the flange is thickened or, if its thickness is fixed, the bolts are enlarged."""
    heading = "Crushing of the bolts"
    only_bolts_are_free = sheet.is_fixed("t_f") and not (sheet.is_fixed("size") or sheet.is_fixed("d_bolt"))
    if not (sheet.conventions.revise and only_bolts_are_free and _checks.fails(sheet, _CRUSHING)):
        _checks.check(sheet, "t_f", _CRUSHING, heading)
        return
    sheet.heading(heading)
    _CRUSHING.check(sheet, trial=True)
    sheet.note("Increase `d_bolt`, so that `sigma_c_bolt = sigma_c`.")
    sheet.let("d_bolt = 2*T/(n*t_f*D_1*sigma_c)", again=True)
    threads.size_for_diameter(sheet, "d_bolt")
    with sheet.unless_asked():
        _CRUSHING.check(sheet)


def _require_room_for_bolts(sheet: Sheet, root: str) -> None:
    hole, circle, number = sheet["d_bolt"], sheet["D_1"], sheet["n"]
    if circle - hole <= sheet[root]:
        fault, fix = f"cut into the {'hub' if root == 'D' else 'shaft'}", "D_1"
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
    bolts = {
        "size": "are {{ size }}",
        "D_1": "lie on a circle of {{ D_1 }} diameter",
        "circle_ratio": "lie on a circle of {{ circle_ratio }} times the shaft's diameter",
    }
    details += phrases.sentence(sheet, "The bolts", bolts)
    kind = "marine flange" if _is_marine(sheet) else "protected cast-iron flange"
    return _parts.question(sheet, kind, details, tau_bolt="{{ tau_bolt }} in shear of the bolts")


PROCEDURE = Procedure(
    name="coupling.flange",
    title="Flange coupling",
    method="The shaft is sized for torsion, and for any limit `theta` on its twist, unless `d` is given. The hub and "
    "flange are in proportion to it, and the hub is lengthened if the key needs it. The bolts are sized for shear. "
    "The hub, key and flange are checked, and the bolts for crushing; under `revise: true` a weak hub or flange is "
    "thickened. A `marine` coupling has no hub or key, and needs `n`. `adopt:` sets any of the sizes.",
    source="Khurmi and Gupta, chapter 13",
    inputs=[
        Choice(
            "kind", "Kind", {"protected": "protected", "marine": "marine"}, "protected", quiet=True, inherited=False
        ),
        *_parts.INPUTS,
        Number("D_1", "Bolt circle diameter", LENGTH, help="In proportion to `d`, unless given."),
        Number("circle_ratio", "Bolt circle to shaft", default=1.6, valid=Range(1, 5), fixed=True, help="If marine."),
        Number("n", "Number of bolts", valid=count(2, 24), help="3, 4 or 6 by the shaft's size, unless given."),
        Number("tau_bolt", "Permissible shear stress, bolts", STRESS, symbol="tau_b", help="`tau`, unless given."),
        threads.SERIES,
        threads.SIZE,
    ],
    retired=materials.RETIRED,
    results={
        **_parts.HUB_RESULTS,
        "D_1": "Bolt circle diameter",
        "D_2": "Flange diameter",
        "t_p": "Rim thickness",
        "n": "Number of bolts",
        "d_bolt": "Bolt diameter",
        "size": "Bolt size",
        "tau_shank": "Induced shear stress in bolts",
        "sigma_c_bolt": "Induced crushing stress in bolts",
    },
    main=_SIZES,
    run=flange,
    wording=_question,
    example="{power: 30 kW, speed: 480 rpm, tau: 40 MPa, sigma_c: 110 MPa, tau_iron: 10 MPa}",
    expect={"d": "42.36 mm say 45 mm", "tau_hub": "4.448 MPa", "d_bolt": "8.388 mm say 10 mm"},
    weights=_parts.WEIGHTS
    | dict.fromkeys(("t_f", "D_1", "tau_hub", "tau_flange", "sigma_c_bolt"), 0.5)
    | {"d_bolt": 1.5, "tau_shank": 1.5, "D_2": 0.25, "t_p": 0, "t": 0, "n": 0},
    also_accept=_parts.other_keys,
    symbols=_parts.SYMBOLS | {"d_bolt": "d_b"},
    formulas=(
        *_parts.FORMULAS,
        Formula("Proportions of a flange coupling", "D = 2*d; L = 1.5*d; t_f = 0.5*d; D_1 = 3*d; D_2 = 4*d"),
        Formula("Proportions of a marine coupling", "t_f = d/3; D_1 = 1.6*d; D_2 = 2.2*d"),
        _parts.FLANGE_FORMULA,
        Formula("Shearing of the bolts", "T = n*(pi/4)*d_bolt^2*tau_bolt*(D_1/2)"),
        Formula("Crushing of the bolts", "T = n*d_bolt*t_f*sigma_c*(D_1/2)"),
    ),
)
