"""Tables in the shape of a field book, and what is said of those that leave room for doubt."""

import pytest
from pytest import approx
from simulated import coordinates, said

from trigpoint import core

STATIONS = "id,east,north,height,fix\nA,1000,1000,100,ENH\nR,1000,2000,,EN\nB,,,,\nC,,,,\n"


@pytest.fixture
def adjust(tmp_path):
    def adjusted(*rows):
        (tmp_path / "stations.csv").write_text(STATIONS)
        (tmp_path / "observations.csv").write_text("\n".join(rows))
        return core.adjust(core.read_network(tmp_path))

    return adjusted


@pytest.mark.parametrize(
    ("rows", "place"),
    [
        (("at,backsight,foresight,angle,HD", "A,R,B,90,100", "B,A,C,90,100"), (1100, 1100)),
        (("at,backsight,foresight,HA,HD", "A,R,R,0,1000", "A,R,B,90,100", "A,B,C,90,100"), (1000, 900)),
        (("at,bs,fs,Hz,HD", "A,R,R,10,0", "A,R,B,100,100", "A,B,B,0,0", "A,B,C,90,100"), (1000, 900)),
        (("from,to,back,HA,HD", "A,R,,30,", "A,C,R,120,50"), (1050, 1000)),
        (("from,to,back,HA,HD", "A,R,R,30,", "A,C,,120,50"), (1050, 1000)),
        (("from,to,back,HA,HD", "A,B,R,45,50", "A,C,,90,50"), (1050, 1000)),
        (("from,to,back,HA,V,SD", "A,C,R,90,90,50", "A,C,R,270,270,50"), (1050, 1000)),
        (("from,to,back,HA,V,SD", "A,C,R,90,90,50", "A,C,R,90,270,50"), (1050, 1000)),
        (("from,to,azimuth,HD", "A,B,90,100", "B,C,180,50"), (1100, 950)),
    ],
)
def test_a_traverse_book(adjust, rows, place):
    assert coordinates(adjust(*rows))[3, :2] == approx(place, abs=1e-6)


def test_circle_readings_without_one_to_the_backsight_are_asked_about(adjust):
    with pytest.raises(core.InputError, match=r"row 2.*“Hz” is ambiguous"):
        adjust("at,backsight,foresight,Hz,HD", "A,R,B,90,100")


def test_the_distance_of_a_levelling_book_weights_it(adjust):
    rows = "A,B,1,100", "B,C,2,100", "C,A,-3.012,2200"
    assert coordinates(adjust("from,to,dh,dist [m]", *rows))[2, 2] == approx(101 + 0.012 / 24)
    with pytest.raises(core.InputError, match="ambiguous beside a height difference"):
        adjust("from,to,dh,dist", *rows)


def test_names_that_a_shapefile_has_cut(adjust):
    result = adjust("from,to,direction,zenith_ang,slope_dist,instrument,target_hei", "A,R,0,,,,", "A,B,90,90,100,1.5,2")
    assert coordinates(result)[2] == approx([1100, 1000, 99.5])


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (("from,to,Hz,V,SD,instrument", "A,R,0,,,1201", "A,B,90,90,100,1201"), "not used, in “instrument”"),
        (("from,to,back,HA,V,SD", "A,C,R,270,270,50"), "row 2: the angle is read only in the second face"),
        (("from,to,Hz,V,SD,hi", "A,R,0,,,1.5", "A,B,90,90,100,"), "row 3: the instrument height is empty"),
        (("kind,from,to,value", "Hz,A,R,0", "Hz,A,B,270", "V,A,B,275", "SD,A,B,100"), "row 3: the direction is taken"),
    ],
)
def test_doubts_are_told(adjust, rows, words):
    assert words in said(adjust(*rows))


def test_a_plain_book_raises_no_doubt(adjust):
    result = adjust("no,from,to,Hz,V,SD,hi,remark", "1,A,R,0,,,1.5,church", "2,A,B,90,90,100,1.5,peg 2")
    assert not result.network.notes
