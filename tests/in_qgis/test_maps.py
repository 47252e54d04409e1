"""What the canvas really shows."""

from pathlib import Path

import numpy as np
import pytest
from driving import drawn
from gestures import memory_layer
from qgis.core import QgsPointXY, QgsProject, QgsVectorLayer
from qgis.utils import iface
from simulated import Survey, scattered

from trigpoint import core
from trigpoint.core.drawing.schematic import map_placement
from trigpoint.core.drawing.shapes import Exaggeration
from trigpoint.core.drawing.thinning import is_pinned
from trigpoint.core.monitor import Monitor
from trigpoint.ui.crs import is_real
from trigpoint.ui.map import map_view, result_layers
from trigpoint.ui.map.map_tools import Places
from trigpoint.ui.output.exporting import export_geopackage
from trigpoint.ui.output.print_layout import make_layout

pytestmark = pytest.mark.usefixtures("dock")
DAM = Path(__file__).parents[2] / "examples" / "dam"


def shown(result):
    staged = result_layers.stage(result, Exaggeration(), Monitor())
    result_layers.show(staged)
    map_view.zoom_to_result(iface.mapCanvas(), result, staged.drawing)
    return staged.drawing


def labels(key):
    canvas = iface.mapCanvas()
    drawn(canvas)
    identity = result_layers.result_layers()[key].id()
    found = canvas.labelingResults().labelsWithinRect(canvas.extent())
    return {each.labelText for each in found if each.layerID == identity}


def yellow_pixels():
    drawn(iface.mapCanvas())
    image = iface.mapCanvas().grab().toImage()
    pixels = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), dtype=np.uint32)
    return int((pixels & 0xFFFFFF == 0xFFFF00).sum())


@pytest.fixture
def levelled():
    """In a real CRS, in which only A has a position."""
    places = {name: (2_600_000, 1_200_000, 400 + number) for number, name in enumerate("ABCDEFGH")}
    survey = Survey(places, A="H").sight("height_difference", "AB BC CD DE EF FG GH HA").observe(seed=1)
    for name in "BCDEFGH":
        survey.stations[name].update(east="", north="")
    return core.adjust(survey.network(crs="EPSG:2056", flat=True))


def test_a_crowded_map_keeps_the_worst_suspects_and_shows_more_on_zooming_in():
    survey = scattered(1, count=400).observe(seed=1)
    for row in survey.rows:
        row["sigma"] /= 3
    result = survey.adjust()
    drawing = shown(result)
    flagged = next(sheet for sheet in drawing.sheets if sheet.key == "flagged")
    assert set(flagged.layer.columns["label"][is_pinned(flagged)]) <= labels("flagged")
    assert len(labels("flagged")) < 30
    at_first = labels("stations")
    assert 5 < len(at_first) < 120
    row = next(row for row in range(200, 400) if f"P{row}" not in at_first)
    map_view.select_rows(iface.mapCanvas(), result, drawing, "stations", [row])
    assert f"P{row}" in labels("stations")


def test_a_selected_ellipse_is_not_filled():
    result = core.adjust(core.read_network(DAM))
    drawing = shown(result)
    map_view.select_rows(iface.mapCanvas(), result, drawing, "stations", [result.network.stations.index["C6"]])
    (feature,) = result_layers.result_layers()["ellipses"].selectedFeatures()
    area = feature.geometry().area() / iface.mapCanvas().mapUnitsPerPixel() ** 2
    assert 0 < yellow_pixels() < area / 4


def test_levelling_without_positions_is_a_schematic_that_rows_and_clicks_find(levelled):
    drawing = shown(levelled)
    canvas = iface.mapCanvas()
    assert labels("schematic") == set("ABCDEFGH")
    assert any(label.startswith("Schematic") for label in labels("notes"))
    assert not any(is_real(layer.crs()) for layer in result_layers.result_layers().values())
    map_view.select_rows(canvas, levelled, drawing, "stations", [3])
    place = QgsPointXY(*map_placement(levelled).positions[3].tolist())
    assert canvas.extent().center().distance(place) < 1
    assert [feature["id"] for feature in result_layers.result_layers()["schematic"].selectedFeatures()] == ["D"]
    assert Places.of(levelled).at(place, canvas) == 3


def test_a_schematic_is_printed_alone_and_exported_without_its_places(levelled, tmp_path):
    roads = memory_layer("roads", "Point", "id:string", [("POINT (0 0)", "1")], "EPSG:2056")
    QgsProject.instance().setCrs(roads.crs())
    drawing = shown(levelled)
    assert not is_real(result_layers.result_layers()["schematic"].crs())
    layout = make_layout(levelled, drawing)
    assert layout.itemById("scale bar") is None and layout.itemById("north arrow") is None
    assert layout.itemById("map").layers() and roads not in layout.itemById("map").layers()
    path = export_geopackage(levelled, drawing, tmp_path / "levels.gpkg", Monitor())
    for name, expected in (("stations", 1), ("observations", 0)):
        features = list(QgsVectorLayer(f"{path}|layername=trigpoint_{name}").getFeatures())
        assert len(features) == 8
        assert sum(not feature.geometry().isEmpty() for feature in features) == expected


def test_a_true_map_takes_the_place_of_a_schematic(levelled):
    shown(levelled)
    shown(core.adjust(core.read_network(DAM, core.Reading(crs="EPSG:2056"))))
    assert QgsProject.instance().crs().authid() == "EPSG:2056"
    assert not {"schematic", "notes"} & set(result_layers.result_layers())
    assert not any("Schematic" in layer.name() for layer in result_layers.result_layers().values())
    assert "R4" in labels("stations")
