"""Reads GNU Gama's gama-local XML, turning its axes to east and north and its angles to clockwise."""

from __future__ import annotations

import math
import re
from collections import Counter
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ...errors import InputError, raise_problems
from ...estimation.weights import indefinite_rows, oversized_rows
from ...kinds import IS_ANGULAR, IS_DISTANCE, Kind
from ...language import say
from ...monitor import Monitor
from ...network.building import LARGEST_VALUE, SMALLEST_SIGMA, make_observations, make_stations, validated
from ...network.dates import parse_date
from ...network.model import LeftOut, Network, Observations
from ...network.units import MILLIMETRE
from ..format import Format, TextFile
from ..options import Reading, placement
from .covariances import apply_covariances
from .document import Cluster, parse
from .members import Element, Members
from .notes import file_findings, shows_degrees
from .points import Points
from .sightings import KINDS, SIGHTINGS, sighting_columns

_OPENING_TAG = re.compile(r"<([^\s<>?!]+)")
_ABSENT = {
    **dict.fromkeys(("target", "back", "component", "direction_set", "setup"), -1),
    **dict.fromkeys(("instrument_height", "target_height", "listed"), 0),
    **dict.fromkeys(("sigma", "levelled_length"), math.nan),
}


def looks_like_gama(text: str) -> bool:
    return text.lstrip().startswith("<")


def has_gama_root(text: str) -> bool:
    """Then no other format can claim it."""
    first = _OPENING_TAG.search(text)
    return looks_like_gama(text) and first is not None and first[1] == "gama-local"


def read_gama(file: TextFile, reading: Reading, monitor: Monitor) -> Network:
    document = parse(file.text, file.name, monitor)
    points = Points(document, file.name)
    for point in document.points:
        points.add(point)
    observations = _observations(points, document.clusters, document.members.finished())
    points.forget_damaged()
    document.clusters.clear()  # before the collector resumes, and looks at it all
    # The format is in metres whatever the options say. A CRS only places the network on the map.
    placed = placement(replace(reading, flat=True, length_unit="m"), monitor)
    if placed["plane_unit"] != 1:
        raise InputError(say("A gama-local file is in metres, and this CRS is not. Give a CRS in metres, or none."))
    placed["angle_unit"] = "dms" if points.sexagesimal or shows_degrees(document) else "gon"
    description, epoch = "".join(document.description).strip(), (document.network or {}).get("epoch", "").strip()
    return validated(
        replace(
            _network(points, observations),
            name=Path(file.name).stem,
            description=description,
            epoch=epoch if parse_date(epoch) else "",
            findings=(*file.findings, *file_findings(document, points, observations)),
            inputs=(file.name,),
            **placed,
        )
    )


GAMA_LOCAL = Format(
    "gama",
    "gama-local XML",
    (".gkf", ".xml"),
    looks_like_gama,
    read_gama,
    "All axis and angle conventions, default deviations and banded covariances. A point that is neither "
    "fixed nor adjusted is left out, and so is a damaged record",
)


def _observations(points: Points, clusters: list[Cluster], elements: Members) -> Observations:
    counts = np.diff([*(cluster.first_member for cluster in clusters), len(elements)])
    owner = np.repeat(np.arange(len(clusters)), counts)
    columns = _columns(points, clusters, elements, owner)
    cluster_of = owner[columns["element"]]
    correlations = apply_covariances(points, clusters, cluster_of, columns)
    # A column that says nothing is left out, and then takes no memory.
    for name, absent in _ABSENT.items():
        if np.array_equal(columns[name], np.broadcast_to(absent, len(cluster_of)), equal_nan=True):
            del columns[name]
    observations = make_observations([columns], [say("{file}, line", file=points.name)], correlations)
    elements = elements.chosen(columns["element"])
    columns.clear()
    return _sound_rows(points, observations, elements, clusters, cluster_of)


def _columns(points: Points, clusters: list[Cluster], elements: Members, owner: np.ndarray) -> dict[str, np.ndarray]:
    """A row for each sighting, and for each component of a vector or an observed point, in the order of the file."""
    scalar = elements.by_tag(KINDS) >= 0
    sightings = sighting_columns(points, elements.chosen(scalar), clusters, owner[scalar])
    sightings.update(element=np.flatnonzero(scalar), listed=np.zeros(scalar.sum(), dtype=int))
    rows = []
    for number in np.flatnonzero(~scalar).tolist():
        element = elements[number]
        rows += [{**row, "element": number, "row": element[2]} for row in _components(points, element)]
    if not rows:
        return sightings
    columns = {
        name: np.append(values, np.array([row.get(name, _ABSENT.get(name)) for row in rows], dtype=values.dtype))
        for name, values in sightings.items()
    }
    in_file_order = np.argsort(columns["element"], kind="stable")
    return {name: values[in_file_order] for name, values in columns.items()}


def _sound_rows(
    points: Points, observations: Observations, elements: Members, clusters: list[Cluster], cluster_of: np.ndarray
) -> Observations:
    """Without the damaged records. `elements` and `cluster_of` have an entry for each row."""
    if len(observations) and not len(oversized_rows(observations.correlation)):
        for row in indefinite_rows(observations.correlation).tolist():
            matrix = clusters[cluster_of[row]].covariance or elements[row]
            points.complain(matrix, say("is not positive definite. Check its entries."))
    lost = _lost_rows(points, elements, clusters, cluster_of)
    for faulty, fault in _impossible(observations):
        for row in np.flatnonzero(faulty & ~lost).tolist():
            points.complain(elements[row], fault)
    unweighted = [elements[row] for row in np.flatnonzero(np.isnan(observations.sigma) & ~lost).tolist()]
    for element in unweighted:
        fault = say("has no standard deviation. Give it a <cov-mat>.")
        if element[0] in SIGHTINGS:
            fault = say(
                "has no standard deviation. Give it a stdev, a default in <points-observations>, or a <cov-mat>."
            )
        points.complain(element, fault)
    if not points.faults:
        return observations
    lost = _lost_rows(points, elements, clusters, cluster_of)
    # What most records of a kind lack, or what is wrong in the defaults of all, is no damage to one record.
    lacking = Counter(element[0] for element in unweighted)
    is_habit = any(2 * count > np.count_nonzero(elements.by_tag({tag: 1}) > 0) for tag, count in lacking.items())
    is_general = any(element[0] in ("parameters", "points-observations") for element, _ in points.faults)
    if lost.all() or is_habit or is_general:
        raise_problems(points.problems())
    return observations.kept(np.flatnonzero(~lost))


def _lost_rows(points: Points, elements: Members, clusters: list[Cluster], cluster_of: np.ndarray) -> np.ndarray:
    """Those of a damaged element, of a damaged container, or under a damaged <cov-mat>."""
    damaged = points.damaged()
    if not damaged:
        return np.zeros(len(elements), dtype=bool)
    spoilt = [
        id(cluster.attributes) in damaged or (cluster.covariance is not None and id(cluster.covariance[1]) in damaged)
        for cluster in clusters
    ]
    return elements.among(damaged) | np.array(spoilt, dtype=bool)[cluster_of]


def _impossible(observations: Observations) -> list[tuple[np.ndarray, str]]:
    """The rows that no survey can have given, each with its fault."""
    kind, value = observations.kind, observations.value
    origin, target, back = observations.origin, observations.target, observations.back
    numbers = (value, observations.sigma, observations.instrument_height, observations.target_height)
    is_huge = np.any([np.abs(column) > LARGEST_VALUE for column in numbers], axis=0)
    return [
        (
            (origin == target) | ((back >= 0) & ((back == origin) | (back == target))),
            say("names one point twice. Correct it."),
        ),
        (observations.sigma < SMALLEST_SIGMA, say("has a standard deviation of zero or less. Give a positive one.")),
        ((IS_DISTANCE[kind] | (kind == Kind.ZENITH_ANGLE)) & (value < 0), say("has a negative val. Correct it.")),
        (observations.levelled_length < 0, say("has a negative dist. Correct it.")),
        (IS_ANGULAR[kind] & (np.abs(value) > 4 * np.pi), say("is more than two full circles. Check its decimal mark.")),
        (is_huge, say("holds a number too large to be real. Check its decimal mark.")),
    ]


def _components(points: Points, element: Element) -> list[dict[str, Any]]:
    """The rows of a vector or an observed point. `listed` orders them as their covariance matrix does."""
    if element[0] == "point":
        return [
            {"kind": Kind.COORDINATE, "origin": station, "component": axis, "value": value, "scale": sign * MILLIMETRE}
            for station, axis, sign, value in points.add(element, observed=True)
        ]
    shared = {
        "kind": Kind.BASELINE,
        "origin": points.station(element, "from"),
        "target": points.station(element, "to"),
        "instrument_height": points.number(element, "from_dh", 0.0),
        "target_height": points.number(element, "to_dh", 0.0),
    }
    return [
        {**shared, "component": axis, "value": sign * points.number(element, f"d{letter}"), "scale": sign * MILLIMETRE,
         "listed": "xyz".index(letter)}
        for letter, (axis, sign) in sorted(points.axes.items(), key=lambda item: item[1])
    ]  # fmt: skip


def _network(points: Points, observations: Observations) -> Network:
    roles = np.array(points.roles, dtype=object).reshape(-1, 2)[:, [0, 0, 1]]
    coordinates = np.array(points.coordinates).reshape(-1, 3)
    # Gama uses only coordinates that are marked fix or adj. A zenith angle alone may lean on unmarked positions.
    idle = roles == ""
    leaning = idle & np.isfinite(coordinates) & [True, True, False]
    zenith = observations.kind == Kind.ZENITH_ANGLE
    refused = observations.measuring(idle)
    if zenith.any():
        refused[zenith] = observations.measuring(idle & ~leaning)[zenith]
    fixed = (roles == "fixed") | (leaning & observations.measured(np.flatnonzero(zenith & ~refused), len(roles)))
    fixed &= np.isfinite(coordinates) | observations.measured(np.flatnonzero(~refused), len(roles))
    culprits = (idle & observations.measured(np.flatnonzero(refused), len(roles))).any(axis=1)
    of_station = say(
        "A coordinate that is observed is marked neither fix nor adj in the file. "
        'Add a <point> for it with adj="xy", "z" or "xyz".'
    )
    of_observation = say(
        "A coordinate that it measures is marked neither fix nor adj in the file. "
        'Add a <point> for it with adj="xy", "z" or "xyz".'
    )
    left_out = [LeftOut(of_station, station=station) for station in np.flatnonzero(culprits).tolist()]
    left_out += [LeftOut(of_observation, observation=row) for row in np.flatnonzero(refused).tolist()]
    stations = make_stations(list(points.index), coordinates, fixed=fixed, datum=roles == "datum")
    return Network(stations, replace(observations, enabled=~refused), left_out=tuple(left_out))
