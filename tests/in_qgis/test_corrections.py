"""Corrections from a row and from the map."""

import math
from dataclasses import replace

import numpy as np
import pytest
from adjusted_site import adjust_site
from driving import settle
from gestures import (
    adjusted,
    answer,
    click,
    fill_in,
    follow_menu,
    pick_entry,
    place_of,
    press,
    select_row,
)
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtWidgets import QApplication

from trigpoint.core.errors import InputError
from trigpoint.core.job.model import Source
from trigpoint.core.network.corrections import Correction
from trigpoint.core.network.keys import ObservationKey, key_of
from trigpoint.ui.dock.results import drafts


@pytest.fixture
def site(dock, tmp_path):
    return adjust_site(dock, tmp_path)


def from_rows(dock, *path):
    follow_menu(dock, dock.results.panel.menu, *path)


def from_map(dock, place, *path):
    click(dock, place)
    follow_menu(dock, QApplication.activePopupWidget(), *path)


def statuses(dock):
    return dock.workbench.result.tables["corrections"]["status"].tolist()


def test_the_planted_mistakes_are_mended_from_rows_and_undone(site):
    assert site.workbench.result.verdict.level == "bad"
    site.results.open_table("matches")
    press(site, site.results.buttons["merge"])
    assert "Merge cp02 into CP2" in answer(site)
    select_row(site, "observations", origin="S4", to="S5", kind="zenith_angle")
    from_rows(site, "target height")
    assert "on S5 from 1.8000 m to 1.6500 m" in answer(site, "1,65", reason="Misbooked")
    result = site.workbench.result
    assert result.verdict.level == "good" and statuses(site) == ["applied", "applied"]
    assert result.stations["height"][result.network.stations.index["S5"]] == pytest.approx(104.507, abs=0.004)
    assert site.network.job.corrections[1].reason == "Misbooked" and site.network.job.corrections[1].time
    press(site, site.results.panel.corrections.undo)
    assert site.workbench.result.verdict.level == "bad"
    press(site, site.results.panel.corrections.redo)
    assert site.workbench.result.fingerprint == result.fingerprint
    select_row(site, "corrections", action="merge")
    press(site, site.results.buttons["remove"])
    assert [each.action for each in site.network.job.corrections] == ["target_height"]


def test_a_station_and_a_sighting_are_corrected_on_the_map(site):
    before = site.workbench.result.network.observations
    press(site, site.results.panel.corrections.on_map)
    from_map(site, place_of(site, "S1"), "Rename S1")
    answer(site, "A&B")
    assert "A&B" in site.workbench.result.network.stations.index
    from_map(site, place_of(site, "S2"), "Setup at day1.gsi", "prism constant")
    answer(site, "-34.4")
    change = site.workbench.result.network.observations.value - before.value
    assert change[change != 0] == pytest.approx([-0.0344] * 4)
    from_map(site, np.mean([place_of(site, "S2"), place_of(site, "S3")], axis=0).tolist(), "Exclude 6")
    answer(site)
    table = site.workbench.result.tables["exclusions"]
    assert len(table) == 6 and {*table["from"], *table["to"]} == {"S2", "S3"}


def test_one_setup_alone_is_renamed_or_raised(site):
    select_row(site, "sideshots", id="cp02")
    from_rows(site, "Readings to", "direction", "Rename this target")
    answer(site, "CP2")
    assert "cp02" not in site.workbench.result.network.stations.index
    select_row(site, "sideshots", id="103")
    from_rows(site, "Readings to", "slope distance", "instrument height")
    assert "at S3 in day1.gsi: change the instrument height from 1.5380 m to 1.5830 m" in answer(site, "1.583")
    assert statuses(site) == ["applied", "applied"]


def test_the_dialog_refuses_what_would_not_fit(site):
    select_row(site, "stations", id="S1")
    for entry, text, words in (
        ("Rename S1", "S2", "already a station S2"),
        ("Merge S1", "S2", "observed together"),
        ("Merge S1", "S22", "no point S22"),
    ):
        from_rows(site, entry)
        dialog = fill_in(site, text)
        assert words in dialog.preview.toPlainText() and not dialog.ok.isEnabled()
        dialog.reject()
    from_rows(site, "Rename S1")
    dialog = fill_in(site, "T1", reason=" ")
    assert not dialog.ok.isEnabled()
    dialog.reject()
    assert not site.network.job.corrections


def test_a_dialog_does_not_act_on_input_that_has_changed(site):
    select_row(site, "stations", id="S1")
    from_rows(site, "Rename S1")
    site.options.set("alpha", 0.01)
    answer(site, "T1")
    assert site.message.is_error and not site.network.job.corrections and site.results.panel.stale.isVisible()


def test_values_are_typed_in_the_units_of_the_job(site):
    row = select_row(site, "observations", origin="S1", to="S2", kind="direction")
    network = site.workbench.result.network
    for unit, text, degrees in (
        ("gon", "100,5", 90.45),
        ("deg", "90.45", 90.45),
        ("deg", "90 27 00", 90.45),
        ("dms", "90.2700", 90.45),
        ("dms", "90°27′00.00″", 90.45),
    ):
        (correction,) = drafts.new_reading(replace(network, angle_unit=unit), row).make(text)
        assert math.degrees(correction.value) == pytest.approx(degrees)
    for unit, text in (("gon", "90 27 00"), ("dms", "90.7500"), ("deg", "nan")):
        with pytest.raises(InputError):
            drafts.new_reading(replace(network, angle_unit=unit), row).make(text)
    row = select_row(site, "observations", origin="S1", to="S2", kind="slope_distance")
    in_feet = replace(network, length_unit=0.3048)
    assert drafts.new_reading(in_feet, row).make("100")[0].value == pytest.approx(30.48)
    assert drafts.setup_value(in_feet, row, "target_height", True).make("5")[0].value == pytest.approx(1.524)
    from_rows(site, "Replace the value")
    answer(site, "98.85")
    assert site.workbench.result.observations["value"][row] == 98.85


def test_control_is_released_and_retyped_from_its_table(site):
    pick_entry(site, site.results.hunt, "Test the control")
    select_row(site, "control", id="CP3")
    press(site, site.results.buttons["use"])
    answer(site, "weighted", "5", "check")
    assert site.results.tables.currentData() == "control"
    row = select_row(site, "control", id="CP3", use_plan="weighted", use_height="check", sigma_plan=0.005)
    from_rows(site, "given north")
    assert "from 5236.54 to 5236.545" in answer(site, "5236.545")
    assert site.workbench.result.tables["control"]["north"][row] == 5236.545


def test_accept_gives_the_w_and_takes_a_whole_baseline(dock, tmp_path):
    places = {"A": (0, 0, 10), "B": (100, 0, 12), "C": (100, 100, 11), "D": (0, 100, 9), "E": (50, 40, 15)}
    pairs = [(one, other) for one in places for other in places if one < other]
    lines = ["kind,from,to,dx,dy,dz,cov_xx,cov_xy,cov_xz,cov_yy,cov_yz,cov_zz"]
    for one, other in pairs:
        vector = np.subtract(places[other], places[one]) + np.array([0, 0.2, 0]) * ((one, other) == ("B", "E"))
        lines.append(f"baseline,{one},{other},{','.join(map(str, vector))},1e-5,0,0,1e-5,0,1e-5")
    (tmp_path / "observations.csv").write_text("\n".join(lines))
    (tmp_path / "stations.csv").write_text("id,east,north,height,fix\nA,0,0,10,ENH\nB,,,,\nC,,,,\nD,,,,\nE,,,,")
    dock.network.job.set_sources([Source(tmp_path)])
    adjusted(dock)
    pick_entry(dock, dock.results.hunt, "snooping")
    w = dock.workbench.result.tables["suspects"]["w"][0]
    press(dock, dock.results.buttons["accept"])
    corrections = dock.network.job.corrections
    assert [each.observation[:3] for each in corrections] == [("baseline", "B", "E")] * 3
    assert all(f"w = {w:.2f}" in each.reason for each in corrections)
    select_row(dock, "exclusions", component="height")
    press(dock, dock.results.buttons["readmit"])
    assert not dock.network.job.corrections


def test_readmit_finds_old_exclusions_and_those_of_a_renamed_station(example):
    example.network.excluded.add([key_of(example.workbench.result.network, 0)])
    adjusted(example)
    select_row(example, "observations", origin="R4", to="C5", kind="distance")
    press(example, example.results.buttons["exclude"])
    answer(example)
    select_row(example, "stations", id="C5")
    from_rows(example, "Rename C5")
    answer(example, "Crest 5")
    example.results.open_table("exclusions")
    assert len(example.results.view.source.rows) == 2
    press(example, example.results.buttons["readmit"])
    assert not example.network.excluded.entries
    assert [each.action for each in example.network.job.corrections] == ["rename"]


def test_undo_stays_at_hand_when_a_correction_leaves_no_result(site):
    everything = ObservationKey()
    site.network.job.add_corrections([Correction("exclude", everything)])
    press(site, site.network.run_button)
    undo = site.results.panel.corrections.undo
    assert site.workbench.result is None and undo.isVisible()
    press(site, undo)
    assert site.workbench.result is not None and not site.network.job.corrections


def test_the_proposed_repair_is_one_click_on_its_finding(site):
    view = site.results.verdict
    assert "target height at S5 as sighted from S4" in view.findings[0].text and 'href="#apply-0"' in view.toHtml()
    view.anchorClicked.emit(QUrl("#apply-0"))
    settle(site)
    (correction,) = site.network.job.corrections
    assert (correction.action, correction.target) == ("target_height", "S5")
    assert correction.value == pytest.approx(1.65, abs=0.002) and site.workbench.result.verdict.level != "bad"


def test_a_repair_is_signed_and_applied_in_one_step(site):
    repairs = (
        {"action": "merge", "station": "cp02", "name": "CP2", "reason": "Spelled alike"},
        {"action": "rename", "station": "101", "name": "Gate", "reason": "Its name on the plan"},
    )
    site.results.verdict.repair_chosen.emit(repairs)
    settle(site)
    assert statuses(site) == ["applied", "applied"] and all(each.time for each in site.network.job.corrections)
    assert site.workbench.result.tables["corrections"]["reason"][0] == "Spelled alike"
    press(site, site.results.panel.corrections.undo)
    assert not site.network.job.corrections
