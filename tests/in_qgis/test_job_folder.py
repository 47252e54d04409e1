"""Nothing is lost when a project is saved, saved elsewhere, moved, copied, or closed without saving."""

import json
import shutil
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from driving import settle, wait_until
from gestures import adjusted, memory_layer, press
from holding import held
from qgis.core import QgsProject, QgsRasterLayer, QgsVectorFileWriter, QgsVectorLayer
from replaying import coordinates, replayed

from trigpoint.core.errors import InputError
from trigpoint.core.job.model import Source
from trigpoint.core.network.corrections import parse_alias
from trigpoint.core.network.setups import setup_correction
from trigpoint.core.reading.options import Reading
from trigpoint.ui import job_folder
from trigpoint.ui.input.importing import new_file
from trigpoint.ui.map.result_layers import find_group, release, result_layers
from trigpoint.ui.qt import ROOT


def save(dock, path):
    path.parent.mkdir(exist_ok=True)
    assert QgsProject.instance().write(str(path))
    settle(dock)
    return path


def reopen(dock, path):
    QgsProject.instance().clear()
    assert QgsProject.instance().read(str(path))
    settle(dock)


def file_of(layer):
    return Path(layer.source().partition("|")[0])


def all_layers_lie_in(folder):
    layers = QgsProject.instance().mapLayers().values()
    return len(layers) > 2 and all(
        layer.isValid() and not layer.isTemporary() and folder in file_of(layer).parents for layer in layers
    )


def result_files(folder):
    return set(folder.glob("*/results/*.gpkg"))


@pytest.fixture
def site(dock, office):
    """The dock with the example job adjusted, from copies in the folder `card`."""
    card = shutil.copytree(ROOT / "examples" / "site", office / "card")
    sources = [Source(card / "day1.gsi"), Source(card / "day2.gsi"), Source(card / "control.txt", order="PNEZD")]
    dock.network.job.restore(sources, [parse_alias("cp02=CP2")])
    settle(dock)
    adjusted(dock)
    return dock


def test_an_unsaved_project_keeps_its_data_in_sight_until_it_is_saved(example, office):
    unsaved = job_folder.unsaved_folder()
    assert all_layers_lie_in(unsaved)
    save(example, office / "a" / "dam.qgz")
    assert all_layers_lie_in(office / "a" / "dam_data") and not example.workbench.stale
    wait_until(lambda: not unsaved.exists(), 5)


def test_save_as_makes_a_folder_that_stands_alone(example, office):
    expected = coordinates(example.workbench.result)
    first = save(example, office / "a" / "dam.qgz")
    second = save(example, office / "b" / "dam.qgs")
    assert str(office) not in second.read_text("utf-8") and "Unsaved" not in second.read_text("utf-8")
    reopen(example, first)
    assert all_layers_lie_in(first.parent)
    QgsProject.instance().clear()
    shutil.rmtree(first.parent)
    moved = second.parent.rename(office / "Přehrada č. 1")
    reopen(example, moved / "dam.qgs")
    assert all_layers_lie_in(moved) and not example.workbench.stale
    assert coordinates(adjusted(example)) == expected


def test_a_second_project_in_the_folder_does_not_depend_on_the_first(dock, office):
    shutil.copytree(ROOT / "examples" / "site", office / "card")
    dock.files.import_files([ROOT / "examples" / "dam"], Reading(angle_unit="gon"))
    settle(dock)
    dock.network.job.set_sources([Source(office / "card" / "day1.gsi", enabled=False)])
    settle(dock)
    adjusted(dock)
    save(dock, office / "job" / "first.qgz")
    second = save(dock, office / "job" / "second.qgz")
    QgsProject.instance().clear()
    shutil.rmtree(office / "job" / "first_data")
    reopen(dock, second)
    assert all_layers_lie_in(office / "job" / "second_data") and not dock.workbench.stale
    (source,) = dock.network.job.sources
    assert Path(source.path).is_file() and Path(source.origin) == office / "card" / "day1.gsi"


def test_a_project_of_format_1_brings_its_layers_out_when_it_is_saved(dock, office):
    folder = shutil.copytree(Path(__file__).parent.parent / "samples" / "format-1", office / "old")
    reopen(dock, folder / "project.qgz")
    verdict = dock.workbench.result.verdict
    reopen(dock, save(dock, folder / "project.qgz"))
    assert all_layers_lie_in(folder) and dock.workbench.result.verdict == verdict and not dock.workbench.stale
    assert not [path for path in QgsProject.instance().attachedFiles() if path.endswith(".gpkg")]
    assert replayed(folder / "project.trigpoint") == coordinates(adjusted(dock))


def test_edits_survive_a_save_whether_they_are_saved_or_not(example, office):
    layer = example.network.observations.pickers[0].layer
    field = layer.fields().indexOf("value")
    assert layer.startEditing() and layer.changeAttributeValue(2, field, 199.25)
    path = save(example, office / "dam.qgz")
    assert layer.isModified() and "unsaved edits" in example.message.toPlainText()
    assert layer.commitChanges(False) and QgsProject.instance().isDirty()
    save(example, path)
    assert all_layers_lie_in(office) and layer.isEditable()
    assert layer.changeAttributeValue(3, field, 99.5) and layer.commitChanges()
    reopen(example, path)
    layer = example.network.observations.pickers[0].layer
    assert [layer.getFeature(number)["value"] for number in (2, 3)] == [199.25, 99.5]


def test_old_results_go_once_no_project_or_layer_needs_them(example, office):
    path = save(example, office / "dam.qgz")
    (of_copy,) = result_files(office)
    shutil.copy(path, office / "dam - Copy.qgz")
    adjusted(example)
    save(example, path)
    saved = file_of(result_layers()["stations"])
    adjusted(example)
    kept = file_of(result_layers()["stations"])
    release(result_layers()["stations"])
    adjusted(example)
    adjusted(example)
    shown = file_of(result_layers()["stations"])
    assert result_files(office) == {of_copy, saved, kept, shown}
    save(example, path)
    wait_until(lambda: result_files(office) == {of_copy, kept, shown}, 5)
    adjusted(example)
    for each in (path, office / "dam - Copy.qgz"):
        reopen(example, each)
        assert all_layers_lie_in(office)
    assert result_files(office) == {of_copy, kept, shown}


def test_a_project_in_a_geopackage_keeps_its_results(example, office):
    example.files.export("layers", office / "all.gpkg")
    settle(example)
    address = f"geopackage:{office / 'all.gpkg'}?projectName=dam"
    assert QgsProject.instance().write(address)
    adjusted(example)
    reopen(example, address)
    assert all_layers_lie_in(job_folder.unsaved_root())


def test_a_data_folder_that_cannot_be_made_loses_nothing(site, office):
    (office / "job").mkdir()
    (office / "job" / "site_data").write_text("in the way")
    expected = coordinates(site.workbench.result)
    path = save(site, office / "job" / "site.qgz")
    assert site.message.is_error and "site_data" in site.message.toPlainText()
    adjusted(site)
    reopen(site, path)
    assert all_layers_lie_in(job_folder.unsaved_root()) and coordinates(adjusted(site)) == expected


def test_the_job_file_repeats_layers_with_their_corrections_and_a_hunt(example, office):
    network = example.workbench.result.network
    row = int(np.flatnonzero(network.observations.value > 100)[0])
    before = coordinates(example.workbench.result)
    example.network.job.add_corrections([setup_correction(network, row, "prism_constant", 0.002, whole_setup=True)])
    example.network.run(snoop=True)
    settle(example)
    assert list(example.workbench.result.tables["corrections"]["status"]) == ["applied"]
    save(example, office / "dam.qgz")
    example.files.export("job", office / "exported.trigpoint")
    settle(example)
    assert coordinates(example.workbench.result) != before
    for name in ("dam", "exported"):
        assert replayed(office / f"{name}.trigpoint") == coordinates(example.workbench.result)


def test_the_job_file_repeats_a_control_list_that_is_a_workbook(site, office):
    points = [line.split(",")[:4] for line in (office / "card" / "control.txt").read_text().splitlines()]
    layer = memory_layer("control", "None", "id:string north:string east:string height:string", points)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "XLSX"
    workbook = office / "card" / "control.xlsx"
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(workbook), QgsProject.instance().transformContext(), options)
    QgsProject.instance().removeMapLayer(layer.id())
    expected = coordinates(site.workbench.result)
    site.network.job.set_sources([*site.network.job.sources[:2], Source(workbook)])
    assert coordinates(adjusted(site)) == expected
    save(site, office / "job" / "site.qgz")
    assert replayed(office / "job" / "site.trigpoint") == expected


def test_no_job_file_is_written_that_would_lack_the_geoid(example, office):
    path = save(example, office / "dam.qgz")
    grid = office / "geoid.asc"
    grid.write_text("ncols 2\nnrows 2\nxllcorner 2700000\nyllcorner 1110000\ncellsize 10000\n50 51\n52 53\n")
    geoid = QgsRasterLayer(str(grid), "geoid")
    geoid.setCrs(example.network.chosen_crs())
    example.network.geoid.setLayer(QgsProject.instance().addMapLayer(geoid))
    save(example, path)
    assert "cannot read the geoid layer" in example.message.toPlainText() and not list(office.glob("*.trigpoint"))


def test_no_job_file_outlives_the_job_that_it_described(site, office):
    path = save(site, office / "site.qgz")
    assert path.with_suffix(".trigpoint").is_file()
    site.network.job.restore((), ())
    save(site, path)
    assert not list(office.glob("*.trigpoint"))


def test_a_job_file_that_is_open_elsewhere_does_not_stop_the_save(site, office):
    path = save(site, office / "site.qgz")
    site.options.set("alpha", 0.01)
    with held(path.with_suffix(".trigpoint")):
        save(site, path)
    assert "site.trigpoint is not up to date" in site.message.toPlainText()
    reopen(site, path)
    assert site.options.values()["alpha"] == 0.01 and len(site.network.job.sources) == 3


def test_a_job_file_that_the_project_did_not_write_is_kept(site, office):
    (office / "site.trigpoint").write_text("mine")
    save(site, office / "site.qgz")
    reopen(site, office / "site.qgz")
    site.options.set("alpha", 0.01)
    save(site, office / "site.qgz")
    assert sorted(each.name for each in office.glob("*.trigpoint")) == ["site-earlier.trigpoint", "site.trigpoint"]
    assert (office / "site-earlier.trigpoint").read_text() == "mine"
    document = json.loads((office / "site.trigpoint").read_bytes())
    assert document["settings"]["alpha"] == 0.01 and document["sources"][0]["path"] == "card/day1.gsi"


def test_files_of_one_name_keep_their_labels(site, office):
    for day, folder in (("day1.gsi", "card"), ("day2.gsi", "job")):
        (office / folder).mkdir(exist_ok=True)
        shutil.copy(office / "card" / day, office / folder / "data.gsi")
    control = site.network.job.sources[2]
    site.network.job.set_sources([Source(office / "card" / "data.gsi"), Source(office / "job" / "data.gsi"), control])
    settle(site)
    labels = list(adjusted(site).tables["sources"]["source"])
    reopen(site, save(site, office / "job" / "site.qgz"))
    assert not site.workbench.stale
    assert (
        list(adjusted(site).tables["sources"]["source"]) == labels == ["card/data.gsi", "job/data.gsi", "control.txt"]
    )


@pytest.mark.parametrize("fault, words", [("changed", "has changed"), ("missing", "is missing")])
def test_a_reopened_project_names_the_file_that_is_not_as_it_was(site, office, fault, words):
    path = save(site, office / "site.qgz")
    QgsProject.instance().clear()
    file = office / "card" / "control.txt"
    if fault == "missing":
        file.unlink()
    else:
        file.write_text(file.read_text().replace("101.204", "101.304"))
    reopen(site, path)
    assert site.workbench.result is not None and site.workbench.stale and "out of date" in find_group().name()
    assert f"control.txt {words}" in site.message.toPlainText()


def test_a_result_is_not_exported_once_its_file_has_changed(site, office):
    file = office / "card" / "control.txt"
    file.write_text(file.read_text().replace("101.204", "101.304"))
    with pytest.raises(InputError, match="changed"):
        site.files.export("coordinates", office / "out.csv")


def test_a_changed_original_is_told_of_and_copied_again_on_request(site, office):
    path = save(site, office / "job" / "site.qgz")
    original = office / "card" / "control.txt"
    copy = site.network.job.sources[2]
    assert Path(copy.origin) == original and job_folder.refreshed(copy) == copy
    original.write_text(original.read_text().replace("101.204", "101.304"))
    reopen(site, path)
    assert site.workbench.stale
    adjusted(site)
    assert f"{original} has changed since it was copied" in site.message.toPlainText()
    with held(original, readable=False), pytest.raises(InputError, match="cannot be read"):
        job_folder.refreshed(copy)
    press(site, site.network.sources.again_button)
    fresh = site.network.job.sources[2]
    assert site.workbench.stale
    assert fresh == replace(copy, path=fresh.path) and not job_folder.origin_changed(fresh)
    assert "101.304" in Path(fresh.path).read_text() and "101.204" in Path(copy.path).read_text()


def test_a_folder_of_tables_is_copied_without_the_rest(office):
    folder = shutil.copytree(ROOT / "examples" / "dam", office / "dam")
    (folder / "photo.jpg").write_bytes(b"large")
    copy = job_folder.gathered(Source(folder, label="dam"), office / "job" / "dam.qgz")
    assert sorted(each.name for each in Path(copy.path).iterdir()) == ["observations.csv", "stations.csv"]
    assert job_folder.gathered(Source(folder, label="dam"), office / "job" / "dam.qgz") == copy


def test_a_layer_of_the_user_stays_where_it_is(example, office):
    example.files.export("layers", office / "own.gpkg")
    settle(example)
    own = QgsProject.instance().addMapLayer(QgsVectorLayer(f"{office / 'own.gpkg'}|layername=trigpoint_stations"))
    save(example, office / "job" / "dam.qgz")
    assert file_of(own) == office / "own.gpkg"


@pytest.mark.parametrize(
    "name, file",
    [("AUX", "_AUX"), ("nul.1", "_nul.1"), ("com1", "_com1"), ("auxiliary", "auxiliary"), ("..", "network")],
)
def test_a_new_file_has_a_name_that_windows_allows(dock, name, file):
    assert new_file(name).name == f"{file}.gpkg"
