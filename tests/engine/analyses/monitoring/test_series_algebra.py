"""The fit on the references and the regression under correlated noise, against dense algebra."""

from dataclasses import replace

import numpy as np
import pytest
from monitored import Simulation
from pytest import approx
from scipy import stats
from scipy.linalg import toeplitz

from trigpoint import core
from trigpoint.core.analyses.monitoring.alignment import Fit
from trigpoint.core.analyses.monitoring.components import Component, Term, Timeline
from trigpoint.core.analyses.monitoring.history import history_of
from trigpoint.core.analyses.monitoring.noise import NoisePrior, Spectral, solved_normals
from trigpoint.core.analyses.monitoring.recording import Recorder, new_site
from trigpoint.core.analyses.monitoring.scanning import scan
from trigpoint.core.geometry.frames import FlatFrame
from trigpoint.core.monitor import Monitor

UP = np.array([0.0, 0.0, 1.0])


@pytest.mark.parametrize("held", [[2, 3, 5, 8], [0, 1, 4, 6]], ids=["references", "pillars among them"])
def test_a_station_is_where_an_adjustment_with_the_other_references_held_puts_it(tmp_path, held):
    simulation = Simulation(5, 1)
    network = core.read_network(simulation.write(tmp_path))
    recorder = Recorder(new_site([network]), core.Settings(keep_suspects=True), Monitor())
    record = recorder.record(network, "one", Monitor())
    history = history_of(recorder.site, lambda _: FlatFrame(), [record, record], None, np.ones(2))
    fit = Fit(history, np.array(held), np.ones((2, 4), dtype=bool), np.zeros(2, dtype=bool))
    aligned = fit.aligned((simulation.places - history.datum.places)[held], np.arange(15))
    for station in (12, 7, held[0], held[-1]):
        fixed = np.isin(np.arange(15), np.setdiff1d(held, station))[:, None] & np.ones(3, dtype=bool)
        stations = replace(network.stations, coordinates=simulation.places.copy(), fixed=fixed)
        table = core.adjust(replace(network, stations=stations)).stations
        for number, axis in enumerate(("east", "north", "height")):
            place = history.datum.places[station, number] + aligned.offsets[0, station, number]
            assert place == approx(table[axis][station], abs=2e-6)
            sigma = np.sqrt(aligned.covariances[0, station, number, number])
            assert sigma == approx(table[f"sigma_{axis}"][station], rel=2e-3)


def component(values, sigmas):
    count = len(values)
    return Component(Timeline(np.arange(count, dtype=float)), UP, np.arange(count), values, sigmas)


def regression(series, terms, prior):
    return Spectral(series.standardised, series.column, prior).regression(terms, prior)


def test_the_sweep_solves_the_normal_equations_of_every_spectrum():
    rows = np.random.default_rng(1).normal(size=(7, 40, 6)) * [1, 1e3, 1e-2, 5, 1, 1]
    inverses, estimates, square_sums, log_determinants = solved_normals(np.einsum("gni,gnj->ijg", rows, rows))
    for number, each in enumerate(rows):
        design, observed = each[:, :5], each[:, 5]
        estimate, (square_sum,), *_ = np.linalg.lstsq(design, observed, rcond=None)
        assert estimates[:, number] == approx(estimate, rel=1e-7) and square_sums[number] == approx(square_sum)
        assert inverses[..., number] == approx(np.linalg.inv(design.T @ design), rel=1e-7)
        assert log_determinants[number] == approx(np.linalg.slogdet(design.T @ design)[1])


@pytest.mark.parametrize("term", [Term("ramp", 0), Term("step", 110), Term("ramp", 200)])
def test_the_regression_is_generalised_least_squares(term):
    count, excess, memory = 300, 25.0, 6.0
    correlation = np.exp(-1 / memory)
    covariance = np.eye(count) + excess * (1 - correlation) / (1 + correlation) * toeplitz(
        correlation ** np.arange(count)
    )
    values = np.linalg.cholesky(covariance) @ np.random.default_rng(2).normal(size=count)
    series = component(values, np.ones(count))
    prior = NoisePrior(np.array([excess]), np.array([memory]), np.ones(1), np.ones(1), 1.0, 1e9)
    fit = regression(series, [Term("level"), term], prior)
    design = np.column_stack([np.ones(count), series.column(term)])
    cofactors = np.linalg.inv(design.T @ np.linalg.solve(covariance, design))
    sigma = np.sqrt(cofactors[1, 1])
    # The cosine transform mirrors the noise at the ends of the series, which errs on the safe side.
    assert 0.98 * sigma < fit.sigma(np.array([0.0, 1.0])) < 1.1 * sigma
    assert fit.estimate[1] == approx((cofactors @ design.T @ np.linalg.solve(covariance, values))[1], abs=0.2 * sigma)


def test_with_white_noise_of_unknown_size_the_test_is_students():
    random = np.random.default_rng(3)
    values = random.normal(size=12) + 0.3 * np.arange(12)
    fit = regression(component(values, np.ones(12)), [Term("level"), Term("ramp", 0)], NoisePrior.white(1.0, 1e-9))
    assert fit.chance(np.array([0.0, 1.0])) == approx(stats.linregress(np.arange(12), values).pvalue, rel=1e-5)


@pytest.mark.parametrize("correlation", [0.0, 0.9])
def test_the_scan_gives_each_terms_own_test(correlation):
    random = np.random.default_rng(4)
    sigmas = random.uniform(0.5, 2, 30)
    series = component(random.normal(size=30) * sigmas, sigmas)
    terms = [Term("level"), Term("ramp", 0)]
    found = scan(series, terms, correlation, (1.0, 1e12))
    weight = np.linalg.inv(toeplitz(correlation ** np.arange(30)) / (1 - correlation**2))
    tried = [(found.steps, Term("step", epoch)) for epoch in (1, 13, 29)]
    for statistics, term in tried + ([] if correlation else [(found.ramps, Term("ramp", 11))]):
        design = np.column_stack([series.column(each) for each in (*terms, term)])
        cofactors = np.linalg.inv(design.T @ weight @ design)
        size = (cofactors @ design.T @ weight @ series.standardised)[-1]
        assert statistics[term.at] == approx(size**2 / cofactors[-1, -1], rel=1e-6)


def test_the_congruence_of_the_ends_is_that_of_the_two_epochs_alone(tmp_path):
    epochs = core.read_epochs(Simulation(5, 3).step("R2", 2, (3, 0, 0)).write(tmp_path))
    settings = core.Settings(hold_scale=True)
    series, pair = (core.compare(each, settings).summary["global_test"] for each in (epochs, epochs[::2]))
    assert series["freedom"] == pair["freedom"] == 20 and series["statistic"] == approx(pair["statistic"], rel=1e-3)
