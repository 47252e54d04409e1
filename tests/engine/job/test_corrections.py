"""Corrections change the network and never the sources, and say when they no longer fit."""

import json
import shutil
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from simulated import records
from site_job import MERGE, PRISM, SITE, codes, coordinates, site_job, worst_error

from trigpoint import core
from trigpoint.core.cli.commands import run
from trigpoint.core.network.keys import key_of, matching
from trigpoint.core.network.setups import setup_correction


@pytest.fixture
def site(tmp_path):
    return shutil.copytree(SITE, tmp_path / "Šumava job")


def edit(path, old, new):
    text = path.read_text(encoding="ascii")
    assert old in text
    path.write_text(text.replace(old, new), encoding="ascii")


def row_of(network, *key):
    return int(matching(network, core.ObservationKey(*key))[0])


def same_coordinates(result, other):
    expected = coordinates(other)
    return set(coordinates(result)) == set(expected) and all(
        np.allclose(place, expected[name], 0, 1e-6) for name, place in coordinates(result).items()
    )


@pytest.mark.parametrize(
    "day, old, new, key, change",
    [
        (
            "day1",
            "88..10+00001604",
            "88..10+00001406",
            ("zenith_angle", "S2"),
            {"action": "instrument_height", "value": 1.604},
        ),
        ("day1", "S2 88", "S9 88", ("direction", "S9"), {"action": "rename_setup", "name": "S2"}),
        ("day2", "00000CP1", "000000P1", ("direction", "S5", "P1"), {"action": "rename_target", "name": "CP1"}),
        ("day2", "00000CP1", "00000CP2", ("direction", "S5", "CP2"), {"action": "rename_target", "name": "CP1"}),
    ],
)
def test_a_correction_of_a_setup_gives_the_clean_files_result(site, day, old, new, key, change):
    edit(site / f"{day}.gsi", old, new)
    network = core.assemble(site_job(folder=site)).network
    correction = setup_correction(network, row_of(network, *key), **change)
    assert same_coordinates(core.adjust_job(site_job(correction, folder=site)), core.adjust_job(site_job()))


def test_the_planted_target_height_matters():
    assert worst_error(core.adjust_job(site_job(MERGE, mended=False))) > 0.01 > worst_error(core.adjust_job(site_job()))


@pytest.mark.parametrize("whole_setup, targets", [(False, {"S3"}), (True, {"S1", "CP2", "S3", "S5"})])
def test_a_prism_constant_is_added_to_the_distances_of_one_setup(whole_setup, targets):
    before = core.assemble(site_job()).network
    correction = setup_correction(
        before, row_of(before, "direction", "S2", "S3"), "prism_constant", 0.0344, whole_setup=whole_setup
    )
    change = core.assemble(site_job(correction)).network.observations.value - before.observations.value
    assert {before.describe(row) for row in np.flatnonzero(change)} == {
        f"slope distance S2 → {name}" for name in targets
    }
    assert change[change != 0] == approx(0.0344)


def test_only_the_named_one_of_two_setups_on_a_station_changes(site):
    lines = (site / "day1.gsi").read_text(encoding="ascii").splitlines(keepends=True)
    (site / "day1.gsi").write_text("".join(lines + lines[:3]), encoding="ascii")
    network = core.assemble(site_job(folder=site)).network
    again = matching(network, core.ObservationKey("zenith_angle", "S1", "CP1"))[1]
    correction = setup_correction(network, again, "instrument_height", 1.5)
    changed = core.assemble(site_job(correction, folder=site)).network.observations
    assert correction.setup == 2 and set(changed.row[changed.instrument_height == 1.5]) == {
        len(lines) + 2,
        len(lines) + 3,
    }


def test_exclusions_and_replacements_are_listed_with_their_reasons(tmp_path):
    network = core.assemble(site_job()).network
    distance, direction = (
        key_of(network, row_of(network, kind, "S2", "S3")) for kind in ("slope_distance", "direction")
    )
    corrections = [
        core.Correction("replace", distance, value=119.93).signed("Field book <page 4>"),
        core.Correction("exclude", direction).signed("Wind"),
    ]
    result = core.adjust_job(site_job(*corrections))
    assert result.observations["value"][row_of(network, *distance)] == 119.93
    assert [(each["to"], each["by"]) for each in records(result.tables["exclusions"])] == [("S3", "correction")]
    core.write_report(result, tmp_path / "report.html")
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    for text in (
        "Field book &lt;page 4&gt;",
        "to 119.9300 m",
        "Merge cp02 into CP2",
        corrections[1].time,
        "from 1.8000 m to 1.6500 m",
    ):
        assert text in report


def test_a_correction_survives_other_changes_to_its_file(site):
    edit(site / "day2.gsi", "110001+", "410001+00000099\n110001+")
    assert same_coordinates(core.adjust_job(site_job(folder=site)), core.adjust_job(site_job()))


def test_a_correction_lapses_once_its_file_is_mended(site):
    edit(site / "day2.gsi", "87..10+00001800", "87..10+00001650")
    result = core.adjust_job(site_job(folder=site))
    assert list(result.tables["corrections"]["status"]) == ["applied", "lapsed"]
    assert result.verdict.level == "caution" and "1 correction no longer fits" in result.verdict.headline


@pytest.mark.parametrize(
    "correction, why",
    [
        (core.Correction("merge", station="S1", name="S2"), "observed together"),
        (core.Correction("rename", station="101", name="104"), "already a station"),
        (core.Correction("merge", station="nowhere", name="S2"), "No source has"),
        (core.Correction("replace", ("slope_distance", "S1"), value=5.0), "names 6 observations"),
        (core.Correction("replace", ("slope_distance", "S1", "S2"), value=-5.0), "can have that value"),
        (replace(PRISM, setup=2), "no longer there"),
        (core.Correction("control", station="S1", plan="fixed"), "No source gives S1 a position"),
    ],
)
def test_a_correction_that_does_not_fit_changes_nothing(correction, why):
    result = core.adjust_job(site_job(correction))
    assert why in result.tables["corrections"]["lapse"][-1] and "corrections_lapsed" in codes(result)
    assert same_coordinates(result, core.adjust_job(site_job()))


def test_the_command_line_replays_a_job_whose_folder_has_moved(site, tmp_path):
    job = site_job(
        core.Correction("control", station="CP3", height="check").signed("Disturbed"), folder=site, alpha=0.01
    )
    core.write_job(job, site / "site.trigpoint")
    moved = site.rename(tmp_path / "elsewhere")
    assert core.read_job(moved / "site.trigpoint").corrections == job.corrections
    assert run(["adjust", str(moved / "site.trigpoint"), "--json", str(tmp_path / "result.json")]) == 0
    document = json.loads((tmp_path / "result.json").read_text(encoding="utf-8"))
    expected = coordinates(core.adjust_job(site_job(job.corrections[-1])))
    assert {each["id"]: each["height"] for each in document["stations"]} == approx(
        {name: place[2] for name, place in expected.items()}, abs=1e-9
    )
    assert document["settings"]["alpha"] == 0.01 and document["corrections"][-1]["reason"] == "Disturbed"


@pytest.mark.parametrize(
    "sources, flags",
    [
        ("day1.gsi day2.gsi", "--control control.txt"),
        ("control.txt day*.gsi", ""),
        (".", ""),
        (".", "--control control.txt"),
    ],
)
def test_every_obvious_route_on_the_command_line_works(site, monkeypatch, sources, flags):
    monkeypatch.chdir(site)
    flags += " --control-order PNEZD --alias cp02=CP2"
    assert run(f"convert {sources} ../tables {flags}".split()) == 0
    assert core.read_network("../tables").stations.fixed.sum() == 9
    assert run(f"adjust {sources} {flags} --curvature --save-job ../saved.trigpoint".split()) == 0
    job = core.read_job("../saved.trigpoint")
    replayed = core.adjust_job(replace(job, corrections=(*job.corrections, PRISM)))
    assert same_coordinates(replayed, core.adjust_job(site_job()))
