"""What a plug-in written for release 1 relies on, and could not declare."""

from __future__ import annotations

from dataclasses import replace

from workings.library.declaration import MOMENT, Number, Procedure


def with_declarations(chosen: Procedure) -> Procedure:
    """A moment `T` beside `power` is the torque of that power, with any service factor in it."""
    torque = chosen.by_name.get("T")
    is_a_torque = isinstance(torque, Number) and torque.unit.dimension == MOMENT.dimension
    if torque is None or not is_a_torque or "power" not in chosen.by_name or torque.instead_of:
        return chosen
    declared = replace(torque, instead_of=("power",), includes=("service_factor",))
    return replace(chosen, inputs=[declared if one is torque else one for one in chosen.inputs])
