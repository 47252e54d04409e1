"""Deformation analysis from end to end."""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...errors import InputError
from ...findings import Finding
from ...findings import comparison as about_comparison
from ...findings import solving as about_solving
from ...monitor import Monitor
from ...network.dates import YEAR, are_day_numbers, dates_of, order_in_time
from ...network.model import Network
from ...network.presets import with_preset_options
from ...network.settings import Settings
from ...results.result import Placement, Result
from .analysis import Analysis, analyse
from .common_datum import CommonDatum
from .displacement_table import displacement_table
from .epoch_tables import epoch_tables
from .epochs import Epoch, adjust_epochs
from .series_tables import series_tables
from .tested_strain import tested_strain_table
from .verdict import judge_comparison


def dated(networks: Sequence[Network], dates: Sequence[str]) -> list[Network]:
    """The networks, each with its date as its epoch."""
    if len(dates) != len(networks) or dates_of(dates) is None:
        raise InputError(
            f"“{', '.join(dates)}” are not {len(networks)} different dates. Give one per epoch, such as 2025-04-15."
        )
    return [replace(network, epoch=date.strip()) for network, date in zip(networks, dates)]


def compare(networks: Sequence[Network], settings: Settings | None = None, monitor: Monitor | None = None) -> Result:
    """Compare epochs, the earliest first. Those that have dates are put in the order of their dates."""
    settings = settings or Settings()
    monitor = monitor or Monitor()
    if len(networks) < 2:
        raise InputError(
            "A comparison needs two epochs or more. Add another, or give the observations an epoch column."
        )
    order_findings = _order_findings(_labels(networks))
    networks, labels, dates = _in_order(networks)
    settings = with_preset_options(settings, [preset for network in networks for preset in network.presets])
    campaign = adjust_epochs(networks, labels, settings, monitor)
    analysis = analyse(campaign, settings, monitor)

    monitor.progress(0.92, "Filling the tables")
    network = replace(campaign.network, name=_name(networks[0], networks[-1]))
    tables = {"stations": displacement_table(analysis, network, settings), **epoch_tables(analysis, settings)}
    if len(networks) > 2:
        tables.update(series_tables(analysis, network.stations.ids, _times(dates, len(networks))))
    tables["strain"] = tested_strain_table(analysis, network)
    result = Result(
        network,
        settings,
        _summary(analysis, dates),
        tables,
        _placement(analysis.datum),
        (*order_findings, *_epoch_findings(analysis.epochs)),
        analysis="compare",
        fingerprint=_fingerprint(networks),
    )
    return replace(result, verdict=judge_comparison(result))


def _labels(networks: Sequence[Network]) -> list[str]:
    return [network.epoch or network.name for network in networks]


def _order_findings(labels: list[str]) -> list[Finding]:
    """The order gives every displacement its sign."""
    order, in_doubt = order_in_time(labels)
    findings = []
    if in_doubt:
        findings.append(about_comparison.ORDER_IN_DOUBT(epochs=labels))
    if order != sorted(order):
        findings.append(about_comparison.EPOCHS_REORDERED(epochs=[labels[number] for number in order]))
    if are_day_numbers(labels) and (dates := dates_of(labels)) is not None:
        findings.append(about_comparison.DAY_NUMBERS(label=labels[0], date=str(dates[0])[:10]))
    return findings


def _in_order(networks: Sequence[Network]) -> tuple[Sequence[Network], list[str], np.ndarray | None]:
    """The networks in the order of comparison, a distinct label for each, and their dates if all have one."""
    order, _ = order_in_time(_labels(networks))
    networks = [networks[number] for number in order]
    labels = _labels(networks)
    dates = dates_of(labels)
    if len(set(labels)) < len(labels):
        labels = [f"{number} ({label})" for number, label in enumerate(labels, 1)]
    return networks, labels, dates


def _name(first: Network, last: Network) -> str:
    return first.name if first.name == last.name else f"{first.name} to {last.name}"


def _times(dates: np.ndarray | None, count: int) -> np.ndarray:
    """Decimal years of 365.25 days, or without dates the epochs' numbers."""
    if dates is None:
        return np.arange(1.0, count + 1)
    return 2000 + (dates - np.datetime64("2000-01-01")) / YEAR


def _summary(analysis: Analysis, dates: np.ndarray | None) -> dict[str, Any]:
    criteria = analysis.criteria
    estimated = criteria.redundancy is not None
    return {
        "epochs": len(analysis.epochs),
        "dates": None if dates is None else np.datetime_as_string(dates).tolist(),
        "time_unit": "epoch" if dates is None else "year",
        "datum_defect": analysis.datum.defect,
        "redundancy": criteria.redundancy or analysis.variance_test["redundancy"],
        "variance_factor": criteria.variance_factor if estimated else analysis.variance_test["pooled"],
        "estimated_variance": estimated,
        "variance_test": analysis.variance_test,
        "alpha": criteria.alpha,
        "global_test": analysis.reference.candidate_test,
        "stable_test": analysis.reference.stable_test,
        "stable_set_found": analysis.reference.found,
        "model": analysis.epochs[0].solution.start.frame.title,
    }


def _placement(datum: CommonDatum) -> Placement:
    coordinates, steps, _ = datum.frame.pose(datum.places).coordinates(np.arange(len(datum.places)))
    return Placement(np.where(datum.known[:, :2], coordinates[:, :2], np.nan), steps[:, :2, :2])


def _epoch_findings(epochs: list[Epoch]) -> tuple[Finding, ...]:
    """What reading and adjusting the epochs found, each once."""
    findings = dict.fromkeys(
        finding for epoch in epochs for finding in (*epoch.solution.findings, *epoch.solution.network.findings)
    )
    # An exclusion belongs to one epoch, and is bound to match nothing in the others.
    return tuple(finding for finding in findings if finding.code != about_solving.EXCLUSIONS_LAPSED.code)


def _fingerprint(networks: Sequence[Network]) -> str:
    return hashlib.sha256(" ".join(network.fingerprint() for network in networks).encode()).hexdigest()[:16]
