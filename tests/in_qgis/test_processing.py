"""The algorithms, through their public ids."""

import json
import os
import shutil
import subprocess
from pathlib import Path

import processing
import pytest
from driving import wait_until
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

from trigpoint.ui.qt import ROOT

DAM = ROOT / "examples" / "dam"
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
    assert {each.name() for each in algorithms} == {"adjust", "design", "compare", "transform", "import"}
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
    program = shutil.which("qgis_process.bin") or "qgis_process"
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
