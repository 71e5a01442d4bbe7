"""A sunk key: its section and its length, or the stresses in a given key, or the torque that it can transmit."""

from __future__ import annotations

from workings.authoring.plugin import LENGTH, STRESS, Formula, Number, Procedure, Sheet, Wording, joined

from ..shared import drive, key_sizes, materials, phrases, sizing
from ..shared.enlarging import Stress, settle

# Each mode of failure: its permissible stress, the torque that the key resists, and the reason.
_MODES = {
    "shear": ("tau", "{l}*w*{stress}*(d/2)", "The tangential force at the shaft's surface shears the key."),
    "crushing": ("sigma_c", "{l}*(t/2)*{stress}*(d/2)", "Half of the key's thickness bears on the hub."),
}
# The induced stresses, by the size that each one tests.
_INDUCED = {
    "w": Stress("tau_key", "2*T/(l*w*d)", "tau", "2*T/(l*tau*d)"),
    "t": Stress("sigma_c_key", "4*T/(l*t*d)", "sigma_c", "4*T/(l*sigma_c*d)"),
}
_MATERIAL_DATA = ("tau", "sigma_c", "tau_shaft", "sigma_t", "fos", "S_yt", "S_ut", "S_sy", "S_su", "S_uc")


def design(sheet: Sheet) -> None:
    has_torque = "T" in sheet or "power" in sheet
    materials.permissible_stresses(sheet, wanted=["tau", "sigma_c"])
    modes = [mode for mode, (stress, _, _) in _MODES.items() if stress in sheet]
    key_sizes.choose(sheet)
    if "l" in sheet and (has_torque or ("tau_shaft" in sheet and not modes)):
        _torque(sheet)
        _stresses(sheet)
    elif not ("l" in sheet or has_torque or any(name in sheet for name in _MATERIAL_DATA)):
        _as_strong_as_shaft(sheet)
    else:
        materials.permissible_stresses(sheet, "tau")
        (_capacity if "l" in sheet else _length)(sheet, modes)
    with sheet.unless_asked():
        sheet.heading("Effect of the keyway")
        sheet.note("Moore's factor is the ratio of the shaft's strength with a keyway `t/2` deep to that without.")
        sheet.let("keyway_factor = 1 - 0.2*w/d - 0.55*t/d")
    sheet.figure("sunk-key")
    sheet.summary("w", "t", "l")


def _resisted(mode: str, length: str) -> str:
    stress, torque, _ = _MODES[mode]
    return torque.format(l=length, stress=stress)


def _torque(sheet: Sheet) -> None:
    if drive.torque(sheet, required=False):
        return
    sheet.heading("Torque")
    same = "" if "tau_shaft" in sheet else ", taking the same permissible shear stress for both"
    sheet.note(f"No torque is given, so the key is made as strong as the shaft{same}.")
    sheet.let(f"T = pi/16*{'tau_shaft' if 'tau_shaft' in sheet else 'tau'}*d^3")


def _length(sheet: Sheet, modes: list[str]) -> None:
    _torque(sheet)
    if modes == ["shear"]:
        sheet.heading("Length of the key")
        sheet.note("No crushing stress is given, so the key is designed for shear alone.")
        sheet.solve(f"T = {_resisted('shear', 'l')}")
        sheet.keep("l_shear", sheet.quantity("l"))
    else:
        for mode in modes:
            sheet.heading(f"Length for {mode}")
            sheet.note(_MODES[mode][2])
            sheet.solve(f"T = {_resisted(mode, f'l_{mode}')}")
        sheet.heading("Length of the key")
        sheet.govern("l", "max", {f"l_{mode}": mode for mode in modes})
    sizing.say(sheet, "l", standard="key-lengths")


def _as_strong_as_shaft(sheet: Sheet) -> None:
    sheet.heading("Length of the key")
    sheet.note(
        "Key and shaft are of the same material and equally strong in shear, so `l*w*tau*(d/2) = pi/16*tau*d^3`."
    )
    sheet.let("l = pi*d^2/(8*w)")
    sizing.say(sheet, "l", standard="key-lengths")


def _capacity(sheet: Sheet, modes: list[str]) -> None:
    for mode in modes:
        sheet.heading(f"Torque capacity in {mode}")
        sheet.note(_MODES[mode][2])
        sheet.let(f"{f'T_{mode}' if len(modes) > 1 else 'T'} = {_resisted(mode, 'l')}")
    if len(modes) > 1:
        sheet.heading("Torque capacity of the key")
        sheet.govern("T", "min", {f"T_{mode}": mode for mode in modes})
    drive.power_transmitted(sheet)


def _stresses(sheet: Sheet) -> None:
    """Under `revise`, a section that the question left open is enlarged until the key is safe."""
    may_enlarge = sheet.conventions.revise and "section" not in sheet.givens
    for mode, (size, stress) in zip(_MODES, _INDUCED.items(), strict=True):
        sheet.heading(f"Induced {mode} stress")
        sheet.note(_MODES[mode][2])
        # A keyway beyond half of the diameter would ruin the shaft.
        if may_enlarge and stress.excess(sheet) * sheet[size] <= sheet["d"] / 2:
            settle(sheet, size, stress)
        else:
            stress.check(sheet)
    if may_enlarge and sheet["t"] > sheet["w"] and not (sheet.is_fixed("w") or sheet.is_fixed("t")):
        sheet.heading("Revised section")
        sheet.note("A key should not be thicker than it is wide, so use a square key.")
        sheet.let("w = t", again=True)
        _INDUCED["w"].check(sheet)
    if "tau" not in sheet and "sigma_c" not in sheet:
        materials.factor_of_safety(sheet, "tau_key", "sigma_c_key")


def _main(sheet: Sheet) -> tuple[str, ...]:
    if "l" not in sheet.givens:
        return ("w", "t", "l")
    return ("w", "t", "tau_key", "sigma_c_key", "fos") if "tau_key" in sheet else ("T", "power")


def _other_sections(sheet: Sheet) -> dict[str, str]:
    """Where the question leaves the section open, a student may take it from a data book."""
    if sheet.givens & {"w", "t", "section"} or sheet.peek("section") == "square":
        return {}
    return {"w": "A section from a data book's table or in the usual proportions, with the lengths that follow"}


def _question(sheet: Sheet) -> Wording:
    if phrases.duty(sheet):
        duty = f"is to transmit {phrases.duty(sheet)}"
    elif "l" in sheet.givens and "tau_key" not in sheet:
        duty = "drives a hub at {{ speed }}" if "speed" in phrases.stated(sheet) else "drives a hub"
    else:
        duty = "is to be as strong as the shaft" + ("" if "T" in sheet else ", and of the same material")
    situation = f"A sunk key in a shaft of {{{{ d }}}} diameter {duty}."
    situation += key_sizes.described(sheet, l="{{ l }} long") + phrases.design_data(sheet, "the key")
    situation += phrases.sentence(
        sheet, "The permissible shear stress for the shaft is", {"tau_shaft": "{{ tau_shaft }}"}
    )
    return Wording(situation, _task(sheet), covers=("section",))


def _task(sheet: Sheet) -> str:
    if "l" not in sheet.givens:
        return "Find its length." if {"w", "t"} <= sheet.givens else "Design the key."
    if "tau_key" not in sheet:
        return f"Find the torque{' and the power' if 'power' in sheet else ''} that it can transmit."
    wanted = ["the shear and crushing stresses induced in it"]
    if materials.is_fos_found(sheet):
        wanted.append("the factor of safety")
    verdict = ", and check whether it is safe" if "tau" in sheet or "sigma_c" in sheet else ""
    return f"Find {joined(wanted)}{verdict}."


PROCEDURE = Procedure(
    name="key.design",
    title="Sunk key",
    method="The section is given, in proportion to the shaft, or from a table. The length is the larger of those "
    "needed against shear and crushing; with no `sigma_c`, against shear alone. With no torque, the key is made as "
    "strong as the shaft, which needs no stress if both are of one material. With `l` given it finds the induced "
    "stresses, or with no torque, the torque that the key can transmit. Under `revise`, an overstressed section "
    "that the problem left open is enlarged.",
    source="Khurmi and Gupta, chapter 13",
    inputs=[
        Number("d", "Shaft diameter", LENGTH, required=True),
        *drive.TORQUE,
        *materials.inputs("tau", "sigma_c"),
        Number("tau_shaft", "Permissible shear stress of shaft", STRESS, help="`tau`, unless given."),
        *key_sizes.inputs("rectangular"),
        Number("l", "Key length", LENGTH, help="Leave it out to find it.", inherited=False),
        sizing.ROUND_TO,
    ],
    retired=materials.RETIRED,
    results={
        "T": "Torque",
        **key_sizes.RESULTS,
        "l_shear": "Length for shear",
        "l_crushing": "Length for crushing",
        "l": "Key length",
        "tau_key": "Induced shear stress",
        "sigma_c_key": "Induced crushing stress",
        "T_shear": "Torque capacity in shear",
        "T_crushing": "Torque capacity in crushing",
        "power": "Power",
        "keyway_factor": "Keyway strength factor",
    },
    main=_main,
    run=design,
    wording=_question,
    example="{d: 45 mm, power: 15 kW, speed: 360 rpm, tau: 50 MPa, sigma_c: 100 MPa}",
    expect={"l": "44.21 mm say 45 mm"},
    weights={
        **dict.fromkeys(("w", "t", "check:*"), 0.5),
        **dict.fromkeys(("T", "l", "power", "fos"), 1),
        **dict.fromkeys(("l_shear", "l_crushing", "T_shear", "T_crushing", "tau_key", "sigma_c_key"), 1.5),
    },
    also_accept=_other_sections,
    symbols={"keyway_factor": "e", "l_shear": "l_s", "l_crushing": "l_c", "T_shear": "T_s", "T_crushing": "T_c"},
    formulas=(
        drive.TORQUE_FORMULA,
        Formula("Usual proportions of a key", "w = d/4; t = d/6"),
        Formula("Shearing of the key", "T = l*w*tau*(d/2)"),
        Formula("Crushing of the key", "T = l*(t/2)*sigma_c*(d/2)"),
        Formula("Moore's factor", "keyway_factor = 1 - 0.2*w/d - 1.1*h/d", symbols={"h": "Depth of the keyway"}),
    ),
)
