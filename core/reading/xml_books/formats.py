"""The formats of this package, for the registry."""

from __future__ import annotations

from ..dini import DINI
from ..format import Format
from .jobxml import JOBXML
from .landxml import LANDXML

FORMATS: tuple[Format, ...] = (JOBXML, LANDXML, DINI)
