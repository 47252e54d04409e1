"""Robust estimates, against the equations that define them."""

import numpy as np
import pytest
from levelled import repeated
from pytest import approx
from scipy import optimize
from simulated import BASELINE_COVARIANCE, Survey

READINGS = np.array([0.4, -0.8, 1.2, -1.4, 0.2, -0.2, 4.6, 9.0, 24.0])
WEIGHTS = {
    "huber": lambda size: np.minimum(1, 1.5 / size),
    "danish": lambda size: np.where(size < 3, 1, np.exp(1 - (size / 3) ** 2)),
}


@pytest.mark.parametrize("method", WEIGHTS)
def test_the_estimate_is_the_mean_under_its_own_weights(method):
    def weights(mean):
        return WEIGHTS[method](np.abs(mean - READINGS) / (2 * np.sqrt(8 / 9)))

    mean = optimize.brentq(lambda each: weights(each) @ (READINGS - each), -1, 3)
    table = repeated(READINGS, 2).adjust(robust=method).observations
    # The iteration stops at a step of a hundredth of a sigma.
    assert 1000 * table["robust_residual"] == approx(mean - READINGS, abs=0.02)
    assert table["robust_weight"] == approx(weights(1000 * table["robust_residual"][0] + READINGS[0]), abs=1e-9)


def test_l1_gives_the_median_weighted_by_the_inverse_sigmas():
    # The plain median is 2, and that weighted by the inverse variances is 0.
    readings = np.array([0, 1, 2, 3, 4])
    table = repeated(readings, [0.4, 1, 1, 1, 1]).adjust(robust="l1").observations
    assert 1000 * table["robust_residual"] == approx(1 - readings, abs=1e-3)


def test_reweighting_keeps_the_correlations_of_a_baseline():
    survey = Survey({"A": (0, 0, 0), "B": (100, 50, 5)}, A="ENH").sight("baseline", ["AB"] * 5).observe(1)
    survey.rows[0]["dy"] += 0.05
    table = survey.adjust(robust="huber").observations
    roots, residuals = np.sqrt(table["robust_weight"]).reshape(5, 3), table["robust_residual"].reshape(5, 3)
    weights = roots[:, :, None] * np.linalg.inv(BASELINE_COVARIANCE) * roots[:, None, :]
    step = np.linalg.solve(weights.sum(axis=0), np.einsum("kij,kj->i", weights, residuals))
    assert roots[0, 1] < 0.5 and step == approx(0, abs=2e-5)
