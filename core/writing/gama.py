"""Writes a network as gama-local XML: metres and gon, x north, angles clockwise."""

from __future__ import annotations

import re
from collections.abc import Iterator
from html import escape
from pathlib import Path

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ..errors import InputError, raise_problems
from ..estimation.matrices import csr_from_entries
from ..kinds import ELEMENT, IS_ANGULAR, NAMES, TRAITS, Element, Kind
from ..monitor import Monitor
from ..network.model import Network
from ..network.settings import Settings
from ..network.units import CENTESIMAL_SECOND, GON, MILLIMETRE
from ..solving.sigmas import observation_precision
from ..solving.start import begin
from .text import write_text

# By gama-local element. All others stand in <obs>.
_CONTAINERS = {"dh": "height-differences", "vec": "vectors", "point": "coordinates"}
_XYZ = (1, 0, 2)  # where east, north and height stand among x, y and z
_CONTROL_CHARACTERS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f]")


def write_gama(network: Network, path: str | Path, settings: Settings | None = None) -> None:
    """Sigmas come from the instrument models where rows have none. The format has no groups and no disabled rows."""
    if not network.flat:
        raise InputError(
            "gama-local knows only a flat frame, and this network is on the ellipsoid. "
            "Choose the flat frame, or write tables."
        )
    stations, settings, enabled = network.stations, settings or Settings(), np.flatnonzero(network.observations.enabled)
    if not len(enabled):
        raise InputError("There are no observations to write. Export the network from an adjustment or a plan.")
    problems = [
        f"Station {name} is fixed in only one of east and north, which gama-local cannot say. Fix both."
        for name in stations.ids[stations.fixed[:, 0] != stations.fixed[:, 1]]
    ]
    problems += [
        f"Station {name!r} has a character that XML cannot hold. Rename it."
        for name in stations.ids
        if _CONTROL_CHARACTERS.search(name)
    ]
    problems += [
        f"gama-local cannot hold a {NAMES[kind].replace('_', ' ')}. Disable those rows, or write tables."
        for kind in np.unique(network.observations.kind[enabled])
        if not TRAITS[kind].gama_element
    ]
    raise_problems(
        problems
        + [
            f"{network.observations.place(row)} has no value. Give one, or disable the row."
            for row in enabled[np.isnan(network.observations.value[enabled])]
        ]
    )
    sigma, correlation = observation_precision(network, settings, begin(network, settings, enabled, Monitor()), enabled)
    write_text(Path(path), (line + "\n" for line in _document(network, enabled, sigma, correlation)))


def _element(tag: str, attributes: dict[str, object]) -> str:
    spelled = (
        f'{name}="{escape(f"{value:.15g}" if isinstance(value, float) else str(value))}"'
        for name, value in attributes.items()
        if value != ""
    )
    return f"<{tag} {' '.join(spelled)} />"


def _document(
    network: Network, enabled: np.ndarray, sigma: np.ndarray, correlation: sparse.csr_matrix
) -> Iterator[str]:
    stations, metres = network.stations, np.array([network.plane_unit, network.plane_unit, network.length_unit])
    yield '<?xml version="1.0" encoding="UTF-8"?>\n<gama-local xmlns="http://www.gnu.org/software/gama/gama-local">'
    yield '<network axes-xy="ne" angles="left-handed">'
    yield f"<description>{escape(_CONTROL_CHARACTERS.sub(' ', network.description or network.name))}</description>"
    yield '<parameters sigma-apr="1" sigma-act="apriori" />\n<points-observations>'
    measured, observations = network.observations.measured(enabled, len(stations)), network.observations
    # Gama has to be told of a datum, where Trigpoint takes every station if there is no control.
    held = (
        stations.fixed
        | stations.datum
        | observations.measured(enabled[observations.kind[enabled] == Kind.COORDINATE], len(stations))
    )
    given = np.isfinite(stations.coordinates) & measured
    datum = stations.datum | (~(held & measured).any(axis=0) & (given | (given.sum(axis=0) < [2, 2, 1])))
    for number, (name, place) in enumerate(zip(stations.ids, (stations.coordinates * metres).tolist())):
        letters = {"fix": "", "adj": ""}
        for axis, word in ((0, "xy"), (2, "z")):
            if stations.fixed[number, axis] or measured[number, axis : axis + 2].any():
                letters["fix" if stations.fixed[number, axis] else "adj"] += (
                    word.upper() if datum[number, axis] and not stations.fixed[number, axis] else word
                )
        yield _element(
            "point",
            {"id": name, **{"xyz"[k]: place[_XYZ[k]] for k in range(3) if np.isfinite(place[_XYZ[k]])}, **letters},
        )
    for rows in _clusters(network, enabled, correlation):
        yield from _cluster(network, rows, sigma, correlation, metres)
    yield "</points-observations>\n</network>\n</gama-local>"


def _clusters(network: Network, enabled: np.ndarray, correlation: sparse.csr_matrix) -> list[np.ndarray]:
    """Rows stay together if they are correlated, or of one set, one baseline or one station's control."""
    observations, count = network.observations, len(network.observations)
    element, numbers = observations.element, np.arange(count)
    anchor = np.select(
        [element == Element.DIRECTION, element == Element.VECTOR, element == Element.POSITION],
        [
            count + len(network.stations) + observations.direction_set,
            numbers - observations.component,
            count + observations.origin,
        ],
        numbers,
    )
    links = correlation.tocoo()
    nodes = max(anchor.max() + 1, count)
    ends = np.append(numbers, links.row), np.append(anchor, links.col)
    label = connected_components(csr_from_entries(np.ones(len(ends[0])), *ends, (nodes, nodes)), directed=False)[1][
        enabled
    ]
    order = np.argsort(label, kind="stable")
    return (
        sorted(np.split(enabled[order], np.flatnonzero(np.diff(label[order])) + 1), key=lambda rows: rows[0])
        if len(order)
        else []
    )


def _cluster(
    network: Network, rows: np.ndarray, sigma: np.ndarray, correlation: sparse.csr_matrix, metres: np.ndarray
) -> Iterator[str]:
    observations, ids = network.observations, network.stations.ids
    kinds = observations.kind[rows]
    containers, directions = (
        {_CONTAINERS.get(TRAITS[kind].gama_element, "obs") for kind in kinds},
        rows[ELEMENT[kinds] == Element.DIRECTION],
    )
    container = "obs" if containers == {"obs", "height-differences"} else min(containers)
    if (
        (len(containers) > 1 and container != "obs")
        or len(set(observations.direction_set[directions])) > 1
        or (container == "vectors" and len(rows) % 3)
    ):
        raise InputError(
            f"{observations.place(rows[0])}: gama-local cannot hold this correlation, or part of a baseline. "
            "Write tables instead."
        )
    if container in ("vectors", "coordinates"):
        owner = rows - observations.component[rows] if container == "vectors" else observations.origin[rows]
        rows = rows[np.lexsort((np.take(_XYZ, observations.component[rows]), owner))]
    unit = np.where(IS_ANGULAR[observations.kind[rows]], CENTESIMAL_SECOND, MILLIMETRE)
    yield f'<obs from="{escape(ids[observations.origin[directions[0]]])}">' if len(directions) else f"<{container}>"
    pending: dict[str, object] = {}
    for place, (row, deviation) in enumerate(zip(rows.tolist(), (sigma[rows] / unit).tolist())):
        kind, value, component = observations.kind[row], float(observations.value[row]), observations.component[row]
        element = ELEMENT[kind]
        ends = {"from": ids[observations.origin[row]], "to": ids[observations.target[row]]}
        lifts = {
            "from_dh": float(observations.instrument_height[row]) or "",
            "to_dh": float(observations.target_height[row]) or "",
        }
        if element == Element.VECTOR:
            pending[f"d{'xyz'[_XYZ[component]]}"] = value
            if len(pending) == 3:
                yield _element("vec", {**ends, **pending, **lifts})
                pending = {}
        elif kind == Kind.COORDINATE:
            pending["xyz"[_XYZ[component]]] = float(value * metres[component])
            following = rows[place + 1 : place + 2]
            if (
                not len(following)
                or observations.origin[following[0]] != observations.origin[row]
                or "xyz"[_XYZ[observations.component[following[0]]]] in pending
            ):
                yield _element("point", {"id": ends["from"], **pending})
                pending = {}
        else:
            if element == Element.ANGLE:
                ends = {"from": ends["from"], "bs": ids[observations.back[row]], "fs": ends["to"]}
            value = min(value, 2 * np.pi - value) if element == Element.ZENITH else value
            lifts = lifts if TRAITS[kind].lifted else {}
            ends = {"to": ends["to"]} if element == Element.DIRECTION else ends
            yield _element(
                TRAITS[kind].gama_element,
                {**ends, "val": value % (2 * np.pi) / GON if IS_ANGULAR[kind] else value, "stdev": deviation, **lifts},
            )
    if (
        container in ("vectors", "coordinates")
        or (np.diff(correlation.indptr[np.array([rows, rows + 1])], axis=0) > 0).any()
    ):
        covariance = (correlation[rows][:, rows].toarray() + np.eye(len(rows))) * np.outer(
            sigma[rows] / unit, sigma[rows] / unit
        )
        yield f'<cov-mat dim="{len(rows)}" band="{len(rows) - 1}">'
        yield from (
            " ".join(f"{entry:.15g}" for entry in line[number:]) for number, line in enumerate(covariance.tolist())
        )
        yield "</cov-mat>"
    yield f"</{container}>"
