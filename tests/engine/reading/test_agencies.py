"""DNA and SINEX. On the equator at longitude 0, X is up, Y is east and Z is north, so values are known by hand."""

import contextlib
import math
import random

import numpy as np
import pyproj
import pytest
from pytest import approx

from trigpoint import core
from trigpoint.core.findings import Severity
from trigpoint.core.kinds import Kind
from trigpoint.core.monitor import Monitor
from trigpoint.core.reading.files import content_of, open_text, recognised
from trigpoint.core.reading.measurements import Measurements
from trigpoint.core.reading.options import Reading

AXIS = 6_378_137.0
SECOND = math.radians(1 / 3600)
EQUATOR = "+proj=tmerc +lon_0=0 +k=1 +ellps=GRS80"


def header(sort, frame=""):
    return f"!#=DNA 3.01 {sort}{'01.02.2024':>14}{frame:>14}{'01.01.2020':>14}"


def station(name, letters, system, first, second, third, zone=""):
    return f"{name:20}{letters} {system}{first:>20}{second:>20}{third:>20}{zone:>3}"


def record(letter, first="", second="", third="", length="", angle=("", "", ""), sigma="", heights=""):
    degrees, minutes, seconds = angle
    return (
        f"{letter:2}{first:20}{second:20}{third:20}{length:>14}{degrees:>4}{minutes:>2}{seconds:>8}{sigma:>9}{heights}"
    )


def cluster(letter, members, covariance, scales=(1, 1, 1, 1)):
    lines = []
    for place, (first, second, values) in enumerate(members):
        count = len(members) if letter[0] != "G" else ""
        rest = f"{count:<20}" + "".join(f"{each:10.2f}" for each in scales) if place == 0 else ""
        lines.append(f"{letter:2}{first:20}{second:20}{rest}")
        for other in range(place, len(members)):
            for axis in range(3):
                terms = covariance[3 * place + axis][3 * other : 3 * other + (axis + 1 if other == place else 3)]
                lines.append(f"{values[axis] if other == place else '':>82}" + "".join(f"{x:20.13e}" for x in terms))
    return "\n".join(lines)


def covariance_in(network):
    observations = network.observations
    correlation = observations.correlation.toarray() + np.eye(len(observations))
    return correlation * np.outer(observations.sigma, observations.sigma)


def cautions(network):
    return {each.code for each in network.findings if each.severity >= Severity.CAUTION}


def random_covariance(size):
    root = np.random.default_rng(size).normal(0, 0.002, (size, 2 * size))
    return root @ root.T


STATIONS = [
    station("PM 1", "CCC", "LLH", "0.0000", "0.0000", 10),
    station("B", "FFF", "LLH", "0.0030", "0.0000", 10),
    station("C", "FFF", "LLH", "0.0000", "0.0030", 10),
]
LEVELLED = record("L", "PM 1", "B", length=-1.5, sigma=0.002)
TERRESTRIAL = [
    record("D", "PM 1", "B", "2", angle=(0, 0, 10), sigma=2),
    record("D", third="C", angle=(90, 0, 10), sigma=2),
    record("D*", third="B", angle=(7, 0, 0), sigma=2),
    record("A", "B", "C", "PM 1", angle=(45, 30, 0), sigma=3),
    record("Z", "PM 1", "B", angle=("-0", 15, 0), sigma=4, heights="  1.545  1.300"),
    record("S*", "PM 1", "B", length=921.5, sigma=0.003),
    LEVELLED,
]


@pytest.fixture
def dna(tmp_path):
    def read(records, stations=STATIONS, geoid="", crs=EQUATOR, frame=""):
        (tmp_path / "job.STN").write_text("\n".join([header("STN", frame), *stations]), encoding="utf-8")
        (tmp_path / "job.msr").write_text("\n".join([header("MSR", frame), *records]), encoding="utf-8")
        if geoid:
            (tmp_path / "job.geo").write_text(geoid, encoding="utf-8")
        return core.read_network(tmp_path / "job.msr", Reading(crs=crs))

    return read


def test_terrestrial_records(dna):
    network = dna(TERRESTRIAL)
    observations = network.observations
    assert observations.enabled.tolist() == [True, True, False, True, True, False, True]
    assert np.degrees(observations.value[[1, 3, 4]]) == approx([90 + 10 / 3600, 45.5, 90.25])
    assert observations.sigma[[0, 6]] == approx([2 * SECOND, 0.002])
    assert network.describe(3) == "angle at B from C to PM 1"
    assert observations.place(6) == "job.msr, line 8"
    assert not cautions(network)


@pytest.mark.parametrize(
    ("text", "heights"),
    [
        ("  1.545  1.300", (1.545, 1.3)),
        ("   1.545  1.300", (1.545, 1.3)),
        ("  1.545-11.300", (1.545, -11.3)),
        ("   1.545", (1.545, 0)),
        ("", (0, 0)),
        ("         1.300", (0, 1.3)),
    ],
)
def test_instrument_and_target_heights(dna, text, heights):
    observations = dna([record("S", "PM 1", "B", length=921.5, sigma=0.003, heights=text)]).observations
    assert (observations.instrument_height[0], observations.target_height[0]) == heights


def test_stations_come_into_the_crs_with_their_constraints(dna):
    stations = [
        station("PM 1", "CFC", "LLh", "-36.3000", "147.0036", 110),
        station("B", "CFF", "UTM", 750_000, 5_950_000, 20, 54),
    ]
    network = dna([LEVELLED], stations, "PM 1   4.5  1.0  -2.0", "EPSG:7855")
    first = pyproj.Transformer.from_crs(7844, 7855).transform(-36.5, 147.01)
    second = pyproj.Transformer.from_crs(7854, 7855).transform(750_000, 5_950_000)
    assert network.stations.coordinates == approx(np.array([[*first, 105.5], [*second, 20]]), abs=1e-5)
    assert network.stations.fixed.tolist() == [[False, True, True], [True, False, False]]
    assert network.stations.deflection[0] == approx([SECOND, -2 * SECOND])


def test_a_northern_zone_is_known_by_the_crs(dna):
    network = dna([LEVELLED], [station("PM 1", "CCC", "UTM", 500_100, 5_400_000, 20, 32)], crs="EPSG:25832")
    assert network.stations.coordinates[0] == approx([500_100, 5_400_000, 20], abs=1e-5)


def test_a_geodetic_azimuth_gets_the_laplace_correction(dna):
    stations = [station("A", "FFF", "LLH", "45.0000", "0.0000", 0), station("B", "FFF", "LLH", "45.0001", "0.0000", 0)]
    network = dna([record("B", "A", "B", angle=(0, 0, 0), sigma=1)], stations, "A 0.1 3 5")
    assert network.observations.value[0] / SECOND == approx(5, abs=1e-3)


def test_a_cluster_of_baselines_keeps_its_whole_covariance(dna):
    covariance = random_covariance(6)
    network = dna([cluster("X", [("PM 1", "B", (1, 2, 3)), ("PM 1", "C", (4, 5, -6))], covariance, (4, 1, 1, 1))])
    assert network.observations.value.tolist() == [1, 2, 3, 4, 5, -6]
    assert covariance_in(network) == approx(4 * covariance)


def test_an_ignored_member_leaves_its_cluster(dna):
    covariance = random_covariance(6)
    text = cluster("X", [("PM 1", "B", (1, 2, 3)), ("B", "C", (4, 5, -6))], covariance).replace("X B", "X*B")
    assert covariance_in(dna([text])) == approx(covariance[:3, :3])


def test_the_scales_of_latitude_longitude_and_height(dna):
    network = dna([cluster("G", [("PM 1", "B", (1, 2, 3))], np.eye(3) * 1e-6, (4, 4, 9, 25))])
    assert network.observations.sigma == approx([0.010, 0.006, 0.004])


@pytest.mark.parametrize(("system", "height"), [("LLH", 30), ("LLh", 25)])
def test_geodetic_positions_have_variances_in_radians(dna, system, height):
    text = cluster("Y", [("B", system, ("0.0000", "0.0000", 30))], np.diag([1e-18, 4e-18, 1e-4]))
    observations = dna([text], geoid="B 5 0 0").observations
    assert observations.value == approx([0, 0, height], abs=1e-6)
    assert observations.sigma == approx([2e-9 * AXIS, 1e-9 * 6_335_439, 0.01], rel=1e-4)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        (record("M", "B", "C", length=5, sigma=1), "dna_types_unused"),
        (record("S", "B", "C", length="1O.5", sigma=1), "agency_records_damaged"),
        (record("D", third="C", angle=(1, 2, 3), sigma=1), "agency_records_damaged"),
        (cluster("G", [("B", "C", (1, 2, 3))], np.ones((3, 3))), "covariance_unusable"),
    ],
)
def test_what_is_not_used_costs_only_itself_and_is_told(dna, text, code):
    network = dna([LEVELLED, text, LEVELLED])
    assert network.observations.enabled.sum() == 2
    assert cautions(network) == {code}


def test_control_in_another_frame_than_the_crs_is_told(dna):
    stations = [station("PM 1", "CCC", "UTM", 400_000, 5_950_000, 20, 55), STATIONS[1]]
    assert cautions(dna([LEVELLED], stations, crs="EPSG:7855", frame="GDA94")) == {"dna_frames_differ"}
    assert not cautions(dna([LEVELLED], stations, crs="EPSG:28355", frame="GDA94"))


def test_a_station_file_alone_is_a_list_of_points(dna, tmp_path):
    dna([LEVELLED], geoid="B 5 0 0")
    reading = Reading(crs=EQUATOR)
    file = open_text(tmp_path / "job.STN", reading)
    (table,) = content_of(file, recognised(file), reading, Monitor())
    assert table.columns["fix"] == ["ENH", "no", "no"]
    assert table.columns["geoid [m]"] == [None, 5, None]
    assert table.columns["east [m]"][2] == approx(30 * SECOND * AXIS, abs=1e-4)


def test_a_measured_station_that_the_list_lacks_is_told(dna):
    assert cautions(dna([LEVELLED.replace("PM 1", "PM_1")])) == {"dna_stations_unlisted"}
    assert not cautions(dna([LEVELLED.replace("PM 1", "PM\N{NO-BREAK SPACE}1")]))


def test_geodetic_control_needs_a_crs(dna):
    with pytest.raises(core.InputError, match="--crs"):
        dna([LEVELLED], crs="")


PARAMETERS = [
    ("STAX", "AAAA", AXIS + 10),
    ("VELX", "AAAA", 0.01),
    ("STAY", "AAAA", 0),
    ("STAZ", "AAAA", 0),
    ("STAX", "BBBB", AXIS + 20),
    ("STAY", "BBBB", 0),
    ("STAZ", "BBBB", 0),
]
EAST_NORTH_UP = [2, 3, 0, 5, 6, 4]
SOLVED = random_covariance(7)


def solution(triangle="L", form="COVA"):
    sigma = np.sqrt(SOLVED.diagonal())
    correlation = SOLVED / np.outer(sigma, sigma) + np.diag(sigma - 1)
    matrix = {"COVA": SOLVED, "CORR": correlation, "INFO": np.linalg.inv(SOLVED)}[form]
    lines = ["%=SNX 2.02", "+SOLUTION/ESTIMATE"]
    for index, (sort, code, value) in enumerate(PARAMETERS):
        lines.append(f" {index + 1:5} {sort:6} {code}  A    1 24:061:43200 m    2 {value:21.14E} {sigma[index]:11.5E}")
    lines += ["-SOLUTION/ESTIMATE", f"+SOLUTION/MATRIX_ESTIMATE {triangle} {form}"]
    for row in range(7):
        start, end = (0, row + 1) if triangle == "L" else (row, 7)
        for first in range(start, end, 3):
            entries = "".join(f" {each:21.14E}" for each in matrix[row, first : min(first + 3, end)])
            lines.append(f" {row + 1:5} {first + 1:5}{entries}")
    return "\n".join([*lines, "-SOLUTION/MATRIX_ESTIMATE", "%ENDSNX"])


@pytest.fixture
def sinex(tmp_path):
    def read(text):
        (tmp_path / "day.snx").write_text(text, encoding="utf-8")
        return core.read_network(tmp_path / "day.snx", Reading(crs=EQUATOR))

    return read


@pytest.mark.parametrize("triangle", "LU")
@pytest.mark.parametrize("form", ["COVA", "CORR", "INFO"])
def test_every_form_of_the_matrix_gives_the_same_covariance(sinex, triangle, form):
    network = sinex(solution(triangle, form))
    assert network.observations.value == approx([0, 0, 10, 0, 0, 20], abs=1e-6)
    assert covariance_in(network) == approx(SOLVED[np.ix_(EAST_NORTH_UP, EAST_NORTH_UP)])
    assert network.epoch == "2024-03-01 12:00"
    assert not cautions(network)


def test_two_solutions_of_a_site_are_two_stations(sinex):
    network = sinex(solution().replace("BBBB  A    1", "AAAA  A    2"))
    assert network.stations.ids.tolist() == ["AAAA_A_1", "AAAA_A_2"]
    assert cautions(network) == {"sinex_sites_split"}


def test_a_matrix_that_is_cut_short_costs_the_stations_that_it_lacks(sinex):
    network = sinex(solution().rsplit("\n", 2)[0][:-5])
    assert network.stations.ids.tolist() == ["AAAA"]
    assert cautions(network) == {"sinex_cut_short", "sinex_positions_incomplete"}


def test_sigmas_serve_where_there_is_no_matrix(sinex):
    network = sinex(solution().partition("+SOLUTION/MATRIX")[0] + "%ENDSNX")
    assert network.observations.sigma == approx(np.sqrt(SOLVED.diagonal()[EAST_NORTH_UP]), rel=1e-5)
    assert cautions(network) == {"sinex_matrix_missing"}


def test_the_covariance_of_a_position_follows_the_grid():
    """At 90° east in a polar grid, true east is grid north."""
    found = Measurements("file", Reading(crs="+proj=stere +lat_0=90 +lon_0=0 +ellps=GRS80"))
    found.positions([(1, "A", (0, 1_111_164.9, 6_259_543.0))], np.diag([9e-6, 1e-6, 1e-6]))
    assert found.network().observations.sigma == approx([0.001, 0.003, 0.001])


def test_collected_control_is_in_the_unit_of_the_job_and_outranks_approximations():
    found = Measurements("file", Reading(length_unit="ft"))
    found.grid("A", 1, 30.48, 60.96, 3.048, fixed=(True, True, True))
    found.grid("A", 2, 31, 61, 3)
    found.height("B", 3, 6.096, sigma=0.01)
    found.observe(Kind.DISTANCE, 4, "A", "B", 10.0, sideshot=True, group="tape")
    network = found.network()
    assert network.stations.coordinates[0] == approx([100, 200, 10])
    assert network.observations.value == approx([10, 20])
    assert network.observations.sideshot.tolist() == [True, False]
    assert network.observations.groups == ("tape", "coordinate")


def damaged(text, generator):
    for _ in range(generator.randint(1, 4)):
        start = generator.randrange(len(text))
        insert = generator.choice(["", "\n", "-", "*", "9", "nan", "e99", " ", "é", "\nX ", "\n+"])
        text = text[:start] + insert + text[start + generator.choice([0, len(insert), 90]) :]
    return text


def test_damage_gives_a_network_or_a_message(dna, sinex):
    generator = random.Random(7)
    vectors = cluster("X", [("PM 1", "B", (1, 2, 3)), ("B", "C", (4, 5, 6))], random_covariance(6), (1, 2, 2, 3))
    position = cluster("Y", [("B", "LLH", ("0.0030", "0.0000", 30))], np.diag([1e-18, 4e-18, 1e-4]))
    records = "\n".join([*TERRESTRIAL, vectors, position])
    networks = []
    for _ in range(40):
        with contextlib.suppress(core.TrigpointError):
            networks.append(dna([damaged(records, generator)], [damaged("\n".join(STATIONS), generator)]))
        with contextlib.suppress(core.TrigpointError):
            networks.append(sinex(damaged(solution("L", generator.choice(["COVA", "CORR", "INFO"])), generator)))
    assert len(networks) > 40
    assert all(np.isfinite(each.observations.value[each.observations.enabled]).all() for each in networks)
