"""Choose a standard bolt whose core carries a load; or, if `size` is given, find and check the stress in it.

`of` names the load on one bolt, the permissible stress (`sigma_t`) and the nominal diameter (`d`).
"""

from __future__ import annotations

from workings.authoring.plugin import Routine, Sheet, SpecError

from .. import threads
from ..enlarging import Stress


def routine(*names: str) -> Routine:
    if not 1 <= len(names) <= 3:
        raise SpecError("`bolt-for-load` needs the load under `of`, as in `of: [F]` or `of: [F, sigma_t, d_bolt]`.")
    load, stress, nominal = (*names, *("sigma_t", "d")[len(names) - 1 :])
    induced = f"{stress}_core"

    def choose(sheet: Sheet) -> None:
        if "size" in sheet.givens:
            threads.look_up_size(sheet, nominal)
            Stress(induced, f"{load}/(pi/4*d_c^2)", stress).check(sheet)
        else:
            sheet.solve(f"{load} = pi/4*d_c^2*{stress}", "d_c")
            threads.size_for_core(sheet, nominal)

    return Routine(choose, threads.INPUTS, {**threads.results(nominal), induced: "Induced stress in the bolt"})
