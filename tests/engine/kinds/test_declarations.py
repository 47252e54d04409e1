"""Each kind's declaration is complete, and true of its model."""

import re
from dataclasses import MISSING, fields, replace

import numpy as np
import pytest
from declarations import ROOT
from pytest import approx
from simulated import EVERY_KIND

from trigpoint.core.geometry.frames import FlatFrame
from trigpoint.core.kinds import EXTRA_PARAMETERS, IS_OBSERVED, TRAITS, Element, Kind, KindTraits
from trigpoint.core.kinds.prediction import Rows

PLACES = np.array([[0.0, 0, 10], [80, 45, 22], [-30, 70, 5], [25, -60, 31]])
EACH_KIND = pytest.mark.parametrize("traits", TRAITS.values(), ids=lambda traits: traits.kind.name)
OBSERVED = [traits for traits in TRAITS.values() if IS_OBSERVED[traits.kind]]


def rows(traits):
    """Three from station 0 to 1, one per component if it has such. Station 2 is the backsight, and 3 the fourth."""
    ends = (np.full(3, station) for station in range(4))
    components = np.full(3, -1) if traits.element == Element.ZENITH else np.arange(3)
    return Rows(*ends, components, np.ones(3), np.zeros(3), np.zeros(3))


def predicted(traits, chosen, places=PLACES):
    return traits.predict(FlatFrame().pose(places), chosen)


def test_stored_numbers_never_change():
    released = (
        "direction angle azimuth distance slope_distance zenith_angle height_difference baseline grid_bearing "
        "grid_distance coordinate plan_cross plan_dot space_cross space_dot space_gap"
    )
    assert [Kind(number).name.lower() for number in range(16)] == released.split()
    assert [int(kind) for kind in Kind] == list(range(len(Kind)))


def test_every_kind_declares_every_trait():
    assert set(TRAITS) == set(Kind)
    assert [each.name for each in fields(KindTraits) if each.default is not MISSING] == []
    assert [each.kind for each in OBSERVED if not (each.label and each.short_name and each.variance)] == []


def test_every_observed_kind_is_simulated_for_the_oracle():
    """The two grid kinds need a projection, and the tests of `geometry` hold them against pyproj."""
    assert {traits.kind.name.lower() for traits in OBSERVED if not traits.on_grid} == set(EVERY_KIND)


@EACH_KIND
def test_the_declared_parameters_are_those_of_the_model(traits):
    declared = {name for choice in traits.parameters for name in EXTRA_PARAMETERS[choice]}
    assert set(predicted(traits, rows(traits)).terms) == declared


@EACH_KIND
def test_heights_of_instrument_and_target_matter_only_where_declared(traits):
    raised = replace(rows(traits), instrument_height=np.full(3, 1.5))
    assert (predicted(traits, raised).value != predicted(traits, rows(traits)).value).any() == traits.lifted


@EACH_KIND
def test_the_model_measures_the_declared_axes(traits):
    gradients = np.array(predicted(traits, rows(traits)).gradients)
    assert tuple(gradients.any(axis=(0, 1))) == traits.axes
    assert (len(gradients) == 3) == (traits.element == Element.ANGLE)


@pytest.mark.parametrize("traits", [each for each in OBSERVED if each.reciprocal_sign], ids=lambda each: each.label)
def test_a_movement_shows_from_the_other_end_with_the_declared_sign(traits):
    moved = PLACES + np.outer([0, 1, 0, 0], [0.01, 0.02, 0.03])
    forward, backward = (
        predicted(traits, each, moved).value - predicted(traits, each).value
        for each in (rows(traits), replace(rows(traits), origin=np.full(3, 1), target=np.full(3, 0)))
    )
    assert forward.all() and backward == approx(traits.reciprocal_sign * forward)


def test_the_engine_asks_for_traits_and_not_for_names():
    """Only code that makes rows of some kind, or a length and a bearing of its own, has cause to name one."""
    makers = ("kinds/", "reading/", "solving/constraints.py", "analyses/installation.py", "quality/relative.py")
    named = re.compile(rf"Kind\.({'|'.join(traits.kind.name for traits in OBSERVED)})\b")
    naming = [
        path.relative_to(ROOT / "core").as_posix()
        for path in (ROOT / "core").rglob("*.py")
        if named.search(path.read_text(encoding="utf-8"))
    ]
    assert naming and [name for name in naming if not name.startswith(makers)] == []
