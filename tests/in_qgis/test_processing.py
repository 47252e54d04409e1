"""The algorithms, through their public ids."""

import json
import os
import shutil
import subprocess
from pathlib import Path

import processing
import pytest
from driving import wait_until
from gestures import memory_layer
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProject,
)

from trigpoint import core
from trigpoint.core.job.model import Job, Source
from trigpoint.core.job.running import adjust_job
from trigpoint.core.job.storage import write_job
from trigpoint.core.network.corrections import parse_alias
from trigpoint.ui.qt import ROOT

DAM = ROOT / "examples" / "dam"
SITE = ROOT / "examples" / "site"
DAYS = [str(SITE / "day1.gsi"), str(SITE / "day2.gsi")]
NEW = "TEMPORARY_OUTPUT"


@pytest.fixture
def layers(dock):
    found = processing.run(
        "trigpoint:import",
        {"INPUT": str(DAM / "stations.csv"), "CRS": "EPSG:2056", "STATIONS": NEW, "OBSERVATIONS": NEW},
    )
    QgsProject.instance().addMapLayers([found["STATIONS"], found["OBSERVATIONS"]])
    return {"STATIONS": found["STATIONS"], "OBSERVATIONS": [found["OBSERVATIONS"]], "ANGLE_UNIT": found["ANGLE_UNIT"]}


def test_every_algorithm_has_help_and_a_dialog(dock):
    algorithms = QgsApplication.processingRegistry().providerById("trigpoint").algorithms()
    names = {"adjust", "adjustjob", "design", "compare", "monitor", "transform", "import"}
    assert {each.name() for each in algorithms} == names
    for each in algorithms:
        assert each.shortHelpString() and all(one.help() or one.isDestination() for one in each.parameterDefinitions())
        dialog = processing.createAlgorithmDialog(each.id())
        assert dialog.algorithm().id() == each.id()
        dialog.deleteLater()


def test_adjust_loads_styled_layers_and_writes_files(layers, tmp_path):
    files = {
        "GEOPACKAGE": str(tmp_path / "out.gpkg"),
        "JSON": str(tmp_path / "out.json"),
        "PDF": str(tmp_path / "out.pdf"),
    }
    found = processing.runAndLoadResults(
        "trigpoint:adjust", {**layers, **files, "OUTPUT_OBSERVATIONS": NEW, "OUTPUT_FLAGGED": NEW}
    )
    assert found["LEVEL"] == "bad" and found["VARIANCE_FACTOR"] == pytest.approx(
        json.loads(Path(files["JSON"]).read_bytes())["summary"]["variance_factor"]
    )
    layer = QgsProject.instance().mapLayer(found["OUTPUT_OBSERVATIONS"])
    assert layer.featureCount() == 84 and layer.renderer().type() == "categorizedSymbol" and layer.labelsEnabled()
    assert all(Path(path).stat().st_size for path in files.values())


def test_options_reach_the_engine(layers):
    assert "1 observation" in processing.run("trigpoint:adjust", {**layers, "SNOOP": True})["VERDICT"]
    assert (
        processing.run("trigpoint:adjust", {**layers, "EXCLUDE": "distance,R4,C5", "DATUM": "minimal"})["LEVEL"]
        == "good"
    )
    assert processing.run("trigpoint:adjust", {**layers, "INSTRUMENT": "sigma_scale=2"})[
        "VARIANCE_FACTOR"
    ] == pytest.approx(1.225 / 4, abs=1e-3)
    assert processing.run("trigpoint:design", {**layers, "IMPROVE": True, "OUTPUT_PROPOSALS": NEW})[
        "OUTPUT_PROPOSALS"
    ].featureCount()
    with pytest.raises(QgsProcessingException, match="alpha"):
        processing.run("trigpoint:adjust", {**layers, "ALPHA": 2})


def test_adjust_needs_no_stations(dock):
    rows = [("height_difference", *row, 1.0) for row in (("A", "B", 1.0), ("B", "C", 2.0), ("A", "C", 3.003))]
    levels = memory_layer("levels", "None", "kind:string from:string to:string value:double sigma:double", rows)
    found = processing.run("trigpoint:adjust", {"OBSERVATIONS": [levels], "DATUM": "free", "OUTPUT_STATIONS": NEW})
    # A misclosure of 3 mm leaves three residuals of one sigma, on one degree of freedom.
    assert found["VARIANCE_FACTOR"] == pytest.approx(3) and found["OUTPUT_STATIONS"].featureCount() == 3


def site_job(**settings):
    sources = (*DAYS, Source(SITE / "control.txt", order="PNEZD"))
    return Job(sources, settings=core.Settings(**settings), corrections=(parse_alias("cp02=CP2"),))


@pytest.mark.parametrize("route", ["files", "folder", "control file", "control layer", "job file"])
def test_every_route_to_a_job_gives_the_coordinates_of_the_engine(dock, tmp_path, route):
    points = [line.split(",") for line in (SITE / "control.txt").read_text().splitlines()]
    rows = [(name, float(north), float(east), float(height)) for name, north, east, height, _ in points]
    control = memory_layer("control", "None", "id:string north:double east:double height:double", rows)
    write_job(site_job(), tmp_path / "site.trigpoint")
    said = {"CONTROL_ORDER": "PNEZD", "ALIASES": "cp02=CP2"}
    inputs = {
        "files": {"FILES": [*DAYS, str(SITE / "control.txt")], **said},
        "folder": {"FOLDER": str(SITE), **said},
        "control file": {"FOLDER": str(SITE), "CONTROL_FILE": str(SITE / "control.txt"), **said},
        "control layer": {"FILES": DAYS, "CONTROL": control, **said},
        "job file": {"JOB": str(tmp_path / "site.trigpoint")},
    }
    found = processing.run("trigpoint:adjustjob", {**inputs[route], "OUTPUT_STATIONS": NEW})
    expected = adjust_job(site_job())
    assert found["VERDICT"] == expected.verdict.headline
    for axis in ("east", "north", "height"):
        values = {each["id"]: each[axis] for each in found["OUTPUT_STATIONS"].getFeatures()}
        assert values == pytest.approx(dict(zip(expected.stations["id"], expected.stations[axis])), abs=1e-8)


def test_a_job_file_keeps_its_settings_unless_others_are_given(dock, tmp_path):
    write_job(site_job(alpha=0.01, datum="minimal"), tmp_path / "site.trigpoint")
    path = tmp_path / "out.json"
    processing.run("trigpoint:adjustjob", {"JOB": str(tmp_path / "site.trigpoint"), "POWER": 0.9, "JSON": str(path)})
    settings = json.loads(path.read_bytes())["settings"]
    assert settings == json.loads(json.dumps(site_job(alpha=0.01, datum="minimal", power=0.9).settings.to_plain()))


def test_a_job_takes_observation_layers_with_a_control_layer(layers):
    inputs = {"OBSERVATIONS": layers["OBSERVATIONS"], "CONTROL": layers["STATIONS"], "ANGLE_UNIT": "gon"}
    expected = processing.run("trigpoint:adjust", layers)["VARIANCE_FACTOR"]
    assert processing.run("trigpoint:adjustjob", inputs)["VARIANCE_FACTOR"] == pytest.approx(expected)


@pytest.mark.parametrize(
    "inputs, words", [({}, "no observations"), ({"FOLDER": str(SITE)}, "control.txt has no header")]
)
def test_a_job_says_what_it_lacks(dock, inputs, words):
    with pytest.raises(QgsProcessingException, match=words):
        processing.run("trigpoint:adjustjob", inputs)


def test_adjust_in_the_background(layers, tmp_path):
    context, feedback, outcome = QgsProcessingContext(), QgsProcessingFeedback(), []
    context.setProject(QgsProject.instance())
    algorithm = QgsApplication.processingRegistry().algorithmById("trigpoint:adjust")
    task = QgsProcessingAlgRunnerTask(
        algorithm, {**layers, "GEOPACKAGE": str(tmp_path / "out.gpkg"), "OUTPUT_ELLIPSES": NEW}, context, feedback
    )
    task.executed.connect(lambda good, found: outcome.append((good, found.get("LEVEL"))))
    QgsApplication.taskManager().addTask(task)
    wait_until(lambda: outcome)
    assert outcome == [(True, "bad")], feedback.textLog()


def test_compare_and_transform(layers):
    folder = ROOT / "examples" / "dam-epochs"
    inputs = {
        "STATIONS": [str(folder / "stations.csv")],
        "OBSERVATIONS": [str(folder / "observations.csv")],
        "ANGLE_UNIT": "gon",
        "CRS": "EPSG:2056",
    }
    found = processing.run("trigpoint:compare", {**inputs, "OUTPUT_DISPLACEMENTS": NEW})
    assert found["VERDICT"].startswith("6 stations moved") and found["OUTPUT_DISPLACEMENTS"].featureCount() == 13
    found = processing.run(
        "trigpoint:transform",
        {"SOURCE": [str(DAM / "stations.csv")], "TARGET": layers["STATIONS"], "OUTPUT_STATIONS": NEW},
    )
    assert found["VARIANCE_FACTOR"] == pytest.approx(0, abs=1e-9) and found["OUTPUT_STATIONS"].featureCount() == 13


def test_import_feeds_adjust_in_a_model(dock):
    model, source = QgsProcessingModelAlgorithm("chain", "tests"), QgsProcessingModelChildParameterSource
    steps = {
        "import": {
            "INPUT": source.fromStaticValue(str(DAM / "stations.csv")),
            "CRS": source.fromStaticValue("EPSG:2056"),
        },
        "adjust": {name: source.fromChildOutput("import", name) for name in ("STATIONS", "OBSERVATIONS", "ANGLE_UNIT")},
    }
    for name, inputs in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"trigpoint:{name}")
        child.setChildId(name)
        for key, value in inputs.items():
            child.addParameterSources(key, [value])
        model.addChildAlgorithm(child)
    assert processing.run(model, {})["CHILD_RESULTS"]["adjust"]["VERDICT"] == "2 observations are suspect."


def test_qgis_process(tmp_path):
    environment = {
        **os.environ,
        "QT_QPA_PLATFORM": "offscreen",
        "QGIS_PLUGINPATH": str(ROOT.parent),
        "HOME": str(tmp_path),
        "XDG_DATA_HOME": str(tmp_path),
        "QGIS_CUSTOM_CONFIG_PATH": str(tmp_path),
    }
    # Debian 12's wrapper script passes an option that the program refuses.
    program = shutil.which("qgis_process.bin", path=Path(shutil.which("qgis")).parent) or "qgis_process"
    subprocess.run([program, "plugins", "enable", "trigpoint"], env=environment, capture_output=True, check=True)
    inputs = [
        f"STATIONS={DAM / 'stations.csv'}",
        f"OBSERVATIONS={DAM / 'observations.csv'}",
        "CRS=EPSG:2056",
        "SNOOP=true",
        "DATUM=minimal",
    ]
    outputs = [f"GEOPACKAGE={tmp_path / 'out.gpkg'}", f"OUTPUT_ELLIPSES={tmp_path / 'ellipses.gpkg'}"]
    run = subprocess.run(
        [program, "run", "trigpoint:adjust", "--", *inputs, *outputs],
        env=environment,
        capture_output=True,
        text=True,
    )
    assert run.returncode == 0, run.stderr
    assert "Proposed for exclusion: 1 observation" in run.stdout and (tmp_path / "out.gpkg").exists()
    inputs = [*(f"FILES={day}" for day in DAYS), f"CONTROL_FILE={SITE / 'control.txt'}", "CONTROL_ORDER=PNEZD"]
    run = subprocess.run(
        [program, "run", "trigpoint:adjustjob", "--", *inputs, "ALIASES=cp02=CP2"],
        env=environment,
        capture_output=True,
        text=True,
    )
    assert run.returncode == 0, run.stderr
    assert adjust_job(site_job()).verdict.headline in run.stdout
