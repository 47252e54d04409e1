"""Simulated surveys, from formulas that share nothing with the engine's."""

import copy
import csv
import math
import tempfile
from pathlib import Path

import numpy as np

from trigpoint import core

AXES = ("east", "north", "height")
ANGULAR = ("direction", "angle", "azimuth", "zenith_angle")
PLANE = ("direction", "distance")
EVERY_KIND = (*PLANE, "angle", "azimuth", "slope_distance", "zenith_angle", "height_difference", "baseline")
SECOND = math.radians(1 / 3600)
BASELINE_COVARIANCE = np.array([[4.0, 1.5, -1.0], [1.5, 6.0, 2.0], [-1.0, 2.0, 9.0]]) * 1e-6


def flat_reading(row, places):
    """Metres or radians; three of them for a baseline. A direction lacks its orientation."""
    kind, line = row["kind"], places[row["to"]] - places[row["from"]]
    bearing, level = math.atan2(line[0], line[1]), math.hypot(line[0], line[1])
    rise = line[2] + row.get("target_height", 0) - row.get("instrument_height", 0)
    if kind == "angle":
        return bearing - math.atan2(*(places[row["back"]] - places[row["from"]])[:2])
    readings = {"direction": bearing, "azimuth": bearing, "distance": level, "height_difference": line[2]}
    readings.update(slope_distance=math.hypot(level, rise), zenith_angle=math.atan2(level, rise), baseline=line)
    return readings[kind]


def write_rows(path, rows):
    with open(path, "w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(name for row in rows for name in row)))
        writer.writeheader()
        writer.writerows(rows)
    return path


class Survey:
    """True places, and the rows of the two input tables."""

    def __init__(self, places, **fixed):
        self.places = {name: np.array([*place, 0.0][:3], dtype=float) for name, place in places.items()}
        self.stations = {
            name: {"id": name, **dict(zip(AXES, map(float, place))), "fix": fixed.get(name, "")}
            for name, place in places.items()
        }
        self.rows = []

    def sight(self, kinds, lines, sigma=1.0, **more):
        """`lines` are pairs of names, or triples for angles. Words such as "AB" will do."""
        for line in lines.split() if isinstance(lines, str) else lines:
            for kind in kinds.split() if isinstance(kinds, str) else kinds:
                self.rows.append({"kind": kind, **dict(zip(("from", "to", "back"), line)), "sigma": sigma, **more})
        return self

    def observe(self, seed=None, reading=flat_reading):
        """A copy with readings: exact ones without a seed."""
        made, random, orientations = copy.deepcopy(self), np.random.default_rng(seed or 0), {}
        noise = seed is not None
        for row in made.rows:
            value = reading(row, self.places)
            if row["kind"] == "baseline":
                value = value + noise * np.linalg.cholesky(BASELINE_COVARIANCE) @ random.normal(size=3)
                row.update(zip(("dx", "dy", "dz"), value.tolist()), sigma="")
                for i, j in zip(*np.triu_indices(3)):
                    row[f"cov_{'xyz'[i]}{'xyz'[j]}"] = float(BASELINE_COVARIANCE[i, j])
            elif row["kind"] in ANGULAR:
                turn = orientations.setdefault(row["from"], random.uniform(0, 6)) * (row["kind"] == "direction")
                row["value"] = math.degrees(value - turn + noise * random.normal() * row["sigma"] * SECOND) % 360
            else:
                row["value"] = float(value + noise * random.normal() * row["sigma"] / 1000)
        return made

    def forget_coordinates(self):
        for station in self.stations.values():
            station.update({axis: "" for axis in AXES if axis[0].upper() not in station["fix"]})
        return self

    def row(self, kind, origin, target):
        return next(row for row in self.rows if (row["kind"], row["from"], row["to"]) == (kind, origin, target))

    def write(self, folder):
        Path(folder).mkdir(exist_ok=True)
        write_rows(Path(folder) / "stations.csv", list(self.stations.values()))
        if self.rows:
            write_rows(Path(folder) / "observations.csv", self.rows)
        return folder

    def network(self, **reading):
        with tempfile.TemporaryDirectory() as folder:
            return core.read_network(self.write(folder), core.Reading(**reading))

    def adjust(self, **settings):
        return core.adjust(self.network(), core.Settings(**settings))

    @property
    def truth(self):
        return np.array(list(self.places.values()))


def scattered(seed, count=12, kinds=PLANE, fixed=3, neighbours=5):
    """Stations P0, P1, ... about 100 m apart, each sighting its nearest. The first are fixed."""
    random, side = np.random.default_rng(seed), math.ceil(math.sqrt(count))
    cells = np.array([divmod(cell, side) for cell in random.permutation(count)])
    places = np.column_stack([1000 + 100 * cells + random.uniform(-30, 30, (count, 2)), random.uniform(0, 30, count)])
    names = [f"P{number}" for number in range(count)]
    survey = Survey(dict(zip(names, places)), **dict.fromkeys(names[:fixed], "ENH"))
    for name, place in zip(names, places):
        near = [names[other] for other in np.argsort(np.hypot(*(places - place)[:, :2].T))[1 : neighbours + 1]]
        for kind in kinds:
            raised = kind in ("slope_distance", "zenith_angle")
            lines = [(name, *pair) for pair in zip(near, near[1:])] if kind == "angle" else [(name, to) for to in near]
            survey.sight(kind, lines, **({"instrument_height": 1.6, "target_height": 1.3} if raised else {}))
    return survey


def coordinates(result, prefix=""):
    return np.column_stack([result.stations[prefix + axis] for axis in AXES])


def records(table):
    """The rows of a result table, worst first."""
    return [{name: values[row] for name, values in table.data.items()} for row in table.worst_first]


def said(result):
    return " ".join([result.verdict.headline, *result.verdict.findings, *result.notes])


def points(folder, name, places, sigma=10.0):
    """A set of points, named by their numbers unless `places` is a dictionary."""
    rows = [
        {"id": point, **dict(zip(AXES, map(float, place))), **{f"sigma_{axis}": sigma for axis in AXES[: len(place)]}}
        for point, place in (places.items() if isinstance(places, dict) else enumerate(places, 1))
    ]
    return core.read_points(write_rows(folder / f"{name}.csv", rows))
