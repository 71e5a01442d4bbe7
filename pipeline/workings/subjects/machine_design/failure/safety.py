"""The factor of safety of a stress at a point, by each theory of failure."""

from __future__ import annotations

import math

from workings.authoring.plugin import ANY, STRESS, Number, Procedure, Sheet, SpecError, Wording, joined

from ..shared import bar_stresses, failure_theories, materials, plane_stress
from ..shared.failure_theories import THEORIES
from . import _equivalent


def safety(sheet: Sheet) -> None:
    bar_stresses.look_up_strengths(sheet)
    tensile, compressive = _strengths(sheet)
    plane_stress.principal_stresses(sheet)
    if "sigma_z" in sheet:
        sheet.with_sense("sigma_3")
        sheet.let("sigma_3 = sigma_z")
    names = _theories_used(sheet)
    for name in names:
        sheet.heading(THEORIES[name].title)
        if tensile == "S_ut":
            sheet.note("The material has no yield strength and is taken as brittle, so only this theory applies.")
        if name == "rankine" and compressive != tensile:
            _unequal_strengths(sheet, tensile, compressive)
        else:
            _factor(sheet, name, tensile)
        if math.isfinite(_fos(sheet, name)):
            materials.warn_below_one(sheet, f"fos_{name}")
    if len(names) > 1:
        _compare(sheet, names)
    if "sigma_z" in sheet:
        sheet.figure("three-mohr-circles")
    else:
        sheet.diagram("safety-regions", theories=tuple(names), tensile=tensile, compressive=compressive)


def _strengths(sheet: Sheet) -> tuple[str, str]:
    """The names of the strengths in tension and in compression."""
    if "S_yt" in sheet:
        return "S_yt", "S_yc" if "S_yc" in sheet else "S_yt"
    bar_stresses.require_brittle(sheet)
    if "S_ut" not in sheet:
        raise SpecError("the strength is missing. Give `S_yt`, or for a brittle part `S_ut` and `S_uc`.")
    return "S_ut", "S_uc" if "S_uc" in sheet else "S_ut"


def _theories_used(sheet: Sheet) -> list[str]:
    return failure_theories.chosen(sheet) if "S_yt" in sheet else ["rankine"]


def _factor(sheet: Sheet, name: str, strength: str) -> None:
    why, formula = _equivalent.stress(sheet, name)
    if why:
        sheet.note(why)
    equivalent = sheet.compute(formula)
    if not equivalent.number:
        sheet.keep(f"sigma_e_{name}", equivalent)
        sheet.note("The three principal stresses are equal, so this theory predicts no yielding.")
        sheet.keep(f"fos_{name}", "infinite")
    elif _equivalent.is_one_stress(formula):
        sheet.keep(f"sigma_e_{name}", equivalent)
        sheet.let(f"fos_{name} = {strength}/{formula}")
    else:
        sheet.let(f"sigma_e_{name} = {formula}")
        sheet.let(f"fos_{name} = {strength}/sigma_e_{name}")


def _fos(sheet: Sheet, name: str) -> float:
    return math.inf if sheet.value(f"fos_{name}") == "infinite" else sheet[f"fos_{name}"]


def _unequal_strengths(sheet: Sheet, tensile: str, compressive: str) -> None:
    highest, *_, lowest = _equivalent.in_order(sheet)
    tension, compression = f"{tensile}/{highest}", f"{compressive}/abs({lowest})"
    if sheet[highest] > 0 > sheet[lowest]:
        sheet.note("The tensile and compressive stresses are each compared with their own strength.")
        sheet.let(f"fos_tension = {tension}")
        sheet.let(f"fos_compression = {compression}")
        sheet.govern("fos_rankine", "min", {"fos_tension": "tension", "fos_compression": "compression"})
    elif sheet[highest] > 0:
        sheet.note("No principal stress is compressive, so the tensile strength is used.")
        sheet.let(f"fos_rankine = {tension}")
    else:
        sheet.note("No principal stress is tensile, so the compressive strength is used.")
        sheet.let(f"fos_rankine = {compression}")


def _compare(sheet: Sheet, names: list[str]) -> None:
    minimum = min(_fos(sheet, name) for name in names)
    lowest = [THEORIES[name].author for name in names if _fos(sheet, name) == minimum]
    if len(lowest) == len(names):
        sheet.note("Here the theories all give the same factor of safety.")
        return
    sheet.heading("Most conservative theory")
    finite = {f"fos_{name}": THEORIES[name].author for name in names if math.isfinite(_fos(sheet, name))}
    sheet.give_way("fos_min", "conservative")
    sheet.govern("fos_min", "min", finite, outcome="conservative")
    sheet.amend("conservative", joined(lowest))


def _wording(sheet: Sheet) -> Wording:
    task = f"Find the factor of safety by {failure_theories.in_words(_theories_used(sheet))}."
    if "conservative" in sheet:
        task += " Which is the most conservative?"
    return Wording(
        plane_stress.in_words(sheet) + (" The material is brittle." if "S_yt" not in sheet else ""), task, ("theories",)
    )


PROCEDURE = Procedure(
    name="failure.safety",
    title="Factor of safety by the theories of failure",
    method="Each theory turns the principal stresses into an equivalent simple tension, and the factor of safety is "
    "`S_yt` over that. The third principal stress is `sigma_z`, or else zero, and counts in Tresca's theory. "
    "A brittle part gives `S_ut` and `S_uc` instead, and gets Rankine's theory alone.",
    source="Khurmi and Gupta, chapter 5",
    inputs=[
        *plane_stress.INPUTS,
        Number("sigma_z", "Normal stress along z", STRESS, valid=ANY, help="A principal stress.", inherited=False),
        materials.MATERIAL,
        materials.S_YT,
        Number("S_yc", "Compressive yield strength", STRESS, help="For Rankine's theory. `S_yt`, unless given."),
        materials.S_UT,
        Number("S_uc", "Compressive strength", STRESS, help="Of a brittle part. `S_ut`, unless given."),
        *failure_theories.INPUTS,
    ],
    results={
        **plane_stress.RESULTS,
        "sigma_3": "Third principal stress",
        **failure_theories.meanings("sigma_e", "Equivalent stress"),
        **failure_theories.meanings("fos", "Factor of safety"),
        "fos_tension": "Factor of safety in tension",
        "fos_compression": "Factor of safety in compression",
        "fos_min": "Minimum factor of safety",
        "conservative": "Most conservative theory",
    },
    main=lambda sheet: (*(f"fos_{name}" for name in _theories_used(sheet)), "conservative"),
    run=safety,
    wording=_wording,
    example="{sigma_x: 110 MPa, sigma_y: -40 MPa, tau_xy: 40 MPa, S_yt: 360 MPa}",
    expect={"fos_rankine": "3", "fos_tresca": "2.1176", "fos_von_mises": "2.3790"},
    weights={
        **dict.fromkeys(("sigma_1", "sigma_2"), 1),
        **{f"sigma_e_{name}": 0.6 for name in THEORIES},
        **{f"fos_{name}": 0.5 for name in (*THEORIES, "tension", "compression")},
        "fos_min": 0.5,
    },
    formulas=(plane_stress.FORMULA, *failure_theories.FORMULAS),
    symbols={
        **failure_theories.symbols("sigma_e", "sigma_e"),
        **failure_theories.symbols("fos", "FoS"),
        "fos": "FoS",
        "fos_tension": "FoS_t",
        "fos_compression": "FoS_c",
        "fos_min": "FoS_min",
        "conservative": "",
    },
)
