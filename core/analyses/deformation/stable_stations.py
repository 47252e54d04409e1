"""Finds the largest set of stations that has kept its shape between two epochs. Sets are masks over the stations."""

from __future__ import annotations

import numpy as np

from ...errors import UnsolvableError
from ...monitor import Monitor
from .common_datum import CommonDatum, fitted_motion
from .congruence import Congruence, EpochPair
from .significance import ZERO_VARIANCE

# If half of many stations moved, one sample of three in eight is clean, so this many are all but sure to hold one.
SAMPLES = 300
# A minimal sample fits roughly. Fitting again to its inliers lets the set grow.
FITS_PER_SAMPLE = 3
# Three sigmas, squared. It only picks starts, which rigorous tests then correct.
INLIER_LIMIT = 9
# Each start costs several S-transformations, so only the best few are followed.
MOST_STARTS = 4
# A start with this fraction of its stations in a better one would lead to the same set.
SAME_START_OVERLAP = 0.7
# In a set this small, one moved station drags the datum enough to make others fail, so only the worst is dropped.
SMALL_SET = 40
# A station on the edge of its test could leave and join for ever, so after so many drops it stays out.
MOST_DROPS = 2
# These two bound the time spent on a set that does not settle. The final congruence test still judges it.
MOST_PASSES = 60
MOST_LOCALISATIONS = 40


def stable_set(pair: EpochPair, candidates: np.ndarray, global_alpha: float, monitor: Monitor) -> np.ndarray:
    """Sampling finds where most candidates agree, even if many moved together. Rigorous tests then settle each."""
    candidates = candidates & np.isfinite(pair.displacements).any(axis=1)
    if not candidates.any():
        raise UnsolvableError("No reference station is in every epoch. Check their names, or compare fewer epochs.")
    settled = []
    for start in _consensus_sets(pair, candidates):
        monitor.check()
        settled.append(_settled_by_station_tests(pair, candidates, start))
    return _made_congruent(pair, max(settled, key=np.sum), global_alpha, monitor)


def _consensus_sets(pair: EpochPair, candidates: np.ndarray) -> list[np.ndarray]:
    """A few different sets that a motion of the whole brings to rest, the best first."""
    costs = _sample_consensus(pair, candidates)
    starts: list[np.ndarray] = []
    for inliers in sorted(costs, key=lambda inliers: costs[inliers]):
        start = np.zeros(len(candidates), dtype=bool)
        start[candidates] = np.frombuffer(inliers, dtype=bool)
        is_new = all((start & other).sum() < SAME_START_OVERLAP * start.sum() for other in starts)
        if is_new and pair.can_define_datum(start):
            starts.append(start)
        if len(starts) == MOST_STARTS:
            break
    return starts or [candidates.copy()]


def _sample_consensus(pair: EpochPair, candidates: np.ndarray) -> dict[bytes, float]:
    """Random sample consensus. Each set of inliers found (a mask over the candidates, as bytes), and its cost.

    A station's misfit is Σ (S d)² / σ² over its axes, and the cost is Σ min(misfit, limit) over the stations.
    """
    displacements, covariances = (each[candidates] for each in pair.in_datum(candidates))
    motions = pair.datum.motions[candidates]
    present = np.isfinite(displacements)
    variances = np.einsum("nii->ni", covariances) * pair.criteria.variance_factor
    # A fit to a few stations has an error of its own, about that of a typical one.
    variances += np.median(variances[present]) + ZERO_VARIANCE
    sample_size = _sample_size(pair.datum)
    # A fixed seed, so that the same data give the same result.
    generator = np.random.default_rng(0)
    costs = {}
    for _ in range(SAMPLES):
        inliers = _minimal_sample(present, sample_size, generator)
        for _ in range(FITS_PER_SAMPLE):
            motion = fitted_motion(motions, displacements, present & inliers[:, None])
            misfits = (np.nan_to_num(displacements - motion) ** 2 / variances).sum(axis=1)
            fitting = misfits < INLIER_LIMIT
            if fitting.sum() >= sample_size:
                inliers = fitting
        costs[inliers.tobytes()] = float(np.minimum(misfits, INLIER_LIMIT).sum())
    return costs


def _sample_size(datum: CommonDatum) -> int:
    """The fewest stations that define the datum."""
    if datum.may_tilt:
        return 3
    return 2 if datum.may_turn_or_scale else 1


def _minimal_sample(present: np.ndarray, size: int, generator: np.random.Generator) -> np.ndarray:
    """So many random stations with a position, and one with a height if none of those has one."""
    sample = np.zeros(len(present), dtype=bool)
    for available, wanted in ((present[:, 0], size), (present[:, 2], 1)):
        pool = np.flatnonzero(available)
        if len(pool) and not sample[pool].any():
            sample[generator.choice(pool, min(wanted, len(pool)), replace=False)] = True
    return sample


def _settled_by_station_tests(pair: EpochPair, candidates: np.ndarray, stable: np.ndarray) -> np.ndarray:
    """Drops members that fail their test and admits outsiders that pass, until neither is left."""
    drops = np.zeros(len(stable), dtype=int)
    for _ in range(MOST_PASSES):
        ratios = pair.ratios_in_datum(stable)
        worst = ratios[stable].max()
        least_dropped = worst if stable.sum() <= SMALL_SET else worst / 2
        leaving = stable & (ratios > 1) & (ratios >= least_dropped)
        joining = candidates & ~stable & (ratios <= 1) & (drops < MOST_DROPS)
        if leaving.any() and pair.can_define_datum(stable & ~leaving):
            stable = stable & ~leaving
            drops += leaving
        elif joining.any():
            stable = stable | joining
        else:
            break
    return stable


def _made_congruent(pair: EpochPair, stable: np.ndarray, global_alpha: float, monitor: Monitor) -> np.ndarray:
    """While the set fails the congruence test, drops the station to which the failure is localised."""
    for _ in range(MOST_LOCALISATIONS):
        congruence = Congruence(pair, stable, monitor)
        if congruence.test(global_alpha)["passed"] is not False:
            break
        moved = congruence.localise()
        if moved is None:
            break
        rest = stable.copy()
        rest[moved] = False
        if not pair.can_define_datum(rest):
            break
        stable = rest
    return stable
