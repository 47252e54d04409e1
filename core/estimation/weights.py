"""Block-diagonal covariance matrices and their inverses."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from .matrices import csr_from_entries, with_values

# A correlation matrix with an eigenvalue below this has no usable inverse.
SMALLEST_EIGENVALUE = 1e-12
# A correlated block is inverted as a dense matrix, whose memory grows with the square of its rows.
LARGEST_BLOCK = 3000


@dataclass(frozen=True, eq=False)
class Weights:
    """The inverse covariance of the observations. Its stored pattern holds each correlated block in full."""

    sigma: np.ndarray  # n, in each observation's unit
    matrix: sparse.csr_matrix  # P, n × n
    exact: np.ndarray = field(default_factory=lambda: np.empty(0, dtype=int))  # rows whose residual must be zero

    @classmethod
    def of(cls, sigma: np.ndarray, correlation: sparse.csr_matrix | None = None) -> Weights:
        """Pᵢⱼ = (R⁻¹)ᵢⱼ/(σᵢ σⱼ), where `correlation` (n × n) is the correlation matrix R without its diagonal."""
        count = len(sigma)
        shape = (count, count)
        if correlation is None or not correlation.nnz:
            starts = np.arange(count + 1, dtype=np.int32)  # of the rows, and their columns too
            return cls(sigma, sparse.csr_matrix((sigma**-2.0, starts[:-1], starts), shape))
        pieces = [
            (rows.ravel(), columns.ravel(), np.linalg.inv(blocks).ravel())
            for rows, columns, blocks in _blocks(correlation)
        ]
        rows, columns, inverse = (np.concatenate(piece) for piece in zip(*pieces))
        return cls(sigma, csr_from_entries(inverse / (sigma[rows] * sigma[columns]), rows, columns, shape))

    def scaled(self, variance_factors: np.ndarray) -> Weights:
        """Pᵢⱼ/√(kᵢ kⱼ): each row's variance multiplied by its factor kᵢ, and the correlations kept."""
        matrix = self.matrix
        root = np.sqrt(variance_factors)
        values = matrix.data / (np.repeat(root, np.diff(matrix.indptr)) * root[matrix.indices])
        scaled = sparse.csr_matrix((values, matrix.indices, matrix.indptr), matrix.shape)
        return replace(self, sigma=self.sigma * root, matrix=scaled)

    @property
    def is_diagonal(self) -> bool:
        return bool(self.matrix.nnz == len(self.sigma))

    @property
    def diagonal(self) -> np.ndarray:
        """Pᵢᵢ. It may be the matrix's own data, so it must not be changed."""
        return self.matrix.data if self.is_diagonal else self.matrix.diagonal()

    def times(self, jacobian: sparse.csr_matrix) -> sparse.csr_matrix:
        """P A."""
        if not self.is_diagonal:
            return self.matrix @ jacobian
        return with_values(jacobian, jacobian.data * np.repeat(self.matrix.data, np.diff(jacobian.indptr)))

    def square_sum(self, residual: np.ndarray) -> float:
        """Ω = vᵀPv, without unit."""
        return float(residual @ (self.matrix @ residual))


def correlated_noise(weights: Weights, random: np.random.Generator) -> np.ndarray:
    """n standard normal numbers, correlated as the observations are: L z, for independent z and L Lᵀ = R."""
    noise = random.normal(size=len(weights.sigma))
    if weights.is_diagonal:
        return noise
    scale = sparse.diags(weights.sigma)
    inverse_correlation = (scale @ weights.matrix @ scale).tocsr()
    for rows, _, blocks in _blocks(inverse_correlation):
        # `_blocks` adds a unit diagonal, which this matrix does not lack.
        correlations = np.linalg.inv(blocks - np.eye(blocks.shape[1]))
        members = rows[:, :, 0]
        noise[members] = np.einsum("nij,nj->ni", np.linalg.cholesky(correlations), noise[members])
    return noise


def oversized_rows(correlation: sparse.csr_matrix) -> np.ndarray:
    """The first row of each correlated block beyond `LARGEST_BLOCK`."""
    _, block_of_row = connected_components(correlation, directed=False)
    _, first_rows, sizes = np.unique(block_of_row, return_index=True, return_counts=True)
    return first_rows[sizes > LARGEST_BLOCK]


def indefinite_rows(correlation: sparse.csr_matrix) -> np.ndarray:
    """The first row of each correlated block that is not positive definite."""
    found = [np.empty(0, dtype=int)]
    if correlation.nnz:
        for rows, _, blocks in _blocks(correlation):
            least_eigenvalues = np.linalg.eigvalsh(blocks)[:, 0]
            found.append(rows[least_eigenvalues < SMALLEST_EIGENVALUE, 0, 0])
    return np.concatenate(found)


def _blocks(correlation: sparse.csr_matrix) -> Iterator[tuple[np.ndarray, np.ndarray, np.ndarray]]:
    """For each block size k: the row and the column of every entry, and the blocks with a unit diagonal added.

    All three have shape (blocks, k, k).
    """
    _, block_of_row = connected_components(correlation, directed=False)
    size_of_row = np.bincount(block_of_row)[block_of_row]
    order = np.argsort(block_of_row, kind="stable")
    for size in np.unique(size_of_row):
        members = order[size_of_row[order] == size].reshape(-1, size)
        rows = np.repeat(members[:, :, None], size, axis=2)
        columns = rows.transpose(0, 2, 1)
        values = np.asarray(correlation[rows.ravel(), columns.ravel()]).reshape(rows.shape)
        yield rows, columns, values + np.eye(size)
