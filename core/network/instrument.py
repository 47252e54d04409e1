"""The precision of an instrument, which weights the rows that give no sigma of their own."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from typing import Any

from ..errors import raise_problems
from ..language import say

PARAMETERS: dict[str, str] = {
    "scale": say("Scale"),
    "constant": say("Additive constant"),
    "refraction": say("Refraction coefficient"),
    "rotation": say("GNSS rotation"),
}


def _term(default: float, label: str, unit: str, meaning: str) -> Any:
    return field(default=default, metadata={"label": label, "unit": unit, "meaning": meaning})


@dataclass(frozen=True)
class Instrument:
    """The precision of one group's rows that give no sigma, and the extra parameters to estimate for it."""

    distance: float = _term(2.0, "Distance", "mm", "Constant part of a distance's deviation.")
    ppm: float = _term(2.0, "Distance, proportional", "ppm", "Added to the constant part, per length of the line.")
    direction: float = _term(3.0, "Direction", "″", "Of one direction.")
    zenith: float = _term(3.0, "Zenith angle", "″", "Of one zenith angle.")
    instrument_centring: float = _term(0.0, "Instrument centring", "mm", "Of the instrument over its mark, per axis.")
    target_centring: float = _term(0.0, "Target centring", "mm", "Of the target over its mark, per axis.")
    height_measuring: float = _term(0.0, "Height measuring", "mm", "Of each instrument, target or antenna height.")
    levelling: float = _term(1.0, "Levelling", "mm/√km", "Of one kilometre of levelling.")
    gnss_scale: float = _term(1.0, "GNSS scale factor", "×", "Multiplies the standard deviations of a baseline.")
    gnss_centring: float = _term(0.0, "GNSS centring", "mm", "Of each antenna over its mark, per axis.")
    sigma_scale: float = _term(1.0, "Sigma scale", "×", "Multiplies every sigma of the group, a row's own too.")
    estimate: tuple[str, ...] = ()
    # These follow `estimate`, so that programs which give the terms by position keep working.
    angle: float = _term(0.0, "Angle", "″", "Of one angle. 0: that of two directions.")
    azimuth: float = _term(0.0, "Azimuth", "″", "Of one azimuth or grid bearing. 0: that of a direction.")
    trig_height: float = _term(
        0.0, "Trigonometric height", "mm", "Of a height difference without a levelled length. 0: it was levelled."
    )
    trig_ppm: float = _term(
        0.0, "Trigonometric height, proportional", "ppm", "Added to the constant part, per length of the line."
    )
    gnss_vertical: float = _term(
        0.0, "GNSS vertical factor", "×", "Takes the place of the GNSS scale factor in height. 0: the same factor."
    )

    def __post_init__(self) -> None:
        object.__setattr__(self, "estimate", tuple(self.estimate))
        problems = [
            say(
                "The instrument's {term} is {value}. Give a number from 0 to a million.",
                term=term.name,
                value=str(getattr(self, term.name)),
            )
            for term in INSTRUMENT_TERMS
            if not 0 <= getattr(self, term.name) <= 1e6
        ]
        problems += [
            say("The instrument's {term} is 0. Give a positive number.", term=name)
            for name in ("gnss_scale", "sigma_scale")
            if not getattr(self, name)
        ]
        problems += [
            say("“{name}” is not an extra parameter. Use one of: {names}.", name=name, names=", ".join(PARAMETERS))
            for name in self.estimate
            if name not in PARAMETERS
        ]
        raise_problems(problems)

    @classmethod
    def from_plain(cls, plain: Mapping[str, Any]) -> Instrument:
        return cls(**plain)


INSTRUMENT_TERMS = tuple(term for term in fields(Instrument) if term.metadata)
EVERY_GROUP = "*"
