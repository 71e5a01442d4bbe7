"""Principal stresses, the maximum shear stress, and the stresses on an inclined plane."""

from __future__ import annotations

import math

from workings.authoring.plugin import ANGLE, Formula, Number, Procedure, Quantity, Range, Sheet, Wording

from ..shared import bar_stresses, plane_stress


def principal(sheet: Sheet) -> None:
    plane_stress.principal_stresses(sheet)
    sheet.heading("Maximum shear stress")
    bar_stresses.let_stress(sheet, "tau_max", plane_stress.radius(sheet), "The principal stresses are equal, so")
    if sheet["sigma_1"] * sheet["sigma_2"] > 0:
        sheet.note(
            "This is the maximum in the plane of the stresses. As `sigma_1` and `sigma_2` have the same sign, the "
            "absolute maximum shear stress is half the numerically larger of them, and acts out of that plane."
        )
    _direction(sheet)
    if "theta" in sheet:
        _inclined_plane(sheet)
    sheet.diagram("mohr-circle")


def _direction(sheet: Sheet) -> None:
    sheet.heading("Direction of the major principal stress")
    along_x, shear = sheet["sigma_x"] >= sheet["sigma_y"], sheet["tau_xy"]
    if not shear:
        why = f"`sigma_1` acts along {'x' if along_x else 'y'}, so"
        why = why if plane_stress.difference(sheet) else "Every direction is a principal one, so take"
        sheet.state("theta_p", Quantity(0 if along_x else 90, ANGLE), why)
    elif not plane_stress.difference(sheet):
        why = "The normal stresses are equal, so `sigma_1` acts along the diagonal in tension:"
        sheet.state("theta_p", Quantity(math.copysign(45, shear), ANGLE), why)
    else:
        angle = f"1/2*atan(2*tau_xy/{plane_stress.difference(sheet)})"
        note = "The angle is measured anticlockwise from x."
        if not along_x:
            note += " As `sigma_y` exceeds `sigma_x`, the inverse tangent locates `sigma_2`, and `sigma_1` is 90° away."
            angle += f" {'+' if shear > 0 else '-'} 90*deg"
        sheet.note(note)
        sheet.let(f"theta_p = {angle}", "deg")


def _inclined_plane(sheet: Sheet) -> None:
    sheet.heading("Stresses on the inclined plane")
    sheet.with_sense("sigma_n")
    half = plane_stress.difference(sheet) and f"{plane_stress.difference(sheet)}/2"
    shear = "tau_xy" if plane_stress.is_sheared(sheet) else ""
    doubled = round(2 * sheet["theta"], 9) % 180
    vanishing = "sin" if doubled == 0 else "cos" if doubled == 90 else ""
    if vanishing:
        sheet.note(f"At this angle `{vanishing}(2*theta)` is zero, so its terms drop out.")

    def term(stress: str, function: str, sign: str = "") -> str:
        return f"{sign}{stress}*{function}(2*theta)" if stress and function != vanishing else ""

    normal = bar_stresses.summed([plane_stress.centre(sheet), term(half, "cos"), term(shear, "sin")])
    bar_stresses.let_stress(sheet, "sigma_n", normal, "The plane is in pure shear:")
    tangential = bar_stresses.summed([term(half, "sin", "-"), term(shear, "cos")])
    bar_stresses.let_stress(sheet, "tau_n", tangential, "This is a principal plane:")


def _wording(sheet: Sheet) -> Wording:
    sense = " A positive shear stress acts along +y on the face towards +x." if plane_stress.is_sheared(sheet) else ""
    task = "Find the principal stresses, their direction and the maximum shear stress in the plane."
    inclined = " Find also the stresses on the plane whose normal is {{ theta }} anticlockwise from x."
    return Wording(plane_stress.in_words(sheet) + sense, task + (inclined if "theta" in sheet else ""))


PROCEDURE = Procedure(
    name="stress.principal",
    title="Principal stresses",
    method="The principal stresses are the centre of Mohr's circle plus and minus its radius, which is the maximum "
    "shear in the plane. `theta_p` runs anticlockwise from x to `sigma_1`, between −90° and 90°.",
    source="Khurmi and Gupta, chapter 5",
    inputs=[
        *plane_stress.INPUTS,
        Number(
            "theta", "Angle of the plane", ANGLE, valid=Range(-360, 360), help="Anticlockwise from x to its normal."
        ),
    ],
    results={
        **plane_stress.RESULTS,
        "tau_max": "Maximum shear stress",
        "theta_p": "Direction of the major stress",
        "sigma_n": "Normal stress on the plane",
        "tau_n": "Shear stress on the plane",
    },
    main=("sigma_1", "sigma_2", "tau_max", "theta_p", "sigma_n", "tau_n"),
    run=principal,
    wording=_wording,
    example="{sigma_x: 90 MPa, sigma_y: -30 MPa, tau_xy: 45 MPa}",
    expect={"sigma_1": "105 MPa", "sigma_2": "-45 MPa", "tau_max": "75 MPa", "theta_p": "18.435 deg"},
    weights=dict.fromkeys(("sigma_1", "sigma_2", "tau_max", "theta_p", "sigma_n", "tau_n"), 1),
    also_accept=lambda _: {"theta_p": "The same direction, measured from another axis or in the other sense"},
    formulas=(
        plane_stress.FORMULA,
        Formula("Maximum shear stress", "tau_max = (sigma_1 - sigma_2)/2", "in the plane of the stresses"),
        Formula("Principal planes", r"$\tan 2\theta_p = 2\tau_{xy}/(\sigma_x - \sigma_y)$"),
        Formula(
            "Normal stress on a plane",
            "sigma_n = (sigma_x + sigma_y)/2 + (sigma_x - sigma_y)/2*cos(2*theta) + tau_xy*sin(2*theta)",
        ),
        Formula("Shear stress on a plane", "tau_n = -(sigma_x - sigma_y)/2*sin(2*theta) + tau_xy*cos(2*theta)"),
    ),
)
