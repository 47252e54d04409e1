"""The straight distance from the instrument to the target."""

from __future__ import annotations

import numpy as np

from .declaration import SPACE, Element, Kind, KindTraits, Proposal
from .precision import (
    Sights,
    Terms,
    centring_variance,
    lifting_variance,
    ranging_variance,
)
from .prediction import Pose, Prediction, Rows, length_of, line_of_sight


def predict(pose: Pose, rows: Rows) -> Prediction:
    return length_of(line_of_sight(pose, rows))


def variance(sights: Sights, terms: Terms) -> np.ndarray:
    """(a + b s)² + (σc² d² + σh² h²) / s², for slope length s, level length d and rise h."""
    ranging = ranging_variance(sights.read_or(sights.slope), terms)
    setting_up = centring_variance(terms) * sights.level**2 + lifting_variance(terms) * sights.rise**2
    return ranging + setting_up / sights.slope**2


TRAITS = KindTraits(
    Kind.SLOPE_DISTANCE,
    label="Slope distance",
    short_name="SD",
    synonyms="sd slope sdistance slopedist",
    element=Element.SLOPE_LENGTH,
    angular=False,
    axes=SPACE,
    predict=predict,
    variance=variance,
    parameters=("scale", "constant"),
    lifted=True,
    sighted=True,
    on_grid=False,
    reciprocal_sign=1,
    proposal=Proposal.ONCE_PER_LINE,
    gama_element="s-distance",
)
