"""Further instrument terms, the earth's constants, clusters, sessions and presets, against closed forms."""

import math
from dataclasses import replace

import numpy as np
import pyproj
import pytest
from scipy.linalg import block_diag
from simulated import BASELINE_COVARIANCE, EVERY_KIND, SECOND, Survey, coordinates, said, scattered, write_rows

from trigpoint import core
from trigpoint.core.network.model import Preset
from trigpoint.core.writing.archive import read_archive, write_archive

TRIANGLE = {"A": (0, 0, 0), "B": (300, 0, 5), "C": (0, 400, 9)}


def codes(result):
    return {finding.code for finding in result.verdict.records}


def every(**terms):
    return {"*": core.Instrument(**terms)}


def unweighted():
    survey = Survey(TRIANGLE, A="ENH", B="ENH").sight("angle", ["ACB"]).sight("azimuth direction distance", "AC")
    survey = survey.sight("direction", "AB").sight("height_difference", "AC").sight("height_difference", "BC", length=4)
    survey = survey.observe()
    for row in survey.rows:
        row["sigma"] = ""
    return survey


def test_angles_azimuths_and_trigonometric_heights_have_sigmas_of_their_own():
    usual = [3 * math.sqrt(2) * SECOND, 3 * SECOND, 3 * SECOND, 0.0028, 3 * SECOND, math.sqrt(0.4e-6), 0.002]
    assert unweighted().adjust().observations["sigma"] == pytest.approx(usual)
    own = unweighted().adjust(instruments=every(angle=0.5, azimuth=7, trig_height=5, trig_ppm=25))
    assert own.observations["sigma"] == pytest.approx([0.5 * SECOND, 7 * SECOND, *usual[2:5], 0.015, 0.002])


def test_a_cluster_of_baselines_is_weighted_whole_and_scaled_by_both_factors():
    survey = Survey(TRIANGLE, A="ENH").sight("baseline", "AB AB").observe(1)
    survey.rows[0]["correlations"] = "x:b.x=0.3 z:b.z=0.4 y:b.z=0.1"
    survey.rows[1]["tag"] = "b"
    covariance = block_diag(BASELINE_COVARIANCE, BASELINE_COVARIANCE)
    for one, other, coefficient in ((0, 3, 0.3), (2, 5, 0.4), (1, 5, 0.1)):
        covariance[one, other] = coefficient * math.sqrt(covariance[one, one] * covariance[other, other])
        covariance[other, one] = covariance[one, other]
    factors = np.diag([2, 2, 5] * 2)
    weight = np.linalg.inv(factors @ covariance @ factors)
    design = np.vstack([np.eye(3)] * 2)
    readings = np.array([row[name] for row in survey.rows for name in ("dx", "dy", "dz")])
    cofactor = np.linalg.inv(design.T @ weight @ design)
    result = survey.adjust(instruments=every(gnss_scale=2, gnss_vertical=5))
    assert coordinates(result)[1] == pytest.approx(cofactor @ design.T @ weight @ readings, abs=1e-9)
    assert coordinates(result, "sigma_")[1] == pytest.approx(np.sqrt(np.diag(cofactor)))


def geocentric_pair(geoid):
    """Two stations 2 km apart, and the exact baseline between them."""
    places = {"A": (9.0, 50.0, 100.0), "B": (9.02, 50.01, 130.0)}
    to_geocentric = pyproj.Transformer.from_crs("EPSG:4937", "EPSG:4936", always_xy=True).transform
    start, end = (np.array(to_geocentric(east, north, height + geoid)) for east, north, height in places.values())
    survey = Survey(places, A="ENH").sight("baseline", "AB", 4.0)
    survey.rows[0].update(zip(("dx", "dy", "dz"), (end - start).tolist()))
    return survey


def test_the_vertical_factor_acts_along_the_plumb_line_of_a_geocentric_baseline():
    settings = core.Settings(instruments=every(gnss_scale=2, gnss_vertical=5))
    result = core.adjust(geocentric_pair(0).network(crs="EPSG:4258"), settings)
    assert coordinates(result, "sigma_")[1] == pytest.approx([0.008, 0.008, 0.020], rel=1e-5)


def test_a_constant_geoid_height_lifts_the_network():
    survey = geocentric_pair(48.0)
    network = survey.network(crs="EPSG:4258")
    lifted, plain = (coordinates(core.adjust(network, core.Settings(geoid_height=each)))[1] for each in (48, None))
    assert lifted[:2] == pytest.approx(survey.places["B"][:2], abs=1e-10)
    assert lifted[2] == pytest.approx(130, abs=1e-6)
    assert abs(plain[0] - lifted[0]) == pytest.approx(0.02 * 48 / 6.39e6, rel=0.01)
    assert "local_scale_unused" in codes(core.adjust(network, core.Settings(local_scale=0.9996)))


def test_a_local_scale_shrinks_the_plan_and_leaves_heights_and_grid_distances():
    survey = scattered(5, 7, EVERY_KIND).observe()
    grid = survey.truth * [0.9996, 0.9996, 1]
    for station, place in zip(survey.stations.values(), grid.tolist()):
        station.update(zip(("east", "north", "height"), place))
    length = math.dist(grid[4, :2], grid[5, :2])
    survey.rows.append({"kind": "grid_distance", "from": "P4", "to": "P5", "value": length, "sigma": 1})
    result = survey.forget_coordinates().adjust(local_scale=0.9996)
    assert coordinates(result) == pytest.approx(grid, abs=1e-7)
    assert result.summary["weighted_square_sum"] < 1e-8


def test_repeated_positions_give_their_weighted_mean(tmp_path):
    fixes = [("A", 10.00, 10), ("B", 110.0, 10), ("A", 10.03, 20)]
    rows = [{"id": name, "east": x, "north": 5, "sigma_east": s, "sigma_north": s} for name, x, s in fixes]
    write_rows(tmp_path / "stations.csv", rows)
    write_rows(tmp_path / "observations.csv", [{"kind": "azimuth", "from": "A", "to": "B", "value": 90}])
    result = core.adjust(core.read_network(tmp_path))
    assert result.stations["east"][0] == pytest.approx(10.006)
    assert result.stations["sigma_east"][0] == pytest.approx(0.02 / math.sqrt(5))
    assert result.summary["weighted_square_sum"] == pytest.approx(30**2 / 500)
    assert "positions_repeated" in codes(result)
    write_rows(tmp_path / "stations.csv", [*rows, {"id": "A", "east": 10, "north": 5}])
    with pytest.raises(core.InputError, match="already the id of row 2"):
        core.read_network(tmp_path)


def test_a_correlated_cluster_of_positions_keeps_its_relative_precision(tmp_path):
    write_rows(tmp_path / "stations.csv", [{"id": "A", "height": 1}, {"id": "B", "height": 3}])
    position = {"kind": "coordinate", "component": "height", "sigma": 10}
    rows = [
        {**position, "from": "A", "value": 1.0, "correlations": "b=0.92"},
        {**position, "from": "B", "value": 3.0, "tag": "b"},
        {"kind": "height_difference", "from": "A", "to": "B", "value": 2.005, "sigma": 3},
    ]
    write_rows(tmp_path / "observations.csv", rows)
    result = core.adjust(core.read_network(tmp_path))
    # The positions give the difference to √(2 · 10² · 0.08) = 4 mm.
    assert np.diff(result.stations["height"]) == pytest.approx(2 + 0.005 * 16 / 25)
    assert result.summary["weighted_square_sum"] == pytest.approx(1)


@pytest.mark.parametrize(
    ("column", "cells", "expected"),
    [
        ("session", ("1", "1", "1"), {"trivial_baselines"}),
        ("session", ("1", "1", "2"), set()),
        ("frame", ("ITRF2014", "itrf 2014", ""), set()),
        ("frame", ("ITRF2014", "NAD83", ""), {"vector_frames_differ"}),
        ("frame_epoch", ("2020.0", "2020-01-01", ""), set()),
        ("frame_epoch", ("2020.0", "2010.0", ""), {"vector_epochs_differ"}),
    ],
)
def test_doubts_about_baselines(column, cells, expected):
    survey = Survey(TRIANGLE, A="ENH").sight("baseline", "AB BC AC").observe(1)
    for row, cell in zip(survey.rows, cells):
        row[column] = cell
    doubts = {"trivial_baselines", "vector_frames_differ", "vector_epochs_differ"}
    assert codes(survey.adjust()) & doubts == expected
    assert not codes(survey.adjust(excluded=[core.ObservationKey(origin="B")])) & doubts


def with_presets(*more):
    preset = Preset("job.prj", {"refraction": 0.14}, {"distance": {"distance": 1.0, "ppm": 5.0}})
    return replace(unweighted().network(), presets=(preset, *more))


@pytest.mark.parametrize(
    ("chosen", "refraction", "sigma"),
    [
        ({}, 0.14, 0.003),
        ({"refraction": 0.2}, 0.2, 0.003),
        ({"instruments": every(distance=4)}, 0.14, 0.0048),
        ({"instruments": every(sigma_scale=2, levelling=3)}, 0.14, 0.006),
        ({"ignore_presets": True}, 0.13, 0.0028),
    ],
)
def test_presets_hold_unless_the_user_has_chosen(chosen, refraction, sigma):
    for analysis in (core.adjust, core.design):
        result = analysis(with_presets(), core.Settings(**chosen))
        assert result.settings.refraction == refraction
        assert result.observations["sigma"][3] == pytest.approx(sigma)
        assert ("presets_overruled" in codes(result)) == (refraction != 0.14 or sigma == 0.0048)


def test_presets_are_told_and_stored(tmp_path):
    result = core.adjust(with_presets(Preset("other.prj", {"refraction": 0.3})))
    assert "Taken from job.prj: refraction 0.14; the instrument of distance (distance 1 mm" in said(result)
    assert "presets_differ" in codes(result)
    write_archive(result, tmp_path / "result.npz")
    assert read_archive(tmp_path / "result.npz").network.presets == result.network.presets
    with pytest.raises(core.InputError, match=r"bad\.prj"):
        core.adjust(with_presets(Preset("bad.prj", {"local_scale": 7.0})))
