"""The formats of this package, for the registry."""

from __future__ import annotations

from ..format import Format
from .gts7 import GTS7
from .nikon import NIKON
from .sdr import SDR

FORMATS: tuple[Format, ...] = (SDR, NIKON, GTS7)
