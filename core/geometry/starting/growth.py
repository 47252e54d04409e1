"""A block of placed stations, grown outwards from a few. The best-tied station always goes next."""

from __future__ import annotations

import heapq
from itertools import count

from ...monitor import Monitor
from .loci import Evidence, positions, unit
from .ties import Bundle, Ties, central

# More ties than this no longer move a station up the queue, so that a block grows evenly and its chains stay short.
WELL_TIED = 6


class Block:
    """`oriented` blocks have true north, and `scaled` ones true lengths: only they can use azimuths and distances."""

    def __init__(self, ties: Ties, monitor: Monitor, oriented: bool = True, scaled: bool = True) -> None:
        self.ties, self.oriented, self.scaled, self._monitor = ties, oriented, scaled, monitor
        self.positions: dict[int, complex] = {}
        self.doubtful: dict[int, list[complex]] = {}  # stations with two positions that fit alike
        self._orientations: dict[Bundle, complex] = {}
        self._support: dict[int, int] = {}
        self._queue: list[tuple[int, int, int]] = []
        self._queued: dict[int, int] = {}
        self._arrival = count()

    def copy(self) -> Block:
        twin = Block(self.ties, self._monitor, self.oriented, self.scaled)
        twin.positions, twin.doubtful = dict(self.positions), dict(self.doubtful)
        twin._orientations, twin._support = dict(self._orientations), dict(self._support)
        return twin

    def add(self, placed: dict[int, complex]) -> None:
        self.positions.update(placed)
        for station in placed:
            self.doubtful.pop(station, None)
            self._announce(station)

    def grow(self, most: float = float("inf")) -> None:
        limit = len(self.positions) + most
        while self._queue and len(self.positions) < limit:
            _, _, station = heapq.heappop(self._queue)
            if station in self.positions or self._queued.pop(station, None) is None:
                continue
            self._monitor.check()
            found = positions(self.evidence(station))
            if len(found) == 1:
                self.add({station: found[0]})
            elif found:
                self.doubtful[station] = found

    def _announce(self, station: int) -> None:
        ties = self.ties
        if self.scaled:
            for neighbour in ties.lengths[station]:
                self._promote(neighbour)
        for bundle in ties.bundles_at[station]:
            if self._orient(bundle):
                self._promote_targets(bundle)
        for bundle in ties.bundles_towards[station]:
            if bundle.station not in self.positions:
                self._promote(bundle.station)
            elif bundle not in self._orientations and self._orient(bundle):
                self._promote_targets(bundle)

    def _promote_targets(self, bundle: Bundle) -> None:
        for target in bundle.directions:
            self._promote(target)

    def _promote(self, station: int) -> None:
        if station not in self.positions:
            support = self._support[station] = self._support.get(station, 0) + 1
            rank = min(support, WELL_TIED)
            if support >= 2 and self._queued.get(station) != rank:
                self._queued[station] = rank
                heapq.heappush(self._queue, (-rank, next(self._arrival), station))

    def _orientation(self, bundle: Bundle) -> complex | None:
        return (1 if self.oriented else None) if bundle.absolute else self._orientations.get(bundle)

    def _reciprocal_turns(self, bundle: Bundle) -> list[complex]:
        """Orientations from sightings in the opposite direction, which errors in the positions cannot spoil."""
        ties, turns = self.ties, []
        for other in ties.bundles_towards[bundle.station]:
            if other.station in bundle.directions and (orientation := self._orientation(other)):
                turns.append(-orientation * other.directions[bundle.station] / bundle.directions[other.station])
        for other in ties.bundles_at[bundle.station]:
            if other.absolute and self.oriented:
                turns += [way / bundle.directions[t] for t, way in other.directions.items() if t in bundle.directions]
        return turns

    def _orient(self, bundle: Bundle) -> bool:
        """Of a bundle whose station is placed."""
        if bundle.absolute:
            return self.oriented
        turns = self._reciprocal_turns(bundle)
        if len(turns) < 3:
            here = self.positions[bundle.station]
            lines = [(self.positions[t] - here) / way for t, way in bundle.directions.items() if t in self.positions]
            lines = sorted([line for line in lines if line], key=abs, reverse=True)
            vote = central(turns + [unit(line) for line in lines]) if lines else None
            # The positions only overrule a reciprocal sighting that is grossly wrong.
            if vote is not None and not (turns := [turn for turn in turns if abs(turn - vote) < 0.05]):
                near = [line for line in lines if abs(unit(line) - vote) < 0.05]
                turns = [unit(sum([line * abs(line) for line in near]))]
        if turns:
            self._orientations[bundle] = unit(central(turns))
        return bool(turns)

    def evidence(self, station: int) -> Evidence:
        ties, placed = self.ties, self.positions
        lengths = ties.lengths[station] if self.scaled else {}
        evidence = Evidence(circles=[(placed[other], length) for other, length in lengths.items() if other in placed])
        rays = [
            (bundle.station, orientation * bundle.directions[station])
            for bundle in ties.bundles_towards[station]
            if bundle.station in placed and (orientation := self._orientation(bundle))
        ]
        for bundle in ties.bundles_at[station]:
            seen = [(target, way) for target, way in bundle.directions.items() if target in placed]
            turns = ([1 + 0j] if self.oriented else []) if bundle.absolute else self._reciprocal_turns(bundle)
            if turns:
                orientation = central(turns)
                rays += [(target, -orientation * way) for target, way in seen]
            elif len(seen) > 1:
                evidence.views.append([(placed[target], way, lengths.get(target, 0.0)) for target, way in seen])
        evidence.rays = [(placed[start], way) for start, way in rays]
        evidence.polar = [placed[start] + way * lengths[start] for start, way in rays if start in lengths]
        return evidence
