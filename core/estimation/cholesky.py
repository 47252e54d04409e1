"""Multifrontal Cholesky factorisation, and the entries of the inverse that lie in the matrix's pattern.

In each front, index 1 stands for the pivots and 2 for the boundary. The frontal matrix F is factored as

    L₁₁ L₁₁ᵀ = F₁₁,    L₂₁ = F₂₁ L₁₁⁻ᵀ,

and the Schur complement F₂₂ − L₂₁ L₂₁ᵀ is added to the parent's frontal matrix.
"""

from __future__ import annotations

from functools import partial
from typing import Callable

import numpy as np
from scipy import sparse
from scipy.linalg import blas, lapack

from .matrices import csr_from_entries, major_indices, product
from .structure import Structure

# Often enough for a cancellation to feel prompt, and seldom enough to cost nothing.
FRONTS_BETWEEN_CHECKS = 64
# Without pivoting, a pivot below this magnifies rounding in the next and can hide that it is zero.
SAFE_PIVOT = 1e-7
# So many rows of a large front stay in the cache.
BAND_ROWS = 96


class Factor:
    """The factor L Lᵀ = D N D of a positive semi-definite matrix N, with some unknowns held at zero.

    The diagonal matrix D scales N to a unit diagonal, so that pivots do not depend on the unknowns' units.
    `held` names the unknowns to hold from the outset. Any whose pivot falls below `tolerance` is held as well
    and listed in `dependent`. `check` is called now and then, and may raise to cancel.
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
        self._scale, values = _equilibrated(structure, matrix, held)
        # Per front, L₁₁⁻¹ and L₂₁. A triangular L₁₁⁻¹ is packed, since its zeros would be a sixth of the factor.
        self._blocks: list[tuple[np.ndarray, np.ndarray]] = []
        dependent = self._eliminate(values, tolerance)
        self.dependent = structure.order[np.array(dependent, dtype=int)]

    def _eliminate(self, values: np.ndarray, tolerance: float) -> list[int]:
        """Factors the fronts from the leaves up. Returns the dependent unknowns' places in the elimination order."""
        column_starts = self.structure.lower.indptr
        updates: dict[int, list[tuple[np.ndarray, np.ndarray]]] = {}  # by parent, its children's Schur complements
        dependent = []
        for number, front in enumerate(self.structure.fronts):
            if number % FRONTS_BETWEEN_CHECKS == 0:
                self._check()
            pivots = front.end - front.start
            size = pivots + len(front.boundary)

            # Assembly. Only the lower triangle of a frontal matrix is meaningful.
            flat = np.zeros(size * size)
            flat[front.entries] = values[column_starts[front.start] : column_starts[front.end]]
            frontal = flat.reshape(size, size)
            for places, schur_complement in updates.pop(number, ()):
                _extend_add(frontal, places, schur_complement)

            l11_inverse = _triangular_inverse_root(frontal[:pivots, :pivots], tolerance)
            if l11_inverse is None:
                l11_inverse, skipped = _pivoted_inverse_root(frontal[:pivots, :pivots], tolerance)
                dependent += [front.start + column for column in skipped]
                stored = l11_inverse
            else:
                stored = lapack.dtrttp(l11_inverse, "L")[0]
            l21 = product(frontal[pivots:, :pivots], l11_inverse.T)
            self._blocks.append((stored, l21))
            if front.parent >= 0:
                # One triangle of F₂₂ − L₂₁ L₂₁ᵀ. BLAS stores by columns, hence the transposes.
                schur_complement = blas.dsyrk(-1.0, l21.T, beta=1.0, c=frontal[pivots:, pivots:].T, trans=1).T
                updates.setdefault(front.parent, []).append((front.in_parent, schur_complement))
        return dependent

    def _blocks_of(self, number: int) -> tuple[np.ndarray, np.ndarray]:
        """L₁₁⁻¹ and L₂₁ of a front."""
        stored, l21 = self._blocks[number]
        return lapack.dtpttr(l21.shape[1], stored, "L")[0] if stored.ndim == 1 else stored, l21

    def solve(self, right_side: np.ndarray) -> np.ndarray:
        """N⁻¹ b = D L⁻ᵀ L⁻¹ D b, for b of shape (u,) or (u, k). Held unknowns come out as zero."""
        self._check()
        structure = self.structure
        scale = self._scale if right_side.ndim == 1 else self._scale[:, None]
        work = right_side.take(structure.order, axis=0) * scale
        loaded = np.flatnonzero(work if work.ndim == 1 else work.any(axis=1))
        for number in structure.reached(loaded):  # forward substitution; it leaves all other fronts zero
            front, (l11_inverse, l21) = structure.fronts[number], self._blocks_of(number)
            part = product(l11_inverse, work[front.start : front.end])
            work[front.start : front.end] = part
            work[front.boundary] -= product(l21, part)
        for number in reversed(range(len(structure.fronts))):  # back substitution
            front, (l11_inverse, l21) = structure.fronts[number], self._blocks_of(number)
            part = work[front.start : front.end] - product(l21.T, work.take(front.boundary, axis=0))
            work[front.start : front.end] = product(l11_inverse.T, part)
        work *= scale
        return work.take(structure.rank, axis=0)

    def half_solve(self, right_sides: sparse.coo_matrix) -> np.ndarray:
        """W with WᵀW = BᵀN⁻¹B, for a sparse B (u × k): the rows of L⁻¹ D B that are not bound to be zero.

        They are those of the fronts between B's entries and the root, which are few if B is local.
        """
        self._check()
        structure = self.structure
        loaded = structure.rank[right_sides.row]
        reached = structure.reached(loaded)
        row_of = np.empty(structure.size, dtype=np.intp)  # in W
        count = 0
        for number in reached:
            front = structure.fronts[number]
            row_of[front.start : front.end] = np.arange(count, count + front.end - front.start)
            count += front.end - front.start
        work = np.zeros((count, right_sides.shape[1]))
        work[row_of[loaded], right_sides.col] = right_sides.data * self._scale[loaded]
        for number in reached:
            front, (l11_inverse, l21) = structure.fronts[number], self._blocks_of(number)
            own = slice(row_of[front.start], row_of[front.end - 1] + 1)
            work[own] = product(l11_inverse, work[own])
            work[row_of[front.boundary]] -= product(l21, work[own])
        return work

    def inverse_entries(self) -> Callable[[np.ndarray, np.ndarray], np.ndarray]:
        """The function that gives N⁻¹[first, second]. It raises `LookupError` outside the structure's pattern."""
        return partial(_entries_at, self.structure, self._lower_inverse())

    def _lower_inverse(self) -> np.ndarray:
        """The entries of N⁻¹ = D Z D that line up with `structure.lower`."""
        lower = self.structure.lower
        values = self._takahashi()
        values *= self._scale.take(lower.indices)
        values *= np.repeat(self._scale, np.diff(lower.indptr))
        return values

    def selected_inverse(self) -> sparse.csr_matrix:
        """N⁻¹ on the structure's pattern: u × u, both triangles, in the unknowns' own order."""
        structure = self.structure
        lower = structure.lower
        values = self._lower_inverse()

        row = structure.order[lower.indices]
        column = structure.order[major_indices(lower)]
        mirrored = row != column
        all_rows = np.append(row, column[mirrored])
        all_columns = np.append(column, row[mirrored])
        return csr_from_entries(np.append(values, values[mirrored]), all_rows, all_columns, lower.shape)

    def _takahashi(self) -> np.ndarray:
        """The entries of Z = (L Lᵀ)⁻¹ that line up with `structure.lower`, by Takahashi's recurrence.

        From the roots down, each front takes Z₂₂ from its parent. With the multipliers K = L₂₁ L₁₁⁻¹,

            Z₂₁ = −Z₂₂ K,    Z₁₁ = L₁₁⁻ᵀ L₁₁⁻¹ − Kᵀ Z₂₁.
        """
        fronts = self.structure.fronts
        lower = self.structure.lower
        values = np.empty(lower.nnz)
        # A front's inverse is kept only until its last child has read it.
        children_left = np.bincount([front.parent + 1 for front in fronts], minlength=len(fronts) + 1)[1:]
        kept: dict[int, np.ndarray] = {}
        for number in reversed(range(len(fronts))):
            if number % FRONTS_BETWEEN_CHECKS == 0:
                self._check()
            front = fronts[number]
            l11_inverse, l21 = self._blocks_of(number)
            pivots = front.end - front.start
            size = pivots + len(front.boundary)
            inverse = np.empty((size, size))
            inverse[:pivots, :pivots] = product(l11_inverse.T, l11_inverse)
            if front.parent >= 0:
                z22 = kept[front.parent].take(front.in_parent, axis=0).take(front.in_parent, axis=1)
                children_left[front.parent] -= 1
                if not children_left[front.parent]:
                    del kept[front.parent]
                multipliers = product(l21, l11_inverse)
                z21 = -product(z22, multipliers)
                inverse[pivots:, :pivots] = z21
                inverse[:pivots, :pivots] -= product(multipliers.T, z21)
                if children_left[number]:  # the front's own entries all lie in the pivots' columns
                    inverse[pivots:, pivots:] = z22
                    inverse[:pivots, pivots:] = z21.T
            values[lower.indptr[front.start] : lower.indptr[front.end]] = inverse.take(front.entries)
            if children_left[number]:
                kept[number] = inverse
        return values


class DiagonalFactor:
    """What a `Factor` does, for a positive diagonal matrix N. That needs no fronts."""

    def __init__(self, diagonal: np.ndarray) -> None:
        self._inverse = 1 / diagonal
        self.dependent = np.empty(0, dtype=int)

    def solve(self, right_side: np.ndarray) -> np.ndarray:
        return right_side * (self._inverse if right_side.ndim == 1 else self._inverse[:, None])

    def half_solve(self, right_sides: sparse.coo_matrix) -> np.ndarray:
        loaded, row = np.unique(right_sides.row, return_inverse=True)
        work = np.zeros((len(loaded), right_sides.shape[1]))
        work[row, right_sides.col] = right_sides.data * np.sqrt(self._inverse[right_sides.row])
        return work

    def inverse_entries(self) -> Callable[[np.ndarray, np.ndarray], np.ndarray]:
        return self._entries

    def _entries(self, first: np.ndarray, second: np.ndarray) -> np.ndarray:
        return np.where(first == second, self._inverse[first], 0.0)


def _extend_add(frontal: np.ndarray, places: np.ndarray, update: np.ndarray) -> None:
    """Adds the lower triangle of `update` at the ascending `places` of both rows and columns.

    It goes by bands of rows, and spreads the columns first, since numpy is slow to index both at once.
    """
    for start in range(0, len(places), BAND_ROWS):
        rows = places[start : start + BAND_ROWS]
        end = start + len(rows)
        band = np.zeros((len(rows), rows[-1] + 1))
        band[:, places[:end]] = update[start:end, :end]
        frontal[rows, : band.shape[1]] += band


def _entries_at(structure: Structure, values: np.ndarray, first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return values.take(structure.places(first, second))


def _equilibrated(structure: Structure, matrix: sparse.spmatrix, held: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Dᵢᵢ = 1/√Nᵢᵢ in elimination order, and the entries of D N D lined up with `structure.lower`.

    A held unknown has Dᵢᵢ = 0, and the row and column of the identity matrix.
    """
    lower = structure.lower
    values = structure.values(matrix)
    diagonal = values[lower.indptr[:-1]]
    scale = 1 / np.sqrt(np.where(diagonal > 0, diagonal, 1.0))
    scale[structure.rank[held]] = 0
    values *= scale.take(lower.indices)
    values *= np.repeat(scale, np.diff(lower.indptr))
    values[lower.indptr[structure.rank[held]]] = 1
    return scale, values


def _triangular_inverse_root(block: np.ndarray, tolerance: float) -> np.ndarray | None:
    """R with RᵀR the block's inverse, from its lower triangle. None if that needs pivoting."""
    root, failed = lapack.dpotrf(block, lower=1, clean=1)
    if not failed and root.diagonal().min() ** 2 > max(tolerance, SAFE_PIVOT):
        return lapack.dtrtri(root, lower=1, overwrite_c=1)[0]
    return None


def _pivoted_inverse_root(block: np.ndarray, tolerance: float) -> tuple[np.ndarray, list[int]]:
    """The same by Cholesky's method with diagonal pivoting: the largest pivot first, until none exceeds `tolerance`.

    Dependent columns are listed and stay zero.
    """
    size = len(block)
    block = np.tril(block) + np.tril(block, -1).T
    pivots = block.diagonal().copy()
    root = np.zeros((size, size))
    chosen: list[int] = []
    while len(chosen) < size and pivots.max() > tolerance:
        best = int(pivots.argmax())
        rank = len(chosen)
        root[:, rank] = (block[:, best] - root[:, :rank] @ root[best, :rank]) / np.sqrt(pivots[best])
        root[best, rank] = np.sqrt(pivots[best])
        pivots -= root[:, rank] ** 2
        pivots[best] = -np.inf
        chosen.append(best)
    inverse_root = np.zeros((size, size))
    if chosen:
        inverse_root[: len(chosen), chosen] = lapack.dtrtri(np.tril(root[chosen, : len(chosen)]), lower=1)[0]
    return inverse_root, sorted(set(range(size)) - set(chosen))
