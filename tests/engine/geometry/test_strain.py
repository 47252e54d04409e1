"""Strain in a triangle: its measures, their signs, and its test."""

import math

import numpy as np
import pytest
from campaigns import MM, compared, covariances, listed
from pytest import approx
from scipy import stats
from scipy.linalg import block_diag
from simulated import records

CORNERS = np.array([[0.0, 0], [120, 20], [30, 90]])
PPM = 1e-6


def strained(moves, blocks=(None, None)):
    epochs = [listed(CORNERS, blocks[0]), listed(CORNERS + moves, blocks[1])]
    (triangle,) = records(compared(epochs, keep_datum=True).tables["strain"])
    return triangle


def towards(azimuth):
    return np.array([np.sin(azimuth), np.cos(azimuth)]).T


def test_a_turn_that_makes_every_azimuth_greater_is_a_positive_rotation_and_no_strain():
    turned = np.hypot(*CORNERS.T)[:, None] * towards(np.arctan2(*CORNERS.T) + 200 * PPM)
    triangle = strained(turned - CORNERS)
    assert triangle["rotation"] == approx(200 * PPM) and triangle["status"] == "not_significant"
    assert [triangle[name] for name in ("greatest", "least", "shear")] == approx([0, 0, 0], abs=0.1 * PPM)


@pytest.mark.parametrize("degrees", [25, 115, 160])
def test_a_stretch_along_one_azimuth_and_a_squeeze_across_it_are_the_principal_strains(degrees):
    along, across = towards(np.radians([degrees, degrees + 90]))
    triangle = strained(CORNERS @ (300 * np.outer(along, along) - 100 * np.outer(across, across)) * PPM)
    assert math.degrees(triangle["azimuth"]) == approx(degrees)
    found = [triangle[name] / PPM for name in ("greatest", "least", "dilatation", "shear", "rotation")]
    assert found == approx([300, -100, 200, 400, 0], abs=1e-4)
    assert triangle["status"] == "significant"


def test_the_test_of_a_triangle_is_that_of_its_three_sides():
    blocks, moves = covariances(5, 2, 3, 2), np.random.default_rng(5).normal(size=(3, 2)) * MM
    slopes = np.zeros((3, 3, 2))
    for side, (start, end) in enumerate(((0, 1), (1, 2), (2, 0))):
        along = (CORNERS[end] - CORNERS[start]) / math.dist(CORNERS[end], CORNERS[start])
        slopes[side, start], slopes[side, end] = -along, along
    slopes = slopes.reshape(3, 6)
    change, covariance = slopes @ moves.ravel(), slopes @ block_diag(*blocks.sum(axis=0)) @ slopes.T
    statistic = change @ np.linalg.solve(covariance, change)
    assert strained(moves, blocks)["ratio"] == approx(statistic / stats.chi2.isf(0.001, 3))


def test_the_sigmas_of_dilatation_and_rotation_are_their_scatter():
    blocks, random = covariances(6, 2, 3, 2), np.random.default_rng(6)
    moves = np.linalg.cholesky(block_diag(*blocks.sum(axis=0))) @ random.normal(size=(6, 100_000))
    moves = moves.T.reshape(-1, 3, 2)
    # Rows are by east and by north, and columns the movement east and north.
    gradient = np.linalg.inv(CORNERS[1:] - CORNERS[0]) @ (moves[:, 1:] - moves[:, :1])
    triangle = strained(0, blocks)
    assert triangle["sigma_dilatation"] == approx(np.std(gradient[:, 0, 0] + gradient[:, 1, 1]), rel=0.01)
    assert triangle["sigma_rotation"] == approx(np.std(gradient[:, 1, 0] - gradient[:, 0, 1]) / 2, rel=0.01)
