"""Whose numbers are wanted, and the choices that follow from that."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass

from workings.spec.paper import Paper


@dataclass(frozen=True)
class Draw:
    """`who` is a set's letter or a roll number, in either letter case. A `fresh` one avoids the written numbers."""

    seed: int
    who: str = ""
    fresh: bool = False
    # Above 0, this draw stands in for a set's own, which clashed.
    spare: int = 0

    def index(self, count: int, *purpose: object) -> int:
        """A number below `count`. A hash, not `random`, so that it is the same in every version of Python."""
        digest = hashlib.sha256(repr((self.seed, self.spare or self.who.upper(), *purpose)).encode()).digest()
        return int.from_bytes(digest[:16]) % count


def asked_draw(paper: Paper | None, seed: int | None, who: str | None = None) -> Draw | None:
    """The draw that --seed and a set or roll number stand for. With neither, only a fresh paper has one."""
    fresh = bool(paper and paper.fresh)
    if seed is None and not who and not fresh:
        return None
    return Draw(seed if seed is not None else paper.seed if paper else 0, who or "", fresh)
