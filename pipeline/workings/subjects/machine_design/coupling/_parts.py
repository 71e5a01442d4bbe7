"""What the couplings share: the shaft, the cast-iron sleeve or hub round it, and the key between them."""

from __future__ import annotations

from workings.authoring.plugin import STRESS, Input, Number, Sheet, SpecError, Wording

from ..shared import drive, enlarging, key_sizes, materials, phrases, shaft_sizes, shaft_stresses
from ..shared.enlarging import Stress

RESULTS = {
    "T": "Torque",
    **shaft_sizes.RESULTS,
    "tau_actual": "Shear stress in the shaft",
    **key_sizes.RESULTS,
    "tau_key": "Shear stress in the key",
    "sigma_c_key": "Crushing stress in the key",
}
SLEEVE_SIZES = ("d", "d_i", "D", "L", "w", "t", "l")
SLEEVE_RESULTS = {
    **RESULTS,
    "D": "Sleeve diameter",
    "L": "Sleeve length",
    "tau_muff": "Shear stress in the sleeve",
    "l": "Length of each key",
}
# `D` and `L` are set with `adopt:`. As inputs, a `use` step would take them from an earlier belt or spring.
INPUTS: tuple[Input, ...] = (
    *drive.TORQUE,
    *materials.inputs("tau", "sigma_c"),
    Number("tau_iron", "Safe shear in cast iron", STRESS, symbol="tau_ci"),
    *shaft_sizes.INPUTS,
    *key_sizes.inputs("iso"),
)


def shaft(sheet: Sheet, *wanted: str) -> None:
    """Find the safe stresses, the torque and the shaft. `wanted` are stresses beyond those of the shaft and key."""
    materials.permissible_stresses(sheet, *(["tau"] if "d" not in sheet else []), wanted=["tau", "sigma_c", *wanted])
    drive.torque(sheet)
    if "d" not in sheet:
        sheet.heading("Diameter of the shaft")
        sheet.solve(f"T = {shaft_stresses.resisting(sheet, 'tau')}", "d", "mm")
        shaft_sizes.adopt_diameter(sheet)
    elif "tau" in sheet:
        shaft_stresses.find(sheet, "tau", "T", caution=True, title="Shear stress in the shaft")
    shaft_sizes.bore(sheet)


def sleeve(sheet: Sheet) -> None:
    sheet.heading("Size of the sleeve")
    sheet.note("Take the usual proportions for cast iron.")
    sheet.let("D = 2*d + 13", "mm", empirical={})
    enlarging.say_for_now(sheet, "D")
    enlarging.proportion(sheet, "L = 3.5*d")
    check_as_hollow_shaft(sheet, "tau_muff", "sleeve")


def check_as_hollow_shaft(sheet: Sheet, name: str, body: str) -> None:
    if sheet["D"] <= sheet["d"]:
        raise SpecError(
            f"a {body} with `D` = {sheet.quantity('D')} cannot go round a shaft of {sheet.quantity('d')}. "
            "It is usually about twice the shaft's diameter.",
            about="D",
        )
    sheet.heading(f"Shear stress in the {body}")
    sheet.note(f"The {body} carries the torque as a hollow shaft.")
    Stress(name, "16*T*D/(pi*(D^4 - d^4))", "tau_iron").check(sheet)


def key_section(sheet: Sheet) -> None:
    key_sizes.choose(sheet)
    if "d_i" in sheet and sheet["d_i"] + sheet["t"] >= sheet["d"]:
        raise SpecError(
            f"the keyway for a key {sheet.quantity('t')} thick would break into the bore of the shaft. "
            "Use a smaller `k` or a thinner key.",
            about="k",
        )
    if sheet["d"] + sheet["t"] >= sheet["D"]:
        raise SpecError(
            f"the keyway for a key {sheet.quantity('t')} thick would cut right through a wall of outside diameter "
            f"{sheet.quantity('D')}. Use a larger `D` or a thinner key.",
            about="D",
        )


def key_stresses(length: str) -> tuple[Stress, Stress]:
    return (
        Stress("tau_key", f"2*T/({length}*w*d)", "tau", "2*T/(w*d*tau)"),
        Stress("sigma_c_key", f"4*T/({length}*t*d)", "sigma_c", "4*T/(t*d*sigma_c)"),
    )


def keys_in_sleeve(sheet: Sheet) -> None:
    key_section(sheet)
    sheet.heading("Stresses in the key")
    sheet.note("Each shaft is keyed over half of the sleeve's length.")
    sheet.let("l = L/2")
    verdicts = [stress.check(sheet) for stress in key_stresses("l")]
    if not all(verdicts):
        sheet.note("The key is overstressed: it needs a larger section, or a longer sleeve.")


def question(sheet: Sheet, kind: str, details: str = "", **stresses: str) -> Wording:
    """`details` are sentences on the bolts, and `stresses` more phrases on safe stresses in the steel."""
    situation = f"A cast-iron {kind} coupling is to transmit {phrases.duty(sheet)}"
    situation += " between two shafts of {{ d }} diameter." if "d" in phrases.stated(sheet) else "."
    if shaft_sizes.is_hollow(sheet):
        situation += phrases.sentence(sheet, "The shafts are hollow,", {"k": "with a bore {{ k }} of their diameter"})
    situation += details + key_sizes.described(sheet)
    situation += phrases.sentence(sheet, "The cast iron may carry", {"tau_iron": "{{ tau_iron }} in shear"})
    situation += phrases.design_data(sheet, "the steel parts", **stresses)
    return Wording(situation, "Design the coupling.", covers=("section",))
