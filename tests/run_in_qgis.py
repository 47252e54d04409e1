"""Runs tests/in_qgis inside QGIS. scripts/test starts it; TRIGPOINT_PYTEST holds further arguments."""

import os
import shlex
from pathlib import Path

import pytest


def main(_):
    more = shlex.split(os.environ.get("TRIGPOINT_PYTEST", ""))
    return pytest.main([str(Path(__file__).parent / "in_qgis"), "-q", "-p", "no:cacheprovider", *more])
