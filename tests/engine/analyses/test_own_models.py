"""Models of the user's own with correlated observations, against dense algebra."""

import numpy as np
import pytest
from levelled import gauss_markov
from pytest import approx
from scipy import linalg, stats

from trigpoint import core


@pytest.mark.parametrize("form", ["Gauss-Markov", "Gauss-Helmert"])
def test_both_forms_give_the_textbook_figures(form):
    random = np.random.default_rng(2)
    design, readings, root = random.normal(size=(9, 3)), 3 * random.normal(size=9), random.normal(size=(9, 14))
    covariance, levels = root @ root.T / 4, {"alpha": 0.01, "power": 0.9}
    if form == "Gauss-Markov":
        found = core.fit(design, readings, covariance, **levels)
    else:
        mixing = linalg.toeplitz(0.5 ** np.arange(9))
        found = core.fit_conditions(
            lambda values, adjusted: mixing @ (design @ values - adjusted), readings, covariance, [0, 0, 0],
            jacobians=lambda *_: (mixing @ design, -mixing), **levels,
        )  # fmt: skip
    dense, delta = gauss_markov(design, readings, covariance), 2.575829 + 1.281552
    assert found.parameters == approx(dense.values) and found.residual == approx(dense.residual)
    assert found.covariance == approx(dense.cofactor) and found.sigma**2 == approx(dense.cofactor.diagonal())
    assert (found.redundancy, found.variance_factor) == (6, approx(dense.square_sum / 6))
    assert found.global_test["critical"] == approx(stats.chi2.isf(0.05, 6))
    measures, mdb = found.observations, delta / np.sqrt(dense.error_weight.diagonal())
    assert measures.w == approx(dense.w) and measures.tau == approx(dense.w / np.sqrt(dense.square_sum / 6))
    assert measures.redundancy == approx(1 - (design @ dense.gain).diagonal())
    assert measures.mdb == approx(mdb) and measures.controllability == approx(mdb / np.sqrt(covariance.diagonal()))
    shifts = dense.gain * mdb
    assert measures.sensitivity**2 == approx((shifts * np.linalg.solve(dense.cofactor, shifts)).sum(axis=0), rel=1e-5)


def test_sensitivity_under_conditions_is_that_of_the_parameters_alone():
    # Three sums of two readings. Each reading has the redundancy 1/3, and a third of its error goes into their mean.
    found = core.fit_conditions(lambda mean, each: each[::2] + each[1::2] - mean, [1, 2, 2, 2, 0, 3], 1, [3], delta=4)
    assert found.observations.sensitivity == approx([4 * np.sqrt(3) / 3 / np.sqrt(2 / 3)] * 6)
