"""The formats of this package, for the registry."""

from __future__ import annotations

from ..format import Format
from .gvx import GVX
from .rtklib import RTKLIB
from .tdef import TDEF

FORMATS: tuple[Format, ...] = (GVX, TDEF, RTKLIB)
