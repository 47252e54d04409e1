"""Starting coordinates, and what is said of stations that cannot be determined."""

import numpy as np
import pytest
from pytest import approx
from scipy.spatial.distance import pdist
from simulated import PLANE, Survey, coordinates, records, said, scattered

from trigpoint import core

PLACES = {
    "A": (0, 0, 10), "B": (400, 30, 14), "C": (180, 350, 25), "P": (210, 120, 18), "Q": (330, 210, 9),
    "R": (520, 260, 12), "S": (610, 90, 20),
}  # fmt: skip


def survey_of(names, fixed="ABC"):
    return Survey({name: PLACES[name] for name in names}, **dict.fromkeys(fixed, "ENH"))


FIGURES = {
    "polar": survey_of("ABCP").sight("direction", "AB AP").sight("distance", "AP"),
    "intersection": survey_of("ABCP").sight("direction", "AB AP BA BP"),
    "resection": survey_of("ABCP").sight("direction", "PA PB PC"),
    "resection by angles": survey_of("ABCP").sight("angle", "PBA PCB"),
    "free station": survey_of("ABCP").sight(PLANE, "PA PB"),
    "trilateration": survey_of("ABCP").sight("distance", "PA PB PC"),
    "traverse without orientation": survey_of("ABPQR", "AB").sight(PLANE, "PA PQ QP QR RQ RB"),
    "Hansen's problem": survey_of("ABPQ", "AB").sight("direction", "PA PB PQ QA QB QP"),
    "levelling": survey_of("APQ", "A").sight("height_difference", "AP PQ"),
    "baselines": survey_of("APQ", "A").sight("baseline", "AP QP"),
    "in space": survey_of("ABCPQ").sight("direction slope_distance zenith_angle", "PA PB PQ", instrument_height=1.5),
}


@pytest.mark.parametrize("figure", FIGURES)
def test_starting_coordinates(figure):
    survey = FIGURES[figure].observe().forget_coordinates()
    axes = [2] if figure == "levelling" else [0, 1, 2] if figure in ("baselines", "in space") else [0, 1]
    assert coordinates(survey.adjust())[:, axes] == approx(survey.truth[:, axes], abs=1e-6)


@pytest.mark.parametrize("kinds", [PLANE, ("distance",)])
def test_no_coordinates_at_all_give_a_local_frame(kinds):
    survey = scattered(1, 16, kinds, fixed=0, neighbours=7).observe().forget_coordinates()
    assert pdist(coordinates(survey.adjust())[:, :2]) == approx(pdist(survey.truth[:, :2]), abs=1e-6)


@pytest.mark.parametrize("seed", range(6))
def test_one_gross_blunder_does_not_derail_the_start(seed):
    survey = scattered(seed, 20).observe(seed).forget_coordinates()
    row = 7 * seed + 33
    survey.rows[row]["value"] += 40
    result = survey.adjust(snoop=True)
    assert result.observations["status"][row] == "excluded"
    assert coordinates(result)[:, :2] == approx(survey.truth[:, :2], abs=0.005)


def test_coordinates_that_are_metres_off():
    survey, random = scattered(3, 25).observe(3), np.random.default_rng(3)
    expected = coordinates(survey.adjust())
    for station in list(survey.stations.values())[3:]:
        station.update({axis: station[axis] + random.normal() * 15 for axis in ("east", "north")})
    assert coordinates(survey.adjust()) == approx(expected, abs=1e-6)


def left_out(result):
    return {each["station"]: each for each in records(result.tables["left_out"]) if each["station"]}


def braced(names):
    return survey_of(names).sight("distance", "PA PB PC")


def test_a_station_seen_once_slides_across_its_line():
    result = braced("ABCPQ").sight("distance", "PQ").observe(1).adjust()
    assert list(left_out(result)) == ["Q"] and result.observations["status"][3] == "left_out"
    assert np.cos(left_out(result)["Q"]["free_bearing"] - np.arctan2(120, 90)) == approx(0, abs=1e-4)
    assert coordinates(result)[3] == approx(coordinates(braced("ABCP").observe(1).adjust())[3])


@pytest.mark.parametrize(("lines", "loose"), [("QR RS SQ", "QRS"), ("PQ PR QR", "QR")], ids=["apart", "hinge"])
def test_a_loose_part_is_left_out(lines, loose):
    result = braced("ABCP" + loose).sight("distance", lines).observe(1).adjust()
    assert set(left_out(result)) == set(loose) and result.summary["redundancy"] == 1


def test_disabling_is_checked_again():
    survey = braced("ABCPQ").sight("distance", "PQ BQ").observe(1)
    assert not left_out(survey.adjust())
    assert list(survey.adjust().observations["status"][3:]) == ["uncontrolled"] * 2
    assert list(left_out(survey.adjust(excluded=[core.ObservationKey("distance", "B", "Q")]))) == ["Q"]


def test_too_little_control_is_an_error_with_a_remedy():
    with pytest.raises(core.UnsolvableError, match=r"(?i)fix|free"):
        scattered(1, fixed=1).observe(1).adjust()


def test_coincident_stations_do_not_spoil_the_rest():
    survey = braced("ABCP").observe(1)
    survey.stations["Z"] = {**survey.stations["A"], "id": "Z"}
    result = survey.sight("direction", "AZ", value=10).adjust()
    assert result.observations["status"][3] == "left_out" and result.summary["redundancy"] == 1


def test_dimensions_mix():
    survey = braced("ABCPQ").sight("height_difference", "AQ QB").observe(1)
    result = survey.adjust()
    assert result.summary["unknowns"] == 3 and not left_out(result)
    assert np.isfinite(coordinates(result, "sigma_")[3:]).tolist() == [[True, True, False], [False, False, True]]


def test_a_free_network_of_two_stations():
    survey = survey_of("AB", "").sight("distance", "AB BA").observe(1)
    result = survey.adjust()
    assert (result.summary["datum_defect"], result.summary["redundancy"]) == (3, 1)
    assert pdist(coordinates(result)[:, :2]) == approx([np.mean([row["value"] for row in survey.rows])])


def test_one_known_station_leaves_the_circle_to_give_north(tmp_path):
    survey = survey_of("APQ", "").sight(PLANE, "AP AQ").sight("distance", "PQ").observe().forget_coordinates()
    survey.stations["A"].update(east=0, north=0)
    result, reading = survey.adjust(), survey.row("direction", "A", "P")["value"]
    assert np.degrees(np.arctan2(*coordinates(result)[1, :2])) % 360 == approx(reading)
    assert "nothing gives north" in said(result)
    core.write_gama(survey.network(), tmp_path / "job.gkf")
    assert coordinates(core.adjust(core.read_network(tmp_path / "job.gkf")))[:, :2] == approx(
        coordinates(result)[:, :2], abs=1e-5
    )


@pytest.mark.parametrize(
    ("survey", "words"),
    [
        (survey_of("ABP", "AB").sight(PLANE, "AB AP").sight("slope_distance", "AP"), "heights of P come from slope"),
        (survey_of("ABCP", "A").sight("baseline", "AB BC BA").sight("distance", "PA PC"), "two positions of P"),
    ],
)
def test_a_mirror_image_that_fits_as_well_is_told_of(survey, words):
    assert words in said(survey.observe().forget_coordinates().adjust())


def test_advice_where_every_observation_could_go():
    result = survey_of("AB", "AB").sight("distance", "AB BA").observe(1).adjust(improve=True)
    assert len(result.tables["spare"]) == 1
