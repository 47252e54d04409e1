"""A correction: one change that the user makes to what the sources say, with its reason and its time."""

from __future__ import annotations

import math
from dataclasses import dataclass, fields, replace
from datetime import datetime
from typing import Any

from ..errors import InputError
from .keys import ObservationKey

# action: (its name for the user, the fields that it needs)
ACTIONS = {
    "exclude": ("Exclude", ("observation",)),
    "replace": ("Replace a value", ("observation", "value")),
    "rename": ("Rename a station", ("station", "name")),
    "merge": ("Merge two stations", ("station", "name")),
    "rename_setup": ("Rename the station of a setup", ("source", "station", "name")),
    "rename_target": ("Rename a target of a setup", ("source", "station", "target", "name")),
    "instrument_height": ("Set the instrument height", ("source", "station", "value")),
    "target_height": ("Set the target height", ("source", "station", "value")),
    "prism_constant": ("Add a prism constant", ("source", "station", "value")),
    "control": ("Use a control point", ("station",)),
}
USES = {
    "fixed": "Fixed",
    "weighted": "Weighted",
    "check": "Check only",
    "free": "Not used",
}


@dataclass(frozen=True)
class Correction:
    """Values are in metres and radians, but a control coordinate is in its own unit.

    Names are those that hold after the corrections before it. A setup is its `source`, its `station`, and which of
    that station's setups in that source it is.
    """

    action: str  # a key of ACTIONS
    observation: ObservationKey | None = None
    station: str = ""
    name: str = ""  # the new one
    source: str = ""  # its label
    setup: int = 1
    target: str = ""  # for a target height or a prism constant, empty means every target of the setup
    value: float | None = None
    was: tuple[float, ...] = ()  # what the setup held. Once its source holds something else, the correction lapses
    plan: str = ""  # keys of USES; empty leaves it as it is
    height: str = ""
    sigma_plan: float | None = None  # of weighted and check-only control
    sigma_height: float | None = None
    reason: str = ""
    time: str = ""  # ISO 8601

    def __post_init__(self) -> None:
        if self.action not in ACTIONS:
            raise InputError(f"“{self.action}” is no correction. Use one of: {', '.join(ACTIONS)}.")
        if self.observation is not None:
            object.__setattr__(self, "observation", ObservationKey(*self.observation))
        object.__setattr__(self, "was", tuple(self.was))
        title, needed = ACTIONS[self.action]
        for name in needed:
            if getattr(self, name) in (None, ""):
                raise InputError(f"The correction “{title}” has no {name}. Give one.")
        if self.value is not None and not math.isfinite(self.value):
            raise InputError(f"The correction “{title}” has a value that is not a number. Correct it.")
        if self.name and self.name == (self.target or self.station):
            raise InputError(f"The correction “{title}” gives {self.name} the name that it has. Give another.")
        for use in (self.plan, self.height):
            if use and use not in USES:
                raise InputError(f"“{use}” is no use of a control point. Use one of: {', '.join(USES)}.")
        for sigma in (self.sigma_plan, self.sigma_height):
            if sigma is not None and not 0 < sigma < math.inf:
                raise InputError(f"The sigma of the control point {self.station} is not positive. Correct it.")

    def signed(self, reason: str) -> Correction:
        """With this reason, and the present time."""
        return replace(self, reason=reason.strip(), time=datetime.now().astimezone().isoformat(timespec="seconds"))

    def to_plain(self) -> dict[str, Any]:
        """Without the fields that it does not use."""
        used = {
            each.name: getattr(self, each.name) for each in fields(self) if getattr(self, each.name) != each.default
        }
        return {name: list(value) if isinstance(value, tuple) else value for name, value in used.items()}


def parse_alias(text: str) -> Correction:
    """From OLD=NEW."""
    old, _, new = (part.strip() for part in text.partition("="))
    if not old or not new:
        raise InputError(f"“{text}” is not an alias. Write OLD=NEW, such as 1001=CP1.")
    return Correction("merge", station=old, name=new, reason="Given as an alias")
