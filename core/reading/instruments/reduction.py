"""Reduces the faces and rounds of a field book to means, and builds its network.

Within a setup, the readings of one kind, target and pair of heights give one observation. Each face counts half.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from statistics import fmean
from typing import Any

import numpy as np

from ...errors import InputError, raise_problems
from ...findings import Finding
from ...findings import field_files as about_field_files
from ...findings import reading as about_reading
from ...kinds import IS_ANGULAR, Kind
from ...language import say
from ...monitor import Monitor
from ...network.building import make_observations, make_stations, validated
from ...network.model import Network
from ...network.units import ARC_SECOND, small_angle
from ...wording import millimetres
from ..book import FieldBook, Sighting, no_observations
from ..options import Reading, placement
from .rounds import WILD_ANGLE, first_face_directions, wrapped

# Readings of one target that differ by more than this are not averaged: the adjustment is to see each of them.
WILD_LENGTH = 0.05
# A reading is compared with so many of the latest series, which bounds the time for a name that is given to everything.
SERIES_COMPARED = 20
# A rise that a total station has computed is far less precise than a levelled one, and has a group of its own.
RISE_GROUP = "trigonometric_height"
RISE_SIGMA = 0.002  # metres, for the taped heights
RISE_SECONDS = 3.0
Row = dict[str, Any]


def network_from_book(book: FieldBook, reading: Reading, name: str, monitor: Monitor | None = None) -> Network:
    raise_problems(book.problems)
    setups: dict[int, list[Sighting]] = {}
    for sighting in book.sightings:
        if sighting.station == sighting.target:
            book.skip(sighting.line, say("sightings of the station itself"))
        else:
            setups.setdefault(sighting.setup, []).append(sighting)
    rows = [row for sightings in setups.values() for row in _setup_rows(sightings)]
    rows += [
        {
            "kind": Kind.HEIGHT_DIFFERENCE,
            "origin": each.origin,
            "target": each.target,
            "row": each.line,
            "further_rows": " ".join(map(str, each.further_lines)),
            "levelled_length": each.length,
            "value": fmean(each.rises),
            "readings": len(each.rises),
            "spread": _spread(list(each.rises)),
        }
        for each in book.levelled
    ]
    if not rows:
        raise no_observations(book.name, book.omissions())
    ids = list(dict.fromkeys(row[end] for row in rows for end in ("origin", "target")))
    index = {station: number for number, station in enumerate(ids)}
    placed = placement(
        replace(
            reading,
            length_unit=book.length_unit or reading.length_unit,
            angle_unit=book.angle_unit or reading.angle_unit,
        ),
        monitor,
    )
    if math.isnan(placed["plane_unit"]):
        raise InputError(
            say(
                "{file} holds grid coordinates, and this CRS is in degrees. Give a projected CRS, or none.",
                file=book.name,
            )
        )
    known = {**book.coordinates, **book.approximations}
    coordinates = np.array([known.get(station, [math.nan] * 3) for station in ids])
    units = [placed["plane_unit"], placed["plane_unit"], placed["length_unit"]]
    stations = make_stations(ids, coordinates / units, description=[book.description_of(name) for name in ids])
    defaults = {
        "direction_set": -1,
        "instrument_height": 0.0,
        "target_height": 0.0,
        "levelled_length": math.nan,
        "setup": -1,
        "further_rows": "",
        "sigma": math.nan,
        "group": "",
    }
    columns = {key: [row.get(key, defaults.get(key)) for row in rows] for key in {**rows[0], **defaults}}
    columns.update({end: [index[station] for station in columns[end]] for end in ("origin", "target")})
    network = Network(
        stations,
        make_observations([columns], [say("{file}, line", file=book.name)]),
        name,
        inputs=(book.name,),
        raw_readings=True,
        **placed,
    )
    findings = [*book.remarks(), _summary(network)]
    if rises := [each.line for each in book.sightings if not math.isnan(each.rise)]:
        findings.append(
            about_field_files.RISES_FROM_INSTRUMENT(
                file=book.name, line=rises[0], constant=RISE_SIGMA, seconds=RISE_SECONDS
            )
        )
    if book.coordinates:
        findings.append(about_reading.FIELD_COORDINATES_APPROXIMATE())
    return validated(replace(network, findings=tuple(findings)))


def _setup_rows(sightings: list[Sighting]) -> Iterator[Row]:
    series: dict[tuple[Kind, str, float, float], list[tuple[Sighting, float]]] = {}
    for each, direction in zip(sightings, first_face_directions(sightings)):
        zenith = math.tau - each.zenith if each.second_face else each.zenith
        for kind, value in (
            (Kind.DIRECTION, direction),
            (Kind.ZENITH_ANGLE, zenith),
            (Kind.SLOPE_DISTANCE, each.slope),
            (Kind.DISTANCE, each.horizontal),
            (Kind.HEIGHT_DIFFERENCE, each.rise),
        ):
            if not math.isnan(value):
                lifted = kind in (Kind.ZENITH_ANGLE, Kind.SLOPE_DISTANCE)
                heights = (each.instrument_height, each.target_height) if lifted else (0.0, 0.0)
                series.setdefault((kind, each.target, *heights), []).append((each, value))
    for (kind, target, instrument_height, target_height), readings in series.items():
        for close in _close_together(readings, bool(IS_ANGULAR[kind])):
            first = close[0][0]
            mean, spread = _mean_of_faces(close)
            row = {
                "kind": kind, "origin": first.station, "target": target, "row": first.line, "readings": len(close),
                "value": mean % math.tau if kind == Kind.DIRECTION else mean, "spread": spread,
                "direction_set": first.setup if kind == Kind.DIRECTION else -1,
                "instrument_height": instrument_height, "target_height": target_height, "setup": first.setup,
                "further_rows": " ".join(str(each.line) for each, _ in close[1:]),
            }  # fmt: skip
            if kind == Kind.HEIGHT_DIFFERENCE:
                length = first.slope if math.isnan(first.horizontal) else first.horizontal
                row["group"] = RISE_GROUP
                row["sigma"] = math.hypot(RISE_SIGMA, RISE_SECONDS * ARC_SECOND * length)
            yield row


def _mean_of_faces(readings: list[tuple[Sighting, float]]) -> tuple[float, float]:
    """The mean, and the range of the rounds."""
    if len(readings) == 1:
        return readings[0][1], math.nan
    faces = [[value for each, value in readings if each.second_face == second] for second in (False, True)]
    # Each face counts half, however often it was read, so that the instrument's own errors cancel.
    rounds = [fmean(pair) for pair in zip(*faces)] if all(faces) else faces[0] + faces[1]
    return fmean([fmean(face) for face in faces if face]), _spread(rounds)


def _spread(rounds: list[float]) -> float:
    return max(rounds) - min(rounds) if len(rounds) > 1 else math.nan


def _close_together(readings: list[tuple[Sighting, float]], angular: bool) -> list[list[tuple[Sighting, float]]]:
    """Angles are also brought to one side of the circle's zero."""
    clusters: list[list[tuple[Sighting, float]]] = []
    for sighting, value in readings:
        for cluster in clusters[-SERIES_COMPARED:]:
            gap = wrapped(value - cluster[0][1]) if angular else value - cluster[0][1]
            if abs(gap) < (WILD_ANGLE if angular else WILD_LENGTH):
                cluster.append((sighting, cluster[0][1] + gap))
                break
        else:
            clusters.append([(sighting, value)])
    return clusters


def _summary(network: Network) -> Finding:
    observations, (unit, symbol), worst = network.observations, small_angle(network.angle_unit), []
    for angular in (True, False):
        spread = np.where(IS_ANGULAR[observations.kind] == angular, np.nan_to_num(observations.spread, nan=-1), -1)
        if spread.max() >= 0:
            widest = spread.max()
            size = say("{angle:.1f} {unit}", angle=widest / unit, unit=symbol) if angular else millimetres(widest)
            worst.append(say("{size} in {observation}", size=size, observation=network.describe(int(spread.argmax()))))
    counts: dict[str, Any] = {"readings": int(observations.readings.sum()), "observations": len(observations)}
    if worst:
        return about_reading.READINGS_REDUCED_WITH_SPREAD(**counts, widest=worst)
    return about_reading.READINGS_REDUCED(**counts)
