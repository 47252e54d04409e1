"""Trigpoint: geodetic network adjustment and reliability analysis, as a QGIS plugin and a command line."""

from __future__ import annotations

from typing import Any

__version__ = "0.1.0"


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls. The import is late because the command line runs without QGIS."""
    from .plugin import TrigpointPlugin

    return TrigpointPlugin(iface)
