"""What the dock's editors show and take in the languages that write a decimal comma."""

from collections import Counter

import pytest
from adjusted_site import adjust_site
from driving import settle
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from trigpoint.core.errors import InputError
from trigpoint.core.kinds import Kind
from trigpoint.core.language import set_interface_language, speaking
from trigpoint.core.network.settings import OPTIONS
from trigpoint.core.reading.options import Reading
from trigpoint.ui.dock.job.source_dialog import SourceDialog
from trigpoint.ui.dock.options import Options
from trigpoint.ui.dock.pages.constraints import ConstraintsBox
from trigpoint.ui.dock.results import drafts
from trigpoint.ui.dock.results.correction_dialog import CorrectionDialog
from trigpoint.ui.dock.results.time_slider import tally
from trigpoint.ui.dock.store.limits import LimitsBox
from trigpoint.ui.qt import install_translation
from trigpoint.ui.widgets import choose


@pytest.fixture(params=["de", "fr", "es"])
def language(request):
    set_interface_language(request.param)
    yield
    install_translation()


def type_in(box, text):
    box.selectAll()
    QTest.keyClicks(box, text)


def test_corrections_the_preview_and_the_exaggeration(dock, tmp_path, language):
    adjust_site(dock, tmp_path)
    network = dock.workbench.result.network
    row = network.observations.kind.tolist().index(Kind.SLOPE_DISTANCE)
    dialog = CorrectionDialog(dock, drafts.new_reading(network, row), network)
    offered = dialog.answers[0].text()
    assert "," in offered and "." not in offered
    type_in(dialog.answers[0], offered.replace(",", "."))
    assert not dialog.signed()  # the rounded value on offer is no change, with either mark
    type_in(dialog.answers[0], "1,5")
    assert dialog.signed()[0].value == 1.5

    loaded = next(each for each in dock.network.job.assembly.sources if each.network is not None)
    table = SourceDialog(dock, loaded).table
    figures = "".join(table.item(row, place).text() for row in range(table.rowCount()) for place in (3, 4, 5))
    assert "," in figures and "." not in figures

    box = dock.results.ellipses
    type_in(box, "1,5")
    QTest.keyClick(box, Qt.Key.Key_Return)
    settle(dock)
    assert dock.workbench.drawing.factors.ellipses == 1.5 and box.text() == box.placeholderText() == "1,5"
    type_in(box, "2.000")
    QTest.keyClick(box, Qt.Key.Key_Return)
    settle(dock)
    assert dock.workbench.drawing.factors.ellipses == 1.5 and "2000" in dock.message.toPlainText()


def test_limits(dock, language):
    options = Options(dock)
    box = LimitsBox(options)
    options.set("limits", "2.5,5; 0.5,1.25 height")
    assert (box.warning.text(), box.alarm.text()) == ("2,5", "5") and "0,5 / 1,25 mm" in box.rules.text()
    type_in(box.warning, "1,5")
    dialog = box.edit_rules()
    warning, alarm = dialog.cells(0)[:2]
    assert (warning.text(), alarm.text()) == ("0,5", "1,25")
    type_in(alarm, "1,5")
    dialog.accept()
    assert options.values()["limits"] == "1.5,5; 0.5,1.5 height" and box.warning.text() == "1,5"


@pytest.mark.parametrize(("text", "metres"), [("1,5", 1.5), ("12,345", 12.345)])
def test_a_constraint(dock, language, text, metres):
    box = ConstraintsBox(lambda count, take: take(["A", "B"]), Reading)
    choose(box.kind, "distance")
    type_in(box.value, text)
    box.pick_button.click()
    assert box.list.entries[0].value == metres


@pytest.mark.parametrize(("code", "thousands", "decimal"), [("en", "10,000", "10.000"), ("de", "10.000", "10,000")])
def test_a_ratio_of_ten_thousand_is_not_taken_for_ten(dock, code, thousands, decimal):
    options = Options(dock)
    boxes = {each.name: options.make(each) for each in OPTIONS if each.name in ("traverse_ratio", "local_scale")}
    with speaking(code):
        type_in(boxes["traverse_ratio"], thousands)
        with pytest.raises(InputError, match="10000"):
            options.values()
        type_in(boxes["traverse_ratio"], decimal)
        type_in(boxes["local_scale"], thousands.replace("10", "1"))  # no scale is a thousand
        assert options.values() == {"traverse_ratio": 10, "local_scale": 1}


def test_the_time_slider_counts_in_the_plural():
    with speaking("fr"):
        assert tally(Counter(alarm=1, warning=5, lost=2, new=1)) == "1 alarme, 5 alertes, 2 perdus, 1 nouveau"
