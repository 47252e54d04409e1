"""Smooths series by Förstner's (1984) model: doubly integrated noise, observed with white noise, gaps allowed.

On even steps the process is his AR(2) with coefficients 2 and -1. On uneven ones, the change of slope at an epoch
has a variance in proportion to the time around it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

FEWEST_EPOCHS = 4
PASSES = 300
NUMBERS_AT_ONCE = 2_000_000
# A variance counts as determined when its deviation is under this share of it.
DETERMINED = 0.7


@dataclass(frozen=True, eq=False)
class Smoothed:
    """One row per series, all NaN for one that is too short."""

    values: np.ndarray  # at every epoch from its first to its last
    sigma: np.ndarray
    factors: np.ndarray  # variance of the driving process, per mean step; and the factor on the noise's variances
    precision: np.ndarray  # the deviation of each of those, as a share of it
    correlation: np.ndarray
    separable: np.ndarray  # False: the noise was held as given, and only the process estimated


def factor_covariance(process: np.ndarray, noise: np.ndarray) -> np.ndarray:
    """From Helmert's equations. The last axis holds the two parts of the variance of independent contrasts."""
    shares = np.stack([process, noise], axis=-2) / (process + noise)[..., None, :]
    helmert = shares @ np.swapaxes(shares, -1, -2)
    return 2 * np.linalg.inv(helmert + 1e-12 * np.eye(2))


def smooth(times: np.ndarray, series: np.ndarray, variances: np.ndarray) -> Smoothed:
    """`series` and `variances` have a row per series and a column per time, with NaN at gaps."""
    count, times = len(series), (times - times[0]) / np.diff(times).mean()
    parts = [np.full(shape, np.nan) for shape in (series.shape, series.shape, (count, 2), (count, 2), count, count)]
    patterns, pattern = np.unique(np.isfinite(series) & (variances > 0), axis=0, return_inverse=True)
    for number, observed in enumerate(patterns):
        epochs, alike = np.flatnonzero(observed), np.flatnonzero(pattern.ravel() == number)
        if len(epochs) < FEWEST_EPOCHS:
            continue
        span = slice(epochs[0], epochs[-1] + 1)
        for rows in np.array_split(alike, min(len(alike), 1 + len(alike) * len(times) ** 2 // NUMBERS_AT_ONCE)):
            found = _smooth_alike(
                times[span], observed[span], series[np.ix_(rows, epochs)], variances[np.ix_(rows, epochs)]
            )
            parts[0][rows, span], parts[1][rows, span] = found[:2]
            for whole, part in zip(parts[2:], found[2:]):
                whole[rows] = part
    return Smoothed(*parts)


def _bends(times: np.ndarray) -> np.ndarray:
    """The matrix of slope changes, each scaled to the variance of a mean step."""
    steps = np.diff(times)
    return (
        np.diff(np.diff(np.eye(len(times)), axis=0) / steps[:, None], axis=0)
        / np.sqrt((steps[1:] + steps[:-1]) / 2)[:, None]
    )


def _smooth_alike(
    times: np.ndarray, observed: np.ndarray, series: np.ndarray, variances: np.ndarray
) -> tuple[np.ndarray, ...]:
    bends, contrasts = _bends(times), _bends(times[observed])
    # Contrasts see no straight line. Turn them so that process and noise are both uncorrelated among them.
    driven = contrasts @ np.linalg.pinv(bends)[observed]
    contrasts = np.linalg.solve(np.linalg.cholesky(driven @ driven.T), contrasts)
    noise, turn = np.linalg.eigh((contrasts * variances[:, None, :]) @ contrasts.T)
    squares = np.einsum("nij,ni->nj", turn, series @ contrasts.T) ** 2
    floor = 1e-4 * noise[:, 0]
    free = _iterate(squares, noise, floor, estimate_noise=True)
    covariance = factor_covariance(np.broadcast_to(free[:, :1], noise.shape), free[:, 1:] * noise)
    precision = np.sqrt(np.einsum("nii->ni", covariance))
    separable = (precision < DETERMINED).all(axis=1)
    factors = np.where(separable[:, None], free, _iterate(squares, noise, floor, estimate_noise=False))
    weights, right = np.zeros((2, len(series), len(times)))
    weights[:, observed] = 1 / (variances * factors[:, 1:])
    right[:, observed] = weights[:, observed] * series
    inverse = np.linalg.inv(weights[:, :, None] * np.eye(len(times)) + bends.T @ bends / factors[:, :1, None])
    correlation = covariance[:, 0, 1] / precision.prod(axis=1)
    return (
        np.einsum("nij,nj->ni", inverse, right),
        np.sqrt(np.einsum("nii->ni", inverse)),
        factors,
        precision,
        correlation,
        separable,
    )


def _iterate(squares: np.ndarray, noise: np.ndarray, floor: np.ndarray, estimate_noise: bool) -> np.ndarray:
    """Förstner's fast iteration: each factor times its square sum over its share of the redundancy."""
    process, factor = np.maximum(squares.mean(axis=1), floor), np.ones(len(squares))
    for _ in range(PASSES):
        weight = 1 / (process[:, None] + factor[:, None] * noise)
        misfit = squares * weight**2
        process = np.maximum(process * misfit.sum(axis=1) / weight.sum(axis=1), floor)
        if estimate_noise:
            share = np.maximum((weight * noise).sum(axis=1), 1e-300)  # none, where the datum holds the station
            factor = np.maximum(factor * (misfit * noise).sum(axis=1) / share, 1e-6)
    return np.column_stack([process, factor])
