"""Tells what another network would discard, and asks first."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from ....core.network.instrument import Instrument
from ....core.network.settings import OPTIONS
from ...qt import ROOT, tr
from ..pages.network import NetworkPage
from .asking import ask


def is_example(path: str) -> bool:
    return ROOT / "examples" in Path(path).resolve().parents


def losses(page: NetworkPage, settings_too: bool) -> list[str]:
    """With `settings_too`, the instruments and the options would go as well."""
    models = page.instruments.values()
    counts = {
        tr("Files in the job"): sum(not is_example(each.origin or each.path) for each in page.job.sources),
        tr("Corrections and exclusions"): len(page.job.corrections) + len(page.excluded.entries),
        tr("Constraints"): len(page.constraints.list.entries),
        tr("Datum stations"): len(page.datum_stations.entries),
        tr("Pairs of stations"): len(page.pairs.entries),
    }
    if settings_too:
        values = page.options.values(strict=False)
        # Field files switch curvature on by themselves.
        changed = [
            each for each in OPTIONS if each.name != "curvature" and values.get(each.name, each.default) != each.default
        ]
        counts[tr("Instruments with their sigmas")] = sum(model != Instrument() for model in models)
        counts[tr("Changed settings")] = len(changed)
    else:
        counts[tr("Groups with scaled sigmas")] = sum(model.sigma_scale != 1 for model in models)
    return [tr("{what}: {count:,}", what=what, count=count) for what, count in counts.items() if count]


def before_another_network(page: NetworkPage, start: Callable[[], Any], settings_too: bool = False) -> None:
    """Starts at once if nothing would be lost."""
    lost = losses(page, settings_too)
    if not lost:
        page.workbench.attempt(start)
        return
    lines = [
        tr("This starts another job, and discards from the present one:"),
        "\n".join(f"• {each}" for each in lost),
        tr("To keep them, cancel, save the project, and start a new project. Files on disk are not touched."),
    ]
    ask(page, "\n\n".join(lines), {tr("Discard and go on"): lambda: page.workbench.attempt(start)})
