"""The ways in which crews and controllers book a survey, against a site whose coordinates are known."""

import math

import pytest
from pytest import approx

from trigpoint import core
from trigpoint.core.findings import Severity

SITE = {
    "A": (500.0, 800.0, 20.0),
    "B": (560.0, 830.0, 22.0),
    "C": (530.0, 740.0, 18.5),
    "P": (470.0, 850.0, 21.0),
    "Q": (590.0, 770.0, 19.0),
    "R": (515.0, 880.0, 23.0),
}
MODE = "JB,NMsite\nMO,AD0,UN1,SF1.0,EC0,EO0.0,AU1\n"


@pytest.fixture
def read(tmp_path):
    def reader(*lines, suffix="gsi"):
        (tmp_path / f"job.{suffix}").write_text("\n".join(lines) + "\n")
        return core.read_network(tmp_path / f"job.{suffix}")

    return reader


def polar(station, target, zero=0.0):
    """Direction and zenith angle in gon, and the slope distance. Both heights are zero."""
    east, north, up = (there - here for here, there in zip(SITE[station], SITE[target]))
    plan = math.hypot(east, north)
    direction = (math.atan2(east, north) * 200 / math.pi - zero) % 400
    return direction, math.atan2(plan, up) * 200 / math.pi, math.hypot(plan, up)


def position(place, first=84, mode=1):
    return " ".join(f"{first + axis}..{mode}0+{round(value * 1000):08}" for axis, value in enumerate(place))


def station(name, place=None):
    return f"110001+{name:0>8} {position(place or SITE[name])} 88..10+00000000"


def shot(origin, target, zero=0.0, name="", more="87..10+00000000"):
    direction, zenith, slope = polar(origin, target, zero)
    readings = f"21.322+{round(direction * 1e5):08} 22.322+{round(zenith * 1e5):08} 31..06+{round(slope * 1e4):08}"
    return f"110002+{name or target:0>8} {readings} {more}"


def side_shot(origin, target, zero=0.0, name="", angle="AR"):
    direction, zenith, slope = polar(origin, target, zero)
    return f"SS,OP{origin},FP{name or target},{angle}{direction:.6f},ZE{zenith:.6f},SD{slope:.5f}"


def occupy(name):
    return "OC,OP{},E {},N {},EL{}".format(name, *SITE[name])


def column(network, kind, name="value"):
    values = getattr(network.observations, name)
    described = ((network.describe(row), value) for row, value in enumerate(values))
    return {text[len(kind) + 1 :]: value for text, value in described if text.startswith(kind)}


def cautions(network):
    return {each.code for each in network.findings if each.severity >= Severity.CAUTION}


def place_of(network, name):
    return tuple(network.stations.coordinates[network.stations.index[name]])


def staff(name, index, reading, distance=25.0):
    return f"110002+{name:0>8} 32...6+{round(distance * 1e4):08} {index}.06+{round(reading * 1e4):08}"


@pytest.mark.parametrize(
    "lines",
    [
        ["110001+000000000000000A 88..10+0000000000001500", "110002+000000000000000B 31..00+0000000000012345"],
        ["110001+0000000A 88..10+00001500", "110002+0000000B 71....+OLD NAIL 31..00+00012345"],
        ["110001+0000000A 84..10+00001000 86..+00001000  88..10+00001500 110002+0000000B 31..00+00012345"],
        ["Bridge, day 2", "410001+00000002 42....+0000000A 43..16+00015000", "110002+0000000B 31..00+00012345"],
        ["410001+00000021 42....+0000000A 43....+00001500", "110001+0000000A 84..10+00001000 85..10+00001000",
         "110002+0000000B 31..00+00012345"],
    ],
)  # fmt: skip
def test_gsi_spellings_of_one_setup(read, lines):
    network = read(*lines)
    assert column(network, "slope distance") == approx({"A → B": 12.345})
    assert network.observations.instrument_height == approx([1.5])
    assert not cautions(network)


@pytest.mark.parametrize(
    "spoil",
    [
        lambda line: line[:-20],
        lambda line: line.replace("31..06+00", "31..06+0"),
        lambda line: line.replace("22.322", "22,322"),
        lambda line: line.replace("31..06+00", "31..06+0."),
        lambda line: line[3:],
    ],
)
def test_a_damaged_gsi_shot_costs_only_itself(read, spoil):
    network = read(station("A"), shot("A", "B"), spoil(shot("A", "C")), shot("A", "P"))
    assert list(column(network, "direction")) == ["A → B", "A → P"]
    assert cautions(network) == {"records_damaged"} and "line 3" in " ".join(network.notes)


def test_shots_after_a_damaged_station_record_count_in_plan_from_that_station(read):
    network = read(station("A"), shot("A", "B"), station("B")[:-22], shot("B", "A"))
    assert list(column(network, "zenith angle")) == ["A → B"]
    assert column(network, "distance") == approx({"B → A": math.hypot(60, 30)}, abs=1e-4)
    assert cautions(network) == {"records_damaged", "heights_unknown"}


def test_target_heights_in_code_blocks_are_used_with_a_caution(read):
    opening = "410001+00000002 42....+0000000A 43....+00001500 44....+00001300"
    change = "410003+00000003 42....+00002150"
    network = read(opening, shot("A", "B", more=""), change, shot("A", "C", more=""))
    assert column(network, "zenith angle", "target_height") == approx({"A → B": 1.3, "A → C": 2.15})
    assert cautions(network) == {"target_height_from_code"}
    assert not cautions(read(opening, shot("A", "B")))


def test_an_unknown_code_that_may_be_a_station_is_a_caution(read):
    assert cautions(read("410001+00000020 42....+0000000A", shot("A", "B"))) == {"codes_may_matter"}


def test_word_33_runs_from_mark_to_mark_and_faces_show_without_a_zenith_angle(read):
    faces = (f"110002+0000000B 21.322+{gon:08} 32..00+00050000 33..00-00001250" for gon in (1000000, 21000200))
    network = read("110001+0000000A 88..10+00001500", *faces)
    assert column(network, "height difference") == approx({"A → B": -1.25})
    assert column(network, "direction") == approx({"A → B": 10.001 * math.pi / 200})


@pytest.mark.parametrize("with_coordinates", [True, False])
def test_a_free_station_takes_the_shots_before_its_record(read, with_coordinates):
    known = [f"110001+{name:0>8} {position(SITE[name], 81)}" for name in "PQ"]
    first = [shot("A", name, more=position(SITE[name], 81) * with_coordinates) for name in "PQ"]
    record = f"110009+0000000B {position(SITE['B'], mode=4)} 88..10+00001620"
    network = read(*known, station("A"), *first, shot("B", "P", 70), shot("B", "Q", 70), record, shot("B", "R"))
    heights = column(network, "slope distance", "instrument_height")
    assert heights == approx({"A → P": 0, "A → Q": 0, "B → P": 1.62, "B → Q": 1.62, "B → R": 1.62})
    assert len(set(column(network, "direction", "direction_set").values())) == 3
    assert "shots_before_station" in cautions(network)


def test_it_takes_two_targets_to_show_that_the_instrument_has_moved(read):
    def placed(origin, target):
        return shot(origin, target, more=f"87..10+00000000 {position(SITE[target], 81)}")

    start = station("A"), placed("A", "B"), placed("A", "C")
    assert list(column(read(*start, placed("B", "P"), placed("B", "Q")), "direction"))[2:] == [
        "SETUP4 → P",
        "SETUP4 → Q",
    ]
    network = read(*start, placed("B", "P"), placed("A", "Q"))
    assert list(column(network, "direction"))[2:] == ["A → P", "A → Q"]
    assert "shot_from_elsewhere" in cautions(network)


@pytest.mark.parametrize("stale", [SITE["A"], (9000.0, 3000.0, 400.0)])
def test_stale_coordinates_neither_split_names_nor_spoil_the_result(read, stale):
    lines = []
    for origin, place, zero in (("A", SITE["A"], 0), ("B", stale, 123)):
        lines.append(station(origin, place))
        for target in "ABPQ".replace(origin, ""):
            turned = complex(SITE[target][1] - SITE[origin][1], SITE[target][0] - SITE[origin][0])
            turned *= complex(math.cos(zero * math.pi / 200), -math.sin(zero * math.pi / 200))
            recorded = place[0] + turned.imag, place[1] + turned.real, SITE[target][2]
            lines.append(shot(origin, target, zero, more=f"87..10+00000000 {position(recorded, 81)}"))
    network = read(*lines)
    assert set(network.stations.ids) == set("ABPQ")
    assert math.isnan(place_of(network, "B")[0]) and place_of(network, "A") == SITE["A"]
    assert core.adjust(network).summary["weighted_square_sum"] < 0.1


def test_pointings_that_only_zero_the_circle_tie_nothing(read):
    zeroing = "110002+00000001 21.322+00000000 22.322+09800000 31..00+00000000"
    network = read(station("A"), zeroing, shot("A", "P"), station("B"), zeroing, shot("B", "Q"))
    assert "1" not in network.stations.ids and cautions(network) == {"zero_pointings_unused"}


def two_setups(*more):
    first = [occupy("A"), side_shot("A", "B"), side_shot("A", "P"), side_shot("A", "Q")]
    return MODE, *first, occupy("B"), side_shot("B", "A", 50), *more


def test_a_name_that_is_used_again_elsewhere_gets_a_number(read):
    network = read(*two_setups(side_shot("B", "R", 50, name="P")), suffix="rw5")
    assert "B → P (2)" in column(network, "direction") and cautions(network) == {"points_told_apart"}


@pytest.mark.parametrize(
    "mistake",
    [side_shot("B", "P", 60), side_shot("B", "P", 50).replace("SD", "SD1"), side_shot("B", "Q", 50, name="P")],
)
def test_a_wrong_angle_distance_or_name_is_left_for_the_adjustment_to_find(read, mistake):
    assert "B → P" in column(read(*two_setups(mistake), suffix="rw5"), "direction")


@pytest.mark.parametrize(("south", "circle"), [(0, 0), (1, 0), (0, 37.5)])
@pytest.mark.parametrize("backsight_is_shot", [True, False])
def test_a_backsight_azimuth_orients_the_job(read, south, circle, backsight_is_shot):
    azimuth = polar("A", "B")[0]
    backsight = f"BK,OPA,BPB,BS{(azimuth + 200 * south) % 400:.6f},BC{circle}"
    target = "B" if backsight_is_shot else "P"
    mode = MODE.replace("AD0", f"AD{south}")
    network = read(mode, occupy("A"), backsight, side_shot("A", target, azimuth - circle), suffix="rw5")
    assert place_of(network, target)[:2] == approx(SITE[target][:2], abs=1e-4)


def test_a_backsight_without_any_reading_is_taken_as_zero_with_a_caution(read):
    network = read(MODE, "BK,OPA,BPB,BS,BC", side_shot("A", "P"), suffix="rw5")
    assert column(network, "direction")["A → B"] == 0 and cautions(network) == {"backsight_zero_assumed"}


def test_a_traverse_of_azimuths_from_south_holds_together(read):
    shots = side_shot("A", "B", 200, angle="AZ"), side_shot("B", "Q", 200, angle="AZ")
    network = read(MODE.replace("AD0", "AD1"), occupy("A"), *shots, suffix="rw5")
    expected = {f"{one} → {other}": polar(one, other)[0] * math.pi / 200 for one, other in ("AB", "BA", "BQ")}
    assert column(network, "direction") == approx(expected)
    assert place_of(network, "B")[:2] == approx(SITE["B"][:2], abs=1e-4)


def test_repeat_records_have_their_own_rod_heights(read):
    records = (
        "RB,OPA,BPB,AR0,ZE99,SD50,HR1.7",
        "RF,OPA,FPC,AR80,ZE101,SD60,HR1.8",
        "RF,OPA,FPC,AR280.002,ZE299,SD60,HR1.8",
        "SS,OPA,FPP,AR10,ZE100,SD20",
    )
    network = read(MODE, "LS,HI1.5,HR2", *records, suffix="rw5")
    assert column(network, "zenith angle", "target_height") == approx({"A → B": 1.7, "A → C": 1.8, "A → P": 2})
    assert column(network, "direction")["A → C"] == approx(80.001 * math.pi / 200)


def test_resection_shots_belong_to_the_station_that_follows(read):
    network = read(MODE, "RS,PNP,CR10,ZE100,SD20", "RS,PNQ,CR90", occupy("B"), suffix="rw5")
    assert column(network, "direction") == approx({"B → P": math.pi / 20, "B → Q": 0.45 * math.pi})


@pytest.mark.parametrize("deletion", ["DP,PNP", "--Deleted Point ID(s): P"])
def test_a_deleted_point_loses_its_earlier_shots(read, deletion):
    network = read(MODE, side_shot("A", "Q", name="P"), deletion, side_shot("A", "P"), suffix="rw5")
    assert network.observations.row.tolist() == [6, 6, 6]


@pytest.mark.parametrize("damaged", ["SS,OPA,FPC,AR1,ZE99,SD12,345", "SS,OPA,FPC,AR1x,ZE99,SD12", "S,OPA,FPC,AR1"])
def test_a_damaged_rw5_shot_costs_only_itself(read, damaged):
    network = read(MODE, damaged, side_shot("A", "B"), suffix="rw5")
    assert list(network.stations.ids) == ["A", "B"] and cautions(network) == {"records_damaged"}


def test_a_damaged_rod_height_does_not_leave_the_one_before_in_force(read):
    network = read(MODE, "LS,HI1.5,HR1.3", side_shot("A", "B"), "LS,HI1.5,HR2.x", side_shot("A", "C"), suffix="rw5")
    assert list(column(network, "zenith angle")) == ["A → B"] and "heights_unknown" in cautions(network)


def test_a_guessed_length_unit_is_a_caution(read):
    assert cautions(read("OC,OPA", "SS,OPA,FPB,AR0,ZE90,SD10", suffix="rw5")) == {"mode_record_missing"}


@pytest.mark.parametrize("opening", ["410001+?......1", "410001+?......3", ""])
@pytest.mark.parametrize("repeated", range(4))
def test_a_repeated_staff_reading_stays_in_its_setup(read, opening, repeated):
    lines = [staff("A", 331, 1.5), staff("B", 332, 1.2), staff("B", 331, 1.1), staff("C", 332, 1.6)]
    lines.insert(repeated, lines[repeated])
    network = read(opening, *lines)
    assert network.observations.value == approx([0.3, -0.5]) and not cautions(network)


def test_a_staff_reading_that_is_repeated_with_another_value_is_a_caution(read):
    network = read("410001+?......1", staff("A", 331, 1.5), staff("B", 332, 1.2), staff("B", 332, 1.3))
    assert network.observations.value == approx([0.2]) and cautions(network) == {"level_reading_replaced"}


@pytest.mark.parametrize(("height", "expected"), [(9.8, set()), (10.4, {"level_heights_differ"})])
def test_the_levels_own_heights_show_a_missing_setup(read, height, expected):
    total = "110003+{:0>8} 574..6+00500000 83..06+{:08.0f}".format
    first = staff("A", 331, 1.5), staff("0", 332, 1.2), total("0", 10.3e4)
    second = staff("0", 331, 1.1), staff("B", 332, 1.6), total("B", height * 1e4)
    assert cautions(read("410001+?......1", *first, *second)) == expected


def test_alternating_setups_may_open_with_their_foresight(read):
    lines = staff("A", 331, 1.5), staff("B", 332, 1.2), staff("C", 332, 1.6), staff("B", 331, 1.1)
    assert column(read("410001+?......3", *lines), "height difference") == approx({"A → B": 0.3, "B → C": -0.5})


def test_a_damaged_backsight_does_not_join_the_setups_around_it(read):
    lines = staff("A", 331, 1.5), staff("0", 332, 1.2), staff("0", 331, 1.1)[:-3], staff("0", 332, 1.6)
    network = read("410001+?......1", *lines, staff("0", 331, 1.4), staff("B", 332, 1.0))
    assert len(network.stations) == 4 and cautions(network) == {"records_damaged", "readings_unused"}


@pytest.mark.parametrize(("name", "stations"), [("TP", 4), ("0", 2)])
def test_turning_points_with_one_name_or_none_are_chained(read, name, stations):
    lines = staff("A", 331, 1.5), staff(name, 332, 1.2), staff(name, 331, 1.9), staff(name, 332, 1.0)
    network = read("410001+?......1", *lines, staff(name, 331, 1.4), staff("B", 332, 1.0))
    assert len(network.stations) == stations
    assert network.observations.value.sum() == approx(1.6) and network.observations.levelled_length.sum() == 150
