"""Direct shear: pins across their sections, and a plate round a punch."""

from __future__ import annotations

from workings.authoring.plugin import FORCE, LENGTH, Choice, Number, Procedure, Sheet, Wording, count

from ..shared import bar_stresses, materials, sizing


def shear(sheet: Sheet) -> None:
    if _is_punch(sheet):
        _punch(sheet)
    else:
        _pin(sheet)


def _is_punch(sheet: Sheet) -> bool:
    return sheet.choice("kind") == "punch"


def _planes_in_words(sheet: Sheet) -> str:
    return {1: "single shear", 2: "double shear"}.get(int(sheet["planes"]), "shear across {{ planes }} sections")


def _pin(sheet: Sheet) -> None:
    unknown = bar_stresses.unknown_among(sheet, "P", "tau", "d")
    sheet.heading({"P": "Safe load", "d": "Diameter of the pin"}.get(unknown, "Shear stress"))
    pins = "The pins share the load equally, and each" if sheet["n"] > 1 else "The pin"
    sheet.note(f"{pins} is in {_planes_in_words(sheet)}.")
    area = f"pi/4*{bar_stresses.factor(sheet, 'n')}{bar_stresses.factor(sheet, 'planes')}d^2"
    _find(sheet, unknown, area)
    if unknown == "d":
        sizing.say(sheet, "d")
        sheet.heading("Stress in the adopted pin")
        _find(sheet, "tau_actual", area)
    sheet.figure("pin-in-shear")


def _punch(sheet: Sheet) -> None:
    sheet.require("t")
    sheet.describe("tau", "Shear strength of the plate")
    sheet.describe("P", "Punching force")
    sheet.describe("d", "Diameter of the hole")
    if "S_su" in sheet and "tau" not in sheet and "fos" not in sheet:
        sheet.heading("Shear strength of the plate")
        sheet.note("The plate must shear right through, so it works at its ultimate strength.")
        sheet.let("tau = S_su")
    unknown = bar_stresses.unknown_among(sheet, "P", "tau", "d")
    sheet.heading({"P": "Punching force", "d": "Largest hole"}.get(unknown, "Shear stress"))
    sheet.note("The plate shears round the edge of the hole, on a cylinder of area `pi*d*t`.")
    _find(sheet, unknown, f"{bar_stresses.factor(sheet, 'n')}pi*d*t")
    if unknown == "d":
        sizing.say(sheet, "d", "down", why="rounded down, since a larger hole needs more force")
    sheet.figure("punch")


def _find(sheet: Sheet, unknown: str, area: str) -> None:
    if unknown == "P":
        sheet.let(f"P = {area}*tau")
    elif unknown == "tau_actual":
        sheet.solve(f"P = {area}*tau_actual", unknown)
        sheet.check("tau_actual <= tau")
    else:
        sheet.solve(f"P = {area}*tau", unknown)
    if unknown == "tau":
        sheet.describe("tau", "Shear stress")


def _main(sheet: Sheet) -> tuple[str, ...]:
    found = tuple(name for name in ("P", "d") if name not in sheet.givens)
    return found or ("tau_actual" if "tau_actual" in sheet else "tau",)


def _wording(sheet: Sheet) -> Wording:
    several = sheet["n"] > 1
    sized = " of {{ d }} diameter" if "d" in sheet.givens else ""
    loaded = "P" in sheet.givens
    if _is_punch(sheet):
        holes = f"{{{{ n }}}} holes{sized} at one stroke" if several else f"a hole{sized}"
        situation = (
            f"A press punches {holes} in a plate {{{{ t }}}} thick{', with a force of {{ P }}' if loaded else ''}."
        )
        asked = {"P": "the force needed", "d": "the largest diameter that it can punch"}
    else:
        pins = f"{{{{ n }}}} pins{sized}, each" if several else f"a pin{sized},"
        situation = f"A load{' of {{ P }}' if loaded else ''} is carried by {pins} in {_planes_in_words(sheet)}."
        asked = {"P": "the safe load", "d": "a suitable diameter"}
    return Wording(situation, f"Find {asked.get(_main(sheet)[0], 'the shear stress')}.", ("kind", "n", "planes"))


PROCEDURE = Procedure(
    name="stress.shear",
    title="Pin or punch in direct shear",
    method="The load is the sheared area times the stress, which gives whichever of `P`, `tau` and `d` is left out. "
    "A pin shears across its section. A punch shears the plate round the hole, so its diameter is rounded down.",
    source="Khurmi and Gupta, chapter 4",
    inputs=[
        Choice("kind", "Part in shear", {"pin": "pin", "punch": "punched plate"}, "pin", quiet=True),
        Number("P", "Load", FORCE),
        Number("d", "Diameter", LENGTH),
        Number("n", "Number of pins or holes", default=1, valid=count(), quiet=True),
        Number("planes", "Shear planes in each pin", default=1, valid=count(1, 20), quiet=True, symbol="i"),
        Number("t", "Plate thickness", LENGTH, help="For a punch."),
        *materials.inputs("tau"),
        sizing.ROUND_TO,
    ],
    retired=materials.RETIRED,
    results={"P": "Load", "d": "Diameter", "tau": "Shear stress", "tau_actual": "Actual shear stress"},
    main=_main,
    run=shear,
    wording=_wording,
    example="{P: 60 kN, planes: 2, tau: 70 MPa}",
)
