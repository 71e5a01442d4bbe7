"""What a value may be mistaken for, going by its unit, its name and its meaning."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator

from workings.engine import units
from workings.engine.names import lowered
from workings.engine.unit_reader import read_unit
from workings.engine.units import Quantity, Unit
from workings.slips.slip import OCCASIONAL, RARE, USUAL
from workings.slips.working import Known

# Units that students leave unconverted.
_FAMILIES = "N*mm N*m kN*m|mm m cm|N kN|W kW|N/mm^2 GPa|mm^2 m^2|N/mm N/m|J kJ|A mA|V kV|ohm kohm|kg g"


def unit_of(known: Known) -> Unit | None:
    value = known.value[0] if isinstance(known.value, tuple) and known.value else known.value
    return value.unit if isinstance(value, Quantity) else None


def called(name: str, known: Known) -> str:
    """To open a sentence with."""
    if known.name != name or not re.fullmatch(r"[A-Za-z' -]+", known.meaning):
        return f"`{name}`"
    has_plural = re.search(r"[^su']s\b", known.meaning)
    return f"`{name}` ({lowered(known.meaning)})" if has_plural else f"The {lowered(known.meaning)} `{name}`"


def within_sentence(words: str) -> str:
    return re.sub("^The ", "the ", words)


def other_units(unit: Unit) -> Iterator[Unit]:
    for family in _FAMILIES.split("|"):
        members = [read_unit(text) for text in family.split()]
        if unit in members:
            yield from (other for other in members if not math.isclose(other.size, unit.size))


def roundness(known: Known) -> str | None:
    """ "diameter" or "radius", if it is one."""
    unit = unit_of(known)
    if unit is None or unit.dimension != units.MM.dimension:
        return None
    if said := re.search(r"diameter|radius|\bbore\b", known.meaning.lower()):
        return "radius" if said[0] == "radius" else "diameter"
    if re.fullmatch(r"[dD](_\w+|\d)?|dia\w*", known.name) and "depth" not in known.meaning.lower():
        return "diameter"
    return "radius" if re.fullmatch(r"[rR](_\w+|\d)?", known.name) and not known.meaning else None


def confusion(right: Known, other: Known) -> float:
    """How readily `other` is used in place of `right`; 0 if never."""
    one, two = right.value, other.value
    if not (isinstance(one, Quantity) and isinstance(two, Quantity)) or one.working == two.working or not two.number:
        return 0
    if one.unit.dimension != two.unit.dimension or one.unit.is_angle != two.unit.is_angle:
        return 0
    are_kin = right.name.partition("_")[0].rstrip("0123456789").lower() == (
        other.name.partition("_")[0].rstrip("0123456789").lower()
    )
    are_data = right.line is None and other.line is None
    if one.unit.dimension == units.STRESS.dimension:
        return USUAL * 1.25 if 0.1 < abs(one.working.number / two.working.number) < 10 else RARE / 2
    if are_kin or (roundness(right) and roundness(other)):
        return OCCASIONAL
    if not one.unit.text:
        return RARE / 2 if are_data else 0
    return RARE * 2 if are_data else RARE / 2
