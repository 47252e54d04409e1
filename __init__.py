"""Trigpoint: geodetic network adjustment and reliability analysis, as a QGIS plugin and a command line."""

from __future__ import annotations

import sys
from typing import Any

__version__ = "0.1.0"

# When QGIS upgrades or reloads a plugin, it forgets only some of its modules. The rest must not mix with the new ones.
for _stale in [name for name in sys.modules if name.startswith(f"{__name__}.")]:
    del sys.modules[_stale]


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls. The import is late because the command line runs without QGIS."""
    from .plugin import TrigpointPlugin

    return TrigpointPlugin(iface)
