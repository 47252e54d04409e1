"""The parts of the instrument model that several kinds share. Variances are in m² or rad²."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

# By the name of an `Instrument` term: its value for each row, in metres and radians.
Terms = Mapping[str, np.ndarray]


@dataclass(frozen=True, eq=False)
class Sights:
    """The geometry of some observations at the starting coordinates, in metres. NaN where a station has none."""

    fore: np.ndarray  # east and north, from the instrument to the target
    back: np.ndarray  # the same to the backsight of an angle
    rise: np.ndarray  # of the target above the instrument
    value: np.ndarray  # the reading; NaN in a plan
    levelled_length: np.ndarray

    @property
    def level(self) -> np.ndarray:
        return np.hypot(self.fore[:, 0], self.fore[:, 1])

    @property
    def slope(self) -> np.ndarray:
        return np.hypot(self.level, self.rise)

    def read_or(self, length: np.ndarray) -> np.ndarray:
        """A distance's own reading is its best length, and does not depend on the starting coordinates."""
        return np.where(np.isfinite(self.value), self.value, length)


def ranging_variance(length: np.ndarray, terms: Terms) -> np.ndarray:
    """(a + b s)², from a distance meter's a mm + b ppm."""
    return (terms["distance"] + terms["ppm"] * length) ** 2


def centring_variance(terms: Terms) -> np.ndarray:
    """Of instrument and target together, along any horizontal axis."""
    return terms["instrument_centring"] ** 2 + terms["target_centring"] ** 2


def lifting_variance(terms: Terms) -> np.ndarray:
    """Of the instrument's height and the target's together."""
    return 2 * terms["height_measuring"] ** 2


def bearing_variance(sights: Sights, terms: Terms) -> np.ndarray:
    """σ² of the pointing, plus the centring seen over the level length d: σc² / d²."""
    return terms["direction"] ** 2 + centring_variance(terms) / sights.level**2


def azimuth_variance(sights: Sights, terms: Terms) -> np.ndarray:
    """As a direction's, with the pointing of an azimuth where the instrument has one."""
    pointing = np.where(terms["azimuth"] > 0, terms["azimuth"], terms["direction"])
    return bearing_variance(sights, {**terms, "direction": pointing})


def level_length_variance(sights: Sights, terms: Terms) -> np.ndarray:
    """(a + b d)² + σc²."""
    return ranging_variance(sights.read_or(sights.level), terms) + centring_variance(terms)
