"""A clockwise circle reading. The directions of one set share an unknown orientation."""

from __future__ import annotations

from .declaration import PLAN, Element, Kind, KindTraits, Proposal
from .precision import (
    bearing_variance,
)
from .prediction import Pose, Prediction, Rows, bearing_of, line_of_sight


def predict(pose: Pose, rows: Rows) -> Prediction:
    """The azimuth of the sight. The equations take the set's orientation off."""
    return bearing_of(line_of_sight(pose, rows))


TRAITS = KindTraits(
    Kind.DIRECTION,
    label="Direction",
    short_name="Hz",
    synonyms="dir hz horizontaldirection",
    element=Element.DIRECTION,
    angular=True,
    axes=PLAN,
    predict=predict,
    variance=bearing_variance,
    parameters=(),
    lifted=False,
    sighted=True,
    on_grid=False,
    reciprocal_sign=0,
    proposal=Proposal.FROM_A_SETUP,
    gama_element="direction",
)
