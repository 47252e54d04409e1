"""Keeps the observations that the user has excluded out of a network."""

from __future__ import annotations

from dataclasses import replace

from ..wording import listed
from .keys import all_matching
from .model import Network
from .settings import Settings


def less_exclusions(network: Network, settings: Settings) -> Network:
    rows, lapsed = all_matching(network, settings.excluded)
    note = (
        "These exclusions match no observation, as after a correction, and have no effect: "
        f"{listed(list(map(str, lapsed)))}."
    )
    return replace(network.without(rows), notes=network.notes + (note,) * bool(lapsed))
