"""Misclosures are those of the readings, however rough the starting coordinates are."""

import math

import numpy as np
import pytest
from pytest import approx
from simulated import Survey, flat_reading, records

from trigpoint import core

SIGHT = "slope_distance zenith_angle"
LIFTS = {"instrument_height": 1.7, "target_height": 0.1}


def misclosures(survey, **rough):
    """`rough` holds the errors of approximate coordinates."""
    for name, errors in rough.items():
        for axis, error in zip(("east", "north", "height"), errors):
            survey.stations[name][axis] += error
    return records(core.check(survey.network(), core.Settings(refraction=0.0)).tables["misclosures"])


def line():
    return Survey({"A": (0, 0, 10), "B": (24, 18, 14)}, A="ENH")


@pytest.mark.parametrize("second", ["AB", "BA"])
@pytest.mark.parametrize("face", [1, 2])
def test_exact_sightings_of_different_lift_close(second, face):
    survey = line().sight(SIGHT, "AB", **LIFTS).sight(SIGHT, second, instrument_height=1.5, target_height=1.3).observe()
    if face == 2:
        survey.rows[-1]["value"] = 360 - survey.rows[-1]["value"]
    assert [each["misclosure"] for each in misclosures(survey, B=(0.8, 0.5, -1.0))] == approx([0, 0], abs=1e-9)


@pytest.mark.parametrize(("kind", "beside"), [("slope_distance", "height_difference"), ("zenith_angle", "distance")])
def test_other_readings_of_the_line_give_its_shape(kind, beside):
    survey = line().sight(kind, "AB BA", **LIFTS).sight("height_difference distance", "BA").observe()
    error = (0, 0, 1.0) if beside == "height_difference" else (0.8, 0.6, 0)
    assert [each["misclosure"] for each in misclosures(survey, B=error)] == approx([0], abs=1e-9)


def test_an_error_in_one_distance_is_its_misclosure():
    survey = line().sight(SIGHT, "AB BA", **LIFTS).observe()
    survey.row("slope_distance", "B", "A")["value"] += 0.02
    worst = misclosures(survey, B=(-0.8, -0.5, -1.0))[0]
    assert "slope" in worst["readings"] and worst["misclosure"] == approx(0.02, abs=1e-9)


def test_a_blunder_in_one_distance_does_not_fail_the_zenith_angles():
    survey = line().sight(SIGHT, "AB BA", **LIFTS).observe()
    survey.row("slope_distance", "B", "A")["value"] += 10
    assert [(each["status"], each["readings"][:5]) for each in misclosures(survey)] == [
        ("flagged", "slope"),
        ("ok", "zenit"),
    ]


@pytest.mark.parametrize("zenith_target", [0.1, 2.0])
def test_an_exact_traverse_of_slope_distances_closes(zenith_target):
    survey = Survey({"A": (0, 0, 10), "B": (30, 2, 14), "C": (33, 40, 9), "D": (-3, 35, 12)}, A="ENH")
    survey.sight("direction", "AB BC CD DA BA CB DC AD").sight("slope_distance", "AB BC CD DA", **LIFTS)
    survey.sight("zenith_angle", "AB BC CD DA", instrument_height=1.7, target_height=zenith_target)
    found = misclosures(survey.observe(), B=(0.8, 0.5, -1.0), C=(-0.4, 0.9, 1.5))
    assert {each["figure"]: each["misclosure"] for each in found} == approx(
        {"traverse_position": 0, "traverse_angles": 0}, abs=1e-9
    )


def test_curvature_follows_the_observed_length():
    """z = z₀ + d / 2R at both ends. A start that is 50 m out would leave 1.6″."""

    def curved(row, places):
        return flat_reading(row, places) + (row["kind"] == "zenith_angle") * 1000 / (2 * 6_371_000)

    survey = Survey({"A": (0, 0, 10), "B": (1000, 0, 30)}, A="ENH").sight(SIGHT, "AB BA").observe(reading=curved)
    survey.stations["B"]["east"] += 50
    table = core.check(survey.network(), core.Settings(refraction=0.0, curvature=True)).tables["misclosures"]
    assert len(table) == 2 and np.abs(table["misclosure"]).max() < math.radians(0.01 / 3600)
