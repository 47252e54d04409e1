"""Says in plain words what moved, and what could have moved unseen."""

from __future__ import annotations

import numpy as np

from ...results.display import percent
from ...results.result import Extreme, Result, Verdict
from ...wording import counted, listed, millimetres

FAR = 0.5  # metres


def judge_comparison(result: Result) -> Verdict:
    table, summary = result.stations, result.summary
    names = {
        status: [table["id"][row] for row in table.worst_first if table["status"][row] == status]
        for status in set(table["status"])
    }
    moved, blind = names.get("moved", []), names.get("blind", [])
    between = _moved_between(result, set(moved))
    if not summary["stable_set_found"]:
        level, headline = "bad", "No stable set of stations was found, so nothing can be said to have moved or stayed."
    elif moved:
        level, headline = "bad", f"{counted(len(moved), 'station')} moved: {listed(moved, 5)}."
    elif between:
        level, headline = (
            "bad",
            f"{counted(len(between), 'station')} moved in part of the series: {listed(between, 5)}.",
        )
    elif summary["stable_test"]["passed"] is False:
        level, headline = (
            "caution",
            "No single station moved significantly, but the network as a whole fits less well than it should.",
        )
    elif blind:
        level, headline = (
            "caution",
            f"No movement was found, but the network is blind at {counted(len(blind), 'station')}.",
        )
    else:
        level, headline = "good", "No movement was found."
    partly = [f"A movement that the first and last epochs do not show is in the series of {listed(between)}."]
    sentences = [
        *_limits(result, names),
        *partly * bool(between),
        *_datum(result),
        *_epochs(result),
        *_series(result),
        *result.notes,
    ]
    return Verdict(level, headline, tuple(sentences), tuple(_extremes(result)))


def _moved_between(result: Result, moved: set[str]) -> list[str]:
    """Stations that came back, were added late or were lost early."""
    if "series" not in result.tables:
        return []
    series = result.tables["series"]
    return [name for name in dict.fromkeys(series["id"][series["status"] == "moved"]) if name not in moved]


def _limits(result: Result, names: dict[str, list[str]]) -> list[str]:
    table, labels = result.stations, result.tables["epochs"]["epoch"]
    sentences = [
        f"Displacements run from {labels[0]} to {labels[-1]}, and each station is tested at α = "
        f"{percent(result.summary['alpha'])}."
    ]
    quiet = table["status"] == "not_significant"
    bounds = [
        f"{millimetres(np.nanmax(values))} {word}ly"
        for word in ("horizontal", "vertical")
        if np.isfinite(values := table[f"detectable_{word}"][quiet]).any()
    ]
    if bounds:
        sentences.append(
            "“Not significant” does not prove a station stable. "
            f"At those {int(quiet.sum()):,}, a movement of {' or '.join(bounds)} "
            f"would have been found with a chance of {percent(result.settings.power)} or more; a smaller one may hide."
        )
    if far := table["id"][(table["displacement"] > FAR) & (table["status"] == "moved")].tolist():
        sentences.append(
            f"More than {FAR:g} m away: {listed(far)}. If a name was used for two places, as is common with free "
            "stations, rename it in one epoch."
        )
    if "blind" in names:
        sentences.append(f"The network is blind at {listed(names['blind'])}: a much larger movement could hide there.")
    if unchecked := table["id"][table["checked"] == 0].tolist():
        sentences.append(
            f"Nothing checks the observations of {listed(unchecked)}: a blunder there would pass for a movement."
        )
    if "not_compared" in names:
        sentences.append(
            f"Not compared, since the first or the last epoch does not determine them: {listed(names['not_compared'])}."
        )
    return sentences


def _datum(result: Result) -> list[str]:
    table, summary = result.stations, result.summary
    if result.settings.keep_datum:
        return ["Each epoch keeps its own control, which is trusted and not tested."]
    stable, rejected = (
        table["id"][table["role"] == role].tolist() for role in ("stable_reference", "rejected_reference")
    )
    if not summary["stable_set_found"]:
        return [
            f"No majority of the {len(rejected)} candidates has kept its shape. "
            "The arrows are a best fit over them all. "
            "Mark as reference the stations on firm ground, add some further out, or check the sigmas."
        ]
    if summary["global_test"]["passed"] is None:
        return [f"The datum rests on {listed(stable)} alone, and nothing checks that. Mark more reference stations."]

    def outcome(test: dict[str, float]) -> str:
        return (
            f"{'pass' if test['passed'] else 'fail'} the congruence test ({test['statistic']:,.1f} against "
            f"{test['critical']:,.1f})"
        )

    sentence = f"The {len(stable) + len(rejected):,} reference stations {outcome(summary['global_test'])}."
    if rejected and summary["global_test"]["passed"] and summary["epochs"] > 2:
        sentence += f" That is from the first epoch to the last. Over all epochs, {listed(rejected)} did not stay put."
    elif rejected:
        sentence += f" Without {listed(rejected)}, the other {len(stable):,} {outcome(summary['stable_test'])}."
    return [f"{sentence} The stable ones set the datum, so a movement common to them all cannot be seen."]


def _epochs(result: Result) -> list[str]:
    epochs, screening, summary = result.tables["epochs"], result.tables["screening"], result.summary
    test, factors, sentences = summary["variance_test"], epochs["variance_factor"], []
    if len(screening):
        action = (
            "Suspects are kept in, and may show as movements"
            if result.settings.keep_suspects
            else "Suspects are set aside"
        )
        worst = screening.worst_first[0]
        sentences.append(
            f"Screening found {counted(len(screening), 'suspect observation')}. "
            f"The worst is {screening['description'][worst]} in "
            f"{screening['epoch'][worst]}, with w = {screening['w'][worst]:.1f}. {action}."
        )
    if test["passed"] is not None:
        spread = f"from {np.nanmin(factors):.2f} to {np.nanmax(factors):.2f}"
        sentences.append(
            f"The epochs' variance factors {'agree' if test['passed'] else 'differ significantly'}: {spread}."
        )
    if summary["estimated_variance"]:
        sentences.append(
            f"Tests and ellipses use the estimated variance factor {summary['variance_factor']:.2f}, in place "
            "of the sigmas as given."
        )
    return (
        sentences
        + [f"Epoch {label} leaves out {names}." for label, names in zip(epochs["epoch"], epochs["left_out"]) if names][
            :3
        ]
    )


def _series(result: Result) -> list[str]:
    if "velocities" not in result.tables:
        return []
    table, smoothing = result.tables["velocities"], result.tables["smoothing"]
    moving = [table["id"][row] for row in table.worst_first if table["status"][row] == "significant"]
    sentences = [f"Velocities are per {result.summary['time_unit']}. Significant: {listed(moving) or 'none'}."]
    if result.summary["dates"] is None:
        sentences.append(
            "Not every epoch has a clear date, so they count as evenly spaced, in the order listed. "
            "For velocities per year, name them like 2025-04-15."
        )
    if unsteady := table["id"][table["steady"] == 0].tolist():
        sentences.append(f"A constant velocity does not fit {listed(unsteady)}. Look at the series.")
    if not len(smoothing):
        return [*sentences, "Smoothing needs four epochs."]
    determined = int((smoothing["status"] == "determined").sum())
    rest = " A series that is too short or too straight for that is smoothed with the noise as adjusted."
    return [
        *sentences,
        f"Smoothing determines both variances in {determined:,} of {len(smoothing):,} series."
        + rest * (determined < len(smoothing)),
    ]


def _extremes(result: Result) -> list[Extreme]:
    table, found = result.stations, []
    for label, name, sign in (
        ("Largest displacement", "displacement", 1),
        ("Largest settlement", "d_height", -1),
        ("Largest heave", "d_height", 1),
        ("Largest undetectable", "detectable_horizontal", 1),
        ("Largest undetectable, vertical", "detectable_vertical", 1),
    ):
        values = np.nan_to_num(sign * table[name])
        row, meaning = int(values.argmax()), next(column.meaning for column in table.columns if column.name == name)
        if values[row] > 0:
            doubt = ", not significant" * bool(name == "d_height" and not table["moved_vertically"][row])
            found.append(
                Extreme(label, millimetres(values[row]), f"station {table['id'][row]}{doubt}", "stations", row, meaning)
            )
    return found
