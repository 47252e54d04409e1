"""The records of a site as arrays, with a row for each epoch and a column for each track."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Callable

import numpy as np

from ...errors import InputError
from ...geometry.frames import Frame
from ...language import say
from ...network.dates import YEAR
from ...network.model import Network
from ..deformation.common_datum import CommonDatum
from ..deformation.epochs import MOTIONS
from .records import EpochRecord, NewZero, Site


@dataclass(frozen=True, eq=False)
class History:
    """A track is a station between two of its zeros. Most stations have one, and the tracks of any are in order."""

    records: Sequence[EpochRecord]  # earliest first
    dates: np.ndarray | None
    stations: np.ndarray  # those of the site that have a track
    station: np.ndarray  # per track, its place among `stations`
    datum: CommonDatum  # with a row for each track
    offsets: np.ndarray  # y (epochs, tracks, 3): metres east, north and up from the datum's places; NaN at gaps
    blocks: np.ndarray  # D (epochs, tracks, 3, 3)
    factors: np.ndarray  # U (epochs, tracks, 3, k)
    scaling: np.ndarray  # (tracks, 3): the metres that a track moves under a scale error of 1. Zero if there is none
    sighted: np.ndarray  # per track, whether any epoch has it as a target
    checked: np.ndarray  # (epochs, tracks)

    @cached_property
    def labels(self) -> list[str]:
        return [record.label for record in self.records]

    @cached_property
    def times(self) -> np.ndarray:
        """Decimal years of 365.25 days, or without dates the epochs' numbers."""
        if self.dates is None:
            return np.arange(1.0, len(self.records) + 1)
        return 2000 + (self.dates - np.datetime64("2000-01-01")) / YEAR

    @cached_property
    def latest_tracks(self) -> np.ndarray:
        """One for each station."""
        return np.flatnonzero(np.diff(self.station, append=-1))


def any_axis(flags: np.ndarray) -> np.ndarray:
    """Whether east, north or up is flagged. `any` is slow over so short an axis."""
    return np.asarray(flags[..., 0] | flags[..., 1] | flags[..., 2])


def history_of(
    site: Site,
    frame_for: Callable[[Network], Frame],
    records: Sequence[EpochRecord],
    dates: np.ndarray | None,
    variance_factors: np.ndarray,
    zeros: Sequence[NewZero] = (),
) -> History:
    """The covariance of each record is multiplied by its variance factor."""
    tracks, site_station = _tracks(site, records, zeros)
    shape = (len(records), len(site_station))
    places = np.full((*shape, 3), np.nan)
    # The memory of np.zeros comes page by page as it is first written, which is slower.
    blocks = np.full((*shape, 3, 3), 0.0)
    factors = np.full((*shape, 3, max(record.factors.shape[2] for record in records)), 0.0)
    checked = np.zeros(shape, dtype=bool)
    sighted = np.zeros(shape[1], dtype=bool)
    for number, (record, own) in enumerate(zip(records, tracks)):
        kept = slice(None) if own.min() >= 0 else own >= 0
        own = own[kept]
        places[number, own] = record.places[kept]
        blocks[number, own] = record.blocks[kept]
        factors[number, own, :, : record.factors.shape[2]] = record.factors[kept]
        checked[number, own] = record.checked[kept]
        sighted[own] |= record.sighted[kept]
    for number in np.flatnonzero(variance_factors != 1).tolist():
        blocks[number] *= variance_factors[number]
        factors[number] *= variance_factors[number] ** 0.5

    present = np.isfinite(places)
    first_places = np.take_along_axis(places, present.argmax(axis=0)[None], axis=0)[0]
    by_track = site.network.stations.take(site_station)
    frame = frame_for(replace(site.network, stations=by_track))
    given = frame.places(by_track.coordinates)
    parameters = frozenset().union(*(record.defect for record in records))
    datum = CommonDatum.at(frame, first_places, given, parameters, any(record.is_rigid for record in records))
    offsets = np.array([frame.offsets(each, datum.places) for each in np.where(present, places, datum.places)])
    offsets[~present] = np.nan
    stations, station = np.unique(site_station, return_inverse=True)
    scaling = _scaling(datum, {record.scaling for record in records})
    return History(records, dates, stations, station, datum, offsets, blocks, factors, scaling, sighted, checked)


def _tracks(
    site: Site, records: Sequence[EpochRecord], zeros: Sequence[NewZero]
) -> tuple[list[np.ndarray], np.ndarray]:
    """For each record the track of each of its stations, or -1; and the site's station of each track.

    A free setup with a name of its own in each epoch has no series, and would only fill the arrays with gaps.
    """
    index = site.network.stations.index
    numbers = {record.label: number for number, record in enumerate(records)}
    for zero in zeros:
        if zero.station not in index or zero.epoch not in numbers:
            raise InputError(
                say(
                    "The new zero of {station} at {epoch} names no station or no epoch. Remove it.",
                    station=zero.station,
                    epoch=zero.epoch,
                )
            )
    known: dict[tuple[str, ...], np.ndarray] = {}
    resets = np.zeros(len(index), dtype=np.int64)
    keys = []
    for record in records:
        if zeros:
            resets[[index[zero.station] for zero in zeros if zero.epoch == record.label]] += 1
        if record.names not in known:
            known[record.names] = np.array([index[name] for name in record.names], dtype=np.int64)
        stations = known[record.names]
        keys.append(stations * (len(zeros) + 1) + resets[stations])
    every_key = np.concatenate(keys)
    is_kept = np.bincount(every_key) >= min(2, len(records))
    is_kept[every_key[np.concatenate([record.sighted for record in records])]] = True
    track = np.where(is_kept, np.cumsum(is_kept) - 1, -1)
    return [track[own] for own in keys], np.flatnonzero(is_kept) // (len(zeros) + 1)


def _scaling(datum: CommonDatum, names: set[str]) -> np.ndarray:
    """Only where every epoch has distances, and the datum does not leave the scale free anyway."""
    if "" in names or datum.may_scale:
        return np.zeros_like(datum.places)
    plane = datum.frame.to_plane(datum.places)
    size = np.sqrt(((plane - plane.mean(axis=0)) ** 2).sum(axis=1).mean())
    columns = MOTIONS["scale" if names == {"scale"} else "plan scale"]
    return size * datum.frame.motions(datum.places, False)[:, :, columns].sum(axis=2)
