"""Adjusts each epoch on its own, free of its control, and lays all of them over one list of stations."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...errors import InputError, TrigpointError, UnsolvableError
from ...geometry.frames import FlatFrame, Frame
from ...kinds import Kind
from ...monitor import Monitor
from ...network.building import make_observations, make_stations
from ...network.exclusions import less_exclusions
from ...network.model import Network
from ...network.settings import Settings
from ...solving.solution import Solution, solve
from ...solving.start import make_frame
from ..adjustment.plausibility import solve_plausible
from ..hunting.hunt import Investigation, hunt

# Combinations of `frames.solid_motions` that may be a datum defect, by name.
MOTIONS = {
    "east": (0,),
    "north": (1,),
    "up": (2,),
    "turn": (3,),
    "tilt east": (4,),
    "tilt north": (5,),
    "scale": (6, 7),
    "plan scale": (6,),
    "height scale": (7,),
}
# A fixed station in a list of coordinates: as good as errorless, and still in the covariance matrix.
FIXED_SIGMA = 1e-5


@dataclass(frozen=True, eq=False)
class Epoch:
    """Arrays have a row for each station of all the epochs together."""

    label: str
    investigation: Investigation
    station: np.ndarray  # of each of its own stations
    unknown: np.ndarray  # east, north, height; -1 where the coordinate takes no part
    places: np.ndarray  # NaN likewise
    defect: frozenset[str]  # keys of MOTIONS
    turn: np.ndarray  # how its coordinates have been turned and scaled since its adjustment

    @property
    def solution(self) -> Solution:
        return self.investigation.final


@dataclass(frozen=True, eq=False)
class Campaign:
    network: Network  # all stations, and no observations
    frame: Frame
    epochs: list[Epoch]


def prepare(networks: Sequence[Network], labels: Sequence[str], settings: Settings, monitor: Monitor) -> Campaign:
    if len({(each.crs, each.flat) if not each.flat else () for each in networks}) > 1:
        raise InputError("The epochs are not in one CRS and frame. Give them all the same.")
    union = _union(networks)
    own = replace(
        settings, snoop=not settings.keep_suspects, robust="none", tested=(), traced=(), pairs=(), constraints=()
    )
    heights = union.stations.coordinates[:, 2]
    if settings.project_height is None and np.isfinite(heights).any():
        # Differing project heights would scale the epochs against each other.
        own = replace(own, project_height=float(np.nanmean(heights)))
    epochs = []
    for number, (network, label) in enumerate(zip(networks, labels)):
        part = monitor.part(0.8 * number / len(networks), 0.8 * (number + 1) / len(networks), f"Epoch {label}")
        station = np.array([union.stations.index[name] for name in network.stations.ids], dtype=int)
        try:
            investigation = hunt(
                _solved(less_exclusions(network, own), union, station, own, part), part, explaining=False
            )
        except TrigpointError as error:
            error.args = (f"Epoch {label}: {error}",)
            raise
        epochs.append(_laid_out(label, investigation, station, len(union.stations), settings.keep_datum))
    return Campaign(union, make_frame(union, monitor), epochs)


def _union(networks: Sequence[Network]) -> Network:
    ids = list(dict.fromkeys(name for network in networks for name in network.stations.ids))
    index = {name: number for number, name in enumerate(ids)}
    coordinates, reference, first = np.full((len(ids), 3), np.nan), np.zeros(len(ids), dtype=bool), networks[0]
    for network in sorted(networks, key=_has_no_frame)[::-1]:
        rows = [index[name] for name in network.stations.ids]
        given = network.stations.coordinates * [1, 1, network.length_unit / first.length_unit]
        coordinates[rows] = np.where(np.isfinite(given), given, coordinates[rows])
        reference[rows] |= network.stations.reference
    return replace(
        first,
        stations=make_stations(ids, coordinates, reference=reference),
        observations=first.observations.take(np.empty(0, dtype=int)),
        left_out=(),
        findings=(),
        inputs=tuple(dict.fromkeys(name for network in networks for name in network.inputs)),
        geoid_model=None,
    )


def _has_no_frame(network: Network) -> bool:
    return bool(np.isfinite(network.stations.coordinates[:, 0]).sum() < 2)


def _is_coordinate_list(network: Network) -> bool:
    return bool((network.observations.kind == Kind.COORDINATE).all())


def _solved(network: Network, union: Network, station: np.ndarray, settings: Settings, monitor: Monitor) -> Solution:
    stations = network.stations
    if settings.keep_datum:
        solution = solve(network, replace(settings, datum="given"), monitor)
        if solution.estimate.defect:
            raise UnsolvableError(
                "It has no datum of its own to keep. Give it control, or let the stable stations set the datum."
            )
        return solution
    if _is_coordinate_list(network):
        origin, component = np.nonzero(stations.fixed)
        held = {"kind": np.full(len(origin), Kind.COORDINATE), "origin": origin, "component": component}
        rows = make_observations(
            [{**held, "value": stations.coordinates[stations.fixed], "sigma": FIXED_SIGMA}], ["fixed station"]
        )
        freed = replace(stations, fixed=np.zeros_like(stations.fixed))
        return solve(
            replace(network, stations=freed, observations=network.observations.followed_by(rows)),
            replace(settings, datum="given"),
            monitor,
        )
    bare = _has_no_frame(network) and np.isfinite(union.stations.coordinates[station, 0]).sum() > 1
    if bare or not network.flat:
        # On the ellipsoid the models depend on where the network is, so every epoch starts from the same place.
        # An epoch without coordinates does too, or its arbitrary axes could become those of the displacements.
        common = union.stations.coordinates[station] * [1, 1, union.length_unit / network.length_unit]
        network = replace(network, stations=replace(stations, coordinates=common))
    return solve_plausible(network, replace(settings, datum="free", datum_stations=()), monitor)[0]


def _laid_out(label: str, investigation: Investigation, station: np.ndarray, count: int, keep_datum: bool) -> Epoch:
    solution = investigation.final
    unknowns = solution.selection.unknowns
    taking_part, defect = unknowns.measured, set[str]()
    if _is_coordinate_list(solution.network) and not keep_datum:
        defect = {"east", "north", "up", "turn"}
    elif not keep_datum:
        taking_part = np.zeros_like(taking_part)
        # A part that nothing ties to the main one has an arbitrary place, and cannot be compared.
        for sort in (unknowns.axis < 2, unknowns.axis == 2):
            part = max(solution.selection.parts, key=lambda each: int(sort[each.coordinates].sum()))
            kept = part.coordinates[sort[part.coordinates]]
            taking_part[unknowns.station[kept], unknowns.axis[kept]] = True
            defect |= _unseen(solution, part.coordinates, part.motions[: len(part.coordinates)]) if len(kept) else set()
    unknown, places = np.full((count, 3), -1), np.full((count, 3), np.nan)
    unknown[station] = np.where(taking_part, unknowns.of_station, -1)
    places[station] = np.where(taking_part, solution.estimate.state.places, np.nan)
    return Epoch(label, investigation, station, unknown, places, frozenset(defect), np.eye(3))


def _unseen(solution: Solution, coordinates: np.ndarray, motions: np.ndarray) -> set[str]:
    unknowns = solution.selection.unknowns
    stations, position = np.unique(unknowns.station[coordinates], return_inverse=True)
    named = FlatFrame().motions(solution.start.plane[stations], True)[position, unknowns.axis[coordinates]]
    basis, found = np.linalg.qr(motions)[0], set()
    for name, columns in MOTIONS.items():
        motion = named[:, columns].sum(axis=1)
        # Over level ground, tilts and the height scale hardly differ from nothing, or from each other.
        if np.linalg.norm(motion) > 1e-6 and np.linalg.norm(
            motion - basis @ (basis.T @ motion)
        ) < 1e-6 * np.linalg.norm(motion):
            found.add(name)
    if (unknowns.axis[coordinates] < 2).all():
        found -= {"scale", "tilt east", "tilt north"}
    return found
