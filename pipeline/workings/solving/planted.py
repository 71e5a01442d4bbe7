"""A wrong value, put into a working so that the rest of it follows from that."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from workings.engine.ledger import in_working_units
from workings.engine.units import Value

Stage = Literal["given", "line", "size"]


@dataclass(frozen=True)
class Planted:
    """A name may be found more than once, so the place is known by its `right` value too.

    `freed` are the teacher's sizes that the wrong value leads away from, which are rounded by rule instead.
    """

    stage: Stage
    name: str
    right: Value
    wrong: Value
    freed: frozenset[str] = frozenset()

    def taken(self, stage: Stage, name: str, value: Value) -> Value:
        # Inside a `use` step, a name does not yet have the ending that `as` gives it.
        is_named = self.name == name or self.name.startswith(f"{name}_")
        if stage == self.stage and is_named and in_working_units(value) == in_working_units(self.right):
            return self.wrong
        return value
