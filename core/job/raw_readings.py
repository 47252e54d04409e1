"""Leads from a row of a result to the lines that it was read from."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..network.model import Network
from ..network.setups import source_label
from ..results.result import Result
from .sources import Loaded


@dataclass(frozen=True)
class RawReading:
    observation: int  # in the network
    source: str  # the label of its file or layer
    line: int  # or the row, or the feature's id
    text: str  # as it stands in the file; empty for a layer or a spreadsheet


def observations_behind(result: Result, table_name: str, rows: Sequence[int]) -> list[int]:
    """A row about an observation gives that. One about a station gives all that touch it, and a line all along it."""
    table = result.tables[table_name]
    observations = result.network.observations
    found: list[int] = []
    for row in rows:
        if table.observation is not None and table.observation[row] >= 0:
            found.append(int(table.observation[row]))
            continue
        stations = np.unique(table.stations[row][table.stations[row] >= 0])
        ends = sum(
            np.isin(end, stations).astype(int) for end in (observations.origin, observations.target, observations.back)
        )
        found += np.flatnonzero((ends >= min(max(len(stations), 1), 2)) & ~observations.is_constraint).tolist()
    return list(dict.fromkeys(found))


def raw_readings(network: Network, observations: Sequence[int], sources: Sequence[Loaded]) -> list[RawReading]:
    texts = {name: text for each in sources for name, text in each.texts.items()}
    lines: dict[str, list[str]] = {}
    found = []
    for observation in observations:
        label = source_label(network, observation)
        if label not in lines:
            lines[label] = texts.get(label, "").split("\n")
        for number in network.observations.raw_rows(observation):
            text = lines[label][number - 1] if 0 < number <= len(lines[label]) else ""
            found.append(RawReading(observation, label, number, text))
    return found
