"""From the example to a map, a hunt and its exclusions."""

import math

import numpy as np
import pytest
from driving import drawn, settle, wait_until
from gestures import RIGHT, adjusted, click, pick_entry, place_of, press
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsProject
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.utils import iface

import trigpoint
from trigpoint import core
from trigpoint.ui.map.result_layers import find_group, result_layers
from trigpoint.ui.qt import ROOT


def values(key, *names):
    return [tuple(feature[name] for name in names) for feature in result_layers()[key].getFeatures()]


def test_the_plugin_under_test_came_from_the_zip():
    assert "profiles" in trigpoint.__file__


def test_example_gives_the_files_result_and_flags_the_planted_blunder(example):
    direct = core.adjust(core.read_network(ROOT / "examples" / "dam", core.Reading("EPSG:2056")))
    np.testing.assert_allclose(example.workbench.result.observations["w"], direct.observations["w"], atol=1e-6)
    assert {"stations", "ellipses", "vectors", "observations", "flagged", "scales"} <= set(result_layers())
    assert max(values("flagged", "w", "kind", "from", "to"))[1:] == ("distance", "R4", "C5")
    assert example.tabs.currentWidget() is example.results
    assert "ellipsoid" in example.network.model.text()
    assert not example.network.stations.layer.isModified()


def test_the_map_states_its_exaggeration_and_labels_redundancy(example):
    drawn(iface.mapCanvas())
    labels = [
        each.labelText for each in iface.mapCanvas().labelingResults().labelsWithinRect(iface.mapCanvas().extent())
    ]
    assert sum("×" in text for text in labels) == 2
    assert any(text.startswith("HD 0.") for text in labels) and "R4" in labels


def test_a_second_run_updates_the_same_layers(example):
    before, count = {key: layer.id() for key, layer in result_layers().items()}, QgsProject.instance().count()
    adjusted(example)
    assert {key: layer.id() for key, layer in result_layers().items()} == before
    assert QgsProject.instance().count() == count


@pytest.mark.parametrize("crs", ["EPSG:2056", "EPSG:4326", "EPSG:32632"])
def test_ellipses_have_their_true_size_and_bearing(example, crs):
    import pyproj

    example.network.crs.setCrs(QgsCoordinateReferenceSystem(crs))
    result = adjusted(example)
    example.results.ellipses.setText("5000")
    example.results.ellipses.editingFinished.emit()
    settle(example)
    assert example.workbench.result is result
    feature = next(each for each in result_layers()["ellipses"].getFeatures() if each["id"] == "C6")
    degrees = pyproj.Transformer.from_crs(crs, pyproj.CRS(crs).geodetic_crs, always_xy=True).transform
    centre, geod = degrees(*place_of(example, "C6")), pyproj.CRS(crs).get_geod()
    spokes = [geod.inv(*centre, *degrees(point.x(), point.y())) for point in feature.geometry().vertices()]
    bearing, _, length = max(spokes, key=lambda spoke: spoke[2])
    station = result.network.stations.index["C6"]
    assert length == pytest.approx(5000 * result.stations["ellipse.major"][station] * math.sqrt(5.9915), rel=1e-3)
    assert math.remainder(bearing - math.degrees(result.stations["ellipse.azimuth"][station]), 180) == pytest.approx(
        0, abs=0.05
    )


def test_a_row_selects_and_zooms_and_tables_sort(example):
    scale = iface.mapCanvas().scale()
    example.results.verdict.anchorClicked.emit(QUrl("#1"))
    assert [(each["from"], each["to"]) for each in result_layers()["observations"].selectedFeatures()] == [("R4", "C5")]
    assert iface.mapCanvas().scale() < scale
    assert iface.mapCanvas().extent().contains(QgsPointXY(*place_of(example, "C5")))
    view = example.results.view
    view.sortByColumn(
        [each.column.name for each in view.source.columns].index("redundancy"), Qt.SortOrder.AscendingOrder
    )
    assert view.source.rows[0] == np.nanargmin(example.workbench.result.observations["redundancy"])


def test_hunt_accept_and_readmit(example):
    pick_entry(example, example.results.hunt, "snooping")
    assert example.results.tables.currentData() == "suspects"
    assert values("suspects", "from", "to") == [("R4", "C5")]
    press(example, example.results.buttons["accept"])
    assert example.workbench.result.verdict.level == "good" and "flagged" not in result_layers()
    assert len(example.network.job.corrections) == 1 and not example.network.observations.filled[0].layer.isModified()
    example.results.open_table("exclusions")
    press(example, example.results.buttons["readmit"])
    assert not example.network.job.corrections and "flagged" in result_layers()


@pytest.mark.parametrize(
    ("entry", "table"),
    [
        ("L1", "suspects"),
        ("Huber", "suspects"),
        ("Danish", "suspects"),
        ("Misclosures", "misclosures"),
        ("measure next", "proposals"),
    ],
)
def test_investigations_reach_table_and_map(example, entry, table):
    pick_entry(example, example.results.hunt, entry)
    assert example.results.tables.currentData() == table
    assert result_layers()[table].featureCount() == len(example.workbench.result.tables[table]) > 0


def test_minimal_constraints_release_the_control(example):
    pick_entry(example, example.results.hunt, "apart from the control")
    assert example.workbench.result.summary["datum_defect"] == 4


def test_influence_and_group_test(example):
    example.results.view.selectRow(0)
    press(example, example.results.buttons["group"])
    assert "selected observations are wrong as a group" in example.results.verdict.toPlainText()
    example.results.view.selectRow(0)
    press(example, example.results.buttons["trace"])
    table = example.workbench.result.tables["influence"]
    assert example.results.tables.currentData() == "influence" and table["id"][table.worst_first[0]] == "C5"
    assert any("R4 → C5" in layer.name() for layer in result_layers().values())


def test_adopted_weights_give_a_variance_factor_of_one(example):
    pick_entry(example, example.results.hunt, "Variance components")
    press(example, example.results.buttons["adopt"])
    assert example.workbench.result.summary["variance_factor"] == pytest.approx(1, abs=0.005)


def test_instruments_dialog_sets_extra_parameters(example):
    dialog = example.network.edit_instruments()
    rows = [dialog.table.verticalHeaderItem(row).text() for row in range(dialog.table.rowCount())]
    dialog.table.item(rows.index("Estimate: Scale"), dialog.groups.index("distance")).setCheckState(
        Qt.CheckState.Checked
    )
    dialog.table.item(0, 0).setText("one")
    dialog.accept()
    assert "not a number" in dialog.fault.text()
    dialog.table.item(0, 0).setText("1,5")
    dialog.accept()
    assert example.network.instruments["*"].distance == 1.5
    assert list(adjusted(example).tables["parameters"]["parameter"]) == ["scale"]


def test_pairs_and_constraints_are_picked_on_the_map(example):
    press(example, example.network.pair_button)
    for name in ("R3", "R2"):
        click(example, place_of(example, name))
    box = example.network.constraints
    box.kind.setCurrentIndex(box.kind.findData("collinear"))
    press(example, box.pick_button)
    for name in ("R1", "C4", "R2"):
        click(example, place_of(example, name))
    click(example, place_of(example, "R2"), RIGHT)
    result = adjusted(example)
    assert {"R3", "R2"} in [set(ends) for ends in zip(result.tables["lines"]["from"], result.tables["lines"]["to"])]
    assert list(result.tables["constraints"]["status"]) == ["rejected"]


def test_an_edit_outdates_the_result_and_a_failure_removes_it(example, tmp_path):
    layer = example.network.observations.filled[0].layer
    layer.startEditing()
    layer.changeAttributeValue(3, layer.fields().indexOf("kind"), "distanse")
    assert example.results.stale.isVisible() and "out of date" in find_group().name()
    example.workbench.attempt(lambda: example.files.export("report", tmp_path / "report.html"))
    assert example.message.is_error and not list(tmp_path.iterdir())
    press(example, example.results.again)
    assert "feature 3" in example.message.toPlainText() and "distanse" in example.message.toPlainText()
    assert example.workbench.result is None and find_group() is None
    layer.rollBack()
    adjusted(example)
    assert not example.workbench.stale and not example.message.isVisible()


def test_cancel_keeps_the_earlier_result(example):
    before, started = example.workbench.result, []

    def endless(monitor):
        while True:
            started.append(True)
            monitor.progress(0.5, "Waiting")

    example.workbench.analyse("Endless", lambda: endless)
    wait_until(lambda: started)
    press(example, example.cancel_button)
    assert example.workbench.result is before and "cancelled" in example.message.toPlainText()


def test_a_removed_layer_is_not_replaced_by_another(example):
    QgsProject.instance().removeMapLayer(example.network.stations.layer.id())
    press(example, example.network.run_button)
    assert "Choose a stations layer" in example.message.toPlainText()
