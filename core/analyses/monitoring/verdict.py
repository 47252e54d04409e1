"""Says in plain words what a series shows, and what could have moved unseen."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...findings import Finding
from ...findings import comparison as about_comparison
from ...findings import series as about_series
from ...kinds import AXES
from ...language import say
from ...network.units import PPM
from ...results.result import Extreme, Result, ResultTable, Verdict
from ...wording import millimetres
from ..deformation.verdict import epoch_findings, extremes_of, with_status
from .campaign import MOST_CAMPAIGN_EPOCHS

MOST_STEPS_NAMED = 3  # the latest; the table of events has the rest
# Correlated noise is too much to be passed over at so many times the scatter that is usual on the site, or at so many
# times the σ of the adjustments, however usual it is.
RESTLESS_SIGMAS, SURELY_RESTLESS_SIGMAS = 4.0, 12.0
MANY_EVENTS = 4  # steps and drifts of one station
# A station has come back if it now lies within this share of its furthest displacement.
BACK_SHARE = 0.1


def judge_series(result: Result, causes: Sequence[Finding]) -> Verdict:
    """The `causes` come first, since they may account for all else that is found."""
    if result.summary["epochs"] == 1:
        headline = about_series.FIRST_EPOCH_ONLY(epoch=result.summary["last_epoch"])
        return Verdict.of([headline], [*_set_aside(result), *epoch_findings(result), *result.findings])
    restless = _restless(result)
    findings = [
        *causes,
        *_set_aside(result),
        *_events(result),
        *restless,
        *_limits(result),
        *_datum(result),
        *_rates(result),
        *_noise(result),
        *epoch_findings(result),
        *result.findings,
    ]
    return Verdict.of([_headline(result, restless)], findings, [*_furthest(result), *_latest(result)])


def vectors_of(table: ResultTable, name: str) -> np.ndarray:
    """(rows, 3), with zero for an axis that a row has not."""
    return np.nan_to_num(np.column_stack([table[f"{name}_{axis}"] for axis in AXES]))


def _headline(result: Result, restless: list[Finding]) -> Finding:
    summary = result.summary
    if not (summary["stable_set_found"] or summary["as_listed"]):
        return about_comparison.NO_STABLE_SET()
    if moved := with_status(result, "moved"):
        table = result.stations
        is_back = np.linalg.norm(vectors_of(table, "d"), axis=1) < BACK_SHARE * table["largest"]
        all_are_back = is_back[table["status"] == "moved"].all()
        headline = about_series.MOVED_WITHIN_SERIES if all_are_back else about_comparison.STATIONS_MOVED
        return headline(count=len(moved), stations=moved)
    if restless:
        return about_series.RESTLESS(count=len(restless[0].stations), stations=restless[0].stations)
    if blind := with_status(result, "blind"):
        return about_comparison.STILL_BUT_BLIND(count=len(blind), stations=blind)
    return about_comparison.NO_MOVEMENT()


def _set_aside(result: Result) -> list[Finding]:
    table = result.tables["set_aside"]
    reasons = dict(zip(table["epoch"], table["reason"]))
    newest = result.summary["newest_epoch"]
    findings = []
    if newest in reasons:
        reason = reasons.pop(newest)
        findings.append(
            about_series.LAST_EPOCH_SET_ASIDE(epoch=newest, last=result.summary["last_epoch"], reason=reason)
        )
    if reasons:
        first = next(iter(reasons))
        findings.append(
            about_series.EPOCHS_SET_ASIDE(
                epochs=list(reasons), first=first, reason=reasons[first], several=len(reasons) > 1
            )
        )
    return findings


def _events(result: Result) -> list[Finding]:
    events = result.tables["events"]
    stations = result.stations
    is_irregular = irregular_stations(result)
    is_named = ~is_irregular[events.stations[:, 0]] | np.isin(events["kind"], ("new", "lost"))
    named = events.worst_first[is_named[events.worst_first]]
    rows = {kind: named[events["kind"][named] == kind] for kind in ("step", "drift", "new", "lost")}
    findings = []
    if len(irregular := stations.worst_first[is_irregular[stations.worst_first]]):
        size, epoch = stations["largest"][irregular[0]], stations["largest_epoch"][irregular[0]]
        names = list(stations["id"][irregular])
        findings.append(about_series.IRREGULAR(stations=names, furthest=names[0], size=size, epoch=epoch))
    findings += [
        about_series.STEP(
            stations=[events["station"][row]],
            size=events["size"][row],
            epoch=events["epoch"][row],
            unconfirmed=not events["confirmed"][row],
        )
        for row in rows["step"][:MOST_STEPS_NAMED]
    ]
    if len(rows["step"]) > MOST_STEPS_NAMED:
        findings.append(about_series.FURTHER_STEPS(count=len(rows["step"]) - MOST_STEPS_NAMED))
    if len(drifts := rows["drift"][np.argsort(-events["size"][rows["drift"]])]):
        names = list(dict.fromkeys(events["station"][drifts]))
        size, epoch = events["size"][drifts[0]], events["epoch"][drifts[0]]
        findings.append(about_series.DRIFTS(stations=names, furthest=names[0], size=size, epoch=epoch))
    for kind, finding in (("lost", about_series.STATIONS_LOST), ("new", about_series.STATIONS_NEW)):
        if len(rows[kind]):
            findings.append(finding(stations=events["station"][rows[kind]]))
    is_behind = (stations["epochs"] > 0) & (stations["last_epoch"] != result.summary["last_epoch"])
    if missed := [name for name in stations["id"][is_behind] if name not in events["station"][rows["lost"]]]:
        findings.append(about_series.MISSED_LAST(count=len(missed), stations=missed))
    return findings + _outliers(result)


def _outliers(result: Result) -> list[Finding]:
    series = result.tables["series"]
    rows = np.flatnonzero(series["status"] == "outlier")
    if not len(rows):
        return []
    # A short series' smoothing follows an outlier, so that is measured from the sound readings on either side.
    sound = np.flatnonzero(~np.isin(series["status"], ("outlier", "gap")))
    after = np.searchsorted(sound, rows)
    changes = [series[f"d_{axis}"] for axis in AXES]
    misses = [each[rows] - (each[sound[after - 1]] + each[sound[after]]) / 2 for each in changes]
    sizes = np.linalg.norm(np.nan_to_num(misses), axis=0)
    worst = rows[sizes.argmax()]
    name, epoch = series["id"][worst], series["epoch"][worst]
    names = dict.fromkeys(series["id"][rows])
    return [about_series.OUTLIERS(stations=names, count=len(rows), furthest=name, size=sizes.max(), epoch=epoch)]


def _wander(result: Result) -> np.ndarray:
    """Per station, the σ of its correlated noise in metres, if that is far beyond its precision; else 0."""
    noise = result.tables["smoothing"]
    scatter = np.zeros(len(result.stations))
    np.maximum.at(scatter, noise.stations[:, 0], np.nan_to_num(noise["correlated"]))
    # The σ of a displacement is that of two positions.
    sigmas = vectors_of(result.stations, "sigma").max(axis=1) / np.sqrt(2)
    adjusted = np.sqrt(max(result.summary["variance_test"]["pooled"] or 1.0, 1.0))
    usual = np.sqrt(max(result.summary["variance_factor"] or 1.0, 1.0))
    return np.where(scatter > sigmas * min(RESTLESS_SIGMAS * usual, SURELY_RESTLESS_SIGMAS * adjusted), scatter, 0.0)


def _restless(result: Result) -> list[Finding]:
    """The stations that wander without an event."""
    stations = result.stations
    scatter = _wander(result) * np.isin(stations["status"], ("not_significant", "blind"))
    names = stations["id"][np.argsort(-scatter)[: np.count_nonzero(scatter)]]
    return [about_series.WANDERING(count=len(names), stations=names, size=scatter.max())] if len(names) else []


def irregular_stations(result: Result) -> np.ndarray:
    """Per station, whether it moves in a way that steps and drifts only approximate, as a bridge does under load."""
    events = result.tables["events"]
    movements = events.stations[np.isin(events["kind"], ("step", "drift")), 0]
    counts = np.bincount(movements, minlength=len(result.stations))
    has_turned = np.linalg.norm(vectors_of(result.stations, "d"), axis=1) < result.stations["largest"] / 2
    return (counts >= MANY_EVENTS) | ((counts >= MANY_EVENTS - 1) & has_turned) | ((counts > 0) & (_wander(result) > 0))


def _limits(result: Result) -> list[Finding]:
    table = result.stations
    summary = result.summary
    first = result.tables["epochs"]["epoch"][0]
    findings = [
        about_series.SERIES_TESTED(
            count=summary["epochs"], first=first, last=summary["last_epoch"], alpha=summary["alpha"]
        )
    ]
    quiet = table["status"] == "not_significant"
    sizes = np.fmax(table["detectable_horizontal"], table["detectable_vertical"])[quiet]
    if np.isfinite(sizes).any():
        findings.append(
            about_series.DRIFT_MAY_HIDE(count=quiet.sum(), size=np.nanmax(sizes), power=result.settings.power)
        )
    is_setup = table["role"] == "setup"
    for finding, chosen in (
        (about_comparison.BLIND, table["status"] == "blind"),
        (about_comparison.MOVEMENT_UNCHECKED, table["checked"] == 0),
        (about_series.ONE_EPOCH_ONLY, (table["status"] == "not_compared") & ~is_setup),
        (about_series.FREE_SETUPS, is_setup),
    ):
        if chosen.any():
            findings.append(finding(stations=table["id"][chosen]))
    return findings


def _datum(result: Result) -> list[Finding]:
    table = result.stations
    summary = result.summary
    if result.settings.keep_datum:
        return [about_comparison.CONTROL_TRUSTED()]
    if summary["as_listed"]:
        return [about_series.AS_LISTED()]
    stable = table["id"][table["role"] == "stable_reference"].tolist()
    rejected = table["id"][table["role"] == "rejected_reference"].tolist()
    if not summary["stable_set_found"]:
        return [about_comparison.NO_STABLE_MAJORITY(count=len(rejected), stations=rejected)]
    findings = [about_series.REFERENCES_STABLE(count=len(stable), stations=stable)]
    if rejected:
        findings.append(about_series.REFERENCES_LEFT(count=len(rejected), stations=rejected))
    test = summary["stable_test"]
    if test["passed"] is None:
        findings.append(about_comparison.DATUM_UNCHECKED(stations=stable))
    else:
        outcome = about_series.CONGRUENCE_OF_ENDS if test["passed"] else about_series.CONGRUENCE_OF_ENDS_FAILS
        findings.append(outcome(statistic=test["statistic"], critical=test["critical"], alpha=test["alpha"]))
    scales = result.tables["epochs"]["scale"] / PPM
    if count := int(np.isfinite(scales).sum()):
        findings.append(about_series.SCALE_ESTIMATED(count=count, least=np.nanmin(scales), greatest=np.nanmax(scales)))
    return findings


def _rates(result: Result) -> list[Finding]:
    velocities = result.tables["velocities"]
    dates = result.summary["dates"]
    findings = []
    if result.summary["epochs"] <= MOST_CAMPAIGN_EPOCHS:
        moving = with_status(result, "significant", "velocities")
        outcome = about_series.VELOCITIES_SIGNIFICANT if moving else about_series.VELOCITIES_INSIGNIFICANT
        findings.append(outcome(unit=result.summary["time_unit"], stations=moving))
        if unsteady := velocities["id"][velocities["steady"] == 0].tolist():
            findings.append(about_series.VELOCITY_UNSTEADY(stations=unsteady))
    elif dates is not None and np.isnan(velocities["yearly"]).all():
        findings.append(about_series.NO_YEAR_YET())
    if accelerating := velocities["id"][(velocities["accelerating"] == 1) & (result.stations["moved"] == 1)].tolist():
        findings.append(about_series.ACCELERATING(stations=accelerating))
    for name in ("yearly", "daily"):
        if np.isfinite(velocities[name]).any():
            row = np.nanargmax(velocities[name])
            size = velocities[name][row]
            findings.append(
                about_series.CYCLES_FITTED(yearly=name == "yearly", stations=[velocities["id"][row]], size=size)
            )
    return findings if dates is not None else [*findings, about_series.EPOCHS_UNDATED()]


def _noise(result: Result) -> list[Finding]:
    table = result.tables["smoothing"]
    if not len(table):
        return [about_series.TOO_FEW_TO_SMOOTH()]
    if result.summary["epochs"] > MOST_CAMPAIGN_EPOCHS:
        correlated = int(np.isfinite(table["memory"]).sum())
        ratio = np.sqrt(np.median(table["noise_factor"]))
        return [about_series.NOISE_CORRELATED(correlated=correlated, count=len(table), ratio=ratio)]
    determined = int((table["status"] == "determined").sum())
    return [about_series.SMOOTHED(determined=determined, count=len(table), partly=determined < len(table))]


def _latest(result: Result) -> list[Extreme]:
    """Those of a comparison, which beside the furthest in the series must say that they are of its end."""
    labels = {
        "Largest displacement": say("Largest horizontal displacement now"),
        "Largest settlement": say("Largest settlement now"),
        "Largest heave": say("Largest heave now"),
    }
    return [replace(each, label=labels.get(each.label, each.label)) for each in extremes_of(result)]


def _furthest(result: Result) -> list[Extreme]:
    table = result.stations
    if not np.isfinite(table["largest"]).any():
        return []
    row = int(np.nanargmax(table["largest"]))
    where = say("station {station}, in {epoch}", station=table["id"][row], epoch=table["largest_epoch"][row])
    meaning = say("The furthest that a station has been from its first place, in any epoch.")
    return [
        Extreme(
            say("Largest displacement in the series"),
            millimetres(table["largest"][row]),
            where,
            "stations",
            row,
            meaning,
        )
    ]
