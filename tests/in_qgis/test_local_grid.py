"""A job in a local grid has no way to WGS 84, and QGIS's red bars about that must not greet the user."""

import pytest
from declarations import ROOT
from driving import settle
from gestures import adjusted, import_files, memory_layer
from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsProject
from qgis.utils import iface


def red_bars(dock):
    settle(dock)
    return [item.text() for item in iface.messageBar().items() if item.level() == Qgis.MessageLevel.Critical]


@pytest.mark.parametrize("among_real_layers", [False, True])
def test_no_red_bar_follows_adjusting_saving_or_opening(dock, office, among_real_layers):
    iface.messageBar().clearWidgets()
    if among_real_layers:
        memory_layer("parcels", "Point", "name:string", [("POINT(2600000 1200000)", "a")], "EPSG:2056")
    import_files(dock, ROOT / "examples" / "dam", crs=QgsCoordinateReferenceSystem())
    project = QgsProject.instance()
    path = str(office / "local.qgz")
    assert not adjusted(dock).network.crs and not red_bars(dock)
    assert project.write(path) and not red_bars(dock)
    assert project.read(path) and not red_bars(dock)
    assert adjusted(dock) and not red_bars(dock)
