"""Two helical springs, one inside the other: their design, or how a given pair shares a load."""

from __future__ import annotations

from workings.authoring.plugin import LENGTH, NOT_NEGATIVE, Number, Procedure, Sheet, SpecError, Wording

from ..shared import materials
from . import _helix, _lengths

_SPRINGS = {"_1": "outer", "_2": "inner"}
_SIZES = tuple(size + of for of in _SPRINGS for size in ("d", "D", "n"))


def _for_both(meanings: dict[str, str]) -> dict[str, str]:
    return {name + of: f"{words}, {which}" for name, words in meanings.items() for of, which in _SPRINGS.items()}


def concentric(sheet: Sheet) -> None:
    if "delta" not in sheet and any(size in sheet for size in _SIZES):
        _analyse(sheet)
        sheet.figure("concentric-springs")
    else:
        _design(sheet)
        sheet.figure("concentric-springs", head_start=0)
        sheet.summary(*_SIZES, "L_f")


def _design(sheet: Sheet) -> None:
    sheet.require("delta")
    if given := [size for size in ("D_1", "D_2") if size in sheet]:
        raise SpecError(
            f"`delta` asks for a design, in which the index `C` settles `{given[0]}`. "
            f"Leave out `{given[0]}`; or, to analyse a pair, leave out `delta`.",
            about=given[0],
        )
    sheet.require("C")
    materials.permissible_stresses(sheet, "tau")
    _share_for_equal_stress(sheet)
    sheet.heading("Stress factor")
    _helix.stress_factor(sheet)
    for of, which in _SPRINGS.items():
        sheet.heading(f"Wire and coil of the {which} spring")
        if f"d{of}" not in sheet:
            sheet.solve(f"tau = {_helix.stress(sheet, f'W{of}', of)}", f"d{of}")
            _helix.adopt_wire(sheet, of)
        sheet.let(f"D{of} = C*d{of}")
    _coils(sheet)
    _free_length(sheet)
    sheet.heading("Stresses in the pair as made")
    sheet.note("Rounding has changed the rates, so the springs do not share the load quite as planned.")
    for of in _SPRINGS:
        sheet.let(f"W_actual{of} = W*k{of}/(k_1 + k_2)")
        _stress(sheet, f"W_actual{of}", of, caution=f"d{of}" not in sheet.givens)
    _clearance(sheet)


def _share_for_equal_stress(sheet: Sheet) -> None:
    if sheet["C"] <= 2:
        raise SpecError("with an index of 2 or less there is no room for an inner spring. Use 4 to 12.", about="C")
    sheet.heading("Share of the load")
    sheet.note(
        "Spring 1 is the outer. Both have the same index, stress, deflection and solid length, and the radial "
        "clearance is `(d_1 - d_2)/2`. So the wires are in the ratio `d_1/d_2 = ratio`, and `W_1/W_2 = ratio^2`."
    )
    sheet.let("ratio = C/(C - 2)")
    sheet.let("W_2 = W/(1 + ratio^2)")
    sheet.let("W_1 = W - W_2")


def _coils(sheet: Sheet) -> None:
    sheet.heading("Coils of the outer spring")
    if "n_1" not in sheet:
        sheet.solve(f"delta = {_helix.deflection(sheet, '_1')}", "n_1")
        sheet.adopt("n_1")
    _lengths.find_solid_length(sheet, "_1")
    sheet.heading("Coils of the inner spring")
    if "n_2" not in sheet:
        _inner_coils(sheet)
    sheet.let(f"n_t_2 = {_lengths.total_coils(sheet, '_2')}")
    sheet.let(f"L_s_2 = {_lengths.solid_length(sheet, '_2')}")
    sheet.heading("Rates")
    for of in _SPRINGS:
        _helix.rate(sheet, of)


def _inner_coils(sheet: Sheet) -> None:
    sheet.note("It is to have the same solid length as the outer spring.")
    in_active_coils = _lengths.solid_length(sheet, "_2").replace("n_t_2", f"({_lengths.total_coils(sheet, '_2')})")
    if sheet.compute(in_active_coils, n_2=sheet.compute("0")).number >= sheet["L_s_1"]:
        raise SpecError("the inner wire is so thick that its ends alone fill the solid length. Adopt a thinner `d_2`.")
    sheet.solve(f"L_s_1 = {in_active_coils}", "n_2")
    sheet.adopt("n_2")


def _free_length(sheet: Sheet) -> None:
    sheet.heading("Free length")
    sheet.note("Both springs take the free length of the outer one.")
    _lengths.find_free_length(sheet, "delta", "_1")
    longer = "L_s_2" if sheet["L_s_2"] > sheet["L_s_1"] else "L_s_1"
    sheet.note("Together the springs deflect by `delta_pair`, and the one with the longer solid length must not close.")
    sheet.let("delta_pair = W/(k_1 + k_2)")
    sheet.let(f"L_least = {longer} + {_lengths.with_clash(sheet, 'delta_pair', 'clash/3')}")
    if not _lengths.has_room(sheet, "L_f", "L_least", "The free length is raised to suit."):
        sheet.let("L_f = L_least", again=True)


def _analyse(sheet: Sheet) -> None:
    sheet.require(*_SIZES)
    sheet.describe("delta", "Deflection, outer")
    if sheet["D_2"] >= sheet["D_1"]:
        raise SpecError("spring 1 is the outer one, so `D_1` must be more than `D_2`. Swap the springs.", about="D_2")
    materials.permissible_stresses(sheet, wanted=["tau"])
    for of, which in _SPRINGS.items():
        sheet.heading(f"Index and rate of the {which} spring")
        _helix.index(sheet, of)
        _helix.rate(sheet, of)
    _share_by_rates(sheet)
    for of, which in _SPRINGS.items():
        sheet.heading(f"Stress in the {which} spring")
        if sheet[f"W{of}"] == 0:
            sheet.state(f"tau{of}", sheet.compute("0", "N/mm^2"), "It carries no load, so")
        else:
            _helix.stress_factor(sheet, of, explain=of == "_1")
            _stress(sheet, f"W{of}", of, caution=False)
    _clearance(sheet)


def _share_by_rates(sheet: Sheet) -> None:
    sheet.heading("Deflection and share of the load")
    if not sheet.differs("head_start", 0):
        sheet.note("The springs are equally long, so they deflect together, in parallel.")
        sheet.let("delta = W/(k_1 + k_2)")
        sheet.let("W_1 = k_1*delta")
        sheet.let("W_2 = k_2*delta")
        return
    sheet.note("The outer spring acts alone until it has closed by `head_start`, which takes a load `W_0`.")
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


def _stress(sheet: Sheet, load: str, of: str, *, caution: bool) -> None:
    sheet.let(f"tau{of} = {_helix.stress(sheet, load, of)}")
    if "tau" in sheet:
        sheet.check(f"tau{of} <= tau", caution=caution, if_not=f"A thicker {_SPRINGS[of]} wire would put this right.")


def _clearance(sheet: Sheet) -> None:
    sheet.heading("Radial clearance between the springs")
    sheet.let("clearance = ((D_1 - d_1) - (D_2 + d_2))/2")
    sheet.check("clearance > 0", caution=True, if_not="The springs would foul: the outer one needs a larger coil.")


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


_MEANINGS = _for_both({"d": "Wire diameter", "D": "Mean diameter", "n": "Active coils"})

PROCEDURE = Procedure(
    name="spring.concentric",
    title="Concentric springs",
    method="Spring 1 is the outer. With `delta`, `tau` and `C` it designs a pair with one index, stress and solid "
    "length, using any wire or number of coils that is given, then analyses the pair as rounded. Without `delta`, it "
    "takes both springs' sizes and shares the load by their rates.",
    source="Khurmi and Gupta, chapter 23",
    inputs=[
        _helix.LOAD,
        Number("delta", "Deflection", LENGTH, help="Give it for a design."),
        _helix.INDEX,
        *materials.inputs("tau"),
        _helix.RIGIDITY,
        *(Number(size, _MEANINGS[size], LENGTH) for size in ("d_1", "D_1", "d_2", "D_2")),
        *(Number(count, _MEANINGS[count], valid=_helix.COILS) for count in ("n_1", "n_2")),
        Number("head_start", "Outer spring's extra length", LENGTH, 0, NOT_NEGATIVE, quiet=True, symbol="h"),
        *_lengths.INPUTS,
        *_helix.OPTIONS,
    ],
    retired=materials.RETIRED,
    results={
        "ratio": "Ratio of the wires",
        "K": "Stress factor",
        **_MEANINGS,
        **_for_both({"W": "Load", "C": "Index", "K": "Stress factor", "k": "Rate"}),
        **_for_both({"n_t": "Total coils", "L_s": "Solid length", "W_actual": "Load as made", "tau": "Shear stress"}),
        **dict.fromkeys(("gauge_1", "gauge_2"), _helix.RESULTS["gauge"]),
        "delta_actual": "Real deflection, outer",
        "delta_pair": "Deflection of the pair",
        "L_least": "Least free length",
        "L_f": "Free length",
        "W_0": "Load to reach the inner",
        "delta": "Deflection",
        "delta_2": "Deflection, inner",
        "clearance": "Radial clearance",
    },
    main=lambda sheet: ("W_1", "W_2", *((*_SIZES, "L_f") if _is_design(sheet) else ("delta", "tau_1", "tau_2"))),
    run=concentric,
    wording=_wording,
    example="{W: 4500 N, delta: 50 mm, C: 6, tau: 700 MPa, G: 80 GPa}",
    symbols={
        **_lengths.SYMBOLS,
        "ratio": "r",
        "clearance": "c",
        "L_least": "L_f_min",
        **{
            name + of: symbol + of[1:]
            for name, symbol in {"n_t": "n_t", "L_s": "L_s", "W_actual": "W'_", "gauge": "SWG_"}.items()
            for of in _SPRINGS
        },
    },
)
