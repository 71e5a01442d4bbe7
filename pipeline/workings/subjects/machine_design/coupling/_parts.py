"""What the couplings share: the shaft, the cast-iron sleeve or hub round it, and the question's words."""

from __future__ import annotations

from workings.authoring.plugin import ANGLE, STRESS, Formula, Input, Number, Sheet, SpecError, Wording

from ..shared import drive, enlarging, key_sizes, materials, phrases, shaft_sizes, shaft_stresses, sizing
from ..shared.enlarging import Stress
from . import _checks, _keys

RESULTS = {
    "T": "Torque",
    "d_shear": "Diameter for strength",
    "d_twist": "Diameter for rigidity",
    **shaft_sizes.RESULTS,
    "tau_actual": "Induced shear stress in shaft",
    **key_sizes.RESULTS,
    "tau_key": "Induced shear stress in key",
    "sigma_c_key": "Induced crushing stress in key",
}
SLEEVE_SIZES = ("d", "d_i", "D", "L", "w", "t", "l")
SLEEVE_RESULTS = {
    **RESULTS,
    "D": "Sleeve diameter",
    "L": "Sleeve length",
    "tau_muff": "Induced shear stress in sleeve",
    "l": "Length of each key",
}
HUB_RESULTS = {
    **RESULTS,
    "D": "Hub diameter",
    "L": "Hub length",
    "tau_hub": "Induced shear stress in hub",
    "t_f": "Flange thickness",
    "tau_flange": "Induced shear stress in flange",
}
# `D` and `L` are set with `adopt:`. As inputs, a `use` step would take them from an earlier belt or spring.
INPUTS: tuple[Input, ...] = (
    *drive.TORQUE,
    *materials.inputs("tau", "sigma_c"),
    Number("tau_k", "Permissible shear stress, key", STRESS, inherited=False, help="`tau`, unless given."),
    Number("tau_iron", "Permissible shear stress, cast iron", STRESS, symbol="tau_ci"),
    *shaft_sizes.INPUTS,
    Number("theta", "Permissible twist", ANGLE, inherited=False, help="Of the shaft. It needs `G`."),
    Number("twist_length", "Diameters of length for the twist", default=20, fixed=True),
    Number("G", "Modulus of rigidity", STRESS),
    *key_sizes.inputs("iso"),
)
SYMBOLS = {"tau_actual": "tau_shaft", "d_shear": "d_s", "d_twist": "d_r"}
WEIGHTS = {
    **dict.fromkeys(("T", "d", "d_shear", "d_twist", "tau_muff", "tau_hub"), 1),
    **dict.fromkeys(("D", "L", "w", "tau_key", "sigma_c_key", "tau_actual"), 0.5),
}
FORMULAS = (
    drive.TORQUE_FORMULA,
    Formula("Shaft in torsion", "T = pi/16*tau*d^3"),
    Formula("Sleeve or hub in torsion", "T = pi/16*tau_iron*(D^4 - d^4)/D"),
    _keys.FORMULA,
)
SLEEVE_FORMULA = Formula("Proportions of a muff", "D = 2*d + 13; L = 3.5*d", "in mm")
FLANGE_FORMULA = Formula("Shearing of the flange", "T = pi*D*t_f*tau_iron*(D/2)")


def shaft(sheet: Sheet, *wanted: str) -> None:
    """Find the permissible stresses, the torque and the shaft. `wanted` are stresses beyond the shaft's and key's."""
    needed = [] if "d" in sheet or "theta" in sheet else ["tau"]
    materials.permissible_stresses(sheet, *needed, wanted=["tau", "sigma_c", *wanted])
    drive.torque(sheet)
    if "d" in sheet:
        _check_shaft(sheet)
    else:
        _size_shaft(sheet)
    shaft_sizes.bore(sheet)


def _size_shaft(sheet: Sheet) -> None:
    sheet.heading("Diameter of the shaft")
    strength = f"T = {shaft_stresses.resisting(sheet, 'tau')}"
    if "theta" not in sheet:
        sheet.solve(strength, "d", "mm")
    elif "tau" in sheet:
        sheet.solve(strength, "d", "mm", call_it="d_shear")
        _diameter_for_twist(sheet)
        sheet.govern("d", "max", {"d_shear": "strength", "d_twist": "rigidity"})
    else:
        _diameter_for_twist(sheet)
        sheet.let("d = d_twist")
    shaft_sizes.adopt_diameter(sheet)


def _diameter_for_twist(sheet: Sheet) -> None:
    sheet.require("G")
    sheet.note("For rigidity, use the torsion equation over a length of `twist_length*d`.")
    sheet.let(f"d_twist = cbrt(32*T*twist_length/(pi*G*theta{shaft_sizes.hollow_factor(sheet)}))", "mm")


def _check_shaft(sheet: Sheet) -> None:
    if "tau" in sheet:
        shaft_stresses.find(sheet, "tau", "T", caution=True, title="Check of the shaft")
    if "theta" in sheet:
        sheet.heading("Rigidity of the shaft")
        _diameter_for_twist(sheet)
        sheet.check("d_twist <= d", caution=True, verdict=("rigid enough", "the shaft twists too much"))


def sleeve_and_keys(sheet: Sheet) -> None:
    sheet.heading("Proportions of the sleeve")
    sheet.let("D = 2*d + 13", "mm", empirical={})
    enlarging.say_for_now(sheet, "D")
    _lengths_of_sleeve_and_key(sheet)
    _check_as_hollow_shaft(sheet, "tau_muff", "sleeve")
    _keys.section(sheet)
    _keys.in_sleeve(sheet)


def _takes_standard_keys(sheet: Sheet) -> bool:
    is_settled = sheet.is_fixed("L") or "round_to" in sheet or sheet.differs("round_to", 1)
    return sheet.conventions.standard_sizes and not is_settled


def _lengths_of_sleeve_and_key(sheet: Sheet) -> None:
    """Where keys come in standard lengths, the sleeve is made to hold two of them."""
    sheet.let("L = 3.5*d")
    by_rule = sheet.quantity("L")
    follows_key = _takes_standard_keys(sheet)
    if not follows_key:
        enlarging.say_for_now(sheet, "L")
    sheet.note("Each shaft is keyed over half of this length.")
    sheet.let("l = L/2")
    if follows_key:
        if sizing.say(sheet, "l", standard=_keys.STANDARD) != sheet["L"] / 2:
            sheet.let("L = 2*l", again=True)
        sheet.amend("L", sheet.value("L"), by_rule)


def hub_and_key(sheet: Sheet) -> None:
    sheet.heading("Proportions of the hub")
    if _takes_standard_keys(sheet):
        sheet.note("Its length is raised to a standard key length.")
    enlarging.proportion(sheet, "D = 2*d")
    enlarging.proportion(sheet, "L = 1.5*d", standard=_keys.STANDARD)
    _check_as_hollow_shaft(sheet, "tau_hub", "hub")
    _keys.section(sheet)
    _keys.in_hub(sheet)


def is_hub_enlarged(sheet: Sheet) -> bool:
    """Whether a revised design has a hub so far over the usual 2d that the bolts or pins must move out with it."""
    return sheet.conventions.revise and sheet["D"] > 2 * sheet["d"] + 5


def _check_as_hollow_shaft(sheet: Sheet, name: str, body: str) -> None:
    if sheet["D"] <= sheet["d"]:
        raise SpecError(
            f"a {body} with `D` = {sheet.quantity('D')} cannot go round a shaft of {sheet.quantity('d')}. "
            "It is usually about twice the shaft's diameter.",
            about="D",
        )
    stress = Stress(name, "16*T*D/(pi*(D^4 - d^4))", "tau_iron", "T = pi/16*tau_iron*(D^4 - d^4)/D")
    _checks.check(sheet, "D", stress, f"Check of the {body}", "It transmits the torque as a hollow shaft.")


def check_flange(sheet: Sheet, root: str = "D", limit: str = "tau_iron") -> None:
    """`root` is the diameter at which the flange joins the hub, or the shaft."""
    stress = Stress("tau_flange", f"2*T/(pi*{root}^2*t_f)", limit, f"2*T/(pi*{root}^2*{limit})")
    note = f"It is in shear at its junction with the {'hub' if root == 'D' else 'shaft'}."
    _checks.check(sheet, "t_f", stress, "Check of the flange", note)


def other_keys(sheet: Sheet) -> dict[str, str]:
    if "w" not in sheet or sheet.givens & {"w", "t", "section"}:
        return {}
    return {"w": "A key from another data book, or of the usual proportions, with the stresses that follow"}


def question(sheet: Sheet, kind: str, details: str = "", **stresses: str) -> Wording:
    """`details` are sentences on the bolts, and `stresses` more phrases on permissible stresses in the steel."""
    given = phrases.stated(sheet)
    situation = f"A {kind} coupling is to transmit {phrases.duty(sheet)}"
    situation += " between two shafts of {{ d }} diameter." if "d" in given else "."
    if shaft_sizes.is_hollow(sheet):
        situation += phrases.sentence(sheet, "The shafts are hollow,", {"k": "with a bore {{ k }} of their diameter"})
    if "theta" in given:
        situation += f" The twist must not exceed {{{{ theta }}}} in a length of {sheet['twist_length']:g} diameters."
    situation += phrases.sentence(sheet, "The modulus of rigidity is", {"G": "{{ G }}"})
    situation += details + key_sizes.described(sheet)
    situation += phrases.design_data(sheet, "the steel parts", tau_k="{{ tau_k }} in shear of the key", **stresses)
    situation += phrases.sentence(
        sheet, "The permissible shear stress for cast iron is", {"tau_iron": "{{ tau_iron }}"}
    )
    return Wording(situation, "Design the coupling.", covers=("section", "kind", "method", "twist_length"))
