"""A semi-elliptic leaf spring: its leaves or its stress, its deflection, and its nip."""

from __future__ import annotations

from workings.authoring.plugin import (
    FORCE,
    LENGTH,
    NOT_NEGATIVE,
    STRESS,
    Formula,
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
    "W": "the safe central load",
    "t": "the thickness of the leaves",
    "b": "the width of the leaves",
    "sigma_b": "the bending stress",
    "sigma_b_actual": "the bending stress",
    "fos": "the factor of safety",
    "delta": "the deflection",
    "delta_actual": "the actual deflection",
    "nip": "the nip",
    "P_i": "the initial load that closes the nip",
}
_STANDARDS = {"t": ("leaf-thickness", "thickness"), "b": ("leaf-width", "width")}
_FORMULAS = (
    Formula("Leaf spring, nipped", "P = W/2; sigma_b = 6*P*L/(n*b*t^2)", symbols={"sigma_b": "Bending stress"}),
    Formula("Not nipped", "sigma_b = 18*P*L/(b*t^2*(3*n_f + 2*n_g))", "in the full-length leaves"),
    Formula("Deflection of a leaf spring", "delta = 12*P*L^3/(E*b*t^3*(3*n_f + 2*n_g))"),
    Formula("Nip and initial load", "nip = 2*P*L^3/(E*n*b*t^3); P_i = 2*n_g*n_f*P/(n*(3*n_f + 2*n_g))"),
)


def leaf(sheet: Sheet) -> None:
    unknown = _unknown(sheet)
    _cantilever(sheet)
    if unknown == "W":
        _safe_load(sheet)
    elif unknown in ("t", "b"):
        _section(sheet)
        with sheet.unless_asked():
            sheet.heading("Induced bending stress")
            _bending_stress(sheet)
    else:
        sheet.heading("Bending stress")
        sheet.note(_which_leaves_govern(sheet))
        _width(sheet)
        _bending_stress(sheet)
    if "E" in sheet:
        with sheet.unless_asked():
            sheet.heading("Deflection")
            sheet.let(f"{'delta_actual' if 'delta' in sheet else 'delta'} = {_deflection(sheet)}")
    if sheet.peek("nipped") is True:
        _nip(sheet)
    sheet.figure("leaf-spring")


def _unknown(sheet: Sheet) -> str:
    """Which of the load, the section and the stress is to be found. A stress from a strength is only a limit."""
    has_width = "b" in sheet or "b_over_t" in sheet
    if has_width and "W" in sheet and "t" in sheet:
        sheet.one_missing("W", "t", "sigma_b")
    materials.permissible_stresses(sheet, wanted=["sigma_b"])
    if "delta" in sheet:
        if has_width or "t" in sheet:
            raise SpecError(
                "`delta` and `sigma_b` settle both the thickness and the width of the leaves. "
                "Leave out `delta`, or else `t`, `b` and `b_over_t`.",
                about="delta",
            )
        sheet.require("W", "sigma_b", "E")
        return "t"
    has_rest = all(name in sheet for name in ("W", "t", "sigma_b"))
    if has_rest and not has_width:
        return "b"
    unknown = "sigma_b" if has_rest else sheet.one_missing("W", "t", "sigma_b")
    one_given(sheet, "the width of the leaves", "b", "b_over_t")
    return unknown


def _cantilever(sheet: Sheet) -> None:
    banded = sheet.differs("band", 0)
    if banded and sheet["band"] >= sheet["span"]:
        raise SpecError(
            f"a band of {sheet.quantity('band')} leaves nothing of a span of {sheet.quantity('span')} free to bend. "
            "Check `band` and `span`.",
            about="band",
        )
    sheet.heading("Each half as a cantilever")
    if "W" in sheet:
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
        return "All the leaves are graduated, so they are equally stressed."
    if _is_evenly_stressed(sheet):
        return "The leaves are nipped, so they are equally stressed."
    return "The leaves are not nipped, so the stress is maximum in the full-length leaves."


def _deflection(sheet: Sheet) -> str:
    return f"12*P*L^3/(E*b*t^3*{_leaves(sheet)})"


def _stress(sheet: Sheet, section: str = "b*t^2") -> str:
    return f"6*P*L/(n*{section})" if _is_evenly_stressed(sheet) else f"18*P*L/({section}*{_leaves(sheet)})"


def _width(sheet: Sheet) -> None:
    if "b" not in sheet:
        sheet.let("b = b_over_t*t")


def _safe_load(sheet: Sheet) -> None:
    sheet.heading("Safe load")
    sheet.note(_which_leaves_govern(sheet))
    _width(sheet)
    sheet.solve(f"sigma_b = {_stress(sheet).replace('P', '(W/2)')}", "W")
    with sheet.unless_asked():
        sheet.let("P = W/2")


def _section(sheet: Sheet) -> None:
    sheet.heading("Section of the leaves")
    sheet.note(_which_leaves_govern(sheet))
    if "delta" in sheet:
        _thickness_for_deflection(sheet)
    elif "t" not in sheet:
        sheet.solve(f"sigma_b = {_stress(sheet, 'b*t^2' if 'b' in sheet else 'b_over_t*t^3')}", "t")
    sizing.say(sheet, "t", standard="leaf-thickness")
    if "b_over_t" in sheet:
        _width(sheet)
        if sheet.conventions.standard_sizes:
            sizing.say(sheet, "b", standard="leaf-width")
    elif "b" not in sheet:
        sheet.solve(f"sigma_b = {_stress(sheet)}", "b")
        sizing.say(sheet, "b", standard="leaf-width")
    for name in _STANDARDS:
        if name not in sheet.givens:
            _name_standard(sheet, name)


def _thickness_for_deflection(sheet: Sheet) -> None:
    sheet.note(f"Dividing `delta = {_deflection(sheet)}` by `sigma_b = {_stress(sheet)}` eliminates `b`.")
    if not _has_extra_leaves(sheet):
        sheet.solve("delta = sigma_b*L^2/(E*t)", "t")
    elif _is_evenly_stressed(sheet):
        sheet.solve(f"delta = 2*n*sigma_b*L^2/(E*t*{_leaves(sheet)})", "t")
    else:
        sheet.solve("delta = 2*sigma_b*L^2/(3*E*t)", "t")


def _name_standard(sheet: Sheet, name: str) -> None:
    """Remark on a size in which leaves are not rolled."""
    table_name, what = _STANDARDS[name]
    standard = table(table_name)
    sizes = standard.sizes(name)
    row = next((row for size, row in sizes if size >= sheet[name]), None)
    if row is None:
        sheet.note(f"The largest standard {what} is {sizes[-1][0]:g} mm, so more leaves would be better.")
        return
    sheet.keep(f"{name}_standard", standard.value(row, name))
    if standard.value(row, name) != sheet.quantity(name):
        sheet.note(f"The next standard {what} is {{{{ {name}_standard }}}}.")


def _bending_stress(sheet: Sheet) -> None:
    if "sigma_b" in sheet:
        sheet.let(f"sigma_b_actual = {_stress(sheet)}")
        sheet.check("sigma_b_actual <= sigma_b")
    else:
        sheet.describe("sigma_b", "Bending stress")
        sheet.let(f"sigma_b = {_stress(sheet)}")
        materials.factor_of_safety(sheet, "sigma_b")


def _nip(sheet: Sheet) -> None:
    steps = [("nip", "Nip", "2*P*L^3/(E*n*b*t^3)")] if "E" in sheet else []
    steps.append(("P_i", "Initial load to close the nip", "2*n_g*n_f*P/(n*(3*n_f + 2*n_g))"))
    for name, heading, formula in steps:
        with sheet.unless_asked():
            sheet.heading(heading)
            sheet.let(f"{name} = {formula}")


def _main(sheet: Sheet) -> tuple[str, ...]:
    if "W" not in sheet.givens:
        names = ["W"]
    elif "t" not in sheet.givens or sheet.givens.isdisjoint({"b", "b_over_t"}):
        names = ["t", "b"]
    else:
        names = ["sigma_b_actual"] if "sigma_b_actual" in sheet else ["sigma_b", "fos"]
    names += ["delta", "delta_actual", *(["nip", "P_i"] if _has_extra_leaves(sheet) else [])]
    return tuple(name for name in names if name in sheet and name not in sheet.givens)


def _wording(sheet: Sheet) -> Wording:
    extra = {0: "", 1: "one extra full-length leaf and "}.get(int(sheet["n_f"]), "{{ n_f }} extra full-length and ")
    nip = "nipped to equalise their stresses" if sheet.peek("nipped") else "not nipped"
    load = "carries {{ W }}" if "W" in sheet.givens else "is loaded"
    limit = ", and is to deflect by {{ delta }}" if "delta" in sheet.givens else ""
    return Wording(
        f"A semi-elliptic leaf spring of span {{{{ span }}}} {load} at its centre{limit}. "
        f"It has {extra}{{{{ n_g }}}} graduated leaves, including the master leaf."
        + (f" The leaves are {nip}." if _has_extra_leaves(sheet) else ""),
        f"Find {joined(_ASKED[name] for name in _main(sheet))}.",
        covers=("n_f", "nipped"),
    )


PROCEDURE = Procedure(
    name="spring.leaf",
    title="Semi-elliptic leaf spring",
    method="Each half is a cantilever with half the load at its end. Nipped leaves all have one stress; otherwise the "
    "full-length leaves govern. One of `W`, `sigma_b`, `t` and `b` is found, and with `E` the "
    "deflection and the nip. A given `delta`, with `sigma_b`, finds both `t` and `b`.",
    source="Khurmi and Gupta, chapter 23",
    inputs=[
        Number("W", "Central load", FORCE),
        Number("span", "Span", LENGTH, required=True, symbol="S"),
        Number("band", "Band width", LENGTH, 0, NOT_NEGATIVE, quiet=True, symbol="l"),
        Number("n_f", "Extra full-length leaves", valid=count(0, 50), required=True),
        Number("n_g", "Graduated leaves", valid=count(1, 50), required=True, help="The master leaf is one of them."),
        Number("b", "Leaf width", LENGTH),
        Number("b_over_t", "Ratio of width to thickness", fixed=True),
        Number("t", "Leaf thickness", LENGTH),
        *materials.inputs("sigma_b"),
        Number("delta", "Deflection", LENGTH, inherited=False, help="Give it in place of the width and thickness."),
        Number("E", "Young's modulus", STRESS, help="Needed for the deflection and the nip."),
        Switch("nipped", "Leaves nipped", True),
        sizing.ROUND_TO,
    ],
    retired=materials.RETIRED,
    results={
        "W": "Central load",
        "P": "Load at each eye",
        "L": "Length of each cantilever",
        "n": "Number of leaves",
        "t": "Leaf thickness",
        "b": "Leaf width",
        "t_standard": "Standard thickness",
        "b_standard": "Standard width",
        "sigma_b": "Bending stress",
        "sigma_b_actual": "Induced bending stress",
        "fos": "Factor of safety",
        "delta": "Deflection",
        "delta_actual": "Actual deflection",
        "nip": "Nip",
        "P_i": "Initial load",
    },
    main=_main,
    run=leaf,
    wording=_wording,
    example="{W: 12 kN, span: 1.1 m, band: 100 mm, n_f: 2, n_g: 8, b: 60 mm, sigma_b: 400 MPa, E: 207 GPa}",
    expect={"t": "8.66 mm say 9 mm", "delta": "45.18 mm"},
    symbols={"nip": "c", "t_standard": "t_std", "b_standard": "b_std", "delta_actual": "delta'"}
    | {"sigma_b_actual": "sigma_induced"},
    weights={"L": 0.5, "W": 2.5, "t": 2.5, "b": 1, "sigma_b": 2, "sigma_b_actual": 2, "fos": 1, "delta": 1.5}
    | {"delta_actual": 1, "nip": 1, "P_i": 1},
    formulas=_FORMULAS,
)
