"""Started by in_qgis inside QGIS: installs the ZIP, runs a script, and ends with its status."""

from __future__ import annotations

import faulthandler
import os
import runpy
import sys
import traceback

from qgis.PyQt.QtCore import QTimer
from qgis.utils import iface


def drive() -> None:
    status = 1
    sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__
    faulthandler.enable()
    sys.path.insert(0, os.environ["TRIGPOINT_SCRIPTS"])
    try:
        import pyplugin_installer

        pyplugin_installer.instance().installFromZipFile(os.environ["TRIGPOINT_ZIP"])
        iface.messageBar().clearWidgets()
        status = runpy.run_path(os.environ["TRIGPOINT_SCRIPT"])["main"](iface) or 0
    except BaseException:
        traceback.print_exc()
    if os.environ.get("TRIGPOINT_WINDOW") != "1":
        print(end="", flush=True)
        # An ordinary exit would stop to ask about saving the project.
        os._exit(int(status))


QTimer.singleShot(500, drive)
