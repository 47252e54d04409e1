"""The simulated example job, whose true coordinates are known."""

from dataclasses import replace

import numpy as np
from declarations import ROOT
from make_example_job import PLACES

from trigpoint import core

SITE = ROOT / "examples" / "site"
AXES = ("east", "north", "height")
MERGE = core.Correction("merge", station="cp02", name="CP2")
PRISM = core.Correction("target_height", station="S4", source="day2.gsi", target="S5", value=1.65, was=(1.8,))


def site_job(*corrections, folder=SITE, control=None, mended=True, **settings):
    """With both planted mistakes corrected, unless told otherwise."""
    sources = [folder / "day1.gsi", folder / "day2.gsi", control or core.Source(folder / "control.txt", order="PNEZD")]
    mends = (MERGE, PRISM) if mended else ()
    return core.Job(sources, settings=core.Settings(curvature=True, **settings), corrections=(*mends, *corrections))


def with_sources(job, *sources):
    return replace(job, sources=sources)


def coordinates(result):
    table = result.stations
    return {name: np.array([table[axis][row] for axis in AXES]) for row, name in enumerate(table["id"])}


def worst_error(result):
    """Metres from the truth."""
    return max(np.abs(place - PLACES[name]).max() for name, place in coordinates(result).items() if name in PLACES)


def codes(result):
    return [finding.code for finding in (*result.verdict.headline_records, *result.verdict.records)]
