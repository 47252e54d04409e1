"""What happens as files join a job, and as they are read anew."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ....core.job.assembly import Assembly
from ....core.job.model import Source
from ....core.job.sources import labels_of
from ....core.reading.companions import read_through
from ....core.results.result import Result
from ...job_folder import refreshed


def labelled(sources: Sequence[Source]) -> list[Source]:
    """Corrections refer to a source by its label, which must outlast the coming and going of others."""
    return [replace(each, label=label) for each, label in zip(sources, labels_of(sources))]


def with_added(sources: Sequence[Source], added: Sequence[Source]) -> list[Source]:
    """A file that the job already has is read again, and not added twice. Nor is one that another source opens."""
    new = {Path(each.path).resolve(): each for each in added}
    kept = []
    for source in labelled(sources):
        is_original = bool(source.origin) and new.pop(Path(source.origin).resolve(), None) is not None
        new.pop(Path(source.path).resolve(), None)
        kept.append(refreshed(source) if is_original else source)
    joined = [*kept, *(replace(each, path=str(path)) for path, each in new.items())]
    # By their originals, since the copy of a source opens copies of its companions.
    used = [each for each in joined if each.enabled and not each.role]
    parts = [used[number] for number in read_through([Path(each.origin or each.path) for each in used])]
    return labelled([each for each in joined if each not in parts])


def changed_files(now: Assembly, before: Assembly | None, result: Result | None) -> list[str]:
    """The labels of the files in use whose bytes differ from when they were last read, or else last adjusted."""
    known: dict[str, str] = {}
    if before is not None:
        known = {each.label: each.checksum for each in before.sources}
    elif result is not None and "sources" in result.tables:
        known = dict(zip(result.tables["sources"]["source"], result.tables["sources"]["checksum"]))
    used = [each for each in now.sources if each.source.enabled]
    return [each.label for each in used if known.get(each.label) and known[each.label] != each.checksum]


def brings_first_raw_readings(assembly: Assembly, new_labels: set[str]) -> bool:
    raw = {each.label for each in assembly.sources if each.network is not None and each.network.raw_readings}
    return bool(raw) and raw <= new_labels
