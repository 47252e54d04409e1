"""The observations that could be added to a network: more of its own kinds, between its own stations."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ...estimation.matrices import pair_keys
from ...kinds import ELEMENT, IS_DISTANCE, MEASURED_AXES, TRAITS, Element, Kind, Proposal, kinds_where
from ...network.model import Observations
from ...solving.equations import Equations
from ...solving.sigmas import observation_precision
from ...solving.solution import Solution
from .sightings import in_sight

# Among proposals that help alike the earlier wins, and a distance is the cheapest to measure.
_ONE_WAY = sorted(
    kinds_where(lambda traits: traits.proposal is Proposal.ONCE_PER_LINE), key=lambda kind: not IS_DISTANCE[kind]
)
_FROM_A_SETUP = kinds_where(lambda traits: traits.proposal is Proposal.FROM_A_SETUP)
NEIGHBOURS = 24


@dataclass(frozen=True, eq=False)
class Candidates:
    observations: Observations
    bundle: np.ndarray  # rows with one number come together, as a baseline's do
    repeats: np.ndarray  # the network has such a row already
    jacobian: sparse.csr_matrix
    sigma: np.ndarray


def candidates(solution: Solution, weakness: np.ndarray, most: int) -> Candidates:
    """At most about `most` rows, favouring the stations whose `weakness` is greatest."""
    network, unknowns = solution.network, solution.selection.unknowns
    observations = network.observations
    used = solution.selection.rows[~observations.is_constraint[solution.selection.rows]]
    kinds = [kind for kind in (*_ONE_WAY, *_FROM_A_SETUP) if kind in observations.kind[used]]
    known = unknowns.measured | solution.control.fixed
    pairs, blocked = _pairs(
        solution,
        used,
        weakness,
        most // max(sum(1 + (kind in _FROM_A_SETUP) + 2 * int(ELEMENT[kind] == Element.VECTOR) for kind in kinds), 1),
    )
    parts = [np.empty((3, 0), dtype=int)]
    for kind in kinds:
        own = used[observations.kind[used] == kind]
        lines = pairs[~blocked] if TRAITS[kind].sighted else pairs
        lines = lines[known[lines][:, :, MEASURED_AXES[kind]].all(axis=(1, 2))]
        # A new reading takes its group, its set and its sigma from one that is there.
        model = np.full(len(known), own[np.argsort(solution.sigma[own])[len(own) // 2]])
        if kind in _FROM_A_SETUP:
            model[:] = -1
            model[observations.origin[own]] = own
            lines = np.vstack([lines, lines[:, ::-1]])
            lines = lines[(model[lines[:, 0]] >= 0) & (observations.back[model[lines[:, 0]]] != lines[:, 1])]
        rows = model[lines[:, 0]]
        if ELEMENT[kind] == Element.VECTOR:
            rows, lines = (
                ((rows - observations.component[rows])[:, None] + np.arange(3)).ravel(),
                np.repeat(lines, 3, axis=0),
            )
        parts.append(np.array([rows, *lines.T]))
    rows, origin, target = np.hstack(parts)
    blank = np.full(len(rows), np.nan)
    new = replace(
        observations.take(rows),
        origin=origin,
        target=target,
        value=blank,
        levelled_length=blank.copy(),
        enabled=np.isnan(blank),
    )
    everything, state = np.arange(len(rows)), solution.estimate.state
    sigma = observation_precision(
        replace(network, observations=new), solution.settings, solution.start, everything[:0]
    )[0]
    jacobian = Equations(new, everything, unknowns, solution.refraction).linearise(
        solution.start.frame.pose(state.places), state
    )[0]

    def keys(table: Observations, chosen: np.ndarray) -> np.ndarray:
        ends = np.array([table.origin[chosen], table.target[chosen]])
        ends = np.where(np.isin(table.kind[chosen], _ONE_WAY), np.sort(ends, axis=0), ends)
        return pair_keys(pair_keys(ends[0], ends[1], len(known)), table.kind[chosen], len(Kind))

    return Candidates(
        new,
        np.cumsum(new.component <= 0) - 1,
        np.isin(keys(new, everything), keys(observations, used)),
        jacobian,
        sigma,
    )


def _pairs(solution: Solution, used: np.ndarray, weakness: np.ndarray, most: int) -> tuple[np.ndarray, np.ndarray]:
    """Near neighbours within reach, and which of them the terrain hides from each other."""
    observations, start, network = solution.network.observations, solution.start, solution.network
    lines = used[observations.target[used] >= 0]
    pairs = np.sort(np.column_stack([observations.origin[lines], observations.target[lines]]), axis=1)
    placed, points = np.flatnonzero(start.located[:, 0]), start.plane[:, :2]
    observed = np.hypot(*(points[pairs[:, 0]] - points[pairs[:, 1]]).T)
    if len(placed) > 1 and len(observed):
        reach = solution.settings.longest_sighting or max(1.5 * observed.max(), 2.2 * float(np.median(observed)))
        near = cKDTree(points[placed]).query(
            points[placed], min(NEIGHBOURS + 1, len(placed)), distance_upper_bound=reach
        )[1]
        first, second = np.repeat(placed, near.shape[1]), np.append(placed, -1)[near.ravel()]
        apart = (second >= 0) & (np.hypot(*(points[first] - points[second]).T) > 1e-3)
        pairs = np.vstack([pairs[observed <= reach], np.sort(np.column_stack([first, second])[apart], axis=1)])
    pairs = np.unique(pairs, axis=0)
    lengths = np.hypot(*(points[pairs[:, 0]] - points[pairs[:, 1]]).T)
    kept = np.lexsort((lengths, -weakness[pairs].sum(axis=1)))[: max(most, 1)]
    pairs, lengths = pairs[kept], lengths[kept]
    if network.terrain is None:
        return pairs, np.zeros(len(pairs), dtype=bool)
    positions, heights = (
        start.frame.coordinates(start.places)[:, :2],
        np.where(start.located[:, 2], start.places[:, 2], np.nan),
    )
    return pairs, ~in_sight(network.terrain, positions, heights, pairs, lengths, solution.settings.refraction)
