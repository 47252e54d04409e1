"""Snooping by updates, against adjusting anew at every step."""

import numpy as np
import pytest
from levelled import excluded, gauss_markov, levelled, linear_model, repeated
from pytest import approx
from scipy import stats
from simulated import coordinates, records, said, scattered

from trigpoint import core

LIMIT = 3.290527


def snooped(model):
    """The rows that end up set aside, and those that were readmitted on the way."""
    aside, readmitted = [], []
    while True:
        own = {row: abs(gauss_markov(*model, set(aside) - {row}).w[row]) for row in aside}
        w = np.abs(gauss_markov(*model, aside).w)
        if own and min(own.values()) <= LIMIT:
            readmitted.append(min(own, key=own.get))
            aside.remove(readmitted[-1])
        elif w.max() > LIMIT:
            aside.append(int(w.argmax()))
        else:
            return sorted(aside), readmitted


def masked(seed):
    """Blunders pull B up and C down, so that the good and precise line between them looks worst at first."""
    random = np.random.default_rng(seed)
    lines, blunders = ["AB"] * 5 + ["AC"] * 5 + ["BC"], [20, 20, 0, 0, 0, -20, -20, 0, 0, 0, 0]
    sigmas = np.append(random.uniform(0.95, 1.05, 10), 0.1)
    return levelled(list(zip(lines, blunders + 1.5 * sigmas * random.normal(size=11), sigmas)))


# With the last two seeds, a further suspect shows only after the readmission.
@pytest.mark.parametrize("seed", [0, 1, 13, 35])
def test_an_innocent_observation_is_readmitted_and_each_suspect_is_judged_without_the_others(seed):
    survey = masked(seed)
    model, result = linear_model(survey), survey.adjust(snoop=True)
    aside, readmitted = snooped(model)
    assert 10 in readmitted and excluded(result) == aside
    clean, table = gauss_markov(*model, aside), result.tables["suspects"]
    for row, suspect in zip(table.observation, records(table)):
        place, alone = 2 + aside.index(row), gauss_markov(*model, set(aside) - {row})
        assert suspect["w"] == approx(alone.w[row])
        assert 1000 * suspect["estimated_error"] == approx(clean.values[place])
        assert 1000 * result.observations["residual"][row] == approx(-clean.values[place])
        assert 1000 * suspect["sigma_error"] == approx(np.sqrt(clean.cofactor[place, place]))
        assert suspect["correlation"] == approx(max(np.delete(alone.correlation[row], row), key=abs))


@pytest.mark.parametrize(
    ("error", "status"), [(4.8, "separable"), (5.2, "inseparable"), (10.2, "inseparable"), (10.6, "separable")]
)
def test_a_rival_is_suspect_itself_and_would_clear_the_suspect(error, status):
    survey = repeated([error, 0, 0], [1, 1, 3])
    model = linear_model(survey)
    rival = abs(gauss_markov(*model).w[1]) > LIMIT and abs(gauss_markov(*model, [1]).w[0]) <= LIMIT
    assert rival == (status == "inseparable")
    assert list(survey.adjust(snoop=True).tables["suspects"]["status"]) == [status]


@pytest.mark.parametrize(("error", "status"), [(4.5, "separable"), (20, "inseparable")])
def test_under_the_tau_test_a_rival_is_judged_by_the_variance_factor_of_all(error, status):
    others = [("AC", reading, 1) for reading in np.linspace(-1.5, 1.5, 30)]
    survey = levelled([("AB", error, 1), ("AB", 0, 1), ("AB", 0, 3), *others])
    model, limit = linear_model(survey), np.sqrt(31 * stats.beta.isf(0.001, 0.5, 15))
    whole = gauss_markov(*model)
    limit *= np.sqrt(whole.square_sum / 31)
    rival = abs(whole.w[1]) > limit and abs(gauss_markov(*model, [1]).w[0]) <= limit
    assert rival == (status == "inseparable")
    assert list(survey.adjust(snoop=True, test="tau").tables["suspects"]["status"]) == [status]


def test_premium_and_protection_compare_the_coordinates_with_and_without_the_suspect():
    survey, settings = scattered(2, 6).observe(2), {"instruments": {"distance": core.Instrument(estimate=["constant"])}}
    next(row for row in survey.rows if (row["kind"], row["from"]) == ("distance", "P4"))["value"] += 0.008
    kept, rejected = survey.adjust(**settings), survey.adjust(snoop=True, **settings)
    before, after = (np.nansum(coordinates(each, "sigma_") ** 2) for each in (kept, rejected))
    bias = ((coordinates(kept) - coordinates(rejected)) ** 2).sum()
    (suspect,) = records(rejected.tables["suspects"])
    assert suspect["premium"] == approx(after / before - 1, rel=1e-3)
    assert suspect["protection"] == approx(1 - after / (before + bias), rel=1e-3)


def normal_scatter(deviation, count=100):
    return deviation * stats.norm.ppf((np.arange(count) + 0.5) / count)


def test_hopeful_sigmas_are_measured_and_then_allowed_for():
    survey = repeated(normal_scatter(3))
    result = survey.adjust()
    assert result.summary["optimistic_groups"] == approx({"height_difference": 3}, rel=0.01)
    assert "flags, 0 would remain" in said(result)
    assert "significant" not in result.tables["explanations"]["status"]
    assert not excluded(survey.adjust(snoop=True))
    # Huber's weights then bend at 1.5 true deviations, beyond which 13.4 % of a normal sample lie.
    assert (survey.adjust(robust="huber").observations["robust_weight"] < 1).sum() == approx(13.4, abs=1)


@pytest.mark.parametrize(
    "readings", [normal_scatter(1.6), [100, 100, *normal_scatter(1, 23)]], ids=["mild", "blunders"]
)
def test_the_sigmas_are_not_blamed_without_clear_cause(readings):
    assert not repeated(readings).adjust().summary["optimistic_groups"]
