"""Lays out a connected graph so that distances on the paper follow the number of edges between its nodes.

Places are complex numbers, east + i north, in lengths of one edge. Nothing is random: a graph always looks the same.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import shortest_path

GOLDEN_ANGLE = np.pi * (3 - 5**0.5)  # its multiples never point the same way twice
MOST_PIVOTS = 40
NUDGE = 0.3  # of an edge; parts nodes that have the same neighbours, and would share a place
MOST_RELAXED = 400  # nodes; relaxing costs the square of their number
MOST_SWEEPS = 150
SWEEPS_PER_NODE = 10
_TINY = 1e-12


def first_layout(graph: sparse.csr_matrix) -> np.ndarray:
    """Classical scaling of the distances to a few far-flung nodes (pivot MDS). The long side runs east."""
    count = graph.shape[0]
    hops = [_hops(graph, 0)]
    while len(hops) < min(count, MOST_PIVOTS):
        hops.append(_hops(graph, int(np.argmax(np.min(hops, axis=0)))))
    squares = np.array(hops).T ** 2
    centred = squares - squares.mean(axis=0) - squares.mean(axis=1, keepdims=True) + squares.mean()
    vectors, values, _ = np.linalg.svd(centred, full_matrices=False)
    axes = vectors[:, :2] * np.sqrt(values[:2])
    # The sign of a singular vector is the library's choice. This puts the first node to the north-west.
    axes *= np.where(axes[0] * [-1, 1] < 0, -1, 1)
    places = axes[:, 0] + 1j * axes[:, 1]
    starts, ends = graph.nonzero()
    places /= np.abs(places[starts] - places[ends]).mean()
    return places + NUDGE * np.exp(1j * GOLDEN_ANGLE * np.arange(count))


def relaxed(graph: sparse.csr_matrix, places: np.ndarray, held: np.ndarray) -> np.ndarray:
    """Lessens the stress Σ (|zᵢ − zⱼ| − dᵢⱼ)² / dᵢⱼ², where d counts edges. The nodes marked in `held` stay.

    Each node moves halfway to the weighted mean of where the others would have it. A large graph is left as it is.
    """
    if len(places) > MOST_RELAXED:
        return places
    hops = shortest_path(graph, directed=False, unweighted=True)
    weights = np.where(hops > 0, 1 / np.maximum(hops, 1) ** 2, 0.0)
    weights /= weights.sum(axis=1, keepdims=True)
    for _ in range(min(MOST_SWEEPS, SWEEPS_PER_NODE * len(places))):
        apart = places[:, None] - places
        wanted = places + hops * apart / np.maximum(np.abs(apart), _TINY)
        places = np.where(held, places, (places + (weights * wanted).sum(axis=1)) / 2)
    return places


def _hops(graph: sparse.csr_matrix, node: int) -> np.ndarray:
    return shortest_path(graph, directed=False, unweighted=True, indices=node)
