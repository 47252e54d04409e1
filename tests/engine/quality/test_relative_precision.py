"""Precision between stations, and the worst shift of each, against the dense adjustment."""

import math

import numpy as np
import pytest
from oracle import DELTA, dense_adjustment
from pytest import approx
from simulated import Survey, coordinates, records, scattered


@pytest.fixture(scope="module")
def adjusted():
    survey = scattered(4, 7, ("direction", "distance", "height_difference"), fixed=2, neighbours=3).observe(4)
    return survey, survey.adjust(pairs=[("P6", "P2"), ("P3", "P0")]), dense_adjustment(survey)


def test_every_line_has_the_covariance_of_its_coordinate_differences(adjusted):
    survey, result, dense = adjusted
    places, count = dict(zip(survey.places, coordinates(result))), len(dense.free)
    lines = [line for line in records(result.tables["lines"]) if {line["from"], line["to"]} != {"P0", "P1"}]
    assert {line["selection"] for line in lines} == {"chosen", "observed"}
    for line in lines:
        signs = {line["from"]: -1, line["to"]: 1}
        difference = np.array([[signs.get(name, 0) * (axis == k) for name, axis in dense.free] for k in range(3)])
        covariance = difference @ dense.cofactor[:count, :count] @ difference.T
        east, north, rise = places[line["to"]] - places[line["from"]]
        length, (variances, axes) = math.hypot(east, north), np.linalg.eigh(covariance[:2, :2])
        along, turn = np.array([east, north, 0]) / length, np.array([north, -east, 0]) / length**2
        expected = {
            "bearing": math.atan2(east, north) % math.tau,
            "height_difference": rise,
            "sigma_distance": math.sqrt(along @ covariance @ along),
            "ppm": 1e6 * math.sqrt(along @ covariance @ along) / length,
            "sigma_bearing": math.sqrt(turn @ covariance @ turn),
            "sigma_height_difference": math.sqrt(covariance[2, 2]),
            "ellipse.minor": math.sqrt(variances[0]),
            "ellipse.major": math.sqrt(variances[1]),
            "ellipse.azimuth": math.atan2(*axes[:, 1]) % math.pi,
        }
        assert {name: line[name] for name in expected} == approx(expected, rel=1e-5)


def test_the_worst_shift_points_where_a_reading_that_is_too_large_moves_the_station(adjusted):
    _, result, dense = adjusted
    shifts = (dense.gain * dense.measures["mdb"])[: len(dense.free)].reshape(5, 3, -1)
    lengths = np.linalg.norm(shifts, axis=1)
    for found, options, length in zip(coordinates(result, "worst_")[2:], shifts, lengths):
        # A line and its reverse can be equally bad.
        assert np.abs(options.T[length > length.max() - 1e-8] - found).max(axis=1).min() < 1e-7


@pytest.mark.parametrize(("count", "exhaustive"), [(3, True), (2300, False)])
def test_the_worst_shift_along_a_double_run_of_levels(count, exhaustive):
    names = [f"P{number:04}" for number in range(count)]
    survey = Survey({})
    survey.stations = {name: {"id": name, "height": 0, "fix": "H" * (name == "A")} for name in ("A", *names)}
    survey.sight("height_difference", list(zip(names, ["A", *names])), 1, value=0)
    result = survey.sight("height_difference", list(zip(["A", *names], names)), 2, value=0).adjust()
    # The better reading has the redundancy 1/5, and the other 4/5 of its error go into the height.
    assert result.summary["worst_shifts_exhaustive"] == exhaustive
    assert 1000 * result.stations["worst_height"][1:] == approx(np.full(count, -0.8 * DELTA * math.sqrt(5)))
