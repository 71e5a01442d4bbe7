"""Bolts that share a tensile load, a shear load or both, with no tilting."""

from __future__ import annotations

from workings.authoring.plugin import (
    FORCE,
    NOT_NEGATIVE,
    Formula,
    Number,
    Procedure,
    Sheet,
    SpecError,
    Switch,
    Wording,
    count,
)

from ..shared import materials, threads
from . import _sizing


def direct(sheet: Sheet) -> None:
    pulled, sheared = (sheet.differs(load, 0) for load in ("P", "V"))
    if pulled:
        stress = _sizing.combined_stress(sheet) if sheared else "sigma_t"
        _sizing.permissible_stress(sheet, stress)
        tension, shear = _share(sheet)
        if sheared:
            _sizing.combine(sheet, tension, shear)
        sheet.keep("F_eq", sheet.value("F_t"))
        _sizing.finish(sheet, "F_eq" if sheared else tension, stress)
    elif sheared:
        _shear_alone(sheet)
    else:
        _without_load(sheet)
    if sheet.switch("uniform_strength"):
        _uniform_strength(sheet)
    sheet.figure("bolted-joint")


def _share(sheet: Sheet) -> tuple[str, str]:
    """Return the names of the tensile and shear loads on one bolt. A lone bolt's need no second symbol."""
    loads = {force: load for force, load in (("F_t", "P"), ("F_s", "V")) if sheet.differs(load, 0)}
    if sheet.differs("n", 1):
        sheet.heading("Load on each bolt")
        for force, load in loads.items():
            sheet.let(f"{force} = {load}/n")
        return "F_t", "F_s"
    with sheet.unless_asked():
        sheet.heading("Load on the bolt")
        for force, load in loads.items():
            sheet.let(f"{force} = {load}")
    return ("F_t", "F_s") if sheet.overrides.keys() & loads else ("P", "V")


def _shear_alone(sheet: Sheet) -> None:
    is_given = "size" in sheet.givens
    _sizing.permissible_stress(sheet, "tau")
    _, shear = _share(sheet)
    sheet.heading("Stress in the bolt" if is_given else "Size of the bolt")
    sheet.note("The shear load is taken by the shank, and not by the threads.")
    if is_given:
        threads.look_up_size(sheet, core=sheet.switch("uniform_strength"))
        _sizing.find_stress(sheet, "tau", f"{shear}/(pi/4*d^2)")
    else:
        sheet.solve(f"{shear} = pi/4*d^2*tau")
        threads.size_for_diameter(sheet)


def _without_load(sheet: Sheet) -> None:
    if "size" in sheet and "P" not in sheet:
        _sizing.permissible_stress(sheet, "sigma_t")
    finds_load = "sigma_t" in sheet and "P" not in sheet
    if "size" not in sheet or not (finds_load or sheet.switch("uniform_strength")):
        raise SpecError("the bolts have no load. Give a tensile load `P`, a shear load `V`, or both.", about="P")
    sheet.heading("Safe load" if finds_load else "Diameters of the bolt")
    threads.look_up_size(sheet)
    if finds_load:
        sheet.let("A_c = pi/4*d_c^2")
        sheet.let(f"P = {'n*' if sheet.differs('n', 1) else ''}A_c*sigma_t", meaning="Safe tensile load")


def _uniform_strength(sheet: Sheet) -> None:
    sheet.heading("Hole for uniform strength")
    if "d_c" not in sheet:
        threads.core_of_chosen(sheet)
    if "d" not in sheet or sheet["d_c"] >= sheet["d"]:
        raise SpecError(
            "a bolt of uniform strength needs a shank that is larger than its core. "
            "Use a standard size, or a `core_ratio` below 1.",
            about="uniform_strength",
        )
    sheet.note("The hole reduces the area of the shank to that of the core.")
    sheet.let("d_hole = sqrt(d^2 - d_c^2)")


def _wording(sheet: Sheet) -> Wording:
    words = {"P": "a tensile load of {{ P }}", "V": "a shear load of {{ V }}"}
    loads = " and ".join(words[load] for load in words if load in sheet.givens and sheet[load])
    shared = sheet.differs("n", 1)
    joint = f"A joint has {sheet['n']:g} bolts"
    hole = "Find the diameter of the axial hole that makes it a bolt of uniform strength." if "d_hole" in sheet else ""
    if not loads:
        situation = joint + " of size {{ size }}." if shared else "A bolt is of size {{ size }}."
        task = "Find the safe tensile load. " if "P" in sheet and "P" not in sheet.givens else ""
    else:
        situation = f"{joint}, which share {loads}." if shared else f"A bolt carries {loads}."
        task = _sizing.task(sheet, "each bolt" if shared else "the bolt") + " "
    return Wording(situation, (task + hole).strip(), covers=("n", "uniform_strength", "P", "V"))


PROCEDURE = Procedure(
    name="bolt.direct",
    title="Bolts in direct tension or shear",
    method="The bolts share the load equally. Tension acts on the core, and shear alone on the shank; the two together "
    "follow `theory`. With `size` given it finds the stress or, if there is no load, the safe load.",
    source="Khurmi and Gupta, chapter 11",
    inputs=[
        Number("P", "Tensile load", FORCE, valid=NOT_NEGATIVE),
        Number("V", "Shear load", FORCE, valid=NOT_NEGATIVE),
        Number("n", "Number of bolts", default=1, valid=count(), quiet=True),
        Switch("uniform_strength", "Of uniform strength", quiet=True, help="Finds the axial hole `d_hole`."),
        *materials.inputs("sigma_t", "tau"),
        *threads.INPUTS,
        _sizing.THEORY,
    ],
    retired=_sizing.RETIRED,
    results={
        "F_t": "Tensile load on a bolt",
        "F_s": "Shear load on a bolt",
        "F_eq": "Equivalent load",
        **_sizing.RESULTS,
        "d_hole": "Diameter of the axial hole",
    },
    main=lambda sheet: ("P", *_sizing.answers(sheet), "d_hole"),
    run=direct,
    wording=_wording,
    example="{P: 48 kN, V: 20 kN, n: 4, sigma_t: 80 MPa}",
    expect={"F_eq": "13810 N", "size": "M18"},
    weights={**_sizing.WEIGHTS, "F_t": 0.5, "F_s": 0.5, "F_eq": 2, "P": 1.5, "d_hole": 2},
    also_accept=_sizing.also_accept,
    symbols=_sizing.SYMBOLS,
    formulas=(
        threads.CORE_FORMULA,
        Formula("Bolt in shear", "F_s = pi/4*d^2*tau", "on the shank"),
        *_sizing.COMBINED_FORMULAS,
        Formula("Bolt of uniform strength", "d_hole = sqrt(d^2 - d_c^2)"),
    ),
)
