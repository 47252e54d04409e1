"""The tables of the series itself, of its velocities, and of its smoothing."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...kinds import AXES
from ...quality.precision import deviation
from ...results.columns import Column
from ...results.result import ResultTable, texts, worst_first
from ..deformation.displacement_table import by_axis
from .campaign import MOST_CAMPAIGN_EPOCHS, campaign_figures
from .components import DAY
from .history import any_axis
from .motion import acceleration, cycle_amplitude
from .series import Series
from .series_columns import SERIES_COLUMNS, SMOOTHING_COLUMNS, VELOCITY_COLUMNS
from .series_figures import Figures, modelled_figures


def series_tables(series: Series, ids: np.ndarray) -> dict[str, ResultTable]:
    is_long = len(series.history.records) > MOST_CAMPAIGN_EPOCHS
    figures = modelled_figures(series) if is_long else campaign_figures(series)
    return {
        "velocities": _velocity_table(series, ids, figures),
        "series": _series_table(series, ids, figures),
        "smoothing": _smoothing_table(series, ids, figures),
    }


def _completed(columns: Sequence[Column], data: dict[str, np.ndarray]) -> dict[str, np.ndarray]:
    nothing = np.full(len(data["id"]), np.nan)
    return {column.name: data.get(column.name, nothing) for column in columns}


def _series_table(series: Series, ids: np.ndarray, figures: Figures) -> ResultTable:
    """A row for each station in each epoch that measured it or that the smoothing bridges, station by station."""
    history = series.history
    measured = series.measured
    is_outlier = np.zeros_like(measured)
    for number, model in enumerate(series.models):
        is_outlier[model.outliers, number] = True
    is_listed = (measured | any_axis(np.isfinite(figures.vectors["smoothed"]))).T
    track, epoch = np.nonzero(is_listed)
    # The first that applies is the status.
    statuses = {
        "gap": ~measured,
        "undecided": np.full(measured.shape, not series.has_datum),
        "outlier": is_outlier,
        "moved": figures.moved,
        "not_significant": measured,
    }
    station = history.station[track]
    data = {
        "id": ids[station],
        "epoch": texts(history.labels)[epoch],
        "number": epoch.astype(float),
        "time": history.times[epoch],
        "status": texts(list(statuses))[np.select(list(statuses.values()), range(len(statuses))).T[is_listed]],
    }
    for number, axis in enumerate(AXES):
        for name, vectors in {"d": series.changes, **figures.vectors}.items():
            data[f"{name}_{axis}"] = vectors[:, :, number].T[is_listed]
        variances = series.aligned.covariances[:, :, number, number].T[is_listed]
        data[f"sigma_{axis}"] = np.where(np.isnan(data[f"d_{axis}"]), np.nan, deviation(variances))
    return ResultTable("Time series", SERIES_COLUMNS, _completed(SERIES_COLUMNS, data), station[:, None])


def _smoothing_table(series: Series, ids: np.ndarray, figures: Figures) -> ResultTable:
    """A row for each axis of each station whose series is long enough."""
    is_latest = np.isin(np.arange(len(series.models)), series.history.latest_tracks)
    rows = np.flatnonzero(np.isfinite(figures.smoothing["status"]) & np.repeat(is_latest, len(AXES)))
    track, axis = np.divmod(rows, len(AXES))
    station = series.history.station[track]
    data = {name: values[rows] for name, values in figures.smoothing.items()}
    data.update(id=ids[station], axis=texts(AXES)[axis])
    data["status"] = texts(["undetermined", "determined"])[data["status"].astype(int)]
    return ResultTable("Smoothing", SMOOTHING_COLUMNS, _completed(SMOOTHING_COLUMNS, data), station[:, None])


def _velocity_table(series: Series, ids: np.ndarray, figures: Figures) -> ResultTable:
    tracks = series.history.latest_tracks
    models = [series.models[track] for track in tracks]
    data = {name: values[tracks] for name, values in figures.velocities.items()}
    undecided = np.isnan(data["ratio"]) | (not series.has_datum)
    status = np.select([undecided, data["ratio"] > 1], ["undecided", "significant"], "not_significant")
    accelerations = [acceleration(model, series.history.times) for model in models]
    chances = np.array([each.chance for each in accelerations])
    data.update(
        id=ids,
        status=status.astype(object),
        epochs=series.measured.sum(axis=0)[tracks].astype(float),
        accelerating=np.where(np.isfinite(chances) & series.has_datum, chances < series.criteria.alpha, np.nan),
        yearly=np.array([cycle_amplitude(model, 1.0) for model in models]),
        daily=np.array([cycle_amplitude(model, DAY) for model in models]),
        **by_axis("acceleration_", np.array([each.values for each in accelerations])),
        **by_axis("sigma_acceleration_", np.array([each.sigmas for each in accelerations])),
    )
    stations = np.arange(len(ids))[:, None]
    return ResultTable("Velocities", VELOCITY_COLUMNS, data, stations, order=worst_first(data["ratio"]))
