"""Everything that a package needs to add a procedure. docs/python.md has an example.

Declare a `Procedure`, and name it in the entry point group `workings.procedures`:

    [project.entry-points."workings.procedures"]
    "pin.shear" = "my_package.pins:PROCEDURE"
"""

from workings.engine.sheet import Sheet
from workings.engine.unit_reader import read_unit
from workings.engine.units import Quantity
from workings.errors import SpecError
from workings.library.declaration import (
    ANGLE,
    ANY,
    AREA,
    FORCE,
    LENGTH,
    MOMENT,
    NOT_NEGATIVE,
    PERCENTAGE,
    POSITIVE,
    POWER,
    RATIO,
    SPEED,
    STRESS,
    Choice,
    Formula,
    ListOf,
    Number,
    Procedure,
    Range,
    Record,
    Switch,
    Word,
    Wording,
    count,
)
from workings.library.tables import table

__all__ = [
    "ANGLE",
    "ANY",
    "AREA",
    "FORCE",
    "LENGTH",
    "MOMENT",
    "NOT_NEGATIVE",
    "PERCENTAGE",
    "POSITIVE",
    "POWER",
    "RATIO",
    "SPEED",
    "STRESS",
    "Choice",
    "Formula",
    "ListOf",
    "Number",
    "Procedure",
    "Quantity",
    "Range",
    "Record",
    "Sheet",
    "SpecError",
    "Switch",
    "Word",
    "Wording",
    "count",
    "read_unit",
    "table",
]
