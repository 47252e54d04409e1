"""Writes text files whole or not at all."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path

from ..file_access import replacing_together


def write_text(path: Path, pieces: Iterable[str]) -> None:
    write_texts({path: pieces})


def write_texts(texts: Mapping[Path, Iterable[str]]) -> None:
    """Files that belong together, in UTF-8. If one cannot be written, all stay as they were."""
    with replacing_together(list(texts)) as drafts:
        for draft, pieces in zip(drafts, texts.values()):
            with draft.open("w", encoding="utf-8", newline="") as file:
                file.writelines(pieces)
