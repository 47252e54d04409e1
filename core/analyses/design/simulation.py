"""Simulates the readings of a plan, with chosen blunders or movements."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ...errors import InputError
from ...estimation.weights import correlated_noise
from ...findings import design as about_design
from ...findings import texts_of
from ...kinds import IS_ANGULAR, Kind
from ...language import say
from ...monitor import Monitor
from ...network.model import Network
from ...network.preparing import prepared
from ...network.settings import Settings
from ...network.units import small_angle
from ...solving.equations import Equations, State
from ...solving.solution import solve
from ..hunting.hunt import levels_of

# One minimal detectable error is found only with the chosen power. Twice that is found nearly always.
BLUNDER_IN_MDB = 2


def simulate(
    plan: Network, settings: Settings | None = None, seed: int = 1, blunders: int = 0,
    movements: Mapping[str, Sequence[float]] | None = None, monitor: Monitor | None = None,
) -> Network:  # fmt: skip
    """The plan with simulated readings. Its `findings` list what was planted.

    l = f(x + movements) + e + ∇l, where e is drawn from the plan's own covariance and each set of directions gets a
    random orientation. Each blunder ∇l is twice its observation's minimal detectable error δ₀ / √(P Qvv P)ᵢᵢ.
    `movements` are metres east, north and up.
    """
    settings = settings or Settings()
    monitor = monitor or Monitor()
    if seed < 0 or blunders < 0:
        raise InputError(say("The seed and the number of blunders cannot be negative. Correct them."))
    solution = solve(*prepared(plan, settings), monitor, observed=False)
    generator = np.random.default_rng(seed)
    observations = plan.observations
    rows = solution.selection.rows
    frame = solution.start.frame
    state = solution.estimate.state
    steps = np.zeros_like(state.places)
    findings = [about_design.READINGS_SIMULATED(seed=seed)]
    for name, movement in (movements or {}).items():
        if name not in plan.stations.index:
            raise InputError(say("Station {name}, which is to move, is not in the plan. Check its name.", name=name))
        steps[plan.stations.index[name], : len(movement)] = movement
        east, north, up = steps[plan.stations.index[name]]
        findings.append(about_design.MOVEMENT_PLANTED(stations=[name], east=east, north=north, up=up))
    errors = solution.sigma[rows] * correlated_noise(solution.estimate.weights, generator)
    mdb = levels_of(solution).delta / np.sqrt(solution.response.controlled(solution.response.error_weight))
    if blunders > np.isfinite(mdb).sum():
        raise InputError(
            say(
                "The plan has only {count} observations that could show a blunder. Ask for fewer.",
                count=np.isfinite(mdb).sum(),
            )
        )
    for place in generator.choice(np.flatnonzero(np.isfinite(mdb)), blunders, replace=False).tolist():
        size = BLUNDER_IN_MDB * mdb[place] * generator.choice([-1, 1])
        errors[place] += size
        unit, symbol = small_angle(plan.angle_unit) if IS_ANGULAR[observations.kind[rows[place]]] else (1e-3, "mm")
        findings.append(
            about_design.BLUNDER_PLANTED(
                size=size,
                shown_size=say("{size:+.1f} {unit}", size=size / unit, unit=symbol),
                observation=plan.describe(rows[place]),
                rows=[rows[place]],
            )
        )
    truth = State(
        frame.moved(state.places, steps), generator.uniform(0, 2 * np.pi, len(state.orientations)), state.parameters
    )
    blank = replace(observations, value=np.zeros(len(observations)))
    # The misclosure of a reading of zero is minus the true value.
    equations = Equations(blank, rows, solution.selection.unknowns, solution.refraction)
    values = errors - equations.linearise(frame.pose(truth.places), truth)[1]
    values = np.where(IS_ANGULAR[observations.kind[rows]], values % (2 * np.pi), values)
    # Control is known from before, so it does not follow a movement.
    control = np.flatnonzero(observations.kind[rows] == Kind.COORDINATE)
    axis_units = frame.pose(state.places).coordinates(observations.origin[rows[control]])[2]
    metres_per_unit = axis_units[np.arange(len(control)), observations.component[rows[control]]]
    values[control] = observations.value[rows[control]] + errors[control] / metres_per_unit
    simulated = np.full(len(observations), np.nan)
    enabled = np.zeros(len(observations), dtype=bool)
    simulated[rows] = values
    enabled[rows] = True
    readings = replace(observations, value=simulated, enabled=enabled)
    return replace(
        plan,
        observations=readings,
        name=f"{plan.name} simulated",
        description=" ".join(texts_of(findings)),
        findings=tuple(findings),
    )


def parse_movements(entries: Sequence[str]) -> dict[str, list[float]]:
    """From `STATION:EAST,NORTH,UP` in millimetres, of which the last may be missing.

    Blanks may part the figures instead, and then a comma is a decimal mark.
    """
    movements = {}
    for entry in entries:
        name, _, sizes = entry.rpartition(":")
        figures = sizes.replace(",", ".").split() if re.search(r"\d\s+[-+.\d]", sizes) else sizes.split(",")
        try:
            movements[name.strip()] = movement = [float(size) / 1000 for size in figures]
        except ValueError:
            movement = []
        if not name or not 2 <= len(movement) <= 3 or not np.isfinite(movement).all():
            raise InputError(
                say(
                    "“{entry}” is no movement. Write STATION:EAST,NORTH,UP in millimetres, such as P4:5,-2,0.",
                    entry=entry,
                )
            )
    return movements
