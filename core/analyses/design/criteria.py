"""What a network has to achieve, and where it falls short."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...network.settings import Settings
from ...quality.levels import confidence_factor, group_noncentrality
from ...results.columns import Column, Quantity
from ...results.result import Result, ResultTable, from_records, texts

# Kavouras (1982, chapter 9) suggests both.
PLANNED_REDUNDANCY, PLANNED_SENSITIVITY = 0.35, 10.0
_Q = Quantity

CRITERIA_COLUMNS = (
    Column("criterion", _Q.TEXT, "Criterion", "What is asked, with its unit."),
    Column("status", _Q.TEXT, "Status", "passed or failed."),
    Column("limit", _Q.FACTOR, "Limit", "As set."),
    Column("worst", _Q.FACTOR, "Worst", "The worst value in the network. Empty: it has no bound."),
    Column("failing", _Q.COUNT, "Failing", "How many observations or stations miss the limit."),
)
MET = Column("criteria", _Q.TEXT, "Criteria", "passed or failed.")
DETECTABLE = Column(
    "detectable_movement",
    _Q.SMALL_LENGTH,
    "Detectable movement",
    "The smallest that two such epochs would show, in any direction.",
)


@dataclass(frozen=True)
class Criteria:
    """Lengths are metres. A criterion that is not set can never fail."""

    redundancy: float
    sensitivity: float
    ellipse: float
    movement: float
    delta: float
    confidence: tuple[float, float]  # from one sigma to an ellipse, and to an interval
    detection: tuple[float, float]  # from one sigma to a detectable movement, horizontal and vertical

    @classmethod
    def of(cls, settings: Settings, alpha: float, delta: float, planned: bool) -> Criteria:
        least, greatest = settings.least_redundancy, settings.greatest_sensitivity
        return cls(
            PLANNED_REDUNDANCY * planned if least is None else least,
            greatest or (PLANNED_SENSITIVITY if planned else math.inf),
            (settings.greatest_ellipse or math.inf) / 1000,
            (settings.smallest_movement or math.inf) / 1000,
            delta,
            (confidence_factor(settings.confidence, 2), confidence_factor(settings.confidence, 1)),
            (
                math.sqrt(2 * group_noncentrality(alpha, settings.power, 2)),
                math.sqrt(2 * group_noncentrality(alpha, settings.power, 1)),
            ),
        )

    @property
    def any(self) -> bool:
        return self.redundancy > 0 or min(self.sensitivity, self.ellipse, self.movement) < math.inf

    def observation_shortfall(
        self, redundancy: np.ndarray, error_weight: np.ndarray, harmful: np.ndarray
    ) -> np.ndarray:
        """0 where both criteria are met, rising to 1 for each that is missed entirely."""
        shortfall = np.clip(1 - redundancy / self.redundancy, 0, 1) if self.redundancy else np.zeros(redundancy.shape)
        if self.sensitivity < math.inf:
            ratio = np.sqrt(np.maximum(error_weight, 0) / np.maximum(harmful, 1e-30))
            shortfall += np.clip(1 - ratio * self.sensitivity / self.delta, 0, 1)
        return shortfall

    def station_shortfall(self, major: np.ndarray, height: np.ndarray) -> np.ndarray:
        shortfall = np.zeros(major.shape)
        for limit, factors in ((self.ellipse, self.confidence), (self.movement, self.detection)):
            if limit < math.inf:
                shortfall += 1 - limit / np.maximum(np.maximum(major * factors[0], height * factors[1]), limit)
        return shortfall


def with_criteria(result: Result, criteria: Criteria) -> Result:
    stations, observations = result.stations, result.observations
    in_use = np.isfinite(observations["redundancy"])
    ellipse, movement = (
        np.fmax(stations["ellipse.major"] * plan, stations["sigma_height"] * up)
        for plan, up in (criteria.confidence, criteria.detection)
    )
    sensitivity = np.where(in_use, np.nan_to_num(observations["sensitivity"], nan=np.inf), np.nan)
    checks = (
        ("Least redundancy", observations, -criteria.redundancy or math.inf, -observations["redundancy"], -1),
        ("Greatest sensitivity", observations, criteria.sensitivity, sensitivity, 1),
        ("Greatest ellipse [mm]", stations, criteria.ellipse, ellipse, 1000),
        ("Movement to detect [mm]", stations, criteria.movement, movement, 1000),
    )
    records, links = [], []
    for name, table, limit, values, unit in checks:
        if limit < math.inf and not np.isnan(values).all():
            worst, failing = int(np.nanargmax(values)), int((values > limit).sum())
            record = {
                "criterion": name,
                "limit": limit * unit,
                "failing": failing,
                "status": "failed" if failing else "passed",
            }
            records.append({**record, "worst": values[worst] * unit if np.isfinite(values[worst]) else None})
            links.append(np.resize(table.stations[worst, :2], 2))

    def marked(table: ResultTable, judged: np.ndarray) -> ResultTable:
        failed = np.any([values > limit for _, own, limit, values, _ in checks if own is table], axis=0)
        outcome = texts([None, "passed", "failed"])[judged * (1 + failed)]
        return replace(table, columns=(*table.columns, MET), data={**table.data, "criteria": outcome})

    judged = marked(stations, np.isfinite(ellipse))
    tables = {
        **result.tables,
        "stations": replace(
            judged, columns=(*judged.columns, DETECTABLE), data={**judged.data, DETECTABLE.name: movement}
        ),
        "observations": marked(observations, in_use),
        "criteria": ResultTable(
            "Criteria",
            CRITERIA_COLUMNS,
            from_records(CRITERIA_COLUMNS, records),
            np.array(links, dtype=int).reshape(-1, 2),
        ),
    }
    return replace(result, tables=tables)
