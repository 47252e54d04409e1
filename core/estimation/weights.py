"""Block-diagonal covariance matrices and their inverses."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from .matrices import csr_from_entries

# A correlation matrix with an eigenvalue below this has no usable inverse.
SMALLEST_EIGENVALUE = 1e-12
# A correlated block is inverted as a dense matrix.
LARGEST_BLOCK = 3000


@dataclass(frozen=True, eq=False)
class Weights:
    """The inverse covariance of the observations. Its stored pattern holds each correlated block in full."""

    sigma: np.ndarray
    matrix: sparse.csr_matrix
    exact: np.ndarray = field(default_factory=lambda: np.empty(0, dtype=int))  # rows whose residual must be zero

    @classmethod
    def of(cls, sigma: np.ndarray, correlation: sparse.csr_matrix | None = None) -> Weights:
        """From standard deviations and the off-diagonal correlation coefficients."""
        count = len(sigma)
        if correlation is None or not correlation.nnz:
            return cls(sigma, sparse.csr_matrix((sigma**-2.0, np.arange(count), np.arange(count + 1)), (count, count)))
        pieces = [
            (first.ravel(), second.ravel(), np.linalg.inv(blocks).ravel())
            for first, second, blocks in _blocks(correlation)
        ]
        first, second, values = (np.concatenate(piece) for piece in zip(*pieces))
        return cls(sigma, csr_from_entries(values / (sigma[first] * sigma[second]), first, second, (count, count)))

    def scaled(self, variance_factors: np.ndarray) -> Weights:
        """With each row's variance multiplied, and the correlations kept."""
        matrix, root = self.matrix, np.sqrt(variance_factors)
        values = matrix.data / (np.repeat(root, np.diff(matrix.indptr)) * root[matrix.indices])
        return replace(
            self,
            sigma=self.sigma * root,
            matrix=sparse.csr_matrix((values, matrix.indices, matrix.indptr), matrix.shape),
        )

    @property
    def is_diagonal(self) -> bool:
        return bool(self.matrix.nnz == len(self.sigma))

    def square_sum(self, residual: np.ndarray) -> float:
        return float(residual @ (self.matrix @ residual))


def correlated_noise(weights: Weights, random: np.random.Generator) -> np.ndarray:
    """Standard normal numbers, correlated as the observations are."""
    noise = random.normal(size=len(weights.sigma))
    if not weights.is_diagonal:
        scale = sparse.diags(weights.sigma)
        # These blocks are inverse correlation matrices, which `_blocks` gives a diagonal of its own.
        for first, _, blocks in _blocks((scale @ weights.matrix @ scale).tocsr()):
            root, rows = np.linalg.cholesky(np.linalg.inv(blocks - np.eye(blocks.shape[1]))), first[:, :, 0]
            noise[rows] = np.einsum("nij,nj->ni", root, noise[rows])
    return noise


def oversized_rows(correlation: sparse.csr_matrix) -> np.ndarray:
    """The first row of each correlated block beyond `LARGEST_BLOCK`."""
    _, first, sizes = np.unique(
        connected_components(correlation, directed=False)[1], return_index=True, return_counts=True
    )
    return first[sizes > LARGEST_BLOCK]


def indefinite_rows(correlation: sparse.csr_matrix) -> np.ndarray:
    """The first row of each correlated block that is not positive definite."""
    found = [np.empty(0, dtype=int)]
    if correlation.nnz:
        for first, _, blocks in _blocks(correlation):
            found.append(first[np.linalg.eigvalsh(blocks)[:, 0] < SMALLEST_EIGENVALUE, 0, 0])
    return np.concatenate(found)


def _blocks(correlation: sparse.csr_matrix) -> Iterator[tuple[np.ndarray, np.ndarray, np.ndarray]]:
    """For each block size: the row and the column of every entry, and the stacked correlation matrices."""
    _, label = connected_components(correlation, directed=False)
    size_of_row = np.bincount(label)[label]
    order = np.argsort(label, kind="stable")
    for size in np.unique(size_of_row):
        members = order[size_of_row[order] == size].reshape(-1, size)
        first = np.repeat(members[:, :, None], size, axis=2)
        second = first.transpose(0, 2, 1)
        values = np.asarray(correlation[first.ravel(), second.ravel()]).reshape(first.shape)
        yield first, second, values + np.eye(size)
