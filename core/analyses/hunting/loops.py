"""Short independent cycles of a graph."""

from __future__ import annotations

from collections import deque

Loop = list[tuple[int, int]]  # edges in order, each with +1 if it is run forwards and -1 if backwards


def short_loops(origins: list[int], targets: list[int]) -> list[Loop]:
    """Edges join in breadth-first order, and each that closes a cycle takes the shortest way back.

    Unlike the cycles of a spanning tree, these follow the meshes, so a blunder shows where it is.
    """
    around: dict[int, list[tuple[int, int, int]]] = {}
    for edge, (origin, target) in enumerate(zip(origins, targets)):
        around.setdefault(origin, []).append((target, edge, 1))
        around.setdefault(target, []).append((origin, edge, -1))
    joined: dict[int, list[tuple[int, int, int]]] = {}
    loops = []
    done = set()
    for root in around:
        queue = deque([] if root in joined else [root])
        joined.setdefault(root, [])
        while queue:
            node = queue.popleft()
            for other, edge, sign in around[node]:
                if edge in done:
                    continue
                done.add(edge)
                if other in joined:
                    loops.append([(edge, sign), *_shortest_way(joined, other, node)])
                else:
                    joined[other] = []
                    queue.append(other)
                joined[node].append((other, edge, sign))
                joined[other].append((node, edge, -sign))
    return loops


def _shortest_way(joined: dict[int, list[tuple[int, int, int]]], start: int, end: int) -> Loop:
    """Searched from both ends, the cheaper first, so that a hub is rarely expanded."""
    ways: tuple[dict[int, Loop], dict[int, Loop]] = ({start: []}, {end: []})
    fronts = [[start], [end]]
    while start != end:
        side = int(sum(len(joined[node]) for node in fronts[0]) > sum(len(joined[node]) for node in fronts[1]))
        reached = []
        for node in fronts[side]:
            for other, edge, sign in joined[node]:
                if other not in ways[side]:
                    ways[side][other] = [*ways[side][node], (edge, sign)]
                    reached.append(other)
                    if other in ways[1 - side]:
                        return ways[0][other] + [(each, -way) for each, way in reversed(ways[1][other])]
        fronts[side] = reached
    return []
