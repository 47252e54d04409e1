"""What setting observations aside has cost: checks that are lost, and other solutions that have become possible."""

from __future__ import annotations

import numpy as np

from ...errors import InputError, UnsolvableError
from ...findings import Finding
from ...findings import diagnosis as about_diagnosis
from ...findings import solving as about_solving
from ...monitor import Monitor
from ...quality.external import hanging, worst_shifts
from ...quality.set_aside import SetAside
from ...results.result import Result
from ...solving.solution import solve
from ..diagnosis.consensus import approximate, forgetting
from ..diagnosis.search import distance_between
from ..hunting.hunt import Investigation, levels_of

# A station is barely checked once an unseen error could move it so many times further than before, and by this many
# metres, which no survey that is adjusted can spare.
WEAKENED = 2.0
NOTABLE_SHIFT = 0.03
# Observations. A larger network is not mirrored or folded by the loss of a few.
LARGEST_THIN_NETWORK = 2000
# Two solutions fit alike if their square sums differ by less than this: a likelihood ratio of about 20.
FITS_ALIKE = 6.0
ANOTHER_PLACE = 0.1  # metres
# Flags times observations. Estimating their errors jointly takes a solve for each flag. Beyond this each is estimated
# alone, which is good to about a tenth where the flags are scattered.
JOINT_WORK = 5e5


def aftermath(result: Result, investigation: Investigation, monitor: Monitor) -> list[Finding]:
    """Empty if nothing was set aside."""
    if investigation.final is investigation.first or not investigation.aside.rows:
        return []
    return [*_lost_checks(result, investigation), *_second_solution(investigation, monitor)]


def _lost_checks(result: Result, investigation: Investigation) -> list[Finding]:
    first, final = investigation.first, investigation.final
    ids = final.network.stations.ids
    unchecked = hanging(final.response, final.selection.unknowns) & ~hanging(first.response, first.selection.unknowns)
    if unchecked.any():
        return [about_diagnosis.NO_LONGER_CHECKED(stations=ids[unchecked])]
    after = np.nan_to_num(result.stations["worst_shift"])
    if after.max() < NOTABLE_SHIFT:
        return []
    mdb = levels_of(first).delta / np.sqrt(first.response.controlled(first.response.error_weight))
    before = np.linalg.norm(worst_shifts(first.response, first.selection.unknowns, mdb).shift, axis=1)
    weakened = np.where(after > WEAKENED * before, after, 0.0)
    station = int(weakened.argmax())
    return (
        [about_diagnosis.BARELY_CHECKED(stations=[ids[station]], shift=after[station])]
        if weakened[station] > NOTABLE_SHIFT
        else []
    )


def _second_solution(investigation: Investigation, monitor: Monitor) -> list[Finding]:
    """Starts afresh from the remaining observations alone, and sees whether that can end elsewhere."""
    final = investigation.final
    if len(final.selection.rows) > LARGEST_THIN_NETWORK or final.estimate.defect:
        return []
    try:
        fresh = solve(forgetting(final.network, approximate(final.network)), final.settings, monitor.quiet())
    except (InputError, UnsolvableError):
        return []
    shifts = distance_between(final.places, fresh.places, final.start.frame)
    as_many = len(fresh.selection.rows) == len(final.selection.rows)
    if as_many and shifts.max() > ANOTHER_PLACE and fresh.estimate.square_sum < final.estimate.square_sum + FITS_ALIKE:
        return [
            about_diagnosis.SECOND_SOLUTION(stations=[final.network.stations.ids[shifts.argmax()]], shift=shifts.max())
        ]
    ambiguous = [each for each in fresh.findings if each.code == about_solving.POSITION_AMBIGUOUS.code]
    observations = final.network.observations
    aside = investigation.first.selection.rows[investigation.aside.rows]
    touched = set(final.network.stations.ids[observations.measured(aside, len(shifts))[:, 0]])
    return [
        about_diagnosis.SIDE_UNCHECKED(stations=each.stations) for each in ambiguous if touched & set(each.stations)
    ]


def shift_by_flags(investigation: Investigation, flagged: np.ndarray) -> float:
    """Metres: the furthest that any station would move if the flagged observations were left out together."""
    final = investigation.final
    response = final.response
    rows = np.searchsorted(final.selection.rows, flagged)
    if len(rows) * len(final.selection.rows) > JOINT_WORK:
        errors = response.reciprocal_residuals[rows] / response.error_weight[rows]
        shifts = response.shifts(response.errors_at(rows, errors[:, None]))
    else:
        aside = SetAside(response)
        aside.add_all(rows.tolist())
        shifts = response.shifts(response.errors_at(aside.rows, aside.errors[:, None]))
    return float(np.linalg.norm(final.selection.unknowns.by_station(shifts[:, 0]), axis=1).max())
