"""Misclosures and their deviations, against closed forms and a traverse that is run leg by leg."""

import math
from dataclasses import replace

import numpy as np
import pytest
from levelled import levelled
from pytest import approx
from scipy import stats
from simulated import ANGULAR, BASELINE_COVARIANCE, SECOND, Survey, records

from trigpoint import core

TRIANGLE = {"A": (0, 0, 0), "B": (90, 10, 20), "C": (40, 70, 3)}


def misclosures(survey, figure=None, **settings):
    table = core.check(survey.network(), core.Settings(**settings)).tables["misclosures"]
    return [each for each in records(table) if figure in (None, each["figure"])]


def equivalent_w(gap, covariance):
    return stats.norm.isf(stats.chi2.sf(gap @ np.linalg.solve(covariance, gap), len(gap)) / 2)


@pytest.mark.parametrize("whole_network", [False, True])
def test_misclosures_are_tested_on_both_sides_and_can_share_alpha(whole_network):
    limit = stats.norm.isf((1 - 0.95**0.25 if whole_network else 0.05) / 2)
    shares = dict(zip("BCDE", (0.99, 1.01, -0.99, -1.01)))
    lines = [
        line for name, share in shares.items() for line in (("A" + name, 0, 3), ("A" + name, 5 * share * limit, 4))
    ]
    found = misclosures(levelled(lines), alpha=0.05, whole_network=whole_network)
    assert {each["route"][-1]: each["w"] / limit for each in found} == approx(shares)
    assert {each["route"][-1] for each in found if each["status"] == "flagged"} == {"C", "E"}


def test_a_loop_of_baselines_is_tested_with_their_correlations():
    survey, gap = Survey(TRIANGLE, A="ENH").sight("baseline", "AB BC CA").observe(), np.array([0.006, -0.009, 0.012])
    for axis, error in zip(("dx", "dy", "dz"), gap.tolist()):
        survey.rows[1][axis] += error
    (loop,), size, covariance = misclosures(survey), np.linalg.norm(gap), 3 * BASELINE_COVARIANCE
    assert (loop["misclosure"], loop["w"]) == approx((size, equivalent_w(gap, covariance)))
    assert loop["sigma"] == approx(size / math.sqrt(gap @ np.linalg.solve(covariance, gap)))


@pytest.mark.parametrize("order", ["ABC", "ACB"])
def test_a_triangle_miscloses_by_the_excess_of_its_inner_angles(order):
    survey = Survey({name: TRIANGLE[name] for name in order}, A="EN", B="EN")
    survey = survey.sight("direction", "AB AC BA BC CA CB", 2).observe()
    survey.row("direction", "A", "B")["value"] += 9 / 3600
    (triangle,) = misclosures(survey)
    assert (triangle["misclosure"], triangle["sigma"]) == approx((9 * SECOND, 2 * math.sqrt(6) * SECOND))


@pytest.mark.parametrize("second", ["reciprocal", "other face"])
def test_an_index_error_shows_twice_in_a_pair_of_zenith_angles(second):
    survey = Survey(TRIANGLE, A="ENH", B="ENH").sight("zenith_angle", "AB BA" if second == "reciprocal" else "AB AB")
    network = survey.observe().network()
    values = network.observations.value.copy()
    # The face is turned after reading, since a table's two faces would be meaned.
    if second == "other face":
        values[1] = math.tau - values[1]
    network = replace(network, observations=replace(network.observations, value=values + 4 * SECOND))
    (pair,) = records(core.check(network).tables["misclosures"])
    assert (abs(pair["misclosure"]), pair["sigma"]) == approx((8 * SECOND, math.sqrt(2) * SECOND))


def traverse(sights):
    places = {"A": (0, -90, 0), "B": (0, 0, 0), "P": (100, 40, 50), "Q": (160, -30, 5), "C": (300, 0, 60)}
    survey = Survey({**places, "D": (320, 100, 0)}, **dict.fromkeys("ABCD", "ENH")).sight("direction", sights, 3)
    return survey.sight("slope_distance", "BP PQ QC", 2).sight("zenith_angle", "BP PQ QC", 8).observe(5)


def propagated(survey, function):
    """The value and covariance of a function of the readings, which it takes by their kind and line."""
    names = [(row["kind"], row["from"] + row["to"]) for row in survey.rows]
    angular = np.array([row["kind"] in ANGULAR for row in survey.rows])
    values = np.array([row["value"] for row in survey.rows]) * np.where(angular, math.pi / 180, 1)
    steps = np.diag([row["sigma"] for row in survey.rows] * np.where(angular, SECOND, 0.001))

    def at(readings):
        return np.atleast_1d(function(dict(zip(names, readings))))

    slopes = np.array([at(values + step) - at(values - step) for step in steps]) / 2
    return at(values), slopes.T @ slopes


def run(readings, route):
    """The end's offset from B, and the last bearing. The backsight of the route's second station is taken as south."""
    offset, bearing = np.zeros(2), 0.0
    for back, here, ahead in zip(route, route[1:], route[2:]):
        if ("direction", here + back) in readings:
            bearing += readings["direction", here + ahead] - readings["direction", here + back] - math.pi
        if ("slope_distance", here + ahead) in readings:
            level = readings["slope_distance", here + ahead] * math.sin(readings["zenith_angle", here + ahead])
            offset += level * np.array([math.sin(bearing), math.cos(bearing)])
    return offset, bearing


def test_an_oriented_traverse_miscloses_as_running_it_does():
    survey = traverse("BA BP PB PQ QP QC CQ CD")
    turn, variance = propagated(survey, lambda each: math.remainder(run(each, "ABPQCD")[1] - math.atan(0.2), math.tau))
    (angles,) = misclosures(survey, "traverse_angles")
    assert (abs(angles["misclosure"]), angles["sigma"]) == approx((abs(turn[0]), math.sqrt(variance[0, 0])))
    gap, covariance = propagated(survey, lambda each: run(each, "ABPQC")[0] - [300, 0])
    (position,) = misclosures(survey, "traverse_position")
    assert position["route"] == "B – P – Q – C"
    assert (position["misclosure"], position["w"]) == approx((np.hypot(*gap), equivalent_w(gap, covariance)), rel=1e-3)


def test_a_traverse_without_orientation_miscloses_in_its_length_alone():
    survey = traverse("PB PQ QP QC")
    gap, variance = propagated(survey, lambda each: np.hypot(*run(each, "ABPQC")[0]) - 300)
    (position,) = misclosures(survey)
    assert (position["misclosure"], position["sigma"]) == approx((gap[0], math.sqrt(variance[0, 0])), rel=1e-3)
