"""What a reader declares about its format."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Union

from ..findings import Finding
from ..monitor import Monitor
from ..network.model import Network
from .book import FieldBook
from .options import Reading
from .raw_table import Table

# A finished network, raw readings that are still to be reduced, or tables that are still to be interpreted.
Content = Union[Network, FieldBook, list[Table]]


@dataclass(frozen=True, eq=False)
class TextFile:
    name: str  # as messages and results call it
    text: str  # decoded, with \n line ends
    findings: tuple[Finding, ...] = ()  # about its encoding
    path: Path | None = None  # for a reader that needs the files beside it


@dataclass(frozen=True)
class Format:
    name: str  # fixed, for scripts and stored jobs
    title: str
    suffixes: tuple[str, ...]  # in lower case. They decide only where no format recognises the content
    recognises: Callable[[str], bool]  # given the start of the text
    read: Callable[[TextFile, Reading, Monitor], Content] | None  # None: only QGIS can open it
    remarks: str  # for the manual
    # The other files that the reader opens with this one. A job copies and watches them, and reads none twice.
    companions: Callable[[TextFile], list[Path]] | None = None
