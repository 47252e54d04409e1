"""Starting places in space, for stations that only slope distances measure."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ...kinds import Element
from ...network.model import Observations


def intersect_spheres(observations: Observations, rows: np.ndarray, plane: np.ndarray) -> None:
    """Place each station that has three slope distances to complete stations and no zenith angle."""
    element = observations.element[rows]
    slopes = rows[element == Element.SLOPE_LENGTH]
    sighted = observations.measured(rows[element == Element.ZENITH], len(plane))[:, 0]
    spheres: dict[int, dict[int, tuple[float, float]]] = defaultdict(dict)
    lift = observations.instrument_height[slopes] - observations.target_height[slopes]
    origin, target = observations.origin[slopes], observations.target[slopes]
    for near, far, sign in ((origin, target, 1), (target, origin, -1)):
        for row in np.flatnonzero(np.isnan(plane[far, 0]) & np.isnan(plane[far, 2]) & ~sighted[far]):
            spheres[far[row]][near[row]] = observations.value[slopes[row]], sign * lift[row]
    while spheres:
        ties = {
            station: [near for near in found if np.isfinite(plane[near]).all()] for station, found in spheres.items()
        }
        most = min(max(map(len, ties.values())), 4)
        if most < 3:
            return
        for station in [station for station, nears in ties.items() if len(nears) >= most]:
            radii, lifts = np.array([spheres[station][near] for near in ties[station]]).T
            plane[station] = _meet(plane[ties[station]] + lifts[:, None] * [0, 0, 1], radii)
            del spheres[station]


def _meet(centres: np.ndarray, radii: np.ndarray) -> np.ndarray:
    """Solve in the plane of the centres, then try both sides of it. Where they fit alike, the upper one is taken."""
    # Imported here because it is slow to import and few networks come this way.
    from scipy.optimize import least_squares

    middle = centres.mean(axis=0)
    arms = centres - middle
    _, spread, axes = np.linalg.svd(arms, full_matrices=False)
    if spread[1] < 1e-6 * spread[0]:
        return np.full(3, np.nan)
    power = (arms**2).sum(axis=1) - radii**2
    foot = np.linalg.lstsq(2 * arms @ axes[:2].T, power - power.mean(), rcond=None)[0] @ axes[:2]
    offset = (
        np.sqrt(np.abs(np.mean(radii**2 - ((arms - foot) ** 2).sum(axis=1)))) * axes[2] * np.copysign(1, axes[2, 2])
    )
    above, below = (
        least_squares(lambda point: np.linalg.norm(arms - point, axis=1) - radii, foot + side * offset)
        for side in (1, -1)
    )
    return middle + (below.x if below.cost < above.cost / 4 - 1e-8 else above.x)
