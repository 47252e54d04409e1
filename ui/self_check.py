"""Has the engine prove itself once on each set of library versions that QGIS brings."""

from __future__ import annotations

from qgis.core import QgsSettings

from .. import __version__
from ..core.analyses.installation import library_versions, verify_installation

VERIFIED_SETTING = "trigpoint/verified_installation"


def require_sound_installation() -> None:
    """Raises `InstallationError`. Call it on the main thread, where pyproj is safe."""
    installation = f"Trigpoint {__version__}, {library_versions()}"
    if QgsSettings().value(VERIFIED_SETTING, "") != installation:
        verify_installation()
        QgsSettings().setValue(VERIFIED_SETTING, installation)
