"""Which stations carry the datum: their corrections, and only theirs, add up to nothing."""

import pytest
from levelled import levelled
from oracle import DELTA
from pytest import approx

from trigpoint import core

# The readings put B, C and D 4, 10 and 30 mm above A, and all four are given at height zero.
LINES = [("AB", 4, 1), ("BC", 6, 1), ("CD", 20, 1), ("DA", -30, 1)]


def shifts(result):
    return 1000 * result.stations["shift_height"]


@pytest.mark.parametrize(("datum", "mean"), [("minimal", 5), ("free", 11)])
def test_released_control_does_not_strain_the_network(datum, mean):
    survey = levelled(LINES)
    survey.stations["C"]["sigma_height"] = 2
    result = survey.adjust(datum=datum)
    assert (result.summary["redundancy"], result.summary["datum_defect"]) == (1, 1)
    assert shifts(result) == approx([rise - mean for rise in (0, 4, 10, 30)])


def test_stations_marked_as_datum_carry_it():
    survey = levelled(LINES, fixed="")
    for name in "AB":
        survey.stations[name]["datum"] = "H"
    result = survey.adjust()
    assert shifts(result) == approx([-2, 2, 8, 28])
    # Each has half of the adjusted difference between them, whose variance in a loop of four is 3/4.
    assert 1000 * result.stations["sigma_height"][:2] == approx([0.75**0.5 / 2] * 2)


def test_undetected_errors_shift_the_stations_of_a_free_network_about_its_datum():
    key = core.ObservationKey("height_difference", "A", "B")
    result = levelled(LINES).adjust(datum="free", datum_stations=["A", "B"], traced=[key])
    # An error stretches its own line by 3/4 of itself and shrinks the other three by 1/4. A and B move oppositely.
    eighth = 2 * DELTA / 8
    assert 1000 * result.tables["influence"]["undetected_height"] == approx([k * eighth for k in (-3, 3, 1, -1)])
    assert 1000 * result.stations["worst_shift"] == approx([k * eighth for k in (3, 3, 5, 5)])
