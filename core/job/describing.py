"""A correction in words, in the job's own units."""

from __future__ import annotations

from ..kinds import IS_ANGULAR, NAMES, Kind
from ..network.corrections import USES, Correction
from ..network.keys import ObservationKey
from ..network.model import Network
from ..network.units import shown_reading
from ..wording import listed, millimetres


def describe(correction: Correction, network: Network) -> str:
    """`network` gives the units."""
    key = correction.observation
    if key is not None:
        if correction.value is None:
            return f"Exclude {key}" + ("" if key.value is None else f", read as {shown_value(key, key.value, network)}")
        old = "" if key.value is None else f" from {shown_value(key, key.value, network)}"
        return f"Change {key}{old} to {shown_value(key, correction.value, network)}"
    if correction.action == "rename":
        return f"Rename {correction.station} to {correction.name}"
    if correction.action == "merge":
        return f"Merge {correction.station} into {correction.name}"
    if correction.action == "control":
        uses = [
            _use("plan", correction.plan, correction.sigma_plan),
            _use("height", correction.height, correction.sigma_height),
        ]
        return f"Control {correction.station}: {', '.join(filter(None, uses))}"
    return f"Setup {correction.setup} at {correction.station} in {correction.source}: {_in_setup(correction, network)}"


def _use(sort: str, use: str, sigma: float | None) -> str:
    if not use:
        return ""
    weighed = sigma is not None and use in ("weighted", "check")
    return f"{sort} {USES[use].lower()}" + (f" (σ {millimetres(sigma or 0.0)})" if weighed else "")


def _in_setup(correction: Correction, network: Network) -> str:
    if correction.action == "rename_setup":
        return f"the station is {correction.name}"
    if correction.action == "rename_target":
        return f"the target {correction.target} is {correction.name}"
    value = correction.value or 0.0
    target = f" to {correction.target}" if correction.target else ""
    if correction.action == "prism_constant":
        return f"add {value * 1000:+.1f} mm to the distances{target}"
    old = f" from {listed([_length(each, network) for each in correction.was], 3)}" if correction.was else ""
    subject = correction.action.replace("_", " ") + (f" on {correction.target}" if correction.target else "")
    return f"change the {subject}{old} to {_length(value, network)}"


def _length(metres: float, network: Network) -> str:
    return shown_reading(metres, False, network.angle_unit, network.length_unit)


def shown_value(key: ObservationKey, value: float, network: Network) -> str:
    """A reading of that kind, with its unit."""
    if key.kind == NAMES[Kind.COORDINATE]:
        return f"{value:.12g}"
    return shown_reading(value, key.kind in NAMES[IS_ANGULAR], network.angle_unit, network.length_unit)
