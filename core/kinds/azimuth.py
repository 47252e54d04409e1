"""Clockwise from true north, or from the north axis in the flat frame."""

from __future__ import annotations

from .declaration import PLAN, Element, Kind, KindTraits, Proposal
from .precision import (
    azimuth_variance,
)
from .prediction import Pose, Prediction, Rows, bearing_of, line_of_sight


def predict(pose: Pose, rows: Rows) -> Prediction:
    return bearing_of(line_of_sight(pose, rows))


TRAITS = KindTraits(
    Kind.AZIMUTH,
    label="Azimuth",
    short_name="Az",
    synonyms="az",
    element=Element.BEARING,
    angular=True,
    axes=PLAN,
    predict=predict,
    variance=azimuth_variance,
    parameters=(),
    lifted=False,
    sighted=True,
    on_grid=False,
    reciprocal_sign=1,
    proposal=Proposal.NEVER,
    gama_element="azimuth",
)
