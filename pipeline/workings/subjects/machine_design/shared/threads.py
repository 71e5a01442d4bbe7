"""The size of a metric bolt: chosen for a core or a nominal diameter, or looked up when it is given.

Each function leaves `size` and the nominal diameter on the sheet. `nominal` is that diameter's name.
"""

from __future__ import annotations

import re

from workings.authoring.plugin import (
    LENGTH,
    Choice,
    DataTable,
    Formula,
    Input,
    Number,
    Quantity,
    Range,
    Row,
    Sheet,
    SpecError,
    Word,
    joined,
    number_in,
    table,
)

SERIES = Choice("series", "Thread series", {"coarse": "metric coarse", "fine": "metric fine"}, "coarse")
SIZE = Word("size", "Bolt size", help="Such as M20, or M20 x 1.5.")
CORE_RATIO = Number(
    "core_ratio",
    "Ratio of core to nominal diameter",
    valid=Range(0.5, 1),
    symbol="k",
    fixed=True,
    help="Such as 0.8. Takes the place of the table's core.",
)
INPUTS: tuple[Input, ...] = (SERIES, SIZE, CORE_RATIO)
CORE_FORMULA = Formula(
    "Bolt in tension",
    "F_t = pi/4*d_c^2*sigma_t",
    symbols={"F_t": "Tensile load on a bolt", "d_c": "Core diameter", "sigma_t": "Permissible tensile stress"},
)

_DESIGNATION = re.compile(r"m?-?(\d+(?:\.\d+)?)(?:[x×*](\d+(?:[.,]\d+)?))?(?:mm)?")
# A core is often quoted to three figures: 28.7 for 28.706.
_QUOTED = 0.997


def results(nominal: str = "d") -> dict[str, str]:
    return {"d_c": "Core diameter", nominal: "Nominal diameter", "size": SIZE.meaning}


def threads(sheet: Sheet) -> DataTable:
    return table(f"threads-{sheet.choice('series')}")


def size_for_core(sheet: Sheet, nominal: str = "d") -> None:
    """Round the required core `d_c` up to that of a standard bolt."""
    if "core_ratio" in sheet:
        needed = sheet.quantity("d_c")
        if "d_c" in sheet.adoptions:
            sheet.adopt("d_c")
        sheet.let(f"{nominal} = d_c/core_ratio", again=True)
        size_for_diameter(sheet, nominal)
        if not sheet.is_fixed("d_c"):
            with sheet.unless_asked():
                sheet.let(f"d_c = core_ratio*{nominal}", again=True)
            sheet.amend("d_c", sheet.value("d_c"), needed)
        return
    data = threads(sheet)
    if nominal in sheet.adoptions:
        sheet.fix_size("d_c", Quantity(number_in(_adopted_row(sheet, nominal), "core"), LENGTH))
    sheet.adopt("d_c", table=data, column="core")
    row = next((row for core, row in data.sizes("core") if core >= _QUOTED * sheet["d_c"]), None)
    if row is None:
        sheet.note("This core is beyond the table of threads, so no standard size is named.")
        return
    sheet.look_up(data, row, {nominal: "d"}, "for this core", again=True)
    if nominal in sheet.adoptions:
        sheet.adopt(nominal)
    name_size(sheet, nominal)


def size_for_diameter(sheet: Sheet, nominal: str = "d") -> None:
    """Round the required nominal diameter up to that of a standard bolt."""
    sheet.adopt(nominal, table=threads(sheet), column="d")
    name_size(sheet, nominal)


def size_from_trials(sheet: Sheet, row: Row, nominal: str = "d") -> None:
    """Take the row at which a table of trials ended, unless the teacher or a student has another size."""
    data = threads(sheet)
    if sheet.is_fixed(nominal) or sheet.is_fixed("d_c"):
        take_thread(sheet, data, row, nominal)
        if {nominal, "d_c"} & sheet.adoptions.keys():
            size_for_core(sheet, nominal)
            return
        name_size(sheet, nominal)
        if nominal in sheet.overrides:
            core_of_chosen(sheet, nominal)
        return
    diameter = data.value(row, "d")
    sheet.keep(nominal, diameter)
    sheet.adopt(nominal, table=data, column="d", also=None if "core_ratio" in sheet else {"d_c": "core"})
    # Nothing was rounded, so the size is reported with no calculated value.
    sheet.amend(nominal, diameter)
    name_size(sheet, nominal)
    if "core_ratio" in sheet:
        with sheet.unless_asked():
            core_of_chosen(sheet, nominal)


def pitch_of_chosen(sheet: Sheet, nominal: str = "d") -> None:
    """Find the `pitch` of a bolt that has just been chosen."""
    data = threads(sheet)
    sheet.look_up(data, _row(data, sheet[nominal], nominal), {"pitch": "pitch"}, "for {{ size }}", again=True)


def name_size(sheet: Sheet, nominal: str = "d") -> None:
    sheet.state("size", f"M{sheet[nominal]:g}", "Use", again=True)


def _adopted_row(sheet: Sheet, nominal: str = "d") -> Row:
    """The thread whose nominal diameter stands under `adopt:`."""
    chosen = sheet.adoptions[nominal]
    if chosen.unit.dimension != LENGTH.dimension:
        raise SpecError(f"`{nominal}` is a length, so it cannot be adopted as {chosen}. Check its unit.", about=nominal)
    return _row(threads(sheet), chosen.working.number, nominal)


def look_up_size(sheet: Sheet, nominal: str = "d", *, core: bool = True, pitch: bool = False) -> None:
    """Take the nominal diameter of the given `size`, its `d_c` unless `core` is off, and perhaps its `pitch`."""
    typed = sheet.choice("size")
    match = _DESIGNATION.fullmatch("".join(typed.lower().split()))
    if not match:
        raise SpecError(f"`{typed}` is not a metric bolt size. Write it as M20, or as M20 x 1.5.", about="size")
    d = float(match[1])
    data = _series_with_pitch(sheet, d, float(match[2].replace(",", "."))) if match[2] else threads(sheet)
    sheet.amend("size", f"M{d:g}")
    take_thread(sheet, data, _row(data, d, "size"), nominal, core=core, pitch=pitch)


def core_of_chosen(sheet: Sheet, nominal: str = "d") -> None:
    """Find `d_c` for a bolt that was chosen by its nominal diameter."""
    if "core_ratio" in sheet:
        sheet.let(f"d_c = core_ratio*{nominal}", again=True)
    else:
        data = threads(sheet)
        sheet.look_up(data, _row(data, sheet[nominal], nominal), {"d_c": "core"}, "for {{ size }}", again=True)


def take_thread(
    sheet: Sheet, data: DataTable, row: Row, nominal: str = "d", *, core: bool = True, pitch: bool = False
) -> None:
    """Take the diameters of one row of a table of threads."""
    by_ratio = "core_ratio" in sheet
    take = {nominal: "d"} | ({"d_c": "core"} if core and not by_ratio else {})
    take |= {"pitch": "pitch"} if pitch else {}
    sheet.look_up(data, row, take, f"for M{number_in(row, 'd'):g}", again=True)
    if core and by_ratio:
        sheet.let(f"d_c = core_ratio*{nominal}", again=True)


def _row(data: DataTable, d: float, about: str) -> Row:
    row = data.row_with("d", d)
    if row is None:
        nearest = sorted(sorted((size for size, _ in data.sizes("d")), key=lambda size: abs(size - d))[:2])
        sizes = joined(f"M{size:g}" for size in nearest)
        raise SpecError(f'the table "{data.title}" has no M{d:g}. The nearest sizes are {sizes}.', about=about)
    return row


def _series_with_pitch(sheet: Sheet, d: float, pitch: float) -> DataTable:
    """A pitch in the designation settles the series."""
    tables = {series: table(f"threads-{series}") for series in SERIES.options}
    pitches = {series: number_in(row, "pitch") for series, data in tables.items() if (row := data.row_with("d", d))}
    series = next((series for series, standard in pitches.items() if standard == pitch), None)
    if not pitches:
        return tables["coarse"]
    if series is None:
        known = joined(f"{standard:g} mm ({series})" for series, standard in pitches.items())
        raise SpecError(f"the tables have no M{d:g} of pitch {pitch:g} mm, only of {known}.", about="size")
    if "series" in sheet.givens and sheet.choice("series") != series:
        raise SpecError(
            f"M{d:g} x {pitch:g} is a {series} thread, but `series` is {sheet.choice('series')}. Leave `series` out.",
            about="series",
        )
    return tables[series]
