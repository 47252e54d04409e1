"""Deformation analysis from end to end."""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...errors import InputError
from ...findings import solving as about_solving
from ...monitor import Monitor
from ...network.dates import YEAR, dates_of
from ...network.model import Network
from ...network.settings import Settings
from ...results.result import Placement, Result
from .analysis import analyse
from .epochs import prepare
from .series import series_tables
from .tables import displacement_table, epoch_tables, tested_strain_table
from .verdict import judge_comparison


def dated(networks: Sequence[Network], dates: Sequence[str]) -> list[Network]:
    if len(dates) != len(networks) or dates_of(dates) is None:
        raise InputError(
            f"“{', '.join(dates)}” are not {len(networks)} different dates. Give one per epoch, such as 2025-04-15."
        )
    return [replace(network, epoch=date.strip()) for network, date in zip(networks, dates)]


def compare(networks: Sequence[Network], settings: Settings | None = None, monitor: Monitor | None = None) -> Result:
    """Compare epochs, the earliest first. Three or more that all have dates are put in the order of those."""
    settings, monitor = settings or Settings(), monitor or Monitor()
    if len(networks) < 2:
        raise InputError(
            "A comparison needs two epochs or more. Add another, or give the observations an epoch column."
        )
    labels = [network.epoch or network.name for network in networks]
    dates = dates_of(labels)
    if dates is not None and len(labels) > 2:
        order = np.argsort(dates).tolist()
        networks, labels, dates = [networks[k] for k in order], [labels[k] for k in order], dates[order]
    if len(set(labels)) < len(labels):
        labels = [f"{number} ({label})" for number, label in enumerate(labels, 1)]
    campaign = prepare(networks, labels, settings, monitor)
    analysis = analyse(campaign, settings, monitor)
    monitor.progress(0.92, "Filling the tables")
    name = networks[0].name if networks[0].name == networks[-1].name else f"{networks[0].name} to {networks[-1].name}"
    network, ground, yardstick = replace(campaign.network, name=name), analysis.ground, analysis.yardstick
    tables = {"stations": displacement_table(analysis, network, settings), **epoch_tables(analysis, settings)}
    if len(networks) > 2:
        times = (
            np.arange(1.0, len(labels) + 1) if dates is None else 2000 + (dates - np.datetime64("2000-01-01")) / YEAR
        )
        tables.update(series_tables(analysis, network.stations.ids, times))
    tables["strain"] = tested_strain_table(analysis, network)
    estimated = yardstick.redundancy is not None
    summary = {
        "epochs": len(networks),
        "dates": None if dates is None else np.datetime_as_string(dates).tolist(),
        "time_unit": "epoch" if dates is None else "year",
        "datum_defect": ground.freedom,
        "redundancy": yardstick.redundancy or analysis.variance_test["redundancy"],
        "variance_factor": yardstick.variance if estimated else analysis.variance_test["pooled"],
        "estimated_variance": estimated,
        "variance_test": analysis.variance_test,
        "alpha": yardstick.alpha,
        "global_test": analysis.candidate_test,
        "stable_test": analysis.stable_test,
        "stable_set_found": analysis.found,
        "model": campaign.frame.title,
    }
    coordinates, steps, _ = ground.frame.pose(ground.places).coordinates(np.arange(len(ground.places)))
    placement = Placement(np.where(ground.known[:, :2], coordinates[:, :2], np.nan), steps[:, :2, :2])
    findings = dict.fromkeys(
        note for epoch in analysis.epochs for note in (*epoch.solution.findings, *epoch.solution.network.findings)
    )
    fingerprint = hashlib.sha256(" ".join(each.fingerprint() for each in networks).encode()).hexdigest()[:16]
    # An exclusion belongs to one epoch, and is bound to match nothing in the others.
    kept = tuple(note for note in findings if note.code != about_solving.EXCLUSIONS_LAPSED.code)
    result = Result(network, settings, summary, tables, placement, kept, analysis="compare", fingerprint=fingerprint)
    return replace(result, verdict=judge_comparison(result))
