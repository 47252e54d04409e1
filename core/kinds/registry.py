"""All kinds, and their traits as arrays to index by a column of kinds: `IS_ANGULAR[observations.kind]`."""

from __future__ import annotations

from functools import cache
from typing import Callable

import numpy as np

from .angle import TRAITS as ANGLE
from .azimuth import TRAITS as AZIMUTH
from .baseline import TRAITS as BASELINE
from .coordinate import TRAITS as COORDINATE
from .declaration import Element, Kind, KindTraits
from .direction import TRAITS as DIRECTION
from .distance import TRAITS as DISTANCE
from .grid_bearing import TRAITS as GRID_BEARING
from .grid_distance import TRAITS as GRID_DISTANCE
from .height_difference import TRAITS as HEIGHT_DIFFERENCE
from .line_relations import RELATIONS
from .slope_distance import TRAITS as SLOPE_DISTANCE
from .zenith_angle import TRAITS as ZENITH_ANGLE

_DECLARED = (
    DIRECTION,
    ANGLE,
    AZIMUTH,
    DISTANCE,
    SLOPE_DISTANCE,
    ZENITH_ANGLE,
    HEIGHT_DIFFERENCE,
    BASELINE,
    GRID_BEARING,
    GRID_DISTANCE,
    COORDINATE,
    *RELATIONS,
)
TRAITS = {traits.kind: traits for traits in _DECLARED}


@cache
def trait(name: str) -> np.ndarray:
    """One field of `KindTraits`, for every kind."""
    return np.array([getattr(TRAITS[kind], name) for kind in Kind])


def kinds_where(condition: Callable[[KindTraits], bool]) -> tuple[Kind, ...]:
    return tuple(kind for kind in Kind if condition(TRAITS[kind]))


NAMES = np.array([kind.name.lower() for kind in Kind], dtype=object)
SHORT_NAMES = trait("short_name").astype(object)
ELEMENT = trait("element")
IS_ANGULAR = trait("angular")
MEASURED_AXES = trait("axes")
IS_DISTANCE = np.isin(ELEMENT, (Element.LEVEL_LENGTH, Element.SLOPE_LENGTH))
# Measured in the field, unlike weighted control and constraints.
IS_OBSERVED = ~np.isin(ELEMENT, (Element.POSITION, Element.RELATION))
OBSERVED_NAMES = tuple(NAMES[IS_OBSERVED])
