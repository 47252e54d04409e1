"""Packs boxes into the tables behind an SQLite R-tree: inserting them one by one takes seconds for a large layer."""

from __future__ import annotations

import math
import struct
from dataclasses import dataclass

import numpy as np

_CELL = np.dtype([("id", ">i8"), ("box", ">f4", 4)])
_HEAD = struct.Struct(">HH")  # the tree's depth, in the root alone, and the number of cells
ROOT = 1


@dataclass(frozen=True, eq=False)
class Packed:
    """The rows of the tables NAME_node, NAME_parent and NAME_rowid."""

    nodes: list[tuple[int, bytes]]
    parents: list[tuple[int, int]]
    leaves: list[tuple[int, int]]


def pack(ids: np.ndarray, boxes: np.ndarray, node_size: int) -> Packed:
    """A box is its least and greatest x, then y. `node_size` is that of the empty tree's root, in bytes."""
    capacity, packed = (node_size - _HEAD.size) // _CELL.itemsize, Packed([], [], [])
    # Single precision must never make a box smaller.
    boxes = np.nextafter(boxes.astype(np.float32), np.array([-np.inf, np.inf] * 2, np.float32))
    depth = 0
    while True:
        order, starts = _tiled(boxes, capacity), np.arange(0, len(ids), capacity)
        ids, boxes, is_root = ids[order], boxes[order], len(starts) == 1
        numbers = np.array([ROOT]) if is_root else ROOT + 1 + len(packed.nodes) + np.arange(len(starts))
        cells = np.empty(len(ids), _CELL)
        cells["id"], cells["box"] = ids, boxes
        for number, own in zip(numbers.tolist(), np.split(cells, starts[1:])):
            node = _HEAD.pack(depth * is_root, len(own)) + own.tobytes()
            packed.nodes.append((number, node.ljust(node_size, b"\0")))
        by_id = np.argsort(ids)
        (packed.parents if depth else packed.leaves).extend(
            zip(ids[by_id].tolist(), numbers[by_id // capacity].tolist())
        )
        if is_root:
            return packed
        least, greatest = np.minimum.reduceat(boxes, starts), np.maximum.reduceat(boxes, starts)
        ids, boxes, depth = numbers, np.where([True, False] * 2, least, greatest), depth + 1


def _tiled(boxes: np.ndarray, capacity: int) -> np.ndarray:
    """Sort-tile-recursive order: strips by x, each sorted by y."""
    per_strip = capacity * math.ceil(math.sqrt(len(boxes) / capacity))
    strip = np.argsort(np.argsort(boxes[:, 0] + boxes[:, 1])) // per_strip
    return np.lexsort((boxes[:, 2] + boxes[:, 3], strip))
