"""Units as users name them, and their size in metres or radians."""

from __future__ import annotations

import math

import numpy as np

MILLIMETRE = 1e-3
PPM = 1e-6
DEGREE = math.pi / 180
GON = math.pi / 200
ARC_SECOND = DEGREE / 3600
MILLIGON = GON / 1000
CENTESIMAL_SECOND = GON / 10_000

LENGTH_UNITS = {"m": 1.0, "ft": 0.3048, "us-ft": 1200 / 3937}
ANGLE_UNITS = ("deg", "gon", "dms")


def angle_size(unit: str) -> float:
    """Radians per unit of an angle's value."""
    return GON if unit == "gon" else DEGREE


def small_angle(unit: str) -> tuple[float, str]:
    """Radians per unit, and the symbol, for an angle's deviation or residual."""
    return (MILLIGON, "mgon") if unit == "gon" else (ARC_SECOND, "″")


def length_unit_name(metres: float) -> str:
    for name, size in LENGTH_UNITS.items():
        if math.isclose(metres, size, rel_tol=1e-9):
            return name
    return f"{metres:.9g} m"


def on_circle(angles: np.ndarray, period: float = math.tau) -> np.ndarray:
    """Into [0, period). An angle that is missing stays so, without the warning that numpy 1.20 gives."""
    with np.errstate(invalid="ignore"):
        return angles % period


def format_sexagesimal(degrees: float, decimals: int = 2) -> str:
    ticks = round(abs(degrees) * 3600 * 10**decimals)
    minutes, seconds = divmod(ticks, 60 * 10**decimals)
    sign = "-" if degrees < 0 else ""
    return f"{sign}{minutes // 60}°{minutes % 60:02}′{seconds / 10**decimals:0{decimals + 3}.{decimals}f}″"


def wrapped(angle: np.ndarray) -> np.ndarray:
    """Into ±π, leaving small angles exactly as they are."""
    return angle - 2 * np.pi * np.round(angle / (2 * np.pi))
