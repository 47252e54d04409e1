"""Velocities, and the tests along a series of epochs."""

import math
from datetime import date

import numpy as np
import pytest
from campaigns import MM, compared, covariances, listed, ring
from pytest import approx
from scipy import stats
from scipy.linalg import block_diag
from simulated import AXES

DATES = [date(2020, 1, 1), date(2020, 6, 11), date(2022, 3, 5), date(2025, 9, 30)]
YEARS = np.array([(day - DATES[0]).days for day in DATES]) / 365.25


def series(offsets, blocks):
    """Both are per epoch and station."""
    places = ring(*offsets.shape[1:])
    epochs = [listed(places + moves, block, day.isoformat()) for day, moves, block in zip(DATES, offsets, blocks)]
    return compared(epochs, keep_datum=True, alpha=0.03).tables


def line(offsets, blocks):
    """The velocity of one station by generalised least squares, its covariance, and the line's square sum."""
    size = offsets.shape[1]
    weight = np.linalg.inv(block_diag(*blocks))
    design = np.kron(np.column_stack([np.ones(len(offsets)), YEARS[: len(offsets)]]), np.eye(size))
    covariance = np.linalg.inv(design.T @ weight @ design)
    solution = covariance @ design.T @ weight @ offsets.ravel()
    residual = design @ solution - offsets.ravel()
    return solution[size:], covariance[size:, size:], residual @ weight @ residual


def vectors(table, name, size):
    return np.column_stack([table[f"{name}_{axis}"] for axis in AXES[:size]])


@pytest.mark.parametrize("size", [2, 3])
def test_a_velocity_and_its_covariance_are_those_of_the_weighted_line(size):
    blocks = covariances(3, 4, 3, size)
    offsets = np.random.default_rng(3).normal(size=(4, 3, size)) * MM
    offsets[:, 0, 0] += 4 * MM * YEARS
    tables = series(offsets, blocks)
    table = tables["velocities"]
    for station in range(3):
        velocity, covariance, _ = line(offsets[:, station], blocks[:, station])
        assert vectors(table, "velocity", size)[station] == approx(velocity)
        assert vectors(table, "sigma", size)[station] == approx(np.sqrt(covariance.diagonal()))
        assert table["ratio"][station] == approx(
            velocity @ np.linalg.solve(covariance, velocity) / stats.chi2.isf(0.03, size)
        )
        own = tables["series"]["id"] == table["id"][station]
        so_far = [line(offsets[:count, station], blocks[:count, station])[0] for count in (2, 3, 4)]
        assert vectors(tables["series"], "velocity", size)[own][1:] == approx(np.array(so_far))
        sigma = np.sqrt(np.einsum("tii->ti", blocks[:, station]))
        assert vectors(tables["series"], "sigma", size)[own] == approx(sigma)
    assert list(table["status"]) == ["significant", "not_significant", "not_significant"]


def test_a_series_is_steady_up_to_the_chi_square_of_its_lines_redundancy():
    blocks = covariances(4, 4, 2, 2)
    wobble = np.random.default_rng(4).normal(size=(4, 2)) * MM
    critical = stats.chi2.isf(0.03, 4 * 2 - 4)
    offsets = [
        wobble * math.sqrt(share * critical / line(wobble, blocks[:, station])[2]) + 0.01 * YEARS[:, None]
        for station, share in enumerate((0.99, 1.01))
    ]
    assert list(series(np.stack(offsets, axis=1), blocks)["velocities"]["steady"]) == [1, 0]


@pytest.mark.parametrize(("epoch", "alpha"), [(1, 0.03 / 3), (3, 0.03)])
def test_each_epoch_is_tested_against_the_first_and_those_between_share_alpha(epoch, alpha):
    variances = np.array([1, 4, 2, 3]) * MM**2
    offsets = np.zeros((4, 2, 2))
    offsets[epoch, :, 0] = np.sqrt(np.array([0.99, 1.01]) * stats.chi2.isf(alpha, 2) * variances[[0, epoch]].sum())
    table = series(offsets, variances[:, None, None] * np.eye(2))["series"]
    moved = table["status"] == "moved"
    assert list(zip(table["id"][moved], table["epoch"][moved])) == [("P01", DATES[epoch].isoformat())]
