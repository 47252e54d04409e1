"""The precision and the tests of transformations and merges, against a dense adjustment in the published parameters."""

import math
from functools import cache
from types import SimpleNamespace

import numpy as np
import pytest
from campaigns import MM, covariances, listed, noncentrality, ring
from pytest import approx
from scipy import stats
from scipy.linalg import block_diag
from scipy.spatial.transform import Rotation
from simulated import AXES, coordinates, points, records

from trigpoint import core

TRUTH = np.random.default_rng(7).uniform(-50, 50, (6, 3))
# Shifts, rotations about east, north and up, and the scale less 1. The first set is the target.
FRAMES = np.array([[0] * 7, [30, -20, 10, 0.3, -0.5, 1.1, 0.6], [-5, 40, 25, -0.8, 0.2, -2.0, -0.3]])
MEMBERS = [range(5), range(6), range(1, 6)]
BLOCKS = covariances(7, 3, 6, 3)
CASES = ["both", "target", "source", "merge"]


def matrix(frame):
    return (1 + frame[6]) * Rotation.from_euler("xyz", frame[3:6]).as_matrix()


def seen_from(frame, places):
    return np.linalg.solve(matrix(frame), (places - frame[:3]).T).T


NOISE = np.einsum("spij,spj->spi", np.linalg.cholesky(BLOCKS), np.random.default_rng(8).normal(size=(3, 6, 3)))
GIVEN = np.array([seen_from(frame, TRUTH) for frame in FRAMES]) + NOISE


@cache
def related(case, **settings):
    sets = [listed({f"P{p}": GIVEN[s, p] for p in own}, BLOCKS[s, own], str(s)) for s, own in enumerate(MEMBERS)]
    if case == "merge":
        return core.merge(sets, core.Settings(dimensions="3d", **settings))
    return core.transform(sets[1], sets[0], core.Settings(dimensions="3d", errors_in=case, **settings))


@cache
def dense(case):
    """The unknowns are the six points and then the frames. An errorless set has a thousandth of its sigmas."""
    count, errorless = 3 if case == "merge" else 2, {"target": 1, "source": 0}.get(case)
    rows = [(s, p) for s in range(count) for p in MEMBERS[s]]
    covariance = block_diag(*(BLOCKS[s, p] * (1e-6 if s == errorless else 1) for s, p in rows))
    whiten = np.linalg.inv(np.linalg.cholesky(covariance))

    def residuals(unknowns):
        frames, places = [FRAMES[0], *unknowns[18:].reshape(-1, 7)], unknowns[:18].reshape(6, 3)
        return np.concatenate(
            [(seen_from(each, places) - GIVEN[s])[MEMBERS[s]] for s, each in enumerate(frames)]
        ).ravel()

    unknowns = np.append(TRUTH, FRAMES[1:count])
    for _ in range(3):
        steps = 1e-4 * np.eye(len(unknowns))
        design = np.column_stack([residuals(unknowns + step) - residuals(unknowns - step) for step in steps]) / 2e-4
        gain = np.linalg.pinv(whiten @ design) @ whiten
        unknowns = unknowns - gain @ residuals(unknowns)
    spare = np.linalg.svd(whiten @ design)[0][:, len(unknowns) :].T @ whiten
    return SimpleNamespace(
        rows={row: slice(3 * number, 3 * number + 3) for number, row in enumerate(rows)},
        places=unknowns[:18].reshape(6, 3),
        frames=[FRAMES[0], *unknowns[18:].reshape(-1, 7)],
        gain=gain,
        cofactor=gain @ covariance @ gain.T,
        covariance=covariance,
        error_weight=spare.T @ spare,
        residual=residuals(unknowns),
        redundancy=len(spare),
    )


def carried(oracle, s, p):
    return matrix(oracle.frames[s]) @ GIVEN[s, p] + oracle.frames[s][:3]


@pytest.mark.parametrize("case", CASES)
def test_the_parameters_their_sigmas_and_the_global_test_equal_the_dense_ones(case):
    result, oracle = related(case), dense(case)
    assert result.tables["parameters"]["value"] == approx(np.ravel(oracle.frames[1:]), abs=1e-6)
    assert result.tables["parameters"]["sigma"] == approx(np.sqrt(oracle.cofactor.diagonal()[18:]), rel=1e-3)
    square_sum = oracle.residual @ oracle.error_weight @ oracle.residual
    assert result.summary["variance_factor"] == approx(square_sum / oracle.redundancy, rel=1e-3)
    assert result.summary["global_test"]["critical"] == approx(stats.chi2.isf(0.05, oracle.redundancy))


@pytest.mark.parametrize("case", CASES)
def test_the_coordinates_and_their_ellipses_equal_the_dense_ones(case):
    result, oracle = related(case), dense(case)
    places, blocks = oracle.places.copy(), np.array([oracle.cofactor[k : k + 3, k : k + 3] for k in range(0, 18, 3)])
    if case == "source":
        # A common point is carried over as it is. The target is the truth, so its error is its residual.
        of_residuals, turn = oracle.covariance @ oracle.error_weight @ oracle.covariance, matrix(oracle.frames[1])
        for p in MEMBERS[0]:
            own = oracle.rows[1, p]
            places[p], blocks[p] = carried(oracle, 1, p), turn @ of_residuals[own, own] @ turn.T
    assert coordinates(result) == approx(places, abs=1e-6)
    assert coordinates(result, "sigma_") == approx(np.sqrt(np.einsum("nii->ni", blocks)), rel=1e-3)
    assert result.stations["height_interval"] == approx(np.sqrt(blocks[:, 2, 2]), rel=1e-3)
    assert result.stations["ellipse.major"] == approx(np.sqrt(np.linalg.eigvalsh(blocks[:, :2, :2])[:, 1]), rel=1e-3)


@pytest.mark.parametrize("case", CASES)
def test_each_points_test_and_reliability_equal_the_dense_ones(case):
    oracle, shift, merged = dense(case), noncentrality(0.001, 0.8, 3), case == "merge"
    wanted, table = slice(18) if merged else slice(18, None), related(case).tables["points"]
    shares = (oracle.covariance @ oracle.error_weight).diagonal()
    assert len(table) == (16 if merged else 5)
    for row in records(table):
        s, p = int(row["set"] or 0), int(row["id"][1])
        own = oracle.rows[s, p]
        weight, misfit = oracle.error_weight[own, own], (oracle.error_weight @ oracle.residual)[own]
        statistic, pull = misfit @ np.linalg.solve(weight, misfit), oracle.gain[wanted, own]
        harm = np.linalg.solve(weight, pull.T @ np.linalg.solve(oracle.cofactor[wanted, wanted], pull))
        expected = {
            "statistic": statistic,
            "w": stats.norm.isf(stats.chi2.sf(statistic, 3) / 2),
            "mdb": math.sqrt(shift / np.linalg.eigvalsh(weight)[0]) * (1 + oracle.frames[s][6]),
            "sensitivity": math.sqrt(shift * np.linalg.eigvals(harm).real.max()),
            "redundancy": shares[own].mean() + (0 if merged else shares[oracle.rows[1, p]].mean()),
        }
        assert {name: row[name] for name in expected} == approx(expected, rel=1e-3)
        gap = oracle.places[p] - carried(oracle, s, p) if merged else GIVEN[0, p] - carried(oracle, 1, p)
        assert [row[f"residual_{axis}"] for axis in AXES] == approx(gap, abs=1e-6)


# A point that is in two sets has one test, since an error in either shows alike. In three sets it has three.
@pytest.mark.parametrize(("case", "tests"), [("both", 5), ("merge", 2 * 1 + 4 * 3)])
def test_alpha_for_the_whole_network_is_shared_among_the_different_tests(case, tests):
    result, alpha = related(case, alpha=0.05, whole_network=True), 1 - 0.95 ** (1 / tests)
    statistics = np.sort(result.tables["points"]["statistic"])
    assert 1 + (np.diff(statistics) > 1e-4).sum() == tests
    assert (result.summary["alpha"], result.summary["critical_w"]) == approx((alpha, stats.norm.isf(alpha / 2)))


@pytest.mark.parametrize(("share", "status"), [(0.99, "ok"), (1.01, "flagged")])
def test_a_point_without_sigmas_is_flagged_at_the_chi_square_of_the_default_sigma(tmp_path, share, status):
    # On a ring of six, a similarity takes up a third of a point's error.
    target = ring(6)
    target[0, 1] += 4 * MM * math.sqrt(share * stats.chi2.isf(0.001, 2) * 3 / 2)
    sets = points(tmp_path, "a", ring(6), ""), points(tmp_path, "b", target, "")
    result = core.transform(*sets, core.Settings(errors_in="target", coordinate_sigma=4))
    assert list(result.tables["points"]["status"]) == [status] + ["ok"] * 5
