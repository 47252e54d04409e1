"""The table of stations of a series: how far each has come, and whether its series shows a movement."""

from __future__ import annotations

import numpy as np

from ...network.model import Network
from ...network.settings import Settings
from ...network.units import on_circle
from ...quality.precision import deviation
from ...results.columns import Column, Quantity
from ...results.result import ResultTable, texts, worst_first
from ..deformation.displacement_table import DISPLACEMENT_COLUMNS, by_axis, is_blind, precision_columns
from .motion import detectable, significance_ratios
from .series import Series

_Q = Quantity
SPAN_COLUMNS = (
    Column("largest", _Q.SMALL_LENGTH, "Largest", "The furthest that it has been from its first place, in any epoch."),
    Column("largest_epoch", _Q.TEXT, "Largest in", "That epoch."),
    Column("first_epoch", _Q.TEXT, "First epoch", "From which its displacement counts.", brief=False),
    Column("last_epoch", _Q.TEXT, "Last epoch", "The last that has it.", brief=False),
    Column("epochs", _Q.COUNT, "Epochs", "How many have it, from that first one on.", brief=False),
)


def station_table(series: Series, network: Network, settings: Settings) -> ResultTable:
    """d is a station's last epoch less its first, with Qdd = Q₁ + Q₂. The tests are those of its whole series."""
    history = series.history
    tracks = history.latest_tracks
    models = [series.models[track] for track in tracks]
    first = series.first[tracks]
    last = series.last[tracks]
    present = series.present.sum(axis=0)[tracks] > 1
    displacements = np.where(present, series.changes[last, tracks[:, None], np.arange(3)], np.nan)
    covariances = _covariances(series, tracks, first) + _covariances(series, tracks, last)
    sigmas = np.where(present, deviation(np.einsum("nii->ni", covariances)), np.nan)
    compared = present.any(axis=1)

    ratios = np.array([significance_ratios(model, series.criteria.alpha) for model in models])
    smallest = np.array([detectable(model, series.criteria, history.times) for model in models])
    is_tested = np.isfinite(ratios).any(axis=1)
    moved = np.array([bool(model.terms) for model in models])
    # The first that applies is the status.
    statuses = {
        "not_compared": ~compared,
        "undecided": compared & (not series.has_datum),
        "held": ~is_tested & (series.references is None),
        "moved": moved,
        "blind": ~is_tested | is_blind(smallest[:, 0], settings) | is_blind(smallest[:, 1], settings),
    }
    datum = history.datum
    checked = history.checked[first.max(axis=1), tracks] & history.checked[last.min(axis=1), tracks]
    data = {
        "id": network.stations.ids,
        "status": np.select(list(statuses.values()), list(statuses), "not_significant").astype(object),
        "role": _roles(series)[tracks],
        "displacement": np.hypot(displacements[:, 0], displacements[:, 1]),
        "direction": on_circle(np.arctan2(displacements[:, 0], displacements[:, 1])),
        "checked": np.where(compared, checked, np.nan),
        "moved": np.where(is_tested & series.has_datum, moved, np.nan),
        **by_axis("", np.where(datum.known, datum.frame.coordinates(datum.places), np.nan)[tracks]),
        **by_axis("d_", displacements),
        **precision_columns(covariances, sigmas, present),
        **_span_columns(series, tracks),
    }
    for number, name in enumerate(("horizontal", "vertical")):
        data[f"ratio_{name}"] = ratios[:, number]
        data[f"detectable_{name}"] = smallest[:, number]
        data[f"moved_{name}ly"] = np.where(
            np.isfinite(ratios[:, number]) & series.has_datum, ratios[:, number] > 1, np.nan
        )
    # Among those that moved, the tests soon outgrow any scale, so the furthest come first.
    rank = np.where(moved | (not series.has_datum), 1 + data["largest"], np.fmax(ratios[:, 0], ratios[:, 1]))
    columns = (*DISPLACEMENT_COLUMNS, *SPAN_COLUMNS)
    return ResultTable("Displacements", columns, data, np.arange(len(tracks))[:, None], order=worst_first(rank))


def _covariances(series: Series, tracks: np.ndarray, epochs: np.ndarray) -> np.ndarray:
    """(stations, 3, 3), with each coordinate from its own epoch. Those of different epochs are independent."""
    rows = series.aligned.covariances[epochs, tracks[:, None], np.arange(3)]
    return rows * (epochs[:, :, None] == epochs[:, None, :])


def _roles(series: Series) -> np.ndarray:
    roles = np.where(series.is_setup, texts(["setup"]), texts(["object"]))
    if series.references is not None:
        roles[series.references.fit.tracks] = "rejected_reference"
        if series.references.found:
            roles[series.references.stable] = "stable_reference"
    return roles


def _span_columns(series: Series, tracks: np.ndarray) -> dict[str, np.ndarray]:
    changes = np.where(series.present, series.changes, 0.0)
    seen = series.measured.take(tracks, axis=1)
    lengths = np.sqrt(np.einsum("tni,tni->tn", changes, changes)).take(tracks, axis=1)
    counts = seen.sum(axis=0)
    labels = texts([*series.history.labels, None])
    return {
        "largest": np.where(counts > 1, lengths.max(axis=0), np.nan),
        "largest_epoch": labels[np.where(counts > 1, lengths.argmax(axis=0), -1)],
        "first_epoch": labels[np.where(counts > 0, seen.argmax(axis=0), -1)],
        "last_epoch": labels[np.where(counts > 0, len(seen) - 1 - seen[::-1].argmax(axis=0), -1)],
        "epochs": counts.astype(float),
    }
