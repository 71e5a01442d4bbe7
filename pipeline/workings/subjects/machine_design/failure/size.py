"""The diameter of a round bar under combined static loads, by each theory of failure."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import ANY, FORCE, MOMENT, Formula, Number, Procedure, Sheet, SpecError, Wording

from ..shared import bar_stresses, drive, failure_theories, materials, sizing
from ..shared.failure_theories import THEORIES


def size(sheet: Sheet) -> None:
    if "power" in sheet and "T" in sheet and sheet["T"] <= 0:
        raise SpecError("`T` does not agree with `power` and `speed`. Leave out `T` or `power`.", about="T")
    drive.torque(sheet, required=False)
    loads = {kind: bar_stresses.magnitude(sheet, kind) for kind in "PVMT" if sheet.differs(kind, 0)}
    if not loads:
        raise SpecError("the bar has no load. Give any of `P`, `V`, `M` and `T`.")
    bar_stresses.look_up_strengths(sheet)
    sheet.require("S_yt")
    normal, shear = bar_stresses.round_bar_stress(loads, "PM"), bar_stresses.round_bar_stress(loads, "VT")
    sheet.heading("Permissible and induced stresses")
    sheet.let("sigma_t = S_yt/fos")
    stresses = [f"normal stress is `sigma = {normal}`"] if normal else []
    if shear:
        stresses.append(f"shear stress is `tau = {shear}`")
    sheet.note(f"At the critical point the {', and the '.join(stresses)}.")
    names = failure_theories.chosen(sheet)
    if shear:
        for name in names:
            sheet.heading(THEORIES[name].title)
            equivalent = failure_theories.equivalent(name, "sigma" if normal else "", "tau")
            sheet.note(f"{THEORIES[name].reason}, so `sigma_t = {equivalent}`.")
            sheet.solve(f"sigma_t = {failure_theories.in_round_bar(name, loads)}", "d", "mm", call_it=f"d_{name}")
    else:
        sheet.heading("Diameter by every theory")
        sheet.note("There is no shear stress, so all the theories give the same diameter.")
        sheet.solve(f"sigma_t = {normal}", "d", "mm", call_it=f"d_{names[0]}")
        for name in names[1:]:
            sheet.let(f"d_{name} = d_{names[0]}")
    sheet.heading("Diameter of the bar")
    sheet.govern("d", "max", {f"d_{name}": THEORIES[name].author for name in (names if shear else names[:1])})
    sizing.say(sheet, "d", standard="bars")
    with sheet.unless_asked():
        _check(sheet, max(names, key=lambda name: sheet[f"d_{name}"]), normal, shear)
    sheet.figure("loaded-bar")


def _check(sheet: Sheet, governing: str, normal: str, shear: str) -> None:
    sheet.heading("Check of the adopted diameter")
    for name, formula in (("sigma_x", normal), ("tau_xy", shear)):
        if formula:
            sheet.let(f"{name} = {formula}")
    equivalent = failure_theories.equivalent(governing, "sigma_x" if normal else "", "tau_xy" if shear else "")
    sheet.check(f"{equivalent} <= sigma_t")
    sheet.diagram("safety-regions", tensile="sigma_t", compressive="sigma_t")


def _wording(sheet: Sheet) -> Wording:
    task = f"Find its diameter by {failure_theories.in_words(failure_theories.chosen(sheet))}."
    return Wording(f"A round bar carries {bar_stresses.loads_in_words(sheet)}.", task, ("theories",))


PROCEDURE = Procedure(
    name="failure.size",
    title="Round bar by the theories of failure",
    method="The normal stresses of `P` and `M` add, as do the shear stresses of `V` and `T`; signs are ignored. Each "
    "theory's equivalent stress is put equal to `S_yt` over `fos`, and the largest diameter is adopted.",
    source="Khurmi and Gupta, chapter 5",
    inputs=[
        Number("P", "Axial load", FORCE, valid=ANY),
        Number("V", "Direct shear force", FORCE, valid=ANY),
        Number("M", "Bending moment", MOMENT, valid=ANY),
        *drive.TORQUE,
        replace(drive.T, valid=ANY),
        bar_stresses.POWER,
        materials.MATERIAL,
        materials.S_YT,
        materials.S_UT,
        replace(materials.FOS, required=True),
        *failure_theories.INPUTS,
        sizing.ROUND_TO,
    ],
    results={
        "T": "Torque",
        "sigma_t": "Permissible tensile stress",
        **failure_theories.meanings("d", "Diameter"),
        "d": "Diameter adopted",
        "sigma_x": "Normal stress",
        "tau_xy": "Shear stress",
    },
    main=lambda sheet: (*(f"d_{name}" for name in failure_theories.chosen(sheet)), "d"),
    run=size,
    wording=_wording,
    example="{M: 800 N*m, T: 1200 N*m, S_yt: 380 MPa, fos: 2.5}",
    expect={"d_tresca": "45.892 mm", "d_von_mises": "44.460 mm", "d": "45.892 mm say 46 mm"},
    weights={"T": 1, "sigma_t": 1, **{f"d_{name}": 2 for name in THEORIES}, "d": 0.5},
    formulas=(
        Formula(
            "Round bar in bending and torsion",
            "sigma_b = 32*M/(pi*d^3); tau = 16*T/(pi*d^3)",
            symbols={"sigma_b": "Bending stress", "tau": "Shear stress"},
        ),
        *failure_theories.FORMULAS,
    ),
    symbols={**failure_theories.symbols("d", "d"), "sigma_x": "sigma", "tau_xy": "tau"},
)
