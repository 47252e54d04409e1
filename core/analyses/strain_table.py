"""The table of strain, whether from a real movement or from an inconsistent observation."""

from __future__ import annotations

import numpy as np

from ..geometry.strain import principal_strain, strain_components, strain_functions
from ..results.columns import Column, Quantity
from ..results.result import ResultTable, texts, worst_first

_Q = Quantity
STRAIN_COLUMNS = (
    Column("triangle", _Q.TEXT, "Triangle", "Its three stations."),
    Column("greatest", _Q.STRAIN, "Greatest", "The greater principal strain. Extension is positive."),
    Column("least", _Q.STRAIN, "Least", "The lesser principal strain, at right angles to it."),
    Column("azimuth", _Q.BEARING, "Azimuth", "Of the greater, clockwise from north."),
    Column("dilatation", _Q.STRAIN, "Dilatation", "The relative change in area."),
    Column("shear", _Q.STRAIN, "Shear", "The greatest change in a right angle."),
    Column("rotation", _Q.SMALL_ANGLE, "Rotation", "Clockwise, against the datum."),
)


def strain_table(
    ids: np.ndarray, points: np.ndarray, triangles: np.ndarray, displacements: np.ndarray, title: str
) -> ResultTable:
    """One row per triangle, ranked by the size of its larger principal strain.

    `points` and `displacements` are (stations, 2), metres east and north; `triangles` is (triangles, 3) stations.
    """
    strain = strain_components(strain_functions(points[triangles]), displacements[triangles])
    names = texts([" – ".join(corners) for corners in ids[triangles].tolist()])
    data = {"triangle": names, **principal_strain(strain)}
    size = np.maximum(data["greatest"], -data["least"])
    return ResultTable(title, STRAIN_COLUMNS, data, triangles, order=worst_first(size))
