"""A job with its map layers, as taken on the main thread. It may then be assembled on any."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any, Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.errors import InputError
from ...core.job.assembly import Assembly, assembly_of, read_sources
from ...core.job.layer_tables import LayerTables
from ...core.job.model import Job, Source
from ...core.job.sources import Loaded, checksum_of, layer_source, with_layer_tables
from ...core.monitor import Monitor, Value
from ...core.reading.tables.headers import STATION_FIELDS, guess_mapping
from .digests import table_digest
from .known_companions import KnownCompanions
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


class Memory:
    """What each step of the last assembly gave, and from what. So Adjust need not repeat the Job tab's work.

    It goes by the content of files and layers, never by dates or signals, which another program's edit can slip past.
    """

    def __init__(self) -> None:
        self._kept: dict[str, tuple[Any, Any]] = {}
        self.companions = KnownCompanions()

    def recalled(self, step: str, made_from: Any, make: Callable[[], Value]) -> Value:
        kept = self._kept.get(step)
        if kept is None or kept[0] != made_from:
            kept = self._kept[step] = made_from, make()
        value: Value = kept[1]
        return value

    def forget(self, step: str) -> None:
        self._kept.pop(step, None)


@dataclass(frozen=True, eq=False)
class JobInputs:
    job: Job
    crs: QgsCoordinateReferenceSystem
    stations: Snapshot | None = None
    observations: Sequence[Snapshot] = ()
    control: Snapshot | None = None
    geoid: Callable[[np.ndarray, np.ndarray], np.ndarray] | None = None
    memory: Memory = field(default_factory=Memory)

    @property
    def is_empty(self) -> bool:
        return not (self.job.sources or self.stations or self.observations or self.control)

    def assemble(self, monitor: Monitor) -> Assembly:
        """Bad input does not raise, but ends up in the assembly's problems."""
        job = self.job
        layers = self._layer_sources(monitor)
        sources = [*self._file_sources(monitor), *layers]
        made_from = sources, job.reading, job.corrections, job.name
        assembly = replace(
            self.memory.recalled("assembly", made_from, lambda: assembly_of(job, sources, monitor)), job=job
        )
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

    def _file_sources(self, monitor: Monitor) -> list[Loaded]:
        for source in self.job.sources:
            self.memory.companions.find(Path(source.path))
        checksums = self._checksums()
        made_from = self.job.sources, self.job.reading, checksums
        loaded = self.memory.recalled("files", made_from, lambda: read_sources(self.job, monitor, read_sheets))
        # A file may have changed while it was read. A problem may pass by itself, as a lock does.
        is_as_read = all(each.checksum == checksum or each.read_with for each, checksum in zip(loaded, checksums))
        if not is_as_read or any(each.problem for each in loaded):
            self.memory.forget("files")
        return loaded

    def _checksums(self) -> list[str | None]:
        """None for a source that cannot be read."""
        checksums: list[str | None] = []
        for source in self.job.sources:
            try:
                checksums.append(checksum_of(Path(source.path)))
            except InputError:
                checksums.append(None)
        return checksums

    def _layer_sources(self, monitor: Monitor) -> list[Loaded]:
        """A faulty layer must not hide what the other sources hold."""
        sources = []
        for number, part in enumerate(self.layer_parts()):
            unread = replace(layer_source(part.label), source=Source("", part.role))
            try:
                tables = part.read(monitor)
                digests = [table_digest(table) for table in (tables.stations, *tables.observations)]
                made_from = part.label, part.role, self.job.reading, digests
                interpret = partial(with_layer_tables, unread, tables, self.job.reading, monitor)
                sources.append(self.memory.recalled(f"layers {number}", made_from, interpret))
            except InputError as error:
                sources.append(replace(unread, problem=str(error)))
        return sources
