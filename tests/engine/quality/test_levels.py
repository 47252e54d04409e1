"""Every test decides at the level that it states, against tables and scipy.stats."""

import math

import numpy as np
import pytest
from levelled import excluded, levelled, repeated
from pytest import approx
from scipy import stats
from simulated import Survey, records, said

from trigpoint import core

Z_95 = 1.959964
AROUND = pytest.mark.parametrize("share", [0.99, 1.01, -0.99, -1.01])


def with_square_sum(square_sum, redundancy=10):
    readings = np.linspace(-1, 1, redundancy + 1)
    return repeated(readings * math.sqrt(square_sum / (readings @ readings)))


def test_alpha_for_the_whole_network_is_shared_among_the_observations_that_are_tested():
    survey = levelled([("AB", reading, 1) for reading in (0, 1, -1, 0.5, 0, 0)] + [("BC", 0, 1)])
    survey.rows[5]["enabled"] = "no"
    result = survey.adjust(alpha=0.2, power=0.9, whole_network=True)
    assert list(result.observations["status"]) == ["ok"] * 5 + ["excluded", "uncontrolled"]
    summary, each = result.summary, 1 - 0.8 ** (1 / 5)
    assert (summary["alpha"], summary["expected_false_flags"]) == approx((each, 5 * each))
    assert summary["critical_w"] == approx(stats.norm.isf(each / 2))
    assert summary["delta0"] == approx(stats.norm.isf(each / 2) + stats.norm.ppf(0.9))
    # With redundancy f, tau²/f has the beta distribution of 1/2 and (f - 1)/2.
    assert summary["critical_tau"] == approx(math.sqrt(4 * stats.beta.isf(each, 0.5, 1.5)))


@AROUND
def test_the_w_test_has_half_of_alpha_on_each_side(share):
    survey, beyond = repeated([share * Z_95 / math.sqrt(4 / 5), 0, 0, 0, 0]), abs(share) > 1
    result = survey.adjust(alpha=0.05)
    assert result.observations["w"][0] == approx(share * Z_95)
    assert list(result.observations["status"]) == ["flagged" if beyond else "ok"] + ["ok"] * 4
    assert excluded(survey.adjust(alpha=0.05, snoop=True)) == [0] * beyond
    assert excluded(survey.adjust(alpha=0.05, robust="huber")) == [0] * beyond
    chosen = survey.adjust(alpha=0.05, tested=[core.ObservationKey("height_difference", repeat=0)])
    (group,) = (each for each in records(chosen.tables["explanations"]) if each["hypothesis"] == "selection")
    assert group["status"] == ("significant" if beyond else "not_significant")


@AROUND
def test_the_tau_test_is_students_test_of_one_reading_against_the_others(share):
    others, beyond = [0.8, -0.8, 0.8, -0.8], abs(share) > 1
    survey = repeated([share * 3.182446 * np.std(others, ddof=1) * math.sqrt(1 + 1 / 4), *others])
    settings = {"alpha": 0.05, "test": "tau"}
    assert survey.adjust(**settings).observations["status"][0] == ("flagged" if beyond else "ok")
    assert excluded(survey.adjust(**settings, snoop=True)) == [0] * beyond
    # The robust estimate proposes it either way, so here the test for readmitting it decides.
    assert excluded(survey.adjust(**settings, robust="huber")) == [0] * beyond


@pytest.mark.parametrize(
    ("sides", "square_sum", "passed"),
    [
        *(("one_sided", *case) for case in ((0.1, True), (18.2, True), (18.4, False))),
        *(("two_sided", *case) for case in ((3.2, False), (3.3, True), (20.4, True), (20.6, False))),
    ],
)
def test_the_global_test_decides_at_the_tabulated_chi_square(sides, square_sum, passed):
    result = with_square_sum(square_sum).adjust(global_test=sides)
    test = result.summary["global_test"]
    assert (test["statistic"], test["alpha"], test["passed"]) == (approx(square_sum), 0.05, passed)
    if sides == "two_sided":
        assert (test["lower_critical"], test["critical"]) == approx((3.247, 20.483), abs=5e-4)
        assert "are 0.32 and 2.05" in said(result)
    else:
        assert test["critical"] == approx(18.307, abs=5e-4) and "is 1.83" in said(result)


@pytest.mark.parametrize("redundancy", [10, 10_001])
def test_the_b_method_gives_the_global_test_the_power_of_the_w_test(redundancy):
    test = with_square_sum(redundancy, redundancy).adjust(global_test="b_method", power=0.9).summary["global_test"]
    shift, terms = (stats.norm.isf(0.0005) + stats.norm.ppf(0.9)) ** 2, np.arange(100)
    # A non-central χ² is a Poisson mixture of central ones.
    power = stats.poisson.pmf(terms, shift / 2) @ stats.chi2.sf(test["critical"], redundancy + 2 * terms)
    assert power == approx(0.9, abs=2e-5)
    assert test["alpha"] == approx(stats.chi2.sf(test["critical"], redundancy))


@AROUND
def test_an_extra_parameter_is_tested_on_both_sides(share):
    survey = Survey({"A": (0, 0), "B": (100, 0), "P": (50, 80)}, A="EN", B="EN")
    survey = survey.sight("distance", "AB AB AB AB AP BP", 2).observe()
    for row in survey.rows:
        row["value"] += share * Z_95 / 1000
    result = survey.adjust(instruments={"*": core.Instrument(estimate=["constant"])})
    (constant,) = records(result.tables["parameters"])
    assert (constant["sigma"], constant["w"]) == approx((0.001, share * Z_95))
    assert constant["status"] == ("significant" if abs(share) > 1 else "not_significant")


@pytest.mark.parametrize(("statistic", "status"), [(9.1, "imposed"), (9.3, "rejected")])
def test_a_constraint_has_a_degree_of_freedom_for_each_condition(statistic, status):
    rise = math.sqrt(statistic / 4)
    lines = [("AB", rise + 1, 1), ("AB", rise - 1, 1), ("AC", -rise, 1), ("AC", -rise, 1), ("AD", 0, 1)]
    result = levelled(lines).adjust(alpha=0.01, constraints=[core.Constraint("equal_heights", "BCD")])
    (outcome,) = records(result.tables["constraints"])
    assert (outcome["freedom"], outcome["statistic"], outcome["status"]) == (2, approx(statistic), status)
    assert outcome["critical"] == approx(-2 * math.log(0.01))
    assert 1000 * result.stations["height"][1] == approx(rise * (status == "rejected"), abs=1e-6)


def test_the_offset_of_an_angular_constraint_is_a_length():
    survey = Survey({"A": (0, 0), "B": (100, 0), "P": (0, 200)}, A="EN", B="EN").sight("distance", "AP BP").observe()
    result = survey.adjust(constraints=[core.Constraint("bearing", "AP", 1e-5)])
    assert result.tables["constraints"]["offset"] == approx([0.002], rel=1e-4)


@pytest.mark.parametrize(
    ("sizes", "by_chance"), [([3.0], True), ([3.05], False), ([2.0] * 2, True), ([2.0] * 3, False)]
)
def test_flags_are_put_down_to_chance_only_if_they_are_few_and_small(sizes, by_chance):
    # Of 25 tests at 0.05, 1.25 ± 1.12 flag by chance. Bonferroni's limit for the largest is 3.09.
    w = np.array([1.02 * size * sign for size in sizes for sign in (1, -1)])
    result = repeated([*w * math.sqrt(24 / 25), *[0] * (25 - len(w))]).adjust(alpha=0.05)
    assert list(result.observations["status"]).count("flagged") == len(w)
    assert ("no more than chance" in result.verdict.headline) == by_chance
