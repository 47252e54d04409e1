"""Seeded surveys with one gross mistake, or two, held against their true coordinates."""

import pytest
from everyday import MISTAKES, reassures, spoilt, worst_error

ONE = [(make, mistake) for make, mistakes in MISTAKES.items() for mistake in mistakes]
TWO = [(make, *pair) for make, mistakes in MISTAKES.items() for pair in zip(mistakes, mistakes[1:])]
WITHIN = 0.05


def name_of(function):
    return function.__name__


@pytest.mark.parametrize(("make", "mistake"), ONE, ids=name_of)
def test_one_mistake_is_named_and_the_hunt_finds_the_truth(make, mistake):
    survey, (station,) = spoilt(make(1), 1, mistake)
    plain, hunted = survey.adjust(), survey.adjust(snoop=True)
    assert plain.verdict.level == "bad" and station in plain.verdict.headline
    assert worst_error(survey, hunted) < WITHIN


@pytest.mark.parametrize(("make", "first", "second"), TWO, ids=name_of)
def test_two_mistakes_are_never_wrong_and_reassuring(make, first, second):
    survey, _ = spoilt(make(2), 2, first, second)
    result = survey.adjust(snoop=True)
    assert result.verdict.level != "good"
    assert worst_error(survey, result) < WITHIN or not reassures(result)
