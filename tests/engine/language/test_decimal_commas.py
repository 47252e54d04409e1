"""Settings that are lists in one line of text, typed with decimal commas."""

import math

import pytest
from pytest import approx

from trigpoint.core.analyses.design.simulation import parse_movements
from trigpoint.core.errors import InputError
from trigpoint.core.network.limit_rules import parse_axis
from trigpoint.core.network.spelling import parse_instruments


def test_a_bearing():
    assert parse_axis("35,5 gon").bearing == approx(35.5 * math.pi / 200)


@pytest.mark.parametrize(
    ("text", "points"),
    [
        ("1000,5 2000,25; 1100 2050,5", ((1000.5, 2000.25), (1100, 2050.5))),
        ("1000 2000,1100 2050", ((1000, 2000), (1100, 2050))),
        ("12,1000 2000", ("12", (1000, 2000))),
        ("1,5", ("1", "5")),
    ],
)
def test_the_points_of_an_axis(text, points):
    assert parse_axis(text).points == points


def test_movements():
    assert parse_movements(["A: 1,5 -2", "B:5,0, -2"]) == {"A": [0.0015, -0.002], "B": [0.005, 0, -0.002]}
    with pytest.raises(InputError, match="is no movement"):
        parse_movements(["A:1,5,2 3"])


def test_an_instrument():
    instrument = parse_instruments(["distance=1,5,ppm=2, direction=0,7"], [], {})["*"]
    assert (instrument.distance, instrument.ppm, instrument.direction) == (1.5, 2, 0.7)
