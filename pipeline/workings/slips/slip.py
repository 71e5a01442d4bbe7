"""One slip, and how often students make one like it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from workings.engine.steps import Text
from workings.engine.tree import Node
from workings.errors import joined
from workings.slips.working import Known, Line

Kind = Literal["power-of-ten", "factor", "radius", "power", "wrong-value", "sign", "angle", "wrong-choice"]

# These weights are a judgement, and only their order matters much.
COMMON, USUAL, OCCASIONAL, RARE = 8.0, 4.0, 2.0, 0.5


@dataclass(frozen=True)
class Change:
    """What a part of a line became. `words` have formulas in backticks, and `{}` where they say which line."""

    kind: Kind
    weight: float
    words: str
    node: Node


@dataclass(frozen=True, eq=False)
class Slip:
    """It is charged at `line`, and is one of three things.

    The line has other `trees`, which may draw on `borrowed` values; or a value is taken `times` as large wherever
    it is used; or, with neither, a size is rounded the wrong way.
    """

    kind: Kind
    weight: float
    words: str
    line: Line
    trees: tuple[Node, ...] = ()
    borrowed: Mapping[str, Known] = field(default_factory=dict)
    misread: Known | None = None
    times: float = 1

    @property
    def name(self) -> str:
        return self.line.prefix + self.line.finds[0].name

    @property
    def text(self) -> Text:
        """With no full stop. Its names are those of the line's own part."""
        found = joined(f"`{one.name}`" for one in self.line.finds)
        place = f"in the equations for {found}" if len(self.line.finds) > 1 else f"in {found}"
        return Text(self.words.replace("{}", place), has_formulas=True)
