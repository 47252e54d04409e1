"""The datum of a rank-deficient problem: solve with a few unknowns held, then S-transform."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.linalg import qr


@dataclass(frozen=True, eq=False)
class Datum:
    """Baarda's S-transformation S = I − G Cᵀ, which takes any solution to the one with Cᵀx = 0, for a defect d."""

    motions: np.ndarray  # G, u × d: the motions of the unknowns that the observations cannot see, A G = 0
    conditions: np.ndarray  # C, u × d, with CᵀG = I; zero outside the datum unknowns
    offset: np.ndarray  # x, u: the current unknowns less those that the corrections are measured from

    @classmethod
    def over(cls, motions: np.ndarray, datum_unknowns: np.ndarray, offset: np.ndarray) -> Datum:
        """The datum that minimises the squared corrections to the unknowns marked in `datum_unknowns`.

        These are partial inner constraints: C = E G (Gᵀ E G)⁻¹, with the marks on the diagonal of E.
        """
        selected = motions * datum_unknowns[:, None]
        return cls(motions, selected @ np.linalg.inv(motions.T @ selected), offset)

    def transform(self, steps: np.ndarray) -> np.ndarray:
        """S times a vector (u,) or columns (u, k)."""
        return steps - self.motions @ (self.conditions.T @ steps)

    def transform_transposed(self, functions: np.ndarray) -> np.ndarray:
        """Sᵀ times a vector (u,) or columns (u, k)."""
        return functions - self.conditions @ (self.motions.T @ functions)

    def correction(self) -> np.ndarray:
        """S x − x = −G Cᵀx: the motion that brings the current unknowns back into this datum."""
        return -self.motions @ (self.conditions.T @ self.offset)


def best_to_hold(motions: np.ndarray) -> np.ndarray:
    """Minimal constraints: the d unknowns that stop the motions G (u × d) most firmly.

    They are the first pivots of a QR decomposition of Gᵀ with column pivoting.
    """
    defect = motions.shape[1]
    if not defect:
        return np.empty(0, dtype=int)
    _, pivots = qr(motions.T, mode="r", pivoting=True)
    return pivots[:defect].astype(int)
