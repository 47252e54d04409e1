"""A job with its map layers, as taken on the main thread. It may then be assembled on any."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.errors import InputError
from ...core.job.assembly import Assembly, assemble
from ...core.job.layer_tables import LayerTables
from ...core.job.model import Job, Source
from ...core.job.sources import Loaded, layer_source, with_layer_tables
from ...core.monitor import Monitor
from ...core.reading.tables.headers import STATION_FIELDS, guess_mapping
from .layer_reading import NetworkLayers, Snapshot, station_table
from .spreadsheets import read_sheets

# The fields by which a stations layer says which of its points are control.
_MARKS_OF_CONTROL = {"fix", "datum", "sigma_east", "sigma_north", "sigma_height"}


@dataclass(frozen=True, eq=False)
class LayerPart:
    """The layers that make one source of the job."""

    label: str
    role: str  # as a source's
    read: Callable[[Monitor], LayerTables]


@dataclass(frozen=True, eq=False)
class JobInputs:
    job: Job
    crs: QgsCoordinateReferenceSystem
    stations: Snapshot | None = None
    observations: Sequence[Snapshot] = ()
    control: Snapshot | None = None
    geoid: Callable[[np.ndarray, np.ndarray], np.ndarray] | None = None

    @property
    def is_empty(self) -> bool:
        return not (self.job.sources or self.stations or self.observations or self.control)

    def assemble(self, monitor: Monitor) -> Assembly:
        """Bad input does not raise, but ends up in the assembly's problems."""
        assembly = assemble(self.job, monitor, self._layer_sources(monitor), read_sheets)
        if assembly.derived is None or self.geoid is None:
            return assembly
        return replace(assembly, derived=replace(assembly.derived, geoid_model=self.geoid))

    def layer_parts(self) -> list[LayerPart]:
        parts = []
        has_files = any(source.enabled for source in self.job.sources)
        if self.observations or (self.stations is not None and not has_files):
            layers = NetworkLayers(self.stations, self.observations, self.crs, self.job.reading)
            parts.append(LayerPart(layers.name, "", lambda monitor: LayerTables(*layers.tables(monitor))))
        elif self.stations is not None:
            fields = guess_mapping(self.stations.headers, STATION_FIELDS, self.stations.mapping)
            parts.append(self._points(self.stations, "control" if _MARKS_OF_CONTROL & set(fields) else "approximate"))
        if self.control is not None:
            parts.append(self._points(self.control, "control"))
        return parts

    def _points(self, snapshot: Snapshot, role: str) -> LayerPart:
        return LayerPart(snapshot.name, role, lambda monitor: LayerTables(station_table(snapshot, self.crs, monitor)))

    def _layer_sources(self, monitor: Monitor) -> list[Loaded]:
        """A faulty layer must not hide what the other sources hold."""
        sources = []
        for part in self.layer_parts():
            unread = replace(layer_source(part.label), source=Source("", part.role))
            try:
                sources.append(with_layer_tables(unread, part.read(monitor), self.job.reading, monitor))
            except InputError as error:
                sources.append(replace(unread, problem=str(error)))
        return sources
