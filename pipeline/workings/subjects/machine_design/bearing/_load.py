"""The equivalent dynamic load on a rolling bearing: steady, or over a work cycle."""

from __future__ import annotations

from workings.authoring.plugin import Quantity, Sheet, SpecError, table

from ..shared.scratch import scratch_copy


def has_thrust(sheet: Sheet) -> bool:
    name = "F_ai" if "duty" in sheet else "F_a"
    return name in sheet and any(sheet.numbers(name))


def exponent(sheet: Sheet) -> tuple[str, str]:
    """The load-life exponent and its inverse, as a formula writes them."""
    return ("(10/3)", "(3/10)") if sheet.choice("kind") == "roller" else ("3", "(1/3)")


def equivalent_load(sheet: Sheet) -> None:
    if "duty" in sheet:
        _over_the_cycle(sheet)
    elif "P" not in sheet.givens:
        sheet.heading("Equivalent dynamic load")
        _steady(sheet, "")


def _over_the_cycle(sheet: Sheet) -> None:
    with sheet.section("Equivalent load in each part"):
        loads = _in_each_part(sheet)
    sheet.heading("Equivalent load for the cycle")
    weight = "n" if "n" in sheet else "share"
    if weight == "share":
        sheet.note("The speed is constant, so the revolutions of each part are in proportion to its time.")
    power, root = exponent(sheet)
    sheet.let(f"P = (sum({weight}*{loads}^{power})/sum({weight}))^{root}", "N", empirical={loads: "N"})


def _in_each_part(sheet: Sheet) -> str:
    """Return the name of the list of loads. Where one formula serves every part, they are worked as a table."""
    always_counts = "Y" in sheet.givens and "e" not in sheet.givens and all(sheet.numbers("F_ai"))
    if always_counts or not has_thrust(sheet):
        factor = "K_si" if any(one != 1 for one in sheet.numbers("K_si")) else ""
        formula = _formula(sheet, "i", factor, "Y" if always_counts else "")
        if formula == "F_ri":
            sheet.keep("P_i", sheet.value("F_ri"))
            return "F_ri"
        sheet.let(f"P_i = {formula}")
        return "P_i"
    parts = [str(number) for number in range(1, len(sheet.items("duty")) + 1)]
    for index, part in enumerate(parts):
        for name in ("F_r", "F_a", "K_s"):
            sheet.keep(f"{name}{part}", sheet.items(f"{name}i")[index])
        sheet.describe(f"P_{part}", f"Equivalent load in part {part}")
        _steady(sheet, part)
    sheet.keep("P_i", tuple(sheet.quantity(f"P_{part}") for part in parts))
    return "P_i"


def _named(name: str, part: str) -> str:
    return f"{name}_{part}" if part else name


def _radial(sheet: Sheet, part: str) -> str:
    return f"V*F_r{part}" if sheet.differs("V", 1) else f"F_r{part}"


def _formula(sheet: Sheet, part: str, service_factor: str, thrust_factor: str) -> str:
    """A factor with no name is left out."""
    load = _radial(sheet, part)
    if thrust_factor:
        load = f"X*{load} + {thrust_factor}*F_a{part}"
    return f"{service_factor}*({load})" if service_factor else load


def _steady(sheet: Sheet, part: str) -> None:
    """`part` is the number of a part of the work cycle, or nothing."""
    is_pushed = f"F_a{part}" in sheet and sheet[f"F_a{part}"] > 0
    thrust_factor = _thrust_factor(sheet, part) if is_pushed else ""
    if not thrust_factor and not part:
        sheet.keep("X", Quantity(1))
        sheet.keep("Y", Quantity(0))
    factor = f"K_s{part}" if part else "service_factor"
    formula = _formula(sheet, part, factor if sheet.differs(factor, 1) else "", thrust_factor)
    sheet.let(f"{_named('P', part)} = {formula}")


def _thrust_factor(sheet: Sheet, part: str) -> str:
    """The name of Y; or nothing, where the thrust is too small to shorten the life."""
    names = {name: name if name in sheet.givens else _named(name, part) for name in ("e", "Y")}
    is_tabled = "Y" not in sheet.givens
    if sheet[f"F_r{part}"] == 0 or not (is_tabled or "e" in sheet.givens):
        _read(sheet, part, ["Y"])
        return names["Y"]
    comparison = f"F_a{part}/({_radial(sheet, part)}) > {names['e']}"
    # Y is read with e, but only if it will be used.
    trial = scratch_copy(sheet)
    _read(trial, part, ["e"])
    _read(sheet, part, ["e", "Y"] if trial.holds_exactly(comparison) else ["e"])
    if not sheet.holds_exactly(comparison):
        sheet.compare(comparison, "the thrust is neglected")
        return ""
    sheet.compare(comparison, "the thrust is taken into account")
    _read(sheet, part, ["Y"])
    return names["Y"]


def _read(sheet: Sheet, part: str, columns: list[str]) -> None:
    """Read those of the factors that are not yet known. The end rows hold beyond the table."""
    take = {_named(one, part): one for one in columns if one not in sheet.givens and _named(one, part) not in sheet}
    if not take:
        return
    if sheet.choice("kind") == "roller":
        raise SpecError("the table of load factors is for ball bearings. Give the maker's `X` and `Y`.", about="kind")
    if "C_0" not in sheet:
        message = "a thrust needs its factor. Give `Y`, or `C_0`, `bearing` or `series` to read it by."
        raise SpecError(message, about="duty" if part else "F_a")
    for name, column in take.items():
        sheet.describe(name, sheet.meanings[column])
    factors, formula = table("bearing-factors"), f"F_a{part}/C_0"
    rows, ratio = factors.sizes("F_a_over_C_0"), sheet.compute(formula)
    if rows[0][0] <= ratio.number <= rows[-1][0]:
        sheet.interpolate(factors, {"F_a_over_C_0": formula}, take, f"for part {part}" if part else None)
        return
    row, where = (rows[0][1], "below its first") if ratio.number < rows[0][0] else (rows[-1][1], "beyond its last")
    sheet.look_up(factors, row, take, sheet.text(f"as `{formula}` = {{{{ ratio }}}} is {where} row", ratio=ratio))
