"""Plans, proposals and geometric constraints."""

import math
from dataclasses import replace

import numpy as np
import pytest
from oracle import dense_adjustment
from pytest import approx
from simulated import PLANE, Survey, coordinates, records, scattered

from trigpoint import core


def test_a_plan_needs_no_readings_and_foretells_the_adjustment():
    plan = scattered(1)
    planned, adjusted = core.design(plan.network()), plan.observe().adjust()
    for name in ("redundancy", "mdb", "sensitivity"):
        assert planned.observations[name] == approx(adjusted.observations[name])


def open_traverse():
    places = {"A": (0, -90), "B": (0, 0), "P": (100, 30), "Q": (190, -20), "R": (290, 25)}
    return Survey(places, A="EN", B="EN").sight(PLANE, "BA BP PB PQ QP QR", "")


def test_proposals_meet_the_criteria_and_their_updates_equal_a_new_design():
    network, settings = open_traverse().network(), core.Settings(improve=True, longest_sighting=250)
    weak = core.design(network, settings)
    assert "failed" in weak.tables["criteria"]["status"]
    strong = core.design(replace(network, observations=network.observations.followed_by(weak.proposed.observations)))
    assert set(strong.tables["criteria"]["status"]) == {"passed"}
    least = strong.observations["redundancy"].min()
    assert least >= 0.35 and weak.tables["proposals"]["least_redundancy"][-1] == approx(least)


def test_spare_observations_can_all_go():
    plan = scattered(2, 8, neighbours=7)
    spare = core.design(plan.network(), core.Settings(improve=True)).tables["spare"].observation
    lean = core.design(plan.network().without(spare))
    assert len(spare) > 5 and set(lean.tables["criteria"]["status"]) == {"passed"}


def test_simulation_is_seeded_and_follows_the_sigmas():
    plan = scattered(3, 60).network()
    first, again, other = (core.simulate(plan, seed=seed) for seed in (1, 1, 2))
    assert first.fingerprint() == again.fingerprint() != other.fingerprint()
    assert core.adjust(first).summary["variance_factor"] == approx(1, abs=0.2)
    assert core.adjust(core.simulate(plan, blunders=3)).verdict.level == "bad"
    moved = core.adjust(core.simulate(plan, movements={"P9": (0.05, 0, 0)}))
    assert moved.stations["shift_east"][9] == approx(0.05, abs=0.004)


PLACES = {
    "A": (0, -80, 5), "B": (220, -70, 9), "P": (0, 0, 10), "Q": (100, 0, 10), "R": (200, 0, 10), "S": (100, 90, 10),
    "T": (0, 90, 10),
}  # fmt: skip


def square(seed=1):
    lines = [first + second for first in PLACES for second in PLACES if first != second]
    return Survey(PLACES, A="ENH", B="ENH").sight("distance direction height_difference", lines).observe(seed)


def cross(first, second):
    return first[0] * second[1] - first[1] * second[0]


CONDITIONS = [
    (core.Constraint("distance", "PQ", 100.0), lambda p: math.dist(p["P"][:2], p["Q"][:2]) - 100),
    (core.Constraint("bearing", "PQ", math.pi / 2), lambda p: p["Q"][1] - p["P"][1]),
    (core.Constraint("equal_heights", "PS"), lambda p: p["S"][2] - p["P"][2]),
    (core.Constraint("collinear", "PQR"), lambda p: cross(p["Q"] - p["P"], p["R"] - p["P"]) / 200),
    (core.Constraint("parallel", "PQTS"), lambda p: cross(p["Q"] - p["P"], p["S"] - p["T"]) / 100),
    (core.Constraint("perpendicular", "PQPT"), lambda p: (p["Q"] - p["P"])[:2] @ (p["T"] - p["P"])[:2] / 100),
    (
        core.Constraint("intersecting", "PSQT"),
        lambda p: np.cross(p["S"] - p["P"], p["T"] - p["Q"]) @ (p["Q"] - p["P"]) / 18000,
    ),
]


@pytest.mark.parametrize(("constraint", "condition"), CONDITIONS, ids=[each.kind for each, _ in CONDITIONS])
def test_a_constraint_is_tested_and_then_holds_exactly(constraint, condition):
    survey = square()
    dense, result = dense_adjustment(survey), survey.adjust(constraints=[constraint])
    (outcome,) = records(result.tables["constraints"])
    assert outcome["status"] == "imposed" and result.summary["redundancy"] == dense.redundancy + 1
    assert condition(dict(zip(PLACES, coordinates(result)))) == approx(0, abs=1e-8)

    def offset(values):
        return condition(dict(zip("PQRST", values[:15].reshape(5, 3))))

    steps = 1e-3 * np.eye(len(dense.values))
    slopes = np.array([offset(dense.values + step) - offset(dense.values - step) for step in steps]) / 2e-3
    pull = dense.cofactor @ slopes
    assert outcome["statistic"] == approx(offset(dense.values) ** 2 / (slopes @ pull), rel=1e-3)
    variances = (dense.cofactor.diagonal() - pull**2 / (slopes @ pull))[:15]
    assert coordinates(result, "sigma_")[2:].ravel() == approx(np.sqrt(variances), rel=1e-3)


def test_wrong_redundant_and_contradictory_constraints_are_named():
    constraints = [
        core.Constraint("distance", "PT", 90.05),
        core.Constraint("equal_heights", "PQR"),
        core.Constraint("equal_heights", "PR"),
        core.Constraint("distance", "PQ", 100.0),
        core.Constraint("distance", "QP", 100.001),
    ]
    table = square().adjust(constraints=constraints).tables["constraints"]
    assert list(table["status"]) == ["rejected", "imposed", "redundant", "imposed", "contradictory"]
