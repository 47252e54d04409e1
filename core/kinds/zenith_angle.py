"""From the plumb line at the instrument down to the target. A reading past 180° is in the second face."""

from __future__ import annotations

import numpy as np

from .declaration import SPACE, Element, Kind, KindTraits, Proposal
from .precision import (
    Sights,
    Terms,
    centring_variance,
    lifting_variance,
)
from .prediction import TINY, Pose, Prediction, Rows, line_of_sight


def predict(pose: Pose, rows: Rows) -> Prediction:
    """z = arctan(d / h), for level length d and rise h. Refraction lifts the line of sight by k d / 2R."""
    line = line_of_sight(pose, rows)
    east, north, up = line.vector.T
    level = np.hypot(east, north)
    cotangent = up / (level + TINY)
    face = np.where(rows.value > np.pi, -1.0, 1.0)
    size = face / (level**2 + up**2 + TINY)
    gradient = np.column_stack([east * cotangent, north * cotangent, -level]) * size[:, None]
    by_refraction = -face * level / (2 * pose.radius(rows.origin))
    value = face * np.arctan2(level, up)
    # A plumbed sight has no direction in which to measure z. Its two rows hold the lean to the east and to the north.
    plumb = np.flatnonzero(rows.component >= 0)
    if len(plumb):
        depth = np.abs(up[plumb]) + TINY
        lean = line.vector[plumb, rows.component[plumb]] / depth
        value[plumb] = rows.value[plumb] + lean
        gradient[plumb] = np.eye(3)[rows.component[plumb]] / depth[:, None]
        gradient[plumb, 2] = -lean * np.sign(up[plumb]) / depth
        by_refraction[plumb] = 0
    return Prediction(value, line.chain(gradient), {"refraction": by_refraction})


def variance(sights: Sights, terms: Terms) -> np.ndarray:
    """σ² + (σc² h² + σh² d²) / s⁴, for slope length s, level length d and rise h."""
    setting_up = centring_variance(terms) * sights.rise**2 + lifting_variance(terms) * sights.level**2
    return terms["zenith"] ** 2 + setting_up / sights.slope**4


TRAITS = KindTraits(
    Kind.ZENITH_ANGLE,
    label="Zenith angle",
    short_name="V",
    synonyms="v za zenith zangle zenithdistance",
    element=Element.ZENITH,
    angular=True,
    axes=SPACE,
    predict=predict,
    variance=variance,
    parameters=("refraction",),
    lifted=True,
    sighted=True,
    on_grid=False,
    reciprocal_sign=-1,
    proposal=Proposal.FROM_A_SETUP,
    gama_element="z-angle",
)
