"""Tests of several observations together, against an adjustment in which each has an unknown error."""

import math

import numpy as np
import pytest
from levelled import gauss_markov, repeated
from pytest import approx
from scipy import linalg, optimize, stats
from simulated import records

from trigpoint import core


def noncentrality(alpha, power, freedom):
    return optimize.brentq(lambda shift: stats.ncx2.sf(stats.chi2.isf(alpha, freedom), freedom, shift) - power, 1, 60)


def selection(survey, count, **settings):
    keys = [core.ObservationKey("height_difference", repeat=number) for number in range(count)]
    table = survey.adjust(tested=keys, **settings).tables["explanations"]
    return next(each for each in records(table) if each["hypothesis"] == "selection")


def test_every_measure_of_a_correlated_group_equals_its_definition():
    random = np.random.default_rng(1)
    design, readings, root = random.normal(size=(12, 4)), 3 * random.normal(size=12), random.normal(size=(12, 20))
    covariance = root @ root.T / 10
    found = core.fit(design, readings, covariance, groups="aaabbbbbbbbb", interest=[0, 1], alpha=0.01, power=0.9)
    group, shift = found.groups["a"], noncentrality(0.01, 0.9, 3)
    plain, wide = (gauss_markov(design, readings, covariance, rows) for rows in ((), range(3)))
    statistic, errors = plain.square_sum - wide.square_sum, wide.cofactor[4:, 4:]
    assert (group.freedom, group.statistic) == (3, approx(statistic))
    assert group.w == approx(stats.norm.isf(stats.chi2.sf(statistic, 3) / 2))
    assert group.size == approx(wide.values[4:])
    assert group.mdb == approx(math.sqrt(shift * np.linalg.eigvalsh(errors)[-1]), rel=1e-5)
    assert group.least_redundancy == approx(linalg.eigh(np.linalg.inv(errors), np.linalg.inv(covariance)[:3, :3])[0][0])
    # The greatest share by which leaving the group out raises the variance of a function of the parameters of interest.
    loss = linalg.eigh(wide.cofactor[:2, :2], plain.cofactor[:2, :2])[0][-1] - 1
    assert group.sensitivity == approx(math.sqrt(shift * loss), rel=1e-5)
    assert group.empirical_sensitivity == approx(math.sqrt(statistic * loss))


def test_a_group_with_an_unchecked_member_loses_a_degree_of_freedom_and_has_no_detectable_error():
    group = core.fit([[1, 0], [1, 0], [1, 0], [0, 1]], [0, 0, 3, 7], 1, groups="aabb").groups["b"]
    assert (group.freedom, group.statistic, group.least_redundancy) == (1, approx(9 / 1.5), 0)
    assert math.isnan(group.mdb) and math.isnan(group.sensitivity)


def test_the_part_of_an_error_that_a_nuisance_parameter_takes_up_is_left_out():
    design = [[1, 0], [1, 0], [0, 1], [0, 1], [0, 1]]
    group = core.fit(design, [0, 0, 6, 0, 0], [1, 1, 1, 2, 3], groups="aabbb", interest=[0]).groups["b"]
    assert group.freedom == 2 and group.size == approx([4, -2, -2]) and group.sensitivity == approx(0, abs=1e-6)


@pytest.mark.parametrize("freedom", [2, 8])
def test_the_equivalent_w_holds_where_the_chance_is_too_small_for_a_float(freedom):
    readings, labels = [100] * freedom + [0] * 3, "a" * freedom + "bbb"
    group = core.fit(np.ones((freedom + 3, 1)), readings, 1, groups=labels).groups["a"]
    half = 100**2 / (1 / freedom + 1 / 3) / 2
    log_tail = -half + math.log(sum(half**k / math.factorial(k) for k in range(freedom // 2)))
    assert math.log(2) + stats.norm.logsf(group.w) == approx(log_tail, abs=1e-3)


@pytest.mark.parametrize(("error", "count"), [(9, 8), (3000, 200)], ids=["near", "too far for a float"])
def test_with_an_estimated_variance_a_group_has_fishers_test(error, count):
    others = np.linspace(-3, 3, count)
    group = selection(repeated([error, -error, *others]), 2, test="tau")
    # F with 2 and n degrees of freedom exceeds x with the chance (1 + 2x/n)^(-n/2).
    log_tail = -(count - 1) / 2 * math.log1p(2 * error**2 / (others @ others))
    assert math.log(2) + stats.norm.logsf(group["w"]) == approx(log_tail, abs=1e-3)


def test_the_controllability_of_a_selection_counts_in_its_sigmas():
    # Two of five equal readings show least when they are wrong alike, with the redundancy 3/5.
    group = selection(repeated([1, 0, 2, -1, 0], 4), 2)
    assert group["controllability"] == approx(math.sqrt(noncentrality(0.001, 0.8, 2) / 0.6), rel=1e-5)
