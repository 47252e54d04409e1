"""The layers of a check before adjusting."""

from __future__ import annotations

from ..results.result import Result
from .hunt_sheets import misclosure_sheet
from .shapes import Exaggeration
from .sheet import Sheet
from .station_sheets import station_sheet


def factors(result: Result) -> Exaggeration:
    return Exaggeration()


def sheets(result: Result, factor: Exaggeration) -> list[Sheet]:
    return [station_sheet(result), misclosure_sheet(result, visible=True)]
