"""Runs the estimator on a network."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import sparse

from ..errors import UnsolvableError, raise_problems
from ..estimation.covariance import Covariance
from ..estimation.datum import Datum
from ..estimation.kept_factor import KeptFactor
from ..estimation.least_squares import MOST_ITERATIONS, Estimate, estimate, linearised
from ..estimation.matrices import submatrix
from ..estimation.normals import NoSolution
from ..estimation.response import Response
from ..estimation.weights import Weights
from ..findings import Finding
from ..findings import solving as about_solving
from ..kinds import IS_ANGULAR
from ..language import say
from ..monitor import Monitor
from ..network.model import Network
from ..network.settings import Settings
from .control import Control, choose_control
from .defect import current_motions, unknowns_to_hold
from .degeneracy import without_stations
from .equations import Equations, State, wanted_parameters
from .selection import Selection, select
from .sigmas import observation_precision, precision_findings, require_sigmas
from .start import Start, begin

COORDINATE_RESOLUTION = 1e-5  # metres; the step after one this small is of the order of its square

# An iteration whose mean weighted square misclosure has been under this has no gross mistake to blame for failing.
FITTING_FACTOR = 25.0


@dataclass(frozen=True, eq=False)
class Solution:
    network: Network
    settings: Settings
    control: Control
    start: Start
    selection: Selection
    sigma: np.ndarray  # of all observations, in use or not
    problem: NetworkProblem
    estimate: Estimate
    findings: list[Finding]

    @cached_property
    def covariance(self) -> Covariance:
        return Covariance(self.estimate.normals, self.estimate.datum)

    @cached_property
    def response(self) -> Response:
        return Response(self.estimate, self.covariance, self.selection.unknowns.is_nuisance)

    @property
    def places(self) -> np.ndarray:
        """Where it has the stations. NaN for a coordinate that it has not."""
        return np.where(self.start.located, self.estimate.state.places, np.nan)

    @property
    def refraction(self) -> float:
        return self.start.refraction


class NetworkProblem:
    """A network as the estimator sees it."""

    def __init__(self, equations: Equations, weights: Weights, start: Start, selection: Selection) -> None:
        self.equations, self.weights, self.structure = equations, weights, selection.structure
        self.held = unknowns_to_hold(selection.parts)
        self._frame, self._selection, self._unknowns = start.frame, selection, selection.unknowns
        self._reference = np.where(np.isfinite(start.given), start.given, start.places)
        # Nuisance parameters enter linearly, so they settle when the coordinates do.
        self.resolution = np.where(selection.unknowns.is_nuisance, 1e3, COORDINATE_RESOLUTION)

    def linearise(self, state: State) -> tuple[sparse.csr_matrix, np.ndarray]:
        return self.equations.linearise(self._frame.pose(state.places), state)

    def moved(self, state: State, step: np.ndarray) -> State:
        return self._unknowns.moved(self._frame, state, step)

    def datum(self, state: State, jacobian: sparse.csr_matrix) -> Datum | None:
        if not len(self.held):
            return None
        unknowns = self._unknowns
        offset = np.zeros(unknowns.count)
        offset[: unknowns.coordinate_count] = self._frame.offsets(state.places, self._reference)[unknowns.free]
        motions = current_motions(self._selection.parts, self._frame, state.places, unknowns, jacobian)
        return Datum.over(motions, self._selection.datum_unknowns, offset)


def solve(
    network: Network,
    settings: Settings,
    monitor: Monitor,
    observed: bool = True,
    near: Solution | None = None,
    places: np.ndarray | None = None,
    iterate: bool = True,
) -> Solution:
    """Unless `observed`, the network is a plan: it is linearised at its coordinates, and readings play no part.

    The iteration starts from the coordinates of `near`, a solution of the same stations. With `places` it takes
    those in the place of approximate coordinates, so that it goes on from an earlier solution even where the
    observations alone would give no start, or another. Unless `iterate`, it is the linear model there.
    """
    observations = network.observations
    control = choose_control(network, settings)
    enabled = np.flatnonzero(control.enabled)
    raise_problems(
        [
            say(
                "{place}: {observation} has no value. Give one, or disable the row.",
                place=observations.place(row),
                observation=network.describe(row),
            )
            for row in enabled[np.isnan(observations.value[enabled]) & observed]
        ]
    )
    monitor.progress(0.05, say("Computing starting coordinates"))
    start = begin(network, settings, enabled, monitor, places)
    findings = list(start.findings)
    parameters = wanted_parameters(observations, settings)
    if not (start.frame.curved or settings.curvature) and any(
        parameter.name == "refraction" for parameter in parameters
    ):
        parameters = [parameter for parameter in parameters if parameter.name != "refraction"]
        findings.append(about_solving.REFRACTION_NOT_ESTIMATED())
    monitor.progress(0.15, say("Checking what can be determined"))
    # Only the rows that stay in use need a sigma, and which they are is not known yet.
    sigma, correlation = observation_precision(network, settings, start, enabled[:0])
    kept = KeptFactor()
    is_plain = not (correlation.nnz or observations.is_constraint.any())
    selection = select(network, control, start, parameters, monitor, sigma if is_plain else None, kept)
    rows = selection.rows
    require_sigmas(network, sigma, rows)
    equations = selection.equations.with_refraction(start.refraction)
    used_sigma = sigma if len(rows) == len(sigma) else sigma[rows]
    weights = replace(
        Weights.of(used_sigma, submatrix(correlation, rows, rows) if correlation.nnz else None),
        exact=np.flatnonzero(observations.is_constraint[rows]),
    )
    problem = NetworkProblem(equations, weights, start, selection)
    first_places = (
        start.places
        if near is None
        else np.where(near.selection.unknowns.free & selection.unknowns.free, near.estimate.state.places, start.places)
    )
    state = equations.starting_state(start.frame.pose(first_places), first_places)
    try:
        if observed and iterate:
            found = estimate(problem, state, monitor, kept=kept)
        else:
            found = linearised(problem, state, monitor, observed, kept)
    except NoSolution as failure:
        station = selection.unknowns.station[failure.unknown]
        fits = failure.least_square_sum < FITTING_FACTOR * len(rows)
        if (
            fits
            and failure.unknown < selection.unknowns.coordinate_count
            and selection.unknowns.axis[failure.unknown] < 2
            and not any(part.defect for part in selection.parts)
        ):
            # Everything fits, and still the station does not settle: nothing holds it.
            return solve(without_stations(network, np.array([station])), settings, monitor, observed, near, places)
        raise _diagnosis(failure, network, problem, state) from failure
    monitor.progress(0.75, say("Computing precision"))
    findings += precision_findings(network, settings, rows)
    return Solution(network, settings, control, start, selection, sigma, problem, found, findings)


def _diagnosis(failure: NoSolution, network: Network, problem: NetworkProblem, state: State) -> UnsolvableError:
    """Name the station that fails, and the observation that fits the starting coordinates worst."""
    station = problem.equations.unknowns.station[failure.unknown]
    names = [network.stations.ids[station]] if station >= 0 else []
    subject = say("station {station}", station=names[0]) if names else say("an extra parameter")
    if failure.singular:
        opening = say(
            "The network is singular at {subject}: its geometry has collapsed, or the sigmas differ too widely.",
            subject=subject,
        )
    else:
        opening = say(
            "The adjustment does not converge: {subject} is still moving after {count} iterations.",
            subject=subject,
            count=MOST_ITERATIONS,
        )
    misclosure = np.abs(problem.linearise(state)[1])
    worst = int(np.argmax(misclosure / problem.weights.sigma))
    row = problem.equations.rows[worst]
    angular = IS_ANGULAR[network.observations.kind[row]]
    size = (
        say("{angle:.4f}°", angle=np.degrees(misclosure[worst]))
        if angular
        else say("{length:.3f} m", length=misclosure[worst])
    )
    return UnsolvableError(
        say(
            "{opening} The chief suspect is {observation} ({place}), which misses the starting coordinates by "
            "{size}. Check its value, its station names, the angle unit and the approximate coordinates, or "
            "disable it.",
            opening=opening,
            observation=network.describe(row),
            place=network.observations.place(row),
            size=size,
        ),
        names,
    )
