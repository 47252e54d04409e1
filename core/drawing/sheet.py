"""A map layer before it meets QGIS, and the attributes that it takes from a result table."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..language import Text, translated
from ..results.columns import Quantity
from ..results.display import shown
from ..results.result import Result
from ..results.vocabulary import said
from .layer import Layer
from .looks import Look

_SUFFIXES = {"mm": "_mm", "ppm": "_ppm", "″": "_arcsec", "mgon": "_mgon", "gon": "_gon", "°": "_deg"}


@dataclass(frozen=True, eq=False)
class Sheet:
    """The layer has the fields `class`, which picks the pen, and `label`."""

    layer: Layer
    look: Look
    aliases: dict[str, str]
    table: str = ""  # the result table that its features come from
    rows: np.ndarray | None = None  # per feature, its row there
    visible: bool = True
    exaggerated: bool = False
    map_metre: float = 1.0  # in true metres; QGIS takes the unit of any local grid for a metre, even a foot
    bars: tuple[tuple[str, str, float], ...] = ()  # of the sheet of scales: each bar's pen, subject and factor

    @property
    def key(self) -> str:
        return self.layer.name


def make_sheet(
    result: Result,
    key: str,
    title: str,
    look: Look,
    points: np.ndarray,
    classes: np.ndarray | str,
    labels: Sequence[str] | np.ndarray | None = None,
    table: str = "",
    rows: np.ndarray | None = None,
    fields: tuple[str, ...] = (),
    polygon: bool = False,
    visible: bool = True,
    exaggerated: bool = False,
) -> Sheet:
    """`points` holds the vertices of each feature. `fields` narrows the table's columns to those that start so."""
    columns: dict[str, np.ndarray] = {}
    aliases: dict[str, str] = {}
    if table:
        rows = np.arange(len(result.tables[table])) if rows is None else rows
        columns, aliases = _attributes(result, table, rows, fields)
    columns["class"] = np.full(len(points), classes, dtype=object) if isinstance(classes, str) else classes
    columns["label"] = np.array([None] * len(points) if labels is None else labels, dtype=object)
    geometry = "POLYGON" if polygon else "POINT" if points.shape[1] == 1 else "LINESTRING"
    layer = Layer(key, title, columns, geometry, points)
    is_local_grid = not result.network.crs and len(result.placement.steps)
    map_metre = 1 / float(np.linalg.norm(result.placement.steps[0, 0])) if is_local_grid else 1.0
    return Sheet(layer, look, aliases, table, rows, visible, exaggerated, map_metre)


def translated_sheet(sheet: Sheet) -> Sheet:
    """With its title, labels and aliases in the language in force: for looking at, and never for a data file."""
    layer = sheet.layer
    # The labels of a large map repeat. They go by identity, since texts that are equal in English may differ elsewhere.
    english = layer.columns["label"].tolist()
    distinct = dict(zip(map(id, english), english))
    spoken = {key: translated(label) if isinstance(label, Text) else label for key, label in distinct.items()}
    labels = [spoken[key] for key in map(id, english)]
    columns = {**layer.columns, "label": np.array(labels, dtype=object)}
    aliases = {name: translated(alias) for name, alias in sheet.aliases.items()}
    return replace(sheet, layer=replace(layer, title=translated(layer.title), columns=columns), aliases=aliases)


def table_layer(result: Result, name: str) -> Layer:
    table = result.tables[name]
    return Layer(name, said(table.title), _attributes(result, name, np.arange(len(table)), ())[0])


def _attributes(
    result: Result, table: str, rows: np.ndarray, fields: tuple[str, ...]
) -> tuple[dict[str, np.ndarray], dict[str, str]]:
    """In the units of the dock. A name ends in its unit, or a `unit` field gives it row by row."""
    columns, aliases = {}, {}
    for column in result.tables[table].columns:
        if fields and not column.name.startswith(fields):
            continue
        each = shown(result, table, column.name)
        name = column.name.replace(".", "_") + (
            "" if column.quantity is Quantity.PLANE else _SUFFIXES.get(each.unit, "")
        )
        columns[name], aliases[name] = each.values[rows], each.heading
        if each.units is not None:
            units = each.units[rows]
            unit_name = "value_unit" if column.quantity is Quantity.READING else "unit"
            columns.setdefault(unit_name, np.where(units == "dms", "°", units))
    return columns, aliases
