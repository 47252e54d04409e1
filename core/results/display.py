"""Result columns as people read them: in millimetres and seconds, at the chosen confidence and variance factor."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..network.settings import VARIANCES
from ..network.units import MILLIMETRE, PPM, angle_size, format_sexagesimal, length_unit_name, small_angle
from ..quality.levels import confidence_factor
from ..wording import percent
from .columns import Column, Quantity
from .result import Result

# What a row's READING and ERROR columns hold.
MEASURES = LENGTH, ANGLE, COORDINATE, SCALE, PLAIN = range(5)
# A row with one of these as its status is shaded.
STRIKING = {"flagged", "moved", "failed", "significant", "rejected", "contradictory", "lapsed"}


@dataclass(frozen=True, eq=False)
class Shown:
    """One column, ready for display."""

    column: Column
    values: np.ndarray
    unit: str = ""  # of the whole column
    units: np.ndarray | None = None  # or of each row
    decimals: int = 0
    qualifier: str = ""  # such as "95 %"

    @property
    def heading(self) -> str:
        label = f"{self.column.label} {self.qualifier}".strip()
        return f"{label} [{self.unit}]" if self.unit and self.unit != "dms" else label

    @property
    def is_text(self) -> bool:
        return self.column.quantity in (Quantity.TEXT, Quantity.FLAG)

    @property
    def is_empty(self) -> bool:
        return not any(self.values) if self.is_text else bool(np.isnan(self.values).all())

    def text(self, row: int) -> str:
        value = self.values[row]
        if self.is_text:
            return readable(self.column.name, value)
        if math.isnan(value):
            return ""
        unit = self.unit if self.units is None else self.units[row]
        if unit == "dms":
            return format_sexagesimal(value)
        decimals, suffix = self._form(unit)
        return f"{round(value, decimals) + 0.0:.{decimals}f}{suffix}"

    def texts(self, rows: np.ndarray) -> list[str]:
        """As `text` gives them, but many times faster for a long column."""
        values = self.values[rows]
        if self.is_text:
            return [readable(self.column.name, value) for value in values]
        units = np.full(len(values), self.unit, dtype=object) if self.units is None else self.units[rows]
        texts = np.full(len(values), "", dtype=object)
        for unit in set(units):
            own = (units == unit) & ~np.isnan(values)
            if unit == "dms":
                texts[own] = [format_sexagesimal(value) for value in values[own].tolist()]
                continue
            decimals, suffix = self._form(unit)
            texts[own] = [f"{value:.{decimals}f}{suffix}" for value in (np.round(values[own], decimals) + 0.0).tolist()]
        return list(texts)

    def _form(self, unit: str) -> tuple[int, str]:
        """The decimals of a number in this unit, and what follows it."""
        if self.units is None:
            return self.decimals, ""
        decimals = {"°": 6, "gon": 5, "": 4}.get(unit, self.decimals)
        return decimals, unit if unit in ("°", "″", "") else f" {unit}"


def readable(name: str, value: Any) -> str:
    """Fixed words are stored with underscores. Users' own text is never touched."""
    text = value or ""
    return text.replace("_", " ") if name in ("kind", "status", "role", "parameter", "hypothesis", "figure") else text


def is_aposteriori(result: Result) -> bool:
    """Without redundancy there is no estimated variance factor, whatever the user chose."""
    wanted = result.summary.get("estimated_variance", result.settings.variance == "aposteriori")
    return bool(wanted) and result.summary.get("variance_factor") is not None


def scale_factor(result: Result, dimensions: int) -> float:
    """From an a priori sigma to what is shown. With no dimensions, that is one sigma."""
    estimated = is_aposteriori(result)
    factor = math.sqrt(result.summary["variance_factor"]) if estimated else 1.0
    freedom = result.summary["redundancy"] if estimated else None
    return factor * confidence_factor(result.settings.confidence, dimensions, freedom) if dimensions else factor


def scaling_name(result: Result) -> str:
    return f"{percent(result.settings.confidence)}, {VARIANCES['aposteriori' if is_aposteriori(result) else 'apriori']}"


def scaling_statement(result: Result) -> str:
    if is_aposteriori(result):
        basis = f"a posteriori, scaled by the estimated σ₀ of {scale_factor(result, 0):.3f}"
        source = f"F, {result.summary['redundancy']:,} degrees of freedom"
    else:
        basis, source = "a priori, with the variance factor 1", "χ²"
    plain = scale_factor(result, 0) or math.nan
    return (
        f"Standard deviations of results are one sigma, {basis}. Ellipses and ± intervals hold "
        f"{percent(result.settings.confidence)}: one sigma × {scale_factor(result, 2) / plain:.3f} and "
        f"× {scale_factor(result, 1) / plain:.3f} ({source})."
    )


def shown(result: Result, table_name: str, name: str) -> Shown:
    table, network = result.tables[table_name], result.network
    column = next(column for column in table.columns if column.name == name)
    values, quantity = table[name], column.quantity
    if quantity is Quantity.TEXT:
        return Shown(column, values)
    if quantity is Quantity.FLAG:
        return Shown(column, np.array([None, "no", "yes"], dtype=object)[np.nan_to_num(values + 1).astype(int)])
    if column.scaled >= 0:
        values = values * scale_factor(result, column.scaled)
    angle = angle_size(network.angle_unit), {"deg": "°"}.get(network.angle_unit, network.angle_unit)
    length, small = (network.length_unit, length_unit_name(network.length_unit)), small_angle(network.angle_unit)
    if quantity in (Quantity.READING, Quantity.ERROR):
        millimetre = MILLIMETRE, "mm"
        choices = (length, angle, (1.0, "")) if quantity is Quantity.READING else (millimetre, small, millimetre)
        sizes, units = zip(*choices, (PPM, "ppm"), (1.0, ""))
        measure = np.zeros(len(table), dtype=int) if table.measure is None else table.measure
        decimals = 4 if quantity is Quantity.READING else 2
        return Shown(
            column, values / np.array(sizes)[measure], units=np.array(units, dtype=object)[measure], decimals=decimals
        )
    geographic = math.isnan(network.plane_unit)
    rough = name != "bearing"  # the axis of an ellipse needs no seconds
    size, unit, decimals = {
        Quantity.COUNT: (1.0, "", 0),
        Quantity.RATIO: (1.0, "", 3),
        Quantity.FACTOR: (1.0, "", 2),
        Quantity.PLANE: (1.0, "°", 10) if geographic else (1.0, length_unit_name(network.plane_unit), 4),
        Quantity.HEIGHT: (1.0, length[1], 4),
        Quantity.LENGTH: (*length, 4),
        Quantity.SMALL_LENGTH: (MILLIMETRE, "mm", 2),
        Quantity.BEARING: (angle[0], angle[1].replace("dms", "°"), 1) if rough else (*angle, 5),
        Quantity.SMALL_ANGLE: (*small, 2),
        Quantity.STRAIN: (PPM, "ppm", 1),
    }[quantity]
    qualifier = percent(result.settings.confidence) if column.scaled > 0 else ""
    return Shown(column, values / size, unit, None, decimals, qualifier)


def shown_columns(result: Result, table_name: str, keep_empty: bool = False) -> list[Shown]:
    columns = [shown(result, table_name, column.name) for column in result.tables[table_name].columns]
    return [column for column in columns if keep_empty or not column.is_empty]
