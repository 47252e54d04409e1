"""Reads what the user types for a reading, in the job's own units."""

from __future__ import annotations

from ....core.errors import InputError
from ....core.language import number as in_figures
from ....core.network.model import Network
from ....core.network.units import DEGREE, GON, format_sexagesimal, length_unit_name, unpack_degrees
from ....core.reading.numbers import parse_number, parse_sexagesimal
from ...qt import tr


def number(text: str) -> float:
    if not text.strip():
        raise InputError(tr("Type the new value."))
    try:
        return parse_number(text)
    except ValueError:
        raise InputError(tr("“{text}” is not a number. Correct it.", text=text)) from None


def length(text: str, network: Network) -> float:
    """Metres."""
    return number(text) * network.length_unit


def angle(text: str, network: Network) -> float:
    """Radians. In a job in degrees, minutes and seconds, a plain number is DDD.MMSS, as it is in its tables."""
    if network.angle_unit == "gon":
        return number(text) * GON
    try:
        degrees = parse_sexagesimal(text)
        if degrees is None:
            degrees = unpack_degrees(number(text)) if network.angle_unit == "dms" else number(text)
    except ValueError:
        raise InputError(tr("“{text}” has more than 59 minutes or seconds. Correct it.", text=text)) from None
    return degrees * DEGREE


def length_text(metres: float, network: Network) -> str:
    return in_figures(f"{metres / network.length_unit:.4f}")


def angle_text(radians: float, network: Network) -> str:
    if network.angle_unit == "dms":
        return in_figures(format_sexagesimal(radians / DEGREE))
    return in_figures(f"{radians / GON:.5f}" if network.angle_unit == "gon" else f"{radians / DEGREE:.6f}")


def length_unit(network: Network) -> str:
    return length_unit_name(network.length_unit)


def angle_unit(network: Network) -> str:
    return {"deg": "°", "dms": "D M S"}.get(network.angle_unit, network.angle_unit)
