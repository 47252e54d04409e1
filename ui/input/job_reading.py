"""A job with its map layers, as taken on the main thread. It may then be assembled on any."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.errors import InputError
from ...core.job.assembly import Assembly, assemble
from ...core.job.model import Job, Source
from ...core.job.sources import Loaded, layer_source
from ...core.monitor import Monitor
from ...core.reading.tables.headers import STATION_FIELDS, guess_mapping
from .layer_reading import NetworkLayers, Snapshot, station_table
from .spreadsheets import read_sheets

# The fields by which a stations layer says which of its points are control.
_MARKS_OF_CONTROL = {"fix", "datum", "sigma_east", "sigma_north", "sigma_height"}


@dataclass(frozen=True, eq=False)
class JobInputs:
    job: Job
    crs: QgsCoordinateReferenceSystem
    stations: Snapshot | None = None
    observations: Sequence[Snapshot] = ()
    control: Snapshot | None = None
    geoid: Callable[[np.ndarray, np.ndarray], np.ndarray] | None = None

    def assemble(self, monitor: Monitor) -> Assembly:
        """Bad input does not raise, but ends up in the assembly's problems."""
        assembly = assemble(self.job, monitor, self._layer_sources(monitor), read_sheets)
        if assembly.derived is None or self.geoid is None:
            return assembly
        return replace(assembly, derived=replace(assembly.derived, geoid_model=self.geoid))

    def _layer_sources(self, monitor: Monitor) -> list[Loaded]:
        sources = []
        has_files = any(source.enabled for source in self.job.sources)
        if self.observations or (self.stations is not None and not has_files):
            layers = NetworkLayers(self.stations, self.observations, self.crs, self.job.reading)
            sources.append(_tried(layers.name, lambda: layer_source(layers.name, layers.network(monitor))))
        elif self.stations is not None:
            fields = guess_mapping(self.stations.headers, STATION_FIELDS, self.stations.mapping)
            role = "control" if _MARKS_OF_CONTROL & set(fields) else "approximate"
            sources.append(_tried(self.stations.name, partial(self._points, self.stations, role, monitor)))
        if self.control is not None:
            sources.append(_tried(self.control.name, partial(self._points, self.control, "control", monitor)))
        return sources

    def _points(self, snapshot: Snapshot, role: str, monitor: Monitor) -> Loaded:
        loaded = layer_source(snapshot.name, points=station_table(snapshot, self.crs, monitor))
        return replace(loaded, source=Source("", role))


def _tried(label: str, read: Callable[[], Loaded]) -> Loaded:
    """A faulty layer must not hide what the other sources hold."""
    try:
        return read()
    except InputError as error:
        return replace(layer_source(label), problem=str(error))
