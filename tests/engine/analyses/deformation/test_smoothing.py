"""A smoothed series, against restricted maximum likelihood and kriging with dense matrices."""

from datetime import date, timedelta

import numpy as np
import pytest
from campaigns import MM, compared, levelled
from pytest import approx
from scipy import optimize
from scipy.linalg import null_space
from simulated import records

COUNT = 24
GAP = 9
FACTOR = 2.0
RANDOM = np.random.default_rng(5)
DAYS = np.cumsum(RANDOM.integers(10, 50, COUNT))
TIMES = (DAYS - DAYS[0]) / np.diff(DAYS).mean()
# All in millimetres. The slope changes at each inner epoch, with a variance in proportion to the time around it.
KINKS = np.maximum(TIMES[:, None] - TIMES[1:-1], 0) * np.sqrt((TIMES[2:] - TIMES[:-2]) / 2)
REPEATS = np.resize([2, 4, 2], COUNT)
HEIGHTS = {
    name: KINKS @ RANDOM.normal(size=COUNT - 2) * process + RANDOM.normal(size=COUNT) * noise / np.sqrt(REPEATS)
    for name, process, noise in (("rough", 2.5, 3.0), ("wild", 30.0, 1.0))
}
SEEN = np.arange(COUNT) != GAP
LINE = np.column_stack([np.ones(COUNT), TIMES])
CONTRASTS = null_space(LINE[SEEN].T).T
PARTS = np.array([CONTRASTS @ part[SEEN][:, SEEN] @ CONTRASTS.T for part in (KINKS @ KINKS.T, np.diag(1 / REPEATS))])


@pytest.fixture(scope="module")
def tables():
    epochs = []
    for number, (day, repeats) in enumerate(zip(DAYS.tolist(), REPEATS.tolist())):
        heights = {"still": 0, **{name: values[number] * MM for name, values in HEIGHTS.items() if SEEN[number]}}
        epochs.append(levelled(heights, FACTOR, repeats, str(date(2020, 1, 1) + timedelta(day))))
    return compared(epochs, keep_datum=True, variance="aposteriori").tables


def row_of(tables, name):
    return next(row for row in records(tables["smoothing"]) if row["id"] == name)


def likeliest(name, noise=None):
    """The variance of the process and the factor on the noise, unless that is given."""
    contrasts = CONTRASTS @ HEIGHTS[name][SEEN]

    def variances(logarithms):
        return np.exp(logarithms) if noise is None else np.array([np.exp(logarithms[0]), noise])

    def deviance(logarithms):
        covariance = np.tensordot(variances(logarithms), PARTS, 1)
        return np.linalg.slogdet(covariance)[1] + contrasts @ np.linalg.solve(covariance, contrasts)

    start = [1.0, 1.0] if noise is None else [1.0]
    return variances(optimize.minimize(deviance, start, method="Nelder-Mead", options={"xatol": 1e-6}).x)


def test_both_variances_are_the_likeliest_and_have_the_precision_of_fishers_information(tables):
    variances = likeliest("rough")
    row = row_of(tables, "rough")
    assert row["status"] == "determined"
    assert [(row["process"] / MM) ** 2, row["noise_factor"]] == approx(variances, rel=1e-4)
    shares = np.linalg.inv(np.tensordot(variances, PARTS, 1)) @ PARTS
    covariance = np.linalg.inv(np.einsum("aij,bji->ab", shares, shares) / 2)
    sigma = np.sqrt(covariance.diagonal())
    assert [row["process_uncertainty"], row["noise_uncertainty"]] == approx(sigma / variances, rel=1e-4)
    assert row["correlation"] == approx(covariance[0, 1] / sigma.prod(), rel=1e-4)


def test_noise_that_the_process_drowns_is_taken_as_adjusted(tables):
    row = row_of(tables, "wild")
    assert row["status"] == "undetermined"
    assert [(row["process"] / MM) ** 2, row["noise_factor"]] == approx(likeliest("wild", FACTOR), rel=1e-4)


def test_the_smoothed_series_and_its_sigma_are_the_kriged_ones_across_a_gap_too(tables):
    (process, noise) = likeliest("rough")
    heights = HEIGHTS["rough"]
    signal = process * KINKS @ KINKS.T
    system = np.block([[(signal + np.diag(noise / REPEATS))[SEEN][:, SEEN], LINE[SEEN]], [LINE[SEEN].T, 0 * np.eye(2)]])
    right = np.vstack([signal[SEEN], LINE.T])
    weights = np.linalg.solve(system, right)
    own = tables["series"]["id"] == "rough"
    assert tables["series"]["smoothed_height"][own] / MM == approx(
        (heights[SEEN] - heights[0]) @ weights[:-2], abs=1e-3
    )
    variance = signal.diagonal() - (weights * right).sum(axis=0)
    assert tables["series"]["sigma_smoothed_height"][own] / MM == approx(np.sqrt(variance), rel=1e-4)
