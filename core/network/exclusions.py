"""Keeps the observations that the user has excluded out of a network."""

from __future__ import annotations

from dataclasses import replace

from ..findings import solving as about_solving
from .keys import all_matching
from .model import Network
from .settings import Settings


def less_exclusions(network: Network, settings: Settings) -> Network:
    rows, lapsed = all_matching(network, settings.excluded)
    findings = network.findings
    if lapsed:
        findings += (about_solving.EXCLUSIONS_LAPSED(exclusions=list(map(str, lapsed))),)
    return replace(network.without(rows), findings=findings)
