"""A network that is written as gama-local and read again adjusts to the same figures."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from simulated import EVERY_KIND, PLANE, Survey, coordinates, scattered

from trigpoint import core
from trigpoint.core.network.dates import parse_date

KINDS = {
    "plane": PLANE,
    "angles": ("angle", "distance", "azimuth"),
    "levelling": ("height_difference",),
    "space": ("direction", "slope_distance", "zenith_angle"),
    "baselines": ("baseline",),
    "all": EVERY_KIND,
}
DATUMS = {
    "fixed": ({"fix": "ENH"}, {}),
    "marked": ({"datum": "ENH"}, {}),
    "weighted": ({"sigma_east": 3, "sigma_north": 4, "sigma_height": 5}, {}),
    "none": ({}, {}),
    "minimal": ({"fix": "ENH"}, {"datum": "minimal"}),
    "free": ({"fix": "ENH"}, {"datum": "free"}),
    "chosen": ({"fix": "ENH"}, {"datum": "free", "datum_stations": ("P4", "P5", "P6")}),
}


def bare(seed, kinds, control):
    """Only the first three stations have coordinates."""
    survey = scattered(seed, 8, kinds, neighbours=4).observe(seed).forget_coordinates()
    for station in list(survey.stations.values())[:3]:
        station.update({"fix": "", **control})
    return survey


def written(tmp_path, network, settings=None):
    core.write_gama(network, tmp_path / "net.gkf", settings)
    return core.read_network(tmp_path / "net.gkf")


def assert_same(network, result, unit=1.0):
    again = core.adjust(network)
    assert list(again.stations["id"]) == list(result.stations["id"])
    assert coordinates(again) == approx(coordinates(result) * unit, abs=1e-6, nan_ok=True)
    assert coordinates(again, "sigma_") == approx(coordinates(result, "sigma_"), abs=1e-7, nan_ok=True)
    for name in ("redundancy", "datum_defect", "weighted_square_sum"):
        assert again.summary[name] == approx(result.summary[name], rel=1e-6)
    assert np.isfinite(network.stations.coordinates[np.isfinite(coordinates(result))]).all()


@pytest.mark.parametrize("datum", DATUMS)
@pytest.mark.parametrize("kinds", KINDS)
def test_every_kind_and_datum(tmp_path, kinds, datum):
    control, options = DATUMS[datum]
    network = bare(1 + list(DATUMS).index(datum), KINDS[kinds], control).network()
    settings = core.Settings(**options)
    result = core.adjust(network, settings)
    assert_same(written(tmp_path, network, settings), result)
    assert_same(written(tmp_path, result.network, result.settings), result)


def test_new_stations_are_written_as_adjusted(tmp_path):
    network = bare(1, EVERY_KIND, {"fix": "ENH"}).network()
    assert written(tmp_path, network).stations.coordinates == approx(coordinates(core.adjust(network)), abs=1e-8)


def test_feet_become_metres(tmp_path):
    network = bare(2, PLANE, DATUMS["weighted"][0]).network(length_unit="ft")
    assert_same(written(tmp_path, network), core.adjust(network), 0.3048)


def test_what_snooping_set_aside_stays_out(tmp_path):
    survey = bare(3, PLANE, {"fix": "ENH"})
    next(row for row in survey.rows if row["kind"] == "distance")["value"] += 0.05
    result = survey.adjust(snoop=True)
    assert "excluded" in result.observations["status"]
    assert_same(written(tmp_path, result.network, result.settings), result)


def test_exclusions_stay_out_and_are_counted(tmp_path):
    survey = bare(3, PLANE, {"fix": "ENH"})
    row = next(row for row in survey.rows if row["kind"] == "distance")
    settings = core.Settings(excluded=(core.ObservationKey("distance", row["from"], row["to"]),))
    network = written(tmp_path, survey.network(), settings)
    assert_same(network, core.adjust(survey.network(), settings))
    assert "1 observation is not in use" in network.description


def test_an_unused_component_of_a_baseline_has_no_weight(tmp_path):
    network = bare(4, ("baseline",), {"fix": "ENH"}).network().without(np.array([40]))
    again = core.adjust(written(tmp_path, network))
    assert coordinates(again) == approx(coordinates(core.adjust(network)), abs=1e-7)


def test_a_plumbed_sight_is_written_once(tmp_path):
    survey = Survey({"A": (0, 0, 0), "B": (0, 0, 40)}, A="ENH").sight("zenith_angle slope_distance", "AB").observe()
    result = survey.adjust()
    assert_same(written(tmp_path, result.network, result.settings), result)


def test_a_constraint_still_holds(tmp_path):
    survey = bare(5, PLANE, {"fix": "ENH"})
    length = float(np.hypot(*(survey.places["P4"] - survey.places["P5"])[:2])) + 0.001
    settings = core.Settings(constraints=(core.Constraint("distance", ("P4", "P5"), length),))
    result = core.adjust(survey.network(), settings)
    for network in (survey.network(), result.network):
        again = core.adjust(written(tmp_path, network, settings))
        assert coordinates(again) == approx(coordinates(result), abs=1e-6, nan_ok=True)


def test_stations_that_cannot_be_placed_are_kept(tmp_path):
    survey = Survey({"A": (0, 0), "B": (90, 0), "C": (40, 60), "D": (9, 9), "E": (5, 70)}, A="EN", B="EN")
    survey = survey.sight(PLANE, "AB AC BA BC").sight("direction", "AD", sigma=1).observe(1).forget_coordinates()
    survey.row("direction", "A", "D")["sigma"] = ""
    assert_same(written(tmp_path, survey.network()), survey.adjust())


def test_what_the_format_cannot_hold_is_told(tmp_path):
    network = bare(6, KINDS["space"], {"fix": "ENH"}).network()
    settings = core.Settings(curvature=True, instruments={"slope_distance": core.Instrument(estimate=("scale",))})
    (finding,) = core.write_gama(network, tmp_path / "net.gkf", settings)
    assert "scale" in finding.text and "curvature" in finding.text
    assert finding.text in core.read_network(tmp_path / "net.gkf").description


@pytest.mark.parametrize("epoch", ["2024-12-31", "15.4.2025", "2021.5"])
def test_the_date_survives(tmp_path, epoch):
    network = replace(bare(1, PLANE, {"fix": "ENH"}).network(), epoch=epoch)
    assert parse_date(written(tmp_path, network).epoch) == parse_date(epoch)
