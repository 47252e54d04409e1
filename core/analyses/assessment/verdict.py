"""The findings and extreme figures that several analyses share."""

from __future__ import annotations

import numpy as np

from ...results.display import percent, scaling_name, shown
from ...results.result import Extreme, Result
from ...wording import counted, listed

# The limit that Kavouras (1982, chapter 9) takes from Kok.
WEAK_SENSITIVITY = 10.0


def _count(result: Result, status: str) -> int:
    return int((result.observations["status"] == status).sum())


def with_left_out(result: Result, level: str, headline: str) -> tuple[str, str]:
    table = result.tables["left_out"]
    if not len(table):
        return level, headline
    stations = len(set(filter(None, table["station"])))
    what = counted(stations, "station") if stations else counted(len(table), "observation")
    return "bad" if level == "bad" else "caution", f"{headline} Left out: {what}."


def coverage(result: Result) -> list[str]:
    """What could not be determined or checked, and the notes: as true of a plan as of an adjustment."""
    names = list(dict.fromkeys(filter(None, result.tables["left_out"]["station"])))
    return [
        *_left_out(result, names),
        *_reliability(result, _count(result, "uncontrolled")),
        *_parameters(result),
        *result.notes,
    ]


def global_test_in_words(result: Result) -> list[str]:
    summary = result.summary
    test, factor = summary["global_test"], summary["variance_factor"]
    if test["passed"] is None:
        return ["Any error goes into the coordinates unseen. Add observations."]
    lower, upper = (test[name] / summary["redundancy"] for name in ("lower_critical", "critical"))
    limits = (
        f"limits at {percent(test['alpha'])} are {lower:.2f} and"
        if result.settings.global_test == "two_sided"
        else f"limit at {percent(round(test['alpha'], 4))} is"
    )
    sentence = (
        f"The global test {'passes' if test['passed'] else 'fails'}: "
        f"the variance factor is {factor:.2f}, and the {limits} {upper:.2f}."
    )
    if factor > upper and not summary.get("optimistic_groups"):
        return [f"{sentence} The cause is a blunder, strained control or optimistic sigmas."]
    return [sentence + " If the sigmas are too pessimistic, small errors go unnoticed." * (factor < lower)]


def _left_out(result: Result, names: list[str]) -> list[str]:
    table = result.tables["left_out"]
    if not len(table):
        return []
    subject = f"Station {table['station'][0]}" if names else f"The {table['description'][0]}"
    opening = f"Not determined: {listed(names)}. " if len(names) > 1 else ""
    return [f"{opening}{subject} is left out. {table['reason'][0]}"]


def _reliability(result: Result, uncontrolled: int) -> list[str]:
    table, findings = result.observations, []
    if uncontrolled and result.summary["redundancy"]:
        findings.append(
            f"Uncontrolled: {counted(uncontrolled, 'observation')}. An error there, of any size, would not show."
        )
    weak = int((np.isfinite(table["mdb"]) & (table["sensitivity"] > WEAK_SENSITIVITY)).sum())
    if weak:
        findings.append(
            f"Weakly controlled: {counted(weak, 'observation')}. An undetected error there could move results by "
            f"more than {WEAK_SENSITIVITY:g} times their standard deviation."
        )
    if excluded := len(result.tables["exclusions"]):
        findings.append(f"Excluded from the estimate: {counted(excluded, 'observation')}.")
    return findings


def _parameters(result: Result) -> list[str]:
    table = result.tables["parameters"]
    findings = []
    for row, status in enumerate(table["status"]):
        subject = f"The {table['parameter'][row].replace('_', ' about ')} of the group {table['group'][row]}"
        if status == "undetermined":
            findings.append(f"{subject} cannot be told from the coordinates in this network, and is not estimated.")
        elif status == "significant":
            value, sigma = (shown(result, "parameters", name).text(row) for name in ("value", "sigma"))
            findings.append(f"{subject} is significant: {value} ± {sigma}.")
    return findings


def extremes(result: Result) -> list[Extreme]:
    summary, found = result.summary, []
    if summary.get("variance_factor") is not None:
        meaning = "About 1 when the observations scatter as their sigmas say."
        where = f"redundancy {summary['redundancy']:,}"
        found.append(Extreme("Variance factor", f"{summary['variance_factor']:.3f}", where, meaning=meaning))
    for label, table, name, key in (
        ("Largest |w|", "observations", "w", np.abs),
        ("Least redundancy", "observations", "redundancy", np.negative),
        ("Largest sensitivity", "observations", "sensitivity", np.abs),
        (f"Largest ellipse ({scaling_name(result)})", "stations", "ellipse.major", np.abs),
        (f"Largest ± height ({scaling_name(result)})", "stations", "height_interval", np.abs),
        ("Worst undetected shift", "stations", "worst_shift", np.abs),
    ):
        if all(column.name != name for column in result.tables[table].columns):
            continue
        column = shown(result, table, name)
        if column.is_empty or (table == "stations" and not np.nanmax(column.values) > 0):
            continue
        row = int(np.nanargmax(key(column.values)))
        where = result.network.describe(row) if table == "observations" else f"station {result.stations['id'][row]}"
        value = f"{column.text(row).lstrip('-' * (name == 'w'))} {column.unit}".strip()
        found.append(Extreme(label, value, where, table, row, column.column.meaning))
    return found
