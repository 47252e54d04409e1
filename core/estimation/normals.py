"""Factored normal equations, under any rows that must hold exactly."""

from __future__ import annotations

from typing import Callable

import numpy as np
from scipy import sparse
from scipy.linalg import lapack

from .cholesky import Factor, Structure, ones_like
from .weights import Weights

SINGULAR_PIVOT = 1e-15
DEPENDENT_PIVOT = 1e-10


class NoSolution(Exception):
    """The normal equations are singular in `unknown`, or that unknown is still moving after the last iteration."""

    def __init__(self, unknown: int, singular: bool) -> None:
        super().__init__(f"unknown {unknown} " + ("is not determined" if singular else "does not converge"))
        self.unknown, self.singular = unknown, singular


def normal_pattern(jacobian: sparse.csr_matrix, weights: Weights) -> sparse.csr_matrix:
    design = ones_like(jacobian)
    return (design.T @ (design if weights.is_diagonal else ones_like(weights.matrix) @ design)).tocsr()


class Normals:
    """An exact row enters the matrix with an ordinary weight, which keeps it regular and well conditioned.

    One dense correction then makes the row hold exactly, and takes its weight's effect out again.
    """

    def __init__(
        self, structure: Structure, jacobian: sparse.csr_matrix, weights: Weights, held: np.ndarray,
        check: Callable[[], None] = lambda: None,
    ) -> None:  # fmt: skip
        self.jacobian, self.weights, self.weighted = jacobian, weights, weights.matrix @ jacobian
        self.factor = Factor(structure, jacobian.T @ self.weighted, held, SINGULAR_PIVOT, check)
        if len(self.factor.dependent):
            raise NoSolution(int(self.factor.dependent[0]), singular=True)
        # The covariance is the factor's inverse less `correction` times its transpose.
        self.correction = np.zeros((jacobian.shape[1], 0))
        self.binding = weights.exact  # those that do not follow from the others
        if len(weights.exact):
            rows = sparse.diags(1 / weights.sigma[weights.exact]) @ jacobian[weights.exact]
            solved = self.factor.solve(rows.T.toarray())
            products = rows @ solved
            size = np.sqrt(np.where(products.diagonal() > 0, products.diagonal(), 1.0))
            root, order, rank, _ = lapack.dpstrf(products / np.outer(size, size), tol=DEPENDENT_PIVOT, lower=1)
            kept = order[:rank] - 1
            inverse_root = np.linalg.inv(np.tril(root[:rank, :rank])) / size[kept]
            self.correction, self.binding = solved[:, kept] @ inverse_root.T, weights.exact[kept]
            self._enforcement = inverse_root / weights.sigma[self.binding]

    def solve(self, right_side: np.ndarray) -> np.ndarray:
        """The covariance under the held unknowns, times a vector or columns."""
        solution = self.factor.solve(right_side)
        return solution - self.correction @ (self.correction.T @ right_side) if len(self.binding) else solution

    def step(self, misclosure: np.ndarray) -> np.ndarray:
        step = self.solve(self.weighted.T @ misclosure)
        return step + self.correction @ (self._enforcement @ misclosure[self.binding]) if len(self.binding) else step
