"""Direct shear: pins across their sections, and a plate round a punch."""

from __future__ import annotations

from workings.authoring.plugin import FORCE, LENGTH, Choice, Formula, Number, Procedure, Sheet, Wording, count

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
    sheet.heading({"P": "Safe load", "d": "Diameter of the pin"}.get(unknown, "Induced shear stress"))
    pins = "The pins share the load equally, and each" if sheet["n"] > 1 else "The pin"
    sheet.note(f"{pins} is in {_planes_in_words(sheet)}.")
    area = f"{bar_stresses.factor(sheet, 'n')}{bar_stresses.factor(sheet, 'planes')}(pi/4)*d^2"
    _find(sheet, unknown, area)
    if unknown == "d":
        sizing.say(sheet, "d", standard="bars")
        with sheet.unless_asked():
            sheet.heading("Induced stress in the adopted pin")
            _find(sheet, "tau_actual", area)
    materials.factor_of_safety(sheet, "tau")
    sheet.figure("pin-in-shear")


def _punch(sheet: Sheet) -> None:
    sheet.require("t")
    sheet.describe("tau", "Shear strength of the plate")
    sheet.describe("P", "Punching force")
    sheet.describe("d", "Diameter of the hole")
    if "S_su" in sheet and "tau" not in sheet and "fos" not in sheet:
        sheet.heading("Shear strength of the plate")
        sheet.note("To punch the hole, the shear stress must reach the ultimate shear strength.")
        sheet.let("tau = S_su")
    unknown = bar_stresses.unknown_among(sheet, "P", "tau", "d")
    sheet.heading({"P": "Punching force", "d": "Maximum diameter"}.get(unknown, "Induced shear stress"))
    down = " The diameter is rounded down, as a larger hole needs more force." if unknown == "d" else ""
    sheet.note(f"The area sheared is `pi*d*t`.{down}")
    _find(sheet, unknown, f"{bar_stresses.factor(sheet, 'n')}pi*d*t")
    if unknown == "d":
        # A hole is not ordered from stock, so standard sizes do not apply.
        sheet.adopt("d", to=sheet.quantity("round_to"), way="down")
    sheet.figure("punch")


def _find(sheet: Sheet, unknown: str, area: str) -> None:
    bar_stresses.find(sheet, f"P = {area}*{'tau_actual' if unknown == 'tau_actual' else 'tau'}", unknown)
    if unknown == "tau_actual":
        sheet.check("tau_actual <= tau")
    elif unknown == "tau":
        sheet.describe("tau", "Induced shear stress")


def _main(sheet: Sheet) -> tuple[str, ...]:
    found = tuple(name for name in ("P", "d") if name not in sheet.givens)
    return found or (("tau_actual",) if "tau_actual" in sheet else ("tau", "fos"))


def _wording(sheet: Sheet) -> Wording:
    several = sheet["n"] > 1
    sized = " of {{ d }} diameter" if "d" in sheet.givens else ""
    loaded = "P" in sheet.givens
    if _is_punch(sheet):
        holes = f"{{{{ n }}}} holes{sized} at one stroke" if several else f"a hole{sized}"
        situation = (
            f"A press punches {holes} in a plate {{{{ t }}}} thick{', with a force of {{ P }}' if loaded else ''}."
        )
        asked = {"P": "the force required", "d": "the maximum diameter that it can punch"}
    else:
        pins = f"{{{{ n }}}} pins{sized}, each" if several else f"a pin{sized},"
        situation = f"A load{' of {{ P }}' if loaded else ''} is carried by {pins} in {_planes_in_words(sheet)}."
        asked = {"P": "the safe load", "d": "a suitable diameter"}
    wanted = asked.get(_main(sheet)[0], "the induced shear stress")
    if materials.is_fos_found(sheet):
        wanted += " and the factor of safety"
    return Wording(situation, f"Find {wanted}.", ("kind", "n", "planes"))


PROCEDURE = Procedure(
    name="stress.shear",
    title="Pin or punch in direct shear",
    method="The load is the sheared area times the stress, which gives whichever of `P`, `tau` and `d` is left out. "
    "A pin shears across its section. A punch shears the plate round the hole, so its diameter is rounded down. "
    "A pin's stress that is found is compared with any strength, for the factor of safety.",
    source="Khurmi and Gupta, chapter 4",
    inputs=[
        Choice("kind", "Part in shear", {"pin": "pin", "punch": "punched plate"}, "pin", quiet=True),
        Number("P", "Load", FORCE),
        Number("d", "Diameter", LENGTH),
        Number("n", "Number of pins or holes", default=1, valid=count(), quiet=True),
        Number("planes", "Shear planes in each pin", default=1, valid=count(1, 20), quiet=True, fixed=True),
        Number("t", "Plate thickness", LENGTH, help="For a punch."),
        *materials.inputs("tau"),
        sizing.ROUND_TO,
    ],
    retired=materials.RETIRED,
    results={
        "P": "Load",
        "d": "Diameter",
        "tau": "Induced shear stress",
        "tau_actual": "Induced shear stress",
        "fos": "Factor of safety",
    },
    main=_main,
    run=shear,
    wording=_wording,
    example="{P: 60 kN, planes: 2, tau: 70 MPa}",
    expect={"d": "23.360 mm say 24 mm"},
    weights={"P": 2, "d": 2, "tau": 1, "tau_actual": 2, "fos": 1},
    formulas=(
        Formula("Pin in shear", "P = (pi/4)*d^2*tau", "twice this in double shear"),
        Formula("Punching force", "P = pi*d*t*S_su"),
    ),
)
