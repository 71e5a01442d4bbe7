"""Springs in series or in parallel."""

from __future__ import annotations

from workings.authoring.plugin import (
    FORCE,
    STIFFNESS,
    Choice,
    Formula,
    ListOf,
    Number,
    Procedure,
    Sheet,
    Wording,
    joined,
)

_PAIR = {"k": "Stiffness", "k_1": "Stiffness of spring 1", "k_2": "Stiffness of spring 2"}


def combination(sheet: Sheet) -> None:
    springs = range(1, len(sheet.items("rates")) + 1)
    for i, stiffness in zip(springs, sheet.items("rates"), strict=True):
        sheet.keep(f"k_{i}", stiffness)
        sheet.describe(f"k_{i}", f"Stiffness of spring {i}")
        sheet.describe(f"W_{i}", f"Load on spring {i}")
        sheet.describe(f"delta_{i}", f"Deflection of spring {i}")
    in_series = sheet.choice("arrangement") == "series"
    sheet.heading("Combined stiffness")
    if in_series:
        sheet.note("In series, each spring carries the whole load, and the deflections add.")
        if len(springs) == 2:
            sheet.note("From `1/k = 1/k_1 + 1/k_2`,")
            sheet.let("k = k_1*k_2/(k_1 + k_2)")
        else:
            sheet.solve(f"1/k = {' + '.join(f'1/k_{i}' for i in springs)}", "k")
    else:
        sheet.note("In parallel, the springs all deflect by the same amount, and their loads add.")
        sheet.let(f"k = {' + '.join(f'k_{i}' for i in springs)}")
    sheet.heading("Total deflection")
    sheet.let("delta = W/k")
    sheet.heading("Deflection of each spring" if in_series else "Load on each spring")
    shared = "W" if in_series else "delta"
    for i in springs:
        sheet.keep(f"{shared}_{i}", sheet.quantity(shared))
        sheet.let(f"delta_{i} = W/k_{i}" if in_series else f"W_{i} = k_{i}*delta")
    sheet.figure("spring-combination")


def _main(sheet: Sheet) -> tuple[str, ...]:
    each = "delta" if sheet.choice("arrangement") == "series" else "W"
    return ("k", "delta", *(f"{each}_{i + 1}" for i in range(len(sheet.items("rates")))))


def _wording(sheet: Sheet) -> Wording:
    each = "deflection of" if sheet.choice("arrangement") == "series" else "load on"
    return Wording(
        "Springs of stiffness {{ rates }} are joined {{ arrangement }}, and carry a load of {{ W }}.",
        f"Find {joined(['the combined stiffness', 'the total deflection', f'the {each} each spring'])}.",
    )


PROCEDURE = Procedure(
    name="spring.combination",
    title="Springs in series or parallel",
    method="In series the springs carry one load and their deflections add. In parallel they have one deflection and "
    "their loads add. The results `W_1`, `delta_1`, `W_2` and so on follow the order of `rates`.",
    source="Khurmi and Gupta, chapter 23",
    inputs=[
        ListOf("rates", "Stiffnesses", Number("k", "Stiffness", STIFFNESS), 2, 12, required=True, symbol="k_i"),
        Choice("arrangement", "Arrangement", {"series": "in series", "parallel": "in parallel"}, required=True),
        Number("W", "Load", FORCE, required=True),
    ],
    results={
        "k": "Combined stiffness",
        "delta": "Total deflection",
        "W_1": "Load on spring 1",
        "W_2": "Load on spring 2",
        "delta_1": "Deflection of spring 1",
        "delta_2": "Deflection of spring 2",
    },
    main=_main,
    run=combination,
    wording=_wording,
    example="{rates: [20 N/mm, 30 N/mm], arrangement: series, W: 600 N}",
    expect={"k": "12 N/mm", "delta": "50 mm"},
    weights={"k": 2, "delta": 1, "delta_*": 1, "W_*": 1},
    formulas=(
        Formula("Springs in series", "1/k = 1/k_1 + 1/k_2", symbols=_PAIR),
        Formula("Springs in parallel", "k = k_1 + k_2", symbols=_PAIR),
    ),
)
