"""The textbook adjustment of a simulated survey, with dense matrices and numerical derivatives."""

import math
from types import SimpleNamespace

import numpy as np
from scipy.linalg import block_diag, null_space
from simulated import ANGULAR, AXES, BASELINE_COVARIANCE, SECOND, flat_reading

DELTA = 4.132148


def dense_adjustment(survey, axes=(0, 1, 2), datum=None):
    """`axes` are those that the survey measures. A free network rests on the stations in `datum`, or on all."""
    stations, rows = survey.stations, survey.rows
    free = [(name, axis) for name in stations for axis in axes if "ENH"[axis] not in stations[name]["fix"]]
    weighted = [(name, axis) for name, axis in free if stations[name].get(f"sigma_{AXES[axis]}")]
    sets = list(dict.fromkeys(row["from"] for row in rows if row["kind"] == "direction"))

    def misclosures(unknowns):
        places = {name: np.array([station[axis] for axis in AXES]) for name, station in stations.items()}
        for (name, axis), value in zip(free, unknowns):
            places[name][axis] = value
        parts = []
        for row in rows:
            value = flat_reading(row, places)
            if row["kind"] == "baseline":
                parts += list(value - [row["dx"], row["dy"], row["dz"]])
            elif row["kind"] in ANGULAR:
                turn = unknowns[len(free) + sets.index(row["from"])] if row["kind"] == "direction" else 0
                parts.append(math.remainder(value - turn - math.radians(row["value"]), math.tau))
            else:
                parts.append(value - row["value"])
        return np.array(parts + [places[name][axis] - stations[name][AXES[axis]] for name, axis in weighted])

    def variance(row):
        if row["kind"] == "baseline":
            return BASELINE_COVARIANCE
        return (row["sigma"] * (SECOND if row["kind"] in ANGULAR else 0.001)) ** 2

    control = [(stations[name][f"sigma_{AXES[axis]}"] / 1000) ** 2 for name, axis in weighted]
    covariance = block_diag(*map(variance, rows), *control)
    weight = np.linalg.inv(covariance)
    first = [next(row for row in rows if row["kind"] == "direction" and row["from"] == name) for name in sets]
    turns = [flat_reading(row, survey.places) - math.radians(row["value"]) for row in first]
    start = np.array([stations[name][AXES[axis]] for name, axis in free] + turns)
    carriers = np.array([datum is None or name in datum for name, _ in free] + [False] * len(sets))
    unknowns = start.copy()
    for _ in range(4):
        steps = 1e-3 * np.eye(len(start))
        design = np.column_stack([misclosures(unknowns + step) - misclosures(unknowns - step) for step in steps]) / 2e-3
        border = null_space(design, 1e-8) * carriers[:, None]
        normal, defect = design.T @ weight @ design, border.shape[1]
        inverse = np.linalg.inv(np.block([[normal, 1e6 * border], [1e6 * border.T, np.zeros((defect, defect))]]))
        right = np.append(-design.T @ weight @ misclosures(unknowns), 1e6 * border.T @ (start - unknowns))
        unknowns = unknowns + (inverse @ right)[: len(start)]
    cofactor, residual = inverse[: len(start), : len(start)], misclosures(unknowns)
    hat, turning = design @ cofactor @ design.T @ weight, design[:, len(free) :]
    nuisance = turning @ np.linalg.inv(turning.T @ weight @ turning) @ turning.T @ weight
    error_weight = np.diag(weight - weight @ hat)
    w = -(weight @ residual) / np.sqrt(error_weight)
    square_sum, redundancy = residual @ weight @ residual, len(residual) - len(start) + defect
    leverage = np.sqrt(np.abs(np.diag(weight @ (hat - nuisance))) / error_weight)
    measures = {
        "residual": residual,
        "redundancy": 1 - np.diag(hat),
        "u_coordinates": np.diag(hat - nuisance),
        "u_nuisance": np.diag(nuisance),
        "w": w,
        "tau": w / math.sqrt(square_sum / redundancy),
        "estimated_error": w / np.sqrt(error_weight),
        "mdb": DELTA / np.sqrt(error_weight),
        "controllability": DELTA / np.sqrt(error_weight * np.diag(covariance)),
        "sensitivity": DELTA * leverage,
        "empirical_sensitivity": np.abs(w) * leverage,
    }
    return SimpleNamespace(
        free=free, values=unknowns, cofactor=cofactor, measures=measures, square_sum=square_sum, defect=defect,
        redundancy=redundancy, gain=cofactor @ design.T @ weight,
    )  # fmt: skip
