"""gama-local XML."""

import math

import pytest
from pytest import approx
from simulated import coordinates

from trigpoint import core
from trigpoint.core.findings import Severity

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
        (triangle().replace('direction-stdev="10"', ""), "line 5: <direction> has no standard deviation"),
        (triangle().replace('"2 3 1"', '"2 3 1 4"'), "4 numbers in distance-stdev"),
        (triangle().replace("axes-xy", "axes_xy"), "no attribute “axes_xy”"),
    ],
    ids=["truncated", "entity", "nesting", "size", "no sigmas", "defaults", "axes"],
)
def test_refusals(read, text, words):
    with pytest.raises(core.InputError, match=words):
        read(text)


def with_parameters(text, attributes):
    return text.replace("<points-observations", f"<parameters {attributes}/><points-observations")


def told(network):
    return {finding.code: finding for finding in network.findings}


def test_the_old_names_of_an_angles_arms(read):
    def angle(arms):
        return read(triangle().replace("</obs>", f'<angle {arms} val="62.4632" stdev="9"/></obs>'))

    assert angle('to="P" rs="B"').fingerprint() == angle('bs="P" fs="B"').fingerprint()
    assert "gama_records_damaged" in told(angle('bs="P" to="B" fs="B"'))


@pytest.mark.parametrize(
    ("attributes", "code", "severity"),
    [
        ('conf-pr="0.99"', "gama_confidence_not_applied", Severity.ADVICE),
        ('sigma-act="aposteriori"', "gama_scaling_not_applied", Severity.ADVICE),
        ('sigma_apr="2"', "gama_parameters_unknown", Severity.CAUTION),
        ('tol-abs="50" algorithm="svd"', "gama_attributes_unused", Severity.ROUTINE),
        ('latitude="50"', "gama_attributes_unused", Severity.ROUTINE),
    ],
)
def test_parameters_that_are_not_applied_are_named(read, attributes, code, severity):
    (finding,) = read(with_parameters(triangle(), attributes)).findings
    assert (finding.code, finding.severity) == (code, severity)
    assert attributes.split("=")[0] in finding.text


def test_usual_parameters_need_no_word(read):
    network = read(with_parameters(triangle(), 'sigma-apr="3" conf-pr=" 0.950 " sigma-act="apriori" angular="360"'))
    assert (network.findings, network.angle_unit) == ((), "dms")
    assert network.fingerprint() == read(triangle()).fingerprint()


@pytest.mark.parametrize("attributes", ['latitude="47-30-00"', 'ellipsoid="bessel"'])
def test_converging_verticals_are_a_caution(read, attributes):
    text = triangle().replace("</obs>", '<z-angle to="P" val="99" stdev="10"/></obs>')
    assert told(read(with_parameters(text, attributes)))["gama_verticals_parallel"].severity == Severity.CAUTION


def test_attributes_without_effect_are_counted(read):
    text = triangle().replace("<direction ", '<direction extern="7" ').replace("<obs ", '<obs orientation="3" ')
    assert "extern (2) and orientation (1)" in read(text).notes[0]


LEVELLING = """<point id="A" z="10" fix="z"/><point id="B" adj="z"/><height-differences>
<dh from="A" to="B" val="1.000" stdev="1"/>
{}
<dh from="A" to="B" val="1.002" stdev="1"/>
</height-differences>"""


@pytest.mark.parametrize(
    "record",
    [
        '<dh from="A" to="B" val="1.O5" stdev="1"/>',
        '<dh from="A" to="B" val="nan" stdev="1"/>',
        '<dh from="A" to="B" stdev="1"/>',
        '<dh from="A" val="1.05" stdev="1"/>',
        '<dh from="A" to="A" val="1.05" stdev="1"/>',
        '<dh from="A" to="B" val="1.05"/>',
        '<dh from="A" to="B" val="1.05" stdev="0"/>',
        '<dh from="A" to="B" val="1.05" dist="-1"/>',
        '<dh from="A" to="B" val="1.05" dist="1" stddev="9"/>',
        '<hd from="A" to="B" val="1.05" stdev="1"/>',
        '<dh from="A" to="B" val="1.05 stdev="1"/>',
        '<dh from="A" to="B" val="1.05" stdev="1">',
        '<dh from="A" to="B" va',
    ],
)
def test_a_damaged_record_costs_only_itself(read, record):
    result = core.adjust(read(document(LEVELLING.format(record))))
    assert result.stations["height"][1] == approx(11.001)
    assert result.verdict.level == "caution"
    assert "at line 6." in told(result)["gama_records_damaged"].text


def test_a_damaged_record_takes_its_row_of_the_covariance_with_it(read):
    body = LEVELLING.format('<dh from="A" to="B" val="?"/>').replace("1.002", "1.011")
    body = body.replace("</height-d", '<cov-mat dim="3" band="2">4 2 1 25 3 9</cov-mat></height-d')
    assert core.adjust(read(document(body))).stations["height"][1] == approx(11.003)


@pytest.mark.parametrize("entries", ["1 0", "1 x 1", "1 5 1", "1 0 -1"])
def test_a_damaged_covariance_costs_its_observations(read, entries):
    pair = '<dh from="A" to="B" val="1.5"/>' * 2
    more = f'</height-differences><height-differences>{pair}<cov-mat dim="2" band="1">{entries}</cov-mat>'
    network = read(document(LEVELLING.format(f"{more}</height-differences><height-differences>")))
    assert network.observations.value == approx([1.0, 1.002])
    assert "gama_records_damaged" in told(network)


@pytest.mark.parametrize("point", ['z="2O" fix="z"', 'z="20" fix="h" adj="z"', 'z="20" x="5" fix="z"'])
def test_a_damaged_point_is_not_held(read, point):
    body = f'<point id="C" {point}/>' + LEVELLING.format('<dh from="B" to="C" val="2" stdev="1"/>')
    result = core.adjust(read(document(body)))
    assert result.stations["height"][0] == approx(13.001)
    assert result.verdict.level == "caution"


@pytest.mark.parametrize("again", ['z="10.5"', 'adj="z"'])
def test_control_that_is_defined_twice(read, again):
    network = read(document(LEVELLING.format("") + f'<point id="A" {again}/>'))
    assert told(network)["gama_points_redefined"].stations == ("A",)
