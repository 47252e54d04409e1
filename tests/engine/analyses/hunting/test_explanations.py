"""A fault planted in exact readings is recovered in size and sign, and followed to the stations."""

import math

import numpy as np
import pytest
from oracle import DELTA
from pytest import approx
from simulated import AXES, coordinates, records, scattered

from trigpoint import core

SPACE = ("direction", "slope_distance", "zenith_angle")


def displaced(end, offset):
    """Readings as if P0 stood elsewhere, but only while it is the `end` of a line."""
    plan = scattered(5, 6, SPACE, neighbours=4)
    survey = plan.observe()
    plan.places["P0"] += offset
    survey.rows = [new if new[end] == "P0" else old for old, new in zip(survey.rows, plan.observe().rows)]
    return survey


@pytest.mark.parametrize(
    ("end", "offset", "hypothesis", "words"),
    [
        ("from", (0.012, 0, 0), "miscentred_instrument", "to the east"),
        ("to", (0.009, -0.008, 0), "miscentred_target", "to the south-east"),
        ("from", (0, 0, 0.015), "instrument_height", "too small"),
        ("to", (0, 0, -0.015), "target_height", "too large"),
    ],
)
def test_a_fault_of_a_setup_explains_the_whole_misfit(end, offset, hypothesis, words):
    result = displaced(end, offset).adjust()
    table = result.tables["explanations"]
    best = records(table)[0]
    assert (best["hypothesis"], best["station"]) == (hypothesis, "P0") and words in best["description"]
    assert np.nan_to_num([best[f"error_{axis}"] for axis in AXES]) == approx(offset, abs=1e-5)
    assert best["statistic"] == approx(result.summary["weighted_square_sum"], rel=1e-5)
    assert np.diff(table["w"]).max() < 1e-3


@pytest.mark.parametrize("row", [0, 9, 17])
def test_a_wrong_baseline_is_given_as_the_offset_of_its_end(row):
    survey, offset = scattered(5, 6, ("baseline",), fixed=1, neighbours=3).observe(), (0.02, -0.03, 0.04)
    for axis, error in zip(("dx", "dy", "dz"), offset):
        survey.rows[row][axis] += error
    best = records(survey.adjust().tables["explanations"])[0]
    assert best["hypothesis"] == "baseline" and [best[f"error_{axis}"] for axis in AXES] == approx(offset)


@pytest.fixture(scope="module")
def long_distance():
    """A survey with one distance 10 mm too long, that distance's number and key, and the shifts that it causes."""
    survey = scattered(2, 6).observe()
    number, row = next(
        each for each in enumerate(survey.rows) if (each[1]["kind"], each[1]["from"]) == ("distance", "P4")
    )
    row["value"] += 0.01
    return survey, number, core.ObservationKey("distance", "P4", row["to"]), coordinates(survey.adjust()) - survey.truth


def test_a_single_error_is_worded_and_standardised_with_its_sign(long_distance):
    survey, number, _, _ = long_distance
    result = survey.adjust()
    assert "alone is 10.0 mm too large" in result.tables["explanations"]["description"][0]
    table = result.observations
    assert table["standardised_error"][number] == approx(10, rel=1e-3)
    assert table["empirical_sensitivity"][number] == approx(table["sensitivity"][number] * table["w"][number] / DELTA)


def assert_strain(table, survey, shifts):
    def area(places, names):
        first, second, third = (places[list(survey.places).index(name), :2] for name in names.split(" – "))
        return np.linalg.det([second - first, third - first])

    growth = [area(survey.truth + shifts, names) / area(survey.truth, names) - 1 for names in table["triangle"]]
    assert np.abs(growth).max() > 1e-5 and table["dilatation"] == approx(growth, abs=2e-8)


@pytest.mark.parametrize("snoop", [False, True], ids=["in use", "set aside"])
def test_a_traced_error_gives_the_shifts_and_the_strain_that_it_caused(long_distance, snoop):
    survey, number, key, shifts = long_distance
    result, mdb = (
        survey.adjust(traced=[key], snoop=snoop),
        DELTA / math.sqrt(survey.adjust().observations["redundancy"][number]),
    )
    table = result.tables["influence"]
    for axis in (0, 1):
        assert table[f"estimated_{AXES[axis]}"][3:] == approx(shifts[3:, axis], abs=1e-6)
        assert table[f"undetected_{AXES[axis]}"][3:] == approx(shifts[3:, axis] * mdb / 10, abs=1e-6)
    assert_strain(result.tables["strain"], survey, shifts)


def test_a_hunt_gives_the_strain_from_its_suspects(long_distance):
    survey, _, _, shifts = long_distance
    assert_strain(survey.adjust(snoop=True).tables["strain"], survey, shifts)
