"""The factor of safety of a plane stress, by each theory of failure."""

from __future__ import annotations

from workings.authoring.plugin import STRESS, Number, Procedure, Sheet, SpecError, Wording

from ..shared import bar_stresses, failure_theories, materials, plane_stress
from ..shared.failure_theories import THEORIES


def safety(sheet: Sheet) -> None:
    bar_stresses.look_up_strengths(sheet)
    tensile, compressive = _strengths(sheet)
    plane_stress.principal_stresses(sheet)
    names = _theories_used(sheet)
    for name in names:
        sheet.heading(THEORIES[name].title)
        if tensile == "S_ut":
            sheet.note("With no yield strength the part is taken as brittle, and only this theory suits it.")
        if name == "rankine" and compressive != tensile:
            _unequal_strengths(sheet, tensile, compressive)
        else:
            why, formula = _equivalent_stress(sheet, name)
            sheet.note(why)
            sheet.let(f"sigma_e_{name} = {formula}")
            sheet.let(f"fos_{name} = {tensile}/sigma_e_{name}")
        bar_stresses.warn_below_one(sheet, f"fos_{name}")
    if len(names) > 1:
        _compare(sheet, names)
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


def _equivalent_stress(sheet: Sheet, name: str) -> tuple[str, str]:
    """The reason for a theory's equivalent stress, and its formula."""
    first, second = sheet["sigma_1"], sheet["sigma_2"]
    tension_leads = first >= -second
    largest = "sigma_1" if tension_leads else "abs(sigma_2)"
    if not (first and second):
        return "Only one principal stress acts, so it is compared with the strength directly.", largest
    if name == "rankine":
        also = " Compression is held to the same strength as tension." if second < 0 else ""
        return f"The numerically larger principal stress decides.{also}", "max(abs(sigma_1), abs(sigma_2))"
    if name == "tresca":
        why = "The principal stresses have the same sign, so the greatest difference is from the third, which is zero."
        if first * second < 0:
            why = "The principal stresses have opposite signs, so their difference decides."
        # In full, since the formula sheet shows it without this reason, and σ1 − σ2 alone can be unsafe.
        return why, "max(sigma_1 - sigma_2, abs(sigma_1), abs(sigma_2))"
    if name == "st_venant":
        strain = "sigma_1 - nu*sigma_2" if tension_leads else "abs(sigma_2 - nu*sigma_1)"
        return f"The greatest strain is along `sigma_{1 if tension_leads else 2}`.", strain
    why = f"The {THEORIES[name].quantity} is equated to that in simple tension."
    return why, f"sqrt(sigma_1^2 + sigma_2^2 - {'2*nu*' if name == 'haigh' else ''}sigma_1*sigma_2)"


def _unequal_strengths(sheet: Sheet, tensile: str, compressive: str) -> None:
    tension, compression = f"{tensile}/sigma_1", f"{compressive}/abs(sigma_2)"
    if sheet["sigma_1"] > 0 > sheet["sigma_2"]:
        sheet.note("Tension and compression are each held to their own strength, and the lower factor governs.")
        sheet.let(f"fos_tension = {tension}")
        sheet.let(f"fos_compression = {compression}")
        sheet.govern("fos_rankine", "min", {"fos_tension": "tension", "fos_compression": "compression"})
    elif sheet["sigma_1"] > 0:
        sheet.note("Neither principal stress is compressive, so the tensile strength decides.")
        sheet.let(f"fos_rankine = {tension}")
    else:
        sheet.note("Neither principal stress is tensile, so the compressive strength decides.")
        sheet.let(f"fos_rankine = {compression}")


def _compare(sheet: Sheet, names: list[str]) -> None:
    factors = [sheet[f"fos_{name}"] for name in names]
    sheet.heading("The theories compared")
    least = [index for index, fos in enumerate(factors) if fos == min(factors)]
    agree = len(least) == len(names)
    cautious = failure_theories.in_words([names[index] for index in least])
    sheet.note(
        "Here the theories agree." if agree else f"The lowest factor, and so the most cautious, is by {cautious}."
    )
    rows = [(THEORIES[name].title, fos) for name, fos in zip(names, factors, strict=True)]
    sheet.table(("Theory", "Factor of safety"), rows, () if agree else least)


def _wording(sheet: Sheet) -> Wording:
    task = f"Find the factor of safety by {failure_theories.in_words(_theories_used(sheet))}."
    return Wording(
        plane_stress.in_words(sheet) + (" The material is brittle." if "S_yt" not in sheet else ""), task, ("theories",)
    )


PROCEDURE = Procedure(
    name="failure.safety",
    title="Factor of safety by the theories of failure",
    method="Each theory turns the principal stresses into an equivalent simple tension, and the factor of safety is "
    "`S_yt` over that. The third principal stress is zero, and counts in Tresca's theory. A brittle part gives `S_ut` "
    "and `S_uc` instead, and gets Rankine's theory alone.",
    source="Khurmi and Gupta, chapter 5",
    inputs=[
        *plane_stress.INPUTS,
        materials.MATERIAL,
        materials.S_YT,
        Number("S_yc", "Compressive yield strength", STRESS, help="For Rankine's theory. `S_yt`, unless given."),
        materials.S_UT,
        Number("S_uc", "Compressive strength", STRESS, help="Of a brittle part. `S_ut`, unless given."),
        *failure_theories.INPUTS,
    ],
    results={
        **plane_stress.RESULTS,
        **failure_theories.meanings("sigma_e", "Equivalent stress"),
        **failure_theories.meanings("fos", "Factor of safety"),
        "fos_tension": "Factor of safety in tension",
        "fos_compression": "Factor in compression",
    },
    main=lambda sheet: tuple(f"fos_{name}" for name in _theories_used(sheet)),
    run=safety,
    wording=_wording,
    example="{sigma_x: 110 MPa, sigma_y: -40 MPa, tau_xy: 40 MPa, S_yt: 360 MPa}",
    symbols={
        **failure_theories.symbols("sigma_e", "sigma_e"),
        **failure_theories.symbols("fos", "FoS"),
        "fos_tension": "FoS_t",
        "fos_compression": "FoS_c",
    },
)
