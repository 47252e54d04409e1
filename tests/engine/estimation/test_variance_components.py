"""Variance components, against the restricted likelihood and closed forms."""

import numpy as np
import pytest
from levelled import gauss_markov, levelled, linear_model, repeated
from pytest import approx
from scipy import optimize
from simulated import said


def in_two_groups(survey):
    for number, row in enumerate(survey.rows):
        row["group"] = "ab"[number % 2]
    return survey


def components(survey):
    return survey.adjust(variance_components=True).tables["variance_components"]


def test_the_factors_maximise_the_restricted_likelihood_and_have_its_covariance():
    random = np.random.default_rng(3)
    lines = [first + second for first in "ABCDEFGH" for second in "ABCDEFGH" if first < second]
    sigmas = random.uniform(0.5, 2, 28)
    survey = in_two_groups(levelled(list(zip(lines, sigmas * np.tile([2, 0.7], 14) * random.normal(size=28), sigmas))))
    design, readings, covariance = linear_model(survey)
    parts = np.array([covariance * (np.arange(28) % 2 == group) for group in (0, 1)])

    def deviance(logarithms):
        total = np.tensordot(np.exp(logarithms), parts, 1)
        found = gauss_markov(design, readings, total)
        return found.square_sum + np.linalg.slogdet(total)[1] - np.linalg.slogdet(found.cofactor)[1]

    factors = np.exp(optimize.minimize(deviance, [0.0, 0.0], method="Nelder-Mead", tol=1e-7, options={
        "initial_simplex": [[0, 0], [1, 0], [0, 1]]}).x)  # fmt: skip
    shares = gauss_markov(design, readings, np.tensordot(factors, parts, 1)).error_weight @ parts
    expected = np.linalg.inv(np.einsum("gij,hji->gh", shares, shares) / 2)
    table, deviations = components(survey), np.sqrt(expected.diagonal())
    assert table["factor"] == approx(factors, rel=1e-4) and table["sigma_scale"] ** 2 == approx(factors, rel=1e-4)
    assert table["redundancy"] == approx(factors * np.einsum("gii->g", shares), rel=1e-4)
    assert table["sigma_factor"] == approx(deviations, rel=1e-4)
    assert table["correlation"] == approx([expected[0, 1] / deviations.prod()] * 2, rel=1e-3)


def test_random_probes_give_the_deviations_in_a_large_network():
    readings = np.random.default_rng(1).normal(size=3200) * np.tile([1.2, 2.4], 1600)
    result = in_two_groups(repeated(readings, np.tile([1, 3], 1600))).adjust(variance_components=True)
    table = result.tables["variance_components"]
    assert "random probes" in said(result)
    # With one unknown among so many readings, each factor is the variance of a sample.
    assert table["factor"] == approx([readings[::2].var(), readings[1::2].var() / 9], rel=5e-3)
    assert table["sigma_factor"] == approx(table["factor"] * np.sqrt(2 / 1600), rel=5e-3)


@pytest.mark.parametrize(("redundancy", "status"), [(7, "weak"), (9, "ok")])
def test_a_factor_is_weak_if_its_deviation_is_over_half_of_it(redundancy, status):
    assert list(components(repeated(np.linspace(-3, 3, redundancy + 1)))["status"]) == [status]


def test_groups_of_which_only_the_sum_shows_are_inseparable():
    lines = [("A" + name, sign * size, 1) for size, name in enumerate("BCD", 1) for sign in (1, -1)]
    table = components(in_two_groups(levelled(lines)))
    assert list(table["status"]) == ["inseparable"] * 2 and table["correlation"] == approx([-1, -1])
