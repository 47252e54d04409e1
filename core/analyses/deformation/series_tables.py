"""The tables of three or more epochs: the series, its velocity and its smoothing."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...kinds import AXES
from ...quality.precision import deviation
from ...results.columns import Column, Quantity
from ...results.result import ResultTable, texts, worst_first
from .analysis import Analysis
from .displacement_table import CHANGE_COLUMNS, by_axis
from .epoch_tables import EPOCH_COLUMNS
from .significance import Criteria, vector_tests, worse_ratios
from .smoothing import Smoothed, smooth
from .trend import Trend, Velocities

# Square metres per unit of time squared. A long series gives a velocity far less variance than any position.
ZERO_VELOCITY_VARIANCE = 1e-20
# Beyond this a variance's estimate has gone to zero, and its deviation as a fraction of it means nothing.
GREATEST_UNCERTAINTY = 99

_Q = Quantity
_ID = Column("id", _Q.TEXT, "Station", "The station's name.")


def _per_axis(name: str, label: str, meaning: str, scaled: int = -1, brief: bool = True) -> tuple[Column, ...]:
    return tuple(
        Column(f"{name}_{axis}", _Q.SMALL_LENGTH, f"{label} {axis}", meaning, scaled, brief=brief) for axis in AXES
    )


SERIES_COLUMNS = (
    _ID,
    EPOCH_COLUMNS[0],
    Column(
        "time", _Q.FACTOR, "Time", "A decimal year, or the epoch's number if the epochs have no dates.", brief=False
    ),
    Column("status", _Q.TEXT, "Status", "moved since its first epoch, not_significant, undecided, or gap."),
    *CHANGE_COLUMNS,
    *_per_axis("sigma", "σ", "Standard deviation of its position in this epoch alone.", 0),
    *_per_axis("smoothed", "Smoothed", "The smoothed change. It bridges gaps."),
    *_per_axis("sigma_smoothed", "σ smoothed", "Its standard deviation.", brief=False),
    *_per_axis("velocity", "Velocity so far", "The velocity from the epochs up to this one.", brief=False),
)
VELOCITY_COLUMNS = (
    _ID,
    Column("status", _Q.TEXT, "Status", "significant, not_significant or undecided."),
    *_per_axis("velocity", "Velocity", "Per year, or per epoch if the epochs have no dates."),
    *_per_axis("sigma", "σ", "Its standard deviation.", 0),
    Column("ratio", _Q.FACTOR, "Test", "The velocity's test over its critical value. Above 1 is significant."),
    Column("steady", _Q.FLAG, "Steady", "Whether a constant velocity fits the series."),
    Column("epochs", _Q.COUNT, "Epochs", "In how many it was measured."),
)
SMOOTHING_COLUMNS = (
    _ID,
    Column("axis", _Q.TEXT, "Axis", "east, north or height."),
    Column(
        "status",
        _Q.TEXT,
        "Status",
        "determined if the series gives both variances; else undetermined, and the noise is taken as adjusted.",
    ),
    Column(
        "process", _Q.SMALL_LENGTH, "Process σ", "How much the movement per step changes from one step to the next."
    ),
    Column("noise_factor", _Q.FACTOR, "Noise factor", "The noise's variance over that which the adjustments give."),
    Column("process_uncertainty", _Q.FACTOR, "Process ±", "The deviation of the process's variance, as a share of it."),
    Column("noise_uncertainty", _Q.FACTOR, "Noise ±", "The same for the noise's variance."),
    Column("correlation", _Q.FACTOR, "ρ", "Between the two estimates."),
)


def series_tables(analysis: Analysis, ids: np.ndarray, times: np.ndarray) -> dict[str, ResultTable]:
    """`times` has a decimal year or a number for each epoch."""
    offsets = _offsets_since_first(analysis)
    present = np.isfinite(offsets)
    covariances = np.array([analysis.station_covariances(number) for number in range(len(times))])
    variances = np.where(present, np.einsum("tnii->tni", covariances), np.nan)
    velocities, velocities_so_far = _follow_trend(times, offsets, covariances)
    ratios = _ratios_against_first(offsets, covariances, analysis.criteria)

    # The smoother takes a row for each axis of each station.
    series = offsets.reshape(len(times), -1).T
    smoothed = smooth(times, series, variances.reshape(len(times), -1).T * analysis.criteria.variance_factor)
    vectors = {
        "d": offsets,
        "sigma": deviation(variances),
        "velocity": velocities_so_far,
        "smoothed": smoothed.values.T.reshape(offsets.shape),
        "sigma_smoothed": smoothed.sigma.T.reshape(offsets.shape),
    }
    return {
        "velocities": _velocity_table(analysis, ids, velocities, present.any(axis=2).sum(axis=0)),
        "series": _series_table(analysis, ids, times, vectors, ratios),
        "smoothing": _smoothing_table(ids, smoothed, analysis.criteria.variance_factor),
    }


def _offsets_since_first(analysis: Analysis) -> np.ndarray:
    """Each coordinate's change since the first epoch that has it: (epochs, stations, 3) in metres, NaN at gaps."""
    datum = analysis.datum
    offsets = np.array([datum.offsets(epoch.places, datum.places) for epoch in analysis.epochs])
    first_epoch = np.isfinite(offsets).argmax(axis=0)
    offsets -= np.take_along_axis(offsets, first_epoch[None], axis=0)
    return offsets


def _follow_trend(times: np.ndarray, offsets: np.ndarray, covariances: np.ndarray) -> tuple[Velocities, np.ndarray]:
    """The final velocities, and their values after each epoch (epochs, stations, 3)."""
    trend = Trend(offsets.shape[1])
    so_far = np.empty_like(offsets)
    for number, time in enumerate(times - times[0]):
        trend.add(time, offsets[number], covariances[number])
        velocities = trend.estimate()
        so_far[number] = velocities.values
    return velocities, so_far


def _ratios_against_first(offsets: np.ndarray, covariances: np.ndarray, criteria: Criteria) -> np.ndarray:
    """Each offset's test over its critical value (epochs, stations), with Qdd = Q + Q of the station's first epoch.

    The last epoch is tested as the displacements are. Those between share α, or a long series would cry wolf.
    """
    first_epoch = np.isfinite(offsets).any(axis=2).argmax(axis=0)
    first_covariances = covariances[first_epoch, np.arange(offsets.shape[1])]
    last = len(offsets) - 1
    bonferroni = replace(criteria, alpha=criteria.alpha / last)
    ratios = np.empty(offsets.shape[:2])
    for number in range(len(offsets)):
        own_criteria = criteria if number == last else bonferroni
        ratios[number] = worse_ratios(offsets[number], covariances[number] + first_covariances, own_criteria)
    return ratios


def _series_table(
    analysis: Analysis, ids: np.ndarray, times: np.ndarray, vectors: dict[str, np.ndarray], ratios: np.ndarray
) -> ResultTable:
    """A row for each station in each epoch that measured it or that the smoothing bridges."""
    measured = np.isfinite(vectors["d"]).any(axis=2)
    has_smoothed = np.isfinite(vectors["smoothed"]).any(axis=2)
    station, epoch = np.nonzero((measured | has_smoothed).T)
    # The first that applies is the status.
    statuses = {
        "gap": ~measured[epoch, station],
        "undecided": np.full(len(station), not analysis.reference.found),
        "moved": ratios[epoch, station] > 1,
    }
    data = {
        "id": ids[station],
        "epoch": texts([each.label for each in analysis.epochs])[epoch],
        "time": times[epoch],
        "status": np.select(list(statuses.values()), list(statuses), "not_significant").astype(object),
    }
    for name, values in vectors.items():
        data.update(by_axis(f"{name}_", values[epoch, station]))
    return ResultTable("Time series", SERIES_COLUMNS, data, station[:, None])


def _smoothing_table(ids: np.ndarray, smoothed: Smoothed, variance_factor: float) -> ResultTable:
    """A row for each axis of each station whose series is long enough."""
    rows = np.flatnonzero(np.isfinite(smoothed.correlation))
    station, axis = np.divmod(rows, len(AXES))
    uncertainties = np.minimum(smoothed.precision[rows], GREATEST_UNCERTAINTY)
    data = {
        "id": ids[station],
        "axis": texts(AXES)[axis],
        "status": texts(["undetermined", "determined"])[smoothed.separable[rows].astype(int)],
        "process": np.sqrt(smoothed.factors[rows, 0]),
        "noise_factor": smoothed.factors[rows, 1] * variance_factor,
        "process_uncertainty": uncertainties[:, 0],
        "noise_uncertainty": uncertainties[:, 1],
        "correlation": smoothed.correlation[rows],
    }
    return ResultTable("Smoothing", SMOOTHING_COLUMNS, data, station[:, None])


def _velocity_table(
    analysis: Analysis, ids: np.ndarray, velocities: Velocities, epoch_counts: np.ndarray
) -> ResultTable:
    """Each velocity is tested against zero in all its axes at once, by ẋᵀ Q⁺ ẋ."""
    tests = vector_tests(velocities.values, velocities.covariances, analysis.criteria, zero=ZERO_VELOCITY_VARIANCE)
    undecided = np.isnan(tests.ratio) | (not analysis.reference.found)
    status = np.select([undecided, tests.ratio > 1], ["undecided", "significant"], "not_significant")
    sigmas = deviation(np.einsum("nii->ni", velocities.covariances))
    data = {
        "id": ids,
        "status": status.astype(object),
        **by_axis("velocity_", velocities.values),
        **by_axis("sigma_", np.where(np.isfinite(velocities.values), sigmas, np.nan)),
        "ratio": tests.ratio,
        "steady": _steady(velocities, analysis.criteria),
        "epochs": epoch_counts.astype(float),
    }
    stations = np.arange(len(ids))[:, None]
    return ResultTable("Velocities", VELOCITY_COLUMNS, data, stations, order=worst_first(tests.ratio))


def _steady(velocities: Velocities, criteria: Criteria) -> np.ndarray:
    """The global test of each station's line: 1 if its Ω is within the critical value, NaN without redundancy."""
    critical = np.full(len(velocities.redundancy), np.nan)
    for redundancy in np.unique(velocities.redundancy[velocities.redundancy > 0]):
        critical[velocities.redundancy == redundancy] = criteria.critical(int(redundancy))
    return np.where(np.isfinite(critical), velocities.square_sum <= critical, np.nan)
