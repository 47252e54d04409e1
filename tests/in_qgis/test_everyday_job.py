"""The everyday job from end to end: field files and a control list in, and a folder out that a colleague can open."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from driving import settle
from gestures import LEFT, adjusted, press
from make_example_job import PLACES
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QMimeData, QPointF, Qt, QUrl
from qgis.PyQt.QtGui import QDragEnterEvent, QDropEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QMenu
from qgis.utils import iface, plugins
from replaying import coordinates, replayed

from trigpoint.ui.dock.results.correction_dialog import CorrectionDialog
from trigpoint.ui.job_folder import unsaved_root
from trigpoint.ui.map.result_layers import result_layers
from trigpoint.ui.qt import ROOT

FILES = ["control.txt", "day1.gsi", "day2.gsi"]
REASON = "The field book says 1.650"


def drop(dock, paths):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
    place = dock.rect().center()
    rest = (Qt.DropAction.CopyAction, data, LEFT, Qt.KeyboardModifier.NoModifier)
    for event in (QDragEnterEvent(place, *rest), QDropEvent(QPointF(place), *rest)):
        QgsApplication.sendEvent(dock, event)
        assert event.isAccepted()
    settle(dock)


def set_target_height(dock, station, target, height):
    """From the menu of that sighting's row."""
    panel = dock.results.panel
    table = dock.workbench.result.tables["observations"]
    rows = np.flatnonzero((table["from"] == station) & (table["to"] == target) & (table["kind"] == "zenith_angle"))
    panel.show_rows("observations", rows)
    panel.menu.aboutToShow.emit()
    menus = [panel.menu, *panel.menu.findChildren(QMenu)]
    next(action for menu in menus for action in menu.actions() if "target height" in action.text()).trigger()
    (dialog,) = [each for each in dock.findChildren(CorrectionDialog) if each.isVisible()]
    QTest.keyClicks(dialog.answers[0], height)
    QTest.keyClicks(dialog.reason, REASON)
    press(dock, dialog.ok)


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def job_data_in(folder):
    """The plugin's own files, with its examples, are no job's."""
    suffixes = (".gpkg", ".gsi", ".trigpoint", ".layers", ".npz")
    return {path for path in folder.rglob("*") if path.suffix in suffixes and ROOT not in path.resolve().parents}


def test_from_field_files_to_a_folder_that_a_colleague_opens(dock, office):
    project = QgsProject.instance()
    profile = Path(QgsApplication.qgisSettingsDirPath())
    card = shutil.copytree(ROOT / "examples" / "site", office / "card")
    originals = contents(card)
    left_by_other_tests = job_data_in(unsaved_root())
    dock.setUserVisible(False)
    assert not project.count() and not job_data_in(profile)

    # Five actions lead to a verdict.
    plugins["trigpoint"].action.trigger()
    assert dock.isVisible()
    drop(dock, [card / name for name in FILES])
    press(dock, dock.network.sources.order.north_first)
    (merge,) = dock.network.matches.buttons
    press(dock, merge)
    press(dock, dock.network.run_button)
    assert dock.tabs.currentWidget() is dock.results
    assert dock.workbench.result.verdict.level == "bad"
    assert not any(layer.isTemporary() for layer in result_layers().values())

    set_target_height(dock, "S4", "S5", "1.650")
    verdict = dock.workbench.current()[0].verdict
    expected = coordinates(dock.workbench.result)
    corrections = dock.network.job.corrections
    assert verdict.level == "good", verdict.headline
    assert len(expected) == 13
    for name, place in expected.items():
        assert place == pytest.approx(PLACES[name], abs=0.01)

    (office / "Site").mkdir()
    project.setFileName(str(office / "Site" / "site.qgz"))
    iface.actionSaveProject().trigger()
    settle(dock)
    assert not project.isDirty() and not dock.workbench.stale and not dock.message.is_error
    sheets = {key: layer.featureCount() for key, layer in result_layers().items()}
    project.clear()
    assert contents(card) == originals

    # The colleague has neither the memory card nor this user's documents.
    shutil.rmtree(card)
    assert job_data_in(unsaved_root()) == left_by_other_tests
    moved = (office / "Site").rename(office / "Stavba č. 7")
    assert iface.addProject(str(moved / "site.qgz"))
    settle(dock)

    sources = dock.network.job.sources
    assert [source.label for source in sources] == FILES and sources[0].order == "PNEZD"
    for source in sources:
        assert moved in Path(source.path).parents and Path(source.origin) == card / source.label
        assert Path(source.path).read_bytes() == originals[Path(source.label)]
    assert dock.network.job.corrections == corrections and corrections[-1].reason == REASON
    result = dock.workbench.current()[0]
    assert result.verdict == verdict and coordinates(result) == expected
    assert result.tables["corrections"]["reason"][-1] == REASON
    assert not dock.message.is_error and not project.isDirty()
    assert {key: layer.featureCount() for key, layer in result_layers().items()} == sheets
    for layer in project.mapLayers().values():
        assert layer.isValid() and not layer.isTemporary() and moved in Path(layer.source()).parents

    assert coordinates(adjusted(dock)) == expected
    assert replayed(moved / "site.trigpoint") == expected
    assert not job_data_in(profile)
