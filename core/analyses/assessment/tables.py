"""Fills the result tables of an adjustment."""

from __future__ import annotations

from dataclasses import fields

import numpy as np

from ...estimation.matrices import batches
from ...kinds import AXES, IS_ANGULAR, Kind
from ...language import say
from ...network.model import Network, Observations
from ...network.units import on_circle
from ...quality.external import WorstShifts
from ...quality.levels import critical_w
from ...quality.precision import deviation, ellipses
from ...quality.relative import chosen_lines, observed_lines, relative_precision
from ...quality.reliability import Reliability
from ...results import columns, display
from ...results.links import observation_links, observation_names
from ...results.result import Placement, ResultTable, texts, worst_first
from ...solving.equations import Equations
from ...solving.solution import Solution
from ...solving.start import Start

# Added to the |w| of a flagged observation, so that it sorts first even if it was flagged only as a rival.
_FLAGGED_FIRST = 1e9


def placement(start: Start, places: np.ndarray) -> Placement:
    """Stations that were left out stand where they were given, or first computed."""
    coordinates, steps, _ = start.frame.pose(places).coordinates(np.arange(len(places)))
    return Placement(np.where(start.located[:, :2], coordinates[:, :2], np.nan), steps[:, :2, :2])


def station_table(solution: Solution, worst: WorstShifts) -> ResultTable:
    """Coordinates in the network's units, with their a priori σ, standard ellipses and shifts in metres."""
    stations = solution.network.stations
    unknowns = solution.selection.unknowns
    frame = solution.start.frame
    places = solution.estimate.state.places
    fixed = solution.control.fixed
    # Near a meridian, or in a rotated grid, moving one coordinate changes the other too.
    moved = unknowns.free.copy()
    moved[:, :2] = moved[:, :2].any(axis=1, keepdims=True)
    known = unknowns.measured | fixed | moved
    passed_on = ~solution.selection.lost & known.any(axis=1, keepdims=True)
    coordinates = np.where(moved, frame.coordinates(places), np.where(fixed | passed_on, stations.coordinates, np.nan))
    blocks = solution.covariance.blocks(unknowns.of_station[:, :2])
    heights = unknowns.of_station[:, 2]
    variance = np.column_stack([blocks[:, 0, 0], blocks[:, 1, 1], solution.covariance.entries(heights, heights)])
    sigma = np.where(unknowns.measured | fixed, deviation(variance), np.nan)
    major, minor, azimuth = (np.where(np.isfinite(sigma[:, :2]).all(axis=1), part, np.nan) for part in ellipses(blocks))
    shift = np.where(unknowns.free, frame.offsets(places, solution.start.given), np.nan)
    data = {
        "id": stations.ids,
        "role": _roles(solution),
        **{axis: coordinates[:, number] for number, axis in enumerate(AXES)},
        **{f"sigma_{axis}": sigma[:, number] for number, axis in enumerate(AXES)},
        **{f"shift_{axis}": shift[:, number] for number, axis in enumerate(AXES)},
        "ellipse.major": major,
        "ellipse.minor": minor,
        "ellipse.azimuth": azimuth,
        "height_interval": sigma[:, 2],
        "worst_shift": np.linalg.norm(worst.shift, axis=1),
        **{
            f"worst_{axis}": np.where(unknowns.free, worst.shift, np.nan)[:, number] for number, axis in enumerate(AXES)
        },
        "worst_cause": _worst_causes(solution, worst),
    }
    shown = [*columns.STATION_COLUMNS, *columns.WORST_SHIFT_COLUMNS]
    if any(stations.description):
        data["description"] = np.where(stations.description == "", texts([None]), stations.description)
        shown.insert([column.name for column in shown].index("sigma_east"), columns.DESCRIPTION)
    order = worst_first(np.fmax(major, sigma[:, 2]))
    return ResultTable("Stations", tuple(shown), data, np.arange(len(stations))[:, None], order=order)


def _worst_causes(solution: Solution, worst: WorstShifts) -> np.ndarray:
    rows = solution.selection.rows
    causes = texts([solution.network.describe(rows[cause]) if cause >= 0 else None for cause in worst.cause.tolist()])
    causes[worst.unbounded] = [
        say("{cause}, which is uncontrolled", cause=cause or say("an observation")) for cause in causes[worst.unbounded]
    ]
    return causes


def _roles(solution: Solution) -> np.ndarray:
    """Per station, the first of these roles that applies."""
    selection = solution.selection
    observations = solution.network.observations
    unknowns = selection.unknowns
    fixed = solution.control.fixed.any(axis=1)
    control = selection.rows[observations.kind[selection.rows] == Kind.COORDINATE]
    adjusted = unknowns.free.any(axis=1)
    roles = {
        "fixed": fixed & ~adjusted,
        "partly_fixed": fixed,
        "left_out": ~adjusted,
        "weighted": observations.measured(control, len(unknowns.free)).any(axis=1),
        "datum": unknowns.by_station(selection.datum_unknowns).any(axis=1),
        "new": adjusted,
    }
    return texts(list(roles))[np.argmax(list(roles.values()), axis=0)]


def observation_table(
    solution: Solution, reliability: Reliability, flagged: np.ndarray, observed: bool = True
) -> ResultTable:
    """`flagged` holds rows of the network. Constraints, which stand last, have a table of their own."""
    network = solution.network
    used = solution.selection.rows
    observations = network.observations
    everything = np.flatnonzero(~observations.is_constraint)
    if np.array_equal(everything, used):
        everything = used  # one array serves both
    names, links = _names_and_links(network, everything)  # first, since they need the most memory to make
    data = {
        measure.name: _by_row(getattr(reliability, measure.name), used, len(observations))
        for measure in fields(reliability)
    }
    left_out = np.zeros(len(observations), dtype=bool)
    left_out[[entry.observation for entry in solution.selection.left_out if entry.observation >= 0]] = True
    status = texts(["excluded", "left_out"]).take(left_out)
    residual = solution.estimate.residual
    if len(used) < len(observations):
        residual = _excluded_residuals(solution, ~left_out)
        residual[used] = solution.estimate.residual
    status[used] = "ok"
    status[used[np.isnan(reliability.mdb)]] = "uncontrolled"
    status[flagged] = "flagged"
    data.update(
        value=observations.value,
        sigma=solution.sigma,
        residual=residual,
        adjusted=_adjusted_values(solution, residual),
        status=status,
        spread=observations.spread,
        group=texts(list(observations.groups))[observations.group],
        source=_places(observations),
        further_rows=_no_texts(len(observations)),
    )
    if has_further_rows := any(observations.further_rows):
        data["further_rows"] = np.where(observations.further_rows == "", texts([None]), observations.further_rows)
    data = {**names, **{name: values[: len(everything)] for name, values in data.items()}}
    order = worst_first(_FLAGGED_FIRST * np.isin(everything, flagged) + np.nan_to_num(np.abs(data["w"]), nan=-1))
    shown: tuple[columns.Column, ...] = columns.OBSERVATION_COLUMNS
    if not observed:
        shown = tuple(column for column in shown if column.name != "adjusted")
    if np.isfinite(observations.spread).any():
        shown = (*shown, columns.SPREAD)
    if has_further_rows:
        shown = (*shown, columns.FURTHER_ROWS)
    return ResultTable("Observations", shown, data, order=order.astype(np.int32), **links)


def _names_and_links(network: Network, rows: np.ndarray) -> tuple[dict[str, np.ndarray], dict[str, np.ndarray]]:
    """`observation_names` and `observation_links`, in the least memory: this table may have millions of rows."""
    links = observation_links(network, rows)
    links.update(stations=links["stations"].astype(np.int32), measure=links["measure"].astype(np.int8))
    names = observation_names(network, rows)
    for name in ("back", "component"):
        if (getattr(network.observations, name) < 0).all():
            names[name] = _no_texts(len(rows))
    return names, links


def _no_texts(count: int) -> np.ndarray:
    """A column of None that takes no memory."""
    return np.broadcast_to(texts([None]), count)


def _places(observations: Observations) -> np.ndarray:
    """`Observations.place` of every row, as plain strings: translatable ones would cost too much."""
    openings = texts([f"{source} " for source in observations.sources])
    places = np.empty(len(observations), dtype=object)
    for batch in batches(len(observations)):
        pairs = zip(openings[observations.source[batch]].tolist(), observations.row[batch].tolist())
        places[batch] = [f"{opening}{row}" for opening, row in pairs]
    return places


def _by_row(values: np.ndarray, used: np.ndarray, count: int) -> np.ndarray:
    """From the rows in use to all `count` rows of the network, with NaN for the others."""
    if len(used) == count:
        return values
    spread = np.full(count, np.nan)
    spread[used] = values
    return spread


def _adjusted_values(solution: Solution, residual: np.ndarray) -> np.ndarray:
    """l + v in the unit of l, with angles on the circle. NaN where there is no `residual`."""
    observations = solution.network.observations
    adjusted = observations.value + residual
    angular = IS_ANGULAR[observations.kind]
    adjusted[angular] = on_circle(adjusted[angular])
    # Control is given in the unit of the CRS, but its residual is in metres on the ground.
    control = np.flatnonzero((observations.kind == Kind.COORDINATE) & np.isfinite(residual))
    if len(control):
        coordinates = solution.start.frame.coordinates(solution.estimate.state.places[observations.origin[control]])
        adjusted[control] = coordinates[np.arange(len(control)), observations.component[control]]
    return adjusted


def _excluded_residuals(solution: Solution, excluded: np.ndarray) -> np.ndarray:
    """v = f(x̂) - l for each excluded observation, where the result determines all that it measures.

    Metres or radians, one per row of the network; NaN elsewhere.
    """
    observations = solution.network.observations
    unknowns = solution.selection.unknowns
    residual = np.full(len(observations), np.nan)
    excluded = excluded.copy()
    excluded[solution.selection.rows] = False
    if not excluded.any():
        return residual
    oriented = (observations.direction_set < 0) | (unknowns.of_set[observations.direction_set] >= 0)
    rows = np.flatnonzero(excluded & oriented & ~observations.measuring(~(unknowns.measured | solution.control.fixed)))
    if solution.estimate.defect:
        # In a free network, what the datum holds is arbitrary. Only released control is meant to be compared with it.
        kinds = np.append(observations.kind[solution.selection.rows], Kind.COORDINATE)
        rows = rows[np.isin(observations.kind[rows], kinds)]
    if len(rows):
        state = solution.estimate.state
        equations = Equations(observations, rows, unknowns, solution.refraction)
        residual[rows] = -equations.linearise(solution.start.frame.pose(state.places), state)[1]
    return residual


def left_out_table(solution: Solution) -> ResultTable:
    network = solution.network
    entries = sorted(solution.selection.left_out, key=lambda entry: entry.station < 0)
    station = np.array([entry.station for entry in entries], dtype=int)
    observation = np.array([entry.observation for entry in entries], dtype=int)
    data = {
        "station": np.append(network.stations.ids, texts([None]))[station],
        "observation": np.where(observation >= 0, observation, np.nan),
        "description": texts([network.describe(row) if row >= 0 else None for row in observation]),
        "reason": texts([entry.reason for entry in entries]),
        "free_bearing": np.array([entry.free_bearing for entry in entries]),
    }
    links = np.where(station[:, None] >= 0, station[:, None], observation_links(network, observation)["stations"])
    return ResultTable("Left out", columns.LEFT_OUT_COLUMNS, data, links, observation)


def parameter_table(solution: Solution) -> ResultTable:
    """Each additional parameter, with its test w = (estimated - assumed) / σ at the level of the global test."""
    unknowns = solution.selection.unknowns
    parameters = [*unknowns.parameters, *solution.selection.undetermined_parameters]
    numbers = np.arange(unknowns.first_parameter, unknowns.count)
    undetermined = np.full(len(parameters) - len(numbers), np.nan)
    change = np.append(solution.estimate.state.parameters, undetermined)
    sigma = np.append(deviation(solution.covariance.entries(numbers, numbers)), undetermined)
    names = texts([parameter.name for parameter in parameters])
    outcomes = {
        "undetermined": np.isnan(change),
        "significant": np.abs(change / sigma) > critical_w(solution.settings.global_alpha),
    }
    # Refraction is estimated as a change to the coefficient that is set. The others start from zero.
    assumed = np.array([solution.settings.refraction if name == "refraction" else 0.0 for name in names])
    data = {
        "group": texts([solution.network.observations.groups[parameter.group] for parameter in parameters]),
        "parameter": names,
        "value": change + assumed,
        "sigma": sigma,
        "w": change / sigma,
        "status": np.select(list(outcomes.values()), list(outcomes), "not_significant").astype(object),
    }
    measures = {"scale": display.SCALE, "constant": display.LENGTH, "refraction": display.PLAIN}
    measure = np.array([measures.get(name, display.ANGLE) for name in names], dtype=int)
    return ResultTable("Parameters", columns.PARAMETER_COLUMNS, data, np.full((len(names), 1), -1), measure=measure)


def line_table(solution: Solution) -> ResultTable:
    """Relative precision: of the lines that the user chose, then of the observed ones, worst first."""
    chosen, chosen_axes = chosen_lines(solution)
    observed, observed_axes = observed_lines(solution)
    parts = [relative_precision(solution, chosen, chosen_axes, False)] if len(chosen) else []
    parts.append(relative_precision(solution, observed, observed_axes, True))
    pairs = np.vstack([chosen, observed])
    ids = solution.network.stations.ids
    data = {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
    data.update({"from": ids[pairs[:, 0]], "to": ids[pairs[:, 1]]})
    data["selection"] = np.repeat(texts(["chosen", "observed"]), [len(chosen), len(observed)])
    size = np.fmax(data["ellipse.major"], data["sigma_height_difference"])
    size[: len(chosen)] = np.inf
    return ResultTable("Relative", columns.LINE_COLUMNS, data, pairs, order=worst_first(size))
