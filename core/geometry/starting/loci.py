"""Places one station from what ties it to placed ones: polar point, free station, intersection or resection."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from itertools import combinations, islice

from .ties import central

AGREEMENT = 0.02  # of a line's length: a tie that misses by more counts as broken
MOST_LOCI = 8


@dataclass(eq=False)
class Evidence:
    rays: list[tuple[complex, complex]] = field(default_factory=list)  # start and direction
    circles: list[tuple[complex, float]] = field(default_factory=list)  # centre and radius
    # Per bundle of unknown orientation at the station: each placed target, its direction, and its length or 0.
    views: list[list[tuple[complex, complex, float]]] = field(default_factory=list)
    polar: list[complex] = field(default_factory=list)  # from a ray and a length along it

    def misfit(self, point: complex) -> float:
        """The number of broken ties, with those that nearly hold counted in part."""
        errors = [abs(unit(point - start) - direction) for start, direction in self.rays]
        errors += [abs(abs(point - centre) / radius - 1) for centre, radius in self.circles]
        for view in self.views:
            turns = [unit(target - point) / direction for target, direction, _ in view]
            orientation = central(turns)
            errors += [abs(turn - orientation) for turn in turns]
        return sum([error / (error + AGREEMENT) for error in errors])


def unit(vector: complex) -> complex:
    return vector / (abs(vector) or 1.0)


def positions(evidence: Evidence) -> list[complex]:
    """The position that fits best; two if the ties cannot tell them apart; none if they fix no point."""
    direct = evidence.polar + [point for view in evidence.views for point in _free_stations(view)]
    if direct:
        point = central(direct)
        reach = AGREEMENT * min([radius for _, radius in evidence.circles])
        close = [other for other in direct if abs(other - point) < reach]
        if len(close) > max(len(direct) // 2, 1):
            return [sum(close) / len(close)]
    anchors = [start for start, _ in evidence.rays] + [centre for centre, _ in evidence.circles]
    anchors += [target for view in evidence.views for target, _, _ in view]
    if not anchors:
        return []
    extent = max([abs(anchor - anchors[0]) for anchor in anchors])
    crossings = [point for point in _crossings(evidence) if min([abs(point - a) for a in anchors]) > 1e-6 * extent]
    ranked = sorted([(evidence.misfit(point), number, point) for number, point in enumerate(direct[:12] + crossings)])
    if not ranked:
        return []
    least, _, best = ranked[0]
    if not direct and least > 0.45 * (len(evidence.rays) + len(evidence.circles) + sum(map(len, evidence.views))):
        return []
    apart = 5 * AGREEMENT * min([abs(best - anchor) for anchor in anchors])
    rivals = [point for misfit, _, point in ranked if misfit < least + 0.25 and abs(point - best) > apart]
    return [best, *rivals[:1]]


def _free_stations(view: list[tuple[complex, complex, float]]) -> list[complex]:
    """From pairs of targets with direction and length, each target with the one farthest from it."""
    measured = [(target, direction * length) for target, direction, length in view if length][:MOST_LOCI]
    if len(measured) < 2:
        return []
    pairs = {
        tuple(sorted((first, max(range(len(measured)), key=lambda other: abs(measured[other][1] - local)))))
        for first, (_, local) in enumerate(measured)
    }
    points = []
    for first, second in sorted(pairs):
        (target, local), (other_target, other_local) = measured[first], measured[second]
        if other_local != local:
            turn = unit((other_target - target) / (other_local - local))
            points.append((target + other_target - turn * (local + other_local)) / 2)
    return points


def _crossings(evidence: Evidence) -> list[complex]:
    rays, circles = evidence.rays[:MOST_LOCI], evidence.circles[:MOST_LOCI]
    for view in evidence.views:
        for (first, to_first, _), (second, to_second, _) in islice(combinations(view[:5], 2), MOST_LOCI):
            # From every point of one circle through two targets, they are seen under the same angle.
            turn = to_second / to_first
            if abs(turn.imag) > 1e-4:
                centre = (first + second) / 2 + 0.5j * (second - first) * turn.real / turn.imag
                circles.append((centre, abs(first - centre)))
            elif first != second:
                rays.append((first, unit(second - first) * -turn.real))
    points = [point for one, other in combinations(rays, 2) for point in _ray_and_ray(*one, *other)]
    points += [point for ray in rays for circle in circles for point in _ray_and_circle(*ray, *circle)]
    return points + [point for one, other in combinations(circles, 2) for point in _circle_and_circle(*one, *other)]


def _ray_and_ray(start: complex, direction: complex, other_start: complex, other_direction: complex) -> list[complex]:
    sine = (direction / other_direction).imag
    if abs(sine) < 1e-4:
        return []
    along = ((other_start - start) / other_direction).imag / sine
    point = start + along * direction
    return [point] if along > 0 and ((point - other_start) / other_direction).real > 0 else []


def _ray_and_circle(start: complex, direction: complex, centre: complex, radius: float) -> list[complex]:
    local = (centre - start) / direction
    if abs(local.imag) > (1 + AGREEMENT) * radius:
        return []
    half = math.sqrt(max(radius**2 - local.imag**2, 0))
    return [start + along * direction for along in (local.real - half, local.real + half) if along > 0]


def _circle_and_circle(centre: complex, radius: float, other_centre: complex, other_radius: float) -> list[complex]:
    apart = abs(other_centre - centre)
    if apart < 1e-6 * radius:
        return []
    along = (radius**2 - other_radius**2 + apart**2) / (2 * apart)
    if abs(along) > (1 + AGREEMENT) * radius:
        return []
    # Never exactly on the line between the centres, where two distances would determine nothing.
    aside = math.sqrt(max(radius**2 - along**2, (1e-4 * radius) ** 2))
    return [centre + complex(along, side * aside) * (other_centre - centre) / apart for side in (1, -1)]
