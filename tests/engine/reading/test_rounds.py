"""The means and spreads of the faces and rounds in a field file, against arithmetic."""

import math

import pytest
from pytest import approx

from trigpoint import core

GON = math.pi / 200
STATION = "110001+0000000A 84...0+00100000 85...0+00200000 86...0+00005000 88...0+00001500 \n"


def shot(target, direction, zenith=100.0, distance=50.0):
    """A line of GSI, from gon and metres."""
    words = round(direction * 1e5), round(zenith * 1e5), round(distance * 1e3)
    return "110002+{:0>8} 21...2+{:08} 22...2+{:08} 31...0+{:08} \n".format(target, *words)


@pytest.fixture
def reduced(tmp_path):
    def read(name, *lines):
        """The value and the spread of each observation with this name."""
        (tmp_path / "job.gsi").write_text("".join(lines))
        network = core.read_network(tmp_path / "job.gsi")
        pairs = zip(network.observations.value, network.observations.spread)
        return [pair for row, pair in enumerate(pairs) if network.describe(row) == name]

    return read


def test_each_face_counts_half_however_often_it_was_read(reduced):
    shots = shot("B", 0, 90.004), shot("B", 0, 90.004), shot("B", 0, 90.004), shot("B", 200, 310.004)
    ((zenith, _),) = reduced("zenith angle A → B", STATION, *shots)
    assert zenith == approx(90 * GON, abs=1e-10)


def test_the_spread_is_the_range_of_the_rounds_and_is_free_of_the_index_error(reduced):
    shots = shot("B", 0, 90.010), shot("B", 200, 310.010), shot("B", 0, 90.013), shot("B", 200, 310.007)
    assert reduced("zenith angle A → B", STATION, *shots) == [approx((90.0015 * GON, 0.003 * GON), abs=1e-10)]


def test_directions_are_averaged_across_the_circles_zero(reduced):
    found = reduced("direction A → B", STATION, shot("B", 399.999), shot("B", 0.003))
    assert found == [approx((0.001 * GON, 0.004 * GON), abs=1e-10)]


def test_a_turned_circle_is_turned_back_by_the_mean_over_its_targets(reduced):
    shots = shot("B", 10), shot("C", 60), shot("B", 110), shot("C", 160.004)
    assert reduced("direction A → C", STATION, *shots) == [approx((60.001 * GON, 0.002 * GON), abs=1e-10)]


def test_a_wild_reading_is_not_averaged_in(reduced):
    shots = (shot("B", 0, distance=distance) for distance in (50, 50.002, 50.2))
    assert [value for value, _ in reduced("slope distance A → B", STATION, *shots)] == approx([50.001, 50.2])


def test_a_setup_that_is_levelled_twice_gives_the_mean_rise(reduced):
    readings = (("A", 331, 15000), ("B", 332, 12000), ("B", 336, 12001), ("A", 335, 15005))
    lines = [f"110002+0000000{name} 32...6+00300000 {index}..6+{staff:08} \n" for name, index, staff in readings]
    assert reduced("height difference A → B", "410001+?......2 \n", *lines) == [approx((0.3002, 0.0004))]
