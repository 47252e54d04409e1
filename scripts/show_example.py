"""Adjusts the example in QGIS. Without a window to look at, it writes what the window would show."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from driving import drawn, open_dock, settle


def main(iface: Any) -> int:
    windowed = os.environ.get("TRIGPOINT_WINDOW") == "1"
    dock = open_dock(iface, tidy=not windowed)
    dock.files.load_example()
    settle(dock)
    if not windowed:
        folder = Path(__file__).resolve().parent.parent / "dist" / "demo"
        folder.mkdir(parents=True, exist_ok=True)
        for export, name in (("layers", "dam.gpkg"), ("report", "dam.html")):
            dock.files.export(export, folder / name)
            settle(dock)
            if dock.message.is_error:
                raise RuntimeError(dock.message.toPlainText())
        drawn(iface.mapCanvas())
        iface.mapCanvas().saveAsImage(str(folder / "dam.png"))
        print(f"{dock.workbench.result.verdict.headline}\nWrote dam.png, dam.gpkg and dam.html in {folder}")
    return 0
