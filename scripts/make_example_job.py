"""Simulates examples/site: two days of total-station work in Leica GSI, and a control list without a header.

Two mistakes are planted. The second day calls the control point CP2 “cp02”, and books the prism on S5, as sighted
from S4, at 1.800 m where it stood at 1.650 m.
"""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np

FOLDER = Path(__file__).resolve().parent.parent / "examples" / "site"
EARTH_RADIUS = 6_371_000.0
REFRACTION = 0.13
GON = math.pi / 200
# Of one face. The mean of two is as good as the default instrument says, and a little better.
SIGMA_ANGLE = 1.1e-3 * GON
SIGMA_DISTANCE = 0.0026
PRISM_HEIGHT = 1.650
# East, north and height, in metres of a local grid.
PLACES = {
    "CP1": (2012.418, 5008.262, 101.204), "CP2": (2265.731, 5071.905, 104.871), "CP3": (2118.094, 5236.540, 108.332),
    "CP4": (2631.277, 4820.116, 97.540), "CP5": (1704.652, 5412.893, 115.026),
    "S1": (2071.350, 5046.118, 102.415), "S2": (2168.804, 5029.671, 103.060), "S3": (2219.226, 5138.452, 105.718),
    "S4": (2143.917, 5172.309, 106.944), "S5": (2052.663, 5141.780, 104.507),
    "101": (2088.412, 5071.336, 102.903), "102": (2104.978, 5019.554, 102.188), "103": (2192.140, 5112.875, 105.126),
    "104": (2121.603, 5148.227, 106.011), "105": (2078.259, 5118.046, 104.172),
}  # fmt: skip
# Per day and station: the instrument's height, the targets that are read in both faces, and the sideshots.
DAYS = {
    "day1.gsi": {
        "S1": (1.562, "CP1 S2 S4 S5", "101 102"),
        "S2": (1.604, "S1 CP2 S3 S5", ""),
        "S3": (1.538, "S2 CP2 S4 CP3", "103"),
    },
    "day2.gsi": {
        "S4": (1.587, "S3 CP2 S1 S5 CP3", "104"),
        "S5": (1.611, "S4 CP3 CP1 S1 S2", "105"),
    },
}
MISNAMED = {("day2.gsi", "CP2"): "cp02"}
MISBOOKED = {("S4", "S5"): 1.800}


def sighting(station: str, target: str, height: float) -> tuple[float, float, float]:
    """The true bearing, zenith angle and slope distance."""
    east, north, rise = np.subtract(PLACES[target], PLACES[station])
    level = math.hypot(east, north)
    rise += PRISM_HEIGHT - height
    bending = (1 - REFRACTION) * level / (2 * EARTH_RADIUS)
    return math.atan2(east, north), math.atan2(level, rise) + bending, math.hypot(level, rise)


def setup_blocks(day: str, station: str, generator: np.random.Generator) -> list[tuple[str, str]]:
    """Each block's point, and its other words."""
    height, rounds, sideshots = DAYS[day][station]
    zero = generator.uniform(0, math.tau)
    blocks = [(station, f"88..10+{round(height * 1000):08}")]
    pointings = [(name, 1) for name in rounds.split()] + [(name, 2) for name in reversed(rounds.split())]
    for target, face in pointings + [(name, 1) for name in sideshots.split()]:
        bearing, zenith, slope = sighting(station, target, height)
        direction = bearing - zero + generator.normal(0, SIGMA_ANGLE)
        zenith += generator.normal(0, SIGMA_ANGLE)
        slope += generator.normal(0, SIGMA_DISTANCE)
        if face == 2:
            direction, zenith = direction + math.pi, math.tau - zenith
        words = [
            f"21.322+{round(direction % math.tau / GON * 1e5):08}",
            f"22.322+{round(zenith / GON * 1e5):08}",
            f"31..06+{round(slope * 1e4):08}",
            f"87..10+{round(MISBOOKED.get((station, target), PRISM_HEIGHT) * 1000):08}",
        ]
        blocks.append((MISNAMED.get((day, target), target), " ".join(words)))
    return blocks


def main() -> None:
    FOLDER.mkdir(exist_ok=True)
    generator = np.random.default_rng(3)
    for day, setups in DAYS.items():
        blocks = [block for station in setups for block in setup_blocks(day, station, generator)]
        lines = [f"11{number:04}+{name:0>8} {words}\n" for number, (name, words) in enumerate(blocks, 1)]
        (FOLDER / day).write_bytes("".join(lines).encode())
    control = {name: place for name, place in PLACES.items() if name.startswith("CP")}
    lines = [
        f"{name},{north:.3f},{east:.3f},{up:.3f},SIMULATED PILLAR\n" for name, (east, north, up) in control.items()
    ]
    (FOLDER / "control.txt").write_bytes("".join(lines).encode())


if __name__ == "__main__":
    main()
