"""Builds a network in the user's CRS and units from what `measurements` has collected of a file."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..errors import InputError
from ..findings import Finding
from ..findings import measurements as about_measurements
from ..kinds import Kind
from ..language import say
from ..network.building import make_observations, make_stations, validated
from ..network.model import Network, Stations
from .earth import Earth, turned_covariance

NAN = math.nan
# The columns that every row has. Any other is kept only for the rows that give it.
_COLUMNS = ("kind", "source", "row", "origin", "target", "component", "value", "sigma")
# The least eigenvalue of a correlation matrix that still gives usable weights.
_LEAST_EIGENVALUE = 1e-12


class Given(NamedTuple):
    """The position of a station, or its height."""

    system: str  # "grid", "geodetic" or "geocentric"; for a height "orthometric", "ellipsoidal" or "geocentric"
    values: tuple[float, ...]
    fixed: tuple[bool, ...]
    sigma: tuple[float, ...]
    source: int
    line: int

    @property
    def is_control(self) -> bool:
        return any(self.fixed) or not all(map(math.isnan, self.sigma))


class Block(NamedTuple):
    """Consecutive rows with one covariance matrix."""

    first: int
    covariance: np.ndarray
    is_position: bool


@dataclass(eq=False)
class Collected:
    """In metres and radians, and in the systems in which the file gives them."""

    files: dict[str, int]  # the number of each, by its name
    index: dict[str, int] = field(default_factory=dict)  # the number of each station, by its name
    plan: dict[int, Given] = field(default_factory=dict)  # by station
    height: dict[int, Given] = field(default_factory=dict)
    geoid: dict[str, tuple[float, float, float]] = field(default_factory=dict)  # undulation, ξ and η
    descriptions: dict[str, str] = field(default_factory=dict)
    redefined: list[str] = field(default_factory=list)  # control that was given twice, differently
    rows: list[tuple[Any, ...]] = field(default_factory=list)  # each in the order of _COLUMNS
    further: dict[str, tuple[list[int], list[Any]]] = field(default_factory=dict)  # by column: rows, and their entries
    blocks: list[Block] = field(default_factory=list)
    ellipsoidal_rows: list[int] = field(default_factory=list)  # observed heights above the ellipsoid


class NetworkBuilder:
    """`earth` is called only when it is needed, since a local job has none. Faults are appended to `problems`."""

    def __init__(
        self, file: str, found: Collected, placed: Mapping[str, Any], earth: Callable[[], Earth], problems: list[str]
    ) -> None:
        self._file = file
        self._found = found
        self._placed = placed
        self._earth = earth
        self._problems = problems

    def network(self, findings: Sequence[Finding], points_only: bool, fields: Mapping[str, Any]) -> Network:
        stations, sigma = self._stations()
        columns = self._columns()
        told = list(findings)
        correlations = self._weigh_blocks(columns, told)
        stations = self._settle_heights(stations, columns, told)
        control = self._weighted_control(stations, sigma)
        sources = [say("{file}, line", file=name) for name in self._found.files]
        observations = make_observations([columns, control], sources, correlations)
        told += self._datum_findings()
        if self._found.redefined:
            told.append(
                about_measurements.CONTROL_REDEFINED(file=self._file, stations=dict.fromkeys(self._found.redefined))
            )
        fields = {"name": Path(self._file).stem, "inputs": tuple(self._found.files), **self._placed, **fields}
        return validated(Network(stations, observations, findings=tuple(told), **fields), points_only, self._problems)

    def _place(self, source: int, line: int) -> str:
        return say("{file}, line {line}", file=list(self._found.files)[source], line=line)

    def _stations(self) -> tuple[Stations, np.ndarray]:
        """With heights in metres and as given, and the sigmas of their weighted coordinates."""
        shape = (len(self._found.index), 3)
        coordinates, sigma, fixed = np.full(shape, NAN), np.full(shape, NAN), np.zeros(shape, dtype=bool)
        for table, axes in ((self._found.plan, slice(0, 2)), (self._found.height, slice(2, 3))):
            for system in dict.fromkeys(given.system for given in table.values()):
                numbers = [number for number, given in table.items() if given.system == system]
                chosen = [table[number] for number in numbers]
                converted = self._converted(system, chosen, table is self._found.plan)
                coordinates[numbers, axes] = converted
                fixed[numbers, axes] = [given.fixed for given in chosen]
                sigma[numbers, axes] = [given.sigma for given in chosen]
        geoid = np.array([self._found.geoid.get(name, (NAN, 0.0, 0.0)) for name in self._found.index]).reshape(shape)
        stations = make_stations(
            list(self._found.index),
            coordinates,
            fixed=fixed,
            geoid=geoid[:, 0],
            deflection=geoid[:, 1:],
            description=[self._found.descriptions.get(name, "") for name in self._found.index],
        )
        return stations, np.where(fixed, NAN, sigma)

    def _converted(self, system: str, chosen: Sequence[Given], is_plan: bool) -> np.ndarray:
        values = np.array([given.values for given in chosen])
        if system == "grid":
            if math.isnan(self._placed["plane_unit"]):
                raise InputError(
                    say("{file} holds grid coordinates, and the CRS is in degrees. Give their grid.", file=self._file)
                )
            return values / self._placed["plane_unit"]
        if system in ("orthometric", "ellipsoidal"):
            return values
        if not self._placed["crs"] and not any(given.is_control for given in chosen):
            return np.full((len(chosen), 2 if is_plan else 1), NAN)  # a local job does without these approximations
        geodetic = self._earth().geodetic(values) if system == "geocentric" else values
        if not is_plan:
            return geodetic[:, 2:]
        grid = self._earth().projection.to_grid(geodetic[:, :2])
        for number in np.flatnonzero(np.isnan(grid).any(axis=1)).tolist():
            if chosen[number].is_control:
                self._complain_outside(chosen[number].source, chosen[number].line)
        return grid

    def _complain_outside(self, source: int, line: int) -> None:
        crs = self._earth().projection.name
        self._problems.append(
            say(
                "{place}: the position lies outside {crs}. Check it, and the CRS.",
                place=self._place(source, line),
                crs=crs,
            )
        )

    def _columns(self) -> dict[str, np.ndarray]:
        table = np.array(self._found.rows, dtype=float).reshape(-1, len(_COLUMNS))
        columns = {name: table[:, number].astype(np.int64) for number, name in enumerate(_COLUMNS[:-2])}
        columns["value"], columns["sigma"] = table[:, -2].copy(), table[:, -1].copy()
        columns["enabled"] = np.ones(len(table), dtype=bool)
        blank = make_observations([{"kind": [Kind.DISTANCE]}], [])
        for name, (rows, entries) in self._found.further.items():
            default = np.array([""], dtype=object) if name == "group" else getattr(blank, name)
            columns[name] = np.repeat(default, len(table))
            columns[name][rows] = entries
        return columns

    def _weigh_blocks(self, columns: dict[str, np.ndarray], told: list[Finding]) -> list[np.ndarray]:
        """Fills in the sigmas of vectors and positions, and returns their correlations."""
        correlations = []
        unusable = []
        by_size: dict[int, list[Block]] = {}
        for block in self._blocks_in_crs(columns):
            by_size.setdefault(len(block.covariance), []).append(block)
        for size, blocks in by_size.items():
            rows = np.array([block.first for block in blocks])[:, None] + np.arange(size)
            sigma, correlation, usable = _standardised(np.array([block.covariance for block in blocks]))
            usable &= np.isfinite(columns["value"][rows]).all(axis=1)
            unusable += [first for first in rows[~usable, 0].tolist() if columns["enabled"][first]]
            columns["enabled"][rows[~usable]] = False
            columns["sigma"][rows] = sigma
            one, other = np.triu_indices(size, 1)
            entries = np.array([rows[usable][:, one], rows[usable][:, other], correlation[usable][:, one, other]])
            entries = entries.reshape(3, -1)
            correlations.append(entries[:, entries[2] != 0])
        if unusable:
            places = [self._place(columns["source"][row], columns["row"][row]) for row in sorted(unusable)]
            told.append(about_measurements.COVARIANCE_UNUSABLE(places=places))
        return correlations

    def _blocks_in_crs(self, columns: dict[str, np.ndarray]) -> list[Block]:
        """Turns observed positions into east, north and ellipsoidal height."""
        blocks = [block for block in self._found.blocks if not block.is_position]
        observed = [block for block in self._found.blocks if block.is_position]
        if not observed:
            return blocks
        rows = np.concatenate([block.first + np.arange(len(block.covariance)) for block in observed]).reshape(-1, 3)
        geodetic = self._earth().geodetic(columns["value"][rows])
        grid = self._earth().projection.to_grid(geodetic[:, :2])
        for row in rows[np.isnan(grid).any(axis=1) & columns["enabled"][rows[:, 0]], 0].tolist():
            self._complain_outside(columns["source"][row], columns["row"][row])
        columns["value"][rows] = np.column_stack([grid, geodetic[:, 2]])
        ends = np.cumsum([len(block.covariance) // 3 for block in observed])
        for block, turns in zip(observed, np.split(self._earth().grid_axes(geodetic), ends[:-1])):
            blocks.append(block._replace(covariance=turned_covariance(block.covariance, turns)))
        return blocks

    def _settle_heights(self, stations: Stations, columns: dict[str, np.ndarray], told: list[Finding]) -> Stations:
        """Brings heights above the geoid and into the length unit, and places stations that are only observed."""
        coordinates, geoid = stations.coordinates.copy(), stations.geoid.copy()
        value, origin, enabled = columns["value"], columns["origin"], columns["enabled"]
        given = [number for number, height in self._found.height.items() if height.system != "orthometric"]
        rows = np.array(self._found.ellipsoidal_rows, dtype=np.int64)
        coordinates[given, 2] -= np.nan_to_num(geoid[given])
        value[rows] -= np.nan_to_num(geoid[origin[rows]])
        is_control = columns["kind"] == Kind.COORDINATE
        is_height = is_control & (columns["component"] == 2)
        coordinates[:, 2] /= self._placed["length_unit"]
        value[is_height] /= self._placed["length_unit"]

        held = {number for number in given if self._found.height[number].is_control}
        bare = [
            number for number in sorted(held | set(origin[rows[enabled[rows]]].tolist())) if np.isnan(geoid[number])
        ]
        if bare:
            # An undulation of exactly zero marks the height as ellipsoidal, so that no other is added to it.
            geoid[bare] = 0.0
            is_height[rows] = False
            is_mixed = (
                bool(self._found.geoid)
                or (enabled & (is_height | (columns["kind"] == Kind.HEIGHT_DIFFERENCE))).any()
                or any(height.is_control and height.system == "orthometric" for height in self._found.height.values())
            )
            finding = about_measurements.HEIGHTS_MIXED if is_mixed else about_measurements.HEIGHTS_ELLIPSOIDAL
            told.append(finding(file=self._file, stations=stations.ids[bare]))

        observed = np.flatnonzero(is_control & enabled)
        observed = observed[np.isnan(coordinates[origin[observed], columns["component"][observed]])]
        coordinates[origin[observed], columns["component"][observed]] = value[observed]
        return replace(stations, coordinates=coordinates, geoid=geoid)

    def _weighted_control(self, stations: Stations, sigma: np.ndarray) -> dict[str, Any]:
        numbers, components = np.nonzero(np.isfinite(sigma))
        tables = (self._found.plan, self._found.plan, self._found.height)
        given = [tables[axis][number] for number, axis in zip(numbers.tolist(), components.tolist())]
        return {
            "kind": np.full(len(numbers), Kind.COORDINATE),
            "origin": numbers,
            "component": components,
            "value": stations.coordinates[numbers, components],
            "sigma": sigma[numbers, components],
            "source": [each.source for each in given],
            "row": [each.line for each in given],
        }

    def _datum_findings(self) -> list[Finding]:
        systems = {given.system for given in self._found.plan.values() if given.is_control} - {"grid"}
        if any(block.is_position for block in self._found.blocks):
            systems.add("geocentric")
        if not systems:
            return []
        if self._earth().is_geocentric:
            return [about_measurements.POSITIONS_IN_CRS(file=self._file, crs=self._earth().projection.name)]
        return [about_measurements.POSITIONS_ON_OTHER_ELLIPSOID(file=self._file, crs=self._earth().projection.name)]


def _standardised(covariances: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For a stack of covariance matrices: the sigmas, the correlation matrices, and which are positive definite."""
    with np.errstate(all="ignore"):
        variances = np.diagonal(covariances, axis1=1, axis2=2)
        sigma = np.sqrt(np.where(variances > 0, variances, NAN))
        correlation = covariances / sigma[:, :, None] / sigma[:, None, :]
    usable = np.isfinite(correlation).all(axis=(1, 2))
    if usable.any():
        usable[usable] = np.linalg.eigvalsh(correlation[usable])[:, 0] > _LEAST_EIGENVALUE
    return sigma, correlation, usable
