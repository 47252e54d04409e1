"""What a plan is held to, and whether each proposal is worth what it says."""

import copy
import itertools
import math

import numpy as np
import pytest
from campaigns import MM, noncentrality
from pytest import approx
from scipy import stats
from simulated import Survey, records

from trigpoint import core


def designed(plan, **settings):
    return core.design(plan.network(), core.Settings(**settings))


def crossing(**settings):
    """P has σ of 3 mm east and 1 mm north, and the height of Q has 2 mm. Each is the mean of four readings."""
    plan = Survey({"A": (-100, 0, 0), "B": (0, -100, 0), "P": (0, 0, 0), "Q": (50, 50, 0)}, A="ENH", B="ENH", Q="EN")
    plan.sight("distance", ["AP"] * 4, 6).sight("distance", ["BP"] * 4, 2).sight("height_difference", ["AQ"] * 4, 4)
    return designed(plan, alpha=0.01, power=0.9, confidence=0.99, **settings)


def test_two_epochs_of_a_plan_find_its_detectable_movement_with_the_power():
    movements = crossing().stations["detectable_movement"][2:]
    for movement, sigma, freedom in zip(movements, (3 * MM, 2 * MM), (2, 1)):
        assert movement**2 / (2 * sigma**2) == approx(noncentrality(0.01, 0.9, freedom), rel=1e-5)


@pytest.mark.parametrize(("share", "failing"), [(0.99, 2), (1.01, 1)])
def test_ellipses_and_height_intervals_are_held_to_the_limit_at_the_confidence(share, failing):
    table = crossing(greatest_ellipse=share * 2 * stats.norm.isf(0.005)).tables["criteria"]
    row = next(row for row in records(table) if "ellipse" in row["criterion"])
    assert (row["worst"], row["failing"]) == approx((3 * math.sqrt(-2 * math.log(0.01)), failing))


def shortfalls(result):
    """The share by which each observation and each station misses each limit, from a design made afresh."""
    settings, rows, stations = result.settings, result.observations, result.stations
    by_row = np.maximum(1 - rows["redundancy"] / settings.least_redundancy, 0)
    by_row += 1 - settings.greatest_sensitivity / np.maximum(rows["sensitivity"], settings.greatest_sensitivity)
    size = np.fmax(
        stations["ellipse.major"] * math.sqrt(stats.chi2.isf(0.05, 2)), stations["sigma_height"] * stats.norm.isf(0.025)
    )
    by_station = sum(
        1 - limit / np.fmax(values / MM, limit)
        for limit, values in (
            (settings.greatest_ellipse, size),
            (settings.smallest_movement, stations["detectable_movement"]),
        )
    )
    return np.append(by_row, by_station)


PLACES = {"A": (0, 0, 0), "B": (130, 10, 2), "C": (170, 120, 5), "D": (60, 190, 3), "E": (-40, 90, 1)}
LIMITS = {"alpha": 0.01, "least_redundancy": 0.4, "greatest_sensitivity": 3, "longest_sighting": 500}
EASY = {**LIMITS, "least_redundancy": 0.01, "greatest_sensitivity": 100}
PLANS = {
    "levelling": ("height_difference", "AB BC CD DE EA AC", {"A": "ENH"}, EASY, 2.0, 7),
    "free distances": ("distance", "AB BC CD DE EA AC AD BE", {}, EASY, 2.5, 7),
    "directions": (
        "direction",
        "AB AC AE BA BC BD CB CD CA DC DE DB ED EA EB",
        dict.fromkeys("AB", "EN"),
        LIMITS,
        9,
        30,
    ),
}


@pytest.fixture(scope="module", params=PLANS)
def advice(request):
    """The plan, the proposals for it, and a way to judge it afresh with more lines."""
    kind, lines, fixed, limits, ellipse, movement = PLANS[request.param]
    plan = Survey(PLACES, **fixed).sight(kind, lines, 2)
    settings = {**limits, "greatest_ellipse": ellipse, "smallest_movement": movement}
    settings["datum"] = "given" if fixed else "free"

    def afresh(more):
        return shortfalls(designed(copy.deepcopy(plan).sight(kind, more, 2), **settings))

    return plan, records(designed(plan, improve=True, **settings).tables["proposals"]), afresh


def test_the_gain_of_each_proposal_is_that_of_a_design_made_afresh(advice):
    _, proposals, afresh = advice
    lines = [(row["from"], row["to"]) for row in proposals[:4]]
    states = [afresh(lines[:count]) for count in range(5)]
    totals = np.array([state.sum() for state in states])
    assert [row["gain"] for row in proposals[:4]] == approx(-np.diff(totals) / totals[0], rel=1e-5)
    assert [row["failing"] for row in proposals[:4]] == [(state > 0).sum() for state in states[1:]]


def test_no_other_line_would_gain_more_than_the_first_proposal(advice):
    plan, proposals, afresh = advice
    one_way = plan.rows[0]["kind"] != "direction"
    key = frozenset if one_way else tuple
    there, now = {key((row["from"], row["to"])) for row in plan.rows}, afresh([]).sum()
    lines = (itertools.combinations if one_way else itertools.permutations)(PLACES, 2)
    # A line that is there already counts half.
    gains = {key(line): (now - afresh([line]).sum()) / (1 + (key(line) in there)) for line in lines}
    assert key((proposals[0]["from"], proposals[0]["to"])) == max(gains, key=gains.get)


def test_observations_go_for_as_long_as_the_sensitivity_of_the_rest_allows():
    # Of n equal readings each has r = 1 - 1/n, so its sensitivity is δ₀/√(n - 1): 2.07 of five, and 2.39 of four.
    plan = Survey({"A": (0, 0, 0), "B": (100, 0, 1)}, A="ENH").sight("height_difference", ["AB"] * 8)
    spare = designed(plan, improve=True, greatest_sensitivity=2.2).tables["spare"]
    assert spare["least_redundancy"] == approx([1 - 1 / 7, 1 - 1 / 6, 1 - 1 / 5])
