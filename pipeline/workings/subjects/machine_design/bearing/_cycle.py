"""A rolling bearing's work cycle, restated as a list for each of its quantities."""

from __future__ import annotations

from workings.authoring.plugin import FORCE, Quantity, Sheet, SpecError, joined, lowered

# For each field of a part: the name of its list, the list's meaning, and the value of a part that has none.
_LISTS = {
    "share": ("share", "Shares of the time", Quantity(1)),
    "F_r": ("F_ri", "Radial loads", Quantity(0, FORCE)),
    "F_a": ("F_ai", "Axial loads", Quantity(0, FORCE)),
    "speed": ("N_i", "Speeds", Quantity(0)),
    "service_factor": ("K_si", "Service factors", Quantity(1)),
}


def restate(sheet: Sheet) -> None:
    """A part that leaves out a load or its service factor takes the problem's own."""
    parts = [part for part in sheet.items("duty") if isinstance(part, dict)]
    _require_complete(sheet, [set(part) for part in parts])
    typed = sheet.stated().get("duty")
    typed_parts = [part for part in typed if isinstance(part, dict)] if isinstance(typed, tuple) else parts
    sheet.withdraw("duty")
    for field, (name, meaning, nothing) in _LISTS.items():
        sheet.describe(name, meaning)
        is_common = field != "speed" and field in sheet.givens
        common = sheet.quantity(field) if is_common else nothing
        values = tuple(part.get(field, common) for part in parts)
        if any(field in part for part in parts):
            sheet.give(name, tuple(part.get(field, common) for part in typed_parts), values)
        elif field != "speed":
            sheet.keep(name, values)
    speeds = sheet.numbers("N_i") if "N_i" in sheet else [1] * len(parts)
    loads = zip(speeds, sheet.numbers("F_ri"), sheet.numbers("F_ai"), strict=True)
    if not any(speed and (radial or axial) for speed, radial, axial in loads):
        raise SpecError("in no part of `duty` does the bearing turn under load. Check the parts.", about="duty")


def _require_complete(sheet: Sheet, fields: list[set[str]]) -> None:
    with_speed = ["speed" in part for part in fields]
    if any(with_speed) and ("speed" in sheet or not all(with_speed)):
        raise SpecError("give a `speed` in every part of `duty`, or else one `speed` for the whole.", about="duty")
    for number, part in enumerate(fields, 1):
        if not (part | sheet.givens) & {"F_r", "F_a"}:
            raise SpecError(f"part {number} of `duty` has no load. Give its `F_r`, which may be 0 N.", about="duty")


def mean_speed(sheet: Sheet) -> None:
    if "N_i" not in sheet:
        return
    sheet.heading("Mean speed")
    sheet.note("For the revolutions `n` of each part, multiply its share of the time by its speed.")
    sheet.let("n = share*N_i", "rpm")
    is_whole = abs(sum(sheet.numbers("share")) - 1) < 1e-9
    sheet.let("speed = sum(n)" if is_whole else "speed = sum(n)/sum(share)", "rpm", meaning="Mean speed")


def described(sheet: Sheet) -> str:
    """What the bearing does, for a question. The lists are no givens of the spec, so their values are written out."""
    stated = sheet.stated()
    typed = {name: list(map(str, values)) for name, values in stated.items() if isinstance(values, tuple)}
    shares = " : ".join(typed.pop("share"))
    clauses = "; ".join(f"the {lowered(sheet.meanings[name])} are {joined(values)}" for name, values in typed.items())
    speed = " at {{ speed }}" if "speed" in stated else ""
    cycle = f"works{speed} on a cycle whose parts share the time as {shares}"
    return f"{cycle}. In these parts {clauses}" if clauses else cycle
