"""The instrument models, against the errors of a setup propagated through the readings by differences."""

import math

import numpy as np
import pytest
from pytest import approx
from simulated import BASELINE_COVARIANCE, SECOND, Survey, coordinates, flat_reading

from trigpoint import core

PLACES = {"A": (0, 0, 0), "B": (30, 40, 25), "C": (-15, 10, -4)}
MODEL = core.Instrument(
    distance=0.5, ppm=20, direction=2, zenith=3, instrument_centring=0.6, target_centring=1.1, height_measuring=1.7
)


def sigmas(survey, model):
    return survey.adjust(instruments={"*": model}).observations["sigma"]


@pytest.mark.parametrize("kind", ["direction", "azimuth", "angle", "distance", "slope_distance", "zenith_angle"])
def test_a_sigma_is_that_of_the_reading_and_of_the_setup_together(kind):
    raised = {"instrument_height": 1.2, "target_height": 3.5} if kind in ("slope_distance", "zenith_angle") else {}
    survey = Survey(PLACES, A="ENH", C="ENH").sight(kind, "ABC" if kind == "angle" else "AB", "", **raised)
    survey.sight("direction", "AC").sight("baseline", "AB")
    for row in survey.rows:
        row["sigma"] = 1
    survey = survey.observe()
    row, places = survey.rows[0], survey.places
    row["sigma"] = ""
    own = {"direction": 2 * SECOND, "azimuth": 2 * SECOND, "angle": math.sqrt(8) * SECOND, "zenith_angle": 3 * SECOND}
    variance = own.get(kind, 0.0005 + 20e-6 * row["value"]) ** 2
    for name, centring in (("A", 0.6), ("B", 1.1), ("C", 1.1)):
        for step in np.diag([centring, centring, 1.7]) / 1000:
            ahead, behind = (flat_reading(row, {**places, name: places[name] + sign * step}) for sign in (1, -1))
            variance += ((ahead - behind) / 2) ** 2
    assert sigmas(survey, MODEL)[0] == approx(math.sqrt(variance), rel=1e-6)


def test_levelling_goes_by_the_root_of_its_length_and_the_scale_multiplies_every_sigma():
    survey = Survey({"A": (0, 0, 0), "B": (1500, 2000, 9)}, A="ENH").sight("height_difference", "AB", "", value=9)
    survey.sight("height_difference", "AB", 2, value=9)
    assert 1000 * sigmas(survey, core.Instrument(levelling=0.7, sigma_scale=3)) == approx([2.1 * math.sqrt(2.5), 6])


def test_a_baseline_is_scaled_and_then_both_antennas_are_added():
    survey = Survey({"A": (0, 0, 0), "B": (300, 400, 0)}, A="ENH").sight("baseline", "AB AB").observe(1)
    model = core.Instrument(gnss_scale=2, gnss_centring=3, height_measuring=5)
    result = survey.adjust(instruments={"*": model})
    covariance = 4 * BASELINE_COVARIANCE + 2 * np.diag([9, 9, 25]) * 1e-6
    gap = np.array([survey.rows[0][axis] - survey.rows[1][axis] for axis in ("dx", "dy", "dz")])
    assert coordinates(result, "sigma_")[1] == approx(np.sqrt(covariance.diagonal() / 2))
    assert result.summary["weighted_square_sum"] == approx(gap @ np.linalg.solve(2 * covariance, gap))


def test_on_the_earth_an_antenna_is_centred_in_its_own_horizon():
    survey = Survey({"A": (700_000, 5_300_000, 500), "B": (700_030, 5_300_040, 500)}, A="ENH").sight(
        "baseline", "AB", ""
    )
    model = core.Instrument(distance=1, ppm=0, gnss_centring=3, height_measuring=5)
    result = core.design(survey.network(crs="EPSG:25832"), core.Settings(instruments={"*": model}))
    assert 1000 * coordinates(result, "sigma_")[1] == approx(np.sqrt([1 + 18, 1 + 18, 1 + 50]), rel=1e-5)


def test_simulated_noise_has_the_covariance_of_its_baseline():
    covariance, count = np.array([[4, 4.8, -1], [4.8, 9, 1], [-1, 1, 4]]) * 1e-6, 600
    stated = {f"cov_{'xyz'[i]}{'xyz'[j]}": float(covariance[i, j]) for i, j in zip(*np.triu_indices(3))}
    survey = Survey({"A": (0, 0, 0), "B": (300, 400, 0)}, A="ENH").sight("baseline", ["AB"] * count, "", **stated)
    noise = core.simulate(survey.network(), seed=1).observations.value.reshape(count, 3) - [300, 400, 0]
    white = np.linalg.solve(np.linalg.cholesky(covariance), noise.T)
    assert white @ white.T / count == approx(np.eye(3), abs=4 * math.sqrt(2 / count))
