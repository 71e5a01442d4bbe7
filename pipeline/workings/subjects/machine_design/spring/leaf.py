"""A semi-elliptic leaf spring: its leaves or its stress, its deflection, and its nip."""

from __future__ import annotations

from workings.authoring.plugin import (
    FORCE,
    LENGTH,
    NOT_NEGATIVE,
    STRESS,
    Number,
    Procedure,
    Sheet,
    SpecError,
    Switch,
    Wording,
    count,
    joined,
    table,
)

from ..shared import materials, sizing
from ._helix import one_given

_ASKED = {
    "t": "the thickness of the leaves",
    "b": "their width",
    "sigma_b": "the bending stress",
    "sigma_b_actual": "the bending stress",
    "delta": "the deflection",
    "nip": "the nip",
    "P_i": "the load that closes the nip",
}


def leaf(sheet: Sheet) -> None:
    if "t" in sheet:
        sheet.one_missing("t", "sigma_b")
    materials.permissible_stresses(sheet, wanted=["sigma_b"])
    if "t" not in sheet:
        sheet.one_missing("t", "sigma_b")
    one_given(sheet, "the width of the leaves", "b", "b_over_t")
    _cantilever(sheet)
    if "t" in sheet:
        sheet.heading("Bending stress")
        sheet.note(_which_leaves_govern(sheet))
        _width(sheet)
    else:
        _section(sheet)
        sheet.heading("Stress in the chosen leaves")
    _bending_stress(sheet)
    if "E" in sheet:
        sheet.heading("Deflection")
        sheet.let(f"delta = 12*P*L^3/(E*b*t^3*{_leaves(sheet)})")
    if sheet.peek("nipped") is True:
        _nip(sheet)
    sheet.figure("leaf-spring")


def _cantilever(sheet: Sheet) -> None:
    banded = sheet.differs("band", 0)
    if banded and sheet["band"] >= sheet["span"]:
        raise SpecError(
            f"a band of {sheet.quantity('band')} leaves nothing of a span of {sheet.quantity('span')} free to bend. "
            "Check `band` and `span`.",
            about="band",
        )
    sheet.heading("Each half as a cantilever")
    held = " The length inside the band cannot bend." if banded else ""
    sheet.note(f"Each half of the spring is held at the centre, and carries half the load at its eye.{held}")
    sheet.let("P = W/2")
    sheet.let("L = (span - band)/2" if banded else "L = span/2")
    if _is_evenly_stressed(sheet):
        sheet.let("n = n_f + n_g" if _has_extra_leaves(sheet) else "n = n_g")
    else:
        sheet.keep("n", sheet.compute("n_f + n_g"))


def _has_extra_leaves(sheet: Sheet) -> bool:
    return sheet.differs("n_f", 0)


def _leaves(sheet: Sheet) -> str:
    return "(3*n_f + 2*n_g)" if _has_extra_leaves(sheet) else "2*n_g"


def _is_evenly_stressed(sheet: Sheet) -> bool:
    return not _has_extra_leaves(sheet) or sheet.switch("nipped")


def _which_leaves_govern(sheet: Sheet) -> str:
    if not _has_extra_leaves(sheet):
        return "All the leaves are graduated, so all have the same stress."
    if _is_evenly_stressed(sheet):
        return "The spring is nipped, so at full load all the leaves have the same stress."
    return "With no nip, the full-length leaves are stressed half as much again as the graduated ones, so they govern."


def _stress(sheet: Sheet, section: str = "b*t^2") -> str:
    return f"6*P*L/(n*{section})" if _is_evenly_stressed(sheet) else f"18*P*L/({section}*{_leaves(sheet)})"


def _width(sheet: Sheet) -> None:
    if "b" not in sheet:
        sheet.let("b = b_over_t*t")


def _section(sheet: Sheet) -> None:
    sheet.heading("Section of the leaves")
    sheet.note(_which_leaves_govern(sheet) + (" The width is `b = b_over_t*t`." if "b" not in sheet else ""))
    sheet.solve(f"sigma_b = {_stress(sheet, 'b*t^2' if 'b' in sheet else 'b_over_t*t^3')}", "t")
    sizing.say(sheet, "t")
    _width(sheet)
    _name_standard(sheet, "t", "leaf-thickness", "thinner")
    if "b" not in sheet.givens:
        _name_standard(sheet, "b", "leaf-width", "narrower")


def _name_standard(sheet: Sheet, name: str, table_name: str, smaller: str) -> None:
    standard = table(table_name)
    sizes = standard.sizes(name)
    if row := next((row for size, row in sizes if size >= sheet[name]), None):
        is_standard = standard.value(row, name) == sheet.quantity(name)
        why = "this is a standard size" if is_standard else f"the nearest standard leaf that is no {smaller}"
        sheet.look_up(standard, row, {f"{name}_standard": name}, why)
    else:
        sheet.note(f"Standard leaves go up to `{name}` = {sizes[-1][0]:g} mm, so more leaves would be better.")


def _bending_stress(sheet: Sheet) -> None:
    if "sigma_b" in sheet:
        sheet.let(f"sigma_b_actual = {_stress(sheet)}")
        sheet.check("sigma_b_actual <= sigma_b")
    else:
        sheet.describe("sigma_b", "Bending stress")
        sheet.let(f"sigma_b = {_stress(sheet)}")


def _nip(sheet: Sheet) -> None:
    formulas = {"nip": "2*P*L^3/(E*n*b*t^3)"} if "E" in sheet else {}
    formulas["P_i"] = "2*n_g*n_f*P/(n*(3*n_f + 2*n_g))"
    if not _has_extra_leaves(sheet):
        # There is nothing to nip against, so the page leaves these out.
        for name, formula in formulas.items():
            sheet.keep(name, sheet.compute(formula))
        return
    sheet.heading("Nip and preload" if "E" in sheet else "Preload")
    sheet.note("The nip is the gap under the full-length leaves before assembly. The bolts close it with a load `P_i`.")
    for name, formula in formulas.items():
        sheet.let(f"{name} = {formula}")


def _main(sheet: Sheet) -> tuple[str, ...]:
    stress = "sigma_b_actual" if "sigma_b_actual" in sheet else "sigma_b"
    names = [stress] if "t" in sheet.givens else ["t", "b"]
    names += ["delta", *(["nip", "P_i"] if _has_extra_leaves(sheet) else [])]
    return tuple(name for name in names if name in sheet and name not in sheet.givens)


def _wording(sheet: Sheet) -> Wording:
    extra = {0: "", 1: "one extra full-length leaf and "}.get(int(sheet["n_f"]), "{{ n_f }} extra full-length and ")
    nip = "nipped to equalise their stresses" if sheet.peek("nipped") else "not nipped"
    return Wording(
        "A semi-elliptic leaf spring, {{ span }} between its eyes, carries {{ W }} at its centre. "
        f"It has {extra}{{{{ n_g }}}} graduated leaves, counting the master leaf."
        + (f" The leaves are {nip}." if _has_extra_leaves(sheet) else ""),
        f"Find {joined(_ASKED[name] for name in _main(sheet))}.",
        covers=("n_f", "nipped"),
    )


PROCEDURE = Procedure(
    name="spring.leaf",
    title="Semi-elliptic leaf spring",
    method="Each half is a cantilever with half the load at its end. Nipped leaves all have one stress; otherwise the "
    "full-length leaves govern. One of `sigma_b` and `t` is found, and with `E` the deflection and the nip.",
    source="Khurmi and Gupta, chapter 23",
    inputs=[
        Number("W", "Load at the centre", FORCE, required=True),
        Number("span", "Span between the eyes", LENGTH, required=True, symbol="S"),
        Number("band", "Width of the centre band", LENGTH, 0, NOT_NEGATIVE, quiet=True, symbol="l"),
        Number("n_f", "Extra full-length leaves", valid=count(0, 50), required=True),
        Number("n_g", "Graduated leaves", valid=count(1, 50), required=True, help="The master leaf is one of them."),
        Number("b", "Leaf width", LENGTH),
        Number("b_over_t", "Ratio of width to thickness", symbol="r"),
        Number("t", "Leaf thickness", LENGTH),
        *materials.inputs("sigma_b"),
        Number("E", "Young's modulus", STRESS, help="Needed for the deflection and the nip."),
        Switch("nipped", "Leaves nipped", True),
        sizing.ROUND_TO,
    ],
    retired=materials.RETIRED,
    results={
        "P": "Load at each eye",
        "L": "Length of each cantilever",
        "n": "Leaves in all",
        "t": "Leaf thickness",
        "b": "Leaf width",
        "t_standard": "Standard thickness",
        "b_standard": "Standard width",
        "sigma_b": "Bending stress",
        "sigma_b_actual": "Bending stress",
        "delta": "Deflection",
        "nip": "Nip",
        "P_i": "Load to close the nip",
    },
    main=_main,
    run=leaf,
    wording=_wording,
    example="{W: 12 kN, span: 1.1 m, band: 100 mm, n_f: 2, n_g: 8, b: 60 mm, sigma_b: 400 MPa, E: 207 GPa}",
    symbols={"nip": "c", "t_standard": "t_std", "b_standard": "b_std"},
)
