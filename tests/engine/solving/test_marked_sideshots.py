"""Sideshots that are computed after the adjustment, against the dense adjustment and against known places."""

import numpy as np
import pytest
from oracle import dense_adjustment
from simulated import EVERY_KIND, Survey, coordinates, said, scattered

from trigpoint import core
from trigpoint.core.writing.archive import read_archive, write_archive

POLAR = "direction slope_distance zenith_angle"
SHOT = {"sideshot": "yes"}


def with_point(survey, name="X", place=(1131.0, 1042.0, 17.0)):
    survey.places[name] = np.array(place)
    survey.stations[name] = {"id": name, **dict(zip(("east", "north", "height"), place)), "fix": ""}
    return survey


def network_of(**more):
    return scattered(3, 7, ("direction", "slope_distance", "zenith_angle"), **more)


def shots_of(result, prefix=""):
    table = result.tables["sideshots"]
    return np.column_stack([table[prefix + axis] for axis in ("east", "north", "height")])


@pytest.mark.parametrize(
    "kinds",
    [
        POLAR,
        "angle slope_distance zenith_angle",
        "azimuth distance height_difference",
        "direction slope_distance height_difference",
        "direction distance zenith_angle",
        "baseline",
    ],
)
def test_a_single_shot_has_the_position_and_precision_of_a_joint_adjustment(kinds):
    survey = with_point(network_of())
    for kind in kinds.split():
        lifts = {"instrument_height": 1.5, "target_height": 2.1} if kind in POLAR.split()[1:] else {}
        survey.sight(kind, [("P5", "X", "P6") if kind == "angle" else ("P5", "X")], 3.0, **SHOT, **lifts)
    survey = survey.observe(1)
    with np.errstate(all="ignore"):
        truth = dense_adjustment(survey)
    own = [truth.free.index(("X", axis)) for axis in range(3)]
    result = survey.forget_coordinates().adjust()
    assert shots_of(result)[0] == pytest.approx(truth.values[own], abs=1e-6)
    assert shots_of(result, "sigma_")[0] == pytest.approx(np.sqrt(np.diag(truth.cofactor)[own]), rel=1e-4)
    major = np.sqrt(np.linalg.eigvalsh(truth.cofactor[np.ix_(own[:2], own[:2])])[-1])
    assert result.tables["sideshots"]["ellipse.major"][0] == pytest.approx(major, rel=1e-4)
    assert coordinates(result)[-1] == pytest.approx(truth.values[own], abs=1e-6)
    assert not len(result.tables["left_out"]) and not len(result.tables["exclusions"])


@pytest.mark.parametrize("settings", [{}, {"datum": "free", "snoop": True, "misclosures": True, "improve": True}])
def test_repeated_and_misnamed_shots_move_nothing(settings, tmp_path):
    plain = network_of().observe(2).adjust(**settings)
    lines = [("P5", "X"), ("P5", "X"), ("P4", "X"), ("P5", "P3")]
    survey = with_point(network_of()).sight(POLAR, lines, instrument_height=1.6, target_height=1.3, **SHOT).observe(2)
    survey.rows[-2]["value"] += 0.5
    survey.rows[-8]["value"] += 0.2
    result = survey.adjust(**settings)
    assert coordinates(result)[:-1] == pytest.approx(coordinates(plain), abs=1e-8)
    assert coordinates(result, "sigma_")[:-1] == pytest.approx(coordinates(plain, "sigma_"), abs=1e-9)
    for figure in ("observations", "unknowns", "redundancy", "variance_factor"):
        assert result.summary[figure] == pytest.approx(plain.summary[figure])
    assert result.verdict.level == plain.verdict.level, said(result)
    assert list(result.tables["sideshots"]["id"]) == ["X", "X", "X", "P3"]
    gaps = np.linalg.norm(shots_of(result) - [survey.places[name] for name in ("X", "X", "X", "P3")], axis=1)
    assert gaps == pytest.approx([0, 0.2, 0, 0.5], abs=0.006)
    assert "at P3" in said(result)

    write_archive(result, tmp_path / "result.npz")
    assert shots_of(read_archive(tmp_path / "result.npz")) == pytest.approx(shots_of(result))
    core.write_report(result, tmp_path / "report.html")
    core.write_json(result, tmp_path / "result.json")
    core.write_tables(result.network, tmp_path / "tables")
    again = core.adjust(core.read_network(tmp_path / "tables"), core.Settings(**settings))
    assert shots_of(again) == pytest.approx(shots_of(result), abs=1e-7)


def test_on_the_ellipsoid_a_shot_lands_where_the_adjustment_would_put_it():
    survey = with_point(scattered(3, 7, EVERY_KIND[:-1]), place=(1900.0, 1500.0, 90.0))
    survey = survey.sight(POLAR, [("P5", "X")], target_height=2.0).observe(4)
    for station in survey.stations.values():
        station.update(east=station["east"] + 300_000, north=station["north"] + 5_500_000, fix="")
    survey.stations["P0"]["fix"] = "ENH"
    settings = core.Settings(geoid_height=47.0, instruments={"slope_distance": core.Instrument(estimate=["scale"])})
    joint = core.adjust(survey.network(crs="EPSG:25832"), settings)
    for row in survey.rows[-3:]:
        row.update(SHOT)
    result = core.adjust(survey.network(crs="EPSG:25832"), settings)
    assert result.summary["unknowns"] == joint.summary["unknowns"] - 3
    assert shots_of(result) == pytest.approx(shots_of(joint), abs=1e-6)
    assert shots_of(result, "sigma_") == pytest.approx(shots_of(joint, "sigma_"), rel=1e-4)


def test_a_shot_that_gives_no_point_is_named_and_costs_no_other():
    survey = with_point(with_point(scattered(3, 7)), "Y", (1000.0, 900.0, 0.0))
    survey.sight("direction distance", [("P5", "X"), ("X", "Y")], **SHOT).sight("direction", [("P4", "Y")], **SHOT)
    result = survey.observe().forget_coordinates().adjust()
    assert shots_of(result)[:, :2] == pytest.approx(survey.places["X"][None, :2])
    assert np.isnan(shots_of(result)[0, 2])
    assert list(result.observations["status"][-3:]) == ["left_out"] * 3
    assert result.verdict.level != "good"


def test_an_excluded_shot_is_not_computed():
    survey = with_point(scattered(3, 7)).sight("direction distance", [("P5", "X")], **SHOT).observe()
    result = survey.adjust(excluded=[core.ObservationKey(target="X")])
    assert "sideshots" not in result.tables
    assert list(result.tables["exclusions"]["by"]) == ["user", "user"]


def test_plans_and_comparisons_say_that_they_do_not_use_them():
    survey = with_point(scattered(3, 7)).sight("direction distance", [("P5", "X")], **SHOT)
    epochs = [survey.observe(seed).network() for seed in (1, 2)]
    for result in (core.design(epochs[0]), core.compare(epochs)):
        assert "sideshots to X take no part" in said(result)


def test_sideshots_alone_are_refused():
    survey = Survey({"A": (0, 0), "X": (5, 5)}, A="EN").sight("azimuth distance", "AX", **SHOT)
    with pytest.raises(core.UnsolvableError, match="Only sideshots"):
        survey.observe().adjust()
