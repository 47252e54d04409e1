"""What the user chooses about an adjustment, apart from the data."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, fields
from typing import Any

from ..errors import InputError, raise_problems

DATUMS = {
    "given": "As given: fixed, weighted and datum stations",
    "minimal": "Minimal constraints, fitted to the control",
    "free": "Free network",
}
VARIANCES = {"apriori": "a priori", "aposteriori": "a posteriori"}
PARAMETERS = {
    "scale": "Scale",
    "constant": "Additive constant",
    "refraction": "Refraction coefficient",
    "rotation": "GNSS rotation",
}


def _term(default: float, label: str, unit: str, meaning: str) -> Any:
    return field(default=default, metadata={"label": label, "unit": unit, "meaning": meaning})


@dataclass(frozen=True)
class Instrument:
    """The precision of one group's rows that give no sigma, and the extra parameters to estimate for it."""

    distance: float = _term(2.0, "Distance", "mm", "Constant part of a distance's deviation.")
    ppm: float = _term(2.0, "Distance, proportional", "ppm", "Added to the constant part, per length of the line.")
    direction: float = _term(3.0, "Direction", "″", "Of one direction or azimuth. An angle is two directions.")
    zenith: float = _term(3.0, "Zenith angle", "″", "Of one zenith angle.")
    instrument_centring: float = _term(0.0, "Instrument centring", "mm", "Of the instrument over its mark, per axis.")
    target_centring: float = _term(0.0, "Target centring", "mm", "Of the target over its mark, per axis.")
    height_measuring: float = _term(0.0, "Height measuring", "mm", "Of each instrument, target or antenna height.")
    levelling: float = _term(1.0, "Levelling", "mm/√km", "Of one kilometre of levelling.")
    gnss_scale: float = _term(1.0, "GNSS scale factor", "×", "Multiplies the standard deviations of a baseline.")
    gnss_centring: float = _term(0.0, "GNSS centring", "mm", "Of each antenna over its mark, per axis.")
    estimate: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        object.__setattr__(self, "estimate", tuple(self.estimate))
        problems = [
            f"The instrument's {term.name} is {getattr(self, term.name)}. Give a number from 0 to a million."
            for term in INSTRUMENT_TERMS
            if not 0 <= getattr(self, term.name) <= 1e6
        ]
        if self.gnss_scale == 0:
            problems.append("The instrument's gnss_scale is 0. Give a positive number.")
        problems += [
            f"“{name}” is not an extra parameter. Use one of: {', '.join(PARAMETERS)}."
            for name in self.estimate
            if name not in PARAMETERS
        ]
        raise_problems(problems)


INSTRUMENT_TERMS = tuple(term for term in fields(Instrument) if term.metadata)
EVERY_GROUP = "*"


@dataclass(frozen=True)
class Settings:
    datum: str = "given"  # a key of DATUMS
    datum_stations: tuple[str, ...] = ()  # for "free"; empty means all
    alpha: float = 0.001  # of the test on one observation
    power: float = 0.80
    global_alpha: float = 0.05
    confidence: float = 0.95  # of the ellipses and intervals that are shown
    variance: str = "apriori"  # a key of VARIANCES
    refraction: float = 0.13
    project_height: float | None = None  # in the length unit; None: the mean of the heights that are known
    instruments: Mapping[str, Instrument] = field(default_factory=dict)  # by group, or EVERY_GROUP
    pairs: tuple[tuple[str, str], ...] = ()  # stations whose relative precision is wanted

    def __post_init__(self) -> None:
        object.__setattr__(self, "datum_stations", tuple(self.datum_stations))
        object.__setattr__(self, "pairs", tuple((first, second) for first, second in self.pairs))
        problems = [
            f"The setting {name} is {getattr(self, name)}. Give a probability between 0 and 1, such as {example}."
            for name, example in (("alpha", 0.001), ("power", 0.8), ("global_alpha", 0.05), ("confidence", 0.95))
            if not 1e-12 <= getattr(self, name) <= 1 - 1e-12
        ]
        if not problems and self.power <= self.alpha:
            problems.append(f"The power {self.power} is not above alpha {self.alpha}. Raise the power.")
        problems += [
            f"The setting {name} is “{getattr(self, name)}”. Use one of: {', '.join(choices)}."
            for name, choices in (("datum", DATUMS), ("variance", VARIANCES))
            if getattr(self, name) not in choices
        ]
        if not abs(self.refraction) <= 20:
            problems.append(f"The refraction coefficient is {self.refraction}. The usual value is 0.13.")
        if self.project_height is not None and not math.fabs(self.project_height) <= 1e5:
            problems.append(f"The project height is {self.project_height}. Give the height of the site.")
        raise_problems(problems)

    def instrument(self, group: str) -> Instrument:
        return self.instruments.get(group) or self.instruments.get(EVERY_GROUP) or Instrument()

    def to_plain(self) -> dict[str, Any]:
        """Lists, dictionaries and scalars only, for JSON."""
        plain = {setting.name: getattr(self, setting.name) for setting in fields(self)}
        return {**plain, "instruments": {group: asdict(model) for group, model in self.instruments.items()}}

    @classmethod
    def from_plain(cls, plain: Mapping[str, Any]) -> Settings:
        try:
            instruments = {group: Instrument(**terms) for group, terms in plain.get("instruments", {}).items()}
            return cls(**{**plain, "instruments": instruments})
        except (TypeError, ValueError, AttributeError) as error:
            raise InputError(f"The settings cannot be read ({error}). Check their names and values.") from error
