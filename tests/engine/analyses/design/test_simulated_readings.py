"""The noise and the blunders of a simulated plan have the sizes that are claimed."""

import math
import re

import numpy as np
import pytest
from campaigns import MM, listed
from pytest import approx
from scipy import stats
from simulated import BASELINE_COVARIANCE, Survey

from trigpoint import core

COUNT = 150


def assert_scatter(errors, covariance):
    """Whitened, every entry of the sample's covariance lies within four of its deviations."""
    white = np.linalg.solve(np.linalg.cholesky(covariance), errors.T)
    deviation = np.sqrt((1 + np.eye(3)) / COUNT)
    assert np.abs((white @ white.T / COUNT - np.eye(3)) / deviation).max() < 4


def test_baselines_scatter_as_their_covariance_says():
    plan = Survey({"A": (0, 0, 0), "B": (100, 50, 10)}, A="ENH").sight("baseline", ["AB"] * COUNT).observe().network()
    assert_scatter(core.simulate(plan).observations.value.reshape(-1, 3) - [100, 50, 10], BASELINE_COVARIANCE)


def test_weighted_control_scatters_as_its_covariance_says():
    plan = listed(np.random.default_rng(1).uniform(0, 1000, (COUNT, 3)), BASELINE_COVARIANCE)
    errors, rows = np.zeros((COUNT, 3)), plan.observations
    errors[rows.origin, rows.component] = core.simulate(plan).observations.value - rows.value
    assert_scatter(errors, BASELINE_COVARIANCE)


@pytest.mark.parametrize(("whole_network", "alpha"), [(False, 0.05), (True, 1 - 0.95 ** (1 / 4))])
def test_a_blunder_is_twice_the_minimal_detectable_error_and_is_reported_with_its_sign(whole_network, alpha):
    plan = Survey({"A": (0, 0, 0), "B": (100, 0, 1)}, A="ENH").sight("height_difference", ["AB"] * 4, 3).network()
    settings = core.Settings(alpha=0.05, power=0.9, whole_network=whole_network)
    clean, spoiled = (core.simulate(plan, settings, blunders=count) for count in (0, 1))
    (blunder,) = [change / MM for change in spoiled.observations.value - clean.observations.value if change]
    assert abs(blunder) == approx(2 * (stats.norm.isf(alpha / 2) + stats.norm.ppf(0.9)) * 3 / math.sqrt(3 / 4))
    assert float(re.search(r"blunder of (\S+) mm", spoiled.description)[1]) == approx(blunder, abs=0.05)
