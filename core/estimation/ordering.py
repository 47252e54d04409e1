"""Nested dissection: an elimination order that keeps the Cholesky factor sparse."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components, dijkstra

LEAF_NODES = 32
LANDMARKS = 3


def dissect(graph: sparse.spmatrix, positions: np.ndarray | None) -> list[np.ndarray]:
    """Split a graph's nodes into groups, listed in elimination order: both halves before their separator.

    Nodes are halved along the longest side of their positions. Where a node has none, as in levelling,
    breadth-first levels stand in for all of them.
    """
    count = graph.shape[0]
    if count <= LEAF_NODES:
        return [np.arange(count)] if count else []
    places = positions if positions is not None and np.isfinite(positions).all() else _levels(graph)
    edges = sparse.triu(graph, k=1).tocoo()
    groups: list[np.ndarray] = []
    side = np.zeros(count, dtype=np.int8)

    def split(nodes: np.ndarray, first: np.ndarray, second: np.ndarray) -> None:
        if len(nodes) <= LEAF_NODES:
            groups.append(nodes)
            return
        here = places[nodes]
        order = np.argsort(here[:, np.argmax(here.max(axis=0) - here.min(axis=0))], kind="stable")
        halves = nodes[order[: len(nodes) // 2]], nodes[order[len(nodes) // 2 :]]
        side[halves[0]], side[halves[1]] = 0, 1
        flipped = side[first] == 1
        cut = flipped != (side[second] == 1)
        near, far = np.where(flipped, second, first)[cut], np.where(flipped, first, second)[cut]
        separator = _cover(near, far)
        side[separator] = 2
        side_first, side_second = side[first], side[second]
        parts = [
            (half[side[half] == number], (side_first == number) & (side_second == number))
            for number, half in enumerate(halves)
        ]
        for part, inside in parts:
            split(part, first[inside], second[inside])
        groups.append(separator)

    split(np.arange(count), edges.row, edges.col)
    return [group for group in groups if len(group)]


def _cover(near: np.ndarray, far: np.ndarray) -> np.ndarray:
    """Few nodes that touch every cut edge: one side's ends, or the busier end of each edge, which finds hubs."""
    near_nodes, near_index, near_degree = np.unique(near, return_inverse=True, return_counts=True)
    far_nodes, far_index, far_degree = np.unique(far, return_inverse=True, return_counts=True)
    busier = np.unique(np.where(near_degree[near_index] >= far_degree[far_index], near, far))
    return min(near_nodes, far_nodes, busier, key=len)


def _levels(graph: sparse.spmatrix) -> np.ndarray:
    """Each node's number of steps from a few far-apart nodes of its connected part."""
    _, part = connected_components(graph, directed=False)
    last_of_part = np.cumsum(np.bincount(part)) - 1
    nearest = np.full(len(part), np.inf)
    columns = []
    for _ in range(LANDMARKS + 1):
        landmarks = np.lexsort((nearest, part))[last_of_part]
        steps = dijkstra(graph, directed=False, indices=landmarks, unweighted=True, min_only=True)
        nearest = np.minimum(nearest, steps)
        columns.append(steps)
    # The first landmark is arbitrary and only serves to find a peripheral one. The last column keeps parts apart.
    return np.column_stack([*columns[1:], part * float(len(part))])
