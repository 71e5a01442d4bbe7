"""Fillet welds in torsion."""

from __future__ import annotations

from workings.authoring.plugin import Data, Picture, arranged

from . import twisted_weld


def draw(_: Data) -> Picture:
    circular = twisted_weld.draw(Data.sample(twisted_weld.SAMPLE))
    long = twisted_weld.draw(Data.sample({"shape": "long", "l": 200, "s": 9}))
    return arranged(
        [(circular, "Circular fillet round a shaft"), (long, "Two long fillets beside a plate")], level=True
    )
