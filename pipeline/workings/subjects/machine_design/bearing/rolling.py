"""A ball or roller bearing: its rating, life, permissible load or reliability, or its choice from a catalogue."""

from __future__ import annotations

from workings.authoring.plugin import (
    FORCE,
    LENGTH,
    NOT_NEGATIVE,
    PERCENTAGE,
    SPEED,
    Choice,
    Formula,
    ListOf,
    Number,
    Procedure,
    Range,
    Record,
    Sheet,
    SpecError,
    Word,
    Wording,
    joined,
    read_unit,
)

from ..shared import phrases
from . import _catalogue, _cycle, _life, _load

# Inputs that cannot stand together, and why.
_CLASHES = (
    ("L", ("L_h",), "the life is given twice"),
    ("P", ("F_r", "F_a", "duty"), "the equivalent load is found from the loads"),
    ("series", ("C", "C_0"), "a bearing that is selected takes its ratings from the catalogue"),
)


def design(sheet: Sheet) -> None:
    _require_consistent(sheet)
    if "bearing" in sheet:
        _catalogue.look_up(sheet)
    if "duty" in sheet:
        _cycle.restate(sheet)
        _cycle.mean_speed(sheet)
    has_life = "L" in sheet or "L_h" in sheet
    if not sheet.givens & {"F_r", "duty", "P"}:
        _permissible_load(sheet, has_life)
    elif "series" in sheet and "bearing" not in sheet:
        if not has_life:
            raise SpecError("a bearing is selected for a life. Give `L_h` with `speed`, or `L`.", about="series")
        _life.required(sheet)
        _catalogue.select(sheet, _rating_needed)
        with sheet.unless_asked():
            _life.of_selected(sheet)
    elif "C" in sheet:
        _load.equivalent_load(sheet)
        (_life.reliability if has_life else _life.expected)(sheet)
    elif has_life:
        _life.required(sheet)
        _rating_needed(sheet)
    elif "P" in sheet:
        raise SpecError("only one of `C` and the life can be found. Give `C`, `L` or `L_h`.", about="P")
    else:
        _load.equivalent_load(sheet)
    sheet.figure("rolling-bearing")
    if "bearing" in sheet and "bearing" not in sheet.givens:
        sheet.summary("bore", "D", "B")


def _require_consistent(sheet: Sheet) -> None:
    for name, others, why in _CLASHES:
        for other in others:
            if name in sheet and other in sheet:
                raise SpecError(f"{why}. Keep `{name}` or `{other}`.", about=other)
    if sheet.choice("kind") == "roller" and ("series" in sheet or ("bearing" in sheet and "C" not in sheet)):
        raise SpecError(
            "the catalogue has only ball bearings. Give a roller bearing's `C`, or leave it to be found.", about="kind"
        )
    if "duty" not in sheet and "F_r" in sheet and sheet["F_r"] == 0 and not _load.has_thrust(sheet):
        raise SpecError("the bearing carries no load. Give `F_r` or `F_a` more than 0.", about="F_r")


def _rating_needed(sheet: Sheet) -> None:
    _load.equivalent_load(sheet)
    sheet.heading("Dynamic load rating required")
    sheet.let(f"C = P*L_10^{_load.exponent(sheet)[1]}")


def _permissible_load(sheet: Sheet, has_life: bool) -> None:
    if _load.has_thrust(sheet):
        raise SpecError("the radial load can be found only with no thrust. Give `F_r`, which may be 0 N.", about="F_a")
    if "C" not in sheet or not has_life:
        raise SpecError("the load is missing. Give `F_r` or `duty`; or give both `C` and the life, to find it.")
    _life.required(sheet)
    sheet.heading("Permissible radial load")
    sheet.let(f"P = C/L_10^{_load.exponent(sheet)[1]}")
    factors = "*".join(name for name in ("service_factor", "V") if sheet.differs(name, 1))
    sheet.let(f"F_r = P/({factors})" if factors else "F_r = P")


def _main(sheet: Sheet) -> tuple[str, ...]:
    if not sheet.givens & {"F_r", "duty", "P"}:
        return ("F_r",)
    if "L_actual" in sheet:
        return ("bearing", "C", "L_h_actual" if "L_h_actual" in sheet else "L_actual")
    load = () if "P" in sheet.givens else ("P",)
    if not sheet.givens & {"L", "L_h"}:
        return (*load, "L", "L_h")
    return (*load, "reliability" if sheet.givens & {"C", "bearing"} else "C")


def _question(sheet: Sheet) -> Wording:
    given = phrases.stated(sheet)
    name = (
        "deep-groove ball" if given & {"series", "bearing"} and sheet.choice("kind") == "ball" else sheet.choice("kind")
    )
    subject = f"A {name} bearing{', number {{ bearing }},' if 'bearing' in given else ''}"
    loads = {
        "F_r": "a radial load of {{ F_r }}",
        "F_a": "an axial load of {{ F_a }}",
        "P": "an equivalent load of {{ P }}",
    }
    carried = joined(phrases.phrases(sheet, loads)) or "a purely radial load"
    doing = f"carries {carried}"
    if "speed" in given:
        doing += " at {{ speed }}"
    if "duty" in sheet:
        doing = _cycle.described(sheet)
    ratings = {"C": "a dynamic load rating of {{ C }}", "C_0": "a static load rating of {{ C_0 }}"}
    lives = {"L": "{{ L }} million revolutions", "L_h": "{{ L_h }}"}
    factors = {name: f"`{name}` = {{{{ {name} }}}}" for name in ("X", "Y", "V", "e")}
    situation = (
        f"{subject} {doing}."
        + phrases.sentence(sheet, "It has", ratings)
        + phrases.sentence(sheet, "The life required is", lives)
        + phrases.sentence(sheet, "The reliability is to be", {"reliability": "{{ reliability }}"})
        + phrases.sentence(sheet, "The shaft needs a diameter of at least", {"d": "{{ d }}"})
        + phrases.sentence(sheet, "Take", factors | {"service_factor": "a service factor of {{ service_factor }}"})
    )
    return Wording(situation, _task(sheet), covers=("kind", "series", "duty"))


def _task(sheet: Sheet) -> str:
    if "L_actual" in sheet:
        return f"Select a bearing from {_catalogue.SERIES[sheet.choice('series')]}, and find its life."
    words = {
        "F_r": "the radial load that it can carry",
        "P": "the equivalent dynamic load",
        "L": "the life",
        "C": "the dynamic load rating required",
        "reliability": "the reliability for that life",
    }
    return f"Find {joined(words[name] for name in _main(sheet) if name in words and name in sheet)}."


def _other_catalogues(sheet: Sheet) -> dict[str, str]:
    accepted = {}
    if "e" in sheet and "Y" in sheet and "Y" not in sheet.givens and sheet["Y"]:
        accepted["Y"] = "The factor from the nearest row of the table, with the values that follow"
    if "L_actual" in sheet:
        accepted["C"] = "The bearing that another maker's catalogue gives, with its own life"
    return accepted


_RADIAL = Number("F_r", "Radial load", FORCE, valid=NOT_NEGATIVE)
_AXIAL = Number("F_a", "Axial load", FORCE, valid=NOT_NEGATIVE)
_PART = Record(
    "part",
    "Part",
    (
        _RADIAL,
        _AXIAL,
        Number("speed", "Speed", SPEED, valid=NOT_NEGATIVE, symbol="N"),
        Number("share", "Share of the time", required=True),
        Number("service_factor", "Service factor", symbol="K_s"),
    ),
)

PROCEDURE = Procedure(
    name="bearing.rolling",
    title="Ball or roller bearing",
    method="The equivalent load is steady, or is that of a work cycle. With a thrust, `Y` is given, or is read by the "
    "static rating. One of the dynamic rating, the life and, with no thrust, the radial load is found; given all "
    "three, the reliability. With `series`, it selects the smallest deep-groove ball bearing that has the rating "
    "required at its own `Y`. Reliability follows a Weibull distribution of slope 1.17.",
    source="Bhandari, chapter 15; Khurmi and Gupta, chapter 27",
    inputs=[
        Choice("kind", "Rolling elements", {"ball": "ball", "roller": "roller"}, "ball", quiet=True, symbol=""),
        _RADIAL,
        _AXIAL,
        ListOf(
            "duty",
            "Work cycle",
            _PART,
            most=12,
            symbol="",
            help="A part that leaves out a value takes the problem's own.",
        ),
        Number("P", "Equivalent dynamic load", FORCE, inherited=False, help="In place of the loads."),
        Number("speed", "Speed", SPEED, symbol="N"),
        Number("service_factor", "Service factor", default=1, quiet=True, symbol="K_s"),
        Number("V", "Rotation factor", default=1, quiet=True, inherited=False, help="1.2 if the outer ring turns."),
        Number("X", "Radial factor", default=0.56, valid=NOT_NEGATIVE, help="With a thrust that counts; otherwise 1."),
        Number("Y", "Thrust factor", inherited=False, help="Read by `C_0`, unless given."),
        Number("e", "Limiting ratio of axial to radial load", inherited=False, help="A thrust within it is ignored."),
        Number("C", "Dynamic load rating", FORCE, inherited=False),
        Number("C_0", "Static load rating", FORCE),
        Number("L", "Life in million revolutions", inherited=False),
        Number("L_h", "Life in hours", read_unit("h")),
        Number("reliability", "Reliability", PERCENTAGE, 90, Range(0, 100, False, False), symbol="R"),
        Word("bearing", "Bearing", symbol="", help="A number of the 62 or 63 series, as 6205. It gives `C` and `C_0`."),
        Choice("series", "Series", _catalogue.SERIES, symbol="", help="The bearing is selected from it."),
        Number("d", "Minimum shaft diameter", LENGTH, is_only_drawn=True),
    ],
    results={
        "share": "Share of the time",
        "N_i": "Speed in a part",
        "n": "Revolutions of a part in a minute of the cycle",
        "P_i": "Equivalent load in a part",
        "L_10": "Rating life in million revolutions",
        "L_10_actual": "Rating life of the bearing selected, in million revolutions",
        "L_actual": "Life of the bearing, in million revolutions",
        "L_h_actual": "Life of the bearing",
        "bore": "Bore",
        "D": "Outside diameter",
        "B": "Width",
    },
    main=_main,
    run=design,
    wording=_question,
    example="{series: 62, F_r: 3 kN, F_a: 1.2 kN, speed: 720 rpm, L_h: 12000 h}",
    expect={"bearing": "6208"},
    weights={
        **dict.fromkeys(("e", "bearing", "L_actual", "L_h_actual", "n"), 0.5),
        **dict.fromkeys(("Y", "L", "L_h", "speed", "F_r", "C_0"), 1),
        **dict.fromkeys(("P", "P_*", "C", "L_10", "reliability"), 1.5),
    },
    also_accept=_other_catalogues,
    symbols={"share": "t", "L_actual": "L'", "L_10_actual": "$L'_{10}$", "L_h_actual": "$L'_h$", "bore": "d_b"},
    formulas=(
        Formula(
            "Equivalent dynamic load", "P = service_factor*(X*V*F_r + Y*F_a)", "X = 1 and Y = 0 for a small thrust"
        ),
        Formula(
            "Load-life relation",
            "L_10 = (C/P)^k",
            "k = 3 for balls, and 10/3 for rollers",
            {"k": "Load-life exponent"},
        ),
        Formula("Life in revolutions and in hours", "L = 60*speed*L_h/10^6"),
        Formula("Life at another reliability", "L/L_10 = (ln(reliability)/ln(0.9))^(1/1.17)"),
        Formula(
            "Equivalent load for a work cycle", "P = (sum(n*P_i^k)/sum(n))^(1/k)", symbols={"k": "Load-life exponent"}
        ),
    ),
)
