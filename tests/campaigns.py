"""Epochs so simple that their statistics have a closed form, and the distributions to judge them by."""

import math
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np
from scipy import optimize, stats
from simulated import AXES, Survey, write_rows

from trigpoint import core

MM = 0.001


def listed(places, covariance=None, name=""):
    """A list of coordinates with a covariance in m², for all points or for each. Without one they have 1 mm."""
    places = places if isinstance(places, dict) else {f"P{number:02}": place for number, place in enumerate(places)}
    size, rows = len(next(iter(places.values()))), []
    blocks = np.broadcast_to(np.eye(size) * MM**2 if covariance is None else covariance, (len(places), size, size))
    for (point, place), block in zip(places.items(), blocks):
        row = {"id": point, **dict(zip(AXES, map(float, place)))}
        row.update({f"sigma_{axis}": math.sqrt(variance) / MM for axis, variance in zip(AXES, block.diagonal())})
        row.update({f"cov_{'enh'[i]}{'enh'[j]}": float(block[i, j]) for i, j in zip(*np.triu_indices(size, 1))})
        rows.append(row)
    with tempfile.TemporaryDirectory() as folder:
        return replace(core.read_points(write_rows(Path(folder) / "points.csv", rows)), name=name, epoch=name)


def ring(count, size=2):
    """Places on a level circle of 100 m, the first of them due east."""
    angles = np.arange(count) * math.tau / count
    return 100 * np.column_stack([np.cos(angles), np.sin(angles), np.zeros(count)])[:, :size]


def covariances(seed, *shape):
    """Unequal and correlated blocks of a few mm², as many as `shape` says. Its last entry is their size."""
    roots = np.random.default_rng(seed).normal(size=(*shape, shape[-1]))
    return (roots @ np.swapaxes(roots, -1, -2) + np.eye(shape[-1])) * MM**2


def levelled(heights, factor=1.0, repeats=2, name=""):
    """Each height is levelled from the fixed A an even number of times at 1 mm, by turns too high and too low.

    The means are exact, the redundancy is `repeats` - 1 for each height, and the variance factor is `factor`.
    """
    survey = Survey({point: (50 * number, number**2, 0) for number, point in enumerate(["A", *heights])}, A="ENH")
    error = MM * math.sqrt(factor * (repeats - 1) / repeats)
    for point, height in heights.items():
        for turn in range(repeats):
            survey.sight("height_difference", [("A", point)], value=float(height + error * (-1) ** turn))
    return replace(survey.network(), epoch=name)


def compared(epochs, **settings):
    return core.compare(list(epochs), core.Settings(**settings))


def noncentrality(alpha, power, freedom):
    """The λ that a χ² test finds with this power."""
    critical = stats.chi2.isf(alpha, freedom)
    return optimize.brentq(lambda shift: stats.ncx2.sf(critical, freedom, shift) - power, 0.1, 100)
