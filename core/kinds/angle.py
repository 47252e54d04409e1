"""A horizontal angle at the origin, clockwise from the backsight to the target."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .declaration import PLAN, Element, Kind, KindTraits, Proposal
from .precision import (
    Sights,
    Terms,
)
from .prediction import Pose, Prediction, Rows, bearing_of, line_of_sight


def predict(pose: Pose, rows: Rows) -> Prediction:
    """The azimuth to the target less that to the backsight."""
    fore = bearing_of(line_of_sight(pose, rows))
    back = bearing_of(line_of_sight(pose, replace(rows, target=rows.back)))
    by_origin = fore.gradients[0] - back.gradients[0]
    return Prediction(fore.value - back.value, (by_origin, fore.gradients[1], -back.gradients[1]))


def variance(sights: Sights, terms: Terms) -> np.ndarray:
    """2 σ² + σt² (1/a² + 1/b²) + σi² c² / (a b)², for legs a and b whose far ends are c apart.

    The instrument's own σ² of an angle, if it has one, takes the place of the two directions' 2 σ².
    """
    fore = sights.level
    back = np.hypot(sights.back[:, 0], sights.back[:, 1])
    across_squared = ((sights.fore - sights.back) ** 2).sum(axis=1)
    targets = terms["target_centring"] ** 2 * (fore**-2 + back**-2)
    instrument = terms["instrument_centring"] ** 2 * across_squared / (fore * back) ** 2
    pointing = np.where(terms["angle"] > 0, terms["angle"] ** 2, 2 * terms["direction"] ** 2)
    return pointing + targets + instrument


TRAITS = KindTraits(
    Kind.ANGLE,
    label="Angle",
    short_name="Ang",
    synonyms="ang horizontalangle",
    element=Element.ANGLE,
    angular=True,
    axes=PLAN,
    predict=predict,
    variance=variance,
    parameters=(),
    lifted=False,
    sighted=True,
    on_grid=False,
    reciprocal_sign=0,
    proposal=Proposal.FROM_A_SETUP,
    gama_element="angle",
)
