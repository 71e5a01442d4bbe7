"""The torque that a part transmits."""

from __future__ import annotations

from workings.authoring.plugin import (
    MOMENT,
    POWER,
    SPEED,
    Formula,
    Input,
    Number,
    Sheet,
    SpecError,
)

T = Number("T", "Torque", MOMENT, instead_of=("power",), includes=("service_factor",))
TORQUE: tuple[Input, ...] = (
    T,
    Number("power", "Power", POWER, symbol="P"),
    Number("speed", "Speed", SPEED, symbol="N"),
    Number("service_factor", "Service factor", default=1, quiet=True, symbol="K_s", help="`T` includes it."),
)

TORQUE_FORMULA = Formula(
    "Torque transmitted", "T = 60*power/(2*pi*speed)", "in N·m, with `power` in W and `speed` in rpm"
)


def torque(sheet: Sheet, *, required: bool = True) -> bool:
    """Find `T`, with the service factor in it. Return whether the problem has a torque."""
    factor = "service_factor*" if sheet.differs("service_factor", 1) else ""
    if "T" in sheet:
        if "power" in sheet and "speed" in sheet:
            _require_agreement(sheet)
        if factor:
            sheet.restate("T", "T_rated")
            sheet.describe("T_rated", "Rated torque")
            sheet.heading("Design torque")
            sheet.let("T = service_factor*T_rated")
    elif "power" in sheet:
        sheet.require("speed")
        sheet.heading("Design torque" if factor else "Torque transmitted")
        sheet.let(f"T = {factor}60*power/(2*pi*speed)")
    elif required:
        raise SpecError("the torque is missing. Give `T`, or `power` and `speed`.")
    return "T" in sheet


def _require_agreement(sheet: Sheet) -> None:
    from_power = sheet.compute("60*power/(2*pi*speed)")
    if abs(from_power.number / sheet["T"] - 1) > 0.005:
        raise SpecError(
            f"`T` is {sheet.quantity('T')}, but `power` and `speed` give {from_power}. Leave out `T` or `power`.",
            about="T",
        )


def power_transmitted(sheet: Sheet) -> None:
    """The power that goes with a torque which was found, where the speed is known."""
    if "power" in sheet or "speed" not in sheet:
        return
    sheet.heading("Power transmitted")
    below = "(60*service_factor)" if sheet.differs("service_factor", 1) else "60"
    sheet.let(f"power = 2*pi*speed*T/{below}", "kW")
