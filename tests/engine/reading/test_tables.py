"""Tables as people save them give the clean file's network, or a clear error."""

import math
import re

import numpy as np
import pytest
from pytest import approx
from simulated import EVERY_KIND, coordinates, scattered

from trigpoint import core

STATIONS = "id,east,north,height,fix\n007,0.5,0.25,10.5,ENH\n7,100.5,0.25,11.5,ENH\nBrücke,50.5,80.5,12.5,H\n"
OBSERVATIONS = """kind,from,to,value,sigma
direction,007,7,0.0,1.5
direction,007,Brücke,301.925,1.5
zenith_angle,007,Brücke,88.79,2.5
slope_distance,007,Brücke,94.573,1.5
distance,7,Brücke,94.552,1.5
"""


@pytest.fixture
def read(tmp_path):
    def reader(stations=STATIONS, observations=OBSERVATIONS, saved_as="utf-8", **reading):
        for name, text in (("stations", stations), ("observations", observations)):
            (tmp_path / f"{name}.csv").write_bytes(text.encode(saved_as))
        return core.read_network(tmp_path, core.Reading(**reading))

    return reader


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_encodings(read, encoding):
    assert read(saved_as=encoding).fingerprint() == read().fingerprint()


def test_a_named_code_page(read):
    texts = (text.replace("Brücke", "Řeka") for text in (STATIONS, OBSERVATIONS))
    assert read(*texts, saved_as="cp1250", encoding="cp1250").stations.ids[2] == "Řeka"


FORMS = {
    "semicolons": lambda text: text.replace(",", ";"),
    "tabs": lambda text: text.replace(",", "\t"),
    "blanks": lambda text: text.replace(",", "   "),
    "padded": lambda text: text.replace(",", " , "),
    "sep line": lambda text: "sep=;\n" + text.replace(",", ";"),
    "decimal commas": lambda text: text.replace(",", ";").replace(".", ","),
    "quoted decimal commas": lambda text: ('"' + text.replace(",", '","').replace("\n", '"\n"')[:-1]).replace(".", ","),
    "windows": lambda text: text.replace("\n", "\r\n"),
    "old mac": lambda text: text.replace("\n", "\r"),
    "title": lambda text: "Bridge survey, March\n\n" + text,
    "blank rows": lambda text: text.replace("\n", "\n\n,,,,\n"),
    "trailing separators": lambda text: text.replace("\n", ",,\n"),
    "no last line end": str.rstrip,
    "synonyms": lambda text: text.replace("id,east,north,height", "Point,Easting [m],NORTHING (m), Elevation").replace(
        "kind,from,to,value,sigma", "Type,Station,Target,Value,Std Dev"
    ),
    "kinds": lambda text: text.replace("direction", "Hz").replace("slope_distance", "Slope Distance"),
}


@pytest.mark.parametrize("form", FORMS)
def test_forms(read, form):
    assert read(FORMS[form](STATIONS), FORMS[form](OBSERVATIONS)).fingerprint() == read().fingerprint()


@pytest.mark.parametrize("text", ["2 709,509", "2\u00a0709,509", "2.709,509", "2,709.509", "2'709.509", "2 709.509"])
def test_grouped_thousands(read, text):
    observations = f"kind;from;to;value\ndistance;7;007;{text}\n"
    assert read(observations=observations).observations.value[0] == 2709.509


def test_a_field_book_with_a_second_face(read):
    book = "Station,Target,Hz,V,SD,HD\n007,7,0,,,\n007,Brücke,121.925,271.21,94.573,\n7,Brücke,,,,94.552\n"
    found, clean = (core.adjust(read(observations=text)) for text in (book, re.sub(r",[12]\.5\n", ",\n", OBSERVATIONS)))
    assert coordinates(found) == approx(coordinates(clean), abs=1e-8)


def test_blanks_cannot_show_which_cell_is_empty(read):
    with pytest.raises(core.InputError, match="row 4 has 4 cells"):
        read(STATIONS.replace(",12.5", "").replace(",", " "))


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ('"12°34\'56.7"""', "deg"), ("12°34'56.7\"", "gon"), ("12° 34′ 56.7″", "deg"), ("12-34-56.7", "deg"),
        ("12 34 56.7", "deg"), ("12.34567", "dms"), ("13.980462963", "gon"), ("12.582416667", "deg"),
    ],
)  # fmt: skip
def test_angle_spellings(read, text, unit):
    network = read(observations=f"kind,from,to,value\nazimuth,7,007,{text}\n", angle_unit=unit)
    assert network.observations.value[0] == approx(math.radians(12 + 34 / 60 + 56.7 / 3600), abs=1e-10)


def test_a_unit_in_a_header_and_feet(read):
    network = read(observations="kind,from,to,value,sigma [cc]\nazimuth,7,007,1,10\n")
    assert network.observations.sigma[0] == approx(0.001 * math.pi / 200)
    assert read(length_unit="us-ft").observations.value[4] == approx(94.552 * 1200 / 3937)


def test_x_and_y_are_asked_about(read):
    stations = STATIONS.replace("east,north", "y,x")
    with pytest.raises(core.InputError, match="north"):
        read(stations)
    assert read(stations, x_axis="north").fingerprint() == read().fingerprint()


def test_every_problem_is_reported_at_once(read):
    observations = OBSERVATIONS.replace("0.0,1.5", "0.0,0").replace("88.79", "inf").replace(",7,Brücke", ",7,Brucke")
    with pytest.raises(core.InputError) as caught:
        read(STATIONS + "7,1,2,3,\n", observations)
    expected = [
        ("stations.csv, row 5", "“7”"),
        ("observations.csv, row 2", "deviation of zero"),
        ("observations.csv, row 4", "inf"),
        ("observations.csv, row 6", "Brucke", "Brücke"),
    ]
    for words in expected:
        assert any(all(word in problem for word in words) for problem in caught.value.problems), words


def test_a_covariance_that_is_not_positive_definite(read):
    rows = "kind,from,to,dx,dy,dz,cov_xx,cov_xy,cov_xz,cov_yy,cov_yz,cov_zz\nbaseline,7,007,1,2,3,1,2,0,1,0,1\n"
    with pytest.raises(core.InputError, match=r"row 2.*positive definite"):
        read(observations=rows)


@pytest.mark.parametrize(("fault", "words"), [("gon", "gon"), ("swapped", "swapped"), ("metres", "metres")])
def test_the_data_betray_a_wrong_unit(fault, words):
    survey = scattered(1).observe(1)
    for row in survey.rows:
        row["value"] /= 0.9 if fault == "gon" and row["kind"] == "direction" else 1
        row["sigma"] /= 1000 if fault == "metres" and row["kind"] == "distance" else 1
    for station in survey.stations.values() if fault == "swapped" else ():
        station.update(east=station["north"], north=station["east"])
    with pytest.raises(core.TrigpointError, match=words):
        survey.adjust()


@pytest.mark.parametrize("form", ["tables", "gama"])
def test_round_trips(tmp_path, form):
    survey = scattered(2, 8, EVERY_KIND, fixed=2).observe(2)
    survey.stations["P3"].update(sigma_east=4, sigma_north=5, sigma_height=6)
    network, path = survey.network(), tmp_path / ("out" if form == "tables" else "out.gkf")
    (core.write_tables if form == "tables" else core.write_gama)(network, path)
    before, after = core.adjust(network), core.adjust(core.read_network(path))
    assert coordinates(after) == approx(coordinates(before), abs=1e-7, rel=0)
    assert np.sort(after.observations["w"]) == approx(np.sort(before.observations["w"]), abs=1e-4)
