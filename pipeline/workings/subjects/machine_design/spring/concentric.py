"""Two helical springs, one inside the other: their design, or how a given pair shares a load."""

from __future__ import annotations

from workings.authoring.plugin import LENGTH, NOT_NEGATIVE, Formula, Number, Procedure, Sheet, SpecError, Wording

from ..shared import materials
from . import _helix, _lengths, _pair
from ._pair import SPRINGS

_SIZES = tuple(size + of for of in SPRINGS for size in ("d", "D", "n"))


def _for_both(meanings: dict[str, str]) -> dict[str, str]:
    return {
        name + of: f"{which.capitalize()} {words}" for name, words in meanings.items() for of, which in SPRINGS.items()
    }


def concentric(sheet: Sheet) -> None:
    if "delta" not in sheet and any(size in sheet for size in _SIZES):
        _analyse(sheet)
        sheet.figure("concentric-springs", ends=sheet.choice("ends") if "ends" in sheet else "unstated")
    else:
        closes_by = _pair.design(sheet)
        sheet.figure("concentric-springs", head_start=0, closes_by=closes_by or "delta_pair")


def _analyse(sheet: Sheet) -> None:
    sheet.require(*_SIZES)
    sheet.describe("delta", "Outer spring's deflection")
    if sheet["D_2"] >= sheet["D_1"]:
        raise SpecError("spring 1 is the outer one, so `D_1` must be more than `D_2`. Swap the springs.", about="D_2")
    materials.permissible_stresses(sheet, wanted=["tau"])
    for of, which in SPRINGS.items():
        sheet.heading(f"Stiffness of the {which} spring")
        _helix.index(sheet, of)
        _helix.stiffness(sheet, of)
    _share_by_stiffness(sheet)
    for of, which in SPRINGS.items():
        sheet.heading(f"Stress in the {which} spring")
        if sheet[f"W{of}"] == 0:
            sheet.state(f"tau{of}", sheet.compute("0", "N/mm^2"), "It carries no load, so")
        else:
            _helix.stress_factor(sheet, of, explain=of == "_1")
            sheet.let(f"tau{of} = {_helix.stress(sheet, f'W{of}', of)}")
            if "tau" in sheet:
                sheet.check(f"tau{of} <= tau", if_not=f"Use a thicker {which} wire.")
    with sheet.unless_asked():
        sheet.heading("Radial clearance")
        _pair.check_no_fouling(sheet)


def _share_by_stiffness(sheet: Sheet) -> None:
    sheet.heading("Load on each spring")
    if not sheet.differs("head_start", 0):
        sheet.note("The springs are equally long, so they deflect together, in parallel.")
        sheet.let("delta = W/(k_1 + k_2)")
        sheet.let("W_1 = k_1*delta")
        sheet.let("W_2 = k_2*delta")
        return
    sheet.note("The outer spring acts alone until it has deflected by `head_start`, under a load `W_0`.")
    if sheet.let("W_0 = k_1*head_start") >= sheet["W"]:
        sheet.note("The load is no more than this, so the outer spring carries it all.")
        sheet.let("delta = W/k_1")
        sheet.let("W_1 = W")
        sheet.state("W_2", sheet.compute("0", "N"), "The inner spring is not touched, so")
        return
    sheet.note("The two springs share the rest of the load, in parallel.")
    sheet.let("delta_2 = (W - W_0)/(k_1 + k_2)")
    sheet.let("delta = head_start + delta_2")
    sheet.let("W_1 = k_1*delta")
    sheet.let("W_2 = k_2*delta_2")


def _is_design(sheet: Sheet) -> bool:
    return "delta" in sheet.givens


def _wording(sheet: Sheet) -> Wording:
    if _is_design(sheet):
        return Wording(
            "Two concentric springs of one material, each of index {{ C }}, are to deflect by {{ delta }} under "
            "{{ W }}. They have the same solid length and the same stress.",
            "Design the springs.",
        )
    longer = ", and is {{ head_start }} longer than the inner" if sheet.differs("head_start", 0) else ""
    return Wording(
        "Two concentric springs carry a load of {{ W }}. The outer has {{ n_1 }} active coils of {{ d_1 }} wire on a "
        f"mean diameter of {{{{ D_1 }}}}{longer}. The inner has {{{{ n_2 }}}} active coils of {{{{ d_2 }}}} wire on a "
        "mean diameter of {{ D_2 }}.",
        "Find the deflection of the outer spring, and the load and stress in each.",
    )


_MEANINGS = _for_both({"d": "wire diameter", "D": "mean diameter", "n": "active coils"})

PROCEDURE = Procedure(
    name="spring.concentric",
    title="Concentric springs",
    method="Spring 1 is the outer. With `delta`, `tau` and `C` it designs a pair with one index, stress and solid "
    "length, using any wire or number of coils that is given, then checks the clearance and the stresses of "
    "the pair as rounded. Under `revise`, a wire that fails either is made thicker. Without `delta`, it takes both "
    "springs' sizes and shares the load in proportion to their stiffness.",
    source="Khurmi and Gupta, chapter 23",
    inputs=[
        _helix.LOAD,
        Number("delta", "Deflection", LENGTH, help="Give it for a design."),
        _helix.INDEX,
        *materials.inputs("tau"),
        _helix.RIGIDITY,
        *(Number(size, _MEANINGS[size], LENGTH) for size in ("d_1", "D_1", "d_2", "D_2")),
        *(Number(count, _MEANINGS[count], valid=_helix.COILS) for count in ("n_1", "n_2")),
        Number("head_start", "Difference in length", LENGTH, 0, NOT_NEGATIVE, quiet=True, symbol="h"),
        *_lengths.INPUTS,
        *_helix.OPTIONS,
    ],
    retired=materials.RETIRED,
    results={
        "ratio": "Ratio of the wires",
        "K": "Stress factor",
        **_MEANINGS,
        **_for_both({"W": "spring's load", "C": "index", "K": "stress factor", "k": "stiffness"}),
        **_for_both({"n_t": "total coils", "L_s": "solid length", "W_actual": "actual load", "tau": "spring's stress"}),
        **dict.fromkeys(("gauge_1", "gauge_2"), _helix.RESULTS["gauge"]),
        "delta_actual": "Actual outer deflection",
        "delta_pair": "Combined deflection",
        "L_least": "Minimum free length",
        "L_f": "Free length",
        "W_0": "Load at first contact",
        "delta": "Deflection",
        "delta_2": "Inner deflection",
        "clearance": "Radial clearance",
    },
    main=lambda sheet: ("W_1", "W_2", *((*_SIZES, "L_f") if _is_design(sheet) else ("delta", "tau_1", "tau_2"))),
    run=concentric,
    wording=_wording,
    example="{W: 4500 N, delta: 50 mm, C: 6, tau: 700 MPa, G: 80 GPa}",
    expect={"d_1": "9.228 mm say 9.449 mm", "d_2": "6.152 mm say 6.401 mm"},
    weights={"ratio": 1, "W_1": 1, "W_2": 1, "K": 0.5, "d_1": 2.5, "d_2": 2.5, "D_*": 1, "n_1": 1, "n_2": 1, "L_f": 1}
    | {"k_1": 1, "k_2": 1, "W_0": 0.5, "delta_2": 1, "delta": 1, "K_*": 1, "tau_1": 1, "tau_2": 1},
    also_accept=_helix.other_wires,
    formulas=(*_helix.FORMULAS, Formula("Concentric springs", "d_1/d_2 = C/(C - 2); W_1/W_2 = (d_1/d_2)^2")),
    symbols={
        **_lengths.SYMBOLS,
        "ratio": "$(d_1/d_2)$",
        "delta_pair": "delta_c",
        "clearance": "c",
        "L_least": "L_f_min",
        **{
            name + of: symbol + of[1:]
            for name, symbol in {"n_t": "n_t", "L_s": "L_s", "W_actual": "W'_", "gauge": "SWG_"}.items()
            for of in SPRINGS
        },
    },
)
