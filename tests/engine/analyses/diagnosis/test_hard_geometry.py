"""Starts and figures that once stopped a run: it now gets an answer, and says what it left out."""

import math

import numpy as np
import pytest
from everyday import findings, traverse, worst_error
from pytest import approx
from simulated import SECOND, Survey, coordinates, said, scattered


def role_of(result, name):
    return result.stations["role"][list(result.stations["id"]).index(name)]


@pytest.mark.parametrize("start", [lambda east, north: (0, 0), lambda east, north: (north + 4000, east - 3000)])
def test_approximate_coordinates_that_are_zero_or_astray(start):
    survey = traverse(1)
    for name in ("P2", "P3"):
        survey.stations[name].update(zip(("east", "north"), start(*survey.places[name][:2])))
    result = survey.adjust()
    assert coordinates(result)[:, :2] == approx(coordinates(traverse(1).adjust())[:, :2], abs=1e-6)
    assert result.verdict.level == "good"


def with_station(name, place):
    survey = scattered(1, 9)
    survey.places[name] = np.array([*place, 0.0])
    survey.stations[name] = {"id": name, "east": place[0] + 0.05, "north": place[1] - 0.05, "height": "", "fix": ""}
    return survey


def test_a_point_intersected_on_the_line_between_its_stations_is_left_out():
    places = scattered(1, 9).places
    survey = with_station("X", (0.6 * places["P0"] + 0.4 * places["P1"])[:2])
    result = survey.sight("direction", [("P0", "X"), ("P1", "X")]).observe(1).adjust()
    assert role_of(result, "X") == "left_out" and "X" in said(result)
    assert result.verdict.level != "good" and worst_error(survey, result) < 0.005


def test_a_resection_on_the_danger_circle_is_left_out():
    a, b, c = (complex(*scattered(1, 9).places[name][:2]) for name in ("P0", "P1", "P2"))
    ratio = (c - a) / (b - a)
    centre = a + (b - a) * (ratio - abs(ratio) ** 2) / (2j * ratio.imag)
    on_circle = centre + (a - centre) * np.exp(0.7j)
    survey = with_station("X", (on_circle.real, on_circle.imag))
    result = survey.sight("direction", [("X", "P0"), ("X", "P1"), ("X", "P2")]).observe(1).adjust()
    assert role_of(result, "X") == "left_out" and "X" in said(result)
    assert result.verdict.level != "good" and worst_error(survey, result) < 0.005


@pytest.mark.parametrize("rise", [-60.0, 60.0], ids=["down", "up"])
def test_a_plumbed_shaft_carries_the_position_with_the_sigma_of_its_zenith_angle(rise):
    survey = Survey({"A": (100, 200, 50), "B": (100, 200, 50 + rise)}, A="ENH")
    result = survey.sight("slope_distance zenith_angle", "AB", sigma=2.0).observe().forget_coordinates().adjust()
    assert coordinates(result)[1] == approx([100, 200, 50 + rise], abs=1e-7)
    assert coordinates(result, "sigma_")[1] == approx([60 * 2 * SECOND, 60 * 2 * SECOND, 0.002], rel=1e-4)


def test_the_hunt_says_which_stations_it_leaves_unchecked():
    survey = with_station("X", (1120.0, 1130.0)).sight("direction distance", [("P0", "X")])
    survey = survey.sight("distance", [("P1", "X")]).observe(1)
    assert math.dist(survey.places["P1"][:2], survey.places["X"][:2]) > 20
    survey.row("distance", "P1", "X")["value"] += 0.3
    result = survey.adjust(snoop=True)
    told = findings(result)
    assert result.verdict.level == "bad" and told["no_longer_checked"].stations == ("X",)
    assert told["rival_causes"].stations == ("X",) and told["rival_causes"].figures["shift"] > 0.29
