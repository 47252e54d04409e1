"""Leica GSI and Carlson RW5."""

import math

import pytest
from pytest import approx

from trigpoint import core


def word(index, code, value, width=8):
    return f"{index:.<5}{code}+{value:0>{width}}"


def block(name, *words, width=8, index="110001"):
    return (
        "*" * (width == 16) + " ".join([f"{index}+{name:0>{width}}", *(word(*each, width) for each in words)]) + " \n"
    )


def station_block(width=8):
    return block("A", ("84", 0, 100000), ("85", 0, 200000), ("86", 0, 5000), ("88", 0, 1500), width=width)


def shot(target, direction, zenith=10000000, distance=50000):
    return block(target, ("21", 2, direction), ("22", 2, zenith), ("31", 0, distance), ("87", 0, 1300))


RW5 = """JB,NMjob
MO,AD0,UN1,SF1.0,EC0,EO0.0,AU0
OC,OPA,N 200.0,E 100.0,EL5.0,--pin
LS,HI1.5,HR1.3
BK,OPA,BPB,BS0.0000,BC0.0000
BD,OPA,FPB,AR0.0000,ZE90.0000,SD50.0
SS,OPA,FPC,AR45.3000,ZE89.1500,SD70.0,--fence
ZZ,what
"""


@pytest.fixture
def read(tmp_path):
    def reader(text, suffix="gsi"):
        (tmp_path / f"job.{suffix}").write_text(text)
        return core.read_network(tmp_path / f"job.{suffix}")

    return reader


def values(network):
    return {network.describe(row): value for row, value in enumerate(network.observations.value)}


@pytest.mark.parametrize("width", [8, 16])
@pytest.mark.parametrize(("code", "angle"), [(2, 5500000), (3, 4950000), (4, 4930000), (5, 8800000)])
def test_gsi_angle_codes(read, width, code, angle):
    network = read(
        station_block(width) + block("B", ("21", code, 0), ("22", code, angle), ("31", 0, 1000), width=width)
    )
    assert values(network)["zenith angle A → B"] == approx(math.radians(49.5))


@pytest.mark.parametrize(("code", "metres"), [(0, 1e-3), (1, 0.3048e-3), (6, 1e-4), (7, 0.3048e-4), (8, 1e-5)])
def test_gsi_length_codes(read, code, metres):
    network = read(station_block() + block("B", ("21", 2, 0), ("22", 2, 10000000), ("31", code, 1234567)))
    assert values(network)["slope distance A → B"] == approx(1234567 * metres)


def test_faces_and_rounds_are_reduced_to_means(read):
    first = shot("B", 0) + shot("C", 5000000, 9900000) + shot("C", 25000200, 30099800) + shot("B", 20000200, 30000000)
    second = shot("B", 10000000) + shot("C", 15000400, 9900000) + shot("C", 35000600, 30099800)
    network = read(station_block() + first + second + shot("B", 30000200, 30000000))
    found, gon = values(network), math.pi / 200
    assert (found["direction A → C"] - found["direction A → B"]) % math.tau == approx(50.002 * gon)
    assert found["zenith angle A → C"] == approx(99.001 * gon)
    row = list(found).index("direction A → C")
    assert network.observations.readings[row] == 4 and network.observations.spread[row] > 0


def test_a_digital_level(read):
    lines = [
        block("?......1", index="410001"),
        block("A", ("83", 6, 1000000)),
        block("A", ("32", 6, 300000), ("331", 6, 15000)),
        block("B", ("32", 6, 200000), ("332", 6, 12000)),
    ]
    network = read("".join(lines))
    assert values(network) == approx({"height difference A → B": 0.3})
    assert network.observations.levelled_length == approx([50])


def test_rw5(read):
    network = read(RW5, "rw5")
    found = values(network)
    assert found["direction A → C"] - found["direction A → B"] == approx(math.radians(45.5))
    assert (found["zenith angle A → C"], found["slope distance A → C"]) == approx((math.radians(89.25), 70))
    assert list(network.stations.coordinates[0]) == [100, 200, 5] and "ZZ" in " ".join(network.notes)
    assert values(read(RW5.replace("UN1", "UN2"), "rw5"))["slope distance A → C"] == approx(70 * 1200 / 3937)


@pytest.mark.parametrize(("text", "suffix"), [(station_block(), "gsi"), ("JB,NMjob\n", "rw5")])
def test_a_file_without_observations_is_an_error(read, text, suffix):
    with pytest.raises(core.InputError, match="no observation"):
        read(text, suffix)


def test_a_line_that_is_cut_short_is_not_read_as_a_smaller_number(read):
    with pytest.raises(core.InputError, match="line 2"):
        read(station_block() + shot("B", 0)[:-20])


def test_gsi_setups_that_share_a_line_with_readings(read):
    def position(east):
        return ("84", 0, east), ("85", 0, 200000)

    lines = station_block() + shot("B", 0) + block("B", ("21", 2, 0), *position(150000)) + shot("C", 0)
    lines += block("D", ("21", 2, 0), ("31", 0, 1000), *position(100000))
    lines += block("E", ("21", 2, 0), ("31", 0, 1000), *position(300000))
    directions = [name for name in values(read(lines)) if name.startswith("direction")]
    assert directions == [f"direction {line}" for line in ("A → B", "B → C", "A → D", "SETUP6 → E")]
