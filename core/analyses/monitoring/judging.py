"""From the records of a site to the result of its series."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...errors import UnsolvableError
from ...findings import Finding
from ...findings import series as about_series
from ...language import say
from ...monitor import Monitor
from ...network.settings import Settings
from ...network.units import PPM
from ...quality.levels import critical_chi_square
from ...results.result import Placement, Result
from ..deformation.comparison import joint_fingerprint, placement_of
from ..deformation.congruence import untested
from ..deformation.epoch_variances import OVERRULING_ALPHA, choose_criteria
from ..deformation.ordering import Order
from ..deformation.significance import Criteria
from .ends import congruence_test, strain_table
from .epoch_tables import epoch_table, screening_table, set_aside_table
from .event_table import event_table
from .history import history_of
from .limits import with_limits
from .noise import FEWEST_FOR_NOISE
from .prism_constant import constant_changes
from .recording import frame_of
from .records import EpochRecord, NewZero, Site
from .series import Series, judged_series
from .series_tables import series_tables
from .station_table import station_table
from .verdict import judge_series

# An epoch is set aside if its variance factor is so many times the usual one, which is five times in sigmas.
NOISY_FACTOR = 25.0
# So is one whose scale is this far from the usual one. Weather gives up to 100 ppm, and a map grid up to 1,000.
GROSS_SCALE = 2000 * PPM
# A long series repeats a finding of its epochs with other figures again and again. So many of each sort are kept.
MOST_OF_A_SORT = 3


def judge_records(
    site: Site,
    records: Sequence[EpochRecord],
    order: Order,
    settings: Settings,
    monitor: Monitor,
    zeros: Sequence[NewZero] = (),
    analysis: str = "monitor",
) -> Result:
    """The `records` are in their `order` already, and have its labels. Raises `UnsolvableError` if none is usable."""
    reasons = _reasons_to_set_aside(records)
    is_usable = np.array([record.label not in reasons for record in records], dtype=bool)
    usable = [record for record in records if record.label not in reasons]
    if not usable:
        first = next(iter(reasons.items()), None)
        raise UnsolvableError(
            say("No epoch can be used. Epoch {label}: {reason}", label=first[0], reason=first[1])
            if first
            else say("There is no epoch.")
        )
    dates = None if order.dates is None else order.dates[is_usable]
    criteria, variance_test, factors = _criteria(usable, settings, len(site.places))
    zeros = _on_usable_epochs(zeros, records, reasons)
    history = history_of(site, lambda network: frame_of(network, settings, monitor), usable, dates, factors, zeros)
    network = replace(site.network, stations=site.network.stations.take(history.stations))
    series = judged_series(history, network.stations, settings, criteria, variance_test, monitor)
    if wrong := _wrongly_scaled(series):
        # Such an epoch has a part in the references' zero and in every model, so all is judged again without it.
        others = [replace(each, problem=wrong[each.label]) if each.label in wrong else each for each in records]
        return judge_records(site, others, order, settings, monitor, zeros, analysis)
    for number in np.flatnonzero(~series.is_used):
        reasons[usable[number].label] = about_series.EPOCH_WITHOUT_DATUM().text

    monitor.progress(0.85, say("Filling the tables"))
    ids = network.stations.ids
    tables = {
        "stations": station_table(series, network, settings),
        "events": event_table(series, ids),
        "epochs": epoch_table(series),
        "set_aside": set_aside_table({each.label: reasons[each.label] for each in records if each.label in reasons}),
        "screening": screening_table(usable, network.stations.index, settings.keep_suspects),
        **series_tables(series, ids),
        "strain": strain_table(series, ids),
    }
    by_track = placement_of(history.datum)
    placement = Placement(by_track.positions[history.latest_tracks], by_track.steps[history.latest_tracks])
    findings = (*order.findings, *_zero_findings(series, zeros, ids), *_findings_of_epochs(usable))
    summary = {**_summary(series, settings), "newest_epoch": records[-1].label}
    fingerprint = joint_fingerprint([record.fingerprint for record in records])
    result = Result(network, settings, summary, tables, placement, findings, analysis=analysis, fingerprint=fingerprint)
    return with_limits(replace(result, verdict=judge_series(result, constant_changes(series, ids))))


def _variance_factors(records: Sequence[EpochRecord]) -> tuple[np.ndarray, np.ndarray, float]:
    """Each one's; whether that is significantly above the usual one; and the usual one, which is at least 1."""
    redundancies = np.array([record.redundancy for record in records])
    factors = np.array([record.square_sum for record in records]) / np.maximum(redundancies, 1)
    usual = max(float(np.median(factors[redundancies > 0])), 1.0) if redundancies.any() else 1.0
    critical = {each: critical_chi_square(OVERRULING_ALPHA, each) / each for each in set(redundancies.tolist()) if each}
    return factors, factors > usual * np.array([critical.get(each, np.inf) for each in redundancies.tolist()]), usual


def _reasons_to_set_aside(records: Sequence[EpochRecord]) -> dict[str, str]:
    reasons = {record.label: record.problem for record in records if record.problem}
    adjusted = [record for record in records if not record.problem]
    if len(adjusted) > 2:
        factors, is_noisier, usual = _variance_factors(adjusted)
        for number in np.flatnonzero(is_noisier & (factors > NOISY_FACTOR * usual)):
            reasons[adjusted[number].label] = about_series.EPOCH_TOO_NOISY(factor=factors[number], usual=usual).text
    return reasons


def _wrongly_scaled(series: Series) -> dict[str, str]:
    """The reasons for epochs whose scale no weather explains. The linear fit would hide most of such a mistake."""
    references = series.references
    if references is None:
        return {}
    scales = references.fit.scales(references.zero)[0]
    numbers = np.flatnonzero(np.isfinite(scales) & series.is_used)
    if not len(numbers):
        return {}
    is_wrong = np.abs(scales[numbers] - np.median(scales[numbers])) > GROSS_SCALE
    if 2 * is_wrong.sum() >= len(numbers):
        return {}
    reason = about_series.EPOCH_OUT_OF_SCALE(limit=GROSS_SCALE / PPM).text
    return {series.history.labels[number]: reason for number in numbers[is_wrong]}


def _criteria(
    records: Sequence[EpochRecord], settings: Settings, station_count: int
) -> tuple[Criteria, dict[str, Any], np.ndarray]:
    """And the factor for each epoch's covariance.

    Among a few epochs the noisiest sets the variance factor for all. In a long series it only weighs less itself.
    """
    fits = np.array([(record.square_sum, record.redundancy) for record in records])
    criteria, test = choose_criteria(fits.tolist(), settings, station_count)
    if len(records) < FEWEST_FOR_NOISE:
        return criteria, test, np.ones(len(records))
    factors, is_noisier, usual = _variance_factors(records)
    pooled = [tuple(fits[~is_noisier].sum(axis=0))]
    criteria = choose_criteria(pooled, settings, station_count)[0]
    return criteria, test, np.where(is_noisier, factors / usual, 1.0)


def _on_usable_epochs(
    zeros: Sequence[NewZero], records: Sequence[EpochRecord], reasons: dict[str, str]
) -> list[NewZero]:
    """A zero at an epoch that is set aside holds from the next."""
    following: dict[str, str] = {}
    label = ""
    for record in reversed(records if zeros else ()):
        label = following[record.label] = label if record.label in reasons else record.label
    moved = [replace(zero, epoch=following.get(zero.epoch, zero.epoch)) for zero in zeros]
    return [zero for zero in moved if zero.epoch]


def _zero_findings(series: Series, zeros: Sequence[NewZero], ids: np.ndarray) -> list[Finding]:
    history = series.history
    findings = []
    for zero in zeros:
        number = history.labels.index(zero.epoch)
        own = np.flatnonzero(ids[history.station] == zero.station)
        epochs, tracks = np.nonzero(series.present[:number, own].any(axis=2))
        size = np.linalg.norm(np.nan_to_num(series.changes[epochs[-1], own[tracks[-1]]])) if len(epochs) else 0.0
        findings.append(
            about_series.NEW_ZERO(
                stations=[zero.station], epoch=zero.epoch, reason=zero.reason, has_reason=bool(zero.reason), size=size
            )
        )
    return findings


def _findings_of_epochs(records: Sequence[EpochRecord]) -> list[Finding]:
    """What reading and adjusting them found, the newest of each sort."""
    by_sort: dict[str, dict[Finding, None]] = {}
    for record in reversed(records):
        for finding in record.findings:
            kept = by_sort.setdefault(finding.code, {})
            if len(kept) < MOST_OF_A_SORT:
                kept[finding] = None
    findings = [finding for kept in by_sort.values() for finding in kept]
    return (
        findings if all(record.is_exact for record in records) else [*findings, about_series.COVARIANCE_APPROXIMATE()]
    )


def _summary(series: Series, settings: Settings) -> dict[str, Any]:
    history = series.history
    criteria = series.criteria
    references = series.references
    estimated = criteria.redundancy is not None
    candidate_test = stable_test = untested(settings.global_alpha)
    if references is not None:
        candidate_test = stable_test = congruence_test(series, references.fit.tracks, settings.global_alpha)
        if references.found and len(references.stable) < len(references.fit.tracks):
            stable_test = congruence_test(series, references.stable, settings.global_alpha)
    return {
        "epochs": len(history.records),
        "dates": None if history.dates is None else np.datetime_as_string(history.dates).tolist(),
        "time_unit": "epoch" if history.dates is None else "year",
        "datum_defect": 0 if series.as_listed else history.datum.defect,
        "redundancy": criteria.redundancy or series.variance_test["redundancy"],
        "variance_factor": criteria.variance_factor if estimated else series.variance_test["pooled"],
        "estimated_variance": estimated,
        "variance_test": series.variance_test,
        "alpha": criteria.alpha,
        "global_test": candidate_test,
        "stable_test": stable_test,
        "stable_set_found": series.has_datum and not series.as_listed,
        "as_listed": series.as_listed,
        "last_epoch": history.labels[np.flatnonzero(series.is_used)[-1]],
        "model": history.datum.frame.title,
    }
