"""The habits of surveyors' spreadsheets are read rightly, told or refused."""

import math

import numpy as np
import pytest
from pytest import approx

from trigpoint import core
from trigpoint.core.job.assembly import assemble
from trigpoint.core.job.model import Job, Source
from trigpoint.core.monitor import Monitor
from trigpoint.core.reading.tables.headers import STATION_FIELDS, guess_mapping
from trigpoint.core.solving.start import make_frame

STATIONS = "id,east,north,height,fix\nA,1000,2000,50,ENH\nB,1100,2000,50,ENH\n"
DISTANCE = "from,to,HD\nA,B,100.0\n"
SURVEY_FOOT = 1200 / 3937


@pytest.fixture
def read(tmp_path):
    def reader(observations=DISTANCE, stations=STATIONS, **reading):
        (tmp_path / "observations.csv").write_text(observations, encoding="utf-8")
        if stations:
            (tmp_path / "stations.csv").write_text(stations, encoding="utf-8")
        return core.read_network(tmp_path, core.Reading(**reading))

    return reader


def cautions(network):
    return [finding.code for finding in network.findings if finding.severity.level != "good"]


def degrees(network):
    return np.degrees(network.observations.value).tolist()


@pytest.mark.parametrize(
    "rows",
    [
        "kind,from,to,value\n#distance,A,B,7\ndistance,A,B,100",
        "kind,from,to,value\n// wet, windy, cold, late, dark\ndistance,A,B,100",
        "from,to,HD\n#A,B,7\nA,B,100",
        "from to HD\n# A B 7\nA B 100",
    ],
)
def test_comment_rows_are_counted_and_not_used(read, rows):
    network = read(rows)
    assert network.observations.value.tolist() == [100]
    assert network.observations.row.tolist() == [3]
    assert "1 row with a comment mark is not used: row 2" in network.notes[0]


def test_a_hash_may_start_a_name(read):
    network = read("from,to,HD\nA,#1,5\n#1,B,96\n", STATIONS + "#1,1005,2001,,\n#B,0,0,0,ENH\n")
    assert network.stations.ids.tolist() == ["A", "B", "#1"]
    assert len(network.observations) == 2
    assert cautions(read(DISTANCE + "#7,A,30\n")) == ["comment_or_name"]


@pytest.mark.parametrize("number", ["1,000.25", "2,345.678", "126,8002"])
def test_a_number_that_its_comma_has_split(read, number):
    with pytest.raises(core.InputError, match=f"row 3: “{number}” looks like one number"):
        read(f"kind,from,to,value,sigma\ndistance,A,B,100.01,2\ndistance,B,A,{number}\n")


def test_a_round_angle_beside_a_distance_is_two_numbers(read):
    network = read("from,to,Hz,HD\nA,B,10.5,20.25\nA,C,90,345.678\n")
    assert network.observations.value[2:] == approx([math.pi / 2, 345.678])


@pytest.mark.parametrize(("rise", "length"), [("0.25", "1,205"), ("0,25", "1.205")])
def test_a_mark_that_the_other_columns_do_not_use(read, rise, length):
    with pytest.raises(core.InputError, match=f"“{length}” is ambiguous"):
        read(f"from;to;dh;length [m]\nA;B;{rise};{length}\nB;A;-{rise};900\n")


def test_a_line_of_text_under_a_book_is_no_station(read):
    assert read(DISTANCE + "End of day\n").stations.ids.tolist() == ["A", "B"]


@pytest.mark.parametrize(
    ("header", "cell", "metres", "told"),
    [
        ("length", 0.4, 400, False), ("Length", 400, 400, True), ("Length", 20, 20_000, True),
        ("Length_m", 400, 400, False), ("Section length in km", 60, 60_000, False), ("km", 60, 60_000, False),
        ("Length (miles)", 1, 1609.344, False),
    ],
)  # fmt: skip
def test_levelled_lengths(read, header, cell, metres, told):
    network = read(f"from,to,dh,{header}\nA,B,0.001,{cell}\n")
    assert network.observations.levelled_length[0] == approx(metres)
    assert cautions(network) == (["levelled_length_unit"] if told else [])


@pytest.mark.parametrize("unit", [" (ftUS)", " [US survey feet]", "_usft"])
def test_coordinates_keep_the_unit_of_their_headers(read, unit):
    network = read(f"from,to,HD{unit}\nA,B,100\n", f"id,E{unit},N{unit}\nA,1000,2000\nB,1100,2000\n")
    assert network.stations.coordinates[1, :2].tolist() == [1100, 2000]
    assert network.plane_unit == SURVEY_FOOT
    assert network.observations.value[0] == approx(100 * SURVEY_FOOT, abs=1e-9)
    assert not cautions(network)


def test_a_length_without_a_unit_beside_feet(read):
    network = read(stations="id,E (ft),N (ft)\nA,1000,2000\nB,1100,2000\n")
    assert network.observations.value[0] == approx(30.48)
    assert cautions(network) == ["length_unit_assumed"]


@pytest.mark.parametrize(("rows", "told"), [("HD [m]\nA,B,30.48006", []), ("HD\nA,B,100", ["foot_of_other_sources"])])
def test_a_job_keeps_the_feet_of_its_control_list(tmp_path, rows, told):
    (tmp_path / "day.csv").write_text(f"from,to,{rows}\n")
    (tmp_path / "list.csv").write_text("id,E (ftUS),N (ftUS)\nA,1000,2000\nB,1100,2000\n")
    network = assemble(Job(sources=tuple(Source(str(tmp_path / name)) for name in ("day.csv", "list.csv")))).network
    assert network.stations.coordinates[:, 0].tolist() == [1000, 1100]
    assert network.observations.value[0] == approx(30.48006, abs=2e-6)
    assert cautions(network) == told


def test_a_plain_foot_is_that_of_the_crs(read):
    stations = "id,E (ft),N (ft)\nA,2000000,700000\nB,2000100,700000\n"
    assert read(stations=stations, crs="EPSG:2264").stations.coordinates[0, 0] == 2_000_000
    assert cautions(read(stations=stations, crs="EPSG:32119")) == ["foot_assumed"]


@pytest.mark.parametrize(
    ("text", "azimuth", "unit"),
    [
        ("N 30-15-00 E", 30.25, "deg"), ("S30°15'00\"E", 149.75, "deg"), ("s 30 15 w", 210.25, "deg"),
        ("N30.15W", 329.75, "dms"), ("N30.25W", 329.75, "deg"), ("SW 30-15-00", 210.25, "gon"),
        ("Due West", 270, "deg"), ("S50E", 135, "gon"),
    ],
)  # fmt: skip
def test_quadrant_bearings(read, text, azimuth, unit):
    assert degrees(read(f"from,to,Bearing\nA,B,{text}\n", angle_unit=unit)) == approx([azimuth])


@pytest.mark.parametrize(("kind", "words"), [("azimuth", "more than a right angle"), ("zenith", "is not a number")])
def test_a_bearing_that_cannot_be(read, kind, words):
    with pytest.raises(core.InputError, match=words):
        read(f"kind,from,to,value\n{kind},A,B,N 95-00-00 E\n")


@pytest.mark.parametrize(
    "cells", ["33°30'00\"S,70°15'00\"W", "S 33.5,W 70.25", "33 30.0 S,70 15.0 W", "-33d30m00s,-70d15m00s"]
)
def test_hemispheres(read, cells):
    network = read(stations=f"id,N,lat,lon\nA,27.1,{cells}\n", crs="EPSG:4326")
    assert network.stations.coordinates[0, :2].tolist() == [-70.25, -33.5]


@pytest.mark.parametrize("rows", ["\nA,70.25W,33.5S", "\nA,-33.5S,70.25W", ",EW\nA,33.5,70.25,W"])
def test_hemispheres_that_leave_doubt(read, rows):
    with pytest.raises(core.InputError, match="sign"):
        read(stations=f"id,lat,lon{rows}\n", crs="EPSG:4326")


@pytest.mark.parametrize(
    ("row", "latitude", "told"),
    [
        ("A,B,308.9", 50.5, ["positions_unpacked"]),
        ("A,B,111.2", 50.3, []),
        ("A,C,9", 50.3, ["positions_may_be_packed"]),
    ],
)
def test_distances_tell_packed_positions(read, row, latitude, told):
    stations = "id,lat,lon\nA,50.3000,8.1500\nB,50.3010,8.1500\n"
    network = read(f"from,to,HD\n{row}\n", stations, crs="EPSG:4258", angle_unit="dms")
    assert network.stations.coordinates[0, 1] == approx(latitude)
    assert cautions(network) == told


def test_one_station_can_be_moved_on_the_ellipsoid(read):
    network = read(stations="id,lat,lon,height\nA,0.0,8.0,0\nB,0.0,8.001,0\n", crs="EPSG:4326")
    frame = make_frame(network, Monitor())
    moved = frame.moved(frame.places(network.stations.coordinates[:1]), np.array([[100.0, 0, 0]]))
    assert moved[0, 0] == approx(math.radians(8) + 100 / 6_378_137, abs=1e-12)


@pytest.mark.parametrize(
    ("header", "cells", "zenith", "told"),
    [
        ("V", (5, -3, 358), [85, 93, 92], ["elevation_angles_assumed"]),
        ("Elevation angle", (5, -3, 60), [85, 93, 30], []),
        ("VA", (85, 93, 30), [85, 93, 30], []),
        ("Zenith", (5, 3, 8), [5, 3, 8], ["zenith_angles_steep"]),
    ],
)
def test_vertical_angles(read, header, cells, zenith, told):
    network = read(f"from,to,{header}\n" + "".join(f"A,P{number},{cell}\n" for number, cell in enumerate(cells)))
    assert degrees(network) == approx(zenith)
    assert cautions(network) == told


def test_stations_need_not_be_listed(read):
    network = read("from,to,azimuth,HD\nA,C,0,50\n")
    assert core.adjust(network).stations["north"][2] == approx(2050)
    assert not cautions(network)
    assert cautions(read("from,to,HD\nA,C,50\nA,D,50\n", STATIONS + "C,,,,\n")) == ["stations_unlisted"]


def test_names_that_differ_in_case(read):
    assert cautions(read("from,to,HD\nA,P1,5\nB,p1,96\n")) == ["names_differ_in_case"]
    assert not cautions(read("from,to,HD\nA,P1,5\nP1,p1,96\n"))
    with pytest.raises(core.InputError, match="Did you mean B"):
        read("from,to,HD\nA,b,100\n")


def test_one_name_for_all_turning_points(read):
    network = read("from,to,dh,km\nA,TP,1.0,0.1\nTP,TP,0.5,0.1\nTP,B,-1.5,0.1\n")
    stations = core.adjust(network).stations
    assert sorted(stations["height"]) == approx([50, 50, 51, 51.5])


@pytest.mark.parametrize(
    ("observations", "stations"),
    [
        (DISTANCE, "id,Abscisse,Ordonnee\nA,1.5,2.5\nB,101.5,2.5\n"),
        ("kind,from,to,value,SD\ndistance,A,B,100.0,5\n", STATIONS),
        ("from,to,V,SD,Zielhöhe\nA,B,90,100,1.300\n", STATIONS),
    ],
)
def test_unused_numbers_that_matter(read, observations, stations):
    assert cautions(read(observations, stations)) == ["columns_not_understood"]


def test_grids_that_count_south_and_west(read):
    sights = "from,to,Hz,HD\nA,B,0,\nA,C,90,100\n"
    # B lies to the south of A, so a right turn from it leads west.
    krovak = "id,Y,X,fix\nA,740000,1045000,EN\nB,740000,1045100,EN\n"
    with pytest.raises(core.InputError, match="points south and its second west"):
        read(sights, krovak, crs="EPSG:5513", x_axis="north")
    found = core.adjust(read(sights, krovak, crs="EPSG:5513", x_axis="east")).stations
    assert (found["east"][2], found["north"][2]) == approx((1_045_000, 740_100), abs=0.02)
    cape = "id,Y,X,fix\nA,20000,2900000,EN\nB,20000,2900100,EN\n"
    found = core.adjust(read(sights, cape, crs="EPSG:2053", x_axis="north")).stations
    assert (found["east"][2], found["north"][2]) == approx((20_100, 2_900_000), abs=0.02)
    assert cautions(read(sights, cape, crs="EPSG:2053", x_axis="east")) == ["axes_may_be_swapped"]


@pytest.mark.parametrize(
    ("row", "told"), [("A,B,100,0,0", 0), ("A,B,-50,87,0", 1), ("A,C,60,5,70", 1), ("A,C,60,5,1", 0)]
)
def test_baselines_without_a_crs(read, row, told):
    assert cautions(read(f"from,to,dX,dY,dZ\n{row}\n")) == ["baselines_look_geocentric"] * told


def test_both_faces_are_meaned(read):
    rows = "A,B,359.999,89.01,100.002,4", "A,B,180.003,271.01,100.004,4", "A,B,359.999,89.01,100.002,4"
    network = read("\n".join(["from,to,Hz,V,SD,sigma_sd", *rows]))
    observations = network.observations
    assert degrees(network)[:2] == approx([0.001, 89.0])
    assert observations.value[2] == approx(100.003, abs=1e-9)
    assert observations.sigma[2] == approx(0.004 * math.sqrt(2 / 16 + 1 / 4))
    assert observations.raw_rows(0) == [2, 3, 4]


def test_a_wild_face_is_left_for_the_adjustment_to_see(read):
    assert degrees(read("from,to,Hz,V\nA,B,10,89\nA,B,191,271\n")) == approx([10, 89, 11])


def test_a_baseline_keeps_its_covariance_below_meaned_faces(read):
    header = "kind,from,to,value,dx,dy,dz,cov_xx [mm²],cov_yy [mm²],cov_zz [mm²],cov_xy [mm²]"
    observations = read(f"{header}\nHz,A,B,10\nHz,A,B,190\nbaseline,A,B,,100,0,0,4,4,4,2\n").observations
    assert observations.sigma[1:] == approx([0.002] * 3)
    assert observations.correlation[1, 2] == approx(0.5)


def test_the_sigmas_of_a_result_layer_are_no_weights():
    headers = ["id", "east", "north", "sigma_east_mm", "sigma_north_mm"]
    assert "sigma_east" in guess_mapping(headers, STATION_FIELDS)
    assert list(guess_mapping([*headers, "ellipse_major_mm"], STATION_FIELDS)) == ["id", "east", "north"]
