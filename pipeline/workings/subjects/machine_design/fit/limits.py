"""The limits of size of a hole and its shaft, and the fit between them."""

from __future__ import annotations

from workings.authoring.plugin import LENGTH, Choice, Formula, Number, Procedure, Sheet, SpecError, Word, Wording

from . import _deviations

# A limit of size is exact to the micron, and is never cut to the usual four figures.
_FIGURES = 8
_OTHER_DEVIATION = {"EI": "ES = EI + IT_hole", "es": "ei = es - IT_shaft", "ei": "es = ei + IT_shaft"}
_EXTREMES = {
    "clearance": ("clearance_max", "clearance_min"),
    "transition": ("clearance_max", "interference_max"),
    "interference": ("interference_max", "interference_min"),
}


def limits(sheet: Sheet) -> None:
    hole, shaft = _deviations.zones(sheet.choice("fit"))
    is_by_formula = sheet.choice("method") == "formula"
    if is_by_formula:
        _deviations.tolerance_unit(sheet)
    for zone, upper, lower in ((hole, "ES", "EI"), (shaft, "es", "ei")):
        sheet.heading(f"Limits of the {zone.part}, {zone}")
        if is_by_formula:
            _deviations.from_formulas(sheet, zone)
        else:
            _deviations.from_tables(sheet, zone)
        with sheet.figures(_FIGURES):
            sheet.let(_OTHER_DEVIATION[zone.fundamental])
            sheet.let(f"{zone.part}_max = D + {upper}")
            sheet.let(f"{zone.part}_min = D + {lower}")
    if sheet["shaft_min"] <= 0:
        raise SpecError("the shaft's deviation is more than its size. Check `D` and its unit.", about="D")
    with sheet.figures(_FIGURES):
        _fit(sheet)
    sheet.figure("tolerance-zones", hole=str(hole), shaft=str(shaft))


def _fit(sheet: Sheet) -> None:
    sheet.heading("Type of fit")
    most, least = sheet.let("clearance_max = ES - ei"), sheet.let("clearance_min = EI - es")
    if least >= 0:
        kind, reason = "clearance", "The hole's zone lies above the shaft's."
    elif most <= 0:
        kind, reason = (
            "interference",
            "A negative clearance is an interference. The hole's zone lies below the shaft's.",
        )
    else:
        kind, reason = "transition", "A negative clearance is an interference. The tolerance zones overlap."
    sheet.note(reason)
    if kind != "clearance":
        sheet.let("interference_max = es - EI")
    if kind == "interference":
        sheet.let("interference_min = ei - ES")
    sheet.state("kind", kind)


def _wording(sheet: Sheet) -> Wording:
    source = "formulas" if sheet.choice("method") == "formula" else "tables"
    return Wording(
        "A hole and its shaft have a basic size of {{ D }} and the fit {{ fit }}.",
        f"From the {source} of IS 919, find the limits of each, the type of fit and its extremes.",
        covers=("method",),
    )


PROCEDURE = Procedure(
    name="fit.limits",
    title="Limits and fits",
    method="Each grade gives a tolerance, and each letter the deviation nearest to the zero line. The limits and the "
    "extreme clearances follow; a negative clearance is an interference. It covers sizes to 500 mm, holes C to H and "
    "shafts c to s, but for j and js. The formulas cover letters d to h, and are rounded to the nearest micron.",
    source="IS 919 (ISO 286), as in Khurmi and Gupta, chapter 3",
    inputs=[
        Number("D", "Basic size", LENGTH, required=True),
        Word("fit", "Fit", required=True, help="The hole and then the shaft, as in H7/g6."),
        Choice(
            "method",
            "Tolerances",
            options={"table": "from the tables", "formula": "by formula"},
            default="table",
            quiet=True,
            inherited=False,
        ),
    ],
    results={
        "D_m": "Geometric mean of the diameter step",
        "i": "Standard tolerance unit",
        "IT_hole": "Tolerance of the hole",
        "IT_shaft": "Tolerance of the shaft",
        "ES": "Upper deviation of the hole",
        "EI": "Lower deviation of the hole",
        "es": "Upper deviation of the shaft",
        "ei": "Lower deviation of the shaft",
        "hole_max": "Upper limit of the hole",
        "hole_min": "Lower limit of the hole",
        "shaft_max": "Upper limit of the shaft",
        "shaft_min": "Lower limit of the shaft",
        "clearance_max": "Maximum clearance",
        "clearance_min": "Minimum clearance",
        "interference_max": "Maximum interference",
        "interference_min": "Minimum interference",
        "kind": "Type of fit",
    },
    symbols={
        **{name: rf"$\mathit{{{name}}}$" for name in ("ES", "EI", "es", "ei")},
        "hole_max": "D_max",
        "hole_min": "D_min",
        "shaft_max": "d_max",
        "shaft_min": "d_min",
        "clearance_max": "C_max",
        "clearance_min": "C_min",
        "interference_max": "I_max",
        "interference_min": "I_min",
    },
    main=lambda sheet: ("hole_max", "hole_min", "shaft_max", "shaft_min", *_EXTREMES[sheet.choice("kind")], "kind"),
    run=limits,
    wording=_wording,
    weights={
        **dict.fromkeys(("i", "IT_hole", "IT_shaft", "hole_max", "shaft_max", "shaft_min"), 1),
        **dict.fromkeys(("D_m", "es", "ei", "kind"), 0.5),
        "hole_min": 0.25,
        "clearance_*": 2,
        "interference_*": 2,
    },
    formulas=(
        Formula("Standard tolerance unit", "i = 0.45*cbrt(D_m) + 0.001*D_m", "in microns, with `D_m` in mm"),
        Formula("Tolerances of grades 5 to 11", r"$7i,\ 10i,\ 16i,\ 25i,\ 40i,\ 64i,\ 100i$"),
        Formula("Shafts d and e", "es = -16*D_m^0.44; es = -11*D_m^0.41", "in microns"),
        Formula("Shafts f and g", "es = -5.5*D_m^0.41; es = -2.5*D_m^0.34", "in microns"),
        Formula("Deviations", "ES = EI + IT_hole; es = ei + IT_shaft", "`EI` is 0 for hole H, and `es` for shaft h"),
        Formula("Limits of the hole", "hole_max = D + ES; hole_min = D + EI"),
        Formula("Limits of the shaft", "shaft_max = D + es; shaft_min = D + ei"),
        Formula("Clearances", "clearance_max = ES - ei; clearance_min = EI - es", "a negative one is an interference"),
    ),
    example="{D: 50 mm, fit: H8/g7}",
    expect={"hole_max": "50.039 mm", "clearance_max": "0.073 mm", "clearance_min": "0.009 mm", "kind": "clearance"},
)
