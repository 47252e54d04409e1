"""Says in plain words how good an adjusted network is."""

from __future__ import annotations

import math

import numpy as np

from ...quality.levels import critical_w
from ...results.display import shown
from ...results.result import Result, Verdict
from ...wording import capitalised, counted, listed
from ..assessment.verdict import _count, coverage, extremes, global_test_in_words, with_left_out
from ..hunting.hunt import Findings

# A second explanation is mentioned if its w² is within this of the best one's: a likelihood ratio of about 7.
CLOSE_SECOND = 4.0


def judge(result: Result, findings: Findings) -> Verdict:
    level, headline = with_left_out(result, *_headline(result))
    sentences = [
        *_weights(result),
        *_proposal(result),
        *_flags(result, findings),
        *_explanations(result),
        *global_test_in_words(result),
        *_components(result),
        *(_misclosures(result) if "misclosures" in result.tables else []),
        *coverage(result),
    ]
    return Verdict(level, headline, tuple(sentences), tuple(extremes(result)))


def _by_chance(w: np.ndarray, flags: int, expected: float) -> bool:
    """Whether so many flags, and the largest of them, are ordinary among so many tests."""
    tests = max(int(np.isfinite(w).sum()), 1)
    return (
        expected >= 0.5
        and flags <= expected + 3 * math.sqrt(expected)
        and np.abs(w[np.isfinite(w)]).max(initial=0) < critical_w(0.05 / tests)
    )


def _headline(result: Result) -> tuple[str, str]:
    summary, flagged, uncontrolled = result.summary, _count(result, "flagged"), _count(result, "uncontrolled")
    test, suspects = summary["global_test"], len(result.tables.get("suspects", ()))
    if summary["optimistic_groups"] and (flagged or not test["passed"]):
        return "bad", "The standard deviations are too optimistic. Set the weights before judging single observations."
    if suspects:
        headline = f"Proposed for exclusion: {counted(suspects, 'observation')}."
        if flagged or test["passed"] is False:
            return "bad", f"{headline} Doubt remains about the rest."
        return "caution", f"{headline} {'The rest agree.' if test['passed'] else 'The rest cannot be checked.'}"
    refused = (
        np.isin(result.tables["constraints"]["status"], ("rejected", "contradictory", "unusable"))
        if "constraints" in result.tables
        else ()
    )
    if any(refused) and not flagged:
        return "bad", f"{counted(int(sum(refused)), 'constraint')} could not be imposed."
    if test["passed"] is None:
        return "caution", "Nothing can be checked: the network has no redundancy."
    if flagged and test["passed"] and _by_chance(result.observations["w"], flagged, summary["expected_false_flags"]):
        return (
            "caution",
            f"Flagged: {counted(flagged, 'observation')}, no more than chance gives in a network this size.",
        )
    if flagged:
        return "bad", f"{counted(flagged, 'observation')} {'is' if flagged == 1 else 'are'} suspect."
    if not test["passed"] and test["statistic"] < test["critical"]:
        return "caution", "The observations fit better than their standard deviations allow."
    if not test["passed"]:
        return "bad", "The observations fit worse than their standard deviations allow."
    if uncontrolled:
        return "caution", f"No error was found, but {counted(uncontrolled, 'observation')} could not be checked."
    return "good", "The observations agree, and no error was found."


def _weights(result: Result) -> list[str]:
    groups, table = result.summary["optimistic_groups"], result.observations
    if not groups:
        return []
    scale = np.array([groups.get(name, 1.0) for name in table["group"]])
    remaining = int((np.abs(table["w"]) / scale > result.summary["critical_w"]).sum())
    sizes = listed([f"{name} {factor:.1f} times" for name, factor in groups.items()])
    return [
        f"The typical observation scatters more than its sigma says: {sizes}. No few blunders explain that. "
        "Estimate variance components and adopt them, or check the units of the sigmas.",
        f"Of {counted(_count(result, 'flagged'), 'flag')}, {remaining:,} would remain with those sigmas widened."
        + " The hunt used the widened sigmas." * result.settings.hunts,
    ]


def _proposal(result: Result) -> list[str]:
    if not result.settings.hunts:
        return []
    table, method = result.tables["suspects"], "Data snooping" if result.settings.snoop else "The robust estimate"
    if not len(table) or table.observation is None:
        return [f"{method} sets nothing aside."]
    error = shown(result, "suspects", "estimated_error").text(0)
    sentences = [
        f"{method} sets aside {counted(len(table), 'observation')}, of which chance alone would give about "
        f"{result.summary['expected_false_flags']:,.2f}. "
        f"The worst is {result.network.describe(table.observation[0])}, with "
        f"w = {table['w'][0]:.1f}, off by {error}. All figures here are from least squares without them."
    ]
    doubtful = np.flatnonzero(table["status"] == "inseparable")
    for row in doubtful[:2].tolist():
        sentences.append(_inseparable(result.network.describe(table.observation[row]), table["rivals"][row]))
    return sentences + [f"In all, {len(doubtful)} suspects cannot be told from a neighbour."] * (len(doubtful) > 2)


def _inseparable(suspect: str, rivals: str) -> str:
    rivals = "its repeat" if rivals == suspect else rivals
    return (
        f"The data cannot tell {suspect} from {rivals}. Any of them may be the wrong one, so check or repeat them all."
    )


def _flags(result: Result, findings: Findings) -> list[str]:
    table, summary, flagged = result.observations, result.summary, _count(result, "flagged")
    if not flagged or result.settings.hunts:
        return []
    worst, name = int(np.nanargmax(np.abs(table["w"]))), result.settings.test
    error = shown(result, "observations", "estimated_error").text(worst)
    sentences = [
        f"The worst is {result.network.describe(worst)}, with {name} = {table[name][worst]:.1f} against a limit of "
        f"{summary[f'critical_{name}']:.2f}. If it alone is wrong, it is off by {error}."
    ]
    for suspect in findings.suspects:
        if rivals := [result.network.describe(row) for row in findings.first.selection.rows[suspect.rivals]]:
            sentences.append(
                _inseparable(result.network.describe(findings.first.selection.rows[suspect.row]), listed(rivals, 4))
            )
    chance = f"Chance alone would flag about {summary['expected_false_flags']:,.2f}."
    return [
        *sentences,
        "One blunder can flag its neighbours too: a blunder hunt sorts them out. " * (flagged > 1) + chance,
    ]


def _explanations(result: Result) -> list[str]:
    table, sentences = result.tables["explanations"], []
    name, words, w = table["hypothesis"], table["description"], table["w"]
    for row in np.flatnonzero(name == "selection").tolist():
        outcome = {
            "significant": "are wrong as a group",
            "not_significant": "pass as a group",
            "uncontrolled": "cannot be tested",
        }
        figures = f" (χ² = {table['statistic'][row]:.1f}, freedom {table['freedom'][row]:.0f})" * bool(
            table["freedom"][row]
        )
        sentences.append(f"The selected observations {outcome[table['status'][row]]}{figures}.")
    if (name == "wrong_target").any():
        return sentences + [f"{text}." for text in words[name == "wrong_target"][:3]]
    rows = np.flatnonzero((table["status"] == "significant") & (name != "selection"))
    chance = len(rows) and _by_chance(
        np.append(result.observations["w"], w[rows[0]]), 0, result.summary["expected_false_flags"]
    )
    if not len(rows) or chance:
        return sentences
    best = rows[0]
    if name[best] != "observation":
        sentences.append(
            f"The best explanation (equivalent w {w[best]:.1f}): {words[best][0].lower()}{words[best][1:]}."
        )
    others = [
        row
        for row in rows[1:]
        if w[row] ** 2 > w[best] ** 2 - CLOSE_SECOND and {name[row], name[best]} != {"observation"}
    ]
    return sentences + [
        f"Nearly as likely ({w[row]:.1f}): {words[row][0].lower()}{words[row][1:]}." for row in others[:1]
    ]


def _components(result: Result) -> list[str]:
    table = result.tables.get("variance_components")
    if table is None:
        return []
    group, status = table["group"], table["status"]
    scales = [f"{name} by {scale:.2f}" for name, scale in zip(group, table["sigma_scale"]) if scale == scale]
    warnings = {
        "undetermined": "No variance factor can be determined for {}: too little redundancy, or no scatter.",
        "inseparable": "The variance factors of {} cannot be separated. Merge those groups.",
        "weak": "The variance factor of {} is uncertain by more than half of itself.",
    }
    sentences = [
        f"Variance components would scale the sigmas of {listed(scales)}. These results use the sigmas as they are."
    ] * bool(scales)
    return sentences + [
        text.format(listed(group[status == fault].tolist())) for fault, text in warnings.items() if fault in status
    ]


def _misclosures(result: Result) -> list[str]:
    table = result.tables["misclosures"]
    if not len(table):
        return ["No loop, triangle, traverse or repeated reading was found."]
    worst, flagged = int(table.worst_first[0]), int((table["status"] == "flagged").sum())
    size = shown(result, "misclosures", "misclosure").text(worst)
    route = " – ".join(result.network.stations.ids[[station for station in table.stations[worst, :9] if station >= 0]])
    route += " …" * (route != table["route"][worst])
    return [
        f"Misclosures beyond their limit: {flagged:,} of {len(table):,}. The worst is {size}, with w = "
        f"{table['w'][worst]:.1f} ({table['figure'][worst].replace('_', ' ')}, {route})."
    ]


def judge_misclosures(result: Result) -> Verdict:
    table = result.tables["misclosures"]
    flagged = int((table["status"] == "flagged").sum())
    level, headline = (
        ("bad", f"{capitalised(counted(flagged, 'misclosure'))} beyond the limit.")
        if flagged
        else ("good", "Every figure closes.")
    )
    if not len(table):
        level, headline = "caution", "Nothing could be checked."
    caveat = "Misclosures test only the readings that form such figures. The adjustment tests them all."
    return Verdict(level, headline, (*_misclosures(result), caveat, *result.notes), ())
