"""The plugin proves its libraries before the first analysis."""

import processing
import pytest
from gestures import press
from qgis.core import QgsProcessingException, QgsSettings
from scipy.linalg import lapack

from trigpoint import core
from trigpoint.ui.self_check import VERIFIED_SETTING


def test_other_library_versions_are_proved_again_and_a_fault_is_theirs(example, monkeypatch):
    assert "scipy" in QgsSettings().value(VERIFIED_SETTING)
    QgsSettings().setValue(VERIFIED_SETTING, "scipy 0.1")
    core.verify_installation.cache_clear()
    invert = lapack.dtrtri
    layers = {
        "STATIONS": example.network.stations.layer,
        "OBSERVATIONS": [example.network.observations.filled[0].layer],
    }
    with monkeypatch.context() as spoilt:
        spoilt.setattr(lapack, "dtrtri", lambda *each, **more: (invert(*each, **more)[0] * 1.0001, 0))
        press(example, example.network.run_button)
        assert example.workbench.result is None and "your data are not at fault" in example.message.toPlainText()
        with pytest.raises(QgsProcessingException, match="your data are not at fault"):
            processing.run("trigpoint:adjust", layers)
    press(example, example.network.run_button)
    assert example.workbench.result is not None and QgsSettings().value(VERIFIED_SETTING) != "scipy 0.1"
