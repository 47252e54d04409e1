"""Layers and files as people have them."""

import numpy as np
import pytest
from gestures import adjusted, choose_layers, import_files, memory_layer, press
from osgeo import gdal, ogr, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsRasterLayer
from qgis.utils import iface

from trigpoint.ui.input.rasters import geoid_sampler
from trigpoint.ui.map.result_layers import result_layers
from trigpoint.ui.qt import ROOT

# Three distances to P at (30, 40), each exact.
PLACES = {"101": (0, 0), "102": (60, 0), "103": (30, 100), "104": (30.2, 39.9)}
DISTANCES = [("101", "104", 50), ("102", "104", 50), ("103", "104", 60)]


def stations(geometry="Point", id_type="string"):
    rows = [
        (
            f"{geometry}({'(' * ('Multi' in geometry)}{east} {north}{')' * ('Multi' in geometry)})",
            name,
            None if name == "104" else "EN",
        )
        for name, (east, north) in PLACES.items()
    ]
    layer = memory_layer("marks", geometry, f"Point:{id_type} Fix:string", rows)
    layer.setCrs(QgsCoordinateReferenceSystem())
    return layer


def distances(rows=DISTANCES, sort="string"):
    return memory_layer(
        "readings",
        "None",
        f"Type:string Station:{sort} Target:{sort} value:string StdDev:double",
        [("HD", *row, None) for row in rows],
    )


def check_solution(dock):
    table = adjusted(dock).stations
    assert list(table["id"]) == list(PLACES)
    assert (table["east"][3], table["north"][3]) == pytest.approx((30, 40), abs=1e-6)


@pytest.mark.parametrize(
    ("geometry", "station_ids", "observation_ids"),
    [("Point", "string", "string"), ("MultiPoint", "integer", "double"), ("Point", "double", "string")],
)
def test_nulls_text_numbers_numeric_ids_and_multipoints(dock, geometry, station_ids, observation_ids):
    stations(geometry, station_ids), distances([(a, b, f"{value},0") for a, b, value in DISTANCES], observation_ids)
    dock.network.guess_layers()
    check_solution(dock)
    assert dock.network.model.text() == "Flat local frame"


def test_filters_selections_and_unsaved_edits(dock):
    layer = distances([*DISTANCES, ("101", "102", 99)])
    choose_layers(dock, stations(), layer)
    layer.setSubsetString("value != '99'")
    assert len(adjusted(dock).observations) == 3
    layer.setSubsetString("")
    layer.selectByIds([1, 2, 3])
    dialog = dock.network.observations.pickers[0].edit_fields()
    dialog.selected_only.setChecked(True)
    dialog.accept()
    check_solution(dock)
    layer.selectAll()
    layer.startEditing()
    layer.changeAttributeValue(4, 3, "60")
    assert adjusted(dock).summary["weighted_square_sum"] == pytest.approx(0, abs=1e-9)
    layer.rollBack()


def test_line_ends_name_the_stations_and_fields_can_be_corrected(dock):
    rows = [("LineString({} {}, {} {})".format(*PLACES[a], *PLACES[b]), value) for a, b, value in DISTANCES]
    choose_layers(dock, stations(), memory_layer("lines", "LineString", "Strecke:double", rows))
    press(dock, dock.network.run_button)
    assert dock.message.is_error
    dialog = dock.network.observations.pickers[0].edit_fields()
    dialog.kind.setCurrentIndex(dialog.kind.findData("distance"))
    dialog.boxes["value"].setCurrentText("Strecke")
    dialog.accept()
    check_solution(dock)


@pytest.mark.parametrize(("driver", "suffix"), [("XLSX", "xlsx"), ("ODS", "ods")])
def test_spreadsheets_with_a_title_and_leading_zeros(dock, tmp_path, driver, suffix):
    book = ogr.GetDriverByName(driver).CreateDataSource(str(tmp_path / f"job.{suffix}"))
    sheets = {
        "Marks": [
            ["Job 7", "", "", ""],
            ["Point", "Easting", "Northing", "Fix"],
            *([f"0{name}", *place, "EN" * (name != "104")] for name, place in PLACES.items()),
        ],
        "Readings": [
            ["Type", "Station", "Target", "Value"],
            *(["HD", f"0{a}", f"0{b}", value] for a, b, value in DISTANCES),
        ],
        "Notes": [["Weather"], ["fine"]],
    }
    for name, (headers, *rows) in sheets.items():
        sheet = book.CreateLayer(name)
        for number, header in enumerate(headers):
            sheet.CreateField(ogr.FieldDefn(header or f"Field{number + 1}", ogr.OFTString))
        for row in rows:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for number, cell in enumerate(row):
                feature.SetField(number, str(cell))
            sheet.CreateFeature(feature)
    book = sheet = None
    import_files(dock, tmp_path / f"job.{suffix}")
    assert "sheet Notes" in dock.message.toPlainText()
    table = adjusted(dock).stations
    assert table["id"][3] == "0104" and table["north"][3] == pytest.approx(40, abs=1e-6)


def test_a_bad_file_adds_nothing_and_keeps_the_result(example, tmp_path):
    (tmp_path / "cut.gkf").write_text("<gama-local><network><points-observations><point id=")
    count = QgsProject.instance().count()
    import_files(example, tmp_path / "cut.gkf")
    assert example.message.is_error and "cut.gkf" in example.message.toPlainText()
    assert QgsProject.instance().count() == count and example.workbench.result is not None


def test_two_tables_import_as_one_network_with_their_own_unit(dock):
    import_files(dock, ROOT / "examples" / "dam" / "stations.csv", ROOT / "examples" / "dam" / "observations.csv")
    assert adjusted(dock).network.angle_unit == "gon"


@pytest.mark.parametrize(("name", "count"), [("network.GSI", 22), ("Trav_19leg.rw5", 100)])
def test_real_field_files(dock, references, name, count):
    import_files(dock, references / "networks" / "field" / name)
    assert adjusted(dock).summary["variance_factor"] < 10
    assert result_layers()["stations"].featureCount() >= count
    assert iface.mapCanvas().extent().contains(result_layers()["stations"].extent())


def raster(path, cells, corner, size, code):
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), cells.shape[1], cells.shape[0], 1, gdal.GDT_Float64)
    dataset.SetGeoTransform([corner[0], size, 0, corner[1], 0, -size])
    system = osr.SpatialReference()
    system.ImportFromEPSG(code)
    dataset.SetProjection(system.ExportToWkt())
    dataset.GetRasterBand(1).WriteRaster(0, 0, cells.shape[1], cells.shape[0], cells.astype(float).tobytes())
    dataset = None
    return QgsProject.instance().addMapLayer(QgsRasterLayer(str(path), path.stem))


def test_a_geoid_raster_is_interpolated_and_used(example, tmp_path):
    rows, columns = np.mgrid[:5, :5]
    layer = raster(tmp_path / "geoid.tif", 50 + 0.1 * columns - 0.2 * rows, (2707000, 1119000), 1000, 2056)
    sampled = geoid_sampler(layer, layer.crs())(np.array([2708750.0, 0.0]), np.array([1117000.0, 0.0]))
    assert sampled[0] == pytest.approx(50 + 0.125 - 0.3) and np.isnan(sampled[1])
    before = example.workbench.result.observations["residual"]
    example.network.geoid.setLayer(layer)
    # 50 m of height shorten a distance on the ellipsoid by 8 ppm, which fixed control must take up.
    assert np.abs(adjusted(example).observations["residual"] - before).max() > 5e-4


def test_terrain_blocks_sightings(dock, tmp_path):
    cells = np.zeros((30, 30))
    cells[:15, 14:16] = 50  # a ridge that runs south from the northern edge, half the way
    rows = [
        (f"Point({500000 + east} {5000000 + north})", name)
        for name, east, north in (("NW", 50, 250), ("NE", 250, 250), ("SW", 50, 50), ("SE", 250, 50))
    ]
    layer = memory_layer("plan", "None", "kind:string from:string to:string", [])
    choose_layers(dock, memory_layer("marks", "Point", "id:string", rows, "EPSG:32632"), layer)
    dock.plan.terrain.setLayer(raster(tmp_path / "ground.tif", cells, (500000, 5000300), 10, 32632))
    dock.plan.reach.setText("210")
    dock.plan.add_within_reach()
    assert {frozenset((each["from"], each["to"])) for each in layer.getFeatures()} == set(
        map(frozenset, [("NW", "SW"), ("NE", "SE"), ("SW", "SE")])
    )
    layer.rollBack()
