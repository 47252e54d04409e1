"""Computes positions and heights in turn, since each can help the other."""

from __future__ import annotations

import numpy as np
from scipy.sparse.csgraph import breadth_first_order

from ...estimation.matrices import csr_from_entries
from ...findings import Finding
from ...findings import solving as about_solving
from ...kinds import Element, Kind
from ...monitor import Monitor
from ...network.model import Network, Observations
from ..ellipsoid import EllipsoidFrame, local_axes
from ..frames import Frame
from .blocks import locate
from .heights import heights_from_slopes, spread_heights, start_heights
from .ties import Ties
from .trilateration import intersect_spheres

ROUNDS = 3


def starting_places(
    network: Network, rows: np.ndarray, frame: Frame, given: np.ndarray, project_height: float, monitor: Monitor
) -> tuple[np.ndarray, list[Finding]]:
    """The given places with the gaps filled, and notes for the user. What cannot be computed stays NaN."""
    observations = network.observations
    rows = rows[np.isfinite(observations.value[rows])]
    wanted = observations.measured(rows, len(given))
    if np.isfinite(given[wanted]).all():
        return given, []
    known = np.where(np.isfinite(given), given, frame.places(_observed_coordinates(observations, rows, len(given))))
    first = rows[(observations.element[rows] == Element.VECTOR) & (observations.component[rows] == 0)]
    vectors = observations.value[first[:, None] + np.arange(3)]
    if isinstance(frame, EllipsoidFrame):
        known = _along_baselines(frame, observations, first, vectors, known, project_height)
        vectors = _in_plane(frame, known[observations.origin[first]], vectors)
    plane = frame.to_plane(known)
    findings = []
    if wanted[:, 0].any() and np.isnan(plane[wanted[:, 0], 0]).all():
        findings.append(about_solving.POSITION_ARBITRARY())
    baselines = first, vectors
    spread_heights(observations, rows, baselines, plane, frame.curved)
    by_slopes = np.zeros(len(plane), dtype=bool)
    for _ in range(ROUNDS):
        before, lacking = np.isfinite(plane).sum(), np.isnan(plane[:, 2])
        _along_plumb_lines(observations, rows, plane)
        intersect_spheres(observations, rows, plane)
        by_slopes |= lacking & np.isfinite(plane[:, 2])
        if np.isnan(plane[wanted[:, 0], 0]).any():
            findings += locate(
                Ties(observations, rows, baselines, plane, project_height if frame.curved else 0.0),
                plane,
                network.stations.ids,
                monitor,
            )
        spread_heights(observations, rows, baselines, plane, frame.curved)
        lacking = np.isnan(plane[:, 2])
        heights_from_slopes(observations, rows, plane)
        by_slopes |= lacking & np.isfinite(plane[:, 2])
        if np.isfinite(plane[wanted]).all() or np.isfinite(plane).sum() == before:
            break
    if by_slopes.any():
        findings.append(about_solving.HEIGHTS_FROM_SLOPES(stations=network.stations.ids[by_slopes]))
    if np.isnan(plane[wanted[:, 2], 2]).all() and wanted[:, 2].any():
        findings.append(about_solving.HEIGHTS_LOCAL(height=project_height))
    start_heights(observations, rows, baselines, plane, frame.curved, wanted[:, 2], project_height)
    return np.where(np.isfinite(known), known, frame.from_plane(plane)), list(dict.fromkeys(findings))


def _along_plumb_lines(observations: Observations, rows: np.ndarray, plane: np.ndarray) -> None:
    """The two ends of a plumbed sight have one position."""
    plumb = rows[(observations.element[rows] == Element.ZENITH) & (observations.component[rows] == 0)]
    ends = list(zip(observations.origin[plumb].tolist(), observations.target[plumb].tolist()))
    for known, other in [*ends, *(pair[::-1] for pair in reversed(ends))]:
        if np.isnan(plane[other, 0]):
            plane[other, :2] = plane[known, :2]


def _observed_coordinates(observations: Observations, rows: np.ndarray, count: int) -> np.ndarray:
    control = rows[observations.kind[rows] == Kind.COORDINATE]
    coordinates = np.full((count, 3), np.nan)
    coordinates[observations.origin[control], observations.component[control]] = observations.value[control]
    coordinates[np.isnan(coordinates[:, :2]).any(axis=1), :2] = np.nan
    return coordinates


def _along_baselines(
    frame: EllipsoidFrame,
    observations: Observations,
    first: np.ndarray,
    vectors: np.ndarray,
    known: np.ndarray,
    project_height: float,
) -> np.ndarray:
    """Add baselines to known stations in geocentric space, where no plane distorts a national network."""
    count = len(known)
    origin, target = observations.origin[first], observations.target[first]
    placed = np.isfinite(known[:, 0])
    complete = placed & np.isfinite(known[:, 2])
    steps = {(a, b): vector for a, b, vector in zip(origin.tolist(), target.tolist(), vectors)}
    result = known.copy()
    for sources, axes in ((complete, 3), (placed, 2)):
        # One extra node joined to every source turns this into a single breadth-first search.
        roots = np.flatnonzero(sources)
        ends = np.append(origin, np.full(len(roots), count)), np.append(target, roots)
        graph = csr_from_entries(np.ones(len(ends[0])), *ends, (count + 1, count + 1))
        order, previous = breadth_first_order(graph, count, directed=False)
        position = frame.geocentric(np.where(np.isfinite(known), known, project_height), frame.geoid)
        reached = [station for station in order[1:].tolist() if not sources[station]]
        for station in reached:
            before = int(previous[station])
            step = steps[before, station] if (before, station) in steps else -steps[station, before]
            position[station] = position[before] + step
        found = frame.from_geocentric(position[reached], frame.geoid[reached])[:, :axes]
        result[reached, :axes] = np.where(np.isfinite(result[reached, :axes]), result[reached, :axes], found)
    return result


def _in_plane(frame: EllipsoidFrame, origins: np.ndarray, vectors: np.ndarray) -> np.ndarray:
    """Geocentric vectors as east and north of the frame's plane, and a height difference."""
    where = np.where(np.isfinite(origins[:, :2]), origins[:, :2], frame.centre)
    local = vectors @ frame.centre_axes
    local[:, 2] = (vectors * local_axes(where[:, 0], where[:, 1])[:, :, 2]).sum(axis=1)
    local[:, 2] += (vectors**2).sum(axis=1) / (2 * frame.projection.semi_major)
    return local
