"""What the readers of GNSS files share: their numbers, their account of what is left out, and WGS 84."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...errors import raise_problems
from ...findings import Finding
from ...findings import gnss as about_gnss
from ...language import say
from ...network.model import Network
from ..book import FieldBook, no_observations
from ..format import TextFile
from ..measurements import Measurements

LARGEST = 1e8  # beyond any length or coordinate on Earth
SEMI_MAJOR = 6_378_137.0
FLATTENING = 1 / 298.257223563
Triple = tuple[float, float, float]


@dataclass(eq=False)
class Log(FieldBook):
    """A book without readings. It keeps account of what a reader leaves out or guesses."""

    unread: list[tuple[int, str]] = field(default_factory=list)  # line and sort of sound observations

    def remarks(self) -> list[Finding]:
        findings = super().remarks()
        if self.unread:
            sorts = [
                say("{sort} ({count:,})", sort=sort, count=count)
                for sort, count in Counter(sort for _, sort in self.unread).items()
            ]
            findings.append(about_gnss.NOT_READ(file=self.name, line=min(self.unread)[0], sorts=sorts))
        return findings


def finished(found: Measurements, log: Log, file: TextFile, **fields: Any) -> Network:
    """The network, or an error that says why the file has none."""
    raise_problems(log.problems)
    if not len(found):
        raise no_observations(file.name, log.remarks())
    return found.network([*file.findings, *log.remarks()], **fields)


def number(text: str, what: str) -> float:
    """Raises ValueError unless it is a plain number of a size that a survey can have."""
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if not abs(value) < LARGEST or "_" in text:
        raise ValueError(
            say("{what} “{text}” is no usable number", what=what, text=text[:40])
            if text
            else say("{what} is missing", what=what)
        )
    return value


def symmetric(diagonal: Sequence[float], xy: float, xz: float, yz: float) -> np.ndarray:
    return np.array([[diagonal[0], xy, xz], [xy, diagonal[1], yz], [xz, yz, diagonal[2]]])


def is_definite(covariance: np.ndarray) -> bool:
    return bool(np.linalg.eigvalsh(covariance)[0] > 1e-10 * abs(np.trace(covariance)))


def on_globe(longitude: float, latitude: float) -> tuple[float, float]:
    """From degrees to radians, with the longitude within ±π. Raises ValueError."""
    if abs(latitude) > 90 or abs(longitude) > 360:
        raise ValueError(say("the latitude or the longitude is out of range"))
    return math.radians((longitude + 180) % 360 - 180), math.radians(latitude)


def normal(longitude: float, latitude: float) -> Triple:
    """The ellipsoid's upward unit normal, in geocentric axes."""
    return math.cos(latitude) * math.cos(longitude), math.cos(latitude) * math.sin(longitude), math.sin(latitude)


def geocentric(longitude: float, latitude: float, height: float) -> Triple:
    """On WGS 84, which a receiver uses whatever the ellipsoid of the job. Radians and metres."""
    eccentricity_squared = FLATTENING * (2 - FLATTENING)
    x, y, z = normal(longitude, latitude)
    prime_vertical = SEMI_MAJOR / math.sqrt(1 - eccentricity_squared * z**2)
    radius = prime_vertical + height
    return radius * x, radius * y, (radius - eccentricity_squared * prime_vertical) * z
