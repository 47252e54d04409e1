"""Sources of several files, and positions that several sources observe."""

from itertools import permutations
from pathlib import Path

import pytest
from levelled_project import HEIGHTS, heights, written
from pytest import approx

from trigpoint import core
from trigpoint.core.job.assembly import assemble
from trigpoint.core.job.raw_readings import raw_readings
from trigpoint.core.job.sources import checksum_of, sources_in
from trigpoint.core.network.corrections import Correction

# On the equator at longitude 0, X is up, Y is east and Z is north.
EQUATOR = core.Reading(crs="+proj=tmerc +lon_0=0 +k=1 +ellps=GRS80")
SEMI_MAJOR_AXIS = 6_378_137.0


@pytest.fixture
def project(tmp_path):
    return written(tmp_path / "loop")


@pytest.mark.parametrize("names", list(permutations(["loop.snproj", "first.dat", "more/middle.inc"])))
def test_a_file_that_another_source_opens_is_read_once(project, names):
    result = core.adjust_job(core.Job([project / name for name in names]))
    assert result.summary["observations"] == 3
    assert heights(result) == approx(HEIGHTS)


def test_a_folder_gives_its_project_without_what_that_leaves_out(project):
    (project / "map.prj").write_text('PROJCS["unnamed"]', encoding="utf-8")
    (project / "map.aux.xml").write_text("<PAMDataset/>", encoding="utf-8")
    found, passed_over = sources_in([project])
    assert [Path(each.path).name for each in found] == ["loop.snproj"]
    assert [each.name for each in passed_over] == ["map.aux.xml", "map.prj", "old.dat"]


def test_a_companion_counts_in_the_checksum_and_shows_its_lines(project):
    assembly = assemble(core.Job([project / "loop.snproj"]))
    assert assembly.sources[0].checksum == checksum_of(project / "loop.snproj")
    assert "L B-C 2.001 500" in [each.text for each in raw_readings(assembly.network, range(3), assembly.sources)]
    assert [each.source for each in assembly.network.presets] == ["loop.snproj"]
    (project / "more/middle.inc").write_text("L B-C 2.002 500\n", encoding="utf-8")
    assert assembly.sources[0].checksum != checksum_of(project / "loop.snproj")


def test_a_point_list_may_have_the_suffix_of_a_format(project):
    (project / "control.dat").write_text("A,200.000,mark\n", encoding="utf-8")
    job = core.Job([project / "loop.snproj", core.Source(project / "control.dat", order="PZD")])
    assert heights(core.adjust_job(job))["C"] == approx(203)


def session(path, height):
    values = {"STAX": SEMI_MAJOR_AXIS + height, "STAY": 0, "STAZ": 0}
    estimates = [
        f" {index:5} {sort:6} AAAA  A    1 24:061:43200 m    2 {value:21.14E} {0.002:11.5E}"
        for index, (sort, value) in enumerate(values.items(), 1)
    ]
    lines = ["%=SNX 2.02", "+SOLUTION/ESTIMATE", *estimates, "-SOLUTION/ESTIMATE", "%ENDSNX"]
    path.write_text("\n".join(lines), encoding="utf-8")
    return path


@pytest.fixture
def sessions(tmp_path):
    return [session(tmp_path / "one.snx", 50.002), session(tmp_path / "two.snx", 50.006)]


def test_two_sessions_give_their_mean(sessions):
    result = core.adjust_job(core.Job(sessions, EQUATOR))
    assert result.summary["redundancy"] == 3
    assert heights(result) == approx({"AAAA": 50.004}, abs=1e-6)


@pytest.mark.parametrize(("use", "height"), [("fixed", 10.0), ("free", 10.004)])
def test_observed_positions_of_a_listed_point_stay_and_come_above_its_geoid(sessions, tmp_path, use, height):
    (tmp_path / "control.csv").write_text("id,east,north,height,geoid\nAAAA,0,0,10,40\n", encoding="utf-8")
    choice = Correction("control", station="AAAA", height=use)
    result = core.adjust_job(core.Job([*sessions, tmp_path / "control.csv"], EQUATOR, corrections=[choice]))
    assert result.summary["observations"] == 6
    assert result.network.observations.value[[2, 5]] == approx([10.002, 10.006], abs=1e-6)
    assert heights(result) == approx({"AAAA": height}, abs=1e-6)


def test_an_observed_position_does_not_release_what_another_source_fixes(sessions, tmp_path):
    (tmp_path / "levels.dat").write_text(".UNITS METERS\nE AAAA 50.000 !\nL AAAA-B 1.000 100\n", encoding="utf-8")
    result = core.adjust_job(core.Job([tmp_path / "levels.dat", *sessions], EQUATOR))
    assert heights(result) == approx({"AAAA": 50, "B": 51}, abs=1e-6)
