"""Writes the simulated example networks. It uses none of Trigpoint's code, so they are also an independent check.

The site is the Contra dam in Ticino. Every pillar, target and reading is invented.
"""

from __future__ import annotations

import csv
import math
from pathlib import Path
from typing import Any

import numpy as np
import pyproj

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"
CRS = pyproj.CRS("EPSG:2056")
SITE = np.array([2_708_815.0, 1_117_115.0])
UPSTREAM = math.radians(20)
SIGMA_GON, SIGMA_DISTANCE, SIGMA_LEVEL = 0.0003, 0.0008, 0.0002
BLUNDER = ("distance", "R4", "C5", 0.006)
DATES = [f"{year}-{month}-15" for year in (2022, 2023, 2024, 2025) for month in ("04", "10")]

# Metres along the crest's chord and upstream of it, and height.
PILLARS = {
    "R1": (-255, -60, 478.2), "R2": (260, -55, 481.6), "R3": (-130, -215, 441.9), "R4": (115, -225, 436.4),
    "R5": (-195, 130, 489.3), "R6": (185, 140, 493.8),
}  # fmt: skip
CREST = {f"C{k + 4}": (260 * math.sin(k * 0.22), 260 * math.cos(k * 0.22) - 260, 473.0) for k in range(-3, 4)}
SIGHTINGS = {
    "R1": "R5 C1 R3", "R2": "R4 C7 R6", "R3": "R1 C1 C2 C3 C4 R4", "R4": "R3 C4 C5 C6 C7 R2",
    "R5": "R6 C5 C4 C3 C2 C1 R1", "R6": "R2 C7 C6 C5 C4 C3 R5",
}  # fmt: skip
LEVELLED = ["R5", "R1", *CREST, "R2", "R6"]


def grid(along: float, upstream: float) -> np.ndarray:
    sine, cosine = math.sin(UPSTREAM), math.cos(UPSTREAM)
    return np.array([along * cosine + upstream * sine, upstream * cosine - along * sine])


def positions(years: float = 0.0) -> dict[str, np.ndarray]:
    """The crown creeps downstream by 2.4 mm a year and settles by 0.6 mm. Pillar R4 slides 2 mm a year."""
    result = {}
    for name, (along, upstream, height) in {**PILLARS, **CREST}.items():
        share = max(0.0, 1 - (along / 150) ** 2) * (name in CREST)
        slide = 0.002 * years * (name == "R4")
        plan = SITE + grid(along, upstream) + grid(-slide, -0.0024 * years * share)
        result[name] = np.append(plan, height - 0.0006 * years * share)
    return result


def observe(places: dict[str, np.ndarray], random: np.random.Generator) -> list[list[Any]]:
    to_geodetic = pyproj.Transformer.from_crs(CRS, CRS.geodetic_crs, always_xy=True)
    geodesic: Any = CRS.get_geod()
    rows: list[list[Any]] = []
    for origin, targets in SIGHTINGS.items():
        zero = random.uniform(0, 400)
        for target in targets.split():
            ends = [
                value for name in (origin, target) for value in to_geodetic.transform(places[name][0], places[name][1])
            ]
            azimuth, _, length = geodesic.inv(*ends)
            length *= 1 + (places[origin][2] + places[target][2]) / 2 / 6_378_000
            direction = (azimuth / 0.9 - zero + random.normal(0, SIGMA_GON)) % 400
            rows.append(["direction", origin, target, round(direction, 5), SIGMA_GON * 1000])
            rows.append(
                ["distance", origin, target, round(length + random.normal(0, SIGMA_DISTANCE), 4), SIGMA_DISTANCE * 1000]
            )
    for run in (LEVELLED, LEVELLED[::-1]):
        for origin, target in zip(run, run[1:]):
            rise = places[target][2] - places[origin][2] + random.normal(0, SIGMA_LEVEL)
            rows.append(["height_difference", origin, target, round(rise, 5), SIGMA_LEVEL * 1000])
    return rows


def write(path: Path, header: str, rows: list[list[Any]]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file, lineterminator="\n").writerows([header.split(","), *rows])


def main() -> None:
    random = np.random.default_rng(7)
    columns, fixed = "kind,from,to,value [gon/m],sigma", {"R1": "ENH", "R2": "EN", "R6": "ENH"}
    stations = [
        [name, *np.round(place, 4), fixed.get(name, ""), "yes" * (name in PILLARS)]
        for name, place in positions().items()
    ]
    rows = observe(positions(1.5), random)
    for row in rows:
        row[3] = round(row[3] + BLUNDER[3] * (tuple(row[:3]) == BLUNDER[:3]), 5)
    write(EXAMPLES / "dam" / "observations.csv", columns, rows)
    epochs = [[date, *row] for number, date in enumerate(DATES) for row in observe(positions(number / 2), random)]
    write(EXAMPLES / "dam-epochs" / "observations.csv", f"epoch,{columns}", epochs)
    for folder in ("dam", "dam-epochs"):
        write(EXAMPLES / folder / "stations.csv", "id,east,north,height,fix,reference", stations)


if __name__ == "__main__":
    main()
