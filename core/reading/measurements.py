"""Collects the stations and reduced observations of a file by name, and builds their network in the user's CRS.

    found = Measurements(file.name, reading, monitor)
    found.grid("A", line, east, north, height, fixed=(True, True, False), sigma=(NAN, NAN, 0.01))
    found.geodetic("B", line, longitude, latitude, height, ellipsoidal=True)
    found.observe(Kind.DIRECTION, line, "A", "B", value, sigma, direction_set=found.new_set())
    found.vector(line, "A", "B", (dx, dy, dz), covariance)
    network = found.network(findings, epoch="2024-03-12")

Everything is in metres and radians, grid coordinates too. NaN stands for what is not given. A station needs no
coordinates. Rows keep the order in which they were added, and weighted control follows them. For a file with units of
its own, pass `replace(reading, length_unit=..., angle_unit=...)`: the results are then in those.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..errors import InputError
from ..findings import Finding
from ..geometry.projection import Projection
from ..kinds import Kind
from ..language import say
from ..monitor import Monitor
from ..network.model import Network
from .earth import Earth
from .measured_network import Block, Collected, Given, NetworkBuilder
from .options import Reading, placement

NAN = math.nan
FREE = (False, False, False)
UNWEIGHTED = (NAN, NAN, NAN)


class Measurements:
    """`fixed` and `sigma` are always in the order east, north, height. With neither, a coordinate is approximate."""

    def __init__(self, file: str, reading: Reading, monitor: Monitor | None = None) -> None:
        self.file = file
        self.problems: list[str] = []  # what a reader adds here is raised by `network`, with its own
        self._monitor = monitor or Monitor()
        self._placed = placement(reading, self._monitor)
        self._earth: Earth | None = None
        self._found = Collected({file: 0})
        self._source = 0
        self._sets = 0

    def __len__(self) -> int:
        """The number of rows so far."""
        return len(self._found.rows)

    @property
    def flat(self) -> bool:
        return bool(self._placed["flat"])

    @property
    def earth(self) -> Earth:
        """Raises `InputError` if the job has no CRS that is tied to the Earth."""
        if self._earth is None:
            projection = Projection(self._placed["crs"], self._monitor) if self._placed["crs"] else None
            if projection is None or projection.is_local:
                raise self._needs_crs()
            self._earth = Earth(projection)
        return self._earth

    def _needs_crs(self) -> InputError:
        return InputError(
            say(
                "{file} holds geocentric or geodetic values, which a flat local grid cannot take. Give the CRS "
                "of the job (--crs), and do not take it as flat.",
                file=self.file,
            )
        )

    def in_file(self, name: str) -> None:
        """The lines that follow are those of this file: an included one, a companion, or the first again."""
        self._source = self._found.files.setdefault(name, len(self._found.files))

    def station(self, name: str) -> int:
        """Its index. A new name makes a new station."""
        return self._found.index.setdefault(name, len(self._found.index))

    def describe(self, name: str, text: str) -> None:
        """The first description of a name stays. It makes no station."""
        if text := text.strip():
            self._found.descriptions.setdefault(name, text)

    def has(self, name: str) -> bool:
        return name in self._found.index

    def names(self) -> list[str]:
        return list(self._found.index)

    def new_set(self) -> int:
        """A number for `direction_set` or `setup` that no other has."""
        self._sets += 1
        return self._sets - 1

    def grid(
        self,
        name: str,
        line: int,
        east: float,
        north: float,
        height: float = NAN,
        fixed: Sequence[bool] = FREE,
        sigma: Sequence[float] = UNWEIGHTED,
        ellipsoidal: bool = False,
    ) -> None:
        """In the job's own grid. What is NaN leaves what an earlier call gave, and control outranks the approximate."""
        self._give(self._found.plan, name, line, "grid", (east, north), fixed[:2], sigma[:2])
        self.height(name, line, height, fixed[2], sigma[2], ellipsoidal)

    def geodetic(
        self,
        name: str,
        line: int,
        longitude: float,
        latitude: float,
        height: float = NAN,
        fixed: Sequence[bool] = FREE,
        sigma: Sequence[float] = UNWEIGHTED,
        ellipsoidal: bool = False,
    ) -> None:
        """In the datum of the job's CRS, with longitude positive east. Sigmas are in metres."""
        self._give(self._found.plan, name, line, "geodetic", (longitude, latitude), fixed[:2], sigma[:2])
        self.height(name, line, height, fixed[2], sigma[2], ellipsoidal)

    def geocentric(
        self,
        name: str,
        line: int,
        position: Sequence[float],
        fixed: Sequence[bool] = FREE,
        sigma: Sequence[float] = UNWEIGHTED,
    ) -> None:
        self._give(self._found.plan, name, line, "geocentric", position, fixed[:2], sigma[:2])
        self._give(self._found.height, name, line, "geocentric", position, fixed[2:], sigma[2:])

    def height(
        self, name: str, line: int, height: float, fixed: bool = False, sigma: float = NAN, ellipsoidal: bool = False
    ) -> None:
        system = "ellipsoidal" if ellipsoidal else "orthometric"
        self._give(self._found.height, name, line, system, (height,), (fixed,), (sigma,))

    def geoid(self, name: str, undulation: float, xi: float = 0.0, eta: float = 0.0) -> None:
        """With the deflections north and east. This alone makes no station."""
        self._found.geoid[name] = (undulation, xi, eta)

    def _give(
        self,
        table: dict[int, Given],
        name: str,
        line: int,
        system: str,
        values: Sequence[float],
        fixed: Sequence[bool],
        sigma: Sequence[float],
    ) -> None:
        number = self.station(name)
        if any(map(math.isnan, values)):
            return
        given = Given(system, tuple(values), tuple(fixed), tuple(sigma), self._source, line)
        earlier = table.get(number)
        if earlier is not None and earlier.is_control:
            if not given.is_control:
                return
            if earlier[:3] != given[:3] or not np.array_equal(earlier.sigma, given.sigma, equal_nan=True):
                self._found.redefined.append(name)
        table[number] = given

    def observe(
        self, kind: Kind, line: int, origin: str, target: str, value: float, sigma: float = NAN, **columns: Any
    ) -> None:
        """One terrestrial row. Without a sigma it is weighted by its group's instrument.

        `columns` are any further ones that `make_observations` takes: `back` (here a name), `instrument_height`,
        `target_height`, `direction_set`, `setup`, `levelled_length`, `group`, `enabled`, `sideshot` and so on.
        """
        start = self.station(origin)
        if "back" in columns:
            columns["back"] = self.station(columns["back"]) if columns["back"] else -1
        self._add(kind, line, start, self.station(target), -1, value, sigma, columns)

    def observe_height(
        self, line: int, name: str, height: float, sigma: float, ellipsoidal: bool = False, **columns: Any
    ) -> None:
        """A height as an observation, of which a station may have several."""
        if ellipsoidal:
            self._found.ellipsoidal_rows.append(len(self._found.rows))
        self._add(Kind.COORDINATE, line, self.station(name), -1, 2, height, sigma, columns)

    def vector(
        self, line: int, origin: str, target: str, delta: Sequence[float], covariance: Any = None, **columns: Any
    ) -> None:
        """A geocentric vector with its 3 × 3 covariance, or with None to be weighted by its group's instrument."""
        self.cluster([(line, origin, target, delta)], covariance, **columns)

    def cluster(
        self, vectors: Sequence[tuple[int, str, str, Sequence[float]]], covariance: Any, **columns: Any
    ) -> None:
        """Vectors as (line, origin, target, delta), with one full 3n × 3n covariance.

        If that is not positive definite they are disabled, and a finding says so. `columns` are as in `observe`,
        with `vector_frame`, `vector_epoch` and `session`.
        """
        if self.flat:
            raise self._needs_crs()
        if covariance is not None:
            self._found.blocks.append(Block(len(self._found.rows), np.asarray(covariance, dtype=float), False))
        for line, origin, target, delta in vectors:
            start, end = self.station(origin), self.station(target)
            for component in range(3):
                self._add(Kind.BASELINE, line, start, end, component, delta[component], NAN, columns)

    def positions(
        self,
        points: Sequence[tuple[int, str, Sequence[float]]],
        covariance: Any,
        ellipsoidal: bool = True,
        **columns: Any,
    ) -> None:
        """Observed geocentric positions as (line, name, XYZ), with one full geocentric 3n × 3n covariance.

        Not `ellipsoidal`: they were computed from heights above the geoid, as if those were above the ellipsoid.
        """
        if self.flat:
            raise self._needs_crs()
        self._found.blocks.append(Block(len(self._found.rows), np.asarray(covariance, dtype=float), True))
        for line, name, position in points:
            number = self.station(name)
            for component in range(3):
                self._add(Kind.COORDINATE, line, number, -1, component, position[component], NAN, columns)
            if ellipsoidal:
                self._found.ellipsoidal_rows.append(len(self._found.rows) - 1)

    def _add(
        self,
        kind: Kind,
        line: int,
        origin: int,
        target: int,
        component: int,
        value: float,
        sigma: float,
        columns: dict[str, Any],
    ) -> None:
        number = len(self._found.rows)
        self._found.rows.append((int(kind), self._source, line, origin, target, component, value, sigma))
        for name, entry in columns.items():
            if name not in self._found.further:
                self._found.further[name] = ([], [])
            rows, entries = self._found.further[name]
            rows.append(number)
            entries.append(entry)

    def network(self, findings: Sequence[Finding] = (), points_only: bool = False, **fields: Any) -> Network:
        """Validated. `fields` are further ones of the `Network`, such as `epoch`, `description` and `presets`."""
        self._monitor.check()
        builder = NetworkBuilder(self.file, self._found, self._placed, lambda: self.earth, self.problems)
        return builder.network(findings, points_only, fields)
