"""Find a power screw's `d`, `p`, `d_c` and `d_m`. A missing size is the smallest of the series that is safe."""

from __future__ import annotations

from workings.authoring.plugin import (
    LENGTH,
    Choice,
    DataTable,
    Number,
    Quantity,
    Routine,
    Row,
    Sheet,
    SpecError,
    number_in,
    table,
)

from .._trials import smallest_safe

_INPUTS = (
    Number("d", "Nominal diameter", LENGTH, help="The smallest that is safe, unless given."),
    Number("d_m", "Mean diameter", LENGTH, help="In place of `d`."),
    Number("p", "Pitch", LENGTH, help="From the table, unless given."),
    Choice("series", "Thread series", options={"normal": "normal", "fine": "fine"}, default="normal"),
)


def routine() -> Routine:
    return Routine(_size, _INPUTS, {"d_c": "Core diameter", "d_min": "Core diameter for direct compression"})


def _size(sheet: Sheet) -> None:
    if "d_m" in sheet:
        if "d" in sheet:
            raise SpecError("`d` and `d_m` each settle the size of the screw. Give only one.", about="d_m")
        sheet.require("p")
        with sheet.unless_asked():
            sheet.heading("Size of the screw")
            sheet.let("d = d_m + p/2")
            _core(sheet)
        return
    if "d" in sheet:
        sheet.heading("Size of the screw")
    else:
        _choose(sheet)
    if "p" not in sheet:
        sheet.look_up(_threads(sheet), _row_of_size(sheet), {"p": "pitch"}, "for `d` = {{ d }}")
    sheet.let("d_m = d - p/2")
    with sheet.unless_asked():
        _core(sheet)


def _core(sheet: Sheet) -> None:
    if sheet["p"] >= sheet["d"]:
        raise SpecError("the thread would leave no core. The pitch `p` must be less than the diameter.", about="p")
    sheet.let("d_c = d - p")


def _threads(sheet: Sheet) -> DataTable:
    return table(f"threads-square-{sheet.choice('series')}")


def _row_of_size(sheet: Sheet) -> Row:
    threads = _threads(sheet)
    row = threads.row_with("d", sheet["d"])
    if row is None:
        nearest = min((size for size, _ in threads.sizes("d")), key=lambda size: abs(size - sheet["d"]))
        raise SpecError(
            f"the {sheet.choice('series')} series has no screw of {sheet['d']:g} mm; the nearest is {nearest:g} mm. "
            "Use that size, or give the pitch `p`.",
            about="d",
        )
    return row


def _choose(sheet: Sheet) -> None:
    if "W" not in sheet or not ("sigma_c" in sheet or "tau" in sheet):
        raise SpecError(
            "the size of the screw is missing. Give `d` or `d_m`; or, to find it, give `W` with the permissible "
            "stresses `sigma_c` and `tau`, or with `S_yt` and `fos`."
        )
    threads = _threads(sheet)
    sheet.heading("Size of the screw")
    if "sigma_c" in sheet:
        sheet.note("Direct compression alone needs a core of diameter `d_min`.")
        sheet.solve("W = pi/4*d_min^2*sigma_c")
    row = smallest_safe(sheet, threads)
    if "d" in sheet.adoptions:
        sheet.keep("d", Quantity(number_in(row, "d"), LENGTH))
        sheet.adopt("d", table=threads, column="d")
    elif "p" in sheet or "d" in sheet.overrides:
        sheet.look_up(threads, row, {"d": "d"})
    else:
        sheet.look_up(threads, row, {"d": "d", "p": "pitch"})
