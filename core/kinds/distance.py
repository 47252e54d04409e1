"""A horizontal ground distance, at the mean height of its ends."""

from __future__ import annotations

from .declaration import PLAN, Element, Kind, KindTraits, Proposal
from .precision import (
    level_length_variance,
)
from .prediction import Pose, Prediction, Rows, length_of


def predict(pose: Pose, rows: Rows) -> Prediction:
    return length_of(pose.level_line(rows.origin, rows.target))


TRAITS = KindTraits(
    Kind.DISTANCE,
    label="Distance",
    short_name="HD",
    synonyms="dist hd horizontaldistance",
    element=Element.LEVEL_LENGTH,
    angular=False,
    axes=PLAN,
    predict=predict,
    variance=level_length_variance,
    parameters=("scale", "constant"),
    lifted=False,
    sighted=True,
    on_grid=False,
    reciprocal_sign=1,
    proposal=Proposal.ONCE_PER_LINE,
    gama_element="distance",
)
