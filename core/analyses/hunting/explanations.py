"""Ranks single and group explanations of the misfit by how improbable each is by chance, and words them."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...estimation.response import Response
from ...kinds import IS_ANGULAR
from ...network.model import Network
from ...network.units import small_angle
from ...quality.groups import GroupTest, group_tests
from ...quality.levels import Levels, critical_w
from ...solving.solution import Solution
from ...wording import counted, listed, millimetres
from .hypotheses import Hypothesis, anything_wrong, at_stations
from .misnamed import Misnamed

MOST_STATIONS = 60
MOST_SINGLES = 10
MOST_LISTED = 40
_COMPASS = ("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west")


@dataclass(frozen=True, eq=False)
class Explanation:
    name: str
    text: str
    stations: tuple[int, ...]
    rows: np.ndarray  # in the network
    test: GroupTest
    axes: tuple[int, ...]
    significant: bool


def explain(
    solution: Solution, response: Response, levels: Levels, work: float, chosen: np.ndarray, misnamed: list[Misnamed]
) -> list[Explanation]:
    """Best first. `work` bounds stations times unknowns; `chosen` are rows in the estimate to test as one group."""
    w = np.nan_to_num(np.abs(response.reciprocal_residuals) / np.sqrt(response.controlled(response.error_weight)))
    worst, used = np.argsort(-w, kind="stable")[:MOST_SINGLES], solution.selection.rows
    hypotheses = [anything_wrong("selection", -1, chosen, solution)] * bool(len(chosen))
    hypotheses += [anything_wrong("wrong_target", -1, np.searchsorted(used, each.rows), solution) for each in misnamed]
    if work and w.any():
        hypotheses += [anything_wrong("observation", -1, np.array([row]), solution) for row in worst[w[worst] > 0]]
        most = int(min(max(work / max(solution.selection.unknowns.count, 1), 3), MOST_STATIONS))
        hypotheses += at_stations(solution, response.estimate.state, _strained_stations(solution, w, most))
    tests = group_tests(response, [each.matrix(len(w)) for each in hypotheses], levels)
    renamings, kept = iter(misnamed), list[Explanation]()
    twins: dict[tuple[int, int], list[int]] = {}
    for hypothesis, test in zip(hypotheses, tests):
        asked = hypothesis.name in ("selection", "wrong_target")
        if not asked and (
            not test.freedom
            or (hypothesis.name != "observation" and len(hypothesis.rows) == 1 and hypothesis.name != "moved_control")
        ):
            continue
        # At a new station, moving the instrument one way is the same as moving its target the other.
        earlier = twins.setdefault((hypothesis.station, test.freedom), []) if hypothesis.station >= 0 else []
        alike = [k for k in earlier if math.isclose(kept[k].test.statistic, test.statistic, rel_tol=1e-6, abs_tol=1e-9)]
        rows = used[hypothesis.rows]
        if alike:
            twin = kept[alike[0]]
            # Either correction cleans the fit, and the wrong one leaves the station's height off by as much.
            if (twin.name, hypothesis.name) == ("instrument_height", "target_height") and "equally" not in twin.text:
                kept[alike[0]] = replace(
                    twin, text=f"{twin.text}, or equally {_words(solution, hypothesis, test, rows)}"
                )
            continue
        earlier.append(len(kept))
        text = (
            _renaming(solution.network, next(renamings))
            if hypothesis.name == "wrong_target"
            else _words(solution, hypothesis, test, rows)
        )
        ends = solution.network.observations.origin[rows[0]], solution.network.observations.target[rows[0]]
        stations = (hypothesis.station, hypothesis.other) if hypothesis.station >= 0 else ends
        kept.append(
            Explanation(hypothesis.name, text, stations, rows, test, hypothesis.axes, test.w > critical_w(levels.alpha))
        )
    # A name that makes a gross error vanish needs no parameter at all. Among equals, the simplest comes first.
    kept.sort(key=lambda each: (each.name != "wrong_target", -round(np.nan_to_num(each.test.w), 4)))
    return kept[:MOST_LISTED] + [each for each in kept[MOST_LISTED:] if each.name == "selection"]


def _strained_stations(solution: Solution, w: np.ndarray, most: int) -> np.ndarray:
    """The ends of the worst observation, then those whose observations misfit most together."""
    observations, used, count = solution.network.observations, solution.selection.rows, len(solution.network.stations)
    excess, tests = np.zeros(count), np.zeros(count)
    for ends in (observations.origin[used], observations.target[used], observations.back[used]):
        present = ends >= 0
        excess += np.bincount(ends[present], w[present] ** 2 - 1, count)
        tests += np.bincount(ends[present], minlength=count)
    score = np.where(tests > 0, excess / np.sqrt(np.maximum(tests, 1)), -np.inf)
    worst = used[w.argmax()]
    score[[end for end in (observations.origin[worst], observations.target[worst]) if end >= 0]] = np.inf
    return np.argsort(-score, kind="stable")[: min(most, int((tests > 0).sum()))]


def _offset(size: np.ndarray, axes: tuple[int, ...]) -> str:
    vector = np.zeros(3)
    vector[list(axes)] = size
    level, parts = math.hypot(vector[0], vector[1]), []
    if level > 0.1 * abs(vector[2]):
        parts.append(
            f"{millimetres(level)} to the {_COMPASS[round(math.atan2(vector[0], vector[1]) / (math.pi / 4)) % 8]}"
        )
    if abs(vector[2]) >= 0.1 * level:
        parts.append(f"{millimetres(abs(vector[2]))} {'up' if vector[2] > 0 else 'down'}")
    return " and ".join(parts)


def _words(solution: Solution, hypothesis: Hypothesis, test: GroupTest, rows: np.ndarray) -> str:
    network, name = solution.network, hypothesis.name
    station, other = network.stations.ids[hypothesis.station], network.stations.ids[hypothesis.other]
    if name == "selection":
        return f"the {counted(len(rows), 'selected observation')} are wrong together"
    if name == "setup":
        return f"something is wrong with the {len(rows)} observations of a setup at {station}"
    if name == "observation":
        error = test.size[0] * hypothesis.pattern[0, 0]
        unit, symbol = small_angle(network.angle_unit)
        size = (
            f"{abs(error) / unit:.2f}{' ' * (symbol != '″')}{symbol}"
            if IS_ANGULAR[network.observations.kind[rows[0]]]
            else millimetres(abs(error))
        )
        return f"{network.describe(rows[0])} alone is {size} too {'large' if error > 0 else 'small'}"
    if name.endswith("_height"):
        sighting = f", as sighted from {other}," * (hypothesis.other >= 0)
        return (
            f"the {name.replace('_', ' ')} at {station}{sighting} looks booked {millimetres(abs(test.size[0]))} too "
            f"{'small' if test.size[0] > 0 else 'large'}"
        )
    offset = _offset(test.size, hypothesis.axes) + " (at least: one direction cannot be seen)" * (
        test.freedom < len(hypothesis.axes)
    )
    return {
        "moved_control": f"control point {station} seems to lie {offset} from its coordinates",
        "miscentred_instrument": f"station {station} looks miscentred by {offset}",
        "miscentred_target": f"the target on {station} looks miscentred by {offset}",
        "baseline": f"baseline {station} → {other} ends {offset} from where the rest put it",
    }[name]


def _renaming(network: Network, entry: Misnamed) -> str:
    ids, row = network.stations.ids, entry.rows[0]
    origin, target, fitting = (
        ids[network.observations.origin[row]],
        ids[network.observations.target[row]],
        ids[entry.fitting],
    )
    readings = listed([network.describe(each) for each in entry.rows.tolist()], 3)
    fault = (
        f"the targets {target} and {fitting} look swapped at {origin}"
        if entry.swapped
        else f"the target {target} looks mistyped at {origin}"
    )
    return f"{fault}: station {fitting} fits {readings}"
