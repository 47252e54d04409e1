"""The layers of any result."""

from __future__ import annotations

from dataclasses import dataclass

from ..results.result import Result
from . import deformation_sheets, misclosure_sheets, network_sheets, transformation_sheets
from .shapes import Exaggeration, extent_and_room, round_down
from .sheet import Sheet

_BY_ANALYSIS = {
    "adjust": network_sheets,
    "design": network_sheets,
    "check": misclosure_sheets,
    "compare": deformation_sheets,
    "transform": transformation_sheets,
}


@dataclass(frozen=True, eq=False)
class Drawing:
    every_sheet: list[Sheet]  # from the top of the map down
    factors: Exaggeration  # those in use; 0 for one that this analysis does not have
    room: float  # metres; about half the way from a station to the next

    @property
    def sheets(self) -> list[Sheet]:
        return [sheet for sheet in self.every_sheet if len(sheet.layer)]


def draw(result: Result, wanted: Exaggeration | None = None) -> Drawing:
    module, wanted = _BY_ANALYSIS[result.analysis], wanted or Exaggeration()
    suitable = module.factors(result)
    factors = Exaggeration(
        suitable.ellipses and (wanted.ellipses or suitable.ellipses),
        suitable.vectors and (wanted.vectors or suitable.vectors),
    )
    return Drawing(module.sheets(result, factors), factors, round_down(extent_and_room(result.placement)[1]))
