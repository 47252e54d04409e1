"""Reads GNU Gama's gama-local XML, turning its axes to east and north and its angles to clockwise."""

from __future__ import annotations

import math
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError, raise_problems
from ..monitor import Monitor
from ..network.building import make_observations, make_stations, validated
from ..network.kinds import IS_ANGULAR, Kind
from ..network.model import LeftOut, Network
from ..network.units import ARC_SECOND, CENTESIMAL_SECOND, DEGREE, GON, MILLIMETRE
from .cells import as_text
from .dates import parse_date
from .gama_document import Attributes, Cluster, Document, Element, parse
from .numbers import parse_number, parse_sexagesimal
from .tables import Reading, placement

# element: (kind, the attribute of points-observations that holds its default deviation)
SIGHTINGS = {
    "direction": (Kind.DIRECTION, "direction-stdev"),
    "angle": (Kind.ANGLE, "angle-stdev"),
    "azimuth": (Kind.AZIMUTH, "azimuth-stdev"),
    "z-angle": (Kind.ZENITH_ANGLE, "zenith-angle-stdev"),
    "distance": (Kind.DISTANCE, "distance-stdev"),
    "s-distance": (Kind.SLOPE_DISTANCE, "distance-stdev"),
    "dh": (Kind.HEIGHT_DIFFERENCE, ""),
}
_ANGLES = {tag for tag, (kind, _) in SIGHTINGS.items() if IS_ANGULAR[kind]}
_COMPASS = {"e": (0, 1.0), "w": (0, -1.0), "n": (1, 1.0), "s": (1, -1.0)}
_AXES = ("ne", "sw", "es", "wn", "en", "nw", "se", "ws")
_COLUMNS = (
    "kind", "origin", "target", "back", "component", "value", "sigma", "direction_set", "instrument_height",
    "target_height", "levelled_length", "row", "scale",
)  # fmt: skip
_SIGMA, _SCALE = _COLUMNS.index("sigma"), _COLUMNS.index("scale")


def read_gama(text: str, path: Path, reading: Reading, notes: list[str], monitor: Monitor | None = None) -> Network:
    document = parse(text, path.name)
    reader = _Reader(document, path.name)
    for point in document.points:
        reader.add_point(point)
    for number, cluster in enumerate(document.clusters):
        reader.add_cluster(cluster, number)
    raise_problems(reader.problems)
    # The format is in metres whatever the options say. A CRS only places the network on the map.
    placed = placement(replace(reading, flat=True, length_unit="m"), monitor)
    if placed["plane_unit"] != 1:
        raise InputError("A gama-local file is in metres, and this CRS is not. Give a CRS in metres, or none.")
    placed["angle_unit"] = "dms" if reader.sexagesimal else "gon"
    description, epoch = "".join(document.description).strip(), (document.network or {}).get("epoch", "").strip()
    return validated(
        replace(
            reader.network(),
            name=path.stem,
            description=description,
            epoch=epoch if parse_date(epoch) else "",
            notes=tuple(notes),
            inputs=(path.name,),
            **placed,
        )
    )


class _Reader:
    def __init__(self, document: Document, name: str) -> None:
        self.name, self.problems, self.sexagesimal = name, list[str](), False
        attributes = document.network or {}
        axes, hand = attributes.get("axes-xy", "ne").strip(), attributes.get("angles", "left-handed").strip()
        if axes not in _AXES or hand not in ("left-handed", "right-handed"):
            raise InputError(
                f"{name}: <network> has axes-xy “{axes}” and angles “{hand}”. "
                f"Use one of {', '.join(_AXES)}, and left-handed or right-handed."
            )
        # For x, y and z: which of east, north and height it is, and its sign.
        self.axes = {"x": _COMPASS[axes[0]], "y": _COMPASS[axes[1]], "z": (2, 1.0)}
        self.clockwise = 1.0 if hand == "left-handed" else -1.0
        self.unit_sigma = self.number(("parameters", document.parameters, 1), "sigma-apr", 10.0)
        self.index: dict[str, int] = {}
        self.spellings: dict[str, int] = {}
        self.coordinates: list[list[float]] = []
        self.roles: list[list[str]] = []  # for position and for height: "", "adjusted", "datum" or "fixed"
        self.rows: list[list[Any]] = []
        self.correlations: list[np.ndarray] = []
        self.defaults: dict[str, list[float]] = {}

    def complain(self, element: Element, fault: str) -> None:
        self.problems.append(f"{self.name}, line {element[2]}: <{element[0]}> {fault}")

    def number(self, element: Element, name: str, default: float | None = None) -> float:
        text = element[1].get(name, "")
        if not text or text.isspace():
            if default is None:
                self.complain(element, f"has no {name}. Add it.")
            return math.nan if default is None else default
        try:
            return parse_number(text)
        except ValueError as error:
            self.complain(element, f"has {name}=“{text[:60]}”, which {error}. Correct it.")
            return math.nan

    def station(self, element: Element, name: str, default: str = "") -> int:
        spelling = element[1].get(name) or default
        if spelling not in self.spellings:
            identifier = as_text(" ".join(spelling.split()))
            if not identifier:
                self.complain(element, f"has no {name}. Add it.")
                return -1
            if identifier not in self.index:
                self.index[identifier] = len(self.index)
                self.coordinates.append([math.nan] * 3)
                self.roles.append(["", ""])
            self.spellings[spelling] = self.index[identifier]
        return self.spellings[spelling]

    def add_point(self, element: Element, observed: bool = False) -> list[tuple[int, int, float, float]]:
        """A point may be spread over several elements. Returns each coordinate: station, axis, sign and value."""
        station, attributes = self.station(element, "id"), element[1]
        if station < 0:
            return []
        given = []
        for letter, (axis, sign) in self.axes.items():
            if attributes.get(letter, "").strip():
                given.append((station, axis, sign, sign * self.number(element, letter)))
                if not observed or math.isnan(self.coordinates[station][axis]):
                    self.coordinates[station][axis] = given[-1][3]
        for name in ("adj", "fix"):
            letters = attributes.get(name, "").strip()
            if letters.lower() not in ("", "xy", "z", "xyz"):
                self.complain(element, f"has {name}=“{letters}”. Use xy, z or xyz, in either case.")
            for sort, letter in enumerate("xz"):
                if letter in letters.lower():
                    role = "fixed" if name == "fix" else "datum" if letter.upper() in letters else "adjusted"
                    self.roles[station][sort] = role
        return given

    def add_cluster(self, cluster: Cluster, number: int) -> None:
        first = len(self.rows)
        order: list[int] = []  # the rows, in the order in which the covariance matrix lists them
        for element in cluster.members:
            start = len(self.rows)
            if element[0] == "point":
                for station, axis, sign, value in self.add_point(element, observed=True):
                    self.rows.append(
                        [
                            Kind.COORDINATE,
                            station,
                            -1,
                            -1,
                            axis,
                            value,
                            math.nan,
                            -1,
                            0.0,
                            0.0,
                            math.nan,
                            element[2],
                            sign * MILLIMETRE,
                        ]
                    )
                order += range(start, len(self.rows))
            elif element[0] == "vec":
                self.add_vector(element)
                order += [start + axis for axis, _ in self.axes.values()]
            else:
                self.add_sighting(element, cluster, number)
                order.append(start)
        if cluster.covariance:
            self.add_covariance(cluster.covariance, "".join(cluster.covariance_text), order)
        else:
            lines = {row[-2] for row in self.rows[first:] if math.isnan(row[_SIGMA])}
            for element in cluster.members if lines else ():
                if element[2] in lines:
                    own = "a stdev, a default in <points-observations>, or " if element[0] in SIGHTINGS else ""
                    self.complain(element, f"has no standard deviation. Give it {own}a <cov-mat>.")

    def add_vector(self, element: Element) -> None:
        ends = self.station(element, "from"), self.station(element, "to")
        lifts = self.number(element, "from_dh", 0.0), self.number(element, "to_dh", 0.0)
        for letter, (axis, sign) in sorted(self.axes.items(), key=lambda item: item[1]):
            value = sign * self.number(element, f"d{letter}")
            self.rows.append(
                [Kind.BASELINE, *ends, -1, axis, value, math.nan, -1, *lifts, math.nan, element[2], sign * MILLIMETRE]
            )

    def add_sighting(self, element: Element, cluster: Cluster, number: int) -> None:
        tag, attributes, line = element
        kind, default_name = SIGHTINGS[tag]
        origin = self.station(element, "from", cluster.attributes.get("from", ""))
        target = self.station(element, "fs" if tag == "angle" else "to")
        back = self.station(element, "bs") if tag == "angle" else -1
        value, scale = self.angle(element) if tag in _ANGLES else (self.number(element, "val"), MILLIMETRE)
        if self.clockwise < 0 and tag in _ANGLES and tag != "z-angle":
            value, scale = -value % math.tau, -scale
        kilometres = self.number(element, "dist", math.nan) if tag == "dh" else math.nan
        if "stdev" in attributes:
            sigma = self.number(element, "stdev", math.nan)
        elif tag == "dh":
            sigma = self.unit_sigma * math.sqrt(abs(kilometres))
        else:
            sigma = self.default_sigma(element, cluster.defaults, default_name, value)
        lift_origin = lift_target = 0.0
        if len(attributes) > 2 or "from_dh" in cluster.attributes:
            lift_origin = self.number(
                element, "from_dh", self.number(("obs", cluster.attributes, line), "from_dh", 0.0)
            )
            lift_target = self.number(element, "fs_dh" if tag == "angle" else "to_dh", 0.0)
        direction_set = number if tag == "direction" else -1
        if tag == "direction" and origin != self.station(("obs", cluster.attributes, line), "from"):
            self.complain(element, "is from another station than its <obs>. Give it an <obs> of its own.")
        self.rows.append(
            [
                kind,
                origin,
                target,
                back,
                -1,
                value,
                sigma * abs(scale),
                direction_set,
                lift_origin,
                lift_target,
                kilometres * 1000,
                line,
                scale,
            ]
        )

    def angle(self, element: Element) -> tuple[float, float]:
        """Radians, and the unit of the deviation: that follows the spelling of the value."""
        text = element[1].get("val", "")
        try:
            degrees = parse_sexagesimal(text) if text.count("-") > 1 or not text.isascii() else None
        except ValueError as error:
            self.complain(element, f"has val=“{text}”, which {error}. Correct it.")
            return math.nan, ARC_SECOND
        if degrees is None:
            return self.number(element, "val") * GON, CENTESIMAL_SECOND
        self.sexagesimal = True
        return degrees * DEGREE, ARC_SECOND

    def default_sigma(self, element: Element, defaults: Attributes, name: str, value: float) -> float:
        """For distances the default is a + b·Dᶜ, with D in kilometres."""
        text = defaults.get(name, "")
        if text not in self.defaults:
            terms = [self.number((element[0], {name: term}, element[2]), name) for term in text.split()[:3]]
            self.defaults[text] = terms + [math.nan, 0.0, 1.0][len(terms) :]
        constant, factor, power = self.defaults[text]
        if not factor:
            return constant
        try:
            return float(constant + factor * (abs(value) / 1000) ** power)
        except (OverflowError, ZeroDivisionError):
            return math.nan

    def add_covariance(self, element: Element, text: str, order: list[int]) -> None:
        size, band = self.number(element, "dim"), self.number(element, "band")
        if size != len(order) or not band >= 0 or band != int(band):
            return self.complain(
                element, f"has dim {size:g} and band {band:g}, for {len(order)} observations. Make dim match."
            )
        lengths = np.minimum(min(int(band), len(order)) + 1, len(order) - np.arange(len(order)))
        words = text.split()
        if len(words) != lengths.sum():
            return self.complain(
                element, f"holds {len(words)} numbers, and its dim and band need {lengths.sum()}. Correct it."
            )
        values = np.array([self.number((element[0], {"an entry": word}, element[2]), "an entry") for word in words])
        starts = np.cumsum(lengths) - lengths
        if not (values[starts] > 0).all():
            return self.complain(element, "has a variance that is not positive. Correct its diagonal.")
        sigma = np.sqrt(values[starts])
        scale = np.array([self.rows[row][_SCALE] for row in order])
        for row, value in zip(order, (sigma * np.abs(scale)).tolist()):
            self.rows[row][_SIGMA] = value
        first = np.repeat(np.arange(len(order)), lengths)
        second = first + np.arange(len(values)) - starts[first]
        coefficient = values / (sigma * np.sign(scale))[first] / (sigma * np.sign(scale))[second]
        rows = np.array(order, dtype=int)
        self.correlations.append(
            np.array([rows[first], rows[second], coefficient])[:, (first != second) & (values != 0)]
        )
        return None

    def network(self) -> Network:
        columns = dict(zip(_COLUMNS, zip(*self.rows))) if self.rows else {"kind": ()}
        observations = make_observations([columns], [f"{self.name}, line"], self.correlations)
        roles = np.array(self.roles, dtype=object).reshape(-1, 2)[:, [0, 0, 1]]
        coordinates = np.array(self.coordinates).reshape(-1, 3)
        # Gama uses only coordinates that are marked fix or adj. A zenith angle alone may lean on unmarked positions.
        idle = roles == ""
        leaning = idle & np.isfinite(coordinates) & [True, True, False]
        zenith = observations.kind == Kind.ZENITH_ANGLE
        refused = np.where(zenith, observations.measuring(idle & ~leaning), observations.measuring(idle))
        fixed = (roles == "fixed") | (leaning & observations.measured(np.flatnonzero(zenith & ~refused), len(roles)))
        fixed &= np.isfinite(coordinates) | observations.measured(np.flatnonzero(~refused), len(roles))
        culprits = (idle & observations.measured(np.flatnonzero(refused), len(roles))).any(axis=1)
        advice = 'is marked neither fix nor adj in the file. Add a <point> for it with adj="xy", "z" or "xyz".'
        left_out = [
            LeftOut(f"A coordinate that is observed {advice}", station=s) for s in np.flatnonzero(culprits).tolist()
        ]
        left_out += [
            LeftOut(f"A coordinate that it measures {advice}", observation=r) for r in np.flatnonzero(refused).tolist()
        ]
        stations = make_stations(list(self.index), coordinates, fixed=fixed, datum=roles == "datum")
        return Network(stations, replace(observations, enabled=~refused), left_out=tuple(left_out))
