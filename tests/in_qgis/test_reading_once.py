"""The short cuts in reading: they give what the long way gives, and keep the main thread free."""

import hashlib
import sqlite3
import threading
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import pytest
from driving import settle
from gestures import adjusted, memory_layer
from qgis.core import QgsFeature, QgsProject, QgsVectorLayer
from replaying import coordinates, replayed
from test_job_folder import site  # noqa: F401

from trigpoint.core.errors import InputError
from trigpoint.core.job.model import Source
from trigpoint.core.monitor import Monitor
from trigpoint.core.network.corrections import parse_alias
from trigpoint.ui.input import job_reading
from trigpoint.ui.input.layer_reading import Snapshot
from trigpoint.ui.input.saved_rows import SavedRows
from trigpoint.ui.qt import make_field, plain_value


def observations(dock):
    return dock.network.observations.pickers[0].layer


def spy(monkeypatch, owner, name):
    """Gives a list that gains, for each call, whether it was on the main thread and its first argument."""
    calls, original = [], getattr(owner, name)

    def noted(first, *others, **named):
        calls.append((threading.current_thread() is threading.main_thread(), first))
        return original(first, *others, **named)

    monkeypatch.setattr(owner, name, noted)
    return calls


def behind_qgis(layer, statement):
    with closing(sqlite3.connect(layer.source().partition("|")[0])) as database, database:
        database.execute(statement)


def as_read(layer):
    table = Snapshot(layer).read(None, False, Monitor())[0]
    return repr((table.rows, table.columns))


def as_qgis_gives_it(layer, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(SavedRows, "of", lambda _: None)
        return as_read(layer)


def test_saving_and_opening_read_no_layer_on_the_main_thread(example, office, monkeypatch):
    project, path = QgsProject.instance(), str(office / "dam.qgz")
    expected = coordinates(example.workbench.result)
    reads = spy(monkeypatch, Snapshot, "read")
    assert project.write(path)
    project.clear()
    assert replayed(office / "dam.trigpoint") == expected
    assert project.read(path)
    settle(example)
    assert not example.workbench.stale and not example.message.toPlainText()
    assert project.write(path)
    settle(example)
    assert reads and not [snapshot.name for on_main, snapshot in reads if on_main]
    assert [each.name for each in office.glob("*.trigpoint")] == ["dam.trigpoint"]


def test_saving_and_opening_read_no_field_file_on_the_main_thread(site, office, monkeypatch):  # noqa: F811
    project, path = QgsProject.instance(), str(office / "site.qgz")
    opened = spy(monkeypatch, Path, "open")
    assert project.write(path) and project.read(path)
    settle(site)
    threads = [on_main for on_main, file in opened if file.parent == office / "card"]
    assert threads and not any(threads) and not site.workbench.stale


@pytest.mark.parametrize("project_folder", ["card", "elsewhere"])
@pytest.mark.parametrize("is_reread", [False, True])
def test_saving_opens_no_file_that_needs_no_copy(site, office, monkeypatch, project_folder, is_reread):  # noqa: F811
    """Neither one that is switched off, nor while the job waits to be read again. Elsewhere, the files are copies."""
    (office / project_folder).mkdir(exist_ok=True)
    project, path = QgsProject.instance(), str(office / project_folder / "site.qgz")
    job = site.network.job
    job.set_sources([job.sources[0], replace(job.sources[1], enabled=False), job.sources[2]])
    settle(site)
    assert project.write(path)
    if is_reread:
        settle(site)
    else:
        job.add_corrections([parse_alias("cp01=CP1")])
    assert site.network.reader.busy != is_reread
    opened = spy(monkeypatch, Path, "open")
    assert project.write(path) and not site.message.is_error
    on_main_thread = {file.name for on_main, file in opened if on_main}
    assert "site.trigpoint" in on_main_thread and on_main_thread.isdisjoint(["day1.gsi", "day2.gsi", "control.txt"])


def test_a_file_that_has_just_gained_a_distant_companion_is_copied_with_it(dock, office):
    (office / "job").mkdir()
    data = office / "job" / "loop.dat"
    data.write_text(".UNITS METERS\nE A 10 !\nL A-B 1.001 500\n", encoding="utf-8")
    dock.network.job.restore([Source(data)], [])
    settle(dock)
    (office / "back.inc").write_text("L B-A -1.000 500\n", encoding="utf-8")
    data.write_text(data.read_text(encoding="utf-8") + ".INCLUDE ../back.inc\n", encoding="utf-8")
    assert QgsProject.instance().write(str(office / "job" / "loop.qgz"))
    assert len(list((office / "job" / "loop_data").rglob("back.inc"))) == 1


def test_saving_a_result_takes_its_constraints_without_reading_their_table(example, office, monkeypatch):
    project, path = QgsProject.instance(), str(office / "dam.qgz")
    table = memory_layer("constraints", "None", "kind:string stations:string", [("collinear", "R1 C4 R2")])
    example.network.constraints.table.box.setLayer(table)
    assert len(adjusted(example).tables["constraints"]) == 1
    reads = spy(monkeypatch, Snapshot, "read")
    assert project.write(path)
    settle(example)
    assert reads and not [snapshot.name for on_main, snapshot in reads if on_main]

    from_result = (office / "dam.trigpoint").read_text(encoding="utf-8")
    example.workbench.clear()
    assert project.write(path)
    settle(example)
    assert "collinear" in from_result and (office / "dam.trigpoint").read_text(encoding="utf-8") == from_result


@pytest.mark.parametrize("saved_again", [False, True])
def test_a_result_cannot_slip_out_while_its_input_is_being_checked(example, office, saved_again):
    project, path = QgsProject.instance(), str(office / "dam.qgz")
    assert project.write(path)
    settle(example)
    behind_qgis(observations(example), "UPDATE observations SET value = 199.25 WHERE fid = 2")
    assert project.read(path)
    if saved_again:
        assert project.write(path) and project.read(path)
    assert example.keeper.check.busy and "Checking" in example.message.toPlainText()
    with pytest.raises(InputError, match="changed"):
        example.workbench.current()


def test_a_change_between_the_run_and_the_save_is_found(example, office):
    project, path = QgsProject.instance(), str(office / "dam.qgz")
    behind_qgis(observations(example), "UPDATE observations SET value = 199.25 WHERE fid = 2")
    assert project.write(path) and project.read(path)
    settle(example)
    assert example.workbench.stale


@pytest.mark.parametrize("changed", [False, True])
def test_the_digests_of_an_older_project_still_serve(example, office, changed):
    def older_digest(layer):
        features = list(layer.getFeatures())
        columns = {name: [plain_value(each[name]) for each in features] for name in layer.fields().names()}
        shapes = [[(point.x(), point.y(), point.z()) for point in each.geometry().vertices()] for each in features]
        return hashlib.sha256(repr((columns, shapes if layer.isSpatial() else [])).encode()).hexdigest()[:16]

    project, path = QgsProject.instance(), str(office / "dam.qgz")
    example.workbench.layer_digests = sorted(map(older_digest, example.network.layer_sources.chosen))
    if changed:
        behind_qgis(observations(example), "UPDATE observations SET value = 199.25 WHERE fid = 2")
    assert project.write(path) and project.read(path)
    settle(example)
    assert example.workbench.stale == changed


def test_a_table_is_read_as_qgis_gives_it_with_any_unsaved_edits(example, monkeypatch):
    layer = observations(example)
    behind_qgis(layer, """UPDATE observations SET "set" = '', "to" = 'Přehrada 007' WHERE fid = 5""")
    assert SavedRows.of(layer).cells(Monitor())
    saved = as_read(layer)
    assert saved == as_qgis_gives_it(layer, monkeypatch)
    added = QgsFeature(layer.fields())
    added["to"] = "new"
    assert layer.startEditing() and layer.addFeature(added) and layer.deleteFeature(3)
    assert layer.changeAttributeValue(2, layer.fields().indexOf("value"), 199.25)
    assert len(SavedRows.of(layer).edited) == 3
    assert saved != as_read(layer) == as_qgis_gives_it(layer, monkeypatch)
    layer.rollBack()


def test_what_sqlite_would_read_otherwise_is_left_to_qgis(example):
    layer = QgsVectorLayer(observations(example).source())
    assert layer.setSubsetString("kind = 'direction'") and SavedRows.of(layer) is None
    assert layer.setSubsetString("") and SavedRows.of(layer) is not None
    behind_qgis(layer, "UPDATE observations SET value = 'text' WHERE fid = 2")
    assert SavedRows.of(layer).cells(Monitor()) is None
    layer.addExpressionField("2 * value", make_field("twice", "f"))
    assert SavedRows.of(layer) is None


def test_layers_are_interpreted_again_only_when_their_content_has_changed(example, monkeypatch):
    before = coordinates(example.workbench.result)
    interpreted = spy(monkeypatch, job_reading, "with_layer_tables")
    assert coordinates(adjusted(example)) == before and not interpreted
    behind_qgis(observations(example), "UPDATE observations SET value = value + 0.001 WHERE fid = 2")
    assert coordinates(adjusted(example)) != before and len(interpreted) == 1


def test_files_are_read_again_only_when_their_content_has_changed(site, office, monkeypatch):  # noqa: F811
    before, corrections = coordinates(site.workbench.result), site.network.job.corrections
    reads = spy(monkeypatch, job_reading, "read_sources")
    site.network.job.set_corrections([parse_alias("cp02=other")])
    assert coordinates(adjusted(site)) != before
    site.network.job.set_corrections(corrections)
    assert coordinates(adjusted(site)) == before and not reads
    file = office / "card" / "control.txt"
    file.write_text(file.read_text().replace("101.204", "101.304"))
    site.network.run()  # before the watch on the file can tell of it
    settle(site)
    assert coordinates(site.workbench.result) != before and reads


def test_edits_are_not_saved_while_the_job_file_is_reading_them(example, office):
    project, path = QgsProject.instance(), str(office / "dam.qgz")
    assert project.write(path)
    layer = observations(example)
    assert layer.startEditing() and layer.deleteFeature(3) and project.write(path) and example.keeper.busy
    assert layer.commitChanges() and not example.keeper.busy
    assert replayed(office / "dam.trigpoint") == coordinates(adjusted(example))
