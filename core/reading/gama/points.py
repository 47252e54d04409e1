"""What every part of a gama-local file shares: its axes, its points, and the list of its problems."""

from __future__ import annotations

import math

from ...errors import InputError
from ..numbers import parse_number
from ..tables.cells import as_text
from .document import Document, Element

_COMPASS = {"e": (0, 1.0), "w": (0, -1.0), "n": (1, 1.0), "s": (1, -1.0)}
_AXES = ("ne", "sw", "es", "wn", "en", "nw", "se", "ws")


class Points:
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
        self.sections = document.sections
        self.index: dict[str, int] = {}
        self.spellings: dict[str, int] = {}
        self.coordinates: list[list[float]] = []
        self.roles: list[list[str]] = []  # for position and for height: "", "adjusted", "datum" or "fixed"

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

    def station(self, element: Element, name: str) -> int:
        spelling = element[1].get(name, "")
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

    def add(self, element: Element, observed: bool = False) -> list[tuple[int, int, float, float]]:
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
