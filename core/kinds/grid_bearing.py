"""A bearing that is already reduced to the projection plane."""

from __future__ import annotations

from .declaration import PLAN, Element, Kind, KindTraits, Proposal
from .precision import (
    azimuth_variance,
)
from .prediction import Pose, Prediction, Rows, bearing_of


def predict(pose: Pose, rows: Rows) -> Prediction:
    return bearing_of(pose.grid_line(rows.origin, rows.target))


TRAITS = KindTraits(
    Kind.GRID_BEARING,
    label="Grid bearing",
    short_name="Brg",
    synonyms="",
    element=Element.BEARING,
    angular=True,
    axes=PLAN,
    predict=predict,
    variance=azimuth_variance,
    parameters=(),
    lifted=False,
    sighted=True,
    on_grid=True,
    reciprocal_sign=1,
    proposal=Proposal.NEVER,
    gama_element="azimuth",
)
