"""The noise of a series, and regression under it.

A series, divided by its a priori σ, is taken to have white noise and a correlated one. Its spectrum is s² S(ω), with
S = 1 + b / (1 + 2 φ (1 − cos ω) / (1 − φ)²)ᵏ and φ = exp(−1 / τ). That is first-order autoregressive noise for k = 1,
and flicker noise for k = ½. The cosine transform makes such noise all but uncorrelated, so that generalised least
squares is a weighted fit of the transforms (Whittle's approximation).

One series says little about b, τ and k, and a test that trusted one estimate of them would find drift everywhere. So
the fit is made for a grid of spectra, and each test is averaged over them, weighted by their restricted likelihood and
by how common each is on the site. s² has an inverse χ² prior, which gives Student's t.
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Callable

import numpy as np
from scipy import fft, special

# Fewer epochs say nothing of their noise, which is then white and as the adjustments give it.
FEWEST_FOR_NOISE = 16
# Noise forgets within this fraction of the series. What is slower cannot be told from a movement, and counts as one.
SLOWEST_NOISE = 1 / 8
# Noise of every memory: the fraction of the series at which its spectrum levels off, and its k.
POWER_LAWS = ((1 / 8, 0.5), (1 / 2, 0.5), (1 / 8, 0.75), (1 / 4, 0.7))
EXCESSES = (0.5, 1.5, 4.0, 10.0, 25.0, 60.0, 150.0, 400.0, 1e3, 3e3, 1e4)  # b
BAND_RATIO = 1.35  # of a band's highest frequency to its lowest. The spectrum is taken as level within one
# The site's own scatter counts as so many degrees of freedom in each series.
SITE_FREEDOM = 4.0
# No series is believed to be more than ten times as precise as its sigmas say. Rounded coordinates can seem so.
LEAST_VARIANCE_FACTOR = 0.01
# The spectra that a site has not shown keep the weight of so many series.
UNSEEN_SERIES = 1.0
POOLING_PASSES = 60
# Keeps the normal matrix regular, as a fraction of its diagonal, where a series cannot tell two terms apart.
RIDGE = 1e-10
LEAST_DIAGONAL = 1e-77  # of a regressor that is zero in every epoch that the series has
NEGLIGIBLE_WEIGHT = 1e-12  # of a spectrum
TELLING_LOG_RATIO = 2.0  # of the likelihoods of two spectra


@dataclass(frozen=True, eq=False)
class NoisePrior:
    """What is known of a series' noise before it is seen. The arrays have an entry for each spectrum."""

    excess: np.ndarray  # b
    memory: np.ndarray  # τ, in epochs
    exponent: np.ndarray  # k
    weights: np.ndarray
    variance_factor: float  # s²
    freedom: float  # of that

    @classmethod
    def white(cls, variance_factor: float, freedom: float) -> NoisePrior:
        return cls(np.zeros(1), np.ones(1), np.ones(1), np.ones(1), variance_factor, freedom)

    @classmethod
    def unknown(cls, epochs: int, variance_factor: float) -> NoisePrior:
        """White noise is as likely as all the others together."""
        memories = 2.0 ** np.arange(int(np.log2(SLOWEST_NOISE * epochs)) + 1)
        memories *= SLOWEST_NOISE * epochs / memories[-1]
        shapes = [(memory, 1.0) for memory in memories] + [(share * epochs, k) for share, k in POWER_LAWS]
        excess, memory, exponent = np.array([(0, 1, 1), *((each, *shape) for shape in shapes for each in EXCESSES)]).T
        weights = np.append(1.0, np.full(len(excess) - 1, 1 / (len(excess) - 1))) / 2
        return cls(excess, memory, exponent, weights, max(variance_factor, LEAST_VARIANCE_FACTOR), SITE_FREEDOM)

    def pooled(self, log_likelihoods: np.ndarray) -> NoisePrior:
        """With the weights that the site's series (rows) give the spectra (columns), by the EM algorithm."""
        likelihoods = np.exp(log_likelihoods - log_likelihoods.max(axis=1, keepdims=True))
        weights = self.weights
        for _ in range(POOLING_PASSES):
            counts = weights * (likelihoods.T @ (1 / (likelihoods @ weights)))
            weights = (counts + UNSEEN_SERIES * self.weights) / (len(likelihoods) + UNSEEN_SERIES)
        return replace(self, weights=weights)

    def spectra(self, frequencies: np.ndarray) -> np.ndarray:
        """S (spectra, frequencies), for ω in radians per epoch."""
        correlation = np.exp(-1 / self.memory)[:, None]
        damping = 2 * correlation * (1 - np.cos(frequencies)) / (1 - correlation) ** 2
        return 1 + self.excess[:, None] / (1 + damping) ** self.exponent[:, None]


@lru_cache(maxsize=256)
def _bands(count: int) -> tuple[np.ndarray, np.ndarray]:
    """The first coefficient of each band, and how many it has."""
    powers = BAND_RATIO ** np.arange(int(np.log(count) / np.log(BAND_RATIO)) + 1)
    starts = np.unique(np.append(0, powers.astype(int)))
    starts = starts[starts < count]
    return starts, np.diff(starts, append=count)


class Spectral:
    """One series, with the sums of products of its regressors in each band. `column` gives a regressor by its key.

    Several transforms of one length cost little more than one, so the `expected` regressors are made with the series.
    """

    def __init__(
        self,
        values: np.ndarray,
        column: Callable[[Hashable], np.ndarray],
        prior: NoisePrior,
        expected: Sequence[Hashable] = (),
    ) -> None:
        self.count = len(values)
        self._column = column
        self._starts, self.sizes = _bands(self.count)
        self.spectra = prior.spectra(np.pi * (self._starts + (self.sizes - 1) / 2) / self.count)
        self._band_weights = 1 / self.spectra.T
        self._log_determinants = np.log(self.spectra) @ self.sizes
        # The series itself comes first. The regressors follow as they are asked for.
        self._rows: dict[Hashable, int] = {}
        self._transforms: list[np.ndarray] = []
        self._products = np.zeros((0, 0, len(self._starts)))
        self._add({None: values, **{key: column(key) for key in expected}})

    def _rows_of(self, keys: Sequence[Hashable]) -> list[int]:
        if new := {key: self._column(key) for key in keys if key not in self._rows}:
            self._add(new)
        return [self._rows[key] for key in keys]

    def _add(self, columns: dict[Hashable, np.ndarray]) -> None:
        known = len(self._transforms)
        self._transforms += list(fft.dct(np.array(list(columns.values())), norm="ortho", overwrite_x=True))
        count = len(self._transforms)
        products = np.empty((count, count, len(self._starts)))
        products[:known, :known] = self._products
        for row, key in enumerate(columns, known):
            self._rows[key] = row
            added = self._transforms[row]
            for other in range(row + 1):
                products[row, other] = np.add.reduceat(self._transforms[other] * added, self._starts)
            products[:row, row] = products[row, :row]
        self._products = products

    def residuals(self, keys: Sequence[Hashable], sizes: np.ndarray) -> np.ndarray:
        """The transform of the series less these regressors."""
        return self._transforms[0] - sum(size * self._transforms[row] for row, size in zip(self._rows_of(keys), sizes))

    def regression(self, keys: Sequence[Hashable], prior: NoisePrior) -> Regression:
        rows = [*self._rows_of(keys), 0]
        products = self._products.take(rows, axis=0).take(rows, axis=1).reshape(len(rows) ** 2, -1)
        sums = (products @ self._band_weights).reshape(len(rows), len(rows), -1)
        return Regression(sums, self._log_determinants, self.count, prior)


def solved_normals(sums: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """N⁻¹, x̂, Ω and ln |N| from [[N, n], [nᵀ, yᵀ y]], with the spectra along the last axis.

    Gauss-Jordan elimination of each unknown leaves [[−N⁻¹, x̂], [x̂ᵀ, Ω]] (the sweep operator; Goodnight, 1979).
    It treats all spectra at once, where numpy would call LAPACK twice for each.
    """
    matrix = sums.copy()
    size = len(matrix) - 1
    unknowns = np.arange(size)
    matrix[unknowns, unknowns] += RIDGE * matrix[unknowns, unknowns] + LEAST_DIAGONAL
    pivots = np.empty((size, matrix.shape[2]))
    for unknown in range(size):
        pivots[unknown] = matrix[unknown, unknown]
        multipliers = matrix[unknown] / pivots[unknown]
        matrix -= matrix[unknown, :, None] * multipliers
        matrix[unknown] = matrix[:, unknown] = multipliers
        matrix[unknown, unknown] = -1 / pivots[unknown]
    return -matrix[:size, :size], matrix[size, :size].copy(), matrix[size, size], np.log(pivots).sum(axis=0)


class Regression:
    """From the weighted sums of products [X y]ᵀ S⁻¹ [X y] (p + 1, p + 1, spectra), and ln |S| of each spectrum."""

    def __init__(self, sums: np.ndarray, log_determinants: np.ndarray, count: int, prior: NoisePrior) -> None:
        self._cofactors, self._estimates, square_sum, log_normals = solved_normals(sums)
        redundancy = max(count - len(self._estimates), 0)
        square_sum = np.maximum(square_sum, LEAST_VARIANCE_FACTOR * redundancy / np.exp(log_determinants / count))
        self.freedom = prior.freedom + redundancy
        known = prior.freedom * prior.variance_factor
        self.variance_factors = (known + square_sum) / self.freedom
        misfit = np.log1p(square_sum / known)
        self.log_likelihoods = -(log_determinants + log_normals + self.freedom * misfit) / 2
        self._unrestricted = -(log_determinants + (prior.freedom + count) * misfit) / 2
        self.weigh(prior)

    def weigh(self, prior: NoisePrior) -> None:
        """Sets `weights`, the posterior probability of each spectrum. Only the prior's weights may have changed."""
        self._log_prior = np.log(prior.weights)
        logarithms = self.log_likelihoods + self._log_prior
        weights = np.exp(logarithms - logarithms.max())
        self.weights = weights / weights.sum()

    @property
    def is_white(self) -> bool:
        """Whether the series itself speaks for no correlated noise."""
        return bool(self.log_likelihoods.max() - self.log_likelihoods[0] < TELLING_LOG_RATIO)

    @property
    def deviance(self) -> float:
        """−2 ln of the likelihood, by which models with other terms are compared."""
        return -2 * float(np.logaddexp.reduce(self._unrestricted + self._log_prior))

    @property
    def estimate(self) -> np.ndarray:
        return self._estimates @ self.weights

    def _sigmas(self, function: np.ndarray) -> np.ndarray:
        cofactors = np.outer(function, function).ravel() @ self._cofactors.reshape(len(function) ** 2, -1)
        return np.sqrt(np.maximum(cofactors, 0) * self.variance_factors)

    def sigma(self, function: np.ndarray) -> float:
        """Of a linear function of the parameters."""
        return float(np.sqrt(self.weights @ self._sigmas(function) ** 2))

    def chance(self, function: np.ndarray) -> float:
        """That noise alone makes the function as large as its estimate: Σ weight × P(|t| > |estimate| / σ)."""
        likely = self.weights > NEGLIGIBLE_WEIGHT
        ratios = np.abs(function @ self._estimates)[likely] / self._sigmas(function)[likely]
        return float(2 * self.weights[likely] @ special.stdtr(self.freedom, -ratios))

    def critical(self, function: np.ndarray, chance: float) -> float:
        """The size of the function that noise alone exceeds with this chance."""
        likely = self.weights > chance / 1000
        sigmas = self._sigmas(function)[likely]
        quantile = -special.stdtrit(self.freedom, chance / 2)
        if len(sigmas) == 1:
            return float(quantile * sigmas[0])
        sizes = quantile * np.geomspace(sigmas.min(), sigmas.max(), 12)
        chances = 2 * special.stdtr(self.freedom, -sizes[:, None] / sigmas) @ self.weights[likely]
        return float(np.interp(-np.log(chance), -np.log(np.maximum(chances, 1e-300)), sizes))
