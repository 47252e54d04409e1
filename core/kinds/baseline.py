"""A GNSS vector, as three rows: geocentric in a CRS, and east, north and up in the flat frame."""

from __future__ import annotations

import numpy as np

from .declaration import SPACE, Element, Kind, KindTraits, Proposal
from .precision import (
    Sights,
    Terms,
    ranging_variance,
)
from .prediction import Pose, Prediction, Rows


def predict(pose: Pose, rows: Rows) -> Prediction:
    """One component of the vector x. A small rotation ω about the local axes adds that component of ω × x."""
    line = pose.baseline(rows.origin, rows.target, rows.instrument_height, rows.target_height)
    axis = np.eye(3)[rows.component]
    value = (line.vector * axis).sum(axis=1)
    turns = np.cross(line.vector, axis) @ pose.baseline_axes
    terms = {"scale": value, "rotation_east": turns[:, 0], "rotation_north": turns[:, 1], "rotation_up": turns[:, 2]}
    return Prediction(value, line.chain(axis), terms)


def variance(sights: Sights, terms: Terms) -> np.ndarray:
    """(a + b s)² in each component. Centring and antenna heights come later, for stated covariances too."""
    return ranging_variance(sights.slope, terms)


TRAITS = KindTraits(
    Kind.BASELINE,
    label="Baseline",
    short_name="GNSS",
    synonyms="gnss gps vector vec",
    element=Element.VECTOR,
    angular=False,
    axes=SPACE,
    predict=predict,
    variance=variance,
    parameters=("scale", "rotation"),
    lifted=True,
    sighted=False,
    on_grid=False,
    reciprocal_sign=-1,
    proposal=Proposal.ONCE_PER_LINE,
    gama_element="vec",
)
