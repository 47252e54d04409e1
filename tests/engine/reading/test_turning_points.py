"""Turning points that share a name are told apart, and true marks are not."""

import pytest

from trigpoint.core.findings import Severity
from trigpoint.core.reading.turning_points import Leg, tell_apart


def walk(*lines):
    """Each line is `name=height ...`; a further `+error` spoils the leg that ends there."""
    legs = []
    for line in lines:
        points = [word.split("=") for word in line.split()]
        for (origin, start), (target, end) in zip(points, points[1:]):
            rise = sum(map(float, end.split("+"))) - float(start.split("+")[0])
            legs.append(Leg(origin, target, rise, len(legs) + 1))
    return legs


def points(named):
    return {name for leg in named.legs for name in (leg.origin, leg.target)}


@pytest.mark.parametrize("name", ["TP", "t.p.", "CP", "0", "", "PEG", "999"])
def test_one_name_for_all(name):
    named = tell_apart(walk(f"A=10 {name}=11 B=12 {name}=11.4 C=9 {name}=9.7 A=10"), "day.gsi")
    assert len(points(named)) == 6
    assert points(named) - named.invented == {"A", "B", "C"}
    assert [finding.severity for finding in named.findings] == [Severity.CAUTION if name else Severity.ADVICE]


def test_a_leg_from_tp_to_tp_proves_it():
    named = tell_apart(walk("A=10 TP=11 TP=11.001 B=12"), "day.gsi")
    assert [leg.target for leg in named.legs] == ["TP (day 1)", "TP (day 2)", "B"]
    assert [leg.origin for leg in named.legs] == ["A", "TP (day 1)", "TP (day 2)"]
    assert named.findings[0].severity == Severity.ADVICE


@pytest.mark.parametrize("prefix", ["", "TP", "P"])
def test_numbers_that_start_again(prefix):
    lines = ["A=10 #1=11 #2=12 B=13", "B=13 #1=12.5 #2=12.002 #3=11 C=9", "C=9 #1=9.5 A=10"]
    named = tell_apart(walk(*(line.replace("#", prefix) for line in lines)), "day")
    assert len(points(named)) == 9
    assert named.findings[0].code == "turning_points_split"


def test_a_numbered_junction_among_restarted_numbers_stays():
    named = tell_apart(walk("A=10 1=11 507=12 2=12.4 B=13", "B=13 1=14 507=12 2=10.6 A=10"), "day")
    assert {name.split()[0] for name in named.invented} == {"1", "2"}


@pytest.mark.parametrize(
    "lines",
    [
        ["A=10 1=11 2=12 3=12.5 B=13 3=12.5 2=12 1=11+0.1 A=10"],
        ["A=10 1=11 2=12 B=13", "A=10 1=11+1 2=12 B=13"],
        ["A=10 1=11 B=13 C=14+0.3 1=11 A=10"],
        ["A=10 J=11 B=13 C=14+0.3 J=11 D=10"],
        ["0=10 1=11 2=12 0=10+0.2 3=9 2=12 0=10"],
        ["A=10 TP=11 B=12 TP=11.001 A=10"],
        ["A=10 BM1=11 B=12 C=13 BM1=11+0.5 D=9"],
    ],
)
def test_true_marks_keep_their_names_and_their_blunders(lines):
    legs = walk(*lines)
    named = tell_apart(legs, "day")
    assert named.legs == legs
    assert not named.findings


def test_benchmarks_are_never_split():
    legs = walk("A=10 CP=11 B=12 CP=11+0.4 C=9")
    assert tell_apart(legs, "day", {"CP": 11.0}).legs == legs


def test_lines_that_only_a_number_joins():
    legs = walk("A=10 1=11 B=12", "C=20 1=21 D=22")
    assert [finding.code for finding in tell_apart(legs, "day").findings] == ["turning_points_joined"]
    assert len(points(tell_apart(legs, "day", {"A": 10.0, "C": 20.0}))) == 6


def test_intermediate_sights_hang_on_their_backsight():
    legs = [
        Leg("A", "TP", 1.0, 1),
        Leg("TP", "M", 0.2, 2, intermediate=True),
        Leg("TP", "TP", 0.5, 3),
        Leg("TP", "B", 0.1, 4),
    ]
    assert [leg.origin for leg in tell_apart(legs, "d").legs] == ["A", "TP (d 1)", "TP (d 1)", "TP (d 3)"]


def test_numbers_that_start_again_on_flat_ground():
    lines = ["A=10 1=10.01 2=10.03 B=10.02", "B=10.02 1=10.04 2=10.01 C=10", "C=10 1=10.012 D=10.05"]
    named = tell_apart(walk(*lines), "day")
    assert len(points(named)) == 9
    assert named.findings[0].severity == Severity.CAUTION


def test_a_small_gap_is_left_to_the_adjustment_and_told():
    legs = walk("A=10 1=11 B=12 C=13 1=11.02 D=9")
    named = tell_apart(legs, "day")
    assert named.legs == legs
    assert [finding.code for finding in named.findings] == ["turning_points_joined"]
