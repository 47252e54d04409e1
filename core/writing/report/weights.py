"""How the observations were weighted, and how those of each source fit."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...kinds import Element
from ...language import current_language, number, say, spoken
from ...network.instrument import INSTRUMENT_TERMS, PARAMETERS, Instrument
from ...network.units import ARC_SECOND, small_angle
from ...results.vocabulary import said
from .document import Block, Field, Pairs, Table
from .tables import Tabulator

_CENTRING = ("instrument_centring", "target_centring")
# The terms of an `Instrument` that enter the σ of a row without its own.
MODEL_TERMS = {
    Element.DIRECTION: ("direction", *_CENTRING),
    Element.ANGLE: ("direction", "angle", *_CENTRING),
    Element.BEARING: ("direction", "azimuth", *_CENTRING),
    Element.LEVEL_LENGTH: ("distance", "ppm", *_CENTRING),
    Element.SLOPE_LENGTH: ("distance", "ppm", *_CENTRING, "height_measuring"),
    Element.ZENITH: ("zenith", *_CENTRING, "height_measuring"),
    Element.RISE: ("levelling", "trig_height", "trig_ppm", "height_measuring"),
    Element.VECTOR: ("distance", "ppm"),
}
# These change a baseline's own covariance too.
_GNSS_TERMS = ("gnss_scale", "gnss_vertical", "gnss_centring", "height_measuring")


def _split(rows: np.ndarray, *keys: np.ndarray) -> list[np.ndarray]:
    """`rows` in sets that agree in all the keys, which have an entry for each row of the network."""
    if not len(rows):
        return []
    _, member = np.unique(np.column_stack([key[rows] for key in keys]), axis=0, return_inverse=True)
    member = member.ravel()
    order = np.argsort(member, kind="stable")
    return np.split(rows[order], np.flatnonzero(np.diff(member[order])) + 1)


def _counts(numbers: Sequence[int]) -> list[str]:
    return [number(f"{count:,}") for count in numbers]


def _weighted_rows(tabulator: Tabulator) -> np.ndarray:
    table = tabulator.result.tables.get("observations")
    if table is None:
        return np.empty(0, dtype=int)
    return np.flatnonzero(np.isfinite(table["sigma"]) & ~np.isin(table["status"], ("excluded", "left_out")))


def instruments(tabulator: Tabulator) -> list[Block]:
    """Each group's model, with only the terms that take effect; and the range of the sigmas that follow."""
    result = tabulator.result
    observations = result.network.observations
    used = _weighted_rows(tabulator)
    if not len(used):
        return []
    models = []
    for rows in _split(used, observations.group):
        group = observations.groups[observations.group[rows[0]]]
        modelled = set(observations.element[rows[np.isnan(observations.sigma[rows])]].tolist())
        names = {"sigma_scale"}.union(*(MODEL_TERMS.get(element, ()) for element in modelled))
        if (observations.element[rows] == Element.VECTOR).any():
            names.update(_GNSS_TERMS)
        if words := model_in_words(result.settings.instrument(group), names, result.network.angle_unit):
            models.append((say("Group {group:group}", group=group), words))
    parts = _split(used, observations.group, observations.kind, np.isnan(observations.sigma))
    firsts = np.array([rows[0] for rows in parts])
    sigma = result.observations["sigma"]
    least = tabulator.field("observations", "sigma", np.array([rows[sigma[rows].argmin()] for rows in parts]))
    greatest = tabulator.field("observations", "sigma", np.array([rows[sigma[rows].argmax()] for rows in parts]))
    origins = [say("instrument model") if np.isnan(own) else say("each row") for own in observations.sigma[firsts]]
    fields = [
        Field(say("Group"), tabulator.field("observations", "group", firsts).cells),
        Field(say("Kind"), tabulator.field("observations", "kind", firsts).cells),
        Field(say("In use"), _counts([len(rows) for rows in parts]), True),
        Field(say("σ taken from"), origins),
        Field(say("Smallest σ"), least.cells, True),
        Field(say("Largest σ"), greatest.cells, True),
    ]
    return [Pairs(models), Table(say("A priori standard deviations"), fields)]


def model_in_words(model: Instrument, names: set[str], angle_unit: str) -> str:
    """Those of the named terms that change anything. Angular terms are in the job's unit."""
    words = []
    for term in INSTRUMENT_TERMS:
        value = getattr(model, term.name)
        unit = term.metadata["unit"]
        if term.name not in names or not value or (unit == "×" and value == 1 and term.default == 1):
            continue
        if unit == "″":
            size, unit = small_angle(angle_unit)
            value *= ARC_SECOND / size
        size_in_words = number(f"{value:.4g} {unit}".replace(" ″", "″"))
        words.append(f"{spoken(term.metadata['label'])} {size_in_words}")
    words += [spoken("{parameter} estimated", parameter=said(PARAMETERS[name])) for name in model.estimate]
    return "; ".join(words)


def by_source(tabulator: Tabulator) -> list[Table]:
    """The observations of each source, counted by kind, with the root mean square of their w."""
    result = tabulator.result
    if "observations" not in result.tables or not len(result.observations):
        return []
    table = result.observations
    observations = result.network.observations
    labels = [place.rpartition(", ")[0] or place for place in observations.sources]
    source = np.array([labels.index(label) for label in labels])[observations.source]
    parts = _split(np.arange(len(table)), source, observations.kind)
    firsts = np.array([rows[0] for rows in parts])
    is_unused = np.isin(table["status"], ("excluded", "left_out"))
    tested = [table["w"][rows][np.isfinite(table["w"][rows])] for rows in parts]
    fields = [
        Field(say("Source"), [labels[number] for number in source[firsts]]),
        Field(say("Kind"), tabulator.field("observations", "kind", firsts).cells),
        Field(say("Given"), _counts([len(rows) for rows in parts]), True, say("A baseline counts three times.")),
        Field(say("Not used"), _counts([is_unused[rows].sum() for rows in parts]), True, say("Excluded or left out.")),
        Field(say("Flagged"), _counts([(table["status"][rows] == "flagged").sum() for rows in parts]), True),
        Field(
            say("RMS of w"),
            [current_language().digits(f"{np.sqrt(np.mean(w**2)):.2f}") if len(w) else "" for w in tested],
            True,
            say("Near 1 if the observations are as precise as their sigmas say."),
        ),
    ]
    return [Table(say("Observations by source and kind"), [each for each in fields if any(each.cells)], naming=2)]
