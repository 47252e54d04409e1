"""The table of strain, whether from a real movement or from an inconsistent observation."""

from __future__ import annotations

import numpy as np

from ..geometry.strain import principal_strain, strain_functions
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
    ids: np.ndarray, points: np.ndarray, triangles: np.ndarray, moves: np.ndarray, title: str
) -> ResultTable:
    """`points` and `moves` are metres east and north, per station."""
    strain = np.einsum("tij,tj->ti", strain_functions(points[triangles]), moves[triangles].reshape(-1, 6))
    data = {"triangle": texts([" – ".join(names) for names in ids[triangles].tolist()]), **principal_strain(strain)}
    return ResultTable(
        title, STRAIN_COLUMNS, data, triangles, order=worst_first(np.maximum(data["greatest"], -data["least"]))
    )
