"""Findings are records, and each is worded in one place."""

import ast
import json
from collections import Counter
from string import Formatter

import numpy as np
import pytest
from declarations import ROOT, declared, load
from pytest import approx

from trigpoint import core
from trigpoint.core.findings import FindingType, Severity
from trigpoint.core.findings.record import MOST_NAMED


@pytest.fixture(scope="module")
def calls():
    """Each mention of a finding's type, such as `about_reading.SHEET_UNREAD`, with the call if it is called there."""
    found = []
    for path in [*(ROOT / "core").rglob("*.py"), *(ROOT / "ui").rglob("*.py")]:
        nodes = list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
        called = {node.func: node for node in nodes if isinstance(node, ast.Call)}
        for node in nodes:
            if isinstance(node, ast.Attribute) and getattr(node.value, "id", "").startswith("about_"):
                wording = load("findings." + node.value.id.removeprefix("about_"))
                found.append((getattr(wording, node.attr), called.get(node)))
    return found


def test_codes_are_unique_and_all_in_use(calls):
    types = declared("FindingType")
    assert [code for code, count in Counter(each.code for each in types).items() if count > 1] == []
    assert set(types) == {each for each, _ in calls}


def test_each_call_gives_the_figures_that_its_template_names(calls):
    lacking = []
    for each, call in calls:
        given = {keyword.arg for keyword in call.keywords} if call else {None}
        needed = {name.partition("[")[0] for _, name, _, _ in Formatter().parse(each.template) if name}
        if None not in given and not needed <= given:
            lacking.append((each.code, needed - given))
    assert lacking == []


@pytest.mark.parametrize(
    "template, value, text",
    [
        ("{x:counted common point} {x:does|do}", 1, "1 common point does"),
        ("{x:counted point} {x:does|do}", 1200, "1,200 points do"),
        ("So.{x: And so.|}", False, "So."),
        ("{x:listed 2}", ["A", "{B}", "C|D"], "A, {B} and 1 more"),
        ("{x:mm}", 0.01234, "12.3 mm"),
        ("{x:percent}", 0.001, "0.1 %"),
        ("{x:words}", "gnss_loop", "gnss loop"),
    ],
)
def test_templates(template, value, text):
    assert FindingType("trial", Severity.ADVICE, template)(x=value).text == text


def test_a_record_is_strict_json_and_of_bounded_size():
    many = np.arange(3 * MOST_NAMED)
    trial = FindingType("trial", Severity.BAD, "{stations:listed 1}")
    record = trial(stations=map(str, many), rows=many, size=np.float64("nan"), count=np.int32(3)).to_plain()
    assert json.loads(json.dumps(record, allow_nan=False))["figures"] == {"size": None, "count": 3}
    assert record["text"] == "0 and 2,999 more" and len(record["rows"]) == len(record["stations"]) == MOST_NAMED


def test_the_json_keeps_the_sentences_and_gains_the_records(tmp_path):
    result = core.adjust(core.read_network(ROOT / "examples" / "dam", core.Reading("EPSG:2056")))
    core.write_json(result, tmp_path / "dam.json")
    document = json.loads((tmp_path / "dam.json").read_text(encoding="utf-8"))
    verdict = document["verdict"]
    assert [record["text"] for record in verdict["records"]] == verdict["findings"]
    assert [(each["code"], each["severity"]) for each in verdict["headline_records"]] == [
        ("observations_suspect", "bad")
    ]
    worst = verdict["records"][0]
    row = document["observations"][worst["rows"][0]]
    assert (worst["code"], row["from"], row["to"]) == ("worst_flag", "R4", "C5")  # where the example plants its blunder
    assert worst["figures"]["error"] == approx(row["estimated_error"])
