"""The height of the target less that of the origin, as levelling gives it."""

from __future__ import annotations

import numpy as np

from .declaration import HEIGHT, Element, Kind, KindTraits, Proposal
from .precision import (
    Sights,
    Terms,
    lifting_variance,
)
from .prediction import Pose, Prediction, Rows


def predict(pose: Pose, rows: Rows) -> Prediction:
    up = np.tile([0.0, 0.0, 1.0], (len(rows.origin), 1))
    rise = pose.heights[rows.target] - pose.heights[rows.origin]
    return Prediction(rise, (-up, up), {"scale": rise})


def variance(sights: Sights, terms: Terms) -> np.ndarray:
    """σ² L, for the σ of one kilometre and L kilometres levelled. Without a stated length, the straight one serves.

    But if the instrument has a trigonometric a mm + b ppm, a row without a length has (a + b d)² + σh².
    """
    metres = np.where(np.isfinite(sights.levelled_length), sights.levelled_length, sights.level)
    is_trigonometric = np.isnan(sights.levelled_length) & (terms["trig_height"] + terms["trig_ppm"] > 0)
    proportional = np.where(terms["trig_ppm"] > 0, terms["trig_ppm"] * sights.level, 0.0)
    trigonometric = (terms["trig_height"] + proportional) ** 2 + lifting_variance(terms)
    return np.where(is_trigonometric, trigonometric, terms["levelling"] ** 2 * metres / 1000)


TRAITS = KindTraits(
    Kind.HEIGHT_DIFFERENCE,
    label="Levelling",
    short_name="dH",
    synonyms="dh levelling leveling heightdiff",
    element=Element.RISE,
    angular=False,
    axes=HEIGHT,
    predict=predict,
    variance=variance,
    parameters=("scale",),
    lifted=False,
    sighted=False,
    on_grid=False,
    reciprocal_sign=-1,
    proposal=Proposal.ONCE_PER_LINE,
    gama_element="dh",
)
