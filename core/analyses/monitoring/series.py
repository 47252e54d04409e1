"""The judged series of a site: every track in the datum of the references, with its model."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...errors import InputError, UnsolvableError
from ...language import say
from ...monitor import Monitor
from ...network.model import Stations
from ...network.settings import Settings
from ..deformation.free_setups import FREE_SETUP_DISTANCE
from ..deformation.significance import Criteria
from .alignment import Aligned, as_given
from .gaps import new_and_lost
from .history import History, any_axis
from .models import Model, fit_models
from .motion import scatter_factors
from .noise import FEWEST_FOR_NOISE
from .references import References, find_references

FEWEST_WITH_MARKS = 3  # epochs, for a scale. Two are compared as they are
# The scatter of long series replaces the variance factor of the adjustments if it is greater by this ratio.
GREATER_SCATTER = 1.25


@dataclass(frozen=True, eq=False)
class Series:
    history: History
    aligned: Aligned
    models: list[Model]  # per track
    references: References | None  # None if the epochs keep their own datum
    criteria: Criteria
    adjusted_factor: float  # the variance factor of the adjustments. That of the criteria may be wider
    variance_test: dict[str, Any]
    is_setup: np.ndarray  # per track: a free station under a name that is used again
    as_listed: bool = False  # lists of coordinates among which no stable set was found, and which stand as they are

    @property
    def has_datum(self) -> bool:
        return self.references is None or self.references.found

    @cached_property
    def present(self) -> np.ndarray:
        """(epochs, tracks, 3)."""
        return np.isfinite(self.aligned.offsets)

    @cached_property
    def measured(self) -> np.ndarray:
        """(epochs, tracks): in any coordinate."""
        return any_axis(self.present)

    @cached_property
    def is_used(self) -> np.ndarray:
        """Per epoch. One that saw too few references is not."""
        return np.asarray(self.measured.any(axis=1))

    @cached_property
    def first(self) -> np.ndarray:
        """The first epoch that has each coordinate (tracks, 3)."""
        return self.present.argmax(axis=0)

    @cached_property
    def last(self) -> np.ndarray:
        return len(self.present) - 1 - self.present[::-1].argmax(axis=0)

    @cached_property
    def origins(self) -> np.ndarray:
        """The offsets in those first epochs."""
        return np.take_along_axis(self.aligned.offsets, self.first[None], axis=0)[0]

    @cached_property
    def changes(self) -> np.ndarray:
        """(epochs, tracks, 3): metres since each coordinate's first epoch; NaN at gaps."""
        return self.aligned.offsets - self.origins

    @cached_property
    def seen(self) -> np.ndarray:
        """(epochs, stations): in any of its tracks."""
        starts = np.flatnonzero(np.diff(self.history.station, prepend=-1))
        return np.logical_or.reduceat(self.measured, starts, axis=1)

    @cached_property
    def new_and_lost(self) -> tuple[np.ndarray, np.ndarray]:
        """Per station, the epoch of each event, or -1."""
        used = np.flatnonzero(self.is_used)
        is_mark = ~self.is_setup[self.history.latest_tracks]
        new, lost = (np.where((each >= 0) & is_mark, used[each], -1) for each in new_and_lost(self.seen[used]))
        return new, lost


def judged_series(
    history: History,
    stations: Stations,
    settings: Settings,
    criteria: Criteria,
    variance_test: dict[str, Any],
    monitor: Monitor,
) -> Series:
    """`stations` are those of the history."""
    is_setup = _free_setups(history)
    references = None
    as_listed = False
    aligned = None
    if not settings.keep_datum and len(history.records) > 1:
        monitor.progress(0.1, say("Looking for the stable stations"))
        marked = _marked(stations, settings)[history.station]
        repeated = any_axis(np.isfinite(history.offsets)).sum(axis=0) > 1
        candidates = np.flatnonzero((marked if marked.any() else ~is_setup) & repeated)
        if not len(candidates):
            raise UnsolvableError(say("No reference station is in two epochs. Check the stations' names."))
        # Unless the user vouches for the references, a few epochs cannot tell a scale from an expansion of the site.
        least_epochs = FEWEST_WITH_MARKS if marked.any() else FEWEST_FOR_NOISE
        with_scale = not settings.hold_scale and len(history.records) >= least_epochs
        references = find_references(history, candidates, bool(marked.any()), with_scale, criteria, monitor)
        # A best fit over points that all move would spread their movements over each other.
        as_listed = not references.found and all(record.is_as_listed for record in history.records)
        if as_listed:
            references = None
        else:
            aligned = references.fit.aligned(references.zero, np.arange(len(history.station)))
            if references.fit.is_defined.sum() < 2:
                raise UnsolvableError(
                    say(
                        "Fewer than two epochs have enough reference stations to be put in one datum. Check "
                        "that the stations have the same names in all, or mark more as reference."
                    )
                )
    aligned = aligned or as_given(history)
    aligned.offsets[:, is_setup] = np.nan
    monitor.progress(0.5, say("Judging each series"))
    # The references have been judged, and a second test could disagree with their place in the datum.
    known = dict(zip(references.fit.tracks.tolist(), references.models)) if references else {}
    models = fit_models(history.times, history.dates is not None, aligned, criteria, monitor, known)
    widened = _widened(criteria, models)
    return Series(
        history, aligned, models, references, widened, criteria.variance_factor, variance_test, is_setup, as_listed
    )


def _widened(criteria: Criteria, models: list[Model]) -> Criteria:
    """An adjustment cannot see an error that lasts a whole epoch. The series can, and ellipses must not hide it."""
    long = [model for model in models if model.count >= FEWEST_FOR_NOISE]
    factors = [factor for model in long for factor in scatter_factors(model)]
    if not factors or np.median(factors) < GREATER_SCATTER * criteria.variance_factor:
        return criteria
    # Correlated epochs are not each a degree of freedom, so one series counts for them all.
    return replace(criteria, variance_factor=float(np.median(factors)), redundancy=max(each.count for each in long))


def _marked(stations: Stations, settings: Settings) -> np.ndarray:
    """The stations that the settings name, or else those that the input marks."""
    if not settings.datum_stations:
        return stations.reference
    if unknown := [name for name in settings.datum_stations if name not in stations.index]:
        raise InputError(
            say("The reference stations {names:listed} are in no epoch. Choose them again.", names=unknown)
        )
    return np.isin(stations.ids, settings.datum_stations)


def _free_setups(history: History) -> np.ndarray:
    """An instrument that nothing sights, and that is far from its last place in most epochs. No pillar moves so."""
    is_setup = np.zeros(len(history.station), dtype=bool)
    for track in np.flatnonzero(~history.sighted):
        offsets = history.offsets[:, track]
        steps = np.diff(np.nan_to_num(offsets[np.isfinite(offsets).any(axis=1)]), axis=0)
        is_setup[track] = len(steps) and (np.linalg.norm(steps, axis=1) > FREE_SETUP_DISTANCE).mean() > 0.5
    return is_setup
