"""Networks on the ellipsoid, simulated with PROJ's geocentric coordinates and geodesics."""

import math

import numpy as np
import pyproj
import pytest
from pytest import approx
from simulated import PLANE, Survey, coordinates, records, scattered

from trigpoint import core

SPACE = ("direction", "slope_distance", "zenith_angle", "height_difference", "azimuth", "baseline")
GEOD = pyproj.Geod(ellps="GRS80")
GEOCENTRIC = pyproj.Transformer.from_pipeline("+proj=cart +ellps=GRS80").transform
GEOID, XI, ETA = 47.0, 6.0, -9.0
SITES = {
    "EPSG:25832": (11.5, 48.1),
    "EPSG:3044": (11.5, 48.1),  # north before east
    "EPSG:4258": (11.5, 48.1),  # geographic
    "EPSG:2263": (-73.9, 40.7),  # US survey feet
    "EPSG:7855": (145.0, -37.8),
    "EPSG:3035": (25.0, 62.0),  # not conformal
}


def earth_reading(row, places):
    """`places` are longitude, latitude and height above the geoid. There is no refraction."""
    first, second = places[row["from"]], places[row["to"]]
    if row["kind"] == "height_difference":
        return second[2] - first[2]

    def local_axes(place):
        latitude = math.radians(place[1] + XI / 3600)
        longitude = math.radians(place[0] + ETA / 3600 / math.cos(math.radians(place[1])))
        up = np.array([math.cos(longitude), math.sin(longitude), math.tan(latitude)]) * math.cos(latitude)
        east = np.array([-math.sin(longitude), math.cos(longitude), 0])
        return np.array([east, np.cross(up, east), up])

    instrument, target = (
        np.array(GEOCENTRIC(place[0], place[1], place[2] + GEOID)) + row.get(name, 0) * local_axes(place)[2]
        for place, name in ((first, "instrument_height"), (second, "target_height"))
    )
    east, north, up = local_axes(first) @ (target - instrument)
    return {
        "baseline": target - instrument,
        "slope_distance": np.linalg.norm(target - instrument),
        "zenith_angle": math.atan2(math.hypot(east, north), up),
    }.get(row["kind"], math.atan2(east, north))


def on_earth(crs, kinds=SPACE, fixed=3):
    """Lines of about 2 km. Returns the exact survey and its true coordinates."""
    survey, (longitude, latitude) = scattered(4, 9, kinds, fixed), SITES[crs]
    project = pyproj.Transformer.from_crs(pyproj.CRS(crs).geodetic_crs, crs, always_xy=True).transform
    for name, (east, north, height) in survey.places.items():
        place = np.array([longitude + (east - 1000) / 4000, latitude + (north - 1000) / 6000, 500 + 10 * height])
        survey.places[name] = place
        survey.stations[name].update(zip(("east", "north"), project(*place[:2])), height=float(place[2]))
        survey.stations[name].update(geoid=GEOID, xi=XI, eta=ETA)
    truth = np.array([[each[axis] for axis in ("east", "north", "height")] for each in survey.stations.values()])
    return survey.observe(reading=earth_reading), truth


@pytest.mark.parametrize("crs", SITES)
def test_exact_readings_give_the_true_coordinates_from_none(crs):
    survey, truth = on_earth(crs)
    result = core.adjust(survey.forget_coordinates().network(crs=crs, length_unit="m"), core.Settings(refraction=0))
    plane = 1e-10 if crs == "EPSG:4258" else 1e-5 if crs != "EPSG:3035" else 1e-3  # PROJ inverts that one by a series
    assert coordinates(result)[:, :2] == approx(truth[:, :2], abs=plane, rel=0)
    assert coordinates(result)[:, 2] == approx(truth[:, 2], abs=1e-5)
    assert result.summary["weighted_square_sum"] < 1e-3


def test_precision_does_not_depend_on_the_crs():
    first, second = (core.design(on_earth(crs)[0].network(crs=crs)) for crs in ("EPSG:25832", "EPSG:4258"))
    for name in ("ellipse.major", "ellipse.azimuth", "sigma_height"):
        assert first.stations[name][3:] == approx(second.stations[name][3:], rel=1e-6)


@pytest.mark.parametrize(("kinds", "defect"), [(SPACE[:3], 4), (("baseline",), 3), (SPACE, 3)])
def test_free_networks(kinds, defect):
    survey, truth = on_earth("EPSG:25832", kinds, fixed=0)
    result = core.adjust(survey.network(crs="EPSG:25832"), core.Settings(refraction=0))
    assert result.summary["datum_defect"] == defect and result.summary["weighted_square_sum"] < 1e-3
    assert coordinates(result) == approx(truth, abs=1e-5, rel=0)
    assert result.observations["redundancy"].sum() == approx(result.summary["redundancy"])


def test_a_plane_network_takes_the_project_height():
    project = pyproj.Transformer.from_crs("EPSG:4258", "EPSG:25832", always_xy=True).transform
    end = GEOD.fwd(12, 48, 0, 1000)[:2]
    survey = Survey({"A": project(12, 48), "B": project(*end)}, A="EN").sight("azimuth", "AB", value=0)
    meridian_radius = GEOD.a * (1 - GEOD.es) / (1 - GEOD.es * math.sin(math.radians(48)) ** 2) ** 1.5
    survey.sight("distance", "AB", value=1000 * (1 + 800 / meridian_radius))
    result = core.adjust(survey.network(crs="EPSG:25832"), core.Settings(project_height=800))
    assert coordinates(result)[1, :2] == approx(project(*end), abs=2e-5, rel=0)


def parameters(network, group, *names, **settings):
    instruments = {group: core.Instrument(estimate=names)}
    result = core.adjust(network, core.Settings(instruments=instruments, **settings))
    return {each["parameter"]: each for each in records(result.tables["parameters"])}


def test_refraction_is_estimated():
    survey, _ = on_earth("EPSG:25832")
    for row in survey.rows:
        if row["kind"] == "zenith_angle":
            length = earth_reading({**row, "kind": "slope_distance"}, survey.places)
            row["value"] -= math.degrees(0.4 * length / (2 * 6_380_000))
    found = parameters(survey.network(crs="EPSG:25832"), "zenith_angle", "refraction")["refraction"]
    assert found["value"] == approx(0.4, abs=0.003) and found["status"] == "significant"


def test_scale_and_constant_are_estimated():
    survey = scattered(6, kinds=PLANE).observe()
    for row in survey.rows:
        row["value"] = row["value"] * (1 + 40e-6) + 0.003 if row["kind"] == "distance" else row["value"]
    found = parameters(survey.network(), "distance", "scale", "constant")
    assert (found["scale"]["value"], found["constant"]["value"]) == approx((40e-6, 0.003), rel=1e-5)


def test_a_scale_that_nothing_checks_is_not_estimated():
    found = parameters(scattered(6, fixed=0).observe(1).network(), "distance", "scale")
    assert found["scale"]["status"] == "undetermined"


def test_gnss_rotation_is_estimated():
    survey = scattered(7, kinds=("baseline",), fixed=4).observe()
    for row in survey.rows:
        row["dx"], row["dy"] = row["dx"] - 2e-5 * row["dy"], row["dy"] + 2e-5 * row["dx"]
    values = sorted(each["value"] for each in parameters(survey.network(), "baseline", "rotation").values())
    assert values == approx([0, 0, 2e-5], abs=1e-9)


def test_instrument_models_against_closed_forms():
    survey = Survey({"A": (0, 0, 0), "B": (500, 0, 0), "C": (0, 200, 0)}, A="ENH", C="ENH")
    survey.sight("distance direction", "AB AC", "").sight("height_difference", "AB", "", length=4)
    survey.sight("distance", "CB", 7)
    model = core.Instrument(1, 4, direction=2, instrument_centring=0.6, target_centring=0.8, levelling=0.7)
    sigma = core.design(survey.network(), core.Settings(instruments={"*": model})).observations["sigma"]
    assert sigma[0] == approx(math.hypot(0.001 + 4e-6 * 500, 0.001))
    assert sigma[1] == approx(math.hypot(math.radians(2 / 3600), 0.001 / 500))
    assert sigma[4:] == approx([0.0014, 0.007])
