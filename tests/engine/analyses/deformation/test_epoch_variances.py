"""Whether the epochs' variance factors agree, and which factor the tests then use."""

import math

import numpy as np
import pytest
from campaigns import MM, compared, levelled
from pytest import approx
from scipy import stats
from simulated import records, scattered

HEIGHTS = {"B": 1, "C": 2}


def campaign(*fits, **settings):
    """Each fit is a variance factor and its redundancy."""
    epochs = [levelled(HEIGHTS, factor, redundancy // 2 + 1) for factor, redundancy in fits]
    return compared(epochs, keep_datum=True, keep_suspects=True, **settings)


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(("ratio", "passed"), [(4.0, True), (4.15, False)])
def test_two_variance_factors_get_a_two_sided_f_test(order, ratio, passed):
    # The tables give F(6, 10) = 4.07 for 2.5 %, and 3.22 for 5 %.
    test = campaign(*[(0.3 * ratio, 6), (0.3, 10)][::order]).summary["variance_test"]
    assert test["chance"] == approx(2 * stats.f.sf(ratio, 6, 10)) and test["passed"] is passed


def test_more_variance_factors_get_bartletts_test_and_are_pooled_by_redundancy():
    fits = [(0.4, 2), (1.9, 6), (0.7, 10), (1.1, 6)]
    samples = [stats.zscore(np.arange(redundancy + 1.0), ddof=1) * math.sqrt(factor) for factor, redundancy in fits]
    result = campaign(*fits)
    test = result.summary["variance_test"]
    epochs = result.tables["epochs"]
    assert np.column_stack([epochs["variance_factor"], epochs["redundancy"]]) == approx(np.array(fits))
    assert test["chance"] == approx(stats.bartlett(*samples).pvalue)
    assert (test["pooled"], test["redundancy"]) == approx((25.8 / 24, 24))


@pytest.mark.parametrize(("share", "overruled"), [(0.99, False), (1.01, True)])
def test_the_sigmas_hold_until_the_epochs_together_refute_them_at_one_in_a_thousand(share, overruled):
    factor = share * stats.chi2.isf(0.001, 12) / 12
    assert campaign((factor, 6), (factor, 6)).summary["estimated_variance"] is overruled


@pytest.mark.parametrize(("share", "overruled"), [(0.99, False), (1.01, True)])
def test_the_epochs_share_that_chance_when_one_of_them_is_to_refute_the_sigmas(share, overruled):
    factor = share * stats.chi2.isf(0.001 / 2, 6) / 6
    assert campaign((factor, 6), (0.2, 10)).summary["estimated_variance"] is overruled


def test_of_unequal_epochs_the_noisiest_sets_the_variance_factor():
    summary = campaign((5, 10), (9, 6), (0.2, 10)).summary
    assert (summary["variance_factor"], summary["redundancy"]) == approx((9, 6))


@pytest.mark.parametrize("choice", [{"variance": "aposteriori"}, {"test": "tau"}])
def test_an_estimated_variance_factor_makes_a_displacements_test_students(choice):
    epochs = [levelled(HEIGHTS, 1.5, 4), levelled({"B": 1 + 3 * MM, "C": 2}, 2.5, 4)]
    table = compared(epochs, keep_datum=True, alpha=0.01, power=0.9, **choice).stations
    sigma = MM * math.sqrt(2.0 * (1 / 4 + 1 / 4))
    critical = stats.t.isf(0.005, 12)
    assert table["ratio_vertical"][1] == approx((3 * MM / sigma / critical) ** 2)
    assert stats.nct.sf(critical, 12, table["detectable_vertical"][1] / sigma) == approx(0.9, abs=1e-4)


def test_an_estimated_variance_factor_makes_the_horizontal_test_an_f_test_with_the_same_power():
    epochs = [scattered(1, 5, ("distance",), neighbours=4).observe(seed) for seed in (1, 2)]
    factor = np.mean([each.adjust().summary["variance_factor"] for each in epochs])
    table = compared([each.network() for each in epochs], keep_datum=True, variance="aposteriori").stations
    shift = (table["detectable_horizontal"][3:] / table["ellipse.major"][3:]) ** 2 / factor
    redundancy = 2 * (20 - 4)
    assert stats.ncf.cdf(stats.f.isf(0.001, 2, redundancy), 2, redundancy, shift) == approx(1 - 0.8, abs=1e-4)


@pytest.mark.parametrize(("w", "listed"), [(3.28, 0), (3.30, 2)])
def test_kept_suspects_are_those_beyond_the_two_sided_critical_value(w, listed):
    # Each of two readings has |w| = √factor. The calm epoch keeps the sigmas from being overruled.
    epochs = [levelled({"B": 1}, w**2), levelled({"B": 1}, 1, 10)]
    suspects = records(compared(epochs, keep_datum=True, keep_suspects=True).tables["screening"])
    assert len(suspects) == listed
    for suspect in suspects:
        assert abs(suspect["w"]) == approx(w)
        assert suspect["estimated_error"] == approx(suspect["w"] * math.sqrt(2) * MM)
