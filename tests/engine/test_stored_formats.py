"""Older formats are brought up to date step by step."""

import json
import zipfile
from pathlib import Path

import pytest
from declarations import ROOT

from trigpoint import core
from trigpoint.core.stored_formats import StoredFormat
from trigpoint.core.writing.archive import read_archive, write_archive

TRIAL = StoredFormat(
    "Trial", [lambda old: {**old, "steps": old["steps"] + "a"}, lambda old: {**old, "steps": old["steps"] + "b"}]
)


@pytest.mark.parametrize("number, steps", [(1, "ab"), (2, "b"), (3, "")])
def test_only_the_later_steps_are_taken(number, steps):
    assert TRIAL.upgraded({"format": number, "steps": ""}, "It") == {"format": 3, "steps": steps}


@pytest.mark.parametrize("number, fault", [(4, "newer Trigpoint"), (None, "damaged"), ("1", "damaged"), (0, "damaged")])
def test_a_newer_or_unstated_format_is_refused(number, fault):
    with pytest.raises(core.InputError, match=f"x.json .*{fault}"):
        TRIAL.upgraded({"format": number}, "x.json")


def test_the_sentences_of_a_format_1_result_become_records(tmp_path):
    with zipfile.ZipFile(ROOT / "tests" / "samples" / "format-1" / "project.qgz") as project:
        name = next(name for name in project.namelist() if name.endswith(".npz"))
        stored = read_archive(Path(project.extract(name, tmp_path)))
    verdict = stored.verdict
    assert len(verdict.findings) > 1 and tuple(each.text for each in verdict.records) == verdict.findings
    assert [(each.text, each.severity.level) for each in verdict.headline_records] == [
        (verdict.headline, verdict.level)
    ]
    core.write_json(stored, tmp_path / "again.json")
    assert json.loads((tmp_path / "again.json").read_text("utf-8"))["verdict"]["findings"] == list(verdict.findings)


def test_records_survive_the_project(tmp_path):
    result = core.adjust(core.read_network(ROOT / "examples" / "dam"), core.Settings(snoop=True, datum="free"))
    write_archive(result, tmp_path / "result.npz")
    stored = read_archive(tmp_path / "result.npz")
    assert stored.notes == result.notes != ()
    assert [each.to_plain() for each in stored.verdict.records] == [each.to_plain() for each in result.verdict.records]
