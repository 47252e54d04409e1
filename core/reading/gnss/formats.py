"""The formats of this package, for the registry."""

from __future__ import annotations

from ..format import Format

FORMATS: tuple[Format, ...] = ()
