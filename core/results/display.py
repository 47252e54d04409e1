"""Result columns as people read them: in millimetres and seconds, at the chosen confidence and variance factor."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from ..kinds import ELEMENT, NAMES, Element
from ..language import Text, joined, number, say, translated
from ..network.model import Network
from ..network.settings import VARIANCES
from ..network.units import DEGREE, MILLIMETRE, PPM, angle_size, length_unit_name, small_angle
from ..quality.levels import confidence_factor
from ..wording import percent
from .columns import NORTH_LABELS, Column, Quantity
from .notations import NOTATIONS
from .result import Result, ResultTable
from .vocabulary import GROUP_COLUMNS, WORD_COLUMNS, fixed_word, numeral, said, said_group

# What a row's READING and ERROR columns hold.
MEASURES = LENGTH, ANGLE, COORDINATE, SCALE, PLAIN = range(5)
# A row with one of these as its status is shaded.
STRIKING = {"flagged", "moved", "failed", "significant", "rejected", "contradictory", "lapsed"}
FEET = ("ft", "us-ft")
# The decimals of these units in a column that mixes several.
_ROW_DECIMALS = {"°": 6, "gon": 5, "": 4, **dict.fromkeys(FEET, 4)}


class _Form(NamedTuple):
    size: float  # of the unit, in metres or radians
    unit: str  # its symbol, or a key of NOTATIONS
    decimals: int


@dataclass(frozen=True, eq=False)
class Shown:
    """One column, ready for display.

    `heading` and `text` are English and can be translated, so they may enter a finding. `texts` is translated already.
    """

    column: Column
    values: np.ndarray
    unit: str = ""  # of the whole column
    units: np.ndarray | None = None  # or of each row
    decimals: int = 0
    qualifier: str = ""  # such as "95 %"
    notation: str = ""  # a key of NOTATIONS, if the text is written so although the heading names `unit`
    sources: Mapping[str, str] = field(default_factory=dict)  # of a column of places in the input, by their English

    @property
    def heading(self) -> str:
        label = said(self.column.label)
        if self.qualifier:
            label = joined([label, self.qualifier])
        return (
            say("{label} [{unit}]", label=label, unit=self.unit) if self.unit and self.unit not in NOTATIONS else label
        )

    @property
    def is_text(self) -> bool:
        return self.column.quantity in (Quantity.TEXT, Quantity.FLAG)

    @property
    def is_empty(self) -> bool:
        return not any(self.values) if self.is_text else bool(np.isnan(self.values).all())

    def text(self, row: int) -> str:
        value = self.values[row]
        if self.is_text:
            return self._words(value)
        if math.isnan(value):
            return ""
        unit = (self.notation or self.unit) if self.units is None else self.units[row]
        if unit in NOTATIONS:
            return numeral(NOTATIONS[unit](value))
        decimals, suffix = self._form(unit)
        return numeral(f"{round(value, decimals) + 0.0:.{decimals}f}{suffix}")

    def texts(self, rows: np.ndarray) -> list[str]:
        """As `text` gives them, but in the language in force, and many times faster for a long column."""
        values = self.values[rows]
        if self.is_text:
            if not (self._has_fixed_words or self.sources or self.column.name in GROUP_COLUMNS):
                return [translated(value) if isinstance(value, Text) else value or "" for value in values]
            words = {value: translated(self._words(value)) for value in set(values)}
            return [words[value] for value in values]
        units = (
            np.full(len(values), self.notation or self.unit, dtype=object) if self.units is None else self.units[rows]
        )
        texts = np.full(len(values), "", dtype=object)
        for unit in set(units):
            own = (units == unit) & ~np.isnan(values)
            if unit in NOTATIONS:
                texts[own] = [NOTATIONS[unit](value) for value in values[own].tolist()]
                continue
            decimals, suffix = self._form(unit)
            texts[own] = [f"{value:.{decimals}f}{suffix}" for value in (np.round(values[own], decimals) + 0.0).tolist()]
        return list(texts) if number("0.5") == "0.5" else [number(text) for text in texts]

    @property
    def _has_fixed_words(self) -> bool:
        return self.column.quantity is Quantity.FLAG or self.column.name in WORD_COLUMNS

    def _words(self, value: str | None) -> str:
        if value and self.sources and not isinstance(value, Text):
            # A large result holds its places as plain strings, since saying each would cost time.
            source, _, row = value.rpartition(" ")
            return joined([self.sources[source], row]) if source in self.sources else value
        if value and self.column.name in GROUP_COLUMNS:
            return said_group(value)
        return fixed_word(value) if value and self._has_fixed_words else value or ""

    def _form(self, unit: str) -> tuple[int, str]:
        """The decimals of a number in this unit, and what follows it."""
        if self.units is None:
            return self.decimals, ""
        decimals = _ROW_DECIMALS.get(unit, self.decimals)
        return decimals, unit if unit in ("°", "″", "") else f" {unit}"


def readable(name: str, value: Any) -> str:
    """A cell of the column `name` in the language in force. Users' own text is never touched."""
    if value and name in GROUP_COLUMNS:
        return translated(said_group(value))
    return translated(fixed_word(value) if value and name in WORD_COLUMNS else value or "")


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
    variance = VARIANCES["aposteriori" if is_aposteriori(result) else "apriori"]
    return joined([percent(result.settings.confidence), said(variance)], ", ")


def scaling_statement(result: Result) -> str:
    source: str
    if is_aposteriori(result):
        basis = say("a posteriori, scaled by the estimated σ₀ of {sigma:.3f}", sigma=scale_factor(result, 0))
        source = say("F, {redundancy:,} degrees of freedom", redundancy=result.summary["redundancy"])
    else:
        basis, source = say("a priori, with the variance factor 1"), "χ²"
    plain = scale_factor(result, 0) or math.nan
    return say(
        "Standard deviations of results are one sigma, {basis}. Ellipses and ± intervals hold "
        "{confidence:percent}: one sigma × {ellipse:.3f} and × {interval:.3f} ({source}).",
        basis=basis,
        confidence=result.settings.confidence,
        ellipse=scale_factor(result, 2) / plain,
        interval=scale_factor(result, 1) / plain,
        source=source,
    )


def shown(result: Result, table_name: str, name: str, quadrants: bool = False, small_feet: bool = False) -> Shown:
    """One column of a result's table. See `shown_column`."""
    return shown_column(result, result.tables[table_name], name, quadrants, small_feet)


def shown_columns(result: Result, table_name: str, quadrants: bool = False, small_feet: bool = False) -> list[Shown]:
    table = result.tables[table_name]
    columns = [shown_column(result, table, column.name, quadrants, small_feet) for column in table.columns]
    return [column for column in columns if not column.is_empty]


def shown_column(
    result: Result, table: ResultTable, name: str, quadrants: bool = False, small_feet: bool = False
) -> Shown:
    """In the units of the job.

    With `quadrants`, bearings and azimuths read N 12°34′56.00″ E. With `small_feet`, a job in feet has its
    deviations and residuals in feet instead of millimetres.
    """
    network = result.network
    column = next(column for column in table.columns if column.name == name)
    if name in NORTH_LABELS:
        column = replace(column, label=NORTH_LABELS[name][bool(network.flat)])
    values = table[name]
    # Results that were stored before there was a quantity for it have a line's azimuth as a rough bearing.
    quantity = Quantity.AZIMUTH if name == "bearing" else column.quantity
    if quantity is Quantity.TEXT:
        sources = network.observations.sources if name == "source" else ()
        return Shown(column, values, sources={source: source for source in sources})
    if quantity is Quantity.FLAG:
        return Shown(column, np.array([None, "no", "yes"], dtype=object)[np.nan_to_num(values + 1).astype(int)])
    if column.scaled >= 0:
        values = values * scale_factor(result, column.scaled)
    forms = _forms(network, quadrants, small_feet)
    if quantity in (Quantity.READING, Quantity.ERROR):
        return _shown_by_row(column, values, table, forms)
    size, unit, decimals = forms[quantity]
    qualifier = percent(result.settings.confidence) if column.scaled > 0 else ""
    if unit in NOTATIONS and quantity is not Quantity.AZIMUTH:
        # These go into lists of coordinates as numbers, where “dms” would be taken for packed degrees.
        return Shown(column, values / size, "°", None, decimals, qualifier, unit)
    return Shown(column, values / size, unit, None, decimals, qualifier)


def _forms(network: Network, quadrants: bool, small_feet: bool) -> dict[Quantity, _Form]:
    length = _Form(network.length_unit, length_unit_name(network.length_unit), 4)
    angle = _Form(angle_size(network.angle_unit), {"deg": "°"}.get(network.angle_unit, network.angle_unit), 5)
    if angle.unit != "gon":
        angle = angle._replace(decimals=6)
    quadrant = angle._replace(unit="gon quadrant" if angle.unit == "gon" else "quadrant")
    degrees = _Form(DEGREE, "°", 10)  # to a hundredth of a millimetre
    geographic = math.isnan(network.plane_unit)
    return {
        Quantity.COUNT: _Form(1.0, "", 0),
        Quantity.RATIO: _Form(1.0, "", 3),
        Quantity.FACTOR: _Form(1.0, "", 2),
        Quantity.SCALE: _Form(1.0, "", 8),
        Quantity.PLANE: _Form(1.0, "°", 10) if geographic else _Form(1.0, length_unit_name(network.plane_unit), 4),
        Quantity.HEIGHT: length._replace(size=1.0),
        Quantity.LENGTH: length,
        Quantity.SMALL_LENGTH: length if small_feet and length.unit in FEET else _Form(MILLIMETRE, "mm", 2),
        # The axis of an ellipse needs no seconds.
        Quantity.BEARING: _Form(angle.size, angle.unit.replace("dms", "°"), 1),
        Quantity.AZIMUTH: quadrant if quadrants else angle,
        Quantity.ANGLE: angle,
        Quantity.LATITUDE: degrees._replace(unit="dms north") if angle.unit == "dms" else degrees,
        Quantity.LONGITUDE: degrees._replace(unit="dms east") if angle.unit == "dms" else degrees,
        Quantity.SMALL_ANGLE: _Form(*small_angle(network.angle_unit), 2),
        Quantity.STRAIN: _Form(PPM, "ppm", 1),
    }


def _shown_by_row(column: Column, values: np.ndarray, table: ResultTable, forms: dict[Quantity, _Form]) -> Shown:
    """A column whose rows are lengths or angles, as the table's `measure` says."""
    is_reading = column.quantity is Quantity.READING
    plain = forms[Quantity.FACTOR]
    if is_reading:
        by_measure = [forms[Quantity.LENGTH], forms[Quantity.ANGLE], plain]
    else:
        by_measure = [forms[Quantity.SMALL_LENGTH], forms[Quantity.SMALL_ANGLE], forms[Quantity.SMALL_LENGTH]]
    sizes, names, _ = zip(*by_measure, forms[Quantity.STRAIN], plain)
    measure = np.zeros(len(table), dtype=int) if table.measure is None else table.measure
    units = np.array(names, dtype=object)[measure]
    if is_reading and "kind" in table.data and forms[Quantity.AZIMUTH] != forms[Quantity.ANGLE]:
        units[np.isin(table["kind"], NAMES[ELEMENT == Element.BEARING])] = forms[Quantity.AZIMUTH].unit
    if is_reading and "component" in table.data and forms[Quantity.PLANE].unit == "°":
        units[(measure == COORDINATE) & (table["component"] != "height")] = "deg"
    return Shown(column, values / np.array(sizes)[measure], units=units, decimals=4 if is_reading else 2)
