"""Lays each epoch on the reference stations that it saw, with its full covariance.

The model of an epoch is y = x + G θ + U u + e, with θ free, u ~ N(0, I) and e ~ N(0, D). Its weighted fit over the
references, whose x is known, equals an adjustment of the epoch's observations with those references held. With
A = [G, U], W = D⁻¹ and N = Aᵀ W A + diag(0, I), the estimate is p = N⁻¹ Aᵀ W (y − x). All epochs are fitted at once.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..deformation.significance import pseudo_inverses
from .history import History

# An instrument's station has no variance but that in U. It gets this fraction of that, so that it has a weight.
LEAST_OWN_VARIANCE = 1e-4
# Square metres: a coordinate that an epoch holds fixed.
LEAST_VARIANCE = 1e-16
# Per square metre. This weight keeps N regular where an epoch lacks what a motion moves, and changes nothing else.
RIDGE = 1e-4
# A redundancy number below this is the rounding of a zero: the datum rests on that coordinate alone.
LEAST_REDUNDANCY = 1e-7
REGULAR_DETERMINANT = 1e-3  # of a block of redundancy numbers, none of which can then be smaller
# Motions are of about unit size. A smaller eigenvalue of Gᵀ G belongs to one that the stations do not fix.
UNFIXED_MOTION = 1e-10
NUMBERS_AT_ONCE = 100_000  # of A, which then stays in the processor's cache


@dataclass(frozen=True, eq=False)
class Aligned:
    """In the datum of the references. A reference is itself in that of the others, and so shows its whole movement."""

    offsets: np.ndarray  # (epochs, tracks, 3), metres; NaN at gaps
    covariances: np.ndarray  # (epochs, tracks, 3, 3)


def design(history: History, tracks: np.ndarray, is_scaled: np.ndarray, epochs: slice = slice(None)) -> np.ndarray:
    """A = [G, scale, U], of shape (epochs, tracks, 3, parameters). The scale moves only the epochs that estimate it."""
    factors = history.factors[epochs].take(tracks, axis=1)
    motions = np.broadcast_to(history.datum.motions[tracks], (*factors.shape[:3], history.datum.defect))
    scaling = is_scaled[epochs, None, None] * (history.scaling[tracks] / _size(history))
    return np.concatenate([motions, scaling[..., None], factors], axis=3)


def _size(history: History) -> float:
    """The metres by which a scale error of 1 moves a typical station."""
    return float(np.sqrt((history.scaling**2).sum(axis=1).mean())) or 1.0


def transposed(matrices: np.ndarray) -> np.ndarray:
    return np.swapaxes(matrices, -1, -2)


def _lower_inverses(lower: np.ndarray) -> np.ndarray:
    """Of triangular matrices, by forward substitution on all at once. numpy would factor each of them again."""
    inverse = np.zeros_like(lower)
    for row in range(lower.shape[-1]):
        inverse[..., row, row] = 1.0
        for earlier in range(row):
            inverse[..., row, :] -= lower[..., row, earlier, None] * inverse[..., earlier, :]
        inverse[..., row, :] /= lower[..., row, row, None]
    return inverse


def _inverse_redundancies(blocks: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """R⁺ and the rank of symmetric 3 × 3 blocks whose eigenvalues lie between 0 and 1.

    Most are plainly regular. Cramer's rule inverts those all at once, and only the others need their eigenvalues.
    """
    adjugates = np.cross(blocks[..., [1, 2, 0], :], blocks[..., [2, 0, 1], :])
    determinants = np.einsum("...i,...i->...", blocks[..., 0, :], adjugates[..., 0, :])
    is_doubtful = determinants < REGULAR_DETERMINANT
    inverses = adjugates / np.where(is_doubtful, 1.0, determinants)[..., None, None]
    ranks = np.full(determinants.shape, 3)
    inverses[is_doubtful], ranks[is_doubtful] = pseudo_inverses(blocks[is_doubtful], LEAST_REDUNDANCY)
    return inverses, ranks


class Fit:
    """Of every epoch onto those of the `tracks` that are `active` (epochs, tracks) in it."""

    def __init__(self, history: History, tracks: np.ndarray, active: np.ndarray, is_scaled: np.ndarray) -> None:
        self._history = history
        self.tracks = tracks
        self.is_scaled = is_scaled
        self.offsets = history.offsets.take(tracks, axis=1)
        self.used = np.isfinite(self.offsets) & active[:, :, None]
        self._design = design(history, tracks, is_scaled)
        factors = history.factors.take(tracks, axis=1)
        self._blocks = history.blocks.take(tracks, axis=1)
        self.variances = np.einsum("tnii->tni", self._blocks) + (factors**2).sum(axis=3)

        least = LEAST_OWN_VARIANCE * self.variances.mean(axis=2)[..., None, None] + LEAST_VARIANCE
        is_hub = np.einsum("tnii->tn", self._blocks)[..., None, None] < least
        both_used = self.used[..., :, None] & self.used[..., None, :]
        own = self._blocks + (is_hub * least + LEAST_VARIANCE) * np.eye(3)
        # D = L Lᵀ. A coordinate that takes no part gets a unit variance, and rows of zeros.
        self._roots = np.linalg.cholesky(np.where(both_used, own, np.eye(3)))
        self._whitening = _lower_inverses(self._roots) * both_used
        self._whitened = self._whitening @ self._design
        rows = self._whitened.reshape(len(active), -1, self._design.shape[3])
        self._free = history.datum.defect + 1
        self._prior = np.where(np.arange(rows.shape[2]) < self._free, RIDGE, 1.0)
        self.cofactors = np.linalg.inv(transposed(rows) @ rows + np.diag(self._prior))

    @cached_property
    def fixed_motions(self) -> np.ndarray:
        """Per epoch, how many of the datum's motions its references fix."""
        return _rank(self.used, self._history.datum.motions[self.tracks])

    @cached_property
    def is_defined(self) -> np.ndarray:
        """Per epoch, whether its references fix every motion that moves any of its stations."""
        history = self._history
        motions = history.datum.motions
        fixed = self.fixed_motions
        short = np.flatnonzero(fixed < history.datum.defect)
        is_defined = np.ones(len(fixed), dtype=bool)
        is_defined[short] = fixed[short] == _rank(np.isfinite(history.offsets[short]), motions)
        return is_defined

    def parameters(self, zero: np.ndarray) -> np.ndarray:
        """p (epochs, parameters), for references that stand at `zero` (tracks, 3)."""
        right_side = np.einsum("tnip,tni->tp", self._whitened, self._whitened_misclosures(zero))
        return np.einsum("tpq,tq->tp", self.cofactors, right_side)

    def _whitened_misclosures(self, zero: np.ndarray) -> np.ndarray:
        return np.einsum("tnij,tnj->tni", self._whitening, np.where(self.used, self.offsets - zero, 0.0))

    def misfits(self, zero: np.ndarray) -> np.ndarray:
        """y − x − G θ (epochs, tracks, 3), with the scale among the motions."""
        free = self.parameters(zero)[:, : self._free]
        return self.offsets - zero - np.einsum("tnip,tp->tni", self._design[..., : self._free], free)

    def motion(self, zero: np.ndarray, tracks: np.ndarray) -> np.ndarray:
        """G θ (epochs, tracks, 3) at any tracks, with the scale among the motions."""
        matrix = design(self._history, tracks, self.is_scaled)[..., : self._free]
        return np.einsum("tnip,tp->tni", matrix, self.parameters(zero)[:, : self._free])

    def scales(self, zero: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Each epoch's scale error and its σ, without a unit. NaN where it is not estimated."""
        column = self._free - 1
        size = np.where(self.is_scaled, _size(self._history), np.nan)
        return self.parameters(zero)[:, column] / size, np.sqrt(self.cofactors[:, column, column]) / size

    @cached_property
    def _redundancy_inverses(self) -> tuple[np.ndarray, np.ndarray]:
        """R⁺ and its rank for each reference, where R = I − L⁻¹ A N⁻¹ Aᵀ L⁻ᵀ is its block of redundancy."""
        hat = self._whitened @ self.cofactors[:, None] @ transposed(self._whitened)
        return _inverse_redundancies(self.used[..., None] * np.eye(3) - hat)

    def _residuals(self, zero: np.ndarray) -> np.ndarray:
        """r = L⁻¹ (y − x − A p)."""
        return self._whitened_misclosures(zero) - np.einsum("tnip,tp->tni", self._whitened, self.parameters(zero))

    def tests(self, zero: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """rᵀ R⁺ r of each active reference against the others in each epoch, and its degrees of freedom."""
        inverses, rank = self._redundancy_inverses
        residuals = self._residuals(zero)
        return np.einsum("tni,tnij,tnj->tn", residuals, inverses, residuals), rank

    def square_sums(self, zero: np.ndarray) -> np.ndarray:
        """Per epoch, rᵀ r + uᵀ u: the misfit of its references, which is dᵀ Q⁺ d."""
        return (self._residuals(zero) ** 2).sum(axis=(1, 2)) + (self.parameters(zero)[:, self._free :] ** 2).sum(axis=1)

    def aligned(self, zero: np.ndarray, tracks: np.ndarray) -> Aligned:
        """y − A p with covariance D + A N⁻¹ Aᵀ; for an active reference x + L R⁺ r with covariance L R⁺ Lᵀ.

        `tracks` are sorted, and hold those of the fit.
        """
        history = self._history
        parameters = self.parameters(zero)
        offsets = history.offsets.take(tracks, axis=1)
        covariances = history.blocks.take(tracks, axis=1)
        step = max(1, NUMBERS_AT_ONCE // (3 * len(tracks) * parameters.shape[1]))
        for start in range(0, len(offsets), step):
            epochs = slice(start, start + step)
            matrix = design(history, tracks, self.is_scaled, epochs)
            rows = matrix.reshape(len(matrix), -1, matrix.shape[3])
            offsets[epochs] -= (rows @ parameters[epochs, :, None]).reshape(matrix.shape[:3])
            covariances[epochs] += (rows @ self.cofactors[epochs]).reshape(matrix.shape) @ transposed(matrix)
        gain = self._roots @ self._redundancy_inverses[0]
        epoch, reference = np.nonzero(self.used.any(axis=2))
        column = np.searchsorted(tracks, self.tracks)[reference]
        against_others = zero + np.einsum("tnij,tnj->tni", gain, self._residuals(zero))
        offsets[epoch, column] = np.where(self.used, against_others, np.nan)[epoch, reference]
        covariances[epoch, column] = (gain @ transposed(self._roots))[epoch, reference]
        offsets[~self.is_defined] = np.nan
        return Aligned(offsets, covariances)


def _rank(used: np.ndarray, motions: np.ndarray) -> np.ndarray:
    """Per epoch, that of the rows of G (tracks, 3, defect) which `used` (epochs, tracks, 3) marks."""
    count = motions.shape[2]
    if not count:
        return np.zeros(len(used), dtype=int)
    products = (motions[..., :, None] * motions[..., None, :]).reshape(-1, count * count)
    normal = used.reshape(len(used), len(products)).astype(float) @ products
    return (np.linalg.eigvalsh(normal.reshape(-1, count, count)) > UNFIXED_MOTION).sum(axis=1)


def as_given(history: History) -> Aligned:
    """For epochs that keep their own datum."""
    return Aligned(history.offsets.copy(), history.blocks + history.factors @ transposed(history.factors))
