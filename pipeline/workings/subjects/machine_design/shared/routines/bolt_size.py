"""Choose a standard bolt for the core `d_c` found above, or else for its nominal diameter; or look up a given `size`.

`of` names the nominal diameter (`d`), and `pitch` if that is wanted too.
"""

from __future__ import annotations

from workings.authoring.plugin import Routine, Sheet

from .. import threads


def routine(*names: str) -> Routine:
    nominal, with_pitch = next((name for name in names if name != "pitch"), "d"), "pitch" in names

    def choose(sheet: Sheet) -> None:
        if "size" in sheet.givens:
            threads.look_up_size(sheet, nominal, pitch=with_pitch)
            return
        if nominal in sheet and "d_c" not in sheet:
            threads.size_for_diameter(sheet, nominal)
        else:
            threads.size_for_core(sheet, nominal)
        if with_pitch:
            threads.pitch_of_chosen(sheet, nominal)

    results = threads.results(nominal) | ({"pitch": "Pitch"} if with_pitch else {})
    return Routine(choose, threads.INPUTS, results, {"pitch": "p"} if with_pitch else {})
