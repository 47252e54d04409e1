"""The observations alone, and then the control against them."""

import numpy as np
import pytest
from pytest import approx
from simulated import Survey, records, said

from trigpoint import core

PLACES = {"A": (0, 0), "B": (400, 20), "C": (430, 380), "D": (-20, 350), "P": (180, 170)}
TESTED = core.Settings(test_control=True)


def braced(seed, fixed="ABCD", **errors):
    """`errors` are metres east and north by which given coordinates are wrong."""
    lines = [first + second for first in PLACES for second in PLACES if first != second]
    survey = Survey(PLACES, **dict.fromkeys(fixed, "EN")).sight("direction distance", lines, 2.0).observe(seed)
    for name, (east, north) in errors.items():
        survey.stations[name]["east"] += east
        survey.stations[name]["north"] += north
    return survey.network()


def by_name(result):
    return {each["id"]: each for each in records(result.tables["control"])}


def test_a_benchmarks_misfit_is_that_of_its_line():
    """Three lines of σ 2 mm from P: B misses the mean of the others by 30 mm, with variance 4 (1 + 1/2) mm²."""
    survey = Survey({"A": (0, 0, 10), "B": (9, 0, 11), "C": (0, 9, 12), "P": (5, 5, 13)}, A="H", B="H", C="H")
    survey = survey.sight("height_difference", "PA PB PC", 2.0).observe()
    survey.stations["B"]["height"] += 0.03
    control = by_name(core.adjust(survey.network(), TESTED))
    assert control["B"]["misfit_height"] == approx(0.03) and control["A"]["misfit_height"] == approx(0, abs=1e-9)
    assert control["B"]["w_height"] == approx(30 / np.sqrt((4 + 0.3**2) * 1.5))
    assert [control[name]["status"] for name in "ABC"] == ["ok", "flagged", "ok"]


@pytest.mark.parametrize("error", [(0.03, -0.04), (9.0, 0.0), (-27.0, 0.0)])
def test_the_wrong_point_is_named_with_its_error_and_spoils_no_other(error):
    result = core.adjust(braced(1, C=error), TESTED)
    control = by_name(result)
    assert (control["C"]["misfit_east"], control["C"]["misfit_north"]) == approx(error, abs=0.005)
    assert {name for name, each in control.items() if each["status"] == "flagged"} == {"C"}
    assert max(abs(control[name][f"misfit_{axis}"]) for name in "ABD" for axis in ("east", "north")) < 0.005
    assert result.verdict.headline == "The observations agree, but the control does not fit at C."


def test_of_two_points_neither_is_blamed():
    result = core.adjust(braced(1, fixed="AB", B=(0.05, 0)), TESTED)
    assert "one of A and B is wrong" in result.verdict.headline and result.verdict.level == "bad"


def test_the_overall_statistic_is_the_rise_in_the_square_sum():
    survey = Survey(PLACES).sight("direction distance", "AB BC CD DA PA PB PC PD", 2.0).observe(4)
    for name in "ABCD":
        survey.stations[name].update(sigma_east=5, sigma_north=5)
    survey.stations["A"]["east"] += 0.01
    held = core.adjust(survey.network(), TESTED).summary
    free = core.adjust(survey.network(), core.Settings(datum="minimal")).summary
    assert held["control_test"]["statistic"] == approx(
        held["weighted_square_sum"] - free["weighted_square_sum"], rel=1e-4
    )
    assert held["control_test"]["freedom"] == 8 - 3
    assert held["observations_alone"]["statistic"] == approx(free["weighted_square_sum"])


def test_sound_control_passes():
    results = [core.adjust(braced(seed), TESTED) for seed in range(12)]
    assert not any("flagged" in result.tables["control"]["status"] for result in results)


def benchmarks(sigma_to_c, **weighted):
    survey = Survey({"A": (0, 0, 10), "B": (9, 0, 11), "C": (0, 9, 12), "P": (5, 5, 13)}, A="H", B="H", C="H")
    survey = survey.sight("height_difference", "PA PB", 2.0).sight("height_difference", "PC", sigma_to_c).observe()
    survey.stations["C"]["height"] += 0.06
    survey.stations["C"].update(weighted)
    return core.adjust(survey.network(), TESTED)


def test_a_point_that_passes_a_blunt_test_is_weak():
    """The misfit of C has the variance of its own line and half that of another. δ₀ is 4.132."""
    result = benchmarks(50.0)
    control = by_name(result)
    assert [control[name]["status"] for name in "ABC"] == ["ok", "ok", "weak"]
    assert control["C"]["mdb_height"] == approx(4.132e-3 * np.sqrt(50**2 + 0.3**2 + (4 + 0.3**2) / 2), rel=1e-4)
    assert "barely check the control at C: an error of up to 206.7 mm could pass" in said(result)


def test_a_point_is_not_weak_for_being_stated_as_rough():
    assert by_name(benchmarks(2.0, fix="", sigma_height=50))["C"]["status"] == "ok"


def test_control_that_is_only_barely_checked_is_not_said_to_fit():
    """Two spires, cut in from a base of 10 m."""
    survey = Survey({"A": (0, 900), "B": (300, 900), "P": (0, 0), "Q": (10, 0)}, A="EN", B="EN")
    survey.sight("direction", "PA PB PQ QA QB QP", 3.0).sight("distance", "PQ QP", 2.0)
    result = core.adjust(survey.observe(1).network(), TESTED)
    assert set(result.tables["control"]["status"]) == {"weak"}
    assert "barely check" in said(result) and "as a whole fits" not in said(result)


def test_two_points_have_no_detectable_error_since_only_their_distance_is_checked():
    assert np.isnan(core.adjust(braced(1, fixed="AB"), TESTED).tables["control"]["mdb_plan"]).all()
    assert (core.adjust(braced(1), TESTED).tables["control"]["mdb_plan"] < 0.02).all()
