"""The columns and links by which a table's rows refer to observations."""

from __future__ import annotations

import numpy as np

from ..kinds import IS_ANGULAR, NAMES, Kind
from ..network.model import Network
from . import display
from .result import texts


def observation_names(network: Network, rows: np.ndarray) -> dict[str, np.ndarray]:
    observations, names = network.observations, np.append(network.stations.ids, texts([None]))
    return {
        "kind": NAMES[observations.kind[rows]],
        "from": names[observations.origin[rows]],
        "to": names[observations.target[rows]],
        "back": names[observations.back[rows]],
        "component": network.component_names(rows),
    }


def observation_links(network: Network, rows: np.ndarray) -> dict[str, np.ndarray]:
    """The fields of a `ResultTable` whose rows are about these observations."""
    observations = network.observations
    kind = observations.kind[rows]
    return {
        "stations": np.column_stack([observations.origin[rows], observations.target[rows], observations.back[rows]]),
        "observation": rows,
        "measure": np.select(
            [IS_ANGULAR[kind], kind == Kind.COORDINATE], [display.ANGLE, display.COORDINATE], display.LENGTH
        ),
    }
