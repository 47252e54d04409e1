"""Doubts about a set of GNSS baselines that no residual would raise."""

from __future__ import annotations

from collections import defaultdict
from datetime import date

import numpy as np
from scipy.sparse.csgraph import connected_components

from ..estimation.matrices import csr_from_entries
from ..findings import Finding
from ..findings import solving as about_solving
from ..kinds import Element
from .model import Observations

# Years. Within this, plates turn a baseline by less than 0.01 ppm, and two spellings of a date are one epoch.
SAME_EPOCH = 0.1


def vector_findings(observations: Observations) -> list[Finding]:
    """Of the baselines that are enabled."""
    first = np.flatnonzero((observations.element == Element.VECTOR) & (observations.component == 0))
    first = first[observations.enabled[first[:, None] + np.arange(3)].any(axis=1)]
    findings = []
    frames = {
        "".join(filter(str.isalnum, name.upper())): name for name in dict.fromkeys(observations.vector_frame[first])
    }
    frames.pop("", None)
    if len(frames) > 1:
        findings.append(about_solving.VECTOR_FRAMES_DIFFER(frames=list(frames.values())))
    epochs = list(filter(None, dict.fromkeys(observations.vector_epoch[first])))
    if len(epochs) > 1 and not np.ptp([_year(epoch) for epoch in epochs]) < SAME_EPOCH:
        findings.append(about_solving.VECTOR_EPOCHS_DIFFER(epochs=epochs))
    return findings + _trivial_baselines(observations, first[observations.session[first] != ""])


def _year(epoch: str) -> float:
    """From a decimal year or an ISO date, and else NaN."""
    try:
        return float(epoch)
    except ValueError:
        try:
            return 2000 + (date.fromisoformat(epoch[:10]) - date(2000, 1, 1)).days / 365.25
        except ValueError:
            return np.nan


def _trivial_baselines(observations: Observations, first: np.ndarray) -> list[Finding]:
    """n receivers give n − 1 independent baselines. Any that closes a loop within its session repeats the others."""
    sessions = defaultdict(list)
    for row, key in zip(first.tolist(), zip(observations.source[first].tolist(), observations.session[first])):
        sessions[key].append(row)
    names, rows, trivial = [], [], 0
    for (_, name), members in sessions.items():
        if len(members) > 2 and (loops := _loops(observations, np.array(members))):
            names.append(name)
            rows += members
            trivial += loops
    if not names:
        return []
    return [about_solving.TRIVIAL_BASELINES(sessions=names, count=len(rows), trivial=trivial, rows=rows)]


def _loops(observations: Observations, first: np.ndarray) -> int:
    """Lines − stations + parts. A line that is measured again counts once, since it is another occupation."""
    ends = np.sort([observations.origin[first], observations.target[first]], axis=0)
    lines = np.unique(ends, axis=1)
    stations, numbers = np.unique(lines.ravel(), return_inverse=True)
    one, other = numbers.reshape(2, -1)
    graph = csr_from_entries(np.ones(len(one)), one, other, (len(stations), len(stations)))
    return int(len(one) - len(stations) + connected_components(graph, directed=False)[0])
