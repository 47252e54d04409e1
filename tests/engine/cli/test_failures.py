"""Failures of the machine end in a sentence, and not in a traceback."""

import sys

import numpy as np
from declarations import ROOT

from trigpoint.core.analyses.installation import verify_installation
from trigpoint.core.cli import commands

DAM = ["adjust", str(ROOT / "examples" / "dam"), "--crs", "EPSG:2056"]


def test_running_out_of_memory(monkeypatch, capsys):
    monkeypatch.setattr(commands, "read_network", lambda *_: np.empty(2**59))
    assert commands.run(DAM) == 3 and "not enough memory" in capsys.readouterr().err


def test_a_crs_without_pyproj(monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "pyproj", None)
    verify_installation.cache_clear()
    assert commands.run(DAM) == 3 and "no pyproj" in capsys.readouterr().err
