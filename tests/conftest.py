"""Makes the repository importable as `trigpoint`, whatever its folder is called. In QGIS, the installed ZIP is."""

import importlib
import os
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
INSIDE_QGIS = "TRIGPOINT_ZIP" in os.environ
collect_ignore = [] if INSIDE_QGIS else ["in_qgis"]
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
sys.path[:0] = [str(ROOT / "tests"), str(ROOT / "scripts")]

importlib.import_module("declarations").load("")


@pytest.fixture(scope="session")
def references():
    """The outside reference networks, which their licences keep out of this repository."""
    folder = Path(os.environ.get("TRIGPOINT_REFERENCES", ROOT.parent / "shared"))
    if not (folder / "networks").is_dir():
        pytest.skip("set TRIGPOINT_REFERENCES to the folder that holds the reference networks")
    return folder
