"""Relative precision: how well two stations are known with respect to each other."""

from __future__ import annotations

import numpy as np

from ..errors import InputError
from ..estimation.matrices import pair_keys
from ..kinds import TRAITS, Kind
from ..kinds.prediction import Rows
from ..network.units import on_circle
from ..solving.solution import Solution
from .precision import deviation, ellipses


def observed_lines(solution: Solution) -> tuple[np.ndarray, np.ndarray]:
    """Each pair of stations that an observation in use joins, and which axes are measured along it."""
    observations, count = solution.network.observations, len(solution.network.stations)
    rows = solution.selection.rows
    rows = rows[(observations.kind[rows] != Kind.COORDINATE) & ~observations.is_constraint[rows]]
    angles = rows[observations.back[rows] >= 0]
    used = np.append(rows, angles)
    ends = np.sort([observations.origin[used], np.append(observations.target[rows], observations.back[angles])], axis=0)
    keys, line = np.unique(pair_keys(ends[0], ends[1], count), return_inverse=True)
    axes = np.column_stack([np.bincount(line, axis, len(keys)) > 0 for axis in observations.measured_axes[used].T])
    return np.column_stack(np.divmod(keys, count)), axes


def chosen_lines(solution: Solution) -> tuple[np.ndarray, np.ndarray]:
    """The pairs that the settings name, and which axes both ends have."""
    index = solution.network.stations.index
    for pair in solution.settings.pairs:
        if pair[0] == pair[1] or not all(name in index for name in pair):
            raise InputError(f"The pair {pair[0]} – {pair[1]} is not two stations of this network. Remove it.")
    pairs = np.array([[index[name] for name in pair] for pair in solution.settings.pairs], dtype=int).reshape(-1, 2)
    return pairs, (solution.selection.unknowns.measured | solution.control.fixed)[pairs].all(axis=1)


def relative_precision(
    solution: Solution, pairs: np.ndarray, axes: np.ndarray, observed: bool
) -> dict[str, np.ndarray]:
    """The covariance between stations that share an observation is at hand. Any other pair costs a solve."""
    origin, target = pairs.T
    columns = np.where(axes[:, None, :], solution.selection.unknowns.of_station[pairs], -1)
    plan, height = (
        _blocks(solution, chosen.reshape(len(pairs), size), observed)
        for chosen, size in ((columns[:, :, :2], 4), (columns[:, :, 2], 2))
    )
    places = solution.estimate.state.places
    pose, zeros = solution.start.frame.pose(places), np.zeros(len(pairs))
    rows = Rows(origin, target, target, target, zeros, zeros, zeros, zeros)
    length, bearing = TRAITS[Kind.DISTANCE].predict(pose, rows), TRAITS[Kind.AZIMUTH].predict(pose, rows)
    along, across = (np.hstack([gradient[:, :2] for gradient in each.gradients]) for each in (length, bearing))
    in_plan = np.where(axes[:, 0] & (length.value > 1e-5), 1.0, np.nan)
    functions = np.stack([across * length.value[:, None], along], axis=1)
    block = functions @ plan @ functions.transpose(0, 2, 1) * in_plan[:, None, None]
    major, minor, azimuth = ellipses(block)
    distance, in_height = length.value * in_plan, np.where(axes[:, 2], 1.0, np.nan)
    return {
        "distance": distance,
        "sigma_distance": deviation(block[:, 1, 1]),
        "ppm": deviation(block[:, 1, 1]) / distance * 1e6,
        "bearing": on_circle(bearing.value) * in_plan,
        "sigma_bearing": deviation(block[:, 0, 0]) / distance,
        "ellipse.major": major,
        "ellipse.minor": minor,
        "ellipse.azimuth": on_circle(azimuth + bearing.value, np.pi),
        "height_difference": (places[target, 2] - places[origin, 2]) * in_height,
        "sigma_height_difference": deviation(height[:, 0, 0] + height[:, 1, 1] - 2 * height[:, 0, 1]) * in_height,
    }


def _blocks(solution: Solution, columns: np.ndarray, observed: bool) -> np.ndarray:
    count, size = columns.shape
    if observed:
        return solution.covariance.blocks(columns)
    blocks = np.zeros((count, size, size))
    for block, chosen in zip(blocks, columns):
        functions = np.zeros((solution.selection.unknowns.count, size))
        functions[chosen[chosen >= 0], np.flatnonzero(chosen >= 0)] = 1
        block[:] = functions.T @ solution.covariance.times(functions)
    return blocks
