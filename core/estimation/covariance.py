"""The covariance of an estimate, entry by entry: the whole matrix is never formed."""

from __future__ import annotations

import copy

import numpy as np
from scipy import sparse

from .cholesky import entry_keys, ones_like
from .datum import Datum
from .matrices import pair_keys
from .normals import Normals

LOOKUPS_AT_ONCE = 1 << 19
LONG_ROW = 500


class Covariance:
    """The a priori covariance of the unknowns, in the given datum."""

    def __init__(self, normals: Normals, datum: Datum | None = None) -> None:
        self.normals, self._selected = normals, normals.factor.selected_inverse()
        has_hubs = np.diff(self._selected.indptr).max(initial=0) > LONG_ROW
        self._keys = entry_keys(self._selected) if has_hubs else None
        self._set_datum(datum)

    def with_datum(self, datum: Datum) -> Covariance:
        """Costs a solve per datum parameter, and no new inverse."""
        other = copy.copy(self)
        other._set_datum(datum)
        return other

    def _set_datum(self, datum: Datum | None) -> None:
        self._datum, normals = datum, self.normals
        if datum is not None:
            # S Q Sᵀ = Q - G Uᵀ - U Gᵀ with U = Q C - G Cᵀ Q C / 2, for motions G and conditions C.
            self._solved = normals.solve(datum.conditions)
            self._datum_term = self._solved - datum.motions @ (datum.conditions.T @ self._solved) / 2

    def entries(self, first: np.ndarray, second: np.ndarray) -> np.ndarray:
        """Covariances between pairs of unknowns that share an observation. Unknown -1 is a constant."""
        values = np.zeros(len(first))
        both = (first >= 0) & (second >= 0)
        first, second = first[both], second[both]
        found = self._lookup(first, second)
        for column in self.normals.correction.T:
            found -= column[first] * column[second]
        if self._datum is not None:
            for motion, term in zip(self._datum.motions.T, self._datum_term.T):
                found -= motion[first] * term[second] + term[first] * motion[second]
        values[both] = found
        return values

    def blocks(self, unknowns: np.ndarray) -> np.ndarray:
        """For each row of `unknowns`, the covariance matrix among them."""
        count, size = unknowns.shape
        blocks = np.zeros((count, size, size))
        for first, second in zip(*np.triu_indices(size)):
            blocks[:, first, second] = blocks[:, second, first] = self.entries(unknowns[:, first], unknowns[:, second])
        return blocks

    def times(self, functions: np.ndarray) -> np.ndarray:
        """The covariance matrix times a vector or a few columns, at one solve each."""
        if self._datum is None:
            return self.normals.solve(functions)
        return self._datum.transform(self.normals.solve(self._datum.transform_transposed(functions)))

    def gains(self) -> tuple[sparse.csr_matrix, np.ndarray, np.ndarray]:
        """How a unit error in each observation (rows) moves its own unknowns, which are those of its correlated block.

        With it come the diagonals of A Q Aᵀ P and of P A Q Aᵀ P, which no datum affects.
        """
        jacobian, weights = self.normals.jacobian, self.normals.weights
        pattern = jacobian if weights.is_diagonal else ones_like(weights.matrix) @ ones_like(jacobian)
        if not weights.is_diagonal:
            pattern.sort_indices()
        rows, columns = np.repeat(np.arange(pattern.shape[0]), np.diff(pattern.indptr)), pattern.indices
        if weights.is_diagonal or not pattern.nnz:
            plain = jacobian.data
            weighted = plain * weights.matrix.diagonal()[rows]
        else:
            plain, weighted = (np.asarray(each[rows, columns]).ravel() for each in (jacobian, self.normals.weighted))
        gains = self._by_block(pattern, weights.matrix, weighted)
        for column in self.normals.correction.T:
            gains -= (self.normals.weighted @ column)[rows] * column[columns]
        share, absorbed = (np.bincount(rows, gains * each, pattern.shape[0]) for each in (plain, weighted))
        if self._datum is not None:
            for motion, solved in zip(self._datum.motions.T, self._solved.T):
                gains -= (self.normals.weighted @ solved)[rows] * motion[columns]
        return sparse.csr_matrix((gains, columns, pattern.indptr), pattern.shape), share, absorbed

    def _by_block(self, pattern: sparse.csr_matrix, weight: sparse.csr_matrix, weighted: np.ndarray) -> np.ndarray:
        """The rows of one block have the same unknowns, so its part of the inverse is looked up once."""
        products = np.zeros(len(weighted))
        leaders = np.flatnonzero(weight.indices[weight.indptr[:-1]] == np.arange(weight.shape[0]))
        widths = np.diff(pattern.indptr)[leaders]
        shapes = pair_keys(np.diff(weight.indptr)[leaders], widths, widths.max(initial=0) + 1)
        for shape in np.unique(shapes[widths > 0]):
            height, width = divmod(int(shape), int(widths.max()) + 1)
            alike, (first, second) = leaders[shapes == shape], np.triu_indices(width)
            for chunk in np.array_split(alike, min(len(alike), 1 + len(alike) * len(first) // LOOKUPS_AT_ONCE)):
                members = weight.indices[weight.indptr[chunk, None] + np.arange(height)]
                places = pattern.indptr[members, None] + np.arange(width)
                unknowns, blocks = pattern.indices[places[:, 0]], np.empty((len(chunk), width, width))
                found = self._lookup(unknowns[:, first].ravel(), unknowns[:, second].ravel()).reshape(len(chunk), -1)
                blocks[:, first, second] = blocks[:, second, first] = found
                products[places] = (
                    np.einsum("nhi,nij->nhj", weighted[places], blocks) if height == 1 else weighted[places] @ blocks
                )
        return products

    def _lookup(self, first: np.ndarray, second: np.ndarray) -> np.ndarray:
        if not len(first):
            return np.zeros(0)
        if self._keys is not None:
            # scipy may scan a whole row for each entry, and the row of a hub is as long as the network.
            wanted = pair_keys(first, second, self._selected.shape[0])
            places = np.searchsorted(self._keys, wanted).clip(max=len(self._keys) - 1)
            values = self._selected.data[places] * (self._keys[places] == wanted)
        else:
            values = np.asarray(self._selected[first, second]).ravel()
        if not values.all():
            raise LookupError("a covariance outside the pattern of the normal matrix needs `times`")
        return values
