"""One station's series as independent components, and the terms that may describe it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np

from ..deformation.significance import ZERO_VARIANCE
from .noise import FEWEST_FOR_NOISE, LEAST_VARIANCE_FACTOR

DAY = 1 / 365.25  # years
# A cycle is fitted once the series spans so many of its periods, with at least so many epochs in each.
LEAST_PERIODS = {1.0: 1.0, 0.5: 2.0, DAY: 3.0}
LEAST_EPOCHS_IN_A_PERIOD = 1.9
# The χ² of a cycle that white noise gives once in 100,000 series.
TELLING_POWER = 23.0
# A single epoch that lies so many sigmas beyond both its neighbours is an outlier, and no step there and back.
SPIKE_SIGMAS = 5.0
MEDIAN_OF_A_DIFFERENCE = 0.6745 * np.sqrt(2)  # the median of |a − b|, in σ of a and b


class Term(NamedTuple):
    """A regressor. For a cycle, `at` is the period in years; for the others, the number of an epoch."""

    shape: str  # level, sine, cosine; or, from its epoch on: step, ramp or bend (a parabola)
    at: Any = 0

    def values(self, times: np.ndarray, epochs: np.ndarray) -> np.ndarray:
        """In these epochs. A step, a ramp and a bend all reach 1 in the last epoch of the site."""
        if self.shape == "level":
            return np.ones(len(epochs))
        if self.shape in ("sine", "cosine"):
            phases = 2 * np.pi * (times[epochs] - times[0]) / self.at
            return np.sin(phases) if self.shape == "sine" else np.cos(phases)
        if self.shape == "step":
            return (epochs >= self.at).astype(float)
        progress = np.maximum(times[epochs] - times[self.at], 0) / (times[-1] - times[self.at])
        return progress if self.shape == "ramp" else progress**2

    def rate(self, times: np.ndarray, epoch: int) -> float:
        """Per unit of time, in that epoch. A cycle and a step have none that lasts."""
        if self.shape not in ("ramp", "bend") or epoch <= self.at:
            return 0.0
        span = times[-1] - times[self.at]
        return float(1 / span if self.shape == "ramp" else 2 * (times[epoch] - times[self.at]) / span**2)


class Timeline:
    """The times of a site's epochs. All its series share the regressors that nearly every one of them needs."""

    def __init__(self, times: np.ndarray) -> None:
        self.times = times
        self._epochs = np.arange(len(times))
        self.values = lru_cache(maxsize=64)(self._values)

    def _values(self, term: Term) -> np.ndarray:
        return term.values(self.times, self._epochs)


class Component:
    """The series along one `direction` (east, north, up), in the `epochs` that have it."""

    def __init__(
        self, timeline: Timeline, direction: np.ndarray, epochs: np.ndarray, values: np.ndarray, sigmas: np.ndarray
    ) -> None:
        self.timeline = timeline
        self.times = timeline.times
        self.direction = direction
        self.epochs = epochs
        self.origin = float(np.median(values))
        self.values = values - self.origin
        self.sigmas = sigmas

    @property
    def is_vertical(self) -> bool:
        return bool(self.direction[2])

    @property
    def standardised(self) -> np.ndarray:
        return self.values / self.sigmas

    def column(self, term: Any) -> np.ndarray:
        return self.timeline.values(term).take(self.epochs) / self.sigmas

    def power_of(self, terms: Sequence[Term]) -> float:
        """The square sum that these regressors take from the series, in units of its scatter."""
        regressors = np.array([self.column(term) for term in terms])
        products = regressors @ self.standardised
        taken = products @ np.linalg.lstsq(regressors @ regressors.T, products, rcond=1e-6)[0]
        return float(taken / max(self.scatter**2, LEAST_VARIANCE_FACTOR))

    @cached_property
    def scatter(self) -> float:
        """From one epoch to the next, over the a priori σ. It is a median, which steps and outliers leave alone."""
        sigmas = np.sqrt((self.sigmas[1:] ** 2 + self.sigmas[:-1] ** 2) / 2)
        return float(np.median(np.abs(np.diff(self.values)) / sigmas) / MEDIAN_OF_A_DIFFERENCE)

    def spikes(self, least_scatter: float) -> np.ndarray:
        """The epochs. The first and the last have one neighbour, so a spike there looks like a step."""
        before, own, after = self.values[:-2], self.values[1:-1], self.values[2:]
        beyond = np.maximum(own - np.maximum(before, after), np.minimum(before, after) - own)
        limits = SPIKE_SIGMAS * max(self.scatter, least_scatter) * self.sigmas[1:-1]
        return self.epochs[1:-1][beyond > limits]

    def without(self, epochs: np.ndarray) -> Component:
        kept = ~np.isin(self.epochs, epochs)
        values = self.values[kept] + self.origin
        return Component(self.timeline, self.direction, self.epochs[kept], values, self.sigmas[kept])


def cycles_of(components: Sequence[Component]) -> list[Term]:
    """Those to be fitted, for times in years.

    A yearly cycle can pass for a drift, so it is fitted whenever it can be. A shorter one is fitted only if it shows.
    """
    shortest = min(components, key=lambda each: len(each.epochs))
    times = shortest.times[shortest.epochs]
    if len(times) < FEWEST_FOR_NOISE:
        return []
    usual_step = np.median(np.diff(times))
    terms = []
    for period, least in LEAST_PERIODS.items():
        pair = [Term("sine", period), Term("cosine", period)]
        is_sampled = np.ptp(times) >= least * period and period / usual_step >= LEAST_EPOCHS_IN_A_PERIOD
        if is_sampled and (period == 1 or any(each.power_of(pair) > TELLING_POWER for each in components)):
            terms += pair
    return terms


def components_of(timeline: Timeline, offsets: np.ndarray, covariances: np.ndarray) -> list[Component]:
    """Along the two axes of the station's mean error ellipse, in which its errors are uncorrelated, and up.

    `offsets` is (epochs, 3) and `covariances` (epochs, 3, 3). What the datum holds, or only one epoch has, is left out.
    """
    present = np.isfinite(offsets)
    is_in_plan = present[:, 0] & present[:, 1]
    in_plan = np.flatnonzero(is_in_plan)
    entries = np.ascontiguousarray(covariances).reshape(-1, 9)
    directions = [(np.array([0.0, 0.0, 1.0]), np.flatnonzero(present[:, 2]))]
    if len(in_plan):
        mean = is_in_plan @ entries / len(in_plan)
        axes = np.linalg.eigh(mean.reshape(3, 3)[:2, :2])[1]
        directions[:0] = [(np.append(axis, 0.0), in_plan) for axis in axes.T]
    filled = np.where(present, offsets, 0.0)
    components = []
    for direction, epochs in directions:
        variances = entries @ np.outer(direction, direction).ravel()
        epochs = epochs[variances[epochs] > ZERO_VARIANCE]
        if len(epochs) > 1:
            values = (filled @ direction)[epochs]
            components.append(Component(timeline, direction, epochs, values, np.sqrt(variances[epochs])))
    return components
