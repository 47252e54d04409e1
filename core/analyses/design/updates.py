"""Recursive updates (Porrill, Pollard and Mayhew 1987, section 6): a row joins or leaves, with no refactoring."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...estimation.covariance import Covariance
from ...estimation.normals import Normals
from ...quality.precision import deviation
from ...solving.solution import Solution
from .criteria import Criteria

# For a row that leaves, |σ² - a Q aᵀ| / σ² is its redundancy number. Below this it is rounding: nothing checks the row.
LEAST_REDUNDANCY_TO_LEAVE = 1e-6


class _RecursiveCofactors:
    """What reliability needs of the cofactor matrix Q of the unknowns, kept up to date without forming Q.

    When a row a with variance σ² joins, Q becomes Q - k kᵀ / (σ² + a Q aᵀ), with k = Q aᵀ. `gains` holds k for each
    row on offer, shape (unknowns, offered). `diagonals` are those of A Q Aᵀ P and P A Q Aᵀ P for the rows of
    `normals`; they are extended to the `new` rows, which are uncorrelated and have the deviations `sigma`.
    """

    def __init__(
        self,
        normals: Normals,
        diagonals: tuple[np.ndarray, np.ndarray],
        new: sparse.csr_matrix,
        sigma: np.ndarray,
        offered: np.ndarray,
    ) -> None:
        self.jacobian = sparse.vstack([normals.jacobian, new], format="csr")
        self.weighted_jacobian = sparse.vstack([normals.weighted, sparse.diags(sigma**-2.0) @ new], format="csr")
        self._offered = self.jacobian[offered]
        self._variance = np.append(normals.weights.sigma, sigma)[offered] ** 2
        self.gains = normals.solve(self._offered.T.toarray())
        new_hat_diagonal = self.adjusted_variances[offered >= len(diagonals[0])] / sigma**2
        self.hat_diagonal = np.append(diagonals[0], new_hat_diagonal)
        self.weighted_hat_diagonal = np.append(diagonals[1], new_hat_diagonal / sigma**2)

    @property
    def adjusted_variances(self) -> np.ndarray:
        """a Q aᵀ for each row on offer, in metres or radians squared."""
        return np.asarray(self._offered.multiply(self.gains.T).sum(axis=1)).ravel()

    def innovation_variances(self, sign: np.ndarray | float) -> np.ndarray:
        """±σ² + a Q aᵀ for each row on offer: one that leaves (`sign` -1) is one that joins with a negative weight.

        Infinite for a row that cannot leave, which makes its update nil.
        """
        innovation_variances = sign * self._variance + self.adjusted_variances
        return np.where(
            np.abs(innovation_variances) > LEAST_REDUNDANCY_TO_LEAVE * self._variance, innovation_variances, np.inf
        )

    def apply(self, place: int, sign: float) -> None:
        """The rank-one update for the offered row at `place`, which joins (`sign` 1) or leaves (-1)."""
        gain = self.gains[:, place].copy()
        innovation_variance = self.innovation_variances(sign)[place]
        weighted_change = self.weighted_jacobian @ gain
        self.hat_diagonal -= (self.jacobian @ gain) * weighted_change / innovation_variance
        self.weighted_hat_diagonal -= weighted_change**2 / innovation_variance
        self.gains -= np.outer(gain / innovation_variance, self._offered @ gain)


class Revision:
    """A solution's precision and reliability as rows come and go.

    Rows count through the solution's own and then the `new` ones. `spare` lists those of its own that may leave.
    """

    def __init__(self, solution: Solution, new: sparse.csr_matrix, sigma: np.ndarray, spare: np.ndarray) -> None:
        response = solution.response
        self._unknowns = solution.selection.unknowns
        self._datum = solution.estimate.datum
        count = len(response.hat_diagonal)
        nuisance = response.nuisance_normals
        self.offered = np.append(count + np.arange(len(sigma)), spare)
        self.active = np.arange(count + len(sigma)) < count
        self.active[solution.estimate.weights.exact] = False
        self._weight = np.append(response.weight_diagonal, sigma**-2.0)
        self._all = _RecursiveCofactors(
            response.normals, (response.hat_diagonal, response.weighted_hat_diagonal), new, sigma, self.offered
        )
        self._nuisance = None
        if nuisance is not None:
            self._nuisance = _RecursiveCofactors(
                nuisance,
                Covariance(nuisance).gains()[1:],
                new[:, np.flatnonzero(response.nuisance)],
                sigma,
                self.offered,
            )
        columns = self._unknowns.of_station
        self.plan = solution.covariance.blocks(columns[:, :2])
        self.height = solution.covariance.blocks(columns[:, 2:])[:, 0, 0]

    @property
    def redundancy(self) -> np.ndarray:
        """The redundancy numbers rᵢ = 1 - (A Q Aᵀ P)ᵢᵢ. They mean something for `active` rows only."""
        return 1 - self._all.hat_diagonal

    def _station_shifts(self, gains: np.ndarray) -> np.ndarray:
        """Columns Q aᵀ in the solution's datum, by station: shape (stations, 3), or (stations, 3, columns)."""
        return self._unknowns.by_station(gains if self._datum is None else self._datum.transform(gains))

    def apply(self, place: int) -> None:
        """The offered row at this place joins, or leaves if it is in."""
        row = self.offered[place]
        sign = -1.0 if self.active[row] else 1.0
        shift = self._station_shifts(self._all.gains[:, place])
        innovation_variance = self._all.innovation_variances(sign)[place]
        self.plan -= shift[:, :2, None] * shift[:, None, :2] / innovation_variance
        self.height -= shift[:, 2] ** 2 / innovation_variance
        for cofactors in filter(None, (self._all, self._nuisance)):
            cofactors.apply(place, sign)
        self.active[row] = not self.active[row]

    def shortfalls(self, criteria: Criteria) -> tuple[np.ndarray, np.ndarray]:
        """Per row and per station, as things stand."""
        influence_weight = self._all.weighted_hat_diagonal
        if self._nuisance is not None:
            influence_weight = influence_weight - self._nuisance.weighted_hat_diagonal
        error_weight = self._weight - self._all.weighted_hat_diagonal
        by_row = criteria.observation_shortfall(self.redundancy, error_weight, influence_weight)
        major = _major_semi_axis(self.plan[:, 0, 0], self.plan[:, 1, 1], self.plan[:, 0, 1])
        return by_row * self.active, criteria.station_shortfall(major, deviation(self.height))

    def outcomes(self, criteria: Criteria, places: np.ndarray) -> np.ndarray:
        """The total shortfall, if the offered row at each of these places alone joined or left.

        It is the update of `apply`, for all places at once and without keeping it: each matrix below has a column per
        place, and a row per observation or station.
        """
        rows = self.offered[places]
        cofactors = self._all
        sign = np.where(self.active[self.offered], -1.0, 1.0)
        relevant = np.union1d(np.flatnonzero(self.active), rows)
        gains = cofactors.gains[:, places]
        innovation_variances = cofactors.innovation_variances(sign)[places]
        weighted_change = cofactors.weighted_jacobian[relevant] @ gains
        hat_diagonal = (
            cofactors.hat_diagonal[relevant, None]
            - (cofactors.jacobian[relevant] @ gains) * weighted_change / innovation_variances
        )
        weighted_hat_diagonal = (
            cofactors.weighted_hat_diagonal[relevant, None] - weighted_change**2 / innovation_variances
        )
        influence_weight = weighted_hat_diagonal
        if self._nuisance is not None:
            weighted_change = self._nuisance.weighted_jacobian[relevant] @ self._nuisance.gains[:, places]
            influence_weight = (
                weighted_hat_diagonal
                - self._nuisance.weighted_hat_diagonal[relevant, None]
                + weighted_change**2 / self._nuisance.innovation_variances(sign)[places]
            )
        in_use = self.active[relevant, None] != (relevant[:, None] == rows)
        error_weight = self._weight[relevant, None] - weighted_hat_diagonal
        by_row = criteria.observation_shortfall(1 - hat_diagonal, error_weight, influence_weight)

        east, north, up = self._station_shifts(gains).transpose(1, 0, 2)
        major = _major_semi_axis(
            self.plan[:, 0, 0, None] - east * east / innovation_variances,
            self.plan[:, 1, 1, None] - north * north / innovation_variances,
            self.plan[:, 0, 1, None] - east * north / innovation_variances,
        )
        sigma_height = deviation(self.height[:, None] - up**2 / innovation_variances)
        total = (by_row * in_use).sum(axis=0) + criteria.station_shortfall(major, sigma_height).sum(axis=0)
        # Without such a row, something could no longer be determined.
        return np.where(np.isfinite(innovation_variances), total, np.inf)


def _major_semi_axis(east: np.ndarray, north: np.ndarray, mixed: np.ndarray) -> np.ndarray:
    """a = √((σe² + σn²)/2 + √((σe² - σn²)²/4 + σen²)) in metres, from the variances and the covariance."""
    return deviation((east + north) / 2 + np.hypot((east - north) / 2, mixed))
