"""Tells vertical angles that count from the horizon from those that count from the zenith."""

from __future__ import annotations

import numpy as np

from ...findings import Finding
from ...findings import tables as about_tables
from ...network.units import on_circle
from .headers import ELEVATION_NAMES, split_unit

# These say only that the angle is vertical. Instruments count it either way, by a setting.
_NEUTRAL_NAMES = ("v", "va", "vz", "vangle", "vertangle", "verticalangle", "verticalcircle")
STEEP = np.sin(np.pi / 4)  # the sine of a zenith angle that is nearer the vertical than the horizon
PLUMBED = 1e-9  # the same, of a sight along the plumb line
FEWEST_STEEP = 3  # fewer sights than this may all be steep in any survey


def zenith_angles(values: np.ndarray, label: str, file: str) -> tuple[np.ndarray, list[Finding]]:
    """From radians under one header or kind. z = 90° - e holds in both faces, and for 354° as for -6°."""
    name = split_unit(label)[0]
    converted = on_circle(np.pi / 2 - values)
    if name in ELEVATION_NAMES:
        return converted, []
    sines = np.abs(np.sin(values[np.isfinite(values)]))
    sines = sines[sines > PLUMBED]
    if not len(sines) or np.median(sines) > STEEP:
        return values, []
    all_steep = sines.max() < STEEP
    if name in _NEUTRAL_NAMES and all_steep:
        return converted, [about_tables.ELEVATION_ANGLES_ASSUMED(file=file, label=label)]
    if name in _NEUTRAL_NAMES or (all_steep and len(sines) >= FEWEST_STEEP):
        return values, [about_tables.ZENITH_ANGLES_STEEP(file=file, label=label)]
    return values, []
