"""The covariance of an estimate, entry by entry: the whole matrix is never formed."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from .cholesky import Factor
from .datum import Datum

LOOKUPS_AT_ONCE = 1 << 21


class Covariance:
    """The a priori covariance of the unknowns, in the given datum."""

    def __init__(self, factor: Factor, datum: Datum | None = None) -> None:
        self._factor, self._datum = factor, datum
        self._selected = factor.selected_inverse()
        if datum is not None:
            # S Q Sᵀ = Q - G Uᵀ - U Gᵀ with U = Q C - G Cᵀ Q C / 2, for motions G and conditions C.
            solved = factor.solve(datum.conditions)
            self._datum_term = solved - datum.motions @ (datum.conditions.T @ solved) / 2

    def entries(self, first: np.ndarray, second: np.ndarray) -> np.ndarray:
        """Covariances between pairs of unknowns that share an observation. Unknown -1 is a constant."""
        values = np.zeros(len(first))
        both = (first >= 0) & (second >= 0)
        first, second = first[both], second[both]
        found = self._lookup(first, second)
        if self._datum is not None:
            motions, term = self._datum.motions, self._datum_term
            found -= (motions[first] * term[second] + term[first] * motions[second]).sum(axis=1)
        values[both] = found
        return values

    def times(self, functions: np.ndarray) -> np.ndarray:
        """The covariance matrix times a vector or a few columns, at one solve each."""
        if self._datum is None:
            return self._factor.solve(functions)
        return self._datum.transform(self._factor.solve(self._datum.transform_transposed(functions)))

    def of_predictions(self, jacobian: sparse.csr_matrix, first: np.ndarray, second: np.ndarray) -> np.ndarray:
        """Covariances between pairs of adjusted observations of one correlated block. No datum affects them."""
        values = np.zeros(len(first))
        lengths = np.diff(jacobian.indptr)
        longest = lengths.max(initial=0) + 1
        shape = lengths[first] * longest + lengths[second]
        for code in np.unique(shape):
            across, down = divmod(int(code), int(longest))
            if not across * down:
                continue
            alike = np.flatnonzero(shape == code)
            for pairs in np.array_split(alike, 1 + len(alike) * across * down // LOOKUPS_AT_ONCE):
                left = jacobian.indptr[first[pairs], None] + np.arange(across)
                right = jacobian.indptr[second[pairs], None] + np.arange(down)
                rows = np.repeat(jacobian.indices[left], down, axis=1)
                columns = np.tile(jacobian.indices[right], (1, across))
                block = self._lookup(rows.ravel(), columns.ravel()).reshape(-1, across, down)
                values[pairs] = (np.einsum("nij,nj->ni", block, jacobian.data[right]) * jacobian.data[left]).sum(axis=1)
        return values

    def _lookup(self, first: np.ndarray, second: np.ndarray) -> np.ndarray:
        if not len(first):
            return np.zeros(0)
        values = np.asarray(self._selected[first, second]).ravel()
        if not values.all():
            raise LookupError("a covariance outside the pattern of the normal matrix needs `times`")
        return values
