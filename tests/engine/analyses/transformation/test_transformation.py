"""Transformations, merged sets, and the estimator for users' own models."""

import runpy

import numpy as np
import pytest
from declarations import ROOT
from pytest import approx
from scipy.linalg import orthogonal_procrustes
from scipy.spatial.transform import Rotation
from simulated import coordinates, points, records

from trigpoint import core

EXAMPLES = sorted((ROOT / "examples" / "python").glob("*.py"))


def cloud(seed, count=8):
    return np.random.default_rng(seed).uniform(-50, 50, (count, 3))


def noisy(places, seed):
    return places + np.random.default_rng(seed).normal(size=places.shape) * 0.01


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("model", ["rigid", "similarity"])
@pytest.mark.parametrize("size", [2, 3])
def test_any_rotation_gives_the_procrustes_solution(tmp_path, seed, model, size):
    turn = Rotation.random(random_state=seed) if size == 3 else Rotation.from_euler("z", 90 * seed + 89, degrees=True)
    source = cloud(seed)[:, :size]
    target = noisy((1 + 0.3 * (model == "similarity")) * turn.apply(cloud(seed))[:, :size] + 5e5, seed)
    settings = core.Settings(transformation=model, dimensions=f"{size}d", errors_in="target")
    result = core.transform(points(tmp_path, "a", source), points(tmp_path, "b", target), settings)
    centred = source - source.mean(axis=0)
    rotation, product = orthogonal_procrustes(centred, target - target.mean(axis=0))
    scale = product / (centred**2).sum() if model == "similarity" else 1
    expected = scale * centred @ rotation + target.mean(axis=0)
    assert result.summary["weighted_square_sum"] == approx(((expected - target) ** 2).sum() / 1e-4, rel=1e-5)


def test_other_points_are_carried_with_their_uncertainty(tmp_path):
    common = np.array([[10.0, 0], [0, 10], [-10, 0], [0, -10]])
    sets = points(tmp_path, "a", [*common, (40, 0)]), points(tmp_path, "b", common + 100)
    for errors_in, variance in (("target", 1 / 4 + 1600 / 400), ("both", 2 * (1 / 4 + 1600 / 400) + 1)):
        result = core.transform(*sets, core.Settings(errors_in=errors_in))
        assert coordinates(result)[4, :2] == approx([140, 100])
        assert result.stations["sigma_east"][4] == approx(0.01 * np.sqrt(variance))


def test_a_wrong_point_is_flagged(tmp_path):
    target = noisy(cloud(1), 1)
    target[3, 0] += 0.2
    result = core.transform(points(tmp_path, "a", cloud(1)), points(tmp_path, "b", target))
    worst = records(result.tables["points"])[0]
    assert (worst["id"], worst["status"]) == ("4", "flagged")


def test_sets_in_unrelated_frames_are_merged(tmp_path):
    truth, sets = cloud(2, 12), []
    for number, part in enumerate((range(6), range(2, 10), range(6, 12))):
        turn = Rotation.random(random_state=number) if number else Rotation.identity()
        sets.append(points(tmp_path, f"set{number}", {f"P{n:02}": turn.apply(truth[n]) + 70 * number for n in part}))
    result = core.merge(sets, core.Settings(transformation="rigid", dimensions="3d"))
    assert coordinates(result) == approx(truth, abs=1e-6) and result.summary["redundancy"] == 3 * 20 - 3 * 12 - 12


def test_too_few_common_points(tmp_path):
    with pytest.raises(core.TrigpointError, match="shares 1 usable point"):
        core.transform(points(tmp_path, "a", [(0, 0)]), points(tmp_path, "b", [(1, 1), (2, 2)]))


def test_gauss_helmert_with_an_errorless_source_is_gauss_markov():
    times, readings = np.array([-1, 1, 2, 5, 14.0]), np.array([0.1, 1.9, 3.1, 4.4, 10.9])
    markov = core.fit(np.column_stack([np.ones(5), times]), readings, 0.5)
    helmert = core.fit_conditions(
        lambda line, values: line[0] + line[1] * values[5:] - values[:5],
        [*readings, *times],
        [0.5] * 5 + [0] * 5,
        [0, 1],
    )
    assert helmert.parameters == approx(markov.parameters) and helmert.covariance == approx(markov.covariance)
    for name in ("redundancy", "w", "mdb", "sensitivity"):
        assert getattr(helmert.observations, name)[:5] == approx(getattr(markov.observations, name), rel=1e-5)


def test_gauss_helmert_finds_the_total_least_squares_line():
    places = np.random.default_rng(3).normal(size=(12, 2)) * [5, 0.4] @ [[0.8, 0.6], [-0.6, 0.8]]
    found = core.fit_conditions(lambda line, xy: line[0] + line[1] * xy[::2] - xy[1::2], places.ravel(), 0.4, [0, 1])
    along = np.linalg.svd(places - places.mean(axis=0))[2][0]
    assert found.parameters[1] == approx(along[1] / along[0], rel=1e-5)


def test_an_undetermined_parameter_is_named():
    with pytest.raises(core.UnsolvableError, match=r"Parameter \d is not determined"):
        core.fit(lambda x: (x[0] + x[1]) * np.arange(4.0), [0, 1, 2, 3], 1, [0.3, 0.4])


def example(name):
    return runpy.run_path(str(next(path for path in EXAMPLES if path.stem == name)))


def test_the_examples_find_their_truth():
    assert example("regression")["found"].parameters == approx([1.1957, 0.7007], abs=1e-4)
    for name in ("edge_matching", "camera_resection", "relative_orientation"):
        names = example(name)
        assert (np.abs(names["found"].parameters - names["truth"]) < 3.3 * names["found"].sigma).all(), name
    assert min(example("simulation_check")["chances"].values()) > 0.001
