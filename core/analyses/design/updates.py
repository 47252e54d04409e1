"""Recursive updates (Porrill, Pollard and Mayhew 1987, section 6): a row joins or leaves, with no refactoring."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...estimation.covariance import Covariance
from ...estimation.normals import Normals
from ...quality.precision import deviation
from ...solving.solution import Solution
from .criteria import Criteria


class _Tracker:
    """Keeps Q aᵀ for the rows on offer, and the diagonals of A Q Aᵀ P and P A Q Aᵀ P for all rows."""

    def __init__(
        self,
        normals: Normals,
        shares: tuple[np.ndarray, np.ndarray],
        new: sparse.csr_matrix,
        sigma: np.ndarray,
        offered: np.ndarray,
    ) -> None:
        self.plain = sparse.vstack([normals.jacobian, new], format="csr")
        self.weighted = sparse.vstack([normals.weighted, sparse.diags(sigma**-2.0) @ new], format="csr")
        self._offered, self._variance = self.plain[offered], np.append(normals.weights.sigma, sigma)[offered] ** 2
        self.gains = normals.solve(self._offered.T.toarray())
        own = self.predicted[offered >= len(shares[0])] / sigma**2
        self.hat_diagonal, self.weighted_hat_diagonal = np.append(shares[0], own), np.append(shares[1], own / sigma**2)

    @property
    def predicted(self) -> np.ndarray:
        return np.asarray(self._offered.multiply(self.gains.T).sum(axis=1)).ravel()

    def divisors(self, sign: np.ndarray | float) -> np.ndarray:
        """A row that leaves is one that joins with a negative weight."""
        divisors = sign * self._variance + self.predicted
        return np.where(np.abs(divisors) > 1e-6 * self._variance, divisors, np.inf)

    def apply(self, place: int, sign: float) -> None:
        gain, divisor = self.gains[:, place].copy(), self.divisors(sign)[place]
        seen = self.weighted @ gain
        self.hat_diagonal -= (self.plain @ gain) * seen / divisor
        self.weighted_hat_diagonal -= seen**2 / divisor
        self.gains -= np.outer(gain / divisor, self._offered @ gain)


class Revision:
    """A solution's precision and reliability as rows come and go.

    Rows count through the solution's own and then the `new` ones. `spare` lists those of its own that may leave.
    """

    def __init__(self, solution: Solution, new: sparse.csr_matrix, sigma: np.ndarray, spare: np.ndarray) -> None:
        response, self._unknowns, self._datum = solution.response, solution.selection.unknowns, solution.estimate.datum
        count, nuisance = len(response.hat_diagonal), response.nuisance_normals
        self.offered = np.append(count + np.arange(len(sigma)), spare)
        self.active = np.arange(count + len(sigma)) < count
        self.active[solution.estimate.weights.exact] = False
        self._weight = np.append(response.weight_diagonal, sigma**-2.0)
        self._all = _Tracker(
            response.normals, (response.hat_diagonal, response.weighted_hat_diagonal), new, sigma, self.offered
        )
        self._nuisance = None
        if nuisance is not None:
            self._nuisance = _Tracker(
                nuisance,
                Covariance(nuisance).gains()[1:],
                new[:, np.flatnonzero(response.nuisance)],
                sigma,
                self.offered,
            )
        columns = self._unknowns.of_station
        self.plan, self.height = (
            solution.covariance.blocks(columns[:, :2]),
            solution.covariance.blocks(columns[:, 2:])[:, 0, 0],
        )

    @property
    def redundancy(self) -> np.ndarray:
        return 1 - self._all.hat_diagonal

    def _moves(self, gains: np.ndarray) -> np.ndarray:
        return self._unknowns.by_station(gains if self._datum is None else self._datum.transform(gains))

    def apply(self, place: int) -> None:
        """The offered row at this place joins, or leaves if it is in."""
        row = self.offered[place]
        sign = -1.0 if self.active[row] else 1.0
        move, divisor = self._moves(self._all.gains[:, place]), self._all.divisors(sign)[place]
        self.plan -= move[:, :2, None] * move[:, None, :2] / divisor
        self.height -= move[:, 2] ** 2 / divisor
        for tracker in filter(None, (self._all, self._nuisance)):
            tracker.apply(place, sign)
        self.active[row] = not self.active[row]

    def shortfalls(self, criteria: Criteria) -> tuple[np.ndarray, np.ndarray]:
        """Per row and per station, as things stand."""
        harmful = self._all.weighted_hat_diagonal - (self._nuisance.weighted_hat_diagonal if self._nuisance else 0)
        rows = (
            criteria.observation_shortfall(self.redundancy, self._weight - self._all.weighted_hat_diagonal, harmful)
            * self.active
        )
        return rows, criteria.station_shortfall(
            _major(self.plan[:, 0, 0], self.plan[:, 1, 1], self.plan[:, 0, 1]), deviation(self.height)
        )

    def outcomes(self, criteria: Criteria, places: np.ndarray) -> np.ndarray:
        """The total shortfall, if the offered row at each of these places alone joined or left."""
        rows, tracker = self.offered[places], self._all
        sign, relevant = np.where(self.active[self.offered], -1.0, 1.0), np.union1d(np.flatnonzero(self.active), rows)
        gains, divisors = tracker.gains[:, places], tracker.divisors(sign)[places]
        seen = tracker.weighted[relevant] @ gains
        share = tracker.hat_diagonal[relevant, None] - (tracker.plain[relevant] @ gains) * seen / divisors
        absorbed = harmful = tracker.weighted_hat_diagonal[relevant, None] - seen**2 / divisors
        if self._nuisance is not None:
            seen = self._nuisance.weighted[relevant] @ self._nuisance.gains[:, places]
            harmful = (
                absorbed
                - self._nuisance.weighted_hat_diagonal[relevant, None]
                + seen**2 / self._nuisance.divisors(sign)[places]
            )
        counts = self.active[relevant, None] != (relevant[:, None] == rows)
        total = (
            criteria.observation_shortfall(1 - share, self._weight[relevant, None] - absorbed, harmful) * counts
        ).sum(axis=0)
        east, north, up = self._moves(gains).transpose(1, 0, 2)
        plan = [
            self.plan[:, i, j, None] - one * other / divisors
            for i, j, one, other in ((0, 0, east, east), (1, 1, north, north), (0, 1, east, north))
        ]
        total += criteria.station_shortfall(_major(*plan), deviation(self.height[:, None] - up**2 / divisors)).sum(
            axis=0
        )
        # Without such a row, something could no longer be determined.
        return np.where(np.isfinite(divisors), total, np.inf)


def _major(east: np.ndarray, north: np.ndarray, mixed: np.ndarray) -> np.ndarray:
    return deviation((east + north) / 2 + np.hypot((east - north) / 2, mixed))
