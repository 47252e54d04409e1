"""Reduces the faces and rounds of a field book to means, and builds its network."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from statistics import fmean, median
from typing import Any

import numpy as np

from ...errors import InputError, raise_problems
from ...findings import Finding
from ...findings import reading as about_reading
from ...kinds import IS_ANGULAR, Kind
from ...monitor import Monitor
from ...network.building import make_observations, make_stations, validated
from ...network.model import Network
from ...network.units import DEGREE, small_angle
from ...wording import millimetres
from ..book import FieldBook, Sighting
from ..options import Reading, placement

# Readings of one target that differ by more than this are not averaged: the adjustment is to see each of them.
WILD_ANGLE, WILD_LENGTH = 0.05 * DEGREE, 0.05
Row = dict[str, Any]


def _wrapped(angle: float) -> float:
    return math.remainder(angle, math.tau)


def network_from_book(book: FieldBook, reading: Reading, name: str, monitor: Monitor | None = None) -> Network:
    raise_problems(book.problems)
    setups: dict[int, list[Sighting]] = {}
    for sighting in book.sightings:
        if sighting.station == sighting.target:
            book.skip(sighting.line, "sightings of the station itself")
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
        skipped = "".join(f"{finding.text} " for finding in _skipped(book))
        raise InputError(
            f"{book.name} holds no observations. {skipped}Export the measurements, not only the coordinates."
        )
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
            f"{book.name} holds grid coordinates, and this CRS is in degrees. Give a projected CRS, or none."
        )
    coordinates = np.array([book.coordinates.get(station, [math.nan] * 3) for station in ids])
    stations = make_stations(ids, coordinates / [placed["plane_unit"], placed["plane_unit"], placed["length_unit"]])
    defaults = {
        "direction_set": -1,
        "instrument_height": 0.0,
        "target_height": 0.0,
        "levelled_length": math.nan,
        "setup": -1,
        "further_rows": "",
    }
    columns = {key: [row.get(key, defaults.get(key)) for row in rows] for key in {**rows[0], **defaults}}
    columns.update({end: [index[station] for station in columns[end]] for end in ("origin", "target")})
    network = Network(
        stations,
        make_observations([columns], [f"{book.name}, line"]),
        name,
        inputs=(book.name,),
        raw_readings=True,
        **placed,
    )
    findings = [*dict.fromkeys(book.findings), _summary(network), *_skipped(book)]
    if book.coordinates:
        findings.append(about_reading.FIELD_COORDINATES_APPROXIMATE())
    return validated(replace(network, findings=tuple(findings)))


def _setup_rows(sightings: list[Sighting]) -> Iterator[Row]:
    series: dict[tuple[Kind, str, float, float], list[tuple[Sighting, float]]] = {}
    for each, direction in zip(sightings, _directions(sightings)):
        zenith = math.tau - each.zenith if each.second_face else each.zenith
        for kind, value in (
            (Kind.DIRECTION, direction),
            (Kind.ZENITH_ANGLE, zenith),
            (Kind.SLOPE_DISTANCE, each.slope),
            (Kind.DISTANCE, each.horizontal),
        ):
            heights = (
                (each.instrument_height, each.target_height)
                if kind in (Kind.ZENITH_ANGLE, Kind.SLOPE_DISTANCE)
                else (0.0, 0.0)
            )
            if not math.isnan(value):
                series.setdefault((kind, each.target, *heights), []).append((each, value))
    for (kind, target, instrument_height, target_height), readings in series.items():
        for close in _close_together(readings, bool(IS_ANGULAR[kind])):
            first = close[0][0]
            faces = [[value for each, value in close if each.second_face == second] for second in (False, True)]
            # Each face counts half, however often it was read, so that the instrument's own errors cancel.
            rounds = [fmean(pair) for pair in zip(*faces)] if all(faces) else faces[0] + faces[1]
            mean = fmean(fmean(face) for face in faces if face)
            yield {
                "kind": kind, "origin": first.station, "target": target, "row": first.line, "readings": len(close),
                "value": mean % math.tau if kind == Kind.DIRECTION else mean, "spread": _spread(rounds),
                "direction_set": first.setup if kind == Kind.DIRECTION else -1,
                "instrument_height": instrument_height, "target_height": target_height, "setup": first.setup,
                "further_rows": " ".join(str(each.line) for each, _ in close[1:]),
            }  # fmt: skip


def _spread(rounds: list[float]) -> float:
    return max(rounds) - min(rounds) if len(rounds) > 1 else math.nan


def _close_together(readings: list[tuple[Sighting, float]], angular: bool) -> list[list[tuple[Sighting, float]]]:
    """Angles are also brought to one side of the circle's zero."""
    clusters: list[list[tuple[Sighting, float]]] = []
    for sighting, value in readings:
        for cluster in clusters:
            gap = _wrapped(value - cluster[0][1]) if angular else value - cluster[0][1]
            if abs(gap) < (WILD_ANGLE if angular else WILD_LENGTH):
                cluster.append((sighting, cluster[0][1] + gap))
                break
        else:
            clusters.append([(sighting, value)])
    return clusters


def _directions(sightings: list[Sighting]) -> list[float]:
    """In the first face, and on the first round's circle even if the circle was turned between rounds."""
    values = [each.direction - math.pi * each.second_face for each in sightings]
    halves: list[dict[str, int]] = [{}]
    for number, each in enumerate(sightings):
        if not math.isnan(values[number]):
            if each.target in halves[-1] or any(
                sightings[other].second_face != each.second_face for other in list(halves[-1].values())[:1]
            ):
                halves.append({})
            halves[-1][each.target] = number
    known, turn = dict[str, float](), 0.0
    for half in halves:
        gaps = [values[number] - turn - known[target] for target, number in half.items() if target in known]
        gaps = [_wrapped(gaps[0]) + _wrapped(gap - gaps[0]) for gap in gaps]
        # One target alone cannot tell a turned circle from a wrong name.
        if len(gaps) > 1 and abs(median(gaps)) > WILD_ANGLE and max(gaps) - min(gaps) < WILD_ANGLE:
            turn += fmean(gaps)
        for target, number in half.items():
            values[number] -= turn
            known.setdefault(target, values[number])
    return values


def _summary(network: Network) -> Finding:
    observations, (unit, symbol), worst = network.observations, small_angle(network.angle_unit), []
    for angular in (True, False):
        spread = np.where(IS_ANGULAR[observations.kind] == angular, np.nan_to_num(observations.spread, nan=-1), -1)
        if spread.max() >= 0:
            size = f"{spread.max() / unit:.1f} {symbol}" if angular else millimetres(spread.max())
            worst.append(f"{size} in {network.describe(int(spread.argmax()))}")
    counts: dict[str, Any] = {"readings": int(observations.readings.sum()), "observations": len(observations)}
    if worst:
        return about_reading.READINGS_REDUCED_WITH_SPREAD(**counts, widest=worst)
    return about_reading.READINGS_REDUCED(**counts)


def _skipped(book: FieldBook) -> list[Finding]:
    if not book.skipped:
        return []
    sorts = [f"{sort} ({count:,})" for sort, count in book.skipped.most_common()]
    return [about_reading.RECORDS_SKIPPED(count=sum(book.skipped.values()), line=book.first_skipped, sorts=sorts)]
