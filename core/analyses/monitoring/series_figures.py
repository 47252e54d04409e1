"""The velocity, the smoothed course and the noise of long series, from their models."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy import special

from ..deformation.displacement_table import by_axis
from .motion import course, noise_by_axis, velocity
from .series import Series


@dataclass(frozen=True, eq=False)
class Figures:
    """Columns by their names. One that is missing stays empty."""

    velocities: dict[str, np.ndarray]  # per track
    vectors: dict[str, np.ndarray]  # (epochs, tracks, 3), by the name that precedes the axis
    moved: np.ndarray  # (epochs, tracks)
    smoothing: dict[str, np.ndarray]  # per track and axis. `status` is 1 if determined, and NaN if there is no row


def modelled_figures(series: Series) -> Figures:
    """A track counts as moved from its first step or drift on."""
    times = series.history.times
    models = series.models
    rates = [velocity(model, times) for model in models]
    # The column is a priori, and is scaled by the variance factor where it is shown.
    sigmas = np.array([each.sigmas for each in rates]) / np.sqrt(series.criteria.variance_factor)
    chances = np.clip([each.chance for each in rates], 1e-300, 1)
    is_steady = [set(model.terms) <= {model.steady} if model.components else np.nan for model in models]
    moved_from = [
        min((each.at + (each.shape != "step") for each in model.terms), default=len(times)) for model in models
    ]
    smoothing = noise_columns(series)
    return Figures(
        velocities={
            **by_axis("velocity_", np.array([each.values for each in rates])),
            **by_axis("sigma_", sigmas),
            "ratio": special.ndtri(chances / 2) / special.ndtri(series.criteria.alpha / 2),
            "steady": np.array(is_steady, dtype=float),
        },
        vectors={
            "velocity": _by_track(series, lambda track: _slopes_so_far(series, track)),
            "smoothed": _by_track(series, lambda track: course(models[track], times) - series.origins[track]),
        },
        moved=np.arange(len(times))[:, None] >= moved_from,
        smoothing={**smoothing, "status": np.where(np.isfinite(smoothing["noise_factor"]), 1.0, np.nan)},
    )


def noise_columns(series: Series) -> dict[str, np.ndarray]:
    """Per track and axis."""
    noises = [noise.get(axis) for noise in map(noise_by_axis, series.models) for axis in range(3)]
    names = {
        "noise_factor": "factor",
        "noise_uncertainty": "uncertainty",
        "correlated": "correlated",
        "memory": "memory",
    }
    return {column: np.array([getattr(each, name, np.nan) for each in noises]) for column, name in names.items()}


def _by_track(series: Series, vectors_of: Callable[[int], np.ndarray]) -> np.ndarray:
    """(epochs, tracks, 3). One track's arrays stay in the processor's cache, and those of a whole site do not."""
    epochs, tracks, axes = series.present.shape
    vectors = np.empty((tracks, epochs, axes))
    for track in range(tracks):
        vectors[track] = vectors_of(track)
    return vectors.swapaxes(0, 1)


def _slopes_so_far(series: Series, track: int) -> np.ndarray:
    """Of the line through each coordinate's epochs up to each one: (n Σ t d − Σ t Σ d) / (n Σ t² − (Σ t)²)."""
    times = series.history.times
    changes = np.ascontiguousarray(series.changes[:, track].T)
    present = np.isfinite(changes)
    changes = np.where(present, changes, 0.0)
    elapsed = (times - times[series.first[track], None]) * present
    count, time_sum, square_sum, change_sum, product_sum = np.cumsum(
        [present, elapsed, elapsed**2, changes, elapsed * changes], axis=2
    )
    spread = np.where(count > 1, count * square_sum - time_sum**2, np.nan)
    return ((count * product_sum - time_sum * change_sum) / spread).T
