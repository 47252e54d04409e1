"""The simulated example job, as the tests of tables and corrections use it."""

import shutil

from gestures import adjusted

from trigpoint.core.job.model import Source
from trigpoint.ui.qt import ROOT


def adjust_site(dock, folder):
    """On a copy, which a test may change."""
    copy = shutil.copytree(ROOT / "examples" / "site", folder / "site")
    days = [Source(copy / name, label=name) for name in ("day1.gsi", "day2.gsi")]
    dock.network.job.set_sources([*days, Source(copy / "control.txt", order="PNEZD", label="control.txt")])
    adjusted(dock)
    return dock
