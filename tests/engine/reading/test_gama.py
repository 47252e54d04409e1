"""gama-local XML."""

import math

import pytest
from pytest import approx
from simulated import coordinates

from trigpoint import core

COMPASS = {"n": (0, 1), "e": (1, 0), "s": (0, -1), "w": (-1, 0)}
PLACES = {"A": (10, 20), "B": (210, 40), "P": (90, 170)}


def document(body, network="", defaults=""):
    return (
        f'<?xml version="1.0"?>\n<gama-local><network {network}>\n<points-observations {defaults}>\n{body}\n'
        "</points-observations></network></gama-local>"
    )


def triangle(axes="ne", angles="left-handed"):
    def point(name):
        x, y = (COMPASS[axis][0] * PLACES[name][0] + COMPASS[axis][1] * PLACES[name][1] for axis in axes)
        return f'<point id="{name}" x="{x}" y="{y}" fix="xy"/>'

    turn = (math.atan2(80, 150) - math.atan2(200, 20)) * (1 if angles == "left-handed" else -1) % math.tau
    body = f"""{point("A")}{point("B")}<point id="P" adj="xy"/>
<obs from="A"><direction to="B" val="0"/><direction to="P" val="{turn * 200 / math.pi}"/>
<distance to="P" val="170"/></obs>"""
    return document(body, f'axes-xy="{axes}" angles="{angles}"', 'direction-stdev="10" distance-stdev="2 3 1"')


@pytest.fixture
def read(tmp_path):
    def reader(text, encoding="utf-8"):
        (tmp_path / "net.gkf").write_bytes(text.encode(encoding))
        return core.read_network(tmp_path / "net.gkf")

    return reader


@pytest.mark.parametrize("axes", ["ne", "sw", "es", "wn", "en", "nw", "se", "ws"])
@pytest.mark.parametrize("angles", ["left-handed", "right-handed"])
def test_axis_and_angle_conventions(read, axes, angles):
    assert coordinates(core.adjust(read(triangle(axes, angles))))[2, :2] == approx(PLACES["P"])


def test_default_deviations_and_sexagesimal_angles(read):
    assert read(triangle()).observations.sigma[1:] == approx([0.001 * math.pi / 200, 0.002 + 0.003 * 0.17])
    observations = read(triangle().replace('val="0"', 'val="10-30-00" stdev="2"')).observations
    assert (observations.value[0], observations.sigma[0]) == approx((math.radians(10.5), math.radians(2 / 3600)))


def test_a_banded_covariance_gives_the_generalised_mean(read):
    body = """<point id="A" z="0" fix="z"/><point id="B" adj="z"/><height-differences>
<dh from="A" to="B" val="1.000"/><dh from="A" to="B" val="1.011"/><cov-mat dim="2" band="1">4 1 9</cov-mat>
</height-differences>"""
    stations = core.adjust(read(document(body))).stations
    assert (stations["height"][1], stations["sigma_height"][1]) == approx((1.003, math.sqrt(35 / 11) / 1000))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_encodings(read, encoding):
    assert read(triangle(), encoding).fingerprint() == read(triangle()).fingerprint()


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (triangle()[:-40], "line"),
        (triangle().replace("?>", '?><!DOCTYPE a [<!ENTITY b "c">]>'), "(?i)entit"),
        (document("<obs>" * 500 + "</obs>" * 500), "does not belong"),
        (triangle().replace("</obs>", '<cov-mat dim="2000000000" band="0">1</cov-mat></obs>'), "dim|cov-mat"),
        (triangle().replace('val="170"', 'val="nan"'), "line 6"),
    ],
    ids=["truncated", "entity", "nesting", "size", "nan"],
)
def test_refusals(read, text, words):
    with pytest.raises(core.InputError, match=words):
        read(text)
