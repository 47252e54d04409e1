"""A store gives what a run over all its epochs gives, and keeps what the user has decided."""

import json
import shutil
from dataclasses import fields, replace

import numpy as np
import pytest
from declarations import ROOT
from monitored import Simulation

from trigpoint import core
from trigpoint.core.analyses.monitoring.recording import Recorder, new_site
from trigpoint.core.cli.commands import run
from trigpoint.core.monitor import Monitor
from trigpoint.core.reading.epoch_sources import PendingEpoch
from trigpoint.core.store import editing
from trigpoint.core.store.contents import contents_of
from trigpoint.core.store.ordering import lined_up
from trigpoint.core.store.packing import record_bytes, record_from

SITE = Simulation(3, 8).step("P1", 5, (0, 12, 0)).unseen("P3", 0, 3)
LABELS = SITE.labels


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return SITE.write(tmp_path_factory.mktemp("site"))


@pytest.fixture(scope="module")
def epochs(folder):
    return core.read_epochs(folder)


@pytest.fixture(scope="module")
def filled(folder, tmp_path_factory):
    path = tmp_path_factory.mktemp("filled") / "site.gpkg"
    core.update_store(path, [folder])
    return path


@pytest.fixture
def store(filled, tmp_path):
    return type(filled)(shutil.copy(filled, tmp_path))


def by_station(result, column):
    return dict(zip(result.stations["id"], result.stations[column]))


def events(result):
    table = result.tables["events"]
    return set(zip(table["station"], table["kind"], table["epoch"]))


def codes(result):
    return {finding.code for finding in result.verdict.records}


def assert_same(result, expected, metres=1e-7):
    for column in ("d_east", "d_north", "d_height", "sigma_east", "sigma_height"):
        assert by_station(result, column) == pytest.approx(by_station(expected, column), abs=metres, nan_ok=True)
    assert by_station(result, "status") == by_station(expected, "status")
    assert events(result) == events(expected)
    assert result.summary["dates"] == expected.summary["dates"]


def remeasured(network):
    return replace(network, observations=replace(network.observations, value=network.observations.value + 1e-6))


def unreadable(label, digest="torn"):
    def read(monitor):
        raise core.InputError("The file is torn.")

    return PendingEpoch(label, "torn.gsi", digest, read)


@pytest.mark.parametrize("batches", [[range(8)], [[0], [1], [2, 3, 4, 5, 6], [7]], [[6, 4], [7, 0, 4], [5, 3, 2, 1]]])
def test_any_order_and_any_batches_give_the_result_of_a_run_over_all(epochs, tmp_path, batches):
    for batch in batches:
        result = core.update_store(tmp_path / "site.gpkg", [epochs[number] for number in batch])
    assert_same(result, core.compare(epochs))
    assert {("P1", "step", LABELS[5]), ("P3", "new", LABELS[3])} == events(result)
    assert result.summary["added"] == sorted(LABELS[number] for number in batches[-1])


def test_a_record_comes_back_with_every_field_and_every_bit(epochs):
    values = epochs[0].observations.value.copy()
    values[5] += 0.05
    network = replace(epochs[0], observations=replace(epochs[0].observations, value=values))
    record = Recorder(new_site([network]), core.Settings(), Monitor()).record(network, "Süd", Monitor())
    assert record.suspects
    back = record_from(record_bytes(record))
    for each in fields(record):
        np.testing.assert_equal(getattr(back, each.name), getattr(record, each.name))


def test_adding_again_adjusts_nothing_and_changes_no_byte(store, folder, epochs, monkeypatch):
    before = store.read_bytes()
    monkeypatch.delattr(Recorder, "record")
    for sources in ([folder], epochs, []):
        result = core.update_store(store, sources)
        assert (result.summary["added"], result.summary["not_added"]) == ([], [])
    assert store.read_bytes() == before


def test_other_data_under_a_held_name_are_told_and_taken_only_on_request(store, epochs):
    before = store.read_bytes()
    corrected = remeasured(epochs[7])
    assert "store_other_data" in codes(core.update_store(store, [corrected]))
    assert "store_not_replaced" in codes(core.update_store(store, [unreadable(LABELS[7])], replace=True))
    assert store.read_bytes() == before
    result = core.update_store(store, [epochs[6], corrected], replace=True, reason="prism constant")
    assert result.summary["replaced"] == [LABELS[7]]
    assert_same(result, core.compare([*epochs[:7], corrected]))
    assert [each[1:] for each in contents_of(store).decisions] == [("replace", LABELS[7], "", "prism constant")]


def test_the_same_readings_count_once_whatever_their_name(store, epochs):
    misdated = replace(epochs[2], epoch="2025-06-01 00:00")
    result = core.update_store(store, [misdated])
    assert "store_same_data" in codes(result)
    assert result.summary["epochs"] == 8
    editing.withdraw(store, LABELS[2], "wrong date")
    assert core.update_store(store, [misdated]).summary["added"] == [misdated.epoch]
    with pytest.raises(core.InputError, match="Withdraw that one first"):
        editing.readmit(store, LABELS[2])


def test_a_bad_epoch_is_set_aside_and_tried_again_once_its_data_change(epochs, tmp_path):
    path = tmp_path / "site.gpkg"
    sources = [
        *epochs[:3],
        unreadable(LABELS[3]),
        *epochs[4:],
        unreadable("notes"),
        replace(remeasured(epochs[0]), epoch="extra"),
    ]
    result = core.update_store(path, sources)
    assert set(result.tables["set_aside"]["epoch"]) == {"notes", "extra", LABELS[3]}
    assert_same(result, core.compare(epochs[:3] + epochs[4:]))
    before = path.read_bytes()
    assert core.update_store(path, sources).summary["added"] == []
    assert core.update_store(path, sources, replace=True).summary["added"] == []
    assert path.read_bytes() == before
    assert_same(core.update_store(path, epochs), core.compare(epochs))


def test_a_file_that_was_caught_empty_leaves_no_trace_once_it_is_whole(store, tmp_path):
    inbox = Simulation(3, 9, seed=2).write(tmp_path / "inbox", [8])
    file = (inbox / "observations.csv").rename(inbox / "cycle.csv")
    whole = file.read_bytes()
    file.write_bytes(whole[:12])
    assert list(core.update_store(store, [file]).tables["set_aside"]["epoch"]) == ["cycle"]
    file.write_bytes(whole)
    result = core.update_store(store, [inbox])
    assert (result.summary["epochs"], len(result.tables["set_aside"])) == (9, 0)


def test_a_stray_does_not_cost_the_series_its_dates():
    days = [f"{day:02}/03/2025" for day in range(5, 20)]
    order, strays = lined_up([*days[::-1], "spare", "15/03/2025 (copy)", "torn"], {"torn"})
    assert set(strays) == {"spare", "15/03/2025 (copy)"}
    assert [label for label in order.labels if label in days] == days
    assert str(order.dates[-1]).startswith("2025-03-19")
    halves = [f"2025-03-0{day} {half}" for day in (1, 2, 3) for half in ("am", "pm")]
    assert lined_up(halves[:5], set())[1] == {}


def test_a_withdrawn_epoch_stays_out_until_it_is_readmitted(store, epochs):
    editing.withdraw(store, LABELS[0].replace(" ", "T"), "fog")
    assert_same(core.update_store(store, epochs), core.compare(epochs[1:]))
    first = contents_of(store).epochs[0]
    assert (first.label, first.state) == (LABELS[0], "withdrawn") and first.reason.endswith(": fog.")
    editing.readmit(store, LABELS[0])
    assert_same(core.update_store(store), core.compare(epochs))
    assert [each.action for each in contents_of(store).decisions] == ["withdraw", "readmit"]


def test_a_new_zero_takes_the_step_of_a_replaced_prism_out(store):
    editing.set_zero(store, "P1", LABELS[5], "new prism")
    result = core.update_store(store)
    assert events(result) == {("P3", "new", LABELS[3])}
    assert abs(by_station(result, "d_north")["P1"]) < 0.003
    editing.remove_zero(store, "P1", LABELS[5])
    assert by_station(core.update_store(store), "d_north")["P1"] == pytest.approx(0.012, abs=0.003)


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--withdraw", LABELS[1], "--withdraw", "Monday"], "holds no epoch “Monday”"),
        (["--new-zero", f"P9={LABELS[1]}"], "no station “P9”"),
        (["--new-zero", "P1"], "Write STATION=EPOCH"),
        (["--reference", "R1,R2,R99"], "R99"),
        (["--refraction", "0.2"], "refraction from 0.13 to 0.2"),
        (["--crs", "EPSG:2056"], "the CRS from none to EPSG:2056"),
        (["--angle-unit", "gon"], "angle unit from deg to gon"),
        (["--instrument", "distance=1"], "the instruments"),
        (["--refraction", "0.2", "--readjust"], "needs those of every epoch"),
    ],
)
def test_a_request_that_cannot_be_met_changes_nothing(store, capsys, flags, message):
    before = store.read_bytes()
    assert run(["monitor", str(store), *flags]) == 2
    assert message in capsys.readouterr().err
    assert store.read_bytes() == before


def test_an_output_cannot_replace_the_store(store, folder, capsys):
    for path in (store, store.with_name("new.gpkg")):
        assert run(["monitor", str(path), str(folder), "--json", str(path)]) == 2
        assert "is the store" in capsys.readouterr().err


def test_readjusting_gives_what_the_new_settings_give_and_keeps_the_decisions(store, epochs):
    editing.withdraw(store, LABELS[1])
    settings = core.Settings(instruments={"*": core.Instrument(sigma_scale=2)})
    kept = [epochs[0], *epochs[2:]]
    assert_same(core.update_store(store, kept, settings=settings, readjust=True), core.compare(kept, settings))
    editing.readmit(store, LABELS[1])
    assert list(core.update_store(store).tables["set_aside"]["epoch"]) == [LABELS[1]]
    assert_same(core.update_store(store, epochs), core.compare(epochs, settings))


def test_a_store_that_is_started_from_networks_takes_files_in_their_crs(tmp_path):
    example = ROOT / "examples" / "dam-epochs"
    networks = core.read_epochs(example, core.Reading(crs="EPSG:2056"))
    core.update_store(tmp_path / "dam.gpkg", networks[4:])
    usual = core.Settings(instruments={"*": core.Instrument()})
    assert_same(core.update_store(tmp_path / "dam.gpkg", [example], settings=usual), core.compare(networks), 1e-6)


def test_epochs_with_a_geoid_model_are_not_mixed_with_those_without(tmp_path):
    plain = core.read_epochs(ROOT / "examples" / "dam-epochs", core.Reading(crs="EPSG:2056"))[:3]
    raised = [replace(each, geoid_model=lambda east, north: np.full(len(east), 50.0)) for each in plain]
    core.update_store(tmp_path / "dam.gpkg", raised[:2])
    (reason,) = core.update_store(tmp_path / "dam.gpkg", plain[2:]).tables["set_aside"]["reason"]
    assert "without a geoid raster" in reason
    assert core.update_store(tmp_path / "dam.gpkg", raised).summary["epochs"] == 3


def test_a_store_with_no_usable_epoch_takes_other_settings(epochs, tmp_path):
    path = tmp_path / "site.gpkg"
    with pytest.raises(core.UnsolvableError, match="torn"):
        core.update_store(path, [unreadable(LABELS[0])], core.Reading(angle_unit="gon"))
    assert core.update_store(path, epochs[:3], core.Reading()).summary["epochs"] == 3


def test_the_command_remembers_its_settings_and_tells_an_alarm_on_request(store, tmp_path, capsys):
    files = {flag: tmp_path / name for flag, name in (("--json", "a.json"), ("--series", "a.csv"), ("--plot", "a.svg"))}
    assert run(["monitor", str(store), "--limits", "4,8", "--reference", "R1,R2,R3,R4,R5"]) == 0
    assert capsys.readouterr().out.startswith("Added no epoch. site.gpkg holds 8 epochs.")
    outputs = [str(word) for pair in files.items() for word in pair]
    assert run(["monitor", str(store), "--alarm-status", "--plot-stations", "P1,P2", *outputs]) == 4
    document = json.loads(files["--json"].read_text(encoding="utf-8"))
    assert "series" not in document and document["events"]
    assert [each["id"] for each in document["stations"] if each["state"] == "alarm"] == ["P1"]
    assert sum(each["role"] == "stable_reference" for each in document["stations"]) == 5
    assert files["--series"].read_text(encoding="utf-8").count("\nP1,") == 8
    assert ">P2<" in files["--plot"].read_text(encoding="utf-8")
    assert run(["monitor", str(store), "--alarm-status", "--limits", "4,80"]) == 0
    assert run(["monitor", str(store), "--alarm-status", "--reset-settings"]) == 2
    assert run(["monitor", str(store), "--alarm-status", "--limits", "4,8 at P99"]) == 2
    assert "no limit was tested" in capsys.readouterr().err


def test_the_store_of_format_1_opens_and_takes_more_epochs(tmp_path):
    """It holds the first five epochs of this simulation, of which one is withdrawn, and a new zero."""
    path = shutil.copy(ROOT / "tests" / "samples" / "store-1" / "site.gpkg", tmp_path)
    contents = contents_of(path)
    assert [each.state for each in contents.epochs] == ["adjusted", "withdrawn", "adjusted", "adjusted", "adjusted"]
    assert [(each.station, each.reason) for each in contents.zeros] == [("P2", "new prism")]
    assert contents.settings.limits == "4,8"
    later = Simulation(3, 8, seed=2).step("P1", 5, (0, 12, 0)).write(tmp_path / "later", range(5, 8))
    result = core.update_store(path, [later])
    assert ("P1", "step", LABELS[5]) in events(result)
    assert by_station(result, "d_north")["P1"] == pytest.approx(0.012, abs=0.003)
    assert by_station(result, "state")["P1"] == "alarm"


def test_since_begins_the_period_of_the_report(store, tmp_path, capsys):
    report = tmp_path / "site.html"
    for since, is_news in ((LABELS[5], True), (LABELS[6], False)):
        assert run(["monitor", str(store), "--report", str(report), "--since", since]) == 0
        page = report.read_text(encoding="utf-8")
        assert f"Since {since}." in page
        assert ("P1: a step of" in page) == is_news
    assert run(["monitor", str(store), "--report", str(report), "--since", "spring"]) == 2
    assert "cannot begin at “spring”" in capsys.readouterr().err
    assert run(["monitor", str(store), "--since", LABELS[5]]) == 2
    assert "Add --report" in capsys.readouterr().err


@pytest.mark.parametrize("command", ["compare", "monitor"])
def test_dates_on_the_command_line_name_and_order_the_epochs(tmp_path, capsys, command):
    site = Simulation(3, 3).step("P1", 2, (0, 12, 0))
    folders = [str(site.write(tmp_path / name, [epoch])) for name, epoch in (("a", 2), ("b", 0), ("c", 1))]
    output = tmp_path / "result.json"
    start = [command, *([str(tmp_path / "site.gpkg")] if command == "monitor" else []), *folders, "--json", str(output)]
    assert run([*start, "--dates", "2021-01-01,2020-01-01"]) == 2
    assert "are not 3 different dates" in capsys.readouterr().err
    assert run([*start, "--dates", "2022-01-01, 2020-01-01, 2021-01-01"]) == 0
    written = json.loads(output.read_text(encoding="utf-8"))
    assert [date[:4] for date in written["summary"]["dates"]] == ["2020", "2021", "2022"]
    (prism,) = [each for each in written["stations"] if each["id"] == "P1"]
    assert prism["d_north"] == pytest.approx(0.012, abs=0.003)
