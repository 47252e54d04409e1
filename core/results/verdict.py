"""Says in plain words how good an adjusted network is."""

from __future__ import annotations

import numpy as np

from ..wording import counted, listed
from .display import percent, scaling_name, shown
from .result import Extreme, Result, Verdict

# The limit that Kavouras (1982, chapter 9) takes from Kok.
WEAK_SENSITIVITY = 10.0


def judge(result: Result) -> Verdict:
    summary, status = result.summary, result.observations["status"]
    flagged, uncontrolled = int((status == "flagged").sum()), int((status == "uncontrolled").sum())
    left_out = list(dict.fromkeys(name for name in result.tables["left_out"]["station"] if name))
    passed = summary["global_test"]["passed"]
    if passed is None:
        level, headline = "caution", "Nothing can be checked: the network has no redundancy."
    elif flagged:
        level = "bad"
        headline = f"{counted(flagged, 'observation')} {'is' if flagged == 1 else 'are'} suspect."
    elif not passed:
        level, headline = "bad", "The observations fit worse than their standard deviations allow."
    elif uncontrolled:
        level = "caution"
        headline = f"No error was found, but {counted(uncontrolled, 'observation')} could not be checked."
    else:
        level, headline = "good", "The observations agree, and no error was found."
    if left_out or len(result.tables["left_out"]):
        what = counted(len(left_out), "station") if left_out else counted(len(result.tables["left_out"]), "observation")
        level, headline = "bad" if level == "bad" else "caution", f"{headline} Left out: {what}."
    findings = [
        *_suspects(result, flagged),
        *_global_test(result),
        *_left_out(result, left_out),
        *_reliability(result, uncontrolled),
        *_parameters(result),
        *result.notes,
    ]
    return Verdict(level, headline, tuple(findings), tuple(_extremes(result)))


def _suspects(result: Result, flagged: int) -> list[str]:
    if not flagged:
        return []
    table, summary = result.observations, result.summary
    worst = int(np.nanargmax(np.abs(table["w"])))
    error = shown(result, "observations", "estimated_error").text(worst)
    text = (
        f"The worst is {result.network.describe(worst)}, with w = {table['w'][worst]:.1f} against a limit of "
        f"{summary['critical_w']:.2f}. If it alone is wrong, it is off by {error}. Check it, or disable it and adjust again."
    )
    chance = f"Chance alone would flag about {summary['expected_false_flags']:.1f}."
    return [text, f"One blunder can flag its neighbours too. {chance}" if flagged > 1 else chance]


def _global_test(result: Result) -> list[str]:
    summary = result.summary
    test, factor = summary["global_test"], summary["variance_factor"]
    if test["passed"] is None:
        return ["Any error goes into the coordinates unseen. Add observations."]
    figures = f"the variance factor is {factor:.2f}, and the limit at {percent(test['alpha'])} is {test['critical'] / summary['redundancy']:.2f}"
    if not test["passed"]:
        return [f"The global test fails: {figures}. The cause is a blunder, strained control or optimistic sigmas."]
    findings = [f"The global test passes: {figures}."]
    if test["statistic"] < test["lower_critical"]:
        findings.append(
            "The fit is better than the sigmas predict. If they are too pessimistic, small errors go unnoticed."
        )
    return findings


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
    if excluded := int((table["status"] == "excluded").sum()):
        findings.append(f"Excluded from the estimate: {counted(excluded, 'observation')}.")
    return findings


def _parameters(result: Result) -> list[str]:
    table = result.tables["parameters"]
    value, sigma = (shown(result, "parameters", name) for name in ("value", "sigma"))
    findings = []
    for row, status in enumerate(table["status"]):
        subject = f"The {table['parameter'][row].replace('_', ' about ')} of the group {table['group'][row]}"
        if status == "undetermined":
            findings.append(f"{subject} cannot be told from the coordinates in this network, and is not estimated.")
        elif status == "significant":
            findings.append(f"{subject} is significant: {value.text(row)} ± {sigma.text(row)}.")
    return findings


def _extremes(result: Result) -> list[Extreme]:
    summary, extremes = result.summary, []
    if summary.get("variance_factor") is not None:
        meaning = "About 1 when the observations scatter as their sigmas say."
        where = f"redundancy {summary['redundancy']:,}"
        extremes.append(Extreme("Variance factor", f"{summary['variance_factor']:.3f}", where, meaning=meaning))
    for label, table, name, key in (
        ("Largest |w|", "observations", "w", np.abs),
        ("Least redundancy", "observations", "redundancy", np.negative),
        ("Largest sensitivity", "observations", "sensitivity", np.abs),
        (f"Largest ellipse ({scaling_name(result)})", "stations", "ellipse.major", np.abs),
        (f"Largest ± height ({scaling_name(result)})", "stations", "height_interval", np.abs),
    ):
        column = shown(result, table, name)
        if column.is_empty or (table == "stations" and not np.nanmax(column.values) > 0):
            continue
        row = int(np.nanargmax(key(column.values)))
        where = result.network.describe(row) if table == "observations" else f"station {result.stations['id'][row]}"
        value = f"{column.text(row).lstrip('-' * (name == 'w'))} {column.unit}".strip()
        extremes.append(Extreme(label, value, where, table, row, column.column.meaning))
    return extremes
