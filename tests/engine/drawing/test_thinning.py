from dataclasses import replace

import numpy as np
import pytest
from levelled import levelled
from scipy.spatial.distance import cdist, pdist
from simulated import scattered

from trigpoint import core
from trigpoint.core.drawing.sheets import draw
from trigpoint.core.drawing.thinning import MOST_PINNED, clearances, is_clear, is_pinned
from trigpoint.core.writing.report.plot import network_plot


def sheets_of(result):
    return {sheet.key: sheet for sheet in draw(result).sheets}


@pytest.fixture(scope="module")
def noisy():
    """Its sigmas are a fifth of the truth, so flags are everywhere."""
    survey = scattered(1, count=100).observe(seed=1)
    for row in survey.rows:
        row["sigma"] /= 5
    return survey.adjust()


@pytest.mark.parametrize("shape", ["cloud", "line", "heaps"])
def test_a_clearance_is_the_distance_to_the_nearest_earlier_point(shape):
    points = {
        "cloud": np.random.default_rng(0).normal(size=(300, 2)),
        "line": np.outer(np.arange(300.0), [1, 2]),
        "heaps": np.repeat([[0.0, 0], [5, 0], [9, 3]], 100, axis=0),
    }[shape]
    distances = cdist(points, points)
    assert clearances(points)[1:] == pytest.approx([distances[k, :k].min() for k in range(1, 300)])


def test_stations_that_stay_keep_their_distance_and_control_is_among_them(noisy):
    sheet = sheets_of(noisy)["stations"]
    kept = is_clear(sheet, 150)
    assert 5 < kept.sum() < 40
    assert pdist(sheet.layer.points[kept, 0]).min() >= 150
    assert list(sheet.layer.columns["class"][is_clear(sheet, 1e6)]) == ["fixed"]


def test_the_worst_suspects_never_give_way_and_the_map_says_that_others_do(noisy):
    sheets = sheets_of(noisy)
    flagged = sheets["flagged"]
    assert list(sheets).index("flagged") < list(sheets).index("stations")
    assert flagged.rows[0] == np.nanargmax(np.abs(noisy.observations["w"]))
    assert is_pinned(flagged)[0] and is_pinned(flagged).sum() == MOST_PINNED
    assert len(flagged.layer) == (noisy.observations["status"] == "flagged").sum()
    assert f"{len(flagged.layer):,}. Where they crowd" in sheets["notes"].layer.columns["label"][0]
    plot = network_plot(noisy, list(sheets.values()))
    for row in flagged.rows[is_pinned(flagged)]:
        assert f"w = {noisy.observations['w'][row]:.1f}" in plot


def test_sideshots_are_not_drawn_as_uncontrolled():
    survey = scattered(2)
    survey.places["S"] = survey.places["P5"] + [20, 10, 0]
    survey.stations["S"] = {**survey.stations["P5"], "id": "S", "east": "", "north": ""}
    sheets = sheets_of(survey.sight("direction distance", [("P5", "S")]).observe(seed=2).adjust())
    for key, field in (("stations", "id"), ("ellipses", "id"), ("observations", "to"), ("relative_ellipses", "to")):
        columns = sheets[key].layer.columns
        assert set(columns[field][columns["class"] == "sideshot"]) == {"S"}
        assert set(columns["class"]) <= {pen.name for pen in sheets[key].look.pens}
    assert "uncontrolled" not in sheets["observations"].layer.columns["class"]


def test_a_check_point_has_its_own_symbol_and_shows_its_misfit():
    survey = scattered(3).observe()
    survey.stations["P7"]["east"] += 0.08
    network = survey.network()
    check_sigma = np.full((len(network.stations), 3), np.nan)
    check_sigma[[network.stations.index[name] for name in ("P6", "P7")], :2] = 0.003
    sheets = sheets_of(core.adjust(replace(network, check_sigma=check_sigma), core.Settings(test_control=True)))
    stations = sheets["stations"].layer.columns
    assert set(stations["id"][stations["class"] == "check"]) == {"P6", "P7"}
    assert list(sheets["misfits"].layer.columns["label"]) == ["P7 does not fit\n80.0 mm in plan"]
    assert sheets["misfits"].layer.points[0, 0] == pytest.approx(survey.places["P7"][:2], abs=0.001)


def test_no_section_of_a_levelling_run_passes_for_the_worst():
    result = levelled([("AB", 0, 1), ("BC", 20, 1), ("CD", 0, 1), ("DA", 0, 1)]).adjust()
    columns = sheets_of(result)["flagged"].layer.columns
    assert list(columns["class"]) == ["worst"] * 4
    assert set(columns["label"]) == {f"dH w = {result.observations['w'][0]:.1f}"}


def test_a_local_grid_in_feet_is_thinned_at_its_true_scale():
    result = core.adjust(scattered(4).observe().network(length_unit="ft"))
    assert sheets_of(result)["stations"].map_metre == pytest.approx(0.3048)
