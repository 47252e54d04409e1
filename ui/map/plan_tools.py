"""Map tools that draw a plan: stations, and sightings between them."""

from __future__ import annotations

from itertools import count
from typing import Any, Callable

from qgis.core import QgsGeometry, QgsPointXY
from qgis.PyQt.QtCore import Qt

from ..input.editing import add_rows, field_for, layer_places, one_step, set_position
from ..input.pickers import LayerPicker
from ..qt import plain_value, tr
from .map_tools import Places, StationTool

Attempt = Callable[[Callable[[], Any]], None]
DRAG_FROM = 3  # pixels; less is a click by an unsteady hand


class StationsTool(StationTool):
    """A click adds a station, a drag moves one, and a right click fixes or frees it."""

    def __init__(self, canvas: Any, attempt: Attempt, picker: LayerPicker, fixing: Callable[[], str]) -> None:
        super().__init__(canvas, attempt)
        self._picker = picker
        self._fixing = fixing
        # While a button is down: the stations, the feature under the pointer, and the pixel.
        self._pressed: tuple[Places, int | None, Any] | None = None

    def canvasPressEvent(self, event: Any) -> None:
        def press() -> None:
            places, features = layer_places(self._picker)
            station = places.at(event.mapPoint(), self.canvas())
            self._pressed = places, None if station is None else features[station], event.pixelPoint()

        self.attempt(press)

    def canvasMoveEvent(self, event: Any) -> None:
        if self._pressed is not None and self._pressed[1] is not None:
            self.sketch([event.mapPoint()])

    def canvasReleaseEvent(self, event: Any) -> None:
        pressed = self._pressed
        self._pressed = None
        self.sketch([])
        if pressed is None:
            return
        places, feature, start = pressed
        point = places.from_map(event.mapPoint(), self.canvas())
        if event.button() == Qt.MouseButton.RightButton:
            self.attempt(lambda: None if feature is None else self._toggle(feature))
        elif feature is None:
            name = next(name for number in count(1) if (name := f"P{number}") not in places.ids)
            self.attempt(
                lambda: add_rows(self._picker, tr("Add a station"), [{"id": name}], [QgsGeometry.fromPointXY(point)])
            )
        elif (event.pixelPoint() - start).manhattanLength() >= DRAG_FROM:
            self.attempt(lambda: self._move(feature, point))

    def _move(self, feature: int, point: QgsPointXY) -> None:
        with one_step(self._picker, tr("Move a station")):
            set_position(self._picker, feature, point)

    def _toggle(self, feature: int) -> None:
        with one_step(self._picker, tr("Fix or free a station")) as layer:
            field = field_for(self._picker, "fix")
            fixed = plain_value(layer.getFeature(feature)[field])
            layer.changeAttributeValue(feature, field, "" if fixed else self._fixing())


class SightingsTool(StationTool):
    """The first click picks the instrument's station, and each later one a target. A right click ends the setup."""

    def __init__(
        self, canvas: Any, attempt: Attempt, picker: LayerPicker, add: Callable[[Places, list[tuple[int, int]]], Any]
    ) -> None:
        super().__init__(canvas, attempt)
        self._picker = picker
        self._add = add
        self._origin: tuple[str, QgsPointXY] | None = None

    def canvasMoveEvent(self, event: Any) -> None:
        if self._origin is not None:
            self.sketch([self._origin[1], event.mapPoint()])

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.RightButton:
            self._origin = None
            self.sketch([])
        else:
            self.attempt(lambda: self._click(event.mapPoint()))

    def _click(self, point: QgsPointXY) -> None:
        places = layer_places(self._picker)[0]
        station = places.at(point, self.canvas())
        if station is None:
            return
        if self._origin is None or self._origin[0] not in places.ids:
            self._origin = places.ids[station], places.on_map(station, self.canvas())
            self.sketch([self._origin[1]])
        elif places.ids[station] != self._origin[0]:
            self._add(places, [(places.ids.index(self._origin[0]), station)])

    def deactivate(self) -> None:
        self._origin = None
        super().deactivate()
