"""Plumbed sights: a zenith angle of exactly 0° or 180°, as down a shaft."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..kinds import Element
from .model import Network

# Radians, about 2″. An instrument that is turned to a target so steep still reads a direction worth having.
PLUMB = 1e-5


def with_plumb_lines(network: Network) -> Network:
    """Such a reading says two things: that the line leans neither east nor north.

    So it becomes the component east, and a copy of it after all the other rows becomes the component north.
    """
    observations = network.observations
    plumb = (observations.element == Element.ZENITH) & (observations.component < 0) & ~observations.sideshot
    rows = np.flatnonzero(plumb & (np.abs(np.sin(observations.value)) < PLUMB))
    if not len(rows):
        return network
    component = observations.component.copy()
    component[rows] = 0
    north = replace(observations.take(rows), component=np.ones(len(rows), dtype=component.dtype))
    return replace(network, observations=replace(observations, component=component).followed_by(north))
