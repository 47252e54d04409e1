"""TDEF, GVX, RTKLIB and the GNSS records of RW5, against arithmetic and PROJ."""

import math
import random
from contextlib import suppress

import numpy as np
import pytest
from pyproj import Transformer
from pytest import approx

from trigpoint import core
from trigpoint.core.kinds import Kind
from trigpoint.core.reading.options import Reading

GEOCENTRIC = Transformer.from_crs("EPSG:4979", "EPSG:4978")
TDEF = """[General]
GPSVectors=MarkToMark
CoordinateUnits=meters
ElevationHeightUnits=meters
DistanceUnits=meters
AngularUnits=degrees
MissingValue=?
Separator=:
[Stations]
Station=2:?:A 1:48.0N:9.0E:550:1:2:500:1:1:0:?:?
[GPS]
Vector=1:?:A 1:B:10:20:30:4e-006:1e-006:2e-006:9e-006:3e-006:16e-006:1.5:2:RTK:?:?:?:03 04 2025:1 2 3:03 04 2025:1 2 4:E
Vector=1:?:A 1:B:11:20:30:?:0:0:1e-006:0:1e-006:1.5:2:RTK:?:?:?:?:?:?:?:D
[Terrestrial]
TerrObs=1:?:A 1:B:C:45.5:0.001:91:0.002:100:2.5:-30:1.5:1.7:?:?:7:E
[Level Run]
LevelObs=1:?:B:C:-1.25:0.12:4:800:?:?:E
[Azimuths]
Azimuth=1:?:A 1:B:12.5
"""
POINT = (
    "<POINT><ID>{}</ID><NAME>{}</NAME><COORDINATES><GEODETIC_COORDINATES><LATITUDE>48</LATITUDE>"
    "<LONGITUDE>-351</LONGITUDE><ELLIPSOIDAL_HEIGHT>5</ELLIPSOIDAL_HEIGHT></GEODETIC_COORDINATES></COORDINATES></POINT>\n"
)
VECTOR = (
    "<GNSS_VECTOR><ID>{}</ID><INITIAL_POINT_ID>{}</INITIAL_POINT_ID><TERMINAL_POINT_ID>{}</TERMINAL_POINT_ID>\n"
    "<QUALITY_CONTROL><ECEF_DELTAS><DX>1</DX><DY>2</DY><DZ>3</DZ></ECEF_DELTAS><CORRELATION_MATRIX><SDX>0.002</SDX>"
    "<SDY>0.003</SDY><SDZ>0.004</SDZ><PXY>0.1</PXY><PXZ>0.2</PXZ><PYZ>0.3</PYZ></CORRELATION_MATRIX></QUALITY_CONTROL>"
    "</GNSS_VECTOR>\n"
)
GVX = (
    "<GVX>\n"
    + "".join(POINT.format(*each) for each in enumerate("ABAC"))
    + VECTOR.format("u", 0, 1)
    + VECTOR.format("v", 2, 3)
    + '<SESSION><CCM_BLOCK VECTOR_ID_ROW="u" VECTOR_ID_COL="v"><CORRELATIONS>.4,.1,0,0,.4,0,0,0,.4</CORRELATIONS>'
    + "</CCM_BLOCK></SESSION>\n</GVX>\n"
)
HEADER = "% inp file : C:\\day 1\\ROVR0930.25o\n% inp file : /x/BASE00DEU_R_20250930000_01D_30S_MO.rnx\n"
HEADER += "% pos mode : static\n"
# On the equator at Greenwich, up is x, east is y and north is z.
LOCAL = HEADER + (
    "% ref pos : 0.0 0.0 10.0\n% GPST e-baseline(m) n-baseline(m) u-baseline(m) Q ns\n"
    "2360 345600.0 99 199 2 2 8 0.2 0.3 0.4 0 0 0 0.0 1.0\n"
    "2360 345630.0 100 200 3 1 8 0.002 0.003 0.004 -0.001 0.002 0.0015 0.0 9.0\n"
)
BASE, ROVER = (48.0, 9.0, 500.0), (48.1, 9.2, 520.0)
FOOT = 0.3048


def between(start, end, lift_start=0.0, lift_end=0.0):
    ends = [GEOCENTRIC.transform(*each[:2], each[2] + lift) for each, lift in ((start, lift_start), (end, lift_end))]
    return np.subtract(ends[1], ends[0])


MODE = "JB,NMJOB\nMO,AD0,UN0,AU0\n"
BP = "BP,PN1,LA48.0000,LN9.0000,EL501.6,AG1.5,PA0.1,ATAPC,SRBASE,--\n"
GPS = f"LS,HR7\nGPS,PN2,LA48.0600,LN9.1200,EL{520 + 7 * FOOT},--\n"
G1 = "G1,BP1,PN2,DX{:.5f},DY{:.5f},DZ{:.5f}\n".format(*between(BASE, ROVER, 1.6, 7 * FOOT))
G1 += "G2,VX0.000004,VY0.000009,VZ0.000016\nG3,XY0.000001,XZ0.000002,YZ0.000003\n"
SHOTS = "OC,OP2,N 0,E 0,EL0\nLS,HI5,HR6\nBK,OP2,BP1,BS0,BC0\nSS,OP2,FP3,AR90,ZE90,SD100\n"
RW5 = MODE + BP + GPS + G1 + SHOTS
COVARIANCE = np.array([[4, 1, 2], [1, 9, 3], [2, 3, 16]]) * 1e-6


@pytest.fixture
def read(tmp_path):
    def network(text, crs="EPSG:25832"):
        (tmp_path / "job.txt").write_text(text, encoding="utf-8")
        return core.read_network(tmp_path / "job.txt", Reading(crs=crs))

    return network


def vectors(network):
    """The values and the covariance of the vectors that are in use."""
    observations = network.observations
    rows = np.flatnonzero((observations.kind == Kind.BASELINE) & observations.enabled)
    correlation = observations.correlation.toarray()[np.ix_(rows, rows)]
    np.fill_diagonal(correlation, 1.0)
    return observations.value[rows], correlation * np.outer(observations.sigma[rows], observations.sigma[rows])


def codes(network):
    return {finding.code for finding in network.findings}


def test_tdef_vectors_are_taken_as_they_stand_unless_disabled(read):
    network = read(TDEF)
    delta, covariance = vectors(network)
    assert delta == approx([10, 20, 30])
    assert covariance == approx(COVARIANCE)
    assert network.epoch == "2025-04-03"
    assert not network.stations.fixed.any()
    assert {"tdef_control_not_held", "gnss_observations_not_read"} <= codes(network)


def test_tdef_shots_get_their_prism_constant_and_their_backsight(read):
    rows = read(TDEF).observations
    assert rows.value[rows.kind == Kind.SLOPE_DISTANCE] == approx([99.97])
    assert rows.sigma[rows.kind == Kind.SLOPE_DISTANCE] == approx([0.0025])
    assert rows.value[rows.kind == Kind.DIRECTION] == approx([math.radians(45.5), 0])
    assert rows.sigma[rows.kind == Kind.ZENITH_ANGLE] == approx([math.radians(0.002)])
    assert rows.target_height[rows.kind == Kind.ZENITH_ANGLE] == approx([1.7])
    assert rows.value[rows.kind == Kind.HEIGHT_DIFFERENCE] == approx([-1.25])
    assert rows.levelled_length[rows.kind == Kind.HEIGHT_DIFFERENCE] == approx([800])


def test_gvx_joins_marks_by_name_and_correlates_a_session(read):
    network = read(GVX)
    delta, covariance = vectors(network)
    assert list(network.stations.ids) == ["A", "B", "C"]
    assert network.stations.coordinates[0, 0] == approx(500_000)
    assert delta == approx([1, 2, 3, 1, 2, 3])
    assert covariance[0] * 1e6 == approx([4, 0.6, 1.6, 1.6, 0.6, 0])
    assert covariance[1] * 1e6 == approx([0.6, 9, 3.6, 0, 3.6, 0])
    assert "gvx_blocks_by_rows" in codes(network)


def test_a_damaged_gvx_vector_costs_only_itself(read):
    network = read(GVX.replace("<DX>1<", "<DX>x<", 1))
    assert len(network.observations) == 3
    assert "records_damaged" in codes(network)


def test_rtklib_takes_the_last_row_and_turns_it_from_the_horizon(read):
    network = read(LOCAL, "EPSG:32631")
    delta, covariance = vectors(network)
    assert list(network.stations.ids) == ["BASE", "ROVR"]
    assert network.epoch == "2025-04-03"
    assert delta == approx([3, 100, 200])
    assert covariance * 1e6 == approx(np.array([[16, 2.25, 4], [2.25, 4, -1], [4, -1, 9]]))


def test_rtklib_in_degrees_minutes_and_seconds_has_north_first(read):
    text = HEADER + (
        "% ref pos : -0 00 36.0 0 00 0.0 10.0\n% GPST latitude(d'\") longitude(d'\") height(m) Q ns\n"
        "2025/04/03 10:00:00,0,00,0.0,0,00,0.0,12.0,2,8,0.002,0.003,0.004,0,0,0,0.0,1.0\n"
    )
    network = read(text, "EPSG:32631")
    delta, covariance = vectors(network)
    assert delta == approx(between((-0.01, 0, 10), (0, 0, 12)), abs=1e-6)
    assert np.diagonal(covariance) * 1e6 == approx([16, 9, 4])
    assert "gnss_ambiguities_not_fixed" in codes(network)


@pytest.mark.parametrize("position", [GPS, "LS,HR7\n"])
def test_rw5_vectors_are_reduced_to_the_marks(read, position):
    network = read(MODE + BP + position + G1)
    delta, covariance = vectors(network)
    assert delta == approx(between(BASE, ROVER), abs=5e-5)
    assert covariance == approx(COVARIANCE)
    assert "rw5_vector_disagrees" not in codes(network)


def test_rw5_vectors_share_stations_with_shots(read):
    network = read(RW5)
    rows, ids = network.observations, network.stations.ids
    assert set(ids[rows.origin[rows.kind == Kind.BASELINE]]) == {"1"}
    assert set(ids[rows.target[rows.kind == Kind.BASELINE]]) == {"2"}
    assert list(ids[rows.target[rows.kind == Kind.SLOPE_DISTANCE]]) == ["3"]
    assert vectors(network)[1] == approx(COVARIANCE)
    assert "rw5_vectors_need_crs" in codes(read(RW5, ""))


def test_rw5_leaves_out_a_deleted_vector_and_tells_bases_apart(read):
    moved = BP.replace("LA48.0000", "LA48.0100")
    network = read(MODE + BP + GPS + G1 + "--Deleted Point ID(s): 2\n" + moved + GPS + G1)
    assert set(network.stations.ids[network.observations.origin]) == {"1 (2)"}
    assert {"shots_withdrawn", "rw5_bases_renamed", "rw5_vector_disagrees"} <= codes(network)


def test_rw5_positions_are_observations_of_the_mark(read):
    network = read(MODE + BP + GPS + "--HRMS:0.02, VRMS:0.05, STATUS:FIXED\n")
    east, north = Transformer.from_crs("EPSG:4258", "EPSG:25832").transform(*ROVER[:2])
    assert network.observations.value == approx([east, north, 520 / FOOT], abs=1e-3)
    assert network.observations.sigma / FOOT == approx([0.02 / math.sqrt(2)] * 2 + [0.05])
    assert "rw5_only_positions" in codes(network)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (TDEF.replace("MarkToMark", "APCToAPC"), "mark to mark"),
        (TDEF.replace("DistanceUnits=meters", "DistanceUnits=feet"), "in metres"),
        ('<!DOCTYPE GVX [<!ENTITY a "b">]>' + GVX, "entities"),
        (GVX[:-8], "not well-formed"),
        (LOCAL.replace("static", "kinematic"), "static mode"),
        (LOCAL.replace("% pos mode : static\n", "").replace(" 2 2 8", " 2 1 8"), "kinematic track"),
        (LOCAL.replace("ref pos", "other"), "no vector"),
    ],
    ids=range(7),
)
def test_what_would_mislead_is_refused(read, text, reason):
    with pytest.raises(core.InputError, match=reason):
        read(text)


@pytest.mark.parametrize("text", [TDEF, GVX, LOCAL, RW5], ids=["tdef", "gvx", "rtklib", "rw5"])
def test_damage_gives_a_network_or_a_clear_error(read, text):
    chance = random.Random(17)
    survived = 0
    for _ in range(80):
        start = chance.randrange(len(text))
        filler = chance.choice(["", "\n", ",", ":", "-", "?", "nan", "1e300", "99999999", " ", "0"])
        with suppress(core.TrigpointError):
            read(text[:start] + filler + text[start + chance.choice([0, 1, 3, 40]) :])
            survived += 1
    assert survived


def test_a_non_breaking_space_makes_no_second_tdef_station(read):
    assert list(read(TDEF.replace("A 1:B:10", "A\xa01:B:10")).stations.ids) == ["A 1", "B", "C"]
