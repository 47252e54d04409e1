"""The one position of a station that was observed several times."""

from __future__ import annotations

import numpy as np

from ..kinds import Kind
from .model import Network


def mean_positions(network: Network) -> tuple[np.ndarray, np.ndarray]:
    """Per station and axis, x̄ = Σ pᵢ xᵢ / Σ pᵢ of its enabled coordinate rows, and σ = 1 / √Σ pᵢ in metres.

    NaN where there are not several rows. The rows are taken as independent here; the adjustment itself uses them all.
    """
    observations = network.observations
    shape = network.stations.coordinates.shape
    rows = np.flatnonzero(observations.kind == Kind.COORDINATE)
    slot = 3 * observations.origin[rows] + observations.component[rows]
    size = 3 * len(network.stations)
    is_repeated = np.bincount(slot, minlength=size)[slot] > 1
    usable = is_repeated & observations.enabled[rows] & (observations.sigma[rows] > 0)
    weight = observations.sigma[rows[usable]] ** -2.0
    total = np.bincount(slot[usable], weight, size)
    total = np.where(total > 0, total, np.nan)
    mean = np.bincount(slot[usable], weight * observations.value[rows[usable]], size) / total
    return mean.reshape(shape), (total**-0.5).reshape(shape)
