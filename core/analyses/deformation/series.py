"""The tables of three or more epochs: the series, its velocity and its smoothing."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...kinds import AXES
from ...quality.precision import deviation
from ...results.columns import Column, Quantity
from ...results.result import ResultTable, texts, worst_first
from .analysis import Analysis
from .movement import station_tests, tested
from .smoothing import smooth
from .tables import EPOCH_COLUMNS, MOVE_COLUMNS
from .trend import Trend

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
    *MOVE_COLUMNS,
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
    epochs, yardstick, count = analysis.epochs, analysis.yardstick, len(ids)
    offsets = np.array([analysis.ground.offsets(epoch.places, analysis.ground.places) for epoch in epochs])
    blocks, present = np.array([analysis.blocks(number) for number in range(len(epochs))]), np.isfinite(offsets)
    offsets -= np.take_along_axis(offsets, present.argmax(axis=0)[None], axis=0)
    baseline = blocks[present.any(axis=2).argmax(axis=0), np.arange(count)]
    trend, running, ratios = Trend(count), [], []
    # The last epoch is tested as the displacements are. Those between share α, or a long series would cry wolf.
    yardsticks = [*[replace(yardstick, alpha=yardstick.alpha / (len(times) - 1))] * (len(times) - 1), yardstick]
    for time, moves, block, level in zip(times - times[0], offsets, blocks, yardsticks):
        trend.add(time, moves, block)
        running.append(trend.estimate()[0])
        ratios.append(np.fmax(*(test.ratio for test in station_tests(moves, block + baseline, level))))
    variances = np.where(present, np.einsum("tnii->tni", blocks), np.nan)
    smoothed = smooth(
        times, offsets.reshape(len(times), -1).T, variances.reshape(len(times), -1).T * yardstick.variance
    )
    by_epoch = {
        "d": offsets, "sigma": deviation(variances), "velocity": np.array(running),
        "smoothed": smoothed.values.T.reshape(offsets.shape), "sigma_smoothed": smoothed.sigma.T.reshape(offsets.shape),
    }  # fmt: skip
    station, epoch = np.nonzero((present | np.isfinite(by_epoch["smoothed"])).any(axis=2).T)
    states = [
        ~present.any(axis=2)[epoch, station],
        np.full(len(station), not analysis.found),
        np.array(ratios)[epoch, station] > 1,
    ]
    data = {
        "id": ids[station],
        "epoch": texts([each.label for each in epochs])[epoch],
        "time": times[epoch],
        "status": np.select(states, ["gap", "undecided", "moved"], "not_significant").astype(object),
        **{
            f"{name}_{axis}": values[epoch, station, k]
            for name, values in by_epoch.items()
            for k, axis in enumerate(AXES)
        },
    }
    rows = np.flatnonzero(np.isfinite(smoothed.correlation))
    smoothing = {
        "id": ids[rows // 3],
        "axis": texts(AXES)[rows % 3],
        "status": texts(["undetermined", "determined"])[smoothed.separable[rows].astype(int)],
        "process": np.sqrt(smoothed.factors[rows, 0]),
        "noise_factor": smoothed.factors[rows, 1] * yardstick.variance,
        # Beyond this the estimate has gone to zero, and a share of it means nothing.
        **{
            f"{name}_uncertainty": np.minimum(smoothed.precision[rows, k], 99)
            for k, name in enumerate(("process", "noise"))
        },
        "correlation": smoothed.correlation[rows],
    }
    return {
        "velocities": _velocity_table(analysis, ids, trend, present.any(axis=2).sum(axis=0)),
        "series": ResultTable("Time series", SERIES_COLUMNS, data, station[:, None]),
        "smoothing": ResultTable("Smoothing", SMOOTHING_COLUMNS, smoothing, (rows // 3)[:, None]),
    }


def _velocity_table(analysis: Analysis, ids: np.ndarray, trend: Trend, epochs: np.ndarray) -> ResultTable:
    velocity, blocks, square_sum, redundancy = trend.estimate()
    ratio = tested(velocity, blocks, analysis.yardstick, floor=1e-20).ratio
    limits = {
        freedom: analysis.yardstick.critical(int(freedom)) if freedom > 0 else np.nan
        for freedom in set(redundancy.tolist())
    }
    limit = np.array([limits[freedom] for freedom in redundancy.tolist()])
    sigma = np.where(np.isfinite(velocity), deviation(np.einsum("nii->ni", blocks)), np.nan)
    data = {
        "id": ids,
        "status": np.select(
            [np.isnan(ratio) | (not analysis.found), ratio > 1], ["undecided", "significant"], "not_significant"
        ).astype(object),
        **{
            f"{name}_{axis}": values[:, k]
            for name, values in (("velocity", velocity), ("sigma", sigma))
            for k, axis in enumerate(AXES)
        },
        "ratio": ratio,
        "steady": np.where(np.isfinite(limit), square_sum <= limit, np.nan),
        "epochs": epochs.astype(float),
    }
    return ResultTable("Velocities", VELOCITY_COLUMNS, data, np.arange(len(ids))[:, None], order=worst_first(ratio))
