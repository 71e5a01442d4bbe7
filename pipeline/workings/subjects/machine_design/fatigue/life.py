"""Finite life from the S–N line of a steel, and cumulative damage by Miner's equation."""

from __future__ import annotations

from dataclasses import replace

from workings.authoring.plugin import (
    EFFICIENCY,
    MOMENT,
    PERCENTAGE,
    STRESS,
    Choice,
    Formula,
    ListOf,
    Number,
    Procedure,
    Range,
    Record,
    Sheet,
    Wording,
    joined,
    lowered,
)

from ..shared import endurance, materials, sizing
from . import _criteria
from ._s_n import LIMIT, is_torsion, life, stress_blocks


def _answers(sheet: Sheet) -> tuple[str, ...]:
    if "N" in sheet.givens and "sigma_m" in sheet.givens:
        return ("sigma_v",)
    found = [name for name in ("N", "d", "S_f") if name in sheet and name not in sheet.givens]
    return (found[0] if found else LIMIT,)


def _wording(sheet: Sheet) -> Wording:
    kind = "torsional shear stress" if is_torsion(sheet) else "stress"
    bar = "A round steel bar" + (" of {{ d }} diameter" if "d" in sheet.givens else "")
    variable = " and a variable stress of {{ sigma_v }}" if "sigma_v" in sheet.givens else ""
    situations = {
        "sigma_max": f"The {kind} in a steel part fluctuates between {{{{ sigma_min }}}} and {{{{ sigma_max }}}}.",
        "sigma_m": f"A steel part has a mean {kind} of {{{{ sigma_m }}}}{variable}.",
        "sigma_v": f"A steel part is subjected to a completely reversed {kind} of {{{{ sigma_v }}}}.",
        "S_f": f"A steel part is subjected to a completely reversed {kind} of {{{{ S_f }}}}.",
        "M": bar + " carries a completely reversed bending moment of {{ M }}.",
        "T": bar + " carries a completely reversed torque of {{ T }}.",
    }
    plain = f"A steel part works in completely reversed {'torsion' if is_torsion(sheet) else 'bending'}."
    situation = next((words for name, words in situations.items() if name in sheet.givens), plain)
    if "blocks" in sheet:
        levels = joined(f"{block['sigma_v']} for {block['share']}" for block in stress_blocks(sheet))
        situation = f"The completely reversed {kind} in a steel part is {levels} of the cycles."
    for_life = " for a life of {{ N }} cycles" if "N" in sheet.givens else ""
    return Wording(situation, f"Find the {lowered(sheet.meanings[_answers(sheet)[0]])}{for_life}.", ("load", "blocks"))


_BLOCK = Record(
    "block",
    "Block",
    (
        Number("sigma_v", "Reversed stress", STRESS, required=True),
        Number("share", "Share of the cycles", PERCENTAGE, valid=EFFICIENCY, required=True),
    ),
)

PROCEDURE = Procedure(
    name="fatigue.life",
    title="Finite life and cumulative damage",
    method="The S–N line runs, on log scales, from 0.9 `S_ut` at a thousand cycles to the corrected endurance limit, "
    "which includes `K_f`, at a million. It finds the life `N` from a stress, the fatigue strength `S_f` from a life, "
    "the diameter from a life and a reversed moment, or `sigma_v` from a life and `sigma_m`. "
    "With none of these it finds the corrected limit alone. A "
    "tensile mean stress is allowed for by Goodman's line, and `blocks` by Miner's equation. In torsion the stresses "
    "are shear stresses, `K_load` is 0.55 unless given, and 0.8 `S_ut` stands for `S_ut`.",
    source="Bhandari, chapter 5",
    inputs=[
        *_criteria.STRESSES,
        Number("M", "Reversed bending moment", MOMENT),
        Number("T", "Reversed torque", MOMENT),
        _criteria.DIAMETER,
        ListOf(
            "blocks", "Blocks", _BLOCK, most=12, help="Each has a reversed `sigma_v` and its `share` of the cycles."
        ),
        Number("N", "Life in cycles", valid=Range(1000), inherited=False),
        Number("S_f", "Fatigue strength", STRESS, inherited=False),
        Choice("load", "Kind of load", {"bending": "bending", "torsion": "torsion"}, "bending", quiet=True),
        materials.MATERIAL,
        *endurance.INPUTS,
        replace(materials.FOS, default=1, quiet=True),
        sizing.ROUND_TO,
    ],
    results={
        **endurance.RESULTS,
        LIMIT: "Corrected endurance limit",
        "S_us": "Ultimate strength in shear",
        "m": "Exponent of the S–N line",
        "S_f": "Fatigue strength",
        "N": "Life in cycles",
        "d": "Diameter",
    },
    main=_answers,
    run=life,
    wording=_wording,
    example="{S_ut: 600 MPa, sigma_v: 300 MPa, K_sur: 0.8, K_sz: 0.85}",
    expect={"S_e_corrected": "204 MPa", "N": "64780"},
    weights={"sigma_m": 0.5, "sigma_v": 0.5, **_criteria.WEIGHTS, LIMIT: 1, "m": 1.5, "S_f": 1.5}
    | {"N": 2, "N_*": 3, "d": 2, "check:*": 1},
    symbols=endurance.SYMBOLS | {"S_us": "S_su"},
    formulas=(
        endurance.LIMIT_FORMULA,
        Formula(
            "S–N line",
            "N = 1000*(0.9*S_ut/S_f)^m; m = 3/log10(0.9*S_ut/S_e_part)",
            "from $10^3$ to $10^6$ cycles; at a notch, `S_e_part` is divided by `K_f`",
            endurance.PART,
        ),
        Formula("Fatigue strength required", "S_f = sigma_v/(1/fos - sigma_m/S_ut)", "by Goodman's line"),
        Formula(
            "Miner's equation",
            r"$\dfrac{1}{N} = \dfrac{\alpha_1}{N_1} + \dfrac{\alpha_2}{N_2} + \cdots$",
            r"where a share $\alpha_1$ of the cycles is at a stress whose life is $N_1$",
        ),
    ),
)
