"""Finds and picks stations and sightings on the map."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes
from qgis.gui import QgsMapTool, QgsRubberBand
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtGui import QColor

from ...core.drawing.looks import VERMILLION
from ...core.drawing.schematic import map_crs, map_placement
from ...core.network.model import Observations
from ...core.results.result import Result
from ..crs import converted, from_definition

REACH = 12  # pixels between a click and the station that it means


@dataclass(frozen=True, eq=False)
class Places:
    """Where stations stand, in a CRS that need not be the map's."""

    ids: list[str]
    positions: np.ndarray  # NaN for a station that has none
    crs: Any

    @classmethod
    def of(cls, result: Result) -> Places:
        """As the map shows them, which may be in a schematic. For picking."""
        ids = result.network.stations.ids.tolist()
        return cls(ids, map_placement(result).positions, from_definition(map_crs(result)))

    @classmethod
    def truly_of(cls, result: Result) -> Places:
        """For geometry that is written to the user's layers."""
        return cls(
            result.network.stations.ids.tolist(), result.placement.positions, from_definition(result.network.crs)
        )

    def on_map(self, station: int, canvas: Any) -> QgsPointXY:
        point = QgsPointXY(*self.positions[station].tolist())
        return converted(point, self.crs, canvas.mapSettings().destinationCrs())

    def from_map(self, point: QgsPointXY, canvas: Any) -> QgsPointXY:
        return converted(point, canvas.mapSettings().destinationCrs(), self.crs)

    def at(self, point: QgsPointXY, canvas: Any) -> int | None:
        """The station that a click at this point of the map means, if any."""
        own = self.from_map(point, canvas)
        distances = np.hypot(*(self.positions - [own.x(), own.y()]).T)
        if not np.isfinite(distances).any():
            return None
        nearest = int(np.nanargmin(distances))
        return nearest if self.on_map(nearest, canvas).distance(point) <= REACH * canvas.mapUnitsPerPixel() else None

    def sighting_at(self, point: QgsPointXY, canvas: Any, sightings: np.ndarray) -> tuple[int, ...]:
        """The two ends of the line that a click means, or nothing. `sightings` holds a pair of stations per row."""
        own = self.from_map(point, canvas)
        click = np.array([own.x(), own.y()])
        starts = self.positions[sightings[:, 0]]
        spans = self.positions[sightings[:, 1]] - starts
        with np.errstate(invalid="ignore", divide="ignore"):
            fractions = ((click - starts) * spans).sum(axis=1) / (spans**2).sum(axis=1)
            feet = starts + np.clip(fractions, 0, 1)[:, None] * spans
        distances = np.hypot(*(feet - click).T)
        if not np.isfinite(distances).any():
            return ()
        nearest = int(np.nanargmin(distances))
        foot = converted(QgsPointXY(*feet[nearest].tolist()), self.crs, canvas.mapSettings().destinationCrs())
        return tuple(sightings[nearest].tolist()) if foot.distance(point) <= REACH * canvas.mapUnitsPerPixel() else ()


class StationTool(QgsMapTool):
    """A tool that deals in stations, and sketches what it is about to do. Escape puts it away."""

    def __init__(self, canvas: Any, attempt: Callable[[Callable[[], Any]], None]) -> None:
        super().__init__(canvas)
        self.attempt = attempt
        self._bands: list[QgsRubberBand] = []
        self.setCursor(Qt.CursorShape.CrossCursor)

    def sketch(self, points: list[QgsPointXY], joined: bool = True) -> None:
        """Replaces the last sketch by markers at these points, and a line through them if `joined`."""
        for band in self._bands:
            self.canvas().scene().removeItem(band)
        self._bands = []
        shapes = []
        if points:
            shapes.append(QgsGeometry.fromMultiPointXY(points))
        if joined and len(points) > 1:
            shapes.append(QgsGeometry.fromPolylineXY(points))
        for shape in shapes:
            band = QgsRubberBand(self.canvas(), QgsWkbTypes.geometryType(shape.wkbType()))
            band.setColor(QColor(VERMILLION))
            band.setWidth(2)
            band.setIconSize(10)
            band.setToGeometry(shape, None)
            self._bands.append(band)

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.canvas().unsetMapTool(self)

    def deactivate(self) -> None:
        self.sketch([])
        super().deactivate()


class CorrectTool(StationTool):
    """Marks the station, or else the sighting, under a click, and hands its stations on with the screen's position."""

    def __init__(
        self, canvas: Any, attempt: Callable[[Callable[[], Any]], None], done: Callable[[tuple[int, ...], QPoint], Any]
    ) -> None:
        super().__init__(canvas, attempt)
        self._done = done

    def serve(self, places: Places, observations: Observations) -> None:
        self._places = places
        ends = np.concatenate([observations.target, observations.back])
        drawn = (ends >= 0) & ~np.tile(observations.is_constraint, 2)
        self._sightings = np.column_stack([np.tile(observations.origin, 2), ends])[drawn]
        self.sketch([])

    def canvasReleaseEvent(self, event: Any) -> None:
        canvas = self.canvas()
        station = self._places.at(event.mapPoint(), canvas)
        stations = (
            self._places.sighting_at(event.mapPoint(), canvas, self._sightings) if station is None else (station,)
        )
        self.sketch([self._places.on_map(each, canvas) for each in stations])
        if stations:
            self.attempt(lambda: self._done(stations, canvas.mapToGlobal(event.pixelPoint())))


class PickTool(StationTool):
    """Ends after the most stations, or at a right click."""

    def begin(self, places: Places, most: int, done: Callable[[list[str]], Any], repeating: bool = False) -> None:
        self._places = places
        self._most = most
        self._done = done
        self._repeating = repeating
        self._picked: list[int] = []
        self.sketch([])
        self.canvas().setMapTool(self)

    def canvasReleaseEvent(self, event: Any) -> None:
        ending = event.button() == Qt.MouseButton.RightButton
        station = None if ending else self._places.at(event.mapPoint(), self.canvas())
        if station is not None:
            self._picked.append(station)
            self.sketch([self._places.on_map(each, self.canvas()) for each in self._picked], joined=False)
        if ending or len(self._picked) == self._most:
            names = [self._places.ids[each] for each in self._picked]
            self._picked = []
            if ending or not self._repeating:
                self.canvas().unsetMapTool(self)
            self.attempt(lambda: self._done(names) if names else None)
