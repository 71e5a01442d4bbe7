"""Angles in degrees, minutes and seconds."""

from __future__ import annotations

from dataclasses import replace

from workings.engine.units import Quantity, TypedForm, Value

# A thirtieth of a second.
_DECIMALS = 5


def in_minutes_and_seconds(angle: Quantity) -> Quantity:
    """An angle in degrees, to be shown as a surveyor writes it."""
    number = round(angle.number, _DECIMALS)
    minutes, seconds = divmod(round(abs(number) * 3600, 1), 60)
    degrees, minutes = divmod(minutes, 60)
    text = f"{'-' if number < 0 else ''}{degrees:g}°{minutes:g}′" + (f"{round(seconds, 1):g}″" if seconds else "")
    return replace(angle, number=number, typed=TypedForm(number, text))


def text_of(value: Value) -> str:
    """30°15′30″, or nothing for a value that is not written so."""
    if isinstance(value, Quantity) and value.typed and value.typed.number == value.number and "°" in value.typed.text:
        return value.typed.text
    return ""
