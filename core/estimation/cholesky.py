"""Multifrontal Cholesky factorisation, and the entries of the inverse that lie in the matrix's pattern."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy import sparse
from scipy.linalg import lapack

from .matrices import csc_from_entries, csr_from_entries, pair_keys
from .ordering import dissect

FRONTS_BETWEEN_CHECKS = 64


def ones_like(matrix: sparse.csr_matrix) -> sparse.csr_matrix:
    """The stored pattern, kept whole: scipy's products would drop entries that happen to be zero."""
    return sparse.csr_matrix((np.ones(matrix.nnz, np.float32), matrix.indices.copy(), matrix.indptr), matrix.shape)


@dataclass(frozen=True, eq=False)
class Front:
    """Unknowns `start` to `end`, in elimination order, and the later ones that they are coupled to."""

    start: int
    end: int
    boundary: np.ndarray
    parent: int  # -1 for a root
    in_parent: np.ndarray  # where the boundary stands in the parent's front
    entries: np.ndarray  # where the pattern's entries of these columns stand in this front, flattened


class Structure:
    """The elimination order and the fronts of a symmetric pattern. It serves every matrix of that pattern.

    Unknowns with one number in `nodes` stay together, and `positions` may place those nodes in space.
    Unknowns with node -1 are shared by everything, and go last.
    """

    def __init__(self, pattern: sparse.spmatrix, nodes: np.ndarray, positions: np.ndarray | None = None) -> None:
        self.size = pattern.shape[0]
        self.order, starts = _elimination_order(pattern.tocsr(), nodes, positions)
        self.rank = np.argsort(self.order)
        self.lower = self.permuted_lower(pattern + sparse.identity(self.size, dtype=np.float32))
        self.fronts = _fronts(self.lower, starts)
        self._keys = entry_keys(self.lower)

    def permuted_lower(self, matrix: sparse.spmatrix) -> sparse.csc_matrix:
        entries = matrix.tocoo()
        row, column = self.rank[entries.row], self.rank[entries.col]
        keep = row >= column
        return csc_from_entries(entries.data[keep], row[keep], column[keep], matrix.shape)

    def values(self, matrix: sparse.spmatrix) -> np.ndarray:
        """The matrix's entries, lined up with those of `lower`."""
        lower = self.permuted_lower(matrix)
        if lower.nnz == self.lower.nnz:
            return lower.data
        values = np.zeros(self.lower.nnz)
        values[np.searchsorted(self._keys, entry_keys(lower))] = lower.data
        return values


def entry_keys(matrix: sparse.spmatrix) -> np.ndarray:
    """One ascending number per stored entry of a square, compressed matrix with sorted indices."""
    columns = np.repeat(np.arange(matrix.shape[1]), np.diff(matrix.indptr))
    return pair_keys(columns, matrix.indices, matrix.shape[0])


def _elimination_order(
    pattern: sparse.csr_matrix, nodes: np.ndarray, positions: np.ndarray | None
) -> tuple[np.ndarray, np.ndarray]:
    local = np.flatnonzero(nodes >= 0)
    used, node = np.unique(nodes[local], return_inverse=True)
    member = csr_from_entries(np.ones(len(local), np.float32), local, node, (len(nodes), len(used)))
    groups = dissect(member.T @ pattern @ member, None if positions is None else positions[used])
    group_of_node = np.zeros(len(used), dtype=int)
    for number, members in enumerate(groups):
        group_of_node[members] = number
    group = np.full(len(nodes), len(groups))
    group[local] = group_of_node[node]
    order = np.lexsort((nodes, group))
    return order, np.append(np.flatnonzero(np.diff(group[order], prepend=-1)), len(nodes))


def _fronts(lower: sparse.csc_matrix, starts: np.ndarray) -> list[Front]:
    count = len(starts) - 1
    front_of = np.repeat(np.arange(count), np.diff(starts))
    inherited: list[list[np.ndarray]] = [[] for _ in range(count)]
    members = []
    for number in range(count):
        start, end = starts[number], starts[number + 1]
        own = lower.indices[lower.indptr[start] : lower.indptr[end]]
        members.append(np.unique(np.concatenate([own, *inherited[number]])))
        boundary = members[number][end - start :]
        if len(boundary):
            inherited[front_of[boundary[0]]].append(boundary)
    fronts = []
    for number, inside in enumerate(members):
        start, end = int(starts[number]), int(starts[number + 1])
        boundary = inside[end - start :]
        parent = int(front_of[boundary[0]]) if len(boundary) else -1
        rows = np.searchsorted(inside, lower.indices[lower.indptr[start] : lower.indptr[end]])
        columns = np.repeat(np.arange(end - start), np.diff(lower.indptr[start : end + 1]))
        in_parent = np.searchsorted(members[parent], boundary)
        fronts.append(Front(start, end, boundary, parent, in_parent, pair_keys(rows, columns, len(inside))))
    return fronts


class Factor:
    """The factor of a positive semi-definite matrix, with some unknowns held at zero.

    `held` names the unknowns to hold from the outset. Any whose pivot falls below `tolerance`, once the matrix
    is scaled to a unit diagonal, is held as well and listed in `dependent`.
    """

    def __init__(
        self,
        structure: Structure,
        matrix: sparse.spmatrix,
        held: np.ndarray,
        tolerance: float,
        check: Callable[[], None] = lambda: None,
    ) -> None:
        self.structure = structure
        self._check = check
        lower = structure.lower
        values = structure.values(matrix)
        diagonal = values[lower.indptr[:-1]]
        self._scale = 1 / np.sqrt(np.where(diagonal > 0, diagonal, 1.0))
        self._scale[structure.rank[held]] = 0
        values = values * self._scale[lower.indices] * np.repeat(self._scale, np.diff(lower.indptr))
        values[lower.indptr[structure.rank[held]]] = 1

        # Per front: the inverse of its pivot block's factor, and the factor's rows for its boundary.
        self._blocks: list[tuple[np.ndarray, np.ndarray]] = []
        updates: dict[int, list[tuple[np.ndarray, np.ndarray]]] = {}
        dependent = []
        for number, front in enumerate(structure.fronts):
            if number % FRONTS_BETWEEN_CHECKS == 0:
                check()
            pivots = front.end - front.start
            size = pivots + len(front.boundary)
            # Only the lower triangle of a front is meaningful.
            flat = np.zeros(size * size)
            flat[front.entries] = values[lower.indptr[front.start] : lower.indptr[front.end]]
            for places, update in updates.pop(number, ()):
                flat[(places[:, None] * size + places).ravel()] += update.ravel()
            dense = flat.reshape(size, size)
            inverse_root, skipped = _inverse_root(dense[:pivots, :pivots], tolerance)
            coupling = dense[pivots:, :pivots] @ inverse_root.T
            self._blocks.append((inverse_root, coupling))
            dependent += [front.start + column for column in skipped]
            if front.parent >= 0:
                update = dense[pivots:, pivots:] - coupling @ coupling.T
                updates.setdefault(front.parent, []).append((front.in_parent, update))
        self.dependent = structure.order[np.array(dependent, dtype=int)]

    def solve(self, right_side: np.ndarray) -> np.ndarray:
        """The solution for one right-hand side, or for each column of several."""
        self._check()
        structure = self.structure
        scale = self._scale if right_side.ndim == 1 else self._scale[:, None]
        work = right_side[structure.order] * scale
        steps = list(zip(structure.fronts, self._blocks))
        for front, (inverse_root, coupling) in steps:
            part = work[front.start : front.end] = inverse_root @ work[front.start : front.end]
            work[front.boundary] -= coupling @ part
        for front, (inverse_root, coupling) in reversed(steps):
            part = work[front.start : front.end] - coupling.T @ work[front.boundary]
            work[front.start : front.end] = inverse_root.T @ part
        return (work * scale)[structure.rank]

    def selected_inverse(self) -> sparse.csr_matrix:
        """The inverse on the structure's pattern, by Takahashi's recurrence from the roots down.

        Every entry of the pattern is stored as non-zero, so that a zero reveals a look-up outside it.
        """
        structure, lower = self.structure, self.structure.lower
        values = np.empty(lower.nnz)
        waiting = np.bincount([front.parent + 1 for front in structure.fronts], minlength=len(structure.fronts) + 1)[1:]
        open_fronts: dict[int, np.ndarray] = {}
        for number in reversed(range(len(structure.fronts))):
            if number % FRONTS_BETWEEN_CHECKS == 0:
                self._check()
            front, (inverse_root, coupling) = structure.fronts[number], self._blocks[number]
            pivots = front.end - front.start
            dense = np.empty((pivots + len(front.boundary),) * 2)
            dense[:pivots, :pivots] = inverse_root.T @ inverse_root
            if front.parent >= 0:
                outer = open_fronts[front.parent].take(front.in_parent, axis=0).take(front.in_parent, axis=1)
                waiting[front.parent] -= 1
                if not waiting[front.parent]:
                    del open_fronts[front.parent]
                multiplier = coupling @ inverse_root
                mixed = -outer @ multiplier
                dense[pivots:, pivots:], dense[pivots:, :pivots], dense[:pivots, pivots:] = outer, mixed, mixed.T
                dense[:pivots, :pivots] -= multiplier.T @ mixed
            values[lower.indptr[front.start] : lower.indptr[front.end]] = dense.ravel()[front.entries]
            if waiting[number]:
                open_fronts[number] = dense
        columns = np.repeat(np.arange(structure.size), np.diff(lower.indptr))
        values *= self._scale[lower.indices] * self._scale[columns]
        values[values == 0] = 1e-150
        row, column = structure.order[lower.indices], structure.order[columns]
        mirror = row != column
        places = np.append(row, column[mirror]), np.append(column, row[mirror])
        return csr_from_entries(np.append(values, values[mirror]), *places, lower.shape)


def _inverse_root(block: np.ndarray, tolerance: float) -> tuple[np.ndarray, list[int]]:
    """R with RᵀR the block's inverse, from its lower triangle. Dependent columns are listed and stay zero."""
    root, failed = lapack.dpotrf(block, lower=1, clean=1)
    # Without pivoting, one small pivot magnifies rounding in the next and can hide that it is zero.
    if not failed and root.diagonal().min() ** 2 > max(tolerance, 1e-7):
        return lapack.dtrtri(root, lower=1, overwrite_c=1)[0], []
    size = len(block)
    block = np.tril(block) + np.tril(block, -1).T
    remaining, root = block.diagonal().copy(), np.zeros((size, size))
    chosen: list[int] = []
    while len(chosen) < size and remaining.max() > tolerance:
        best, rank = int(remaining.argmax()), len(chosen)
        root[:, rank] = (block[:, best] - root[:, :rank] @ root[best, :rank]) / np.sqrt(remaining[best])
        root[best, rank] = np.sqrt(remaining[best])
        remaining -= root[:, rank] ** 2
        remaining[best] = -np.inf
        chosen.append(best)
    inverse_root = np.zeros((size, size))
    if chosen:
        inverse_root[: len(chosen), chosen] = lapack.dtrtri(np.tril(root[chosen, : len(chosen)]), lower=1)[0]
    return inverse_root, sorted(set(range(size)) - set(chosen))
