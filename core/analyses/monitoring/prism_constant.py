"""Finds epochs at which all distances from a site's one instrument changed alike, as with a wrong prism constant.

Nothing within such an epoch can show the mistake, and it moves every prism along its line of sight. A second
instrument that sights the same prisms does show it, and the epoch is then set aside as noisy.
"""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

import numpy as np

from ...findings import Finding, Severity
from ...findings import series as about_series
from .series import Series

FEWEST_JUMPS = 3  # stations that step, or are far off, in one epoch
FEWEST_TARGETS = 6  # a line goes through any two, and too easily near a few more
AGREEING_SIGMAS = 3.5
AGREEING_SHARE = 0.8  # of the targets
MOST_TOLD = 3  # the latest


def constant_changes(series: Series, ids: np.ndarray) -> list[Finding]:
    """They only point to the cause. The steps and alarms stand, since the user must decide."""
    steps = Counter(term.at for model in series.models for term in model.terms if term.shape == "step")
    outliers = Counter(epoch for model in series.models for epoch in model.outliers.tolist())
    used = np.flatnonzero(series.is_used).tolist()
    findings: list[Finding] = []
    for before, epoch in reversed(list(zip(used, used[1:]))):
        if steps[epoch] + outliers[epoch] >= FEWEST_JUMPS and (found := _change(series, ids, before, epoch)):
            # Outliers take no part in the models, so they have made no station seem to move.
            findings.append(found if steps[epoch] else replace(found, severity=Severity.ADVICE))
        if len(findings) == MOST_TOLD:
            break
    return findings


def _change(series: Series, ids: np.ndarray, before: int, epoch: int) -> Finding | None:
    """Fits Δs = c + m s to the changes of the ranges s, with a scale m for the weather.

    Prisms that really move together leave the references behind. So those must show at least half of c as well.
    """
    history = series.history
    in_both = np.isfinite(history.offsets[[before, epoch], :, 0]).all(axis=0)
    instruments = np.flatnonzero(in_both & ~history.sighted)
    targets = np.flatnonzero(in_both & history.sighted)
    if len(instruments) != 1 or len(targets) < FEWEST_TARGETS or series.references is None:
        return None
    ranges, changes, sigmas = _range_changes(series, instruments[0], targets, [before, epoch])
    constant, scale = _robust_line(ranges, changes)
    agrees = np.abs(changes - constant - scale * ranges) < AGREEING_SIGMAS * sigmas
    at_references = changes[np.isin(targets, series.references.fit.tracks)]
    if agrees.mean() < AGREEING_SHARE or abs(constant) < AGREEING_SIGMAS * np.median(sigmas):
        return None
    if not len(at_references) or np.median(at_references) / constant < 0.5:
        return None
    return about_series.CONSTANT_CHANGED(
        stations=[ids[history.station[instruments[0]]]],
        epoch=history.labels[epoch],
        size=abs(constant),
        longer=constant > 0,
    )


def _range_changes(
    series: Series, instrument: int, targets: np.ndarray, epochs: list[int]
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """s, Δs and its σ in metres. In any datum Δs = uᵀ (Δy − Δy of the instrument), with u along the sight."""
    history = series.history
    places = history.datum.places[targets]
    sights = -history.datum.frame.offsets(np.broadcast_to(history.datum.places[instrument], places.shape), places)
    offsets = history.offsets[epochs]
    relative = offsets[:, targets] - offsets[:, [instrument]]
    # A site without heights has horizontal distances.
    sights = np.where(np.isfinite(relative).all(axis=0), sights, 0.0)
    ranges = np.linalg.norm(sights, axis=1)
    units = sights / ranges[:, None]
    changes = (units * np.nan_to_num(relative[1] - relative[0])).sum(axis=1)
    blocks, factors = history.blocks[epochs], history.factors[epochs]
    own = np.einsum("ni,tnij,nj->n", units, blocks[:, targets] + blocks[:, [instrument]], units)
    common = np.einsum("ni,tnik->tnk", units, factors[:, targets] - factors[:, [instrument]])
    return ranges, changes, np.sqrt((own + (common**2).sum(axis=(0, 2))) * series.criteria.variance_factor)


def _robust_line(ranges: np.ndarray, changes: np.ndarray) -> tuple[float, float]:
    """Intercept and slope, from the median slope between each of the nearer half and its partner among the further.

    That is Theil's incomplete method (1950), which a few prisms that did move cannot bend.
    """
    order = np.argsort(ranges)
    half = len(order) // 2
    near, far = order[:half], order[-half:]
    spans = ranges[far] - ranges[near]
    slopes = (changes[far] - changes[near])[spans > 0] / spans[spans > 0]
    slope = float(np.median(slopes)) if len(slopes) else 0.0
    return float(np.median(changes - slope * ranges)), slope
