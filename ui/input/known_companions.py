"""Remembers which other files a source opens, so that saving a project need not read it to find out."""

from __future__ import annotations

from pathlib import Path

from ...core.reading.companions import companions_of

_Stamp = tuple[int, int]  # of a file: when it was last changed, and its size


class KnownCompanions:
    """It goes by dates and sizes, since it only decides what is copied beside the project, and no figure."""

    def __init__(self) -> None:
        self._stamps: dict[Path, dict[Path, _Stamp | None]] = {}  # by source: its own, then those of its companions

    def find(self, source: Path) -> None:
        """It reads the source, and so is for a worker thread."""
        stamps = {source: _stamp(source)}
        stamps.update({companion: _stamp(companion) for companion in companions_of(source)})
        self._stamps[source] = stamps

    def of(self, source: Path) -> list[Path] | None:
        """None if they were never found, or if one of the files has changed since."""
        stamps = self._stamps.get(source)
        if stamps is None or any(_stamp(file) != stamp for file, stamp in stamps.items()):
            return None
        return [file for file in stamps if file != source]


def _stamp(file: Path) -> _Stamp | None:
    try:
        status = file.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size
