"""Outside networks, where they are at hand."""

import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
from declarations import ROOT
from pytest import approx
from simulated import records, said

from trigpoint import core

# A folder of cases joins these once all of it passes.
PASSING = ["networks", "cases/jobs", "cases/mistakes", "cases/readers", "cases/importers"]


@pytest.mark.parametrize("folder", PASSING)
def test_every_reference_gives_its_expected_figures(references, folder):
    cases = sorted((references / folder).rglob("*.expected.json"))
    command = [sys.executable, references / "tools" / "check_networks.py", ROOT, *cases]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout[-2000:]


def test_an_eccentricity_at_lohmuehle_station_3(references):
    plan = core.read_network(references / "networks" / "design" / "lohmuehle")
    observations, places = plan.observations, plan.stations.coordinates[:, :2]
    centring = np.outer(observations.origin == plan.stations.index["3"], [0.002, 0])
    lines = places[observations.target] - places[observations.origin] - centring
    network = replace(plan, observations=replace(observations, value=np.arctan2(*lines.T) % (2 * np.pi)))
    best, *others = records(core.adjust(network).tables["explanations"])
    assert best["station"] == "3" and "miscentred" in best["description"]
    assert (best["error_east"], best["error_north"]) == approx((0.002, 0), abs=1e-4)
    assert any("Direction 3 → 1" in each["description"] for each in others)


def test_czech_gnss_leads_to_advice_about_weights(references):
    folder = references / "networks" / "earth" / "czech-gnss"
    result = core.adjust(core.read_network(folder, core.Reading("EPSG:25833")))
    assert result.summary["variance_factor"] > 40 and "optimistic" in said(result)


@pytest.mark.parametrize("name", ["network.GSI", "Trav_19leg.rw5"])
def test_real_field_files_adjust_as_they_are(references, name):
    result = core.adjust(core.read_network(references / "networks" / "field" / name))
    assert result.summary["redundancy"] > 20 and np.isfinite(result.placement.positions).all(axis=1).sum() > 15
