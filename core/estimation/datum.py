"""The datum of a rank-deficient problem: solve with a few unknowns held, then S-transform."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.linalg import qr


@dataclass(frozen=True, eq=False)
class Datum:
    """The S-transformation S = I - motions conditionsᵀ."""

    motions: np.ndarray  # one column per motion of the unknowns that the observations cannot see
    conditions: np.ndarray  # conditionsᵀ motions = I; zero outside the unknowns that carry the datum
    offset: np.ndarray  # the current unknowns less those that the corrections are measured from

    @classmethod
    def over(cls, motions: np.ndarray, carriers: np.ndarray, offset: np.ndarray) -> Datum:
        """The datum that minimises the squared corrections to the unknowns marked in `carriers`."""
        carried = motions * carriers[:, None]
        return cls(motions, carried @ np.linalg.inv(motions.T @ carried), offset)

    def transform(self, steps: np.ndarray) -> np.ndarray:
        return steps - self.motions @ (self.conditions.T @ steps)

    def transform_transposed(self, functions: np.ndarray) -> np.ndarray:
        return functions - self.conditions @ (self.motions.T @ functions)

    def correction(self) -> np.ndarray:
        """The motion that brings the current unknowns back into this datum."""
        return -self.motions @ (self.conditions.T @ self.offset)


def best_to_hold(motions: np.ndarray) -> np.ndarray:
    """As many rows of `motions` as it has columns, chosen to stop those motions most firmly."""
    if not motions.shape[1]:
        return np.empty(0, dtype=int)
    return qr(motions.T, mode="r", pivoting=True)[1][: motions.shape[1]].astype(int)
