"""Grows the network from its known stations. Where that stalls, computes a block locally and fits it to them."""

from __future__ import annotations

from itertools import combinations

import numpy as np

from ...findings import Finding
from ...findings import solving as about_solving
from ...monitor import Monitor
from .growth import Block
from .loci import positions, unit
from .ties import Bundle, Ties

ARBITRARY_LENGTH = 1000.0
LOOK_AHEAD = 12


def locate(ties: Ties, plane: np.ndarray, ids: np.ndarray, monitor: Monitor) -> list[Finding]:
    """Fill in east and north where that is possible, and return findings for the user."""
    observed = [station for station in range(len(plane)) if ties.neighbours(station)]
    main = Block(ties, monitor)
    main.add({s: complex(plane[s, 1], plane[s, 0]) for s in observed if np.isfinite(plane[s, 0])})
    guessed: list[int] = []
    given, findings = set(main.positions), list[Finding]()
    while True:
        main.grow()
        missing = [station for station in observed if station not in main.positions]
        if not missing:
            break
        blocks, fitted = _local_blocks(main, missing, monitor)
        if fitted or _settle_doubt(main, guessed) or _anchor(main, blocks, findings):
            continue
        break
    for station, position in main.positions.items():
        plane[station, :2] = position.imag, position.real
    # A local block may have guessed the side of a station that hangs on two ties, unseen by the fit.
    if given and len(main.positions) > 3:
        thin = [station for station in main.positions if station not in given and len(ties.neighbours(station)) == 2]
        guessed += [each for each in thin if each not in guessed and len(positions(main.evidence(each))) > 1]
    if guessed:
        findings.append(about_solving.POSITION_AMBIGUOUS(stations=ids[guessed]))
    return findings


def _local_blocks(main: Block, missing: list[int], monitor: Monitor) -> tuple[list[Block], bool]:
    """Grow a block around each missing station not yet in one, and fit to the main block those that can be."""
    ties = main.ties
    blocks, covered, fitted = [], set[int](), False
    for seed in sorted(missing, key=lambda station: (-len(ties.bundles_at[station]), -len(ties.lengths[station]))):
        if seed in covered or seed in main.positions:
            continue
        block = _local_block(ties, seed, monitor)
        covered.update(block.positions)
        if _fit(main, block):
            fitted = True
            main.grow()
        else:
            blocks.append(block)
    return blocks, fitted


def _local_block(ties: Ties, seed: int, monitor: Monitor) -> Block:
    """Start from one line: a measured one if that leads anywhere, else one of arbitrary length."""
    lengths, neighbours = ties.lengths[seed], ties.neighbours(seed)
    sighted = {target for bundle in ties.bundles_at[seed] for target in bundle.directions}
    around = set(neighbours)
    ranked = sorted(neighbours[:50], key=lambda s: (s not in sighted, -len(around.intersection(ties.neighbours(s)))))
    blocks = []
    for scaled in (True, False):
        for other in [station for station in ranked if station in lengths or not scaled][:1]:
            block = Block(ties, monitor, oriented=False, scaled=scaled)
            block.add({seed: 0j, other: complex(lengths[other] if scaled else ARBITRARY_LENGTH)})
            block.grow()
            # Distances alone leave the first triangle's hand open. The fit tries the mirror image too.
            while block.doubtful and _settle_doubt(block, [] if len(block.positions) == 2 else None):
                block.grow()
            blocks.append(block)
        if blocks and len(blocks[-1].positions) > len(neighbours):
            break
    return max(blocks, key=lambda block: len(block.positions))


def _settle_doubt(block: Block, guessed: list[int] | None) -> bool:
    """Place one station that has two positions, by how well the stations that follow from each would fit.

    If nothing tells any apart, one is picked and added to `guessed`, unless that is None.
    """
    for station, choices in list(block.doubtful.items())[:LOOK_AHEAD]:
        misfits = [_misfit_ahead(block, station, choice) for choice in choices]
        if abs(misfits[0] - misfits[1]) > 0.3:
            block.add({station: choices[int(misfits[1] < misfits[0])]})
            return True
    if guessed is None or not block.doubtful:
        return False
    station, choices = next(iter(block.doubtful.items()))
    block.add({station: choices[0]})
    guessed.append(station)
    return True


def _misfit_ahead(block: Block, station: int, choice: complex) -> float:
    trial = block.copy()
    trial.add({station: choice})
    trial.grow(LOOK_AHEAD)
    added = list(trial.positions)[len(block.positions) :]
    misfit = sum(trial.evidence(each).misfit(trial.positions[each]) for each in added)
    # A neighbour that now has ties enough and still no position is a sign of the wrong choice too.
    for other in trial.ties.neighbours(station):
        if other not in trial.positions and other not in trial.doubtful:
            evidence = trial.evidence(other)
            misfit += len(evidence.rays) + len(evidence.circles) > 1
    return float(misfit)


def _turns(block: Block, bundle: Bundle) -> list[complex]:
    """Per placed target, the turn of the block that makes the bundle's zero point north."""
    placed, here = block.positions, block.positions[bundle.station]
    return [way / unit(placed[t] - here) for t, way in bundle.directions.items() if placed.get(t, here) != here]


def _true_frame(block: Block) -> tuple[complex | None, float | None]:
    """The turn to north and the scale of a local block, where an azimuth or a distance inside it tells them."""
    placed, ties = block.positions, block.ties
    turns, scales = [], []
    for station, here in placed.items():
        for bundle in ties.bundles_at[station]:
            if bundle.absolute:
                turns += _turns(block, bundle)
        if not block.scaled:
            scales += [
                size / abs(placed[t] - here) for t, size in ties.lengths[station].items() if placed.get(t, here) != here
            ]
    scale = 1.0 if block.scaled else float(np.median(scales)) if scales else None
    return (unit(complex(np.median(np.real(turns)), np.median(np.imag(turns)))) if turns else None), scale


def _fit(main: Block, block: Block) -> bool:
    common = [station for station in block.positions if station in main.positions]
    if not common or len(common) == len(block.positions):
        return False
    local, known = (np.array([each.positions[station] for station in common]) for each in (block, main))
    if np.abs(local - local[0]).max() > 0:
        mirrors = [False, True] if _has_no_hand(block) else [False]
        fits = [(*_similarity(local.conj() if mirror else local, known), mirror) for mirror in mirrors]
        if len(fits) == 2 and max(fits[0][0], fits[1][0]) < 3 * min(fits[0][0], fits[1][0]) + 1e-3:
            return False
        _, factor, shift, mirror = min(fits, key=lambda fit: fit[0])
    else:
        turn, scale = _true_frame(block)
        if turn is None or scale is None:
            return False
        factor, shift, mirror = turn * scale, known[0] - turn * scale * local[0], False
    _transfer(main, block, factor, shift, mirror)
    return True


def _has_no_hand(block: Block) -> bool:
    """Whether no angle lies inside the block, so that its mirror image fits as well."""
    bundles = (bundle for station in block.positions for bundle in block.ties.bundles_at[station])
    return len(block.positions) > 2 and not any(
        not bundle.absolute and sum(target in block.positions for target in bundle.directions) > 1 for bundle in bundles
    )


def _similarity(local: np.ndarray, known: np.ndarray) -> tuple[float, complex, complex]:
    """The misfit, factor and shift of known = factor · local + shift, with grossly wrong points left aside."""
    chosen = np.arange(len(local))
    if len(local) > 3:
        sample = np.unique(np.linspace(0, len(local) - 1, 10).astype(int))
        misses = [
            np.abs(known - known[a] - (known[b] - known[a]) / (local[b] - local[a]) * (local - local[a]))
            for a, b in combinations(sample, 2)
            if local[a] != local[b]
        ]
        if misses:
            middle = len(local) // 2
            best = min(misses, key=lambda miss: np.sort(miss)[middle])
            chosen = np.flatnonzero(best <= 10 * np.sort(best)[middle] + 1e-6)
    arms, known_arms = local[chosen] - local[chosen].mean(), known[chosen] - known[chosen].mean()
    factor = np.vdot(arms, known_arms) / np.vdot(arms, arms)
    shift = known[chosen].mean() - factor * local[chosen].mean()
    return float(np.abs(known - factor * local - shift).mean()), complex(factor), complex(shift)


def _transfer(main: Block, block: Block, factor: complex, shift: complex, mirror: bool = False) -> None:
    main.add(
        {
            station: complex(factor * (position.conjugate() if mirror else position) + shift)
            for station, position in block.positions.items()
            if station not in main.positions
        }
    )


def _anchor(main: Block, blocks: list[Block], findings: list[Finding]) -> bool:
    """Set down the largest block although nothing says how: the network has at most one known station.

    Whether the result stands is then a matter of the datum.
    """
    if len(main.positions) > 1 or not blocks:
        return False
    block = max(blocks, key=lambda each: (any(s in main.positions for s in each.positions), len(each.positions)))
    turn, scale = _true_frame(block)
    common = [station for station in block.positions if station in main.positions]
    if main.positions and not common:
        return False
    if common and turn is None:
        turn = next((each for bundle in block.ties.bundles_at[common[0]] for each in _turns(block, bundle)), None)
        findings.append(about_solving.ORIENTATION_ASSUMED(arbitrary=turn is None))
    factor = (turn or 1) * (scale or 1)
    _transfer(main, block, factor, main.positions[common[0]] - factor * block.positions[common[0]] if common else 0j)
    return True
