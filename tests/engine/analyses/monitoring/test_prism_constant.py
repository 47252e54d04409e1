"""A wrong prism constant at a site's one instrument is named, and real movements are not blamed on it."""

from dataclasses import dataclass, field

import numpy as np
import pytest
from monitored import FIRST_PRISM, MM, Simulation
from pytest import approx

from trigpoint import core


@dataclass
class OneInstrument(Simulation):
    constants: dict = field(default_factory=dict)  # metres, by epoch

    def readings(self, epoch):
        for line in super().readings(epoch):
            label, kind, origin, target, value, sigma = line.split(",")
            error = self.constants.get(epoch, 0.0) * (kind == "slope_distance")
            if origin == "S1":
                yield ",".join([label, kind, origin, target, f"{float(value) + error:.6f}", sigma])


def judged(site, folder, reading=None):
    result = core.compare(core.read_epochs(site.write(folder), reading), core.Settings(limits="5,10"))
    return result, [each for each in result.verdict.records if each.code == "constant_changed"]


@pytest.mark.parametrize("constant, wrong", [(34.4, [5]), (-17.5, [3, 4, 5])])
def test_the_change_leads_the_findings_and_the_alarm_stands(tmp_path, constant, wrong):
    site = OneInstrument(10, 6, constants=dict.fromkeys(wrong, constant * MM))
    site.step("P4", wrong[0], (25, 25, 0)).scales[wrong[0]] = 20e-6
    result, (finding,) = judged(site, tmp_path)
    assert finding.stations == ("S1",) and finding.figures["epoch"] == site.labels[wrong[0]]
    assert finding.figures["size"] == approx(abs(constant) * MM, abs=2 * MM)
    assert finding.figures["longer"] == (constant > 0)
    assert result.verdict.records[0] == finding and result.summary["limits"]["state"] == "alarm"


def test_one_such_epoch_within_a_series_is_a_bad_reading_of_its_true_size(tmp_path):
    site = OneInstrument(10, 18, constants={9: 34.4 * MM})
    result, (finding,) = judged(site, tmp_path)
    assert finding.figures["epoch"] == site.labels[9] and result.verdict.level != "bad"
    (outliers,) = [each for each in result.verdict.records if each.code == "outliers"]
    assert outliers.figures["size"] == approx(np.nanmax(result.stations["largest"]), abs=3 * MM)


@pytest.mark.parametrize("prisms", [10, 60])
def test_prisms_that_all_move_along_their_sights_are_not_blamed_on_it(tmp_path, prisms):
    site = OneInstrument(prisms, 6)
    for name, sight in zip(site.ids[FIRST_PRISM:], site.places[FIRST_PRISM:] - site.places[0]):
        site.step(name, 4, 20 * sight / np.linalg.norm(sight))
    result, findings = judged(site, tmp_path)
    assert (result.stations["status"] == "moved").sum() == prisms and not findings
