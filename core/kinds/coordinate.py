"""One component of weighted control, in the input's unit. A row measures only the axis of its component."""

from __future__ import annotations

import numpy as np

from .declaration import SPACE, Element, Kind, KindTraits, Proposal
from .prediction import Pose, Prediction, Rows


def predict(pose: Pose, rows: Rows) -> Prediction:
    own = np.arange(len(rows.origin)), rows.component
    values, derivatives, metres_per_unit = pose.coordinates(rows.origin)
    metres = metres_per_unit[own]
    return Prediction(values[own], (derivatives[own] * metres[:, None],), metres=metres)


TRAITS = KindTraits(
    Kind.COORDINATE,
    label="Coordinate",
    short_name="Ctl",
    synonyms="",
    element=Element.POSITION,
    angular=False,
    axes=SPACE,
    predict=predict,
    variance=None,
    parameters=(),
    lifted=False,
    sighted=False,
    on_grid=False,
    reciprocal_sign=0,
    proposal=Proposal.NEVER,
    gama_element="point",
)
