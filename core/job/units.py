"""Carries the foot that some tables of a job state in their headers over to those that state no unit."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..findings import tables as about_tables
from ..monitor import Monitor
from ..network.model import Network
from ..network.units import length_unit_name
from ..reading.options import Reading
from ..reading.tables.delimited import DELIMITED, SPREADSHEET
from ..reading.tables.length_units import stated_foot
from .sources import Loaded, SheetReader, load, units_of_lists


def with_foot_of_headers(
    loaded: Sequence[Loaded], reading: Reading, monitor: Monitor, sheets: SheetReader | None
) -> list[Loaded]:
    """Metres beside control in feet would scale the survey, and with one control point no test would show it."""
    active = [each for each in loaded if each.source.enabled]
    tables = [each.network for each in active if each.network is not None and _has_only_headers(each)]
    stated = {length_unit_name(network.length_unit) for network in tables} - {"m"}
    foot = stated_foot(stated.union(*units_of_lists(active)))
    if reading.crs or reading.length_unit or not foot:
        return list(loaded)
    return [_in_feet(each, replace(reading, length_unit=foot), monitor, sheets) for each in loaded]


def _has_only_headers(loaded: Loaded) -> bool:
    """Whether nothing else can tell its unit."""
    return loaded.title in (DELIMITED.title, SPREADSHEET.title) and not loaded.source.length_unit


def _in_feet(loaded: Loaded, reading: Reading, monitor: Monitor, sheets: SheetReader | None) -> Loaded:
    if loaded.network is None or loaded.network.length_unit != 1 or not _has_only_headers(loaded):
        return loaded
    again = load(loaded.source, loaded.label, reading, monitor, sheets)
    if again.network is None or _agree(loaded.network, again.network):
        return loaded
    doubt = about_tables.FOOT_OF_OTHER_SOURCES(file=loaded.label, unit=reading.length_unit)
    return replace(again, network=replace(again.network, findings=(*again.network.findings, doubt)))


def _agree(one: Network, other: Network) -> bool:
    """They do if every length has its unit in its header."""
    return len(one.observations) == len(other.observations) and all(
        np.array_equal(getattr(one.observations, name), getattr(other.observations, name), equal_nan=True)
        for name in ("value", "instrument_height", "target_height")
    )
