"""Bolts that share a pull, a shear or both, with no tilting."""

from __future__ import annotations

from workings.authoring.plugin import FORCE, NOT_NEGATIVE, Number, Procedure, Sheet, SpecError, Switch, Wording, count

from ..shared import materials, threads
from . import _sizing


def direct(sheet: Sheet) -> None:
    pulled, sheared = (sheet.differs(load, 0) for load in ("P", "V"))
    if pulled:
        stress = _sizing.combined_stress(sheet) if sheared else "sigma_t"
        _sizing.safe_stress(sheet, stress)
        _share(sheet)
        if sheared:
            _sizing.combine(sheet, "F_t", "F_s")
        sheet.keep("F_eq", sheet.value("F_t"))
        _sizing.finish(sheet, "F_eq" if sheared else "F_t", stress)
    elif sheared:
        _shear_alone(sheet)
    else:
        _without_load(sheet)
    if sheet.switch("uniform_strength"):
        _uniform_strength(sheet)
    sheet.figure("bolted-joint")


def _share(sheet: Sheet) -> None:
    shared = sheet.differs("n", 1)
    sheet.heading("Load on each bolt" if shared else "Load on the bolt")
    for force, load in (("F_t", "P"), ("F_s", "V")):
        if sheet.differs(load, 0):
            sheet.let(f"{force} = {load}{'/n' if shared else ''}")


def _shear_alone(sheet: Sheet) -> None:
    is_given = "size" in sheet.givens
    _sizing.safe_stress(sheet, "tau")
    _share(sheet)
    sheet.heading("Stress in the bolt" if is_given else "Size of the bolt")
    sheet.note("The thread is kept clear of the plane of shear, so the full shank carries the load.")
    if is_given:
        threads.look_up_size(sheet, core=sheet.switch("uniform_strength"))
        _sizing.find_stress(sheet, "tau", "F_s/(pi/4*d^2)")
    else:
        sheet.solve("F_s = pi/4*d^2*tau")
        threads.size_for_diameter(sheet)


def _without_load(sheet: Sheet) -> None:
    if "size" in sheet and "P" not in sheet:
        _sizing.safe_stress(sheet, "sigma_t")
    finds_load = "sigma_t" in sheet and "P" not in sheet
    if "size" not in sheet or not (finds_load or sheet.switch("uniform_strength")):
        raise SpecError("the bolts have no load. Give a pull `P`, a shear `V`, or both.", about="P")
    sheet.heading("Safe pull" if finds_load else "Diameters of the bolt")
    threads.look_up_size(sheet)
    if finds_load:
        sheet.let("A_c = pi/4*d_c^2")
        sheet.let(f"P = {'n*' if sheet.differs('n', 1) else ''}A_c*sigma_t")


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
    sheet.note("The shank is drilled as far as the thread, until it has only the area of the core.")
    sheet.let("d_hole = sqrt(d^2 - d_c^2)")


def _wording(sheet: Sheet) -> Wording:
    words = {"P": "an axial pull of {{ P }}", "V": "a shear force of {{ V }}"}
    loads = " and ".join(words[load] for load in words if load in sheet.givens and sheet[load])
    shared = sheet.differs("n", 1)
    joint = f"A joint has {sheet['n']:g} bolts"
    hole = "Find the diameter of the axial hole that makes it a bolt of uniform strength." if "d_hole" in sheet else ""
    if not loads:
        situation = joint + " of size {{ size }}." if shared else "A bolt is of size {{ size }}."
        task = "Find the safe axial pull. " if "P" in sheet and "P" not in sheet.givens else ""
    else:
        situation = f"{joint}, which share {loads}." if shared else f"A bolt carries {loads}."
        task = _sizing.task(sheet, "each bolt" if shared else "the bolt") + " "
    return Wording(situation, (task + hole).strip(), covers=("n", "uniform_strength", "P", "V"))


PROCEDURE = Procedure(
    name="bolt.direct",
    title="Bolts in direct tension or shear",
    method="The bolts share the load equally. A pull acts on the core, and shear alone on the shank; the two together "
    "follow `theory`. With `size` given it finds the stress or, if there is no load, the safe pull.",
    source="Khurmi and Gupta, chapter 11",
    inputs=[
        Number("P", "Axial pull", FORCE, valid=NOT_NEGATIVE),
        Number("V", "Shear force", FORCE, valid=NOT_NEGATIVE),
        Number("n", "Number of bolts", default=1, valid=count(), quiet=True),
        Switch("uniform_strength", "Of uniform strength", quiet=True, help="Finds the axial hole `d_hole`."),
        *materials.inputs("sigma_t", "tau"),
        *threads.INPUTS,
        _sizing.THEORY,
    ],
    retired=_sizing.RETIRED,
    results={
        "F_t": "Tension in one bolt",
        "F_s": "Shear on one bolt",
        "F_eq": "Equivalent force",
        **_sizing.RESULTS,
        "d_hole": "Diameter of the axial hole",
    },
    main=lambda sheet: ("P", *_sizing.answers(sheet), "d_hole"),
    run=direct,
    wording=_wording,
    example="{P: 48 kN, V: 20 kN, n: 4, sigma_t: 80 MPa}",
)
