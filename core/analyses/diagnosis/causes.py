"""A cause of misfit, and the network as it would be without it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ...kinds import Kind
from ...network.model import Network
from ..hunting.hypotheses import SYSTEMATIC

# With these, each reading has an error of its own. With any other, a few parameters give the errors of all.
ANYTHING_WRONG = ("observation", "sighting", "setup")
HEIGHTS = ("instrument_height", "target_height")


@dataclass(frozen=True)
class Slip:
    """A slip of the hand that accounts for an error exactly, so that the true reading is known."""

    name: str  # transposed, digit, half_turn, sign, wrong_target or wrong_station
    values: tuple[float, ...] = ()  # the true ones, for the cause's rows or for its control coordinate
    station: int = -1  # the true one, for a wrong name
    axis: int = -1  # of a mistyped control coordinate


@dataclass(frozen=True, eq=False)
class Cause:
    name: str  # that of its `Hypothesis`
    rows: np.ndarray  # in the network
    pattern: np.ndarray  # per row, its error for a unit of each parameter
    size: np.ndarray  # of the parameters
    statistic: float  # T: the part of the weighted square sum that it explains
    freedom: int
    station: int = -1
    other: int = -1
    axes: tuple[int, ...] = ()
    slip: Slip | None = None

    @property
    def identity(self) -> tuple[str, int, tuple[int, ...], bytes]:
        return self.name, self.station, self.axes, self.rows.tobytes()

    @property
    def is_systematic(self) -> bool:
        return self.name in SYSTEMATIC

    @property
    def shift(self) -> np.ndarray:
        """Metres east, north and up, for a cause that displaces something."""
        shift = np.zeros(3)
        shift[list(self.axes)] = self.size[: len(self.axes)]
        return shift


def without_causes(
    network: Network, causes: Sequence[Cause], moved: Callable[[np.ndarray, int, np.ndarray], np.ndarray]
) -> Network:
    """Readings with errors of their own are disabled, and all others are corrected.

    `moved` gives a station's coordinates after a shift in metres.
    """
    for cause in causes:
        observations = network.observations
        if cause.name in ANYTHING_WRONG:
            network = network.without(cause.rows)
        elif cause.name == "moved_control":
            network = with_coordinates(
                network, cause.station, moved(network.stations.coordinates, cause.station, cause.shift)
            )
        else:
            # A height acts through its own column, since half a metre on a short sight is far from linear.
            name = cause.name if cause.name in HEIGHTS else "value"
            column = getattr(observations, name).copy()
            column[cause.rows] += cause.size[0] if cause.name in HEIGHTS else -(cause.pattern @ cause.size)
            network = replace(network, observations=replace(observations, **{name: column}))
    return network


def with_coordinates(network: Network, station: int, coordinates: np.ndarray) -> Network:
    """With a control point at other coordinates, whether it is fixed or weighted."""
    given = network.stations.coordinates.copy()
    observations = network.observations
    own = np.flatnonzero((observations.kind == Kind.COORDINATE) & (observations.origin == station))
    value = observations.value.copy()
    value[own] += np.nan_to_num(coordinates - given[station])[observations.component[own]]
    given[station] = coordinates
    return replace(
        network, stations=replace(network.stations, coordinates=given), observations=replace(observations, value=value)
    )


def released(network: Network, station: int, axes: Sequence[int]) -> Network:
    """With a control point's position, or its height, neither fixed nor weighted. East and north go together."""
    chosen = np.zeros_like(network.stations.fixed)
    chosen[station, list(axes)] = True
    chosen[station, :2] = chosen[station, :2].any()
    observations = network.observations
    rows = np.flatnonzero(observations.kind == Kind.COORDINATE)
    weighted = rows[chosen[observations.origin[rows], observations.component[rows]]]
    return replace(
        network.without(weighted), stations=replace(network.stations, fixed=network.stations.fixed & ~chosen)
    )
