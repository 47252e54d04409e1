"""A network as the canonical input tables, which read back as the same network."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy import sparse

from ..kinds import AXES, ELEMENT, IS_ANGULAR, NAMES, Element, Kind
from ..network.model import Network
from ..network.units import ARC_SECOND, MILLIMETRE, angle_size, small_angle

Columns = dict[str, list[Any]]


def table_angle_unit(network: Network) -> str:
    return "gon" if network.angle_unit == "gon" else "deg"


def _numbers(values: np.ndarray) -> list[float | None]:
    """Fifteen digits undo the rounding of a change of unit, so that a reading of 12.3456 shows as such."""
    return [None if value != value else float(f"{value:.15g}") for value in values.tolist()]


def _letters(mask: np.ndarray) -> list[str]:
    return ["".join(letter for letter, on in zip("ENH", row) if on) for row in mask.tolist()]


def _station_control(network: Network) -> np.ndarray:
    """The rows of weighted control that a station's own sigma columns can hold."""
    observations, stations = network.observations, network.stations
    rows = np.flatnonzero((observations.kind == Kind.COORDINATE) & observations.enabled)
    places = observations.origin[rows], observations.component[rows]
    repeats = Counter(zip(*places))
    alone = np.array([repeats[place] == 1 for place in zip(*places)], dtype=bool)
    simple = alone & (np.diff(observations.correlation.indptr)[rows] == 0) & ~stations.fixed[places]
    return rows[simple & (observations.value[rows] == stations.coordinates[places])]


def station_columns(network: Network) -> Columns:
    stations, observations = network.stations, network.observations
    sigma = np.full((len(stations), 3), np.nan)
    rows = _station_control(network)
    sigma[observations.origin[rows], observations.component[rows]] = observations.sigma[rows] / MILLIMETRE
    columns: Columns = {
        "id": stations.ids.tolist(),
        **{axis: _numbers(stations.coordinates[:, number]) for number, axis in enumerate(AXES)},
        "fix": _letters(stations.fixed),
        "datum": _letters(stations.datum),
        **{f"sigma_{axis}": _numbers(sigma[:, number]) for number, axis in enumerate(AXES)},
        "reference": ["yes" if flag else "" for flag in stations.reference],
    }
    if np.isfinite(stations.geoid).any():
        columns["geoid"] = _numbers(stations.geoid / network.length_unit)
    if stations.deflection.any():
        columns["xi"], columns["eta"] = (_numbers(values / ARC_SECOND) for values in stations.deflection.T)
    return columns


def observation_columns(network: Network) -> Columns:
    observations, unit = network.observations, table_angle_unit(network)
    keep = (observations.element != Element.VECTOR) | (observations.component == 0)
    keep[_station_control(network)] = False
    rows = np.flatnonzero(keep)
    kind, names = observations.kind[rows], np.append(network.stations.ids, "")
    angular, vector = IS_ANGULAR[kind], ELEMENT[kind] == Element.VECTOR
    size = np.where(angular, angle_size(unit), np.where(kind == Kind.COORDINATE, 1.0, network.length_unit))
    groups = np.array(observations.groups, dtype=object)[observations.group[rows]]
    sigma = observations.sigma[rows] / np.where(angular, small_angle(unit)[0], MILLIMETRE)
    columns: Columns = {
        "kind": NAMES[kind].tolist(),
        "from": names[observations.origin[rows]].tolist(),
        "to": names[observations.target[rows]].tolist(),
        "back": names[observations.back[rows]].tolist(),
        "value": _numbers(np.where(vector, np.nan, observations.value[rows] / size)),
        "sigma": _numbers(np.where(vector, np.nan, sigma)),
        "set": _set_names(observations.origin[rows], observations.direction_set[rows]),
        "instrument_height": _numbers(observations.instrument_height[rows] / network.length_unit),
        "target_height": _numbers(observations.target_height[rows] / network.length_unit),
        "length": _numbers(observations.levelled_length[rows] / 1000),
        "group": np.where(groups == NAMES[kind], "", groups).tolist(),
        "enabled": ["yes" if flag else "no" for flag in observations.enabled[rows]],
    }
    if observations.readings.any():
        columns["readings"] = _numbers(observations.readings[rows].astype(float))
        columns["spread"] = _numbers(
            np.round(observations.spread[rows] / np.where(angular, small_angle(unit)[0], MILLIMETRE), 6)
        )
    if vector.any():
        columns.update(_baseline_columns(network, rows, vector))
    if (kind == Kind.COORDINATE).any():
        components = np.where(kind == Kind.COORDINATE, observations.component[rows], -1)
        columns["component"] = [(*AXES, "")[component] for component in components]
    return {**columns, **_correlation_columns(network, rows)}


def epoch_columns(epochs: Sequence[Network]) -> tuple[Columns, Columns]:
    """Stations and observations, with an epoch column in each table that differs between the epochs."""

    def stacked(parts: list[Columns], always: bool) -> Columns:
        if len(parts) == 1 or (not always and all(part == parts[0] for part in parts)):
            return parts[0]
        counts = [len(next(iter(part.values()))) for part in parts]
        parts = [{"epoch": [epoch.epoch] * count, **part} for epoch, part, count in zip(epochs, parts, counts)]
        names = dict.fromkeys(name for part in parts for name in part)
        return {
            name: [cell for part, count in zip(parts, counts) for cell in part.get(name, [None] * count)]
            for name in names
        }

    observed = any(len(epoch.observations) for epoch in epochs)
    return stacked(list(map(station_columns, epochs)), not observed), stacked(
        list(map(observation_columns, epochs)), True
    )


def _set_names(origins: np.ndarray, sets: np.ndarray) -> list[str]:
    """Numbered from 1 at each station."""
    seen: dict[int, dict[int, int]] = defaultdict(dict)
    return [
        "" if number < 0 else str(seen[origin].setdefault(number, len(seen[origin]) + 1))
        for origin, number in zip(origins.tolist(), sets.tolist())
    ]


def _baseline_columns(network: Network, rows: np.ndarray, vector: np.ndarray) -> Columns:
    observations, first = network.observations, rows[vector]

    def spread(values: np.ndarray) -> list[float | None]:
        column = np.full(len(rows), np.nan)
        column[vector] = values
        return _numbers(column)

    columns: Columns = {f"d{letter}": spread(observations.value[first + axis]) for axis, letter in enumerate("xyz")}
    for one, other in zip(*np.triu_indices(3)):
        coefficient = 1.0 if one == other else np.asarray(observations.correlation[first + one, first + other]).ravel()
        covariance = coefficient * observations.sigma[first + one] * observations.sigma[first + other]
        columns[f"cov_{'xyz'[one]}{'xyz'[other]}"] = spread(covariance)
    return columns


def _correlation_columns(network: Network, rows: np.ndarray) -> Columns:
    observations = network.observations
    upper = sparse.triu(observations.correlation).tocoo()
    tags, entries = [""] * len(rows), defaultdict(list)
    owners = np.searchsorted(rows, [upper.row, upper.col], side="right") - 1
    for first, second, own, other, value in zip(upper.row, upper.col, *owners.astype(int).tolist(), upper.data):
        if own != other:
            letters = [
                "xyz"[observations.component[s]] * int(observations.element[s] == Element.VECTOR)
                for s in (first, second)
            ]
            tags[other] = f"c{other + 1}"
            entries[own].append(f"{letters[0]}:{tags[other]}.{letters[1]}".strip(":.") + f"={value:.15g}")
    return {"tag": tags, "correlations": [" ".join(entries[row]) for row in range(len(rows))]} if entries else {}
