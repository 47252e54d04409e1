"""Blunders and weights, on seeded simulations."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy import optimize, stats
from simulated import PLANE, Survey, coordinates, records, said, scattered

from trigpoint import core


def within_chance(count, trials, probability):
    low, high = stats.binom.interval(0.999, trials, probability)
    return low <= count <= high


def test_false_alarms_come_at_alpha_and_detection_at_the_stated_power():
    plan, settings, row, trials = scattered(1, 6, neighbours=4), {"alpha": 0.05}, 20, 150
    mdb = plan.observe().adjust(**settings).observations["mdb"][row]
    assert plan.rows[row]["kind"] == "distance"
    alarms = rejections = detections = 0
    for seed in range(1, trials + 1):
        survey = plan.observe(seed)
        clean = survey.adjust(**settings)
        alarms += clean.observations["status"][seed % len(plan.rows)] == "flagged"
        rejections += not clean.summary["global_test"]["passed"]
        survey.rows[row]["value"] += mdb
        detections += survey.adjust(**settings).observations["status"][row] == "flagged"
    assert within_chance(alarms, trials, 0.05) and alarms > 0
    assert within_chance(rejections, trials, 0.05) and within_chance(detections, trials, 0.8)


def with_blunders(seed, count=5):
    survey = scattered(seed, 49).observe(seed)
    rows = np.arange(count) * 97 + seed
    for row in rows:
        survey.rows[row]["value"] += 0.02 if survey.rows[row]["kind"] == "distance" else 25 / 3600
    return survey, rows


@pytest.mark.parametrize("seed", [1, 2, 3])
@pytest.mark.parametrize("method", [{"snoop": True}, {"robust": "l1"}, {"robust": "huber"}, {"robust": "danish"}])
def test_planted_blunders_are_set_aside(seed, method):
    survey, rows = with_blunders(seed)
    result = survey.adjust(**method)
    aside = np.flatnonzero(result.observations["status"] == "excluded")
    assert set(rows) <= set(aside) and len(aside) <= len(rows) + 3
    for row in aside:
        survey.rows[row]["enabled"] = "no"
    plain = survey.adjust()
    assert coordinates(result) == approx(coordinates(plain), abs=1e-7)
    assert result.summary["weighted_square_sum"] == approx(plain.summary["weighted_square_sum"])


def test_updates_estimate_the_errors_as_a_new_adjustment_does():
    survey, _ = with_blunders(4)
    result = survey.adjust(snoop=True)
    places = dict(zip(survey.places, coordinates(result)))
    distances = [each for each in records(result.tables["suspects"]) if each["kind"] == "distance"]
    assert distances
    for each in distances:
        adjusted = math.dist(places[each["from"]][:2], places[each["to"]][:2])
        error = survey.row("distance", each["from"], each["to"])["value"] - adjusted
        assert each["estimated_error"] == approx(error, abs=1e-5)


def test_nothing_is_dropped_unasked():
    survey, rows = with_blunders(1)
    status = survey.adjust().observations["status"]
    assert set(status[rows]) == {"flagged"} and "excluded" not in status


def test_l1_reaches_the_least_absolute_sum():
    survey = scattered(2, 9, ("height_difference",), fixed=1).observe(2)
    survey.rows[4]["value"] += 0.03
    design = np.array([[(row["to"] == n) - (row["from"] == n) for n in survey.places] for row in survey.rows])[:, 1:]
    errors = [row["value"] - (survey.places[row["to"]] - survey.places[row["from"]])[2] for row in survey.rows]
    count = len(errors)
    least = optimize.linprog(
        [0] * 8 + [1] * 2 * count, A_eq=np.hstack([design, np.eye(count), -np.eye(count)]),
        b_eq=np.multiply(errors, 1000), bounds=[(None, None)] * 8 + [(0, None)] * 2 * count,
    ).fun  # fmt: skip
    assert 1000 * np.abs(survey.adjust(robust="l1").observations["robust_residual"]).sum() == approx(least, rel=1e-5)


def levelling_loop():
    survey = Survey({"A": (0, 0, 0), "B": (90, 0, 1), "C": (40, 70, 3)}, A="ENH")
    survey = survey.sight("height_difference", "AB BC CA").observe()
    survey.rows[1]["value"] += 0.012
    return survey


def test_inseparable_suspects_are_all_named():
    result = levelling_loop().adjust(snoop=True)
    assert "ok" not in result.observations["status"]
    suspect = records(result.tables["suspects"])[0]
    assert suspect["rivals"].count("→") == 2 and suspect["correlation"] == approx(1)


def test_a_loop_misclosure_in_closed_form():
    (loop,) = records(core.check(levelling_loop().network()).tables["misclosures"])
    assert (abs(loop["misclosure"]), loop["sigma"], loop["status"]) == (approx(0.012), approx(3**0.5 / 1000), "flagged")


@pytest.mark.parametrize("kinds", [PLANE, ("baseline",), ("height_difference",), ("slope_distance", "zenith_angle")])
def test_misclosures_vanish_without_noise_and_are_standard_normal_with_it(kinds):
    plan = scattered(3, 100, kinds)
    assert np.abs(core.check(plan.observe().network()).tables["misclosures"]["w"]).max() < 1e-3
    w = core.check(plan.observe(3).network()).tables["misclosures"]["w"]
    assert len(w) > 150 and np.sqrt(np.mean(w**2)) == approx(1, abs=0.15)


def test_a_traverse_misclosure():
    places = {"A": (0, -90), "B": (0, 0), "P": (100, 20), "Q": (210, -10), "C": (300, 0), "D": (320, 100)}
    survey = Survey(places, **dict.fromkeys("ABCD", "EN")).sight("direction", "BA BP PB PQ QP QC CQ CD")
    survey = survey.sight("distance", "BP PQ QC").observe()
    survey.row("distance", "P", "Q")["value"] += 0.05
    worst = records(core.check(survey.network()).tables["misclosures"])[0]
    assert "traverse" in worst["figure"] and abs(worst["misclosure"]) == approx(0.05, rel=0.05)


def best_explanation(survey):
    return records(survey.adjust().tables["explanations"])[0]


def test_a_miscentred_instrument_is_explained():
    plan = scattered(5, 16)
    survey = plan.observe(5)
    plan.places["P7"][:2] += [0.006, -0.004]
    survey.rows = [new if new["from"] == "P7" else old for old, new in zip(survey.rows, plan.observe(5).rows)]
    best = best_explanation(survey)
    assert best["station"] == "P7" and "miscentred" in best["description"]
    assert (best["error_east"], best["error_north"]) == approx((0.006, -0.004), abs=0.001)


def test_a_moved_control_point_is_explained():
    survey = scattered(6, 16, fixed=5).observe(6)
    survey.stations["P2"]["north"] += 0.02
    best = best_explanation(survey)
    assert best["station"] == "P2" and "control" in best["description"].lower()
    assert abs(best["error_north"]) == approx(0.02, abs=0.002)


def test_a_wrong_instrument_height_is_explained():
    survey = scattered(7, 16, ("direction", "slope_distance", "zenith_angle")).observe(7)
    for row in survey.rows:
        row.update({"instrument_height": 1.62} if row["from"] == "P8" and "instrument_height" in row else {})
    best = best_explanation(survey)
    assert best["station"] == "P8" and "instrument height" in best["description"]
    assert abs(best["error_height"]) == approx(0.02, abs=0.002)


def test_a_mistyped_target_is_pointed_out():
    survey = scattered(8, 16).observe(8)
    sighted = [row["to"] for row in survey.rows if row["from"] == "P5"]
    wrong = next(name for name in survey.places if name not in (*sighted, "P5"))
    survey.row("distance", "P5", sighted[0])["to"] = wrong
    descriptions = survey.adjust(snoop=True).tables["explanations"]["description"]
    assert any(wrong in text and sighted[0] in text for text in descriptions)


def test_misstated_sigmas_are_recovered():
    survey = scattered(9, 150).observe(9)
    for row in survey.rows:
        row["sigma"] = 4 if row["kind"] == "distance" else 0.25
    table = survey.adjust(variance_components=True).tables["variance_components"]
    assert dict(zip(table["group"], table["sigma_scale"])) == approx({"direction": 4, "distance": 0.25}, rel=0.1)


def test_one_variance_component_is_the_variance_factor():
    result = scattered(9, 20, ("distance",), neighbours=7).observe(9).adjust(variance_components=True)
    (group,), factor = records(result.tables["variance_components"]), result.summary["variance_factor"]
    assert group["factor"] == approx(factor, rel=1e-3)
    assert group["sigma_factor"] == approx(factor * math.sqrt(2 / result.summary["redundancy"]), rel=1e-3)


def test_wrong_weights_lead_to_advice_and_not_to_a_purge():
    survey = scattered(10, 60).observe(10)
    for row in survey.rows:
        row["sigma"] = 1 / 7
    assert "optimistic" in said(survey.adjust())
    assert len(survey.adjust(snoop=True).tables["suspects"]) <= 4


def test_a_traced_error_moves_stations_as_planting_it_does():
    survey = scattered(11).observe(11)
    row = survey.row("distance", "P5", next(row["to"] for row in survey.rows if row["from"] == "P5"))
    key = core.ObservationKey("distance", "P5", row["to"])
    traced = survey.adjust(traced=[key])
    mdb = traced.observations["mdb"][survey.rows.index(row)]
    row["value"] += mdb
    shifts = (coordinates(survey.adjust()) - coordinates(traced))[:, 0]
    table = traced.tables["influence"]
    assert table["undetected_east"][3:] == approx(shifts[3:], abs=1e-7)


def test_a_control_point_that_has_moved_is_not_blamed_on_the_sigmas():
    survey = scattered(1, 12).observe(1)
    survey.stations["P1"]["east"] += 0.03
    result = survey.adjust()
    assert not result.summary["optimistic_groups"] and "control point P1" in said(result)


def test_instrument_and_target_height_that_fit_alike_are_both_named():
    survey = scattered(1, 12, ("direction", "slope_distance", "zenith_angle")).observe(1)
    for row in survey.rows:
        row["target_height"] = row.get("target_height", 0) + 0.05 * (row["to"] == "P5" and row["kind"] != "direction")
    text = said(survey.adjust())
    assert "cannot tell the instrument height at P5 from the target height at P5" in text
