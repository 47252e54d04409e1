"""The formats of this package, for the registry."""

from __future__ import annotations

from ..format import Format
from .dna import DNA
from .sinex import SINEX

FORMATS: tuple[Format, ...] = (DNA, SINEX)
