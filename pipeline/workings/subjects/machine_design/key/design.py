"""A sunk key: its section and its length."""

from __future__ import annotations

from workings.authoring.plugin import LENGTH, STRESS, Formula, Number, Procedure, Sheet, Wording

from ..shared import drive, key_sizes, materials, phrases, sizing


def design(sheet: Sheet) -> None:
    materials.permissible_stresses(sheet, "tau", "sigma_c")
    key_sizes.choose(sheet)
    if not drive.torque(sheet, required=False):
        _full_strength_of_shaft(sheet)
    sheet.heading("Length for shear")
    sheet.note("The tangential force at the shaft's surface shears the key.")
    sheet.solve("T = l_shear*w*tau*(d/2)")
    sheet.heading("Length for crushing")
    sheet.note("Half of the key's thickness bears on the hub.")
    sheet.solve("T = l_crushing*(t/2)*sigma_c*(d/2)")
    sheet.heading("Length of the key")
    sheet.govern("l", "max", {"l_shear": "shear", "l_crushing": "crushing"})
    sizing.say(sheet, "l", standard="key-lengths")
    with sheet.unless_asked():
        sheet.heading("Effect of the keyway")
        sheet.note("Moore's factor is the ratio of the shaft's strength with a keyway `t/2` deep to that without.")
        sheet.let("keyway_factor = 1 - 0.2*w/d - 0.55*t/d")
    sheet.figure("sunk-key")
    sheet.summary("w", "t", "l")


def _full_strength_of_shaft(sheet: Sheet) -> None:
    sheet.heading("Torque")
    same = "" if "tau_shaft" in sheet else ", whose permissible shear stress is taken to be the key's"
    sheet.note(f"No torque is given, so the key is made as strong as the shaft{same}.")
    sheet.let(f"T = pi/16*{'tau_shaft' if 'tau_shaft' in sheet else 'tau'}*d^3")


def _other_sections(sheet: Sheet) -> dict[str, str]:
    """Where the question leaves the section open, a student may take it from a data book."""
    if sheet.givens & {"w", "t", "section"} or sheet.peek("section") == "square":
        return {}
    return {"w": "A section from a data book's table or in the usual proportions, with the lengths that follow"}


def _question(sheet: Sheet) -> Wording:
    duty = f"transmit {phrases.duty(sheet)}" if phrases.duty(sheet) else "be as strong as the shaft"
    situation = f"A sunk key in a shaft of {{{{ d }}}} diameter is to {duty}."
    situation += key_sizes.described(sheet) + phrases.design_data(sheet, "the key")
    situation += phrases.sentence(sheet, "The shaft may carry", {"tau_shaft": "{{ tau_shaft }} in shear"})
    task = "Find its length." if {"w", "t"} <= sheet.givens else "Design the key."
    return Wording(situation, task, covers=("section",))


PROCEDURE = Procedure(
    name="key.design",
    title="Sunk key",
    method="The section is given, in proportion to the shaft, or from a table. The length is the larger of those "
    "needed against shear and crushing. With no torque, the key is made as strong as the shaft.",
    source="Khurmi and Gupta, chapter 13",
    inputs=[
        Number("d", "Shaft diameter", LENGTH, required=True),
        *drive.TORQUE,
        *materials.inputs("tau", "sigma_c"),
        Number("tau_shaft", "Permissible shear stress of shaft", STRESS, help="`tau`, unless given."),
        *key_sizes.inputs("rectangular"),
        sizing.ROUND_TO,
    ],
    retired=materials.RETIRED,
    results={
        "T": "Torque",
        **key_sizes.RESULTS,
        "l_shear": "Length for shear",
        "l_crushing": "Length for crushing",
        "l": "Key length",
        "keyway_factor": "Keyway strength factor",
    },
    main=("w", "t", "l"),
    run=design,
    wording=_question,
    example="{d: 45 mm, power: 15 kW, speed: 360 rpm, tau: 50 MPa, sigma_c: 100 MPa}",
    weights={"w": 0.5, "t": 0.5, "T": 1, "l_shear": 1.5, "l_crushing": 1.5, "l": 1},
    also_accept=_other_sections,
    symbols={"keyway_factor": "e", "l_shear": "l_s", "l_crushing": "l_c"},
    formulas=(
        drive.TORQUE_FORMULA,
        Formula("Usual proportions", "w = d/4; t = d/6"),
        Formula("Shearing of the key", "T = l*w*tau*(d/2)"),
        Formula("Crushing of the key", "T = l*(t/2)*sigma_c*(d/2)"),
        Formula("Moore's factor", "keyway_factor = 1 - 0.2*w/d - 1.1*h/d", symbols={"h": "Depth of the keyway"}),
    ),
)
